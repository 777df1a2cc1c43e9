//! The relative byte addresses (RBAs) that a component has on each of its volumes and extents.
//! They follow from its tracks, so they stay right when it grows.

use std::ops::Range;

use crate::model::{ComponentDetails, Dataset, Extent, Tracks, Volser};

/// `None` is unknown.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Addresses {
    pub high_allocated: Option<u64>,
    pub high_used: Option<u64>,
    pub volumes: Vec<AddressedVolume>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AddressedVolume {
    pub volser: Volser,
    pub high_allocated: Option<u64>,
    pub high_used: Option<u64>,
    pub extent_count: Option<u32>,
    /// Those whose places are known.
    pub extents: Vec<AddressedExtent>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AddressedExtent {
    pub extent: Extent,
    pub addresses: Option<Range<u64>>,
}

/// The bytes and the tracks of a control area.
#[derive(Clone, Copy)]
struct ControlArea {
    bytes: u64,
    tracks: u32,
}

impl ControlArea {
    fn of(details: &ComponentDetails, ci_size: Option<u32>) -> Option<Self> {
        let bytes = u64::from(details.cis_per_ca?) * u64::from(ci_size?);
        let tracks = u32::from(details.tracks_per_ca?);
        if tracks == 0 {
            return None;
        }
        Some(Self { bytes, tracks })
    }

    fn bytes_in(self, Tracks(tracks): Tracks) -> u64 {
        let areas = tracks / self.tracks;
        self.bytes.saturating_mul(areas.into())
    }
}

impl Addresses {
    pub fn of(dataset: &Dataset, details: &ComponentDetails, ci_size: Option<u32>) -> Self {
        let area = ControlArea::of(details, ci_size);
        let allocated_bytes = bytes_in(area, dataset.tracks(None));
        let used_bytes = bytes_in(area, dataset.used_tracks(None));
        let high_allocated = allocated_bytes.or(details.high_allocated_rba);
        let high_used = details.high_used_rba.or(used_bytes);
        let volumes = addressed_volumes(dataset, area, high_used);
        Self {
            high_allocated,
            high_used,
            volumes,
        }
    }
}

fn addressed_volumes(
    dataset: &Dataset,
    area: Option<ControlArea>,
    high_used: Option<u64>,
) -> Vec<AddressedVolume> {
    let mut volumes = Vec::new();
    let mut tracks_so_far = Some(Tracks(0));
    for volser in dataset.volumes() {
        let volume_start = bytes_in(area, tracks_so_far);
        let mut extents = Vec::new();
        for piece in dataset.pieces_on(Some(volser)) {
            let start = bytes_in(area, tracks_so_far);
            tracks_so_far = sum(tracks_so_far, piece.tracks());
            let end = bytes_in(area, tracks_so_far);
            if let Some(extent) = piece.extent() {
                let addresses = range(start, end);
                extents.push(AddressedExtent { extent, addresses });
            }
        }
        let volume_end = bytes_in(area, tracks_so_far);
        volumes.push(AddressedVolume {
            volser,
            high_allocated: volume_end,
            high_used: used_within(high_used, volume_start, volume_end),
            extent_count: dataset.extent_count(Some(volser)),
            extents,
        });
    }
    volumes
}

fn bytes_in(area: Option<ControlArea>, tracks: Option<Tracks>) -> Option<u64> {
    Some(area?.bytes_in(tracks?))
}

fn sum(first: Option<Tracks>, second: Option<Tracks>) -> Option<Tracks> {
    Some(first? + second?)
}

fn range(start: Option<u64>, end: Option<u64>) -> Option<Range<u64>> {
    Some(start?..end?)
}

/// A volume that the data has not reached shows zero.
fn used_within(high_used: Option<u64>, start: Option<u64>, end: Option<u64>) -> Option<u64> {
    let high_used = high_used?;
    if high_used <= start? {
        return Some(0);
    }
    Some(high_used.min(end?))
}
