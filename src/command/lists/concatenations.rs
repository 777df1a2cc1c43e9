//! WHICH and DUPLICATES: which library of a concatenation supplies a member.

use std::collections::BTreeSet;

use super::allocations::no_such_dd;
use super::notes::first_few;
use super::operands::{pattern, pattern_or_all};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Table, columns};
use crate::engine::inspect::{self, MemberCopy, MemberSearch, Precedence};
use crate::model::{JobName, Wildcard};
use crate::session::Session;

const MEMBER: Operand =
    Operand::positional("member", Kind::Pattern, "The member; it may hold * and %.").required();
const DDNAME: Operand = Operand::positional(
    "ddname",
    Kind::Ddname,
    "Look in this ddname only; it may hold * and %.",
);

const JOBS: Operand = Operand {
    help: "The job, TSO user or region; the logon's own by default. It may hold * and %.",
    ..Operand::JOB
};

pub const WHICH: Spec = Spec::new(
    Group::Lists,
    "WHICH",
    "Find a member in a job's libraries, and say which copy wins.",
    which,
)
.operands(&[MEMBER, DDNAME, JOBS, WHERE, SORT, LIMIT])
.example("WHICH PAY* JOB(PAYNIGHT)");

pub const DUPLICATES: Spec = Spec::new(
    Group::Lists,
    "DUPlicates",
    "List the members that a concatenation has more than once.",
    duplicates,
)
.operands(&[DDNAME, Operand::JOB, WHERE, SORT, LIMIT])
.example("DUPLICATES JOB(PAYNIGHT)");

fn which(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let members = pattern_or_all(args, &MEMBER)?;
    let ddnames = pattern_or_all(args, &DDNAME)?;
    let in_jobs = |jobs: &Wildcard| {
        let logon = session.logon.actor();
        inspect::find_members_in_jobs(session.sysplex(), logon, jobs, &ddnames, &members)
    };
    if let Some(jobs) = pattern(args, &JOBS)?.filter(Wildcard::is_generic) {
        let detail = format!("found no member like {members} in the libraries of jobs like {jobs}");
        let subject = format!("Member {members} in jobs like {jobs}");
        return Ok(reply(
            subject,
            in_jobs(&jobs),
            Notice::new("No such members", detail),
        ));
    }
    let actor = args.actor(session)?;
    let search = inspect::find_members(session.sysplex(), actor, &ddnames, &members);
    let wanted = format!("member like {members}");
    let mut if_empty = nothing_found(&search, actor.job, &ddnames, &wanted);
    if search.copies.is_empty() && search.matching_dds > 0 {
        if_empty.long = not_here(actor.job, &members, &in_jobs(&Wildcard::new("*")));
    }
    let subject = format!("Member {members} in {}", actor.job);
    Ok(reply(subject, search, if_empty))
}

/// The message for a member that a job lacks, which says which jobs have it.
fn not_here(job: JobName, members: &Wildcard, in_all_jobs: &MemberSearch) -> String {
    let jobs: BTreeSet<JobName> = in_all_jobs.copies.iter().map(|copy| copy.job).collect();
    let where_else = match jobs.len() {
        0 => format!("TSO MEMBER {members} looks in all libraries"),
        1 => format!("{} has it", first_few(jobs.iter())),
        _ => format!("{} have it", first_few(jobs.iter())),
    };
    format!("found no {members} in the libraries of {job}; {where_else}")
}

fn duplicates(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let actor = args.actor(session)?;
    let ddnames = pattern_or_all(args, &DDNAME)?;
    let search = inspect::duplicate_members(session.sysplex(), actor, &ddnames);
    let if_empty = nothing_found(&search, actor.job, &ddnames, "duplicate");
    let subject = format!("Duplicate members in {}", actor.job);
    Ok(reply(subject, search, if_empty))
}

fn nothing_found(search: &MemberSearch, job: JobName, ddnames: &Wildcard, wanted: &str) -> Notice {
    if search.matching_dds == 0 {
        return no_such_dd(job, ddnames);
    }
    if *ddnames == Wildcard::new("*") {
        return Notice::new(
            "No such members",
            format!("found no {wanted} in the libraries of {job}"),
        );
    }
    Notice::new(
        "No such members",
        format!("found no {wanted} in ddname {ddnames} of {job}"),
    )
}

fn reply(subject: String, search: MemberSearch, if_empty: Notice) -> Reply {
    let reply = Reply::of_list(Table::new(subject, search.copies), || if_empty);
    if search.unsearched_libraries.is_empty() {
        return reply;
    }
    let libraries = first_few(search.unsearched_libraries.iter());
    reply.notice(Notice::new(
        "Not all searched",
        format!("the members of {libraries} are not known"),
    ))
}

columns! {
    "occurrences" for MemberCopy as row,
    label: format!("{} {}", row.member, row.library),
    links: links(row);
    /// The member.
    name "Member" 8 main => row.member,
    /// The concatenation.
    ddname "DDname" 8 main => row.ddname,
    /// The library's place in it.
    position "#" -3 main => row.position,
    /// The library.
    dsname "Data Set Name" 44 main => row.library,
    /// The first copy in a concatenation WINS; those after it are hidden. It is unknown behind a
    /// library whose members are not known.
    verdict "Copy" 7 main => verdict(row),
    /// The job that has the concatenation.
    job "Job" 8 main => row.job,
}

fn links(copy: &MemberCopy) -> Links {
    Links {
        dsname: Some(copy.library),
        member: Some(copy.member),
        volser: copy.volser,
        job: Some(copy.job),
        ddname: Some(copy.ddname),
        region: None,
        serial: copy.position,
    }
}

fn verdict(copy: &MemberCopy) -> Cell {
    match copy.precedence {
        Precedence::Wins => "WINS".into(),
        Precedence::Hidden => Cell::Alert("hidden".into()),
        Precedence::Unknown => Cell::Unknown,
    }
}
