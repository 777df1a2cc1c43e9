//! Drawing the rows of a list. Only those in sight are asked for their cells.

use super::arrangement::{Arrangement, ListLine};
use super::changed::Change;
use super::columns::{LEFT, PlacedColumn};
use super::criteria::RowId;
use super::entries::{COMMAND_SLOT, FIRST_OVERTYPE_SLOT, FieldId};
use super::pivot::Pivot;
use super::row_text::NAME_COLUMN;
use super::state::ListPanel;
use crate::command::{Cell, Table};
use crate::fuzzy::Query;
use crate::tui::display::canvas::{Area, Canvas, MARGIN, truncate, within_margins};
use crate::tui::display::frame::{ClickTarget, PanelTarget};
use crate::tui::display::theme::Role;
use crate::tui::input::TextField;
use crate::tui::panel::DrawContext;
use crate::tui::panels::cells::{Digits, fitted, role_of, shown_cell};
use crate::tui::panels::search::Search;
use crate::tui::width::cells;
use crate::wording::counted;

/// The width of the line command field, until a longer command runs on over the row.
const COMMAND_WIDTH: usize = 2;
/// The column of the mark on a changed row, between that field and the values.
const CHANGE_MARK_X: usize = LEFT - 1;
/// The blank after each of a pivot's columns.
const PIVOT_GAP: usize = 1;
/// How much wider a pivot's columns may be than the column that they replace.
const MAX_PIVOT_GROWTH: usize = 1;

/// A row that is being drawn.
#[derive(Clone, Copy)]
struct VisibleRow {
    line: usize,
    row: usize,
    y: usize,
}

pub struct RowPainter<'a> {
    panel: &'a ListPanel,
    list: &'a Arrangement,
    last_change: Change<'a>,
    filter: Option<Query>,
    /// The field that has the terminal's cursor.
    cursor: Option<FieldId>,
}

impl<'a> RowPainter<'a> {
    pub fn new(panel: &'a ListPanel, list: &'a Arrangement, context: DrawContext<'a>) -> Self {
        let session = &context.shared.session;
        let words = &panel.criteria.filter.read.words;
        let is_filtered = !words.is_empty();
        Self {
            panel,
            list,
            last_change: Change {
                before: session.history.previous(),
                after: session.sysplex(),
            },
            filter: is_filtered.then(|| Query::new(&words.join(" "))),
            cursor: context.has_cursor.then(|| panel.field_under_cursor()),
        }
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        let visible = self.panel.viewport.visible();
        let shows_end = visible.end == self.list.line_count();
        let mut y = 0;
        for line in visible {
            self.draw_background(canvas, line, y);
            match self.list.line(line) {
                Some(ListLine::Row(row)) => self.draw_row(canvas, VisibleRow { line, row, y }),
                Some(ListLine::Hidden { count }) => draw_hidden(canvas, count, y),
                None => {}
            }
            self.draw_overtype_fields(canvas, line, y);
            self.draw_command_field(canvas, line, y);
            y += self.panel.view().row_height();
        }
        if shows_end {
            canvas.banner(y, "End of list");
        }
    }

    fn has_cursor(&self, line: usize) -> bool {
        self.cursor.is_some_and(|field| field.line == line)
    }

    fn draw_background(&self, canvas: &mut Canvas, line: usize, y: usize) {
        let area = Area {
            x: 0,
            y,
            width: canvas.width(),
            height: self.panel.view().row_height(),
        };
        canvas.on_click(area, ClickTarget::Panel(PanelTarget::Item(line)));
        if self.has_cursor(line) {
            canvas.highlight(area, Role::Selected);
        }
    }

    fn draw_row(&self, canvas: &mut Canvas, visible: VisibleRow) {
        let table = &self.list.table;
        if self.last_change.touches(table.links(visible.row)) {
            canvas.put(CHANGE_MARK_X, visible.y, "*", Role::Changed);
        }
        let columns = &self.panel.columns;
        for (position, column) in columns.iter().enumerate() {
            let y = visible.y + column.y_offset;
            let Some(index) = column.index else {
                self.draw_message(canvas, column, visible.row, y);
                continue;
            };
            match PivotColumns::at(position, columns, self.list, canvas.width()) {
                Some(pivot_columns) => pivot_columns.draw_cells(canvas, y, visible.row, index),
                None => self.draw_cell(canvas, visible, position, index),
            }
        }
    }

    /// Draws what the row's last line command has left in the Message column, or else its remark.
    fn draw_message(&self, canvas: &mut Canvas, column: &PlacedColumn, row: usize, y: usize) {
        let messages = &self.panel.queue.messages;
        let (text, role) = match messages.get(&RowId::of(&self.list.table, row)) {
            Some(message) if !message.is_empty() => (message.clone(), Role::Changed),
            _ => (self.remark_for(column, row).unwrap_or_default(), Role::Dim),
        };
        canvas.put(column.x, y, &truncate(&text, column.width), role);
    }

    /// Draws one value of a row. Its column has `position` among those on show, and `index` among
    /// those of the table.
    fn draw_cell(&self, canvas: &mut Canvas, visible: VisibleRow, position: usize, index: usize) {
        let column = &self.panel.columns[position];
        let area = Area::row(column.x, visible.y + column.y_offset, column.width);
        let cell = self.list.table.cell(visible.row, index);
        let remark = self.remark_for(column, visible.row);
        if matches!(cell, Cell::Blank | Cell::Unknown)
            && let Some(remark) = &remark
        {
            canvas.put(area.x, area.y, &truncate(remark, area.width), Role::Dim);
            return;
        }
        let is_ditto = column.definition.ditto && self.repeats_above(visible.line, index, &cell);
        let is_blank_zero = column.definition.blank_zero && cell == Cell::Number(0);
        if cell == Cell::Blank || is_ditto || is_blank_zero {
            return;
        }
        let target = PanelTarget::Value {
            line: visible.line,
            column: position,
        };
        canvas.on_click(area, ClickTarget::Panel(target));
        let table = &self.list.table;
        match cell {
            Cell::Number(percent) if column.definition.gauge => {
                let mut conditions = column.warns_if.iter();
                let warns = conditions.all(|condition| condition.is_met_in(table, visible.row));
                draw_gauge(canvas, area, percent, remark.as_deref(), warns);
            }
            Cell::Number(amount) if column.definition.bar => {
                let largest = self.panel.totals.largest(index).unwrap_or(u64::MAX);
                let role = if amount < 0 {
                    Role::Good
                } else {
                    Role::Heading
                };
                canvas.bar(area, amount.unsigned_abs(), largest, role);
            }
            _ => {
                let shown = shown_cell(table, visible.row, index, self.panel.units);
                self.draw_value(canvas, area, column, index, &shown);
            }
        }
    }

    /// The text to show where a column has no value, or in front of its gauge. It comes from the
    /// column that the panel file names with `or`.
    fn remark_for(&self, column: &PlacedColumn, row: usize) -> Option<String> {
        let key = column.definition.or.as_ref()?;
        match self.list.table.get(row, key)? {
            Cell::Blank => None,
            remark => Some(remark.to_string()),
        }
    }

    /// Whether the line above is in sight, and has the same value.
    fn repeats_above(&self, line: usize, index: usize, cell: &Cell) -> bool {
        if line <= self.panel.viewport.top {
            return false;
        }
        let above = self.list.row_on(line - 1);
        above.is_some_and(|row| self.list.table.cell(row, index) == *cell)
    }

    fn draw_value(
        &self,
        canvas: &mut Canvas,
        area: Area,
        column: &PlacedColumn,
        index: usize,
        cell: &Cell,
    ) {
        let before = &column.definition.before;
        let after = &column.definition.after;
        let width = area.width.saturating_sub(before.len() + after.len());
        let y = area.y;
        let x = canvas.put(area.x, y, before, Role::Label);
        canvas.put(x + width, y, after, Role::Label);

        let text = fitted(
            cell,
            width,
            Digits::of(&self.list.table.kind.columns[index]),
        );
        let role = match role_of(cell) {
            Role::Value if index == NAME_COLUMN => Role::Name,
            role => role,
        };
        if let Cell::Number(number) = cell
            && !before.is_empty()
            && self.panel.view().cemt
        {
            // CEMT fills a number's parentheses with zeros, as in Fil(0001).
            canvas.put(x, y, &format!("{number:0width$}"), role);
            return;
        }
        let indent = if column.is_right_aligned() {
            width.saturating_sub(cells(&text))
        } else {
            0
        };
        canvas.put(x + indent, y, &text, role);
        let is_name = index == NAME_COLUMN || column.definition.key == "dsname";
        self.highlight_hits(canvas, x + indent, y, &text, is_name);
    }

    /// The filter's letters may be scattered over a name, but any other value holds a whole word.
    fn highlight_hits(&self, canvas: &mut Canvas, x: usize, y: usize, text: &str, is_name: bool) {
        let mut highlight =
            |offset, length| canvas.highlight(Area::row(x + offset, y, length), Role::Match);
        if let Some(filter) = self.filter.as_ref().filter(|_| is_name) {
            for offset in filter.hits(text) {
                highlight(offset, 1);
            }
        }
        let words = self
            .panel
            .criteria
            .filter
            .read
            .words
            .iter()
            .filter(|_| !is_name);
        let word_searches: Vec<Search> = words.map(|word| Search::for_text(word)).collect();
        let find = self.panel.last_find.as_ref().map(|find| &find.search);
        for search in word_searches.iter().chain(find) {
            for offset in search.hits(text) {
                highlight(offset, search.hit_length());
            }
        }
    }

    /// What is typed over a value hides it. Until then, the value shows through.
    fn draw_overtype_fields(&self, canvas: &mut Canvas, line: usize, y: usize) {
        for (column, slot) in self.panel.overtype_columns().zip(FIRST_OVERTYPE_SLOT..) {
            let field = FieldId { line, slot };
            let area = Area::row(column.x, y + column.y_offset, column.width);
            let cursor_x = match self.panel.entries.get(&field) {
                Some(input) if !input.is_blank() => canvas.field(area, input, '_'),
                _ => area.x,
            };
            if self.cursor == Some(field) {
                canvas.place_cursor(cursor_x, area.y);
            }
            if self.has_cursor(line) {
                canvas.highlight(area, Role::Input);
            }
            canvas.on_click(area, ClickTarget::Panel(PanelTarget::Field { line, slot }));
        }
    }

    /// A line command may run on over the row, as in ISPF.
    fn draw_command_field(&self, canvas: &mut Canvas, line: usize, y: usize) {
        let field = FieldId::command_on(line);
        let empty = TextField::default();
        let input = self.panel.entries.get(&field).unwrap_or(&empty);
        let length = cells(&input.untrimmed());
        let cursor_x = if length <= COMMAND_WIDTH {
            canvas.field(Area::row(MARGIN, y, COMMAND_WIDTH), input, '_')
        } else {
            let with_cursor = length + 1;
            let width = with_cursor.min(within_margins(canvas.width()));
            canvas.field(Area::row(MARGIN, y, width), input, ' ')
        };
        if self.cursor == Some(field) {
            canvas.place_cursor(cursor_x, y);
        }
        let target = PanelTarget::Field {
            line,
            slot: COMMAND_SLOT,
        };
        canvas.on_click(Area::row(0, y, CHANGE_MARK_X), ClickTarget::Panel(target));
    }
}

fn draw_hidden(canvas: &mut Canvas, count: usize, y: usize) {
    const DASH: &str = "-  ";
    let text = format!(" {} not displayed", counted(count, "row"));
    let text_x = canvas.put_right(canvas.width() - MARGIN, y, &text, Role::Dim);
    let dashes = DASH.repeat(text_x.saturating_sub(LEFT) / DASH.len());
    canvas.put(LEFT, y, &dashes, Role::Rule);
}

/// Draws the remark, if there is one, and a gauge in the rest of the area.
fn draw_gauge(canvas: &mut Canvas, area: Area, percent: i64, remark: Option<&str>, warns: bool) {
    let x = match remark {
        Some(remark) => canvas.put(area.x, area.y, remark, Role::Dim) + 1,
        None => area.x,
    };
    let width = (area.x + area.width).saturating_sub(x);
    let area = Area::row(x, area.y, width);
    let percent = percent.clamp(0, 100) as usize;
    if warns {
        canvas.gauge(area, percent);
    } else {
        canvas.calm_gauge(area, percent);
    }
}

/// The narrow columns into which the last column of a view with `across` is spread.
pub struct PivotColumns<'a> {
    pivot: &'a Pivot,
    table: &'a Table,
    first_x: usize,
    /// The width of each, without the blank after it.
    width: usize,
}

impl<'a> PivotColumns<'a> {
    /// `None` unless the list has a pivot and `position` is that of the last column.
    pub fn at(
        position: usize,
        columns: &[PlacedColumn],
        list: &'a Arrangement,
        screen_width: usize,
    ) -> Option<Self> {
        let pivot = list.pivot.as_ref()?;
        let [last] = &columns[position..] else {
            return None;
        };
        let room_for_each = screen_width.saturating_sub(last.x) / pivot.headings.len().max(1);
        let max_width = last.width + MAX_PIVOT_GROWTH;
        Some(Self {
            pivot,
            table: &list.table,
            first_x: last.x,
            width: room_for_each.saturating_sub(PIVOT_GAP).clamp(1, max_width),
        })
    }

    fn x_of(&self, heading: usize) -> usize {
        self.first_x + heading * (self.width + PIVOT_GAP)
    }

    pub fn draw_headings(&self, canvas: &mut Canvas, y: usize) {
        for (position, heading) in self.pivot.headings.iter().enumerate() {
            // The names of one site differ at the end, so that is the part to keep.
            let excess = heading.len().saturating_sub(self.width);
            let end = heading.get(excess..).unwrap_or(heading);
            canvas.put(self.x_of(position), y, end, Role::Heading);
        }
    }

    /// Draws column `index` of each row in a group, under that row's heading. `leader` is the row
    /// that stands for the group in the list.
    fn draw_cells(&self, canvas: &mut Canvas, y: usize, leader: usize, index: usize) {
        for heading in 0..self.pivot.headings.len() {
            let x = self.x_of(heading);
            let Some(row) = self.pivot.row_under(leader, heading) else {
                canvas.put(x, y, "·", Role::Rule);
                continue;
            };
            let cell = self.table.cell(row, index);
            let text = fitted(&cell, self.width, Digits::Plain);
            canvas.put(x, y, &text, role_of(&cell));
        }
    }
}
