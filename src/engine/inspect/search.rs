//! Looking through many data sets for a text or for a member.

use rayon::prelude::*;

use super::contents::{Readable, readable};
use super::error::InspectError;
use super::find::DatasetQuery;
use crate::engine::actor::Actor;
use crate::engine::lookup::DatasetRef;
use crate::model::{
    Contents, Dataset, Dsname, Entry, Member, MemberName, Records, Sysplex, Volser, Wildcard,
};
use crate::progress::Progress;

/// A search stops at this many hits.
const MOST_HITS: usize = 100_000;

/// How many data sets are searched before it looks whether it is to stop.
const BATCH: usize = 1024;

/// A data set to search.
#[derive(Debug, Clone, Copy)]
pub struct SearchTarget<'a> {
    pub entry: &'a Entry,
    /// Look on this volume instead of asking the catalog.
    pub volume: Option<Volser>,
    /// Only these members of a library.
    pub members: Option<&'a Wildcard>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RecordHit {
    pub dsname: Dsname,
    pub volume: Option<Volser>,
    pub member: Option<MemberName>,
    /// The record's number, from 1.
    pub line: u32,
    pub text: String,
}

#[derive(Debug, Clone, PartialEq)]
pub struct MemberHit {
    pub library: Dsname,
    pub volume: Option<Volser>,
    pub member: Member,
}

/// How many data sets or members could not be searched, for each reason.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Skipped {
    pub unknown_datasets: usize,
    pub unknown_members: usize,
    pub migrated: usize,
    pub protected: usize,
    /// Their volume is not online, or does not hold them.
    pub unreachable: usize,
}

#[derive(Debug)]
pub struct SearchResult<Hit> {
    pub hits: Vec<Hit>,
    /// How many data sets were searched.
    pub searched: usize,
    pub skipped: Skipped,
    /// There are more hits than a search gives.
    pub is_cut_short: bool,
}

impl<Hit> Default for SearchResult<Hit> {
    fn default() -> Self {
        Self {
            hits: Vec::new(),
            searched: 0,
            skipped: Skipped::default(),
            is_cut_short: false,
        }
    }
}

impl<Hit> SearchResult<Hit> {
    fn append(&mut self, mut other: Self) {
        self.hits.append(&mut other.hits);
        self.searched += other.searched;
        self.skipped.unknown_datasets += other.skipped.unknown_datasets;
        self.skipped.unknown_members += other.skipped.unknown_members;
        self.skipped.migrated += other.skipped.migrated;
        self.skipped.protected += other.skipped.protected;
        self.skipped.unreachable += other.skipped.unreachable;
    }
}

/// The records that hold a text, in any case.
pub fn search_records(
    sysplex: &Sysplex,
    actor: Actor,
    targets: &[SearchTarget],
    text: &str,
    progress: &Progress,
) -> SearchResult<RecordHit> {
    let wanted = text.to_uppercase();
    search_each(targets, progress, |target, result| {
        let Some(dataset) = open(sysplex, actor, target, result) else {
            return;
        };
        let Ok(members) = dataset.members(target.members) else {
            if let Ok(records) = dataset.records(None) {
                add_hits(dataset, None, records, &wanted, &mut result.hits);
            }
            return;
        };
        // An alias has the records of its member, which would be found twice.
        for member in members.iter().filter(|member| member.alias_of.is_none()) {
            match &member.records {
                Some(records) => add_hits(
                    dataset,
                    Some(member.name),
                    records,
                    &wanted,
                    &mut result.hits,
                ),
                None => result.skipped.unknown_members += 1,
            }
        }
    })
}

fn add_hits(
    dataset: Readable,
    member: Option<MemberName>,
    records: &Records,
    wanted: &str,
    hits: &mut Vec<RecordHit>,
) {
    for (line, text) in (1..).zip(records.lines()) {
        if hits.len() <= MOST_HITS && text.to_uppercase().contains(wanted) {
            hits.push(RecordHit {
                dsname: dataset.name,
                volume: dataset.volume,
                member,
                line,
                text,
            });
        }
    }
}

/// The members whose names match, in whichever of the targets are libraries.
pub fn search_members(
    sysplex: &Sysplex,
    actor: Actor,
    targets: &[SearchTarget],
    pattern: &Wildcard,
    progress: &Progress,
) -> SearchResult<MemberHit> {
    first_members(sysplex, actor, targets, pattern, usize::MAX, progress)
}

/// The same, with only the first such member of each library.
pub fn search_libraries(
    sysplex: &Sysplex,
    actor: Actor,
    targets: &[SearchTarget],
    pattern: &Wildcard,
    progress: &Progress,
) -> SearchResult<MemberHit> {
    first_members(sysplex, actor, targets, pattern, 1, progress)
}

fn first_members(
    sysplex: &Sysplex,
    actor: Actor,
    targets: &[SearchTarget],
    pattern: &Wildcard,
    most_of_each: usize,
    progress: &Progress,
) -> SearchResult<MemberHit> {
    search_each(targets, progress, |target, result| {
        let mut datasets = target.entry.datasets.iter();
        let may_be_library = |dataset: &Dataset| {
            dataset.attributes.is_library() || dataset.attributes.dsorg.is_none()
        };
        if !datasets.any(may_be_library) {
            return;
        }
        if let Some(library) = open(sysplex, actor, target, result)
            && let Ok(members) = library.members(Some(pattern))
        {
            result
                .hits
                .extend(members.iter().take(most_of_each).map(|member| MemberHit {
                    library: library.name,
                    volume: library.volume,
                    member: member.clone(),
                }));
        }
    })
}

/// Calls `search` for each target, and gives the hits in the order of the targets.
fn search_each<Hit: Send>(
    targets: &[SearchTarget],
    progress: &Progress,
    search: impl Fn(&SearchTarget, &mut SearchResult<Hit>) + Sync,
) -> SearchResult<Hit> {
    progress.expect_more(targets.len() as u64);
    let mut total = SearchResult::default();
    for batch in targets.chunks(BATCH) {
        if progress.is_cancelled() || total.hits.len() > MOST_HITS {
            break;
        }
        let search_one = |mut part: SearchResult<Hit>, target| {
            search(target, &mut part);
            part
        };
        let parts: Vec<_> = batch
            .par_iter()
            .fold(SearchResult::default, search_one)
            .collect();
        for part in parts {
            total.append(part);
        }
        progress.advance(batch.len() as u64);
    }
    total.is_cut_short = total.hits.len() > MOST_HITS;
    total.hits.truncate(MOST_HITS);
    total
}

/// A target's data set, if it has one whose contents are known and may be read. Otherwise the
/// reason is counted in `result`.
fn open<'a, Hit>(
    sysplex: &'a Sysplex,
    actor: Actor,
    target: &SearchTarget,
    result: &mut SearchResult<Hit>,
) -> Option<Readable<'a>> {
    let skipped = &mut result.skipped;
    let dataset = target.entry.dataset(target.volume, actor.sysres(sysplex))?;
    if dataset.migrated.is_some() {
        skipped.migrated += 1;
        return None;
    }
    if dataset.contents == Contents::Unknown {
        skipped.unknown_datasets += 1;
        return None;
    }
    let query = DatasetQuery {
        name: DatasetRef {
            dsname: target.entry.name,
            member: None,
            generation: None,
        },
        volume: target.volume,
    };
    match readable(sysplex, actor, query) {
        Ok(dataset) => {
            result.searched += 1;
            return Some(dataset);
        }
        Err(InspectError::NoReadAccess(..)) => skipped.protected += 1,
        Err(_) => skipped.unreachable += 1,
    }
    None
}
