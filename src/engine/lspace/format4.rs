//! The data portion of the format-4 DSCB, in which a VTOC describes itself and its device.

use crate::engine::area::Area;
use crate::model::{
    Geometry, MULTICYLINDER_UNIT, TRACK_MANAGED_CYLINDERS, Tracks, Unit, Usage, Volume,
};

/// The most tracks whose free space a format-5 DSCB can describe.
const FORMAT5_TRACKS: Tracks = Tracks(65_536);

fn geometry(volume: &Volume) -> Geometry {
    volume.geometry().unwrap_or(Geometry::D3390)
}

/// A track's address as CCHH, with the high bits of a large cylinder number above the head.
fn cchh(track: u32, geometry: Geometry) -> [u8; 4] {
    let (cylinder, head) = (
        track / geometry.tracks_per_cylinder,
        track % geometry.tracks_per_cylinder,
    );
    (cylinder << 16 | (cylinder >> 16) << 4 | head).to_be_bytes()
}

/// The address of a DSCB as CCHHR, counted from 1. Zeros where the VTOC's place is not known.
pub fn dscb_address(volume: &Volume, number: u32) -> [u8; 5] {
    let Some(layout) = volume.layout() else {
        return [0; 5];
    };
    let (geometry, index) = (geometry(volume), number.saturating_sub(1));
    let [a, b, c, d] = cchh(
        layout.vtoc.start + index / geometry.dscbs_per_track(),
        geometry,
    );
    [a, b, c, d, (index % geometry.dscbs_per_track() + 1) as u8]
}

fn has_format7(usage: &Usage) -> bool {
    usage.indexed == Some(false) && usage.tracks > Some(FORMAT5_TRACKS)
}

/// The bits of DS4VTOCI.
pub fn indicators(usage: &Usage) -> [(u8, bool); 2] {
    [
        (0x81, usage.indexed == Some(true)),
        (0xA0, has_format7(usage)),
    ]
}

pub fn dscb(volume: &Volume, usage: &Usage) -> Area {
    let (geometry, eav, format7) = (geometry(volume), volume.is_eav(), has_format7(usage));
    // With an index the system does not keep the high-water mark, and leaves it at the end of the VTOC.
    let unused = usage.free_dscbs.filter(|_| usage.indexed == Some(false));
    let highest = usage.dscbs.unwrap_or(0).saturating_sub(unused.unwrap_or(0));
    let vtoc = volume.layout().map_or(vec![0; 10], |layout| {
        [
            &[1, 0][..],
            &cchh(layout.vtoc.start, geometry),
            &cchh(layout.vtoc.end() - 1, geometry),
        ]
        .concat()
    });
    let (overheads, device_flags, tolerance) = if geometry.unit == Unit::D3350 {
        ([0x01, 0x0B, 0x52], 0x09, 512)
    } else {
        ([0; 3], 0x30, 0)
    };
    let on_eav = |value| Some(if eav { value } else { 0 });
    Area::default()
        .raw("DS4IDFMT", &[0xF4], "Format identifier")
        .raw(
            "DS4HPCHR",
            &dscb_address(volume, highest),
            "Highest format-1 DSCB, as CCHHR",
        )
        .number("DS4DSREC", 2, usage.free_dscbs, "Free DSCBs")
        .raw("DS4HCCHH", &[0; 4], "Next alternate track")
        .number("DS4NOATK", 2, Some(0), "Alternate tracks left")
        .flags(
            "DS4VTOCI",
            &indicators(usage),
            "80 format-5s are not in use, 20 format-7s are, 01 indexed",
        )
        .number("DS4NOEXT", 1, Some(1), "Extents of the VTOC")
        .flags(
            "DS4SMSFG",
            &[(0xC0, volume.storage_group.is_some())],
            "C0 SMS-managed",
        )
        .number("DS4DEVAC", 1, Some(0), "Alternate cylinders")
        .number(
            "DS4DSCYL",
            2,
            if eav { Some(0xFFFE) } else { volume.cylinders },
            "Cylinders; 65534 means see DS4DCYL",
        )
        .number(
            "DS4DSTRK",
            2,
            Some(geometry.tracks_per_cylinder),
            "Tracks a cylinder",
        )
        .number(
            "DS4DEVTK",
            2,
            Some(geometry.track_length),
            "Length of a track, with its gaps",
        )
        .raw("DS4DEVOV", &overheads, "Overheads of a block")
        .flags("DS4DEVFG", &[(device_flags, true)], "Device flags")
        .number("DS4DEVTL", 2, Some(tolerance), "Device tolerance")
        .number(
            "DS4DEVDT",
            1,
            Some(geometry.dscbs_per_track()),
            "DSCBs a track",
        )
        .number(
            "DS4DEVDB",
            1,
            Some(geometry.directory_blocks_per_track()),
            "Directory blocks a track",
        )
        .raw("DS4AMTIM", &[0; 8], "VSAM time stamp")
        .raw("DS4AMCAT", &[0; 3], "VSAM catalog indicator")
        .raw("DS4R2TIM", &[0; 8], "VSAM match time stamp")
        .reserved_to(56)
        .raw("DS4F6PTR", &[0; 5], "First format-6 DSCB")
        .raw(
            "DS4VTOCE",
            &vtoc,
            "The VTOC's extent: type, number, first and last CCHH",
        )
        .reserved_to(81)
        .flags(
            "DS4EFLVL",
            &[(0x07, format7)],
            "07 format-7 DSCBs hold the free space",
        )
        .raw(
            "DS4EFPTR",
            &if format7 {
                dscb_address(volume, 3)
            } else {
                [0; 5]
            },
            "First format-7 DSCB",
        )
        .number(
            "DS4MCU",
            1,
            on_eav(MULTICYLINDER_UNIT),
            "Cylinders in a multicylinder unit",
        )
        .number("DS4DCYL", 4, volume.cylinders, "Cylinders")
        .number(
            "DS4LCYL",
            2,
            on_eav(TRACK_MANAGED_CYLINDERS / 4095),
            "First cylinder-managed cylinder, over 4095",
        )
        .flags(
            "DS4DEVF2",
            &[(0xC0, eav)],
            "80 has cylinder-managed space, 40 allows format-8 and -9 DSCBs",
        )
        .reserved_to(96)
}
