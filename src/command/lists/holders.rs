//! HOLDERS: who has a data set allocated.

use super::allocations::{first_volume, links, target_name};
use super::notes;
use super::operands::{ON_VOLUME, WHOLE_NAME, dataset_query};
use crate::command::language::{Args, CommandError, Group, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Notice, Reply, Table, columns};
use crate::engine::inspect::{self, Holder, Holders};
use crate::model::{Allocation, Volser};
use crate::session::Session;
use crate::wording::counted;

const VOLUME: Operand = Operand {
    help: "Only those that hold it on this volume; for VSAM, any volume of its components.",
    ..ON_VOLUME
};

pub const HOLDERS: Spec = Spec::new(
    Group::Lists,
    "HOLDers|ENQ",
    "List the jobs that hold a data set, its VSAM sphere or its generations, under any name.",
    holders,
)
.operands(&[WHOLE_NAME, VOLUME, WHERE, SORT, LIMIT])
.example("HOLDERS 'SYS1.PARMLIB'");

fn holders(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let query = dataset_query(session, args)?;
    let answer = inspect::holders(session.sysplex(), session.logon.actor(), query)?;
    let if_empty = nobody_holds(&answer, query.volume);
    let elsewhere = held_elsewhere(&answer);
    let subject = format!("of {}{}", answer.name, on_volume(query.volume));
    let table = Table::new(subject, answer.holders);
    Ok(Reply::of_list(table, || if_empty)
        .optional_notice(answer.broken_link.map(notes::broken_link))
        .optional_notice(notes::ignored_member(query.name))
        .optional_notice(elsewhere))
}

fn held_elsewhere(answer: &Holders) -> Option<Notice> {
    if answer.on_other_volumes == 0 {
        return None;
    }
    let name = answer.name;
    let others = counted(answer.on_other_volumes, "allocation");
    Some(Notice::new(
        "Name held elsewhere",
        format!("'{name}' has {others} on other volumes, and an enqueue is on the name"),
    ))
}

fn nobody_holds(answer: &Holders, volume: Option<Volser>) -> Notice {
    let name = answer.name;
    if answer.exists {
        Notice::new(
            "No holders",
            format!("no job has '{name}' allocated{}", on_volume(volume)),
        )
    } else if let Some(unknown) = &answer.unknown {
        notes::unknown(unknown)
    } else {
        Notice::new(
            "No such data set",
            format!("'{name}' is not in the catalog or on any volume"),
        )
    }
}

fn on_volume(volume: Option<Volser>) -> String {
    match volume {
        Some(volser) => format!(" on {volser}"),
        None => String::new(),
    }
}

columns! {
    "holders" for Holder as row,
    label: row.listed.job.as_str(),
    links: links(&row.listed);
    /// The job.
    name "Job" 8 main => row.listed.job,
    /// The system that it runs on.
    system "System" 8 main => row.system,
    /// The ddname, or CICS file, under which it holds the data set.
    ddname "DDname" 8 main => row.listed.ddname,
    /// The status of the allocation.
    status "Status" 6 main => row.listed.allocation.status,
    /// An exclusive hold keeps every other job out.
    hold "Hold" 10 main => scope(&row.listed.allocation),
    /// Whether a program has it open.
    open "Open" 4 main => row.listed.open,
    /// The name that it holds, which may be another of the same sphere, a generation or an alias.
    dsname "Data Set Name" 44 main => target_name(&row.listed.allocation.target),
    /// The volume on which it holds that.
    volume "Volume" 6 main => first_volume(&row.listed),
}

fn scope(allocation: &Allocation) -> Cell {
    if allocation.status.is_none() {
        Cell::Unknown
    } else if allocation.is_exclusive() {
        Cell::Alert("EXCLUSIVE".into())
    } else {
        "SHARED".into()
    }
}
