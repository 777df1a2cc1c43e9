//! What LISTDSI has learnt of a non-VSAM data set, and the figures that follow from it.

use std::iter::Sum;

use super::locate::Location;
use crate::model::{
    Attributes, Classes, Dataset, Geometry, SpaceUnit, Tracks, Unit, Used, Volser, percent,
};

#[derive(Debug, Clone)]
pub struct Facts {
    pub location: Location,
    pub dataset: Dataset,
    /// The volumes whose space is counted.
    pub counted: Vec<Volser>,
    /// Whether its RACF profile is a generic one; `None` if it has none.
    pub generic_profile: Option<bool>,
    /// Whether it has format-8 and format-9 DSCBs.
    pub extended_attributes: bool,
    pub directory_read: bool,
    pub classes_read: bool,
    /// Whether a PDSE was opened to see what kind of members it has.
    pub library_examined: bool,
}

impl Facts {
    pub fn attributes(&self) -> &Attributes {
        &self.dataset.attributes
    }

    pub fn is_pdse(&self) -> bool {
        self.attributes().is_pdse()
    }

    pub fn geometry(&self) -> Option<Geometry> {
        self.location.unit.and_then(Unit::geometry)
    }

    /// Its SMS classes, which are empty unless they were read from SMS.
    pub fn classes(&self) -> Classes {
        if self.classes_read {
            self.attributes().classes
        } else {
            Classes::default()
        }
    }

    /// A figure added up over the volumes that are counted.
    pub fn total<T: Sum>(&self, figure: fn(&Dataset, Option<Volser>) -> Option<T>) -> Option<T> {
        let all = self.dataset.volumes();
        let mut counted = all.clone();
        counted.retain(|volser| self.counted.contains(volser));
        // With every volume counted, the figure for the whole data set is the total.
        if counted == all {
            return figure(&self.dataset, None);
        }
        let figures = counted
            .into_iter()
            .map(|volser| figure(&self.dataset, Some(volser)));
        figures.sum()
    }

    pub fn tracks(&self) -> Option<Tracks> {
        self.total(Dataset::tracks)
    }

    /// A size that is known without its unit is given in tracks.
    pub fn space_unit(&self) -> Option<SpaceUnit> {
        match self.attributes().space.unit {
            None if self.tracks().is_some() => Some(SpaceUnit::Tracks),
            unit => unit,
        }
    }

    pub fn allocated_units(&self) -> Option<u32> {
        self.in_units(self.tracks()?)
    }

    pub fn used_units(&self) -> Option<u32> {
        self.in_units(self.total(Dataset::used_tracks)?)
    }

    /// What was asked for, or else the size of the first extent, which is all that a VTOC keeps.
    pub fn primary(&self) -> Option<u32> {
        if let Some(quantity) = self.attributes().space.primary {
            return Some(quantity);
        }
        let first_extent = self.dataset.pieces.first()?.extent()?;
        self.in_units(first_extent.tracks)
    }

    /// The secondary quantity. It is zero if only a primary one was given.
    pub fn secondary(&self) -> Option<u32> {
        let space = self.attributes().space;
        match space.secondary {
            None if space.primary.is_some() => Some(0),
            secondary => secondary,
        }
    }

    /// The LRECL. It is zero for RECFM=U, unless one was given.
    pub fn record_length(&self) -> Option<u32> {
        let attributes = self.attributes();
        match attributes.lrecl {
            None if attributes.recfm?.is_undefined() => Some(0),
            lrecl => lrecl,
        }
    }

    pub fn blocks_per_track(&self) -> Option<u32> {
        self.attributes().blocks_per_track(self.geometry()?)
    }

    pub fn allocated_pages(&self) -> Option<u32> {
        self.in_pages(self.tracks()?)
    }

    pub fn used_pages(&self) -> Option<u32> {
        match self.dataset.used? {
            Used::Pages(pages) => Some(pages),
            Used::Tracks(tracks) => self.in_pages(tracks),
            Used::Percent(_) => None,
        }
    }

    pub fn used_percent_of_pages(&self) -> Option<u32> {
        if let Used::Percent(share) = self.dataset.used? {
            return Some(share.into());
        }
        percent(self.used_pages()?.into(), self.allocated_pages()?.into())
    }

    fn in_units(&self, tracks: Tracks) -> Option<u32> {
        match self.attributes().space.unit {
            None | Some(SpaceUnit::Tracks) => Some(tracks.0),
            _ => self.attributes().to_units(tracks, self.geometry()?),
        }
    }

    fn in_pages(&self, tracks: Tracks) -> Option<u32> {
        Some(tracks.0.saturating_mul(self.geometry()?.pages_per_track()))
    }
}
