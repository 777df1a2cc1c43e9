//! Every name in the sysplex, with indexes by volume and by alias that are kept in step.

use std::collections::BTreeSet;

use super::{
    Cataloged, Dataset, Dsname, Entry, EntryKind, Keyed, Knowledge, Level, Occupancy, Selection,
    SharedMap, Volser, Volume,
};

/// The most steps from a part of a sphere to its base cluster: from a path or a component to an
/// alternate index, and from there to the base.
const MOST_STEPS_TO_BASE: usize = 2;

/// A group with a generation from this number up is about to wrap from G9999 to G0001, or has.
const WRAP_BEGINS_AT: u16 = 9000;
/// In such a group, the generations below this number were made after the wrap.
const WRAP_ENDS_BELOW: u16 = 1000;

#[derive(Debug, Clone, Default)]
pub struct Catalog {
    entries: SharedMap<Entry>,
    /// The entries as loaded, which `Occupancy::loaded_positions` points into.
    loaded: SharedMap<Entry>,
    occupancy: SharedMap<Occupancy>,
    aliases: SharedMap<AliasLink>,
    /// How much of the real catalog the entries stand for.
    pub knowledge: Knowledge,
}

/// An item of the index by alias. It sorts by target, so the aliases of one name stand together.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct AliasLink {
    target: Dsname,
    alias: Dsname,
}

impl AliasLink {
    /// `None` unless the entry is an alias whose target is known.
    fn of(entry: &Entry) -> Option<Self> {
        let Some(Cataloged::Alias(Some(target), _)) = &entry.catalog else {
            return None;
        };
        Some(Self {
            target: **target,
            alias: entry.name,
        })
    }
}

impl Catalog {
    pub fn new(entries: SharedMap<Entry>, volumes: &SharedMap<Volume>) -> Self {
        let occupancy = Occupancy::of_volumes(volumes, &entries);
        Self::with_index(entries, occupancy)
    }

    /// Joins entries to the index that [`Catalog::new`] made for them.
    pub fn with_index(entries: SharedMap<Entry>, occupancy: SharedMap<Occupancy>) -> Self {
        let alias_entries = entries.select_all(|entry| entry.kind() == EntryKind::Alias);
        let aliases = alias_entries.iter().filter_map(AliasLink::of).collect();
        Self {
            loaded: entries.clone(),
            entries,
            occupancy,
            aliases,
            knowledge: Knowledge::default(),
        }
    }

    /// Every name, cataloged or not.
    pub fn entries(&self) -> &SharedMap<Entry> {
        &self.entries
    }

    /// The index by volume.
    pub fn occupancy(&self) -> &SharedMap<Occupancy> {
        &self.occupancy
    }

    /// Whatever goes by a name, cataloged or not.
    pub fn get(&self, name: &Dsname) -> Option<&Entry> {
        self.entries.get(name)
    }

    /// A name's entry, if it is cataloged.
    pub fn cataloged(&self, name: &Dsname) -> Option<&Entry> {
        self.get(name).filter(|entry| entry.catalog.is_some())
    }

    /// Whether the sources settle if a name is cataloged or not.
    pub fn knows(&self, name: &Dsname) -> bool {
        self.get(name).is_some() || self.knowledge.covers_name(name)
    }

    /// A name's catalog entry, or that of the data set for which it is an alias.
    pub fn resolve(&self, name: &Dsname) -> Option<&Entry> {
        let entry = self.cataloged(name)?;
        match &entry.catalog {
            Some(Cataloged::Alias(Some(target), _)) => self.cataloged(target),
            _ => Some(entry),
        }
    }

    /// The aliases that stand for a name, in name order.
    pub fn aliases_of(&self, name: Dsname) -> Vec<Dsname> {
        let onward = self.aliases.iter_from(|link| link.target < name);
        let links = onward.take_while(|link| link.target == name);
        links.map(|link| link.alias).collect()
    }

    /// The base cluster of the sphere that a cluster, alternate index, path or component belongs
    /// to.
    pub fn base_cluster(&self, name: &Dsname) -> Option<&Entry> {
        let mut entry = self.get(name)?;
        // The bound keeps a circular description from looping.
        for _ in 0..MOST_STEPS_TO_BASE {
            match self.parent_in_sphere(entry) {
                Some(parent) => entry = parent,
                None => break,
            }
        }
        (entry.kind() == EntryKind::Cluster).then_some(entry)
    }

    /// The entry one step nearer to the base cluster.
    fn parent_in_sphere(&self, entry: &Entry) -> Option<&Entry> {
        let parent = match entry.catalog.as_ref()? {
            Cataloged::Cluster(cluster) => cluster.base.as_ref(),
            Cataloged::Component(component) => component.cluster.as_ref(),
            Cataloged::Path(through, _) => through.as_deref(),
            Cataloged::NonVsam(_) | Cataloged::Gdg(_) | Cataloged::Alias(..) => None,
        };
        self.get(parent?)
    }

    /// The entries whose names start with some text, in name order.
    pub fn starting_with<'a>(&'a self, prefix: &'a str) -> impl Iterator<Item = &'a Entry> {
        self.entries
            .iter_from(|name| name.precedes(prefix))
            .take_while(move |entry| entry.name.as_str().starts_with(prefix))
    }

    /// The active generations of a group, oldest first.
    pub fn generations(&self, base: &Dsname) -> Vec<&Entry> {
        let prefix = format!("{base}.G");
        let onward = self.entries.iter_from(|name| name.precedes(&prefix));
        let candidates = onward.take_while(|entry| entry.name.as_str().starts_with(&prefix));
        let mut active: Vec<&Entry> = candidates
            .filter(|entry| is_active_generation(entry, base))
            .collect();
        put_wrapped_generations_last(&mut active);
        active
    }

    /// The entries that pass `keep`. The level only narrows the search to the names near its
    /// prefix, so `keep` has to match them against it.
    pub fn select(&self, level: &Level, keep: impl Fn(&Entry) -> bool + Sync) -> Selection<Entry> {
        let prefix = level.prefix();
        let before = |name: &Dsname| name.precedes(&prefix);
        let after = |name: &Dsname| !before(name) && !starts_as_level(name, level, &prefix);
        self.entries.select(before, after, keep)
    }

    /// What a volume's VTOC lists, in name order.
    pub fn on_volume(&self, volser: Volser) -> Vec<(&Entry, &Dataset)> {
        let mut listed = Vec::new();
        for name in self.names_perhaps_on(volser) {
            if let Some(entry) = self.get(&name)
                && let Some(dataset) = entry.dataset(Some(volser), None)
            {
                listed.push((entry, dataset));
            }
        }
        listed
    }

    /// The names that were on a volume when the catalog was loaded, and all that have changed
    /// since.
    fn names_perhaps_on(&self, volser: Volser) -> BTreeSet<Dsname> {
        let positions = match self.occupancy.get(&volser) {
            Some(occupancy) => occupancy.loaded_positions.as_slice(),
            None => &[],
        };
        let loaded = positions
            .iter()
            .filter_map(|&position| self.loaded.nth(position as usize));
        let changed = self.loaded.diff(&self.entries).filter_map(|(_, now)| now);
        loaded.chain(changed).map(|entry| entry.name).collect()
    }

    /// Changes what goes by a name; the one way to do so. An entry left with nothing in it is
    /// removed.
    pub fn edit<R>(&mut self, name: Dsname, edit: impl FnOnce(&mut Entry) -> R) -> R {
        let mut entry = match self.get(&name) {
            Some(entry) => entry.clone(),
            None => Entry::new(name, None, None),
        };
        let result = edit(&mut entry);
        // The name is the entry's key, so an edit cannot change it.
        entry.name = name;

        let is_empty = entry.catalog.is_none() && entry.datasets.is_empty();
        let replaced = if is_empty {
            self.entries.remove(&name)
        } else {
            self.entries.insert(entry.clone())
        };
        if let Some(replaced) = &replaced {
            self.remove_from_indexes(replaced);
        }
        self.add_to_indexes(&entry);
        self.update_missing_names(replaced.as_ref(), &entry);
        result
    }

    /// Remembers that a name was taken out of the catalog, where no known level would show that.
    /// Forgets it once the name is cataloged again.
    fn update_missing_names(&mut self, before: Option<&Entry>, after: &Entry) {
        let was_cataloged = before.is_some_and(|entry| entry.catalog.is_some());
        if after.catalog.is_some() {
            self.knowledge.missing_names.remove(&after.name);
        } else if was_cataloged && !self.knowledge.covers_name(&after.name) {
            self.knowledge.missing_names.insert(after.name);
        }
    }

    fn add_to_indexes(&mut self, entry: &Entry) {
        if let Some(link) = AliasLink::of(entry) {
            self.aliases.insert(link);
        }
        for (volser, dataset) in entry.residences() {
            if let Some(occupancy) = self.occupancy.get_mut(&volser) {
                occupancy.add(dataset);
            }
        }
    }

    fn remove_from_indexes(&mut self, entry: &Entry) {
        if let Some(link) = AliasLink::of(entry) {
            self.aliases.remove(&link);
        }
        for (volser, dataset) in entry.residences() {
            if let Some(occupancy) = self.occupancy.get_mut(&volser) {
                occupancy.subtract(dataset);
            }
        }
    }
}

/// Turns order by number into order by age, given that G0001 follows G9999.
fn put_wrapped_generations_last(by_number: &mut [&Entry]) {
    let number = |entry: &Entry| entry.name.generation().map_or(0, |(_, number)| number);
    let highest = by_number.last().map_or(0, |last| number(last));
    if highest >= WRAP_BEGINS_AT {
        let wrapped_count = by_number.partition_point(|entry| number(entry) < WRAP_ENDS_BELOW);
        by_number.rotate_left(wrapped_count);
    }
}

/// Whether an entry is a generation of the group `base` that has not rolled off.
fn is_active_generation(entry: &Entry, base: &Dsname) -> bool {
    if let Some(non_vsam) = entry.non_vsam()
        && let Some((group, _)) = entry.name.generation()
    {
        return group == *base && !non_vsam.rolled_off;
    }
    false
}

/// Whether a name starts as the names that match a level do. `prefix` is that level's prefix.
fn starts_as_level(name: &Dsname, level: &Level, prefix: &str) -> bool {
    let Some(rest) = name.as_ref().strip_prefix(prefix.as_bytes()) else {
        return false;
    };
    // A period sorts before every other character, so all of PAY and PAY.X come before PAYROLL.
    let qualifier_ends_here = rest.is_empty() || rest.starts_with(b".");
    qualifier_ends_here || !level.is_prefix_whole()
}

/// Only the entries are compared: the indexes follow from them, and to know more of a catalog is
/// not to change it.
impl PartialEq for Catalog {
    fn eq(&self, other: &Self) -> bool {
        self.entries == other.entries
    }
}

impl Keyed for AliasLink {
    type Key = Self;

    fn key(&self) -> &Self {
        self
    }
}
