//! A data set as its volumes know it, whatever the catalog says.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::{
    Attributes, Contents, Date, Extent, MOST_PIECES, Request, SpaceUnit, Tracks, Volser, keywords,
    percent,
};

/// The extents that a format-1 DSCB describes.
const EXTENTS_IN_FORMAT_1: u32 = 3;
/// The further extents that each format-3 DSCB describes.
const EXTENTS_IN_FORMAT_3: u32 = 13;

keywords! {
    /// Where DFSMShsm keeps a migrated data set.
    Migration {
        /// Migration level 1, on disk.
        Level1 = "ML1",
        /// Migration level 2, on tape.
        Level2 = "ML2",
        /// Migrated, to a level that is not known.
        Unknown = "YES",
    }
}

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Dataset {
    pub attributes: Arc<Attributes>,
    /// Its space in order, those of one volume together. While it is migrated they take no room,
    /// and say where a recall puts it and how large it is.
    pub pieces: SmallVec<[Piece; 1]>,
    pub used: Option<Used>,
    pub migrated: Option<Migration>,
    pub created: Option<Date>,
    pub referenced: Option<Date>,
    pub expires: Option<Date>,
    pub contents: Contents,
}

/// How much of a data set holds data.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Used {
    Tracks(Tracks),
    /// The 4 KiB pages of a PDSE.
    Pages(u32),
    /// All that some reports give.
    Percent(u8),
}

/// Some of a data set's space on one volume.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Piece {
    pub volser: Volser,
    pub size: Size,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Size {
    /// One extent, at a known place.
    Placed(Extent),
    /// A size without a place.
    Unplaced {
        tracks: Tracks,
        extents: Option<u16>,
    },
    /// A number of extents, of unknown size.
    Extents(u16),
    Unknown,
}

impl Piece {
    pub fn placed(volser: Volser, extent: Extent) -> Self {
        Self {
            volser,
            size: Size::Placed(extent),
        }
    }

    pub fn extent(&self) -> Option<Extent> {
        match self.size {
            Size::Placed(extent) => Some(extent),
            _ => None,
        }
    }

    pub fn tracks(&self) -> Option<Tracks> {
        match self.size {
            Size::Placed(Extent { tracks, .. }) | Size::Unplaced { tracks, .. } => Some(tracks),
            Size::Extents(_) | Size::Unknown => None,
        }
    }

    pub fn extent_count(&self) -> Option<u32> {
        match self.size {
            Size::Placed(_) => Some(1),
            Size::Unplaced { extents, .. } => extents.map(u32::from),
            Size::Extents(count) => Some(count.into()),
            Size::Unknown => None,
        }
    }
}

impl Dataset {
    /// Leaves the mark of an open: the reference date.
    pub fn note_read(&mut self, today: Date) {
        self.referenced = Some(today);
        // `make_mut` copies shared attributes, so it is called only for a real change.
        if self.attributes.never_referenced {
            Arc::make_mut(&mut self.attributes).never_referenced = false;
        }
    }

    /// Leaves the marks of an open for output: the reference date, and the need of a backup.
    pub fn note_write(&mut self, today: Date) {
        self.note_read(today);
        if self.attributes.changed != Some(true) {
            Arc::make_mut(&mut self.attributes).changed = Some(true);
        }
    }

    /// Whether the lack of an expiry date means that it has none. A source that gives its creation
    /// date or its size would have given that date too.
    pub fn is_expiry_known(&self) -> bool {
        self.expires.is_some() || self.created.is_some() || self.tracks(None).is_some()
    }

    /// Its volumes in order, each once.
    pub fn volumes(&self) -> SmallVec<[Volser; 2]> {
        let mut volumes = SmallVec::new();
        for piece in &self.pieces {
            if !volumes.contains(&piece.volser) {
                volumes.push(piece.volser);
            }
        }
        volumes
    }

    /// Whether the volume's VTOC lists it.
    pub fn is_on(&self, volser: Volser) -> bool {
        self.migrated.is_none() && self.pieces.iter().any(|piece| piece.volser == volser)
    }

    /// Its pieces on one volume, or on all.
    pub fn pieces_on(&self, volser: Option<Volser>) -> impl Iterator<Item = &Piece> + Clone {
        self.pieces
            .iter()
            .filter(move |piece| volser.is_none_or(|volser| piece.volser == volser))
    }

    /// Its extents on a volume, as far as their places are known.
    pub(super) fn extents_on(&self, volser: Volser) -> impl Iterator<Item = Extent> {
        self.pieces_on(Some(volser)).filter_map(Piece::extent)
    }

    /// Its size on one volume, or on all. With no pieces the size is unknown, not zero.
    pub fn tracks(&self, volser: Option<Volser>) -> Option<Tracks> {
        if self.pieces.is_empty() {
            return None;
        }
        self.pieces_on(volser).map(Piece::tracks).sum()
    }

    /// How many extents it has on one volume, or on all. With no pieces that is unknown.
    pub fn extent_count(&self, volser: Option<Volser>) -> Option<u32> {
        if self.pieces.is_empty() {
            return None;
        }
        self.pieces_on(volser).map(Piece::extent_count).sum()
    }

    /// The tracks that hold data on one volume, or on all. Data fills the pieces in order.
    pub fn used_tracks(&self, volser: Option<Volser>) -> Option<Tracks> {
        let Some(Used::Tracks(used)) = self.used else {
            return None;
        };
        let Some(volser) = volser else {
            return Some(used);
        };
        let used_from_here_on = used - self.tracks_before(volser)?;
        let allocated_here = self.tracks(Some(volser))?;
        Some(used_from_here_on.min(allocated_here))
    }

    /// The tracks that hold no data, on one volume or on all. Use that is known only in pages or as
    /// a percentage is taken to be spread evenly over the volumes.
    pub fn unused_tracks(&self, volser: Option<Volser>, pages_per_track: u32) -> Option<Tracks> {
        let tracks = self.tracks(volser)?;
        let (used_parts, parts) = match self.used? {
            Used::Tracks(_) => return Some(tracks - self.used_tracks(volser)?),
            Used::Pages(pages) => (pages.div_ceil(pages_per_track), self.tracks(None)?.0),
            Used::Percent(share) => (share.into(), 100),
        };
        let unused_parts = u64::from(parts.saturating_sub(used_parts));
        let unused = (u64::from(tracks.0) * unused_parts).checked_div(parts.into());
        Some(Tracks(unused.unwrap_or(0) as u32))
    }

    /// Whether it may take another extent, given a volume with room. `None` if its secondary
    /// quantity is not known.
    pub fn can_grow(&self) -> Option<bool> {
        if self.attributes.space.secondary? == 0 {
            return Some(false);
        }
        let extents = self.extent_count(Some(self.pieces.last()?.volser));
        let is_at_limit = extents.is_some_and(|count| count >= self.attributes.extent_limit());
        Some(!is_at_limit || self.attributes.candidate_count > 0)
    }

    /// Its size on the volumes that come before this one.
    fn tracks_before(&self, volser: Volser) -> Option<Tracks> {
        let earlier = self
            .pieces
            .iter()
            .take_while(|piece| piece.volser != volser);
        earlier.map(Piece::tracks).sum()
    }

    /// How many extents hold data on one volume, or on all.
    pub fn used_extents(&self, volser: Option<Volser>) -> Option<u32> {
        let mut uncounted = self.used_tracks(volser)?;
        let mut count = 0;
        for piece in self.pieces_on(volser) {
            if uncounted == Tracks(0) {
                break;
            }
            let extents = piece.extent_count()?;
            let tracks = piece.tracks()?;
            if extents > 1 && uncounted < tracks {
                // The data ends somewhere among several extents whose sizes are not known.
                return None;
            }
            count += extents;
            uncounted = uncounted - tracks;
        }
        Some(count)
    }

    /// The share in use as ISPF shows it: cut to a whole number, and at least 1 if anything is
    /// used.
    pub fn used_percent(&self, volser: Option<Volser>, pages_per_track: u32) -> Option<u32> {
        match self.used? {
            Used::Percent(share) => Some(share.into()),
            Used::Pages(used_pages) => {
                let pages = self.tracks(None)?.0.saturating_mul(pages_per_track);
                Some(percent_in_use(used_pages, pages))
            }
            Used::Tracks(_) => {
                let used_tracks = self.used_tracks(volser)?;
                let tracks = self.tracks(volser)?;
                Some(percent_in_use(used_tracks.0, tracks.0))
            }
        }
    }

    /// The DSCBs that it takes in a volume's VTOC.
    pub fn dscbs(&self, volser: Volser, eav: bool) -> u32 {
        let extents = self.extent_count(Some(volser)).unwrap_or(0);
        let further_extents = extents.saturating_sub(EXTENTS_IN_FORMAT_1);
        let format_1 = 1;
        let format_3 = further_extents.div_ceil(EXTENTS_IN_FORMAT_3);
        // A format-9 DSCB holds the extended attributes.
        let format_9 = u32::from(eav && self.attributes.allows_extended_address());
        format_1 + format_3 + format_9
    }

    /// A request for more tracks under this data set's rules.
    pub fn request(&self, tracks: Tracks) -> Request {
        Request {
            tracks,
            cylinders: self.attributes.space.unit == Some(SpaceUnit::Cylinders),
            extended_address: self.attributes.allows_extended_address(),
            most_pieces: MOST_PIECES,
        }
    }
}

/// `used` of `allocated` in per cent, and at least 1 if anything is used.
fn percent_in_use(used: u32, allocated: u32) -> u32 {
    if used == 0 {
        return 0;
    }
    let share = percent(used.into(), allocated.into());
    share.unwrap_or(0).max(1)
}
