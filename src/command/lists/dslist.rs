//! DSLIST: the data set list of option 3.4.

use std::borrow::Cow;

use super::operands::pattern;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Cell, Links, Reply, Row, Source, Table};
use crate::engine::inspect::{DatasetList, DatasetListQuery, ListedDataset, VolumeChoice};
use crate::model::Level;
use crate::session::Session;
use crate::wording::sentence;

const LEVEL: Operand = Operand::positional(
    "level",
    Kind::FullName,
    "The leading qualifiers: % is one character, * a run within a qualifier, ** any number of \
     qualifiers. All names by default.",
);
const VOLUME: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "List from this volume's VTOC, uncataloged data sets included. It may hold * and %.",
)
.locates();
const EXACT: Operand = Operand::flag(
    "EXACT",
    "Leave out names that have more qualifiers than the level.",
);

pub const DSLIST: Spec = Spec::new(
    Group::Lists,
    "DSList",
    "List data sets by level or by volume.",
    dslist,
)
.operands(&[LEVEL, VOLUME, EXACT])
.example("DSLIST PAY");

fn dslist(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let query = DatasetListQuery {
        level: args.get::<Level>(&LEVEL)?,
        exact: args.has(&EXACT),
        volumes: volume_choice(args)?,
    };
    let list = DatasetList::new(session.sysplex(), session.logon.actor(), &query)?;
    let is_empty = list.row_count() == 0;
    let table = Table::from_source(ListedDataset::KIND, subject(&query), list);
    let mut reply = Reply::from(table);
    if is_empty && let Err(unknown) = query.check_known(session.sysplex()) {
        reply = reply.message(sentence(&unknown));
    }
    Ok(reply)
}

fn volume_choice(args: &Args) -> Result<Option<VolumeChoice>, CommandError> {
    let choice = match pattern(args, &VOLUME)? {
        None => return Ok(None),
        Some(pattern) if pattern.is_generic() => VolumeChoice::Matching(pattern),
        Some(_) => VolumeChoice::One(args.require(&VOLUME)?),
    };
    Ok(Some(choice))
}

fn subject(query: &DatasetListQuery) -> String {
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

    fn cell(&self, row: usize, column: usize) -> Cell {
        self.row(row).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, row: usize) -> Links {
        self.row(row).map(|row| row.links()).unwrap_or_default()
    }

    fn label(&self, row: usize) -> Cow<'_, str> {
        let name = self.row(row).map_or("", |row| row.entry.name.as_str());
        name.into()
    }

    fn is_in_name_order(&self) -> bool {
        self.has_unique_names()
    }
}
