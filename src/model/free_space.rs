//! The holes on a mapped volume, and how an allocation chooses among them.

use std::cmp::Reverse;

use super::{Extent, MULTICYLINDER_UNIT, Tracks, Volume};

/// The most pieces in which one primary or secondary quantity is taken.
pub const MOST_PIECES: usize = 5;
/// From this many cylinders up, a request prefers an EAV's cylinder-managed space.
const BREAK_POINT_CYLINDERS: u32 = 10;

/// The free extents of a volume, in track order. No extent crosses the EAV boundary.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FreeSpace {
    extents: Vec<Extent>,
    tracks_per_cylinder: u32,
    /// The first track of cylinder-managed space, or the end of a volume that has none.
    boundary: u32,
}

/// A quantity of space to find.
#[derive(Debug, Clone, Copy)]
pub struct Request {
    pub tracks: Tracks,
    /// Whether it is taken in whole, aligned cylinders.
    pub cylinders: bool,
    /// Whether it may lie in cylinder-managed space.
    pub extended_address: bool,
    pub most_pieces: usize,
}

impl FreeSpace {
    /// What the `used` extents and the volume's own records leave free. `None` unless the volume is
    /// mapped.
    pub fn of(volume: &Volume, used: &[Extent]) -> Option<Self> {
        let end = volume.tracks()?.0;
        let boundary = volume.track_managed_tracks()?.0;
        let own_records = volume.layout()?.extents();
        let mut taken: Vec<Extent> = own_records.chain(used.iter().copied()).collect();
        // An empty extent takes no track, but it ends the hole that reaches it.
        taken.extend([
            Extent::between(boundary, boundary),
            Extent::between(end, end),
        ]);
        taken.sort();
        Some(Self {
            extents: holes_between(&taken, end),
            tracks_per_cylinder: volume.geometry()?.tracks_per_cylinder,
            boundary,
        })
    }

    pub fn extents(&self) -> &[Extent] {
        &self.extents
    }

    /// The free extents below the EAV boundary; all of them on any other volume.
    pub fn track_managed(&self) -> &[Extent] {
        let count = self
            .extents
            .partition_point(|extent| extent.start < self.boundary);
        &self.extents[..count]
    }

    /// The free extents above the EAV boundary.
    fn cylinder_managed(&self) -> &[Extent] {
        &self.extents[self.track_managed().len()..]
    }

    /// Takes the low end of the smallest extent that holds the request, or else several extents,
    /// largest first. Takes nothing if the request cannot be met.
    pub fn take(&mut self, request: Request) -> Option<Vec<Extent>> {
        if request.tracks == Tracks(0) {
            return Some(Vec::new());
        }
        let pieces = self.choose(request)?;
        for &piece in &pieces {
            self.occupy(piece);
        }
        Some(pieces)
    }

    /// Looks in the part of the volume that a request prefers, and then wherever else it may lie.
    fn choose(&self, request: Request) -> Option<Vec<Extent>> {
        if !request.extended_address {
            return self.choose_among(self.track_managed(), request);
        }
        let break_point = Tracks(BREAK_POINT_CYLINDERS * self.tracks_per_cylinder);
        let preferred = if request.tracks >= break_point {
            self.cylinder_managed()
        } else {
            self.track_managed()
        };
        self.choose_among(preferred, request)
            .or_else(|| self.choose_among(&self.extents, request))
    }

    /// Chooses the smallest of the holes that holds the request, or else several of them.
    fn choose_among(&self, holes: &[Extent], request: Request) -> Option<Vec<Extent>> {
        let align = |hole: &Extent| hole.aligned(self.allocation_unit(hole.start, request));
        let usable = holes.iter().map(align).filter(|hole| !hole.is_empty());
        let large_enough = usable.clone().filter(|hole| hole.tracks >= request.tracks);
        match large_enough.min_by_key(|hole| hole.tracks) {
            Some(best_fit) => Some(vec![self.low_end(best_fit, request.tracks, request)]),
            None => self.choose_several(usable.collect(), request),
        }
    }

    /// Makes up a request out of holes that are each too small for it, largest first.
    fn choose_several(&self, mut holes: Vec<Extent>, request: Request) -> Option<Vec<Extent>> {
        holes.sort_by_key(|hole| Reverse(hole.tracks));
        let mut pieces = Vec::new();
        let mut wanted = request.tracks;
        for hole in holes.into_iter().take(request.most_pieces) {
            let piece = self.low_end(hole, wanted, request);
            pieces.push(piece);
            wanted = wanted - piece.tracks;
            if wanted == Tracks(0) {
                return Some(pieces);
            }
        }
        None
    }

    /// The first `wanted` tracks of an aligned hole, rounded up to whole allocation units, or all
    /// that it has.
    fn low_end(&self, hole: Extent, wanted: Tracks, request: Request) -> Extent {
        let unit = self.allocation_unit(hole.start, request);
        let tracks = wanted.min(hole.tracks);
        Extent {
            start: hole.start,
            tracks: Tracks(tracks.0.next_multiple_of(unit)),
        }
    }

    /// The multiple of tracks in which space at `start` is handed out.
    fn allocation_unit(&self, start: u32, request: Request) -> u32 {
        if start >= self.boundary {
            MULTICYLINDER_UNIT * self.tracks_per_cylinder
        } else if request.cylinders {
            self.tracks_per_cylinder
        } else {
            1
        }
    }

    /// Marks tracks as used. They must lie within one free extent.
    pub fn occupy(&mut self, piece: Extent) {
        let index = self
            .extents
            .partition_point(|hole| hole.end() <= piece.start);
        let Some(&hole) = self.extents.get(index) else {
            return;
        };
        let below = Extent::between(hole.start, piece.start);
        let above = Extent::between(piece.end(), hole.end());
        let remnants = [below, above]
            .into_iter()
            .filter(|remnant| !remnant.is_empty());
        self.extents.splice(index..=index, remnants);
    }
}

/// The gaps before and between the sorted extents `taken`, up to the track `end`.
fn holes_between(taken: &[Extent], end: u32) -> Vec<Extent> {
    let mut holes = Vec::new();
    let mut first_free = 0;
    for extent in taken {
        let hole = Extent::between(first_free, extent.start.min(end));
        if !hole.is_empty() {
            holes.push(hole);
        }
        first_free = first_free.max(extent.end());
    }
    holes
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first track of cylinder-managed space on a 3390.
    const BOUNDARY: u32 = 982_800;

    fn extent(start: u32, tracks: u32) -> Extent {
        Extent::between(start, start + tracks)
    }

    fn in_tracks(tracks: u32) -> Request {
        Request {
            tracks: Tracks(tracks),
            cylinders: false,
            extended_address: false,
            most_pieces: MOST_PIECES,
        }
    }

    fn in_cylinders(cylinders: u32) -> Request {
        Request {
            cylinders: true,
            ..in_tracks(cylinders * 15)
        }
    }

    fn with_extended_address(request: Request) -> Request {
        Request {
            extended_address: true,
            ..request
        }
    }

    /// What a request gets from a 3390 with these holes.
    fn take(holes: &[Extent], request: Request) -> Option<Vec<Extent>> {
        let mut free = FreeSpace {
            extents: holes.to_vec(),
            tracks_per_cylinder: 15,
            boundary: BOUNDARY,
        };
        free.take(request)
    }

    #[test]
    fn the_smallest_hole_that_fits_is_used() {
        let holes = [extent(10, 50), extent(100, 8), extent(200, 20)];
        assert_eq!(take(&holes, in_tracks(7)).unwrap(), [extent(100, 7)]);
    }

    #[test]
    fn cylinders_are_aligned() {
        let holes = [extent(1, 28), extent(40, 50)];
        assert_eq!(take(&holes, in_cylinders(1)).unwrap(), [extent(45, 15)]);
    }

    #[test]
    fn up_to_five_holes_are_used_largest_first() {
        let holes = [
            extent(10, 2),
            extent(20, 4),
            extent(30, 2),
            extent(40, 2),
            extent(50, 3),
            extent(60, 2),
        ];
        let pieces = take(&holes, in_tracks(8)).unwrap();
        assert_eq!(pieces, [extent(20, 4), extent(50, 3), extent(10, 1)]);
        assert_eq!(take(&holes, in_tracks(14)), None);
    }

    #[test]
    fn only_large_eligible_requests_go_to_cylinder_managed_space() {
        let holes = [extent(15, 9000), extent(BOUNDARY, 3150)];
        let large = with_extended_address(in_cylinders(10));
        let small = with_extended_address(in_cylinders(9));
        let ineligible = in_cylinders(10);
        assert_eq!(take(&holes, large).unwrap(), [extent(BOUNDARY, 315)]);
        assert_eq!(take(&holes, small).unwrap(), [extent(15, 135)]);
        assert_eq!(take(&holes, ineligible).unwrap(), [extent(15, 150)]);
    }
}
