//! The lines of an output that are in sight. No others are ever put into words.

use crate::command::{LinePlace, Output};
use crate::tui::scroll::{Amount, Scroll};

/// The furthest that a number scrolls, which is what the scroll field can hold. Each line on the
/// way has to be made.
const MOST_ROWS: usize = 9999;

pub struct Window {
    output: Output,
    /// The place of the first line in sight. [`LinePlace::END`] keeps the last page in sight.
    top: LinePlace,
    height: usize,
    lines: Vec<(LinePlace, String)>,
    has_more_above: bool,
    has_more_below: bool,
}

impl Window {
    pub fn new(output: Output, top: LinePlace) -> Self {
        Self {
            output,
            top,
            height: 0,
            lines: Vec::new(),
            has_more_above: false,
            has_more_below: false,
        }
    }

    pub fn output(&self) -> &Output {
        &self.output
    }

    pub fn lines(&self) -> &[(LinePlace, String)] {
        &self.lines
    }

    pub fn has_more_above(&self) -> bool {
        self.has_more_above
    }

    pub fn has_more_below(&self) -> bool {
        self.has_more_below
    }

    /// The place of the first line in sight.
    pub fn first(&self) -> LinePlace {
        self.lines.first().map_or(self.top, |(place, _)| *place)
    }

    pub fn row_of(&self, wanted: LinePlace) -> Option<usize> {
        self.lines.iter().position(|(place, _)| *place == wanted)
    }

    pub fn set_height(&mut self, height: usize) {
        if height != self.height {
            self.height = height;
            self.go_to(self.top);
        }
    }

    /// Shows the last page of another output.
    pub fn show_end_of(&mut self, output: Output) {
        self.output = output;
        self.go_to(LinePlace::END);
    }

    pub fn go_to(&mut self, top: LinePlace) {
        self.top = top;
        let first = match top {
            LinePlace::END => self.place_before(top, self.height),
            _ => top,
        };
        let mut lines = self.output.lines_from(first);
        self.lines = lines.by_ref().take(self.height).collect();
        self.has_more_below = lines.next().is_some();
        self.has_more_above = self.output.lines_before(first).next().is_some();
    }

    /// Scrolls, if need be, until a line is in sight with the one before it.
    pub fn reveal(&mut self, place: LinePlace) {
        if self.row_of(place).is_none() {
            let lines_above = if self.height > 1 { 1 } else { 0 };
            let top = self.place_before(place, lines_above);
            self.go_to(top);
        }
    }

    /// `cursor` is the row of the cursor, if it is on a line.
    pub fn scroll(&mut self, scroll: Scroll, cursor: Option<usize>) {
        let first = self.first();
        let top = match scroll {
            Scroll::Top | Scroll::Up(Amount::Max) => LinePlace::default(),
            Scroll::Bottom | Scroll::Down(Amount::Max) => LinePlace::END,
            Scroll::Up(amount) => {
                let to_foot = cursor.map(|row| self.height.saturating_sub(row + 1));
                let distance = self.distance(amount, to_foot);
                self.place_before(first, distance)
            }
            Scroll::Down(_) if !self.has_more_below => return,
            Scroll::Down(amount) => {
                let distance = self.distance(amount, cursor);
                let line = self.output.lines_from(first).nth(distance);
                line.map_or(LinePlace::END, |(place, _)| place)
            }
        };
        self.go_to(top);
    }

    /// CSR is a page when the cursor is on no line, or at the edge already.
    fn distance(&self, amount: Amount, cursor_to_edge: Option<usize>) -> usize {
        match (amount, cursor_to_edge) {
            (Amount::Cursor, Some(rows)) if rows > 0 => rows,
            _ => amount.distance(self.height).min(MOST_ROWS),
        }
    }

    fn place_before(&self, end: LinePlace, distance: usize) -> LinePlace {
        let furthest = self.output.lines_before(end).take(distance).last();
        furthest.map_or(end, |(place, _)| place)
    }
}
