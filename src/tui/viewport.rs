//! A window onto rows, with a cursor.

use std::ops::Range;

use super::scroll::{Amount, Scroll};

#[derive(Debug, Clone, Copy, Default)]
pub struct Viewport {
    /// The first row in sight.
    pub top: usize,
    pub cursor: usize,
    rows: usize,
    height: usize,
    /// Whether a line such as "End of list" follows the last row.
    has_end_mark: bool,
}

impl Viewport {
    /// A viewport that leaves room for a line after the last row, and whose last page need not be
    /// full.
    pub fn with_end_mark() -> Self {
        Self {
            has_end_mark: true,
            ..Self::default()
        }
    }

    /// Takes in how many rows there are, and how many fit.
    pub fn fit(&mut self, rows: usize, height: usize) {
        self.rows = rows;
        self.height = height.max(1);
        self.set_top(self.top);
    }

    pub fn set_rows(&mut self, rows: usize) {
        self.fit(rows, self.height);
    }

    pub fn visible(&self) -> Range<usize> {
        self.top..self.rows.min(self.top + self.height)
    }

    pub fn is_scrollable(&self) -> bool {
        self.rows > self.height
    }

    pub fn has_more_below(&self) -> bool {
        self.visible().end < self.rows
    }

    /// ISPF's mark that there is more above or below; empty if all is in sight.
    pub fn more_indicator(&self) -> String {
        if !self.is_scrollable() {
            return String::new();
        }
        let above = if self.top > 0 { '-' } else { ' ' };
        let below = if self.has_more_below() { '+' } else { ' ' };
        format!("More: {above} {below}")
    }

    fn last_row(&self) -> usize {
        self.rows.saturating_sub(1)
    }

    /// Scrolls, and keeps the cursor in sight.
    pub fn set_top(&mut self, top: usize) {
        self.top = top.min(self.last_row());
        let last_visible = self.visible().end.saturating_sub(1);
        self.cursor = self.cursor.min(last_visible).max(self.top);
    }

    /// Brings a row to the top, with the cursor on it.
    pub fn jump_to(&mut self, row: usize) {
        self.cursor = row;
        self.set_top(row);
    }

    /// Puts the cursor on a row, and scrolls only as far as that needs.
    pub fn select(&mut self, row: usize) {
        self.cursor = row.min(self.last_row());
        let top_with_cursor_last = (self.cursor + 1).saturating_sub(self.height);
        let top = self.top.min(self.cursor).max(top_with_cursor_last);
        self.set_top(top);
    }

    pub fn scroll(&mut self, scroll: Scroll) {
        match scroll {
            Scroll::Top | Scroll::Up(Amount::Max) => self.jump_to(0),
            Scroll::Bottom | Scroll::Down(Amount::Max) => {
                self.scroll_down(usize::MAX);
                self.select(self.last_row());
            }
            Scroll::Up(amount) => self.scroll_up(amount.distance(self.height)),
            Scroll::Down(amount) => self.scroll_down(amount.distance(self.height)),
        }
    }

    /// Scrolls while the cursor is among the rows, where CSR brings its row to the edge. If the
    /// row is at the edge already, CSR is a page.
    pub fn scroll_from_cursor(&mut self, scroll: Scroll) {
        let above_cursor = self.cursor.saturating_sub(self.top);
        let below_cursor = self.height.saturating_sub(above_cursor + 1);
        match scroll {
            Scroll::Up(Amount::Cursor) if below_cursor > 0 => self.scroll_up(below_cursor),
            Scroll::Down(Amount::Cursor) if above_cursor > 0 => self.scroll_down(above_cursor),
            other => self.scroll(other),
        }
    }

    fn scroll_up(&mut self, distance: usize) {
        self.set_top(self.top.saturating_sub(distance));
    }

    fn scroll_down(&mut self, distance: usize) {
        let wanted = self.top.saturating_add(distance);
        // With an end mark the last page need not be full, so any row may come to the top.
        if self.has_end_mark && wanted < self.rows {
            self.set_top(wanted);
            return;
        }
        // The view may be past the last full page already, and must not move back up.
        let furthest_top = self.top_of_last_page().max(self.top);
        self.set_top(wanted.min(furthest_top));
    }

    fn top_of_last_page(&self) -> usize {
        let end_mark = if self.has_end_mark { 1 } else { 0 };
        (self.rows + end_mark).saturating_sub(self.height)
    }
}
