//! The command CHANGES.

use std::borrow::Cow;

use rayon::prelude::*;
use smallvec::{SmallVec, smallvec};

use super::rows::{ChangeRow, rows_between_loads, rows_of};
use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Reply, Row, Source, Table, blank};
use crate::engine::baseline;
use crate::engine::differences::{self, Difference, Pair};
use crate::model::{Catalog, Dsname};
use crate::session::Session;

pub const CHANGES: Spec = Spec::new(
    Group::Lists,
    "CHANGES",
    "List what differs from the baseline, before and after: from the state as loaded, or from --baseline.",
    changes,
)
.operands(&[WHERE, SORT, LIMIT]).example("CHANGES");

struct Changes {
    before: Catalog,
    after: Catalog,
    changes: Vec<Change>,
}

enum Change {
    Described(Box<ChangeRow>),
    /// Two loads can have millions of these, so each is put into words only when it is shown.
    EntryCameOrWent {
        name: Dsname,
        growth: Option<i64>,
    },
}

fn changes(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let before = session.baseline();
    let after = session.sysplex();
    let changes = if session.has_other_load() {
        let differences = baseline::differences(before, after).into_par_iter();
        differences.flat_map_iter(changes_between_loads).collect()
    } else {
        let differences = differences::between(before, after).into_iter();
        differences.flat_map(rows_of).map(Change::from).collect()
    };
    let source = Changes {
        before: before.catalog.clone(),
        after: after.catalog.clone(),
        changes,
    };
    Ok(Table::from_source(ChangeRow::KIND, "", source).into())
}

fn changes_between_loads(difference: Difference) -> SmallVec<[Change; 1]> {
    if let Difference::Entry(pair) = &difference
        && let (Some(entry), None) | (None, Some(entry)) = (pair.before, pair.after)
    {
        return smallvec![Change::EntryCameOrWent {
            name: entry.name,
            growth: baseline::growth(pair),
        }];
    }
    let rows = rows_between_loads(difference).into_iter();
    rows.map(Change::from).collect()
}

impl From<ChangeRow> for Change {
    fn from(row: ChangeRow) -> Self {
        Self::Described(Box::new(row))
    }
}

impl Changes {
    fn row(&self, position: usize) -> Option<Cow<'_, ChangeRow>> {
        match self.changes.get(position)? {
            Change::Described(row) => Some(Cow::Borrowed(row)),
            Change::EntryCameOrWent { name, .. } => {
                let pair = Pair {
                    before: self.before.get(name),
                    after: self.after.get(name),
                };
                rows_of(Difference::Entry(pair)).pop().map(Cow::Owned)
            }
        }
    }
}

impl Source for Changes {
    fn len(&self) -> usize {
        self.changes.len()
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        // Totals and the usual sorts read these two columns of every row.
        if let Some(Change::EntryCameOrWent { name, growth }) = self.changes.get(row) {
            match ChangeRow::KIND.columns.get(column).map(|column| column.key) {
                Some("name") => return name.as_str().into(),
                Some("growth") => return blank(*growth),
                _ => {}
            }
        }
        self.row(row).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, row: usize) -> Links {
        Links {
            serial: row as u32,
            ..self.row(row).map(|row| row.links()).unwrap_or_default()
        }
    }

    fn label(&self, row: usize) -> Cow<'_, str> {
        match self.changes.get(row) {
            Some(Change::Described(row)) => row.label(),
            Some(Change::EntryCameOrWent { name, .. }) => name.as_str().into(),
            None => Cow::default(),
        }
    }
}
