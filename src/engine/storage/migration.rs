//! DFSMShsm: migration gives up a data set's space, and recall finds it new space.

use std::iter;

use super::{entries, placement, volume_choice};
use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetId};
use crate::engine::shared::SharedSystem;
use crate::engine::{availability, security};
use crate::model::{
    Access, Cataloged, Dataset, Dsname, Dsorg, Entry, Migration, Piece, Size, Subsystem, Sysplex,
    Tracks, Volser,
};

/// Migrates a data set, or the whole sphere of a VSAM one. Returns the name that was migrated.
pub fn migrate(
    shared: &mut SharedSystem,
    actor: Actor,
    name: &Dsname,
    level: Migration,
) -> Result<Dsname, StorageError> {
    availability::check_running(&shared.sysplex, Subsystem::Hsm)?;
    let real_name = lookup::locate(&shared.sysplex, name)?.name;
    let sphere = lookup::sphere(&shared.sysplex, real_name);
    let base = sphere.first().copied().unwrap_or(real_name);
    security::check(shared, actor, &base, Access::Update)?;

    let sysplex = &mut shared.sysplex;
    let sysres = actor.sysres(sysplex);
    let entry = lookup::locate(sysplex, &base)?;
    check_migratable(sysplex, entry, sysres)?;
    let uses_ml1 = match (entry.migrated(), level) {
        (None, Migration::Level1) | (Some(Migration::Level1), Migration::Level2) => true,
        (None, Migration::Level2 | Migration::Unknown) => false,
        // The only move for a migrated data set is from level 1 to level 2.
        (Some(_), _) => return Err(StorageError::Migrated),
    };
    if uses_ml1 {
        availability::check_ml1(sysplex)?;
    }
    enqueue::check(sysplex, actor.job, &sphere, Need::Unallocated)?;
    for name in sphere {
        migrate_entry(sysplex, name, level, sysres)?;
    }
    Ok(base)
}

/// Whether a name belongs to z/OS or to DFSMShsm itself.
pub fn has_system_name(name: &Dsname) -> bool {
    matches!(name.qualifiers().next(), Some("SYS1" | "HSM"))
}

/// Fails for an entry of a kind that DFSMShsm never migrates.
pub fn check_migratable(
    sysplex: &Sysplex,
    entry: &Entry,
    sysres: Option<Volser>,
) -> Result<(), StorageError> {
    if has_system_name(&entry.name) {
        let rule = "names that start with SYS1 or HSM are never migrated";
        return Err(StorageError::Forbidden(rule));
    }
    if lookup::system_cluster(entry).is_some() {
        let rule = "catalogs and page spaces are never migrated";
        return Err(StorageError::Forbidden(rule));
    }
    match &entry.catalog {
        Some(Cataloged::Cluster(_)) => {}
        Some(Cataloged::NonVsam(_)) => {
            let dataset = &entry.datasets[lookup::position(sysplex, entry, None, sysres)?];
            if dataset.attributes.dsorg.is_some_and(Dsorg::is_unmovable) {
                return Err(StorageError::Unmovable);
            }
        }
        _ => {
            let rule = "which has no space of its own";
            return Err(StorageError::WrongKind(entry.kind(), rule));
        }
    }
    Ok(())
}

fn migrate_entry(
    sysplex: &mut Sysplex,
    name: Dsname,
    level: Migration,
    sysres: Option<Volser>,
) -> Result<(), StorageError> {
    set_cluster_level(sysplex, name, Some(level));
    entries::split_off_unlisted(sysplex, name, sysres);
    let entry = sysplex.catalog.get(&name);
    let Some(position) = entry.and_then(|entry| entry.cataloged_position(sysres)) else {
        return Ok(());
    };
    let id = DatasetId { name, position };
    let dataset = id.get(sysplex)?;
    availability::check_sms_for(sysplex, dataset)?;
    if dataset.migrated.is_none() {
        for volser in dataset.volumes() {
            availability::ready_disk(sysplex, volser)?;
        }
    }
    id.edit(sysplex, |dataset| {
        let volumes = dataset.volumes().into_iter();
        dataset.pieces = volumes.map(|volser| share_of(dataset, volser)).collect();
        dataset.migrated = Some(level);
    });
    Ok(())
}

/// What a data set has on a volume, as one size without a place.
fn share_of(dataset: &Dataset, volser: Volser) -> Piece {
    let size = match dataset.tracks(Some(volser)) {
        Some(tracks) => Size::Unplaced {
            tracks,
            extents: None,
        },
        None => Size::Unknown,
    };
    Piece { volser, size }
}

fn set_cluster_level(sysplex: &mut Sysplex, name: Dsname, level: Option<Migration>) {
    sysplex.catalog.edit(name, |entry| {
        if let Some(cluster) = entry.cluster_mut() {
            cluster.migrated = level;
        }
    });
}

/// The level to which a name, or the sphere that it belongs to, is migrated.
pub fn migration_level(sysplex: &Sysplex, name: &Dsname) -> Option<Migration> {
    let entry = sysplex.catalog.resolve(name)?;
    if let Some(level) = entry.migrated() {
        return Some(level);
    }
    sysplex.catalog.base_cluster(&entry.name)?.migrated()
}

/// Recalls a data set for an actor that is allowed to use it. Returns the name that was recalled.
pub fn recall_on_command(
    shared: &mut SharedSystem,
    actor: Actor,
    name: &Dsname,
) -> Result<Dsname, StorageError> {
    availability::check_running(&shared.sysplex, Subsystem::Hsm)?;
    let real_name = lookup::locate(&shared.sysplex, name)?.name;
    security::check(shared, actor, &real_name, Access::Execute)?;
    let recalled = recall(&mut shared.sysplex, &real_name)?;
    recalled.ok_or(StorageError::NotMigrated)
}

/// Brings back a data set, or the whole sphere of a VSAM one, if it is migrated. Returns the name
/// that was recalled, or `None` if it was not migrated. A failure changes nothing.
pub fn recall(sysplex: &mut Sysplex, name: &Dsname) -> Result<Option<Dsname>, StorageError> {
    let Some(entry) = sysplex.catalog.resolve(name) else {
        return Ok(None);
    };
    let Some(level) = migration_level(sysplex, name) else {
        return Ok(None);
    };
    availability::check_running(sysplex, Subsystem::Hsm)?;
    if level == Migration::Level1 {
        availability::check_ml1(sysplex)?;
    }
    let sphere = lookup::sphere(sysplex, entry.name);
    let mut recalled = sysplex.clone();
    for &name in &sphere {
        recall_entry(&mut recalled, name)?;
    }
    recalled.bind_dds();
    *sysplex = recalled;
    Ok(sphere.first().copied())
}

fn recall_entry(sysplex: &mut Sysplex, name: Dsname) -> Result<(), StorageError> {
    set_cluster_level(sysplex, name, None);
    let Some(entry) = sysplex.catalog.get(&name) else {
        return Ok(());
    };
    let mut datasets = entry.datasets.iter();
    let Some(position) = datasets.position(|dataset| dataset.migrated.is_some()) else {
        return Ok(());
    };
    let restored = placed_again(sysplex, &name, &entry.datasets[position])?;
    let volumes = restored.volumes().into_iter();
    let pointers = volumes
        .map(|volser| lookup::volume_pointer(sysplex, volser.into()))
        .collect();
    sysplex.edit_space(name, |entry| {
        entry.datasets[position] = restored;
        if let Some(Cataloged::NonVsam(non_vsam)) = &mut entry.catalog {
            non_vsam.volumes = pointers;
        }
    });
    Ok(())
}

/// Each volume's share goes back to that volume or, under SMS, to another of its storage group.
fn placed_again(
    sysplex: &Sysplex,
    name: &Dsname,
    migrated: &Dataset,
) -> Result<Dataset, StorageError> {
    availability::check_sms_for(sysplex, migrated)?;
    let homes = migrated.volumes();
    let mut restored = migrated.clone();
    restored.pieces.clear();
    restored.migrated = None;
    if homes.is_empty() {
        restored.pieces.push(new_home(sysplex, name, migrated)?);
    }
    for &home in &homes {
        let share = migrated.tracks(Some(home));
        let attempt = |volser| with_share(sysplex, name, &restored, share, volser);
        restored = if migrated.attributes.is_sms_managed() {
            let peers = volume_choice::peers(sysplex, home);
            let spares = peers.filter(|peer| !homes.contains(peer) && !restored.is_on(*peer));
            let (_, grown) =
                volume_choice::first_fit(sysplex, iter::once(home).chain(spares), attempt)?;
            grown
        } else {
            attempt(home)?
        };
    }
    Ok(restored)
}

/// A data set with one more share of its space, whose size may not be known, on a volume.
fn with_share(
    sysplex: &Sysplex,
    name: &Dsname,
    dataset: &Dataset,
    tracks: Option<Tracks>,
    volser: Volser,
) -> Result<Dataset, StorageError> {
    if let Some(tracks) = tracks {
        return placement::with_more_space(sysplex, name, dataset, volser, dataset.request(tracks));
    }
    availability::ready_volume(sysplex, volser)?;
    let mut grown = dataset.clone();
    let size = Size::Unknown;
    grown.pieces.push(Piece { volser, size });
    Ok(grown)
}

/// A report does not say where a migrated data set came from, nor how large it is. So it goes to a
/// volume that has no map, where it need not have a size.
fn new_home(sysplex: &Sysplex, name: &Dsname, migrated: &Dataset) -> Result<Piece, StorageError> {
    let class = migrated.attributes.classes.storage;
    for volser in volume_choice::for_new_dataset(sysplex, name, class, None) {
        let volume = availability::ready_disk(sysplex, volser)?;
        if volume.layout().is_none() && !lookup::is_on_volume(sysplex, name, volser) {
            let size = Size::Unknown;
            return Ok(Piece { volser, size });
        }
    }
    Err(StorageError::Unknown("volume"))
}
