//! The rows that tell of one difference.

use rayon::prelude::*;

use super::describe::{Describe, EXTENTS, MIGRATED, TRACKS};
use super::facts::ChangedFact;
use crate::command::reply::{Links, blank, columns};
use crate::engine::baseline;
use crate::engine::differences::{self, Difference, Pair};
use crate::model::{Applid, Dataset, Ddname, Dsname, Entry, Fault, Job, Member, Volser};

#[derive(Clone)]
pub struct ChangeRow {
    name: String,
    kind: &'static str,
    fact: ChangedFact,
    links: Links,
    /// The tracks gained, on the row that tells of an entry's space.
    growth: Option<i64>,
}

/// Between two loads, a value of a data set or a volume that one side lacks is one that it does not
/// know. Nor do the places of extents count, since a loader may have chosen them.
pub fn rows_between_loads(difference: Difference) -> Vec<ChangeRow> {
    let may_be_unknown = matches!(difference, Difference::Entry(_) | Difference::Volume(_));
    let mut rows = rows_of(difference);
    rows.retain(|ChangeRow { fact, .. }| {
        let has_both_sides = fact.before.is_some() && fact.after.is_some();
        let is_whole = fact.name == NEW || fact.name == GONE;
        !may_be_unknown || is_whole || (has_both_sides && fact.name != EXTENTS)
    });
    rows
}

/// Every difference gives at least one row.
pub fn rows_of(difference: Difference) -> Vec<ChangeRow> {
    match difference {
        Difference::Site(pair) => rows(&pair, |_| Links::default()),
        Difference::Fault(pair) => rows(&pair, |_| Links::default()),
        Difference::OrderOfFaults => vec![ChangeRow {
            name: "FAULT".to_owned(),
            kind: Fault::KIND,
            fact: without_values("order"),
            links: Links::default(),
            growth: None,
        }],
        Difference::Volume(pair) => rows(&pair, |volume| Links::volume(volume.volser)),
        Difference::Entry(pair) => entry_rows(&pair),
        Difference::Job(pair) => job_rows(&pair),
        Difference::Region(pair) => rows(&pair, |region| cics_links(region.applid, None, None)),
        Difference::File(applid, pair) => rows(&pair, |file| {
            cics_links(applid, file.dsname, Some(file.name))
        }),
        Difference::NameBlock(applid, pair) => {
            rows(&pair, |block| cics_links(applid, Some(block.dsname), None))
        }
        Difference::Shunted(applid, pair) => {
            rows(&pair, |unit| cics_links(applid, Some(unit.dsname), None))
        }
    }
}

fn cics_links(applid: Applid, dsname: Option<Dsname>, file: Option<Ddname>) -> Links {
    Links {
        region: Some(applid),
        dsname,
        ddname: file,
        ..Links::default()
    }
}

/// The rows of an entry, and then those of its members.
fn entry_rows(pair: &Pair<Entry>) -> Vec<ChangeRow> {
    let volser = volume_of_changed_duplicate(pair);
    let mut entry_rows = rows(pair, |entry| Links {
        volser,
        ..Links::dataset(entry.name)
    });
    let tells_of_space =
        |row: &&mut ChangeRow| [NEW, GONE, MIGRATED, TRACKS].contains(&row.fact.name.as_str());
    if let Some(row) = entry_rows.iter_mut().find(tells_of_space) {
        row.growth = baseline::growth(pair);
    }
    let (Some(before), Some(after)) = (pair.before, pair.after) else {
        return entry_rows;
    };
    let member_rows = member_rows(before, after);
    // The members account for a difference that none of the entry's own facts shows.
    if !member_rows.is_empty() {
        entry_rows.retain(|row| row.fact.name != OTHER);
    }
    entry_rows.extend(member_rows);
    entry_rows
}

/// If several data sets share the name, before or after, the volume of the first that differs.
/// Without a volume the row would lead to the cataloged one.
fn volume_of_changed_duplicate(pair: &Pair<Entry>) -> Option<Volser> {
    let before = &pair.before?.datasets;
    let after = &pair.after?.datasets;
    let has_duplicates = before.len() > 1 || after.len() > 1;
    if !has_duplicates {
        return None;
    }
    let new_or_changed = after.iter().find(|dataset| !before.contains(dataset));
    let gone = || before.iter().find(|dataset| !after.contains(dataset));
    let differing = new_or_changed.or_else(gone)?;
    differing.volumes().first().copied()
}

/// What a data set of `after` was before. One of several with the same name is known by its volume.
fn earlier_state<'a>(dataset: &Dataset, before: &'a Entry, after: &Entry) -> Option<&'a Dataset> {
    if before.datasets.len() == 1 && after.datasets.len() == 1 {
        return before.datasets.first();
    }
    let volser = dataset.volumes().first().copied()?;
    before.datasets.iter().find(|earlier| earlier.is_on(volser))
}

fn member_rows(before: &Entry, after: &Entry) -> Vec<ChangeRow> {
    let mut member_rows = Vec::new();
    for new in &after.datasets {
        let volser = new.volumes().first().copied();
        let Some(old) = earlier_state(new, before, after) else {
            continue;
        };
        let (Some(old_members), Some(new_members)) =
            (old.contents.members(), new.contents.members())
        else {
            continue;
        };
        let links = |member: &Member| Links {
            member: Some(member.name),
            volser,
            ..Links::dataset(after.name)
        };
        // Two loads of one library may differ in every member.
        let pairs: Vec<_> = differences::pairs(old_members, new_members).collect();
        member_rows.par_extend(pairs.par_iter().flat_map_iter(|pair| rows(pair, links)));
    }
    member_rows.par_iter_mut().for_each(|row| {
        row.name = format!("{}({})", after.name, row.name);
    });
    member_rows
}

/// A new job that has DDs gets a row for each DD in place of one `new` row, since the DDs are what
/// the user allocated. For that it is compared with itself without them.
fn job_rows(pair: &Pair<Job>) -> Vec<ChangeRow> {
    let links = |job: &Job| Links {
        job: Some(job.name),
        ..Links::default()
    };
    if pair.before.is_none()
        && let Some(job) = pair.after
        && !job.dds.is_empty()
    {
        let without_dds = Job {
            dds: Vec::new(),
            ..job.clone()
        };
        let dds_added = Pair {
            before: Some(&without_dds),
            after: Some(job),
        };
        return rows(&dds_added, links);
    }
    rows(pair, links)
}

const NEW: &str = "new";
const GONE: &str = "gone";

/// What stands for a difference that no fact shows.
const OTHER: &str = "other";

fn without_values(name: &str) -> ChangedFact {
    ChangedFact {
        name: name.to_owned(),
        before: None,
        after: None,
    }
}

/// One row for a thing that came or went, and otherwise one for each fact that differs.
fn rows<T: Describe>(pair: &Pair<T>, links: impl Fn(&T) -> Links) -> Vec<ChangeRow> {
    let Some(thing) = pair.latest() else {
        return Vec::new();
    };
    let as_a_whole = |what: &str| ChangedFact {
        name: what.to_owned(),
        before: pair.before.map(T::gist),
        after: pair.after.map(T::gist),
    };
    let facts = match (pair.before, pair.after) {
        (Some(before), Some(after)) => changed_facts(before, after),
        (None, _) => vec![as_a_whole(NEW)],
        (_, None) => vec![as_a_whole(GONE)],
    };
    let row = |fact| ChangeRow {
        name: thing.name(),
        kind: T::KIND,
        fact,
        links: links(thing),
        growth: None,
    };
    facts.into_iter().map(row).collect()
}

fn changed_facts<T: Describe>(before: &T, after: &T) -> Vec<ChangedFact> {
    let mut facts = before.facts().changes_to(&after.facts());
    if facts.is_empty() {
        facts = before.details().changes_to(&after.details());
    }
    if facts.is_empty() {
        facts.push(without_values(OTHER));
    }
    facts
}

columns! {
    "changes" for ChangeRow as row, label: row.name.as_str(), links: row.links;
    /// The data set, member, volume, job, region or file.
    name "Name" 24 main => row.name.as_str(),
    /// What sort of thing it is.
    kind "Kind" 9 main => row.kind,
    /// The region, for what belongs to CICS.
    region "Region" 8 main => blank(row.links.region),
    /// What about it differs: `new` or `gone` for the thing as a whole, and `other` for a detail
    /// that has no name. An extent is its first track plus its length.
    what "What" 11 main => row.fact.name.as_str(),
    /// As it was in the baseline.
    before "Before" 24 main => blank(row.fact.before.as_deref()),
    /// As it is now.
    after "After" 24 main => blank(row.fact.after.as_deref()),
    /// The tracks that a data set has gained on disk; negative for a loss.
    growth "Growth" -9 [Tracks] => blank(row.growth),
}
