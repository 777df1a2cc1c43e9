//! The CATALOG and LOCATE macros. They read and change the catalog, and never look at a volume.

pub mod list;

use thiserror::Error;

pub use list::{ListError, pointer};

use super::storage::{self, Obstacle, reach};
use super::{Session, security};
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
    Refused(#[from] Obstacle),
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
            Self::Refused(Obstacle::Catalog(CatalogFault::Unavailable)) => (4, 4, 0),
            Self::Refused(Obstacle::Catalog(CatalogFault::Full)) => (20, 20, 0),
            Self::Refused(Obstacle::Catalog(CatalogFault::IoError)) => {
                (if locating { 24 } else { 28 }, 24, 0)
            }
            Self::Refused(Obstacle::Down(_)) => (38, 0, 0),
            Self::Refused(Obstacle::NotCataloged | Obstacle::NameTaken(_)) => (8, 8, 0),
            Self::Refused(Obstacle::Denied(_)) => (8, 56, 0),
            Self::Refused(Obstacle::WrongKind(..)) => (8, 60, 0),
            Self::Refused(_) => (8, 48, 0),
        };
        Registers { r15, r0, r1 }
    }
}

/// CAT: adds a non-VSAM entry.
pub fn add(
    session: &mut Session,
    name: Dsname,
    list: &[u8],
    dscb_ttr: Option<Ttr>,
) -> Result<(), Failure> {
    let volumes = list::decode(list)?;
    reach::catalog_ready(&session.sysplex, true).map_err(Obstacle::Catalog)?;
    if session.sysplex.catalog.cataloged(&name).is_some() {
        return Err(Obstacle::NameTaken(name).into());
    }
    security::check(session, &name, Access::Alter).map_err(Obstacle::Denied)?;
    let entry = NonVsam {
        volumes: volumes.into(),
        dscb_ttr,
        rolled_off: false,
    };
    let mut cataloged = session
        .sysplex
        .catalog
        .get(&name)
        .cloned()
        .unwrap_or_else(|| Entry::new(name, None, None));
    cataloged.catalog = Some(Cataloged::NonVsam(entry));
    refuse_managed(session, &cataloged)?;
    session
        .sysplex
        .catalog
        .edit(name, |entry| *entry = cataloged);
    Ok(())
}

/// RECAT: replaces the whole volume list of a non-VSAM entry.
pub fn replace(
    session: &mut Session,
    name: Dsname,
    list: &[u8],
    dscb_ttr: Option<Ttr>,
) -> Result<(), Failure> {
    let volumes = list::decode(list)?;
    let entry = alterable(session, name)?;
    let before = entry.non_vsam().cloned().unwrap_or_default();
    reach::catalog_ready(&session.sysplex, volumes.len() > before.volumes.len())
        .map_err(Obstacle::Catalog)?;
    let after = NonVsam {
        volumes: volumes.into(),
        dscb_ttr,
        ..before
    };
    session.sysplex.catalog.edit(name, |entry| {
        entry.catalog = Some(Cataloged::NonVsam(after))
    });
    Ok(())
}

/// UNCAT: removes a non-VSAM entry, and leaves its data set where it is.
pub fn remove(session: &mut Session, name: Dsname) -> Result<(), Failure> {
    let entry = alterable(session, name)?;
    refuse_managed(session, &entry)?;
    storage::uncatalog(&mut session.sysplex, name);
    Ok(())
}

fn alterable(session: &mut Session, name: Dsname) -> Result<Entry, Obstacle> {
    reach::catalog_ready(&session.sysplex, false).map_err(Obstacle::Catalog)?;
    let entry = session
        .sysplex
        .catalog
        .cataloged(&name)
        .ok_or(Obstacle::NotCataloged)?
        .clone();
    if entry.kind() != EntryKind::NonVsam {
        return Err(Obstacle::WrongKind(
            entry.kind(),
            "and this request is for non-VSAM data sets",
        ));
    }
    security::check(session, &name, Access::Alter)?;
    entry
        .migrated()
        .map_or(Ok(entry), |_| Err(Obstacle::Migrated))
}

fn refuse_managed(session: &Session, entry: &Entry) -> Result<(), Obstacle> {
    if entry
        .dataset(None, session.sysres())
        .is_some_and(|dataset| dataset.attributes.is_sms_managed())
    {
        return Err(Obstacle::Forbidden(
            "it is SMS-managed, and only SMS catalogs and uncatalogs such data sets",
        ));
    }
    Ok(())
}

/// LOCATE by name, or by a group's name and a relative generation.
pub fn locate(
    session: &Session,
    name: Dsname,
    generation: Option<i16>,
) -> Result<Located, Failure> {
    let sysplex = &session.sysplex;
    let name = match generation {
        Some(_) if reach::locate(sysplex, &name)?.kind() != EntryKind::Gdg => {
            return Err(Failure::NotAGroup(name));
        }
        Some(relative) => storage::generation(sysplex, &name, relative)?,
        None => name,
    };
    if generation.is_some_and(|relative| relative > 0) {
        return Ok(Located {
            name,
            volumes: Vec::new(),
            dscb_ttr: None,
        });
    }
    let entry = reach::locate(sysplex, &name)?;
    let mut volumes = match (&entry.catalog, storage::migration_level(sysplex, &name)) {
        (_, Some(level)) => migrated(sysplex, level)?,
        (Some(Cataloged::Gdg(_) | Cataloged::Alias(_)), _) => {
            return Err(Obstacle::WrongKind(entry.kind(), "which has no volumes").into());
        }
        (Some(Cataloged::NonVsam(non_vsam)), _) => {
            let residence = session
                .sysres()
                .map(|sysres| pointer(sysplex, sysres.into()));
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
fn migrated(sysplex: &Sysplex, level: Migration) -> Result<Vec<VolumePointer>, Obstacle> {
    reach::running(sysplex, Subsystem::Hsm)?;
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
    let datasets = reach::space_holders(sysplex, entry)
        .into_iter()
        .filter_map(|holder| holder.dataset(None, None));
    let mut volumes = Vec::new();
    for item in datasets
        .flat_map(|dataset| dataset.volumes())
        .map(|volser| pointer(sysplex, volser.into()))
    {
        if !volumes.contains(&item) {
            volumes.push(item);
        }
    }
    volumes
}
