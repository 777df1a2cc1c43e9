//! The first half of LISTDSI: from a name or a ddname to a data set on a volume that can be read.

use super::error::ListdsiError;
use super::reason::Reason;
use super::request::{Recall, Request, Subject};
use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::{availability, lookup, storage};
use crate::model::{
    Cataloged, Dataset, Dd, DeviceCode, Dsname, Dsntype, Entry, EntryKind, Migration, Sysplex,
    Target, Unit, Volser, VolumePointer, VsamKind,
};

/// Where a data set is.
#[derive(Debug, Clone)]
pub struct Location {
    /// The real name, if an alias was given.
    pub name: Dsname,
    pub kind: EntryKind,
    /// The volume whose VTOC is read. `None` if the imported report names none.
    pub volser: Option<Volser>,
    pub unit: Option<Unit>,
    /// All the volumes that this way of finding it shows.
    pub volumes: Vec<Volser>,
    /// Its index among the data sets of that name. `None` for VSAM, and where nothing but the name
    /// is known.
    pub position: Option<usize>,
    pub recalled: bool,
}

/// The data set that is meant.
#[derive(Clone, Copy)]
struct Wanted {
    name: Dsname,
    /// Its volume, if that is known without the catalog.
    volume: Option<Volser>,
}

pub fn locate(
    sysplex: &mut Sysplex,
    actor: Actor,
    request: &Request,
) -> Result<Location, ListdsiError> {
    let mut wanted = wanted_dataset(sysplex, actor, request.subject)?;
    let uses_catalog = wanted.volume.is_none();
    if uses_catalog {
        wanted.name = lookup::locate(sysplex, &wanted.name)?.name;
    }
    if !request.is_by_file() {
        // LISTDSI allocates the data set for as long as it runs.
        availability::check_dynalloc(sysplex)?;
        enqueue::check(sysplex, actor.job, &[wanted.name], Need::Shared)?;
    }
    let recalled = if uses_catalog {
        recall_if_migrated(sysplex, &wanted.name, request.recall)?
    } else {
        false
    };

    let mut location = find_on_volume(sysplex, actor, request, wanted)?;
    location.recalled = recalled;
    if request.counts_all_volumes() && location.kind == EntryKind::NonVsam {
        // Every volume that is counted must be a disk that is ready; its unit is not needed.
        for &volser in &location.volumes {
            disk_unit(sysplex, request, volser, None)?;
        }
    }
    Ok(location)
}

fn wanted_dataset(
    sysplex: &Sysplex,
    actor: Actor,
    subject: Subject,
) -> Result<Wanted, ListdsiError> {
    let dds: &[Dd] = match sysplex.jobs.get(&actor.job) {
        Some(job) => &job.dds,
        None => &[],
    };
    match subject {
        Subject::Cataloged(name) => Ok(Wanted { name, volume: None }),
        Subject::OnVolume(name, volser) => Ok(Wanted {
            name,
            volume: Some(volser),
        }),
        Subject::Prealloc(name) => Ok(Wanted {
            name,
            volume: allocated_volume(dds, name),
        }),
        Subject::File(ddname) => {
            let dd = dds.iter().find(|dd| dd.ddname == ddname);
            let Some(first) = dd.and_then(|dd| dd.allocations.first()) else {
                return Err(StorageError::NotAllocated.into());
            };
            dataset_of_target(sysplex, &first.target)
        }
    }
}

/// The volume on which one of the DDs has found a name.
fn allocated_volume(dds: &[Dd], wanted: Dsname) -> Option<Volser> {
    let mut allocations = dds.iter().flat_map(|dd| &dd.allocations);
    allocations.find_map(|allocation| match allocation.target {
        Target::Dataset { name, volume, .. } if name == wanted => volume,
        _ => None,
    })
}

fn dataset_of_target(sysplex: &Sysplex, target: &Target) -> Result<Wanted, ListdsiError> {
    match *target {
        Target::Dataset { name, volume, .. } => Ok(Wanted { name, volume }),
        Target::Temporary { is_vio: true, .. } => {
            Err(ListdsiError::new(Reason::NoVolser, "it is a VIO data set"))
        }
        Target::Temporary { name, .. } => {
            let dataset = lookup::allocated_dataset(sysplex, target, None);
            let Some(piece) = dataset.and_then(|dataset| dataset.pieces.first()) else {
                let rule = "it is a temporary data set whose volume is not known";
                return Err(ListdsiError::new(Reason::NoVolser, rule));
            };
            Ok(Wanted {
                name,
                volume: Some(piece.volser),
            })
        }
        Target::Path(_) => Err(file_system_error()),
        Target::Dummy | Target::Terminal | Target::Spool(_) => {
            let rule = "it is DUMMY, the terminal or a spool file";
            Err(ListdsiError::new(Reason::UnsupportedType, rule))
        }
    }
}

/// Returns whether there was anything to recall.
fn recall_if_migrated(
    sysplex: &mut Sysplex,
    name: &Dsname,
    mode: Recall,
) -> Result<bool, ListdsiError> {
    const ADVICE: &str = "RECALL would bring it back";
    let Some(level) = storage::migration_level(sysplex, name) else {
        return Ok(false);
    };
    if mode == Recall::Never {
        return Err(ListdsiError::new(Reason::Migrated, ADVICE));
    }
    if mode == Recall::FromDasd && level != Migration::Level1 {
        return Err(ListdsiError::new(Reason::MigratedOffDasd, ADVICE));
    }
    match storage::recall(sysplex, name) {
        Ok(_) => Ok(true),
        Err(cause) => Err(ListdsiError {
            reason: Reason::Allocation,
            cause,
        }),
    }
}

fn find_on_volume(
    sysplex: &mut Sysplex,
    actor: Actor,
    request: &Request,
    wanted: Wanted,
) -> Result<Location, ListdsiError> {
    let sysres = actor.sysres(sysplex);
    // The entries are copied because `disk_unit` may change the sysplex by mounting a volume.
    let entry = match sysplex.catalog.get(&wanted.name) {
        Some(entry) => entry.clone(),
        None => Entry::new(wanted.name, None, None),
    };
    let holder = space_holder(sysplex, &entry)?.clone();
    let listed: &[VolumePointer] = match entry.non_vsam() {
        Some(non_vsam) if wanted.volume.is_none() => &non_vsam.volumes,
        _ => &[],
    };
    let volser = wanted
        .volume
        .or_else(|| lookup::first_volume(&holder, sysres));
    let unit = match volser {
        Some(volser) => disk_unit(sysplex, request, volser, listed.first())?,
        None => None,
    };
    // An imported report may name no volume, or a cluster without its components. Then there is
    // no VTOC entry to insist on.
    let must_be_in_vtoc = volser.is_some() && holder.cluster().is_none();
    let position = if must_be_in_vtoc {
        Some(lookup::position(sysplex, &holder, wanted.volume, sysres)?)
    } else {
        holder.cataloged_position(sysres)
    };
    let dataset = position.and_then(|position| holder.datasets.get(position));
    let kind = kind_of(&entry, dataset)?;
    Ok(Location {
        name: wanted.name,
        kind,
        volser,
        unit,
        volumes: shown_volumes(request, volser, listed, dataset),
        position: if kind == EntryKind::NonVsam {
            position
        } else {
            None
        },
        recalled: false,
    })
}

/// The entry that has the space: for a cluster or a path, the data component.
fn space_holder<'a>(sysplex: &'a Sysplex, entry: &'a Entry) -> Result<&'a Entry, ListdsiError> {
    let base = sysplex.catalog.base_cluster(&entry.name);
    let cluster = base.and_then(Entry::cluster);
    if cluster.is_some_and(|cluster| cluster.kind == Some(VsamKind::Zfs)) {
        return Err(file_system_error());
    }
    if let Some(Cataloged::Gdg(_) | Cataloged::Alias(..)) = entry.catalog {
        let rule = "which has no space of its own";
        return Err(StorageError::WrongKind(entry.kind(), rule).into());
    }
    let holders = lookup::space_holders(sysplex, entry);
    Ok(holders.first().copied().unwrap_or(entry))
}

/// A VTOC tells of VSAM space even where the catalog has no entry for it.
fn kind_of(entry: &Entry, dataset: Option<&Dataset>) -> Result<EntryKind, ListdsiError> {
    let Some(dataset) = dataset else {
        return Ok(entry.kind());
    };
    if dataset.attributes.dsntype == Some(Dsntype::Hfs) {
        return Err(file_system_error());
    }
    if entry.kind() == EntryKind::NonVsam && dataset.attributes.is_vsam() {
        return Ok(EntryKind::Data);
    }
    Ok(entry.kind())
}

/// The volumes that LISTDSI reports: for a ddname only the first, otherwise those that the catalog
/// lists or, if it lists none, those that the data set is on.
fn shown_volumes(
    request: &Request,
    first: Option<Volser>,
    listed: &[VolumePointer],
    dataset: Option<&Dataset>,
) -> Vec<Volser> {
    if request.is_by_file() {
        return Vec::from_iter(first);
    }
    if !listed.is_empty() {
        // An indirect serial stands for the volume on which the data set was found.
        let volsers = listed
            .iter()
            .map(|pointer| pointer.volser.direct().or(first));
        return volsers.flatten().collect();
    }
    dataset.into_iter().flat_map(Dataset::volumes).collect()
}

/// The device type of a volume, which must be a disk that is ready. `listed` is what the catalog
/// says of it.
fn disk_unit(
    sysplex: &mut Sysplex,
    request: &Request,
    volser: Volser,
    listed: Option<&VolumePointer>,
) -> Result<Option<Unit>, ListdsiError> {
    const UNSPECIFIED: DeviceCode = DeviceCode(0);
    let code = listed.map_or(UNSPECIFIED, |pointer| pointer.device);
    let volume = sysplex.volumes.get(&volser);
    if code.is_tape() || volume.is_some_and(|volume| volume.is_tape()) {
        return Err(StorageError::Tape(volser).into());
    }
    if code != UNSPECIFIED && code.unit().is_none() {
        let advice = "CATALOG LOCATE shows the entry's device code";
        return Err(ListdsiError::new(Reason::UnknownDevice, advice));
    }
    let volume = if request.mounts_volumes() {
        availability::mount(sysplex, volser)?
    } else {
        availability::ready_volume(sysplex, volser)?
    };
    match volume.device {
        Some(device) => Ok(Some(device.unit())),
        None => Ok(code.unit()),
    }
}

fn file_system_error() -> ListdsiError {
    ListdsiError::new(
        Reason::UnsupportedType,
        "it belongs to the UNIX file system",
    )
}
