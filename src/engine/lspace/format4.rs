//! The data portion of the format-4 DSCB, in which a VTOC describes itself and its device.

use crate::engine::area::{Area, bits_if};
use crate::model::{
    Geometry, MULTICYLINDER_UNIT, TRACK_MANAGED_CYLINDERS, Tracks, Unit, Usage, Volume,
};

/// The most tracks whose free space a format-5 DSCB can describe.
const FORMAT5_TRACKS: Tracks = Tracks(65_536);

/// What DS4DSCYL holds when the count of cylinders does not fit in it.
const SEE_DS4DCYL: u32 = 0xFFFE;

/// DS4LCYL counts in units of this many cylinders.
const DS4LCYL_UNIT: u32 = 4095;

/// The digit 4 in EBCDIC.
const FORMAT4_IDENTIFIER: u8 = 0xF4;

const DS4F6PTR_OFFSET: usize = 56;
const DS4EFLVL_OFFSET: usize = 81;
const LENGTH: usize = 96;

// The bits of DS4VTOCI.
const FORMAT5_UNUSED: u8 = 0x80;
const FORMAT7_USED: u8 = 0x20;
const INDEXED: u8 = 0x01;

/// The first format-7 DSCB follows the format-4 and an empty format-5.
const FIRST_FORMAT7_NUMBER: u32 = 3;

/// A record's address: its cylinder, its head and its number on the track.
pub type Cchhr = [u8; 5];

/// What a program needs to work out how many blocks fit on a track.
struct DeviceConstants {
    overheads: [u8; 3],
    flags: u8,
    tolerance: u32,
}

pub fn dscb(volume: &Volume, usage: &Usage) -> Area {
    let mut area = Area::default();
    add_vtoc_state(&mut area, volume, usage);
    add_device(&mut area, volume);
    area.field("DS4AMTIM", "VSAM time stamp").bytes(&[0; 8]);
    area.field("DS4AMCAT", "VSAM catalog indicator")
        .bytes(&[0; 3]);
    area.field("DS4R2TIM", "VSAM match time stamp")
        .bytes(&[0; 8]);
    area.reserve_to(DS4F6PTR_OFFSET);
    area.field("DS4F6PTR", "First format-6 DSCB")
        .bytes(&Cchhr::default());
    area.field(
        "DS4VTOCE",
        "The VTOC's extent: type, number, first and last CCHH",
    )
    .bytes(&vtoc_extent(volume));
    area.reserve_to(DS4EFLVL_OFFSET);
    add_large_volume_fields(&mut area, volume, usage);
    area.reserve_to(LENGTH);
    area
}

/// The address of a DSCB, counted from 1. Zeros where the VTOC's place is not known.
pub fn dscb_address(volume: &Volume, number: u32) -> Cchhr {
    let Some(layout) = volume.layout() else {
        return Cchhr::default();
    };
    let geometry = geometry(volume);
    let index = number.saturating_sub(1);
    let track = layout.vtoc.start + index / geometry.dscbs_per_track();
    let record = index % geometry.dscbs_per_track() + 1;
    let [c1, c2, h1, h2] = geometry.cchh(track).to_be_bytes();
    // No track holds more DSCBs than a byte can count.
    [c1, c2, h1, h2, record as u8]
}

/// The byte DS4VTOCI.
pub fn indicators(usage: &Usage) -> u8 {
    if usage.indexed == Some(true) {
        FORMAT5_UNUSED | INDEXED
    } else if has_format7(usage) {
        FORMAT5_UNUSED | FORMAT7_USED
    } else {
        0
    }
}

fn add_vtoc_state(area: &mut Area, volume: &Volume, usage: &Usage) {
    area.field("DS4IDFMT", "Format identifier")
        .bytes(&[FORMAT4_IDENTIFIER]);
    area.field("DS4HPCHR", "Highest format-1 DSCB, as CCHHR")
        .bytes(&dscb_address(volume, highest_dscb(usage)));
    area.field("DS4DSREC", "Free DSCBs")
        .number(2, usage.free_dscbs);
    area.field("DS4HCCHH", "Next alternate track")
        .bytes(&[0; 4]);
    area.field("DS4NOATK", "Alternate tracks left").number(2, 0);
    area.field(
        "DS4VTOCI",
        "80 format-5s are not in use, 20 format-7s are, 01 indexed",
    )
    .flags(indicators(usage));
    area.field("DS4NOEXT", "Extents of the VTOC").number(1, 1);
    area.field("DS4SMSFG", "C0 SMS-managed")
        .flags(bits_if(volume.storage_group.is_some(), 0xC0));
}

fn add_device(area: &mut Area, volume: &Volume) {
    let geometry = geometry(volume);
    let constants = device_constants(geometry.unit);
    let cylinders = if volume.is_eav() {
        Some(SEE_DS4DCYL)
    } else {
        volume.cylinders
    };
    area.field("DS4DEVAC", "Alternate cylinders").number(1, 0);
    area.field("DS4DSCYL", "Cylinders; 65534 means see DS4DCYL")
        .number(2, cylinders);
    area.field("DS4DSTRK", "Tracks a cylinder")
        .number(2, geometry.tracks_per_cylinder);
    area.field("DS4DEVTK", "Length of a track, with its gaps")
        .number(2, geometry.track_length);
    area.field("DS4DEVOV", "Overheads of a block")
        .bytes(&constants.overheads);
    area.field("DS4DEVFG", "Device flags")
        .flags(constants.flags);
    area.field("DS4DEVTL", "Device tolerance")
        .number(2, constants.tolerance);
    area.field("DS4DEVDT", "DSCBs a track")
        .number(1, geometry.dscbs_per_track());
    area.field("DS4DEVDB", "Directory blocks a track")
        .number(1, geometry.directory_blocks_per_track());
}

fn add_large_volume_fields(area: &mut Area, volume: &Volume, usage: &Usage) {
    let first_format7 = if has_format7(usage) {
        dscb_address(volume, FIRST_FORMAT7_NUMBER)
    } else {
        Cchhr::default()
    };
    let on_eav = |value: u32| if volume.is_eav() { value } else { 0 };
    area.field("DS4EFLVL", "07 format-7 DSCBs hold the free space")
        .flags(bits_if(has_format7(usage), 0x07));
    area.field("DS4EFPTR", "First format-7 DSCB")
        .bytes(&first_format7);
    area.field("DS4MCU", "Cylinders in a multicylinder unit")
        .number(1, on_eav(MULTICYLINDER_UNIT));
    area.field("DS4DCYL", "Cylinders")
        .number(4, volume.cylinders);
    area.field("DS4LCYL", "First cylinder-managed cylinder, over 4095")
        .number(2, on_eav(TRACK_MANAGED_CYLINDERS / DS4LCYL_UNIT));
    let meaning = "80 has cylinder-managed space, 40 allows format-8 and -9 DSCBs";
    area.field("DS4DEVF2", meaning)
        .flags(bits_if(volume.is_eav(), 0xC0));
}

/// The number of the last DSCB in use. For an indexed VTOC the system does not keep track of it,
/// and gives the last DSCB of all.
fn highest_dscb(usage: &Usage) -> u32 {
    let all = usage.dscbs.unwrap_or(0);
    if usage.indexed == Some(false) {
        return all.saturating_sub(usage.free_dscbs.unwrap_or(0));
    }
    all
}

fn vtoc_extent(volume: &Volume) -> Vec<u8> {
    const TYPE_AND_NUMBER: [u8; 2] = [1, 0];
    const EXTENT_LENGTH: usize = 10;
    let Some(layout) = volume.layout() else {
        return vec![0; EXTENT_LENGTH];
    };
    let mut extent = TYPE_AND_NUMBER.to_vec();
    let last_track = layout.vtoc.end() - 1;
    extent.extend(geometry(volume).cchh(layout.vtoc.start).to_be_bytes());
    extent.extend(geometry(volume).cchh(last_track).to_be_bytes());
    extent
}

fn device_constants(unit: Unit) -> DeviceConstants {
    match unit {
        Unit::D3350 => DeviceConstants {
            overheads: [0x01, 0x0B, 0x52],
            flags: 0x09,
            tolerance: 512,
        },
        _ => DeviceConstants {
            overheads: [0; 3],
            flags: 0x30,
            tolerance: 0,
        },
    }
}

fn has_format7(usage: &Usage) -> bool {
    let is_large = usage.tracks.is_some_and(|tracks| tracks > FORMAT5_TRACKS);
    usage.indexed == Some(false) && is_large
}

fn geometry(volume: &Volume) -> Geometry {
    volume.geometry().unwrap_or(Geometry::D3390)
}
