//! Giving back the space that lies beyond a data set's last record.

use smallvec::SmallVec;

use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetId, DatasetRef};
use crate::engine::shared::SharedSystem;
use crate::engine::{availability, security};
use crate::model::{
    Access, Dataset, Dsname, Dsorg, EntryKind, Extent, Geometry, Piece, Size, SpaceUnit, Sysplex,
    Tracks, Used,
};

const ONLY_SEQUENTIAL_OR_LIBRARY: &str =
    "only a sequential data set or a library can give back its unused space";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Released {
    pub name: Dsname,
    pub freed: Tracks,
    pub kept: Tracks,
}

pub fn is_releasable(dataset: &Dataset) -> bool {
    let attributes = &dataset.attributes;
    attributes.dsorg.is_some_and(Dsorg::is_sequential) || attributes.is_library()
}

/// Releases the unused space of a cataloged data set, without opening it.
pub fn release(
    shared: &mut SharedSystem,
    actor: Actor,
    name: DatasetRef,
) -> Result<Released, StorageError> {
    let name = lookup::absolute_name(&shared.sysplex, name)?;
    let name = lookup::locate(&shared.sysplex, &name)?.name;
    security::check(shared, actor, &name, Access::Update)?;
    let sysplex = &mut shared.sysplex;
    let entry = lookup::locate(sysplex, &name)?;
    if entry.kind() != EntryKind::NonVsam {
        return Err(StorageError::Forbidden(ONLY_SEQUENTIAL_OR_LIBRARY));
    }
    let position = lookup::position(sysplex, entry, None, actor.sysres(sysplex))?;
    enqueue::check(sysplex, actor.job, &[name], Need::ExclusiveAndClosed)?;
    release_space(sysplex, DatasetId { name, position })
}

pub(super) fn release_space(
    sysplex: &mut Sysplex,
    id: DatasetId,
) -> Result<Released, StorageError> {
    let dataset = id.get(sysplex)?;
    if dataset.migrated.is_some() {
        return Err(StorageError::Migrated);
    }
    if dataset.attributes.dsorg.is_none() {
        return Err(StorageError::Unknown("organization"));
    }
    if !is_releasable(dataset) {
        return Err(StorageError::Forbidden(ONLY_SEQUENTIAL_OR_LIBRARY));
    }
    let mut geometry = Geometry::D3390;
    for volser in dataset.volumes() {
        let volume = availability::ready_disk(sysplex, volser)?;
        geometry = volume.geometry().unwrap_or(geometry);
    }
    let allocated = dataset.tracks(None).ok_or(StorageError::Unknown("size"))?;
    let unused = dataset.unused_tracks(None, geometry.pages_per_track());
    let mut used = allocated - unused.ok_or(StorageError::Unknown("used space"))?;
    if let Some(Used::Percent(_)) = dataset.used {
        // The percentage was cut to a whole number, so up to one more may hold data.
        used = allocated.min(used + Tracks(allocated.0.div_ceil(100)));
    }
    let kept = tracks_to_keep(dataset, used, geometry).min(allocated);
    if kept < allocated {
        id.edit(sysplex, |dataset| {
            dataset.pieces = cut_to(&dataset.pieces, kept);
            // A percentage would now be one of the smaller size.
            if let Some(Used::Percent(_)) = dataset.used {
                dataset.used = Some(Used::Tracks(used));
            }
        });
    }
    Ok(Released {
        name: id.name,
        freed: allocated - kept,
        kept,
    })
}

/// A library keeps its directory, and space that was asked for in cylinders ends on a cylinder.
fn tracks_to_keep(dataset: &Dataset, used: Tracks, geometry: Geometry) -> Tracks {
    let mut tracks = used.0;
    if dataset.attributes.is_library() {
        let directory_blocks = dataset.attributes.directory_blocks.unwrap_or(1);
        tracks = tracks.max(directory_blocks.div_ceil(geometry.directory_blocks_per_track()));
    }
    if dataset.attributes.space.unit == Some(SpaceUnit::Cylinders) {
        let cylinders = tracks.div_ceil(geometry.tracks_per_cylinder);
        tracks = cylinders.saturating_mul(geometry.tracks_per_cylinder);
    }
    Tracks(tracks)
}

/// The first `tracks` of some pieces. A volume that is left without space keeps its DSCB.
fn cut_to(pieces: &[Piece], tracks: Tracks) -> SmallVec<[Piece; 1]> {
    let mut kept: SmallVec<[Piece; 1]> = SmallVec::new();
    let mut wanted = tracks;
    for piece in pieces {
        let taken = wanted.min(piece.tracks().unwrap_or_default());
        wanted = wanted - taken;
        let is_first_on_volume = kept.iter().all(|earlier| earlier.volser != piece.volser);
        if taken > Tracks(0) || is_first_on_volume {
            let size = shortened(piece, taken);
            kept.push(Piece { size, ..*piece });
        }
    }
    kept
}

fn shortened(piece: &Piece, tracks: Tracks) -> Size {
    if piece.tracks() == Some(tracks) {
        return piece.size;
    }
    match piece.size {
        _ if tracks == Tracks(0) => Size::Unplaced {
            tracks,
            extents: Some(0),
        },
        Size::Placed(extent) => Size::Placed(Extent { tracks, ..extent }),
        Size::Unplaced {
            extents: Some(1), ..
        } => Size::Unplaced {
            tracks,
            extents: Some(1),
        },
        // It is not known in which of several extents the data ends.
        Size::Unplaced { .. } | Size::Extents(_) | Size::Unknown => Size::Unplaced {
            tracks,
            extents: None,
        },
    }
}
