//! A catalog entry or a data set between its file and the sysplex: compact already, but waiting
//! for the volumes, which another file may hold.

use smallvec::SmallVec;

use super::origin::Origin;
use super::problems::Reporter;
use super::volume_table::{VolumeTable, default_sequence};
use crate::model::{
    CatalogVolser, Cataloged, Contents, Dataset, DeviceCode, Dsname, Piece, SharedMap, Size,
    VolumePointer,
};

#[derive(Debug)]
pub struct Draft {
    pub name: Dsname,
    pub origin: Origin,
    pub catalog: Option<Cataloged>,
    /// It has no pieces until [`Draft::resolve`] has been called.
    pub dataset: Option<Dataset>,
    pub unresolved: Unresolved,
}

/// What a record says that has no meaning until the volumes are known.
#[derive(Debug, Default)]
pub struct Unresolved {
    pub pieces: SmallVec<[DraftPiece; 1]>,
    /// The size is the primary quantity, in place of that of the pieces.
    pub sized_by_space: bool,
    /// The loader is to find a place for the pieces that have none.
    pub to_place: bool,
    /// A library that lists no members may be taken to have none.
    pub members_known: bool,
    pub volume_list: Option<Box<StatedVolumeList>>,
}

/// A piece whose volume may be indirect.
#[derive(Debug, Clone, Copy)]
pub struct DraftPiece {
    pub volume: CatalogVolser,
    pub size: Size,
}

/// What a record says of its catalog entry's volume list.
#[derive(Debug, Default)]
pub struct StatedVolumeList {
    pub volumes: Option<Vec<CatalogVolser>>,
    /// One for each volume, one for all, or none.
    pub devices: Vec<DeviceCode>,
    /// One for each volume, one for all, or none.
    pub sequences: Vec<u16>,
}

impl Draft {
    /// A catalog entry that has no data set.
    pub fn entry_only(name: Dsname, origin: Origin, catalog: Cataloged) -> Self {
        Self {
            name,
            origin,
            catalog: Some(catalog),
            dataset: None,
            unresolved: Unresolved::default(),
        }
    }

    /// The data set, unless it is migrated and so takes no space.
    pub fn resident_dataset(&self) -> Option<&Dataset> {
        let dataset = self.dataset.as_ref()?;
        dataset.migrated.is_none().then_some(dataset)
    }

    pub fn has_indirect_volume(&self) -> bool {
        let pieces = &self.unresolved.pieces;
        pieces.iter().any(|piece| piece.volume.direct().is_none())
    }

    /// Gives the data set its pieces, though not yet a place for each, and the catalog entry its
    /// volume list.
    pub fn resolve(&mut self, volumes: &VolumeTable, reporter: &mut Reporter) {
        if let Some(dataset) = &mut self.dataset {
            self.unresolved
                .add_pieces(&self.name, dataset, volumes, reporter);
            if self.unresolved.members_known
                && dataset.contents == Contents::Unknown
                && volumes.implies_empty_directory(dataset)
            {
                dataset.contents = Contents::Members(SharedMap::default());
            }
        }
        if let Some(Cataloged::NonVsam(entry)) = &mut self.catalog {
            entry.volumes = self.unresolved.volume_pointers(volumes, reporter);
        }
    }
}

impl Unresolved {
    fn add_pieces(
        &self,
        name: &Dsname,
        dataset: &mut Dataset,
        volumes: &VolumeTable,
        reporter: &mut Reporter,
    ) {
        for piece in &self.pieces {
            let volume = piece.volume;
            let Some(volser) = volume.direct().or(volumes.sysres) else {
                reporter.error(
                    "volume",
                    format!("`{volume}` stands for the sysres, but the system has none"),
                    "add `sysres` to the logon's system, under `systems`",
                );
                continue;
            };
            let size = if self.sized_by_space && dataset.attributes.space.primary.is_some() {
                volumes.primary_size(&dataset.attributes, volser)
            } else {
                Some(piece.size)
            };
            if size.is_none() {
                reporter.error(
                    "space",
                    format!("the primary quantity of {name} cannot be measured"),
                    "give `space` a `unit`; BLK needs a `blksize` that fits on a track",
                );
            }
            let size = size.unwrap_or(Size::Unknown);
            dataset.pieces.push(Piece { volser, size });
        }
    }

    /// The catalog entry's volume list: what was stated, with defaults for the rest.
    fn volume_pointers(
        &self,
        volumes: &VolumeTable,
        reporter: &mut Reporter,
    ) -> SmallVec<[VolumePointer; 1]> {
        let nothing_stated = StatedVolumeList::default();
        let stated = self.volume_list.as_deref().unwrap_or(&nothing_stated);
        let own_volsers = self.distinct_volumes();
        let volsers = stated.volumes.as_deref().unwrap_or(&own_volsers);
        check_length("catalog_devices", &stated.devices, volsers, reporter);
        check_length("catalog_sequences", &stated.sequences, volsers, reporter);

        let mut pointers = SmallVec::with_capacity(volsers.len());
        for (position, &volser) in volsers.iter().enumerate() {
            let device = value_for(position, &stated.devices)
                .unwrap_or_else(|| volumes.default_device(volser));
            let sequence =
                value_for(position, &stated.sequences).unwrap_or_else(|| default_sequence(device));
            pointers.push(VolumePointer {
                device,
                volser,
                sequence,
            });
        }
        pointers
    }

    /// The volumes of the pieces, in order, each once.
    fn distinct_volumes(&self) -> SmallVec<[CatalogVolser; 4]> {
        let mut volumes = SmallVec::new();
        for piece in &self.pieces {
            if !volumes.contains(&piece.volume) {
                volumes.push(piece.volume);
            }
        }
        volumes
    }
}

/// Checks a list that has a value for each volume, or one for all.
fn check_length<T>(key: &str, values: &[T], volsers: &[CatalogVolser], reporter: &mut Reporter) {
    let count = values.len();
    if count > 1 && count != volsers.len() {
        reporter.error(
            key,
            format!("`{key}` has {count} values for {} volumes", volsers.len()),
            "give one for each volume, or one for all",
        );
    }
}

/// The value for the volume at `position`, from a list that has one for each volume or one for all.
fn value_for<T: Copy>(position: usize, values: &[T]) -> Option<T> {
    values.get(position).or(values.first()).copied()
}
