//! What the user has asked of a list: its order, its filter, and which rows are hidden.

use std::hash::BuildHasher;
use std::sync::Arc;

use foldhash::HashSet;
use foldhash::quality::FixedState;

use crate::command::{SortKey, Table};
use crate::tui::panels::search::Search;

#[derive(Debug, Clone, Default)]
pub struct Criteria {
    pub sort: Vec<SortKey>,
    pub filter: String,
    /// Rules are kept, and not the rows that they hide, so that they outlast a change. The last
    /// rule that applies to a row decides.
    pub rules: Vec<Rule>,
    /// The column whose values become columns.
    pub across: Option<usize>,
}

/// What tells a row from the others, and stays the same when the list is built again.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RowId(u64);

impl RowId {
    pub fn of(table: &Table, row: usize) -> Self {
        let identity = (table.links(row), table.label(row));
        Self(FixedState::default().hash_one(identity))
    }
}

#[derive(Debug, Clone)]
pub enum Rule {
    Hide(RowSet),
    Show(RowSet),
}

impl Rule {
    pub fn applies_to(&self, table: &Table, row: usize) -> bool {
        let (Self::Hide(rows) | Self::Show(rows)) = self;
        rows.contains(table, row)
    }
}

#[derive(Debug, Clone)]
pub enum RowSet {
    All,
    /// The rows whose label holds some text.
    WithLabel(Search),
    /// The rows that hold some text in a column.
    WithValue {
        search: Search,
        column: usize,
    },
    Listed(Arc<HashSet<RowId>>),
}

impl RowSet {
    fn contains(&self, table: &Table, row: usize) -> bool {
        match self {
            Self::All => true,
            Self::WithLabel(search) => search.is_in(&table.label(row)),
            Self::WithValue { search, column } => {
                search.is_in(&table.cell(row, *column).to_string())
            }
            Self::Listed(rows) => rows.contains(&RowId::of(table, row)),
        }
    }
}
