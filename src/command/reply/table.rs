//! A list whose cells are made only when they are asked for.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::cell::Cell;
use super::rows::{Links, Row, RowKind};

/// Rows by position. Nothing is worked out until it is asked for, so a frame costs only the rows
/// on it.
pub trait Source: Send + Sync {
    fn len(&self) -> usize;
    fn cell(&self, row: usize, column: usize) -> Cell;
    fn links(&self, row: usize) -> Links;
    fn label(&self, row: usize) -> Cow<'_, str>;

    /// Whether the first column ascends with no ties, which makes sorting by it free.
    fn is_in_name_order(&self) -> bool {
        false
    }
}

impl<R: Row + Send + Sync> Source for Vec<R> {
    fn len(&self) -> usize {
        self.as_slice().len()
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        self.get(row).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, row: usize) -> Links {
        self.get(row).map(Row::links).unwrap_or_default()
    }

    fn label(&self, row: usize) -> Cow<'_, str> {
        self.get(row).map(Row::label).unwrap_or_default()
    }
}

/// A list, as of the moment when it was made.
#[derive(Clone)]
pub struct Table {
    pub kind: &'static RowKind,
    /// What it is a list of, to follow a panel's title: `Matching PAY`, `in CICSA1`.
    pub subject: String,
    source: Arc<dyn Source>,
}

impl Table {
    pub fn new<R: Row + Send + Sync + 'static>(subject: impl Into<String>, rows: Vec<R>) -> Self {
        Self::from_source(R::KIND, subject, rows)
    }

    pub fn from_source(
        kind: &'static RowKind,
        subject: impl Into<String>,
        source: impl Source + 'static,
    ) -> Self {
        Self {
            kind,
            subject: subject.into(),
            source: Arc::new(source),
        }
    }

    /// A cell by its column's key.
    pub fn get(&self, row: usize, key: &str) -> Option<Cell> {
        Some(self.cell(row, self.kind.position(key)?))
    }

    /// One row as a JSON object.
    pub fn object(&self, row: usize) -> impl Serialize {
        RowObject { table: self, row }
    }
}

struct RowObject<'a> {
    table: &'a Table,
    row: usize,
}

impl Serialize for RowObject<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let columns = self.table.kind.columns;
        let mut object = serializer.serialize_map(Some(columns.len()))?;
        for (index, column) in columns.iter().enumerate() {
            object.serialize_entry(column.key, &self.table.cell(self.row, index))?;
        }
        object.end()
    }
}

impl std::ops::Deref for Table {
    type Target = dyn Source;

    fn deref(&self) -> &Self::Target {
        &*self.source
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.len(), self.kind.name, self.subject)
    }
}

impl Serialize for Table {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((0..self.len()).map(|row| self.object(row)))
    }
}
