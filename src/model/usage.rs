//! A volume's figures, computed from its extents or taken from a report.

use super::{
    CylindersAndTracks, Extent, FreeSpace, Geometry, Layout, Occupancy, ReportedFree, Tracks,
    Volume, VolumeSpace,
};

/// Free space in the whole of a volume or in its track-managed part. `None` is a figure that a report lacks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct FreeFigures {
    /// All free tracks, those in whole cylinders included.
    pub tracks: Option<Tracks>,
    /// The same, as cylinders and additional tracks.
    pub split: Option<CylindersAndTracks>,
    pub largest: Option<CylindersAndTracks>,
    pub extents: Option<u32>,
    /// 0 for one free extent, up to 1000 for crumbs.
    pub fragmentation: Option<u32>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Usage {
    pub tracks: Option<Tracks>,
    pub free: FreeFigures,
    pub track_managed: FreeFigures,
    /// The DSCBs that the VTOC has room for.
    pub dscbs: Option<u32>,
    pub free_dscbs: Option<u32>,
    pub indexed: Option<bool>,
    pub free_index_records: Option<u32>,
}

impl Usage {
    pub(super) fn of(volume: &Volume, occupancy: &Occupancy) -> Self {
        let tracks = volume.tracks();
        let geometry = volume.geometry().unwrap_or(Geometry::D3390);
        match (&volume.space, FreeSpace::of(volume, &occupancy.extents)) {
            (VolumeSpace::Mapped(layout), Some(free)) => {
                let dscbs = layout
                    .vtoc
                    .tracks
                    .0
                    .saturating_mul(geometry.dscbs_per_track());
                let whole = FreeFigures::counted(free.extents(), geometry);
                Self {
                    tracks,
                    free: whole,
                    track_managed: if volume.is_eav() {
                        FreeFigures::counted(free.track_managed(), geometry)
                    } else {
                        whole
                    },
                    dscbs: Some(dscbs),
                    free_dscbs: Some(
                        dscbs.saturating_sub(own_dscbs(volume, *layout, &free) + occupancy.dscbs),
                    ),
                    indexed: Some(layout.index.is_some()),
                    free_index_records: layout
                        .index
                        .map(|index| free_index_records(volume, index, dscbs, occupancy)),
                }
            }
            (VolumeSpace::Reported(reported), _) => {
                let low = reported
                    .track_managed
                    .or((!volume.is_eav()).then_some(reported.whole));
                Self {
                    tracks,
                    free: FreeFigures::reported(reported.whole, geometry),
                    track_managed: FreeFigures::reported(low.unwrap_or_default(), geometry),
                    dscbs: None,
                    free_dscbs: reported.free_dscbs,
                    indexed: reported.indexed,
                    free_index_records: reported.free_index_records,
                }
            }
            _ => Self {
                tracks,
                ..Self::default()
            },
        }
    }

    pub fn used_tracks(&self) -> Option<Tracks> {
        Some(self.tracks? - self.free.tracks?)
    }

    /// Cut to a whole number, as ISPF shows it.
    pub fn used_percent(&self) -> Option<u32> {
        percent(self.used_tracks()?.0.into(), self.tracks?.0.into())
    }

    pub fn vtoc_used_percent(&self) -> Option<u32> {
        percent(
            self.dscbs?.saturating_sub(self.free_dscbs?).into(),
            self.dscbs?.into(),
        )
        .map(|share| share.max(1))
    }
}

/// `part` of `whole` in per cent, cut to a whole number of at most 100.
pub fn percent(part: u64, whole: u64) -> Option<u32> {
    part.saturating_mul(100)
        .checked_div(whole)
        .map(|share| share.min(100) as u32)
}

impl FreeFigures {
    fn counted(holes: &[Extent], geometry: Geometry) -> Self {
        let splits = holes
            .iter()
            .map(|hole| hole.split(geometry.tracks_per_cylinder));
        let sum = |a: CylindersAndTracks, b: CylindersAndTracks| CylindersAndTracks {
            cylinders: a.cylinders + b.cylinders,
            tracks: a.tracks + b.tracks,
        };
        Self {
            tracks: Some(holes.iter().map(|hole| hole.tracks).sum()),
            split: Some(splits.clone().fold(CylindersAndTracks::default(), sum)),
            largest: Some(splits.max().unwrap_or_default()),
            extents: Some(holes.len() as u32),
            fragmentation: Some(fragmentation(holes)),
        }
    }

    fn reported(free: ReportedFree, geometry: Geometry) -> Self {
        let per_cylinder = geometry.tracks_per_cylinder;
        let split = |(tracks, cylinders): (Tracks, u32)| CylindersAndTracks {
            cylinders,
            tracks: tracks - Tracks(cylinders.saturating_mul(per_cylinder)),
        };
        Self {
            tracks: free.free_tracks,
            split: free.free_tracks.zip(free.free_cylinders).map(split),
            // A report gives the largest extent's size but not its place, so it is taken to be aligned.
            largest: free
                .largest_tracks
                .map(|tracks| split((tracks, tracks.0 / per_cylinder))),
            extents: free.free_extents,
            fragmentation: free.fragmentation,
        }
    }
}

/// The entropy of the holes' sizes, scaled as DFSMSdss scales it.
fn fragmentation(holes: &[Extent]) -> u32 {
    let sizes = holes.iter().map(|hole| f64::from(hole.tracks.0));
    let total: f64 = sizes.clone().sum();
    if total <= 2.0 {
        return 0;
    }
    let spread = total * total.ln() - sizes.map(|size| size * size.ln()).sum::<f64>();
    (1000.0 * spread / (total * (total.ln() - 1.0))).clamp(0.0, 1000.0) as u32
}

/// The DSCBs that describe the volume itself: the format-4, the free-space records and the index's format-1.
fn own_dscbs(volume: &Volume, layout: Layout, free: &FreeSpace) -> u32 {
    let holes = free.extents().len() as u32;
    match layout.index {
        Some(_) => 3,
        // A format-5 cannot address these tracks, so one stays empty and format-7s hold 16 extents each.
        None if volume.tracks() > Some(Tracks(65_536)) => 2 + holes.div_ceil(16).max(1),
        None => 1 + holes.div_ceil(26).max(1),
    }
}

/// Index records not taken by the three maps or by names. IBM does not publish the counts, so these follow from
/// the record size: a bit for each track and each DSCB, and an entry for each name.
fn free_index_records(volume: &Volume, index: Extent, dscbs: u32, occupancy: &Occupancy) -> u32 {
    const NAME_ENTRY_BYTES: u32 = 52;
    let size: u16 = if volume.is_eav() { 8192 } else { 2048 };
    let per_track = volume
        .geometry()
        .map_or(0, |geometry| geometry.blocks_per_track(0, size));
    let bits = 8 * u32::from(size);
    let maps = 1
        + volume
            .track_managed_tracks()
            .unwrap_or_default()
            .0
            .div_ceil(bits)
        + dscbs.div_ceil(bits);
    let names = (occupancy.datasets + 1).div_ceil(u32::from(size) / NAME_ENTRY_BYTES);
    index
        .tracks
        .0
        .saturating_mul(per_track)
        .saturating_sub(maps + names)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fragmentation_index_follows_the_published_formula() {
        let cases: [(&[u32], u32); 7] = [
            (&[798, 75], 50),
            (&[100, 100], 161),
            (&[1000, 100, 10, 1], 59),
            (&[15; 100], 729),
            (&[1; 10], 1000),
            (&[500], 0),
            (&[], 0),
        ];
        for (sizes, index) in cases {
            let holes: Vec<_> = sizes.iter().map(|&size| Extent::between(0, size)).collect();
            assert_eq!(fragmentation(&holes), index, "{sizes:?}");
        }
    }
}
