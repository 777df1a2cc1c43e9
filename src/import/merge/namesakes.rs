//! Telling which of the data sets that sources give under one name are the same data set.
//!
//! Two that lie on one volume are the same, and so are the parts of a multivolume data set. Any
//! others are twins: separate data sets of one name, of which the catalog leads to one at most.

use std::cmp::Reverse;

use foldhash::HashSet;
use smallvec::SmallVec;

use super::datasets::{self, MOST_VOLUMES};
use super::differences::Differences;
use super::sources::{DESCRIPTION, Source, Sources};
use crate::import::kind::ReportKind;
use crate::model::{Dataset, Dsname, Entry, Volser};

/// Takes the data sets out of entries of one name, and joins those that are the same.
///
/// What lies on the volumes of `described_maps` stays as the description has it.
pub fn take_datasets(
    namesakes: &mut [Entry],
    described_maps: &HashSet<Volser>,
    sources: &mut Sources,
) -> SmallVec<[Dataset; 1]> {
    namesakes.sort_by_key(|entry| (Rank::of(entry, sources), Part::of(entry, sources)));
    let mut twins = Twins {
        datasets: SmallVec::new(),
        winners: SmallVec::new(),
        described_maps,
    };
    for entry in namesakes {
        if entry.datasets.is_empty() {
            continue;
        }
        // A multivolume data set can come as an entry for each volume, so the same limit serves.
        if twins.winners.len() >= MOST_VOLUMES {
            let name = entry.name;
            let message = format!("{name} comes over {MOST_VOLUMES} times; the rest are left out");
            sources.warn_of_conflict(entry.source, message);
            break;
        }
        twins.take_from(entry, sources);
    }
    twins.datasets
}

/// The order of authority over data sets, from the highest down.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Description,
    /// Reversed, since the kinds are in rising order of authority.
    Report(Reverse<ReportKind>),
}

impl Rank {
    fn of(entry: &Entry, sources: &Sources) -> Self {
        match sources.kind(entry.source) {
            None => Self::Description,
            Some(kind) => Self::Report(Reverse(kind)),
        }
    }
}

/// Which part of a data set an entry holds, in the order of the volumes.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    FirstOrWhole,
    Later { volume_sequence: u16 },
}

impl Part {
    fn of(entry: &Entry, sources: &Sources) -> Self {
        match later_volume_sequence(entry, sources) {
            None => Self::FirstOrWhole,
            Some(volume_sequence) => Self::Later { volume_sequence },
        }
    }
}

/// The volume sequence number of an entry that is a later part of a multivolume data set.
fn later_volume_sequence(entry: &Entry, sources: &Sources) -> Option<u16> {
    let dataset = entry.datasets.first()?;
    let volser = dataset.pieces.first()?.volser;
    let report = sources.report(entry.source)?;
    report.later_parts.get(&(entry.name, volser)).copied()
}

/// The separate data sets of one name that have been found so far.
struct Twins<'a> {
    datasets: SmallVec<[Dataset; 1]>,
    /// The source of each entry taken so far. These outrank any that are still to come.
    winners: SmallVec<[Source; 4]>,
    described_maps: &'a HashSet<Volser>,
}

impl Twins<'_> {
    fn take_from(&mut self, entry: &mut Entry, sources: &mut Sources) {
        let source = entry.source;
        let is_later_part = later_volume_sequence(entry, sources).is_some();
        for dataset in std::mem::take(&mut entry.datasets) {
            if sources.is_description(source) {
                // The description's twins are twins for certain.
                self.datasets.push(dataset);
            } else if let Some(position) = self.position_of_same(&dataset) {
                let differences = self.join(position, dataset, sources);
                sources.overrule(source, entry.name, differences, &self.winners);
            } else if is_later_part && let Some(earlier_parts) = self.last_on_disk() {
                datasets::append_part(earlier_parts, dataset);
            } else {
                self.warn_if_twin_is_unlikely(entry.name, &dataset, source, sources);
                self.datasets.push(dataset);
            }
        }
        self.winners.push(source);
    }

    /// The position of the data set of which `other` is a further account.
    fn position_of_same(&self, other: &Dataset) -> Option<usize> {
        let kept = &self.datasets;
        if let Some(position) = kept.iter().position(|twin| is_in_same_place(twin, other)) {
            return Some(position);
        }
        // One whose place is not known can be any of them.
        kept.iter()
            .position(|twin| is_nowhere(twin) || is_nowhere(other))
    }

    fn last_on_disk(&mut self) -> Option<&mut Dataset> {
        let mut kept = self.datasets.iter_mut();
        kept.rfind(|dataset| dataset.migrated.is_none())
    }

    /// Fills in one of the data sets from another account of it.
    fn join(&mut self, position: usize, other: Dataset, sources: &mut Sources) -> Differences {
        // It is taken out meanwhile, so that `is_settled` sees only its twins.
        let mut kept = std::mem::take(&mut self.datasets[position]);
        let mut differences = Differences::default();
        let is_settled = |volser| self.is_settled(volser);
        datasets::fill_space(&mut kept, &other, is_settled, &mut differences);
        datasets::fill(&mut kept, other, &mut differences, &mut sources.pool);
        self.datasets[position] = kept;
        differences
    }

    /// Whether the description maps a volume or a twin is on it, so that no report may add to it.
    fn is_settled(&self, volser: Volser) -> bool {
        self.described_maps.contains(&volser) || self.datasets.iter().any(|twin| twin.is_on(volser))
    }

    /// Two VTOCs may well hold one name, but a catalog listing or a migration record says where
    /// the one data set is.
    fn warn_if_twin_is_unlikely(
        &self,
        name: Dsname,
        twin: &Dataset,
        source: Source,
        sources: &mut Sources,
    ) {
        let Some(first) = self.datasets.first() else {
            return;
        };
        let is_either_migrated = first.migrated.is_some() || twin.migrated.is_some();
        if !is_either_migrated && !sources.is_catalog_listing(source) {
            return;
        }
        let here = whereabouts(twin);
        let there = whereabouts(first);
        let first_source = self.winners.first().copied().unwrap_or(DESCRIPTION);
        let winner = sources.name(first_source);
        let message = format!("{name} is {here} here, but {there} in {winner}; both are kept");
        sources.warn_of_conflict(source, message);
    }
}

/// Whether both are migrated, or they share a volume.
fn is_in_same_place(kept: &Dataset, other: &Dataset) -> bool {
    if other.migrated.is_some() {
        return kept.migrated.is_some();
    }
    other.pieces.iter().any(|piece| kept.is_on(piece.volser))
}

fn is_nowhere(dataset: &Dataset) -> bool {
    dataset.pieces.is_empty() && dataset.migrated.is_none()
}

fn whereabouts(dataset: &Dataset) -> String {
    if dataset.migrated.is_none()
        && let Some(piece) = dataset.pieces.first()
    {
        return format!("on {}", piece.volser);
    }
    "migrated".to_owned()
}
