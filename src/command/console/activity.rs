//! D A, D J, D TS and D T: what is running on a system, and its clock.

use super::response::{asid, console_command, first_line};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Message, Reply};
use crate::engine::inspect::{self, ListedJob};
use crate::model::{JobKind, Sysplex, Wildcard};
use crate::session::Session;
use crate::wording::counted;

const JOBS_PER_LINE: usize = 2;
const USERS_PER_LINE: usize = 5;

const NAME: Operand = Operand::positional(
    "name",
    Kind::Job,
    "The jobs of this name, each with its address space. It may end in *.",
);
const LIST: Operand = Operand::flag("LIST|L", "List them as well as count them.");
const ALL: Operand = Operand::flag("ALL|A", "List each with its address space.");
const OPERANDS: &[Operand] = &[NAME, LIST, ALL];

pub const DISPLAY_ACTIVE: Spec = console_command(
    Group::Reports,
    "D|DISPLAY A",
    "Show the jobs and users of the system that you are logged on to, as the console does.",
    |session, args| display(session, args, |_| true),
)
.operands(OPERANDS)
.lacking(&["USERID"])
.example("D A,L");

pub const DISPLAY_JOBS: Spec = console_command(
    Group::Reports,
    "D|DISPLAY JOBS|J",
    "As D A, without the TSO users.",
    |session, args| display(session, args, |kind| kind != JobKind::Tso),
)
.operands(OPERANDS)
.lacking(&["USERID"])
.example("D J,CICS*");

pub const DISPLAY_USERS: Spec = console_command(
    Group::Reports,
    "D|DISPLAY TS",
    "As D A, with only the TSO users.",
    |session, args| display(session, args, |kind| kind == JobKind::Tso),
)
.operands(OPERANDS)
.lacking(&["USERID"])
.example("D TS,L");

pub const DISPLAY_TIME: Spec = console_command(
    Group::Reports,
    "D|DISPLAY T",
    "Show the simulated clock, as the console does.",
    time,
);

fn display(
    session: &mut Session,
    args: &Args,
    is_listed: fn(JobKind) -> bool,
) -> Result<Reply, CommandError> {
    let sysplex = session.sysplex();
    let name = args.get::<String>(&NAME)?.map(|name| Wildcard::new(&name));
    let is_here = |job: &ListedJob| {
        job.system
            .is_none_or(|system| system == session.logon.system)
    };
    let jobs = inspect::jobs(sysplex, session.logon.actor());
    let (here, mut elsewhere): (Vec<_>, Vec<_>) = jobs.into_iter().partition(is_here);
    let is_wanted = |job: &ListedJob| {
        is_listed(job.kind) && name.as_ref().is_none_or(|name| name.matches(job.name))
    };
    let wanted: Vec<ListedJob> = here.iter().copied().filter(is_wanted).collect();
    elsewhere.retain(is_wanted);

    let is_in_full = name.is_some() || args.has(&ALL);
    let id = if is_in_full { "CNZ4106I" } else { "CNZ4105I" };
    let mut lines = vec![first_line(session, id, "DISPLAY ACTIVITY")];
    lines.extend(count_lines(&here));
    if is_in_full {
        lines.extend(wanted.iter().map(|job| full_line(sysplex, job)));
    } else if args.has(&LIST) {
        lines.extend(short_lines(&wanted));
    }
    if let Some(name) = name
        && wanted.is_empty()
    {
        lines.push(format!("{name} NOT FOUND"));
    }
    let reply = Reply::new(0).print(lines);
    if elsewhere.is_empty() {
        return Ok(reply);
    }
    let others = counted(elsewhere.len(), "job");
    let note = format!("Other systems have {others} more; JOBS lists those of the whole sysplex");
    Ok(reply.message(note))
}

/// No system address space, initiator or UNIX process is simulated.
fn count_lines(jobs: &[ListedJob]) -> [String; 2] {
    let count = |kind| jobs.iter().filter(|job| job.kind == kind).count();
    let batch = count(JobKind::Batch);
    let started = count(JobKind::Started);
    let users = count(JobKind::Tso);
    [
        " JOBS     M/S    TS USERS    SYSAS    INITS   ACTIVE/MAX VTAM     OAS".to_owned(),
        format!(
            "{batch:05}    {started:05}    {users:05}      00000    00000    {users:05}/{users:05}       00000"
        ),
    ]
}

/// A job's name, its step's if that is known, whether it is swapped in, and its type.
fn job_field(job: &ListedJob) -> String {
    let name = job.name;
    match job.kind {
        JobKind::Started => format!(" {name:9}{name:18}NSW  S "),
        JobKind::Batch => format!(" {name:27}IN   J "),
        JobKind::Tso => format!(" {name:9}OWT "),
    }
}

fn full_line(sysplex: &Sysplex, job: &ListedJob) -> String {
    format!("{}  A={}", job_field(job), asid(sysplex, job.name))
}

fn short_lines(jobs: &[ListedJob]) -> Vec<String> {
    let (users, others): (Vec<&ListedJob>, Vec<&ListedJob>) =
        jobs.iter().partition(|job| job.kind == JobKind::Tso);
    let mut lines = Vec::new();
    lines.extend(others.chunks(JOBS_PER_LINE).map(short_line));
    lines.extend(users.chunks(USERS_PER_LINE).map(short_line));
    lines
}

fn short_line(jobs: &[&ListedJob]) -> String {
    let line: String = jobs.iter().map(|job| job_field(job)).collect();
    line.trim_end().to_owned()
}

/// The sysplex has no time zone.
fn time(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let site = &session.sysplex().site;
    let now = format!("TIME={} DATE={}", site.time.dotted(), site.today().dotted());
    let message = format!("IEE136I LOCAL: {now}  UTC: {now}");
    Ok(Reply::new(0).message(Message::system(message)))
}
