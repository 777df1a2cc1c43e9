//! Joining all that goes by one name into one entry.

use foldhash::HashSet;
use rayon::slice::ParallelSliceMut;

use super::differences::{Differences, fill_quietly};
use super::namesakes::take_datasets;
use super::sources::Sources;
use crate::model::{Cataloged, Cluster, Dataset, Entry, Gdg, NonVsam, Size, Volser};

/// Moves the reports' entries in among the described ones, and leaves them all in name order.
pub fn merge(entries: &mut Vec<Entry>, described_maps: &HashSet<Volser>, sources: &mut Sources) {
    gather(entries, sources);
    let are_in_order_and_distinct = entries.is_sorted_by(|one, next| one.name < next.name);
    if are_in_order_and_distinct {
        return;
    }
    // Entries are large, so the sort works on copies of their names, and moves the entries last.
    // It is stable, and so keeps the order of authority.
    entries.par_sort_by_cached_key(|entry| entry.name);
    for namesakes in entries.chunk_by_mut(|one, next| one.name == next.name) {
        if namesakes.len() > 1 {
            join_into_first(namesakes, described_maps, sources);
        }
    }
    entries.dedup_by(|later, first| later.name == first.name);
}

/// Appends the entries of each report, marked with their source.
fn gather(entries: &mut Vec<Entry>, sources: &mut Sources) {
    for position in 0..sources.reports.len() {
        let source = sources.source_at(position);
        let mut reported = std::mem::take(&mut sources.reports[position].entries);
        for entry in &mut reported {
            entry.source = source;
        }
        if entries.is_empty() {
            // This saves copying what may be a million entries.
            *entries = reported;
        } else {
            entries.append(&mut reported);
        }
    }
}

/// Gathers all that entries of one name say into the first of them, after ranking them.
fn join_into_first(
    namesakes: &mut [Entry],
    described_maps: &HashSet<Volser>,
    sources: &mut Sources,
) {
    let datasets = take_datasets(namesakes, described_maps, sources);
    namesakes.sort_by_key(|entry| CatalogRank::of(entry, sources));
    let Some((first, others)) = namesakes.split_first_mut() else {
        return;
    };

    // The sources of the catalog entry so far, which outrank those still to come.
    let mut winners = vec![first.source];
    for other in others {
        if other.catalog.is_some() {
            let differences = fill_catalog_entry(first, other);
            sources.overrule(other.source, first.name, differences, &winners);
            winners.push(other.source);
        }
    }

    first.datasets = datasets;
    if !can_have_dataset(first) {
        // Only a VTOC can show that a data set shares its name with an entry of another type.
        first.datasets.retain(|dataset| is_seen_on_disk(dataset));
    }
}

/// The order of authority over the catalog, from the highest down: entries that have a catalog
/// entry come first, of those the ones whose type is known, and then the source decides.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct CatalogRank {
    lacks_catalog_entry: bool,
    lacks_type: bool,
    source: SourceRank,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum SourceRank {
    Description,
    CatalogListing,
    OtherReport,
}

impl CatalogRank {
    fn of(entry: &Entry, sources: &Sources) -> Self {
        let source = if sources.is_description(entry.source) {
            SourceRank::Description
        } else if sources.is_catalog_listing(entry.source) {
            SourceRank::CatalogListing
        } else {
            SourceRank::OtherReport
        };
        Self {
            lacks_catalog_entry: entry.catalog.is_none(),
            lacks_type: entry.is_type_unknown(),
            source,
        }
    }
}

fn can_have_dataset(entry: &Entry) -> bool {
    matches!(
        entry.catalog,
        None | Some(Cataloged::NonVsam(_) | Cataloged::Component(_))
    )
}

/// Whether more than a catalog entry says that a data set is on a volume.
fn is_seen_on_disk(dataset: &Dataset) -> bool {
    let mut pieces = dataset.pieces.iter();
    dataset.migrated.is_none() && pieces.any(|piece| piece.size != Size::Unknown)
}

/// Fills in `kept.catalog` from `other.catalog`, which it may take.
fn fill_catalog_entry(kept: &mut Entry, other: &mut Entry) -> Differences {
    let mut differences = Differences::default();
    let kept_kind = kept.kind();
    let other_kind = other.kind();
    if other.is_type_unknown() {
        return differences;
    }
    let Some(kept_catalog) = &mut kept.catalog else {
        return differences;
    };
    let Some(other_catalog) = other.catalog.take() else {
        return differences;
    };
    match (kept_catalog, other_catalog) {
        (Cataloged::NonVsam(non_vsam), Cataloged::NonVsam(other_non_vsam)) => {
            fill_non_vsam(non_vsam, other_non_vsam, &mut differences);
        }
        (Cataloged::Cluster(cluster), Cataloged::Cluster(other_cluster)) => {
            fill_cluster(cluster, &other_cluster, &mut differences);
        }
        (Cataloged::Component(component), Cataloged::Component(other_component)) => {
            differences.fill("cluster", &mut component.cluster, other_component.cluster);
            fill_quietly(&mut component.details, &other_component.details);
        }
        (Cataloged::Path(target, link), Cataloged::Path(other_target, other_link))
        | (Cataloged::Alias(target, link), Cataloged::Alias(other_target, other_link)) => {
            differences.fill("target", target, other_target);
            fill_quietly(&mut link.created, &other_link.created);
            fill_quietly(&mut link.update, &other_link.update);
        }
        (Cataloged::Gdg(gdg), Cataloged::Gdg(other_gdg)) => {
            fill_gdg(gdg, &other_gdg, &mut differences);
        }
        // The catalog holds a migrated cluster as a non-VSAM entry on MIGRAT, so these two agree.
        (Cataloged::NonVsam(_), Cataloged::Cluster(cluster)) if cluster.migrated.is_some() => {
            kept.catalog = Some(Cataloged::Cluster(cluster));
        }
        (Cataloged::Cluster(cluster), Cataloged::NonVsam(_)) if cluster.migrated.is_some() => {}
        _ => differences.add("type", kept_kind, other_kind),
    }
    differences
}

fn fill_non_vsam(kept: &mut NonVsam, other: NonVsam, differences: &mut Differences) {
    kept.rolled_off |= other.rolled_off;
    if kept.volumes.is_empty() {
        kept.volumes = other.volumes;
        return;
    }
    // Some reports give only the first volume, which is no disagreement.
    if let Some(kept_volsers) = direct_volsers(kept)
        && let Some(other_volsers) = direct_volsers(&other)
        && !kept_volsers.starts_with(&other_volsers)
    {
        differences.add("volumes", spaced(&kept_volsers), spaced(&other_volsers));
    }
}

/// The serials of an entry's volumes. `None` if one is indirect, and so cannot be compared.
fn direct_volsers(entry: &NonVsam) -> Option<Vec<Volser>> {
    let pointers = entry.volumes.iter();
    pointers.map(|pointer| pointer.volser.direct()).collect()
}

fn spaced(volsers: &[Volser]) -> String {
    let serials: Vec<&str> = volsers.iter().map(Volser::as_str).collect();
    serials.join(" ")
}

fn fill_gdg(kept: &mut Gdg, other: &Gdg, differences: &mut Differences) {
    differences.fill("limit", &mut kept.limit, other.limit);
    fill_quietly(&mut kept.scratch, &other.scratch);
    fill_quietly(&mut kept.empty, &other.empty);
    fill_quietly(&mut kept.altered, &other.altered);
    fill_quietly(&mut kept.fifo, &other.fifo);
    fill_quietly(&mut kept.purge, &other.purge);
    fill_quietly(&mut kept.extended, &other.extended);
    fill_quietly(&mut kept.created, &other.created);
}

fn fill_cluster(kept: &mut Cluster, other: &Cluster, differences: &mut Differences) {
    let shape = &mut kept.shape;
    differences.fill("organization", &mut kept.kind, other.kind);
    differences.fill("data component", &mut kept.data, other.data);
    differences.fill("index component", &mut kept.index, other.index);
    differences.fill("key length", &mut shape.key_length, other.shape.key_length);
    differences.fill("LOG", &mut kept.log, other.log);
    differences.fill_classes(&mut kept.classes, other.classes);

    kept.alternate_index |= other.alternate_index;
    kept.bwo |= other.bwo;
    kept.replicate |= other.replicate;
    kept.quiesced |= other.quiesced;
    kept.recovery_required |= other.recovery_required;
    kept.is_recovery_unknown &= other.is_recovery_unknown;
    fill_quietly(&mut kept.history, &other.history);
    fill_quietly(&mut kept.settings, &other.settings);

    fill_quietly(&mut kept.base, &other.base);
    fill_quietly(&mut kept.migrated, &other.migrated);
    fill_quietly(&mut kept.created, &other.created);
    fill_quietly(&mut kept.expires, &other.expires);
    fill_quietly(&mut kept.records, &other.records);
    fill_quietly(&mut kept.share_options, &other.share_options);
    fill_quietly(&mut kept.log_stream, &other.log_stream);
    fill_quietly(&mut shape.key_offset, &other.shape.key_offset);
    fill_quietly(&mut shape.average_record, &other.shape.average_record);
    fill_quietly(&mut shape.maximum_record, &other.shape.maximum_record);
    fill_quietly(&mut shape.ci_size, &other.shape.ci_size);
}
