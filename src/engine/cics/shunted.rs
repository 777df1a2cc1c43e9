//! The ways in which shunted units of work end, and give up the locks that they retain.

use super::error::DsnameError;
use super::event::{EndedWork, Event, Resolution};
use crate::engine::error::StorageError;
use crate::engine::sphere::Sphere;
use crate::engine::{availability, lookup};
use crate::model::{Applid, Cause, Dsname, NameBlock, Reason, Region, Shunted, Subsystem, Sysplex};

/// Fails if a region's backout on a data set would fail.
pub fn check_retry(sysplex: &Sysplex, region: &Region, dsname: Dsname) -> Result<(), StorageError> {
    let sphere = Sphere::of(sysplex, dsname);
    check_server(sysplex, region, sphere)?;
    // Backout opens the data set again, unless a file still has it open.
    let files = sphere.files_in(region);
    if files.iter().all(|file| file.open.is_none()) {
        lookup::locate(sysplex, &sphere.base)?;
    }
    sphere.check_reachable(sphere.base)
}

/// Only the server can release RLS locks.
fn check_server(sysplex: &Sysplex, region: &Region, sphere: Sphere) -> Result<(), StorageError> {
    if sphere.is_rls_in(region) {
        availability::check_running(sysplex, Subsystem::SmsVsam)?;
    }
    Ok(())
}

/// Ends those of a region's units of work on a data set that the resolution is for, if it can.
pub fn resolve(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
    resolution: Resolution,
) -> Result<Vec<Event>, DsnameError> {
    let before = sysplex.clone();
    let sphere = Sphere::of(&before, block.path_base().unwrap_or(block.dsname));
    let (chosen, others): (Vec<&Shunted>, Vec<&Shunted>) = sphere
        .shunted_in(region)
        .partition(|unit| unit.is_indoubt() == resolution.is_for_indoubt_work());
    if chosen.is_empty() && block.opened.is_none() {
        return Err(DsnameError::NeverOpened);
    }
    let attempt = match resolution {
        Resolution::Backout | Resolution::Retry => check_retry(&before, region, sphere.base),
        Resolution::Commit | Resolution::Purge => check_server(&before, region, sphere),
    };
    // With no work to end, nothing can fail.
    if let Err(error) = attempt
        && !chosen.is_empty()
    {
        return fail_to_resolve(sysplex, region.applid, &chosen, resolution, error);
    }
    for unit in &chosen {
        end_shunted_work(sysplex, region.applid, unit);
    }
    Ok(vec![Event::WorkEnded(EndedWork {
        applid: region.applid,
        base: sphere.base,
        resolution,
        ended: chosen.len(),
        left: others.len(),
    })])
}

fn fail_to_resolve(
    sysplex: &mut Sysplex,
    applid: Applid,
    units: &[&Shunted],
    resolution: Resolution,
    error: StorageError,
) -> Result<Vec<Event>, DsnameError> {
    match resolution {
        // A purge needs nothing but the server.
        Resolution::Purge => Err(DsnameError::ServerDown),
        Resolution::Retry => Ok(vec![Event::RetryFailed(error)]),
        Resolution::Commit | Resolution::Backout => {
            Ok(shunt_again(sysplex, applid, units, resolution, &error))
        }
    }
}

/// Replaces units of work that were in doubt with ones whose commit or backout has failed.
fn shunt_again(
    sysplex: &mut Sysplex,
    applid: Applid,
    units: &[&Shunted],
    resolution: Resolution,
    error: &StorageError,
) -> Vec<Event> {
    let mut events = Vec::new();
    for unit in units {
        let failed = after_failure(unit, resolution, error);
        end_shunted_work(sysplex, applid, unit);
        if let Some(region) = sysplex.regions.get_mut(&applid) {
            region.shunted.push(failed.clone());
        }
        events.push(Event::ShuntedAgain(failed, error.clone()));
    }
    events
}

/// A unit of work that was in doubt, once its commit or backout has failed.
fn after_failure(unit: &Shunted, resolution: Resolution, error: &StorageError) -> Shunted {
    let reason = match error {
        StorageError::Down(_) if unit.is_read_only() => Reason::RrCommitFail,
        StorageError::Down(_) if resolution == Resolution::Commit => Reason::CommitFail,
        StorageError::Down(_) => Reason::RlsGone,
        StorageError::IoError(_) => Reason::IoError,
        _ => Reason::OpenError,
    };
    Shunted {
        cause: reason.cause(),
        reason,
        ..unit.clone()
    }
}

/// Lets the retries that are in progress end, as far as nothing is in their way.
pub fn finish_retries(sysplex: &mut Sysplex) -> Vec<Event> {
    // UNDEFINED is the cause that a unit of work has while it is being retried.
    retry_all(sysplex, Cause::Undefined)
}

/// Retries the work of every region that was shunted for one cause.
pub fn retry_all(sysplex: &mut Sysplex, cause: Cause) -> Vec<Event> {
    let mut events = Vec::new();
    for region in sysplex.regions.clone().iter() {
        for unit in &region.shunted {
            if unit.cause == cause && check_retry(sysplex, region, unit.dsname).is_ok() {
                end_shunted_work(sysplex, region.applid, unit);
                events.push(Event::RetryFinished(region.applid, unit.clone()));
            }
        }
    }
    events
}

/// Takes a unit of work out of its region.
pub fn end_shunted_work(sysplex: &mut Sysplex, applid: Applid, unit: &Shunted) {
    if let Some(region) = sysplex.regions.get_mut(&applid) {
        region.shunted.retain(|other| other != unit);
    }
}
