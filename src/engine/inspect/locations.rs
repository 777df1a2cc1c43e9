//! The volumes that a catalog entry names, beside those that really hold the data set.

use super::absence::not_cataloged;
use super::error::{BrokenLink, InspectError};
use super::fact::Fact;
use super::find;
use crate::engine::actor::Actor;
use crate::engine::knowledge::{self, Subject};
use crate::engine::lookup::DatasetRef;
use crate::model::{
    Catalog, CatalogVolser, Dsname, Entry, EntryKind, Sysplex, Tracks, Unit, Volser,
};

pub struct Locations {
    /// The name that was asked for, with a relative generation made absolute.
    pub name: Dsname,
    /// The type of the entry to which it leads.
    pub kind: EntryKind,
    /// For each component in turn, the volumes in the catalog entry and then any others.
    pub volumes: Vec<Location>,
    /// A migrated data set is on no volume.
    pub is_migrated: bool,
    pub broken_link: Option<BrokenLink>,
}

/// A volume that the catalog names for a data set, or that holds it, or both.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Location {
    /// The data set, or the component of a cluster.
    pub dsname: Dsname,
    /// The serial as the catalog has it, which may be indirect.
    pub serial: CatalogVolser,
    /// The volume that the serial stands for.
    pub volser: Option<Volser>,
    pub device: Option<Unit>,
    /// Its place in the catalog entry's volume list, from 1.
    pub catalog_position: Option<usize>,
    /// `None` if no source has read its VTOC, and none puts the data set there.
    pub holds_dataset: Option<bool>,
    pub tracks: Fact<Tracks>,
    pub extents: Fact<u32>,
}

pub fn locations(
    sysplex: &Sysplex,
    actor: Actor,
    name: DatasetRef,
) -> Result<Locations, InspectError> {
    let catalog = &sysplex.catalog;
    let name = find::absolute_name(sysplex, name)?;
    let asked = catalog
        .get(&name)
        .ok_or_else(|| not_cataloged(sysplex, name))?;
    let entry = catalog.resolve(&name).unwrap_or(asked);
    let mut parts = parts_with_space(catalog, entry);
    // An uncataloged data set can have the name of a cluster, a path or an alias.
    if !parts.iter().any(|part| part.name == name) {
        parts.push(asked);
    }
    let sysres = actor.sysres(sysplex);
    let mut volumes = Vec::new();
    for part in parts {
        volumes.extend(locations_of(sysplex, sysres, part));
    }
    let base = catalog.base_cluster(&entry.name).unwrap_or(entry);
    Ok(Locations {
        name,
        kind: entry.kind(),
        volumes,
        is_migrated: base.migrated().is_some(),
        broken_link: find::broken_link(sysplex, entry),
    })
}

/// The components of a cluster or of a path's base cluster; for anything else, the entry itself.
fn parts_with_space<'a>(catalog: &'a Catalog, entry: &'a Entry) -> Vec<&'a Entry> {
    let cluster = match entry.kind() {
        EntryKind::Path => catalog.base_cluster(&entry.name).and_then(Entry::cluster),
        _ => entry.cluster(),
    };
    let Some(cluster) = cluster else {
        return vec![entry];
    };
    let components = cluster.components();
    components.filter_map(|name| catalog.get(&name)).collect()
}

fn locations_of(sysplex: &Sysplex, sysres: Option<Volser>, entry: &Entry) -> Vec<Location> {
    let mut cataloged = Vec::new();
    for (position, serial) in (1..).zip(cataloged_serials(entry)) {
        cataloged.push(Location {
            catalog_position: Some(position),
            ..location(sysplex, sysres, entry, serial)
        });
    }
    let mut uncataloged = Vec::new();
    for (volser, _) in entry.residences() {
        let is_cataloged = cataloged.iter().any(|named| named.volser == Some(volser));
        if !is_cataloged {
            uncataloged.push(location(sysplex, sysres, entry, volser.into()));
        }
    }
    [cataloged, uncataloged].concat()
}

fn cataloged_serials(entry: &Entry) -> Vec<CatalogVolser> {
    if entry.migrated().is_some() {
        return Vec::new();
    }
    if let Some(non_vsam) = entry.non_vsam()
        && !non_vsam.volumes.is_empty()
    {
        let pointers = non_vsam.volumes.iter();
        return pointers.map(|pointer| pointer.volser).collect();
    }
    // Any other entry has no volume list apart from its data set's.
    match entry.dataset(None, None) {
        Some(dataset) => dataset.volumes().into_iter().map(Into::into).collect(),
        None => Vec::new(),
    }
}

/// What one volume holds of an entry, whatever the catalog says.
fn location(
    sysplex: &Sysplex,
    sysres: Option<Volser>,
    entry: &Entry,
    serial: CatalogVolser,
) -> Location {
    let volser = serial.direct().or(sysres);
    let device = volser.and_then(|volser| sysplex.volumes.get(&volser)?.device);
    let dataset = entry.dataset(volser, None);
    let is_vtoc_unknown =
        volser.is_some_and(|volser| knowledge::is_unknown(sysplex, Subject::Vtoc(volser)));
    let holds_dataset = match dataset {
        Some(_) => Some(true),
        None if is_vtoc_unknown => None,
        None => Some(false),
    };
    let dscb = match dataset {
        Some(dataset) => Fact::Known(dataset),
        None if is_vtoc_unknown => Fact::Unknown,
        None => Fact::NotApplicable,
    };
    Location {
        dsname: entry.name,
        serial,
        volser,
        device: device.map(|device| device.unit()),
        catalog_position: None,
        holds_dataset,
        tracks: dscb.derive(|dataset| dataset.tracks(volser)),
        extents: dscb.derive(|dataset| dataset.extent_count(volser)),
    }
}
