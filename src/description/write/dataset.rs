//! A data set and its non-VSAM entry as a record, with whatever the loader would supply left out.

use crate::description::document::{
    CatalogDevice, DatasetRecord, ExtentRecord, Ttr, if_false, if_true, is_blank,
};
use crate::description::volume_table::{VolumeTable, default_sequence};
use crate::model::{CatalogVolser, Contents, Dataset, NonVsam, Piece, Size, VolumePointer};

/// The record of a data set, without its name or anything of its catalog entry.
pub fn dataset_record(dataset: &Dataset, volumes: &VolumeTable) -> DatasetRecord {
    let mut record = DatasetRecord::from(dataset);
    write_location(dataset, volumes, &mut record);
    if loader_would_place(dataset, volumes) {
        record.placed = Some(false);
    }
    if volumes.implies_empty_directory(dataset) {
        // The loader takes this library to be empty, so unknown members need a key, and an empty
        // list needs none.
        let members_known = dataset.contents != Contents::Unknown;
        record.members_known = if_false(members_known);
        if record.members.as_ref().is_some_and(Vec::is_empty) {
            record.members = None;
        }
    }
    record
}

/// Says where the data set lies, in the shortest way that loads back the same.
fn write_location(dataset: &Dataset, volumes: &VolumeTable, record: &mut DatasetRecord) {
    let Some(first) = dataset.pieces.first() else {
        // Without the empty list, a blank data set would load as a mere catalog entry, and one
        // with `space` would load with a warning.
        if is_blank(dataset) || record.space.is_some() {
            record.extents = Some(Vec::new());
        }
        return;
    };
    record.volume = Some(first.volser.into());
    if dataset.pieces.len() == 1 {
        let implied_size = volumes.primary_size(&dataset.attributes, first.volser);
        if implied_size == Some(first.size) {
            return;
        }
        if let Size::Unplaced { tracks, extents } = first.size {
            record.tracks = Some(tracks);
            record.extent_count = extents;
            return;
        }
    }
    let pieces = dataset.pieces.iter();
    record.extents = Some(pieces.map(|piece| extent_record(piece, first)).collect());
}

/// The record of a piece. It names its volume only if that is not the volume of the `first` piece.
fn extent_record(piece: &Piece, first: &Piece) -> ExtentRecord {
    let mut record = ExtentRecord {
        start: piece.extent().map(|extent| extent.start),
        tracks: piece.tracks(),
        ..ExtentRecord::default()
    };
    if piece.volser != first.volser {
        record.volume = Some(piece.volser.into());
    }
    record.extent_count = match piece.size {
        Size::Unplaced { extents, .. } => extents,
        Size::Extents(count) => Some(count),
        Size::Placed(_) | Size::Unknown => None,
    };
    record
}

/// Whether loading would find a place for a piece that has none now.
fn loader_would_place(dataset: &Dataset, volumes: &VolumeTable) -> bool {
    if dataset.migrated.is_some() {
        return false;
    }
    dataset.pieces.iter().any(|piece| {
        let is_unplaced = matches!(piece.size, Size::Unplaced { .. });
        // This is how the loader itself leaves a data set of no tracks.
        let has_no_extents = piece.extent_count() == Some(0);
        is_unplaced && !has_no_extents && volumes.is_mapped(piece.volser)
    })
}

/// Fills the keys of the catalog entry, where their values do not follow from its data set.
pub fn write_non_vsam(
    entry: &NonVsam,
    dataset: Option<&Dataset>,
    volumes: &VolumeTable,
    record: &mut DatasetRecord,
) {
    let pointers = entry.volumes.as_slice();
    if !has_default_volumes(pointers, dataset) {
        let volsers = pointers.iter().map(|pointer| pointer.volser);
        record.catalog_volumes = Some(volsers.collect());
    }
    let has_default_devices = pointers
        .iter()
        .all(|pointer| pointer.device == volumes.default_device(pointer.volser));
    if !has_default_devices {
        let devices = pointers.iter().map(|pointer| CatalogDevice(pointer.device));
        record.catalog_devices = Some(devices.collect());
    }
    let has_default_sequences = pointers
        .iter()
        .all(|pointer| pointer.sequence == default_sequence(pointer.device));
    if !has_default_sequences {
        let sequences = pointers.iter().map(|pointer| pointer.sequence);
        record.catalog_sequences = Some(sequences.collect());
    }
    record.dscb_ttr = entry.dscb_ttr.map(Ttr);
    record.rolled_off = if_true(entry.rolled_off);
    record.type_known = if_false(!entry.is_type_unknown);
}

/// Whether a catalog entry names exactly the volumes that hold its data set, in their order.
fn has_default_volumes(pointers: &[VolumePointer], dataset: Option<&Dataset>) -> bool {
    let Some(dataset) = dataset else {
        return pointers.is_empty();
    };
    let named = pointers.iter().map(|pointer| pointer.volser);
    let actual = dataset.volumes().into_iter().map(CatalogVolser::from);
    named.eq(actual)
}
