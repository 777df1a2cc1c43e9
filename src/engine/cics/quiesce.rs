//! Quiescing a data set: every region gives up its RLS access, so that batch work can have it.

use std::collections::BTreeSet;

use super::cvda::QuiesceRequest;
use super::error::DsnameError;
use super::event::{Event, FileId};
use super::rls;
use crate::engine::error::StorageError;
use crate::engine::sphere::{OpenFile, Sphere, base_name};
use crate::engine::{availability, lookup};
use crate::model::{Applid, Dsname, Enablement, File, NameBlock, Region, Subsystem, Sysplex};

/// Quiesces or unquiesces the sphere of a name, on the request of one region.
pub fn set(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
    request: QuiesceRequest,
    nowait: bool,
) -> Result<Vec<Event>, DsnameError> {
    let sphere = Sphere::of(sysplex, block.dsname);
    let base = sphere.base;
    check_possible(sysplex, region, block, sphere)?;
    if request == QuiesceRequest::Unquiesced {
        return Ok(unquiesce(sysplex, base));
    }
    if sphere.is_quiesced() {
        return Ok(vec![Event::AlreadyQuiesced(base)]);
    }
    // Only IMMQUIESCED may overtake a quiesce that is under way.
    if request != QuiesceRequest::Immediate
        && let Some(other) = sphere.quiescing_region()
    {
        return Err(DsnameError::QuiesceUnderWay(other.applid, base));
    }
    if let Some(volser) = sphere.timed_out_volume() {
        return Err(DsnameError::QuiesceTimedOut(volser));
    }
    if nowait {
        set_quiescing(sysplex, region.applid, block.dsname, true);
        return Ok(vec![Event::QuiesceBegun(base)]);
    }
    Ok(quiesce(sysplex, base))
}

fn check_possible(
    sysplex: &Sysplex,
    region: &Region,
    block: &NameBlock,
    sphere: Sphere,
) -> Result<(), DsnameError> {
    rls::check_quiesce_state(sysplex, region, block, sphere)
        .map_err(DsnameError::NoQuiesceState)?;
    if availability::check_running(sysplex, Subsystem::SmsVsam).is_err() {
        return Err(DsnameError::ServerDown);
    }
    if sphere.cluster.is_none() {
        return Err(DsnameError::UnknownBase);
    }
    Ok(())
}

/// Brings every quiesce that was begun with NOWAIT to an end, good or bad.
pub fn finish_quiesces(sysplex: &mut Sysplex) -> Vec<Event> {
    let before = sysplex.clone();
    let mut events = Vec::new();
    for base in quiescing_bases(&before) {
        let sphere = Sphere::of(&before, base);
        match check_can_finish(&before, sphere) {
            Ok(()) => events.extend(quiesce(sysplex, base)),
            Err(error) => {
                end_quiescing(sysplex, sphere);
                events.push(Event::QuiesceFailed(base, error));
            }
        }
    }
    events
}

fn check_can_finish(sysplex: &Sysplex, sphere: Sphere) -> Result<(), StorageError> {
    availability::check_running(sysplex, Subsystem::SmsVsam)?;
    lookup::locate(sysplex, &sphere.base)?;
    if sphere.is_migrated() {
        return Err(StorageError::Migrated);
    }
    match sphere.timed_out_volume() {
        Some(volser) => Err(StorageError::IoError(volser)),
        None => Ok(()),
    }
}

fn quiescing_bases(sysplex: &Sysplex) -> BTreeSet<Dsname> {
    let mut bases = BTreeSet::new();
    for region in sysplex.regions.iter() {
        for block in region.blocks.iter() {
            if block.quiescing {
                bases.insert(base_name(sysplex, block.dsname));
            }
        }
    }
    bases
}

fn quiesce(sysplex: &mut Sysplex, base: Dsname) -> Vec<Event> {
    let before = sysplex.clone();
    let sphere = Sphere::of(&before, base);
    let mut events = vec![Event::Quiesced(base)];
    for OpenFile { region, file } in sphere.open_files() {
        if file.rls {
            let id = edit_file(sysplex, region, file, File::close_for_quiesce);
            events.push(Event::FileClosed(id));
        }
    }
    for region in sphere.retainers() {
        if sphere.is_rls_in(region) {
            events.push(Event::LocksStillRetained(region.applid));
        }
    }
    end_quiescing(sysplex, sphere);
    set_catalog_flag(sysplex, base, true);
    events
}

fn unquiesce(sysplex: &mut Sysplex, base: Dsname) -> Vec<Event> {
    let before = sysplex.clone();
    let sphere = Sphere::of(&before, base);
    let enable = |file: &mut File| file.set_enablement(Enablement::Enabled);
    let mut events = vec![Event::Unquiesced(base)];
    for region in before.regions.iter() {
        for file in sphere.files_in(region) {
            if file.closed_by_quiesce {
                let id = edit_file(sysplex, region, file, enable);
                events.push(Event::FileEnabled(id));
            }
        }
    }
    end_quiescing(sysplex, sphere);
    set_catalog_flag(sysplex, base, false);
    events
}

/// Edits the file in the sysplex, of which `region` and `file` are earlier copies.
fn edit_file(sysplex: &mut Sysplex, region: &Region, file: &File, edit: fn(&mut File)) -> FileId {
    if let Some(current_region) = sysplex.regions.get_mut(&region.applid)
        && let Some(current_file) = current_region.files.get_mut(&file.name)
    {
        edit(current_file);
    }
    FileId {
        applid: region.applid,
        name: file.name,
    }
}

/// Makes every region forget that it has begun to quiesce a sphere.
fn end_quiescing(sysplex: &mut Sysplex, sphere: Sphere) {
    for region in sysplex.regions.clone().iter() {
        for name in sphere.quiescing_names(region) {
            set_quiescing(sysplex, region.applid, name, false);
        }
    }
}

fn set_quiescing(sysplex: &mut Sysplex, applid: Applid, dsname: Dsname, quiescing: bool) {
    if let Some(region) = sysplex.regions.get_mut(&applid) {
        region.edit_block(dsname, |block| block.quiescing = quiescing);
    }
}

fn set_catalog_flag(sysplex: &mut Sysplex, base: Dsname, quiesced: bool) {
    sysplex.catalog.edit(base, |entry| {
        if let Some(cluster) = entry.cluster_mut() {
            cluster.quiesced = quiesced;
        }
    });
}
