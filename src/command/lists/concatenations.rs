//! WHICH and DUPLICATES: which library of a concatenation supplies a member.

use super::operands::pattern_or_all;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Cell, Links, Reply, Table, columns};
use crate::engine::inspect::{self, MemberCopy, MemberSearch};
use crate::session::Session;

const MEMBER: Operand =
    Operand::positional("member", Kind::Pattern, "The member; it may hold * and %.").required();
const DDNAME: Operand = Operand::positional(
    "ddname",
    Kind::Ddname,
    "Look in this ddname only; it may hold * and %.",
);

pub const WHICH: Spec = Spec::new(
    Group::Lists,
    "WHICH",
    "Find a member in a job's libraries, and say which copy wins.",
    which,
)
.operands(&[MEMBER, DDNAME, Operand::JOB])
.example("WHICH PAY* JOB(PAYNIGHT)");

pub const DUPLICATES: Spec = Spec::new(
    Group::Lists,
    "DUPlicates",
    "List the members that a concatenation has more than once.",
    duplicates,
)
.operands(&[DDNAME, Operand::JOB])
.example("DUPLICATES JOB(PAYNIGHT)");

fn which(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let members = pattern_or_all(args, &MEMBER)?;
    let actor = args.actor(session)?;
    let ddnames = pattern_or_all(args, &DDNAME)?;
    let search = inspect::find_members(session.sysplex(), actor, &ddnames, &members);
    Ok(reply(format!("Member {members} in {}", actor.job), search))
}

fn duplicates(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let actor = args.actor(session)?;
    let ddnames = pattern_or_all(args, &DDNAME)?;
    let search = inspect::duplicate_members(session.sysplex(), actor, &ddnames);
    Ok(reply(format!("Duplicate members in {}", actor.job), search))
}

fn reply(subject: String, search: MemberSearch) -> Reply {
    let reply = Reply::from(Table::new(subject, search.copies));
    match search.unsearched_libraries {
        0 => reply,
        count => reply.message(format!(
            "Not all searched: the members of {count} of the libraries are not known"
        )),
    }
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
    /// The first copy in a concatenation WINS; those after it are hidden.
    verdict "Copy" 7 main => verdict(row),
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
    if copy.wins {
        "WINS".into()
    } else {
        Cell::Alert("hidden".into())
    }
}
