//! The caller of the engine.

use crate::model::{Job, JobKind, JobName, Region, Sysplex, System, SystemName, UserId, Volser};

/// The address space on whose behalf the engine acts: a TSO session, a batch job or a CICS region.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Actor {
    /// Whose authority RACF checks. Where the source does not say, RACF is taken to allow.
    pub user: Option<UserId>,
    /// The job that owns its allocations, and whose holds are never in its way.
    pub job: JobName,
    pub kind: JobKind,
    pub system: SystemName,
}

impl Actor {
    pub fn tso(user: UserId, system: SystemName) -> Self {
        Self {
            user: Some(user),
            job: user.into(),
            kind: JobKind::Tso,
            system,
        }
    }

    /// A CICS region, which allocates and opens under its own user id whoever asks it to.
    pub fn region(sysplex: &Sysplex, region: &Region) -> Self {
        let job = JobName::from(region.applid);
        Self {
            user: region.user,
            job,
            kind: sysplex
                .jobs
                .get(&job)
                .map_or(JobKind::Started, |job| job.kind),
            system: region.system.unwrap_or(sysplex.site.system),
        }
    }

    /// The actor for another job, which takes this one's user and system where its own are not
    /// known. `None` if the sysplex has no such job.
    pub fn on_behalf_of(self, sysplex: &Sysplex, name: JobName) -> Option<Self> {
        if name == self.job {
            return Some(self);
        }
        let job = sysplex.jobs.get(&name)?;
        let own_user = match sysplex.regions.get(&name.into()) {
            Some(region) => region.user,
            None if job.kind == JobKind::Tso => Some(name.into()),
            None => None,
        };
        Some(Self {
            user: own_user.or(self.user),
            job: name,
            kind: job.kind,
            system: job.system.unwrap_or(self.system),
        })
    }

    /// Its job. One that the sysplex does not list has nothing allocated.
    pub fn job_in(self, sysplex: &Sysplex) -> Job {
        match sysplex.jobs.get(&self.job) {
            Some(job) => job.clone(),
            None => Job {
                name: self.job,
                kind: self.kind,
                system: Some(self.system),
                dds: Vec::new(),
            },
        }
    }

    /// The system on which it runs.
    pub fn system_in(self, sysplex: &Sysplex) -> System {
        match sysplex.site.system(self.system) {
            Some(system) => system.clone(),
            None => System::new(self.system),
        }
    }

    /// What `******` stands for on that system.
    pub fn sysres(self, sysplex: &Sysplex) -> Option<Volser> {
        sysplex.site.system(self.system)?.sysres
    }
}
