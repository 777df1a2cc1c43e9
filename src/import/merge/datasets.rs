//! Telling which sightings of a name are one data set, and joining what they say of it.

use std::cmp::Reverse;

use foldhash::HashSet;
use smallvec::SmallVec;

use super::{Differences, Source, Sources, fill_quietly};
use crate::import::kind::Kind;
use crate::model::{Attributes, Contents, Dataset, Entry, Migration, Piece, Size, Used, Volser};

/// The volumes of one name cost their square to fold, and no site has more of them than this.
const MOST_VOLUMES: usize = 1000;

/// Whether only a catalog entry speaks for it.
pub fn is_presumed(dataset: &Dataset) -> bool {
    dataset
        .pieces
        .iter()
        .all(|piece| piece.size == Size::Unknown)
}

/// Takes the data sets out of entries of one name. Their space on the `fixed` volumes stays as described.
pub fn fold(
    namesakes: &mut [Entry],
    fixed: &HashSet<Volser>,
    sources: &mut Sources,
) -> SmallVec<[Dataset; 1]> {
    let sequence = |entry: &Entry, sources: &Sources| {
        let volser = entry.datasets.first()?.pieces.first()?.volser;
        sources
            .report(entry.source)?
            .later_parts
            .get(&(entry.name, volser))
            .copied()
    };
    namesakes.sort_by_key(|entry| {
        (
            sources.kind(entry.source).map(Reverse),
            sequence(entry, sources),
        )
    });
    let mut kept = SmallVec::<[Dataset; 1]>::new();
    let mut winners = SmallVec::<[Source; 4]>::new();
    for entry in namesakes
        .iter_mut()
        .filter(|entry| !entry.datasets.is_empty())
    {
        let (name, source, is_later_part) =
            (entry.name, entry.source, sequence(entry, sources).is_some());
        if winners.len() >= MOST_VOLUMES {
            sources.conflict(
                source,
                format_args!("{name} comes over {MOST_VOLUMES} times; the rest are left out"),
            );
            break;
        }
        for dataset in std::mem::take(&mut entry.datasets) {
            let mut differences = Differences::default();
            let first_part = kept
                .iter()
                .rposition(|kept| kept.migrated.is_none())
                .filter(|_| is_later_part);
            match (same(&kept, &dataset), first_part) {
                // The description's twins are twins for certain.
                _ if sources.report(source).is_none() => kept.push(dataset),
                (Some(position), _) => {
                    let mut joined = std::mem::take(&mut kept[position]);
                    let may_take = |volser| {
                        !fixed.contains(&volser) && !kept.iter().any(|twin| twin.is_on(volser))
                    };
                    fill_pieces(&mut joined, &dataset, may_take, &mut differences);
                    fill(&mut joined, dataset, &mut differences, sources);
                    kept[position] = joined;
                }
                (None, Some(position)) => append(&mut kept[position], dataset),
                (None, None) => {
                    // Two VTOCs may well hold one name, but a listing and a migration record say where the one is.
                    let is_listed = sources.kind(source).is_some_and(Kind::is_catalog);
                    if let Some(first) = kept
                        .first()
                        .filter(|first| is_listed || first.migrated.or(dataset.migrated).is_some())
                    {
                        let (here, there) = (whereabouts(&dataset), whereabouts(first));
                        let other = sources.name(winners.first().copied().flatten());
                        sources.conflict(
                            source,
                            format_args!(
                                "{name} is {here} here, but {there} in {other}; both are kept"
                            ),
                        );
                    }
                    kept.push(dataset);
                }
            }
            sources.overrule(source, name, differences, &winners);
        }
        winners.push(source);
    }
    kept
}

fn whereabouts(dataset: &Dataset) -> String {
    match dataset
        .pieces
        .first()
        .filter(|_| dataset.migrated.is_none())
    {
        Some(piece) => format!("on {}", piece.volser),
        None => "migrated".to_owned(),
    }
}

/// Which of the data sets so far another is the same as.
fn same(kept: &[Dataset], other: &Dataset) -> Option<usize> {
    let is_nowhere = |dataset: &Dataset| dataset.pieces.is_empty() && dataset.migrated.is_none();
    let is_beside = |kept: &Dataset| match other.migrated {
        Some(_) => kept.migrated.is_some(),
        None => other.pieces.iter().any(|piece| kept.is_on(piece.volser)),
    };
    kept.iter().position(is_beside).or_else(|| {
        kept.iter()
            .position(|kept| is_nowhere(kept) || is_nowhere(other))
    })
}

/// Adds the part on a further volume.
fn append(kept: &mut Dataset, part: Dataset) {
    kept.used = match (kept.used, part.used) {
        (Some(Used::Tracks(first)), Some(Used::Tracks(more))) => Some(Used::Tracks(first + more)),
        (whole @ Some(Used::Percent(_)), _) => whole,
        _ => None,
    };
    kept.referenced = kept.referenced.max(part.referenced);
    // The records of the first volume alone would pass for all of them.
    kept.contents = Contents::Unknown;
    kept.pieces.extend(part.pieces);
}

/// Takes, volume by volume, the better account of the space. Of a volume that it may not take it changes nothing.
fn fill_pieces(
    kept: &mut Dataset,
    other: &Dataset,
    may_take: impl Fn(Volser) -> bool,
    differences: &mut Differences,
) {
    let (ours, theirs) = (kept.volumes(), other.volumes());
    if (kept.migrated.is_some() && !ours.is_empty()) || ours.len() >= MOST_VOLUMES {
        return;
    }
    // The longer list of volumes knows their order.
    let (longer, shorter) = if theirs.len() > ours.len() {
        (&theirs, &ours)
    } else {
        (&ours, &theirs)
    };
    let mut pieces = SmallVec::<[Piece; 1]>::new();
    for &volser in longer
        .iter()
        .chain(shorter.iter().filter(|volser| !longer.contains(volser)))
    {
        let on = Some(volser);
        let detail = |dataset: &Dataset| {
            let piece = dataset.pieces_on(on).next()?;
            Some((
                piece.tracks().is_some(),
                piece.extent_count().is_some(),
                piece.extent().is_some(),
            ))
        };
        let sizes = kept
            .tracks(on)
            .zip(other.tracks(on))
            .filter(|_| ours.contains(&volser) && theirs.contains(&volser));
        let differing = sizes.filter(|(ours, theirs)| ours != theirs);
        if let Some((ours, theirs)) = differing {
            differences.note("tracks", ours, theirs);
        }
        let is_better = differing.is_none()
            && detail(other) > detail(kept)
            && (other.migrated.is_some() || may_take(volser));
        pieces.extend(
            if is_better { other } else { &*kept }
                .pieces_on(on)
                .copied(),
        );
    }
    kept.pieces = pieces;
    if !ours.is_empty() && kept.volumes().len() > ours.len() {
        // They were those of some volumes only.
        (kept.used, kept.contents) = (None, Contents::Unknown);
    }
}

fn fill(kept: &mut Dataset, other: Dataset, differences: &mut Differences, sources: &mut Sources) {
    if kept.attributes != other.attributes {
        let mut attributes = Attributes::clone(&kept.attributes);
        fill_attributes(&mut attributes, &other.attributes, differences);
        kept.attributes = sources.pool.share(attributes);
    }
    differences.fill("creation date", &mut kept.created, other.created);
    differences.fill("expiry date", &mut kept.expires, other.expires);
    kept.referenced = kept.referenced.max(other.referenced);
    if matches!(kept.migrated, None | Some(Migration::Unknown)) {
        kept.migrated = other.migrated.or(kept.migrated);
    }
    if kept.volumes() != other.volumes() {
        return;
    }
    let is_exact = |used| matches!(used, Some(Used::Tracks(_) | Used::Pages(_)));
    if kept.used.is_none() || (is_exact(other.used) && !is_exact(kept.used)) {
        kept.used = other.used;
    }
    if kept.contents == Contents::Unknown {
        kept.contents = other.contents;
    }
}

fn fill_attributes(kept: &mut Attributes, other: &Attributes, differences: &mut Differences) {
    differences.fill("organization", &mut kept.dsorg, other.dsorg);
    differences.fill("record format", &mut kept.recfm, other.recfm);
    differences.fill("record length", &mut kept.lrecl, other.lrecl);
    differences.fill("block size", &mut kept.blksize, other.blksize);
    differences.fill_classes(&mut kept.classes, other.classes);
    // Quantities go with their unit, so the request is taken whole.
    if kept.space.unit.is_none() || (kept.space.primary.is_none() && other.space.primary.is_some())
    {
        kept.space = other.space;
    }
    kept.candidate_count = kept.candidate_count.max(other.candidate_count);
    fill_quietly!(kept, other; dsntype, key_length, directory_blocks, eattr, password, changed, pdse_version);
    fill_quietly!(kept, other; max_generations, key_label, catalog);
    fill_quietly!(kept.creator, other.creator; job, step, time);
}
