//! A volume's figures, computed from its extents or taken from a report.

use super::{
    CylindersAndTracks, Extent, FreeSpace, Geometry, Layout, Occupancy, Reported, ReportedFree,
    Tracks, Volume, VolumeSpace, percent,
};

/// The most tracks that a format-5 DSCB can address.
const FORMAT_5_MOST_TRACKS: Tracks = Tracks(65_536);
/// The free extents that one format-5 DSCB describes.
const EXTENTS_IN_FORMAT_5: u32 = 26;
/// The free extents that one format-7 DSCB describes.
const EXTENTS_IN_FORMAT_7: u32 = 16;
/// The bytes that a data set's name takes in a VTOC index.
const INDEX_ENTRY_BYTES: u32 = 52;
/// The size of a record of a VTOC index.
const INDEX_RECORD_BYTES: u16 = 2048;
const EAV_INDEX_RECORD_BYTES: u16 = 8192;
/// The top of the fragmentation index's scale.
const MOST_FRAGMENTED: f64 = 1000.0;

/// Free space in the whole of a volume or in its track-managed part. `None` is a figure that a
/// report lacks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct FreeFigures {
    /// All free tracks, those in whole cylinders included.
    pub tracks: Option<Tracks>,
    /// The same, as cylinders and additional tracks.
    pub split: Option<CylindersAndTracks>,
    pub largest: Option<CylindersAndTracks>,
    pub extents: Option<u32>,
    /// 0 for one free extent, up to 1000 for many small ones.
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
        if let VolumeSpace::Reported(reported) = &volume.space {
            return Self::reported(volume, reported);
        }
        if let Some(layout) = volume.layout()
            && let Some(free) = FreeSpace::of(volume, &occupancy.extents)
        {
            return Self::counted(volume, layout, &free, occupancy);
        }
        Self {
            tracks: volume.tracks(),
            ..Self::default()
        }
    }

    /// The figures of a mapped volume.
    fn counted(volume: &Volume, layout: Layout, free: &FreeSpace, occupancy: &Occupancy) -> Self {
        let geometry = volume.geometry().unwrap_or(Geometry::D3390);
        let whole = FreeFigures::counted(free.extents(), geometry);
        let track_managed = if volume.is_eav() {
            FreeFigures::counted(free.track_managed(), geometry)
        } else {
            whole
        };
        let vtoc_tracks = layout.vtoc.tracks.0;
        let dscbs = vtoc_tracks.saturating_mul(geometry.dscbs_per_track());
        let used_dscbs = own_dscbs(volume, layout, free) + occupancy.dscbs;
        Self {
            tracks: volume.tracks(),
            free: whole,
            track_managed,
            dscbs: Some(dscbs),
            free_dscbs: Some(dscbs.saturating_sub(used_dscbs)),
            indexed: Some(layout.index.is_some()),
            free_index_records: layout
                .index
                .map(|index| free_index_records(volume, index, dscbs, occupancy)),
        }
    }

    /// The figures of a volume for which a report gave totals.
    fn reported(volume: &Volume, reported: &Reported) -> Self {
        let geometry = volume.geometry().unwrap_or(Geometry::D3390);
        let track_managed = if let Some(given) = reported.track_managed {
            given
        } else if volume.is_eav() {
            // The whole's figures do not say how much of an EAV's free space is track-managed.
            ReportedFree::default()
        } else {
            reported.whole
        };
        Self {
            tracks: volume.tracks(),
            free: FreeFigures::reported(reported.whole, geometry),
            track_managed: FreeFigures::reported(track_managed, geometry),
            dscbs: None,
            free_dscbs: reported.free_dscbs,
            indexed: reported.indexed,
            free_index_records: reported.free_index_records,
        }
    }

    pub fn used_tracks(&self) -> Option<Tracks> {
        Some(self.tracks? - self.free.tracks?)
    }

    /// Cut to a whole number, as ISPF shows it.
    pub fn used_percent(&self) -> Option<u32> {
        let Tracks(used) = self.used_tracks()?;
        let Tracks(total) = self.tracks?;
        percent(used.into(), total.into())
    }

    /// At least 1, since a VTOC always describes itself.
    pub fn vtoc_used_percent(&self) -> Option<u32> {
        let total = self.dscbs?;
        let used = total.saturating_sub(self.free_dscbs?);
        let share = percent(used.into(), total.into())?;
        Some(share.max(1))
    }
}

impl FreeFigures {
    fn counted(holes: &[Extent], geometry: Geometry) -> Self {
        let mut tracks = Tracks(0);
        let mut total = CylindersAndTracks::default();
        let mut largest = CylindersAndTracks::default();
        for hole in holes {
            let split = hole.split(geometry.tracks_per_cylinder);
            tracks = tracks + hole.tracks;
            total.cylinders += split.cylinders;
            total.tracks = total.tracks + split.tracks;
            largest = largest.max(split);
        }
        Self {
            tracks: Some(tracks),
            split: Some(total),
            largest: Some(largest),
            extents: Some(holes.len() as u32),
            fragmentation: Some(fragmentation(holes)),
        }
    }

    fn reported(free: ReportedFree, geometry: Geometry) -> Self {
        Self {
            tracks: free.free_tracks,
            split: reported_split(free, geometry),
            largest: reported_largest(free, geometry),
            extents: free.free_extents,
            fragmentation: free.fragmentation,
        }
    }
}

/// A report's free space, as its whole cylinders and the tracks that lie outside them.
fn reported_split(free: ReportedFree, geometry: Geometry) -> Option<CylindersAndTracks> {
    let free_tracks = free.free_tracks?;
    // A data set smaller than a cylinder lowers the free tracks but not the free cylinders, which
    // can thus be more than the tracks allow.
    let most_cylinders = free_tracks.0 / geometry.tracks_per_cylinder;
    let cylinders = free.free_cylinders?.min(most_cylinders);
    let in_cylinders = Tracks(cylinders.saturating_mul(geometry.tracks_per_cylinder));
    Some(CylindersAndTracks {
        cylinders,
        tracks: free_tracks - in_cylinders,
    })
}

/// A report gives the largest extent's size but not its place, so it is taken to be aligned.
fn reported_largest(free: ReportedFree, geometry: Geometry) -> Option<CylindersAndTracks> {
    let Tracks(mut size) = free.largest_tracks?;
    // Data sets made since the report may have left less than that free in all.
    if let Some(Tracks(free_tracks)) = free.free_tracks {
        size = size.min(free_tracks);
    }
    Some(Extent::between(0, size).split(geometry.tracks_per_cylinder))
}

/// The entropy of the holes' sizes, scaled as DFSMSdss scales it.
fn fragmentation(holes: &[Extent]) -> u32 {
    let sizes = holes.iter().map(|hole| f64::from(hole.tracks.0));
    let total: f64 = sizes.clone().sum();
    // With so few tracks the scale below is not positive.
    if total <= 2.0 {
        return 0;
    }
    let weighted_sizes: f64 = sizes.map(|size| size * size.ln()).sum();
    let entropy = total * total.ln() - weighted_sizes;
    let scale = total * (total.ln() - 1.0);
    let index = MOST_FRAGMENTED * entropy / scale;
    index.clamp(0.0, MOST_FRAGMENTED) as u32
}

/// The DSCBs that describe the volume itself.
fn own_dscbs(volume: &Volume, layout: Layout, free: &FreeSpace) -> u32 {
    const FORMAT_4: u32 = 1;
    const EMPTY_FORMAT_5: u32 = 1;
    const FORMAT_1_OF_INDEX: u32 = 1;
    // An index keeps the free space itself, so that no DSCB describes it.
    if layout.index.is_some() {
        return FORMAT_4 + EMPTY_FORMAT_5 + FORMAT_1_OF_INDEX;
    }
    let holes = free.extents().len() as u32;
    let needs_format_7 = volume
        .tracks()
        .is_some_and(|tracks| tracks > FORMAT_5_MOST_TRACKS);
    if needs_format_7 {
        FORMAT_4 + EMPTY_FORMAT_5 + holes.div_ceil(EXTENTS_IN_FORMAT_7).max(1)
    } else {
        FORMAT_4 + holes.div_ceil(EXTENTS_IN_FORMAT_5).max(1)
    }
}

/// Index records not taken by the three maps or by names. IBM does not publish the counts, so these
/// follow from the record size: a bit for each track and each DSCB, and an entry for each name.
fn free_index_records(volume: &Volume, index: Extent, dscbs: u32, occupancy: &Occupancy) -> u32 {
    const NO_KEY: u8 = 0;
    let record_bytes = if volume.is_eav() {
        EAV_INDEX_RECORD_BYTES
    } else {
        INDEX_RECORD_BYTES
    };
    let records_per_track = match volume.geometry() {
        Some(geometry) => geometry.blocks_per_track(NO_KEY, record_bytes),
        None => 0,
    };
    let records = index.tracks.0.saturating_mul(records_per_track);

    let bits_per_record = u8::BITS * u32::from(record_bytes);
    let Tracks(mapped_tracks) = volume.track_managed_tracks().unwrap_or_default();
    let index_map_records = 1;
    let space_map_records = mapped_tracks.div_ceil(bits_per_record);
    let vtoc_map_records = dscbs.div_ceil(bits_per_record);
    let map_records = index_map_records + space_map_records + vtoc_map_records;

    let names_per_record = u32::from(record_bytes) / INDEX_ENTRY_BYTES;
    // The index has its own name too.
    let names = occupancy.datasets + 1;
    let name_records = names.div_ceil(names_per_record);
    records.saturating_sub(map_records + name_records)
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
