//! The operands of SORT.

use super::columns::PlacedColumn;
use crate::command::{Cell, RowKind, SortKey, Table};
use crate::tui::error::PanelError;

/// How many rows are looked at to tell whether a column holds dates.
const SAMPLED_ROWS: usize = 200;

/// A name by which SORT knows a column.
struct SortName {
    name: String,
    column: usize,
}

/// The columns that a list can be sorted by.
pub struct SortFields<'a> {
    kind: &'a RowKind,
    table: Option<&'a Table>,
    /// The headings on show come first, so that they win.
    names: Vec<SortName>,
}

impl<'a> SortFields<'a> {
    pub fn new(kind: &'a RowKind, shown: &[PlacedColumn], table: Option<&'a Table>) -> Self {
        let mut names = Vec::new();
        for placed in shown {
            if let Some(column) = placed.index {
                let name = normalised(&placed.heading);
                names.push(SortName { name, column });
            }
        }
        for (column, declared) in kind.columns.iter().enumerate() {
            for name in [normalised(declared.key), normalised(declared.heading)] {
                names.push(SortName { name, column });
            }
        }
        // Just after a change of view, the columns on show may be those of other rows.
        names.retain(|name| name.column < kind.columns.len());
        Self { kind, table, names }
    }

    /// Reads `column [A|D] ...`.
    pub fn parse(&self, operands: &str) -> Result<Vec<SortKey>, PanelError> {
        let mut keys: Vec<SortKey> = Vec::new();
        for word in operands.split_whitespace().map(normalised) {
            if let Some(key) = keys.last_mut()
                && (word == "A" || word == "D")
            {
                key.descending = word == "D";
                continue;
            }
            let column = self.column_named(&word)?;
            // Unless A or D follows, the largest numbers and the latest dates come first.
            let descending = self.kind.columns[column].is_number() || self.holds_dates(column);
            keys.push(SortKey { column, descending });
        }
        Ok(keys)
    }

    /// A column goes by its key, its heading, or the start of either.
    fn column_named(&self, word: &str) -> Result<usize, PanelError> {
        let exact = self.names.iter().find(|known| known.name == word);
        let begun = self.names.iter().find(|known| known.name.starts_with(word));
        if let Some(found) = exact.or(begun) {
            return Ok(found.column);
        }
        let keys: Vec<&str> = self.kind.columns.iter().map(|column| column.key).collect();
        let detail = format!("{word} is not one of {}", keys.join(", ").to_uppercase());
        Err(PanelError::new("Invalid sort field", detail))
    }

    fn holds_dates(&self, column: usize) -> bool {
        let Some(table) = self.table else {
            return false;
        };
        let mut rows = 0..table.len().min(SAMPLED_ROWS);
        rows.any(|row| matches!(table.cell(row, column), Cell::Date(_)))
    }
}

fn normalised(name: &str) -> String {
    name.replace([' ', '_', '.'], "").to_uppercase()
}
