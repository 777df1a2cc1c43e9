//! Finding room: which volume, and which of its tracks.

use std::cmp::Reverse;

use super::{Obstacle, reach};
use crate::engine::catalog;
use crate::model::{
    Attributes, Dataset, Dsname, Dsntype, FreeSpace, Piece, Request, Size, Sysplex, Tracks, Volser,
    Volume, VolumePointer,
};

/// How many volumes are compared for their free space. Comparing ten thousand would make an allocation slow.
const SHORTLIST: usize = 16;
const MOST_BASIC_TRACKS: Tracks = Tracks(65_535);

/// The holes on a volume that is ready for use and mapped.
pub fn free_space(sysplex: &Sysplex, volser: Volser) -> Result<FreeSpace, Obstacle> {
    let volume = reach::ready(sysplex, volser)?;
    if volume.is_tape() {
        return Err(Obstacle::Tape(volser));
    }
    sysplex
        .free_space(volume)
        .ok_or(Obstacle::Unmapped(volser, volume.space.word()))
}

/// A data set with more space on a volume, after what it has there. The sysplex is not yet told.
pub fn grown(
    sysplex: &Sysplex,
    name: &Dsname,
    dataset: &Dataset,
    volser: Volser,
    request: Request,
) -> Result<Dataset, Obstacle> {
    let mut free = free_space(sysplex, volser)?;
    let is_new_here = !dataset.is_on(volser);
    if is_new_here
        && sysplex
            .catalog
            .get(name)
            .is_some_and(|entry| entry.position_on(volser).is_some())
    {
        return Err(Obstacle::DuplicateOnVolume(volser));
    }
    let extents = free.take(request).ok_or_else(|| Obstacle::NoSpace {
        volser,
        wanted: request.tracks,
        most_pieces: request.most_pieces,
        free: free.extents().iter().map(|hole| hole.tracks).sum(),
        holes: free.extents().len(),
    })?;
    let mut grown = dataset.clone();
    grown
        .pieces
        .retain(|piece| piece.volser != volser || piece.tracks() != Some(Tracks(0)));
    let after = grown
        .pieces
        .iter()
        .rposition(|piece| piece.volser == volser)
        .map_or(grown.pieces.len(), |at| at + 1);
    grown.pieces.insert_many(
        after,
        extents
            .into_iter()
            .map(|extent| Piece::placed(volser, extent)),
    );
    if !grown.is_on(volser) {
        grown.pieces.push(Piece {
            volser,
            size: Size::Unplaced {
                tracks: Tracks(0),
                extents: Some(0),
            },
        });
    }
    if is_basic(&grown.attributes) && grown.tracks(Some(volser)) > Some(MOST_BASIC_TRACKS) {
        return Err(Obstacle::Limit(MOST_BASIC_TRACKS.0, "tracks on a volume"));
    }
    let volume = reach::ready(sysplex, volser)?;
    let had = if is_new_here {
        0
    } else {
        dataset.dscbs(volser, volume.is_eav())
    };
    let needed = grown.dscbs(volser, volume.is_eav()).saturating_sub(had);
    if sysplex.usage(volume).free_dscbs < Some(needed) {
        return Err(Obstacle::VtocFull(volser));
    }
    Ok(grown)
}

/// Whether it addresses its tracks in two bytes.
fn is_basic(attributes: &Attributes) -> bool {
    !attributes.is_vsam()
        && matches!(
            attributes.dsntype,
            None | Some(Dsntype::Basic | Dsntype::Pds)
        )
}

/// The usable disks that are `wanted`; of the first few, the emptiest come first.
pub fn candidates<'a>(
    sysplex: &'a Sysplex,
    wanted: impl Fn(&Volume) -> bool + 'a,
) -> impl Iterator<Item = Volser> + 'a {
    let usable = move |volume: &&Volume| {
        wanted(volume) && volume.layout().is_some() && reach::ready(sysplex, volume.volser).is_ok()
    };
    let mut rest = sysplex.volumes.iter().filter(usable);
    let mut shortlist: Vec<&Volume> = rest.by_ref().take(SHORTLIST).collect();
    shortlist.sort_by_cached_key(|volume| {
        let holes = sysplex.free_space(volume);
        Reverse(
            holes
                .iter()
                .flat_map(FreeSpace::extents)
                .map(|hole| hole.tracks)
                .sum::<Tracks>(),
        )
    });
    shortlist
        .into_iter()
        .chain(rest)
        .map(|volume| volume.volser)
}

/// The other volumes of a volume's storage group that have the same kind of track.
pub fn peers(sysplex: &Sysplex, volser: Volser) -> impl Iterator<Item = Volser> {
    let home = sysplex
        .volumes
        .get(&volser)
        .filter(|home| home.storage_group.is_some());
    // Lazily, since the volume itself will usually do.
    home.into_iter().flat_map(move |home| {
        candidates(sysplex, move |volume| {
            volume.storage_group == home.storage_group
                && volume.geometry() == home.geometry()
                && volume.volser != volser
        })
    })
}

/// The first success on any of the volumes, or else what was wrong with the first of them.
pub fn first_fit<T>(
    volumes: impl Iterator<Item = Volser>,
    attempt: impl Fn(Volser) -> Result<T, Obstacle>,
) -> Result<T, Obstacle> {
    let mut first = None;
    for volser in volumes {
        match attempt(volser) {
            Ok(done) => return Ok(done),
            Err(obstacle) => first = first.or(Some(obstacle)),
        }
    }
    Err(first.unwrap_or(Obstacle::NoVolume))
}

/// The catalog's volume list for a data set as it now lies.
pub fn pointers(sysplex: &Sysplex, dataset: &Dataset) -> impl Iterator<Item = VolumePointer> {
    dataset
        .volumes()
        .into_iter()
        .map(|volser| catalog::pointer(sysplex, volser.into()))
}
