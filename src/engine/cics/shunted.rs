//! The ways in which shunted units of work end, and give up the locks that they retain.

use super::error::DsnameError;
use super::event::{EndedWork, Event, Resolution};
use super::sphere::Sphere;
use crate::engine::availability;
use crate::engine::error::StorageError;
use crate::model::{Applid, Dsname, NameBlock, Region, Shunted, Subsystem, Sysplex};

/// Fails if a region's backout or commit on a data set would fail again.
pub fn check_retry(sysplex: &Sysplex, region: &Region, dsname: Dsname) -> Result<(), StorageError> {
    let sphere = Sphere::of(sysplex, dsname);
    if sphere.is_rls_in(region) {
        availability::check_running(sysplex, Subsystem::SmsVsam)?;
    }
    sphere.check_reachable()
}

/// Ends those of a region's units of work on a data set that the resolution is for.
pub fn resolve(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
    resolution: Resolution,
) -> Result<Vec<Event>, DsnameError> {
    let sphere = Sphere::of(sysplex, block.dsname);
    let (chosen, others): (Vec<Shunted>, Vec<Shunted>) = sphere
        .shunted_in(region)
        .cloned()
        .partition(|unit| unit.is_indoubt() == resolution.is_for_indoubt_work());
    if chosen.is_empty() && block.opened.is_none() {
        return Err(DsnameError::NeverOpened);
    }
    if resolution == Resolution::Retry
        && !chosen.is_empty()
        && let Err(error) = check_retry(sysplex, region, block.dsname)
    {
        return Ok(vec![Event::RetryFailed(error)]);
    }
    let ended = EndedWork {
        applid: region.applid,
        base: sphere.base,
        resolution,
        ended: chosen.len(),
        left: others.len(),
    };
    for unit in &chosen {
        end_shunted_work(sysplex, region.applid, unit);
    }
    Ok(vec![Event::WorkEnded(ended)])
}

/// Lets the retries that are in progress end, as far as nothing is in their way.
pub fn finish_retries(sysplex: &mut Sysplex) -> Vec<Event> {
    let mut events = Vec::new();
    for region in sysplex.regions.clone().iter() {
        for unit in &region.shunted {
            if unit.is_being_retried() && check_retry(sysplex, region, unit.dsname).is_ok() {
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
