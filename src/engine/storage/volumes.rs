//! Changes to a whole volume: VARY and DEFRAG.

use super::{Obstacle, placement, reach};
use crate::engine::Session;
use crate::model::{
    Dsname, Dsorg, Extent, FreeSpace, JobName, MULTICYLINDER_UNIT, Size, SpaceUnit, Sysplex,
    Volser, VolumeStatus,
};

pub fn vary(sysplex: &mut Sysplex, volser: Volser, status: VolumeStatus) -> Result<(), Obstacle> {
    sysplex
        .volumes
        .get_mut(&volser)
        .ok_or(Obstacle::NoSuchVolume(volser))?
        .status = status;
    Ok(())
}

/// What a DEFRAG did.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub struct Defragmented {
    pub extents_moved: usize,
    /// Data sets that are unmovable, or that another job holds exclusively.
    pub left: Vec<Dsname>,
}

/// Moves each extent, lowest first, to the lowest place that holds it. None crosses the boundary of an EAV.
pub fn defragment(session: &mut Session, volser: Volser) -> Result<Defragmented, Obstacle> {
    let (own, sysplex) = (session.logon.job(), &mut session.sysplex);
    placement::free_space(sysplex, volser)?;
    let volume = reach::ready(sysplex, volser)?.clone();
    let cylinder = volume
        .geometry()
        .map_or(1, |geometry| geometry.tracks_per_cylinder);
    let boundary = volume.track_managed_tracks().unwrap_or_default().0;

    let held = held_by_others(sysplex, own);
    let (mut done, mut fixed, mut movable) = (Defragmented::default(), Vec::new(), Vec::new());
    for (entry, dataset) in sysplex.catalog.on_volume(volser) {
        let extents = dataset
            .pieces_on(Some(volser))
            .filter_map(|piece| piece.extent());
        let is_held = reach::sphere(sysplex, entry.name)
            .iter()
            .any(|name| held.contains(name));
        if is_held || dataset.attributes.dsorg.is_some_and(Dsorg::is_unmovable) {
            done.left.push(entry.name);
            fixed.extend(extents);
        } else {
            let in_cylinders = dataset.attributes.space.unit == Some(SpaceUnit::Cylinders);
            movable.extend(extents.map(|extent| (extent, entry.name, in_cylinders)));
        }
    }
    movable.sort_unstable();

    let mut free =
        FreeSpace::of(&volume, &fixed).ok_or(Obstacle::Unmapped(volser, volume.space.word()))?;
    for (old, name, in_cylinders) in movable {
        let (floor, step) = match (old.start >= boundary, in_cylinders) {
            (true, _) => (boundary, MULTICYLINDER_UNIT * cylinder),
            (false, true) => (0, cylinder),
            (false, false) => (0, 1),
        };
        let holes = free.extents().iter().filter(|hole| hole.start >= floor);
        let places =
            holes.map(|hole| Extent::between(hole.start.next_multiple_of(step), hole.end()));
        let lower = places
            .take_while(|place| place.start < old.start)
            .find(|place| place.tracks >= old.tracks);
        let new = lower.map_or(old, |place| Extent {
            start: place.start,
            ..old
        });
        occupy(&mut free, new, boundary);
        if new != old {
            done.extents_moved += 1;
            sysplex.catalog.edit(name, |entry| {
                let pieces = entry
                    .datasets
                    .iter_mut()
                    .filter(|it| it.is_on(volser))
                    .flat_map(|it| &mut it.pieces);
                let moved =
                    pieces.filter(|piece| piece.volser == volser && piece.extent() == Some(old));
                moved.for_each(|piece| piece.size = Size::Placed(new));
            });
        }
    }
    Ok(done)
}

/// What other jobs hold exclusively. One pass over the jobs is far quicker than asking for each data set's holds.
fn held_by_others(sysplex: &Sysplex, own: JobName) -> foldhash::HashSet<Dsname> {
    let others = sysplex.jobs.iter().filter(|job| job.name != own);
    let allocations = others
        .flat_map(|job| &job.dds)
        .flat_map(|dd| &dd.allocations);
    let by_jobs = allocations
        .filter(|it| it.is_exclusive())
        .filter_map(|it| it.dsname().copied());
    let by_files = sysplex.regions.iter().flat_map(|region| {
        let exclusive = region
            .files
            .leaves()
            .flatten()
            .filter(|file| file.exclusive && file.open.is_some());
        exclusive.filter_map(|file| sysplex.file_dsname(region, file))
    });
    by_jobs.chain(by_files).collect()
}

/// A described extent may straddle the boundary of an EAV, and then takes from a hole on each side.
fn occupy(free: &mut FreeSpace, extent: Extent, boundary: u32) {
    let cut = boundary.clamp(extent.start, extent.end());
    let parts = [
        Extent::between(extent.start, cut),
        Extent::between(cut, extent.end()),
    ];
    parts
        .into_iter()
        .filter(|part| part.tracks.0 > 0)
        .for_each(|part| free.occupy(part));
}
