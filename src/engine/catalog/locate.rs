//! LOCATE, which reads the volumes of an entry.

use super::error::CatalogError;
use super::update::Ttr;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::{availability, lookup, storage};
use crate::model::{
    Cataloged, Dsname, Entry, EntryKind, Migration, NonVsam, Subsystem, Sysplex, Unit,
    VolumePointer,
};

/// LOCATE's area has room for this many volumes.
const MOST_VOLUMES: usize = 20;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Located {
    /// The absolute name of a relative generation, or the real name behind an alias.
    pub name: Dsname,
    pub volumes: Vec<VolumePointer>,
    pub dscb_ttr: Option<Ttr>,
}

/// Finds a name, or a group's relative generation. One that is yet to be made has no volumes.
pub fn locate(
    sysplex: &Sysplex,
    actor: Actor,
    name: Dsname,
    generation: Option<i16>,
) -> Result<Located, CatalogError> {
    let Some(relative) = generation else {
        return Ok(read_entry(sysplex, actor, name)?);
    };
    if lookup::locate(sysplex, &name)?.kind() != EntryKind::Gdg {
        return Err(CatalogError::NotAGroup(name));
    }
    let absolute_name = lookup::generation_name(sysplex, &name, relative)?;
    if relative > 0 {
        return Ok(Located {
            name: absolute_name,
            volumes: Vec::new(),
            dscb_ttr: None,
        });
    }
    Ok(read_entry(sysplex, actor, absolute_name)?)
}

fn read_entry(sysplex: &Sysplex, actor: Actor, name: Dsname) -> Result<Located, StorageError> {
    let entry = lookup::locate(sysplex, &name)?;
    let mut volumes = match storage::migration_level(sysplex, &name) {
        Some(level) => migrated_volumes(sysplex, level)?,
        None => resident_volumes(sysplex, actor, entry)?,
    };
    volumes.truncate(MOST_VOLUMES);
    Ok(Located {
        name: entry.name,
        volumes,
        dscb_ttr: entry.non_vsam().and_then(|non_vsam| non_vsam.dscb_ttr),
    })
}

/// The single volume MIGRAT: on a tape device for migration level 2, and otherwise on a disk.
fn migrated_volumes(
    sysplex: &Sysplex,
    level: Migration,
) -> Result<Vec<VolumePointer>, StorageError> {
    availability::check_running(sysplex, Subsystem::Hsm)?;
    let unit = match level {
        Migration::Level2 => Unit::T3490,
        Migration::Level1 | Migration::Unknown => Unit::D3390,
    };
    // The serial is valid, so this never returns early.
    let Ok(volser) = "MIGRAT".parse() else {
        return Ok(Vec::new());
    };
    Ok(vec![VolumePointer {
        device: unit.code(),
        volser,
        sequence: 0,
    }])
}

fn resident_volumes(
    sysplex: &Sysplex,
    actor: Actor,
    entry: &Entry,
) -> Result<Vec<VolumePointer>, StorageError> {
    match &entry.catalog {
        Some(Cataloged::Gdg(_) | Cataloged::Alias(..)) => Err(StorageError::WrongKind(
            entry.kind(),
            "which has no volumes",
        )),
        Some(Cataloged::NonVsam(non_vsam)) => Ok(listed_volumes(sysplex, actor, non_vsam)),
        _ => Ok(vsam_volumes(sysplex, entry)),
    }
}

/// An indirect pointer is given as the residence volume of the caller's system.
fn listed_volumes(sysplex: &Sysplex, actor: Actor, entry: &NonVsam) -> Vec<VolumePointer> {
    let mut pointers = entry.volumes.to_vec();
    for pointer in &mut pointers {
        if pointer.volser.direct().is_none()
            && let Some(sysres) = actor.sysres(sysplex)
        {
            *pointer = lookup::volume_pointer(sysplex, sysres.into());
        }
    }
    pointers
}

fn vsam_volumes(sysplex: &Sysplex, entry: &Entry) -> Vec<VolumePointer> {
    let mut pointers = Vec::new();
    for component in lookup::space_holders(sysplex, entry) {
        let Some(dataset) = component.dataset(None, None) else {
            continue;
        };
        for volser in dataset.volumes() {
            let pointer = lookup::volume_pointer(sysplex, volser.into());
            if !pointers.contains(&pointer) {
                pointers.push(pointer);
            }
        }
    }
    pointers
}
