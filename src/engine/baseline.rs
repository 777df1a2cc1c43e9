//! Comparing a sysplex with another load, such as last month's export.
//!
//! Either side may know less than the other, and what it does not know is no change.

use rayon::prelude::*;

use super::differences::{self, Difference, Pair};
use super::knowledge::{self, Subject};
use crate::model::{Dataset, Entry, Sysplex, Tracks, Volume, VolumeSpace};

/// For an entry whose name a sysplex lacks: whether its sources would have shown it.
pub fn rules_out(sysplex: &Sysplex, entry: &Entry) -> bool {
    if entry.catalog.is_some() && sysplex.catalog.knowledge.covers_name(&entry.name) {
        return true;
    }
    let mut volumes = entry.residences().map(|(volser, _)| volser);
    volumes.any(|volser| !knowledge::is_unknown(sysplex, Subject::Vtoc(volser)))
}

/// How many tracks more an entry has on disk than it had; `None` if a size is not known.
pub fn growth(pair: &Pair<Entry>) -> Option<i64> {
    let tracks = |entry: Option<&Entry>| match entry {
        Some(entry) => tracks_on_disk(entry),
        None => Some(Tracks(0)),
    };
    Some(i64::from(tracks(pair.after)?.0) - i64::from(tracks(pair.before)?.0))
}

fn tracks_on_disk(entry: &Entry) -> Option<Tracks> {
    if entry.datasets.is_empty() {
        return None;
    }
    let on_disk = entry
        .datasets
        .iter()
        .filter(|dataset| dataset.migrated.is_none());
    on_disk.map(|dataset| dataset.tracks(None)).sum()
}

/// The differences between two loads, without those that only tell of their sources.
pub fn differences<'a>(before: &'a Sysplex, after: &'a Sysplex) -> Vec<Difference<'a>> {
    let found = differences::between(before, after).into_par_iter();
    found
        .filter(|difference| is_real(difference, before, after))
        .collect()
}

fn is_real(difference: &Difference, before: &Sysplex, after: &Sysplex) -> bool {
    match difference {
        Difference::Site(_) | Difference::OrderOfFaults => false,
        Difference::Entry(pair) => match (pair.before, pair.after) {
            (Some(old), Some(new)) => !are_entries_alike(old, new),
            (Some(gone), None) => rules_out(after, gone),
            (None, Some(new)) => rules_out(before, new),
            (None, None) => false,
        },
        Difference::Volume(pair) => match (pair.before, pair.after) {
            (Some(old), Some(new)) => without_layout(old) != without_layout(new),
            (Some(_), None) => is_whole(after),
            (None, _) => is_whole(before),
        },
        // A report on the catalog or on volumes says nothing of jobs and regions.
        Difference::Job(_) => [before, after]
            .iter()
            .all(|side| is_whole(side) || !side.jobs.is_empty()),
        Difference::Region(_) => [before, after]
            .iter()
            .all(|side| is_whole(side) || !side.regions.is_empty()),
        Difference::Fault(_)
        | Difference::File(..)
        | Difference::NameBlock(..)
        | Difference::Shunted(..) => true,
    }
}

fn is_whole(sysplex: &Sysplex) -> bool {
    sysplex.catalog.knowledge.has_all_volumes
}

fn without_layout(volume: &Volume) -> Volume {
    let mut volume = volume.clone();
    if volume.layout().is_some() {
        volume.space = VolumeSpace::Unknown;
    }
    volume
}

/// Whether two entries differ only in their source files, and in where their extents lie.
fn are_entries_alike(old: &Entry, new: &Entry) -> bool {
    let mut datasets = old.datasets.iter().zip(&new.datasets);
    old.catalog == new.catalog
        && old.datasets.len() == new.datasets.len()
        && datasets.all(|(old, new)| are_datasets_alike(old, new))
}

fn are_datasets_alike(old: &Dataset, new: &Dataset) -> bool {
    let sizes = |dataset: &Dataset| (dataset.volumes(), dataset.tracks(None), dataset.used);
    let dates = |dataset: &Dataset| (dataset.created, dataset.referenced, dataset.expires);
    sizes(old) == sizes(new)
        && dates(old) == dates(new)
        && old.migrated == new.migrated
        && old.attributes == new.attributes
        && old.contents == new.contents
}
