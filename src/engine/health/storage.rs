//! Findings on volumes, on catalog entries and their data sets, and on allocations.

use super::{EXTENT_LIMIT_PERCENT, Examination, FRAGMENTED_INDEX, Finding, NEARLY_FULL_PERCENT};
use crate::model::{
    Allocation, Cataloged, Dataset, Dd, Entry, Job, NonVsam, Status, Target, Volser, Volume,
};

/// Where a report gives the free DSCBs but not the size of the VTOC, this many are few.
const FEW_DSCBS: u32 = 10;

impl Examination<'_> {
    pub(super) fn of_volume(&self, volume: &Volume) -> impl Iterator<Item = Finding> + use<> {
        let (volser, usage) = (volume.volser, self.sysplex.usage(volume));
        let percent = usage
            .used_percent()
            .filter(|&percent| percent >= NEARLY_FULL_PERCENT);
        let full = percent
            .zip(usage.free.tracks)
            .map(|(percent, free)| Finding::VolumeFull {
                volser,
                percent,
                free,
            });
        let fragmented = usage
            .free
            .fragmentation
            .filter(|&index| index >= FRAGMENTED_INDEX)
            .map(|index| Finding::Fragmented {
                volser,
                index,
                holes: usage.free.extents,
                mapped: volume.layout().is_some(),
            });
        let is_low = |&free: &u32| {
            usage
                .vtoc_used_percent()
                .map_or(free <= FEW_DSCBS, |it| it >= NEARLY_FULL_PERCENT)
        };
        let vtoc = usage
            .free_dscbs
            .filter(is_low)
            .map(|free_dscbs| Finding::VtocFull { volser, free_dscbs });
        [full, fragmented, vtoc].into_iter().flatten()
    }

    pub(super) fn of_entry(&self, entry: &Entry, found: &mut Vec<Finding>) {
        let dsname = entry.name;
        let mut meant = entry.cataloged_position(self.sysres);
        match &entry.catalog {
            Some(Cataloged::NonVsam(non_vsam)) => {
                found.extend(self.disagreement(entry, non_vsam, meant));
                // Where the entry leads nowhere, it is taken to mean the first data set of its name.
                meant = meant.or(Some(0));
            }
            Some(Cataloged::Alias(Some(target)))
                if self.is_missing(target) && dsname.qualifiers().count() > 1 =>
            {
                found.push(Finding::DanglingAlias {
                    dsname,
                    target: **target,
                });
            }
            _ => {}
        }
        for (position, dataset) in entry
            .datasets
            .iter()
            .enumerate()
            .filter(|(_, it)| it.migrated.is_none())
        {
            found.extend(near_extent_limit(entry, dataset));
            if meant != Some(position) && self.belongs_in_catalog(entry, dataset) {
                let catalogable = entry.catalog.is_none() && !dataset.attributes.is_sms_managed();
                found.push(Finding::Uncataloged {
                    dsname,
                    volumes: dataset.volumes().to_vec(),
                    catalogable,
                });
            }
        }
    }

    /// Holds an entry's volume list against where its data set lies.
    fn disagreement(
        &self,
        entry: &Entry,
        non_vsam: &NonVsam,
        meant: Option<usize>,
    ) -> Option<Finding> {
        let first = non_vsam.volumes.first()?.volser;
        let is_listed = |volser: Volser| {
            let mut listed = non_vsam
                .volumes
                .iter()
                .map(|pointer| pointer.volser.direct().or(self.sysres));
            listed.any(|listed| listed.is_none_or(|listed| listed == volser))
        };
        let dataset = match meant.and_then(|position| entry.datasets.get(position)) {
            Some(it)
                if it.migrated.is_some()
                    || it.pieces.iter().all(|piece| is_listed(piece.volser)) =>
            {
                return None;
            }
            Some(dataset) => Some(dataset),
            None if self.is_vtoc_known(first.direct().or(self.sysres)?) => entry.datasets.first(),
            None => return None,
        };
        Some(match dataset {
            Some(dataset) => Finding::Stale {
                dsname: entry.name,
                listed: non_vsam
                    .volumes
                    .iter()
                    .map(|pointer| pointer.volser)
                    .collect(),
                actual: dataset.volumes().to_vec(),
            },
            None => Finding::Orphan {
                dsname: entry.name,
                listed: first,
            },
        })
    }

    /// Whether all that a volume holds is known. One that the sysplex lacks holds nothing.
    fn is_vtoc_known(&self, volser: Volser) -> bool {
        self.sysplex
            .volumes
            .get(&volser)
            .is_none_or(|volume| volume.layout().is_some())
    }

    /// A volume's own data sets are never cataloged, and tapes often are not.
    fn belongs_in_catalog(&self, entry: &Entry, dataset: &Dataset) -> bool {
        let is_own = ["SYS1.VTOCIX.", "SYS1.VVDS."]
            .iter()
            .any(|prefix| entry.name.as_str().starts_with(prefix));
        let volume = dataset
            .pieces
            .first()
            .and_then(|piece| self.sysplex.volumes.get(&piece.volser));
        !is_own && volume.is_some_and(|volume| !volume.is_tape())
    }

    pub(super) fn of_job(&self, job: &Job) -> Vec<Finding> {
        let dangling = |dd: &Dd, allocation: &Allocation| {
            let Target::Dataset { name, volume, .. } = &allocation.target else {
                return None;
            };
            let on = |volser| {
                self.sysplex
                    .catalog
                    .get(name)
                    .and_then(|entry| entry.position_on(volser))
            };
            let missing = match *volume {
                _ if matches!(allocation.status, Some(Status::New | Status::Mod)) => false,
                Some(volser) => self.is_vtoc_known(volser) && on(volser).is_none(),
                None => self.is_missing(name),
            };
            let alone = dd.allocations.len() == 1 && !dd.open;
            missing.then_some(Finding::DanglingDd {
                job: job.name,
                ddname: dd.ddname,
                dsname: *name,
                alone,
            })
        };
        job.dds
            .iter()
            .flat_map(|dd| dd.allocations.iter().filter_map(move |it| dangling(dd, it)))
            .collect()
    }
}

/// Only the last volume counts, since that is where a data set grows.
fn near_extent_limit(entry: &Entry, dataset: &Dataset) -> Option<Finding> {
    let volser = dataset.pieces.last()?.volser;
    // Most data sets have one extent, and are passed over without a look at their attributes.
    let extents = dataset
        .extent_count(Some(volser))
        .filter(|&extents| extents > 1)?;
    let limit = dataset.attributes.extent_limit();
    // Without its organization a data set may be of a kind that is allowed more.
    let known = dataset.attributes.dsorg.is_some()
        || dataset.pieces.iter().all(|piece| piece.extent().is_some());
    let near = extents.saturating_mul(100) >= limit * EXTENT_LIMIT_PERCENT && extents <= limit;
    (known && near).then_some(Finding::NearExtentLimit {
        dsname: entry.name,
        volser,
        extents,
        limit,
    })
}
