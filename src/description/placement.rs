//! Laying data sets out on their volumes: the extents that are given first, then the rest in name order.

use smallvec::SmallVec;

use super::draft::Draft;
use super::problem::{Origin, Place, Problems};
use crate::model::{Extent, FreeSpace, Piece, Size, Tracks, Volser, Volume};

/// What claims a run of tracks.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Holder {
    Label,
    Vtoc,
    Index,
    /// A position among the drafts, and one among that draft's pieces.
    Dataset(u32, u32),
}

/// A mapped volume, and the extents on it whose place is given.
struct Plan<'a> {
    volume: &'a Volume,
    origin: Origin,
    claims: Vec<(Extent, Holder)>,
}

/// Checks the extents that are given, and finds a place for every other size on a mapped volume.
pub fn lay_out(volumes: &[(Origin, Volume)], drafts: &mut [Draft], problems: &mut Problems) {
    let mapped = volumes
        .iter()
        .filter(|(_, volume)| volume.layout().is_some());
    let mut plans: foldhash::HashMap<Volser, Plan> = mapped
        .map(|(origin, volume)| (volume.volser, Plan::new(volume, *origin)))
        .collect();
    for (at, draft) in (0..).zip(drafts.iter()) {
        let present = draft
            .dataset
            .iter()
            .filter(|dataset| dataset.migrated.is_none());
        for (position, piece) in (0..).zip(present.flat_map(|dataset| &dataset.pieces)) {
            if let Some((extent, plan)) = piece.extent().zip(plans.get_mut(&piece.volser)) {
                plan.claims.push((extent, Holder::Dataset(at, position)));
            }
        }
    }
    let mut free = foldhash::HashMap::default();
    for mut plan in volumes
        .iter()
        .filter_map(|(_, volume)| plans.remove(&volume.volser))
    {
        plan.claims.sort_unstable();
        plan.check(drafts, problems);
        let used: Vec<Extent> = plan.claims.iter().map(|&(extent, _)| extent).collect();
        free.extend(FreeSpace::of(plan.volume, &used).map(|space| (plan.volume.volser, space)));
    }
    for draft in drafts.iter_mut().filter(|draft| draft.unsettled.to_place) {
        place(draft, &mut free, problems);
    }
}

fn place(
    draft: &mut Draft,
    free: &mut foldhash::HashMap<Volser, FreeSpace>,
    problems: &mut Problems,
) {
    let Some(dataset) = draft
        .dataset
        .as_mut()
        .filter(|dataset| dataset.migrated.is_none())
    else {
        return;
    };
    let mut pieces = SmallVec::new();
    for piece in std::mem::take(&mut dataset.pieces) {
        let (Size::Unplaced { tracks, .. }, Some(space)) =
            (piece.size, free.get_mut(&piece.volser))
        else {
            pieces.push(piece);
            continue;
        };
        match space.take(dataset.request(tracks)) {
            // A data set of no tracks is in the VTOC all the same.
            Some(extents) if extents.is_empty() => {
                pieces.push(Piece {
                    size: Size::Unplaced {
                        tracks,
                        extents: Some(0),
                    },
                    ..piece
                });
            }
            Some(extents) => pieces.extend(
                extents
                    .into_iter()
                    .map(|extent| Piece::placed(piece.volser, extent)),
            ),
            None => {
                let left: Tracks = space.extents().iter().map(|hole| hole.tracks).sum();
                let message = format!(
                    "no room on {} for the {tracks} tracks of {}",
                    piece.volser, draft.name
                );
                let remedy = format!(
                    "{left} tracks are free; make the data set smaller or the volume larger"
                );
                problems.at(draft.origin).error("space", message, remedy);
            }
        }
    }
    dataset.pieces = pieces;
}

impl<'a> Plan<'a> {
    fn new(volume: &'a Volume, origin: Origin) -> Self {
        let own = volume
            .layout()
            .into_iter()
            .flat_map(|layout| layout.extents());
        Self {
            volume,
            origin,
            claims: own
                .zip([Holder::Label, Holder::Vtoc, Holder::Index])
                .collect(),
        }
    }

    /// The claims must be in track order.
    fn check(&self, drafts: &[Draft], problems: &mut Problems) {
        let volser = self.volume.volser;
        let mut furthest: Option<(Extent, Holder)> = None;
        for &(extent, holder) in &self.claims {
            if let Some(size) = self.volume.tracks().filter(|size| extent.end() > size.0) {
                let (place, name) = self.describe(extent, holder, drafts, problems);
                let remedy = format!(
                    "{volser} has tracks 0 to {}; move the extent, or add cylinders",
                    size - Tracks(1)
                );
                problems.error(
                    place,
                    None,
                    format!("{name} runs past the end of {volser}"),
                    remedy,
                );
            } else {
                if let Some(earlier) = furthest.filter(|(earlier, _)| earlier.overlaps(extent)) {
                    // The volume's own records stay put, so the data set is the one to blame.
                    let (kept, moved) = if earlier.1 < holder {
                        (earlier, (extent, holder))
                    } else {
                        ((extent, holder), earlier)
                    };
                    let (place, name) = self.describe(moved.0, moved.1, drafts, problems);
                    let (other, other_name) = self.describe(kept.0, kept.1, drafts, problems);
                    let remedy = format!(
                        "move it to free tracks; the other ends before track {}",
                        kept.0.end()
                    );
                    problems.error(
                        place,
                        Some(other),
                        format!("{name} overlaps {other_name} on {volser}"),
                        remedy,
                    );
                }
                furthest = furthest
                    .filter(|(earlier, _)| earlier.end() > extent.end())
                    .or(Some((extent, holder)));
            }
        }
    }

    fn describe(
        &self,
        extent: Extent,
        holder: Holder,
        drafts: &[Draft],
        problems: &mut Problems,
    ) -> (Place, String) {
        let (place, name) = match holder {
            Holder::Label => {
                return (
                    problems.at(self.origin).place(""),
                    "the label (track 0)".into(),
                );
            }
            Holder::Vtoc => (problems.at(self.origin).place("vtoc"), "the VTOC".into()),
            Holder::Index => (
                problems.at(self.origin).place("vtoc_index"),
                "the VTOC index".into(),
            ),
            Holder::Dataset(at, position) => {
                let draft = &drafts[at as usize];
                (
                    problems
                        .at(draft.origin)
                        .item("extents", position as usize)
                        .place("start"),
                    draft.name.to_string(),
                )
            }
        };
        match extent.tracks {
            Tracks(0 | 1) => (place, format!("{name} (track {})", extent.start)),
            _ => (
                place,
                format!("{name} (tracks {} to {})", extent.start, extent.end() - 1),
            ),
        }
    }
}
