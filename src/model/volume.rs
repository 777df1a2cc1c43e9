//! Volumes, and how much is known of their space.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Device, DeviceNumber, Extent, Geometry, Keyed, SmsName, Tracks, Volser, keywords};

/// The cylinders of track-managed space; a volume with more is an extended address volume (EAV).
pub const TRACK_MANAGED_CYLINDERS: u32 = 65_520;
/// The unit, in cylinders, in which the rest of an EAV is handed out.
pub const MULTICYLINDER_UNIT: u32 = 21;
/// The largest EAV.
pub const MOST_CYLINDERS: u32 = 1_182_006;

keywords! {
    /// Whether the system can use a volume.
    VolumeStatus {
        /// Ready for use.
        Online = "ONLINE",
        /// Varied offline; nothing on it can be reached.
        Offline = "OFFLINE",
        /// Not mounted, but an allocation can ask for it.
        Unmounted = "UNMOUNTED",
    }
}

keywords! {
    /// Whether SMS uses a volume of a storage group.
    SmsStatus {
        /// It is used freely.
        Enabled = "ENABLE",
        /// It takes a new data set only if no other volume does.
        Quiesced = "QUIESCE",
        /// The same; the two differ only under JES3.
        QuiescedForNew = "QUINEW",
        /// Nothing on it can be allocated.
        Disabled = "DISABLE",
        /// It takes no new data set.
        DisabledForNew = "DISNEW",
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Volume {
    pub volser: Volser,
    pub device: Option<Device>,
    /// Always known on a mapped volume.
    pub cylinders: Option<u32>,
    pub device_number: Option<DeviceNumber>,
    pub status: VolumeStatus,
    /// The operator has varied it offline, and it goes once no job has it allocated.
    pub pending_offline: bool,
    pub storage_group: Option<SmsName>,
    pub sms_status: SmsStatus,
    pub space: VolumeSpace,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum VolumeSpace {
    /// Every extent is known, so free space is computed.
    Mapped(Layout),
    /// A report gave totals.
    Reported(Box<Reported>),
    /// Nothing is known. So it is with every tape.
    Unknown,
}

/// Where a mapped volume keeps its own records.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Layout {
    pub vtoc: Extent,
    pub index: Option<Extent>,
}

/// A volume's totals from a report. Any may be missing.
#[derive(Debug, Clone, PartialEq, Eq, Default, Serialize, Deserialize)]
pub struct Reported {
    pub whole: ReportedFree,
    /// Given for an EAV only.
    pub track_managed: Option<ReportedFree>,
    pub free_dscbs: Option<u32>,
    pub free_index_records: Option<u32>,
    pub indexed: Option<bool>,
}

/// Free space from a report.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReportedFree {
    /// All free tracks, those in whole cylinders included.
    pub free_tracks: Option<Tracks>,
    /// The whole cylinders among them.
    pub free_cylinders: Option<u32>,
    /// The tracks of the largest free extent.
    pub largest_tracks: Option<Tracks>,
    /// How many free extents there are.
    pub free_extents: Option<u32>,
    /// The fragmentation index, 0 to 1000.
    pub fragmentation: Option<u32>,
}

/// What a data set takes of one volume.
#[derive(Debug, Clone, Copy)]
pub(super) struct Footprint {
    pub tracks: Tracks,
    pub dscbs: u32,
    /// It cannot lie in the cylinder-managed space of an EAV.
    pub is_track_managed: bool,
}

impl Volume {
    /// A volume of which only the serial, and perhaps the device, is known.
    pub fn named(volser: Volser, device: Option<Device>) -> Self {
        Self {
            volser,
            device,
            cylinders: None,
            device_number: None,
            status: VolumeStatus::Online,
            pending_offline: false,
            storage_group: None,
            sms_status: SmsStatus::Enabled,
            space: VolumeSpace::Unknown,
        }
    }

    pub fn is_tape(&self) -> bool {
        self.device.is_some_and(|device| device.unit().is_tape())
    }

    pub fn geometry(&self) -> Option<Geometry> {
        self.device?.unit().geometry()
    }

    pub fn tracks(&self) -> Option<Tracks> {
        self.tracks_in(self.cylinders?)
    }

    fn tracks_in(&self, cylinders: u32) -> Option<Tracks> {
        let tracks_per_cylinder = self.geometry()?.tracks_per_cylinder;
        Some(Tracks(cylinders.saturating_mul(tracks_per_cylinder)))
    }

    pub fn is_eav(&self) -> bool {
        self.cylinders
            .is_some_and(|cylinders| cylinders > TRACK_MANAGED_CYLINDERS)
    }

    /// The size of track-managed space, which is also the first track of cylinder-managed space.
    pub fn track_managed_tracks(&self) -> Option<Tracks> {
        let cylinders = self.cylinders?.min(TRACK_MANAGED_CYLINDERS);
        self.tracks_in(cylinders)
    }

    pub fn reported(&self) -> Option<&Reported> {
        match &self.space {
            VolumeSpace::Reported(reported) => Some(reported),
            _ => None,
        }
    }

    /// Whether SMS may put a data set on it. A volume that is merely named may be in any group.
    pub fn may_be_managed(&self) -> bool {
        self.storage_group.is_some() || self.space == VolumeSpace::Unknown
    }

    /// Whether the system may choose it for new space.
    pub fn takes_new_space(&self) -> bool {
        let is_disabled = matches!(
            self.sms_status,
            SmsStatus::Disabled | SmsStatus::DisabledForNew
        );
        !is_disabled && !self.pending_offline
    }

    pub fn is_quiesced(&self) -> bool {
        matches!(
            self.sms_status,
            SmsStatus::Quiesced | SmsStatus::QuiescedForNew
        )
    }

    /// Counts a data set against the totals of a report.
    pub(super) fn take(&mut self, footprint: Footprint) {
        self.adjust_totals(footprint, u32::checked_sub);
    }

    /// The reverse of [`Volume::take`].
    pub(super) fn give_back(&mut self, footprint: Footprint) {
        self.adjust_totals(footprint, u32::checked_add);
    }

    /// `adjust` adds an amount to a figure, or takes it away. A figure that would fall below zero
    /// becomes unknown, since giving the amount back would then raise it above what it was.
    fn adjust_totals(&mut self, footprint: Footprint, adjust: fn(u32, u32) -> Option<u32>) {
        let Footprint {
            tracks: Tracks(tracks),
            dscbs,
            is_track_managed,
        } = footprint;
        let geometry = self.geometry().unwrap_or(Geometry::D3390);
        let cylinders = tracks / geometry.tracks_per_cylinder;
        let VolumeSpace::Reported(reported) = &mut self.space else {
            return;
        };
        reported.free_dscbs = reported.free_dscbs.and_then(|free| adjust(free, dscbs));
        let adjust_space = |space: &mut ReportedFree| {
            if let Some(Tracks(free)) = space.free_tracks {
                space.free_tracks = adjust(free, tracks).map(Tracks);
            }
            if let Some(free) = space.free_cylinders {
                space.free_cylinders = adjust(free, cylinders);
            }
        };
        adjust_space(&mut reported.whole);
        if is_track_managed && let Some(track_managed) = &mut reported.track_managed {
            adjust_space(track_managed);
        }
    }

    pub fn layout(&self) -> Option<Layout> {
        match self.space {
            VolumeSpace::Mapped(layout) => Some(layout),
            _ => None,
        }
    }
}

impl VolumeSpace {
    /// `mapped`, `reported` or `unknown`.
    pub fn word(&self) -> &'static str {
        match self {
            Self::Mapped(_) => "mapped",
            Self::Reported(_) => "reported",
            Self::Unknown => "unknown",
        }
    }
}

impl Layout {
    /// The label, the VTOC and its index.
    pub fn extents(self) -> impl Iterator<Item = Extent> {
        [Extent::LABEL, self.vtoc].into_iter().chain(self.index)
    }
}

impl Keyed for Volume {
    type Key = Volser;

    fn key(&self) -> &Volser {
        &self.volser
    }
}
