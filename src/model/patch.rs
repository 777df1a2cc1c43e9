//! What it takes to turn one state of a sysplex into another.
//!
//! A copy of a sysplex is cheap to make, but each one that is kept holds on to every list that was
//! changed afterwards: all the extents of a volume, or all the DDs of a job. A patch holds only the
//! items that differ, so a long history stays small.

use std::sync::Arc;

use super::{
    Applid, Catalog, Contents, Dataset, Dd, Dsname, Entry, Fault, Job, JobName, Keyed, Records,
    Region, SharedMap, Site, Sysplex, Volser, Volume,
};

#[derive(Debug)]
pub struct Patch {
    site: Arc<Site>,
    faults: Option<Vec<Fault>>,
    volumes: Vec<Replacement<Volser, Volume>>,
    entries: Vec<Replacement<Dsname, Entry>>,
    /// The only part of the catalog's `knowledge` that a command changes.
    missing_names: Vec<Replacement<Dsname, Dsname>>,
    jobs: Vec<Replacement<JobName, JobPatch>>,
    regions: Vec<Replacement<Applid, Region>>,
}

/// What is to stand under a key; `None` removes what is there.
#[derive(Debug)]
struct Replacement<K, T> {
    key: K,
    item: Option<T>,
}

/// A job, less the DDs at the start and the end of its list that stay as they are.
#[derive(Debug)]
struct JobPatch {
    job: Job,
    same_at_start: usize,
    same_at_end: usize,
}

impl Patch {
    /// The patch that turns `from` into `to`.
    pub fn between(from: &Sysplex, to: &Sysplex) -> Self {
        // Naming every field makes a new one a compile error here, until the patch covers it.
        let Sysplex {
            site,
            volumes,
            catalog,
            jobs,
            regions,
            faults,
        } = to;
        let missing_before = &from.catalog.knowledge.missing_names;
        Self {
            site: Arc::clone(site),
            faults: if from.faults == *faults {
                None
            } else {
                Some(faults.clone())
            },
            volumes: replacements(&from.volumes, volumes, whole),
            entries: replacements(from.catalog.entries(), catalog.entries(), whole),
            missing_names: replacements(missing_before, &catalog.knowledge.missing_names, whole),
            jobs: replacements(&from.jobs, jobs, JobPatch::between),
            regions: replacements(&from.regions, regions, whole),
        }
    }

    /// Turns the state that the patch was made from into the one that it leads to.
    pub fn apply(&self, sysplex: &mut Sysplex) {
        sysplex.site = Arc::clone(&self.site);
        if let Some(faults) = &self.faults {
            sysplex.faults.clone_from(faults);
        }
        for Replacement { key, item } in &self.volumes {
            replace(&mut sysplex.volumes, key, item.clone());
        }
        self.apply_to_catalog(&mut sysplex.catalog);
        for Replacement { key, item } in &self.jobs {
            let present = sysplex.jobs.get(key);
            let wanted = item.as_ref().map(|patch| patch.applied_to(present));
            replace(&mut sysplex.jobs, key, wanted);
        }
        for Replacement { key, item } in &self.regions {
            replace(&mut sysplex.regions, key, item.clone());
        }
    }

    fn apply_to_catalog(&self, catalog: &mut Catalog) {
        // `Catalog::edit` counts a name that it uncatalogs as missing, even one that was only
        // unknown before it was cataloged. So the names are patched apart, and put in last.
        let mut missing_names = catalog.knowledge.missing_names.clone();
        for Replacement { key, item } in &self.missing_names {
            replace(&mut missing_names, key, *item);
        }
        for Replacement { key, item } in &self.entries {
            // `Catalog::edit` removes an entry that is left empty.
            let wanted = item.clone().unwrap_or_else(|| Entry::new(*key, None, None));
            catalog.edit(*key, |entry| *entry = wanted);
        }
        catalog.knowledge.missing_names = missing_names;
    }

    /// The bytes of the records that the patch holds, and that are gone from `present`.
    /// Nothing else in a patch can be much larger than the change that it undoes.
    pub fn record_bytes(&self, present: &Sysplex) -> usize {
        let mut bytes = 0;
        for Replacement { key, item } in &self.entries {
            let current_datasets = datasets_of(present.catalog.get(key));
            for (position, kept) in datasets_of(item.as_ref()).iter().enumerate() {
                bytes += match current_datasets.get(position) {
                    Some(current) => replaced_bytes(&kept.contents, &current.contents),
                    None => deleted_bytes(&kept.contents),
                };
            }
        }
        bytes
    }
}

fn datasets_of(entry: Option<&Entry>) -> &[Dataset] {
    entry.map_or(&[], |entry| &entry.datasets)
}

/// The bytes of the records in `kept` that `current` has overwritten or lacks.
fn replaced_bytes(kept: &Contents, current: &Contents) -> usize {
    match (kept, current) {
        (Contents::Members(kept), Contents::Members(current)) => kept
            .diff(current)
            .filter_map(|(kept_member, _)| kept_member?.records.as_deref())
            .map(Records::bytes)
            .sum(),
        (Contents::Records(records), _) if kept != current => records.bytes(),
        _ => 0,
    }
}

/// The bytes of a data set that has been deleted or renamed. Those of a very large library are
/// not counted, since that would take a pass over its members.
fn deleted_bytes(kept: &Contents) -> usize {
    const MOST_MEMBERS: usize = 10_000;
    match kept {
        Contents::Records(records) => records.bytes(),
        Contents::Members(members) if members.len() <= MOST_MEMBERS => {
            let records = members
                .iter()
                .filter_map(|member| member.records.as_deref());
            records.map(Records::bytes).sum()
        }
        Contents::Members(_) | Contents::Unknown => 0,
    }
}

/// A replacement for each item that differs. `keep` is given the old item, if any, and the new
/// one, and returns what the patch holds of the new one.
fn replacements<T: Keyed + PartialEq, Kept>(
    from: &SharedMap<T>,
    to: &SharedMap<T>,
    keep: impl Fn(Option<&T>, &T) -> Kept,
) -> Vec<Replacement<T::Key, Kept>> {
    let mut replacements = Vec::new();
    for (old, new) in from.diff(to) {
        let Some(either) = old.or(new) else {
            continue;
        };
        replacements.push(Replacement {
            key: *either.key(),
            item: new.map(|new| keep(old, new)),
        });
    }
    replacements.shrink_to_fit();
    replacements
}

/// The `keep` of [`replacements`] that holds all of the new item.
fn whole<T: Clone>(_old: Option<&T>, new: &T) -> T {
    new.clone()
}

fn replace<T: Keyed>(map: &mut SharedMap<T>, key: &T::Key, item: Option<T>) {
    match item {
        Some(item) => map.insert(item),
        None => map.remove(key),
    };
}

fn dds_of(job: Option<&Job>) -> &[Dd] {
    job.map_or(&[], |job| &job.dds)
}

/// How many DDs two lists have in common before the first that differs.
fn common_length<'a>(
    one: impl Iterator<Item = &'a Dd>,
    other: impl Iterator<Item = &'a Dd>,
) -> usize {
    one.zip(other)
        .take_while(|(one, other)| one == other)
        .count()
}

impl JobPatch {
    fn between(from: Option<&Job>, to: &Job) -> Self {
        let same_at_start = common_length(dds_of(from).iter(), to.dds.iter());
        let old_rest = &dds_of(from)[same_at_start..];
        let new_rest = &to.dds[same_at_start..];
        let same_at_end = common_length(old_rest.iter().rev(), new_rest.iter().rev());
        Self {
            job: Job {
                dds: new_rest[..new_rest.len() - same_at_end].to_vec(),
                ..*to
            },
            same_at_start,
            same_at_end,
        }
    }

    fn applied_to(&self, present: Option<&Job>) -> Job {
        let present = dds_of(present);
        let start = present.iter().take(self.same_at_start);
        let end = &present[present.len().saturating_sub(self.same_at_end)..];
        Job {
            dds: start.chain(&self.job.dds).chain(end).cloned().collect(),
            ..self.job
        }
    }
}
