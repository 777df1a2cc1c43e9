//! DSLIST: the data set list of option 3.4.

use std::borrow::Cow;

use compact_str::format_compact;
use foldhash::HashSet;
use smallvec::SmallVec;

use super::{online_volume, refuse};
use crate::command::reply::Source;
use crate::command::{
    Args, Cell, CommandError, Group, Kind, Links, Operand, Reply, Row, Spec, Table, blank, columns,
};
use crate::model::{
    Attributes, CatalogVolser, Cataloged, Classes, Dataset, Dsntype, Dsorg, Entry, EntryKind,
    Keyword, Level, Migration, Selection, SharedMap, Sysplex, Tracks, Volser, VolumeStatus,
    Wildcard,
};
use crate::session::Session;

const LEVEL: Operand = Operand::positional(
    "level",
    Kind::FullName,
    "The leading qualifiers: % is one character, * a run within a qualifier, ** any number of qualifiers. All names by default.",
);
const VOLUME: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "List from this volume's VTOC, uncataloged data sets included. It may hold * and %.",
);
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
    let typed: Option<Level> = args.get(&LEVEL)?;
    let level = typed.clone().unwrap_or_else(Level::everything);
    let level = if args.has(&EXACT) {
        level
    } else {
        level.with_more_qualifiers()
    };
    let pattern = args.value(&VOLUME)?.map(|value| Wildcard::new(&value.text));
    let unreachable = session
        .shared
        .sysplex
        .volumes
        .iter()
        .filter(|volume| volume.status != VolumeStatus::Online);
    let unreachable: HashSet<Volser> = unreachable.map(|volume| volume.volser).collect();
    let (entries, places) = match &pattern {
        None => (from_catalog(session.sysplex(), &level), None),
        Some(pattern) => {
            let wanted = |volser: &Volser| pattern.matches(volser) && !unreachable.contains(volser);
            let entries = if pattern.is_generic() {
                session.shared.sysplex.catalog.select(&level, |entry| {
                    level.matches(&entry.name) && residences(entry).any(|volser| wanted(&volser))
                })
            } else {
                from_volume(session, args.require(&VOLUME)?, &level)?
            };
            let places =
                (0..entries.len()).filter_map(|position| Some((position, entries.get(position)?)));
            let places = places.flat_map(|(position, entry)| {
                residences(entry)
                    .filter(wanted)
                    .map(move |volser| (position as u32, volser))
            });
            let places = places.collect();
            (entries, Some(places))
        }
    };
    let subject = [
        typed.map(|level| format!("Matching {level}")),
        pattern.map(|pattern| format!("on volume {pattern}")),
    ];
    let subject = subject
        .into_iter()
        .flatten()
        .reduce(|a, b| format!("{a} {b}"))
        .unwrap_or_else(|| "in the catalog".to_owned());
    let list = DatasetList {
        entries,
        places,
        sysplex: session.shared.sysplex.clone(),
        sysres: session.sysres(),
        unreachable,
    };
    Ok(Table::from_source(DatasetRow::KIND, subject, list).into())
}

fn residences(entry: &Entry) -> impl Iterator<Item = Volser> {
    entry.residences().map(|(volser, _)| volser)
}

fn all_of<'a>(entries: impl Iterator<Item = &'a Entry>) -> Selection<Entry> {
    entries
        .cloned()
        .collect::<SharedMap<Entry>>()
        .select(|_| false, |_| false, |_| true)
}

/// As in ISPF, a cluster that matches brings its components, whatever their names.
fn from_catalog(sysplex: &Sysplex, level: &Level) -> Selection<Entry> {
    let everything = *level == Level::everything();
    let selection = sysplex.catalog.select(level, |entry| {
        entry.catalog.is_some() && (everything || level.matches(&entry.name))
    });
    if everything {
        return selection;
    }
    let entries = (0..selection.len()).filter_map(|position| selection.get(position));
    let components = entries
        .clone()
        .filter_map(Entry::cluster)
        .flat_map(|cluster| cluster.components());
    let strays: Vec<&Entry> = components
        .filter(|name| !level.matches(name))
        .filter_map(|name| sysplex.catalog.cataloged(&name))
        .collect();
    if strays.is_empty() {
        selection
    } else {
        all_of(entries.chain(strays))
    }
}

fn from_volume(
    session: &Session,
    volser: Volser,
    level: &Level,
) -> Result<Selection<Entry>, CommandError> {
    if online_volume(session, volser)?.is_tape() {
        return Err(refuse(format!(
            "Not a disk volume: {volser} is a tape, which has no VTOC; list its data sets by level"
        )));
    }
    let listed = session.shared.sysplex.catalog.on_volume(volser);
    Ok(all_of(
        listed
            .into_iter()
            .map(|(entry, _)| entry)
            .filter(|entry| level.matches(&entry.name)),
    ))
}

struct DatasetList {
    entries: Selection<Entry>,
    /// In a list from VTOCs, each row's entry and volume.
    places: Option<Vec<(u32, Volser)>>,
    sysplex: Sysplex,
    sysres: Option<Volser>,
    /// The volumes whose VTOCs cannot be read.
    unreachable: HashSet<Volser>,
}

impl DatasetList {
    fn row(&self, row: usize) -> Option<DatasetRow<'_>> {
        let (position, on) = match &self.places {
            Some(places) => places
                .get(row)
                .map(|&(position, volser)| (position as usize, Some(volser)))?,
            None => (row, None),
        };
        Some(DatasetRow {
            entry: self.entries.get(position)?,
            on,
            list: self,
        })
    }
}

impl Source for DatasetList {
    fn len(&self) -> usize {
        self.places.as_ref().map_or(self.entries.len(), Vec::len)
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        self.row(row).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, row: usize) -> Links {
        self.row(row).map(|row| row.links()).unwrap_or_default()
    }

    fn label(&self, row: usize) -> Cow<'_, str> {
        self.row(row)
            .map_or("", |row| row.entry.name.as_str())
            .into()
    }

    fn is_in_name_order(&self) -> bool {
        self.places.is_none()
    }
}

pub struct DatasetRow<'a> {
    entry: &'a Entry,
    /// The volume whose VTOC the row comes from.
    on: Option<Volser>,
    list: &'a DatasetList,
}

impl DatasetRow<'_> {
    fn migrated(&self) -> Option<Migration> {
        self.entry.migrated().filter(|_| self.on.is_none())
    }

    fn dataset(&self) -> Option<&Dataset> {
        self.entry.dataset(self.on, self.list.sysres)
    }

    /// A cell that comes from the VTOC: blank if there can be no DSCB, unknown if it cannot be read.
    fn dscb<T: Into<Cell>>(&self, read: impl FnOnce(&Dataset) -> T) -> Cell {
        if self.migrated().is_some()
            || !matches!(
                self.entry.kind(),
                EntryKind::NonVsam | EntryKind::Data | EntryKind::Index
            )
        {
            return Cell::Blank;
        }
        let vtoc = |dataset: &Dataset| self.on.or(dataset.pieces.first().map(|piece| piece.volser));
        let reachable = |dataset: &&Dataset| {
            vtoc(dataset).is_none_or(|volser| !self.list.unreachable.contains(&volser))
        };
        self.dataset().filter(reachable).map(read).into()
    }

    /// A cell about disk space, which a tape does not have.
    fn space<T: Into<Cell>>(&self, read: impl FnOnce(&Dataset) -> T) -> Cell {
        let pointer = self
            .entry
            .non_vsam()
            .and_then(|entry| entry.volumes.first());
        if self.on.is_none() && pointer.is_some_and(|pointer| pointer.device.is_tape()) {
            Cell::Blank
        } else {
            self.dscb(read)
        }
    }

    /// A figure summed over the volumes that the list knows of: one VTOC's, or those in the catalog entry.
    fn total<T: std::iter::Sum>(
        &self,
        dataset: &Dataset,
        figure: impl Fn(Option<Volser>) -> Option<T>,
    ) -> Option<T> {
        match self.entry.non_vsam().filter(|entry| {
            self.on.is_none() && dataset.pieces.len() > 1 && !entry.volumes.is_empty()
        }) {
            Some(entry) => entry
                .volumes
                .iter()
                .map(|pointer| figure(pointer.volser.direct().or(self.list.sysres)))
                .sum(),
            None => figure(self.on),
        }
    }

    fn volumes(&self) -> SmallVec<[CatalogVolser; 2]> {
        let of = |dataset: &Dataset| dataset.volumes().into_iter().map(Into::into).collect();
        match (self.on, &self.entry.catalog) {
            (Some(volser), _) => [volser.into()].into_iter().collect(),
            _ if self.migrated().is_some() => "MIGRAT".parse().into_iter().collect(),
            (None, Some(Cataloged::NonVsam(entry))) => {
                entry.volumes.iter().map(|pointer| pointer.volser).collect()
            }
            _ => self.dataset().map(of).unwrap_or_default(),
        }
    }

    fn volume(&self) -> Cell {
        match (self.migrated(), self.entry.kind()) {
            (Some(Migration::Level1), _) => "MIGRAT1".into(),
            (Some(Migration::Level2), _) => "MIGRAT2".into(),
            (Some(Migration::Unknown), _) => "MIGRAT".into(),
            (None, EntryKind::Cluster) => "*VSAM*".into(),
            (None, EntryKind::AlternateIndex) => "*AIX*".into(),
            (None, EntryKind::Path) => "*PATH*".into(),
            (None, EntryKind::Alias) => "*ALIAS".into(),
            (None, EntryKind::Gdg) => "??????".into(),
            (None, _) => match self.volumes()[..] {
                [] => Cell::Unknown,
                [only] => only.into(),
                [first, ..] => format_compact!("{first}+").into(),
            },
        }
    }

    fn device(&self) -> Cell {
        let pointer = self
            .entry
            .non_vsam()
            .and_then(|entry| entry.volumes.first())
            .filter(|_| self.on.is_none());
        let of_volume = || {
            Some(
                self.list
                    .sysplex
                    .volumes
                    .get(&self.on.or(Some(self.dataset()?.pieces.first()?.volser))?)?
                    .device?
                    .unit(),
            )
        };
        match pointer
            .and_then(|pointer| pointer.device.unit())
            .filter(|_| self.migrated().is_none())
        {
            Some(unit) => unit.into(),
            None => self.dscb(|_| of_volume()),
        }
    }

    fn used_percent(&self, dataset: &Dataset) -> Option<u32> {
        let geometry = dataset
            .pieces
            .first()
            .filter(|_| dataset.attributes.is_pdse())
            .and_then(|piece| self.list.sysplex.geometry(piece.volser));
        dataset.used_percent(
            self.on,
            geometry.map_or(12, |geometry| geometry.pages_per_track()),
        )
    }

    fn classes(&self) -> Classes {
        let own = self.dataset().map(|dataset| dataset.attributes.classes);
        own.or(self.entry.cluster().map(|cluster| cluster.classes))
            .unwrap_or_default()
    }

    fn created(&self) -> Cell {
        match &self.entry.catalog {
            Some(Cataloged::Cluster(cluster)) => cluster.created.into(),
            Some(Cataloged::Gdg(gdg)) => gdg.created.into(),
            _ => self.dscb(|dataset| dataset.created),
        }
    }
}

/// The organization as ISPF writes it, with the name type folded in.
fn ispf_dsorg(attributes: &Attributes) -> Option<&'static str> {
    Some(match (attributes.dsorg, attributes.dsntype) {
        (_, Some(Dsntype::Hfs)) => "HFS",
        (_, Some(Dsntype::Library)) => "PO-E",
        (Some(Dsorg::Ps), Some(Dsntype::Extended)) => "PS-E",
        (Some(Dsorg::Ps), Some(Dsntype::Large)) => "PS-L",
        (Some(Dsorg::Vs), Some(Dsntype::Extended)) => "VS-E",
        (dsorg, _) => dsorg?.word(),
    })
}

columns! {
    "datasets" for DatasetRow<'_> as row, label: row.entry.name.as_str(),
    links: Links { dsname: Some(row.entry.name), volser: row.on, ..Links::default() };
    /// The data set name. Names sort in EBCDIC order: letters before digits.
    name "Data Set Name" 44 main => row.entry.name,
    /// The type of entry: NONVSAM, CLUSTER, DATA, INDEX, AIX, PATH, GDG or ALIAS.
    kind "Type" 7 => row.entry.kind(),
    /// The first volume, with + if there are more. MIGRAT1 and MIGRAT2 mean migrated to disk and to tape, ??????
    /// a GDG base, and ****** the IPL volume.
    volume "Volume" 7 main => row.volume(),
    /// All the volumes in the catalog entry.
    volumes "Volumes" 20 => Cell::List(row.volumes().iter().map(|volser| volser.as_str().into()).collect()),
    /// Whether DFSMShsm has migrated it. Its attributes stay blank until it is recalled.
    migrated "Migr" 4 => row.migrated().is_some(),
    /// Whether the catalog leads to this data set.
    cataloged "Cat" 3 => row.entry.catalog.is_some()
        && row.on.is_none_or(|on| row.entry.position_on(on) == row.entry.cataloged_position(row.list.sysres)),
    /// The organization: PS sequential, PO library, PO-E PDSE, DA direct, VS VSAM, HFS file system.
    dsorg "Dsorg" 5 main => match row.entry.cluster().filter(|_| row.migrated().is_none()) {
        Some(_) => Dsorg::Vs.into(),
        None => row.dscb(|dataset| ispf_dsorg(&dataset.attributes)),
    },
    /// The record format: F fixed, V variable or U undefined; B blocked, S spanned, A or M printer control.
    recfm "Recfm" 5 main => row.dscb(|dataset| dataset.attributes.recfm),
    /// The record length.
    lrecl "Lrecl" -5 main => row.dscb(|dataset| dataset.attributes.lrecl),
    /// The block size.
    blksize "Blksz" -5 main => row.dscb(|dataset| dataset.attributes.blksize),
    /// The tracks allocated: on all its volumes, or in a list by volume on that one.
    tracks "Tracks" -9 main => row.space(|dataset| row.total::<Tracks>(dataset, |on| dataset.tracks(on))),
    /// The share of its space that holds data.
    used_percent "%Used" -5 main => row.space(|dataset| row.used_percent(dataset)),
    /// The extents allocated. A plain data set can have 16 on a volume, a PDSE or VSAM component 123.
    extents "XT" -3 main => row.space(|dataset| row.total::<u32>(dataset, |on| dataset.extent_count(on))),
    /// The device type.
    device "Device" 6 => row.device(),
    /// The day it was made.
    created "Created" 10 => row.created(),
    /// The day it was last opened.
    referenced "Referred" 10 => row.dscb(|dataset| dataset.referenced),
    /// The day until which it is protected from deletion.
    expires "Expires" 10 => row.dscb(|dataset| blank(dataset.expires)),
    /// The SMS storage class. Only an SMS-managed data set has one.
    storage_class "Storclas" 8 => blank(row.classes().storage),
    /// The SMS management class.
    management_class "Mgmtclas" 8 => blank(row.classes().management),
    /// The SMS data class.
    data_class "Dataclas" 8 => blank(row.classes().data),
    /// The catalog that holds the entry, where a report names it.
    catalog "Catalog" 30 => row.dataset().and_then(|dataset| dataset.attributes.catalog.as_deref().copied()),
}
