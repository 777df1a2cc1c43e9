//! VTOC and MAP: one volume in summary, and track by track.

use super::information::{known, number};
use super::{online_volume, refuse};
use crate::command::{
    Args, CommandError, Field, Group, Kind, Links, Operand, Reply, Spec, Table, blank, columns,
};
use crate::model::{Dsname, Extent, FreeFigures, Keyword, Piece, Volser, Volume, keywords};
use crate::session::Session;

const VOLSER: Operand = Operand::positional("volser", Kind::Volser, "The volume.").required();

pub const VTOC: Spec = Spec::new(
    Group::Lists,
    "VTOC",
    "Show ISPF's VTOC summary of a volume.",
    summary,
)
.operands(&[VOLSER])
.example("VTOC PRD001");

pub const MAP: Spec = Spec::new(
    Group::Lists,
    "MAP",
    "List every extent of a volume in track order, the free ones included.",
    map,
)
.operands(&[VOLSER])
.example("MAP PRD001");

fn disk<'a>(session: &'a Session, args: &Args) -> Result<&'a Volume, CommandError> {
    let volume = online_volume(session, args.require(&VOLSER)?)?;
    if volume.is_tape() {
        return Err(refuse(format!(
            "Not a disk volume: {} is a tape, which has no VTOC",
            volume.volser
        )));
    }
    Ok(volume)
}

fn summary(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let volume = disk(session, args)?;
    let (usage, per_cylinder) = (
        session.shared.sysplex.usage(volume),
        volume
            .geometry()
            .map(|geometry| geometry.tracks_per_cylinder),
    );
    let pair = |name: &str, tracks: Option<u32>, cylinders: Option<u32>| {
        Field::new(
            name,
            format!(
                "{} trk, {} cyl",
                number("", tracks).value,
                number("", cylinders).value
            ),
        )
    };
    let free = |free: FreeFigures| {
        let largest = free
            .largest
            .zip(per_cylinder)
            .map(|(largest, per_cylinder)| largest.total(per_cylinder).0);
        vec![
            pair(
                "Size",
                free.tracks.map(|tracks| tracks.0),
                free.split.map(|split| split.cylinders),
            ),
            pair(
                "Largest",
                largest,
                free.largest.map(|largest| largest.cylinders),
            ),
            number("Extents", free.extents),
            number("Frag", free.fragmentation),
        ]
    };
    let volume_data = vec![
        known("Unit", volume.device),
        number("Tracks", usage.tracks.map(|tracks| tracks.0)),
        number("%Used", usage.used_percent()),
        number("Trks/Cyl", per_cylinder),
    ];
    let vtoc_data = vec![
        number("Tracks", volume.layout().map(|layout| layout.vtoc.tracks.0)),
        number("%Used", usage.vtoc_used_percent()),
        number("Free DSCBs", usage.free_dscbs),
        known(
            "Indexed",
            usage
                .indexed
                .map(|indexed| if indexed { "YES" } else { "NO" }),
        ),
    ];
    let reply = Reply::new(0)
        .about(Links {
            volser: Some(volume.volser),
            ..Links::default()
        })
        .key("space", volume.space.word())
        .fields("Volume Data", volume_data)
        .fields("VTOC Data", vtoc_data)
        .fields("Free Space", free(usage.free))
        .fields(
            "Track-managed Free Space",
            if volume.is_eav() {
                free(usage.track_managed)
            } else {
                Vec::new()
            },
        );
    Ok(reply.with_fields_key())
}

keywords! {
    /// What an extent is used for.
    Use {
        /// volume label
        Label = "LABEL",
        /// VTOC
        Vtoc = "VTOC",
        /// VTOC index
        Index = "INDEX",
        Data = "DATA",
        /// free
        Free = "FREE",
    }
}

pub struct ExtentRow {
    extent: Extent,
    usage: Use,
    owner: Option<Dsname>,
    volser: Volser,
    tracks_per_cylinder: u32,
}

fn map(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let volume = disk(session, args)?;
    let volser = volume.volser;
    let (Some(layout), Some(free), Some(geometry)) = (
        volume.layout(),
        session.shared.sysplex.free_space(volume),
        volume.geometry(),
    ) else {
        return Err(refuse(format!(
            "No map: the space of {volser} is {}, and a map needs the place of every extent",
            volume.space.word()
        )));
    };
    let row = |extent, usage, owner| ExtentRow {
        extent,
        usage,
        owner,
        volser,
        tracks_per_cylinder: geometry.tracks_per_cylinder,
    };
    let mut rows: Vec<_> = layout
        .extents()
        .zip([Use::Label, Use::Vtoc, Use::Index])
        .map(|(extent, usage)| row(extent, usage, None))
        .collect();
    rows.extend(
        free.extents()
            .iter()
            .map(|&extent| row(extent, Use::Free, None)),
    );
    for (entry, dataset) in session.shared.sysplex.catalog.on_volume(volser) {
        rows.extend(
            dataset
                .pieces_on(Some(volser))
                .filter_map(Piece::extent)
                .map(|extent| row(extent, Use::Data, Some(entry.name))),
        );
    }
    rows.sort_by_key(|row| row.extent);
    Ok(
        Reply::from(Table::new(format!("of {volser}"), rows)).about(Links {
            volser: Some(volser),
            ..Links::default()
        }),
    )
}

impl ExtentRow {
    fn name(&self) -> String {
        self.owner.map_or_else(
            || format!("({})", self.usage.meaning()),
            |owner| owner.to_string(),
        )
    }
}

columns! {
    "extents" for ExtentRow as row, label: row.name(),
    links: Links { dsname: row.owner, volser: Some(row.volser), serial: row.extent.start, ..Links::default() };
    /// The data set that owns the extent, or what else it is.
    name "Data Set Name" 44 main => row.name(),
    /// LABEL, VTOC, INDEX, DATA or FREE.
    kind "Use" 5 main => row.usage,
    /// The data set, if the extent belongs to one.
    dsname "Owner" 44 => blank(row.owner),
    /// Its first track, counted from 0 at the start of the volume.
    start "Start" -10 main => row.extent.start,
    /// The cylinder of that track.
    cylinder "Cyl" -9 main => row.extent.start / row.tracks_per_cylinder,
    /// The head of that track.
    head "Hd" -2 main => row.extent.start % row.tracks_per_cylinder,
    /// Its length in tracks.
    tracks "Tracks" -10 main => row.extent.tracks,
}
