//! Which data sets a level lists, from the catalog or from the VTOCs of some volumes.

use smallvec::{SmallVec, smallvec};

use super::error::InspectError;
use super::find;
use super::list_query::{DatasetListQuery, VolumeChoice};
use super::listed_dataset::ListedDataset;
use super::viewpoint::Viewpoint;
use crate::engine::actor::Actor;
use crate::engine::knowledge::{self, Subject, UnknownError};
use crate::model::{
    Catalog, Entry, Level, Selection, SharedMap, Sysplex, Volser, Volume, VolumeStatus, Wildcard,
};

/// Data sets in name order, as of the moment when the list was made. It holds a few bytes for each
/// row, and works nothing out until it is asked.
pub struct DatasetList {
    entries: Selection<Entry>,
    /// The rows of a list from VTOCs. A list from the catalog has one row for each entry.
    vtoc_rows: Option<Vec<VtocRow>>,
    volumes: Option<VolumeChoice>,
    viewpoint: Viewpoint,
    pub omissions: Omissions,
}

/// What a reader might expect in a list, and will not find there.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Omissions {
    /// The uncataloged names that match. They are counted only if no cataloged name does.
    pub uncataloged: usize,
    /// The volumes that match and are not online.
    pub unreadable_volumes: Vec<Volser>,
    /// The level, or the first of the volumes, that may hold more than the sources tell.
    pub unknown: Option<UnknownError>,
    /// No volume matches at all.
    pub no_such_volume: bool,
}

/// An entry as one volume's VTOC lists it.
#[derive(Clone, Copy)]
struct VtocRow {
    /// The entry's position among those of the list.
    position: u32,
    volser: Volser,
}

impl DatasetList {
    pub fn new(
        sysplex: &Sysplex,
        actor: Actor,
        query: &DatasetListQuery,
    ) -> Result<Self, InspectError> {
        let level = query.names();
        match &query.volumes {
            Some(volumes) => Self::from_vtocs(sysplex, actor, &level, volumes),
            None => Ok(Self::from_catalog(sysplex, actor, &level)),
        }
    }

    /// The list without the checks on its volume, which may be one that this state lacks.
    pub fn as_far_as_known(
        sysplex: &Sysplex,
        actor: Actor,
        query: &DatasetListQuery,
    ) -> Option<Self> {
        Self::new(sysplex, actor, query).ok().or_else(|| {
            let volser = query.volumes.as_ref()?.to_string();
            let volumes = VolumeChoice::Matching(Wildcard::new(&volser));
            Self::from_vtocs(sysplex, actor, &query.names(), &volumes).ok()
        })
    }

    /// Every cataloged entry.
    pub fn of_catalog(sysplex: &Sysplex, actor: Actor) -> Self {
        Self::from_catalog(sysplex, actor, &Level::everything())
    }

    /// The cataloged entries that match a level.
    fn from_catalog(sysplex: &Sysplex, actor: Actor, level: &Level) -> Self {
        let entries = cataloged_entries(&sysplex.catalog, level);
        let mut omissions = Omissions {
            unknown: knowledge::check(sysplex, Subject::Level(level.clone())).err(),
            ..Omissions::default()
        };
        if entries.len() == 0 {
            let is_left_out = |entry: &Entry| entry.catalog.is_none() && level.matches(&entry.name);
            omissions.uncataloged = sysplex.catalog.select(level, is_left_out).len();
        }
        Self {
            entries,
            omissions,
            vtoc_rows: None,
            volumes: None,
            viewpoint: Viewpoint::new(sysplex, actor),
        }
    }

    /// The data sets that match a level, cataloged or not, once for each volume that they are on.
    fn from_vtocs(
        sysplex: &Sysplex,
        actor: Actor,
        level: &Level,
        volumes: &VolumeChoice,
    ) -> Result<Self, InspectError> {
        let viewpoint = Viewpoint::new(sysplex, actor);
        let is_wanted = |volser| volumes.includes(volser) && viewpoint.can_read_vtoc(volser);
        let entries = match volumes {
            VolumeChoice::One(volser) => entries_on_volume(sysplex, *volser, level)?,
            VolumeChoice::Matching(_) => sysplex.catalog.select(level, |entry| {
                level.matches(&entry.name) && volumes_of(entry).any(is_wanted)
            }),
        };
        let rows = vtoc_rows(&entries, is_wanted);
        Ok(Self {
            entries,
            vtoc_rows: Some(rows),
            volumes: Some(volumes.clone()),
            omissions: volume_omissions(sysplex, volumes),
            viewpoint,
        })
    }

    pub fn row_count(&self) -> usize {
        match &self.vtoc_rows {
            Some(rows) => rows.len(),
            None => self.entries.len(),
        }
    }

    pub fn row(&self, index: usize) -> Option<ListedDataset<'_>> {
        let Some(rows) = &self.vtoc_rows else {
            let entry = self.entries.get(index)?;
            return Some(ListedDataset::new(entry, None, &self.viewpoint));
        };
        let row = rows.get(index)?;
        let entry = self.entries.get(row.position as usize)?;
        Some(ListedDataset::new(entry, Some(row.volser), &self.viewpoint))
    }

    /// The entries behind its rows, each once.
    pub fn entries(&self) -> &Selection<Entry> {
        &self.entries
    }

    /// The rows of one of its entries.
    pub fn rows_of<'a>(&'a self, entry: &'a Entry) -> SmallVec<[ListedDataset<'a>; 1]> {
        let Some(volumes) = &self.volumes else {
            return smallvec![ListedDataset::new(entry, None, &self.viewpoint)];
        };
        let is_listed =
            |volser: &Volser| volumes.includes(*volser) && self.viewpoint.can_read_vtoc(*volser);
        volumes_of(entry)
            .filter(is_listed)
            .map(|volser| ListedDataset::new(entry, Some(volser), &self.viewpoint))
            .collect()
    }

    /// The state that it lists.
    pub fn sysplex(&self) -> &Sysplex {
        &self.viewpoint.sysplex
    }

    /// Whether no name can come twice, as it can in a list from VTOCs.
    pub fn has_unique_names(&self) -> bool {
        self.vtoc_rows.is_none()
    }
}

fn volume_omissions(sysplex: &Sysplex, volumes: &VolumeChoice) -> Omissions {
    let all = sysplex.volumes.iter();
    let chosen = all.filter(|volume| volumes.includes(volume.volser));
    let (online, not_online): (Vec<&Volume>, Vec<&Volume>) =
        chosen.partition(|volume| volume.status == VolumeStatus::Online);
    let mut online_disks = online.iter().filter(|volume| !volume.is_tape());
    let first_unknown_vtoc =
        online_disks.find_map(|disk| knowledge::check(sysplex, Subject::Vtoc(disk.volser)).err());
    Omissions {
        uncataloged: 0,
        unreadable_volumes: not_online.iter().map(|volume| volume.volser).collect(),
        unknown: first_unknown_vtoc,
        no_such_volume: online.is_empty() && not_online.is_empty(),
    }
}

/// As in ISPF, a cluster that matches brings its components, whatever their names.
fn cataloged_entries(catalog: &Catalog, level: &Level) -> Selection<Entry> {
    // A shortcut: where every name matches, no component can be outside the level.
    if *level == Level::everything() {
        return catalog.select(level, |entry| entry.catalog.is_some());
    }
    let matching = catalog.select(level, |entry| {
        entry.catalog.is_some() && level.matches(&entry.name)
    });
    let components = components_outside_level(catalog, &matching, level);
    if components.is_empty() {
        return matching;
    }
    selection_of(matching.iter().chain(components))
}

fn components_outside_level<'a>(
    catalog: &'a Catalog,
    entries: &Selection<Entry>,
    level: &Level,
) -> Vec<&'a Entry> {
    let mut components = Vec::new();
    for cluster in entries.iter().filter_map(Entry::cluster) {
        for name in cluster.components() {
            if !level.matches(&name) {
                components.extend(catalog.cataloged(&name));
            }
        }
    }
    components
}

fn entries_on_volume(
    sysplex: &Sysplex,
    volser: Volser,
    level: &Level,
) -> Result<Selection<Entry>, InspectError> {
    find::online_disk(sysplex, volser)?;
    let listed = sysplex.catalog.on_volume(volser);
    let entries = listed.into_iter().map(|(entry, _)| entry);
    let matching = entries.filter(|entry| level.matches(&entry.name));
    Ok(selection_of(matching))
}

/// Copies of some entries, in name order.
fn selection_of<'a>(entries: impl Iterator<Item = &'a Entry>) -> Selection<Entry> {
    let copies: SharedMap<Entry> = entries.cloned().collect();
    copies.select_all(|_| true)
}

fn vtoc_rows(entries: &Selection<Entry>, is_wanted: impl Fn(Volser) -> bool) -> Vec<VtocRow> {
    let mut rows = Vec::new();
    for (position, entry) in (0..).zip(entries.iter()) {
        for volser in volumes_of(entry) {
            if is_wanted(volser) {
                rows.push(VtocRow { position, volser });
            }
        }
    }
    rows
}

/// The volumes whose VTOCs list an entry's name.
fn volumes_of(entry: &Entry) -> impl Iterator<Item = Volser> {
    entry.residences().map(|(volser, _)| volser)
}
