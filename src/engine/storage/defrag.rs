//! Packing a volume's extents to its low end.

use foldhash::HashSet;

use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::{availability, lookup};
use crate::model::{
    Dsname, Dsorg, Extent, FreeSpace, MULTICYLINDER_UNIT, Piece, SpaceUnit, Sysplex, Tracks,
    Volser, Volume,
};

/// What a DEFRAG did.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Defragmented {
    pub extents_moved: usize,
    /// Data sets that are unmovable, that another job has allocated, or that CICS has open.
    pub left_in_place: Vec<Dsname>,
    pub before: Fragmentation,
    pub after: Fragmentation,
}

/// How broken up a volume's free space is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fragmentation {
    pub free_extents: u32,
    pub largest: Tracks,
    pub index: u32,
}

impl Fragmentation {
    fn of(sysplex: &Sysplex, volume: &Volume) -> Self {
        let figures = sysplex.usage(volume).free;
        let free_space = sysplex.free_space(volume);
        let holes = free_space.iter().flat_map(FreeSpace::extents);
        Self {
            free_extents: figures.extents.unwrap_or(0),
            largest: holes.map(|hole| hole.tracks).max().unwrap_or_default(),
            index: figures.fragmentation.unwrap_or(0),
        }
    }
}

/// An extent that may be moved.
struct Movable {
    extent: Extent,
    owner: Dsname,
    /// It must stay on a cylinder boundary.
    in_cylinders: bool,
}

/// A volume's extents, by whether they can be moved.
#[derive(Default)]
struct Survey {
    movable: Vec<Movable>,
    fixed: Vec<Extent>,
    fixed_owners: Vec<Dsname>,
}

/// Moves each extent, lowest first, to the lowest place that holds it.
pub fn defragment(
    sysplex: &mut Sysplex,
    actor: Actor,
    volser: Volser,
) -> Result<Defragmented, StorageError> {
    let volume = availability::ready_disk(sysplex, volser)?.clone();
    let survey = survey(sysplex, actor, volser);
    // The movable extents start out as free space, and each takes its place again below.
    let Some(mut free) = FreeSpace::of(&volume, &survey.fixed) else {
        return Err(StorageError::Unmapped(volser, volume.space.word()));
    };
    let before = Fragmentation::of(sysplex, &volume);
    let mut extents_moved = 0;
    for movable in survey.movable {
        let place = lowest_place(&free, &volume, &movable);
        occupy(&mut free, &volume, place);
        if place != movable.extent {
            move_extent(sysplex, volser, &movable, place);
            extents_moved += 1;
        }
    }
    Ok(Defragmented {
        extents_moved,
        left_in_place: survey.fixed_owners,
        before,
        after: Fragmentation::of(sysplex, &volume),
    })
}

fn survey(sysplex: &Sysplex, actor: Actor, volser: Volser) -> Survey {
    let held = held_by_others(sysplex, actor);
    let mut survey = Survey::default();
    for (entry, dataset) in sysplex.catalog.on_volume(volser) {
        let extents = dataset.pieces_on(Some(volser)).filter_map(Piece::extent);
        let sphere = lookup::sphere(sysplex, entry.name);
        let is_held = sphere.iter().any(|name| held.contains(name));
        let dsorg = dataset.attributes.dsorg;
        // For speed, the regions are searched only for what CICS can open: VSAM, whose sphere has
        // several names, and BDAM.
        let is_vsam_or_bdam = sphere.len() > 1 || dsorg.is_some_and(Dsorg::is_direct);
        let is_open = is_vsam_or_bdam && sphere.iter().any(|name| is_open_in_cics(sysplex, name));
        if is_held || is_open || dsorg.is_some_and(Dsorg::is_unmovable) {
            survey.fixed.extend(extents);
            survey.fixed_owners.push(entry.name);
            continue;
        }
        for extent in extents {
            survey.movable.push(Movable {
                extent,
                owner: entry.name,
                in_cylinders: dataset.attributes.space.unit == Some(SpaceUnit::Cylinders),
            });
        }
    }
    survey
        .movable
        .sort_unstable_by_key(|movable| movable.extent);
    survey
}

/// What the DDs of other jobs hold. One pass over the jobs is far quicker than asking for each
/// data set's holds.
fn held_by_others(sysplex: &Sysplex, actor: Actor) -> HashSet<Dsname> {
    let mut held = HashSet::default();
    for job in sysplex.jobs.iter().filter(|job| job.name != actor.job) {
        for allocation in job.dds.iter().flat_map(|dd| &dd.allocations) {
            held.extend(allocation.dsname());
        }
    }
    held
}

fn is_open_in_cics(sysplex: &Sysplex, name: &Dsname) -> bool {
    for region in sysplex.regions.iter() {
        // For speed, the files of a region that has never opened the name are not searched.
        if region.opened(name).is_some() {
            let files = sysplex.files_on(region, *name);
            if files.iter().any(|file| file.open.is_some()) {
                return true;
            }
        }
    }
    false
}

/// The first track of an EAV's cylinder-managed space; on any other volume, its end.
fn eav_boundary(volume: &Volume) -> u32 {
    volume.track_managed_tracks().unwrap_or_default().0
}

/// The lowest free place for an extent on its own side of the EAV boundary, or else where it is.
fn lowest_place(free: &FreeSpace, volume: &Volume, movable: &Movable) -> Extent {
    let old = movable.extent;
    let tracks_per_cylinder = volume
        .geometry()
        .map_or(1, |geometry| geometry.tracks_per_cylinder);
    let boundary = eav_boundary(volume);
    let (floor, alignment) = if old.start >= boundary {
        (boundary, MULTICYLINDER_UNIT * tracks_per_cylinder)
    } else if movable.in_cylinders {
        (0, tracks_per_cylinder)
    } else {
        (0, 1)
    };
    for hole in free.extents().iter().filter(|hole| hole.start >= floor) {
        let start = hole.start.next_multiple_of(alignment);
        if start >= old.start {
            break;
        }
        if Extent::between(start, hole.end()).tracks >= old.tracks {
            return Extent { start, ..old };
        }
    }
    old
}

/// Takes an extent out of the free space. One from a description file may straddle the EAV
/// boundary, and then takes from a hole on each side.
fn occupy(free: &mut FreeSpace, volume: &Volume, extent: Extent) {
    let cut = eav_boundary(volume).clamp(extent.start, extent.end());
    let below = Extent::between(extent.start, cut);
    let above = Extent::between(cut, extent.end());
    for part in [below, above] {
        if part.tracks > Tracks(0) {
            free.occupy(part);
        }
    }
}

fn move_extent(sysplex: &mut Sysplex, volser: Volser, movable: &Movable, place: Extent) {
    let old_piece = Piece::placed(volser, movable.extent);
    sysplex.catalog.edit(movable.owner, |entry| {
        let Some(position) = entry.position_on(volser) else {
            return;
        };
        for piece in &mut entry.datasets[position].pieces {
            if *piece == old_piece {
                *piece = Piece::placed(volser, place);
            }
        }
    });
}
