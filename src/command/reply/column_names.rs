//! The names by which people ask for a column: its key or its heading.

use super::measure::Measure;
use super::order::SortKey;
use super::rows::RowKind;
use crate::diagnostic::closest;

/// The columns of one kind of row, by name. Case, blanks, periods and underscores do not count.
pub struct ColumnNames {
    pub kind: &'static RowKind,
    /// The first that fits wins.
    names: Vec<ColumnName>,
}

struct ColumnName {
    name: String,
    column: usize,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum ColumnError {
    #[error("`{typed}` is not a column; did you mean {nearest}?")]
    Misspelled {
        typed: String,
        nearest: &'static str,
    },
    #[error("`{typed}` is not a column; use one of {}", .keys.join(", "))]
    Unknown {
        typed: String,
        keys: Vec<&'static str>,
    },
    #[error("`{typed}` could be {}; type more of it", .keys.join(" or "))]
    Ambiguous {
        typed: String,
        keys: Vec<&'static str>,
    },
}

impl ColumnNames {
    pub fn new(kind: &'static RowKind) -> Self {
        let mut names = Vec::new();
        // All keys come before all headings, since one column's heading may be another's key.
        for (column, declared) in kind.columns.iter().enumerate() {
            names.push(ColumnName::new(declared.key, column));
        }
        for (column, declared) in kind.columns.iter().enumerate() {
            names.push(ColumnName::new(declared.heading, column));
        }
        Self { kind, names }
    }

    /// Adds the headings under which a panel shows some columns, which come before all other names.
    pub fn with_headings<'a>(mut self, shown: impl Iterator<Item = (&'a str, usize)>) -> Self {
        let headings = shown.map(|(heading, column)| ColumnName::new(heading, column));
        self.names.splice(0..0, headings);
        // Just after a change of view, the columns on show may be those of other rows.
        self.names
            .retain(|name| name.column < self.kind.columns.len());
        self
    }

    /// The column that has a name, or else the only one whose name starts so.
    pub fn column(&self, typed: &str) -> Result<usize, ColumnError> {
        match self.candidates(typed)[..] {
            [only] => Ok(only),
            [] => Err(self.unknown(typed)),
            ref several => Err(ColumnError::Ambiguous {
                typed: typed.to_owned(),
                keys: several
                    .iter()
                    .map(|&column| self.kind.columns[column].key)
                    .collect(),
            }),
        }
    }

    /// Reads `column [A|D] ...`. The start of a name stands for the first column that has it.
    pub fn sort_keys<'a>(
        &self,
        words: impl Iterator<Item = &'a str>,
    ) -> Result<Vec<SortKey>, ColumnError> {
        let mut keys: Vec<SortKey> = Vec::new();
        for word in words {
            let is_descending = word.eq_ignore_ascii_case("D");
            if let Some(key) = keys.last_mut()
                && (is_descending || word.eq_ignore_ascii_case("A"))
            {
                key.descending = is_descending;
                continue;
            }
            let first_candidate = self.candidates(word).first().copied();
            let column = first_candidate.ok_or_else(|| self.unknown(word))?;
            // Unless A or D follows, the largest numbers and the latest dates come first.
            let declared = &self.kind.columns[column];
            let descending = declared.is_number() || declared.measure == Measure::Date;
            keys.push(SortKey { column, descending });
        }
        Ok(keys)
    }

    /// The column of just that name, or else all those whose names start so.
    fn candidates(&self, typed: &str) -> Vec<usize> {
        let wanted = normalized(typed);
        if let Some(exact) = self.names.iter().find(|known| known.name == wanted) {
            return vec![exact.column];
        }
        let mut columns = Vec::new();
        for known in &self.names {
            let starts_so = !wanted.is_empty() && known.name.starts_with(&wanted);
            if starts_so && !columns.contains(&known.column) {
                columns.push(known.column);
            }
        }
        columns
    }

    fn unknown(&self, typed: &str) -> ColumnError {
        let names = self.names.iter().map(|known| known.name.as_str());
        let nearest_name = closest(&normalized(typed), names);
        let nearest = self
            .names
            .iter()
            .find(|known| Some(known.name.as_str()) == nearest_name);
        let typed = typed.to_owned();
        match nearest {
            Some(known) => ColumnError::Misspelled {
                typed,
                nearest: self.kind.columns[known.column].key,
            },
            None => ColumnError::Unknown {
                typed,
                keys: self.kind.columns.iter().map(|column| column.key).collect(),
            },
        }
    }
}

impl ColumnName {
    fn new(name: &str, column: usize) -> Self {
        Self {
            name: normalized(name),
            column,
        }
    }
}

fn normalized(name: &str) -> String {
    name.replace([' ', '_', '.'], "").to_uppercase()
}
