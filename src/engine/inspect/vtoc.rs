//! The summary of one volume: its size, its VTOC and its free space.

use super::error::InspectError;
use super::find;
use crate::model::{FreeFigures, Sysplex, Tracks, Usage, Volser, Volume};

pub struct VtocSummary<'a> {
    pub volume: &'a Volume,
    pub usage: Usage,
    pub tracks_per_cylinder: Option<u32>,
    pub vtoc_tracks: Option<Tracks>,
    pub free: FreeSummary,
    /// `None` unless it is an EAV: on any other volume, all the space is track-managed.
    pub track_managed_free: Option<FreeSummary>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FreeSummary {
    pub total: SpaceAmount,
    /// The largest free extent.
    pub largest: SpaceAmount,
    pub extents: Option<u32>,
    pub fragmentation: Option<u32>,
}

/// Some tracks, and the whole cylinders among them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SpaceAmount {
    pub tracks: Option<Tracks>,
    pub whole_cylinders: Option<u32>,
}

pub fn vtoc_summary(sysplex: &Sysplex, volser: Volser) -> Result<VtocSummary<'_>, InspectError> {
    let volume = find::online_disk(sysplex, volser)?;
    let usage = sysplex.usage(volume);
    let tracks_per_cylinder = volume
        .geometry()
        .map(|geometry| geometry.tracks_per_cylinder);
    let track_managed_free = free_summary(usage.track_managed, tracks_per_cylinder);
    Ok(VtocSummary {
        volume,
        usage,
        tracks_per_cylinder,
        vtoc_tracks: volume.layout().map(|layout| layout.vtoc.tracks),
        free: free_summary(usage.free, tracks_per_cylinder),
        track_managed_free: volume.is_eav().then_some(track_managed_free),
    })
}

fn free_summary(free: FreeFigures, tracks_per_cylinder: Option<u32>) -> FreeSummary {
    let largest_tracks = || Some(free.largest?.total(tracks_per_cylinder?));
    FreeSummary {
        total: SpaceAmount {
            tracks: free.tracks,
            whole_cylinders: free.split.map(|split| split.cylinders),
        },
        largest: SpaceAmount {
            tracks: largest_tracks(),
            whole_cylinders: free.largest.map(|largest| largest.cylinders),
        },
        extents: free.extents,
        fragmentation: free.fragmentation,
    }
}
