//! Findings on catalog entries and their data sets.

use super::finding::Finding;
use super::volumes;
use crate::engine::{knowledge, lookup, storage};
use crate::model::{Cataloged, Dataset, Dsname, Entry, NonVsam, Sysplex, Target, Volser};

/// From this share of its extent limit, a data set is near it.
const EXTENT_LIMIT_PERCENT: u32 = 80;
/// How the names of a volume's own data sets start.
const VOLUME_DATASETS: [&str; 2] = ["SYS1.VTOCIX.", "SYS1.VVDS."];

/// `sysres` is the volume that an indirect entry means.
pub fn check(sysplex: &Sysplex, entries: &[Entry], sysres: Option<Volser>) -> Vec<Finding> {
    let mut checker = Checker {
        sysplex,
        sysres,
        findings: Vec::new(),
    };
    for entry in entries {
        checker.check_entry(entry);
    }
    checker.findings
}

struct Checker<'a> {
    sysplex: &'a Sysplex,
    sysres: Option<Volser>,
    findings: Vec<Finding>,
}

impl Checker<'_> {
    fn check_entry(&mut self, entry: &Entry) {
        let cataloged_position = entry.cataloged_position(self.sysres);
        if let Some(non_vsam) = entry.non_vsam() {
            match cataloged_position.and_then(|position| entry.datasets.get(position)) {
                Some(dataset) => self.check_volume_list(entry, non_vsam, dataset),
                None => self.check_entry_without_dataset(entry, non_vsam),
            }
        }
        self.check_alias(entry);
        // A non-VSAM entry that leads nowhere is taken to mean the first data set of its name, so
        // that one is not reported as uncataloged.
        let meant_position = match cataloged_position {
            None if entry.non_vsam().is_some() => Some(0),
            position => position,
        };
        for (position, dataset) in entry.datasets.iter().enumerate() {
            if dataset.migrated.is_some() {
                continue;
            }
            self.findings.extend(near_extent_limit(entry.name, dataset));
            if meant_position != Some(position) {
                self.check_uncataloged(entry, dataset);
            }
        }
    }

    /// Compares the volumes that an entry lists with those of the data set that it leads to.
    fn check_volume_list(&mut self, entry: &Entry, non_vsam: &NonVsam, dataset: &Dataset) {
        if dataset.migrated.is_some() {
            return;
        }
        let mut pieces = dataset.pieces.iter();
        if !pieces.all(|piece| lookup::catalog_covers(entry, piece.volser, self.sysres)) {
            self.findings.push(stale(entry.name, non_vsam, dataset));
        }
    }

    /// An entry whose first volume certainly lacks the data set is stale if that is elsewhere, and
    /// an orphan if it is nowhere.
    fn check_entry_without_dataset(&mut self, entry: &Entry, non_vsam: &NonVsam) {
        if let Some(first) = non_vsam.volumes.first()
            && let Some(volser) = first.volser.direct().or(self.sysres)
            && volumes::is_wholly_known(self.sysplex, volser)
        {
            self.findings.push(match entry.datasets.first() {
                Some(elsewhere) => stale(entry.name, non_vsam, elsewhere),
                None => Finding::Orphan {
                    dsname: entry.name,
                    listed: first.volser,
                },
            });
        }
    }

    fn check_alias(&mut self, entry: &Entry) {
        if let Some(target) = aliased_dataset(entry)
            && knowledge::is_missing(self.sysplex, target)
        {
            let dsname = entry.name;
            self.findings
                .push(Finding::DanglingAlias { dsname, target });
        }
    }

    /// A volume's own data sets are never cataloged, and tapes often are not.
    fn check_uncataloged(&mut self, entry: &Entry, dataset: &Dataset) {
        let name = entry.name.as_str();
        let belongs_to_volume = VOLUME_DATASETS.iter().any(|start| name.starts_with(start));
        if belongs_to_volume || !self.is_on_disk(dataset) || self.is_temporary(entry.name) {
            return;
        }
        let is_plain = !dataset.attributes.is_sms_managed() && !dataset.attributes.is_vsam();
        let is_name_free = entry.catalog.is_none();
        self.findings.push(Finding::Uncataloged {
            dsname: entry.name,
            volumes: dataset.volumes().to_vec(),
            catalogable: is_plain
                && is_name_free
                && !storage::would_roll_off(self.sysplex, &entry.name),
        });
    }

    /// Whether a job has it as a temporary data set.
    fn is_temporary(&self, dsname: Dsname) -> bool {
        // Every temporary name starts with SYS, which spares the other names a search of all jobs.
        if !dsname.as_str().starts_with("SYS") {
            return false;
        }
        let dds = self.sysplex.jobs.iter().flat_map(|job| &job.dds);
        let mut targets = dds
            .flat_map(|dd| &dd.allocations)
            .map(|allocation| &allocation.target);
        targets.any(|target| matches!(target, Target::Temporary { name, .. } if *name == dsname))
    }

    fn is_on_disk(&self, dataset: &Dataset) -> bool {
        let Some(piece) = dataset.pieces.first() else {
            return false;
        };
        let volume = self.sysplex.volumes.get(&piece.volser);
        volume.is_some_and(|volume| !volume.is_tape())
    }
}

/// The data set that an alias stands for. An alias of one qualifier stands for a user catalog.
pub fn aliased_dataset(entry: &Entry) -> Option<Dsname> {
    match &entry.catalog {
        Some(Cataloged::Alias(Some(target), _)) if entry.name.qualifiers().count() > 1 => {
            Some(**target)
        }
        _ => None,
    }
}

fn stale(dsname: Dsname, non_vsam: &NonVsam, dataset: &Dataset) -> Finding {
    let listed = non_vsam.volumes.iter().map(|pointer| pointer.volser);
    Finding::Stale {
        dsname,
        listed: listed.collect(),
        actual: dataset.volumes().to_vec(),
    }
}

/// Only the last volume counts, since that is where a data set grows.
fn near_extent_limit(dsname: Dsname, dataset: &Dataset) -> Option<Finding> {
    let volser = dataset.pieces.last()?.volser;
    let extents = dataset.extent_count(Some(volser))?;
    // Most data sets have one extent, and are passed over without a look at their attributes.
    if extents <= 1 {
        return None;
    }
    let limit = dataset.attributes.extent_limit();
    // More extents than the limit show that it is not the one that applies.
    if extents > limit || !is_extent_limit_known(dataset) {
        return None;
    }
    if extents * 100 < limit * EXTENT_LIMIT_PERCENT {
        return None;
    }
    Some(Finding::NearExtentLimit {
        dsname,
        volser,
        extents,
        limit,
    })
}

/// Without an organization, a data set from a report may be of a type that is allowed more extents.
fn is_extent_limit_known(dataset: &Dataset) -> bool {
    if dataset.attributes.dsorg.is_some() {
        return true;
    }
    // A report gives sizes, but not the places of the extents.
    dataset.pieces.iter().all(|piece| piece.extent().is_some())
}
