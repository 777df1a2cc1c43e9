//! Folding all that goes by one name into one entry.

use std::cmp::Reverse;

use foldhash::HashSet;
use rayon::slice::ParallelSliceMut;

use super::{Differences, Source, Sources, datasets, fill_quietly};
use crate::import::kind::Kind;
use crate::model::{Cataloged, Cluster, Entry, NonVsam, Volser};

/// Moves the reports' entries in among the described ones, and leaves them all in name order.
pub fn merge(
    entries: &mut Vec<Entry>,
    mapped_by_description: &HashSet<Volser>,
    sources: &mut Sources,
) {
    for position in 0..sources.reports.len() {
        let (source, mut read) = (
            sources.id(position),
            std::mem::take(&mut sources.reports[position].entries),
        );
        read.iter_mut().for_each(|entry| entry.source = source);
        if entries.is_empty() {
            *entries = read;
        } else {
            entries.append(&mut read);
        }
    }
    if entries.is_sorted_by(|a, b| a.name < b.name) {
        return;
    }
    // Entries are large, so their names are sorted instead. The sort is stable, and so keeps the order of authority.
    entries.par_sort_by_cached_key(|entry| entry.name);
    for namesakes in entries
        .chunk_by_mut(|a, b| a.name == b.name)
        .filter(|namesakes| namesakes.len() > 1)
    {
        let datasets = datasets::fold(namesakes, mapped_by_description, sources);
        fold_catalog(namesakes, sources);
        let entry = &mut namesakes[0];
        entry.datasets = datasets;
        if !matches!(
            entry.catalog,
            None | Some(Cataloged::NonVsam(_) | Cataloged::Component(_))
        ) {
            // Only a VTOC can show that a data set shares its name with an entry of another type.
            entry
                .datasets
                .retain(|dataset| dataset.migrated.is_none() && !datasets::is_presumed(dataset));
        }
    }
    entries.dedup_by(|later, first| later.name == first.name);
}

/// Leaves the catalog entry in the first of the namesakes. On the catalog, a listing of it outranks a VTOC.
fn fold_catalog(namesakes: &mut [Entry], sources: &mut Sources) {
    namesakes.sort_by_key(|entry| {
        let kind = sources.kind(entry.source);
        (
            entry.catalog.is_none(),
            kind.is_some(),
            Reverse(kind.map(Kind::is_catalog)),
        )
    });
    let Some((first, others)) = namesakes.split_first_mut() else {
        return;
    };
    let mut winners: Vec<Source> = vec![first.source];
    for other in others {
        let (kept_kind, other_kind) = (first.kind(), other.kind());
        let (Some(kept), Some(catalog)) = (&mut first.catalog, other.catalog.take()) else {
            continue;
        };
        let mut differences = Differences::default();
        match (kept, catalog) {
            (Cataloged::NonVsam(kept), Cataloged::NonVsam(other)) => {
                fill_non_vsam(kept, other, &mut differences)
            }
            (Cataloged::Cluster(kept), Cataloged::Cluster(other)) => {
                fill_cluster(kept, &other, &mut differences)
            }
            (Cataloged::Component(kept), Cataloged::Component(other)) => {
                differences.fill("cluster", &mut kept.cluster, other.cluster);
            }
            (Cataloged::Path(kept), Cataloged::Path(other))
            | (Cataloged::Alias(kept), Cataloged::Alias(other)) => {
                differences.fill("target", kept, other);
            }
            (Cataloged::Gdg(kept), Cataloged::Gdg(other)) => {
                differences.fill("limit", &mut kept.limit, other.limit);
                fill_quietly!(kept, other; scratch, empty, created);
            }
            // The catalog holds a migrated cluster as a non-VSAM entry on MIGRAT.
            (Cataloged::NonVsam(_), Cataloged::Cluster(cluster)) if cluster.migrated.is_some() => {
                first.catalog = Some(Cataloged::Cluster(cluster));
            }
            (Cataloged::Cluster(cluster), Cataloged::NonVsam(_)) if cluster.migrated.is_some() => {}
            _ => differences.note("type", kept_kind, other_kind),
        }
        sources.overrule(other.source, first.name, differences, &winners);
        winners.push(other.source);
    }
}

fn fill_non_vsam(kept: &mut NonVsam, other: NonVsam, differences: &mut Differences) {
    let direct = |entry: &NonVsam| {
        entry
            .volumes
            .iter()
            .map(|pointer| pointer.volser.direct())
            .collect::<Option<Vec<_>>>()
    };
    let list = |volsers: Vec<Volser>| {
        volsers
            .iter()
            .map(Volser::as_str)
            .collect::<Vec<_>>()
            .join(" ")
    };
    kept.rolled_off |= other.rolled_off;
    if kept.volumes.is_empty() {
        kept.volumes = other.volumes;
    } else if let Some((ours, theirs)) = direct(kept)
        .zip(direct(&other))
        .filter(|(ours, theirs)| !ours.starts_with(theirs))
    {
        differences.note("volumes", list(ours), list(theirs));
    }
}

fn fill_cluster(kept: &mut Cluster, other: &Cluster, differences: &mut Differences) {
    differences.fill("organization", &mut kept.kind, other.kind);
    differences.fill("data component", &mut kept.data, other.data);
    differences.fill("index component", &mut kept.index, other.index);
    differences.fill(
        "key length",
        &mut kept.shape.key_length,
        other.shape.key_length,
    );
    differences.fill("LOG", &mut kept.log, other.log);
    differences.fill_classes(&mut kept.classes, other.classes);
    kept.alternate_index |= other.alternate_index;
    kept.bwo |= other.bwo;
    kept.replicate |= other.replicate;
    kept.quiesced |= other.quiesced;
    kept.recovery_required |= other.recovery_required;
    fill_quietly!(kept, other; base, migrated, created, expires, records, share_options, log_stream);
    fill_quietly!(kept.shape, other.shape; key_offset, average_record, maximum_record, ci_size);
}
