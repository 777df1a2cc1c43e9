//! A data set as its volumes know it, whatever the catalog says.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::{
    Attributes, Contents, Date, Extent, MOST_PIECES, Request, SpaceUnit, Tracks, Volser, keywords,
    percent,
};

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
    /// Its space in order, those of one volume together. While it is migrated they take no room, and say where a
    /// recall puts it and how large it is.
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
            Size::Unknown => None,
        }
    }

    pub fn extent_count(&self) -> Option<u32> {
        match self.size {
            Size::Placed(_) => Some(1),
            Size::Unplaced { extents, .. } => extents.map(u32::from),
            Size::Unknown => None,
        }
    }
}

impl Dataset {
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

    /// Its size on one volume, or on all.
    pub fn tracks(&self, volser: Option<Volser>) -> Option<Tracks> {
        self.pieces.first()?;
        self.pieces_on(volser).map(Piece::tracks).sum()
    }

    /// Its extents on one volume, or on all.
    pub fn extent_count(&self, volser: Option<Volser>) -> Option<u32> {
        self.pieces.first()?;
        self.pieces_on(volser).map(Piece::extent_count).sum()
    }

    /// The tracks that hold data on one volume, or on all. Data fills the pieces in order.
    pub fn used_tracks(&self, volser: Option<Volser>) -> Option<Tracks> {
        let Used::Tracks(used) = self.used? else {
            return None;
        };
        let Some(volser) = volser else {
            return Some(used);
        };
        let earlier: Option<Tracks> = self
            .pieces
            .iter()
            .take_while(|piece| piece.volser != volser)
            .map(Piece::tracks)
            .sum();
        Some((used - earlier?).min(self.tracks(Some(volser))?))
    }

    /// The extents that hold data on one volume, or on all.
    pub fn used_extents(&self, volser: Option<Volser>) -> Option<u32> {
        let mut rest = self.used_tracks(volser)?;
        let mut count = 0;
        for piece in self.pieces_on(volser) {
            if rest.0 > 0 {
                // Of several extents whose sizes are not known, it is not known how many are reached.
                count += piece
                    .extent_count()
                    .filter(|&extents| extents <= 1 || piece.tracks() <= Some(rest))?;
                rest = rest - piece.tracks()?;
            }
        }
        Some(count)
    }

    /// The share in use as ISPF shows it: cut to a whole number, and at least 1 if anything is used.
    pub fn used_percent(&self, volser: Option<Volser>, pages_per_track: u32) -> Option<u32> {
        let (part, whole) = match self.used? {
            Used::Percent(share) => return Some(share.into()),
            Used::Pages(pages) => (pages, self.tracks(None)?.0.saturating_mul(pages_per_track)),
            Used::Tracks(_) => (self.used_tracks(volser)?.0, self.tracks(volser)?.0),
        };
        Some(
            percent(part.into(), whole.into())
                .unwrap_or(0)
                .max(u32::from(part > 0)),
        )
    }

    /// The DSCBs that it takes in a volume's VTOC.
    pub fn dscbs(&self, volser: Volser, eav: bool) -> u32 {
        let format3s = self
            .extent_count(Some(volser))
            .unwrap_or(0)
            .saturating_sub(3)
            .div_ceil(13);
        let format9 = eav && self.attributes.allows_extended_address();
        1 + format3s + u32::from(format9)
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
