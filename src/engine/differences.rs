//! What differs between two states. Parts that they share are not entered, so the cost follows the
//! change.

use crate::model::{
    Applid, Entry, Fault, File, Job, Keyed, NameBlock, Region, SharedMap, Shunted, Site, Sysplex,
    Volume,
};

/// A thing before and after; `None` where it did not exist.
#[derive(Debug)]
pub struct Pair<'a, T> {
    pub before: Option<&'a T>,
    pub after: Option<&'a T>,
}

impl<'a, T> Pair<'a, T> {
    fn new(before: Option<&'a T>, after: Option<&'a T>) -> Self {
        Self { before, after }
    }

    /// The thing as it is or, if it has gone, as it was.
    pub fn latest(&self) -> Option<&'a T> {
        self.after.or(self.before)
    }
}

#[derive(Debug)]
pub enum Difference<'a> {
    Site(Pair<'a, Site>),
    Fault(Pair<'a, Fault>),
    /// The same faults are in force, but were staged in another order.
    OrderOfFaults,
    Volume(Pair<'a, Volume>),
    Entry(Pair<'a, Entry>),
    Job(Pair<'a, Job>),
    /// A region came or went, or differs in something other than its files and name blocks.
    Region(Pair<'a, Region>),
    File(Applid, Pair<'a, File>),
    NameBlock(Applid, Pair<'a, NameBlock>),
    Shunted(Applid, Pair<'a, Shunted>),
}

/// There is no difference exactly when the two states are equal.
pub fn between<'a>(before: &'a Sysplex, after: &'a Sysplex) -> Vec<Difference<'a>> {
    // Naming every field makes a new one a compile error here, until it is compared.
    let Sysplex {
        site,
        volumes,
        catalog,
        jobs,
        regions,
        faults,
    } = after;
    let mut differences = Vec::new();
    if before.site != *site {
        differences.push(Difference::Site(Pair::new(Some(&before.site), Some(site))));
    }
    let fault_pairs = gone_and_new(&before.faults, faults);
    if fault_pairs.is_empty() && before.faults != *faults {
        differences.push(Difference::OrderOfFaults);
    }
    differences.extend(fault_pairs.into_iter().map(Difference::Fault));
    differences.extend(pairs(&before.volumes, volumes).map(Difference::Volume));
    let entry_pairs = pairs(before.catalog.entries(), catalog.entries());
    differences.extend(entry_pairs.map(Difference::Entry));
    differences.extend(pairs(&before.jobs, jobs).map(Difference::Job));
    for pair in pairs(&before.regions, regions) {
        match (pair.before, pair.after) {
            (Some(before), Some(after)) => add_within_region(&mut differences, before, after),
            _ => differences.push(Difference::Region(pair)),
        }
    }
    differences
}

fn add_within_region<'a>(
    differences: &mut Vec<Difference<'a>>,
    before: &'a Region,
    after: &'a Region,
) {
    let applid = after.applid;
    for pair in pairs(&before.files, &after.files) {
        differences.push(Difference::File(applid, pair));
    }
    for pair in pairs(&before.blocks, &after.blocks) {
        differences.push(Difference::NameBlock(applid, pair));
    }
    let shunted_pairs = gone_and_new(&before.shunted, &after.shunted);
    let any_unit_came_or_went = !shunted_pairs.is_empty();
    for pair in shunted_pairs {
        differences.push(Difference::Shunted(applid, pair));
    }
    // The old region with the differences found so far applied to it. Any that remain are its own.
    let mut accounted_for = Region {
        files: after.files.clone(),
        blocks: after.blocks.clone(),
        ..before.clone()
    };
    // If the same units are only in another order, that is left as a difference of the region.
    if any_unit_came_or_went {
        accounted_for.shunted.clone_from(&after.shunted);
    }
    if accounted_for != *after {
        differences.push(Difference::Region(Pair::new(Some(before), Some(after))));
    }
}

/// The items that differ between two maps, in key order.
pub fn pairs<'a, T: Keyed + PartialEq>(
    before: &'a SharedMap<T>,
    after: &'a SharedMap<T>,
) -> impl Iterator<Item = Pair<'a, T>> {
    before.diff(after).map(|(old, new)| Pair::new(old, new))
}

fn gone_and_new<'a, T: PartialEq>(before: &'a [T], after: &'a [T]) -> Vec<Pair<'a, T>> {
    let mut pairs = Vec::new();
    for gone in before.iter().filter(|item| !after.contains(item)) {
        pairs.push(Pair::new(Some(gone), None));
    }
    for new in after.iter().filter(|item| !before.contains(item)) {
        pairs.push(Pair::new(None, Some(new)));
    }
    pairs
}
