//! A window onto rows, with a cursor, and ISPF's scroll amounts.

use std::ops::Range;
use std::str::FromStr;

use super::actions::Action;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Amount {
    Page,
    Half,
    Data,
    Cursor,
    Max,
    Rows(usize),
}

impl FromStr for Amount {
    type Err = String;

    /// The first letter decides, so that H typed over CSR is HALF.
    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim();
        let digits = text.trim_end_matches(|character: char| {
            character.is_ascii_alphabetic() || character == ' '
        });
        match text
            .chars()
            .next()
            .map(|first| first.to_ascii_uppercase())
            .filter(|_| text.len() <= 4)
        {
            Some('P') => Ok(Self::Page),
            Some('H') => Ok(Self::Half),
            Some('D') => Ok(Self::Data),
            Some('C') => Ok(Self::Cursor),
            Some('M') => Ok(Self::Max),
            _ => digits.parse().map(Self::Rows).map_err(|_| {
                format!(
                    "Invalid scroll amount: {text} is not PAGE, HALF, DATA, CSR, MAX or a number"
                )
            }),
        }
    }
}

impl std::fmt::Display for Amount {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Page => f.pad("PAGE"),
            Self::Half => f.pad("HALF"),
            Self::Data => f.pad("DATA"),
            Self::Cursor => f.pad("CSR"),
            Self::Max => f.pad("MAX"),
            Self::Rows(rows) => rows.fmt(f),
        }
    }
}

impl Amount {
    /// How far it moves in a window of `size`, with the cursor `to_edge` from where CSR would put it.
    pub fn distance(self, size: usize, to_edge: usize) -> usize {
        match self {
            Self::Cursor if to_edge > 0 => to_edge,
            Self::Page | Self::Cursor => size,
            Self::Half => size.div_ceil(2),
            Self::Data => size.saturating_sub(1).max(1),
            Self::Max => usize::MAX,
            Self::Rows(rows) => rows,
        }
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Viewport {
    pub top: usize,
    pub cursor: usize,
    len: usize,
    height: usize,
}

impl Viewport {
    pub fn fit(&mut self, len: usize, height: usize) {
        (self.len, self.height) = (len, height.max(1));
        self.set_top(self.top);
    }

    pub fn set_len(&mut self, len: usize) {
        self.fit(len, self.height);
    }

    pub fn visible(&self) -> Range<usize> {
        self.top..self.len.min(self.top + self.height)
    }

    pub fn is_scrollable(&self) -> bool {
        self.len > self.height
    }

    /// ISPF's mark that there is more above or below; empty if all is in sight.
    pub fn more(&self) -> String {
        let (above, below) = (
            if self.top > 0 { '-' } else { ' ' },
            if self.visible().end < self.len {
                '+'
            } else {
                ' '
            },
        );
        if self.is_scrollable() {
            format!("More: {above} {below}")
        } else {
            String::new()
        }
    }

    /// Scrolls, and keeps the cursor in sight.
    pub fn set_top(&mut self, top: usize) {
        self.top = top.min(self.len.saturating_sub(1));
        self.cursor = self
            .cursor
            .min(self.visible().end.saturating_sub(1))
            .max(self.top);
    }

    /// Brings a row to the top, with the cursor on it.
    pub fn lead_with(&mut self, row: usize) {
        self.cursor = row;
        self.set_top(row);
    }

    /// Puts the cursor on a row, and scrolls only as far as that needs.
    pub fn point_at(&mut self, row: usize) {
        self.cursor = row.min(self.len.saturating_sub(1));
        self.set_top(
            self.top
                .min(self.cursor)
                .max((self.cursor + 1).saturating_sub(self.height)),
        );
    }

    /// Carries out UP, DOWN, TOP or BOTTOM. `end_mark` leaves room for a line after the last row.
    pub fn scroll(&mut self, action: Action, amount: Amount, cursor_in_data: bool, end_mark: bool) {
        let amount = if matches!(action, Action::Top | Action::Bottom) {
            Amount::Max
        } else {
            amount
        };
        let last_page = (self.len + usize::from(end_mark)).saturating_sub(self.height);
        let to_edge = |rows: usize| if cursor_in_data { rows } else { 0 };
        if matches!(action, Action::Up | Action::Top) {
            let below = (self.top + self.height - 1).saturating_sub(self.cursor);
            self.set_top(
                self.top
                    .saturating_sub(amount.distance(self.height, to_edge(below))),
            );
        } else {
            let wanted = self
                .top
                .saturating_add(amount.distance(self.height, to_edge(self.cursor - self.top)));
            self.set_top(if wanted >= self.len || !end_mark {
                wanted.min(last_page).max(self.top)
            } else {
                wanted
            });
        }
        if amount == Amount::Max {
            self.point_at(
                if self.top == 0 && matches!(action, Action::Up | Action::Top) {
                    0
                } else {
                    usize::MAX
                },
            );
        }
    }
}
