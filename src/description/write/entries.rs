//! Catalog entries as records, each in the list for its kind.

use super::dataset::{dataset_record, write_non_vsam};
use super::sphere::{Spheres, lone_cluster_record, sphere_record};
use super::split::contents_kept_apart;
use crate::description::document::{
    ComponentKind, DatasetRecord, Document, GdgRecord, RelatedRecord,
};
use crate::description::volume_table::{VolumeTable, sysres_of};
use crate::model::{Catalog, Cataloged, Component, Contents, Dataset, Dsname, Entry, Sysplex};

pub struct EntryWriter<'a> {
    catalog: &'a Catalog,
    volumes: VolumeTable<'a>,
    spheres: Spheres,
}

impl<'a> EntryWriter<'a> {
    pub fn new(sysplex: &'a Sysplex) -> Self {
        Self {
            catalog: &sysplex.catalog,
            volumes: VolumeTable::new(sysplex.volumes.iter(), sysres_of(&sysplex.site)),
            spheres: Spheres::find(&sysplex.catalog),
        }
    }

    /// False for an entry that is written within its cluster's record.
    pub fn stands_alone(&self, entry: &Entry) -> bool {
        !self.spheres.has_part(&entry.name)
    }

    /// Adds the records of an entry that stands alone.
    pub fn add(&self, entry: &Entry, document: &mut Document) {
        let name = entry.name;
        let mut records = self.uncataloged_records(entry);
        match &entry.catalog {
            None => {}
            Some(Cataloged::NonVsam(non_vsam)) => {
                // An entry that leads to none of its data sets goes into the first record.
                let position = entry.cataloged_position(self.volumes.sysres).unwrap_or(0);
                let record = make_cataloged(&mut records, position, name);
                let dataset = entry.datasets.get(position);
                write_non_vsam(non_vsam, dataset, &self.volumes, record);
            }
            Some(Cataloged::Component(component)) => {
                write_component(component, make_cataloged(&mut records, 0, name));
            }
            Some(Cataloged::Cluster(cluster)) => {
                let record = if self.spheres.has_base(&name) {
                    sphere_record(name, cluster, self.catalog, &self.volumes)
                } else {
                    lone_cluster_record(name, cluster)
                };
                document.clusters.push(record);
            }
            Some(Cataloged::Path(target, details)) => {
                document
                    .paths
                    .push(RelatedRecord::new(name, target.as_deref(), *details));
            }
            Some(Cataloged::Alias(target, details)) => {
                document
                    .aliases
                    .push(RelatedRecord::new(name, target.as_deref(), *details));
            }
            Some(Cataloged::Gdg(gdg)) => document.gdgs.push(GdgRecord::new(name, gdg)),
        }
        document.datasets.append(&mut records);
    }

    /// A record for each of the entry's data sets, as if none of them were cataloged.
    fn uncataloged_records(&self, entry: &Entry) -> Vec<DatasetRecord> {
        let mut records = Vec::with_capacity(entry.datasets.len());
        for (position, dataset) in entry.datasets.iter().enumerate() {
            let mut record = if position == 0 && contents_kept_apart(entry).is_some() {
                self.record_without_contents(dataset)
            } else {
                dataset_record(dataset, &self.volumes)
            };
            record.name = Some(entry.name);
            record.cataloged = Some(false);
            records.push(record);
        }
        records
    }

    fn record_without_contents(&self, dataset: &Dataset) -> DatasetRecord {
        let emptied = Dataset {
            contents: Contents::Unknown,
            ..dataset.clone()
        };
        DatasetRecord {
            // The members are not unknown; they are in other files.
            members_known: None,
            ..dataset_record(&emptied, &self.volumes)
        }
    }
}

/// Marks the record at `position` as the cataloged one, and returns it. A name that has no data set
/// gets a bare record first.
fn make_cataloged(
    records: &mut Vec<DatasetRecord>,
    position: usize,
    name: Dsname,
) -> &mut DatasetRecord {
    if records.is_empty() {
        records.push(DatasetRecord {
            name: Some(name),
            ..DatasetRecord::default()
        });
    }
    let record = &mut records[position];
    // A record is cataloged unless it says otherwise.
    record.cataloged = None;
    record
}

fn write_component(component: &Component, record: &mut DatasetRecord) {
    let kind = if component.is_index {
        ComponentKind::Index
    } else {
        ComponentKind::Data
    };
    record.component = Some(kind);
    record.cluster = component.cluster;
    record.vsam.clone_from(&component.details);
}
