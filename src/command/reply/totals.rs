//! The sums of a list's size columns.

use rayon::prelude::*;
use serde::ser::{Serialize, SerializeMap, Serializer};

use super::cell::Cell;
use super::measure::Measure;
use super::rows::RowKind;
use super::table::Table;
use crate::progress::Progress;

/// The key under which rows of unknown size are counted. A row that stands for several data sets
/// has a column of this name, with its own count.
const UNKNOWN_KEY: &str = "unknown";

/// How many rows a thread takes at a time, and so how soon it notices that it is cancelled.
const BATCH: usize = 8192;

#[derive(Debug, Clone)]
pub struct Totals {
    kind: &'static RowKind,
    /// How many rows there are.
    pub count: usize,
    pub sums: Vec<Sum>,
}

/// The total of one column.
#[derive(Debug, Clone, Copy, Default)]
pub struct Sum {
    pub column: usize,
    total: i64,
    /// The same in bytes, for a column of tracks.
    bytes: i64,
    /// The value that is furthest from zero, without its sign.
    pub largest: i64,
    known_rows: usize,
    unknown_rows: usize,
}

impl Sum {
    /// The sum of the values that are known. It is itself unknown if none is.
    pub fn total(&self) -> Cell {
        self.unless_unknown(self.total)
    }

    pub fn bytes(&self) -> Cell {
        self.unless_unknown(self.bytes)
    }

    fn unless_unknown(&self, figure: i64) -> Cell {
        if self.known_rows == 0 && self.unknown_rows > 0 {
            return Cell::Unknown;
        }
        Cell::Number(figure)
    }

    fn add_row(&mut self, table: &Table, row: usize) {
        match table.cell(row, self.column) {
            Cell::Number(value) => {
                let is_tracks = table.kind.columns[self.column].measure == Measure::Tracks;
                let track_bytes = if is_tracks {
                    table.geometry(row).largest_block
                } else {
                    0
                };
                self.merge(&Self {
                    total: value,
                    bytes: value.saturating_mul(track_bytes.into()),
                    largest: value.saturating_abs(),
                    known_rows: 1,
                    ..Self::default()
                });
            }
            Cell::Unknown => self.unknown_rows += 1,
            _ => {}
        }
    }

    fn merge(&mut self, other: &Self) {
        self.total = self.total.saturating_add(other.total);
        self.bytes = self.bytes.saturating_add(other.bytes);
        self.largest = self.largest.max(other.largest);
        self.known_rows += other.known_rows;
        self.unknown_rows += other.unknown_rows;
    }
}

impl Totals {
    /// The totals of all rows, those that a limit has left out included.
    pub fn of(table: &Table) -> Self {
        let whole = table.unlimited();
        Self::of_rows(&whole, whole.len(), Some, &Progress::default())
    }

    /// The totals of the rows that `row_at` gives for the positions up to `positions`.
    pub fn of_rows(
        table: &Table,
        positions: usize,
        row_at: impl Fn(usize) -> Option<usize> + Sync,
        progress: &Progress,
    ) -> Self {
        let starts = (0..positions).into_par_iter().step_by(BATCH);
        let batches = starts.map(|start| {
            let mut totals = Self::empty(table.kind);
            if !progress.is_cancelled() {
                for row in (start..positions.min(start + BATCH)).filter_map(&row_at) {
                    totals.add_row(table, row);
                }
            }
            totals
        });
        batches.reduce(|| Self::empty(table.kind), Self::merged)
    }

    fn empty(kind: &'static RowKind) -> Self {
        let mut sums = Vec::new();
        for (column, declared) in kind.columns.iter().enumerate() {
            if declared.measure.adds_up() {
                sums.push(Sum {
                    column,
                    ..Sum::default()
                });
            }
        }
        Self {
            kind,
            count: 0,
            sums,
        }
    }

    fn add_row(&mut self, table: &Table, row: usize) {
        self.count += 1;
        for sum in &mut self.sums {
            sum.add_row(table, row);
        }
    }

    fn merged(mut self, other: Self) -> Self {
        self.count += other.count;
        for (sum, other_sum) in self.sums.iter_mut().zip(&other.sums) {
            sum.merge(other_sum);
        }
        self
    }

    pub fn sum_of(&self, column: usize) -> Option<&Sum> {
        self.sums.iter().find(|sum| sum.column == column)
    }

    /// How many sizes are missing from the totals, since they are not known. `None` for a list
    /// without sizes.
    pub fn unknown_sizes(&self) -> Option<usize> {
        if let Some(column) = self.kind.position(UNKNOWN_KEY) {
            return usize::try_from(self.sum_of(column)?.total).ok();
        }
        let is_size = |sum: &&Sum| self.kind.columns[sum.column].measure.size_unit().is_some();
        Some(self.sums.iter().find(is_size)?.unknown_rows)
    }
}

impl Serialize for Totals {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("count", &self.count)?;
        for sum in &self.sums {
            let key = self.kind.columns[sum.column].key;
            if key != UNKNOWN_KEY {
                object.serialize_entry(key, &sum.total())?;
            }
        }
        if let Some(unknown) = self.unknown_sizes() {
            object.serialize_entry(UNKNOWN_KEY, &unknown)?;
        }
        object.end()
    }
}
