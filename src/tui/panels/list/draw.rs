//! Drawing a list. Only the rows in sight are asked for their cells.

use super::ListPanel;
use super::arrangement::{Arrangement, Line, Pivot, RowId};
use super::columns::{LEFT, Placed};
use crate::command::layout::{Tone, hang, leader};
use crate::command::{Cell, Links};
use crate::fuzzy::Query;
use crate::model::{Dsname, Sysplex};
use crate::tui::canvas::{Canvas, Spot, cut};
use crate::tui::panel::World;
use crate::tui::text_field::TextField;
use crate::tui::theme::Role;
use crate::wording::counted;
use crate::wording::grouped;

/// In a row's spots, the parts from here on are its columns; those below are its fields.
pub const FIRST_COLUMN_PART: usize = 100;
/// The lines that each column of a view's details may take.
const DETAIL_LINES: usize = 2;

impl ListPanel {
    pub(super) fn row_height(&self) -> usize {
        1 + usize::from(!self.view().second_line.is_empty())
    }

    /// The tabs, the headings and the rule under them.
    pub(super) fn head_height(&self) -> usize {
        if self.view().cemt {
            2
        } else {
            2 + self.row_height()
        }
    }

    pub(super) fn details_height(&self) -> usize {
        Some(self.view().details.len())
            .filter(|&count| count > 0)
            .map_or(0, |count| 1 + count * DETAIL_LINES)
    }

    pub(super) fn draw_body(&self, canvas: &mut Canvas, world: &World, focused: bool) {
        self.draw_tabs(canvas);
        let head = self.head_height();
        if self.view().cemt {
            canvas.put(1, 1, "STATUS:  RESULTS - OVERTYPE TO MODIFY", Role::Heading);
            let applid = self
                .about
                .get("region")
                .map(|region| format!("APPLID={region}"))
                .unwrap_or_default();
            canvas.put_right(canvas.width() - 1, 1, &applid, Role::Heading);
        } else {
            canvas.rule(head - 1);
        }
        let Some(list) = self.list.as_ref().filter(|list| list.lines() > 0) else {
            let empty = self
                .view()
                .empty
                .as_ref()
                .or(self.definition.empty.as_ref())
                .map_or("Nothing to list.", String::as_str);
            let reason = match (&self.list, &self.failure) {
                (Some(list), _) if list.table.len() > 0 => {
                    "No row matches the filter. Esc clears it."
                }
                (Some(_), _) => empty,
                (None, failure) => failure.as_deref().unwrap_or_default(),
            };
            let mut lines = Vec::new();
            hang(
                &mut lines,
                Vec::new(),
                Tone::Note,
                reason,
                canvas.width().saturating_sub(2 * LEFT),
            );
            return lines
                .iter()
                .enumerate()
                .for_each(|(y, line)| canvas.put_line(LEFT, head + 1 + y, line));
        };
        if !self.view().cemt {
            self.draw_headings(canvas, list);
        }
        let (width, height) = (
            canvas.width(),
            canvas.height().saturating_sub(self.details_height()),
        );
        self.draw_rows(
            &mut canvas.part(0, head, width, height.saturating_sub(head)),
            list,
            world,
            focused,
        );
        self.draw_details(
            &mut canvas.part(0, height, width, self.details_height()),
            list,
        );
    }

    fn draw_tabs(&self, canvas: &mut Canvas) {
        let mut x = 1;
        for (index, view) in self
            .definition
            .views
            .iter()
            .enumerate()
            .filter(|_| self.definition.views.len() > 1)
        {
            let (text, role) = if index == self.view {
                (format!("[{}]", view.name), Role::Active)
            } else {
                (format!(" {} ", view.name), Role::Dim)
            };
            x = canvas.put_link(x, 0, &text, role, format!("VIEW {}", index + 1));
        }
        if !self.wishes.filter.is_empty() {
            canvas.put(
                x + usize::from(x > 1),
                0,
                &cut(&format!("/{}", self.wishes.filter), 20),
                Role::Match,
            );
        }
    }

    /// The cells into which the last column is spread: where each starts, and how wide they are.
    fn spread(
        &self,
        column: &Placed,
        pivot: &Pivot,
        width: usize,
    ) -> (impl Iterator<Item = usize> + use<>, usize) {
        let step = (width.saturating_sub(column.x) / pivot.headings.len().max(1))
            .clamp(2, column.width + 2);
        (
            (column.x..).step_by(step).take(pivot.headings.len()),
            step - 1,
        )
    }

    fn pivot_at<'a>(&self, list: &'a Arrangement, position: usize) -> Option<&'a Pivot> {
        list.pivot
            .as_ref()
            .filter(|_| position + 1 == self.columns.len())
    }

    fn draw_headings(&self, canvas: &mut Canvas, list: &Arrangement) {
        canvas.put(1, 1, "Cmd", Role::Heading);
        for (position, column) in self.columns.iter().enumerate() {
            let y = 1 + column.line;
            if let Some(pivot) = self.pivot_at(list, position) {
                let (starts, width) = self.spread(column, pivot, canvas.width());
                // Names of one site differ at the end, so that is the part to keep.
                starts.zip(&pivot.headings).for_each(|(x, heading)| {
                    _ = canvas.put(
                        x,
                        y,
                        heading
                            .get(heading.len().saturating_sub(width)..)
                            .unwrap_or(heading),
                        Role::Heading,
                    )
                });
                continue;
            }
            let heading = cut(&column.heading, column.width);
            let x = if column.right_aligned {
                column.x + column.width - heading.chars().count().min(column.width)
            } else {
                column.x
            };
            let end = canvas.put(x, y, &heading, Role::Heading);
            let Some(index) = column.index else { continue };
            let sorted = self.wishes.sort.first().filter(|key| key.column == index);
            if let Some(key) = sorted {
                canvas.put(end, y, if key.descending { "▼" } else { "▲" }, Role::Key);
            }
            let turned = sorted.map_or("", |key| if key.descending { " A" } else { " D" });
            canvas.spot(
                column.x,
                y,
                column.width,
                Spot::Command(format!(
                    "SORT {}{turned}",
                    list.table.kind.columns[index].key
                )),
            );
        }
    }

    fn draw_rows(&self, canvas: &mut Canvas, list: &Arrangement, world: &World, focused: bool) {
        let (visible, width) = (self.viewport.visible(), canvas.width());
        let filter = (!self.wishes.filter.is_empty()).then(|| Query::new(&self.wishes.filter));
        for (line, y) in visible.clone().zip((0..).step_by(self.row_height())) {
            let current = focused && line == self.viewport.cursor;
            for y in y..y + self.row_height() {
                canvas.spot(
                    0,
                    y,
                    width,
                    Spot::Item(line, FIRST_COLUMN_PART + self.columns.len()),
                );
                if current {
                    canvas.tint(0, y, width, Role::Selected);
                }
            }
            match list.line(line) {
                Some(Line::Row(row)) => {
                    if is_changed(
                        world.session.history.previous(),
                        world.session.sysplex(),
                        list.table.links(row),
                    ) {
                        canvas.put(LEFT - 1, y, "*", Role::Changed);
                    }
                    self.draw_cells(canvas, list, (line, row), y, filter.as_ref());
                }
                Some(Line::Hidden(count)) => {
                    let start = canvas.put_right(
                        width - 1,
                        y,
                        &format!(" {} not displayed", counted(count, "row")),
                        Role::Dim,
                    );
                    canvas.put(
                        LEFT,
                        y,
                        &"-  ".repeat(start.saturating_sub(LEFT) / 3),
                        Role::Rule,
                    );
                }
                None => {}
            }
            self.draw_fields(canvas, line, y, current);
        }
        if visible.end == list.lines() {
            canvas.banner(visible.len() * self.row_height(), "End of list");
        }
    }

    fn draw_cells(
        &self,
        canvas: &mut Canvas,
        list: &Arrangement,
        (line, row): (usize, usize),
        top: usize,
        filter: Option<&Query>,
    ) {
        let table = &list.table;
        for (position, column) in self.columns.iter().enumerate() {
            let y = top + column.line;
            let Some(index) = column.index else {
                let message = (!self.messages.is_empty())
                    .then(|| self.messages.get(&RowId::of(table, row)))
                    .flatten();
                canvas.put(
                    column.x,
                    y,
                    &cut(message.map_or("", String::as_str), column.width),
                    Role::Changed,
                );
                continue;
            };
            if let Some(pivot) = self.pivot_at(list, position) {
                let (starts, width) = self.spread(column, pivot, canvas.width());
                for (place, x) in starts.enumerate() {
                    let (text, role) = pivot
                        .rows
                        .get(&(row, place))
                        .map_or(("·".to_owned(), Role::Rule), |&row| {
                            shown(&table.cell(row, index), width, false)
                        });
                    canvas.put(x, y, &text, role);
                }
                continue;
            }
            let cell = table.cell(row, index);
            let remark = column
                .definition
                .or
                .as_ref()
                .and_then(|key| table.get(row, key))
                .filter(|remark| *remark != Cell::Blank);
            if let (Cell::Blank | Cell::Unknown, Some(remark)) = (&cell, &remark) {
                canvas.put(
                    column.x,
                    y,
                    &cut(&remark.to_string(), column.width),
                    Role::Dim,
                );
                continue;
            }
            let above = line
                .checked_sub(1)
                .filter(|_| column.definition.ditto && line > self.viewport.top)
                .and_then(|line| list.row_on(line));
            if cell == Cell::Blank || above.is_some_and(|above| table.cell(above, index) == cell) {
                continue;
            }
            canvas.spot(
                column.x,
                y,
                column.width,
                Spot::Item(line, FIRST_COLUMN_PART + position),
            );
            if let (Cell::Number(percent), true) = (&cell, column.definition.gauge) {
                let x = remark.map_or(column.x, |remark| {
                    canvas.put(column.x, y, &remark.to_string(), Role::Dim) + 1
                });
                canvas.gauge(
                    x,
                    y,
                    (column.x + column.width).saturating_sub(x),
                    (*percent).clamp(0, 100) as usize,
                );
                continue;
            }
            let (before, after) = (&column.definition.before, &column.definition.after);
            let width = column.width.saturating_sub(before.len() + after.len());
            let (text, role) = shown(&cell, width, table.kind.columns[index].width() > 5);
            let role = if index == 0 && role == Role::Value {
                Role::Name
            } else {
                role
            };
            let x = canvas.put(column.x, y, before, Role::Label);
            canvas.put(x + width, y, after, Role::Label);
            match cell {
                Cell::Number(number) if !before.is_empty() => {
                    canvas.put(x, y, &format!("{number:0width$}"), role)
                }
                _ if column.right_aligned => canvas.put_right(x + width, y, &text, role),
                _ => canvas.put(x, y, &text, role),
            };
            if index == 0 || column.definition.key == "dsname" {
                self.mark_hits(canvas, (x, y), &text, filter);
            }
        }
    }

    fn mark_hits(
        &self,
        canvas: &mut Canvas,
        (x, y): (usize, usize),
        text: &str,
        filter: Option<&Query>,
    ) {
        filter
            .into_iter()
            .flat_map(|filter| filter.hits(text))
            .for_each(|at| canvas.tint(x + at, y, 1, Role::Match));
        if let Some((search, _)) = &self.last_find {
            search
                .hits(text)
                .for_each(|at| canvas.tint(x + at, y, search.text.chars().count(), Role::Match));
        }
    }

    /// A line command may run on over the row, as in ISPF.
    fn draw_fields(&self, canvas: &mut Canvas, line: usize, y: usize, current: bool) {
        let empty = TextField::default();
        for (column, slot) in self.slots().zip(1..) {
            let (x, y) = (column.x, y + column.line);
            match self
                .typed
                .get(&(line, slot))
                .filter(|field| !field.is_blank())
            {
                Some(field) => canvas.field(
                    (x, y),
                    column.width,
                    field,
                    '_',
                    current && slot == self.slot,
                ),
                None if current && slot == self.slot => canvas.cursor(x, y),
                None => {}
            }
            if current {
                canvas.tint(x, y, column.width, Role::Input);
            }
            canvas.spot(x, y, column.width, Spot::Item(line, slot));
        }
        let field = self.typed.get(&(line, 0)).unwrap_or(&empty);
        let length = field.raw().chars().count();
        let width = if length < 3 {
            2
        } else {
            (length + 1).min(canvas.width().saturating_sub(2))
        };
        canvas.field(
            (1, y),
            width,
            field,
            if length < 3 { '_' } else { ' ' },
            current && self.slot == 0,
        );
        canvas.spot(0, y, LEFT - 1, Spot::Item(line, 0));
    }

    fn draw_details(&self, canvas: &mut Canvas, list: &Arrangement) {
        let (Some(row), table) = (list.row_on(self.viewport.cursor), &list.table) else {
            return;
        };
        let columns = self
            .view()
            .details
            .iter()
            .filter_map(|key| table.kind.position(key));
        let widest = columns
            .clone()
            .map(|index| table.kind.columns[index].heading.len())
            .max()
            .unwrap_or(0);
        let mut lines = Vec::new();
        for index in columns {
            let label = vec![(
                Tone::Label,
                leader(table.kind.columns[index].heading, widest),
            )];
            hang(
                &mut lines,
                label,
                Tone::Value,
                &table.cell(row, index).to_string(),
                canvas.width().saturating_sub(2),
            );
        }
        canvas.rule(0);
        canvas.put(3, 0, &format!(" {} ", table.cell(row, 0)), Role::Name);
        lines
            .iter()
            .zip(1..)
            .for_each(|(line, y)| canvas.put_line(1, y, line));
    }
}

/// A cell's text within a width, and its role. An alert keeps its mark however narrow it gets.
fn shown(cell: &Cell, width: usize, group_digits: bool) -> (String, Role) {
    match cell {
        Cell::Unknown => (cell.to_string(), Role::Dim),
        Cell::Alert(text) if width == 3 && text.len() == 3 => {
            (text.to_uppercase().into(), Role::Error)
        }
        Cell::Alert(text) if width < 6 => (
            text.chars()
                .take(width.saturating_sub(1))
                .chain(['!'])
                .collect(),
            Role::Error,
        ),
        Cell::Alert(text) => (cut(text, width - 1) + "!", Role::Error),
        Cell::Number(number) if group_digits && grouped(*number).len() <= width => {
            (grouped(*number), Role::Value)
        }
        _ if width < 3 => (cell.to_string().chars().take(width).collect(), Role::Value),
        Cell::Text(name) if name.len() > width && width > 12 && name.parse::<Dsname>().is_ok() => {
            // Data set names differ at the end, so the middle is what gives way.
            (
                format!("{}…{}", &name[..4], &name[name.len() + 5 - width..]),
                Role::Value,
            )
        }
        _ => (cut(&cell.to_string(), width), Role::Value),
    }
}

/// Whether what a row stands for differs between two states.
fn is_changed(before: &Sysplex, after: &Sysplex, links: Links) -> bool {
    fn differs<'a, T: PartialEq>(
        states: [&'a Sysplex; 2],
        read: impl Fn(&'a Sysplex) -> T,
    ) -> bool {
        read(states[0]) != read(states[1])
    }
    let states = [before, after];
    match links {
        Links {
            region: Some(region),
            ddname: Some(file),
            ..
        } => differs(states, |state| state.regions.get(&region)?.files.get(&file)),
        Links {
            region: Some(region),
            dsname: Some(name),
            ..
        } => differs(states, |state| {
            let region = state.regions.get(&region)?;
            Some((
                region.blocks.get(&name),
                state.catalog.get(&name),
                region
                    .shunted
                    .iter()
                    .filter(|unit| unit.dsname == name)
                    .count(),
            ))
        }),
        Links {
            job: Some(job),
            ddname: Some(ddname),
            ..
        } => differs(states, |state| state.jobs.get(&job)?.dd(ddname)),
        Links {
            dsname: Some(name),
            member: Some(member),
            ..
        } => differs(states, |state| {
            state
                .catalog
                .get(&name)?
                .datasets
                .first()?
                .contents
                .members()?
                .get(&member)
        }),
        Links {
            dsname: Some(name), ..
        } => differs(states, |state| state.catalog.get(&name)),
        Links {
            volser: Some(volser),
            serial: 0,
            ..
        } => differs(states, |state| {
            (
                state.volumes.get(&volser),
                state.catalog.occupancy().get(&volser),
            )
        }),
        _ => false,
    }
}
