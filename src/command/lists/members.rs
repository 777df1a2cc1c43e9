//! MEMBERS: the directory of a library.

use std::borrow::Cow;

use super::operands::{NAME, ON_VOLUME, library_query, pattern};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Row, Source, Table, blank, columns};
use crate::engine::inspect::{self, InspectError, Readable};
use crate::model::{Member, Selection, Statistics, Wildcard};
use crate::session::Session;

const PATTERN: Operand = Operand::positional(
    "pattern",
    Kind::Pattern,
    "Only the members that match; it may hold * and %.",
);

pub const MEMBERS: Spec = Spec::new(
    Group::Lists,
    "MEMBERS",
    "List the members of a library.",
    members,
)
.operands(&[NAME, PATTERN, ON_VOLUME, WHERE, SORT, LIMIT])
.example("MEMBERS 'SYS1.PARMLIB'");

fn members(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let (query, pattern_in_name) = library_query(session, args)?;
    let member_in_name = query
        .name
        .member
        .map(|member| Wildcard::new(member.as_str()));
    let wanted = match (pattern_in_name.or(member_in_name), pattern(args, &PATTERN)?) {
        (None, wanted) | (wanted, None) => wanted,
        (Some(member), Some(_)) => {
            let reason = format!("the name already picks member {member}; give one or the other");
            return Err(CommandError::invalid(&PATTERN, reason));
        }
    };
    let library = inspect::readable(session.sysplex(), session.logon.actor(), query)?;
    Ok(member_list(library, wanted.as_ref())?)
}

/// The reply that lists a library's members, or those of them that match.
pub fn member_list(library: Readable, pattern: Option<&Wildcard>) -> Result<Reply, InspectError> {
    let links = Links {
        volser: library.volume,
        ..Links::dataset(library.name)
    };
    let list = MemberList {
        members: library.members(pattern)?,
        library: links,
    };
    let table = Table::from_source(MemberRow::KIND, library.name.as_str(), list);
    let reply = Reply::of_list(table, || match pattern {
        Some(pattern) => Notice::new(
            "No members match",
            format!("'{}' has none like {pattern}", library.name),
        ),
        None => Notice::new(
            "No members in data set",
            format!("'{}' is empty", library.name),
        ),
    });
    Ok(reply.about(links))
}

struct MemberList {
    members: Selection<Member>,
    library: Links,
}

impl MemberList {
    fn row(&self, index: usize) -> Option<MemberRow<'_>> {
        Some(MemberRow {
            member: self.members.get(index)?,
            library: &self.library,
        })
    }
}

impl Source for MemberList {
    fn len(&self) -> usize {
        self.members.len()
    }

    fn cell(&self, index: usize, column: usize) -> Cell {
        self.row(index).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, index: usize) -> Links {
        self.row(index).map(|row| row.links()).unwrap_or_default()
    }

    fn label(&self, index: usize) -> Cow<'_, str> {
        let member = self.members.get(index);
        member.map_or("", |member| member.name.as_str()).into()
    }

    fn is_in_name_order(&self) -> bool {
        true
    }
}

pub struct MemberRow<'a> {
    member: &'a Member,
    library: &'a Links,
}

impl MemberRow<'_> {
    /// All empty for a member without ISPF statistics, so that its columns are blank.
    fn statistics(&self) -> Statistics {
        self.member.statistics.unwrap_or_default()
    }
}

columns! {
    "members" for MemberRow<'_> as row,
    label: row.member.name.as_str(),
    links: Links { member: Some(row.member.name), ..*row.library };
    /// The member name.
    name "Name" 8 main => row.member.name,
    /// The member for which this name is an alias.
    alias_of "Alias-of" 8 main => blank(row.member.alias_of),
    /// The number of lines.
    size "Size" -7 main [Count] => blank(inspect::line_count(row.member)),
    /// The day it was made. This and the columns after it are blank without ISPF statistics.
    created "Created" 10 main [Date] => blank(row.statistics().created),
    /// The day it was last changed.
    changed "Changed" 10 main [Date] => blank(row.statistics().changed),
    /// The time of that change.
    time "Time" 8 main => blank(row.statistics().time),
    /// Who made that change.
    user "ID" 8 main => blank(row.statistics().user),
    /// The number of lines that it began with.
    initial "Init" -6 => blank(row.statistics().initial_lines),
    /// The lines added or changed since.
    modified "Mod" -6 => blank(row.statistics().modified_lines),
    /// The version number.
    version "VV" -2 => blank(row.statistics().version),
    /// The modification level within that version.
    level "MM" -2 => blank(row.statistics().level),
}
