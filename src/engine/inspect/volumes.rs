//! Volumes, with the figures that LSPACE would give for them.

use std::sync::Arc;

use rayon::prelude::*;

use super::fact::Fact;
use crate::engine::{availability, lspace};
use crate::model::{
    Geometry, SmsName, Sysplex, Tracks, Usage, Volume, VolumeSpace, VolumeStatus, Wildcard,
};

/// What stands for the storage group of a volume that is in none.
const NO_GROUP: &str = "-";
/// Fewer volumes than this are not worth another thread.
const LEAST_VOLUMES_A_TASK: usize = 128;

/// Which volumes to list. Without a pattern, any will do.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct VolumeQuery {
    pub volsers: Option<Wildcard>,
    /// It is matched with the [`group_name`].
    pub groups: Option<Wildcard>,
}

/// A volume as of the moment when it was listed.
pub struct ListedVolume {
    pub volume: Volume,
    /// How many data sets are known to be on it.
    pub datasets: u32,
    usage: Usage,
    sysplex: Arc<Sysplex>,
}

/// The name of a storage group, or what stands for none.
pub fn group_name(group: Option<&SmsName>) -> &str {
    group.map_or(NO_GROUP, SmsName::as_str)
}

/// The volumes that a query selects, in order of serial.
pub fn volumes(sysplex: &Sysplex, query: &VolumeQuery) -> Vec<ListedVolume> {
    let snapshot = Arc::new(sysplex.clone());
    let all = sysplex.volumes.iter();
    let selected: Vec<&Volume> = all.filter(|volume| query.selects(volume)).collect();
    let tasks = selected.into_par_iter().with_min_len(LEAST_VOLUMES_A_TASK);
    tasks
        .map(|volume| ListedVolume::new(&snapshot, volume))
        .collect()
}

impl VolumeQuery {
    fn selects(&self, volume: &Volume) -> bool {
        if let Some(volsers) = &self.volsers
            && !volsers.matches(volume.volser)
        {
            return false;
        }
        match &self.groups {
            Some(groups) => groups.matches(group_name(volume.storage_group.as_ref())),
            None => true,
        }
    }
}

impl ListedVolume {
    fn new(sysplex: &Arc<Sysplex>, volume: &Volume) -> Self {
        let occupancy = sysplex.catalog.occupancy().get(&volume.volser);
        Self {
            volume: volume.clone(),
            datasets: occupancy.map_or(0, |occupancy| occupancy.datasets),
            usage: sysplex.usage(volume),
            sysplex: Arc::clone(sysplex),
        }
    }

    pub fn storage_group(&self) -> Fact<SmsName> {
        if let Some(group) = self.volume.storage_group {
            return Fact::Known(group);
        }
        if self.volume.is_tape() {
            return Fact::NotApplicable;
        }
        match self.volume.space {
            // A source that describes a disk's space would have given its group, if it had one.
            VolumeSpace::Mapped(_) | VolumeSpace::Reported(_) => Fact::NotApplicable,
            // The sources only name this disk, so it may be in any group.
            VolumeSpace::Unknown => Fact::Unknown,
        }
    }

    /// A device that is not known is taken for a 3390.
    pub fn geometry(&self) -> Geometry {
        self.volume.geometry().unwrap_or(Geometry::D3390)
    }

    pub fn has_staged_fault(&self) -> bool {
        availability::volume_fault(&self.sysplex, self.volume.volser).is_some()
    }

    /// What LSPACE would put in its expanded message area.
    pub fn expanded_message(&self) -> String {
        lspace::expanded_message(&self.sysplex, &self.volume)
    }

    /// Its figures, which only a disk that is online has.
    pub fn usage(&self) -> Fact<&Usage> {
        if self.volume.status != VolumeStatus::Online || self.volume.is_tape() {
            return Fact::NotApplicable;
        }
        Fact::Known(&self.usage)
    }

    /// A figure that only an online disk has. It is unknown if `read` gives nothing.
    pub fn figure<T>(&self, read: impl FnOnce(&Usage) -> Option<T>) -> Fact<T> {
        self.usage().derive(read)
    }

    pub fn cylinders(&self) -> Fact<u32> {
        self.figure(|_| self.volume.cylinders)
    }

    pub fn vtoc_tracks(&self) -> Fact<Tracks> {
        self.figure(|_| Some(self.volume.layout()?.vtoc.tracks))
    }

    pub fn free_cylinders(&self) -> Fact<u32> {
        self.figure(|usage| Some(usage.free.split?.cylinders))
    }

    /// The free tracks that make up no whole cylinder.
    pub fn additional_free_tracks(&self) -> Fact<Tracks> {
        self.figure(|usage| Some(usage.free.split?.tracks))
    }

    /// The whole cylinders in the largest free extent.
    pub fn largest_free_cylinders(&self) -> Fact<u32> {
        self.figure(|usage| Some(usage.free.largest?.cylinders))
    }

    pub fn free_index_records(&self) -> Fact<u32> {
        if self.usage.indexed == Some(false) {
            return Fact::NotApplicable;
        }
        self.figure(|usage| usage.free_index_records)
    }

    pub fn free_track_managed_cylinders(&self) -> Fact<u32> {
        self.figure(|usage| Some(usage.track_managed.split?.cylinders))
    }

    /// Cylinder-managed space is what an EAV has beyond its track-managed part.
    pub fn free_cylinder_managed_cylinders(&self) -> Fact<u32> {
        if !self.volume.is_eav() {
            return Fact::NotApplicable;
        }
        self.figure(|usage| {
            let whole = usage.free.split?.cylinders;
            let track_managed = usage.track_managed.split?.cylinders;
            Some(whole.saturating_sub(track_managed))
        })
    }
}
