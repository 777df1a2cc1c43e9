//! The volumes that the files declare together, and those that they name without declaring them.

use crate::description::draft::Draft;
use crate::description::origin::{Located, Place};
use crate::description::parsed::ParsedFile;
use crate::description::problems::{Problem, Problems, remedy_with_guess};
use crate::description::volume_table::VolumeTable;
use crate::diagnostic::closest;
use crate::model::{DeviceNumber, Volser, Volume, VolumeStatus};

/// A guess is a pass over all volumes, so only this many unknown serials get one.
const MOST_GUESSES: usize = 100;

/// A place that puts a data set on a volume.
pub struct VolumeReference {
    volser: Volser,
    place: Place,
}

/// Takes the volumes out of the files. A default VTOC is made to suit the drafts on its volume.
pub fn join(
    files: &mut [ParsedFile],
    drafts: &[Draft],
    sysres: Option<Volser>,
    problems: &mut Problems,
) -> Vec<Located<Volume>> {
    let listed = files.iter_mut().flat_map(|file| file.volumes.drain(..));
    let records = problems.distinct("volume", listed, |record| record.volser);
    let dataset_counts = count_datasets(drafts, sysres);

    let mut volser_by_device = foldhash::HashMap::default();
    let mut volumes = Vec::with_capacity(records.len());
    for record in records {
        let origin = record.origin;
        let volser = record.value.volser;
        let mut reporter = problems.at(origin);
        let dataset_count = dataset_counts.get(&volser).copied().unwrap_or(0);
        let volume = record.value.to_volume(dataset_count, &mut reporter);
        if let Some(number) = occupied_device(&volume)
            && let Some(other) = volser_by_device.insert(number, volser)
        {
            reporter.warning(
                "device_number",
                format!("{volser} and {other} are both online on device {number}"),
                "give one of them another number",
            );
        }
        volumes.push(Located {
            origin,
            value: volume,
        });
    }
    volumes
}

/// How many data sets each volume holds. Consecutive pieces on one volume count as one.
fn count_datasets(drafts: &[Draft], sysres: Option<Volser>) -> foldhash::HashMap<Volser, u32> {
    let mut counts = foldhash::HashMap::default();
    for draft in drafts {
        let pieces = &draft.unresolved.pieces;
        for on_one_volume in pieces.chunk_by(|left, right| left.volume == right.volume) {
            if let Some(volser) = on_one_volume[0].volume.direct().or(sysres) {
                *counts.entry(volser).or_default() += 1;
            }
        }
    }
    counts
}

/// The device that no other volume may share. Only a disk that is online occupies one.
fn occupied_device(volume: &Volume) -> Option<DeviceNumber> {
    if volume.status != VolumeStatus::Online || volume.is_tape() {
        return None;
    }
    volume.device_number
}

/// Adds a reference for each run of the draft's pieces on a volume that is not in the table.
pub fn collect_undeclared(
    draft: &Draft,
    table: &VolumeTable,
    undeclared: &mut Vec<VolumeReference>,
) {
    let Some(dataset) = &draft.dataset else {
        return;
    };
    let mut previous = None;
    for (position, piece) in dataset.pieces.iter().enumerate() {
        let volser = piece.volser;
        if previous != Some(volser) && table.get(volser).is_none() {
            let extent = draft.origin.place().item("extents", position);
            let place = extent.key("volume");
            undeclared.push(VolumeReference { volser, place });
        }
        previous = Some(volser);
    }
}

/// Reports an error for each reference that is not to one of `volumes`.
pub fn check_declared(
    mut references: Vec<VolumeReference>,
    volumes: &[Volume],
    problems: &mut Problems,
) {
    let declared: foldhash::HashSet<Volser> = volumes.iter().map(|volume| volume.volser).collect();
    references.retain(|reference| !declared.contains(&reference.volser));

    for (position, VolumeReference { volser, place }) in references.into_iter().enumerate() {
        let guess = if position < MOST_GUESSES {
            let serials = volumes.iter().map(|volume| volume.volser.as_str());
            closest(volser.as_str(), serials)
        } else {
            None
        };
        let message = format!("volume {volser} is not declared");
        let declare_it = format!("add `- {{ volser: \"{volser}\" }}` to `volumes`");
        let remedy = remedy_with_guess(guess, &declare_it);
        problems.push(Problem::error(place, message, remedy));
    }
}
