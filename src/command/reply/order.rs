//! Sorting and filtering a whole list. Both give positions, and leave the list as it is.

use std::cmp::Ordering;

use compact_str::CompactStringExt;
use rayon::prelude::*;

use super::{Cell, Table};
use crate::progress::Progress;
use crate::{ebcdic, fuzzy};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SortKey {
    pub column: usize,
    pub descending: bool,
}

/// The characters of a text that fit in its rank, beside the mark for a longer one.
const RANKED: usize = 11;

/// A number that orders as the cell does, so that most comparisons need not make the cell again.
/// It is odd where text was too long to be ranked whole, and `None` where there is no value.
fn rank(cell: &Cell) -> Option<u128> {
    let of_text = |text: &str| {
        let head = text.bytes().take(RANKED).fold(0, |rank, byte| {
            (rank << 8) | u128::from(ebcdic::from_latin1(byte))
        });
        (head << (8 * (1 + RANKED.saturating_sub(text.len())))) | u128::from(text.len() > RANKED)
    };
    Some(match cell {
        Cell::Unknown | Cell::Blank => return None,
        Cell::Text(text) | Cell::Alert(text) | Cell::Command(text) => of_text(text),
        Cell::List(items) => of_text(&items.iter().join_compact(" ")),
        Cell::Number(number) => u128::from(number.abs_diff(i64::MIN)) << 1,
        Cell::Flag(flag) => u128::from(*flag) << 1,
        Cell::Date(date) => u128::from(date.ordinal()) << 1,
    })
}

impl SortKey {
    /// Orders two cells. Those without a value come last in either direction.
    pub fn compare(self, a: &Cell, b: &Cell) -> Ordering {
        let whole = |cell: &Cell| ebcdic::encode(&cell.to_string());
        match (rank(a), rank(b)) {
            (Some(x), Some(y)) => {
                let order = if x == y && x & 1 == 1 {
                    whole(a).cmp(&whole(b))
                } else {
                    x.cmp(&y)
                };
                if self.descending {
                    order.reverse()
                } else {
                    order
                }
            }
            (x, y) => y.is_some().cmp(&x.is_some()),
        }
    }
}

impl Table {
    /// The positions of all rows in the order of some columns. Rows that tie keep the list's own order.
    pub fn sorted(&self, keys: &[SortKey]) -> Vec<u32> {
        let mut rows: Vec<u32> = (0..self.len() as u32).collect();
        for &key in keys.iter().rev() {
            rows = self.sorted_by(key, &rows);
        }
        rows
    }

    fn sorted_by(&self, key: SortKey, rows: &[u32]) -> Vec<u32> {
        const MISSING: u128 = u128::MAX >> 32;
        let cell = |place: u32| self.cell(rows[place as usize] as usize, key.column);
        if key.column == 0 && self.is_in_name_order() && rows.is_sorted() {
            return if key.descending {
                rows.iter().rev().copied().collect()
            } else {
                rows.to_vec()
            };
        }
        // The rank goes above the row's place, so that one comparison of numbers settles both.
        let directed = |rank: u128| {
            if key.descending {
                (MISSING - 1).saturating_sub(rank)
            } else {
                rank
            }
        };
        let packed =
            |place: u32| (rank(&cell(place)).map_or(MISSING, directed) << 32) | u128::from(place);
        let mut ranked: Vec<u128> = (0..rows.len() as u32).into_par_iter().map(packed).collect();
        ranked.par_sort_unstable();
        ranked
            .par_chunk_by_mut(|a, b| a >> 32 == b >> 32)
            .filter(|tied| tied.len() > 1)
            .for_each(|tied| {
                if rank(&cell(tied[0] as u32)).is_some_and(|rank| rank & 1 == 1) {
                    tied.par_sort_by_cached_key(|&packed| {
                        let text = ebcdic::encode(&cell(packed as u32).to_string());
                        if key.descending {
                            text.iter().map(|byte| !byte).chain([0xFF]).collect()
                        } else {
                            text
                        }
                    });
                }
            });
        ranked
            .par_iter()
            .map(|&packed| rows[packed as u32 as usize])
            .collect()
    }

    /// The positions of the rows whose label matches a fuzzy query, best first.
    pub fn fuzzy(&self, query: &str, progress: &Progress) -> Vec<u32> {
        fuzzy::Query::new(query).rank(self.len(), |row| self.label(row), progress)
    }
}
