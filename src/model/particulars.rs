//! What a catalog keeps of an entry beyond what the simulation acts on. Descriptions use these
//! structures as they are, so their doc comments are those of the keys.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Date, Dsname, Eattr, Volser, keywords};

keywords! {
    /// The logging that CICSVR does for batch updates.
    BatchLog { None = "NONE", Undo = "UNDO", Redo = "REDO", All = "ALL" }
}

/// The rarer settings of a cluster or an alternate index.
#[derive(Debug, Clone, PartialEq, Eq, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ClusterSettings {
    /// Whether its empty control areas are used again.
    pub ca_reclaim: Option<bool>,
    /// Whether it may lie in an EAV's cylinder-managed space.
    pub eattr: Option<Eattr>,
    /// Its FRLOG.
    pub frlog: Option<BatchLog>,
    /// Whether it was last opened in RLS mode.
    pub rls_in_use: Option<bool>,
    /// The key label, if it is encrypted.
    pub key_label: Option<String>,
    /// Whether an alternate index is kept in step with its base cluster.
    pub upgrade: Option<bool>,
}

keywords! {
    /// An attribute of a component that LISTCAT shows as a bare word.
    VsamOption {
        Speed = "SPEED", Recovery = "RECOVERY", Unique = "UNIQUE", Suballocated = "SUBALLOC",
        Erase = "ERASE", NoErase = "NOERASE", WriteCheck = "WRITECHECK", NoWriteCheck = "NOWRITECHK",
        Imbed = "IMBED", NoImbed = "NOIMBED", Replicate = "REPLICATE", NoReplicate = "NOREPLICAT",
        Ordered = "ORDERED", Unordered = "UNORDERED", Reuse = "REUSE", NoReuse = "NOREUSE",
        Spanned = "SPANNED", NonSpanned = "NONSPANNED", UniqueKey = "UNIQKEY",
        NonUniqueKey = "NONUNIQKEY", ExtendedAddressing = "EXT-ADDR", Compressed = "COMP-FORMT",
        Inhibit = "INH-UPDATE", Exported = "TEMP-EXP", NotUsable = "NOTUSABLE",
    }
}

/// The attributes and statistics of a cluster's data or index, as LISTCAT names them.
#[derive(Debug, Clone, PartialEq, Eq, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "VSAM")]
pub struct ComponentDetails {
    /// The bare words among its attributes, such as SPEED and NOREUSE.
    pub options: Option<Vec<VsamOption>>,
    /// The CISIZE of an index. That of the data is the cluster's.
    pub ci_size: Option<u32>,
    /// The MAXLRECL of an index.
    pub maximum_record: Option<u32>,
    /// The REC-TOTAL of an index.
    pub record_count: Option<u32>,
    /// BUFSPACE.
    pub buffer_space: Option<u32>,
    /// CI/CA.
    pub cis_per_ca: Option<u32>,
    /// FREESPACE-%CI.
    pub ci_free_percent: Option<u8>,
    /// FREESPACE-%CA.
    pub ca_free_percent: Option<u8>,
    /// SPLITS-CI.
    pub ci_splits: Option<u32>,
    /// SPLITS-CA.
    pub ca_splits: Option<u32>,
    /// REC-INSERTED.
    pub inserted: Option<u64>,
    /// REC-UPDATED.
    pub updated: Option<u64>,
    /// REC-DELETED.
    pub deleted: Option<u64>,
    /// REC-RETRIEVED.
    pub retrieved: Option<u64>,
    /// EXCPS.
    pub excps: Option<u64>,
    /// FREESPC, in bytes.
    pub free_bytes: Option<u64>,
    /// SYSTEM-TIMESTAMP: the value of the TOD clock at its last close after an update.
    pub timestamp: Option<u64>,
    /// HI-A-RBA.
    pub high_allocated_rba: Option<u64>,
    /// HI-U-RBA.
    pub high_used_rba: Option<u64>,
    /// PHYREC-SIZE.
    pub physical_record: Option<u32>,
    /// PHYRECS/TRK.
    pub physical_records_per_track: Option<u16>,
    /// TRACKS/CA.
    pub tracks_per_ca: Option<u16>,
    /// The LEVELS of an index.
    pub levels: Option<u16>,
    /// Its ENTRIES/SECT.
    pub entries_per_section: Option<u16>,
    /// Its SEQ-SET-RBA.
    pub sequence_set_rba: Option<u32>,
    /// Its HI-LEVEL-RBA.
    pub high_level_rba: Option<u32>,
    /// The volumes onto which it may grow, if SMS does not manage it.
    pub candidate_volumes: Option<Vec<Volser>>,
    /// The base cluster, if it belongs to an alternate index whose name is not known.
    pub base_cluster: Option<Box<Dsname>>,
}

impl ComponentDetails {
    pub fn has(&self, option: VsamOption) -> bool {
        let mut options = self.options.iter().flatten();
        options.any(|&own| own == option)
    }
}

/// What a path or an alias has beside its target.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
pub struct LinkDetails {
    pub created: Option<Date>,
    /// Whether opening a path opens the other alternate indexes of its base too.
    pub update: Option<bool>,
}

/// `None` for a value that says nothing, so that most entries need no room for one.
pub fn boxed_unless_blank<T: Default + PartialEq>(value: T) -> Option<Box<T>> {
    (value != T::default()).then(|| Box::new(value))
}
