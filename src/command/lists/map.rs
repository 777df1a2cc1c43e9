//! MAP: one volume, track by track.

use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Links, Reply, Table, blank, columns};
use crate::engine::inspect::{self, ExtentUse, MappedExtent};
use crate::model::keywords;
use crate::session::Session;

const VOLSER: Operand = Operand::positional("volser", Kind::Volser, "The volume.").required();

pub const MAP: Spec = Spec::new(
    Group::Lists,
    "MAP",
    "List every extent of a volume in track order, the free ones included.",
    map,
)
.operands(&[VOLSER, WHERE, SORT, LIMIT])
.example("MAP PRD001");

fn map(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let volser = args.require(&VOLSER)?;
    let extents = inspect::volume_map(session.sysplex(), volser)?;
    let table = Table::new(format!("of {volser}"), extents);
    Ok(Reply::from(table).about(Links::volume(volser)))
}

keywords! {
    /// What the column `kind` says of an extent.
    ExtentKind { Label = "LABEL", Vtoc = "VTOC", Index = "INDEX", Data = "DATA", Free = "FREE" }
}

columns! {
    "extents" for MappedExtent as row,
    label: name(&row.used_for),
    links: Links { dsname: row.owner(), serial: row.extent.start, ..Links::volume(row.volser) },
        geometry: row.geometry;
    /// The data set that owns the extent, or what else it is.
    name "Data Set Name" 44 main => name(&row.used_for),
    /// LABEL, VTOC, INDEX, DATA or FREE.
    kind "Use" 5 main => kind(&row.used_for),
    /// The data set, if the extent belongs to one.
    dsname "Owner" 44 => blank(row.owner()),
    /// Its first track, counted from 0 at the start of the volume.
    start "Start" -10 main => row.extent.start,
    /// The cylinder of that track.
    cylinder "Cyl" -9 main => row.cylinder(),
    /// The head of that track.
    head "Hd" -2 main => row.head(),
    /// Its length in tracks.
    tracks "Tracks" -10 main [Tracks] => row.extent.tracks,
}

fn name(used_for: &ExtentUse) -> &str {
    match used_for {
        ExtentUse::Label => "(volume label)",
        ExtentUse::Vtoc => "(VTOC)",
        ExtentUse::VtocIndex => "(VTOC index)",
        ExtentUse::Data(owner) => owner.as_str(),
        ExtentUse::Free => "(free)",
    }
}

fn kind(used_for: &ExtentUse) -> ExtentKind {
    match used_for {
        ExtentUse::Label => ExtentKind::Label,
        ExtentUse::Vtoc => ExtentKind::Vtoc,
        ExtentUse::VtocIndex => ExtentKind::Index,
        ExtentUse::Data(_) => ExtentKind::Data,
        ExtentUse::Free => ExtentKind::Free,
    }
}
