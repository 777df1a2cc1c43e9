//! The record of a VSAM cluster, which stands for the entries of its whole sphere.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{ComponentKind, DatasetRecord, ExtentRecord, SpaceRecord, unless};
use crate::description::draft::Draft;
use crate::description::problem::Notes;
use crate::model::{
    AttributePool, CatalogVolser, Cataloged, Classes, Cluster, Date, Dsname, Dsorg, Log, LogStream,
    Migration, RecordShape, SmsName, SpaceUnit, VsamKind,
};

/// A VSAM cluster or an alternate index. With no `volume`, `extents`, `data` or `index` it has no components.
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
    #[serde(default, deserialize_with = "super::migration")]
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
    /// Whatever its data component does not take from it. Default name: `NAME.DATA`.
    pub data: Option<Box<DatasetRecord>>,
    /// The same for its index. Default for a KSDS, VRRDS or user catalog: `NAME.INDEX`, of one track.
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

/// Whether a cluster of this kind gets an index that it does not ask for.
pub fn implies_index(kind: Option<VsamKind>) -> bool {
    matches!(
        kind,
        Some(VsamKind::Ksds | VsamKind::Vrrds | VsamKind::UserCatalog)
    )
}

impl ClusterRecord {
    /// Adds the entries of the sphere to `drafts`. `base` is set for a record under `alternate_indexes`.
    pub fn draft(
        mut self,
        base: Option<Dsname>,
        pool: &mut AttributePool,
        drafts: &mut Vec<Draft>,
        notes: &mut Notes,
    ) {
        self.kind = self.kind.or(base.and(Some(VsamKind::Ksds)));
        let mut cluster = self.cluster(base);
        let (data, index) = self.take_components();
        for (record, kind, slot) in [
            (data, ComponentKind::Data, &mut cluster.data),
            (index, ComponentKind::Index, &mut cluster.index),
        ] {
            if let Some(draft) =
                record.and_then(|record| self.component(*record, kind, pool, notes))
            {
                *slot = Some(draft.name);
                drafts.push(draft);
            }
        }
        let path = |&name| {
            Draft::bare(
                name,
                notes.origin(),
                Cataloged::Path(Some(Box::new(self.name))),
            )
        };
        drafts.extend(self.paths.iter().map(path));
        drafts.push(Draft::bare(
            self.name,
            notes.origin(),
            Cataloged::Cluster(Box::new(cluster)),
        ));
        if base.is_some() && !self.alternate_indexes.is_empty() {
            let remedy = "move them up to the base cluster";
            return notes.error(
                "alternate_indexes",
                "an alternate index has no alternate indexes of its own",
                remedy,
            );
        }
        for (position, record) in self.alternate_indexes.into_iter().enumerate() {
            record.draft(
                Some(self.name),
                pool,
                drafts,
                &mut notes.alternate_index(position),
            );
        }
    }

    fn cluster(&mut self, base: Option<Dsname>) -> Cluster {
        let named = *self.associations.take().unwrap_or_default();
        let Self {
            key_length,
            key_offset,
            average_record,
            maximum_record,
            ci_size,
            ..
        } = *self;
        Cluster {
            kind: self.kind,
            alternate_index: base.is_some() || self.alternate_index == Some(true),
            base: base.or(named.base),
            data: named.data,
            index: named.index,
            alternate_indexes: self
                .alternate_indexes
                .iter()
                .map(|it| it.name)
                .chain(named.alternate_indexes)
                .collect(),
            paths: self.paths.iter().copied().chain(named.paths).collect(),
            classes: Classes {
                storage: self.storage_class,
                management: self.management_class,
                data: self.data_class,
            },
            migrated: self.migrated,
            created: self.created,
            expires: self.expires,
            shape: RecordShape {
                key_length,
                key_offset,
                average_record,
                maximum_record,
                ci_size,
            },
            records: self.record_count,
            share_options: self.share_options,
            log: self.log,
            log_stream: self.log_stream,
            bwo: self.bwo == Some(true),
            replicate: self.replicate == Some(true),
            quiesced: self.quiesced == Some(true),
            recovery_required: self.recovery_required == Some(true),
        }
    }

    /// The records of the data and the index, with the places and sizes that they take from the cluster.
    fn take_components(&mut self) -> (Option<Box<DatasetRecord>>, Option<Box<DatasetRecord>>) {
        let implied = self.volume.is_some() || self.extents.is_some() || self.space.is_some();
        let mut data = self.data.take().or_else(|| implied.then(Box::default));
        let implied = data.is_some() && implies_index(self.kind);
        let mut index = self.index.take().or_else(|| implied.then(Box::default));
        let (mut home, mut sized) = (self.volume, false);
        if let Some(data) = &mut data {
            data.volume = data.volume.or(self.volume);
            data.space = data.space.or(self.space);
            data.extents = data.extents.take().or(self.extents.take());
            let first = data.extents.iter().flatten().next();
            home = home
                .or(data.volume)
                .or(first.and_then(|extent| extent.volume));
            sized = data.space.is_some()
                || data
                    .tracks
                    .or(first.and_then(|extent| extent.tracks))
                    .is_some();
        }
        if let Some(index) = &mut index {
            index.volume = index.volume.or(home);
            if sized && index.space.is_none() && index.tracks.is_none() && index.extents.is_none() {
                index.space = Some(SpaceRecord {
                    unit: Some(SpaceUnit::Tracks),
                    primary: Some(1),
                    secondary: Some(1),
                });
            }
        }
        (data, index)
    }

    fn component(
        &self,
        record: DatasetRecord,
        kind: ComponentKind,
        pool: &mut AttributePool,
        notes: &mut Notes,
    ) -> Option<Draft> {
        let key = if kind == ComponentKind::Data {
            "data"
        } else {
            "index"
        };
        let Some(name) = record
            .name
            .or_else(|| self.name.join(&kind.to_string()).ok())
        else {
            let message = format!("{}.{kind} is too long a name for its component", self.name);
            notes.error(
                "name",
                message,
                format!("give it another: `{key}: {{ name: ... }}`"),
            );
            return None;
        };
        let record = DatasetRecord {
            component: Some(kind),
            cluster: Some(self.name),
            dsorg: record.dsorg.or(Some(Dsorg::Vs)),
            storage_class: record.storage_class.or(self.storage_class),
            management_class: record.management_class.or(self.management_class),
            data_class: record.data_class.or(self.data_class),
            migrated: record.migrated.or(self.migrated),
            created: record.created.or(self.created),
            expires: record.expires.or(self.expires),
            ..record
        };
        Some(record.draft(name, pool, &mut notes.component(key)))
    }

    /// A cluster's own attributes, with nothing of its sphere.
    pub fn new(name: Dsname, cluster: &Cluster) -> Self {
        let RecordShape {
            key_length,
            key_offset,
            average_record,
            maximum_record,
            ci_size,
        } = cluster.shape;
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
            key_length,
            key_offset,
            average_record,
            maximum_record,
            ci_size,
            record_count: cluster.records,
            share_options: cluster.share_options,
            log: cluster.log,
            log_stream: cluster.log_stream,
            bwo: unless(cluster.bwo, false),
            replicate: unless(cluster.replicate, false),
            quiesced: unless(cluster.quiesced, false),
            recovery_required: unless(cluster.recovery_required, false),
            data: None,
            index: None,
            alternate_indexes: Vec::new(),
            paths: Vec::new(),
            alternate_index: None,
            associations: None,
        }
    }
}
