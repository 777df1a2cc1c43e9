//! What LISTCAT says of any entry: its type, its dates and its catalog.

use crate::engine::lookup;
use crate::model::{
    Cataloged, Dataset, Date, Dsname, Entry, EntryKind, Sysplex, VsamKind, keywords,
};

/// How many names of a first qualifier are looked at for the catalog that they are in.
const SAMPLED_NAMES: usize = 50;

keywords! {
    /// The type under which an entry is listed, in the order and the words of a listing's totals.
    ListedType {
        AlternateIndex = "AIX",
        Alias = "ALIAS",
        Cluster = "CLUSTER",
        Data = "DATA",
        Gdg = "GDG",
        Index = "INDEX",
        NonVsam = "NONVSAM",
        PageSpace = "PAGESPACE",
        Path = "PATH",
        UserCatalog = "USERCATALOG",
    }
}

/// `None` if the catalog has no such entry. DFSMShsm leaves only the name of a migrated cluster
/// there, as a non-VSAM entry.
pub fn listed_type(sysplex: &Sysplex, entry: &Entry) -> Option<ListedType> {
    entry.catalog.as_ref()?;
    let is_migrated = || {
        let base = sysplex.catalog.base_cluster(&entry.name);
        base.unwrap_or(entry).migrated().is_some()
    };
    let listed = match (entry.kind(), lookup::system_cluster(entry)) {
        (EntryKind::NonVsam, _) => ListedType::NonVsam,
        (EntryKind::Gdg, _) => ListedType::Gdg,
        (EntryKind::Alias, _) => ListedType::Alias,
        (EntryKind::Data | EntryKind::Index, _) if is_migrated() => return None,
        _ if is_migrated() => ListedType::NonVsam,
        (_, Some(VsamKind::UserCatalog)) => ListedType::UserCatalog,
        (_, Some(_)) => ListedType::PageSpace,
        (EntryKind::Cluster, _) => ListedType::Cluster,
        (EntryKind::AlternateIndex, _) => ListedType::AlternateIndex,
        (EntryKind::Data, _) => ListedType::Data,
        (EntryKind::Index, _) => ListedType::Index,
        (EntryKind::Path, _) => ListedType::Path,
    };
    Some(listed)
}

pub fn created(entry: &Entry) -> Option<Date> {
    match entry.catalog.as_ref()? {
        Cataloged::Cluster(cluster) => cluster.created,
        Cataloged::Gdg(gdg) => gdg.created,
        Cataloged::Path(_, link) | Cataloged::Alias(_, link) => link.created,
        Cataloged::NonVsam(_) | Cataloged::Component(_) => entry.datasets.first()?.created,
    }
}

/// Whether an entry that has no owner, key label or protection is known to have none. Only a
/// description or a LISTCAT says so, and a LISTCAT is the one report that gives a data set's creation
/// but not its record format, or a cluster's recovery.
pub fn are_blanks_known(sysplex: &Sysplex, entry: &Entry) -> bool {
    if sysplex.catalog.knowledge.has_all_volumes {
        return created(entry).is_some();
    }
    let base = sysplex.catalog.base_cluster(&entry.name);
    let lacks_format = |dataset: &Dataset| dataset.attributes.recfm.is_none();
    let is_from_listing = match base.and_then(Entry::cluster) {
        Some(cluster) => !cluster.is_recovery_unknown,
        None => entry.datasets.iter().all(lacks_format),
    };
    is_from_listing && created(entry).is_some()
}

pub fn expires(entry: &Entry) -> Option<Date> {
    match entry.cluster() {
        Some(cluster) => cluster.expires,
        None => entry.datasets.first()?.expires,
    }
}

/// The catalog that holds an entry, if that is known. A report names it only for data sets, so
/// any other entry is taken to be with those of its first qualifier.
pub fn catalog_of(sysplex: &Sysplex, entry: &Entry) -> Option<Dsname> {
    if let Some(own) = reported_catalog(entry) {
        return Some(own);
    }
    if let Some(holder) = sysplex.catalog_holding(&entry.name) {
        return Some(holder.name);
    }
    // An alias that leads to a catalog is not itself in that one.
    if entry.name.qualifier_count() == 1 {
        return None;
    }
    let prefix = format!("{}.", entry.name.leading(1));
    let neighbours = sysplex.catalog.starting_with(&prefix);
    neighbours.take(SAMPLED_NAMES).find_map(reported_catalog)
}

fn reported_catalog(entry: &Entry) -> Option<Dsname> {
    let dataset = entry.datasets.first()?;
    dataset.attributes.catalog.as_deref().copied()
}
