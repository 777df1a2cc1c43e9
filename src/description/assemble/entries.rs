//! From the drafts of all files to the catalog's entries, one for each name.

use std::cmp::Ordering;
use std::mem;

use rayon::slice::ParallelSliceMut;

use crate::description::draft::Draft;
use crate::description::origin::{List, Origin};
use crate::description::parsed::ParsedFile;
use crate::description::problems::{Problem, Problems};
use crate::model::{Entry, SourceId, Volser};

/// Takes the drafts out of the files, and puts them in name order.
pub fn sorted_drafts(files: &mut [ParsedFile]) -> Vec<Draft> {
    let count: usize = files.iter().map(|file| file.drafts.len()).sum();
    // The other lists are added to the longest, so that it is never in memory twice.
    let longest = files.iter_mut().max_by_key(|file| file.drafts.len());
    let mut drafts = longest.map_or_else(Vec::new, |file| mem::take(&mut file.drafts));
    drafts.reserve_exact(count - drafts.len());
    for file in files {
        drafts.extend(mem::take(&mut file.drafts));
    }
    drafts.par_sort_unstable_by(catalog_order);
    drafts
}

/// By name. Among drafts of one name, those from the list `datasets` come last: the model expects
/// a cluster's component before any uncataloged data set of the same name.
fn catalog_order(left: &Draft, right: &Draft) -> Ordering {
    let comes_last = |draft: &Draft| draft.origin.list == List::Datasets;
    left.name
        .cmp(&right.name)
        .then_with(|| comes_last(left).cmp(&comes_last(right)))
        .then_with(|| left.origin.cmp(&right.origin))
}

/// Folds the drafts of each name into one entry. The drafts must be in name order.
pub fn from_drafts(drafts: Vec<Draft>, problems: &mut Problems) -> Vec<Entry> {
    for of_one_name in drafts.chunk_by(|left, right| left.name == right.name) {
        if of_one_name.len() > 1 {
            check_twins(of_one_name, problems);
        }
    }
    // An entry is smaller than a draft, so this reuses the drafts' memory.
    let mut entries: Vec<Entry> = drafts.into_iter().map(into_entry).collect();
    // `dedup_by` drops `later` when the closure returns true, so it is merged before that.
    entries.dedup_by(|later, first| {
        let has_same_name = later.name == first.name;
        if has_same_name {
            merge_into(first, later);
        }
        has_same_name
    });
    entries.shrink_to_fit();
    entries
}

fn into_entry(draft: Draft) -> Entry {
    Entry {
        source: Some(SourceId(draft.origin.file)),
        ..Entry::new(draft.name, draft.catalog, draft.dataset)
    }
}

fn merge_into(first: &mut Entry, later: &mut Entry) {
    first.datasets.append(&mut later.datasets);
    if later.catalog.is_some() {
        first.catalog = later.catalog.take();
        first.source = later.source;
    }
}

/// Twins are drafts of one name. At most one may be cataloged, and no two may share a volume.
fn check_twins(twins: &[Draft], problems: &mut Problems) {
    let mut last_cataloged = None;
    let mut occupants = foldhash::HashMap::default();
    for draft in twins {
        let name = draft.name;
        let shared_volume = occupy_volumes(draft, &mut occupants);
        let is_cataloged = draft.catalog.is_some();
        if is_cataloged && let Some(other) = last_cataloged {
            let message = format!("{name} is cataloged twice");
            let remedy = "remove one, or give a twin `cataloged: false`";
            problems.push(name_clash(draft.origin, other, message, remedy));
        } else if let Some(SharedVolume { volser, other }) = shared_volume {
            let message = format!("{name} is on {volser} twice");
            let remedy = "a VTOC holds a name once; move or rename one of them";
            problems.push(name_clash(draft.origin, other, message, remedy));
        }
        if is_cataloged {
            last_cataloged = Some(draft.origin);
        }
    }
}

fn name_clash(origin: Origin, other: Origin, message: String, remedy: &str) -> Problem {
    let error = Problem::error(origin.place().key("name"), message, remedy);
    error.clashing_with(other.place().key("name"))
}

/// A volume that a twin is on already.
struct SharedVolume {
    volser: Volser,
    other: Origin,
}

/// Records a draft as the occupant of each of its volumes. Stops at the first that already had an
/// occupant, and returns it.
fn occupy_volumes(
    draft: &Draft,
    occupants: &mut foldhash::HashMap<Volser, Origin>,
) -> Option<SharedVolume> {
    for volser in draft.resident_dataset()?.volumes() {
        if let Some(other) = occupants.insert(volser, draft.origin) {
            return Some(SharedVolume { volser, other });
        }
    }
    None
}
