//! Which entries LISTCAT lists.

mod facts;

pub use facts::{ListedType, are_blanks_known, catalog_of, created, expires, listed_type};

use crate::engine::availability;
use crate::engine::error::StorageError;
use crate::model::{Date, Dsname, Entry, EntryKind, Level, Selection, Sysplex};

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
        is_of_type
            && is_in_catalog
            && self.is_old_enough(entry, today)
            && self.expires_in_time(entry, today)
    }

    fn is_old_enough(&self, entry: &Entry, today: Date) -> bool {
        let Some(days) = self.least_age else {
            return true;
        };
        created(entry).is_some_and(|date| today.days_since(date) >= days.into())
    }

    fn expires_in_time(&self, entry: &Entry, today: Date) -> bool {
        let Some(days) = self.expires_within else {
            return true;
        };
        match expires(entry) {
            Some(date) => date != Date::PERMANENT && date.days_since(today) <= days.into(),
            None => true,
        }
    }
}

/// The entries that match a pattern.
#[derive(Clone)]
pub struct Matching {
    sysplex: Sysplex,
    pattern: Level,
    filter: EntryFilter,
    /// It may come from this computer's clock, which is slow to ask for each entry.
    today: Date,
}

impl Matching {
    pub fn new(sysplex: &Sysplex, pattern: &Level, filter: &EntryFilter) -> Self {
        Self {
            sysplex: sysplex.clone(),
            pattern: pattern.clone(),
            filter: filter.clone(),
            today: sysplex.site.today(),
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
        self.pattern.matches(&entry.name)
            && self.filter.passes(&self.sysplex, entry, self.today)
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
        if self.is_listed_with_holder(entry) {
            return Vec::new();
        }
        let mut listed = vec![entry];
        listed.extend(self.held_by(entry));
        listed.retain(|entry| self.includes(entry));
        listed
    }

    fn is_listed_with_holder(&self, entry: &Entry) -> bool {
        let Some(holder) = self.holder_of(entry) else {
            return false;
        };
        if !self.includes(holder) {
            return false;
        }
        let held = self.held_by(holder);
        held.iter().any(|held| held.name == entry.name)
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
        let base = match entry.cluster() {
            Some(base) if entry.kind() == EntryKind::Cluster => base,
            _ => return Vec::new(),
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
    let entry = match catalog.get(&name) {
        Some(entry) if listed_type(sysplex, entry).is_some() => entry,
        _ => return Err(StorageError::not_cataloged(sysplex, name)),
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
