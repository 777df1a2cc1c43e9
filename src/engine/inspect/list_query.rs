//! The request for a data set list.

use std::fmt;

use crate::model::{Level, Volser, Wildcard};

/// Which data sets to list.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct DatasetListQuery {
    /// The leading qualifiers. Without them, any name will do.
    pub level: Option<Level>,
    /// Leave out the names that have more qualifiers than the level.
    pub exact: bool,
    /// List from the VTOCs of these volumes instead of from the catalog.
    pub volumes: Option<VolumeChoice>,
}

impl DatasetListQuery {
    /// The pattern that a whole name must match.
    pub(super) fn names(&self) -> Level {
        match self.level.clone() {
            None => Level::everything(),
            Some(level) if self.exact => level,
            Some(level) => level.with_more_qualifiers(),
        }
    }
}

/// The volumes whose VTOCs are to be listed.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum VolumeChoice {
    /// This volume, which must be a disk and online.
    One(Volser),
    /// The volumes that match, less those that are not online.
    Matching(Wildcard),
}

impl VolumeChoice {
    pub(super) fn includes(&self, volser: Volser) -> bool {
        match self {
            Self::One(chosen) => *chosen == volser,
            Self::Matching(pattern) => pattern.matches(volser),
        }
    }
}

impl fmt::Display for VolumeChoice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::One(volser) => volser.fmt(f),
            Self::Matching(pattern) => pattern.fmt(f),
        }
    }
}
