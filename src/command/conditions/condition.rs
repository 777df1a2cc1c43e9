//! Terms that have been read, and the rows that meet them.

use std::sync::Arc;

use rayon::prelude::*;

use super::comparison::{Comparison, TableRow, Values};
use crate::command::reply::{Row, Table};
use crate::fuzzy::Query;
use crate::progress::Progress;

#[derive(Clone)]
pub enum Condition {
    Comparison(Comparison),
    /// A fuzzy word in a list's filter.
    Word(Arc<Query>),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

impl Condition {
    pub fn is_met_by(&self, row: &impl Row) -> bool {
        self.holds(row)
    }

    pub fn is_met_in(&self, table: &Table, row: usize) -> bool {
        self.holds(&TableRow { table, row })
    }

    /// The positions of the rows that meet it, in the list's order.
    pub fn rows_in(&self, table: &Table, progress: &Progress) -> Vec<u32> {
        let rows = (0..table.len() as u32).into_par_iter();
        rows.filter(|&row| !progress.is_cancelled() && self.is_met_in(table, row as usize))
            .collect()
    }

    fn holds(&self, row: &impl Values) -> bool {
        match self {
            Self::Comparison(comparison) => comparison.holds(row),
            Self::Word(query) => query.is_within(&row.name()),
            Self::Not(inner) => !inner.holds(row),
            Self::All(parts) => parts.iter().all(|part| part.holds(row)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(row)),
        }
    }

    /// The columns that it looks at.
    pub fn columns(&self) -> Vec<usize> {
        match self {
            Self::Comparison(comparison) => vec![comparison.column],
            Self::Word(_) => Vec::new(),
            Self::Not(inner) => inner.columns(),
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::columns).collect(),
        }
    }
}
