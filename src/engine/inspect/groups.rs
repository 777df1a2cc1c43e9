//! The totals of each storage group.

use std::collections::BTreeMap;

use super::fact::Fact;
use super::volumes::{ListedVolume, VolumeQuery, volumes};
use crate::model::{SmsName, Sysplex, percent};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct GroupTotals {
    /// `None` for the disks that are in no group.
    pub group: Option<SmsName>,
    pub volumes: u32,
    pub datasets: u64,
    /// The volumes that the figures for space cover: those online whose space is known.
    pub counted_volumes: u32,
    /// The whole cylinders in the largest free extent of any of those.
    pub largest_free_cylinders: Option<u32>,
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
    let ungrouped = groups.remove(&None);
    groups.into_values().chain(ungrouped).collect()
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
            let largest = usage.free.largest.map(|largest| largest.cylinders);
            self.largest_free_cylinders = self.largest_free_cylinders.max(largest);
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

    pub fn used_percent(&self) -> Option<u32> {
        let used_tracks = self.tracks.saturating_sub(self.free_tracks);
        percent(used_tracks, self.tracks)
    }
}
