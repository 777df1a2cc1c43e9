//! The CATALOG and LOCATE macros. They read and change the catalog, and never look at a volume.

pub mod list;

use thiserror::Error;

pub use list::ListError;

use super::security;
use super::storage::{self};
use crate::engine::StorageError;
use crate::engine::availability;
use crate::engine::lookup;
use crate::engine::{Actor, SharedSystem};
use crate::model::{
    Access, CatalogFault, Cataloged, Dsname, Entry, EntryKind, Migration, NonVsam, Subsystem,
    Sysplex, Unit, VolumePointer,
};

/// LOCATE's area has room for this many volumes.
const MOST_LOCATED: usize = 20;
/// What register 1 holds when the fault lies in the parameter list.
const BAD_PARAMETER: u32 = 0x0800_0000;

/// The relative track and record of a data set's first DSCB.
pub type Ttr = [u8; 3];

#[derive(Debug, Clone, PartialEq, Error)]
pub enum Failure {
    #[error("{0}")]
    InvalidName(String),
    #[error(transparent)]
    InvalidList(#[from] ListError),
    #[error("a relative generation needs a generation data group, and {0} is not one")]
    NotAGroup(Dsname),
    #[error(transparent)]
    Refused(#[from] StorageError),
}

/// Registers 15, 0 and 1 on return. Register 0 holds the catalog's own return code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Registers {
    pub r15: u8,
    pub r0: u8,
    pub r1: u32,
}

/// What LOCATE returns.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Located {
    /// The absolute name of a relative generation, or the real name behind an alias.
    pub name: Dsname,
    pub volumes: Vec<VolumePointer>,
    pub dscb_ttr: Option<Ttr>,
}

impl Failure {
    pub fn registers(&self, locating: bool) -> Registers {
        let (r15, r0, r1) = match self {
            Self::InvalidName(_) => (20, 144, BAD_PARAMETER),
            Self::InvalidList(_) => (28, 32, BAD_PARAMETER),
            Self::NotAGroup(_) => (12, 60, 0),
            Self::Refused(StorageError::Catalog(CatalogFault::Unavailable)) => (4, 4, 0),
            Self::Refused(StorageError::Catalog(CatalogFault::Full)) => (20, 20, 0),
            Self::Refused(StorageError::Catalog(CatalogFault::IoError)) => {
                (if locating { 24 } else { 28 }, 24, 0)
            }
            Self::Refused(StorageError::Down(_)) => (38, 0, 0),
            Self::Refused(StorageError::NotCataloged | StorageError::NameTaken(_)) => (8, 8, 0),
            Self::Refused(StorageError::Denied(_)) => (8, 56, 0),
            Self::Refused(StorageError::WrongKind(..)) => (8, 60, 0),
            Self::Refused(_) => (8, 48, 0),
        };
        Registers { r15, r0, r1 }
    }
}

/// CAT: adds a non-VSAM entry.
pub fn add(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    list: &[u8],
    dscb_ttr: Option<Ttr>,
) -> Result<(), Failure> {
    let volumes = list::decode(list)?;
    availability::check_catalog_has_room(&shared.sysplex)?;
    if shared.sysplex.catalog.cataloged(&name).is_some() {
        return Err(StorageError::NameTaken(name).into());
    }
    security::check(shared, actor, &name, Access::Alter).map_err(StorageError::Denied)?;
    let entry = NonVsam {
        volumes: volumes.into(),
        dscb_ttr,
        rolled_off: false,
    };
    let mut cataloged = shared
        .sysplex
        .catalog
        .get(&name)
        .cloned()
        .unwrap_or_else(|| Entry::new(name, None, None));
    cataloged.catalog = Some(Cataloged::NonVsam(entry));
    refuse_managed(shared, actor, &cataloged)?;
    shared
        .sysplex
        .catalog
        .edit(name, |entry| *entry = cataloged);
    Ok(())
}

/// RECAT: replaces the whole volume list of a non-VSAM entry.
pub fn replace(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    list: &[u8],
    dscb_ttr: Option<Ttr>,
) -> Result<(), Failure> {
    let volumes = list::decode(list)?;
    let entry = alterable(shared, actor, name)?;
    let before = entry.non_vsam().cloned().unwrap_or_default();
    if volumes.len() > before.volumes.len() {
        availability::check_catalog_has_room(&shared.sysplex)?;
    }
    let after = NonVsam {
        volumes: volumes.into(),
        dscb_ttr,
        ..before
    };
    shared.sysplex.catalog.edit(name, |entry| {
        entry.catalog = Some(Cataloged::NonVsam(after))
    });
    Ok(())
}

/// UNCAT: removes a non-VSAM entry, and leaves its data set where it is.
pub fn remove(shared: &mut SharedSystem, actor: Actor, name: Dsname) -> Result<(), Failure> {
    let entry = alterable(shared, actor, name)?;
    refuse_managed(shared, actor, &entry)?;
    storage::uncatalog(&mut shared.sysplex, name);
    Ok(())
}

fn alterable(shared: &mut SharedSystem, actor: Actor, name: Dsname) -> Result<Entry, StorageError> {
    availability::check_catalog(&shared.sysplex)?;
    let entry = shared
        .sysplex
        .catalog
        .cataloged(&name)
        .ok_or(StorageError::NotCataloged)?
        .clone();
    if entry.kind() != EntryKind::NonVsam {
        return Err(StorageError::WrongKind(
            entry.kind(),
            "and this request is for non-VSAM data sets",
        ));
    }
    security::check(shared, actor, &name, Access::Alter)?;
    entry
        .migrated()
        .map_or(Ok(entry), |_| Err(StorageError::Migrated))
}

fn refuse_managed(shared: &SharedSystem, actor: Actor, entry: &Entry) -> Result<(), StorageError> {
    if entry
        .dataset(None, actor.sysres(&shared.sysplex))
        .is_some_and(|dataset| dataset.attributes.is_sms_managed())
    {
        return Err(StorageError::Forbidden(
            "it is SMS-managed, and only SMS catalogs and uncatalogs such data sets",
        ));
    }
    Ok(())
}

/// LOCATE by name, or by a group's name and a relative generation.
pub fn locate(
    shared: &SharedSystem,
    actor: Actor,
    name: Dsname,
    generation: Option<i16>,
) -> Result<Located, Failure> {
    let sysplex = &shared.sysplex;
    let name = match generation {
        Some(_) if lookup::locate(sysplex, &name)?.kind() != EntryKind::Gdg => {
            return Err(Failure::NotAGroup(name));
        }
        Some(relative) => lookup::generation_name(sysplex, &name, relative)?,
        None => name,
    };
    if generation.is_some_and(|relative| relative > 0) {
        return Ok(Located {
            name,
            volumes: Vec::new(),
            dscb_ttr: None,
        });
    }
    let entry = lookup::locate(sysplex, &name)?;
    let mut volumes = match (&entry.catalog, storage::migration_level(sysplex, &name)) {
        (_, Some(level)) => migrated(sysplex, level)?,
        (Some(Cataloged::Gdg(_) | Cataloged::Alias(_)), _) => {
            return Err(StorageError::WrongKind(entry.kind(), "which has no volumes").into());
        }
        (Some(Cataloged::NonVsam(non_vsam)), _) => {
            let residence = actor
                .sysres(&shared.sysplex)
                .map(|sysres| lookup::volume_pointer(sysplex, sysres.into()));
            let resolved = |item: &VolumePointer| {
                residence
                    .filter(|_| item.volser.direct().is_none())
                    .unwrap_or(*item)
            };
            non_vsam.volumes.iter().map(resolved).collect()
        }
        _ => vsam_volumes(sysplex, entry),
    };
    volumes.truncate(MOST_LOCATED);
    Ok(Located {
        name: entry.name,
        volumes,
        dscb_ttr: entry.non_vsam().and_then(|non_vsam| non_vsam.dscb_ttr),
    })
}

/// MIGRAT, on the class of device that tells its level.
fn migrated(sysplex: &Sysplex, level: Migration) -> Result<Vec<VolumePointer>, StorageError> {
    availability::check_running(sysplex, Subsystem::Hsm)?;
    let device = if level == Migration::Level2 {
        Unit::T3490
    } else {
        Unit::D3390
    }
    .code();
    Ok("MIGRAT"
        .parse()
        .map(|volser| VolumePointer {
            device,
            volser,
            sequence: 0,
        })
        .into_iter()
        .collect())
}

fn vsam_volumes(sysplex: &Sysplex, entry: &Entry) -> Vec<VolumePointer> {
    let datasets = lookup::space_holders(sysplex, entry)
        .into_iter()
        .filter_map(|holder| holder.dataset(None, None));
    let mut volumes = Vec::new();
    for item in datasets
        .flat_map(|dataset| dataset.volumes())
        .map(|volser| lookup::volume_pointer(sysplex, volser.into()))
    {
        if !volumes.contains(&item) {
            volumes.push(item);
        }
    }
    volumes
}
