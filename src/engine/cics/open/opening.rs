//! The steps of an open, in their order.

use super::recovery::{self, Verdict};
use super::{allocation, modes};
use crate::engine::actor::Actor;
use crate::engine::cics::error::{FileError, OpenError};
use crate::engine::cics::event::Event;
use crate::engine::error::StorageError;
use crate::engine::security;
use crate::engine::shared::SharedSystem;
use crate::engine::sphere::{Sphere, base_name};
use crate::model::{Access, DataTable, Dsname, File, Found, Region, Sysplex, VsamKind};

/// Opens a closed file. `region` and `file` are copies of what the sysplex holds; a successful open
/// changes them and stores them back.
pub fn open(
    shared: &mut SharedSystem,
    region: &mut Region,
    file: &mut File,
) -> Result<Vec<Event>, FileError> {
    let dsname = shared.sysplex.file_dsname(region, file);
    let events = match dsname {
        Some(dsname) => open_dataset(shared, region, file, dsname)
            .map_err(|error| FileError::Open(dsname, Box::new(error)))?,
        // Such a table need not be loaded from anywhere.
        None if file.table == Some(DataTable::CouplingFacility) => Vec::new(),
        None => return Err(FileError::NoDataset),
    };
    file.open_as(region.next_place_in_opening_order());
    file.volume = dsname.and_then(|name| shared.sysplex.volume_for_region(region, &name));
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
    if file.rls {
        modes::check_rls_enabled(&shared.sysplex, region)?;
    }
    let recalled = allocation::allocate(&mut shared.sysplex, actor, region, file, dsname)
        .map_err(OpenError::Allocation)?;
    let found = find_object(&shared.sysplex, dsname)?;
    check_access(shared, actor, file, dsname).map_err(OpenError::Access)?;

    let sysplex = &shared.sysplex;
    let sphere = Sphere::of(sysplex, dsname);
    if sphere.awaits_forward_recovery() {
        return Err(OpenError::RecoveryPending(sphere.base));
    }
    let verdict = check_and_note_open(sysplex, region, file, dsname, found)?;

    let mut events = Vec::new();
    events.extend(recalled.map(Event::Recalled));
    events.push(Event::FileAllocated(file.name, dsname));
    if let Verdict::Overruled(error) = verdict {
        events.push(Event::RecoveryErrorIgnored(error));
    }
    Ok(events)
}

/// Makes a region remember that a file once had its data set open, if the definitions allow that.
/// Faults and other jobs are taken not to have been in the way then.
pub fn note_earlier_open(
    sysplex: &Sysplex,
    region: &mut Region,
    file: &File,
    dsname: Dsname,
) -> Result<(), OpenError> {
    let mut earlier = sysplex.clone();
    earlier.faults.clear();
    if file.rls {
        modes::check_rls_enabled(&earlier, region)?;
    }
    let found = find_object(&earlier, dsname)?;
    check_and_note_open(&earlier, region, file, dsname, found)?;
    Ok(())
}

/// Checks the mode and the recovery attributes of an open, and then records it in the region.
fn check_and_note_open(
    sysplex: &Sysplex,
    region: &mut Region,
    file: &File,
    dsname: Dsname,
    found: Found,
) -> Result<Verdict, OpenError> {
    modes::check(region, file, Sphere::of(sysplex, dsname))?;
    let verdict = recovery::check(region, file, dsname, found).map_err(OpenError::Recovery)?;
    region.note_open(file, dsname, found);
    Ok(verdict)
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

fn find_object(sysplex: &Sysplex, dsname: Dsname) -> Result<Found, OpenError> {
    if sysplex.catalog.cataloged(&dsname).is_none() {
        let missing = StorageError::not_cataloged(sysplex, dsname);
        return Err(OpenError::Allocation(missing));
    }
    let found = sysplex.find_for_cics(&dsname).ok_or(OpenError::WrongKind)?;
    if let Some(cluster) = Sphere::of(sysplex, dsname).cluster
        && let Some(kind) = cluster.kind
        && !holds_records(kind)
    {
        return Err(OpenError::WrongClusterKind(kind));
    }
    Ok(found)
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
    Sphere::of(&shared.sysplex, dsname).check_reachable(dsname)
}
