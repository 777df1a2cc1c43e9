//! What the user has asked of a list: its order, its filter, and which rows are hidden.

use std::hash::BuildHasher;
use std::sync::Arc;

use foldhash::HashSet;
use foldhash::quality::FixedState;

use super::row_text::{any_cell, searchable};
use crate::command::{ColumnNames, Condition, Filter, SortKey, Table};
use crate::tui::panels::search::Search;

#[derive(Clone, Default)]
pub struct Criteria {
    pub sort: Vec<SortKey>,
    pub filter: TypedFilter,
    /// Rules are kept, and not the rows that they hide, so that they outlast a change. The last
    /// rule that applies to a row decides.
    pub rules: Vec<Rule>,
    /// The column whose values become columns.
    pub across: Option<usize>,
}

impl Criteria {
    /// The columns by which the rows are chosen or ordered.
    pub fn deciding_columns(&self) -> Vec<usize> {
        let mut columns: Vec<usize> = self.sort.iter().map(|key| key.column).collect();
        columns.extend(
            self.filter
                .read
                .condition
                .iter()
                .flat_map(Condition::columns),
        );
        columns
    }
}

/// What follows the slash, and how it has been read.
#[derive(Clone, Default)]
pub struct TypedFilter {
    pub text: String,
    pub read: Filter,
    /// Why it cannot be read. No row passes then, since all rows would look like an answer.
    pub error: Option<String>,
    /// The columns that were on show, in which its words are looked for too.
    pub columns: Vec<usize>,
}

impl TypedFilter {
    pub fn new(text: &str, names: &ColumnNames, columns: Vec<usize>) -> Self {
        let (read, error) = match Filter::parse(text, names) {
            Ok(read) => (read, None),
            Err(error) => (Filter::default(), Some(error.to_string())),
        };
        Self {
            text: text.to_owned(),
            read,
            error,
            columns,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }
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
    /// Turns round what the rules before it decide.
    Flip,
}

/// The last rule that applies to the row decides.
pub fn is_hidden(table: &Table, row: usize, rules: &[Rule]) -> bool {
    let mut is_flipped = false;
    for rule in rules.iter().rev() {
        match rule {
            Rule::Flip => is_flipped = !is_flipped,
            Rule::Hide(rows) if rows.contains(table, row) => return !is_flipped,
            Rule::Show(rows) if rows.contains(table, row) => return is_flipped,
            Rule::Hide(_) | Rule::Show(_) => {}
        }
    }
    is_flipped
}

#[derive(Debug, Clone)]
pub enum RowSet {
    All,
    /// The rows that hold some text in their name, or in one of some columns.
    WithText {
        search: Search,
        columns: Vec<usize>,
    },
    /// The rows that hold some text in a column.
    WithValue {
        search: Search,
        column: usize,
    },
    Listed(Arc<HashSet<RowId>>),
}

impl RowSet {
    /// The rows that hold some text, where `shown` are the columns on show.
    pub fn with_text(search: Search, table: &Table, shown: &[usize]) -> Self {
        let columns = searchable(table, shown, &search.text);
        Self::WithText { search, columns }
    }

    pub fn contains(&self, table: &Table, row: usize) -> bool {
        match self {
            Self::All => true,
            Self::WithText { search, columns } => {
                search.is_in(&table.label(row))
                    || any_cell(table, row, columns, |text| search.is_in(text))
            }
            Self::WithValue { search, column } => {
                search.is_in(&table.cell(row, *column).to_string())
            }
            Self::Listed(rows) => rows.contains(&RowId::of(table, row)),
        }
    }
}
