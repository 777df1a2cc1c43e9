//! The V record: a volume's size and free space.

use super::{sms_name, to_tracks};
use crate::import::binary::Fields;
use crate::import::dasd;
use crate::model::{
    Device, DeviceNumber, Geometry, MOST_CYLINDERS, Reported, ReportedFree, Tracks, Volser, Volume,
    VolumeSpace,
};

/// The cylinders of a 3390-1, of which an EAV is a multiple.
const EAV_STEP: u32 = 1113;

pub fn volume(volser: Volser, fields: Fields<'_>) -> Volume {
    let device = fields
        .name::<String, 8>(68)
        .and_then(|name| dasd::device(&name));
    let mut volume = Volume {
        device_number: fields
            .halfword(76)
            .filter(|&number| number > 0)
            .map(DeviceNumber),
        storage_group: sms_name(fields, 80),
        ..Volume::named(volser, device)
    };
    let Some(geometry) = device.map(Device::unit).and_then(|unit| unit.geometry()) else {
        return volume;
    };
    let (no_capacity, no_track_size, no_vtoc) = (
        fields.flag(31, 0x80),
        fields.flag(31, 0x40),
        fields.flag(31, 0x20),
    );
    let figures = Figures {
        fields,
        geometry,
        is_eav: fields.flag(121, 0x80),
    };
    if let Some(capacity) = figures
        .tracks(44)
        .filter(|_| !no_capacity && !no_track_size)
    {
        let cylinders = capacity.0.saturating_add(geometry.tracks_per_cylinder / 2)
            / geometry.tracks_per_cylinder;
        // A megabyte is more than a cylinder, but EAVs come in steps that make up for the rounding.
        let stepped = (cylinders + EAV_STEP / 2) / EAV_STEP * EAV_STEP;
        let cylinders = if figures.is_eav && stepped.abs_diff(cylinders) <= 2 {
            stepped
        } else {
            cylinders
        };
        volume.cylinders =
            Some(cylinders).filter(|cylinders| (1..=MOST_CYLINDERS).contains(cylinders));
        volume.device = volume
            .cylinders
            .map(|cylinders| dasd::model(geometry.unit, cylinders))
            .or(device);
    }
    if !no_vtoc && !no_track_size && fields.fullword(36).is_some() {
        let indexed = fields.flag(30, 0x80) && fields.flag(30, 0x40);
        volume.space = VolumeSpace::Reported(Box::new(Reported {
            whole: figures.with_cylinders(figures.free(36)),
            track_managed: (figures.is_eav && fields.fullword(124).is_some())
                .then(|| figures.free(124)),
            free_dscbs: fields.fullword(60),
            free_index_records: fields.fullword(64).filter(|_| indexed),
            indexed: Some(indexed),
        }));
    }
    volume
}

struct Figures<'a> {
    fields: Fields<'a>,
    geometry: Geometry,
    /// An EAV's figures are in megabytes.
    is_eav: bool,
}

impl Figures<'_> {
    fn kilobytes(&self, amount: u32) -> u64 {
        u64::from(amount) << if self.is_eav { 10 } else { 0 }
    }

    fn tracks(&self, offset: usize) -> Option<Tracks> {
        Some(to_tracks(
            self.kilobytes(self.fields.fullword(offset)?),
            self.geometry,
        ))
    }

    /// The six figures that are given for the whole volume, and again for its track-managed part.
    fn free(&self, offset: usize) -> ReportedFree {
        ReportedFree {
            free_tracks: self.tracks(offset),
            free_cylinders: None,
            fragmentation: self.fields.fullword(offset + 12),
            largest_tracks: self.tracks(offset + 16),
            free_extents: self.fields.fullword(offset + 20),
        }
    }

    /// Newer records count free cylinders and tracks too. They are taken where they agree with the rounded figure,
    /// whether the tracks are those beyond the cylinders or all of them.
    fn with_cylinders(&self, free: ReportedFree) -> ReportedFree {
        let (Some(cylinders), Some(tracks), Some(rounded)) = (
            self.fields.fullword(148),
            self.fields.fullword(152),
            free.free_tracks,
        ) else {
            return free;
        };
        let in_cylinders = cylinders.saturating_mul(self.geometry.tracks_per_cylinder);
        let rounding = to_tracks(self.kilobytes(1), self.geometry).0 + u32::from(self.is_eav);
        let agrees = |total: &u32| *total >= in_cylinders && total.abs_diff(rounded.0) <= rounding;
        match [in_cylinders.saturating_add(tracks), tracks]
            .into_iter()
            .find(agrees)
        {
            Some(total) => ReportedFree {
                free_tracks: Some(Tracks(total)),
                free_cylinders: Some(cylinders),
                ..free
            },
            None => free,
        }
    }
}
