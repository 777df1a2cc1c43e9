//! Joining two accounts of one data set. The one that is kept has the greater authority.

use smallvec::SmallVec;

use super::differences::{Differences, fill_quietly};
use crate::model::{
    AttributePool, Attributes, Contents, Dataset, Date, Migration, Size, Tracks, Used, Volser,
};

/// A limit on the volumes of one name, since joining them takes quadratic time. No site has more.
pub const MOST_VOLUMES: usize = 1000;

/// Adds the part of a multivolume data set that is on a further volume.
pub fn append_part(kept: &mut Dataset, part: Dataset) {
    kept.used = combined_use(kept.used, part.used);
    take_later_reference(kept, part.referenced);
    // The records of the first volume alone would pass for all of them.
    kept.contents = Contents::Unknown;
    kept.pieces.extend(part.pieces);
}

/// Keeps the later reference date. Any date overrules an account that says "never referenced".
fn take_later_reference(kept: &mut Dataset, other: Option<Date>) {
    let known_dates = [kept.referenced, other].into_iter().flatten();
    if let Some(latest) = known_dates.max() {
        kept.note_read(latest);
    }
}

fn combined_use(earlier_parts: Option<Used>, part: Option<Used>) -> Option<Used> {
    match (earlier_parts?, part) {
        (Used::Tracks(earlier), Some(Used::Tracks(more))) => Some(Used::Tracks(earlier + more)),
        // A percentage is that of the whole data set already.
        (Used::Percent(share), _) => Some(Used::Percent(share)),
        (Used::Tracks(_) | Used::Pages(_), _) => None,
    }
}

/// Takes the better account of the space, volume by volume, except where a volume `is_settled`.
pub fn fill_space(
    kept: &mut Dataset,
    other: &Dataset,
    is_settled: impl Fn(Volser) -> bool,
    differences: &mut Differences,
) {
    let kept_volumes = kept.volumes();
    let had_volumes = !kept_volumes.is_empty();
    // The volumes that a migrated data set came from are taken from one account alone.
    if kept.migrated.is_some() && had_volumes {
        return;
    }
    if kept_volumes.len() >= MOST_VOLUMES {
        return;
    }

    let mut pieces = SmallVec::new();
    for volser in all_volumes(&kept_volumes, &other.volumes()) {
        let kept_tracks = tracks_on(kept, volser);
        let other_tracks = tracks_on(other, volser);
        differences.compare("tracks", kept_tracks, other_tracks);
        let are_both_sized = kept_tracks.is_some() && other_tracks.is_some();
        let is_size_disputed = are_both_sized && kept_tracks != other_tracks;

        let other_says_more = detail_on(other, volser) > detail_on(kept, volser);
        // The pieces of a migrated data set take no room, so they cannot upset a settled volume.
        let may_change_volume = other.migrated.is_some() || !is_settled(volser);
        let takes_other = other_says_more && may_change_volume && !is_size_disputed;
        let better = if takes_other { other } else { &*kept };
        pieces.extend(better.pieces_on(Some(volser)).copied());
    }
    kept.pieces = pieces;

    if had_volumes && kept.volumes().len() > kept_volumes.len() {
        // It has gained a volume, and its use and contents were those of the others only.
        kept.used = None;
        kept.contents = Contents::Unknown;
    }
}

/// The volumes of two lists, each once. The longer list decides their order.
fn all_volumes(kept: &[Volser], other: &[Volser]) -> SmallVec<[Volser; 4]> {
    let (longer, shorter) = if other.len() > kept.len() {
        (other, kept)
    } else {
        (kept, other)
    };
    let mut all = SmallVec::from_slice(longer);
    all.extend(shorter.iter().copied().filter(|one| !longer.contains(one)));
    all
}

/// `None` if the data set has no piece on the volume, or one of unknown size.
fn tracks_on(dataset: &Dataset, volser: Volser) -> Option<Tracks> {
    if detail_on(dataset, volser) == Detail::Nothing {
        return None;
    }
    dataset.tracks(Some(volser))
}

/// How much an account says of a data set's space on a volume, from least to most.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Detail {
    Nothing,
    Presence,
    ExtentCount,
    Size,
    SizeAndExtentCount,
    Extents,
}

fn detail_on(dataset: &Dataset, volser: Volser) -> Detail {
    let Some(piece) = dataset.pieces_on(Some(volser)).next() else {
        return Detail::Nothing;
    };
    match piece.size {
        Size::Unknown => Detail::Presence,
        Size::Extents(_) => Detail::ExtentCount,
        Size::Unplaced { extents: None, .. } => Detail::Size,
        Size::Unplaced { .. } => Detail::SizeAndExtentCount,
        Size::Placed(_) => Detail::Extents,
    }
}

/// Fills in everything but the space.
pub fn fill(
    kept: &mut Dataset,
    other: Dataset,
    differences: &mut Differences,
    pool: &mut AttributePool,
) {
    if kept.attributes != other.attributes {
        let mut attributes = Attributes::clone(&kept.attributes);
        fill_attributes(&mut attributes, &other.attributes, differences);
        kept.attributes = pool.share(attributes);
    }
    differences.fill("creation date", &mut kept.created, other.created);
    differences.fill("expiry date", &mut kept.expires, other.expires);
    take_later_reference(kept, other.referenced);
    if matches!(kept.migrated, None | Some(Migration::Unknown)) {
        kept.migrated = other.migrated.or(kept.migrated);
    }

    // What an account of only some volumes says of use and contents is not true of the whole.
    if kept.volumes() != other.volumes() {
        return;
    }
    if kept.used.is_none() || (is_exact(other.used) && !is_exact(kept.used)) {
        kept.used = other.used;
    }
    if kept.contents == Contents::Unknown {
        kept.contents = other.contents;
    }
}

fn is_exact(used: Option<Used>) -> bool {
    matches!(used, Some(Used::Tracks(_) | Used::Pages(_)))
}

fn fill_attributes(kept: &mut Attributes, other: &Attributes, differences: &mut Differences) {
    differences.fill("organization", &mut kept.dsorg, other.dsorg);
    differences.fill("record format", &mut kept.recfm, other.recfm);
    differences.fill("record length", &mut kept.lrecl, other.lrecl);
    differences.fill("block size", &mut kept.blksize, other.blksize);
    differences.fill_classes(&mut kept.classes, other.classes);

    // Quantities go with their unit, so the request for space is taken whole.
    let only_other_has_primary = kept.space.primary.is_none() && other.space.primary.is_some();
    if kept.space.unit.is_none() || only_other_has_primary {
        kept.space = other.space;
    }
    kept.candidate_count = kept.candidate_count.max(other.candidate_count);
    kept.never_referenced |= other.never_referenced;

    fill_quietly(&mut kept.dsntype, &other.dsntype);
    fill_quietly(&mut kept.key_length, &other.key_length);
    fill_quietly(&mut kept.directory_blocks, &other.directory_blocks);
    fill_quietly(&mut kept.eattr, &other.eattr);
    fill_quietly(&mut kept.password, &other.password);
    fill_quietly(&mut kept.changed, &other.changed);
    fill_quietly(&mut kept.pdse_version, &other.pdse_version);
    fill_quietly(&mut kept.max_generations, &other.max_generations);
    fill_quietly(&mut kept.key_label, &other.key_label);
    fill_quietly(&mut kept.catalog, &other.catalog);
    fill_quietly(&mut kept.history, &other.history);
    fill_quietly(&mut kept.creator.job, &other.creator.job);
    fill_quietly(&mut kept.creator.step, &other.creator.step);
    fill_quietly(&mut kept.creator.time, &other.creator.time);
}
