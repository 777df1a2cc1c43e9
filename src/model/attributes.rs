//! What a data set is like, apart from where it is. Many data sets are alike, so they share one copy.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Dsname, Geometry, JobName, SmsName, Time, Tracks, as_text, keywords};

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
    /// Whether a data set may have extended attributes, and so lie in an EAV's cylinder-managed space.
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

/// A record format, held as the byte of the DSCB.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Recfm(u8);

impl Recfm {
    const KINDS: [(char, u8); 3] = [('U', 0xC0), ('F', 0x80), ('V', 0x40)];
    const FLAGS: [(char, u8); 5] = [
        ('T', 0x20),
        ('B', 0x10),
        ('S', 0x08),
        ('A', 0x04),
        ('M', 0x02),
    ];

    /// `None` if the byte names none of F, V and U.
    pub fn from_byte(byte: u8) -> Option<Self> {
        (byte & 0xC0 != 0).then_some(Self(byte & 0xFE))
    }

    pub fn is_fixed(self) -> bool {
        self.0 & 0xC0 == 0x80
    }

    pub fn is_variable(self) -> bool {
        self.0 & 0xC0 == 0x40
    }

    pub fn is_undefined(self) -> bool {
        self.0 & 0xC0 == 0xC0
    }

    pub fn is_blocked(self) -> bool {
        self.0 & 0x10 != 0
    }
}

impl fmt::Display for Recfm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = Self::KINDS
            .iter()
            .filter(|(_, bits)| self.0 & 0xC0 == *bits);
        let flags = Self::FLAGS.iter().filter(|(_, bit)| self.0 & bit != 0);
        f.pad(
            &kind
                .chain(flags)
                .map(|(letter, _)| letter)
                .collect::<compact_str::CompactString>(),
        )
    }
}

impl FromStr for Recfm {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let bits = |table: &[(char, u8)], letter: char| {
            table
                .iter()
                .find(|(known, _)| known.eq_ignore_ascii_case(&letter))
                .map(|&(_, bits)| bits)
        };
        let mut letters = text.trim().chars();
        let kind = letters.next().and_then(|letter| bits(&Self::KINDS, letter));
        let byte = kind.and_then(|kind| {
            letters.try_fold(kind, |byte, letter| {
                Some(byte | bits(&Self::FLAGS, letter)?)
            })
        });
        byte.map(Self).ok_or_else(|| {
            format!(
                "`{text}` is not a record format; write F, V or U, then any of B, S, T, A and M"
            )
        })
    }
}

impl Serialize for Recfm {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        as_text::serialize(self, self.0, serializer)
    }
}

impl<'de> Deserialize<'de> for Recfm {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        as_text::deserialize(deserializer, Self::from_byte)
    }
}

as_text::scalar_schema!(Recfm, "A record format, such as FB, VBA or U.");

/// SMS classes. A storage class is what makes a data set SMS-managed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default, Serialize, Deserialize)]
pub struct Classes {
    pub storage: Option<SmsName>,
    pub management: Option<SmsName>,
    pub data: Option<SmsName>,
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
    pub pdse_version: Option<u8>,
    pub max_generations: Option<u32>,
    /// Set on an encrypted data set.
    pub key_label: Option<Box<str>>,
    /// The catalog that holds the entry.
    pub catalog: Option<Box<Dsname>>,
}

impl Attributes {
    pub fn is_pdse(&self) -> bool {
        self.dsntype == Some(Dsntype::Library)
    }

    /// A PDS or a PDSE, but not a file system.
    pub fn is_library(&self) -> bool {
        self.dsorg.is_some_and(Dsorg::is_partitioned) && self.dsntype != Some(Dsntype::Hfs)
    }

    pub fn is_vsam(&self) -> bool {
        self.dsorg == Some(Dsorg::Vs)
    }

    pub fn is_sms_managed(&self) -> bool {
        self.classes.storage.is_some()
    }

    /// Whether it may lie in cylinder-managed space: VSAM unless it says no, anything else only if it says so.
    pub fn allows_extended_address(&self) -> bool {
        self.dsntype != Some(Dsntype::Hfs)
            && self
                .eattr
                .map_or(self.is_vsam(), |eattr| eattr == Eattr::Opt)
    }

    /// The most extents that it may have on one volume.
    pub fn extent_limit(&self) -> u32 {
        let many = self.is_vsam()
            || matches!(
                self.dsntype,
                Some(Dsntype::Library | Dsntype::Extended | Dsntype::Hfs)
            );
        if many { 123 } else { 16 }
    }

    /// How many of its blocks fit on a track.
    pub fn blocks_per_track(&self, geometry: Geometry) -> Option<u32> {
        // Extended format adds a hidden suffix to each block.
        let suffix = if self.dsntype == Some(Dsntype::Extended) {
            32
        } else {
            0
        };
        let length = u16::try_from(
            self.blksize
                .filter(|&size| size > 0)?
                .saturating_add(suffix),
        )
        .ok()?;
        Some(geometry.blocks_per_track(self.key_length.unwrap_or(0), length))
            .filter(|&count| count > 0)
    }

    /// The tracks that a quantity in its space unit comes to.
    pub fn to_tracks(&self, quantity: u32, geometry: Geometry) -> Option<Tracks> {
        Some(Tracks(match self.space.unit? {
            SpaceUnit::Tracks => quantity,
            SpaceUnit::Cylinders => quantity.saturating_mul(geometry.tracks_per_cylinder),
            SpaceUnit::Blocks => quantity.div_ceil(self.blocks_per_track(geometry)?),
        }))
    }

    /// Tracks in its space unit, which is tracks where none is known. Part of a cylinder counts as one.
    pub fn to_units(&self, tracks: Tracks, geometry: Geometry) -> Option<u32> {
        Some(match self.space.unit.unwrap_or(SpaceUnit::Tracks) {
            SpaceUnit::Tracks => tracks.0,
            SpaceUnit::Cylinders => tracks.0.div_ceil(geometry.tracks_per_cylinder),
            SpaceUnit::Blocks => tracks.0.saturating_mul(self.blocks_per_track(geometry)?),
        })
    }
}

/// Hands out one shared copy of equal attributes.
#[derive(Default)]
pub struct AttributePool(foldhash::HashSet<Arc<Attributes>>);

impl AttributePool {
    pub fn share(&mut self, attributes: Attributes) -> Arc<Attributes> {
        self.0.get(&attributes).cloned().unwrap_or_else(|| {
            let shared = Arc::new(attributes);
            self.0.insert(Arc::clone(&shared));
            shared
        })
    }
}
