//! What a program goes through before it may read or write a data set.

use super::migration;
use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetId, DatasetRef};
use crate::engine::shared::SharedSystem;
use crate::engine::sphere::Sphere;
use crate::engine::{availability, security};
use crate::model::{Access, Dsname, Entry, EntryKind, Sysplex, Volser};

/// Finds a data set, checks that the actor may have it for `intent`, recalls it and mounts its
/// volumes. For a cluster, what is returned is its data component.
pub fn open(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    volume: Option<Volser>,
    intent: Access,
) -> Result<DatasetId, StorageError> {
    // A request that names a volume goes by that volume's VTOC instead.
    let goes_by_catalog = volume.is_none();
    let name = if goes_by_catalog {
        lookup::locate(&shared.sysplex, &name)?.name
    } else {
        name
    };
    let names = lookup::sphere(&shared.sysplex, name);
    enqueue::check(&shared.sysplex, actor.job, &names, Need::Shared)?;
    security::check(shared, actor, &name, intent)?;

    let sysplex = &mut shared.sysplex;
    let sphere = Sphere::of(sysplex, name);
    sphere.check_no_open_fault(name)?;
    if goes_by_catalog {
        let is_for_output = intent >= Access::Update;
        if is_for_output {
            sphere.check_batch_output()?;
        }
        migration::recall(sysplex, &name)?;
    }
    let id = find_space(sysplex, actor, &name, volume)?;
    for volser in id.get(sysplex)?.volumes() {
        availability::mount(sysplex, volser)?;
    }
    Ok(id)
}

/// An entry whose data set's label has been read.
pub struct Obtained {
    /// The name that was asked for, with a relative generation made absolute.
    pub asked: Dsname,
    pub entry: Entry,
    pub recalled: Option<Dsname>,
}

/// Reaches a data set's label without opening it, as LISTDS does. That takes a recall and a mount,
/// but no authority, and no hold is in its way.
pub fn obtain(
    sysplex: &mut Sysplex,
    actor: Actor,
    named: DatasetRef,
) -> Result<Obtained, StorageError> {
    let asked = lookup::absolute_name(sysplex, named)?;
    let name = lookup::locate(sysplex, &asked)?.name;
    let recalled = migration::recall(sysplex, &name)?;
    let entry = lookup::locate(sysplex, &name)?.clone();
    let sysres = actor.sysres(sysplex);
    if entry.kind() == EntryKind::NonVsam
        && let Some(volser) = lookup::first_volume(&entry, sysres)
    {
        availability::mount(sysplex, volser)?;
        lookup::position(sysplex, &entry, None, sysres)?;
    }
    Ok(Obtained {
        asked,
        entry,
        recalled,
    })
}

/// The data set that holds the space of a name: itself or, for a cluster, its data component.
fn find_space(
    sysplex: &Sysplex,
    actor: Actor,
    name: &Dsname,
    volume: Option<Volser>,
) -> Result<DatasetId, StorageError> {
    let Some(entry) = sysplex.catalog.get(name) else {
        return Err(StorageError::not_found(sysplex, *name, volume));
    };
    if matches!(entry.kind(), EntryKind::Gdg | EntryKind::Alias) {
        let rule = "which has no space of its own";
        return Err(StorageError::WrongKind(entry.kind(), rule));
    }
    let Some(&holder) = lookup::space_holders(sysplex, entry).first() else {
        return Err(StorageError::Unknown("components"));
    };
    Ok(DatasetId {
        name: holder.name,
        position: lookup::position(sysplex, holder, volume, actor.sysres(sysplex))?,
    })
}
