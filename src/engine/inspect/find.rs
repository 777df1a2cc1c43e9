//! Finding the entry, the data set or the volume that a query names.

use super::error::InspectError;
use crate::engine::actor::Actor;
use crate::engine::lookup::{self, DatasetRef};
use crate::model::{Catalog, Dataset, Dsname, Entry, Sysplex, Volser, Volume, VolumeStatus};

/// Which data set to look at.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DatasetQuery {
    pub name: DatasetRef,
    /// Look on this volume instead of asking the catalog.
    pub volume: Option<Volser>,
}

/// The entry that a query leads to. Only a search of the catalog follows an alias.
pub(super) fn entry(sysplex: &Sysplex, query: DatasetQuery) -> Result<&Entry, InspectError> {
    entry_in(&sysplex.catalog, query).map_err(|error| error.or_unknown(sysplex))
}

fn entry_in(catalog: &Catalog, query: DatasetQuery) -> Result<&Entry, InspectError> {
    let name = query.name.dsname;
    if let Some(relative) = query.name.generation {
        let generation = lookup::existing_generation(catalog, &name, relative);
        return generation.ok_or(InspectError::NoGeneration {
            base: name,
            relative,
        });
    }
    let entry = match query.volume {
        Some(_) => catalog.get(&name),
        // An alias that leads nowhere can still be looked at itself.
        None => catalog.resolve(&name).or_else(|| catalog.cataloged(&name)),
    };
    entry.ok_or(InspectError::NotCataloged(name))
}

/// The entry for which a name is an alias, or else whatever goes by that name, cataloged or not.
pub(super) fn real_entry<'a>(catalog: &'a Catalog, name: &Dsname) -> Option<&'a Entry> {
    catalog.resolve(name).or_else(|| catalog.get(name))
}

/// The same, for a name that must be there.
pub(super) fn named_entry(sysplex: &Sysplex, name: Dsname) -> Result<&Entry, InspectError> {
    let entry = real_entry(&sysplex.catalog, &name);
    entry.ok_or_else(|| InspectError::NotCataloged(name).or_unknown(sysplex))
}

/// An entry's data set, if it could be opened without a recall or a mount.
pub(super) fn available_dataset<'a>(
    sysplex: &Sysplex,
    actor: Actor,
    entry: &'a Entry,
    volume: Option<Volser>,
) -> Result<&'a Dataset, InspectError> {
    let Some(dataset) = entry.dataset(volume, actor.sysres(sysplex)) else {
        return Err(why_no_dataset(entry, volume).or_unknown(sysplex));
    };
    if dataset.migrated.is_some() {
        return Err(InspectError::Migrated(entry.name));
    }
    // A report may name a volume that it does not describe, and that one is taken to be online.
    if let Some(first_volume) = first_volume(sysplex, dataset) {
        check_online(first_volume)?;
    }
    Ok(dataset)
}

fn why_no_dataset(entry: &Entry, volume: Option<Volser>) -> InspectError {
    if let Some(volser) = volume {
        InspectError::NotOnVolume(entry.name, volser)
    } else if entry.non_vsam().is_some() {
        InspectError::NotWhereCataloged(entry.name)
    } else {
        InspectError::NotDataset(entry.name, entry.kind())
    }
}

/// The volume on which a data set starts, if the sysplex describes it.
pub(super) fn first_volume<'a>(sysplex: &'a Sysplex, dataset: &Dataset) -> Option<&'a Volume> {
    let first_piece = dataset.pieces.first()?;
    sysplex.volumes.get(&first_piece.volser)
}

/// A volume whose VTOC can be read.
pub(super) fn online_disk(sysplex: &Sysplex, volser: Volser) -> Result<&Volume, InspectError> {
    let Some(volume) = sysplex.volumes.get(&volser) else {
        return Err(InspectError::NoSuchVolume(volser).or_unknown(sysplex));
    };
    check_online(volume)?;
    if volume.is_tape() {
        return Err(InspectError::Tape(volser));
    }
    Ok(volume)
}

fn check_online(volume: &Volume) -> Result<(), InspectError> {
    match volume.status {
        VolumeStatus::Online => Ok(()),
        status => Err(InspectError::NotOnline(volume.volser, status)),
    }
}
