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
        Some(Self {
            bytes: u64::from(details.cis_per_ca?) * u64::from(ci_size?),
            tracks: details.tracks_per_ca.filter(|&tracks| tracks > 0)?.into(),
        })
    }

    fn bytes_in(self, Tracks(tracks): Tracks) -> u64 {
        self.bytes.saturating_mul((tracks / self.tracks).into())
    }
}

impl Addresses {
    pub fn of(dataset: &Dataset, details: &ComponentDetails, ci_size: Option<u32>) -> Self {
        let area = ControlArea::of(details, ci_size);
        let bytes_in = |tracks: Option<Tracks>| Some(area?.bytes_in(tracks?));
        let high_allocated = bytes_in(dataset.tracks(None)).or(details.high_allocated_rba);
        let high_used = details
            .high_used_rba
            .or(bytes_in(dataset.used_tracks(None)));

        let mut volumes = Vec::new();
        let mut tracks_so_far = Some(Tracks(0));
        for volser in dataset.volumes() {
            let volume_start = bytes_in(tracks_so_far);
            let mut extents = Vec::new();
            for piece in dataset.pieces_on(Some(volser)) {
                let start = bytes_in(tracks_so_far);
                tracks_so_far = tracks_so_far
                    .zip(piece.tracks())
                    .map(|(sum, more)| sum + more);
                let addresses = start
                    .zip(bytes_in(tracks_so_far))
                    .map(|(start, end)| start..end);
                if let Some(extent) = piece.extent() {
                    extents.push(AddressedExtent { extent, addresses });
                }
            }
            let volume_end = bytes_in(tracks_so_far);
            volumes.push(AddressedVolume {
                volser,
                high_allocated: volume_end,
                high_used: used_within(high_used, volume_start, volume_end),
                extent_count: dataset.extent_count(Some(volser)),
                extents,
            });
        }
        Self {
            high_allocated,
            high_used,
            volumes,
        }
    }
}

/// A volume that the data has not reached shows zero.
fn used_within(high_used: Option<u64>, start: Option<u64>, end: Option<u64>) -> Option<u64> {
    if high_used? <= start? {
        return Some(0);
    }
    Some(high_used?.min(end?))
}
