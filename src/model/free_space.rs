//! The holes on a mapped volume, and how an allocation chooses among them.

use super::{Extent, MULTICYLINDER_UNIT, Tracks, Volume};

/// The most pieces in which one primary or secondary quantity is taken.
pub const MOST_PIECES: usize = 5;
/// From this many cylinders up, a request prefers an EAV's cylinder-managed space.
const BREAK_POINT_CYLINDERS: u32 = 10;

/// The free extents of a volume, in track order. None crosses into cylinder-managed space.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FreeSpace {
    extents: Vec<Extent>,
    tracks_per_cylinder: u32,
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
    /// What the `used` extents and the volume's own records leave free. `None` unless the volume is mapped.
    pub fn of(volume: &Volume, used: &[Extent]) -> Option<Self> {
        let (end, boundary) = (volume.tracks()?.0, volume.track_managed_tracks()?.0);
        let mut taken: Vec<Extent> = volume
            .layout()?
            .extents()
            .chain(used.iter().copied())
            .collect();
        taken.extend([
            Extent::between(boundary, boundary),
            Extent::between(end, end),
        ]);
        taken.sort();
        let (mut extents, mut next) = (Vec::new(), 0);
        for extent in taken {
            if next < extent.start.min(end) {
                extents.push(Extent::between(next, extent.start.min(end)));
            }
            next = next.max(extent.end());
        }
        Some(Self {
            extents,
            tracks_per_cylinder: volume.geometry()?.tracks_per_cylinder,
            boundary,
        })
    }

    pub fn extents(&self) -> &[Extent] {
        &self.extents
    }

    /// The free extents below the EAV boundary; all of them on any other volume.
    pub fn track_managed(&self) -> &[Extent] {
        &self.extents[..self
            .extents
            .partition_point(|extent| extent.start < self.boundary)]
    }

    /// Takes the low end of the smallest extent that holds the request, or else several extents, largest first.
    /// Takes nothing if the request cannot be met.
    pub fn take(&mut self, request: Request) -> Option<Vec<Extent>> {
        if request.tracks.0 == 0 {
            return Some(Vec::new());
        }
        let (low, high) = self.extents.split_at(self.track_managed().len());
        let large = request.tracks.0 >= BREAK_POINT_CYLINDERS * self.tracks_per_cylinder;
        let pieces = if request.extended_address {
            self.choose(if large { high } else { low }, request)
                .or_else(|| self.choose(&self.extents, request))
        } else {
            self.choose(low, request)
        }?;
        pieces.iter().for_each(|&piece| self.occupy(piece));
        Some(pieces)
    }

    fn choose(&self, holes: &[Extent], request: Request) -> Option<Vec<Extent>> {
        let usable = holes
            .iter()
            .map(|hole| hole.aligned(self.step(hole.start, request)))
            .filter(|hole| hole.tracks.0 > 0);
        let low_end = |hole: Extent, wanted: Tracks| {
            let tracks = wanted
                .min(hole.tracks)
                .0
                .next_multiple_of(self.step(hole.start, request));
            Extent {
                start: hole.start,
                tracks: Tracks(tracks),
            }
        };
        if let Some(hole) = usable
            .clone()
            .filter(|hole| hole.tracks >= request.tracks)
            .min_by_key(|hole| hole.tracks)
        {
            return Some(vec![low_end(hole, request.tracks)]);
        }
        let mut largest_first: Vec<Extent> = usable.collect();
        largest_first.sort_by_key(|hole| std::cmp::Reverse(hole.tracks));
        let (mut pieces, mut wanted) = (Vec::new(), request.tracks);
        for hole in largest_first.into_iter().take(request.most_pieces) {
            let piece = low_end(hole, wanted);
            wanted = wanted - piece.tracks;
            pieces.push(piece);
            if wanted.0 == 0 {
                return Some(pieces);
            }
        }
        None
    }

    /// The multiple of tracks in which space at `start` is handed out.
    fn step(&self, start: u32, request: Request) -> u32 {
        match (start >= self.boundary, request.cylinders) {
            (true, _) => MULTICYLINDER_UNIT * self.tracks_per_cylinder,
            (false, true) => self.tracks_per_cylinder,
            (false, false) => 1,
        }
    }

    /// Marks tracks as used. They must lie within one free extent.
    pub fn occupy(&mut self, piece: Extent) {
        let index = self
            .extents
            .partition_point(|hole| hole.end() <= piece.start);
        if let Some(&hole) = self.extents.get(index) {
            let rest = [
                Extent::between(hole.start, piece.start),
                Extent::between(piece.end(), hole.end()),
            ];
            self.extents.splice(
                index..=index,
                rest.into_iter().filter(|rest| rest.tracks.0 > 0),
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn take(
        holes: &[(u32, u32)],
        tracks: u32,
        cylinders: bool,
        extended_address: bool,
    ) -> Option<Vec<(u32, u32)>> {
        let extents = holes
            .iter()
            .map(|&(start, tracks)| Extent {
                start,
                tracks: Tracks(tracks),
            })
            .collect();
        let mut free = FreeSpace {
            extents,
            tracks_per_cylinder: 15,
            boundary: 982_800,
        };
        let pieces = free.take(Request {
            tracks: Tracks(tracks),
            cylinders,
            extended_address,
            most_pieces: MOST_PIECES,
        })?;
        Some(
            pieces
                .iter()
                .map(|piece| (piece.start, piece.tracks.0))
                .collect(),
        )
    }

    #[test]
    fn the_smallest_hole_that_fits_is_used() {
        assert_eq!(
            take(&[(10, 50), (100, 8), (200, 20)], 7, false, false),
            Some(vec![(100, 7)])
        );
    }

    #[test]
    fn cylinders_are_aligned() {
        assert_eq!(
            take(&[(1, 28), (40, 50)], 15, true, false),
            Some(vec![(45, 15)])
        );
    }

    #[test]
    fn up_to_five_holes_are_used_largest_first() {
        let holes = [(10, 2), (20, 4), (30, 2), (40, 2), (50, 3), (60, 2)];
        assert_eq!(
            take(&holes, 8, false, false),
            Some(vec![(20, 4), (50, 3), (10, 1)])
        );
        assert_eq!(take(&holes, 14, false, false), None);
    }

    #[test]
    fn only_large_eligible_requests_go_to_cylinder_managed_space() {
        let holes = [(15, 9000), (982_800, 3150)];
        assert_eq!(take(&holes, 150, true, true), Some(vec![(982_800, 315)]));
        assert_eq!(take(&holes, 135, true, true), Some(vec![(15, 135)]));
        assert_eq!(take(&holes, 150, true, false), Some(vec![(15, 150)]));
    }
}
