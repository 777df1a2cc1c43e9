//! The changes of state that a system tells its operator of. They are read off two states, so that
//! none is missed whichever call has made it.

use super::cics::FileId;
use super::differences::{self, Difference, Pair};
use crate::model::{Applid, Dsname, Entry, EntryKind, File, Sysplex};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Happening {
    Recalled(Dsname),
    Migrated(Dsname),
    FileAllocated {
        file: FileId,
        dsname: Dsname,
        is_rls: bool,
    },
    FileDeallocated {
        file: FileId,
        is_rls: bool,
    },
}

pub fn between(before: &Sysplex, after: &Sysplex) -> Vec<Happening> {
    let differences = differences::between(before, after).into_iter();
    let happenings = differences.filter_map(|difference| match difference {
        Difference::Entry(pair) => of_entry(&pair),
        Difference::File(applid, pair) => of_file(after, applid, &pair),
        _ => None,
    });
    happenings.collect()
}

/// A sphere moves as a whole, so only its base cluster is told of.
fn of_entry(pair: &Pair<Entry>) -> Option<Happening> {
    let before = pair.before?;
    let after = pair.after?;
    let is_told_of = matches!(after.kind(), EntryKind::NonVsam | EntryKind::Cluster);
    if !is_told_of || before.migrated() == after.migrated() {
        return None;
    }
    match after.migrated() {
        Some(_) => Some(Happening::Migrated(after.name)),
        None => Some(Happening::Recalled(after.name)),
    }
}

/// CICS allocates a file's data set when it opens the file, unless its job has a DD for it.
fn of_file(sysplex: &Sysplex, applid: Applid, pair: &Pair<File>) -> Option<Happening> {
    let before = pair.before?;
    let after = pair.after?;
    let region = sysplex.regions.get(&applid)?;
    if sysplex.file_dd(region, after).is_some() {
        return None;
    }
    let file = FileId {
        applid,
        name: after.name,
    };
    match (before.open, after.open) {
        (None, Some(_)) => Some(Happening::FileAllocated {
            file,
            dsname: after.dsname?,
            is_rls: after.rls,
        }),
        (Some(_), None) => Some(Happening::FileDeallocated {
            file,
            is_rls: before.rls,
        }),
        _ => None,
    }
}
