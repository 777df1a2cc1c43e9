//! The size of the VTOC and the VTOC index that a mapped volume gets if it names none.
//!
//! The manual states these defaults, and LSPACE's answers rest on them: they must not change
//! within a format.

use crate::model::{Geometry, Tracks};

const DSCBS_PER_DATASET: u32 = 3;
const SPARE_DSCBS: u32 = 50;
/// A volume of fewer cylinders gets only the tracks that it needs.
const SMALL_VOLUME_CYLINDERS: u32 = 20;
/// The size of a 3390-3. A volume that is not small gets a cylinder of VTOC per this many.
const CYLINDERS_PER_VTOC_CYLINDER: u32 = 3339;
/// A volume's size alone earns it no more cylinders of VTOC than this.
const MOST_CYLINDERS_BY_SIZE: u32 = 20;
const VTOC_CYLINDERS_PER_INDEX_CYLINDER: u32 = 4;
/// The label shares the first cylinder with the VTOC.
pub const LABEL_TRACKS: u32 = 1;

pub struct DefaultSizes {
    pub vtoc: Tracks,
    pub index: Tracks,
}

/// Except on a small volume, the VTOC and the index each end on a cylinder boundary.
pub fn default_sizes(geometry: Geometry, cylinders: u32, dataset_count: u32) -> DefaultSizes {
    let dscbs = dataset_count
        .saturating_mul(DSCBS_PER_DATASET)
        .saturating_add(SPARE_DSCBS);
    let needed_tracks = dscbs.div_ceil(geometry.dscbs_per_track());
    if cylinders < SMALL_VOLUME_CYLINDERS {
        return DefaultSizes {
            vtoc: Tracks(needed_tracks),
            index: Tracks(1),
        };
    }

    let tracks_per_cylinder = geometry.tracks_per_cylinder;
    let by_need = (LABEL_TRACKS + needed_tracks).div_ceil(tracks_per_cylinder);
    let by_size = cylinders
        .div_ceil(CYLINDERS_PER_VTOC_CYLINDER)
        .min(MOST_CYLINDERS_BY_SIZE);
    let vtoc_cylinders = by_need.max(by_size);
    let index_cylinders = vtoc_cylinders.div_ceil(VTOC_CYLINDERS_PER_INDEX_CYLINDER);
    DefaultSizes {
        vtoc: Tracks(vtoc_cylinders * tracks_per_cylinder - LABEL_TRACKS),
        index: Tracks(index_cylinders * tracks_per_cylinder),
    }
}
