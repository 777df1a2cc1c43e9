//! The jobs that are running, and those of them that hold a data set.

use crate::engine::actor::Actor;
use crate::model::{Applid, Dsname, Hold, Job, JobKind, JobName, Sysplex, SystemName};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ListedJob {
    pub name: JobName,
    pub kind: JobKind,
    pub system: Option<SystemName>,
    pub dd_count: usize,
    /// The CICS region that it runs.
    pub region: Option<Applid>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Holder {
    /// The name under which the data set is held.
    pub dsname: Dsname,
    pub hold: Hold,
    /// The system on which the holding job runs.
    pub system: Option<SystemName>,
}

/// Every job in name order. The actor's own is among them even if it has nothing allocated.
pub fn jobs(sysplex: &Sysplex, actor: Actor) -> Vec<ListedJob> {
    let mut jobs = sysplex.jobs.clone();
    jobs.insert(actor.job_in(sysplex));
    jobs.iter().map(|job| listed_job(sysplex, job)).collect()
}

fn listed_job(sysplex: &Sysplex, job: &Job) -> ListedJob {
    let region = sysplex.regions.get(&job.name.into());
    ListedJob {
        name: job.name,
        kind: job.kind,
        system: job.system,
        dd_count: sysplex.dds(job).len(),
        region: region.map(|region| region.applid),
    }
}

/// The holds on a name and then, if it is an alias, those on the real name.
pub fn holders(sysplex: &Sysplex, name: Dsname) -> Vec<Holder> {
    let mut holders = holders_of_name(sysplex, name);
    if let Some(real) = sysplex.catalog.resolve(&name)
        && real.name != name
    {
        holders.extend(holders_of_name(sysplex, real.name));
    }
    holders
}

fn holders_of_name(sysplex: &Sysplex, dsname: Dsname) -> Vec<Holder> {
    let mut holders = Vec::new();
    for hold in sysplex.holds(&dsname) {
        let system = sysplex.jobs.get(&hold.job).and_then(|job| job.system);
        holders.push(Holder {
            dsname,
            hold,
            system,
        });
    }
    holders
}
