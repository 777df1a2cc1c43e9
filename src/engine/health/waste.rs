//! Space that could be won back. None of it is a fault.

use std::cmp::Reverse;

use foldhash::HashSet;
use rayon::prelude::*;

use crate::engine::actor::Actor;
use crate::engine::inspect::{DatasetList, DiskSpace, Fact, ListedDataset};
use crate::engine::{lookup, storage};
use crate::model::{Dataset, Dsname, Entry, EntryKind, Sysplex, Tracks, Used, keywords};

/// A data set is idle after this many days without an open.
const IDLE_AFTER_DAYS: u32 = 365;

/// Up to this age, a data set may have unused space because its job has yet to fill it.
const YOUNG_DAYS: u32 = 30;

/// Less than this, which is ten cylinders of a 3390, is not worth releasing.
const LEAST_UNUSED_TRACKS: Tracks = Tracks(150);

keywords! {
    /// Why a data set's space could be won back. Only the first that applies counts.
    WasteKind {
        /// It is a generation that has left its group, and was not scratched.
        RolledOff = "Rolled off",
        /// It holds no data, and is more than 30 days old.
        Empty = "Empty",
        /// It has not been opened for more than a year.
        Idle = "Idle",
        /// It uses less than half of its space, has 150 unused tracks or more, and is more than 30
        /// days old.
        OverAllocated = "Over-allocated",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Waste {
    pub kind: WasteKind,
    /// The tracks to be won. They do not apply to a generation that is migrated or on tape.
    pub tracks: Fact<Tracks>,
    /// The capacity of those tracks.
    pub bytes: Fact<u64>,
    /// Its row in the list of all data sets.
    row: u32,
}

/// All the waste of a sysplex, by kind and then largest first.
pub struct WasteList {
    pub found: Vec<Waste>,
    datasets: DatasetList,
    actor: Actor,
}

/// The action that wins a data set's space back.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Remedy {
    Delete(Dsname),
    Migrate(Dsname),
    Release(Dsname),
}

impl WasteList {
    pub fn new(sysplex: &Sysplex, actor: Actor) -> Self {
        let datasets = DatasetList::of_catalog(sysplex, actor);
        let in_use = names_in_use(sysplex);
        let rows = (0..datasets.row_count()).into_par_iter();
        let mut found: Vec<Waste> = rows
            .filter_map(|index| {
                let row = datasets.row(index)?;
                let (kind, tracks) = waste_of(&row)?;
                let is_exempt =
                    in_use.contains(&owner_of(row.entry)) || belongs_to_system(sysplex, row.entry);
                (!is_exempt).then(|| Waste {
                    kind,
                    tracks,
                    bytes: tracks.derive(|tracks| Some(row.geometry().bytes(tracks))),
                    row: index as u32,
                })
            })
            .collect();
        found.par_sort_unstable_by_key(|waste| {
            (waste.kind, Reverse(waste.tracks.known()), waste.row)
        });
        Self {
            found,
            datasets,
            actor,
        }
    }

    /// Whether there are data sets on disk, and the idle time of none is known.
    pub fn knows_no_idle_time(&self) -> bool {
        let rows = (0..self.datasets.row_count()).filter_map(|index| self.datasets.row(index));
        let mut on_disk = rows
            .filter(|row| row.space() != Fact::NotApplicable)
            .peekable();
        on_disk.peek().is_some() && on_disk.all(|row| row.idle_days() == Fact::Unknown)
    }

    pub fn dataset(&self, waste: &Waste) -> Option<ListedDataset<'_>> {
        self.datasets.row(waste.row as usize)
    }

    /// `None` if no one command would do: VSAM space is given back only by defining the cluster
    /// again.
    pub fn remedy(&self, waste: &Waste) -> Option<Remedy> {
        let entry = self.dataset(waste)?.entry;
        let sysplex = self.datasets.sysplex();
        let sysres = self.actor.sysres(sysplex);
        match waste.kind {
            WasteKind::RolledOff => Some(Remedy::Delete(entry.name)),
            WasteKind::Empty if entry.kind() == EntryKind::NonVsam => {
                Some(Remedy::Delete(entry.name))
            }
            WasteKind::Empty => None,
            WasteKind::Idle => {
                let owner = sysplex.catalog.base_cluster(&entry.name).unwrap_or(entry);
                let is_eligible = storage::check_migratable(sysplex, owner, sysres).is_ok();
                is_eligible.then_some(Remedy::Migrate(owner.name))
            }
            WasteKind::OverAllocated => {
                let dataset = entry.dataset(None, sysres)?;
                let is_safe = storage::is_releasable(dataset) && dataset.can_grow() != Some(false);
                is_safe.then_some(Remedy::Release(entry.name))
            }
        }
    }
}

fn waste_of(row: &ListedDataset) -> Option<(WasteKind, Fact<Tracks>)> {
    if row.is_rolled_off() {
        return Some((WasteKind::RolledOff, row.tracks()));
    }
    // An index is small, and shares the fate of its data.
    if row.kind() == EntryKind::Index {
        return None;
    }
    let space = row.space();
    if space == Fact::NotApplicable {
        return None;
    }
    let tracks = space.derive(|space| Some(space.tracks));
    if space.known().is_some_and(|space| is_empty(row, space)) {
        return Some((WasteKind::Empty, tracks));
    }
    if row.idle_days().known() > Some(IDLE_AFTER_DAYS) {
        return Some((WasteKind::Idle, tracks));
    }
    let DiskSpace {
        tracks,
        unused_tracks,
        ..
    } = space.known()?;
    let unused = unused_tracks?;
    let is_over_allocated = unused >= LEAST_UNUSED_TRACKS && unused > tracks - unused;
    (is_over_allocated && !is_young(row)).then_some((WasteKind::OverAllocated, Fact::Known(unused)))
}

fn is_empty(row: &ListedDataset, space: DiskSpace) -> bool {
    // A report's 0% of a library may still be a few members.
    let is_rounded = |dataset: &Dataset| {
        matches!(dataset.used, Some(Used::Percent(_))) && !dataset.attributes.is_vsam()
    };
    let is_exact = !row.entry.datasets.iter().any(is_rounded);
    space.tracks > Tracks(0)
        && space.unused_tracks == Some(space.tracks)
        && is_exact
        && !is_young(row)
}

fn is_young(row: &ListedDataset) -> bool {
    let created = row.created().known();
    created.is_some_and(|date| row.days_since(date) <= YOUNG_DAYS)
}

/// The name under which a data set is allocated: for a component, that of its cluster.
fn owner_of(entry: &Entry) -> Dsname {
    lookup::parent(entry).unwrap_or(entry.name)
}

/// The system's own data sets are sized for the worst day, and may be neither migrated nor cut.
fn belongs_to_system(sysplex: &Sysplex, entry: &Entry) -> bool {
    if storage::has_system_name(&entry.name) {
        return true;
    }
    let cluster = lookup::parent(entry).and_then(|name| sysplex.catalog.get(&name));
    cluster.is_some_and(|cluster| lookup::system_cluster(cluster).is_some())
}

/// The names that a job has allocated, or that an open CICS file uses.
fn names_in_use(sysplex: &Sysplex) -> HashSet<Dsname> {
    let mut names = HashSet::default();
    for job in sysplex.jobs.iter() {
        let allocations = job.dds.iter().flat_map(|dd| &dd.allocations);
        names.extend(allocations.filter_map(|allocation| allocation.dsname()));
    }
    for region in sysplex.regions.iter() {
        let open_files = region.files.iter().filter(|file| file.open.is_some());
        names.extend(open_files.filter_map(|file| file.dsname));
    }
    names
}
