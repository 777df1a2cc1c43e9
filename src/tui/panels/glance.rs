//! The first rows of a list in a small space, for a preview or a tile.

use super::cells::{Digits, fitted, heading_in, natural_width, role_of, shown_cell};
use crate::command::{Cell, Measure, Table};
use crate::tui::definition::{ColumnDefinition, ColumnEntry, View};
use crate::tui::display::canvas::{Area, Canvas, GAP, truncate};
use crate::tui::display::theme::Role;
use crate::tui::shared::Units;
use crate::tui::width::cells;

/// The widths between which a gauge or a bar takes what is to spare.
const MIN_BAR_WIDTH: usize = 14;
const MAX_BAR_WIDTH: usize = 36;

/// Text is cut to no less than this before a column is left off.
const MIN_TEXT_WIDTH: usize = 20;

pub struct Glance {
    pub table: Table,
    columns: Vec<GlanceColumn>,
    has_headings: bool,
}

struct GlanceColumn {
    index: usize,
    definition: ColumnDefinition,
}

impl GlanceColumn {
    fn is_drawn(&self) -> bool {
        self.definition.gauge || self.definition.bar
    }
}

impl Glance {
    /// A column that the rows do not have is left out.
    pub fn new(table: Table, definitions: impl Iterator<Item = ColumnDefinition>) -> Self {
        let column = |definition: ColumnDefinition| {
            let index = table.kind.position(&definition.key)?;
            Some(GlanceColumn { index, definition })
        };
        Self {
            columns: definitions.filter_map(column).collect(),
            table,
            has_headings: true,
        }
    }

    /// The columns of a view, with those that have decided on the rows brought forward to follow the
    /// first.
    pub fn of_view(table: Table, view: &View) -> Self {
        let mut definitions: Vec<ColumnDefinition> =
            view.columns.iter().map(ColumnEntry::definition).collect();
        for &index in &table.deciding_columns {
            let key = table.kind.columns[index].key;
            let place = definitions.len().min(1);
            match definitions
                .iter()
                .position(|definition| definition.key == key)
            {
                Some(0) => {}
                Some(position) => definitions[place..=position].rotate_right(1),
                None => definitions.insert(place, ColumnDefinition::of_key(key)),
            }
        }
        Self::new(table, definitions.into_iter())
    }

    /// Records, which are shown bare.
    pub fn of_records(table: Table) -> Self {
        Self {
            has_headings: false,
            ..Self::new(table, [ColumnDefinition::of_key("text")].into_iter())
        }
    }

    /// The row of the canvas on which the list's first row stands.
    pub fn first_y(&self) -> usize {
        self.has_headings.into()
    }

    /// The height at which all its rows would show.
    pub fn height(&self) -> usize {
        self.first_y() + self.table.len()
    }

    pub fn draw(&self, canvas: &mut Canvas, units: Units) {
        let rows = self
            .table
            .len()
            .min(canvas.height().saturating_sub(self.first_y()));
        let mut x = 0;
        for (column, width) in self.placed(rows, canvas.width(), units) {
            let area = Area {
                x,
                y: 0,
                width,
                height: canvas.height(),
            };
            self.draw_column(&mut canvas.part(area), column, rows, units);
            x += width + GAP;
        }
    }

    fn heading(&self, column: &GlanceColumn, units: Units) -> String {
        let declared = &self.table.kind.columns[column.index];
        let heading = column
            .definition
            .heading
            .as_deref()
            .unwrap_or(declared.heading);
        heading_in(units, declared, heading)
    }

    fn cell(&self, row: usize, column: &GlanceColumn, units: Units) -> Cell {
        match shown_cell(&self.table, row, column.index, units) {
            Cell::Number(0) if column.definition.blank_zero => Cell::Blank,
            cell => cell,
        }
    }

    /// The width of a column's longest value in the first rows; 0 if it is to be left out.
    fn natural_width(&self, column: &GlanceColumn, rows: usize, units: Units) -> usize {
        let declared = &self.table.kind.columns[column.index];
        if column.is_drawn() {
            return MIN_BAR_WIDTH;
        }
        if units == Units::Bytes && declared.measure == Measure::Bytes && self.shows_tracks() {
            return 0;
        }
        let width_in = |row| natural_width(&self.cell(row, column, units), Digits::of(declared));
        match (0..rows).map(width_in).max() {
            None | Some(0) => 0,
            Some(longest) => longest.max(cells(&self.heading(column, units))),
        }
    }

    fn shows_tracks(&self) -> bool {
        let declared = self.table.kind.columns;
        let mut figures = self.columns.iter().filter(|column| !column.is_drawn());
        figures.any(|column| declared[column.index].measure == Measure::Tracks)
    }

    /// The columns that fit a width, each with its own.
    fn placed(&self, rows: usize, width: usize, units: Units) -> Vec<(&GlanceColumn, usize)> {
        let mut placed = Vec::new();
        let mut wanted_widths = Vec::new();
        let mut spare = width + GAP;
        for column in &self.columns {
            let natural = self.natural_width(column, rows, units);
            let least = natural.min(MIN_TEXT_WIDTH);
            if natural == 0 {
                continue;
            }
            if least + GAP > spare {
                break;
            }
            spare -= least + GAP;
            placed.push((column, least));
            wanted_widths.push(if column.is_drawn() {
                MAX_BAR_WIDTH
            } else {
                natural
            });
        }
        // Text has the first claim on what is to spare.
        for is_turn_of_bars in [false, true] {
            for ((column, width), wanted) in placed.iter_mut().zip(&wanted_widths) {
                if column.is_drawn() == is_turn_of_bars {
                    let growth = (wanted - *width).min(spare);
                    *width += growth;
                    spare -= growth;
                }
            }
        }
        placed
    }

    fn draw_column(&self, canvas: &mut Canvas, column: &GlanceColumn, rows: usize, units: Units) {
        let declared = &self.table.kind.columns[column.index];
        let width = canvas.width();
        let put = |canvas: &mut Canvas, y, text: &str, role| {
            if declared.is_number() && !column.is_drawn() {
                canvas.put_right(width, y, text, role);
            } else {
                canvas.put(0, y, text, role);
            }
        };
        if self.has_headings {
            put(
                canvas,
                0,
                &truncate(&self.heading(column, units), width),
                Role::Heading,
            );
        }
        let amount_in = |row| match self.table.cell(row, column.index) {
            Cell::Number(number) => Some(number.unsigned_abs()),
            _ => None,
        };
        let largest = (0..rows).filter_map(amount_in).max().unwrap_or(0);
        for (row, y) in (0..rows).zip(self.first_y()..) {
            let area = Area::row(0, y, width);
            match amount_in(row) {
                Some(amount) if column.definition.bar => {
                    canvas.bar(area, amount, largest, Role::Heading)
                }
                Some(percent) if column.definition.gauge => {
                    canvas.gauge(area, percent.min(100) as usize)
                }
                _ => {
                    let cell = self.cell(row, column, units);
                    let is_name = column.index == 0 || !self.has_headings;
                    let role = if is_name { Role::Name } else { role_of(&cell) };
                    put(canvas, y, &fitted(&cell, width, Digits::of(declared)), role);
                }
            }
        }
    }
}

/// Shares out some room among claims, so that a small one is met in full and the large ones get
/// equal parts of the rest.
pub fn share_out(claims: &[usize], room: usize) -> Vec<usize> {
    let mut smallest_first: Vec<usize> = (0..claims.len()).collect();
    smallest_first.sort_by_key(|&position| claims[position]);
    let mut shares = vec![0; claims.len()];
    let mut left = room;
    for (served, position) in smallest_first.into_iter().enumerate() {
        let equal_part = left / (claims.len() - served);
        shares[position] = claims[position].min(equal_part);
        left -= shares[position];
    }
    shares
}
