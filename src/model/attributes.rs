//! What a data set is like, apart from where it is. Many data sets are alike, so they share one
//! copy.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Dsname, Geometry, History, JobName, Recfm, SmsName, Time, Tracks, keywords};

/// The bytes that extended format adds, unseen, to each block.
const EXTENDED_FORMAT_SUFFIX: u32 = 32;
/// The most extents on one volume of a data set that does not have the higher limit.
const BASIC_EXTENT_LIMIT: u32 = 16;
/// The most extents on one volume of VSAM, a PDSE, an HFS or an extended-format data set.
const HIGHER_EXTENT_LIMIT: u32 = 123;

keywords! {
    /// Data set organization.
    Dsorg {
        /// Sequential.
        Ps = "PS",
        /// Sequential, unmovable.
        Psu = "PSU",
        /// Partitioned: a library of members.
        Po = "PO",
        /// Partitioned, unmovable.
        Pou = "POU",
        /// Direct access (BDAM).
        Da = "DA",
        /// Direct access, unmovable.
        Dau = "DAU",
        /// Indexed sequential.
        Is = "IS",
        /// Indexed sequential, unmovable.
        Isu = "ISU",
        /// VSAM.
        Vs = "VS",
    }
}

impl Dsorg {
    pub fn is_partitioned(self) -> bool {
        matches!(self, Self::Po | Self::Pou)
    }

    pub fn is_sequential(self) -> bool {
        matches!(self, Self::Ps | Self::Psu)
    }

    pub fn is_direct(self) -> bool {
        matches!(self, Self::Da | Self::Dau)
    }

    pub fn is_unmovable(self) -> bool {
        matches!(self, Self::Psu | Self::Pou | Self::Dau | Self::Isu)
    }
}

keywords! {
    /// Data set name type.
    Dsntype {
        /// A sequential data set of at most 65,535 tracks a volume.
        Basic = "BASIC",
        /// A sequential data set that may be larger.
        Large = "LARGE",
        /// Extended format.
        Extended = "EXTENDED",
        /// A library with a directory of fixed size.
        Pds = "PDS",
        /// A PDSE.
        Library = "LIBRARY",
        /// A UNIX file system.
        Hfs = "HFS",
    }
}

keywords! {
    /// Whether a data set may have extended attributes, and so lie in an EAV's cylinder-managed
    /// space.
    Eattr { No = "NO", Opt = "OPT" }
}

keywords! {
    /// What a password protects against.
    Password { Read = "READ", Write = "WRITE" }
}

keywords! {
    /// The unit of a space request. A block is as long as the data set's block size.
    SpaceUnit { Tracks = "TRK", Cylinders = "CYL", Blocks = "BLK" }
}

/// The space that was asked for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default, Serialize, Deserialize)]
pub struct Space {
    pub unit: Option<SpaceUnit>,
    pub primary: Option<u32>,
    /// Zero for a data set that cannot grow.
    pub secondary: Option<u32>,
}

/// SMS classes. A storage class is what makes a data set SMS-managed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default, Serialize, Deserialize)]
pub struct Classes {
    pub storage: Option<SmsName>,
    pub management: Option<SmsName>,
    pub data: Option<SmsName>,
}

impl Classes {
    /// These classes, with each that is missing taken from others.
    pub fn or(self, defaults: Self) -> Self {
        Self {
            storage: self.storage.or(defaults.storage),
            management: self.management.or(defaults.management),
            data: self.data.or(defaults.data),
        }
    }
}

/// Who made a data set; kept only with extended attributes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default, Serialize, Deserialize)]
pub struct Creator {
    pub job: Option<JobName>,
    pub step: Option<JobName>,
    pub time: Option<Time>,
}

/// `None` is unknown, or not set.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Default, Serialize, Deserialize)]
pub struct Attributes {
    pub dsorg: Option<Dsorg>,
    pub dsntype: Option<Dsntype>,
    pub recfm: Option<Recfm>,
    pub lrecl: Option<u32>,
    pub blksize: Option<u32>,
    pub key_length: Option<u8>,
    pub space: Space,
    pub directory_blocks: Option<u32>,
    pub classes: Classes,
    /// Further volumes onto which an SMS-managed data set may grow.
    pub candidate_count: u8,
    pub eattr: Option<Eattr>,
    pub creator: Creator,
    pub password: Option<Password>,
    /// Changed since the last backup.
    pub changed: Option<bool>,
    /// It has never been opened, so its reference date is not set, rather than not known.
    pub never_referenced: bool,
    pub pdse_version: Option<u8>,
    pub max_generations: Option<u32>,
    /// Set on an encrypted data set.
    pub key_label: Option<Box<str>>,
    /// The catalog that holds the entry.
    pub catalog: Option<Box<Dsname>>,
    pub history: Option<Box<History>>,
}

impl Attributes {
    pub fn is_pdse(&self) -> bool {
        self.dsntype == Some(Dsntype::Library)
    }

    /// A PDS or a PDSE, but not a file system.
    pub fn is_library(&self) -> bool {
        self.dsorg.is_some_and(Dsorg::is_partitioned) && self.dsntype != Some(Dsntype::Hfs)
    }

    /// The LRECL, if the records have a fixed one.
    pub fn fixed_length(&self) -> Option<u32> {
        if self.recfm?.is_fixed() {
            self.lrecl
        } else {
            None
        }
    }

    pub fn is_vsam(&self) -> bool {
        self.dsorg == Some(Dsorg::Vs)
    }

    pub fn is_sms_managed(&self) -> bool {
        self.classes.storage.is_some()
    }

    /// Whether it may lie in cylinder-managed space: VSAM unless it says no, anything else only if
    /// it says so.
    pub fn allows_extended_address(&self) -> bool {
        if self.dsntype == Some(Dsntype::Hfs) {
            return false;
        }
        match self.eattr {
            Some(eattr) => eattr == Eattr::Opt,
            None => self.is_vsam(),
        }
    }

    /// The most extents that it may have on one volume.
    pub fn extent_limit(&self) -> u32 {
        let has_higher_limit = matches!(
            self.dsntype,
            Some(Dsntype::Library | Dsntype::Extended | Dsntype::Hfs)
        );
        if has_higher_limit || self.is_vsam() {
            HIGHER_EXTENT_LIMIT
        } else {
            BASIC_EXTENT_LIMIT
        }
    }

    /// How many of its blocks fit on a track; `None` if their size is not known, or none fits.
    pub fn blocks_per_track(&self, geometry: Geometry) -> Option<u32> {
        let mut block_length = self.blksize.filter(|&size| size > 0)?;
        if self.dsntype == Some(Dsntype::Extended) {
            block_length = block_length.saturating_add(EXTENDED_FORMAT_SUFFIX);
        }
        let block_length = u16::try_from(block_length).ok()?;
        let key_length = self.key_length.unwrap_or(0);
        let blocks = geometry.blocks_per_track(key_length, block_length);
        (blocks > 0).then_some(blocks)
    }

    /// The tracks that a quantity in its space unit comes to.
    pub fn to_tracks(&self, quantity: u32, geometry: Geometry) -> Option<Tracks> {
        let tracks = match self.space.unit? {
            SpaceUnit::Tracks => quantity,
            SpaceUnit::Cylinders => quantity.saturating_mul(geometry.tracks_per_cylinder),
            SpaceUnit::Blocks => quantity.div_ceil(self.blocks_per_track(geometry)?),
        };
        Some(Tracks(tracks))
    }

    /// Converts tracks to its space unit, rounding up to whole cylinders. With no unit they stay
    /// tracks.
    pub fn to_units(&self, tracks: Tracks, geometry: Geometry) -> Option<u32> {
        match self.space.unit {
            Some(SpaceUnit::Tracks) | None => Some(tracks.0),
            Some(SpaceUnit::Cylinders) => Some(tracks.0.div_ceil(geometry.tracks_per_cylinder)),
            Some(SpaceUnit::Blocks) => {
                let blocks_per_track = self.blocks_per_track(geometry)?;
                Some(tracks.0.saturating_mul(blocks_per_track))
            }
        }
    }
}

/// Hands out one shared copy of equal attributes.
#[derive(Default)]
pub struct AttributePool(foldhash::HashSet<Arc<Attributes>>);

impl AttributePool {
    pub fn share(&mut self, attributes: Attributes) -> Arc<Attributes> {
        if let Some(shared) = self.0.get(&attributes) {
            return Arc::clone(shared);
        }
        let shared = Arc::new(attributes);
        self.0.insert(Arc::clone(&shared));
        shared
    }
}
