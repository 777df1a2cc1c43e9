//! VSAM clusters and alternate indexes, as the catalog defines them.

use serde::{Deserialize, Serialize};

use super::{Classes, ClusterSettings, Date, Dsname, History, LogStream, Migration, keywords};

keywords! {
    /// How a cluster keeps its records.
    VsamKind {
        /// Key-sequenced.
        Ksds = "KSDS",
        /// Entry-sequenced.
        Esds = "ESDS",
        /// Relative record.
        Rrds = "RRDS",
        /// Relative record, of variable length.
        Vrrds = "VRRDS",
        /// Linear.
        Lds = "LDS",
        /// A linear data set that holds a UNIX file system.
        Zfs = "ZFS",
        /// A page space.
        PageSpace = "PAGESPACE",
        /// A user catalog.
        UserCatalog = "USERCATALOG",
    }
}

keywords! {
    /// The recovery that the catalog asks for.
    Log {
        /// Updates are not logged.
        None = "NONE",
        /// Updates are logged for backout.
        Undo = "UNDO",
        /// Updates are logged for backout and forward recovery.
        All = "ALL",
    }
}

/// Its space belongs to its components, which are entries of their own. `None` is unknown.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Cluster {
    pub kind: Option<VsamKind>,
    pub alternate_index: bool,
    /// The base cluster of an alternate index.
    pub base: Option<Dsname>,
    pub data: Option<Dsname>,
    pub index: Option<Dsname>,
    pub alternate_indexes: Vec<Dsname>,
    pub paths: Vec<Dsname>,
    pub classes: Classes,
    /// Set on its components' data sets as well.
    pub migrated: Option<Migration>,
    pub created: Option<Date>,
    pub expires: Option<Date>,
    pub shape: RecordShape,
    pub records: Option<u64>,
    pub share_options: Option<[u8; 2]>,
    /// `None` if the catalog has no recovery attributes, which is not the same as `Log::None`.
    pub log: Option<Log>,
    pub log_stream: Option<LogStream>,
    /// Eligible for backup while open.
    pub bwo: bool,
    pub replicate: bool,
    /// Quiesced for RLS, throughout the sysplex.
    pub quiesced: bool,
    /// Forward recovery is pending, so no open succeeds.
    pub recovery_required: bool,
    /// The sources do not say how it is recovered, so the fields from `log` on are only defaults.
    pub is_recovery_unknown: bool,
    pub history: Option<Box<History>>,
    pub settings: Option<Box<ClusterSettings>>,
}

/// The keys, records and control intervals of a cluster's data.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
pub struct RecordShape {
    pub key_length: Option<u16>,
    pub key_offset: Option<u16>,
    pub average_record: Option<u32>,
    pub maximum_record: Option<u32>,
    pub ci_size: Option<u32>,
}

impl Cluster {
    /// One of which nothing is known but that it exists.
    pub fn unknown() -> Self {
        Self {
            is_recovery_unknown: true,
            ..Self::default()
        }
    }

    /// Whether the lack of an expiry date means that it has none.
    pub fn is_expiry_known(&self) -> bool {
        self.expires.is_some() || self.created.is_some() || !self.is_recovery_unknown
    }

    /// The names of its data and its index, as far as it has them.
    pub fn components(&self) -> impl Iterator<Item = Dsname> + use<> {
        self.data.into_iter().chain(self.index)
    }
}
