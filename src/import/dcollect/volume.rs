//! The V record: a volume's size and free space.

use super::fields::{kilobytes_to_tracks, sms_name};
use crate::import::binary::{Fields, Flag, TextField};
use crate::import::dasd;
use crate::model::{
    DeviceNumber, Geometry, MOST_CYLINDERS, Reported, ReportedFree, Tracks, Volser, Volume,
    VolumeSpace,
};

pub const VOLSER: TextField<6> = TextField::at(24);

const CAPACITY: usize = 44;
const FREE_DSCBS: usize = 60;
const FREE_INDEX_RECORDS: usize = 64;
const DEVICE_TYPE: TextField<8> = TextField::at(68);
const DEVICE_NUMBER: usize = 76;
const STORAGE_GROUP: usize = 80;
const FREE_CYLINDERS: usize = 148;
const FREE_TRACKS: usize = 152;

const HAS_INDEX: Flag = Flag::at(30, 0x80);
const IS_INDEX_ENABLED: Flag = Flag::at(30, 0x40);
const CAPACITY_IS_UNKNOWN: Flag = Flag::at(31, 0x80);
const TRACK_SIZE_IS_UNKNOWN: Flag = Flag::at(31, 0x40);
const VTOC_WAS_UNREADABLE: Flag = Flag::at(31, 0x20);
/// The sizes of an extended address volume are in megabytes, and those of others in kilobytes.
const IS_EAV: Flag = Flag::at(121, 0x80);

/// Where the figures on free space are, which are given for two areas of a volume.
struct FreeSpaceFields {
    free_space: usize,
    fragmentation: usize,
    largest_extent: usize,
    extent_count: usize,
}

const WHOLE_VOLUME: FreeSpaceFields = FreeSpaceFields {
    free_space: 36,
    fragmentation: 48,
    largest_extent: 52,
    extent_count: 56,
};
const TRACK_MANAGED_AREA: FreeSpaceFields = FreeSpaceFields {
    free_space: 124,
    fragmentation: 136,
    largest_extent: 140,
    extent_count: 144,
};

/// The cylinders of a 3390-1, of which an EAV is a multiple.
const EAV_STEP: u32 = 1113;
/// By how many cylinders a size in megabytes can be off.
const EAV_ROUNDING_ERROR: u32 = 2;

pub fn parse(record: Fields<'_>, volser: Volser) -> Volume {
    let device_type: Option<String> = record.name(DEVICE_TYPE);
    let device = device_type.and_then(|name| dasd::device(&name));
    let mut volume = Volume::named(volser, device);
    if let Some(number @ 1..) = record.halfword(DEVICE_NUMBER) {
        volume.device_number = Some(DeviceNumber(number));
    }
    volume.storage_group = sms_name(record, STORAGE_GROUP);

    let Some(geometry) = volume.geometry() else {
        return volume;
    };
    if record.has(TRACK_SIZE_IS_UNKNOWN) {
        return volume;
    }
    let sizes = Sizes { record, geometry };
    if let Some(cylinders) = sizes.cylinders() {
        volume.cylinders = Some(cylinders);
        volume.device = Some(dasd::model(geometry.unit, cylinders));
    }
    if let Some(reported) = sizes.reported_space() {
        volume.space = VolumeSpace::Reported(Box::new(reported));
    }
    volume
}

/// A record of a disk whose geometry is known, so that its sizes can be given in tracks.
struct Sizes<'a> {
    record: Fields<'a>,
    geometry: Geometry,
}

impl Sizes<'_> {
    /// The size of the volume, if the record has a possible one.
    fn cylinders(&self) -> Option<u32> {
        if self.record.has(CAPACITY_IS_UNKNOWN) {
            return None;
        }
        let Tracks(capacity) = self.tracks_at(CAPACITY)?;
        let mut cylinders = divide_to_nearest(capacity, self.geometry.tracks_per_cylinder);
        if self.record.has(IS_EAV) {
            // A megabyte is more than a cylinder, but EAVs come in steps that undo the rounding.
            let nearest_step = divide_to_nearest(cylinders, EAV_STEP) * EAV_STEP;
            if nearest_step.abs_diff(cylinders) <= EAV_ROUNDING_ERROR {
                cylinders = nearest_step;
            }
        }
        let is_possible = (1..=MOST_CYLINDERS).contains(&cylinders);
        is_possible.then_some(cylinders)
    }

    fn reported_space(&self) -> Option<Reported> {
        let record = self.record;
        if record.has(VTOC_WAS_UNREADABLE) {
            return None;
        }
        let is_indexed = record.has(HAS_INDEX) && record.has(IS_INDEX_ENABLED);
        let mut reported = Reported {
            whole: self.free_space(&WHOLE_VOLUME)?,
            free_dscbs: record.fullword(FREE_DSCBS),
            indexed: Some(is_indexed),
            ..Reported::default()
        };
        self.use_exact_counts(&mut reported.whole);
        if record.has(IS_EAV) {
            reported.track_managed = self.free_space(&TRACK_MANAGED_AREA);
        }
        if is_indexed {
            reported.free_index_records = record.fullword(FREE_INDEX_RECORDS);
        }
        Some(reported)
    }

    /// `None` if the record is too short to tell of the area.
    fn free_space(&self, area: &FreeSpaceFields) -> Option<ReportedFree> {
        let free_tracks = self.tracks_at(area.free_space)?;
        Some(ReportedFree {
            free_tracks: Some(free_tracks),
            free_cylinders: None,
            fragmentation: self.record.fullword(area.fragmentation),
            largest_tracks: self.tracks_at(area.largest_extent),
            free_extents: self.record.fullword(area.extent_count),
        })
    }

    /// Newer records count free cylinders and tracks too. These counts replace the rounded size
    /// where they agree with it.
    fn use_exact_counts(&self, free: &mut ReportedFree) {
        let Some(cylinders) = self.record.fullword(FREE_CYLINDERS) else {
            return;
        };
        let Some(tracks) = self.record.fullword(FREE_TRACKS) else {
            return;
        };
        let Some(Tracks(rounded)) = free.free_tracks else {
            return;
        };
        let in_cylinders = cylinders.saturating_mul(self.geometry.tracks_per_cylinder);
        // The count of tracks may leave out those in the free cylinders, or include them.
        let possible_totals = [in_cylinders.saturating_add(tracks), tracks];
        for total in possible_totals {
            if total >= in_cylinders && total.abs_diff(rounded) <= self.rounding_error() {
                free.free_tracks = Some(Tracks(total));
                free.free_cylinders = Some(cylinders);
                return;
            }
        }
    }

    /// By how many tracks a size can be off. One in kilobytes is exact: a track holds several.
    fn rounding_error(&self) -> u32 {
        if !self.record.has(IS_EAV) {
            return 0;
        }
        // A megabyte, and a track more because the conversion to tracks rounds too.
        let Tracks(in_megabyte) = kilobytes_to_tracks(1024, self.geometry);
        in_megabyte + 1
    }

    fn tracks_at(&self, offset: usize) -> Option<Tracks> {
        let mut kilobytes = u64::from(self.record.fullword(offset)?);
        if self.record.has(IS_EAV) {
            kilobytes *= 1024;
        }
        Some(kilobytes_to_tracks(kilobytes, self.geometry))
    }
}

fn divide_to_nearest(dividend: u32, divisor: u32) -> u32 {
    dividend.saturating_add(divisor / 2) / divisor
}
