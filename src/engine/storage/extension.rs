//! EXTEND: one secondary allocation, as a program takes it when it has filled the space that it has.

use std::iter;
use std::sync::Arc;

use super::{Obstacle, opening, placement, reach};
use crate::engine::{Session, catalog};
use crate::model::{
    Attributes, Cataloged, Dataset, Dsname, Entry, Geometry, Request, Sysplex, Tracks, Volser,
};

const MOST_VOLUMES: u32 = 59;
const MOST_VSAM_EXTENTS: u32 = 255;

/// How a program ends when its data set cannot grow.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Abend {
    B37,
    D37,
    E37,
    /// VSAM does not abend, but returns an error to the program.
    Vsam,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Extended {
    /// The name that has the space.
    pub name: Dsname,
    pub volser: Volser,
    pub outcome: Result<Growth, (Abend, Obstacle)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Growth {
    pub tracks: Tracks,
    /// The extents that it now has on the volume, and the most that it may have.
    pub extents: u32,
    pub extent_limit: u32,
    /// It is on a volume that its catalog entry does not list.
    pub needs_recatalog: bool,
}

/// Fails if the data set cannot be opened; running out of space is an outcome. `onto` names another volume.
pub fn extend(
    session: &mut Session,
    name: Dsname,
    onto: Option<Volser>,
) -> Result<Extended, Obstacle> {
    let (name, position) = opening::open_for_update(session, name, None)?;
    let (sysres, sysplex) = (session.sysres(), &mut session.sysplex);
    let entry = sysplex
        .catalog
        .get(&name)
        .cloned()
        .ok_or(Obstacle::NotCataloged)?;
    let dataset = &entry.datasets[position];
    let last = dataset
        .pieces
        .last()
        .ok_or(Obstacle::Unknown("volume"))?
        .volser;
    let volser = onto.unwrap_or(last);
    if volser != last {
        check_new_volume(sysplex, dataset, last, volser)?;
    }
    placement::free_space(sysplex, volser)?;

    let spares = spare_volumes(sysplex, &entry, dataset, last).take_while(|_| onto.is_none());
    let attempt = |volser| Ok((volser, with_secondary(sysplex, &name, dataset, volser)?));
    let (volser, mut grown) = match placement::first_fit(iter::once(volser).chain(spares), attempt)
    {
        Ok(success) => success,
        Err(obstacle @ (Obstacle::DuplicateOnVolume(_) | Obstacle::Unknown(_))) => {
            return Err(obstacle);
        }
        Err(obstacle) => {
            return Ok(Extended {
                name,
                volser,
                outcome: Err((abend(&dataset.attributes, &obstacle), obstacle)),
            });
        }
    };
    let takes_candidate = grown.attributes.is_sms_managed() && !dataset.is_on(volser);
    if takes_candidate {
        let attributes = Arc::make_mut(&mut grown.attributes);
        attributes.candidate_count = attributes.candidate_count.saturating_sub(1);
    }
    let is_listed = entry.non_vsam().is_none_or(|non_vsam| {
        non_vsam.volumes.iter().any(|pointer| {
            pointer
                .volser
                .direct()
                .or(sysres)
                .is_none_or(|it| it == volser)
        })
    });
    let known = |dataset: &Dataset| {
        dataset
            .pieces
            .iter()
            .filter_map(|piece| piece.tracks())
            .sum::<Tracks>()
    };
    let growth = Growth {
        tracks: known(&grown) - known(dataset),
        extents: extents(&grown, Some(volser)),
        extent_limit: grown.attributes.extent_limit(),
        needs_recatalog: !is_listed && !takes_candidate,
    };
    let pointer = catalog::pointer(sysplex, volser.into());
    sysplex.catalog.edit(name, |entry| {
        entry.datasets[position] = grown;
        if let Some(Cataloged::NonVsam(non_vsam)) = entry
            .catalog
            .as_mut()
            .filter(|_| takes_candidate && !is_listed)
        {
            non_vsam.volumes.push(pointer);
        }
    });
    Ok(Extended {
        name,
        volser,
        outcome: Ok(growth),
    })
}

fn check_new_volume(
    sysplex: &mut Sysplex,
    dataset: &Dataset,
    last: Volser,
    new: Volser,
) -> Result<(), Obstacle> {
    let geometry = sysplex.geometry(last);
    let volume = reach::mount(sysplex, new)?;
    Err(Obstacle::Forbidden(match volume.storage_group {
        _ if volume.is_tape() => return Err(Obstacle::Tape(new)),
        _ if dataset.attributes.is_sms_managed() => {
            "SMS chooses the volumes of a managed data set; leave out VOLUME"
        }
        Some(_) => {
            "a data set that is not SMS-managed cannot grow onto a volume of a storage group"
        }
        None if dataset.is_on(new) => "a data set grows only on its last volume, or onto a new one",
        None if volume.geometry() != geometry => {
            "all the volumes of a data set must be of one device type"
        }
        None => return Ok(()),
    }))
}

/// Where it may go next: under SMS to its storage group, otherwise to a volume that the catalog lists in advance.
fn spare_volumes<'a>(
    sysplex: &'a Sysplex,
    entry: &'a Entry,
    dataset: &'a Dataset,
    last: Volser,
) -> impl Iterator<Item = Volser> + 'a {
    let has_candidates =
        dataset.attributes.is_sms_managed() && dataset.attributes.candidate_count > 0;
    let listed = entry
        .non_vsam()
        .into_iter()
        .flat_map(|non_vsam| &non_vsam.volumes);
    let peers = placement::peers(sysplex, last).take_while(move |_| has_candidates);
    listed
        .filter_map(|pointer| pointer.volser.direct())
        .chain(peers)
        .filter(|&volser| !dataset.is_on(volser))
}

fn extents(dataset: &Dataset, volser: Option<Volser>) -> u32 {
    dataset
        .pieces_on(volser)
        .filter_map(|piece| piece.extent_count())
        .sum()
}

fn with_secondary(
    sysplex: &Sysplex,
    name: &Dsname,
    dataset: &Dataset,
    volser: Volser,
) -> Result<Dataset, Obstacle> {
    let attributes = &dataset.attributes;
    let quantity = attributes
        .space
        .secondary
        .filter(|&quantity| quantity > 0)
        .ok_or(Obstacle::NoSecondary)?;
    let geometry = sysplex.geometry(volser).unwrap_or(Geometry::D3390);
    let tracks = attributes
        .to_tracks(quantity, geometry)
        .ok_or(Obstacle::Unknown("space unit or block size"))?;
    let within = |count: u32, limit: u32, what| {
        limit
            .checked_sub(count)
            .filter(|&room| room > 0)
            .ok_or(Obstacle::Limit(limit, what))
    };
    if !dataset.is_on(volser) {
        let is_partitioned = attributes.is_library();
        let (limit, what) = if is_partitioned {
            (1, "volume, as a library")
        } else {
            (MOST_VOLUMES, "volumes")
        };
        within(dataset.volumes().len() as u32, limit, what)?;
    }
    let mut room = within(
        extents(dataset, Some(volser)),
        attributes.extent_limit(),
        "extents on a volume",
    )?;
    if attributes.is_vsam() {
        room = room.min(within(
            extents(dataset, None),
            MOST_VSAM_EXTENTS,
            "extents",
        )?);
    }
    let request = dataset.request(tracks);
    let request = Request {
        most_pieces: request.most_pieces.min(room as usize),
        ..request
    };
    placement::grown(sysplex, name, dataset, volser, request)
}

fn abend(attributes: &Attributes, obstacle: &Obstacle) -> Abend {
    match obstacle {
        _ if attributes.is_vsam() => Abend::Vsam,
        Obstacle::NoSecondary => Abend::D37,
        _ if attributes.is_library() => Abend::E37,
        _ => Abend::B37,
    }
}
