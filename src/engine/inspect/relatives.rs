//! The entries that belong with a data set: its group or its sphere, and its aliases.

use super::error::InspectError;
use super::find;
use super::generations::generations;
use crate::model::{Catalog, Cataloged, Cluster, Dsname, Entry, EntryKind, Sysplex};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Relative {
    pub name: Dsname,
    /// `None` if it is named, but is not in this catalog.
    pub kind: Option<EntryKind>,
    pub relation: Relation,
}

/// What an entry is to the others.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    /// A data set that belongs to no group and no sphere.
    Dataset,
    GroupBase,
    /// A generation, with its relative number.
    Generation(i32),
    BaseCluster,
    AlternateIndex,
    Data,
    Index,
    Path,
    Alias,
    /// What an alias names, where that is no cataloged data set.
    AliasTarget,
}

/// The head of a name's family, then what hangs from it, and last the name's own aliases. The
/// components and paths of a cluster or an alternate index come directly after it.
pub fn relatives(sysplex: &Sysplex, name: Dsname) -> Result<Vec<Relative>, InspectError> {
    let catalog = &sysplex.catalog;
    let entry = find::named_entry(sysplex, name)?;
    let head = head_of_family(catalog, entry);
    let mut family = Family {
        catalog,
        relatives: Vec::new(),
    };
    match &head.catalog {
        Some(Cataloged::Gdg(_)) => family.add_group(head.name),
        Some(Cataloged::Cluster(cluster)) => family.add_sphere(head.name, cluster),
        Some(Cataloged::Alias(Some(target))) => family.add(**target, Relation::AliasTarget),
        Some(Cataloged::Alias(None)) => {}
        _ => family.add(head.name, Relation::Dataset),
    }
    for alias in catalog.aliases_of(entry.name) {
        family.add(alias, Relation::Alias);
    }
    Ok(family.relatives)
}

/// The base of an entry's group or sphere, or else the entry itself.
fn head_of_family<'a>(catalog: &'a Catalog, entry: &'a Entry) -> &'a Entry {
    if let Some((base_name, _)) = entry.name.generation()
        && let Some(base) = catalog.cataloged(&base_name)
        && base.kind() == EntryKind::Gdg
    {
        return base;
    }
    catalog.base_cluster(&entry.name).unwrap_or(entry)
}

/// The relatives that have been found so far.
struct Family<'a> {
    catalog: &'a Catalog,
    relatives: Vec<Relative>,
}

impl Family<'_> {
    fn add(&mut self, name: Dsname, relation: Relation) {
        self.relatives.push(Relative {
            name,
            kind: self.catalog.get(&name).map(Entry::kind),
            relation,
        });
    }

    fn add_group(&mut self, base: Dsname) {
        self.add(base, Relation::GroupBase);
        for generation in generations(self.catalog, &base) {
            self.add(generation.name, Relation::Generation(generation.relative));
        }
    }

    fn add_sphere(&mut self, name: Dsname, base: &Cluster) {
        self.add(name, Relation::BaseCluster);
        self.add_parts(base);
        // An alternate index heads the sphere if its base is not known. It has none of its own.
        if base.alternate_index {
            return;
        }
        for index_name in &base.alternate_indexes {
            if let Some(entry) = self.catalog.get(index_name)
                && let Some(cluster) = entry.cluster()
                && cluster.alternate_index
            {
                self.add(entry.name, Relation::AlternateIndex);
                self.add_parts(cluster);
            }
        }
    }

    fn add_parts(&mut self, cluster: &Cluster) {
        if let Some(data) = cluster.data {
            self.add(data, Relation::Data);
        }
        if let Some(index) = cluster.index {
            self.add(index, Relation::Index);
        }
        for &path in &cluster.paths {
            self.add(path, Relation::Path);
        }
    }
}
