//! VOLUMES and GROUPS: free space by volume and by storage group.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use crate::command::{
    Args, Cell, CommandError, Group, Kind, Links, Operand, Reply, Spec, Table, blank, columns,
};
use crate::engine::lspace;
use crate::model::{
    Fault, SmsName, Sysplex, Usage, Volume, VolumeSpace, VolumeStatus, Wildcard, percent,
};
use crate::session::Session;

const PATTERN: Operand = Operand::positional(
    "pattern",
    Kind::Volser,
    "Only the serials that match; it may hold * and %.",
);
const GROUP: Operand = Operand::keyword(
    "GRoup",
    Kind::Other,
    "Only this storage group; GROUP(-) is the volumes in none.",
);

pub const VOLUMES: Spec = Spec::new(
    Group::Lists,
    "VOLumes",
    "List volumes with their free space.",
    volumes,
)
.operands(&[PATTERN, GROUP])
.example("VOLUMES PRD*");

pub const GROUPS: Spec = Spec::new(
    Group::Lists,
    "GROUPS|STORGRPS",
    "List storage groups with their totals.",
    groups,
)
.example("GROUPS");

/// What stands for the volumes that are in no storage group.
const NO_GROUP: &str = "-";

pub struct VolumeRow {
    volume: Volume,
    usage: Usage,
    datasets: u32,
    sysplex: Arc<Sysplex>,
}

fn group_name(group: &Option<SmsName>) -> &str {
    group.as_ref().map_or(NO_GROUP, SmsName::as_str)
}

fn rows(session: &Session, keep: impl Fn(&Volume) -> bool) -> Vec<VolumeRow> {
    let sysplex = Arc::new(session.shared.sysplex.clone());
    let row = |volume: &Volume| VolumeRow {
        volume: volume.clone(),
        sysplex: Arc::clone(&sysplex),
        usage: sysplex.usage(volume),
        datasets: sysplex
            .catalog
            .occupancy()
            .get(&volume.volser)
            .map_or(0, |occupancy| occupancy.datasets),
    };
    sysplex
        .volumes
        .iter()
        .filter(|volume| keep(volume))
        .collect::<Vec<_>>()
        .into_par_iter()
        .with_min_len(128)
        .map(row)
        .collect()
}

fn volumes(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let wildcard = |operand| {
        Ok::<_, CommandError>(args.value(operand)?.map(|value| Wildcard::new(&value.text)))
    };
    let (pattern, group) = (wildcard(&PATTERN)?, wildcard(&GROUP)?);
    let rows = rows(session, |volume| {
        pattern
            .as_ref()
            .is_none_or(|pattern| pattern.matches(volume.volser))
            && group
                .as_ref()
                .is_none_or(|group| group.matches(group_name(&volume.storage_group)))
    });
    let subject = group
        .map(|group| format!("of group {group}"))
        .or(pattern.map(|pattern| format!("of {pattern}")));
    Ok(Table::new(subject.unwrap_or_default(), rows).into())
}

impl VolumeRow {
    fn is_readable(&self) -> bool {
        self.volume.status == VolumeStatus::Online && !self.volume.is_tape()
    }

    /// A figure that LSPACE would give: blank for a volume that it cannot ask.
    fn figure<T: Into<Cell>>(&self, read: impl FnOnce(&Usage) -> T) -> Cell {
        if self.is_readable() {
            read(&self.usage).into()
        } else {
            Cell::Blank
        }
    }

    /// Cylinder-managed space is what the whole has beyond its track-managed part.
    fn cylinder_managed(&self) -> Cell {
        let cylinders = |usage: &Usage| {
            Some(
                usage
                    .free
                    .split?
                    .cylinders
                    .saturating_sub(usage.track_managed.split?.cylinders),
            )
        };
        if self.volume.is_eav() {
            self.figure(cylinders)
        } else {
            Cell::Blank
        }
    }

    fn note(&self) -> Option<&'static str> {
        let is_faulty = |fault: &Fault| matches!(fault, Fault::Volume(volser, _) if *volser == self.volume.volser);
        match (self.volume.status, &self.volume.space) {
            _ if self.sysplex.faults.iter().any(is_faulty) => Some("FAULT"),
            (VolumeStatus::Offline, _) => Some("offline"),
            (VolumeStatus::Unmounted, _) => Some("not mounted"),
            _ if self.volume.is_tape() => Some("tape"),
            (_, VolumeSpace::Mapped(_)) => None,
            (_, space) => Some(space.word()),
        }
    }
}

columns! {
    "volumes" for VolumeRow as row, label: row.volume.volser.as_str(),
    links: Links { volser: Some(row.volume.volser), ..Links::default() };
    /// The volume serial.
    name "Volser" 6 main => row.volume.volser,
    /// The device type and model. A 3390-A is an extended address volume (EAV).
    device "Device" 7 main => row.volume.device,
    /// The device number.
    device_number "Unit" 4 => blank(row.volume.device_number),
    /// ONLINE, OFFLINE or UNMOUNTED.
    status "Status" 9 main => row.volume.status,
    /// The SMS storage group; blank for a volume that is not SMS-managed.
    storage_group "Group" 8 main => blank(row.volume.storage_group),
    /// How its space is known: mapped (every extent), reported (totals from a report) or unknown.
    space "Space" 8 main => row.volume.space.word(),
    /// Why there is no gauge, or where its figure comes from.
    note "Note" 11 => blank(row.note()),
    /// The share of tracks that are allocated. ! marks 90% and more, and + marks 80% and more.
    used_percent "Used" -4 main => row.figure(Usage::used_percent),
    /// The volume's size in cylinders.
    cylinders "Cylinders" -9 => row.figure(|_| row.volume.cylinders),
    /// The volume's size in tracks.
    tracks "Tracks" -10 => row.figure(|usage| usage.tracks),
    /// All free tracks, those in whole cylinders included.
    free_tracks "Free trk" -10 => row.figure(|usage| usage.free.tracks),
    /// The whole, aligned cylinders that are free.
    free_cylinders "Free cyl" -9 main => row.figure(|usage| usage.free.split.map(|free| free.cylinders)),
    /// The free tracks that make up no whole cylinder.
    additional_tracks "+Trk" -6 main => row.figure(|usage| usage.free.split.map(|free| free.tracks)),
    /// The whole cylinders in the largest free extent.
    largest_cylinders "Largest" -8 main => row.figure(|usage| usage.free.largest.map(|free| free.cylinders)),
    /// The number of free extents. One allocation can use five at most.
    free_extents "Holes" -5 main => row.figure(|usage| usage.free.extents),
    /// The fragmentation index: 0 for one free extent, towards 1000 for crumbs. From 600 a DEFRAG is due.
    fragmentation "Frag" -4 main => row.figure(|usage| usage.free.fragmentation),
    /// The data sets that are known to be on it.
    datasets "Data sets" -9 => row.datasets,
    /// The size of the VTOC in tracks.
    vtoc_tracks "VTOC trk" -8 => row.figure(|_| row.volume.layout().map(|layout| layout.vtoc.tracks)),
    /// The share of the VTOC's DSCBs in use.
    vtoc_used_percent "VTOC used" -9 => row.figure(Usage::vtoc_used_percent),
    /// The unused DSCBs. Each new data set needs at least one.
    free_dscbs "Free DSCBs" -10 => row.figure(|usage| usage.free_dscbs),
    /// Whether the VTOC has an index.
    indexed "Index" 5 => row.figure(|usage| usage.indexed),
    /// The unused records of the VTOC index.
    free_index_records "Free VIRs" -9 => row.figure(|usage| if usage.indexed == Some(false) { Cell::Blank } else { usage.free_index_records.into() }),
    /// The free cylinders in track-managed space: all of an ordinary volume, the first 65,520 cylinders of an EAV.
    track_managed_cylinders "Free trk-mgd" -12 => row.figure(|usage| usage.track_managed.split.map(|free| free.cylinders)),
    /// The fragmentation index of track-managed space.
    track_managed_fragmentation "Trk-mgd frag" -12 => row.figure(|usage| usage.track_managed.fragmentation),
    /// What LSPACE puts in its expanded message area: free cylinders, tracks and extents, then the largest extent.
    message_text "LSPACE EXPMSG" 40 => lspace::expanded_message(&row.sysplex, &row.volume),
    /// The free cylinders in an EAV's cylinder-managed space, which is handed out 21 cylinders at a time.
    cylinder_managed_cylinders "Free cyl-mgd" -12 => row.cylinder_managed(),
}

#[derive(Default)]
pub struct GroupRow {
    group: Option<SmsName>,
    volumes: u32,
    /// The volumes that the totals cover.
    counted: u32,
    tracks: u64,
    free_tracks: u64,
    largest_cylinders: Option<u32>,
    datasets: u64,
}

fn groups(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let mut groups: BTreeMap<Option<SmsName>, GroupRow> = BTreeMap::new();
    for row in rows(session, |volume| !volume.is_tape()) {
        let group = row.volume.storage_group;
        let total = groups.entry(group).or_insert_with(|| GroupRow {
            group,
            ..GroupRow::default()
        });
        total.volumes += 1;
        total.datasets += u64::from(row.datasets);
        if let Some((tracks, free)) = row
            .usage
            .tracks
            .zip(row.usage.free.tracks)
            .filter(|_| row.is_readable())
        {
            total.counted += 1;
            total.tracks += u64::from(tracks.0);
            total.free_tracks += u64::from(free.0);
            total.largest_cylinders = total
                .largest_cylinders
                .max(row.usage.free.largest.map(|largest| largest.cylinders));
        }
    }
    let ungrouped = groups.remove(&None);
    Ok(Table::new("", groups.into_values().chain(ungrouped).collect()).into())
}

columns! {
    "groups" for GroupRow as row, label: group_name(&row.group), links: Links::default();
    /// The storage group; - stands for the disks that are in none.
    name "Group" 8 main => group_name(&row.group),
    /// The volumes in it.
    volumes "Volumes" -7 main => row.volumes,
    /// The volumes that the totals cover: those online whose space is known.
    counted "Counted" -7 main => row.counted,
    /// The share of their tracks that are allocated.
    used_percent "Used" -4 main => percent(row.tracks.saturating_sub(row.free_tracks), row.tracks),
    /// Their size in tracks.
    tracks "Tracks" -13 main => (row.counted > 0).then_some(row.tracks),
    /// Their free tracks.
    free_tracks "Free trk" -13 main => (row.counted > 0).then_some(row.free_tracks),
    /// The whole cylinders in the largest free extent of any of them.
    largest_cylinders "Largest cyl" -11 main => row.largest_cylinders,
    /// The data sets on the group's volumes.
    datasets "Data sets" -9 main => row.datasets,
}
