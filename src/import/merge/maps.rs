//! Keeping every volume's map true: what lies on a mapped volume is for one source to say.
//!
//! That source is the description or an image. An image's VTOC overrules the other reports. A
//! description's map cannot, so it is given up when a report finds more on the volume.

use foldhash::{HashMap, HashSet};

use super::sources::{DESCRIPTION, Source, Sources};
use crate::import::dasd;
use crate::import::kind::ReportKind;
use crate::import::report::Report;
use crate::import::warnings::Warnings;
use crate::model::{Dataset, Dsname, Entry, Parts, Piece, Size, Volser, VolumeSpace};

/// How the name of a VSAM data space starts. MVS 3.8 carves components out of one, and its VTOC
/// lists only the data space.
const DATA_SPACE_PREFIX: &str = "Z999999";

/// For each volume that an image maps, the position of that image among the reports.
type ImagedVolumes = HashMap<Volser, usize>;

/// Decides which source maps each volume, and returns the volumes that the description still maps.
pub fn settle(parts: &mut Parts, sources: &mut Sources) -> HashSet<Volser> {
    let imaged = choose_images(parts, sources);
    let mut described_maps = HashSet::default();
    for volume in &parts.volumes {
        if volume.layout().is_some() && !imaged.contains_key(&volume.volser) {
            described_maps.insert(volume.volser);
        }
    }
    give_up_incomplete_maps(&mut described_maps, &parts.entries, sources);
    // Drop each described map that an image replaces, or that has been given up.
    for volume in &mut parts.volumes {
        if volume.layout().is_some() && !described_maps.contains(&volume.volser) {
            volume.space = VolumeSpace::Unknown;
        }
    }
    check_against_vtocs(&imaged, sources);
    described_maps
}

/// The pieces of an entry's data sets that take room on a volume.
fn pieces_on_disk(entry: &Entry) -> impl Iterator<Item = &Piece> {
    let datasets = entry.datasets.iter();
    let on_disk = datasets.filter(|dataset| dataset.migrated.is_none());
    on_disk.flat_map(|dataset| &dataset.pieces)
}

/// Pairs of a data set's name and a volume on which it takes room.
#[derive(Default)]
struct Placements(HashSet<(Dsname, Volser)>);

impl Placements {
    fn add(&mut self, entries: &[Entry]) {
        for entry in entries {
            for piece in pieces_on_disk(entry) {
                self.0.insert((entry.name, piece.volser));
            }
        }
    }

    fn contains(&self, name: Dsname, volser: Volser) -> bool {
        self.0.contains(&(name, volser))
    }

    fn volumes_with_data_space(&self) -> HashSet<Volser> {
        let mut volumes = HashSet::default();
        for (name, volser) in &self.0 {
            if name.as_str().starts_with(DATA_SPACE_PREFIX) {
                volumes.insert(*volser);
            }
        }
        volumes
    }
}

/// Finds the image that maps each volume. An image is emptied, with a warning, if the description
/// or an earlier image lays out its volume.
fn choose_images(parts: &Parts, sources: &mut Sources) -> ImagedVolumes {
    let mut imaged = ImagedVolumes::default();
    let positions = image_positions(&sources.reports);
    if positions.is_empty() {
        return imaged;
    }
    let mut laid_out = laid_out_by_description(parts);
    for position in positions {
        let source = sources.source_at(position);
        let image = &mut sources.reports[position];
        // An image is of one volume.
        let Some(&volser) = image.volumes.keys().next() else {
            continue;
        };
        if let Some(&first_source) = laid_out.get(&volser) {
            image.entries.clear();
            image.volumes.clear();
            let winner = sources.name(first_source);
            let message =
                format!("{winner} lays out volume {volser} too, so this image is left out");
            sources.warn_of_conflict(source, message);
            continue;
        }
        laid_out.insert(volser, source);
        if has_map(image) {
            imaged.insert(volser, position);
        }
    }
    imaged
}

/// The positions of the images, with those whose VTOC is whole before those whose VTOC is not.
fn image_positions(reports: &[Report]) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..reports.len())
        .filter(|&position| reports[position].kind == ReportKind::Image)
        .collect();
    positions.sort_by_key(|&position| !has_map(&reports[position]));
    positions
}

fn has_map(image: &Report) -> bool {
    let mut volumes = image.volumes.values();
    volumes.any(|volume| volume.layout().is_some())
}

/// The volumes for which the description gives the size of a data set, or totals of free space.
fn laid_out_by_description(parts: &Parts) -> HashMap<Volser, Source> {
    let mut laid_out = HashMap::default();
    for piece in parts.entries.iter().flat_map(pieces_on_disk) {
        if piece.tracks().is_some() {
            laid_out.insert(piece.volser, DESCRIPTION);
        }
    }
    for volume in &parts.volumes {
        if matches!(volume.space, VolumeSpace::Reported(_)) {
            laid_out.insert(volume.volser, DESCRIPTION);
        }
    }
    laid_out
}

/// A described volume on which a report finds more data sets is no longer known extent by extent.
fn give_up_incomplete_maps(
    described_maps: &mut HashSet<Volser>,
    described_entries: &[Entry],
    sources: &mut Sources,
) {
    if described_maps.is_empty() {
        return;
    }
    let mut described = Placements::default();
    described.add(described_entries);
    for report in &mut sources.reports {
        for entry in &report.entries {
            let name = entry.name;
            for &Piece { volser, .. } in pieces_on_disk(entry) {
                if !described_maps.contains(&volser) || described.contains(name, volser) {
                    continue;
                }
                described_maps.remove(&volser);
                report.warnings.warn(format_args!(
                    "conflict: {name} is on {volser}, where the description has no place for it, \
                     so that volume is not mapped"
                ));
            }
        }
    }
}

/// Takes away what other reports put on an imaged volume but its VTOC lacks. Their catalog entries
/// stay, and are stale.
fn check_against_vtocs(imaged: &ImagedVolumes, sources: &mut Sources) {
    let reports = &mut sources.reports;
    let has_other_reports = reports
        .iter()
        .any(|report| report.kind != ReportKind::Image);
    if imaged.is_empty() || !has_other_reports {
        return;
    }
    let vtocs = Vtocs::new(imaged, reports);
    for report in reports {
        if report.kind != ReportKind::Image {
            vtocs.check_report(report);
        }
    }
}

/// What the VTOCs of the imaged volumes hold.
struct Vtocs<'a> {
    imaged: &'a ImagedVolumes,
    listed: Placements,
    volumes_with_data_space: HashSet<Volser>,
}

impl<'a> Vtocs<'a> {
    fn new(imaged: &'a ImagedVolumes, reports: &[Report]) -> Self {
        let mut listed = Placements::default();
        for &position in imaged.values() {
            listed.add(&reports[position].entries);
        }
        Self {
            imaged,
            volumes_with_data_space: listed.volumes_with_data_space(),
            listed,
        }
    }

    fn check_report(&self, report: &mut Report) {
        for entry in &mut report.entries {
            let name = entry.name;
            let datasets = &mut entry.datasets;
            datasets.retain(|dataset| {
                if dataset.migrated.is_some() || dataset.pieces.is_empty() {
                    // No VTOC has a say in a data set that is on no disk.
                    return true;
                }
                self.drop_unlisted_pieces(name, dataset, &mut report.warnings);
                !dataset.pieces.is_empty()
            });
        }
        let entries = &mut report.entries;
        entries.retain(|entry| entry.catalog.is_some() || !entry.datasets.is_empty());
    }

    fn drop_unlisted_pieces(&self, name: Dsname, dataset: &mut Dataset, warnings: &mut Warnings) {
        let is_vsam = dataset.attributes.is_vsam();
        dataset.pieces.retain(|piece| {
            let volser = piece.volser;
            if !self.imaged.contains_key(&volser) || self.listed.contains(name, volser) {
                return true;
            }
            if is_vsam && self.volumes_with_data_space.contains(&volser) {
                // The data space has its tracks on the map already.
                forget_place(piece);
                return true;
            }
            // An image has its VTOC index in its layout, and not among its data sets.
            if !dasd::is_vtoc_index(&name) {
                warnings.warn(format_args!(
                    "conflict: {name} is on {volser} here, but not in the VTOC of its image, \
                     which stands"
                ));
            }
            false
        });
    }
}

/// Keeps the size of a piece, but not where on the volume it lies.
fn forget_place(piece: &mut Piece) {
    if let Some(extent) = piece.extent() {
        piece.size = Size::Unplaced {
            tracks: extent.tracks,
            extents: Some(1),
        };
    }
}
