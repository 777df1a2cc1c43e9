//! Findings on DDs whose data set is not there.

use super::finding::Finding;
use super::volumes;
use crate::engine::{knowledge, lookup};
use crate::model::{Allocation, Dd, Dsname, Job, Status, Sysplex, Target};

pub fn check(sysplex: &Sysplex) -> Vec<Finding> {
    let mut findings = Vec::new();
    for job in sysplex.jobs.iter() {
        for dd in &job.dds {
            check_dd(sysplex, job, dd, &mut findings);
        }
    }
    findings
}

fn check_dd(sysplex: &Sysplex, job: &Job, dd: &Dd, findings: &mut Vec<Finding>) {
    for allocation in &dd.allocations {
        if let Some(dsname) = name_that_must_exist(allocation)
            && is_missing(sysplex, dsname, &allocation.target)
        {
            findings.push(Finding::DanglingDd {
                job: job.name,
                ddname: dd.ddname,
                dsname,
                alone: dd.allocations.len() == 1 && !dd.open,
            });
        }
    }
}

/// The name of an allocation's data set, unless the allocation may create that.
pub fn name_that_must_exist(allocation: &Allocation) -> Option<Dsname> {
    if matches!(allocation.status, Some(Status::New | Status::Mod)) {
        return None;
    }
    match allocation.target {
        Target::Dataset { name, .. } => Some(name),
        _ => None,
    }
}

fn is_missing(sysplex: &Sysplex, name: Dsname, target: &Target) -> bool {
    let Target::Dataset {
        volume: Some(volser),
        ..
    } = *target
    else {
        return knowledge::is_missing(sysplex, name);
    };
    if lookup::is_on_volume(sysplex, &name, volser) {
        return false;
    }
    if volumes::is_wholly_known(sysplex, volser) {
        return true;
    }
    // The volume may hold more than is known, so the catalog decides, as it does without a volume.
    knowledge::is_missing(sysplex, name)
}
