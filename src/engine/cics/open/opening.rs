//! The steps of an open, in their order.

use super::{allocation, modes, recovery};
use crate::engine::actor::Actor;
use crate::engine::cics::error::{FileError, OpenError};
use crate::engine::cics::event::Event;
use crate::engine::cics::sphere::{Sphere, base_name};
use crate::engine::error::StorageError;
use crate::engine::security;
use crate::engine::shared::SharedSystem;
use crate::model::{Access, Dsname, Fault, File, OpenedObject, Region, Sysplex, VsamKind};

/// Opens a closed file. `region` and `file` are copies of what the sysplex holds, and stay so.
pub fn open(
    shared: &mut SharedSystem,
    region: &mut Region,
    file: &mut File,
) -> Result<Vec<Event>, FileError> {
    let Some(dsname) = shared.sysplex.file_dsname(region, file) else {
        return Err(FileError::NoDataset);
    };
    let events = open_dataset(shared, region, file, dsname)
        .map_err(|error| FileError::Open(dsname, Box::new(error)))?;
    file.open_as(region.next_place_in_opening_order());
    region.files.insert(file.clone());
    shared.sysplex.regions.insert(region.clone());
    Ok(events)
}

fn open_dataset(
    shared: &mut SharedSystem,
    region: &mut Region,
    file: &File,
    dsname: Dsname,
) -> Result<Vec<Event>, OpenError> {
    let actor = Actor::region(&shared.sysplex, region);
    check_available(&shared.sysplex, region, dsname)?;
    let recalled = allocation::allocate(&mut shared.sysplex, actor, region, file, dsname)
        .map_err(OpenError::Allocation)?;
    let object = find_object(&shared.sysplex, dsname)?;
    check_access(shared, actor, file, dsname).map_err(OpenError::Access)?;

    let sysplex = &shared.sysplex;
    let sphere = Sphere::of(sysplex, dsname);
    if sphere.awaits_forward_recovery() {
        return Err(OpenError::RecoveryPending(sphere.base));
    }
    modes::check(sysplex, region, file, sphere)?;
    let peers = recovery::peers(region, sphere);
    let ignored = recovery::check(region, file, sphere, &peers).map_err(OpenError::Recovery)?;
    region.note_open(file, dsname, object, peers.is_empty());

    let mut events = Vec::new();
    events.extend(recalled.map(Event::Recalled));
    events.push(Event::FileAllocated(file.name, dsname));
    events.extend(ignored.map(Event::RecoveryErrorIgnored));
    Ok(events)
}

/// A path shares the availability flag of its base.
fn check_available(sysplex: &Sysplex, region: &Region, dsname: Dsname) -> Result<(), OpenError> {
    let base = base_name(sysplex, dsname);
    for name in [dsname, base] {
        let block = region.blocks.get(&name);
        if block.is_some_and(|block| block.unavailable) {
            return Err(OpenError::Unavailable(base));
        }
    }
    Ok(())
}

fn find_object(sysplex: &Sysplex, dsname: Dsname) -> Result<OpenedObject, OpenError> {
    let object = sysplex.cics_object(&dsname).ok_or(OpenError::WrongKind)?;
    if let Some(cluster) = Sphere::of(sysplex, dsname).cluster
        && let Some(kind) = cluster.kind
        && !holds_records(kind)
    {
        return Err(OpenError::WrongClusterKind(kind));
    }
    Ok(object)
}

fn holds_records(kind: VsamKind) -> bool {
    match kind {
        VsamKind::Ksds | VsamKind::Esds | VsamKind::Rrds | VsamKind::Vrrds => true,
        VsamKind::Lds | VsamKind::Zfs | VsamKind::PageSpace | VsamKind::UserCatalog => false,
    }
}

fn check_access(
    shared: &mut SharedSystem,
    actor: Actor,
    file: &File,
    dsname: Dsname,
) -> Result<(), StorageError> {
    let intent = if file.writes() {
        Access::Update
    } else {
        Access::Read
    };
    security::check(shared, actor, &dsname, intent)?;
    if shared.sysplex.faults.contains(&Fault::Open(dsname)) {
        return Err(StorageError::OpenFault);
    }
    Sphere::of(&shared.sysplex, dsname).check_reachable()
}
