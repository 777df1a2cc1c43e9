//! Drawing what surrounds the rows of a list: its tabs, headings and totals, and the details or
//! the preview of a row.

use super::areas::Aside;
use super::arrangement::Arrangement;
use super::columns::{LEFT, PlacedColumn};
use super::draw_rows::{PivotColumns, RowPainter};
use super::layout::{HEADINGS_Y, RULE_HEIGHT};
use super::row_text::NAME_COLUMN;
use super::state::ListPanel;
use crate::command::layout::{Line, Span, Tone, hang, leader, wrap};
use crate::command::{RowKind, Table};
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::display::canvas::{Area, Canvas, MARGIN, truncate, within_margins};
use crate::tui::display::frame::ClickTarget;
use crate::tui::display::theme::Role;
use crate::tui::panel::DrawContext;
use crate::tui::request::Command;
use crate::tui::width::cells;

/// The rows between the header and the note that says why a list is empty.
const BLANK_ABOVE_NOTE: usize = 1;

/// The column in which text stands on a rule, and the cells of the rule after text at its right.
const RULE_TEXT_X: usize = 3;

/// The most characters of the filter that show.
const FILTER_WIDTH: usize = 36;

impl ListPanel {
    pub(super) fn draw_body(&self, canvas: &mut Canvas, context: DrawContext) {
        let list_area = Area {
            x: 0,
            y: 0,
            width: self.areas.list_width,
            height: self.areas.list_height,
        };
        self.draw_list(&mut canvas.part(list_area), context);
        let Some(list) = &self.list else {
            return;
        };
        let Some(row) = list.row_on(self.viewport.cursor) else {
            return;
        };
        let name = list.table.cell(row, NAME_COLUMN).to_string();
        match self.areas.aside {
            Aside::Nothing => {}
            Aside::Details(area) => {
                let mut canvas = canvas.part(area);
                canvas.rule(0);
                canvas.put(RULE_TEXT_X, 0, &format!(" {name} "), Role::Name);
                let lines = self.details(&list.table, row, within_margins(area.width));
                canvas.put_lines(MARGIN, RULE_HEIGHT, &lines);
            }
            Aside::Preview(area) => {
                let mut window = canvas.window(area, &name, Role::Rule);
                let lines = self.details(&list.table, row, window.width());
                window.put_lines(0, 0, &lines);
                let y = if lines.is_empty() { 0 } else { lines.len() + 1 };
                self.preview
                    .draw(&mut window.rows(y, area.height), self.units);
            }
        }
    }

    fn draw_list(&self, canvas: &mut Canvas, context: DrawContext) {
        let rows_y = self.header_height();
        let tabs_end = self.draw_tabs(canvas);
        if self.view().cemt {
            self.draw_cemt_status(canvas);
            self.draw_filter(canvas, tabs_end, 0);
        } else {
            self.draw_rule(canvas, rows_y - RULE_HEIGHT);
        }
        let Some(list) = self.list.as_ref().filter(|list| list.line_count() > 0) else {
            self.draw_why_empty(canvas, rows_y + BLANK_ABOVE_NOTE);
            return;
        };
        if !self.view().cemt {
            self.draw_headings(canvas, list);
        }
        RowPainter::new(self, list, context).draw(&mut canvas.rows(rows_y, canvas.height()));
    }

    /// The rule under the headings has the filter at its left, and the totals at its right.
    fn draw_rule(&self, canvas: &mut Canvas, y: usize) {
        canvas.rule(y);
        let filter_end = self.draw_filter(canvas, RULE_TEXT_X, y);
        let Some(list) = &self.list else {
            return;
        };
        let kind = list.table.kind;
        let mut phrases = self
            .totals
            .phrases(kind, &self.total_columns(kind), self.units);
        let end = canvas.width().saturating_sub(RULE_TEXT_X);
        while !phrases.is_empty() {
            let text = format!(" {} ", phrases.join(", "));
            if filter_end + cells(&text) < end {
                canvas.put_right(end, y, &text, Role::Label);
                return;
            }
            // The first is the main figure, and the last may say that sizes are unknown.
            phrases.remove(
                phrases
                    .len()
                    .saturating_sub(2)
                    .max(1)
                    .min(phrases.len() - 1),
            );
        }
    }

    fn total_columns(&self, kind: &RowKind) -> Vec<usize> {
        let keys = &self.view().totals;
        if !keys.is_empty() {
            return keys.iter().filter_map(|key| kind.position(key)).collect();
        }
        let mut shown = self.shown_columns();
        shown.retain(|&index| {
            kind.columns
                .get(index)
                .is_some_and(|column| column.measure.adds_up())
        });
        shown
    }

    /// Returns the column after it.
    fn draw_filter(&self, canvas: &mut Canvas, x: usize, y: usize) -> usize {
        if self.criteria.filter.is_empty() {
            return x;
        }
        let filter = truncate(&format!("/{}", self.criteria.filter.text), FILTER_WIDTH);
        let start = canvas.put(x, y, " ", Role::Text);
        let end = canvas.put(start, y, &filter, Role::Match);
        canvas.put(end, y, " ", Role::Text)
    }

    fn draw_why_empty(&self, canvas: &mut Canvas, y: usize) {
        // The note has the same margin on both sides.
        let width = canvas.width().saturating_sub(2 * LEFT);
        canvas.put_lines(LEFT, y, &wrap(self.why_empty(), Tone::Note, width));
    }

    fn why_empty(&self) -> &str {
        let Some(list) = &self.list else {
            return self.failure.as_deref().unwrap_or_default();
        };
        if let Some(error) = &self.criteria.filter.error {
            return error;
        }
        if list.table.len() > 0 {
            return "No row matches the filter. Esc clears it. To filter by a column, write a term \
                    such as tracks>1000; Tab completes the column's name.";
        }
        let of_view = self.view().empty.as_deref();
        let of_panel = self.definition.empty.as_deref();
        of_view.or(of_panel).unwrap_or("Nothing to list.")
    }

    /// Draws a tab for each view if there are several, and then the key that leads to the next.
    /// Returns the column after them.
    fn draw_tabs(&self, canvas: &mut Canvas) -> usize {
        let mut x = MARGIN;
        if self.definition.views.len() == 1 {
            return x;
        }
        for (index, view) in self.definition.views.iter().enumerate() {
            let number = Arguments::of_value(index + 1);
            let target = ClickTarget::Command(Command::Action(Action::View, number));
            x = if index == self.view {
                canvas.put_link(x, 0, &format!("[{}]", view.name), Role::Active, target)
            } else {
                canvas.put_link(x, 0, &format!(" {} ", view.name), Role::Dim, target)
            };
        }
        let key = Action::Right.binding().keys.first().unwrap_or(&"");
        let hint = format!(" {key}>");
        if x + hint.len() + MARGIN > canvas.width() {
            return x;
        }
        canvas.put_link(x, 0, &hint, Role::Key, ClickTarget::Key(Action::Right))
    }

    fn draw_cemt_status(&self, canvas: &mut Canvas) {
        let y = HEADINGS_Y;
        let status = "STATUS:  RESULTS - OVERTYPE TO MODIFY";
        canvas.put(MARGIN, y, status, Role::Heading);
        if let Some(region) = self.about.text("region") {
            let applid = format!("APPLID={region}");
            canvas.put_right(canvas.width() - MARGIN, y, &applid, Role::Heading);
        }
    }

    fn draw_headings(&self, canvas: &mut Canvas, list: &Arrangement) {
        canvas.put(MARGIN, HEADINGS_Y, "Cmd", Role::Heading);
        for (position, column) in self.columns.iter().enumerate() {
            let y = HEADINGS_Y + column.y_offset;
            match PivotColumns::at(position, &self.columns, list, canvas.width()) {
                Some(pivot_columns) => pivot_columns.draw_headings(canvas, y),
                None => self.draw_heading(canvas, y, column, list.table.kind),
            }
        }
    }

    /// A click on a heading sorts by its column, or turns the order round.
    fn draw_heading(&self, canvas: &mut Canvas, y: usize, column: &PlacedColumn, kind: &RowKind) {
        let heading = truncate(&column.heading, column.width);
        let mut x = column.x;
        if column.is_right_aligned() {
            x += column.width.saturating_sub(heading.chars().count());
        }
        let end = canvas.put(x, y, &heading, Role::Heading);
        let Some(index) = column.index else {
            return;
        };
        let mut sort_operands = kind.columns[index].key.to_owned();
        if let Some(sorted_by) = self.criteria.sort.first()
            && sorted_by.column == index
            && !column.definition.bar
        {
            let arrow = if sorted_by.descending { "▼" } else { "▲" };
            canvas.put(end, y, arrow, Role::Key);
            let opposite_order = if sorted_by.descending { " A" } else { " D" };
            sort_operands.push_str(opposite_order);
        }
        let sort = Command::Action(Action::Sort, Arguments::typed(&sort_operands));
        canvas.on_click(
            Area::row(column.x, y, column.width),
            ClickTarget::Command(sort),
        );
    }

    /// Some values of a row in full.
    fn details(&self, table: &Table, row: usize, width: usize) -> Vec<Line> {
        let columns = table.kind.columns;
        let keys = self.view().details.iter();
        let mut indexes: Vec<usize> = keys.filter_map(|key| table.kind.position(key)).collect();
        indexes.retain(|&index| !table.cell(row, index).to_string().is_empty());
        let headings = indexes.iter().map(|&index| columns[index].heading);
        let label_width = headings.map(str::len).max().unwrap_or(0);
        let mut lines = Vec::new();
        for index in indexes {
            let label = Span::new(Tone::Label, leader(columns[index].heading, label_width));
            let value = table.cell(row, index).to_string();
            lines.extend(hang(vec![label], &value, Tone::Value, width));
        }
        lines
    }
}
