//! The first half of LISTDSI: from a name or a ddname to a data set on a volume that can be read.

use super::{Failure, Reason, Recall, Request, Subject};
use crate::engine::StorageError;
use crate::engine::availability;
use crate::engine::enqueue::{self, Need};
use crate::engine::lookup;
use crate::engine::storage::{self};
use crate::engine::{Actor, SharedSystem};
use crate::model::{
    Cataloged, Dsname, Dsntype, Entry, EntryKind, Migration, Sysplex, Target, Unit, Volser,
    VolumePointer, VsamKind,
};

/// Where a data set is.
#[derive(Debug, Clone)]
pub struct Location {
    /// The real name, if an alias was given.
    pub name: Dsname,
    pub kind: EntryKind,
    /// The volume that is asked. `None` if a report names none.
    pub volser: Option<Volser>,
    pub unit: Option<Unit>,
    /// All the volumes that this way of finding it shows.
    pub volumes: Vec<Volser>,
    /// Among the data sets of that name; `None` for VSAM, and where nothing but the name is known.
    pub position: Option<usize>,
    pub recalled: bool,
}

pub fn locate(
    shared: &mut SharedSystem,
    actor: Actor,
    request: &Request,
) -> Result<Location, Failure> {
    let (name, volume) = name_and_volume(shared, actor, request.subject)?;
    let (own_job, sysres, sysplex) = (
        actor.job,
        actor.sysres(&shared.sysplex),
        &mut shared.sysplex,
    );
    let name = if volume.is_some() {
        name
    } else {
        lookup::locate(sysplex, &name)?.name
    };
    let by_file = matches!(request.subject, Subject::File(_));
    if !by_file {
        // LISTDSI allocates the data set for as long as it runs.
        availability::check_dynalloc(sysplex)?;
        enqueue::check(sysplex, own_job, &[name], Need::Shared)?;
    }
    let recalled = volume.is_none() && recall(sysplex, &name, request.recall)?;
    let absent = Entry::new(name, None, None);
    let entry = sysplex.catalog.get(&name).unwrap_or(&absent).clone();
    let holder = holder(sysplex, &entry)?.clone();

    let listed = if volume.is_some() {
        None
    } else {
        entry.non_vsam().and_then(|entry| entry.volumes.first())
    };
    let volser = volume.or_else(|| lookup::first_volume(&holder, sysres));
    let mounts = by_file || matches!(request.subject, Subject::Prealloc(_));
    let unit = volser
        .map(|volser| disk_unit(sysplex, volser, listed, mounts))
        .transpose()?
        .flatten();
    // A cluster from a report may come without its components.
    let has_place = volser.is_some() && holder.cluster().is_none();
    let position = if has_place {
        Some(lookup::position(&holder, volume, sysres)?)
    } else {
        holder.cataloged_position(sysres)
    };
    let dataset = position.and_then(|position| holder.datasets.get(position));
    if dataset.is_some_and(|dataset| dataset.attributes.dsntype == Some(Dsntype::Hfs)) {
        return Err(file_system());
    }

    let volumes = match (entry.non_vsam().filter(|_| listed.is_some()), dataset) {
        _ if by_file => volser.into_iter().collect(),
        (Some(entry), _) => entry
            .volumes
            .iter()
            .filter_map(|pointer| pointer.volser.direct().or(volser))
            .collect(),
        (None, dataset) => dataset
            .iter()
            .flat_map(|dataset| dataset.volumes())
            .collect::<Vec<_>>(),
    };
    let is_vsam = entry.kind() != EntryKind::NonVsam
        || dataset.is_some_and(|dataset| dataset.attributes.is_vsam());
    if request.counts_all_volumes() && !is_vsam {
        volumes
            .iter()
            .try_for_each(|&volser| disk_unit(sysplex, volser, None, mounts).map(drop))?;
    }
    let kind = if is_vsam && entry.kind() == EntryKind::NonVsam {
        EntryKind::Data
    } else {
        entry.kind()
    };
    Ok(Location {
        name,
        kind,
        volser,
        unit,
        volumes,
        position: position.filter(|_| !is_vsam),
        recalled,
    })
}

/// The name meant, and the volume if it is known without the catalog.
fn name_and_volume(
    shared: &SharedSystem,
    actor: Actor,
    subject: Subject,
) -> Result<(Dsname, Option<Volser>), Failure> {
    let dds = shared
        .sysplex
        .jobs
        .get(&actor.job)
        .map_or(&[][..], |job| &job.dds);
    match subject {
        Subject::Cataloged(name) => Ok((name, None)),
        Subject::OnVolume(name, volser) => Ok((name, Some(volser))),
        Subject::Prealloc(wanted) => {
            let mut targets = dds
                .iter()
                .flat_map(|dd| &dd.allocations)
                .map(|allocation| &allocation.target);
            let volume = targets.find_map(|target| match target {
                Target::Dataset { name, volume, .. } if *name == wanted => *volume,
                _ => None,
            });
            Ok((wanted, volume))
        }
        Subject::File(ddname) => {
            let first = dds
                .iter()
                .find(|dd| dd.ddname == ddname)
                .and_then(|dd| dd.allocations.first());
            match first.ok_or(StorageError::NotAllocated)?.target {
                Target::Dataset { name, volume, .. } => Ok((name, volume)),
                Target::Temporary(_) => Err(Failure::because(
                    Reason::NoVolser,
                    "it is a temporary data set",
                )),
                Target::Path(_) => Err(file_system()),
                Target::Dummy | Target::Terminal | Target::Spool(_) => Err(Failure::because(
                    Reason::UnsupportedType,
                    "it is DUMMY, the terminal or a spool file",
                )),
            }
        }
    }
}

fn file_system() -> Failure {
    Failure::because(
        Reason::UnsupportedType,
        "it belongs to the UNIX file system",
    )
}

/// Returns whether there was anything to recall.
fn recall(sysplex: &mut Sysplex, name: &Dsname, mode: Recall) -> Result<bool, Failure> {
    match (storage::migration_level(sysplex, name), mode) {
        (None, _) => Ok(false),
        (Some(_), Recall::Never) => Err(Failure::because(
            Reason::Migrated,
            "RECALL would bring it back",
        )),
        (Some(Migration::Level1), _) | (_, Recall::Always) => storage::recall(sysplex, name)
            .map(|_| true)
            .map_err(|obstacle| Failure {
                reason: Reason::Allocation,
                cause: Some(obstacle),
            }),
        (Some(_), Recall::FromDasd) => Err(Failure::because(
            Reason::MigratedOffDasd,
            "RECALL would bring it back",
        )),
    }
}

/// The entry that has the space: for a cluster or a path, the data component.
fn holder<'a>(sysplex: &'a Sysplex, entry: &'a Entry) -> Result<&'a Entry, Failure> {
    let kind = sysplex
        .catalog
        .base_cluster(&entry.name)
        .and_then(Entry::cluster)
        .and_then(|cluster| cluster.kind);
    match entry.catalog {
        _ if kind == Some(VsamKind::Zfs) => Err(file_system()),
        Some(Cataloged::Gdg(_) | Cataloged::Alias(_)) => {
            Err(StorageError::WrongKind(entry.kind(), "which has no space of its own").into())
        }
        _ => Ok(lookup::space_holders(sysplex, entry)
            .first()
            .copied()
            .unwrap_or(entry)),
    }
}

/// The device type of a volume, which must be a disk that is ready. `listed` is what the catalog says of it.
fn disk_unit(
    sysplex: &mut Sysplex,
    volser: Volser,
    listed: Option<&VolumePointer>,
    mounts: bool,
) -> Result<Option<Unit>, Failure> {
    let code = listed
        .map(|pointer| pointer.device)
        .filter(|code| code.0 != 0);
    if code.is_some_and(|code| code.is_tape())
        || sysplex
            .volumes
            .get(&volser)
            .is_some_and(|volume| volume.is_tape())
    {
        return Err(StorageError::Tape(volser).into());
    }
    if code.is_some_and(|code| code.unit().is_none()) {
        return Err(Failure::because(
            Reason::UnknownDevice,
            "CATALOG LOCATE shows the entry's device code",
        ));
    }
    let volume = if mounts {
        availability::mount(sysplex, volser)
    } else {
        availability::ready_volume(sysplex, volser)
    }?;
    Ok(volume
        .device
        .map(|device| device.unit())
        .or_else(|| code?.unit()))
}
