//! Laying data sets out on their volumes: the extents that are given first, then the rest in name
//! order.

use crate::description::draft::Draft;
use crate::description::origin::{Located, Origin, Place, WHOLE_RECORD};
use crate::description::problems::{Problem, Problems};
use crate::model::{Extent, FreeSpace, Piece, Size, Tracks, Volser, Volume};

type FreeSpaces = foldhash::HashMap<Volser, FreeSpace>;

/// A run of tracks whose place is given.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    extent: Extent,
    owner: Owner,
}

/// Of two owners whose extents overlap, the one that sorts later is blamed. So a data set is asked
/// to move, and not the label or the VTOC.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Label,
    Vtoc,
    VtocIndex,
    Dataset {
        /// A position among the drafts.
        draft: u32,
        /// A position among that draft's pieces.
        piece: u32,
    },
}

/// Checks the extents that are given, and finds a place for every other size on a mapped volume.
pub fn lay_out(volumes: &[Located<Volume>], drafts: &mut [Draft], problems: &mut Problems) {
    let mut claims_by_volume = collect_claims(volumes, drafts);
    let mut free_spaces = FreeSpaces::default();
    for located in volumes {
        let volume = &located.value;
        let Some(mut claims) = claims_by_volume.remove(&volume.volser) else {
            continue;
        };
        claims.sort_unstable();
        let checker = ClaimChecker {
            volume,
            origin: located.origin,
            drafts,
        };
        checker.check(&claims, problems);

        let used: Vec<Extent> = claims.iter().map(|claim| claim.extent).collect();
        if let Some(free_space) = FreeSpace::of(volume, &used) {
            free_spaces.insert(volume.volser, free_space);
        }
    }
    for draft in drafts {
        if draft.unresolved.to_place {
            place_pieces(draft, &mut free_spaces, problems);
        }
    }
}

/// The claims on each mapped volume.
fn collect_claims(
    volumes: &[Located<Volume>],
    drafts: &[Draft],
) -> foldhash::HashMap<Volser, Vec<Claim>> {
    let mut claims_by_volume = foldhash::HashMap::default();
    for volume in volumes {
        if let Some(claims) = own_claims(&volume.value) {
            claims_by_volume.insert(volume.value.volser, claims);
        }
    }
    for (draft_position, draft) in (0..).zip(drafts) {
        let Some(dataset) = draft.resident_dataset() else {
            continue;
        };
        for (piece_position, piece) in (0..).zip(&dataset.pieces) {
            if let Some(extent) = piece.extent()
                && let Some(claims) = claims_by_volume.get_mut(&piece.volser)
            {
                let owner = Owner::Dataset {
                    draft: draft_position,
                    piece: piece_position,
                };
                claims.push(Claim { extent, owner });
            }
        }
    }
    claims_by_volume
}

/// The claims of a volume's label, VTOC and index; `None` if it is not mapped.
fn own_claims(volume: &Volume) -> Option<Vec<Claim>> {
    let extents = volume.layout()?.extents();
    // The extents come in this order, and the index may be missing.
    let owners = [Owner::Label, Owner::Vtoc, Owner::VtocIndex];
    let claims = extents
        .zip(owners)
        .map(|(extent, owner)| Claim { extent, owner });
    Some(claims.collect())
}

/// Replaces each piece that has a size but no place, on a mapped volume, by extents.
fn place_pieces(draft: &mut Draft, free_spaces: &mut FreeSpaces, problems: &mut Problems) {
    let Some(dataset) = &mut draft.dataset else {
        return;
    };
    if dataset.migrated.is_some() {
        return;
    }
    // The list is built anew, since one piece may become several.
    let mut pieces = smallvec::SmallVec::new();
    for piece in std::mem::take(&mut dataset.pieces) {
        let volser = piece.volser;
        let Size::Unplaced { tracks, .. } = piece.size else {
            pieces.push(piece);
            continue;
        };
        let Some(free_space) = free_spaces.get_mut(&volser) else {
            pieces.push(piece);
            continue;
        };
        let Some(extents) = free_space.take(dataset.request(tracks)) else {
            let message = format!(
                "no room on {volser} for the {tracks} tracks of {}",
                draft.name
            );
            let mut reporter = problems.at(draft.origin);
            reporter.error("space", message, remedy_for_no_room(free_space));
            continue;
        };
        if extents.is_empty() {
            pieces.push(without_extents(volser, tracks));
        }
        for extent in extents {
            pieces.push(Piece::placed(volser, extent));
        }
    }
    dataset.pieces = pieces;
}

/// A data set of no tracks is in the VTOC all the same.
fn without_extents(volser: Volser, tracks: Tracks) -> Piece {
    let size = Size::Unplaced {
        tracks,
        extents: Some(0),
    };
    Piece { volser, size }
}

fn remedy_for_no_room(free_space: &FreeSpace) -> String {
    let free: Tracks = free_space.extents().iter().map(|hole| hole.tracks).sum();
    format!("{free} tracks are free; make the data set smaller or the volume larger")
}

/// Checks the claims on one volume.
struct ClaimChecker<'a> {
    volume: &'a Volume,
    origin: Origin,
    drafts: &'a [Draft],
}

impl ClaimChecker<'_> {
    /// The claims must be in track order.
    fn check(&self, claims: &[Claim], problems: &mut Problems) {
        // Of the claims so far, the one that ends last.
        let mut furthest: Option<Claim> = None;
        for &claim in claims {
            if let Some(size) = self.volume.tracks()
                && claim.extent.end() > size.0
            {
                problems.push(self.past_the_end(claim, size));
                continue;
            }
            if let Some(earlier) = furthest
                && earlier.extent.overlaps(claim.extent)
            {
                let (blamed, other) = if earlier.owner < claim.owner {
                    (claim, earlier)
                } else {
                    (earlier, claim)
                };
                problems.push(self.overlap(blamed, other));
            }
            if furthest.is_none_or(|earlier| claim.extent.end() >= earlier.extent.end()) {
                furthest = Some(claim);
            }
        }
    }

    fn past_the_end(&self, claim: Claim, size: Tracks) -> Problem {
        let volser = self.volume.volser;
        let last_track = size - Tracks(1);
        Problem::error(
            self.place_of(claim.owner),
            format!("{} runs past the end of {volser}", self.describe(claim)),
            format!("{volser} has tracks 0 to {last_track}; move the extent, or add cylinders"),
        )
    }

    fn overlap(&self, blamed: Claim, other: Claim) -> Problem {
        let message = format!(
            "{} overlaps {} on {}",
            self.describe(blamed),
            self.describe(other),
            self.volume.volser
        );
        let other_end = other.extent.end();
        let remedy = format!("move it to free tracks; the other ends before track {other_end}");
        Problem::error(self.place_of(blamed.owner), message, remedy)
            .clashing_with(self.place_of(other.owner))
    }

    fn place_of(&self, owner: Owner) -> Place {
        match owner {
            Owner::Label => self.origin.place().key(WHOLE_RECORD),
            Owner::Vtoc => self.origin.place().key("vtoc"),
            Owner::VtocIndex => self.origin.place().key("vtoc_index"),
            Owner::Dataset { draft, piece } => {
                let record = self.drafts[draft as usize].origin.place();
                record.item("extents", piece as usize).key("start")
            }
        }
    }

    /// A claim as a message names it, such as `the VTOC (tracks 1 to 14)`.
    fn describe(&self, Claim { extent, owner }: Claim) -> String {
        let name = match owner {
            Owner::Label => "the label",
            Owner::Vtoc => "the VTOC",
            Owner::VtocIndex => "the VTOC index",
            Owner::Dataset { draft, .. } => self.drafts[draft as usize].name.as_str(),
        };
        if extent.tracks <= Tracks(1) {
            format!("{name} (track {})", extent.start)
        } else {
            let last_track = extent.end() - 1;
            format!("{name} (tracks {} to {last_track})", extent.start)
        }
    }
}
