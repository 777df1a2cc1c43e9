//! The jobs that are running.

use crate::engine::actor::Actor;
use crate::model::{Applid, Job, JobKind, JobName, Sysplex, SystemName};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ListedJob {
    pub name: JobName,
    pub kind: JobKind,
    pub system: Option<SystemName>,
    pub dd_count: usize,
    /// The CICS region that it runs.
    pub region: Option<Applid>,
}

/// Every job in name order. The actor's own is among them even if it has nothing allocated.
pub fn jobs(sysplex: &Sysplex, actor: Actor) -> Vec<ListedJob> {
    let mut jobs = sysplex.jobs.clone();
    jobs.insert(actor.job_in(sysplex));
    jobs.iter().map(|job| listed_job(sysplex, job)).collect()
}

fn listed_job(sysplex: &Sysplex, job: &Job) -> ListedJob {
    // A region's job is named after its APPLID.
    let applid: Applid = job.name.into();
    let region = sysplex.regions.get(&applid);
    ListedJob {
        name: job.name,
        kind: job.kind,
        system: job.system,
        dd_count: sysplex.dds(job).len(),
        region: region.map(|region| region.applid),
    }
}
