//! Clusters as records.
//!
//! A sphere is a base cluster with its components, alternate indexes and paths. It is written as
//! one record if each part that the cluster names exists, points back at the cluster, and is not
//! changed by taking the cluster's values as defaults. Otherwise each of its entries gets a record
//! of its own.

use super::dataset::dataset_record;
use super::split::contents_kept_apart;
use crate::description::document::{
    AssociationsRecord, ClusterRecord, ComponentKind, DatasetRecord, ExtentRecord, if_true,
    implies_index, unless_default, unless_inherited,
};
use crate::description::volume_table::VolumeTable;
use crate::model::{
    Catalog, Cataloged, Cluster, Dataset, Dsname, Dsorg, Entry, LinkDetails, VsamKind,
};

/// The spheres that are each written as one record.
#[derive(Default)]
pub struct Spheres {
    bases: foldhash::HashSet<Dsname>,
    /// The other entries that those records stand for.
    parts: foldhash::HashSet<Dsname>,
}

impl Spheres {
    pub fn find(catalog: &Catalog) -> Self {
        let mut spheres = Self::default();
        for entry in catalog.entries().iter() {
            let mut check = SphereCheck {
                catalog,
                parts: Vec::new(),
            };
            if check.cluster_nests(entry, None) {
                spheres.bases.insert(entry.name);
                spheres.parts.extend(check.parts);
            }
        }
        spheres
    }

    pub fn has_base(&self, name: &Dsname) -> bool {
        self.bases.contains(name)
    }

    pub fn has_part(&self, name: &Dsname) -> bool {
        self.parts.contains(name)
    }
}

/// Finds out whether the entries of one sphere nest, that is, can be written within one record.
struct SphereCheck<'a> {
    catalog: &'a Catalog,
    /// The entries met so far, other than the base cluster.
    parts: Vec<Dsname>,
}

impl<'a> SphereCheck<'a> {
    /// `base` is set for an entry that a cluster names as its alternate index.
    fn cluster_nests(&mut self, entry: &Entry, base: Option<Dsname>) -> bool {
        let Some(cluster) = entry.cluster() else {
            return false;
        };
        if !fits_under(cluster, base) || lacks_implied_index(cluster) {
            return false;
        }
        let name = entry.name;
        let mut paths = cluster.paths.iter();
        let mut alternate_indexes = cluster.alternate_indexes.iter();
        self.component_nests(ComponentKind::Data, name, cluster)
            && self.component_nests(ComponentKind::Index, name, cluster)
            && paths.all(|path| self.path_nests(path, name))
            && alternate_indexes.all(|index| self.alternate_index_nests(index, name))
    }

    /// True also if the cluster has no such component.
    fn component_nests(&mut self, kind: ComponentKind, owner: Dsname, cluster: &Cluster) -> bool {
        let Some(name) = component_name(kind, cluster) else {
            return true;
        };
        if let Some(entry) = self.claim(&name)
            && let Some(Cataloged::Component(component)) = &entry.catalog
            && let [dataset] = entry.datasets.as_slice()
        {
            return component.is_index == (kind == ComponentKind::Index)
                && component.cluster == Some(owner)
                && contents_kept_apart(entry).is_none()
                && loads_back_unchanged(dataset, cluster);
        }
        false
    }

    fn path_nests(&mut self, name: &Dsname, owner: Dsname) -> bool {
        let Some(entry) = self.claim(name) else {
            return false;
        };
        let Some(Cataloged::Path(Some(target), details)) = &entry.catalog else {
            return false;
        };
        // Within its cluster's record a path has only its name.
        entry.datasets.is_empty() && **target == owner && *details == LinkDetails::default()
    }

    fn alternate_index_nests(&mut self, name: &Dsname, base: Dsname) -> bool {
        let Some(entry) = self.claim(name) else {
            return false;
        };
        entry.datasets.is_empty() && self.cluster_nests(entry, Some(base))
    }

    /// Counts an entry among the parts. `None` if it is missing, or is named for a second time.
    fn claim(&mut self, name: &Dsname) -> Option<&'a Entry> {
        if self.parts.contains(name) {
            return None;
        }
        self.parts.push(*name);
        self.catalog.get(name)
    }
}

/// Whether a cluster is what its record would be taken for: an alternate index under a `base`, and
/// else a base cluster.
fn fits_under(cluster: &Cluster, base: Option<Dsname>) -> bool {
    if cluster.base != base {
        return false;
    }
    if base.is_none() {
        return !cluster.alternate_index;
    }
    // A nested alternate index that states no kind would be read back as a KSDS.
    cluster.alternate_index && cluster.kind.is_some() && cluster.alternate_indexes.is_empty()
}

/// Whether loading the cluster's record would give it an index that it does not have.
fn lacks_implied_index(cluster: &Cluster) -> bool {
    cluster.data.is_some() && cluster.index.is_none() && implies_index(cluster.kind)
}

fn component_name(kind: ComponentKind, cluster: &Cluster) -> Option<Dsname> {
    match kind {
        ComponentKind::Data => cluster.data,
        ComponentKind::Index => cluster.index,
    }
}

/// Whether a component has no gap that loading would fill in from its cluster.
fn loads_back_unchanged(component: &Dataset, cluster: &Cluster) -> bool {
    let classes = component.attributes.classes;
    component.attributes.dsorg.is_some()
        && inherits_nothing(classes.storage, cluster.classes.storage)
        && inherits_nothing(classes.management, cluster.classes.management)
        && inherits_nothing(classes.data, cluster.classes.data)
        && inherits_nothing(component.migrated, cluster.migrated)
        && inherits_nothing(component.created, cluster.created)
        && inherits_nothing(component.expires, cluster.expires)
}

fn inherits_nothing<T>(own: Option<T>, of_cluster: Option<T>) -> bool {
    own.is_some() || of_cluster.is_none()
}

/// The record of a cluster whose sphere nests, with the records of all its parts within.
pub fn sphere_record(
    name: Dsname,
    cluster: &Cluster,
    catalog: &Catalog,
    volumes: &VolumeTable,
) -> ClusterRecord {
    let mut record = ClusterRecord::new(name, cluster);
    if cluster.alternate_index {
        record.kind = unless_inherited(cluster.kind, Some(VsamKind::Ksds));
    }
    record.paths.clone_from(&cluster.paths);
    for &index_name in &cluster.alternate_indexes {
        if let Some(index) = catalog.get(&index_name).and_then(Entry::cluster) {
            let index_record = sphere_record(index_name, index, catalog, volumes);
            record.alternate_indexes.push(index_record);
        }
    }
    record.data = component_record(ComponentKind::Data, name, cluster, catalog, volumes);
    record.index = component_record(ComponentKind::Index, name, cluster, catalog, volumes);
    lift_location(&mut record);
    record
}

/// The record of a component, without what it would inherit from its cluster.
fn component_record(
    kind: ComponentKind,
    owner: Dsname,
    cluster: &Cluster,
    catalog: &Catalog,
    volumes: &VolumeTable,
) -> Option<Box<DatasetRecord>> {
    let name = component_name(kind, cluster)?;
    let entry = catalog.get(&name)?;
    let dataset = entry.datasets.first()?;
    let mut record = dataset_record(dataset, volumes);
    record.name = unless_inherited(Some(name), kind.usual_name(owner));
    record.vsam = entry.component_details().cloned().map(Box::new);
    record.dsorg = unless_inherited(record.dsorg, Some(Dsorg::Vs));
    record.storage_class = unless_inherited(record.storage_class, cluster.classes.storage);
    record.management_class = unless_inherited(record.management_class, cluster.classes.management);
    record.data_class = unless_inherited(record.data_class, cluster.classes.data);
    record.migrated = unless_inherited(record.migrated, cluster.migrated);
    record.created = unless_inherited(record.created, cluster.created);
    record.expires = unless_inherited(record.expires, cluster.expires);
    // The empty list keeps a component that lies nowhere from inheriting a place.
    if dataset.pieces.is_empty() {
        record.extents = Some(Vec::new());
    }
    Some(Box::new(record))
}

/// Moves the data component's volume and size up to the cluster, where a person would write them.
fn lift_location(record: &mut ClusterRecord) {
    let Some(mut data) = record.data.take() else {
        return;
    };
    record.volume = data.volume.take();
    record.space = data.space.take();
    record.extents = data.extents.take();

    if let Some(index) = &mut record.index {
        index.volume = unless_inherited(index.volume, record.volume);
        let data_has_size =
            record.space.is_some() || record.extents.is_some() || data.tracks.is_some();
        let index_has_size =
            index.space.is_some() || index.extents.is_some() || index.tracks.is_some();
        // An extent of unknown size keeps the index from getting the default of one track.
        if data_has_size && !index_has_size {
            index.extents = Some(vec![ExtentRecord::default()]);
        }
    }
    if *data != DatasetRecord::default() {
        record.data = Some(data);
    }
}

/// The record of a cluster whose sphere is incomplete or at odds with itself.
pub fn lone_cluster_record(name: Dsname, cluster: &Cluster) -> ClusterRecord {
    let associations = AssociationsRecord {
        base: cluster.base,
        data: cluster.data,
        index: cluster.index,
        alternate_indexes: cluster.alternate_indexes.clone(),
        paths: cluster.paths.clone(),
    };
    ClusterRecord {
        alternate_index: if_true(cluster.alternate_index),
        associations: unless_default(associations, AssociationsRecord::default()).map(Box::new),
        ..ClusterRecord::new(name, cluster)
    }
}
