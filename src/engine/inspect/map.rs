//! A volume's map: what each of its tracks is used for.

use super::error::InspectError;
use super::find;
use crate::model::{Dsname, Extent, Geometry, Piece, Sysplex, Volser, Volume};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ExtentUse {
    Label,
    Vtoc,
    VtocIndex,
    /// It belongs to this data set.
    Data(Dsname),
    Free,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct MappedExtent {
    pub volser: Volser,
    pub extent: Extent,
    pub used_for: ExtentUse,
    pub geometry: Geometry,
}

/// Every extent of a volume in track order, the free ones included.
pub fn volume_map(sysplex: &Sysplex, volser: Volser) -> Result<Vec<MappedExtent>, InspectError> {
    let volume = find::online_disk(sysplex, volser)?;
    let Some(mut extents) = all_extents(sysplex, volume) else {
        return Err(InspectError::Unmapped(volser, volume.space.word()));
    };
    extents.sort_by_key(|mapped| mapped.extent);
    Ok(extents)
}

/// `None` unless the volume is mapped.
fn all_extents(sysplex: &Sysplex, volume: &Volume) -> Option<Vec<MappedExtent>> {
    let volser = volume.volser;
    let layout = volume.layout()?;
    let free_space = sysplex.free_space(volume)?;
    let geometry = volume.geometry()?;

    let mut extents = Vec::new();
    let mut add = |extent, used_for| {
        extents.push(MappedExtent {
            volser,
            extent,
            used_for,
            geometry,
        });
    };
    add(Extent::LABEL, ExtentUse::Label);
    add(layout.vtoc, ExtentUse::Vtoc);
    if let Some(index) = layout.index {
        add(index, ExtentUse::VtocIndex);
    }
    for &extent in free_space.extents() {
        add(extent, ExtentUse::Free);
    }
    for (entry, dataset) in sysplex.catalog.on_volume(volser) {
        for extent in dataset.pieces_on(Some(volser)).filter_map(Piece::extent) {
            add(extent, ExtentUse::Data(entry.name));
        }
    }
    Some(extents)
}

impl MappedExtent {
    pub fn owner(&self) -> Option<Dsname> {
        match self.used_for {
            ExtentUse::Data(owner) => Some(owner),
            _ => None,
        }
    }

    /// The cylinder of its first track.
    pub fn cylinder(&self) -> u32 {
        self.extent.start / self.geometry.tracks_per_cylinder
    }

    /// The head of its first track.
    pub fn head(&self) -> u32 {
        self.extent.start % self.geometry.tracks_per_cylinder
    }
}
