//! VOLUMES: free space by volume.

use super::operands::pattern;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Links, Notice, Reply, Table, blank, columns};
use crate::engine::inspect::{self, ListedVolume, VolumeQuery};
use crate::model::{Usage, VolumeStatus};
use crate::session::Session;

const PATTERN: Operand = Operand::positional(
    "pattern",
    Kind::Volser,
    "Only the serials that match; it may hold * and %.",
);
const GROUP: Operand = Operand::keyword(
    "GRoup",
    Kind::Other,
    "Only this storage group; GROUP(-) is the volumes that are not known to be in one.",
);

pub const VOLUMES: Spec = Spec::new(
    Group::Lists,
    "VOLumes",
    "List volumes with their free space.",
    volumes,
)
.operands(&[PATTERN, GROUP, WHERE, SORT, LIMIT])
.example("VOLUMES PRD*");

fn volumes(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let query = VolumeQuery {
        volsers: pattern(args, &PATTERN)?,
        groups: pattern(args, &GROUP)?,
    };
    let volumes = inspect::volumes(session.sysplex(), &query);
    let table = Table::new(subject(&query), volumes);
    Ok(Reply::of_list(table, || nothing_found(&query)))
}

fn subject(query: &VolumeQuery) -> String {
    let mut parts = Vec::new();
    if let Some(volsers) = &query.volsers {
        parts.push(format!("of {volsers}"));
    }
    if let Some(groups) = &query.groups {
        parts.push(format!("of group {groups}"));
    }
    parts.join(" ")
}

fn nothing_found(query: &VolumeQuery) -> Notice {
    let mut text = "none is known".to_owned();
    if let Some(volsers) = &query.volsers {
        text.push_str(&format!(" that matches {volsers}"));
    }
    if let Some(groups) = &query.groups {
        text.push_str(&format!(" in storage group {groups}"));
    }
    Notice::new("No volumes found", text)
}

/// Why a volume has no figures, or where they come from. An online, mapped disk needs no note.
fn note(listed: &ListedVolume) -> Option<&'static str> {
    if listed.has_staged_fault() {
        return Some("FAULT");
    }
    let volume = &listed.volume;
    match volume.status {
        VolumeStatus::Offline => Some("offline"),
        VolumeStatus::Unmounted => Some("not mounted"),
        VolumeStatus::Online if volume.is_tape() => Some("tape"),
        VolumeStatus::Online if volume.layout().is_some() => None,
        VolumeStatus::Online => Some(volume.space.word()),
    }
}

columns! {
    "volumes" for ListedVolume as row,
    label: row.volume.volser.as_str(),
    links: Links::volume(row.volume.volser),
        geometry: row.geometry();
    /// The volume serial.
    name "Volser" 6 main => row.volume.volser,
    /// The device type and model. A 3390-A is an extended address volume (EAV).
    device "Device" 7 main => row.volume.device,
    /// The device number.
    device_number "Unit" 4 => blank(row.volume.device_number),
    /// ONLINE, OFFLINE or UNMOUNTED.
    status "Status" 9 main => row.volume.status,
    /// The SMS storage group; blank for a volume that is not SMS-managed.
    storage_group "Group" 8 main => row.storage_group(),
    /// How its space is known: mapped (every extent), reported (totals from a report) or unknown.
    space "Space" 8 main => row.volume.space.word(),
    /// Why there is no gauge, or where its figure comes from.
    note "Note" 11 => blank(note(row)),
    /// The share of tracks that are allocated. ! marks 90% and more, and + marks 80% and more.
    used_percent "Used" -4 main => row.figure(Usage::used_percent),
    /// The volume's size in cylinders.
    cylinders "Cylinders" -9 [Cylinders] => row.cylinders(),
    /// The volume's size in tracks.
    tracks "Tracks" -10 [Tracks] => row.figure(|usage| usage.tracks),
    /// All free tracks, those in whole cylinders included.
    free_tracks "Free trk" -10 [Tracks] => row.figure(|usage| usage.free.tracks),
    /// The whole, aligned cylinders that are free.
    free_cylinders "Free cyl" -9 main [Cylinders] => row.free_cylinders(),
    /// The free tracks that make up no whole cylinder.
    additional_tracks "+Trk" -6 main [Tracks] => row.additional_free_tracks(),
    /// The whole cylinders in the largest free extent.
    largest_cylinders "Largest" -8 main [LargestCylinders] => row.largest_free_cylinders(),
    /// The number of free extents. One allocation can use five at most.
    free_extents "Holes" -5 main => row.figure(|usage| usage.free.extents),
    /// The fragmentation index: 0 for one free extent, towards 1000 for crumbs. From 600 a DEFRAG
    /// is due.
    fragmentation "Frag" -4 main => row.figure(|usage| usage.free.fragmentation),
    /// The data sets that are known to be on it.
    datasets "Data sets" -9 [Count] => row.datasets,
    /// The size of the VTOC in tracks.
    vtoc_tracks "VTOC trk" -8 [Tracks] => row.vtoc_tracks(),
    /// The share of the VTOC's DSCBs in use.
    vtoc_used_percent "VTOC used" -9 => row.figure(Usage::vtoc_used_percent),
    /// The unused DSCBs. Each new data set needs at least one.
    free_dscbs "Free DSCBs" -10 => row.figure(|usage| usage.free_dscbs),
    /// Whether the VTOC has an index.
    indexed "Index" 5 => row.figure(|usage| usage.indexed),
    /// The unused records of the VTOC index.
    free_index_records "Free VIRs" -9 => row.free_index_records(),
    /// The free cylinders in track-managed space: all of an ordinary volume, the first 65,520
    /// cylinders of an EAV.
    track_managed_cylinders "Free trk-mgd" -12 [Cylinders] => row.free_track_managed_cylinders(),
    /// The fragmentation index of track-managed space.
    track_managed_fragmentation "Trk-mgd frag" -12 =>
        row.figure(|usage| usage.track_managed.fragmentation),
    /// What LSPACE puts in its expanded message area: free cylinders, tracks and extents, then the
    /// largest extent.
    message_text "LSPACE EXPMSG" 40 => row.expanded_message(),
    /// The free cylinders in an EAV's cylinder-managed space, which is handed out 21 cylinders at a
    /// time.
    cylinder_managed_cylinders "Free cyl-mgd" -12 [Cylinders] => row.free_cylinder_managed_cylinders(),
    /// The volume's capacity in bytes.
    bytes "Size" -8 [Bytes] => row.figure(|usage| Some(row.geometry().bytes(usage.tracks?))),
    /// The capacity of its free tracks in bytes.
    free_bytes "Free" -8 [Bytes]
        => row.figure(|usage| Some(row.geometry().bytes(usage.free.tracks?))),
}
