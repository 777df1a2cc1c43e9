//! JOBS: the address spaces that are running.

use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Reply, Table, columns};
use crate::engine::inspect::{self, ListedJob};
use crate::session::Session;

pub const JOBS: Spec = Spec::new(
    Group::Lists,
    "JOBS",
    "List the jobs, TSO users and regions.",
    jobs,
)
.operands(&[WHERE, SORT, LIMIT])
.example("JOBS");

fn jobs(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let jobs = inspect::jobs(session.sysplex(), session.logon.actor());
    Ok(Table::new("", jobs).into())
}

columns! {
    "jobs" for ListedJob as row,
    label: row.name.as_str(),
    links: Links { job: Some(row.name), region: row.region, ..Links::default() };
    /// The job name.
    name "Job" 8 main => row.name,
    /// TSO is a user's session, JOB a batch job and STC a started task.
    kind "Kind" 4 main => row.kind,
    /// The system that it runs on.
    system "System" 8 main => row.system,
    /// How many ddnames it has allocated.
    dds "DDs" -5 main => row.dd_count,
    /// Whether it is a CICS region.
    region "CICS" 4 main => cics_flag(row),
}

/// YES for a region. Other jobs show nothing, rather than NO.
fn cics_flag(job: &ListedJob) -> Cell {
    match job.region {
        Some(_) => Cell::Flag(true),
        None => Cell::Blank,
    }
}
