//! Sorting and filtering a whole list. Both give positions, and leave the list as it is.

use std::cmp::Ordering;

use rayon::prelude::*;

use super::cell::Cell;
use super::rank::{Rank, RankedRow};
use super::table::Table;
use crate::progress::Progress;
use crate::{ebcdic, fuzzy};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SortKey {
    pub column: usize,
    pub descending: bool,
}

impl SortKey {
    /// Orders two cells. Those without a value come last in either direction.
    pub fn compare(self, first: &Cell, second: &Cell) -> Ordering {
        let order = self.rank(first).cmp(&self.rank(second));
        if order.is_eq() && Rank::is_partial_for(first) {
            return self.whole_text(first).cmp(&self.whole_text(second));
        }
        order
    }

    fn rank(self, cell: &Cell) -> Rank {
        match Rank::of(cell) {
            Some(rank) if self.descending => rank.reversed(),
            Some(rank) => rank,
            None => Rank::LAST,
        }
    }

    /// Bytes that order as the whole text of a cell does, in this direction.
    fn whole_text(self, cell: &Cell) -> Vec<u8> {
        let mut bytes = ebcdic::encode(&cell.to_string());
        if self.descending {
            for byte in &mut bytes {
                *byte = !*byte;
            }
            // In descending order `AB` comes after `ABC`, so its end must outrank the `C`.
            bytes.push(u8::MAX);
        }
        bytes
    }
}

impl Table {
    /// The positions of all rows in the order of some columns. Rows that tie keep the list's own
    /// order.
    pub fn sorted(&self, keys: &[SortKey]) -> Vec<u32> {
        let mut rows: Vec<u32> = (0..self.len() as u32).collect();
        // Each pass is stable, so the key that is sorted by last counts most.
        for &key in keys.iter().rev() {
            let is_name_column = key.column == 0;
            let already_ascends = is_name_column && self.is_in_name_order() && rows.is_sorted();
            if already_ascends {
                // The names have no ties, so reversing them is a stable sort too.
                if key.descending {
                    rows.reverse();
                }
            } else {
                rows = self.sorted_by(key, &rows);
            }
        }
        rows
    }

    /// A stable sort by one key. For speed it sorts by rank, and compares whole texts only where
    /// the ranks tie. A `place` is an index into `rows`.
    fn sorted_by(&self, key: SortKey, rows: &[u32]) -> Vec<u32> {
        let cell_at = |place: usize| self.cell(rows[place] as usize, key.column);
        let places = (0..rows.len()).into_par_iter();
        let mut ranked: Vec<RankedRow> = places
            .map(|place| RankedRow::new(key.rank(&cell_at(place)), place))
            .collect();
        ranked.par_sort_unstable();

        let ties = ranked.par_chunk_by_mut(|first, second| first.rank() == second.rank());
        ties.for_each(|tied| {
            if tied.len() > 1 && Rank::is_partial_for(&cell_at(tied[0].place())) {
                tied.par_sort_by_cached_key(|row| key.whole_text(&cell_at(row.place())));
            }
        });
        ranked.par_iter().map(|row| rows[row.place()]).collect()
    }

    /// The positions of the rows whose label matches a fuzzy query, best first.
    pub fn fuzzy(&self, query: &str, progress: &Progress) -> Vec<u32> {
        fuzzy::Query::new(query).rank(self.len(), |row| self.label(row), progress)
    }
}
