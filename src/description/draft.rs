//! A catalog entry or a data set between its file and the sysplex: compact already, but waiting for the volumes.

use smallvec::SmallVec;

use super::problem::{Notes, Origin};
use crate::model::{
    Attributes, CatalogVolser, Cataloged, Contents, Dataset, DeviceCode, Dsname, Geometry, Piece,
    SharedMap, Size, Unit, Volser, Volume, VolumePointer,
};

#[derive(Debug)]
pub struct Draft {
    pub name: Dsname,
    pub origin: Origin,
    pub catalog: Option<Cataloged>,
    /// It has no pieces until it is settled.
    pub dataset: Option<Dataset>,
    pub unsettled: Unsettled,
}

/// What a record says that has no meaning until the volumes, which another file may hold, are known.
#[derive(Debug, Default)]
pub struct Unsettled {
    pub stretches: SmallVec<[Stretch; 1]>,
    pub sized_by_space: bool,
    pub to_place: bool,
    pub members_known: bool,
    pub pointers: Option<Box<Pointers>>,
}

/// A piece whose volume may be indirect.
#[derive(Debug, Clone, Copy)]
pub struct Stretch {
    pub volume: CatalogVolser,
    pub size: Size,
}

/// What a record says of its catalog entry's volume list.
#[derive(Debug, Default)]
pub struct Pointers {
    pub volumes: Option<Vec<CatalogVolser>>,
    pub devices: Vec<DeviceCode>,
    pub sequences: Vec<u16>,
}

/// The volumes, for quick look-up, and the defaults that follow from them. The writer goes by the same defaults.
pub struct Volumes<'a> {
    by_volser: foldhash::HashMap<Volser, &'a Volume>,
    pub sysres: Option<Volser>,
}

impl<'a> Volumes<'a> {
    pub fn new(volumes: impl IntoIterator<Item = &'a Volume>, sysres: Option<Volser>) -> Self {
        Self {
            by_volser: volumes
                .into_iter()
                .map(|volume| (volume.volser, volume))
                .collect(),
            sysres,
        }
    }

    pub fn get(&self, volser: Volser) -> Option<&'a Volume> {
        self.by_volser.get(&volser).copied()
    }

    pub fn is_mapped(&self, volser: Volser) -> bool {
        self.get(volser)
            .is_some_and(|volume| volume.layout().is_some())
    }

    pub fn default_device(&self, volser: CatalogVolser) -> DeviceCode {
        let Some(volser) = volser.direct() else {
            return DeviceCode(0);
        };
        self.get(volser)
            .and_then(|volume| volume.device)
            .map_or(Unit::D3390, |device| device.unit())
            .code()
    }

    /// The size that a primary quantity gives; `None` if the quantity has no unit to measure it by.
    pub fn primary_size(&self, attributes: &Attributes, volser: Volser) -> Option<Size> {
        let volume = self.get(volser);
        let Some(primary) = attributes
            .space
            .primary
            .filter(|_| !volume.is_some_and(Volume::is_tape))
        else {
            return Some(Size::Unknown);
        };
        let geometry = volume.and_then(Volume::geometry).unwrap_or(Geometry::D3390);
        Some(Size::Unplaced {
            tracks: attributes.to_tracks(primary, geometry)?,
            extents: None,
        })
    }

    /// Whether a data set that lists no members has none, rather than unknown ones.
    pub fn implies_empty_directory(&self, dataset: &Dataset) -> bool {
        dataset.attributes.is_library()
            && dataset
                .pieces
                .first()
                .is_some_and(|piece| self.is_mapped(piece.volser))
    }
}

pub fn default_sequence(device: DeviceCode) -> u16 {
    device.is_tape().into()
}

impl Draft {
    /// An entry that has no data set.
    pub fn bare(name: Dsname, origin: Origin, catalog: Cataloged) -> Self {
        Self {
            name,
            origin,
            catalog: Some(catalog),
            dataset: None,
            unsettled: Unsettled::default(),
        }
    }

    /// Gives the data set its pieces, though not yet a place for each, and the catalog entry its volume list.
    pub fn settle(&mut self, volumes: &Volumes, notes: &mut Notes) {
        if let Some(dataset) = &mut self.dataset {
            for stretch in &self.unsettled.stretches {
                let Some(volser) = stretch.volume.direct().or(volumes.sysres) else {
                    let message = format!(
                        "`{}` stands for the sysres, but the system has none",
                        stretch.volume
                    );
                    notes.error(
                        "volume",
                        message,
                        "add `sysres` to the logon's system, under `systems`",
                    );
                    continue;
                };
                let by_space = self
                    .unsettled
                    .sized_by_space
                    .then(|| volumes.primary_size(&dataset.attributes, volser));
                let size = by_space.unwrap_or(Some(stretch.size)).unwrap_or_else(|| {
                    let remedy =
                        "give `space` a `unit`; BLK needs a `blksize` that fits on a track";
                    notes.error(
                        "space",
                        format!("the primary quantity of {} cannot be measured", self.name),
                        remedy,
                    );
                    Size::Unknown
                });
                dataset.pieces.push(Piece { volser, size });
            }
            let unlisted = self.unsettled.members_known && dataset.contents == Contents::Unknown;
            if unlisted && volumes.implies_empty_directory(dataset) {
                dataset.contents = Contents::Members(SharedMap::default());
            }
        }
        if let Some(Cataloged::NonVsam(entry)) = &mut self.catalog {
            entry.volumes = self.unsettled.volume_list(volumes, notes);
        }
    }
}

impl Unsettled {
    fn volume_list(&self, volumes: &Volumes, notes: &mut Notes) -> SmallVec<[VolumePointer; 1]> {
        let nothing = Pointers::default();
        let said = self.pointers.as_deref().unwrap_or(&nothing);
        let mut holders: SmallVec<[CatalogVolser; 4]> = SmallVec::new();
        for stretch in &self.stretches {
            if !holders.contains(&stretch.volume) {
                holders.push(stretch.volume);
            }
        }
        let volsers = said.volumes.as_deref().unwrap_or(&holders);
        for (key, count) in [
            ("catalog_devices", said.devices.len()),
            ("catalog_sequences", said.sequences.len()),
        ] {
            if count > 1 && count != volsers.len() {
                let message = format!("`{key}` has {count} values for {} volumes", volsers.len());
                notes.error(key, message, "give one for each volume, or one for all");
            }
        }
        let pointer = |(position, &volser): (usize, &CatalogVolser)| {
            let device = said.devices.get(position).or(said.devices.first()).copied();
            let device = device.unwrap_or_else(|| volumes.default_device(volser));
            let sequence = said
                .sequences
                .get(position)
                .or(said.sequences.first())
                .copied();
            VolumePointer {
                device,
                volser,
                sequence: sequence.unwrap_or(default_sequence(device)),
            }
        };
        volsers.iter().enumerate().map(pointer).collect()
    }
}
