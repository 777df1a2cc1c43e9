//! MEMBERS and BROWSE: what is inside a data set.

use std::borrow::Cow;
use std::sync::Arc;

use super::{NAME, ON_VOLUME, located, present, refuse};
use crate::command::reply::Source;
use crate::command::{
    Args, Cell, CommandError, Group, Kind, Links, Operand, Reply, Row, Spec, Table, blank, columns,
};
use crate::ebcdic;
use crate::engine::security;
use crate::model::{
    Access, Contents, Dataset, Dsname, Member, Records, Selection, SharedMap, Statistics, Volser,
    Wildcard,
};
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
.operands(&[NAME, PATTERN, ON_VOLUME])
.example("MEMBERS 'SYS1.PARMLIB'");

pub const BROWSE: Spec = Spec::new(
    Group::Lists,
    "BROwse",
    "Show the records of a data set or member, or the members of a library.",
    browse,
)
.operands(&[NAME, ON_VOLUME])
.example("BROWSE 'SYS1.PARMLIB(IEASYS00)'");

/// The data set that the operands name, if the user may read it.
fn readable<'a>(
    session: &'a Session,
    args: &Args,
) -> Result<(Links, Dsname, &'a Dataset), CommandError> {
    let (entry, volser) = located(session, args)?;
    let (name, dataset) = (entry.name, present(session, entry, volser)?);
    if security::access(session.sysplex(), &session.user(), &name) < Access::Read {
        return Err(refuse(format!(
            "Authorization failed: {} has no READ access to '{name}'",
            session.logon.user
        )));
    }
    Ok((
        Links {
            dsname: Some(name),
            volser,
            ..Links::default()
        },
        name,
        dataset,
    ))
}

fn directory(name: Dsname, dataset: &Dataset) -> Result<&SharedMap<Member>, CommandError> {
    dataset
        .contents
        .members()
        .ok_or_else(|| match dataset.attributes.dsorg {
            Some(dsorg) if !dataset.attributes.is_library() => refuse(format!(
                "Not a library: '{name}' is {dsorg}, and has no members"
            )),
            _ => refuse(format!(
                "Members not known: the source of '{name}' does not give its directory"
            )),
        })
}

fn members(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let (library, name, dataset) = readable(session, args)?;
    let pattern = args
        .value(&PATTERN)?
        .map(|value| Wildcard::new(&value.text));
    let keep = |member: &Member| {
        pattern
            .as_ref()
            .is_none_or(|pattern| pattern.matches(member.name))
    };
    let members = directory(name, dataset)?.select(|_| false, |_| false, keep);
    Ok(Reply::from(Table::from_source(
        MemberRow::KIND,
        name.as_str(),
        MemberList { members, library },
    ))
    .about(library))
}

fn browse(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let (links, name, dataset) = readable(session, args)?;
    let member = args.tso_name(&NAME, session)?.member;
    let (subject, records) = match (member, &dataset.contents) {
        (Some(member), _) => {
            let directory = directory(name, dataset)?;
            let found = directory.get(&member).ok_or_else(|| {
                refuse(format!("Member not found: '{name}' has no member {member}"))
            })?;
            let real = found
                .alias_of
                .and_then(|real| directory.get(&real))
                .filter(|_| found.records.is_none())
                .unwrap_or(found);
            (format!("{name}({member})"), real.records.as_ref())
        }
        (None, Contents::Records(records)) => (name.to_string(), Some(records)),
        (None, _) if dataset.attributes.is_library() => return members(session, args),
        (None, _) => (name.to_string(), None),
    };
    let records = records.ok_or_else(|| {
        refuse(format!(
            "No records to show: only the attributes of '{subject}' are known, not its text"
        ))
    })?;
    let fixed = dataset.attributes.lrecl.filter(|_| {
        dataset
            .attributes
            .recfm
            .is_some_and(|recfm| recfm.is_fixed())
    });
    Ok(Reply::from(Table::records(
        subject,
        records,
        fixed.map_or(0, |length| length.min(32_760) as usize),
    ))
    .about(Links { member, ..links }))
}

impl Table {
    /// Records to browse. Text is padded with blanks to `length`.
    pub fn records(subject: String, records: &Arc<Records>, length: usize) -> Self {
        let row = |(index, text): (usize, String)| RecordRow {
            number: index + 1,
            text,
            length,
        };
        Self::new(
            subject,
            records.lines().into_iter().enumerate().map(row).collect(),
        )
    }
}

struct MemberList {
    members: Selection<Member>,
    library: Links,
}

impl MemberList {
    fn row(&self, row: usize) -> Option<MemberRow<'_>> {
        Some(MemberRow {
            member: self.members.get(row)?,
            library: self.library.dsname,
            volser: self.library.volser,
        })
    }
}

impl Source for MemberList {
    fn len(&self) -> usize {
        self.members.len()
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        self.row(row).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, row: usize) -> Links {
        self.row(row).map(|row| row.links()).unwrap_or_default()
    }

    fn label(&self, row: usize) -> Cow<'_, str> {
        self.members
            .get(row)
            .map_or("", |member| member.name.as_str())
            .into()
    }

    fn is_in_name_order(&self) -> bool {
        true
    }
}

pub struct MemberRow<'a> {
    member: &'a Member,
    library: Option<Dsname>,
    volser: Option<Volser>,
}

impl MemberRow<'_> {
    /// Blank for a member without statistics, as in ISPF.
    fn statistic<T: Into<Cell>>(&self, read: impl FnOnce(Statistics) -> Option<T>) -> Cell {
        blank(self.member.statistics.and_then(read))
    }
}

columns! {
    "members" for MemberRow<'_> as row, label: row.member.name.as_str(),
    links: Links { dsname: row.library, member: Some(row.member.name), volser: row.volser, ..Links::default() };
    /// The member name.
    name "Name" 8 main => row.member.name,
    /// The member for which this name is an alias.
    alias_of "Alias-of" 8 main => blank(row.member.alias_of),
    /// The number of lines.
    size "Size" -7 main => match row.member.statistics.and_then(|statistics| statistics.lines) {
        Some(lines) => lines.into(),
        None => blank(row.member.records.as_deref().map(Records::count)),
    },
    /// The day it was made. This and the columns after it are blank without ISPF statistics.
    created "Created" 10 main => row.statistic(|statistics| statistics.created),
    /// The day it was last changed.
    changed "Changed" 10 main => row.statistic(|statistics| statistics.changed),
    /// The time of that change.
    time "Time" 8 main => row.statistic(|statistics| statistics.time),
    /// Who made that change.
    user "ID" 8 main => row.statistic(|statistics| statistics.user),
    /// The number of lines that it began with.
    initial "Init" -6 => row.statistic(|statistics| statistics.initial_lines),
    /// The lines added or changed since.
    modified "Mod" -6 => row.statistic(|statistics| statistics.modified_lines),
    /// The version number.
    version "VV" -2 => row.statistic(|statistics| statistics.version),
    /// The modification level within that version.
    level "MM" -2 => row.statistic(|statistics| statistics.level),
}

pub struct RecordRow {
    number: usize,
    text: String,
    length: usize,
}

columns! {
    "records" for RecordRow as row, label: row.text.as_str(), links: Links { serial: row.number as u32, ..Links::default() };
    /// The record's number, from 1.
    line "Line" -6 main => row.number,
    /// The record as text.
    text "Text" 80 main => row.text.as_str(),
    /// The record's bytes in EBCDIC, as hex.
    hex "Hex" 160 => hex::encode_upper(ebcdic::encode_padded(&row.text, row.length.max(row.text.chars().count()))),
}
