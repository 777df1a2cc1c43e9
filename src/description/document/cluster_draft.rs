//! From the record of a cluster to the drafts of its sphere, with what the components inherit.

use super::cluster::{ClusterRecord, implies_index};
use super::dataset::{ComponentKind, DatasetRecord, ExtentRecord, SpaceRecord};
use crate::description::draft::Draft;
use crate::description::origin::ComponentKey;
use crate::description::problems::Reporter;
use crate::model::{
    AttributePool, Cataloged, Classes, Cluster, Dsname, Dsorg, RecordShape, SpaceUnit, VsamKind,
};

/// The space of an index that states none, if the data component has a size.
const DEFAULT_INDEX_SPACE: SpaceRecord = SpaceRecord {
    unit: Some(SpaceUnit::Tracks),
    primary: Some(1),
    secondary: Some(1),
};

impl ClusterRecord {
    /// Adds the entries of the sphere to `drafts`. `base` is set for a record that stands under
    /// `alternate_indexes`.
    pub fn add_drafts(
        mut self,
        base: Option<Dsname>,
        pool: &mut AttributePool,
        drafts: &mut Vec<Draft>,
        reporter: &mut Reporter,
    ) {
        let is_nested_index = base.is_some();
        if is_nested_index && self.kind.is_none() {
            self.kind = Some(VsamKind::Ksds);
        }
        let mut cluster = self.take_cluster(base);
        self.add_components(&mut cluster, pool, drafts, reporter);

        let origin = reporter.origin();
        for &path_name in &self.paths {
            let path = Cataloged::path(Some(self.name));
            drafts.push(Draft::entry_only(path_name, origin, path));
        }
        let entry = Cataloged::Cluster(Box::new(cluster));
        drafts.push(Draft::entry_only(self.name, origin, entry));

        if is_nested_index && !self.alternate_indexes.is_empty() {
            reporter.error(
                "alternate_indexes",
                "an alternate index has no alternate indexes of its own",
                "move them up to the base cluster",
            );
            return;
        }
        for (position, record) in self.alternate_indexes.into_iter().enumerate() {
            let mut reporter = reporter.at(origin.alternate_index(position));
            record.add_drafts(Some(self.name), pool, drafts, &mut reporter);
        }
    }

    /// The cluster's own entry. Of its components it knows only those in `associations`.
    fn take_cluster(&mut self, base: Option<Dsname>) -> Cluster {
        let associations = *self.associations.take().unwrap_or_default();
        let nested_indexes = self.alternate_indexes.iter().map(|record| record.name);
        Cluster {
            kind: self.kind,
            alternate_index: base.is_some() || self.alternate_index.unwrap_or(false),
            base: base.or(associations.base),
            data: associations.data,
            index: associations.index,
            alternate_indexes: nested_indexes
                .chain(associations.alternate_indexes)
                .collect(),
            paths: [self.paths.as_slice(), &associations.paths].concat(),
            classes: Classes {
                storage: self.storage_class,
                management: self.management_class,
                data: self.data_class,
            },
            migrated: self.migrated,
            created: self.created,
            expires: self.expires,
            shape: RecordShape {
                key_length: self.key_length,
                key_offset: self.key_offset,
                average_record: self.average_record,
                maximum_record: self.maximum_record,
                ci_size: self.ci_size,
            },
            records: self.record_count,
            share_options: self.share_options,
            log: self.log,
            log_stream: self.log_stream,
            bwo: self.bwo.unwrap_or(false),
            replicate: self.replicate.unwrap_or(false),
            quiesced: self.quiesced.unwrap_or(false),
            recovery_required: self.recovery_required.unwrap_or(false),
            is_recovery_unknown: self.recovery_known == Some(false),
            history: self.history.take(),
            settings: self.settings.take(),
        }
    }

    /// Adds the drafts of the data and the index, and enters their names in `cluster`.
    fn add_components(
        &mut self,
        cluster: &mut Cluster,
        pool: &mut AttributePool,
        drafts: &mut Vec<Draft>,
        reporter: &mut Reporter,
    ) {
        let data = self.take_data();
        let index = self.take_index(data.as_deref());
        if let Some(record) = data
            && let Some(draft) = self.component_draft(*record, ComponentKind::Data, pool, reporter)
        {
            cluster.data = Some(draft.name);
            drafts.push(draft);
        }
        if let Some(record) = index
            && let Some(draft) = self.component_draft(*record, ComponentKind::Index, pool, reporter)
        {
            cluster.index = Some(draft.name);
            drafts.push(draft);
        }
    }

    /// The record of the data component, with the place and size that it takes from the cluster.
    fn take_data(&mut self) -> Option<Box<DatasetRecord>> {
        let is_implied = self.volume.is_some() || self.extents.is_some() || self.space.is_some();
        if self.data.is_none() && !is_implied {
            return None;
        }
        let mut data = self.data.take().unwrap_or_default();
        data.volume = data.volume.or(self.volume);
        data.space = data.space.or(self.space);
        if data.extents.is_none() {
            data.extents = self.extents.take();
        }
        Some(data)
    }

    /// The record of the index, with the place and size that follow from the cluster and its data.
    fn take_index(&mut self, data: Option<&DatasetRecord>) -> Option<Box<DatasetRecord>> {
        // Without a data component the cluster has no volume or space to hand down either.
        let Some(data) = data else {
            return self.index.take();
        };
        if self.index.is_none() && !implies_index(self.kind) {
            return None;
        }
        let mut index = self.index.take().unwrap_or_default();
        let data_extent = first_extent(data);
        let data_volume = data.volume.or(data_extent.volume);
        index.volume = index.volume.or(self.volume).or(data_volume);

        let data_has_size =
            data.space.is_some() || data.tracks.is_some() || data_extent.tracks.is_some();
        let index_has_size =
            index.space.is_some() || index.tracks.is_some() || index.extents.is_some();
        if data_has_size && !index_has_size {
            index.space = Some(DEFAULT_INDEX_SPACE);
        }
        Some(index)
    }

    /// The draft of a component; `None` if it has no name and the usual one would be too long.
    fn component_draft(
        &self,
        record: DatasetRecord,
        kind: ComponentKind,
        pool: &mut AttributePool,
        reporter: &mut Reporter,
    ) -> Option<Draft> {
        let key = match kind {
            ComponentKind::Data => ComponentKey::Data,
            ComponentKind::Index => ComponentKey::Index,
        };
        let Some(name) = record.name.or_else(|| kind.usual_name(self.name)) else {
            reporter.error(
                "name",
                format!("{}.{kind} is too long a name for its component", self.name),
                format!("give it another: `{}: {{ name: ... }}`", key.as_str()),
            );
            return None;
        };
        let record = DatasetRecord {
            component: Some(kind),
            cluster: Some(self.name),
            dsorg: Some(record.dsorg.unwrap_or(Dsorg::Vs)),
            storage_class: record.storage_class.or(self.storage_class),
            management_class: record.management_class.or(self.management_class),
            data_class: record.data_class.or(self.data_class),
            migrated: record.migrated.or(self.migrated),
            created: record.created.or(self.created),
            expires: record.expires.or(self.expires),
            ..record
        };
        let origin = reporter.origin().component(key);
        Some(record.into_draft(name, pool, &mut reporter.at(origin)))
    }
}

/// The first of a record's `extents`, or else one that says nothing.
fn first_extent(record: &DatasetRecord) -> ExtentRecord {
    let extents = record.extents.as_deref().unwrap_or_default();
    extents.first().copied().unwrap_or_default()
}
