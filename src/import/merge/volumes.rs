//! Joining what the sources say of each volume.

use std::collections::BTreeMap;

use super::differences::{Differences, fill_quietly};
use super::sources::{DESCRIPTION, Source, Sourced, Sources};
use crate::model::{Device, Volser, Volume, VolumeSpace};

type Volumes = BTreeMap<Volser, Sourced<Volume>>;

/// Moves the reports' volumes in among the described ones, and leaves them in order of serial.
pub fn merge(volumes: &mut Vec<Volume>, sources: &mut Sources) {
    let mut merged = Volumes::new();
    for volume in volumes.drain(..) {
        insert(&mut merged, volume, DESCRIPTION);
    }
    for position in 0..sources.reports.len() {
        let source = sources.source_at(position);
        let by_volser = std::mem::take(&mut sources.reports[position].volumes);
        let mut reported: Vec<Volume> = by_volser.into_values().collect();
        // A hash map has no order, and the warnings must have one.
        reported.sort_unstable_by_key(|volume| volume.volser);
        for volume in reported {
            let Some(kept) = merged.get_mut(&volume.volser) else {
                insert(&mut merged, volume, source);
                continue;
            };
            let differences = fill(&mut kept.value, &volume);
            let subject = format_args!("volume {}", volume.volser);
            sources.overrule(source, subject, differences, &[kept.source]);
        }
    }
    volumes.extend(merged.into_values().map(|kept| kept.value));
}

fn insert(volumes: &mut Volumes, volume: Volume, source: Source) {
    let sourced = Sourced {
        source,
        value: volume,
    };
    volumes.insert(sourced.value.volser, sourced);
}

fn fill(kept: &mut Volume, other: &Volume) -> Differences {
    if kept.space == VolumeSpace::Unknown && other.space != VolumeSpace::Unknown {
        // Figures of space mean nothing on another device, so the device comes with them.
        kept.space = other.space.clone();
        kept.device = other.device;
        kept.cylinders = other.cylinders;
    }

    let mut differences = Differences::default();
    let kept_unit = kept.device.map(Device::unit);
    let other_unit = other.device.map(Device::unit);
    differences.compare("device type", kept_unit, other_unit);
    let group = &mut kept.storage_group;
    differences.fill("storage group", group, other.storage_group);
    if let VolumeSpace::Reported(kept_space) = &mut kept.space
        && let VolumeSpace::Reported(other_space) = &other.space
    {
        let free_tracks = &mut kept_space.whole.free_tracks;
        differences.fill("free tracks", free_tracks, other_space.whole.free_tracks);
    }

    // A volume whose space is known is a disk, and takes nothing from an account of it as a tape.
    let is_disk_taken_for_tape = kept.space != VolumeSpace::Unknown && other.is_tape();
    if !is_disk_taken_for_tape {
        fill_quietly(&mut kept.device, &other.device);
        fill_quietly(&mut kept.cylinders, &other.cylinders);
        fill_quietly(&mut kept.device_number, &other.device_number);
    }
    differences
}
