//! Which tracks of a volume have been given out, so that no two extents share one.

use std::collections::BTreeMap;

use crate::model::Extent;

pub struct TrackMap {
    /// By their first track.
    claimed: BTreeMap<u32, Extent>,
    volume_tracks: u32,
}

impl TrackMap {
    /// A volume on which only the label's track is in use.
    pub fn new(volume_tracks: u32) -> Self {
        Self {
            claimed: BTreeMap::from([(Extent::LABEL.start, Extent::LABEL)]),
            volume_tracks,
        }
    }

    /// Gives out an extent, and returns whether it could: it must be free, and on the volume.
    pub fn claim(&mut self, extent: Extent) -> bool {
        if extent.end() > self.volume_tracks {
            return false;
        }
        // Claimed extents do not overlap each other, so it is enough to test the last of those
        // that start before this one ends.
        if let Some((_, nearest)) = self.claimed.range(..extent.end()).next_back()
            && nearest.overlaps(extent)
        {
            return false;
        }
        self.claimed.insert(extent.start, extent);
        true
    }

    /// The track after the last that is in use.
    pub fn high_water_mark(&self) -> u32 {
        match self.claimed.last_key_value() {
            Some((_, last)) => last.end(),
            None => 0,
        }
    }
}
