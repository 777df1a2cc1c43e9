//! Taking tracks on one volume for a data set.

use crate::engine::error::StorageError;
use crate::engine::{availability, lookup};
use crate::model::{
    Attributes, Dataset, Dsname, Dsntype, Extent, FreeSpace, Geometry, Piece, Request, Size,
    Sysplex, Tracks, Volser, Volume,
};

/// The most tracks on a volume for a data set that addresses them in two bytes.
const MOST_BASIC_TRACKS: Tracks = Tracks(65_535);

/// A copy of a data set with more space on a volume, after what it has there. The caller stores it.
pub fn with_more_space(
    sysplex: &Sysplex,
    name: &Dsname,
    dataset: &Dataset,
    volser: Volser,
    request: Request,
) -> Result<Dataset, StorageError> {
    let volume = availability::ready_disk(sysplex, volser)?;
    if !dataset.is_on(volser) && lookup::is_on_volume(sysplex, name, volser) {
        return Err(StorageError::DuplicateOnVolume(volser));
    }
    let mut grown = dataset.clone();
    if let Some(mut free) = sysplex.free_space(volume) {
        let Some(extents) = free.take(request) else {
            return Err(no_space(volser, &free, request));
        };
        add_extents(&mut grown, volser, extents);
    } else {
        // The volume is not mapped, so only its totals can be checked.
        check_device_size(volume, request)?;
        check_reported_room(volume, request)?;
        add_unplaced_extent(&mut grown, volser, request.tracks);
    }
    check_basic_limit(&grown, volser)?;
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

fn check_device_size(volume: &Volume, request: Request) -> Result<(), StorageError> {
    if let Some(size) = volume.tracks()
        && request.tracks > size
    {
        return Err(StorageError::Limit(size.0, "tracks on this device"));
    }
    Ok(())
}

/// Fails if a report of the volume's free space shows too little. With no report, anything fits.
fn check_reported_room(volume: &Volume, request: Request) -> Result<(), StorageError> {
    let Some(reported) = volume.reported() else {
        return Ok(());
    };
    let free = match reported.track_managed {
        Some(track_managed) if !request.extended_address => track_managed,
        _ => reported.whole,
    };
    let geometry = volume.geometry().unwrap_or(Geometry::D3390);
    // Each figure that the report gives is an upper bound on the room.
    let mut bounds = Vec::from_iter(free.free_tracks);
    if let Some(largest) = free.largest_tracks {
        bounds.push(Tracks(largest.0.saturating_mul(request.most_pieces as u32)));
    }
    // A request in tracks can also use parts of cylinders, so free tracks are its better bound.
    if let Some(cylinders) = free.free_cylinders
        && (request.cylinders || free.free_tracks.is_none())
    {
        let tracks = cylinders.saturating_mul(geometry.tracks_per_cylinder);
        bounds.push(Tracks(tracks));
    }
    match bounds.into_iter().min() {
        Some(room) if room < request.tracks => Err(StorageError::NoReportedSpace {
            volser: volume.volser,
            wanted: request.tracks,
            room,
        }),
        _ => Ok(()),
    }
}

/// Adds one extent whose place is not known. All that a data set has on such a volume is one piece.
fn add_unplaced_extent(dataset: &mut Dataset, volser: Volser, added: Tracks) {
    let added_extents = if added == Tracks(0) { 0 } else { 1 };
    let Some(position) = dataset
        .pieces
        .iter()
        .position(|piece| piece.volser == volser)
    else {
        let size = Size::Unplaced {
            tracks: added,
            extents: Some(added_extents),
        };
        dataset.pieces.push(Piece { volser, size });
        return;
    };
    let extents = dataset.extent_count(Some(volser));
    let extents = extents.and_then(|count| u16::try_from(count).ok());
    let size = match dataset.tracks(Some(volser)) {
        Some(tracks) => Size::Unplaced {
            tracks: tracks + added,
            extents: extents.map(|count| count.saturating_add(added_extents)),
        },
        None => Size::Unknown,
    };
    dataset.pieces.retain(|piece| piece.volser != volser);
    dataset.pieces.insert(position, Piece { volser, size });
}

fn add_extents(dataset: &mut Dataset, volser: Volser, extents: Vec<Extent>) {
    // A piece of no tracks only says that the data set is on the volume.
    let is_placeholder =
        |piece: &Piece| piece.volser == volser && piece.tracks() == Some(Tracks(0));
    let pieces = &mut dataset.pieces;
    pieces.retain(|piece| !is_placeholder(piece));
    let end_of_volume = match pieces.iter().rposition(|piece| piece.volser == volser) {
        Some(last) => last + 1,
        None => pieces.len(),
    };
    let placed = extents
        .into_iter()
        .map(|extent| Piece::placed(volser, extent));
    pieces.insert_many(end_of_volume, placed);
    // A request for no tracks gives no extents, but still puts the data set on the volume.
    if !dataset.is_on(volser) {
        let size = Size::Unplaced {
            tracks: Tracks(0),
            extents: Some(0),
        };
        dataset.pieces.push(Piece { volser, size });
    }
}

fn check_basic_limit(dataset: &Dataset, volser: Volser) -> Result<(), StorageError> {
    if is_basic(&dataset.attributes)
        && let Some(tracks) = dataset.tracks(Some(volser))
        && tracks > MOST_BASIC_TRACKS
    {
        let limit = MOST_BASIC_TRACKS.0;
        return Err(StorageError::Limit(limit, "tracks on a volume"));
    }
    Ok(())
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
    let free_dscbs = sysplex.usage(volume).free_dscbs;
    if free_dscbs.is_some_and(|free| free < needed) {
        return Err(StorageError::VtocFull(volser));
    }
    Ok(())
}
