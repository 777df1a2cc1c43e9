//! Drawing what surrounds the rows of a list: its tabs, its headings, and the details of a row.

use super::arrangement::Arrangement;
use super::columns::{LEFT, NAME_COLUMN, PlacedColumn};
use super::draw_rows::{PivotColumns, RowPainter};
use super::state::ListPanel;
use crate::command::RowKind;
use crate::command::layout::{Span, Tone, hang, leader, wrap};
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::display::canvas::{Area, Canvas, MARGIN, truncate, within_margins};
use crate::tui::display::frame::ClickTarget;
use crate::tui::display::theme::Role;
use crate::tui::panel::DrawContext;
use crate::tui::request::Command;

const TABS_HEIGHT: usize = 1;
const CEMT_STATUS_HEIGHT: usize = 1;
const RULE_HEIGHT: usize = 1;
/// The rows between the header and the note that says why a list is empty.
const BLANK_ABOVE_NOTE: usize = 1;
/// The column in which a row's name stands on the rule above its details.
const DETAILS_TITLE_X: usize = 3;
/// The rows that each column of a view's details may take.
const ROWS_PER_DETAIL: usize = 2;
/// The most characters of the filter that show beside the tabs.
const FILTER_WIDTH: usize = 20;

impl ListPanel {
    /// The rows above the list: the tabs, and then CEMT's status line or the headings and a rule.
    pub(super) fn header_height(&self) -> usize {
        if self.view().cemt {
            TABS_HEIGHT + CEMT_STATUS_HEIGHT
        } else {
            TABS_HEIGHT + self.view().row_height() + RULE_HEIGHT
        }
    }

    /// The rows under the list, with their rule.
    pub(super) fn details_height(&self) -> usize {
        match self.view().details.len() {
            0 => 0,
            details => RULE_HEIGHT + details * ROWS_PER_DETAIL,
        }
    }

    pub(super) fn draw_body(&self, canvas: &mut Canvas, context: DrawContext) {
        let rows_y = self.header_height();
        self.draw_tabs(canvas);
        if self.view().cemt {
            self.draw_cemt_status(canvas);
        } else {
            canvas.rule(rows_y - RULE_HEIGHT);
        }
        let Some(list) = self.list.as_ref().filter(|list| list.line_count() > 0) else {
            self.draw_why_empty(canvas, rows_y + BLANK_ABOVE_NOTE);
            return;
        };
        if !self.view().cemt {
            self.draw_headings(canvas, list);
        }
        let details_y = canvas.height().saturating_sub(self.details_height());
        let rows_height = details_y.saturating_sub(rows_y);
        RowPainter::new(self, list, context).draw(&mut canvas.rows(rows_y, rows_height));
        self.draw_details(&mut canvas.rows(details_y, self.details_height()), list);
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
        if list.table.len() > 0 {
            return "No row matches the filter. Esc clears it.";
        }
        let of_view = self.view().empty.as_deref();
        let of_panel = self.definition.empty.as_deref();
        of_view.or(of_panel).unwrap_or("Nothing to list.")
    }

    /// Draws a tab for each view if there are several, and then the filter.
    fn draw_tabs(&self, canvas: &mut Canvas) {
        let mut x = MARGIN;
        if self.definition.views.len() > 1 {
            for (index, view) in self.definition.views.iter().enumerate() {
                let number = Arguments::of_value(index + 1);
                let target = ClickTarget::Command(Command::Action(Action::View, number));
                x = if index == self.view {
                    canvas.put_link(x, 0, &format!("[{}]", view.name), Role::Active, target)
                } else {
                    canvas.put_link(x, 0, &format!(" {} ", view.name), Role::Dim, target)
                };
            }
            x += 1;
        }
        if !self.criteria.filter.is_empty() {
            let filter = format!("/{}", self.criteria.filter);
            canvas.put(x, 0, &truncate(&filter, FILTER_WIDTH), Role::Match);
        }
    }

    fn draw_cemt_status(&self, canvas: &mut Canvas) {
        let y = TABS_HEIGHT;
        let status = "STATUS:  RESULTS - OVERTYPE TO MODIFY";
        canvas.put(MARGIN, y, status, Role::Heading);
        if let Some(region) = self.about.text("region") {
            let applid = format!("APPLID={region}");
            canvas.put_right(canvas.width() - MARGIN, y, &applid, Role::Heading);
        }
    }

    fn draw_headings(&self, canvas: &mut Canvas, list: &Arrangement) {
        canvas.put(MARGIN, TABS_HEIGHT, "Cmd", Role::Heading);
        for (position, column) in self.columns.iter().enumerate() {
            let y = TABS_HEIGHT + column.y_offset;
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
        if column.is_right_aligned {
            x += column.width.saturating_sub(heading.chars().count());
        }
        let end = canvas.put(x, y, &heading, Role::Heading);
        let Some(index) = column.index else {
            return;
        };
        let mut sort_operands = kind.columns[index].key.to_owned();
        if let Some(sorted_by) = self.criteria.sort.first()
            && sorted_by.column == index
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

    /// Draws some values of the row under the cursor in full.
    fn draw_details(&self, canvas: &mut Canvas, list: &Arrangement) {
        let Some(row) = list.row_on(self.viewport.cursor) else {
            return;
        };
        let kind = list.table.kind;
        let keys = self.view().details.iter();
        let indexes: Vec<usize> = keys.filter_map(|key| kind.position(key)).collect();
        let headings = indexes.iter().map(|&index| kind.columns[index].heading);
        let label_width = headings.map(str::len).max().unwrap_or(0);

        let width = within_margins(canvas.width());
        let mut lines = Vec::new();
        for index in indexes {
            let label = Span::new(
                Tone::Label,
                leader(kind.columns[index].heading, label_width),
            );
            let value = list.table.cell(row, index).to_string();
            lines.extend(hang(vec![label], &value, Tone::Value, width));
        }
        canvas.rule(0);
        let title = format!(" {} ", list.table.cell(row, NAME_COLUMN));
        canvas.put(DETAILS_TITLE_X, 0, &title, Role::Name);
        canvas.put_lines(MARGIN, RULE_HEIGHT, &lines);
    }
}
