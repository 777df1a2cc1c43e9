//! Shunted units of work, the locks that they retain, and recovery from lost locks.

use super::{Sphere, base_name};
use crate::engine::StorageError;
use crate::engine::availability;

use crate::model::{Applid, Cause, Dsname, Fault, Region, Shunted, Subsystem, Sysplex};

/// Ends a region's shunted work on a base, as far as `which` picks it. Returns how many units ended.
pub(super) fn release(
    sysplex: &mut Sysplex,
    applid: Applid,
    base: Dsname,
    which: fn(&Shunted) -> bool,
) -> usize {
    let Some(mut region) = sysplex.regions.get(&applid).cloned() else {
        return 0;
    };
    let before = region.shunted.len();
    region
        .shunted
        .retain(|unit| !(which(unit) && base_name(sysplex, unit.dsname) == base));
    let ended = before - region.shunted.len();
    sysplex.regions.insert(region);
    ended
}

/// The command that ends a unit of work and keeps the data sound.
pub fn cure(applid: Applid, unit: &Shunted) -> String {
    let action = if unit.is_indoubt() {
        "UOWACTION(BACKOUT)"
    } else {
        "RETRY"
    };
    format!("SET DSNAME({}) {action} REGION({applid})", unit.dsname)
}

/// Why a region's backout or commit on a data set would fail again, if it would.
pub fn retry_obstacle(sysplex: &Sysplex, region: &Region, dsname: Dsname) -> Option<StorageError> {
    let sphere = Sphere::of(sysplex, dsname);
    let server = availability::check_running(sysplex, Subsystem::SmsVsam)
        .err()
        .filter(|_| sphere.is_rls_in(region));
    server.or_else(|| sphere.reachable().err())
}

/// Lets retries in progress end, and then each lost-locks recovery that no shunted work holds up.
pub fn finish_recovery(sysplex: &mut Sysplex) -> Vec<String> {
    let is_retrying = |unit: &Shunted| unit.cause == Cause::Undefined;
    let mut messages = Vec::new();
    for region in sysplex.regions.clone().iter() {
        for unit in region.shunted.iter().filter(|unit| is_retrying(unit)) {
            if retry_obstacle(sysplex, region, unit.dsname).is_none() {
                release(
                    sysplex,
                    region.applid,
                    base_name(sysplex, unit.dsname),
                    is_retrying,
                );
                messages.push(format!(
                    "{} has finished its retry of unit of work {:016X}",
                    region.applid, unit.uow
                ));
            }
        }
    }
    for fault in sysplex.faults.clone() {
        let Fault::LostLocks(base) = fault else {
            continue;
        };
        let waiting: Vec<String> = Sphere::of(sysplex, base)
            .retainers()
            .map(|r| r.applid.to_string())
            .collect();
        if sysplex.faults.contains(&Fault::Down(Subsystem::SmsVsam)) {
            messages.push(format!(
                "Lost-locks recovery of {base} waits for the SMSVSAM server"
            ));
        } else if waiting.is_empty() {
            sysplex.faults.retain(|other| *other != fault);
            messages.push(format!("Lost-locks recovery of {base} is complete"));
        } else {
            messages.push(format!(
                "Lost-locks recovery of {base} waits for shunted work in {}",
                waiting.join(", ")
            ));
        }
    }
    messages
}
