//! The totals of the rows on show, which follow the filter and the hidden rows.

use std::sync::Arc;
use std::time::Duration;

use super::arrangement::Arrangement;
use crate::command::{Cell, Measure, RowKind, Totals};
use crate::tui::panels::cells::{heading_in, shows_tracks_as_bytes};
use crate::tui::shared::Units;
use crate::tui::task::{Activity, Task};
use crate::wording::{grouped, in_bytes};

#[derive(Default)]
pub struct ListTotals {
    /// Those of the arrangement before stay until the new ones have been added up.
    latest: Option<Totals>,
    is_up_to_date: bool,
    adding_up: Task<Totals>,
}

impl ListTotals {
    pub fn outdate(&mut self) {
        self.is_up_to_date = false;
    }

    /// Starts to add the rows up, unless that has been done or they have no sizes.
    pub fn follow(&mut self, list: &Arc<Arrangement>) {
        let mut columns = list.table.kind.columns.iter();
        if self.is_up_to_date || !columns.any(|column| column.measure.adds_up()) {
            return;
        }
        self.is_up_to_date = true;
        let list = Arc::clone(list);
        self.adding_up.start(move |progress| {
            Totals::of_rows(
                &list.table,
                list.line_count(),
                |line| list.row_on(line),
                progress,
            )
        });
    }

    pub fn poll(&mut self, wait: Duration) -> Activity {
        if let Some(totals) = self.adding_up.poll(wait) {
            self.latest = Some(totals);
        }
        self.adding_up.background_activity()
    }

    /// The value that fills the bar of a column.
    pub fn largest(&self, column: usize) -> Option<u64> {
        Some(self.latest.as_ref()?.sum_of(column)?.largest.unsigned_abs())
    }

    /// The totals of some columns in words, such as `1,500 tracks`, and then how many sizes they
    /// lack.
    pub fn phrases(&self, kind: &RowKind, columns: &[usize], units: Units) -> Vec<String> {
        let Some(totals) = self.latest.as_ref().filter(|totals| totals.count > 0) else {
            return Vec::new();
        };
        let mut phrases = Vec::new();
        for sum in columns.iter().filter_map(|&column| totals.sum_of(column)) {
            let column = &kind.columns[sum.column];
            let as_bytes = shows_tracks_as_bytes(column, units);
            let total = if as_bytes { sum.bytes() } else { sum.total() };
            let figure = match total {
                Cell::Number(bytes) if as_bytes || column.measure == Measure::Bytes => {
                    in_bytes(bytes)
                }
                Cell::Number(number) => grouped(number),
                _ => continue,
            };
            let heading = heading_in(units, column, column.heading);
            // A figure in bytes has its own unit, and needs no word to say that it is a size.
            let phrase = match heading.as_str() {
                "Size" if column.measure != Measure::Count => figure,
                "Size" => format!("{figure} lines in all"),
                _ => format!("{figure} {}", heading.to_lowercase()),
            };
            if !phrases.contains(&phrase) {
                phrases.push(phrase);
            }
        }
        if let Some(unknown @ 1..) = totals.unknown_sizes()
            && !columns.is_empty()
        {
            phrases.push(format!("{} of unknown size", grouped(unknown as i64)));
        }
        phrases
    }
}
