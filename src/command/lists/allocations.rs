//! DDLIST, JOBS and HOLDERS: who has what allocated.

use std::sync::Arc;

use super::NAME;
use crate::command::{
    Args, Cell, CommandError, Group, Kind, Links, Operand, Reply, Spec, Table, blank, columns,
};
use crate::engine::lista;
use crate::engine::lista::record;
use crate::model::{
    Allocation, Attributes, Dd, Ddname, Dsname, Dsorg, Hold, JobKind, JobName, SystemName, Target,
    Volser, Wildcard,
};
use crate::session::Session;

const PATTERN: Operand = Operand::positional(
    "pattern",
    Kind::Ddname,
    "Only the ddnames that match; it may hold * and %.",
);

const RECORDS: Operand = Operand::flag(
    "RECords",
    "List the records that LISTA would give, without queueing them.",
);

pub const DDLIST: Spec = Spec::new(
    Group::Lists,
    "DDList|ISRDDN",
    "List a job's allocations, a row a data set.",
    ddlist,
)
.operands(&[PATTERN, Operand::JOB, RECORDS])
.example("DDLIST JOB(PAYNIGHT)");

pub const JOBS: Spec = Spec::new(
    Group::Lists,
    "JOBS",
    "List the jobs, TSO users and regions.",
    jobs,
)
.example("JOBS");

pub const HOLDERS: Spec = Spec::new(
    Group::Lists,
    "HOLDers|ENQ",
    "List the jobs that have a data set allocated.",
    holders,
)
.operands(&[NAME])
.example("HOLDERS 'SYS1.PARMLIB'");

pub struct AllocationRow {
    job: JobName,
    ddname: Ddname,
    /// Its place in the concatenation, from 1.
    position: usize,
    open: bool,
    allocation: Allocation,
    dsorg: Option<Dsorg>,
    attributes: Option<Arc<Attributes>>,
    volser: Option<Volser>,
}

fn ddlist(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let job = args.job(session)?;
    let pattern = Wildcard::new(args.value(&PATTERN)?.map_or("*", |value| &value.text));
    let mut dds = session.shared.sysplex.dds(&job);
    dds.retain(|dd| pattern.matches(dd.ddname));
    let subject = format!(
        "of {} on {}",
        job.name,
        job.system.unwrap_or(session.logon.system)
    );
    let table = if args.has(&RECORDS) {
        let row = |dd: &Dd| ListaRow {
            ddname: dd.ddname,
            job: job.name,
            record: record(session.sysplex(), dd, session.sysres()),
        };
        Table::new(subject, dds.iter().map(|dd| row(dd)).collect())
    } else {
        Table::new(
            subject,
            dds.iter()
                .flat_map(|dd| rows_of(session, job.name, dd))
                .collect(),
        )
    };
    Ok(Reply::from(table).about(Links {
        job: Some(job.name),
        ..Links::default()
    }))
}

fn rows_of(session: &Session, job: JobName, dd: &Dd) -> Vec<AllocationRow> {
    let catalog = &session.shared.sysplex.catalog;
    let row = |(allocation, position): (&Allocation, usize)| {
        let entry = allocation
            .dsname()
            .and_then(|name| catalog.resolve(name).or(catalog.get(name)));
        let dataset =
            entry.and_then(|entry| entry.dataset(given_volume(allocation), session.sysres()));
        let data = || {
            catalog
                .get(&catalog.base_cluster(&entry?.name)?.cluster()?.data?)?
                .dataset(None, None)
        };
        let first = dataset
            .or_else(data)
            .filter(|dataset| dataset.migrated.is_none())
            .and_then(|dataset| dataset.pieces.first());
        AllocationRow {
            job,
            ddname: dd.ddname,
            position,
            open: dd.open,
            allocation: allocation.clone(),
            dsorg: lista::dsorg(session.sysplex(), allocation, session.sysres()),
            attributes: dataset.map(|dataset| Arc::clone(&dataset.attributes)),
            volser: given_volume(allocation).or(first.map(|piece| piece.volser)),
        }
    };
    dd.allocations.iter().zip(1..).map(row).collect()
}

pub struct ListaRow {
    ddname: Ddname,
    job: JobName,
    record: String,
}

columns! {
    "lista" for ListaRow as row, label: row.record.as_str(),
    links: Links { job: Some(row.job), ddname: Some(row.ddname), ..Links::default() };
    /// The ddname.
    name "DDname" 8 => row.ddname,
    /// The ddname and its count of data sets; then for each its name, organization, status and two dispositions.
    record "Record" 80 main => row.record.as_str(),
}

pub(super) fn given_volume(allocation: &Allocation) -> Option<Volser> {
    match allocation.target {
        Target::Dataset { volume, .. } => volume,
        _ => None,
    }
}

impl AllocationRow {
    fn dsname(&self) -> String {
        match &self.allocation.target {
            Target::Dataset {
                name,
                member: Some(member),
                ..
            } => format!("{name}({member})"),
            target => target.name().to_owned(),
        }
    }

    /// A cell that only a data set has.
    fn of_dataset(&self, value: impl Into<Cell>) -> Cell {
        if matches!(
            self.allocation.target,
            Target::Dataset { .. } | Target::Temporary(_)
        ) {
            value.into()
        } else {
            Cell::Blank
        }
    }

    fn attribute<T: Into<Cell>>(&self, read: impl FnOnce(&Attributes) -> Option<T>) -> Cell {
        if self.dsorg == Some(Dsorg::Vs) {
            Cell::Blank
        } else {
            self.of_dataset(self.attributes.as_deref().and_then(read))
        }
    }
}

columns! {
    "allocations" for AllocationRow as row, label: format!("{} {}", row.ddname, row.dsname()),
    links: Links {
        dsname: row.allocation.dsname().copied(),
        member: if let Target::Dataset { member, .. } = row.allocation.target { member } else { None },
        volser: given_volume(&row.allocation),
        job: Some(row.job),
        ddname: Some(row.ddname),
        region: None,
        serial: row.position as u32,
    };
    /// The ddname. The rows of a concatenation share one, and are searched from the top.
    name "DDname" 8 main => row.ddname,
    /// Its place in the concatenation.
    position "#" -3 main => row.position,
    /// The data set. NULLFILE is a dummy, and TERMFILE the terminal.
    dsname "Data Set Name" 44 main => row.dsname(),
    /// The organization.
    dsorg "Org" 3 main => row.of_dataset(row.dsorg),
    /// SHR shares it with other jobs; OLD, MOD and NEW hold it exclusively.
    status "Status" 6 main => row.of_dataset(row.allocation.status),
    /// What becomes of it when it is freed.
    normal "Normal" 7 main => row.of_dataset(row.allocation.normal),
    /// What becomes of it if the step abends.
    conditional "Cond." 7 main => row.of_dataset(row.allocation.conditional),
    /// Its first volume.
    volume "Volume" 6 main => row.of_dataset(row.volser),
    /// The record format.
    recfm "Recfm" 5 => row.attribute(|attributes| attributes.recfm),
    /// The record length.
    lrecl "Lrecl" -5 => row.attribute(|attributes| attributes.lrecl),
    /// The block size.
    blksize "Blksz" -5 => row.attribute(|attributes| attributes.blksize),
    /// Whether a program has it open, in which case it cannot be freed.
    open "Open" 4 => row.open,
    /// The job.
    job "Job" 8 => row.job,
}

pub struct JobRow {
    name: JobName,
    kind: JobKind,
    system: Option<SystemName>,
    dds: usize,
    is_region: bool,
}

fn jobs(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let mut jobs = session.shared.sysplex.jobs.clone();
    jobs.insert(session.logon.actor().job_in(session.sysplex()));
    let rows = jobs.iter().map(|job| JobRow {
        name: job.name,
        kind: job.kind,
        system: job.system,
        dds: session.shared.sysplex.dds(job).len(),
        is_region: session
            .shared
            .sysplex
            .regions
            .get(&job.name.into())
            .is_some(),
    });
    Ok(Table::new("", rows.collect()).into())
}

columns! {
    "jobs" for JobRow as row, label: row.name.as_str(),
    links: Links { job: Some(row.name), region: row.is_region.then(|| row.name.into()), ..Links::default() };
    /// The job name.
    name "Job" 8 main => row.name,
    /// TSO is a user's session, JOB a batch job and STC a started task.
    kind "Kind" 4 main => row.kind,
    /// The system that it runs on.
    system "System" 8 main => row.system,
    /// How many ddnames it has allocated.
    dds "DDs" -5 main => row.dds,
    /// Whether it is a CICS region.
    region "CICS" 4 main => blank(row.is_region.then_some(true)),
}

pub struct HolderRow {
    hold: Hold,
    system: Option<SystemName>,
    dsname: Dsname,
}

fn holders(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let (name, sysplex) = (args.tso_name(&NAME, session)?.dsname, session.sysplex());
    let real = sysplex
        .catalog
        .resolve(&name)
        .map(|entry| entry.name)
        .filter(|&real| real != name);
    let rows = [name].into_iter().chain(real).flat_map(|dsname| {
        sysplex
            .holds(&dsname)
            .into_iter()
            .map(move |hold| HolderRow {
                system: sysplex.jobs.get(&hold.job).and_then(|job| job.system),
                hold,
                dsname,
            })
    });
    Ok(Table::new(format!("of {name}"), rows.collect()).into())
}

columns! {
    "holders" for HolderRow as row, label: row.hold.job.as_str(),
    links: Links { dsname: Some(row.dsname), job: Some(row.hold.job), ddname: Some(row.hold.ddname), ..Links::default() };
    /// The job.
    name "Job" 8 main => row.hold.job,
    /// The system that it runs on.
    system "System" 8 main => row.system,
    /// The ddname, or CICS file, under which it holds the data set.
    ddname "DDname" 8 main => row.hold.ddname,
    /// The status of the allocation.
    status "Status" 6 main => row.hold.status,
    /// An exclusive hold keeps every other job out.
    hold "Hold" 10 main => row.hold.status.map(|_| Cell::alert_if(row.hold.exclusive, if row.hold.exclusive { "EXCLUSIVE" } else { "SHARED" })),
    /// Whether a program has it open.
    open "Open" 4 main => row.hold.open,
}
