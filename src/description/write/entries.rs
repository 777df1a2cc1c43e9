//! Catalog entries as records, with whatever the loader would supply left out.

use super::split::kept_apart;
use crate::description::document::{
    AssociationsRecord, CatalogDevice, ClusterRecord, ComponentKind, DatasetRecord, Document,
    ExtentRecord, GdgRecord, RelatedRecord, Ttr, implies_index, is_blank, unless,
};
use crate::description::draft::{Volumes, default_sequence};
use crate::model::{
    Catalog, CatalogVolser, Cataloged, Cluster, Component, Contents, Dataset, Dsname, Dsorg, Entry,
    NonVsam, Piece, Size, Sysplex, Volser, VsamKind,
};

pub struct Scribe<'a> {
    catalog: &'a Catalog,
    volumes: Volumes<'a>,
    /// The base clusters whose record holds their whole sphere.
    spheres: foldhash::HashSet<Dsname>,
    /// The entries that those records stand for.
    nested: foldhash::HashSet<Dsname>,
}

impl<'a> Scribe<'a> {
    pub fn new(sysplex: &'a Sysplex) -> Self {
        let sysres = sysplex
            .site
            .system(sysplex.site.system)
            .and_then(|system| system.sysres);
        let (catalog, volumes) = (
            &sysplex.catalog,
            Volumes::new(sysplex.volumes.iter(), sysres),
        );
        let mut scribe = Self {
            catalog,
            volumes,
            spheres: Default::default(),
            nested: Default::default(),
        };
        for entry in catalog
            .entries()
            .iter()
            .filter(|entry| entry.cluster().is_some())
        {
            let mut parts = Vec::new();
            if scribe.nests(entry, None, &mut parts).is_some() {
                scribe.spheres.insert(entry.name);
                scribe.nested.extend(parts);
            }
        }
        scribe
    }

    /// False for an entry that is written within its cluster's record.
    pub fn stands_alone(&self, entry: &Entry) -> bool {
        !self.nested.contains(&entry.name)
    }

    /// `Some` if all that a cluster names exists, names it in turn, and can take the cluster's values as defaults.
    fn nests(&self, entry: &Entry, base: Option<Dsname>, parts: &mut Vec<Dsname>) -> Option<()> {
        let cluster = entry.cluster()?;
        let fits_its_place = match base {
            Some(_) => {
                cluster.alternate_index
                    && cluster.kind.is_some()
                    && cluster.alternate_indexes.is_empty()
            }
            None => !cluster.alternate_index,
        };
        let lacks_index =
            cluster.data.is_some() && cluster.index.is_none() && implies_index(cluster.kind);
        (fits_its_place && cluster.base == base && !lacks_index).then_some(())?;
        let part = |name: &Dsname, datasets: usize, parts: &mut Vec<Dsname>| {
            let is_new = !parts.contains(name);
            parts.push(*name);
            self.catalog.get(name).filter(|part| {
                is_new && part.datasets.len() == datasets && kept_apart(part).is_none()
            })
        };
        for (name, is_index) in cluster
            .data
            .zip(Some(false))
            .into_iter()
            .chain(cluster.index.zip(Some(true)))
        {
            let component = part(&name, 1, parts)?;
            let expected = Cataloged::Component(Box::new(Component {
                is_index,
                cluster: Some(entry.name),
            }));
            (component.catalog == Some(expected) && can_inherit(&component.datasets[0], cluster))
                .then_some(())?;
        }
        for name in &cluster.paths {
            (part(name, 0, parts)?.catalog == Some(Cataloged::Path(Some(Box::new(entry.name)))))
                .then_some(())?;
        }
        cluster
            .alternate_indexes
            .iter()
            .try_for_each(|name| self.nests(part(name, 0, parts)?, Some(entry.name), parts))
    }

    /// Adds the records of an entry that stands alone.
    pub fn add(&self, entry: &Entry, document: &mut Document) {
        let name = entry.name;
        let apart = kept_apart(entry).is_some();
        let record = |(position, dataset): (usize, &Dataset)| {
            let record = if apart && position == 0 {
                let emptied = Dataset {
                    contents: Contents::Unknown,
                    ..dataset.clone()
                };
                DatasetRecord {
                    members_known: None,
                    ..self.dataset(&emptied)
                }
            } else {
                self.dataset(dataset)
            };
            DatasetRecord {
                name: Some(name),
                cataloged: Some(false),
                ..record
            }
        };
        let mut records: Vec<DatasetRecord> =
            entry.datasets.iter().enumerate().map(record).collect();
        let related = |target: &Option<Box<Dsname>>| RelatedRecord {
            name,
            relates_to: target.as_deref().copied(),
        };
        match &entry.catalog {
            None => {}
            Some(Cataloged::NonVsam(non_vsam)) => {
                let position = entry.cataloged_position(self.volumes.sysres).unwrap_or(0);
                self.point(
                    cataloged(&mut records, position, name),
                    non_vsam,
                    entry.datasets.get(position),
                );
            }
            Some(Cataloged::Component(component)) => {
                let record = cataloged(&mut records, 0, name);
                record.component = Some(if component.is_index {
                    ComponentKind::Index
                } else {
                    ComponentKind::Data
                });
                record.cluster = component.cluster;
            }
            Some(Cataloged::Cluster(cluster)) if self.spheres.contains(&name) => {
                document.clusters.push(self.sphere(name, cluster));
            }
            Some(Cataloged::Cluster(cluster)) => {
                document.clusters.push(lone_cluster(name, cluster))
            }
            Some(Cataloged::Path(through)) => document.paths.push(related(through)),
            Some(Cataloged::Alias(target)) => document.aliases.push(related(target)),
            Some(Cataloged::Gdg(gdg)) => document.gdgs.push(GdgRecord::new(name, *gdg)),
        }
        document.datasets.append(&mut records);
    }

    fn dataset(&self, dataset: &Dataset) -> DatasetRecord {
        let mut record = DatasetRecord::from(dataset);
        let home = dataset.pieces.first().map(|piece| piece.volser);
        record.volume = home.map(Into::into);
        match dataset.pieces[..] {
            [] if !is_blank(dataset) && record.space.is_none() => {}
            [piece]
                if self.volumes.primary_size(&dataset.attributes, piece.volser)
                    == Some(piece.size) => {}
            [
                Piece {
                    size: Size::Unplaced { tracks, extents },
                    ..
                },
            ] => {
                (record.tracks, record.extent_count) = (Some(tracks), extents);
            }
            _ => {
                record.extents = Some(
                    dataset
                        .pieces
                        .iter()
                        .map(|piece| extent_record(piece, home))
                        .collect(),
                )
            }
        }
        let would_be_placed = |piece: &Piece| {
            matches!(piece.size, Size::Unplaced { .. })
                && piece.extent_count() != Some(0)
                && self.volumes.is_mapped(piece.volser)
        };
        record.placed = unless(
            dataset.migrated.is_some() || !dataset.pieces.iter().any(would_be_placed),
            true,
        );
        if self.volumes.implies_empty_directory(dataset) {
            record.members_known = unless(dataset.contents != Contents::Unknown, true);
            record.members.take_if(|members| members.is_empty());
        }
        record
    }

    /// Says of the catalog entry whatever does not follow from the data set.
    fn point(&self, record: &mut DatasetRecord, entry: &NonVsam, dataset: Option<&Dataset>) {
        let pointers = entry.volumes.iter();
        let holders = dataset
            .into_iter()
            .flat_map(Dataset::volumes)
            .map(CatalogVolser::from);
        if !pointers.clone().map(|pointer| pointer.volser).eq(holders) {
            record.catalog_volumes = Some(pointers.clone().map(|pointer| pointer.volser).collect());
        }
        if pointers
            .clone()
            .any(|pointer| pointer.device != self.volumes.default_device(pointer.volser))
        {
            record.catalog_devices = Some(
                pointers
                    .clone()
                    .map(|pointer| CatalogDevice(pointer.device))
                    .collect(),
            );
        }
        if pointers
            .clone()
            .any(|pointer| pointer.sequence != default_sequence(pointer.device))
        {
            record.catalog_sequences = Some(pointers.map(|pointer| pointer.sequence).collect());
        }
        record.dscb_ttr = entry.dscb_ttr.map(Ttr);
        record.rolled_off = unless(entry.rolled_off, false);
    }

    /// The record of a cluster that [`Self::nests`].
    fn sphere(&self, name: Dsname, cluster: &Cluster) -> ClusterRecord {
        let mut record = ClusterRecord::new(name, cluster);
        record
            .kind
            .take_if(|kind| cluster.alternate_index && *kind == VsamKind::Ksds);
        record.paths.clone_from(&cluster.paths);
        let sphere_of =
            |name: &Dsname| Some(self.sphere(*name, self.catalog.get(name)?.cluster()?));
        record.alternate_indexes = cluster
            .alternate_indexes
            .iter()
            .filter_map(sphere_of)
            .collect();
        record.data = cluster
            .data
            .and_then(|data| self.component(data, name.join("DATA").ok(), cluster));
        record.index = cluster
            .index
            .and_then(|index| self.component(index, name.join("INDEX").ok(), cluster));
        if let Some(data) = &mut record.data {
            (record.volume, record.space, record.extents) =
                (data.volume.take(), data.space.take(), data.extents.take());
            let sized = record.space.is_some() || record.extents.is_some() || data.tracks.is_some();
            if let Some(index) = &mut record.index {
                index
                    .volume
                    .take_if(|volume| Some(*volume) == record.volume);
                if sized && index.space.is_none() && index.tracks.is_none() {
                    // Or it would get the default of one track.
                    index
                        .extents
                        .get_or_insert_with(|| vec![ExtentRecord::default()]);
                }
            }
        }
        record
            .data
            .take_if(|data| **data == DatasetRecord::default());
        record
    }

    fn component(
        &self,
        name: Dsname,
        usual: Option<Dsname>,
        cluster: &Cluster,
    ) -> Option<Box<DatasetRecord>> {
        let dataset = self.catalog.get(&name)?.datasets.first()?;
        let record = self.dataset(dataset);
        Some(Box::new(DatasetRecord {
            name: unless(Some(name), usual).flatten(),
            dsorg: unless(record.dsorg, Some(Dsorg::Vs)).flatten(),
            storage_class: unless(record.storage_class, cluster.classes.storage).flatten(),
            management_class: unless(record.management_class, cluster.classes.management).flatten(),
            data_class: unless(record.data_class, cluster.classes.data).flatten(),
            migrated: unless(record.migrated, cluster.migrated).flatten(),
            created: unless(record.created, cluster.created).flatten(),
            expires: unless(record.expires, cluster.expires).flatten(),
            extents: record.extents.or(dataset.pieces.is_empty().then(Vec::new)),
            ..record
        }))
    }
}

/// Whether a component knows all that its cluster would otherwise fill in.
fn can_inherit(component: &Dataset, cluster: &Cluster) -> bool {
    fn covers<T>(own: Option<T>, inherited: Option<T>) -> bool {
        own.is_some() || inherited.is_none()
    }
    let classes = component.attributes.classes;
    component.attributes.dsorg.is_some()
        && covers(classes.storage, cluster.classes.storage)
        && covers(classes.management, cluster.classes.management)
        && covers(classes.data, cluster.classes.data)
        && covers(component.migrated, cluster.migrated)
        && covers(component.created, cluster.created)
        && covers(component.expires, cluster.expires)
}

/// The record that is to carry the catalog entry, made if the name has no data set.
fn cataloged(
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
    records[position].cataloged = None;
    &mut records[position]
}

fn extent_record(piece: &Piece, home: Option<Volser>) -> ExtentRecord {
    ExtentRecord {
        volume: unless(Some(piece.volser), home).flatten().map(Into::into),
        start: piece.extent().map(|extent| extent.start),
        tracks: piece.tracks(),
        extent_count: if let Size::Unplaced { extents, .. } = piece.size {
            extents
        } else {
            None
        },
    }
}

/// The record of a cluster whose sphere is incomplete or at odds with itself.
fn lone_cluster(name: Dsname, cluster: &Cluster) -> ClusterRecord {
    let Cluster {
        base, data, index, ..
    } = *cluster;
    let (alternate_indexes, paths) = (cluster.alternate_indexes.clone(), cluster.paths.clone());
    let associations = AssociationsRecord {
        base,
        data,
        index,
        alternate_indexes,
        paths,
    };
    ClusterRecord {
        alternate_index: unless(cluster.alternate_index, false),
        associations: unless(associations, AssociationsRecord::default()).map(Box::new),
        ..ClusterRecord::new(name, cluster)
    }
}
