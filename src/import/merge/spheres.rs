//! Linking the entries of each VSAM sphere both ways, where a report gives only one way or a name.

use super::differences::fill_quietly;
use super::sources::Sources;
use crate::model::{
    AttributePool, Attributes, Cataloged, Classes, Cluster, Component, Dataset, Dsname, Entry,
};

/// The most alternate indexes, or paths, that a cluster can have.
const MOST_ASSOCIATIONS: usize = 255;
/// How many entries to either side are tried before a binary search.
const NEIGHBOURS: usize = 2;

/// The entries must be in name order.
pub fn link(entries: &mut [Entry], sources: &mut Sources) {
    for position in 0..entries.len() {
        claim_components(entries, position);
    }
    for position in 0..entries.len() {
        if !sources.is_description(entries[position].source) {
            link_to_owner(entries, position, &mut sources.pool);
        }
    }
}

/// Makes the components that a cluster names point back to it, unless they have a cluster.
fn claim_components(entries: &mut [Entry], position: usize) {
    let cluster_name = entries[position].name;
    let Some(&Cluster { data, index, .. }) = entries[position].cluster() else {
        return;
    };
    if let Some(component) = unclaimed_component(entries, data, position) {
        component.cluster = Some(cluster_name);
        component.is_index = false;
    }
    if let Some(component) = unclaimed_component(entries, index, position) {
        component.cluster = Some(cluster_name);
        component.is_index = true;
    }
}

fn unclaimed_component(
    entries: &mut [Entry],
    name: Option<Dsname>,
    near: usize,
) -> Option<&mut Component> {
    let position = find(entries, &name?, near)?;
    match &mut entries[position].catalog {
        Some(Cataloged::Component(component)) if component.cluster.is_none() => Some(component),
        _ => None,
    }
}

/// The position of a name. The entries of a sphere mostly sort next to each other, so for speed
/// those around `near` are tried first.
fn find(entries: &[Entry], name: &Dsname, near: usize) -> Option<usize> {
    let start = near.saturating_sub(NEIGHBOURS);
    let end = entries.len().min(near + NEIGHBOURS + 1);
    if let Some(position) = (start..end).find(|&position| entries[position].name == *name) {
        return Some(position);
    }
    entries.binary_search_by(|entry| entry.name.cmp(name)).ok()
}

/// Makes a cluster point to a component, an alternate index or a path that belongs to it.
fn link_to_owner(entries: &mut [Entry], position: usize, pool: &mut AttributePool) {
    let Some(owner_name) = owner_name(&entries[position]) else {
        return;
    };
    let Some(owner_position) = find(entries, &owner_name, position) else {
        return;
    };
    // This fails for an entry that names itself as its owner.
    let Ok([entry, owner]) = entries.get_disjoint_mut([position, owner_position]) else {
        return;
    };
    let Some(cluster) = owner.cluster_mut() else {
        return;
    };
    match entry.catalog {
        Some(Cataloged::Path(..)) => add_association(&mut cluster.paths, entry.name),
        Some(Cataloged::Cluster(_)) => add_association(&mut cluster.alternate_indexes, entry.name),
        _ => link_component(entry, cluster, owner_name, pool),
    }
}

fn owner_name(entry: &Entry) -> Option<Dsname> {
    match entry.catalog.as_ref()? {
        Cataloged::Component(component) => {
            component.cluster.or_else(|| cluster_by_name(&entry.name))
        }
        Cataloged::Cluster(cluster) => cluster.base,
        Cataloged::Path(target, _) => target.as_deref().copied(),
        _ => None,
    }
}

/// The cluster that a component's name suggests, by the naming conventions of IDCAMS and of Db2.
fn cluster_by_name(component: &Dsname) -> Option<Dsname> {
    let (stem, last_qualifier) = component.as_str().rsplit_once('.')?;
    if matches!(last_qualifier, "DATA" | "INDEX" | "D" | "I") {
        return stem.parse().ok();
    }
    // Db2 has DSNDBD as the second qualifier of a data component, and DSNDBC as its cluster's.
    if component.qualifiers().nth(1) == Some("DSNDBD") {
        let cluster = component.as_str().replacen(".DSNDBD.", ".DSNDBC.", 1);
        return cluster.parse().ok();
    }
    None
}

fn add_association(names: &mut Vec<Dsname>, name: Dsname) {
    if names.len() < MOST_ASSOCIATIONS && !names.contains(&name) {
        names.push(name);
    }
}

/// Makes an entry the data or the index of a cluster, unless that has another already.
fn link_component(
    entry: &mut Entry,
    cluster: &mut Cluster,
    cluster_name: Dsname,
    pool: &mut AttributePool,
) {
    let Some(Cataloged::Component(component)) = &mut entry.catalog else {
        return;
    };
    let link = if component.is_index {
        &mut cluster.index
    } else {
        &mut cluster.data
    };
    if link.is_some_and(|other| other != entry.name) {
        return;
    }
    *link = Some(entry.name);
    component.cluster = Some(cluster_name);

    let Some(dataset) = entry.datasets.first_mut() else {
        return;
    };
    // LISTCAT gives the classes with the cluster, and DCOLLECT with the components, so each fills
    // in the other.
    inherit_classes(dataset, &cluster.classes, pool);
    if !component.is_index {
        fill_classes_quietly(&mut cluster.classes, &dataset.attributes.classes);
        fill_quietly(&mut cluster.created, &dataset.created);
        fill_quietly(&mut cluster.expires, &dataset.expires);
    }
}

fn inherit_classes(dataset: &mut Dataset, cluster_classes: &Classes, pool: &mut AttributePool) {
    let mut classes = dataset.attributes.classes;
    fill_classes_quietly(&mut classes, cluster_classes);
    // Attributes are shared, so they are copied only for a real change.
    if classes != dataset.attributes.classes {
        let mut attributes = Attributes::clone(&dataset.attributes);
        attributes.classes = classes;
        dataset.attributes = pool.share(attributes);
    }
}

fn fill_classes_quietly(kept: &mut Classes, other: &Classes) {
    fill_quietly(&mut kept.storage, &other.storage);
    fill_quietly(&mut kept.management, &other.management);
    fill_quietly(&mut kept.data, &other.data);
}
