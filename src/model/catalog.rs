//! Every name in the sysplex, with indexes by volume and by alias that are kept in step.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{
    Cataloged, Dataset, Dsname, Entry, EntryKind, Extent, Keyed, Level, Piece, Selection,
    SharedMap, Volser, Volume,
};

/// What data sets take of one volume.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Occupancy {
    volser: Volser,
    eav: bool,
    /// The extents whose place is known, in track order.
    pub extents: Arc<Vec<Extent>>,
    pub datasets: u32,
    pub dscbs: u32,
    /// Where the volume's data sets stood among the entries as loaded: four bytes each, where a name takes 44.
    loaded_positions: Arc<Vec<u32>>,
}

#[derive(Debug, Clone, Default)]
pub struct Catalog {
    entries: SharedMap<Entry>,
    /// The entries as loaded, which `Occupancy::loaded_positions` points into.
    loaded: SharedMap<Entry>,
    occupancy: SharedMap<Occupancy>,
    aliases: SharedMap<AliasLink>,
}

/// A name, then an alias of it.
#[derive(Debug, Clone)]
struct AliasLink((Dsname, Dsname));

impl AliasLink {
    fn of(entry: &Entry) -> Option<Self> {
        match &entry.catalog {
            Some(Cataloged::Alias(Some(target))) => Some(Self((**target, entry.name))),
            _ => None,
        }
    }
}

impl Occupancy {
    pub(super) fn empty(volume: &Volume) -> Self {
        let (extents, loaded_positions) = Default::default();
        Self {
            volser: volume.volser,
            eav: volume.is_eav(),
            extents,
            datasets: 0,
            dscbs: 0,
            loaded_positions,
        }
    }

    /// Counts a data set in, and gives the extents that are yet to be added.
    fn count<'a>(&mut self, dataset: &'a Dataset) -> impl Iterator<Item = Extent> + use<'a> {
        self.datasets += 1;
        self.dscbs += dataset.dscbs(self.volser, self.eav);
        dataset
            .pieces_on(Some(self.volser))
            .filter_map(Piece::extent)
    }

    fn add(&mut self, dataset: &Dataset) {
        for extent in self.count(dataset) {
            let index = self.extents.partition_point(|other| *other < extent);
            Arc::make_mut(&mut self.extents).insert(index, extent);
        }
    }

    fn subtract(&mut self, dataset: &Dataset) {
        self.datasets -= 1;
        self.dscbs -= dataset.dscbs(self.volser, self.eav);
        for extent in dataset
            .pieces_on(Some(self.volser))
            .filter_map(Piece::extent)
        {
            if let Ok(index) = self.extents.binary_search(&extent) {
                Arc::make_mut(&mut self.extents).remove(index);
            }
        }
    }
}

/// An occupancy in the making. Its lists are not shared yet, so adding to them takes no atomic operation.
struct Tally {
    occupancy: Occupancy,
    extents: Vec<Extent>,
    positions: Vec<u32>,
}

impl Tally {
    fn new(volume: &Volume) -> Self {
        Self {
            occupancy: Occupancy::empty(volume),
            extents: Vec::new(),
            positions: Vec::new(),
        }
    }

    fn finish(mut self) -> Occupancy {
        self.extents.sort_unstable();
        Occupancy {
            extents: self.extents.into(),
            loaded_positions: self.positions.into(),
            ..self.occupancy
        }
    }
}

impl Catalog {
    pub fn new(entries: SharedMap<Entry>, volumes: &SharedMap<Volume>) -> Self {
        let mut tallies: foldhash::HashMap<Volser, Tally> = volumes
            .iter()
            .map(|volume| (volume.volser, Tally::new(volume)))
            .collect();
        for (position, entry) in (0..).zip(entries.iter()) {
            for (volser, dataset) in entry.residences() {
                if let Some(tally) = tallies.get_mut(&volser) {
                    tally.extents.extend(tally.occupancy.count(dataset));
                    tally.positions.push(position);
                }
            }
        }
        Self::with_index(entries, tallies.into_values().map(Tally::finish).collect())
    }

    /// Joins entries to the index that [`Catalog::new`] made for them.
    pub fn with_index(entries: SharedMap<Entry>, occupancy: SharedMap<Occupancy>) -> Self {
        let found = entries.select(
            |_| false,
            |_| false,
            |entry| entry.kind() == EntryKind::Alias,
        );
        let aliases = (0..found.len())
            .filter_map(|position| AliasLink::of(found.get(position)?))
            .collect();
        Self {
            loaded: entries.clone(),
            entries,
            occupancy,
            aliases,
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

    /// A name's catalog entry, or that of the data set for which it is an alias.
    pub fn resolve(&self, name: &Dsname) -> Option<&Entry> {
        let entry = self.cataloged(name)?;
        match &entry.catalog {
            Some(Cataloged::Alias(Some(target))) => self.cataloged(target),
            _ => Some(entry),
        }
    }

    /// The aliases that stand for a name, in name order.
    pub fn aliases_of(&self, name: Dsname) -> Vec<Dsname> {
        let links = self.aliases.iter_from(|(target, _)| *target < name);
        links
            .map_while(|&AliasLink((target, alias))| (target == name).then_some(alias))
            .collect()
    }

    /// The base cluster of the sphere that a cluster, alternate index, path or component belongs to.
    pub fn base_cluster(&self, name: &Dsname) -> Option<&Entry> {
        let above = |entry: &&Entry| match entry.catalog.as_ref()? {
            Cataloged::Cluster(cluster) => self.get(cluster.base.as_ref()?),
            Cataloged::Component(component) => self.get(component.cluster.as_ref()?),
            Cataloged::Path(through) => self.get(through.as_deref()?),
            _ => None,
        };
        // A sphere is three deep; the bound keeps a circular description from looping.
        let top = std::iter::successors(self.get(name), above)
            .take(3)
            .last()?;
        top.cluster()
            .filter(|cluster| !cluster.alternate_index)
            .and(Some(top))
    }

    /// The entries whose names start with some text, in name order.
    pub fn starting_with<'a>(&'a self, prefix: &'a str) -> impl Iterator<Item = &'a Entry> {
        self.entries
            .iter_from(|name| name.precedes(prefix))
            .take_while(move |entry| entry.name.as_str().starts_with(prefix))
    }

    /// The active generations of a group, oldest first.
    pub fn generations(&self, base: &Dsname) -> Vec<&Entry> {
        let is_active = |entry: &&Entry| {
            entry
                .non_vsam()
                .is_some_and(|non_vsam| !non_vsam.rolled_off)
                && entry
                    .name
                    .generation()
                    .is_some_and(|(group, _)| group == *base)
        };
        let prefix = format!("{base}.G");
        let named = self.entries.iter_from(|name| name.precedes(&prefix));
        named
            .take_while(|entry| entry.name.as_str().starts_with(&prefix))
            .filter(is_active)
            .collect()
    }

    /// The entries that pass `keep`, out of those that start as a level does.
    pub fn select(&self, level: &Level, keep: impl Fn(&Entry) -> bool + Sync) -> Selection<Entry> {
        let prefix = level.prefix();
        // A period sorts before every other character, so all of PAY and PAY.X come before PAYROLL.
        let goes_on =
            |rest: &[u8]| !level.is_prefix_whole() || rest.first().is_none_or(|&next| next == b'.');
        let after = |name: &Dsname| {
            !name.precedes(&prefix)
                && !name
                    .as_ref()
                    .strip_prefix(prefix.as_bytes())
                    .is_some_and(goes_on)
        };
        self.entries
            .select(|name| name.precedes(&prefix), after, keep)
    }

    /// What a volume's VTOC lists, in name order.
    pub fn on_volume(&self, volser: Volser) -> Vec<(&Entry, &Dataset)> {
        let positions = self
            .occupancy
            .get(&volser)
            .into_iter()
            .flat_map(|occupancy| occupancy.loaded_positions.iter());
        let then = positions.filter_map(|&position| self.loaded.nth(position as usize));
        let since = self.loaded.diff(&self.entries).filter_map(|(_, now)| now);
        let names: BTreeSet<Dsname> = then.chain(since).map(|entry| entry.name).collect();
        let resident = |name| {
            self.get(name)
                .and_then(|entry| Some((entry, entry.dataset(Some(volser), None)?)))
        };
        names.iter().filter_map(resident).collect()
    }

    /// Changes what goes by a name; the one way to do so. An entry left with nothing in it is removed.
    pub fn edit<R>(&mut self, name: Dsname, edit: impl FnOnce(&mut Entry) -> R) -> R {
        let mut entry = self
            .get(&name)
            .cloned()
            .unwrap_or_else(|| Entry::new(name, None, None));
        let result = edit(&mut entry);
        entry.name = name;
        let gone = entry.catalog.is_none() && entry.datasets.is_empty();
        let before = if gone {
            self.entries.remove(&name)
        } else {
            self.entries.insert(entry.clone())
        };
        if let Some(link) = before.as_ref().and_then(AliasLink::of) {
            self.aliases.remove(link.key());
        }
        if let Some(link) = AliasLink::of(&entry) {
            self.aliases.insert(link);
        }
        for (volser, dataset) in before.iter().flat_map(Entry::residences) {
            if let Some(occupancy) = self.occupancy.get_mut(&volser) {
                occupancy.subtract(dataset);
            }
        }
        for (volser, dataset) in entry.residences() {
            if let Some(occupancy) = self.occupancy.get_mut(&volser) {
                occupancy.add(dataset);
            }
        }
        result
    }
}

/// The index follows from the entries, so they alone decide.
impl PartialEq for Catalog {
    fn eq(&self, other: &Self) -> bool {
        self.entries == other.entries
    }
}

impl Keyed for AliasLink {
    type Key = (Dsname, Dsname);

    fn key(&self) -> &Self::Key {
        &self.0
    }
}

impl Keyed for Occupancy {
    type Key = Volser;

    fn key(&self) -> &Volser {
        &self.volser
    }
}
