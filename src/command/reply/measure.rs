//! What a column's values measure, which decides how they are compared, added up and shown.

use crate::model::Geometry;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    /// Text, or a number that it makes no sense to add up.
    Plain,
    Date,
    /// A number of things.
    Count,
    Tracks,
    Cylinders,
    Bytes,
    /// The size of the largest of something, in cylinders.
    LargestCylinders,
}

impl Measure {
    /// Whether a list has a total of it.
    pub fn adds_up(self) -> bool {
        matches!(
            self,
            Self::Count | Self::Tracks | Self::Cylinders | Self::Bytes
        )
    }

    pub fn size_unit(self) -> Option<SizeUnit> {
        match self {
            Self::Plain | Self::Date | Self::Count => None,
            Self::Tracks => Some(SizeUnit::Tracks),
            Self::Cylinders | Self::LargestCylinders => Some(SizeUnit::Cylinders),
            Self::Bytes => Some(SizeUnit::Bytes),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SizeUnit {
    Tracks,
    Cylinders,
    Bytes,
}

impl SizeUnit {
    /// How many bytes one of it holds on a disk.
    pub fn bytes_on(self, disk: Geometry) -> i64 {
        let track = i64::from(disk.largest_block);
        match self {
            Self::Tracks => track,
            Self::Cylinders => track * i64::from(disk.tracks_per_cylinder),
            Self::Bytes => 1,
        }
    }
}
