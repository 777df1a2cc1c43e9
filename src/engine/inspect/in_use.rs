//! What the jobs of the sysplex have in use: volumes, and enqueues on names.

use std::collections::BTreeMap;

use super::allocations::allocations_of;
use crate::engine::actor::Actor;
use crate::model::{Dsname, JobName, Sysplex, SystemName, Volser};

/// One job's enqueue on a data set's name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Enqueue {
    pub job: JobName,
    pub system: SystemName,
    pub exclusive: bool,
}

/// The jobs that have each volume allocated. A system's IPL volume is always in use, even if no
/// job has it.
pub fn volume_users(sysplex: &Sysplex) -> BTreeMap<Volser, Vec<JobName>> {
    let mut users: BTreeMap<Volser, Vec<JobName>> = BTreeMap::new();
    for system in &sysplex.site.systems {
        if let Some(sysres) = system.sysres {
            users.entry(sysres).or_default();
        }
    }
    let logon = Actor::tso(sysplex.site.user, sysplex.site.system);
    for job in sysplex.jobs.iter() {
        let owner = logon.on_behalf_of(sysplex, job.name).unwrap_or(logon);
        let allocations = allocations_of(sysplex, owner, job, |_, _| true);
        for volser in allocations.into_iter().flat_map(|listed| listed.volumes) {
            let jobs = users.entry(volser).or_default();
            if jobs.last() != Some(&job.name) {
                jobs.push(job.name);
            }
        }
    }
    users
}

/// The enqueues on each name that is wanted. A job has one, however many DDs it has for the name.
pub fn enqueues(
    sysplex: &Sysplex,
    is_wanted: impl Fn(&Dsname) -> bool,
) -> BTreeMap<Dsname, Vec<Enqueue>> {
    let mut by_name: BTreeMap<Dsname, Vec<Enqueue>> = BTreeMap::new();
    for job in sysplex.jobs.iter() {
        for allocation in sysplex.dds(job).iter().flat_map(|dd| &dd.allocations) {
            let name = match allocation.dsname() {
                Some(name) if is_wanted(name) => *name,
                _ => continue,
            };
            let holders = by_name.entry(name).or_default();
            match holders.last_mut() {
                Some(own) if own.job == job.name => own.exclusive |= allocation.is_exclusive(),
                _ => holders.push(Enqueue {
                    job: job.name,
                    system: job.system.unwrap_or(sysplex.site.system),
                    exclusive: allocation.is_exclusive(),
                }),
            }
        }
    }
    by_name
}
