//! The volumes by serial, and the defaults that follow from them.
//!
//! The reader supplies these defaults and the writer leaves them out, so both go by this one file.

use crate::model::{
    Attributes, CatalogVolser, Dataset, DeviceCode, Geometry, Site, Size, Unit, Volser, Volume,
};

pub struct VolumeTable<'a> {
    by_volser: foldhash::HashMap<Volser, &'a Volume>,
    /// The volume that an indirect serial stands for.
    pub sysres: Option<Volser>,
}

impl<'a> VolumeTable<'a> {
    pub fn new(volumes: impl Iterator<Item = &'a Volume>, sysres: Option<Volser>) -> Self {
        Self {
            by_volser: volumes.map(|volume| (volume.volser, volume)).collect(),
            sysres,
        }
    }

    pub fn get(&self, volser: Volser) -> Option<&'a Volume> {
        self.by_volser.get(&volser).copied()
    }

    pub fn is_mapped(&self, volser: Volser) -> bool {
        self.get(volser).and_then(Volume::layout).is_some()
    }

    /// The device that a catalog entry names for a volume, unless it says otherwise.
    pub fn default_device(&self, volser: CatalogVolser) -> DeviceCode {
        let Some(volser) = volser.direct() else {
            return DeviceCode::INDIRECT;
        };
        match self.get(volser).and_then(|volume| volume.device) {
            Some(device) => device.unit().code(),
            None => Unit::D3390.code(),
        }
    }

    /// The size that a primary quantity gives on a volume.
    ///
    /// It is [`Size::Unknown`] on tape, or if there is no such quantity. `None` means that there is
    /// one, but it cannot be converted to tracks.
    pub fn primary_size(&self, attributes: &Attributes, volser: Volser) -> Option<Size> {
        let Some(primary) = attributes.space.primary else {
            return Some(Size::Unknown);
        };
        let volume = self.get(volser);
        if volume.is_some_and(Volume::is_tape) {
            return Some(Size::Unknown);
        }
        let geometry = volume.and_then(Volume::geometry).unwrap_or(Geometry::D3390);
        Some(Size::Unplaced {
            tracks: attributes.to_tracks(primary, geometry)?,
            extents: None,
        })
    }

    /// Whether a data set whose record lists no members is an empty library, rather than one whose
    /// members are unknown.
    pub fn implies_empty_directory(&self, dataset: &Dataset) -> bool {
        let Some(first) = dataset.pieces.first() else {
            return false;
        };
        dataset.attributes.is_library() && self.is_mapped(first.volser)
    }
}

/// The sysres of the system that is logged on to.
pub fn sysres_of(site: &Site) -> Option<Volser> {
    site.system(site.system)?.sysres
}

/// The file sequence number of a catalog entry's volume, unless the entry says otherwise.
pub fn default_sequence(device: DeviceCode) -> u16 {
    if device.is_tape() { 1 } else { 0 }
}
