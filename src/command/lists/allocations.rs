//! DDLIST: what a job has allocated.

use super::failure::with_member;
use super::operands::pattern_or_all;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Table, columns};
use crate::engine::inspect::{self, DdRecord, ListedAllocation};
use crate::model::{JobName, Target, Wildcard};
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
.operands(&[PATTERN, Operand::JOB, RECORDS, WHERE, SORT, LIMIT])
.example("DDLIST JOB(PAYNIGHT)");

fn ddlist(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let sysplex = session.sysplex();
    let actor = args.actor(session)?;
    let ddnames = pattern_or_all(args, &PATTERN)?;
    let subject = format!("of {} on {}", actor.job, actor.system);
    let table = if args.has(&RECORDS) {
        Table::new(subject, inspect::dd_records(sysplex, actor, &ddnames))
    } else {
        Table::new(subject, inspect::allocations(sysplex, actor, &ddnames))
    };
    let reply = Reply::of_list(table, || no_such_dd(actor.job, &ddnames));
    Ok(reply.about(Links {
        job: Some(actor.job),
        ..Links::default()
    }))
}

pub fn no_such_dd(job: JobName, ddnames: &Wildcard) -> Notice {
    if *ddnames == Wildcard::new("*") {
        return Notice::new("Nothing allocated", format!("no DD of {job} is known"));
    }
    Notice::new(
        "No such ddname",
        format!("{job} has none that matches {ddnames}"),
    )
}

columns! {
    "lista" for DdRecord as row,
    label: row.record.as_str(),
    links: Links { job: Some(row.job), ddname: Some(row.ddname), ..Links::default() };
    /// The ddname.
    name "DDname" 8 => row.ddname,
    /// The ddname and its count of data sets; then for each its name, organization, status and two
    /// dispositions.
    record "Record" 80 main => row.record.as_str(),
}

columns! {
    "allocations" for ListedAllocation as row,
    label: format!("{} {}", row.ddname, target_name(&row.allocation.target)),
    links: links(row);
    /// The ddname. The rows of a concatenation share one, and are searched from the top.
    name "DDname" 8 main => row.ddname,
    /// Its place in the concatenation.
    position "#" -3 main => row.position,
    /// The data set. NULLFILE is a dummy, and TERMFILE the terminal.
    dsname "Data Set Name" 44 main => target_name(&row.allocation.target),
    /// The organization.
    dsorg "Org" 3 main => row.if_dataset(row.dsorg),
    /// SHR shares it with other jobs; OLD, MOD and NEW hold it exclusively.
    status "Status" 6 main => row.if_dataset(row.allocation.status),
    /// What becomes of it when it is freed.
    normal "Normal" 7 main => row.if_dataset(row.allocation.normal),
    /// What becomes of it if the step abends.
    conditional "Cond." 7 main => row.if_dataset(row.allocation.conditional),
    /// The volume on which the DD holds it, or VIO for a temporary one in virtual storage.
    volume "Volume" 6 main => first_volume(row),
    /// The record format.
    recfm "Recfm" 5 => row.dcb().derive(|dcb| dcb.recfm),
    /// The record length.
    lrecl "Lrecl" -5 => row.dcb().derive(|dcb| dcb.lrecl),
    /// The block size.
    blksize "Blksz" -5 => row.dcb().derive(|dcb| dcb.blksize),
    /// Whether a program has it open, in which case it cannot be freed.
    open "Open" 4 => row.open,
    /// The job.
    job "Job" 8 => row.job,
}

pub fn links(listed: &ListedAllocation) -> Links {
    Links {
        dsname: listed.allocation.dsname().copied(),
        member: listed.member(),
        volser: listed.held_volume,
        job: Some(listed.job),
        ddname: Some(listed.ddname),
        region: None,
        serial: listed.position,
    }
}

pub fn first_volume(listed: &ListedAllocation) -> Cell {
    if listed.is_vio() {
        return "VIO".into();
    }
    listed.if_dataset(listed.volumes.first().copied()).into()
}

pub fn target_name(target: &Target) -> String {
    match *target {
        Target::Dataset { name, member, .. } => with_member(name, member),
        _ => target.name().to_owned(),
    }
}
