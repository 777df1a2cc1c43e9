//! The groups to which a data set belongs, and what it adds to each.

use std::fmt;

use smallvec::{SmallVec, smallvec};

use crate::engine::inspect::{DiskSpace, Fact, ListedDataset, Organization};
use crate::model::{CatalogVolser, Dsname, SmsName, keywords};

keywords! {
    /// What the data sets of a group have in common.
    GroupBy {
        /// Their leading qualifiers.
        Qualifier = "QUALIFIER",
        /// A volume.
        Volume = "VOLUME",
        /// The storage group of their first volume.
        StorageGroup = "GROUP",
        /// Their storage class.
        StorageClass = "STORCLAS",
        /// Their management class.
        ManagementClass = "MGMTCLAS",
        /// Their organization.
        Organization = "DSORG",
        /// How long they have been idle.
        Age = "AGE",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Grouping {
    pub by: GroupBy,
    /// How many qualifiers make a group, where it goes by them.
    pub depth: usize,
}

/// The value that the data sets of a group share.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum GroupKey {
    Level(Dsname),
    Volume(CatalogVolser),
    /// A storage group or a class.
    Sms(SmsName),
    Organization(&'static str),
    Age(AgeBand),
    /// They have no such value, or it is not known.
    None,
}

/// A range of idle days.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AgeBand {
    pub first_day: u32,
    pub last_day: Option<u32>,
}

impl AgeBand {
    fn of(idle_days: u32) -> Self {
        let (first_day, last_day) = match idle_days {
            0..=30 => (0, Some(30)),
            31..=90 => (31, Some(90)),
            91..=365 => (91, Some(365)),
            _ => (366, None),
        };
        Self {
            first_day,
            last_day,
        }
    }
}

impl fmt::Display for GroupKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Level(level) => level.fmt(f),
            Self::Volume(volser) => volser.fmt(f),
            Self::Sms(name) => name.fmt(f),
            Self::Organization(word) => word.fmt(f),
            Self::Age(band) => match band.last_day {
                Some(last_day) => write!(f, "{}-{last_day}", band.first_day),
                None => write!(f, "{}+", band.first_day),
            },
            Self::None => f.write_str("-"),
        }
    }
}

/// What one data set adds to one group.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Share {
    pub key: GroupKey,
    /// It does not apply to a data set that is migrated or on tape.
    pub space: Fact<DiskSpace>,
    pub is_migrated: bool,
}

pub(super) type Shares = SmallVec<[Share; 1]>;

impl Share {
    /// Adds the space that the same data set has on another volume.
    pub fn add(&mut self, other: &Self) {
        self.space = self.space.derive(|own| {
            let other = other.space.known()?;
            let unused = own.unused_tracks.zip(other.unused_tracks);
            Some(DiskSpace {
                tracks: own.tracks + other.tracks,
                unused_tracks: unused.map(|(own, other)| own + other),
                bytes: own.bytes + other.bytes,
            })
        });
    }

    /// `None` if its size is not known.
    pub fn tracks(&self) -> Option<i64> {
        match self.space {
            Fact::Known(space) => Some(space.tracks.0.into()),
            Fact::NotApplicable => Some(0),
            Fact::Unknown => None,
        }
    }
}

impl Grouping {
    /// A row's shares. It has several only if it is on several volumes, and they are the groups.
    pub(super) fn shares_of(self, row: &ListedDataset) -> Shares {
        let key = match self.by {
            GroupBy::Volume => return shares_by_volume(row),
            GroupBy::Qualifier => Some(GroupKey::Level(row.entry.name.leading(self.depth))),
            GroupBy::StorageGroup => row.storage_group().map(GroupKey::Sms),
            GroupBy::StorageClass => row.classes().storage.map(GroupKey::Sms),
            GroupBy::ManagementClass => row.classes().management.map(GroupKey::Sms),
            GroupBy::Organization => {
                let word = row.organization().derive(Organization::word);
                word.known().map(GroupKey::Organization)
            }
            GroupBy::Age => row.idle_days().known().map(AgeBand::of).map(GroupKey::Age),
        };
        smallvec![whole_share(row, key.unwrap_or(GroupKey::None))]
    }
}

fn whole_share(row: &ListedDataset, key: GroupKey) -> Share {
    Share {
        key,
        space: row.space(),
        is_migrated: row.migration().is_some(),
    }
}

fn shares_by_volume(row: &ListedDataset) -> Shares {
    let serials = row.volumes();
    if serials.is_empty() {
        return smallvec![whole_share(row, GroupKey::None)];
    }
    let mut shares = Shares::new();
    for serial in serials {
        let volser = row.real_volume(serial);
        let key = GroupKey::Volume(volser.map_or(serial, Into::into));
        // A catalog entry may list a volume twice.
        if shares.iter().any(|share| share.key == key) {
            continue;
        }
        shares.push(Share {
            key,
            space: volser.map_or(Fact::Unknown, |volser| row.space_on(volser)),
            is_migrated: row.migration().is_some(),
        });
    }
    shares
}
