//! WHICH and DUPLICATES: which library of a concatenation supplies a member.

use std::collections::BTreeMap;

use super::allocations::given_volume;
use crate::command::{
    Args, Cell, CommandError, Group, Kind, Links, Operand, Reply, Spec, Table, columns,
};
use crate::model::{Ddname, Dsname, JobName, MemberName, Volser, Wildcard};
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

pub struct Occurrence {
    member: MemberName,
    job: JobName,
    ddname: Ddname,
    position: usize,
    library: Dsname,
    volser: Option<Volser>,
    wins: bool,
}

fn which(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let pattern = Wildcard::new(&args.require::<String>(&MEMBER)?);
    occurrences(session, args, &format!("Member {pattern}"), &pattern, 1)
}

fn duplicates(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    occurrences(session, args, "Duplicate members", &Wildcard::new("*"), 2)
}

/// The members that match and that some concatenation has at least `copies` times.
fn occurrences(
    session: &Session,
    args: &Args,
    what: &str,
    pattern: &Wildcard,
    copies: usize,
) -> Result<Reply, CommandError> {
    let (job, catalog) = (args.job(session)?, &session.shared.sysplex.catalog);
    let ddnames = Wildcard::new(args.value(&DDNAME)?.map_or("*", |value| &value.text));
    let (mut rows, mut unread) = (Vec::new(), 0);
    for dd in job
        .dds
        .iter()
        .filter(|dd| ddnames.matches(dd.ddname) && dd.allocations.len() >= copies)
    {
        let mut found: BTreeMap<MemberName, Vec<Occurrence>> = BTreeMap::new();
        for (allocation, position) in dd.allocations.iter().zip(1..) {
            let Some(&library) = allocation.dsname() else {
                continue;
            };
            let volser = given_volume(allocation);
            let entry = catalog.resolve(&library).or(catalog.get(&library));
            let dataset = entry.and_then(|entry| entry.dataset(volser, session.sysres()));
            let members = dataset.and_then(|dataset| dataset.contents.members());
            unread += usize::from(
                members.is_none() && dataset.is_some_and(|dataset| dataset.attributes.is_library()),
            );
            for member in members
                .iter()
                .flat_map(|members| members.iter())
                .filter(|member| pattern.matches(member.name))
            {
                let earlier = found.entry(member.name).or_default();
                let wins = earlier.is_empty();
                earlier.push(Occurrence {
                    member: member.name,
                    job: job.name,
                    ddname: dd.ddname,
                    position,
                    library,
                    volser,
                    wins,
                });
            }
        }
        rows.extend(
            found
                .into_values()
                .filter(|found| found.len() >= copies)
                .flatten(),
        );
    }
    let reply = Reply::from(Table::new(format!("{what} in {}", job.name), rows));
    Ok(if unread > 0 {
        reply.message(format!(
            "Not all searched: the members of {unread} of the libraries are not known"
        ))
    } else {
        reply
    })
}

columns! {
    "occurrences" for Occurrence as row, label: format!("{} {}", row.member, row.library),
    links: Links {
        dsname: Some(row.library),
        member: Some(row.member),
        volser: row.volser,
        job: Some(row.job),
        ddname: Some(row.ddname),
        region: None,
        serial: row.position as u32,
    };
    /// The member.
    name "Member" 8 main => row.member,
    /// The concatenation.
    ddname "DDname" 8 main => row.ddname,
    /// The library's place in it.
    position "#" -3 main => row.position,
    /// The library.
    dsname "Data Set Name" 44 main => row.library,
    /// The first copy in a concatenation WINS; those after it are hidden.
    verdict "Copy" 7 main => Cell::alert_if(!row.wins, if row.wins { "WINS" } else { "hidden" }),
}
