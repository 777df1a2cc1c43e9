//! The figures of one group of data sets.

use super::grouping::{GroupKey, Share};
use crate::engine::inspect::Fact;
use crate::model::Geometry;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GroupUse {
    pub key: GroupKey,
    pub datasets: u32,
    pub migrated: u32,
    /// The data sets on disk whose size is not known.
    pub unknown: u32,
    /// The tracks gained since the baseline; negative for a loss.
    pub growth: i64,
    /// The data sets that have come since the baseline, and those that have gone.
    pub new: u32,
    pub gone: u32,
    /// The qualifiers of its longest name, those that have gone included.
    pub most_qualifiers: usize,
    /// The data sets whose size is known, and those whose use is known too.
    sized: u32,
    with_known_use: u32,
    tracks: u64,
    bytes: u64,
    unused_tracks: u64,
}

impl GroupUse {
    pub(super) fn new(key: GroupKey) -> Self {
        Self {
            key,
            datasets: 0,
            migrated: 0,
            unknown: 0,
            growth: 0,
            new: 0,
            gone: 0,
            most_qualifiers: 0,
            sized: 0,
            with_known_use: 0,
            tracks: 0,
            bytes: 0,
            unused_tracks: 0,
        }
    }

    pub(super) fn add(&mut self, share: &Share) {
        self.datasets += 1;
        self.migrated += u32::from(share.is_migrated);
        match share.space {
            Fact::Known(space) => {
                self.sized += 1;
                self.tracks += u64::from(space.tracks.0);
                self.bytes += space.bytes;
                if let Some(unused) = space.unused_tracks {
                    self.with_known_use += 1;
                    self.unused_tracks += u64::from(unused.0);
                }
            }
            Fact::Unknown => self.unknown += 1,
            Fact::NotApplicable => {}
        }
    }

    /// Adds the figures that another part of the list has for the same group.
    pub(super) fn merge(&mut self, other: &Self) {
        self.datasets += other.datasets;
        self.migrated += other.migrated;
        self.unknown += other.unknown;
        self.growth += other.growth;
        self.new += other.new;
        self.gone += other.gone;
        self.most_qualifiers = self.most_qualifiers.max(other.most_qualifiers);
        self.sized += other.sized;
        self.with_known_use += other.with_known_use;
        self.tracks += other.tracks;
        self.bytes += other.bytes;
        self.unused_tracks += other.unused_tracks;
    }

    /// The sum of the sizes that are known; `None` if it has data sets on disk, and knows the size
    /// of none.
    pub fn tracks(&self) -> Option<u64> {
        let is_known = self.sized > 0 || self.unknown == 0;
        is_known.then_some(self.tracks)
    }

    pub fn bytes(&self) -> Option<u64> {
        self.tracks().map(|_| self.bytes)
    }

    /// As for [`Self::tracks`], the sum of what is known.
    pub fn unused_tracks(&self) -> Option<u64> {
        let on_disk = self.sized + self.unknown;
        let is_known = self.with_known_use > 0 || on_disk == 0;
        is_known.then_some(self.unused_tracks)
    }

    /// A disk whose tracks hold as much as the group's do on average.
    pub fn average_geometry(&self) -> Geometry {
        match self.bytes.checked_div(self.tracks) {
            Some(bytes_per_track) => Geometry {
                largest_block: bytes_per_track as u32,
                ..Geometry::D3390
            },
            None => Geometry::D3390,
        }
    }
}
