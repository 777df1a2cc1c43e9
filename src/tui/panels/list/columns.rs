//! Fitting a view's columns to the width of the terminal.

use super::arrangement::Arrangement;
use super::row_text::NAME_COLUMN;
use crate::command::{Column, ColumnNames, Condition, Measure, RowKind, Table};
use crate::tui::definition::{ColumnDefinition, ColumnEntry, View};
use crate::tui::display::canvas::NARROWEST_GAUGE;
use crate::tui::panels::cells::{Digits, heading_in, natural_width, shown_cell};
use crate::tui::shared::Units;

/// Where the first column starts, after the line command field and the change mark.
pub const LEFT: usize = 5;
/// The columns that fit this width may grow before any further column is added.
const STANDARD_WIDTH: usize = 80;
/// From this width on, columns stand two blanks apart even if that leaves one off.
const WIDE: usize = 120;
/// The second blanks between columns take at most one cell in this many.
const CELLS_PER_EXTRA_BLANK: usize = 10;
/// The least width for the columns, however much of the screen a pivot asks for.
const MIN_WIDTH: usize = STANDARD_WIDTH / 2;
/// A longer list keeps the usual widths, so that a frame never costs the length of the list.
const MAX_MEASURED_ROWS: usize = 500;
/// A column that is spread across has room for this many headings in its own width.
const PIVOT_HEADINGS_THAT_FIT: usize = 3;
/// The cells that the other columns must leave for each further heading.
const PIVOT_CELL_WIDTH: usize = 3;
const MESSAGE_WIDTH: usize = 14;
/// The blanks between columns, where there is no room to spare and where there is.
const NARROW_GAP: usize = 1;
const WIDE_GAP: usize = 2;

/// A column with its place on the screen.
#[derive(Clone)]
pub struct PlacedColumn {
    pub definition: ColumnDefinition,
    /// Its position in the kind of row; `None` for the message column.
    pub index: Option<usize>,
    pub heading: String,
    pub x: usize,
    /// 0 on the first line of a row, and 1 on the second.
    pub y_offset: usize,
    pub width: usize,
    /// The width that it may grow to where there is room.
    max_width: Option<usize>,
    is_number: bool,
    /// What a row must meet for its gauge to warn.
    pub warns_if: Option<Condition>,
}

impl PlacedColumn {
    /// A column at its usual width, which is still to be given its place.
    fn new(definition: ColumnDefinition, kind: &'static RowKind, units: Units) -> Self {
        let index = kind.position(&definition.key);
        let column = index.map(|index| &kind.columns[index]);
        let usual_heading = column.map_or("Message", |column| column.heading);
        let heading = definition.heading.as_deref().unwrap_or(usual_heading);
        let value_width = column.map_or(MESSAGE_WIDTH, Column::width);
        let usual_width = definition.before.len() + value_width + definition.after.len();
        let width = match definition.width {
            Some(width) => width.into(),
            None => usual_width.max(heading.len()),
        };
        let terms = definition.warn_if.as_deref();
        Self {
            index,
            heading: column.map_or(heading.to_owned(), |column| {
                heading_in(units, column, heading)
            }),
            x: 0,
            y_offset: 0,
            width,
            max_width: definition.grow.map(usize::from),
            is_number: column.is_some_and(Column::is_number),
            warns_if: terms.and_then(|terms| Condition::parse(terms, &ColumnNames::new(kind)).ok()),
            definition,
        }
    }

    pub fn is_right_aligned(&self) -> bool {
        let is_drawn =
            self.definition.bar || (self.definition.gauge && self.width >= NARROWEST_GAUGE);
        self.is_number && !is_drawn
    }

    /// How much wider it would like to be.
    fn wanted_growth(&self) -> usize {
        self.max_width.unwrap_or(0).saturating_sub(self.width)
    }

    /// Gives it the width of its longest value or its heading. One that may grow starts no wider
    /// than it was.
    fn fit_to(&mut self, longest_value: usize) {
        let needed = longest_value.max(self.heading.chars().count());
        match self.max_width {
            Some(max_width) => {
                self.width = self.width.min(needed);
                self.max_width = Some(max_width.min(needed));
            }
            None => self.width = needed,
        }
    }
}

/// The columns of a view that fit a width: those of a row's first line, and then of its second. The
/// `wanted` ones are among them, if need be in the place of the view's last.
pub fn place(
    view: &View,
    list: &Arrangement,
    screen_width: usize,
    units: Units,
    wanted: &[usize],
) -> Vec<PlacedColumn> {
    let width = screen_width
        .saturating_sub(room_for_pivot(list))
        .max(MIN_WIDTH);
    let layout = Layout {
        view,
        table: &list.table,
        width,
        units,
    };
    let mut first_line = layout.measured(&view.columns);
    let usual = layout.place(first_line.clone());
    let mut missing = Vec::new();
    for &index in wanted {
        let is_shown = usual.iter().any(|column| column.index == Some(index));
        if !is_shown && !missing.contains(&index) && is_worth_adding(&list.table, index) {
            missing.push(index);
        }
    }
    // CEMT's form is fixed, and a pivot spreads whichever column is last.
    if missing.is_empty() || view.cemt || list.pivot.is_some() {
        return usual;
    }
    first_line.retain(|column| column.index.is_none_or(|index| !missing.contains(&index)));
    let keys = missing
        .iter()
        .map(|&index| list.table.kind.columns[index].key);
    let added: Vec<ColumnEntry> = keys.map(|key| ColumnEntry::Key(key.to_owned())).collect();
    layout.place(with_added(
        first_line,
        layout.measured(&added),
        wanted,
        width,
    ))
}

/// A word that is the same in every row of a short list would only push a figure out of sight.
fn is_worth_adding(table: &Table, index: usize) -> bool {
    let Some(column) = table.kind.columns.get(index) else {
        return false;
    };
    let is_word = !column.is_number() && column.measure != Measure::Date;
    let is_short = (2..=MAX_MEASURED_ROWS).contains(&table.len());
    !is_word
        || !is_short
        || (1..table.len()).any(|row| table.cell(row, index) != table.cell(0, index))
}

/// Adds columns at the right, and drops as many of those that are not wanted as that takes.
fn with_added(
    mut columns: Vec<PlacedColumn>,
    added: Vec<PlacedColumn>,
    wanted: &[usize],
    width: usize,
) -> Vec<PlacedColumn> {
    columns.truncate(count_fitting(&columns, width));
    columns.extend(added);
    let may_go = |column: &PlacedColumn| {
        column
            .index
            .is_none_or(|index| index != NAME_COLUMN && !wanted.contains(&index))
    };
    while total_width(&columns) > width {
        // The message column is mostly blank, and so the first to go.
        let message = columns.iter().position(|column| column.index.is_none());
        let Some(position) = message.or_else(|| columns.iter().rposition(may_go)) else {
            break;
        };
        columns.remove(position);
    }
    columns
}

/// What a view's columns are placed for.
struct Layout<'a> {
    view: &'a View,
    table: &'a Table,
    width: usize,
    units: Units,
}

impl Layout<'_> {
    /// Places some columns on a row's first line, and then those of the view's second line.
    fn place(&self, mut first_line: Vec<PlacedColumn>) -> Vec<PlacedColumn> {
        let width = self.width;
        let room_for_wide_gaps = if width >= WIDE {
            first_line.len().min(width / CELLS_PER_EXTRA_BLANK)
        } else {
            0
        };
        grow_and_cut(&mut first_line, width - room_for_wide_gaps);
        let gap = widest_gap(&first_line, width);
        set_positions(&mut first_line, gap);

        let mut second_line = self.measured(&self.view.second_line);
        grow_and_cut(&mut second_line, width);
        set_positions(&mut second_line, NARROW_GAP);
        for column in &mut second_line {
            column.y_offset = 1;
        }

        [first_line, second_line].concat()
    }

    fn measured(&self, entries: &[ColumnEntry]) -> Vec<PlacedColumn> {
        let kind = self.table.kind;
        let mut columns = Vec::new();
        for entry in entries {
            columns.push(PlacedColumn::new(entry.definition(), kind, self.units));
        }
        // While tracks are shown as bytes, a column of bytes would repeat them.
        let has_measure = |column: &PlacedColumn, measure| {
            column
                .index
                .is_some_and(|index| kind.columns[index].measure == measure)
                && !column.definition.bar
        };
        if self.units == Units::Bytes
            && columns
                .iter()
                .any(|column| has_measure(column, Measure::Tracks))
        {
            columns.retain(|column| !has_measure(column, Measure::Bytes));
        }
        if self.view.fit && self.table.len() <= MAX_MEASURED_ROWS {
            self.fit_to_values(&mut columns);
        }
        columns
    }

    /// Makes each column as wide as its longest value. If those that may grow then lack the room to do
    /// so, the columns that are blank or lie beyond the standard width are dropped.
    fn fit_to_values(&self, columns: &mut Vec<PlacedColumn>) {
        let Self { table, width, .. } = *self;
        columns.retain(|column| !column.definition.if_varied || is_varied(column, table));
        let mut wanted_growth = 0;
        for column in columns.iter_mut() {
            if !column.definition.gauge
                && !column.definition.bar
                && let Some(longest) = self.longest_value(column)
            {
                column.fit_to(longest);
                wanted_growth += column.wanted_growth();
            }
        }
        let standard_count = count_fitting(columns, STANDARD_WIDTH.min(width));
        let grown_width = total_width(&columns[..standard_count]) + wanted_growth;
        if wanted_growth > 0 && grown_width > width {
            columns.truncate(standard_count);
            columns.retain(|column| self.longest_value(column) != Some(0));
        }
    }

    /// The length of the longest value; `None` for the message column, whose values are still to come.
    fn longest_value(&self, column: &PlacedColumn) -> Option<usize> {
        let index = column.index?;
        let digits = Digits::of(&self.table.kind.columns[index]);
        let lengths = (0..self.table.len()).map(|row| {
            let cell = shown_cell(self.table, row, index, self.units);
            natural_width(&cell, digits)
        });
        Some(lengths.max().unwrap_or(0))
    }
}

/// The wide gap if there is room for it between all the columns, and otherwise the narrow one.
fn widest_gap(columns: &[PlacedColumn], width: usize) -> usize {
    let spare = width.saturating_sub(total_width(columns));
    let gap_count = columns.len().saturating_sub(1);
    if spare >= gap_count * (WIDE_GAP - NARROW_GAP) {
        WIDE_GAP
    } else {
        NARROW_GAP
    }
}

fn room_for_pivot(list: &Arrangement) -> usize {
    let headings = list.pivot.as_ref().map_or(0, |pivot| pivot.headings.len());
    PIVOT_CELL_WIDTH * headings.saturating_sub(PIVOT_HEADINGS_THAT_FIT)
}

fn is_varied(column: &PlacedColumn, table: &Table) -> bool {
    let Some(index) = column.index else {
        return false;
    };
    (1..table.len()).any(|row| table.cell(row, index) != table.cell(0, index))
}

/// The width of some columns with one blank after each, from the left edge.
fn total_width(columns: &[PlacedColumn]) -> usize {
    let widths: usize = columns.iter().map(|column| column.width + NARROW_GAP).sum();
    LEFT + widths
}

/// How many columns fit a width. The first is counted even if it is too wide.
fn count_fitting(columns: &[PlacedColumn], width: usize) -> usize {
    let mut count = columns.len();
    while count > 1 && total_width(&columns[..count]) > width {
        count -= 1;
    }
    count
}

/// Lets the columns grow into the spare room, and drops those that do not fit.
fn grow_and_cut(columns: &mut Vec<PlacedColumn>, width: usize) {
    // The columns within the standard width have the first claim on the room.
    for limit in [STANDARD_WIDTH.min(width), width] {
        let count = count_fitting(columns, limit);
        let growing = &mut columns[..count];
        let mut spare = width.saturating_sub(total_width(growing));
        for column in growing {
            let growth = column.wanted_growth().min(spare);
            column.width += growth;
            spare -= growth;
        }
    }
    columns.truncate(count_fitting(columns, width));
}

fn set_positions(columns: &mut [PlacedColumn], gap: usize) {
    let mut x = LEFT;
    for column in columns {
        column.x = x;
        x += column.width + gap;
    }
}
