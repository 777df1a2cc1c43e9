//! Jobs and what they have allocated.

use serde::{Deserialize, Serialize};

use super::{Ddname, Dsname, JobName, Keyed, MemberName, SystemName, Volser, keywords};

keywords! {
    /// What sort of address space a job is.
    JobKind {
        /// A TSO session.
        Tso = "TSO",
        /// A batch job.
        Batch = "JOB",
        /// A started task.
        Started = "STC",
    }
}

keywords! {
    /// How a data set is allocated. All but SHR hold it exclusively.
    Status { Old = "OLD", Mod = "MOD", New = "NEW", Shr = "SHR" }
}

keywords! {
    /// What becomes of a data set when it is freed.
    Disposition {
        Keep = "KEEP",
        Delete = "DELETE",
        Catalog = "CATLG",
        Uncatalog = "UNCATLG",
        Pass = "PASS",
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub name: JobName,
    pub kind: JobKind,
    pub system: Option<SystemName>,
    /// In allocation order. A region's open files are not here: see
    /// [`Sysplex::dds`](super::Sysplex::dds).
    pub dds: Vec<Dd>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Dd {
    pub ddname: Ddname,
    /// More than one is a concatenation.
    pub allocations: Vec<Allocation>,
    /// A program has it open, so it cannot be freed.
    pub open: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Allocation {
    pub target: Target,
    pub status: Option<Status>,
    pub normal: Option<Disposition>,
    pub conditional: Option<Disposition>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Target {
    /// A data set. `volume` is where it was found when it was allocated, so the catalog is not
    /// asked again. It is `None` for VSAM, which lives by its catalog entry, and where no volume is
    /// known.
    Dataset {
        name: Dsname,
        member: Option<MemberName>,
        volume: Option<Volser>,
    },
    /// A temporary data set, under its generated name.
    Temporary {
        name: Dsname,
        /// It was asked for in virtual storage, so a program sees no volume.
        is_vio: bool,
    },
    Dummy,
    Terminal,
    /// SYSOUT or in-stream data, under the name that JES gave it.
    Spool(String),
    /// A UNIX file.
    Path(String),
}

impl Allocation {
    /// The data set that it holds, if it is of that kind.
    pub fn dsname(&self) -> Option<&Dsname> {
        match &self.target {
            Target::Dataset { name, .. } | Target::Temporary { name, .. } => Some(name),
            _ => None,
        }
    }

    pub fn is_exclusive(&self) -> bool {
        self.status.is_some_and(|status| status != Status::Shr)
    }
}

impl Target {
    /// The name under which the system lists it.
    pub fn name(&self) -> &str {
        match self {
            Self::Dataset { name, .. } | Self::Temporary { name, .. } => name.as_str(),
            Self::Dummy => "NULLFILE",
            Self::Terminal => "TERMFILE",
            Self::Spool(name) | Self::Path(name) => name,
        }
    }
}

impl Job {
    pub fn dd(&self, ddname: Ddname) -> Option<&Dd> {
        self.dds.iter().find(|dd| dd.ddname == ddname)
    }
}

impl Keyed for Job {
    type Key = JobName;

    fn key(&self) -> &JobName {
        &self.name
    }
}
