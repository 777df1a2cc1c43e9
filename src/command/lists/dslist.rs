//! DSLIST: the data set list of option 3.4.

use std::borrow::Cow;

use super::notes::first_few;
use super::operands::pattern;
use super::srchfor::libraries_with_member;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Row, Source, Table};
use crate::engine::inspect::{
    DatasetList, DatasetListQuery, ListedDataset, Omissions, VolumeChoice,
};
use crate::model::{Geometry, Level};
use crate::session::Session;
use crate::wording::counted;

pub const LEVEL: Operand = Operand::positional(
    "level",
    Kind::FullName,
    "The leading qualifiers: % is one character, * a run within a qualifier, ** any number of \
     qualifiers. All names by default.",
);
pub const VOLUME: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "List from this volume's VTOC, uncataloged data sets included. It may hold * and %.",
)
.locates();
const EXACT: Operand = Operand::flag(
    "EXACT",
    "Leave out names that have more qualifiers than the level, if one is given. A cluster still \
     brings its components.",
);

const MEMBER: Operand = Operand::keyword(
    "MEMber",
    Kind::Pattern,
    "Only the libraries that hold such a member; it may hold * and %.",
);

pub const DSLIST: Spec = Spec::new(
    Group::Lists,
    "DSList",
    "List data sets by level or by volume.",
    dslist,
)
.operands(&[LEVEL, VOLUME, EXACT, MEMBER, WHERE, SORT, LIMIT])
.example("DSLIST PAY");

fn dslist(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let query = read_query(args)?;
    let list = DatasetList::new(session.sysplex(), session.logon.actor(), &query)?;
    let notices = notices(&query, &list);
    let table = Table::from_source(ListedDataset::KIND, subject(&query), list);
    let reply = match pattern(args, &MEMBER)? {
        Some(members) if table.len() > 0 => libraries_with_member(session, args, table, &members),
        _ => Reply::from(table),
    };
    Ok(reply.notices(notices))
}

/// What [`LEVEL`] and [`VOLUME`] ask for.
pub fn read_query(args: &Args) -> Result<DatasetListQuery, CommandError> {
    Ok(DatasetListQuery {
        level: args.get::<Level>(&LEVEL)?,
        exact: args.has(&EXACT),
        volumes: volume_choice(args)?,
    })
}

/// Why a list is empty, or may lack something.
pub fn notices(query: &DatasetListQuery, list: &DatasetList) -> Vec<Notice> {
    let omissions = &list.omissions;
    let first = if list.row_count() == 0 {
        Some(nothing_found(query, omissions))
    } else if query.volumes.is_some() {
        incomplete_vtoc(omissions)
    } else {
        None
    };
    first.into_iter().chain(unread_volumes(omissions)).collect()
}

/// For a list by volume, a warning if the sources may not give the whole of a VTOC.
fn incomplete_vtoc(omissions: &Omissions) -> Option<Notice> {
    let unknown = omissions.unknown.as_ref()?;
    Some(Notice::new("There may be more", unknown.to_string()))
}

fn unread_volumes(omissions: &Omissions) -> Option<Notice> {
    if omissions.unreadable_volumes.is_empty() {
        return None;
    }
    let volumes = first_few(omissions.unreadable_volumes.iter());
    Some(Notice::new(
        "Not all volumes read",
        format!("{volumes} not online"),
    ))
}

fn nothing_found(query: &DatasetListQuery, omissions: &Omissions) -> Notice {
    let no_match = match &query.level {
        Some(level) if query.exact => format!("nothing that matches exactly {level}"),
        Some(level) => format!("nothing that matches {level}"),
        None => "nothing".to_owned(),
    };
    let detail = if omissions.uncataloged > 0 {
        let uncataloged = counted(omissions.uncataloged, "uncataloged name");
        format!("the catalog has {no_match}; VOLUME(*) finds {uncataloged}")
    } else if let Some(unknown) = &omissions.unknown {
        format!("the sources have {no_match}, but {unknown}")
    } else if let Some(volumes) = &query.volumes {
        if omissions.no_such_volume {
            format!("no volume is known that matches {volumes}")
        } else {
            format!("volume {volumes} has {no_match}")
        }
    } else if query.level.is_some() {
        format!("a level matches whole qualifiers, unless it ends in *; the catalog has {no_match}")
    } else {
        "the catalog is empty".to_owned()
    };
    Notice::new("No data set names found", detail)
}

fn volume_choice(args: &Args) -> Result<Option<VolumeChoice>, CommandError> {
    let choice = match pattern(args, &VOLUME)? {
        None => return Ok(None),
        Some(pattern) if pattern.is_generic() => VolumeChoice::Matching(pattern),
        // Read again as a volume serial, which refuses one that is not valid.
        Some(_) => VolumeChoice::One(args.require(&VOLUME)?),
    };
    Ok(Some(choice))
}

pub fn subject(query: &DatasetListQuery) -> String {
    let mut parts = Vec::new();
    if let Some(level) = &query.level {
        parts.push(format!("Matching {level}"));
    }
    if let Some(volumes) = &query.volumes {
        parts.push(format!("on volume {volumes}"));
    }
    if parts.is_empty() {
        return "in the catalog".to_owned();
    }
    parts.join(" ")
}

impl Source for DatasetList {
    fn len(&self) -> usize {
        self.row_count()
    }

    fn cell(&self, index: usize, column: usize) -> Cell {
        self.row(index).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, index: usize) -> Links {
        self.row(index).map(|row| row.links()).unwrap_or_default()
    }

    fn label(&self, index: usize) -> Cow<'_, str> {
        let name = self.row(index).map_or("", |row| row.entry.name.as_str());
        name.into()
    }

    fn geometry(&self, index: usize) -> Geometry {
        self.row(index)
            .map_or(Geometry::D3390, |row| row.geometry())
    }

    fn is_in_name_order(&self) -> bool {
        self.has_unique_names()
    }
}
