//! The records of a job and its allocations.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::defaults::if_true;
use crate::description::problems::Reporter;
use crate::model::{
    Allocation, Dd, Ddname, Disposition, Dsname, Job, JobKind, JobName, MemberName, Status,
    SystemName, Target, Volser,
};

/// An address space. A user's TSO session is named like the user, and a region's job like its
/// applid.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Job")]
pub struct JobRecord {
    /// Its name.
    pub name: JobName,
    /// Default: JOB.
    kind: Option<JobKind>,
    /// The system that it runs on.
    pub system: Option<SystemName>,
    /// Its DDs, in the order of allocation.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    dds: Vec<DdRecord>,
}

/// A ddname and what is allocated to it.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "DD")]
struct DdRecord {
    /// Its name. In a region's job, a DD named like a file gives that file its data set.
    ddname: Ddname,
    /// A program has it open, so it cannot be freed.
    open: Option<bool>,
    /// What is allocated. More than one is a concatenation.
    datasets: Vec<AllocationRecord>,
}

/// One allocation, with one of `name`, `temporary`, `dummy`, `terminal`, `spool` and `path`.
#[derive(Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Allocation")]
struct AllocationRecord {
    /// A data set, which need not exist.
    name: Option<Dsname>,
    /// A member of that data set.
    member: Option<MemberName>,
    /// The volume of that data set. Default: where the catalog says that it is.
    volume: Option<Volser>,
    /// A temporary data set, by its generated name.
    temporary: Option<Dsname>,
    /// True if that temporary data set is in virtual storage.
    vio: Option<bool>,
    /// True for DUMMY.
    dummy: Option<bool>,
    /// True for the terminal.
    terminal: Option<bool>,
    /// SYSOUT or in-stream data, by the name that JES gave it.
    spool: Option<String>,
    /// A UNIX file.
    path: Option<String>,
    /// How it is allocated. All but SHR hold it exclusively.
    status: Option<Status>,
    /// The normal disposition.
    normal: Option<Disposition>,
    /// The disposition after an abend.
    conditional: Option<Disposition>,
}

impl JobRecord {
    pub fn into_job(self, reporter: &mut Reporter) -> Job {
        let records = reporter.distinct("dds", self.dds, |dd| dd.ddname);
        let dds = records
            .into_iter()
            .map(|(position, record)| record.into_dd(&mut reporter.item("dds", position)));
        Job {
            name: self.name,
            kind: self.kind.unwrap_or(JobKind::Batch),
            system: self.system,
            dds: dds.collect(),
        }
    }
}

impl DdRecord {
    fn into_dd(self, reporter: &mut Reporter) -> Dd {
        if self.datasets.is_empty() {
            reporter.error(
                "datasets",
                format!("nothing is allocated to {}", self.ddname),
                "add `{ dummy: true }`",
            );
        }
        let records = self.datasets.into_iter().enumerate();
        let allocations = records.filter_map(|(position, record)| {
            record.into_allocation(&mut reporter.item("datasets", position))
        });
        Dd {
            ddname: self.ddname,
            allocations: allocations.collect(),
            open: self.open.unwrap_or(false),
        }
    }
}

impl AllocationRecord {
    fn into_allocation(self, reporter: &mut Reporter) -> Option<Allocation> {
        let is_dummy = self.dummy.unwrap_or(false);
        let is_terminal = self.terminal.unwrap_or(false);
        let is_vio = self.vio.unwrap_or(false);
        let alternatives = [
            self.name.map(|name| Target::Dataset {
                name,
                member: self.member,
                volume: self.volume,
            }),
            self.temporary
                .map(|name| Target::Temporary { name, is_vio }),
            is_dummy.then_some(Target::Dummy),
            is_terminal.then_some(Target::Terminal),
            self.spool.map(Target::Spool),
            self.path.map(Target::Path),
        ];
        let remedy = "give one of `name`, `temporary`, `dummy`, `terminal`, `spool` and `path`";
        let target = reporter.exactly_one(alternatives, "the allocation", remedy)?;
        Some(Allocation {
            target,
            status: self.status,
            normal: self.normal,
            conditional: self.conditional,
        })
    }
}

impl From<&Job> for JobRecord {
    fn from(job: &Job) -> Self {
        Self {
            name: job.name,
            kind: Some(job.kind),
            system: job.system,
            dds: job.dds.iter().map(DdRecord::from).collect(),
        }
    }
}

impl From<&Dd> for DdRecord {
    fn from(dd: &Dd) -> Self {
        Self {
            ddname: dd.ddname,
            open: if_true(dd.open),
            datasets: dd.allocations.iter().map(AllocationRecord::from).collect(),
        }
    }
}

impl From<&Allocation> for AllocationRecord {
    fn from(allocation: &Allocation) -> Self {
        let mut record = Self {
            status: allocation.status,
            normal: allocation.normal,
            conditional: allocation.conditional,
            ..Self::default()
        };
        match allocation.target.clone() {
            Target::Dataset {
                name,
                member,
                volume,
            } => {
                record.name = Some(name);
                record.member = member;
                record.volume = volume;
            }
            Target::Temporary { name, is_vio } => {
                record.temporary = Some(name);
                record.vio = if_true(is_vio);
            }
            Target::Dummy => record.dummy = Some(true),
            Target::Terminal => record.terminal = Some(true),
            Target::Spool(name) => record.spool = Some(name),
            Target::Path(path) => record.path = Some(path),
        }
        record
    }
}
