//! The bytes of the SMF record of type 19.

use super::areas::{Figure, figures, track_managed_figures};
use super::format4;
use crate::engine::area::Area;
use crate::engine::smf::Record;
use crate::model::{Date, Usage, Volume};

const LENGTH: usize = 128;

/// A date packed as 0cyydddF, where c counts centuries from 1900.
fn packed(date: Date) -> [u8; 4] {
    let digits = date.ordinal() - 1_900_000;
    let nibbles = (0..7).rev().fold(0, |packed, place| {
        packed << 4 | (digits / 10_u32.pow(place) % 10)
    });
    (nibbles << 4 | 0xF).to_be_bytes()
}

/// The record has the count of extents last, where a message has it third.
fn free_space(area: Area, names: [&'static str; 5], length: usize, figures: [Figure; 5]) -> Area {
    let [cylinders, tracks, extents, largest, largest_tracks] = figures;
    let fields = names
        .into_iter()
        .zip([cylinders, tracks, largest, largest_tracks, extents]);
    fields.fold(area, |area, (name, figure)| {
        area.number(name, length, figure.value, figure.meaning)
    })
}

pub fn volume_record(record: &Record, volume: &Volume, usage: &Usage) -> Area {
    const SHARED: u32 = 0x0020_0000;
    let device = volume
        .device
        .map_or(0, |device| device.unit().code().0 | SHARED);
    let head = Area::default()
        .number("SMF19LEN", 2, Some(LENGTH as u32), "Length of the record")
        .number("SMF19SEG", 2, Some(0), "Segment descriptor")
        .flags("SMF19FLG", &[(0x1E, true)], "System indicators")
        .number(
            "SMF19RTY",
            1,
            Some(record.record_type().into()),
            "Record type",
        )
        .number(
            "SMF19TME",
            4,
            Some(record.time.seconds() * 100),
            "Hundredths of a second since midnight",
        )
        .raw("SMF19DTE", &packed(record.date), "Date, packed as 0cyydddF")
        .text("SMF19SID", 4, record.system.as_str(), "System")
        .reserved_to(20)
        .text("SMF19VOL", 6, volume.volser.as_str(), "Volume serial")
        .text("SMF19OID", 10, "", "Owner")
        .raw("SMF19DEV", &device.to_be_bytes(), "UCB device type")
        .raw(
            "SMF19VTC",
            &format4::dscb_address(volume, 1),
            "Address of the VTOC, as CCHHR",
        )
        .flags("SMF19VTI", &format4::indicators(usage), "Copy of DS4VTOCI")
        .number("SMF19NDS", 2, usage.dscbs, "DSCBs in the VTOC")
        .number("SMF19DSR", 2, usage.free_dscbs, "Free DSCBs")
        .number("SMF19NAT", 2, Some(0), "Unused alternate tracks");
    let halfwords = ["SMF19SPC", "SMF19SPC", "SMF19LEX", "SMF19LEX", "SMF19NUE"];
    let base = free_space(head, halfwords, 2, figures(&usage.free))
        .flags(
            "Flags",
            &[(0x80, volume.is_eav())],
            "80 has cylinder-managed space",
        )
        .reserved_to(64)
        .raw(
            "SMF19CUU",
            &volume
                .device_number
                .map_or(0, |number| number.0)
                .to_be_bytes(),
            "Device number",
        )
        .raw("SMF19IND", &[0; 2], "Module identifier")
        .reserved_to(72)
        .number("DSCBs", 4, usage.dscbs, "DSCBs in the VTOC")
        .number("Free", 4, usage.free_dscbs, "Free DSCBs");
    let whole = free_space(base, ["SMF19EVF"; 5], 4, figures(&usage.free));
    free_space(
        whole,
        ["SMF19TMF"; 5],
        4,
        track_managed_figures(&usage.track_managed),
    )
    .number(
        "Tracks",
        4,
        usage.tracks.map(|tracks| tracks.0),
        "Tracks on the volume",
    )
    .number(
        "Tracks",
        4,
        volume.track_managed_tracks().map(|tracks| tracks.0),
        "Tracks of track-managed space",
    )
}
