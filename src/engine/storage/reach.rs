//! The checks that come before any change: can the catalog, the volume and the data set be had?

use super::Obstacle;
use crate::model::{
    CatalogFault, Cataloged, Dsname, Entry, Fault, Hold, JobName, Subsystem, Sysplex, Volser,
    Volume, VolumeFault, VolumeStatus,
};

pub fn volume_fault(sysplex: &Sysplex, volser: Volser) -> Option<VolumeFault> {
    let staged = sysplex.faults.iter().filter_map(|fault| match *fault {
        Fault::Volume(faulty, kind) if faulty == volser => Some(kind),
        _ => None,
    });
    staged.min()
}

/// Fails unless the catalog can be read, and if `adding` also written. A full one can still be read.
pub fn catalog_ready(sysplex: &Sysplex, adding: bool) -> Result<(), CatalogFault> {
    let staged = sysplex.faults.iter().filter_map(|fault| match *fault {
        Fault::Catalog(kind) if adding || kind != CatalogFault::Full => Some(kind),
        _ => None,
    });
    staged.min().map_or(Ok(()), Err)
}

/// Under a staged fault of dynamic allocation, how many records LISTA still gets.
pub fn dynalloc_fault(sysplex: &Sysplex) -> Option<u16> {
    sysplex.faults.iter().find_map(|fault| match *fault {
        Fault::Dynalloc { after } => Some(after),
        _ => None,
    })
}

pub fn running(sysplex: &Sysplex, subsystem: Subsystem) -> Result<(), Obstacle> {
    if sysplex.faults.contains(&Fault::Down(subsystem)) {
        Err(Obstacle::Down(subsystem))
    } else {
        Ok(())
    }
}

/// A volume that is online and can be read.
pub fn ready(sysplex: &Sysplex, volser: Volser) -> Result<&Volume, Obstacle> {
    let volume = sysplex
        .volumes
        .get(&volser)
        .ok_or(Obstacle::NoSuchVolume(volser))?;
    match (volume.status, volume_fault(sysplex, volser)) {
        (VolumeStatus::Offline, _) => Err(Obstacle::Offline(volser)),
        (VolumeStatus::Unmounted, _) => Err(Obstacle::Unmounted(volser)),
        (_, Some(VolumeFault::IoError | VolumeFault::Timeout)) => Err(Obstacle::IoError(volser)),
        _ => Ok(volume),
    }
}

/// Mounts a volume if it is waiting for that, as an allocation does.
pub fn mount(sysplex: &mut Sysplex, volser: Volser) -> Result<&Volume, Obstacle> {
    if ready(sysplex, volser) == Err(Obstacle::Unmounted(volser))
        && let Some(volume) = sysplex.volumes.get_mut(&volser)
    {
        volume.status = VolumeStatus::Online;
    }
    ready(sysplex, volser)
}

/// A name's catalog entry, or that of the data set for which it is an alias.
pub fn locate<'a>(sysplex: &'a Sysplex, name: &Dsname) -> Result<&'a Entry, Obstacle> {
    catalog_ready(sysplex, false).map_err(Obstacle::Catalog)?;
    sysplex.catalog.resolve(name).ok_or(Obstacle::NotCataloged)
}

/// A name and all that hangs from it: a cluster's components, alternate indexes and paths.
pub fn family(sysplex: &Sysplex, name: Dsname) -> Vec<Dsname> {
    let (mut names, mut next) = (vec![name], 0);
    while let Some(parent) = names.get(next) {
        next += 1;
        let Some(cluster) = sysplex.catalog.get(parent).and_then(Entry::cluster) else {
            continue;
        };
        for child in cluster.components().chain(
            cluster
                .paths
                .iter()
                .chain(&cluster.alternate_indexes)
                .copied(),
        ) {
            if !names.contains(&child) {
                names.push(child);
            }
        }
    }
    names
}

/// All the names that share a data set's fate: its whole sphere if it is VSAM, the base cluster first.
pub fn sphere(sysplex: &Sysplex, name: Dsname) -> Vec<Dsname> {
    family(
        sysplex,
        sysplex
            .catalog
            .base_cluster(&name)
            .map_or(name, |base| base.name),
    )
}

/// Fails if any of the names has a hold that is `in_the_way`.
pub fn unheld(
    sysplex: &Sysplex,
    names: &[Dsname],
    in_the_way: impl Fn(&Hold) -> bool,
) -> Result<(), Obstacle> {
    let held = |name: &Dsname| {
        Some(Obstacle::InUse(
            *name,
            sysplex.holds(name).into_iter().find(&in_the_way)?,
        ))
    };
    names.iter().find_map(held).map_or(Ok(()), Err)
}

/// The first volume that the catalog gives for an entry. `sysres` is what an indirect entry means.
pub fn first_volume(entry: &Entry, sysres: Option<Volser>) -> Option<Volser> {
    let pointer = entry
        .non_vsam()
        .and_then(|non_vsam| non_vsam.volumes.first());
    let listed = pointer.and_then(|pointer| pointer.volser.direct().or(sysres));
    listed.or_else(|| Some(entry.dataset(None, sysres)?.pieces.first()?.volser))
}

/// Which of an entry's data sets lies on a volume or, without one, is the one that the catalog leads to.
pub fn position(
    entry: &Entry,
    volser: Option<Volser>,
    sysres: Option<Volser>,
) -> Result<usize, Obstacle> {
    let found = volser.map_or_else(
        || entry.cataloged_position(sysres),
        |volser| entry.position_on(volser),
    );
    let missing = || volser.or_else(|| first_volume(entry, sysres));
    found.ok_or_else(|| missing().map_or(Obstacle::Unknown("volume"), Obstacle::NotOnVolume))
}

/// The entries that have an entry's space: its components if it is a cluster or a path to one, data first.
pub fn space_holders<'a>(sysplex: &'a Sysplex, entry: &'a Entry) -> Vec<&'a Entry> {
    let target = match &entry.catalog {
        Some(Cataloged::Path(Some(through))) => sysplex.catalog.get(through).unwrap_or(entry),
        _ => entry,
    };
    match target.cluster() {
        Some(cluster) => cluster
            .components()
            .filter_map(|name| sysplex.catalog.get(&name))
            .collect(),
        None => vec![target],
    }
}

/// The holds that keep a job from deleting or renaming a data set: any by another job, and its own if open.
pub fn bars_change(job: JobName) -> impl Fn(&Hold) -> bool {
    move |hold| hold.job != job || hold.open
}

/// The cluster that lists an alternate index, a path or a component.
pub fn parent(entry: &Entry) -> Option<Dsname> {
    match entry.catalog.as_ref()? {
        Cataloged::Cluster(cluster) => cluster.base,
        Cataloged::Component(component) => component.cluster,
        Cataloged::Path(through) => through.as_deref().copied(),
        _ => None,
    }
}

/// Which of a name's data sets lies on a volume, unless it is the one that the catalog leads to anyway.
pub fn uncataloged(
    sysplex: &Sysplex,
    name: &Dsname,
    volume: Option<Volser>,
    sysres: Option<Volser>,
) -> Result<Option<usize>, Obstacle> {
    let Some(volser) = volume else {
        return Ok(None);
    };
    ready(sysplex, volser)?;
    let entry = sysplex
        .catalog
        .get(name)
        .ok_or(Obstacle::NotOnVolume(volser))?;
    match entry.position_on(volser) {
        Some(position) => {
            Ok(Some(position).filter(|_| entry.cataloged_position(sysres) != Some(position)))
        }
        None if space_holders(sysplex, entry)
            .iter()
            .any(|part| part.position_on(volser).is_some()) =>
        {
            Ok(None)
        }
        None => Err(Obstacle::NotOnVolume(volser)),
    }
}

pub fn dynalloc_ready(sysplex: &Sysplex) -> Result<(), Obstacle> {
    dynalloc_fault(sysplex).map_or(Ok(()), |_| Err(Obstacle::Dynalloc))
}
