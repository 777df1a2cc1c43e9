//! Finding the entry, the data set or the volume that a query names.

use super::absence::{no_generation, no_such_volume, not_cataloged, not_on_volume};
use super::error::{BrokenLink, InspectError};
use crate::engine::actor::Actor;
use crate::engine::knowledge;
use crate::engine::lookup::{self, DatasetRef};
use crate::model::{
    Catalog, Cataloged, Dataset, Dsname, Entry, EntryKind, Sysplex, Volser, Volume, VolumeStatus,
};

/// Which data set to look at.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DatasetQuery {
    pub name: DatasetRef,
    /// Look on this volume instead of asking the catalog.
    pub volume: Option<Volser>,
}

/// What a query leads to. An [`Entry`] has a name's catalog entry and every data set of that name;
/// this picks out the ones that the query means.
#[derive(Clone, Copy)]
pub(super) struct Found<'a> {
    pub entry: &'a Entry,
    /// `None` if the catalog does not lead to it, even though the name may be cataloged.
    pub cataloged: Option<&'a Cataloged>,
    pub dataset: Option<&'a Dataset>,
}

impl Found<'_> {
    pub(super) fn kind(self) -> EntryKind {
        match self.cataloged {
            Some(_) => self.entry.kind(),
            None => EntryKind::NonVsam,
        }
    }
}

/// The name that is meant, with a relative generation made absolute.
pub(super) fn absolute_name(sysplex: &Sysplex, name: DatasetRef) -> Result<Dsname, InspectError> {
    let Some(relative) = name.generation else {
        return Ok(name.dsname);
    };
    let catalog = &sysplex.catalog;
    let base = cataloged_entry(sysplex, name.dsname)?;
    if let Some(link) = broken_link(sysplex, base) {
        return Err(InspectError::BrokenLink(link));
    }
    if base.kind() != EntryKind::Gdg {
        return Err(InspectError::NotGroup(base.name, base.kind()));
    }
    match lookup::existing_generation(catalog, &base.name, relative) {
        Some(generation) => Ok(generation.name),
        None => Err(no_generation(sysplex, base.name, relative)),
    }
}

/// What the VTOC of `volume` has under a name or, without a volume, what the catalog has. Only the
/// catalog knows aliases.
pub(super) fn by_name(
    sysplex: &Sysplex,
    actor: Actor,
    name: Dsname,
    volume: Option<Volser>,
) -> Result<Found<'_>, InspectError> {
    let sysres = actor.sysres(sysplex);
    if let Some(volser) = volume {
        return on_volume(sysplex, name, volser, sysres);
    }
    let entry = cataloged_entry(sysplex, name)?;
    Ok(Found {
        entry,
        cataloged: entry.catalog.as_ref(),
        dataset: entry.dataset(None, sysres),
    })
}

/// The entry for which a name is an alias, or else its own. An alias that leads nowhere can still
/// be looked at itself.
fn cataloged_entry(sysplex: &Sysplex, name: Dsname) -> Result<&Entry, InspectError> {
    let catalog = &sysplex.catalog;
    if let Some(entry) = catalog.resolve(&name).or_else(|| catalog.cataloged(&name)) {
        return Ok(entry);
    }
    let residence = catalog
        .get(&name)
        .and_then(|entry| entry.residences().next());
    match residence {
        Some((volser, _)) => Err(InspectError::OnlyOnVolume(name, volser)),
        None => Err(not_cataloged(sysplex, name)),
    }
}

fn on_volume(
    sysplex: &Sysplex,
    name: Dsname,
    volser: Volser,
    sysres: Option<Volser>,
) -> Result<Found<'_>, InspectError> {
    let Some(entry) = sysplex.catalog.get(&name) else {
        return Err(not_on_volume(sysplex, name, volser));
    };
    if let Some(dataset) = entry.dataset(Some(volser), None) {
        let is_cataloged = lookup::catalog_leads_to(entry, volser, sysres);
        return Ok(Found {
            entry,
            cataloged: if is_cataloged {
                entry.catalog.as_ref()
            } else {
                None
            },
            dataset: Some(dataset),
        });
    }
    // No VTOC lists a cluster, but it is on the volumes of its components.
    let components = lookup::space_holders(sysplex, entry);
    let is_on_volume = |component: &Entry| component.position_on(volser).is_some();
    if components.into_iter().any(is_on_volume) {
        return Ok(Found {
            entry,
            cataloged: entry.catalog.as_ref(),
            dataset: None,
        });
    }
    Err(not_on_volume(sysplex, name, volser))
}

/// The entry for which a name is an alias, or else whatever goes by that name, cataloged or not.
pub(super) fn real_entry<'a>(catalog: &'a Catalog, name: &Dsname) -> Option<&'a Entry> {
    catalog.resolve(name).or_else(|| catalog.get(name))
}

/// Where an alias or a path ends, if that is at no entry of the catalog.
pub(super) fn broken_link(sysplex: &Sysplex, entry: &Entry) -> Option<BrokenLink> {
    let (Cataloged::Alias(target, _) | Cataloged::Path(target, _)) = entry.catalog.as_ref()? else {
        return None;
    };
    let target = target.as_deref().copied();
    if target.is_some_and(|target| sysplex.catalog.cataloged(&target).is_some()) {
        return None;
    }
    Some(BrokenLink {
        name: entry.name,
        kind: entry.kind(),
        target,
        is_target_unknown: target.is_some_and(|name| !knowledge::is_missing(sysplex, name)),
    })
}

/// The data set that was found, if it could be opened without a recall or a mount. `volume` is the
/// one that the query named.
pub(super) fn available_dataset<'a>(
    sysplex: &Sysplex,
    found: Found<'a>,
    volume: Option<Volser>,
) -> Result<&'a Dataset, InspectError> {
    let Some(dataset) = found.dataset else {
        return Err(why_no_dataset(sysplex, found.entry));
    };
    if dataset.migrated.is_some() {
        return Err(InspectError::Migrated(found.entry.name));
    }
    // A report may name a volume that it does not describe, and that one is taken to be online.
    if let Some(first_volume) = first_volume(sysplex, dataset) {
        check_online(first_volume)?;
    }
    if let Some(named_volume) = volume.and_then(|volser| sysplex.volumes.get(&volser)) {
        check_online(named_volume)?;
    }
    Ok(dataset)
}

fn why_no_dataset(sysplex: &Sysplex, entry: &Entry) -> InspectError {
    if let Some(link) = broken_link(sysplex, entry) {
        return InspectError::BrokenLink(link);
    }
    match &entry.catalog {
        Some(Cataloged::NonVsam(non_vsam)) if !non_vsam.volumes.is_empty() => {
            InspectError::NotWhereCataloged(entry.name)
        }
        Some(Cataloged::NonVsam(_) | Cataloged::Component(_)) => {
            InspectError::VolumeUnknown(entry.name)
        }
        _ => InspectError::NotDataset(entry.name, entry.kind()),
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
        return Err(no_such_volume(sysplex, volser));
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
