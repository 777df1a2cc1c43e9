//! Track counts and runs of tracks.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Sub};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A number of tracks. Arithmetic saturates.
#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Default,
    Serialize,
    Deserialize,
    JsonSchema,
)]
#[serde(transparent)]
pub struct Tracks(pub u32);

impl Add for Tracks {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Tracks {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Sum for Tracks {
    fn sum<I: Iterator<Item = Self>>(counts: I) -> Self {
        counts.fold(Self(0), Add::add)
    }
}

impl fmt::Display for Tracks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A run of tracks on a volume.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(deny_unknown_fields)]
pub struct Extent {
    /// The first track, counted from 0 at the start of the volume.
    pub start: u32,
    /// How many tracks.
    pub tracks: Tracks,
}

impl Extent {
    /// Track 0, which holds the volume label.
    pub const LABEL: Self = Self {
        start: 0,
        tracks: Tracks(1),
    };

    /// The tracks from `start` up to, but without, `end`.
    pub fn between(start: u32, end: u32) -> Self {
        Self {
            start,
            tracks: Tracks(end.saturating_sub(start)),
        }
    }

    /// The track after the last.
    pub fn end(self) -> u32 {
        self.start.saturating_add(self.tracks.0)
    }

    pub(super) fn is_empty(self) -> bool {
        self.tracks == Tracks(0)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.start < other.end() && other.start < self.end()
    }

    /// The part that begins and ends on multiples of `step` tracks.
    pub fn aligned(self, step: u32) -> Self {
        let start = self.start.div_ceil(step).saturating_mul(step);
        let end = self.end() / step * step;
        Self::between(start, end)
    }

    /// Its whole, aligned cylinders and the tracks left over at both ends.
    pub fn split(self, tracks_per_cylinder: u32) -> CylindersAndTracks {
        let whole = self.aligned(tracks_per_cylinder).tracks;
        CylindersAndTracks {
            cylinders: whole.0 / tracks_per_cylinder,
            tracks: self.tracks - whole,
        }
    }
}

/// Free space as LSPACE counts it. Tracks are never carried into cylinders, and cylinders decide
/// the order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub struct CylindersAndTracks {
    pub cylinders: u32,
    pub tracks: Tracks,
}

impl CylindersAndTracks {
    pub fn total(self, tracks_per_cylinder: u32) -> Tracks {
        Tracks(self.cylinders.saturating_mul(tracks_per_cylinder)) + self.tracks
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_aligned_cylinders_count_as_cylinders() {
        let cases = [
            (15, 15, 1, 0),
            (14, 15, 0, 15),
            (1, 28, 0, 28),
            (7, 301, 19, 16),
        ];
        for (start, length, cylinders, tracks) in cases {
            let extent = Extent::between(start, start + length);
            let split = extent.split(15);
            assert_eq!(split.cylinders, cylinders, "{extent:?}");
            assert_eq!(split.tracks, Tracks(tracks), "{extent:?}");
        }
    }
}
