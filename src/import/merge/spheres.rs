//! Linking the entries of each VSAM sphere both ways, where a report gives one way or only a telling name.

use super::{Sources, fill_quietly};
use crate::model::{Attributes, Cataloged, Dsname, Entry};

/// The most alternate indexes, or paths, that a cluster can have.
const MOST_ASSOCIATIONS: usize = 255;

/// The entries must be in name order.
pub fn link(entries: &mut [Entry], sources: &mut Sources) {
    for position in 0..entries.len() {
        let name = entries[position].name;
        let Some(cluster) = entries[position].cluster() else {
            continue;
        };
        for (component, is_index) in [(cluster.data, false), (cluster.index, true)] {
            let found = component.and_then(|component| find(entries, &component, position));
            if let Some(Some(Cataloged::Component(component))) =
                found.map(|found| &mut entries[found].catalog)
                && component.cluster.is_none()
            {
                (component.cluster, component.is_index) = (Some(name), is_index);
            }
        }
    }
    for position in 0..entries.len() {
        if sources.report(entries[position].source).is_some()
            && let Some(owner) =
                owner(&entries[position]).and_then(|owner| find(entries, &owner, position))
            && let Ok([part, owner]) = entries.get_disjoint_mut([position, owner])
        {
            join(part, owner, sources);
        }
    }
}

/// The position of a name, which is mostly close to that of its relative.
fn find(entries: &[Entry], name: &Dsname, relative: usize) -> Option<usize> {
    let mut near = relative.saturating_sub(2)..entries.len().min(relative + 3);
    near.find(|&position| entries[position].name == *name)
        .or_else(|| entries.binary_search_by(|entry| entry.name.cmp(name)).ok())
}

fn owner(entry: &Entry) -> Option<Dsname> {
    match entry.catalog.as_ref()? {
        Cataloged::Component(component) => {
            component.cluster.or_else(|| cluster_by_name(&entry.name))
        }
        Cataloged::Cluster(cluster) => cluster.base,
        Cataloged::Path(through) => through.as_deref().copied(),
        _ => None,
    }
}

/// The cluster that a component's name suggests, by the habits of IDCAMS and of Db2.
fn cluster_by_name(component: &Dsname) -> Option<Dsname> {
    match component.as_str().rsplit_once('.')? {
        (cluster, "DATA" | "INDEX" | "D" | "I") => cluster.parse().ok(),
        _ if component.qualifiers().nth(1) == Some("DSNDBD") => component
            .as_str()
            .replacen(".DSNDBD.", ".DSNDBC.", 1)
            .parse()
            .ok(),
        _ => None,
    }
}

fn join(part: &mut Entry, owner: &mut Entry, sources: &mut Sources) {
    let (name, owner_name) = (part.name, owner.name);
    let Some(cluster) = owner.cluster_mut() else {
        return;
    };
    let add = |list: &mut Vec<Dsname>| {
        if list.len() < MOST_ASSOCIATIONS && !list.contains(&name) {
            list.push(name);
        }
    };
    match &mut part.catalog {
        Some(Cataloged::Path(_)) => add(&mut cluster.paths),
        Some(Cataloged::Cluster(_)) => add(&mut cluster.alternate_indexes),
        Some(Cataloged::Component(component)) => {
            let slot = if component.is_index {
                &mut cluster.index
            } else {
                &mut cluster.data
            };
            if *slot.get_or_insert(name) != name {
                return;
            }
            component.cluster = Some(owner_name);
            // LISTCAT gives the classes with the cluster, and DCOLLECT with the components.
            let Some(dataset) = part.datasets.first_mut() else {
                return;
            };
            let mut classes = dataset.attributes.classes;
            fill_quietly!(classes, cluster.classes; storage, management, data);
            if classes != dataset.attributes.classes {
                dataset.attributes = sources.pool.share(Attributes {
                    classes,
                    ..Attributes::clone(&dataset.attributes)
                });
            }
            if !component.is_index {
                fill_quietly!(cluster.classes, classes; storage, management, data);
                fill_quietly!(cluster, dataset; created, expires);
            }
        }
        _ => {}
    }
}
