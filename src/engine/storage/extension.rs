//! One secondary allocation, as a program takes it when it has filled the space that it has.

use std::iter;
use std::sync::Arc;

use super::{opening, placement, volume_choice};
use crate::engine::actor::Actor;
use crate::engine::availability;
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetId, DatasetRef};
use crate::engine::shared::SharedSystem;
use crate::model::{
    Access, Attributes, Cataloged, Contents, Dataset, Dsname, Entry, Geometry, Piece, Sysplex,
    Tracks, Used, Volser, VolumePointer,
};

/// How many volumes a data set may have, with its candidates.
pub(super) const MOST_VOLUMES: u32 = 59;
const MOST_VSAM_EXTENTS: u32 = 255;

/// Running out of space is an outcome, not an error: the program ends, and the job goes on.
#[derive(Debug, Clone, PartialEq)]
pub enum Extension {
    Grown(Growth),
    Abended(Abend),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Growth {
    /// The data set that grew: for a cluster, its data component.
    pub name: Dsname,
    pub volser: Volser,
    pub tracks: Tracks,
    /// The extents that it now has on the volume, and the most that it may have.
    pub extents: Option<u32>,
    pub extent_limit: u32,
    /// It is on a volume that its catalog entry does not list.
    pub needs_recatalog: bool,
}

/// How a program ends when its data set has no more room.
#[derive(Debug, Clone, PartialEq)]
pub struct Abend {
    pub code: AbendCode,
    pub name: Dsname,
    pub volser: Volser,
    pub cause: StorageError,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AbendCode {
    /// The directory of a PDS is full.
    B14,
    B37,
    D37,
    E37,
    /// VSAM does not abend, but returns an error to the program.
    VsamNoSecondary,
    VsamNoRoom,
}

impl AbendCode {
    /// The system completion code; `None` for VSAM.
    pub fn completion_code(self) -> Option<u16> {
        match self {
            Self::B14 => Some(0xB14),
            Self::B37 => Some(0xB37),
            Self::D37 => Some(0xD37),
            Self::E37 => Some(0xE37),
            Self::VsamNoSecondary | Self::VsamNoRoom => None,
        }
    }
}

/// Opens a data set and extends it once. `onto` names another volume to grow onto.
pub fn extend(
    shared: &mut SharedSystem,
    actor: Actor,
    name: DatasetRef,
    onto: Option<Volser>,
) -> Result<Extension, StorageError> {
    let name = lookup::absolute_name(&shared.sysplex, name)?;
    let id = opening::open(shared, actor, name, None, Access::Update)?;
    let sysplex = &mut shared.sysplex;
    fill_allocated_space(sysplex, id)?;
    take_secondary(sysplex, actor, id, onto)
}

/// Marks a data set as full, as if a program had written up to the end of its last extent.
fn fill_allocated_space(sysplex: &mut Sysplex, id: DatasetId) -> Result<(), StorageError> {
    let mut dataset = id.get(sysplex)?.clone();
    dataset.note_write(sysplex.site.today());
    let geometry = sysplex
        .geometry(last_volume(&dataset)?)
        .unwrap_or(Geometry::D3390);
    dataset.used = match dataset.tracks(None) {
        Some(tracks) if dataset.attributes.is_pdse() => Some(Used::Pages(
            tracks.0.saturating_mul(geometry.pages_per_track()),
        )),
        Some(tracks) => Some(Used::Tracks(tracks)),
        None => None,
    };
    // What was written is not known, so it is no longer known to be empty.
    if matches!(&dataset.contents, Contents::Records(records) if records.count() == 0) {
        dataset.contents = Contents::Unknown;
    }
    id.edit(sysplex, |old| *old = dataset);
    // A component's addresses now follow from its used tracks.
    sysplex.catalog.edit(id.name, |entry| {
        if let Some(details) = entry
            .component_details_mut()
            .filter(|details| details.cis_per_ca.is_some())
        {
            details.high_used_rba = None;
            details.free_bytes = None;
        }
    });
    Ok(())
}

/// Extends a data set that is open.
pub(super) fn take_secondary(
    sysplex: &mut Sysplex,
    actor: Actor,
    id: DatasetId,
    onto: Option<Volser>,
) -> Result<Extension, StorageError> {
    let dataset = id.get(sysplex)?.clone();
    availability::check_sms_for(sysplex, &dataset)?;
    let last = last_volume(&dataset)?;
    let wanted = onto.unwrap_or(last);
    if wanted != last {
        check_new_volume(sysplex, &dataset, last, wanted)?;
    }
    availability::ready_disk(sysplex, wanted)?;

    let attempt = |volser| with_secondary(sysplex, &id.name, &dataset, volser);
    let found = if onto.is_some() {
        volume_choice::first_fit(sysplex, iter::once(wanted), attempt)
    } else {
        let spares = spare_volumes(sysplex, id.name, &dataset, last);
        volume_choice::first_fit(sysplex, iter::once(wanted).chain(spares), attempt)
    };
    match found {
        Ok((volser, grown)) => {
            let growth = record_growth(sysplex, actor, id, &dataset, grown, volser);
            Ok(Extension::Grown(growth))
        }
        // Only a lack of space causes an abend, and these are other failures.
        Err(error @ (StorageError::DuplicateOnVolume(_) | StorageError::Unknown(_))) => Err(error),
        Err(cause) => Ok(Extension::Abended(Abend {
            code: abend_code(&dataset.attributes, &cause),
            name: id.name,
            volser: wanted,
            cause,
        })),
    }
}

pub(super) fn last_volume(dataset: &Dataset) -> Result<Volser, StorageError> {
    match dataset.pieces.last() {
        Some(piece) => Ok(piece.volser),
        None => Err(StorageError::Unknown("volume")),
    }
}

/// Puts the grown data set in the place of the old one. SMS also catalogs a new volume.
fn record_growth(
    sysplex: &mut Sysplex,
    actor: Actor,
    id: DatasetId,
    before: &Dataset,
    mut grown: Dataset,
    volser: Volser,
) -> Growth {
    // Under SMS, each new volume uses up one of the data set's candidate volumes.
    let takes_candidate = grown.attributes.is_sms_managed() && !before.is_on(volser);
    if takes_candidate {
        let attributes = Arc::make_mut(&mut grown.attributes);
        attributes.candidate_count = attributes.candidate_count.saturating_sub(1);
    }
    let entry = sysplex.catalog.get(&id.name);
    let is_listed =
        entry.is_some_and(|entry| lookup::catalog_covers(entry, volser, actor.sysres(sysplex)));
    let growth = Growth {
        name: id.name,
        volser,
        tracks: taken_tracks(sysplex, before, &grown, volser),
        extents: grown.extent_count(Some(volser)),
        extent_limit: grown.attributes.extent_limit(),
        needs_recatalog: !is_listed && !takes_candidate,
    };
    id.edit(sysplex, |dataset| *dataset = grown);
    if takes_candidate && !is_listed {
        let pointer = lookup::volume_pointer(sysplex, volser.into());
        sysplex.catalog.edit(id.name, |entry| {
            if let Some(Cataloged::NonVsam(non_vsam)) = &mut entry.catalog {
                non_vsam.volumes.push(pointer);
            }
        });
    }
    growth
}

fn listed_volumes<'a>(sysplex: &'a Sysplex, name: &Dsname) -> Option<&'a [VolumePointer]> {
    let non_vsam = sysplex.catalog.get(name)?.non_vsam()?;
    Some(&non_vsam.volumes)
}

fn check_new_volume(
    sysplex: &mut Sysplex,
    dataset: &Dataset,
    last: Volser,
    new: Volser,
) -> Result<(), StorageError> {
    let volume = availability::mount(sysplex, new)?.clone();
    if volume.is_tape() {
        return Err(StorageError::Tape(new));
    }
    if dataset.attributes.is_sms_managed() {
        let rule = "SMS chooses the volumes of a managed data set; leave out VOLUME";
        return Err(StorageError::Forbidden(rule));
    }
    if dataset.is_on(new) {
        let rule = "a data set grows only on its last volume, or onto a new one";
        return Err(StorageError::Forbidden(rule));
    }
    volume_choice::check_can_follow(sysplex, last, &volume)
}

/// Where a data set may go next: to a volume that the catalog lists in advance or, under SMS, to
/// another of its storage group.
fn spare_volumes<'a>(
    sysplex: &'a Sysplex,
    name: Dsname,
    dataset: &'a Dataset,
    last: Volser,
) -> impl Iterator<Item = Volser> + 'a {
    let pointers = listed_volumes(sysplex, &name).unwrap_or_default();
    let listed = pointers
        .iter()
        .filter_map(|pointer| pointer.volser.direct());
    let details = sysplex
        .catalog
        .get(&name)
        .and_then(Entry::component_details);
    let of_component = details
        .into_iter()
        .flat_map(|details| details.candidate_volumes.iter().flatten());
    let has_candidates =
        dataset.attributes.is_sms_managed() && dataset.attributes.candidate_count > 0;
    let peers = has_candidates.then(|| volume_choice::peers(sysplex, last));
    listed
        .chain(of_component.copied())
        .chain(peers.into_iter().flatten())
        .filter(|&volser| !dataset.is_on(volser))
}

/// What a secondary allocation took. Where the size is not known, that is what it asked for.
fn taken_tracks(sysplex: &Sysplex, before: &Dataset, after: &Dataset, volser: Volser) -> Tracks {
    match after.tracks(Some(volser)) {
        Some(tracks) => tracks - before.tracks(Some(volser)).unwrap_or_default(),
        None => secondary_tracks(sysplex, before, volser).unwrap_or_default(),
    }
}

fn secondary_tracks(
    sysplex: &Sysplex,
    dataset: &Dataset,
    volser: Volser,
) -> Result<Tracks, StorageError> {
    let space = dataset.attributes.space;
    let volume = sysplex.volumes.get(&volser);
    let is_unmapped = volume.is_some_and(|volume| volume.layout().is_none());
    // With no map and neither quantity, the secondary is unknown. Otherwise a missing one is zero.
    if is_unmapped && space.primary.is_none() && space.secondary.is_none() {
        return Err(StorageError::Unknown("secondary quantity"));
    }
    let quantity = space.secondary.unwrap_or(0);
    if quantity == 0 {
        return Err(StorageError::NoSecondary);
    }
    let geometry = sysplex.geometry(volser).unwrap_or(Geometry::D3390);
    let tracks = dataset.attributes.to_tracks(quantity, geometry);
    tracks.ok_or(StorageError::Unknown("space unit or block size"))
}

fn known_extents(dataset: &Dataset, volser: Option<Volser>) -> u32 {
    let pieces = dataset.pieces_on(volser);
    pieces.filter_map(Piece::extent_count).sum()
}

/// The data set with one more secondary quantity on a volume.
fn with_secondary(
    sysplex: &Sysplex,
    name: &Dsname,
    dataset: &Dataset,
    volser: Volser,
) -> Result<Dataset, StorageError> {
    let tracks = secondary_tracks(sysplex, dataset, volser)?;
    if !dataset.is_on(volser) {
        check_may_add_volume(dataset)?;
    }
    let mut request = dataset.request(tracks);
    let room = room_for_extents(dataset, volser)?;
    request.most_pieces = request.most_pieces.min(room as usize);
    placement::with_more_space(sysplex, name, dataset, volser, request)
}

fn check_may_add_volume(dataset: &Dataset) -> Result<(), StorageError> {
    if dataset.attributes.is_library() {
        return Err(StorageError::Limit(1, "volume, as a library"));
    }
    if dataset.volumes().len() >= MOST_VOLUMES as usize {
        return Err(StorageError::Limit(MOST_VOLUMES, "volumes"));
    }
    Ok(())
}

/// How many more extents a data set may have on a volume. Fails if it may have no more.
fn room_for_extents(dataset: &Dataset, volser: Volser) -> Result<u32, StorageError> {
    let limit = dataset.attributes.extent_limit();
    let room_on_volume = limit.saturating_sub(known_extents(dataset, Some(volser)));
    if room_on_volume == 0 {
        return Err(StorageError::Limit(limit, "extents on a volume"));
    }
    if !dataset.attributes.is_vsam() {
        return Ok(room_on_volume);
    }
    let room_in_all = MOST_VSAM_EXTENTS.saturating_sub(known_extents(dataset, None));
    if room_in_all == 0 {
        return Err(StorageError::Limit(MOST_VSAM_EXTENTS, "extents"));
    }
    Ok(room_on_volume.min(room_in_all))
}

fn abend_code(attributes: &Attributes, cause: &StorageError) -> AbendCode {
    let has_no_secondary = *cause == StorageError::NoSecondary;
    if attributes.is_vsam() && has_no_secondary {
        AbendCode::VsamNoSecondary
    } else if attributes.is_vsam() {
        AbendCode::VsamNoRoom
    } else if has_no_secondary {
        AbendCode::D37
    } else if attributes.is_library() {
        AbendCode::E37
    } else {
        AbendCode::B37
    }
}
