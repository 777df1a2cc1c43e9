//! The entries that belong with a data set: its group or its sphere, and its aliases.

use super::error::{BrokenLink, InspectError};
use super::find::{self, DatasetQuery};
use super::generations::generations;
use crate::engine::actor::Actor;
use crate::engine::lookup;
use crate::model::{Catalog, Cataloged, Cluster, Dsname, Entry, EntryKind, Sysplex, Volser};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Relative {
    pub name: Dsname,
    /// `None` if it is named, but is not in this catalog.
    pub kind: Option<EntryKind>,
    pub relation: Relation,
    /// The volume of an uncataloged data set.
    pub volume: Option<Volser>,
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
    /// What an alias or a path names, where that is not in the catalog. The kind is the link's.
    MissingTarget(EntryKind),
    /// A data set that has left its group.
    RolledOff,
}

pub struct Relatives {
    /// The name that was asked for, with a relative generation made absolute.
    pub name: Dsname,
    /// The head of the family, then what hangs from it, and last the name's own aliases. The
    /// components and paths of a cluster or an alternate index come directly after it.
    pub entries: Vec<Relative>,
    pub is_cataloged: bool,
    pub broken_link: Option<BrokenLink>,
}

pub fn relatives(
    sysplex: &Sysplex,
    actor: Actor,
    query: DatasetQuery,
) -> Result<Relatives, InspectError> {
    let catalog = &sysplex.catalog;
    let name = find::absolute_name(sysplex, query.name)?;
    let found = match find::by_name(sysplex, actor, name, query.volume) {
        Ok(found) if found.cataloged.is_some() => found,
        Ok(_) => return Ok(uncataloged(name, query.volume)),
        Err(InspectError::OnlyOnVolume(_, volser)) => return Ok(uncataloged(name, Some(volser))),
        Err(error) => return Err(error),
    };
    let broken_link = find::broken_link(sysplex, found.entry);
    let mut family = Family {
        catalog,
        relatives: Vec::new(),
    };
    if let Some(link) = broken_link
        && let Some(target) = link.target
    {
        family.add(target, Relation::MissingTarget(link.kind));
    }
    family.add_with_relatives(found.entry);
    Ok(Relatives {
        name,
        entries: family.relatives,
        is_cataloged: true,
        broken_link,
    })
}

/// Only the catalog relates names, so what it does not lead to stands alone.
fn uncataloged(name: Dsname, volume: Option<Volser>) -> Relatives {
    let alone = Relative {
        name,
        kind: Some(EntryKind::NonVsam),
        relation: Relation::Dataset,
        volume,
    };
    Relatives {
        name,
        entries: vec![alone],
        is_cataloged: false,
        broken_link: None,
    }
}

/// The base of an entry's group, the highest known entry of its sphere, or else the entry itself.
fn head_of_family<'a>(catalog: &'a Catalog, entry: &'a Entry) -> &'a Entry {
    if let Some((base_name, _)) = entry.name.generation()
        && let Some(base) = catalog.cataloged(&base_name)
        && base.kind() == EntryKind::Gdg
        && entry.kind() == EntryKind::NonVsam
    {
        return base;
    }
    if let Some(base) = catalog.base_cluster(&entry.name) {
        return base;
    }
    if let Some(parent_name) = lookup::parent(entry)
        && let Some(parent) = catalog.cataloged(&parent_name)
    {
        return parent;
    }
    entry
}

/// What an entry is when the head of its family does not list it.
fn own_relation(entry: &Entry) -> Relation {
    match entry.kind() {
        EntryKind::NonVsam if entry.non_vsam().is_some_and(|own| own.rolled_off) => {
            Relation::RolledOff
        }
        EntryKind::NonVsam => Relation::Dataset,
        EntryKind::Cluster => Relation::BaseCluster,
        EntryKind::AlternateIndex => Relation::AlternateIndex,
        EntryKind::Data => Relation::Data,
        EntryKind::Index => Relation::Index,
        EntryKind::Path => Relation::Path,
        EntryKind::Gdg => Relation::GroupBase,
        EntryKind::Alias => Relation::Alias,
    }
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
            kind: self.catalog.cataloged(&name).map(Entry::kind),
            relation,
            volume: None,
        });
    }

    fn add_with_relatives(&mut self, entry: &Entry) {
        let head = head_of_family(self.catalog, entry);
        match &head.catalog {
            Some(Cataloged::Gdg(_)) => self.add_group(head.name),
            Some(Cataloged::Cluster(cluster)) if cluster.alternate_index => {
                self.add_lone_index(head.name, cluster);
            }
            Some(Cataloged::Cluster(cluster)) => self.add_sphere(head.name, cluster),
            _ => {}
        }
        let is_listed = self.relatives.iter().any(|other| other.name == entry.name);
        if !is_listed {
            self.add(entry.name, own_relation(entry));
        }
        for alias in self.catalog.aliases_of(entry.name) {
            self.add(alias, Relation::Alias);
        }
    }

    /// An alternate index whose base cluster is not in the catalog.
    fn add_lone_index(&mut self, name: Dsname, index: &Cluster) {
        if let Some(base) = index.base {
            self.add(base, Relation::BaseCluster);
        }
        self.add(name, Relation::AlternateIndex);
        self.add_parts(index);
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
