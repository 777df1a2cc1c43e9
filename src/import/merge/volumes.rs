//! Merging volumes, and keeping every map true: what lies on a mapped volume is for its one source to say.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};

use super::{Differences, Source, Sources, fill_quietly};
use crate::import::dasd;
use crate::import::kind::Kind;
use crate::model::{
    Dataset, Device, Dsname, Entry, Parts, Piece, Size, Volser, Volume, VolumeSpace,
};

/// Returns the volumes whose map is the description's.
pub fn merge(parts: &mut Parts, sources: &mut Sources) -> HashSet<Volser> {
    let imaged = choose_images(parts, sources);
    let mut described: HashSet<Volser> = parts
        .volumes
        .iter()
        .filter(|volume| volume.layout().is_some())
        .map(|volume| volume.volser)
        .collect();
    described.retain(|volser| !imaged.contains_key(volser));
    give_up_incomplete_maps(&mut described, &parts.entries, sources);
    hold_against_vtocs(&imaged, sources);

    let mut volumes: BTreeMap<Volser, (Source, Volume)> = BTreeMap::new();
    for mut volume in parts.volumes.drain(..) {
        if volume.layout().is_some() && !described.contains(&volume.volser) {
            volume.space = VolumeSpace::Unknown;
        }
        volumes.insert(volume.volser, (None, volume));
    }
    for position in 0..sources.reports.len() {
        let source = sources.id(position);
        let mut named: Vec<Volume> = std::mem::take(&mut sources.reports[position].volumes)
            .into_values()
            .collect();
        named.sort_unstable_by_key(|volume| volume.volser);
        for volume in named {
            match volumes.get_mut(&volume.volser) {
                Some((first, kept)) => sources.overrule(
                    source,
                    format_args!("volume {}", volume.volser),
                    fill(kept, &volume),
                    &[*first],
                ),
                None => drop(volumes.insert(volume.volser, (source, volume))),
            }
        }
    }
    parts.volumes = volumes.into_values().map(|(_, volume)| volume).collect();
    described
}

fn fill(kept: &mut Volume, other: &Volume) -> Differences {
    let mut differences = Differences::default();
    if kept.space == VolumeSpace::Unknown && other.space != VolumeSpace::Unknown {
        // Figures of space mean nothing on another device.
        (kept.space, kept.device, kept.cylinders) =
            (other.space.clone(), other.device, other.cylinders);
    }
    differences.fill(
        "device type",
        &mut kept.device.map(Device::unit),
        other.device.map(Device::unit),
    );
    differences.fill(
        "storage group",
        &mut kept.storage_group,
        other.storage_group,
    );
    if let (VolumeSpace::Reported(kept), VolumeSpace::Reported(other)) =
        (&mut kept.space, &other.space)
    {
        differences.fill(
            "free tracks",
            &mut kept.whole.free_tracks,
            other.whole.free_tracks,
        );
    }
    if kept.space == VolumeSpace::Unknown || !other.is_tape() {
        fill_quietly!(kept, other; device, cylinders, device_number);
    }
    differences
}

/// The pieces that take room, each with its data set's name.
fn residents(entries: &[Entry]) -> impl Iterator<Item = (Dsname, &Piece)> {
    entries.iter().flat_map(|entry| {
        let present = entry
            .datasets
            .iter()
            .filter(|dataset| dataset.migrated.is_none());
        present
            .flat_map(|dataset| &dataset.pieces)
            .map(|piece| (entry.name, piece))
    })
}

/// The report that maps each volume. An image of a volume that is laid out already is left out.
fn choose_images(parts: &Parts, sources: &mut Sources) -> HashMap<Volser, usize> {
    let mut imaged = HashMap::default();
    let images = sources
        .reports
        .iter()
        .take_while(|report| report.kind == Kind::Image)
        .count();
    let sized = residents(if images > 0 { &parts.entries } else { &[] })
        .filter(|(_, piece)| piece.size != Size::Unknown);
    let mut laid_out: HashMap<Volser, Source> =
        sized.map(|(_, piece)| (piece.volser, None)).collect();
    let reported = parts
        .volumes
        .iter()
        .filter(|volume| matches!(volume.space, VolumeSpace::Reported(_)));
    laid_out.extend(reported.map(|volume| (volume.volser, None)));
    // An image whose VTOC is whole goes before one whose VTOC is not.
    let mut positions: Vec<usize> = (0..images).collect();
    positions.sort_by_key(|&position| {
        sources.reports[position]
            .volumes
            .values()
            .all(|volume| volume.layout().is_none())
    });
    for position in positions {
        let Some(volume) = sources.reports[position].volumes.values().next() else {
            continue;
        };
        let (volser, source) = (volume.volser, sources.id(position));
        if let Some(&other) = laid_out.get(&volser) {
            let other = sources.name(other);
            sources.conflict(
                source,
                format_args!("{other} lays out volume {volser} too, so this image is left out"),
            );
            sources.reports[position].entries.clear();
            sources.reports[position].volumes.clear();
        } else {
            imaged.extend(volume.layout().map(|_| (volser, position)));
            laid_out.insert(volser, source);
        }
    }
    imaged
}

/// A described volume on which a report finds further data sets is no longer known extent by extent.
fn give_up_incomplete_maps(
    mapped: &mut HashSet<Volser>,
    described: &[Entry],
    sources: &mut Sources,
) {
    if mapped.is_empty() {
        return;
    }
    let known: HashSet<(Dsname, Volser)> = residents(described)
        .map(|(name, piece)| (name, piece.volser))
        .collect();
    for report in &mut sources.reports {
        for (name, &Piece { volser, .. }) in residents(&report.entries) {
            if mapped.contains(&volser) && !known.contains(&(name, volser)) {
                mapped.remove(&volser);
                report.notes.warn(format_args!(
                    "conflict: {name} is on {volser}, where the description has no place for it, so that volume is not mapped"
                ));
            }
        }
    }
}

/// Takes away what other reports put on an imaged volume but its VTOC lacks. Their catalog entries stay, and are stale.
fn hold_against_vtocs(imaged: &HashMap<Volser, usize>, sources: &mut Sources) {
    if imaged.is_empty()
        || sources
            .reports
            .iter()
            .all(|report| report.kind == Kind::Image)
    {
        return;
    }
    let listed = imaged
        .values()
        .flat_map(|&position| residents(&sources.reports[position].entries));
    let listed: HashSet<(Dsname, Volser)> =
        listed.map(|(name, piece)| (name, piece.volser)).collect();
    // MVS 3.8 carves components out of a data space, and the VTOC lists only that.
    let with_data_space: HashSet<Volser> = listed
        .iter()
        .filter(|(name, _)| name.as_str().starts_with("Z999999"))
        .map(|&(_, volser)| volser)
        .collect();
    for report in sources
        .reports
        .iter_mut()
        .filter(|report| report.kind != Kind::Image)
    {
        for Entry { name, datasets, .. } in &mut report.entries {
            let mut check = |dataset: &mut Dataset| {
                let (before, is_vsam) = (dataset.pieces.len(), dataset.attributes.is_vsam());
                dataset.pieces.retain(|piece| {
                    let volser = piece.volser;
                    if !imaged.contains_key(&volser) || listed.contains(&(*name, volser)) {
                        return true;
                    }
                    // An image has its VTOC index in its layout, and not among its data sets.
                    let is_index = name.as_str().starts_with(dasd::VTOC_INDEX);
                    let is_carved = is_vsam && with_data_space.contains(&volser);
                    if !is_carved && !is_index {
                        report.notes.warn(format_args!(
                            "conflict: {name} is on {volser} here, but not in the VTOC of its image, which stands"
                        ));
                    } else if let Some(extent) = piece.extent() {
                        piece.size = Size::Unplaced { tracks: extent.tracks, extents: Some(1) };
                    }
                    is_carved
                });
                before == 0 || !dataset.pieces.is_empty()
            };
            datasets.retain(|dataset| dataset.migrated.is_some() || check(dataset));
        }
        report
            .entries
            .retain(|entry| entry.catalog.is_some() || !entry.datasets.is_empty());
    }
}
