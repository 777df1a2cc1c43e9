//! The bytes of the SMF record of type 19.

use super::figures::Figures;
use super::format4;
use crate::engine::area::{Area, bits_if};
use crate::engine::smf::Record;
use crate::model::{Date, Usage, Volume};

const LENGTH: u32 = 128;
const SMF19VOL_OFFSET: usize = 20;
const SMF19CUU_OFFSET: usize = 64;
const FULLWORD_FIGURES_OFFSET: usize = 72;

/// The bits of SMF19FLG that give the version of the operating system.
const VERSION_INDICATORS: u8 = 0x1E;

/// A VTOC begins with its format-4 DSCB.
const FIRST_DSCB_NUMBER: u32 = 1;

/// The bit of a UCB device type that says that several systems share the device.
const SHARED_DEVICE: u32 = 0x0020_0000;

/// SMF19SPC and SMF19LEX each hold two figures: cylinders, then tracks.
const HALFWORD_FIELDS: [&str; 5] = ["SMF19SPC", "SMF19SPC", "SMF19LEX", "SMF19LEX", "SMF19NUE"];

pub fn volume_record(record: &Record, volume: &Volume, usage: &Usage) -> Area {
    let mut area = Area::default();
    add_header(&mut area, record);
    area.reserve_to(SMF19VOL_OFFSET);
    add_volume(&mut area, volume, usage);
    area.reserve_to(FULLWORD_FIGURES_OFFSET);
    add_fullword_figures(&mut area, volume, usage);
    area
}

fn add_header(area: &mut Area, record: &Record) {
    area.field("SMF19LEN", "Length of the record")
        .number(2, LENGTH);
    area.field("SMF19SEG", "Segment descriptor").number(2, 0);
    area.field("SMF19FLG", "System indicators")
        .flags(VERSION_INDICATORS);
    area.field("SMF19RTY", "Record type")
        .number(1, u32::from(record.record_type()));
    area.field("SMF19TME", "Hundredths of a second since midnight")
        .number(4, record.time.seconds() * 100);
    area.field("SMF19DTE", "Date, packed as 0cyydddF")
        .bytes(&packed(record.date));
    area.field("SMF19SID", "System")
        .text(4, record.system.as_str());
}

fn add_volume(area: &mut Area, volume: &Volume, usage: &Usage) {
    let device_type = match volume.device {
        Some(device) => device.unit().code().0 | SHARED_DEVICE,
        None => 0,
    };
    let device_number = volume.device_number.map_or(0, |number| number.0);
    area.field("SMF19VOL", "Volume serial")
        .text(6, volume.volser.as_str());
    area.field("SMF19OID", "Owner").text(10, "");
    area.field("SMF19DEV", "UCB device type")
        .bytes(&device_type.to_be_bytes());
    area.field("SMF19VTC", "Address of the VTOC, as CCHHR")
        .bytes(&format4::dscb_address(volume, FIRST_DSCB_NUMBER));
    area.field("SMF19VTI", "Copy of DS4VTOCI")
        .flags(format4::indicators(usage));
    area.field("SMF19NDS", "DSCBs in the VTOC")
        .number(2, usage.dscbs);
    area.field("SMF19DSR", "Free DSCBs")
        .number(2, usage.free_dscbs);
    area.field("SMF19NAT", "Unused alternate tracks")
        .number(2, 0);
    add_figures(area, HALFWORD_FIELDS, 2, Figures::of_volume(&usage.free));
    area.field("Flags", "80 has cylinder-managed space")
        .flags(bits_if(volume.is_eav(), 0x80));
    area.reserve_to(SMF19CUU_OFFSET);
    area.field("SMF19CUU", "Device number")
        .bytes(&device_number.to_be_bytes());
    area.field("SMF19IND", "Module identifier").bytes(&[0; 2]);
}

/// The figures again, in fields that are large enough for an EAV.
fn add_fullword_figures(area: &mut Area, volume: &Volume, usage: &Usage) {
    let track_managed = Figures::of_track_managed_space(&usage.track_managed);
    let all_tracks = usage.tracks.map(|tracks| tracks.0);
    let managed_tracks = volume.track_managed_tracks().map(|tracks| tracks.0);
    area.field("DSCBs", "DSCBs in the VTOC")
        .number(4, usage.dscbs);
    area.field("Free", "Free DSCBs").number(4, usage.free_dscbs);
    add_figures(area, ["SMF19EVF"; 5], 4, Figures::of_volume(&usage.free));
    add_figures(area, ["SMF19TMF"; 5], 4, track_managed);
    area.field("Tracks", "Tracks on the volume")
        .number(4, all_tracks);
    area.field("Tracks", "Tracks of track-managed space")
        .number(4, managed_tracks);
}

fn add_figures(area: &mut Area, names: [&'static str; 5], length: usize, figures: Figures) {
    for (name, figure) in names.into_iter().zip(figures.in_smf_order()) {
        area.field(name, figure.meaning)
            .number(length, figure.value);
    }
}

/// A date in packed decimal as 0cyydddF, where c counts centuries from 1900.
fn packed(date: Date) -> [u8; 4] {
    const SIGN: u32 = 0xF;
    const ORDINAL_OF_1900: u32 = 1_900_000;
    const DIGITS: u32 = 7;
    let cyyddd = date.ordinal().saturating_sub(ORDINAL_OF_1900);
    let mut nibbles = 0;
    for place in (0..DIGITS).rev() {
        let digit = cyyddd / 10_u32.pow(place) % 10;
        nibbles = (nibbles << 4) | digit;
    }
    ((nibbles << 4) | SIGN).to_be_bytes()
}
