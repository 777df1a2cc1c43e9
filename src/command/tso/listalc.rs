//! LISTALC: a job's allocations, in TSO's columns.

use super::history::{self, HISTORY_HEADING};
use super::members::member_lines;
use crate::command::language::{Args, CommandError, Dialect, Group, Operand, Spec, abbreviates};
use crate::command::reply::{Links, Message, Reply};
use crate::engine::{Actor, lista, lookup};
use crate::model::{Allocation, Dd, Keyword, Sysplex, Target};
use crate::session::Session;

const STATUS: Operand = Operand::flag("STatus", "Add each ddname and disposition.");
const HISTORY: Operand = Operand::flag(
    "History",
    "Add each data set's organization, dates and protection.",
);
const MEMBERS: Operand = Operand::flag("Members", "Add each library's members.");
const SYSNAMES: Operand = Operand::flag(
    "SYsnames",
    "Also list the names that the system has made up, for temporary data sets and SYSOUT.",
);

pub const LISTALC: Spec = Spec::new(
    Group::Reports,
    "LISTALc",
    "List a job's allocations as TSO does. LISTA STATUS is short for LISTALC STATUS.",
    listalc,
)
.operands(&[STATUS, HISTORY, MEMBERS, SYSNAMES, Operand::JOB])
.dialect(Dialect::System)
.example("LISTALC STATUS");

pub fn is_status_keyword(word: &str) -> bool {
    abbreviates(STATUS.word, word)
}

pub fn is_listalc_keyword(word: &str) -> bool {
    let keywords = [STATUS, HISTORY, MEMBERS, SYSNAMES];
    keywords
        .iter()
        .any(|keyword| abbreviates(keyword.word, word))
}

#[derive(Clone, Copy, Default)]
struct Wanted {
    status: bool,
    history: bool,
    members: bool,
    generated_names: bool,
}

fn listalc(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let wanted = Wanted {
        status: args.has(&STATUS),
        history: args.has(&HISTORY),
        members: args.has(&MEMBERS),
        generated_names: args.has(&SYSNAMES),
    };
    Ok(report(session.sysplex(), args.actor(session)?, wanted))
}

pub fn listalc_status(sysplex: &Sysplex, actor: Actor) -> Reply {
    let wanted = Wanted {
        status: true,
        ..Wanted::default()
    };
    report(sysplex, actor, wanted)
}

fn report(sysplex: &Sysplex, actor: Actor, wanted: Wanted) -> Reply {
    let job = actor.job_in(sysplex);
    let reply = Reply::new(0).about(Links {
        job: Some(job.name),
        ..Links::default()
    });
    let mut lines = Vec::new();
    for dd in sysplex.dds(&job) {
        for position in 0..dd.allocations.len() {
            lines.extend(allocation_lines(sysplex, actor, &dd, position, wanted));
        }
    }
    if lines.is_empty() {
        return reply.message(Message::system("IKJ58302I NO DATA SETS ALLOCATED"));
    }
    let mut heading = String::new();
    if wanted.history {
        heading += &format!("--DSORG-{HISTORY_HEADING}");
    }
    if wanted.status {
        heading += "--DDNAME---DISP--";
    }
    if !heading.is_empty() {
        lines.insert(0, heading);
    }
    reply.print(lines)
}

fn allocation_lines(
    sysplex: &Sysplex,
    actor: Actor,
    dd: &Dd,
    position: usize,
    wanted: Wanted,
) -> Vec<String> {
    let allocation = &dd.allocations[position];
    // The rest of a concatenation has no ddname.
    let ddname = if position == 0 && wanted.status {
        dd.ddname.as_str()
    } else {
        ""
    };
    let name = match &allocation.target {
        Target::Dummy | Target::Terminal => {
            let line = format!("{:10}{ddname:8}", allocation.target.name());
            if ddname.is_empty() {
                return vec![line.trim_end().to_owned()];
            }
            return vec![line];
        }
        Target::Temporary { .. } | Target::Spool(_) if !wanted.generated_names => {
            return Vec::new();
        }
        Target::Dataset {
            name,
            member: Some(member),
            ..
        } => format!("{name}({member})"),
        other => other.name().to_owned(),
    };
    let sysres = actor.sysres(sysplex);
    let dataset = lookup::allocated_dataset(sysplex, &allocation.target, sysres);
    let mut details = String::new();
    if wanted.history {
        let dsorg = lista::dsorg(sysplex, allocation, sysres);
        let organization = history::organization(dsorg);
        let dates = match (allocation.dsname(), dataset) {
            (Some(dsname), Some(dataset)) => history::columns(sysplex, dsname, dataset),
            _ => String::new(),
        };
        details += &format!("  {organization:7}{dates:28}");
    }
    if wanted.status {
        details += &format!("  {ddname:8} {}", dispositions(allocation));
    }
    let mut lines = vec![name];
    if !details.is_empty() {
        lines.push(details);
    }
    if wanted.members
        && let Some(dsname) = allocation.dsname()
        && let Some(library) = dataset
    {
        lines.extend(member_lines(sysplex, actor, dsname, library));
    }
    lines
}

/// The conditional disposition follows a comma, if it is another than the normal one.
fn dispositions(allocation: &Allocation) -> String {
    if matches!(allocation.target, Target::Path(_)) {
        return "KEEP,KEEP".to_owned();
    }
    let normal = allocation.normal.map_or("", Keyword::word);
    match allocation.conditional {
        Some(conditional) if allocation.normal != Some(conditional) => {
            format!("{normal},{conditional}")
        }
        _ => normal.to_owned(),
    }
}
