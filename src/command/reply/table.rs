//! A list whose cells are made only when they are asked for.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::cell::Cell;
use super::rows::{Links, Row, RowKind};
use crate::model::Geometry;

/// Rows by position. Nothing is worked out until it is asked for, so a frame costs only the rows
/// on it.
pub trait Source: Send + Sync {
    fn len(&self) -> usize;
    fn cell(&self, row: usize, column: usize) -> Cell;
    fn links(&self, row: usize) -> Links;
    fn label(&self, row: usize) -> Cow<'_, str>;

    /// The disk whose tracks and cylinders a row's sizes count.
    fn geometry(&self, _row: usize) -> Geometry {
        Geometry::D3390
    }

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

    fn geometry(&self, row: usize) -> Geometry {
        self.get(row).map_or(Geometry::D3390, Row::geometry)
    }
}

/// A list, as of the moment when it was made.
#[derive(Clone)]
pub struct Table {
    pub kind: &'static RowKind,
    /// What it is a list of, to follow a panel's title: `Matching PAY`, `in CICSA1`.
    pub subject: String,
    /// The columns by which its rows were chosen or ordered, which a reader will want to see.
    pub deciding_columns: Vec<usize>,
    source: Arc<dyn Source>,
    /// All the rows, if a limit has left some out.
    before_limit: Option<Arc<dyn Source>>,
}

/// Some rows of a source, in an order of their own.
struct Selected {
    source: Arc<dyn Source>,
    rows: Vec<u32>,
    is_in_name_order: bool,
}

impl Selected {
    /// A row beyond the end is one beyond the source's end too.
    fn in_source(&self, row: usize) -> usize {
        self.rows.get(row).map_or(usize::MAX, |&row| row as usize)
    }
}

impl Source for Selected {
    fn len(&self) -> usize {
        self.rows.len()
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        self.source.cell(self.in_source(row), column)
    }

    fn links(&self, row: usize) -> Links {
        self.source.links(self.in_source(row))
    }

    fn label(&self, row: usize) -> Cow<'_, str> {
        self.source.label(self.in_source(row))
    }

    fn geometry(&self, row: usize) -> Geometry {
        self.source.geometry(self.in_source(row))
    }

    fn is_in_name_order(&self) -> bool {
        self.is_in_name_order
    }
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
            deciding_columns: Vec::new(),
            source: Arc::new(source),
            before_limit: None,
        }
    }

    /// Some of its rows, in the order given.
    pub fn select(self, rows: Vec<u32>) -> Self {
        let source = Selected {
            is_in_name_order: self.is_in_name_order() && rows.is_sorted(),
            source: self.source,
            rows,
        };
        Self {
            source: Arc::new(source),
            ..self
        }
    }

    /// Its first rows.
    pub fn limited(self, count: u32) -> Self {
        if self.len() <= count as usize {
            return self;
        }
        Self {
            before_limit: Some(Arc::clone(&self.source)),
            ..self.select((0..count).collect())
        }
    }

    /// The list as it would be without a limit.
    pub fn unlimited(&self) -> Self {
        let mut table = self.clone();
        if let Some(source) = table.before_limit.take() {
            table.source = source;
        }
        table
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
