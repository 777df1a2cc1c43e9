//! Taking tracks on one volume for a data set.

use crate::engine::error::StorageError;
use crate::engine::{availability, lookup};
use crate::model::{
    Attributes, Dataset, Dsname, Dsntype, Extent, FreeSpace, Piece, Request, Size, Sysplex, Tracks,
    Volser, Volume,
};

/// The most tracks on a volume for a data set that addresses them in two bytes.
const MOST_BASIC_TRACKS: Tracks = Tracks(65_535);

/// Fails unless a volume is a disk that is ready and on which space can be taken.
pub fn check_takes_space(sysplex: &Sysplex, volser: Volser) -> Result<(), StorageError> {
    let volume = availability::ready_disk(sysplex, volser)?;
    if volume.layout().is_none() {
        return Err(StorageError::Unmapped(volser, volume.space.word()));
    }
    Ok(())
}

/// A data set with more space on a volume, after what it has there. The sysplex is not yet told.
pub fn with_more_space(
    sysplex: &Sysplex,
    name: &Dsname,
    dataset: &Dataset,
    volser: Volser,
    request: Request,
) -> Result<Dataset, StorageError> {
    let volume = availability::ready_disk(sysplex, volser)?;
    let Some(mut free) = sysplex.free_space(volume) else {
        return Err(StorageError::Unmapped(volser, volume.space.word()));
    };
    if !dataset.is_on(volser) && lookup::is_on_volume(sysplex, name, volser) {
        return Err(StorageError::DuplicateOnVolume(volser));
    }
    let Some(extents) = free.take(request) else {
        return Err(no_space(volser, &free, request));
    };
    let mut grown = dataset.clone();
    add_extents(&mut grown, volser, extents);
    if is_basic(&grown.attributes) && grown.tracks(Some(volser)) > Some(MOST_BASIC_TRACKS) {
        let limit = MOST_BASIC_TRACKS.0;
        return Err(StorageError::Limit(limit, "tracks on a volume"));
    }
    check_vtoc_room(sysplex, volume, dataset, &grown)?;
    Ok(grown)
}

fn no_space(volser: Volser, free: &FreeSpace, request: Request) -> StorageError {
    StorageError::NoSpace {
        volser,
        wanted: request.tracks,
        most_pieces: request.most_pieces,
        free: free.extents().iter().map(|hole| hole.tracks).sum(),
        holes: free.extents().len(),
    }
}

fn add_extents(dataset: &mut Dataset, volser: Volser, extents: Vec<Extent>) {
    // A piece of no tracks only says that the data set is on the volume.
    let placeholder = Piece {
        volser,
        size: Size::Unplaced {
            tracks: Tracks(0),
            extents: Some(0),
        },
    };
    let pieces = &mut dataset.pieces;
    pieces.retain(|piece| piece.volser != volser || piece.tracks() != Some(Tracks(0)));
    let end_of_volume = match pieces.iter().rposition(|piece| piece.volser == volser) {
        Some(last) => last + 1,
        None => pieces.len(),
    };
    let placed = extents
        .into_iter()
        .map(|extent| Piece::placed(volser, extent));
    pieces.insert_many(end_of_volume, placed);
    if !dataset.is_on(volser) {
        dataset.pieces.push(placeholder);
    }
}

fn is_basic(attributes: &Attributes) -> bool {
    let is_basic_type = matches!(
        attributes.dsntype,
        None | Some(Dsntype::Basic | Dsntype::Pds)
    );
    is_basic_type && !attributes.is_vsam()
}

fn check_vtoc_room(
    sysplex: &Sysplex,
    volume: &Volume,
    before: &Dataset,
    after: &Dataset,
) -> Result<(), StorageError> {
    let volser = volume.volser;
    let mut needed = after.dscbs(volser, volume.is_eav());
    if before.is_on(volser) {
        needed = needed.saturating_sub(before.dscbs(volser, volume.is_eav()));
    }
    if sysplex.usage(volume).free_dscbs < Some(needed) {
        return Err(StorageError::VtocFull(volser));
    }
    Ok(())
}
