//! The record of a volume, and the VTOC that it gets if it names none.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::unless;
use crate::description::problem::Notes;
use crate::model::{
    Device, DeviceNumber, Extent, Geometry, Layout, MOST_CYLINDERS, Reported, ReportedFree,
    SmsName, Tracks, Volser, Volume, VolumeSpace, VolumeStatus, keywords,
};

keywords! {
    /// How much is known of a volume's space.
    SpaceKnowledge { Mapped = "MAPPED", Reported = "REPORTED", Unknown = "UNKNOWN" }
}

/// A disk or a tape.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Volume")]
pub struct VolumeRecord {
    /// The serial.
    pub volser: Volser,
    /// The type and model. Default on a mapped volume: 3390, the size of a 3390-3.
    device: Option<Device>,
    /// The size. Default: that of the model. On a volume that is not mapped, 0 says that it is unknown.
    cylinders: Option<u32>,
    /// The address of its device.
    device_number: Option<DeviceNumber>,
    /// Default: ONLINE.
    status: Option<VolumeStatus>,
    /// The SMS storage group that it belongs to.
    storage_group: Option<SmsName>,
    /// How much is known of its space. Default: REPORTED if it has `reported`, UNKNOWN on tape, else MAPPED.
    space: Option<SpaceKnowledge>,
    /// Where the VTOC of a mapped volume lies. Default: from track 1.
    vtoc: Option<Extent>,
    /// Where the VTOC index lies. Default: after the VTOC, if the volume is indexed.
    vtoc_index: Option<Extent>,
    /// Whether the VTOC has an index. Default on a mapped volume: true with `vtoc_index` or `storage_group`.
    indexed: Option<bool>,
    /// Its free space, as a report gave it.
    reported: Option<ReportedFree>,
    /// The same for the track-managed part of an EAV.
    reported_track_managed: Option<ReportedFree>,
    /// The free DSCBs, as a report gave them.
    free_dscbs: Option<u32>,
    /// The free VTOC index records, as a report gave them.
    free_index_records: Option<u32>,
}

impl VolumeRecord {
    fn has_reported_figures(&self) -> bool {
        self.reported.or(self.reported_track_managed).is_some()
            || self.free_dscbs.or(self.free_index_records).is_some()
    }

    /// The volume, with a default VTOC that suits the number of its `datasets`.
    pub fn volume(&self, datasets: u32, notes: &mut Notes) -> Volume {
        let is_tape = self.device.is_some_and(|device| device.unit().is_tape());
        let knowledge = self
            .space
            .unwrap_or(match (is_tape, self.has_reported_figures()) {
                (true, _) => SpaceKnowledge::Unknown,
                (false, true) => SpaceKnowledge::Reported,
                (false, false) => SpaceKnowledge::Mapped,
            });
        self.check(knowledge, is_tape, notes);
        let mapped = knowledge == SpaceKnowledge::Mapped;
        let device = self.device.or(mapped.then_some(Device::D3390));
        let cylinders = self
            .cylinders
            .or(default_cylinders(device, mapped))
            .filter(|&cylinders| cylinders > 0);
        let cylinders = cylinders.map(|cylinders| cylinders.min(MOST_CYLINDERS));
        let geometry = device.and_then(|device| device.unit().geometry());
        let space = match (knowledge, geometry.zip(cylinders)) {
            (SpaceKnowledge::Mapped, Some((geometry, cylinders))) => {
                VolumeSpace::Mapped(self.layout(geometry, cylinders, datasets))
            }
            (SpaceKnowledge::Reported, _) => VolumeSpace::Reported(Box::new(Reported {
                whole: self.reported.unwrap_or_default(),
                track_managed: self.reported_track_managed,
                free_dscbs: self.free_dscbs,
                free_index_records: self.free_index_records,
                indexed: self.indexed,
            })),
            _ => VolumeSpace::Unknown,
        };
        Volume {
            volser: self.volser,
            device,
            cylinders,
            device_number: self.device_number,
            status: self.status.unwrap_or(VolumeStatus::Online),
            storage_group: self.storage_group,
            space,
        }
    }

    fn check(&self, knowledge: SpaceKnowledge, is_tape: bool, notes: &mut Notes) {
        let (volser, mapped) = (self.volser, knowledge == SpaceKnowledge::Mapped);
        if is_tape && knowledge != SpaceKnowledge::Unknown {
            notes.error(
                "space",
                format!("{volser} is a tape, whose space is never known"),
                "remove `space`",
            );
        }
        if self
            .cylinders
            .is_some_and(|cylinders| cylinders > MOST_CYLINDERS || (mapped && cylinders == 0))
        {
            let remedy = format!("a volume has 1 to {MOST_CYLINDERS} cylinders");
            notes.error(
                "cylinders",
                format!("{volser} cannot be of that size"),
                remedy,
            );
        }
        for (key, extent) in [("vtoc", self.vtoc), ("vtoc_index", self.vtoc_index)] {
            if extent.is_some() && !mapped {
                notes.error(
                    key,
                    format!("{volser} is not a mapped disk, so it has no `{key}`"),
                    "remove the key",
                );
            } else if extent.is_some_and(|extent| extent.tracks == Tracks(0)) {
                notes.error(
                    key,
                    format!("the `{key}` of {volser} has no tracks"),
                    "give it at least one",
                );
            }
        }
        if self.has_reported_figures() && knowledge != SpaceKnowledge::Reported {
            let message = format!("{volser} has a report's figures, but its space is {knowledge}");
            notes.error("space", message, "remove the figures or `space`");
        }
    }

    /// The manual states these defaults, and LSPACE's answers rest on them: they must not change within a format.
    fn layout(&self, geometry: Geometry, cylinders: u32, datasets: u32) -> Layout {
        const SMALL_VOLUME: u32 = 20;
        const CYLINDERS_SERVED: u32 = 3339;
        const SPARE_DSCBS: u32 = 50;
        let wanted = datasets
            .saturating_mul(3)
            .saturating_add(SPARE_DSCBS)
            .div_ceil(geometry.dscbs_per_track());
        let (vtoc_tracks, index_tracks) = if cylinders < SMALL_VOLUME {
            (wanted, 1)
        } else {
            let per_cylinder = geometry.tracks_per_cylinder;
            let whole = cylinders
                .div_ceil(CYLINDERS_SERVED)
                .min(20)
                .max((wanted + 1).div_ceil(per_cylinder));
            (whole * per_cylinder - 1, whole.div_ceil(4) * per_cylinder)
        };
        let vtoc = self.vtoc.unwrap_or(Extent {
            start: 1,
            tracks: Tracks(vtoc_tracks),
        });
        let indexed = self.indexed.unwrap_or(self.storage_group.is_some());
        let default_index = indexed.then_some(Extent {
            start: vtoc.end(),
            tracks: Tracks(index_tracks),
        });
        Layout {
            vtoc,
            index: self.vtoc_index.or(default_index),
        }
    }
}

/// A bare type such as 3390 comes in many sizes, so only a volume that must have a size takes one from it.
fn default_cylinders(device: Option<Device>, mapped: bool) -> Option<u32> {
    device
        .filter(|&device| mapped || device != Device::from(device.unit()))?
        .cylinders()
}

impl From<&Volume> for VolumeRecord {
    fn from(volume: &Volume) -> Self {
        let layout = volume.layout();
        let reported = match &volume.space {
            VolumeSpace::Reported(reported) => Some(reported),
            _ => None,
        };
        let lacks_index =
            layout.is_some_and(|layout| layout.index.is_none()) && volume.storage_group.is_some();
        let default_cylinders = default_cylinders(volume.device, layout.is_some());
        Self {
            volser: volume.volser,
            device: volume.device,
            cylinders: unless(volume.cylinders, default_cylinders).map(Option::unwrap_or_default),
            device_number: volume.device_number,
            status: unless(volume.status, VolumeStatus::Online),
            storage_group: volume.storage_group,
            space: (volume.space == VolumeSpace::Unknown && !volume.is_tape())
                .then_some(SpaceKnowledge::Unknown),
            vtoc: layout.map(|layout| layout.vtoc),
            vtoc_index: layout.and_then(|layout| layout.index),
            indexed: reported.map_or(lacks_index.then_some(false), |reported| reported.indexed),
            reported: reported.map(|reported| reported.whole),
            reported_track_managed: reported.and_then(|reported| reported.track_managed),
            free_dscbs: reported.and_then(|reported| reported.free_dscbs),
            free_index_records: reported.and_then(|reported| reported.free_index_records),
        }
    }
}
