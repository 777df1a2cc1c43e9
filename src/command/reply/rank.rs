//! Numbers that order as cells do. A million of them sort far faster than the cells would.

use compact_str::CompactStringExt;

use super::cell::Cell;
use crate::ebcdic;

/// How many bytes of a text its rank holds. With one more byte, which says whether the text goes
/// on, and with `PLACE_BITS`, they fill the 128 bits of a `RankedRow`.
const RANKED_BYTES: usize = 11;
/// The low bits of a `RankedRow`, which hold the place of the row before the sort.
const PLACE_BITS: u32 = 32;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank(u128);

impl Rank {
    /// Comes after the rank of every value, reversed or not.
    pub const LAST: Self = Self(u128::MAX >> PLACE_BITS);

    /// `None` for a cell without a value.
    pub fn of(cell: &Cell) -> Option<Self> {
        let rank = match cell {
            Cell::Unknown | Cell::Blank => return None,
            Cell::Text(text) | Cell::Alert(text) | Cell::Command(text) => Self::of_text(text),
            Cell::List(items) => Self::of_text(&items.iter().join_compact(" ")),
            // Counted from the least number, so that negative ones come first.
            Cell::Number(number) => Self(number.abs_diff(i64::MIN).into()),
            Cell::Flag(flag) => Self((*flag).into()),
            Cell::Date(date) => Self(date.ordinal().into()),
        };
        Some(rank)
    }

    /// The first bytes in EBCDIC, padded with zeros, as the digits of a big-endian number.
    fn of_text(text: &str) -> Self {
        let mut bytes = text.bytes();
        let mut rank = 0;
        for _ in 0..RANKED_BYTES {
            let code = bytes.next().map_or(0, ebcdic::from_latin1);
            rank = (rank << u8::BITS) | u128::from(code);
        }
        let goes_on = bytes.next().is_some();
        Self((rank << u8::BITS) | u128::from(goes_on))
    }

    /// Whether a cell has more text than its rank holds, so that others of that rank may differ.
    pub fn is_partial_for(cell: &Cell) -> bool {
        match cell {
            Cell::Text(text) | Cell::Alert(text) | Cell::Command(text) => text.len() > RANKED_BYTES,
            Cell::List(items) => items.iter().join_compact(" ").len() > RANKED_BYTES,
            _ => false,
        }
    }

    /// Its rank in a descending order.
    pub fn reversed(self) -> Self {
        let highest_for_a_value = Self::LAST.0 - 1;
        Self(highest_for_a_value.saturating_sub(self.0))
    }
}

/// A rank and the place of its row in one number, so that one comparison orders by both.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RankedRow(u128);

impl RankedRow {
    pub fn new(rank: Rank, place: usize) -> Self {
        Self((rank.0 << PLACE_BITS) | place as u128)
    }

    pub fn rank(self) -> Rank {
        Rank(self.0 >> PLACE_BITS)
    }

    pub fn place(self) -> usize {
        let place_mask = (1 << PLACE_BITS) - 1;
        (self.0 & place_mask) as usize
    }
}
