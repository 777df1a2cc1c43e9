//! Renaming a data set on its volumes, its catalog entry, and the entries that refer to it.

use super::{entries, migration};
use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetId};
use crate::engine::shared::SharedSystem;
use crate::engine::{availability, security};
use crate::model::{
    Access, Cataloged, Dataset, Dsname, Entry, EntryKind, Subsystem, Sysplex, Volser,
};

/// Renames a data set or catalog entry. If `volume` picks out an uncataloged data set, the catalog
/// stays as it is. Returns the generations that roll off for the new name.
pub fn rename(
    shared: &mut SharedSystem,
    actor: Actor,
    old: Dsname,
    new: Dsname,
    volume: Option<Volser>,
) -> Result<Vec<Dsname>, StorageError> {
    let sysres = actor.sysres(&shared.sysplex);
    entries::split_off_unlisted(&mut shared.sysplex, old, sysres);
    let uncataloged = lookup::uncataloged_position(&shared.sysplex, &old, volume, sysres)?;
    if uncataloged.is_none() {
        check_catalog_allows(&shared.sysplex, &old, &new)?;
    }
    security::check(shared, actor, &old, Access::Alter)?;
    security::check(shared, actor, &new, Access::Alter)?;

    let sysplex = &mut shared.sysplex;
    let mut affected = lookup::sphere(sysplex, old);
    affected.push(new);
    enqueue::check(sysplex, actor.job, &affected, Need::ExclusiveAndClosed)?;
    match uncataloged {
        Some(position) => {
            let name = old;
            rename_uncataloged(sysplex, DatasetId { name, position }, new)?;
            Ok(Vec::new())
        }
        None => {
            rename_cataloged(sysplex, old, new, sysres)?;
            Ok(entries::roll_off(sysplex, &new))
        }
    }
}

fn check_catalog_allows(sysplex: &Sysplex, old: &Dsname, new: &Dsname) -> Result<(), StorageError> {
    availability::check_catalog(sysplex, old)?;
    availability::check_catalog_has_room(sysplex, new)?;
    let Some(entry) = sysplex.catalog.cataloged(old) else {
        return Err(StorageError::not_cataloged(sysplex, *old));
    };
    if entry.kind() == EntryKind::Gdg {
        let rule = "which cannot be renamed";
        return Err(StorageError::WrongKind(EntryKind::Gdg, rule));
    }
    if lookup::system_cluster(entry).is_some() {
        let rule = "catalogs and page spaces cannot be renamed";
        return Err(StorageError::Forbidden(rule));
    }
    if sysplex.catalog.cataloged(new).is_some() {
        return Err(StorageError::NameTaken(*new));
    }
    Ok(())
}

/// Fails unless the VTOC of each of a data set's volumes can take the new name.
fn check_volumes_allow(
    sysplex: &Sysplex,
    dataset: &Dataset,
    new: &Dsname,
) -> Result<(), StorageError> {
    availability::check_sms_for(sysplex, dataset)?;
    for volser in dataset.volumes() {
        availability::ready_disk(sysplex, volser)?;
        if lookup::is_on_volume(sysplex, new, volser) {
            return Err(StorageError::DuplicateOnVolume(volser));
        }
    }
    Ok(())
}

fn entry_of(sysplex: &Sysplex, name: &Dsname) -> Result<Entry, StorageError> {
    let entry = sysplex.catalog.get(name);
    entry
        .cloned()
        .ok_or_else(|| StorageError::not_cataloged(sysplex, *name))
}

fn rename_uncataloged(
    sysplex: &mut Sysplex,
    old: DatasetId,
    new: Dsname,
) -> Result<(), StorageError> {
    check_volumes_allow(sysplex, old.get(sysplex)?, &new)?;
    let source = entry_of(sysplex, &old.name)?.source;
    let dataset = sysplex
        .catalog
        .edit(old.name, |entry| entry.datasets.remove(old.position));
    sysplex.catalog.edit(new, |entry| {
        entry.datasets.push(dataset);
        entry.source = entry.source.or(source);
    });
    Ok(())
}

fn rename_cataloged(
    sysplex: &mut Sysplex,
    old: Dsname,
    new: Dsname,
    sysres: Option<Volser>,
) -> Result<(), StorageError> {
    // A recall would follow an alias to its data set, which is not being renamed.
    if entry_of(sysplex, &old)?.kind() != EntryKind::Alias {
        migration::recall(sysplex, &old)?;
    }
    let before = entry_of(sysplex, &old)?;
    if let Some(cluster) = before.cluster()
        && cluster.classes.storage.is_some()
    {
        availability::check_running(sysplex, Subsystem::Sms)?;
    }
    let position = before.cataloged_position(sysres);
    if let Some(position) = position {
        check_volumes_allow(sysplex, &before.datasets[position], &new)?;
    } else if let Some(volser) = lookup::first_volume(&before, sysres) {
        return Err(StorageError::not_on_volume(sysplex, volser));
    }

    move_entry(sysplex, &before, position, new);
    relink(sysplex, &before, new);
    Ok(())
}

/// Moves a catalog entry, and the data set at `position` if it has one, to a new name. Uncataloged
/// data sets of the old name keep that name.
fn move_entry(sysplex: &mut Sysplex, old: &Entry, position: Option<usize>, new: Dsname) {
    let dataset = sysplex.catalog.edit(old.name, |entry| {
        entry.catalog = None;
        position.map(|position| entry.datasets.remove(position))
    });
    let mut cataloged = old.catalog.clone();
    if let Some(Cataloged::NonVsam(non_vsam)) = &mut cataloged {
        // Only the old name had rolled off its group.
        non_vsam.rolled_off = false;
    }
    sysplex.catalog.edit(new, |entry| {
        if let Some(dataset) = dataset {
            entry.datasets.insert(0, dataset);
        }
        entry.catalog = cataloged;
        entry.source = entry.source.or(old.source);
    });
}

/// Points an entry's aliases, and the rest of its VSAM sphere, at its new name.
fn relink(sysplex: &mut Sysplex, renamed: &Entry, new: Dsname) {
    let mut relatives = lookup::children(renamed);
    relatives.extend(lookup::parent(renamed));
    relatives.extend(sysplex.catalog.aliases_of(renamed.name));
    for relative in relatives {
        sysplex.catalog.edit(relative, |entry| {
            for reference in references(entry) {
                if *reference == renamed.name {
                    *reference = new;
                }
            }
        });
    }
}

/// The names of other entries that an entry holds.
fn references(entry: &mut Entry) -> Vec<&mut Dsname> {
    let mut names = Vec::new();
    match &mut entry.catalog {
        Some(Cataloged::Cluster(cluster)) => {
            names.extend(&mut cluster.base);
            names.extend(&mut cluster.data);
            names.extend(&mut cluster.index);
            names.extend(&mut cluster.alternate_indexes);
            names.extend(&mut cluster.paths);
        }
        Some(Cataloged::Component(component)) => names.extend(&mut component.cluster),
        Some(Cataloged::Path(target, _) | Cataloged::Alias(target, _)) => {
            names.extend(target.as_deref_mut());
        }
        Some(Cataloged::NonVsam(_) | Cataloged::Gdg(_)) | None => {}
    }
    names
}
