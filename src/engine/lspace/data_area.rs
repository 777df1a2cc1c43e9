//! The data areas DATA and EXPDATA.

use super::figures::Figures;
use super::parameters::{DataType, Form};
use crate::engine::area::{Area, bits_if};
use crate::model::{Usage, Volume};

const VOLUME_FIELDS: [&str; 5] = ["LSPDNEXT", "LSPDTCYL", "LSPDTTRK", "LSPDLCYL", "LSPDLTRK"];
const TRACK_MANAGED_FIELDS: [&str; 5] =
    ["LSPDVNXT", "LSPDVTCL", "LSPDVTTK", "LSPDVLCL", "LSPDVLTK"];
const RETURNED_MEANING: &str =
    "Returned: 80 space, 40 DSCBs, 20 index records, 10 fragmentation; 08 an EAV";

// The bits of LSPDRETN.
const SPACE_RETURNED: u8 = 0x80;
const DSCBS_RETURNED: u8 = 0x40;
const INDEX_RECORDS_RETURNED: u8 = 0x20;
const FRAGMENTATION_RETURNED: u8 = 0x10;
const IS_EAV: u8 = 0x08;

/// Where the figures start, after the flags.
const FIGURES_OFFSET: usize = 4;

impl DataType {
    fn includes(self, part: Self) -> bool {
        self == Self::All || self == part
    }

    /// `value` if the request includes the part that it belongs to, and otherwise zero.
    fn figure(self, part: Self, value: Option<u32>) -> Option<u32> {
        if self.includes(part) { value } else { Some(0) }
    }
}

pub fn data(wanted: DataType, volume: &Volume, usage: &Usage) -> Area {
    let index_records = match usage.free_index_records {
        // Without an index the count is zero, rather than unknown.
        None if usage.indexed == Some(false) => Some(0),
        count => count,
    };
    let mut area = Area::default();
    area.field("LSPDRETN", RETURNED_MEANING)
        .flags(returned_flags(wanted, volume, usage));
    area.field("LSPDSTAT", "80 the VTOC has an index, 40 it is active")
        .flags(bits_if(usage.indexed == Some(true), 0xC0));
    area.reserve_to(FIGURES_OFFSET);
    add_figures(
        &mut area,
        wanted,
        VOLUME_FIELDS,
        Figures::of_volume(&usage.free),
    );
    area.field("LSPDF0S", "Free (format-0) DSCBs")
        .number(4, wanted.figure(DataType::Vtoc, usage.free_dscbs));
    area.field("LSPDVIRS", "Free VTOC index records")
        .number(4, wanted.figure(DataType::Index, index_records));
    let fragmentation = wanted.figure(DataType::Fragmentation, usage.free.fragmentation);
    area.field("LSPDFRAG", "Fragmentation index, 0 to 1000")
        .number(4, fragmentation);
    area
}

pub fn expanded_data(wanted: DataType, volume: &Volume, usage: &Usage) -> Area {
    let free = &usage.track_managed;
    let fragmentation = wanted.figure(DataType::Fragmentation, free.fragmentation);
    let all_tracks = usage.tracks.map(|tracks| tracks.0);
    let managed_tracks = volume.track_managed_tracks().map(|tracks| tracks.0);

    let mut area = data(wanted, volume, usage);
    let figures = Figures::of_track_managed_space(free);
    add_figures(&mut area, wanted, TRACK_MANAGED_FIELDS, figures);
    area.field("LSPDVFRG", "Track-managed: fragmentation index")
        .number(4, fragmentation);
    area.field("LSPDTRKS", "Tracks on the volume")
        .number(4, wanted.figure(DataType::Volume, all_tracks));
    area.field("LSPDTRKM", "Tracks of track-managed space")
        .number(4, wanted.figure(DataType::Volume, managed_tracks));
    area.reserve_to(Form::ExpandedData.length());
    area
}

/// A bit for each part that was wanted and is known.
fn returned_flags(wanted: DataType, volume: &Volume, usage: &Usage) -> u8 {
    let mut flags = bits_if(volume.is_eav(), IS_EAV);
    if wanted.includes(DataType::Volume) && Figures::of_volume(&usage.free).any_is_known() {
        flags |= SPACE_RETURNED;
    }
    if wanted.includes(DataType::Vtoc) && usage.free_dscbs.is_some() {
        flags |= DSCBS_RETURNED;
    }
    if wanted.includes(DataType::Index) && usage.free_index_records.is_some() {
        flags |= INDEX_RECORDS_RETURNED;
    }
    if wanted.includes(DataType::Fragmentation) && usage.free.fragmentation.is_some() {
        flags |= FRAGMENTATION_RETURNED;
    }
    flags
}

fn add_figures(area: &mut Area, wanted: DataType, names: [&'static str; 5], figures: Figures) {
    for (name, figure) in names.into_iter().zip(figures.in_data_area_order()) {
        let value = wanted.figure(DataType::Volume, figure.value);
        area.field(name, figure.meaning).number(4, value);
    }
}
