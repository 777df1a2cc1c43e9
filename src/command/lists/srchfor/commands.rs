//! The two commands, and their use on the rows of another list.

use foldhash::HashSet;

use super::hits::{member_notices, members_reply, records_reply};
use super::places::{NAMES, Place, target_of, targets_in};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::lists::operands::pattern_or_all;
use crate::command::refine::{self, LIMIT, SORT, WHERE};
use crate::command::reply::{Links, Reply, Table};
use crate::engine::inspect::{self, SearchTarget};
use crate::model::Wildcard;
use crate::session::Session;

const TEXT: Operand = Operand::positional(
    "text",
    Kind::Text,
    "What to look for, in any case. It needs quotes if it has blanks.",
)
.required();

const PATTERN: Operand =
    Operand::positional("member", Kind::Pattern, "The member; it may hold * and %.").required();

pub const SRCHFOR: Spec = Spec::new(
    Group::Lists,
    "SRCHfor",
    "Find a text in the records of data sets and libraries.",
    |session, args| search_places(session, args, find_text),
)
.operands(&[TEXT, NAMES, WHERE, SORT, LIMIT])
.example("SRCHFOR PAYCALC 'PAY'");

pub const MEMBER: Spec = Spec::new(
    Group::Lists,
    "MEMBER",
    "Find the libraries that hold a member.",
    |session, args| search_places(session, args, find_member),
)
.operands(&[PATTERN, NAMES, WHERE, SORT, LIMIT])
.example("MEMBER PAYCALC");

type Search = fn(&Session, &Args, &[SearchTarget]) -> Result<Reply, CommandError>;

fn search_places(session: &Session, args: &Args, search: Search) -> Result<Reply, CommandError> {
    let places = Place::all(session, args)?;
    search(session, args, &targets_in(session.sysplex(), &places))
}

fn find_text(
    session: &Session,
    args: &Args,
    targets: &[SearchTarget],
) -> Result<Reply, CommandError> {
    let text: String = args.require(&TEXT)?;
    if text.is_empty() {
        return Err(CommandError::missing(&TEXT));
    }
    let actor = session.logon.actor();
    let result = inspect::search_records(session.sysplex(), actor, targets, &text, args.progress);
    Ok(records_reply(&text, result))
}

fn find_member(
    session: &Session,
    args: &Args,
    targets: &[SearchTarget],
) -> Result<Reply, CommandError> {
    let pattern = pattern_or_all(args, &PATTERN)?;
    let actor = session.logon.actor();
    let result =
        inspect::search_members(session.sysplex(), actor, targets, &pattern, args.progress);
    Ok(members_reply(&pattern, result))
}

/// Whether a command is a search that names no data sets, and so may go over those of a list.
pub fn can_search_rows(spec: &Spec, has_operand: impl Fn(&Operand) -> bool) -> bool {
    (*spec == SRCHFOR || *spec == MEMBER) && !has_operand(&NAMES)
}

/// Runs such a search on the data sets and members for which some rows stand.
pub fn search_rows(
    session: &Session,
    spec: &Spec,
    args: &Args,
    rows: Vec<Links>,
) -> Result<Reply, CommandError> {
    let mut seen = HashSet::default();
    let mut places = Vec::new();
    for row in rows {
        if seen.insert((row.dsname, row.volser, row.member)) {
            places.push((row, row.member.map(|member| Wildcard::new(member.as_str()))));
        }
    }
    let targets: Vec<SearchTarget> = places
        .iter()
        .filter_map(|(row, member)| target_of(session.sysplex(), row, member.as_ref()))
        .collect();
    let search: Search = if *spec == MEMBER {
        find_member
    } else {
        find_text
    };
    refine::apply(spec, args, search(session, args, &targets)?)
}

/// The reply for those rows of a data set list that are libraries with such a member.
pub fn libraries_with_member(
    session: &Session,
    args: &Args,
    table: Table,
    pattern: &Wildcard,
) -> Reply {
    let sysplex = session.sysplex();
    let rows = (0..table.len()).map(|row| table.links(row));
    let targets: Vec<SearchTarget> = rows
        .filter_map(|row| target_of(sysplex, &row, None))
        .collect();
    let result = inspect::search_libraries(
        sysplex,
        session.logon.actor(),
        &targets,
        pattern,
        args.progress,
    );
    let holders: HashSet<_> = result
        .hits
        .iter()
        .map(|hit| (Some(hit.library), hit.volume))
        .collect();
    let is_holder = |&row: &u32| {
        let links = table.links(row as usize);
        holders.contains(&(links.dsname, links.volser))
    };
    let rows = (0..table.len() as u32).filter(is_holder).collect();
    let mut libraries = table.select(rows);
    libraries.subject += &format!(" with member {pattern}");
    Reply::from(libraries).notices(member_notices(pattern, &result))
}
