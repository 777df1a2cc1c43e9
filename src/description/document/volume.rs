//! The record of a volume.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::defaults::{if_true, unless_default};
use super::vtoc::{LABEL_TRACKS, default_sizes};
use crate::description::problems::Reporter;
use crate::model::{
    Device, DeviceNumber, Extent, Layout, MOST_CYLINDERS, Reported, ReportedFree, SmsName,
    SmsStatus, Tracks, Volser, Volume, VolumeSpace, VolumeStatus, keywords,
};

keywords! {
    /// How much is known of a volume's space.
    SpaceKnowledge { Mapped = "MAPPED", Reported = "REPORTED", Unknown = "UNKNOWN" }
}

/// What `cylinders` says of a volume whose size is unknown.
const UNKNOWN_SIZE: u32 = 0;

/// A disk or a tape.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Volume")]
pub struct VolumeRecord {
    /// The serial.
    pub volser: Volser,
    /// The type and model. Default on a mapped volume: 3390, the size of a 3390-3.
    device: Option<Device>,
    /// The size. Default: that of the model. On a volume that is not mapped, 0 says that it is
    /// unknown.
    cylinders: Option<u32>,
    /// The address of its device.
    device_number: Option<DeviceNumber>,
    /// Default: ONLINE.
    status: Option<VolumeStatus>,
    /// Whether it goes offline as soon as no job has it allocated.
    pending_offline: Option<bool>,
    /// The SMS storage group that it belongs to.
    storage_group: Option<SmsName>,
    /// Whether SMS uses it. Default: ENABLE.
    sms_status: Option<SmsStatus>,
    /// How much is known of its space. Default: REPORTED if it has `reported`, UNKNOWN on tape,
    /// else MAPPED.
    space: Option<SpaceKnowledge>,
    /// Where the VTOC of a mapped volume lies. Default: from track 1.
    vtoc: Option<Extent>,
    /// Where the VTOC index lies. Default: after the VTOC, if the volume is indexed.
    vtoc_index: Option<Extent>,
    /// Whether the VTOC has an index. Default on a mapped volume: true with `vtoc_index` or
    /// `storage_group`.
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
    /// The volume, with a default VTOC that has room for `dataset_count` data sets.
    pub fn to_volume(&self, dataset_count: u32, reporter: &mut Reporter) -> Volume {
        self.check(reporter);
        let space = match self.knowledge() {
            SpaceKnowledge::Mapped => self
                .layout(dataset_count)
                .map_or(VolumeSpace::Unknown, VolumeSpace::Mapped),
            SpaceKnowledge::Reported => VolumeSpace::Reported(Box::new(self.reported_figures())),
            SpaceKnowledge::Unknown => VolumeSpace::Unknown,
        };
        Volume {
            volser: self.volser,
            device: self.device_or_default(),
            cylinders: self.cylinders_or_default(),
            device_number: self.device_number,
            status: self.status.unwrap_or(VolumeStatus::Online),
            pending_offline: self.pending_offline.unwrap_or(false),
            storage_group: self.storage_group,
            sms_status: self.sms_status.unwrap_or(SmsStatus::Enabled),
            space,
        }
    }

    fn is_tape(&self) -> bool {
        self.device.is_some_and(|device| device.unit().is_tape())
    }

    fn has_reported_figures(&self) -> bool {
        self.reported.is_some()
            || self.reported_track_managed.is_some()
            || self.free_dscbs.is_some()
            || self.free_index_records.is_some()
    }

    fn knowledge(&self) -> SpaceKnowledge {
        if let Some(stated) = self.space {
            stated
        } else if self.is_tape() {
            SpaceKnowledge::Unknown
        } else if self.has_reported_figures() {
            SpaceKnowledge::Reported
        } else {
            SpaceKnowledge::Mapped
        }
    }

    fn is_mapped(&self) -> bool {
        self.knowledge() == SpaceKnowledge::Mapped
    }

    fn device_or_default(&self) -> Option<Device> {
        if self.device.is_none() && self.is_mapped() {
            return Some(Device::D3390);
        }
        self.device
    }

    fn cylinders_or_default(&self) -> Option<u32> {
        let cylinders = match self.cylinders {
            Some(stated) => stated,
            None => self.default_cylinders(self.device_or_default()?)?,
        };
        if cylinders == UNKNOWN_SIZE {
            return None;
        }
        // `check` reports a larger size, but the load goes on to look for more problems.
        Some(cylinders.min(MOST_CYLINDERS))
    }

    /// A bare type such as 3390 comes in many sizes, so only a mapped volume, which must have a
    /// size, takes one from it.
    fn default_cylinders(&self, device: Device) -> Option<u32> {
        let is_bare_type = device == Device::from(device.unit());
        if is_bare_type && !self.is_mapped() {
            return None;
        }
        device.cylinders()
    }

    /// `None` for a tape or a volume without a size, which [`Self::check`] has reported.
    fn layout(&self, dataset_count: u32) -> Option<Layout> {
        let geometry = self.device_or_default()?.unit().geometry()?;
        let sizes = default_sizes(geometry, self.cylinders_or_default()?, dataset_count);
        let vtoc = self.vtoc.unwrap_or(Extent {
            start: LABEL_TRACKS,
            tracks: sizes.vtoc,
        });
        let is_indexed = self.indexed.unwrap_or(self.storage_group.is_some());
        let index = match self.vtoc_index {
            Some(stated) => Some(stated),
            None if is_indexed => Some(Extent {
                start: vtoc.end(),
                tracks: sizes.index,
            }),
            None => None,
        };
        Some(Layout { vtoc, index })
    }

    fn reported_figures(&self) -> Reported {
        Reported {
            whole: self.reported.unwrap_or_default(),
            track_managed: self.reported_track_managed,
            free_dscbs: self.free_dscbs,
            free_index_records: self.free_index_records,
            indexed: self.indexed,
        }
    }

    fn check(&self, reporter: &mut Reporter) {
        let volser = self.volser;
        let knowledge = self.knowledge();
        if self.is_tape() && knowledge != SpaceKnowledge::Unknown {
            let message = format!("{volser} is a tape, whose space is never known");
            reporter.error("space", message, "remove `space`");
        }
        let is_too_large = self.cylinders.is_some_and(|stated| stated > MOST_CYLINDERS);
        let is_mapped_without_size = self.is_mapped() && self.cylinders == Some(UNKNOWN_SIZE);
        if is_too_large || is_mapped_without_size {
            reporter.error(
                "cylinders",
                format!("{volser} cannot be of that size"),
                format!("a volume has 1 to {MOST_CYLINDERS} cylinders"),
            );
        }
        self.check_extent("vtoc", self.vtoc, reporter);
        self.check_extent("vtoc_index", self.vtoc_index, reporter);
        if self.has_reported_figures() && knowledge != SpaceKnowledge::Reported {
            let message = format!("{volser} has a report's figures, but its space is {knowledge}");
            reporter.error("space", message, "remove the figures or `space`");
        }
    }

    fn check_extent(&self, key: &str, extent: Option<Extent>, reporter: &mut Reporter) {
        let Some(extent) = extent else {
            return;
        };
        let volser = self.volser;
        if !self.is_mapped() {
            let message = format!("{volser} is not a mapped disk, so it has no `{key}`");
            reporter.error(key, message, "remove the key");
        } else if extent.tracks == Tracks(0) {
            let message = format!("the `{key}` of {volser} has no tracks");
            reporter.error(key, message, "give it at least one");
        }
    }

    fn write_space(&mut self, space: &VolumeSpace) {
        match space {
            VolumeSpace::Mapped(layout) => {
                self.vtoc = Some(layout.vtoc);
                self.vtoc_index = layout.index;
                // A volume in a storage group gets an index unless its record says otherwise.
                if layout.index.is_none() && self.storage_group.is_some() {
                    self.indexed = Some(false);
                }
            }
            VolumeSpace::Reported(reported) => {
                self.indexed = reported.indexed;
                self.reported = Some(reported.whole);
                self.reported_track_managed = reported.track_managed;
                self.free_dscbs = reported.free_dscbs;
                self.free_index_records = reported.free_index_records;
            }
            VolumeSpace::Unknown => {
                // For a tape this is the default.
                if !self.is_tape() {
                    self.space = Some(SpaceKnowledge::Unknown);
                }
            }
        }
    }
}

impl From<&Volume> for VolumeRecord {
    fn from(volume: &Volume) -> Self {
        let mut record = Self {
            volser: volume.volser,
            device: volume.device,
            cylinders: None,
            device_number: volume.device_number,
            status: unless_default(volume.status, VolumeStatus::Online),
            pending_offline: if_true(volume.pending_offline),
            storage_group: volume.storage_group,
            sms_status: unless_default(volume.sms_status, SmsStatus::Enabled),
            space: None,
            vtoc: None,
            vtoc_index: None,
            indexed: None,
            reported: None,
            reported_track_managed: None,
            free_dscbs: None,
            free_index_records: None,
        };
        // The space comes first, since the default size depends on whether the volume is mapped.
        record.write_space(&volume.space);
        let default_cylinders = volume
            .device
            .and_then(|device| record.default_cylinders(device));
        if volume.cylinders != default_cylinders {
            record.cylinders = Some(volume.cylinders.unwrap_or(UNKNOWN_SIZE));
        }
        record
    }
}
