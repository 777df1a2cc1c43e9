//! Looking for text in the columns on show, and not only in a row's name.

use std::sync::OnceLock;

use compact_str::{CompactString, ToCompactString};
use foldhash::HashSet;
use rayon::prelude::*;

use crate::command::{Cell, Measure, Table};
use crate::wording::grouped;

/// The position of the name in every kind of row.
pub const NAME_COLUMN: usize = 0;

/// A column with more different values than this is searched row by row.
const MOST_VALUES: usize = 50_000;

/// How many rows a thread takes at a time.
const BATCH: usize = 65_536;

/// A list, with what has been learned of its columns' values. A filter is applied after every key,
/// and most columns of a long list have so few values that these can rule the column out.
#[derive(Debug)]
pub struct RowText {
    pub table: Table,
    values_by_column: Vec<OnceLock<Option<HashSet<CompactString>>>>,
}

impl RowText {
    pub fn new(table: Table) -> Self {
        let values_by_column = table.kind.columns.iter().map(|_| OnceLock::new()).collect();
        Self {
            table,
            values_by_column,
        }
    }

    /// Those of some columns, but for the name, in which a row may hold a word.
    pub fn columns_that_may_hold(&self, columns: &[usize], word: &str) -> Vec<usize> {
        let mut columns = searchable(&self.table, columns, word);
        columns.retain(|&column| {
            if is_numeric(&self.table, column) {
                return true;
            }
            match self.values(column) {
                Some(values) => values.iter().any(|value| contains(value, word)),
                None => true,
            }
        });
        columns
    }

    /// Does beforehand the work that the first search of some columns would.
    pub fn learn_values(&self, columns: &[usize]) {
        for column in searchable(&self.table, columns, "") {
            self.values(column);
        }
    }

    /// `None` if there are too many.
    fn values(&self, column: usize) -> Option<&HashSet<CompactString>> {
        let values = self.values_by_column[column].get_or_init(|| self.gather_values(column));
        values.as_ref()
    }

    fn gather_values(&self, column: usize) -> Option<HashSet<CompactString>> {
        let count = self.table.len();
        let batches = (0..count).into_par_iter().step_by(BATCH).map(|start| {
            let cells = (start..count.min(start + BATCH)).map(|row| self.table.cell(row, column));
            Some(cells.map(text_of).collect())
        });
        batches.try_reduce(HashSet::default, |mut values, more| {
            values.extend(more);
            (values.len() <= MOST_VALUES).then_some(values)
        })
    }
}

fn text_of(cell: Cell) -> CompactString {
    match cell {
        Cell::Text(text) | Cell::Alert(text) | Cell::Command(text) => text,
        Cell::Blank => CompactString::default(),
        other => other.to_compact_string(),
    }
}

fn is_numeric(table: &Table, column: usize) -> bool {
    let declared = &table.kind.columns[column];
    declared.is_number() || declared.measure == Measure::Date
}

/// Those of some columns that are worth searching for a text beside a row's name.
pub fn searchable(table: &Table, columns: &[usize], text: &str) -> Vec<usize> {
    let has_digit = text.contains(|character: char| character.is_ascii_digit());
    let mut columns = columns.to_vec();
    columns.retain(|&column| column < table.kind.columns.len());
    columns.retain(|&column| column != NAME_COLUMN && (has_digit || !is_numeric(table, column)));
    columns
}

/// Whether any of a row's cells in some columns passes a test of its text. A number is tried with
/// and without its commas.
pub fn any_cell(table: &Table, row: usize, columns: &[usize], test: impl Fn(&str) -> bool) -> bool {
    columns.iter().any(|&column| {
        match table.kind.columns[column].readable(table.cell(row, column)) {
            Cell::Number(number) => test(&number.to_compact_string()) || test(&grouped(number)),
            cell => test(&text_of(cell)),
        }
    })
}

/// Whether a text holds a word, in any case.
pub fn contains(text: &str, word: &str) -> bool {
    let mut runs = text.as_bytes().windows(word.len().max(1));
    runs.any(|run| run.eq_ignore_ascii_case(word.as_bytes()))
}
