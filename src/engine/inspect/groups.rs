//! The totals of each storage group.

use std::collections::BTreeMap;

use super::fact::Fact;
use super::volumes::{ListedVolume, VolumeQuery, volumes};
use crate::model::{Dataset, Entry, SmsName, Sysplex, percent};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GroupTotals {
    /// `None` for the disks that are in no group.
    pub group: Option<SmsName>,
    pub volumes: u32,
    /// A data set that is on several of the group's volumes counts once.
    pub datasets: u64,
    /// The volumes that the figures for space cover: those online whose space is known.
    pub counted_volumes: u32,
    largest_free_cylinders: u32,
    /// A counted volume's report does not give its largest free extent.
    is_largest_unknown: bool,
    tracks: u64,
    free_tracks: u64,
}

/// The groups in name order, and last the disks that are in none.
pub fn storage_groups(sysplex: &Sysplex) -> Vec<GroupTotals> {
    let mut groups = BTreeMap::new();
    for listed in volumes(sysplex, &VolumeQuery::default()) {
        if listed.volume.is_tape() {
            continue;
        }
        let group = listed.volume.storage_group;
        let totals = groups.entry(group).or_insert(GroupTotals {
            group,
            ..GroupTotals::default()
        });
        totals.add(&listed);
    }
    // Each volume has counted its own data sets, so those on several were counted too often.
    let spanning = sysplex.catalog.entries().select_all(spans_volumes);
    for dataset in spanning.iter().flat_map(|entry| &entry.datasets) {
        for group in repeated_groups(sysplex, dataset) {
            if let Some(totals) = groups.get_mut(&group) {
                totals.datasets = totals.datasets.saturating_sub(1);
            }
        }
    }
    let ungrouped = groups.remove(&None);
    groups.into_values().chain(ungrouped).collect()
}

/// Whether one of an entry's data sets ends on another volume than it starts on.
fn spans_volumes(entry: &Entry) -> bool {
    for dataset in &entry.datasets {
        if let [first, .., last] = dataset.pieces.as_slice()
            && first.volser != last.volser
        {
            return true;
        }
    }
    false
}

/// A group for each time too many that it has counted a data set: with three of the data set's
/// disks, it comes twice.
fn repeated_groups(sysplex: &Sysplex, dataset: &Dataset) -> Vec<Option<SmsName>> {
    let mut seen = Vec::new();
    let mut repeated = Vec::new();
    for volser in dataset.volumes() {
        let Some(volume) = sysplex.volumes.get(&volser) else {
            continue;
        };
        // Tapes are not in the totals, and no volume has counted a data set that is migrated.
        if volume.is_tape() || dataset.migrated.is_some() {
            continue;
        }
        if seen.contains(&volume.storage_group) {
            repeated.push(volume.storage_group);
        } else {
            seen.push(volume.storage_group);
        }
    }
    repeated
}

impl GroupTotals {
    fn add(&mut self, listed: &ListedVolume) {
        self.volumes += 1;
        self.datasets += u64::from(listed.datasets);
        if let Fact::Known(usage) = listed.usage()
            && let Some(tracks) = usage.tracks
            && let Some(free_tracks) = usage.free.tracks
        {
            self.counted_volumes += 1;
            self.tracks += u64::from(tracks.0);
            self.free_tracks += u64::from(free_tracks.0);
            if let Some(largest) = usage.free.largest {
                self.largest_free_cylinders = self.largest_free_cylinders.max(largest.cylinders);
            } else {
                self.is_largest_unknown = true;
            }
        }
    }

    /// `None` if no volume was counted.
    pub fn tracks(&self) -> Option<u64> {
        (self.counted_volumes > 0).then_some(self.tracks)
    }

    /// `None` if no volume was counted.
    pub fn free_tracks(&self) -> Option<u64> {
        (self.counted_volumes > 0).then_some(self.free_tracks)
    }

    /// The whole cylinders in the largest free extent, if that is known of every counted volume.
    pub fn largest_free_cylinders(&self) -> Option<u32> {
        if self.counted_volumes == 0 || self.is_largest_unknown {
            return None;
        }
        Some(self.largest_free_cylinders)
    }

    pub fn used_percent(&self) -> Option<u32> {
        let used_tracks = self.tracks.saturating_sub(self.free_tracks);
        percent(used_tracks, self.tracks)
    }
}
