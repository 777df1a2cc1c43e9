//! CAT, RECAT and UNCAT, which change the entry of a non-VSAM data set.

use super::error::CatalogError;
use super::volume_list;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::{availability, security, storage};
use crate::model::{
    Access, Cataloged, Dataset, Dsname, Entry, EntryKind, NonVsam, Sysplex, Volume, VolumePointer,
};

const ONLY_SMS_CATALOGS: StorageError = StorageError::Forbidden(
    "it is SMS-managed, and only SMS catalogs and uncatalogs such data sets",
);

/// The relative track and record of a data set's first DSCB.
pub type Ttr = [u8; 3];

/// What CAT and RECAT are given.
#[derive(Debug, Clone, Copy)]
pub struct NewEntry<'a> {
    pub name: Dsname,
    /// As it lies in the caller's storage.
    pub volume_list: &'a [u8],
    pub dscb_ttr: Option<Ttr>,
}

/// CAT adds an entry. Returns the generations that roll off for it.
pub fn catalog(
    shared: &mut SharedSystem,
    actor: Actor,
    new: NewEntry,
) -> Result<Vec<Dsname>, CatalogError> {
    let name = new.name;
    let volumes = volume_list::decode(new.volume_list)?;
    availability::check_catalog_has_room(&shared.sysplex, &name)?;
    if shared.sysplex.catalog.cataloged(&name).is_some() {
        return Err(StorageError::NameTaken(name).into());
    }
    security::check(shared, actor, &name, Access::Alter).map_err(StorageError::Denied)?;

    let sysplex = &mut shared.sysplex;
    let non_vsam = NonVsam {
        volumes: volumes.into(),
        dscb_ttr: new.dscb_ttr,
        rolled_off: false,
        is_type_unknown: false,
    };
    set_entry(sysplex, name, non_vsam);
    // This check comes after the change, since only the new entry tells which data set is meant.
    // If it fails, the caller undoes the change.
    let entry = sysplex.catalog.get(&name);
    let reached = entry.and_then(|entry| entry.dataset(None, actor.sysres(sysplex)));
    if reached.is_some_and(is_managed) {
        return Err(ONLY_SMS_CATALOGS.into());
    }
    Ok(storage::roll_off(sysplex, &name))
}

/// RECAT replaces an entry's whole volume list.
pub fn recatalog(
    shared: &mut SharedSystem,
    actor: Actor,
    new: NewEntry,
) -> Result<(), CatalogError> {
    let volumes = volume_list::decode(new.volume_list)?;
    let entry = alterable_entry(shared, actor, new.name)?;
    let sysplex = &mut shared.sysplex;
    if is_managed_entry(sysplex, actor, &entry) {
        check_all_are_managed(sysplex, &volumes)?;
    }
    let mut non_vsam = entry.non_vsam().cloned().unwrap_or_default();
    if volumes.len() > non_vsam.volumes.len() {
        availability::check_catalog_has_room(sysplex, &new.name)?;
    }
    non_vsam.volumes = volumes.into();
    non_vsam.dscb_ttr = new.dscb_ttr;
    set_entry(sysplex, new.name, non_vsam);
    Ok(())
}

/// UNCAT removes an entry, and leaves its data set where it is.
pub fn uncatalog(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
) -> Result<(), CatalogError> {
    let entry = alterable_entry(shared, actor, name)?;
    if is_managed_entry(&shared.sysplex, actor, &entry) {
        return Err(ONLY_SMS_CATALOGS.into());
    }
    storage::uncatalog(&mut shared.sysplex, name);
    Ok(())
}

fn set_entry(sysplex: &mut Sysplex, name: Dsname, non_vsam: NonVsam) {
    sysplex.catalog.edit(name, |entry| {
        entry.catalog = Some(Cataloged::NonVsam(non_vsam));
    });
}

fn alterable_entry(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
) -> Result<Entry, StorageError> {
    availability::check_catalog(&shared.sysplex, &name)?;
    let Some(entry) = shared.sysplex.catalog.cataloged(&name).cloned() else {
        return Err(StorageError::not_cataloged(&shared.sysplex, name));
    };
    if entry.kind() != EntryKind::NonVsam {
        let rule = "and this request is for non-VSAM data sets";
        return Err(StorageError::WrongKind(entry.kind(), rule));
    }
    security::check(shared, actor, &name, Access::Alter)?;
    if entry.migrated().is_some() {
        return Err(StorageError::Migrated);
    }
    Ok(entry)
}

/// Whether an entry leads to an SMS-managed data set. If RECAT has left it leading to none, any
/// data set of its name counts.
fn is_managed_entry(sysplex: &Sysplex, actor: Actor, entry: &Entry) -> bool {
    match entry.dataset(None, actor.sysres(sysplex)) {
        Some(dataset) => is_managed(dataset),
        None => entry.datasets.iter().any(is_managed),
    }
}

fn is_managed(dataset: &Dataset) -> bool {
    dataset.attributes.is_sms_managed()
}

fn check_all_are_managed(
    sysplex: &Sysplex,
    pointers: &[VolumePointer],
) -> Result<(), StorageError> {
    for pointer in pointers {
        let volser = pointer.volser.direct();
        let volume = volser.and_then(|volser| sysplex.volumes.get(&volser));
        if !volume.is_some_and(Volume::may_be_managed) {
            let rule = "it is SMS-managed, so all its volumes must be in a storage group";
            return Err(StorageError::Forbidden(rule));
        }
    }
    Ok(())
}
