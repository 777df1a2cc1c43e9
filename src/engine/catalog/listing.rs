//! Which entries LISTCAT lists.

use crate::engine::error::StorageError;
use crate::engine::{availability, lookup};
use crate::model::{
    Cataloged, Date, Dsname, Entry, EntryKind, Level, Selection, Sysplex, VsamKind, keywords,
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

/// What an entry must be like to be listed.
#[derive(Debug, Clone, Default)]
pub struct EntryFilter {
    /// None means all.
    pub types: Vec<ListedType>,
    pub catalog: Option<Dsname>,
    /// It was made at least this many days ago.
    pub least_age: Option<u16>,
    /// It expires in at most this many days.
    pub expires_within: Option<u16>,
}

impl EntryFilter {
    pub fn passes(&self, sysplex: &Sysplex, entry: &Entry, today: Date) -> bool {
        let Some(listed) = listed_type(sysplex, entry) else {
            return false;
        };
        let is_of_type = self.types.is_empty() || self.types.contains(&listed);
        let is_in_catalog = self.catalog.is_none() || self.catalog == catalog_of(sysplex, entry);
        let is_old_enough =
            |days: u16| created(entry).is_some_and(|date| today.days_since(date) >= days.into());
        let expires_in_time = |days: u16| match expires(entry) {
            Some(date) => date != Date::PERMANENT && date.days_since(today) <= days.into(),
            None => true,
        };
        is_of_type
            && is_in_catalog
            && self.least_age.is_none_or(is_old_enough)
            && self.expires_within.is_none_or(expires_in_time)
    }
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
    let base = sysplex
        .catalog
        .base_cluster(&entry.name)
        .and_then(Entry::cluster);
    let is_from_listing = match base {
        Some(base) => !base.is_recovery_unknown,
        None => entry
            .datasets
            .iter()
            .all(|dataset| dataset.attributes.recfm.is_none()),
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
    let named_by = |entry: &Entry| {
        entry
            .datasets
            .first()?
            .attributes
            .catalog
            .as_deref()
            .copied()
    };
    if let Some(own) = named_by(entry) {
        return Some(own);
    }
    if let Some(holder) = sysplex.catalog_holding(&entry.name) {
        return Some(holder.name);
    }
    let prefix = format!("{}.", entry.name.leading(1));
    sysplex
        .catalog
        .starting_with(&prefix)
        .take(SAMPLED_NAMES)
        .find_map(named_by)
}

/// The entries that match a pattern.
#[derive(Clone)]
pub struct Matching {
    sysplex: Sysplex,
    pattern: Level,
    filter: EntryFilter,
}

impl Matching {
    pub fn new(sysplex: &Sysplex, pattern: &Level, filter: &EntryFilter) -> Self {
        Self {
            sysplex: sysplex.clone(),
            pattern: pattern.clone(),
            filter: filter.clone(),
        }
    }

    /// All of them, in name order.
    pub fn entries(&self) -> Result<Selection<Entry>, StorageError> {
        // A catalog is found by a name's first qualifier, so any second one will do.
        let first_qualifier = self.pattern.high_level_qualifier().unwrap_or("SYS1");
        if let Ok(name) = format!("{first_qualifier}.ANY").parse() {
            availability::check_catalog(&self.sysplex, &name)?;
        }
        let catalog = &self.sysplex.catalog;
        Ok(catalog.select(&self.pattern, |entry| self.includes(entry)))
    }

    fn includes(&self, entry: &Entry) -> bool {
        let today = self.sysplex.site.today();
        self.pattern.matches(&entry.name)
            && self.filter.passes(&self.sysplex, entry, today)
            && !self.is_way_to_catalog(entry)
    }

    /// The alias that leads a search to a user catalog is itself in the master catalog.
    fn is_way_to_catalog(&self, entry: &Entry) -> bool {
        entry.kind() == EntryKind::Alias
            && self.filter.catalog.is_none()
            && self.pattern.high_level_qualifier() == Some(entry.name.as_str())
    }

    /// What a listing has at an entry's place in name order. A cluster brings its components and
    /// alternate indexes with it, and a group its generations, which then have nothing at their own.
    pub fn listed_at<'a>(&'a self, entry: &'a Entry) -> Vec<&'a Entry> {
        let holder = self.holder_of(entry).filter(|holder| self.includes(holder));
        let held_with_it = holder.map_or_else(Vec::new, |holder| self.held_by(holder));
        if held_with_it.iter().any(|held| held.name == entry.name) {
            return Vec::new();
        }
        let mut listed = vec![entry];
        listed.extend(self.held_by(entry));
        listed.retain(|entry| self.includes(entry));
        listed
    }

    fn holder_of(&self, entry: &Entry) -> Option<&Entry> {
        let catalog = &self.sysplex.catalog;
        match entry.name.generation() {
            Some((group, _)) => catalog.get(&group),
            None => catalog.base_cluster(&entry.name),
        }
    }

    fn held_by(&self, entry: &Entry) -> Vec<&Entry> {
        let catalog = &self.sysplex.catalog;
        if entry.kind() == EntryKind::Gdg {
            return catalog.generations(&entry.name);
        }
        let Some(base) = entry
            .cluster()
            .filter(|_| entry.kind() == EntryKind::Cluster)
        else {
            return Vec::new();
        };
        let mut names: Vec<Dsname> = base.components().collect();
        for name in &base.alternate_indexes {
            names.push(*name);
            if let Some(index) = catalog.get(name).and_then(Entry::cluster) {
                names.extend(index.components());
            }
        }
        names.iter().filter_map(|name| catalog.get(name)).collect()
    }
}

/// An entry that is asked for by name, and then those that are listed under it: the components and
/// paths of a cluster, or the generations of a group.
pub fn with_subordinates(
    sysplex: &Sysplex,
    name: Dsname,
    filter: &EntryFilter,
) -> Result<Vec<Entry>, StorageError> {
    availability::check_catalog(sysplex, &name)?;
    let catalog = &sysplex.catalog;
    let Some(entry) = catalog
        .get(&name)
        .filter(|entry| listed_type(sysplex, entry).is_some())
    else {
        return Err(StorageError::not_cataloged(sysplex, name));
    };
    let mut entries = vec![entry];
    if let Some(cluster) = entry.cluster() {
        let names = cluster.components().chain(cluster.paths.iter().copied());
        entries.extend(names.filter_map(|name| catalog.get(&name)));
    } else if entry.kind() == EntryKind::Gdg {
        entries.extend(catalog.generations(&name));
    }
    let today = sysplex.site.today();
    entries.retain(|entry| filter.passes(sysplex, entry, today));
    if entries.is_empty() {
        let rule = "and the other operands leave it out";
        return Err(StorageError::WrongKind(entry.kind(), rule));
    }
    Ok(entries.into_iter().cloned().collect())
}
