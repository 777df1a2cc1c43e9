//! The record of a VSAM cluster, which stands for the entries of its whole sphere: the cluster,
//! its components, its alternate indexes and its paths.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::dataset::{DatasetRecord, ExtentRecord, SpaceRecord};
use super::defaults::{if_false, if_true};
use super::scalars::deserialize_migration;
use crate::model::{
    CatalogVolser, Cluster, ClusterSettings, Date, Dsname, History, Log, LogStream, Migration,
    SmsName, VsamKind,
};

/// A VSAM cluster or an alternate index. With no `volume`, `extents`, `data` or `index` it has no
/// components.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Cluster")]
pub struct ClusterRecord {
    /// Its name.
    pub name: Dsname,
    /// How it keeps its records. Default under `alternate_indexes`: KSDS.
    pub kind: Option<VsamKind>,
    /// The volume of its components.
    pub volume: Option<CatalogVolser>,
    /// The space of its data component.
    pub space: Option<SpaceRecord>,
    /// The extents of its data component.
    pub extents: Option<Vec<ExtentRecord>>,
    /// Its storage class, which makes it SMS-managed.
    pub storage_class: Option<SmsName>,
    /// Its management class.
    pub management_class: Option<SmsName>,
    /// Its data class.
    pub data_class: Option<SmsName>,
    /// Where it is migrated to; YES if the level is not known.
    #[serde(default, deserialize_with = "deserialize_migration")]
    pub migrated: Option<Migration>,
    /// When it was defined.
    pub created: Option<Date>,
    /// When it expires.
    pub expires: Option<Date>,
    /// The length of the key.
    pub key_length: Option<u16>,
    /// Where in a record the key starts.
    pub key_offset: Option<u16>,
    /// The average length of a record.
    pub average_record: Option<u32>,
    /// The greatest length of a record.
    pub maximum_record: Option<u32>,
    /// The size of a control interval.
    pub ci_size: Option<u32>,
    /// How many records it holds.
    pub record_count: Option<u64>,
    /// Cross-region and cross-system sharing, such as `[2, 3]`.
    pub share_options: Option<[u8; 2]>,
    /// The recovery that the catalog asks for. Left out, the catalog has no recovery attributes.
    pub log: Option<Log>,
    /// The log stream for forward recovery.
    pub log_stream: Option<LogStream>,
    /// Eligible for backup while open.
    pub bwo: Option<bool>,
    /// Its updates are logged for replication.
    pub replicate: Option<bool>,
    /// Quiesced for RLS, throughout the sysplex.
    pub quiesced: Option<bool>,
    /// Forward recovery is pending, so no open succeeds.
    pub recovery_required: Option<bool>,
    /// False if the keys from `log` on are not known, rather than not set.
    pub recovery_known: Option<bool>,
    /// Its owner and its last backup.
    pub history: Option<Box<History>>,
    /// Its rarer settings.
    pub settings: Option<Box<ClusterSettings>>,
    /// Whatever its data component does not take from it. Default name: `NAME.DATA`.
    pub data: Option<Box<DatasetRecord>>,
    /// The same for its index. Default for a KSDS, VRRDS or user catalog: `NAME.INDEX`, of one
    /// track.
    pub index: Option<Box<DatasetRecord>>,
    /// The alternate indexes over it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub alternate_indexes: Vec<ClusterRecord>,
    /// The paths that lead through it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub paths: Vec<Dsname>,
    /// True for an alternate index that is described apart from its base cluster.
    pub alternate_index: Option<bool>,
    /// Entries of its sphere that are described apart from it, or not at all.
    pub associations: Option<Box<AssociationsRecord>>,
}

/// The names that a cluster's catalog entry holds. Naming an entry here does not create it.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
#[schemars(rename = "Associations")]
pub struct AssociationsRecord {
    /// The base cluster of an alternate index.
    pub base: Option<Dsname>,
    /// The data component.
    pub data: Option<Dsname>,
    /// The index component.
    pub index: Option<Dsname>,
    /// The alternate indexes.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub alternate_indexes: Vec<Dsname>,
    /// The paths.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub paths: Vec<Dsname>,
}

/// Whether a cluster of this kind gets an index component even if its record has no `index`.
pub fn implies_index(kind: Option<VsamKind>) -> bool {
    matches!(
        kind,
        Some(VsamKind::Ksds | VsamKind::Vrrds | VsamKind::UserCatalog)
    )
}

impl ClusterRecord {
    /// A cluster's own attributes, with nothing of its sphere.
    pub fn new(name: Dsname, cluster: &Cluster) -> Self {
        Self {
            name,
            kind: cluster.kind,
            volume: None,
            space: None,
            extents: None,
            storage_class: cluster.classes.storage,
            management_class: cluster.classes.management,
            data_class: cluster.classes.data,
            migrated: cluster.migrated,
            created: cluster.created,
            expires: cluster.expires,
            key_length: cluster.shape.key_length,
            key_offset: cluster.shape.key_offset,
            average_record: cluster.shape.average_record,
            maximum_record: cluster.shape.maximum_record,
            ci_size: cluster.shape.ci_size,
            record_count: cluster.records,
            share_options: cluster.share_options,
            log: cluster.log,
            log_stream: cluster.log_stream,
            bwo: if_true(cluster.bwo),
            replicate: if_true(cluster.replicate),
            quiesced: if_true(cluster.quiesced),
            recovery_required: if_true(cluster.recovery_required),
            recovery_known: if_false(!cluster.is_recovery_unknown),
            history: cluster.history.clone(),
            settings: cluster.settings.clone(),
            data: None,
            index: None,
            alternate_indexes: Vec::new(),
            paths: Vec::new(),
            alternate_index: None,
            associations: None,
        }
    }
}
