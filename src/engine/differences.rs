//! What differs between two states. Parts that they share are not entered, so the cost follows the change.

use crate::model::{
    Applid, Entry, Fault, File, Job, NameBlock, Region, Shunted, Site, Sysplex, Volume,
};

/// A thing before and after; `None` where it did not exist.
pub type Pair<'a, T> = (Option<&'a T>, Option<&'a T>);

pub enum Difference<'a> {
    Clock(&'a Site, &'a Site),
    Fault(Pair<'a, Fault>),
    Volume(Pair<'a, Volume>),
    Entry(Pair<'a, Entry>),
    Job(Pair<'a, Job>),
    File(Applid, Pair<'a, File>),
    NameBlock(Applid, Pair<'a, NameBlock>),
    Shunted(Applid, Pair<'a, Shunted>),
}

pub fn between<'a>(
    before: &'a Sysplex,
    after: &'a Sysplex,
) -> impl Iterator<Item = Difference<'a>> {
    let moved = (before.site.today, before.site.time) != (after.site.today, after.site.time);
    let regions = before
        .regions
        .diff(&after.regions)
        .filter_map(|(before, after)| before.zip(after));
    (moved
        .then(|| Difference::Clock(&before.site, &after.site))
        .into_iter())
    .chain(gone_and_new(&before.faults, &after.faults).map(Difference::Fault))
    .chain(before.volumes.diff(&after.volumes).map(Difference::Volume))
    .chain(
        before
            .catalog
            .entries()
            .diff(after.catalog.entries())
            .map(Difference::Entry),
    )
    .chain(before.jobs.diff(&after.jobs).map(Difference::Job))
    .chain(regions.flat_map(|(before, after)| in_region(before, after)))
}

fn in_region<'a>(before: &'a Region, after: &'a Region) -> impl Iterator<Item = Difference<'a>> {
    let applid = after.applid;
    (before
        .files
        .diff(&after.files)
        .map(move |pair| Difference::File(applid, pair)))
    .chain(
        before
            .blocks
            .diff(&after.blocks)
            .map(move |pair| Difference::NameBlock(applid, pair)),
    )
    .chain(
        gone_and_new(&before.shunted, &after.shunted)
            .map(move |pair| Difference::Shunted(applid, pair)),
    )
}

fn gone_and_new<'a, T: PartialEq>(
    before: &'a [T],
    after: &'a [T],
) -> impl Iterator<Item = Pair<'a, T>> {
    let gone = before
        .iter()
        .filter(|item| !after.contains(item))
        .map(|item| (Some(item), None));
    gone.chain(
        after
            .iter()
            .filter(|item| !before.contains(item))
            .map(|item| (None, Some(item))),
    )
}
