//! ISPF's scroll commands and their amounts.

use std::fmt;
use std::str::FromStr;

use super::error::PanelError;

/// The length of the longest name of an amount, and so the width of the scroll field.
pub const AMOUNT_WIDTH: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scroll {
    Up(Amount),
    Down(Amount),
    Top,
    Bottom,
}

impl Scroll {
    /// The same scroll on a panel that has no scroll field, and always moves by a page.
    pub fn by_page(self) -> Self {
        match self {
            Self::Up(_) => Self::Up(Amount::Page),
            Self::Down(_) => Self::Down(Amount::Page),
            Self::Top | Self::Bottom => self,
        }
    }
}

/// The direction of LEFT or RIGHT.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Amount {
    Page,
    Half,
    /// A page less one row.
    Data,
    /// As far as brings the cursor's row to the edge.
    Cursor,
    Max,
    Rows(usize),
}

impl Amount {
    /// How far it moves in a window of `size`. There is no cursor to go by here, so CSR is a page.
    pub fn distance(self, size: usize) -> usize {
        match self {
            Self::Page | Self::Cursor => size,
            Self::Half => size.div_ceil(2),
            Self::Data => size.saturating_sub(1).max(1),
            Self::Max => usize::MAX,
            Self::Rows(rows) => rows,
        }
    }

    /// The first letter decides, so that H typed over CSR is HALF.
    fn named(text: &str) -> Option<Self> {
        if text.len() > AMOUNT_WIDTH {
            return None;
        }
        match text.chars().next()?.to_ascii_uppercase() {
            'P' => Some(Self::Page),
            'H' => Some(Self::Half),
            'D' => Some(Self::Data),
            'C' => Some(Self::Cursor),
            'M' => Some(Self::Max),
            _ => None,
        }
    }
}

impl FromStr for Amount {
    type Err = PanelError;

    fn from_str(text: &str) -> Result<Self, PanelError> {
        let text = text.trim();
        if let Some(amount) = Self::named(text) {
            return Ok(amount);
        }
        // A number that is typed over a name leaves the rest of the name behind it, as in 5SR.
        let is_leftover = |character: char| character.is_ascii_alphabetic() || character == ' ';
        match text.trim_end_matches(is_leftover).parse() {
            Ok(rows) => Ok(Self::Rows(rows)),
            Err(_) => Err(PanelError::new(
                "Invalid scroll amount",
                format!("{text} is not PAGE, HALF, DATA, CSR, MAX or a number"),
            )),
        }
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Page => formatter.pad("PAGE"),
            Self::Half => formatter.pad("HALF"),
            Self::Data => formatter.pad("DATA"),
            Self::Cursor => formatter.pad("CSR"),
            Self::Max => formatter.pad("MAX"),
            Self::Rows(rows) => rows.fmt(formatter),
        }
    }
}
