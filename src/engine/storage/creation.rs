//! A new data set: its last attributes, its first extents and its catalog entry.

use std::sync::Arc;

use super::{block_size, entries, placement, volume_choice};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::{availability, lookup};
use crate::model::{
    Attributes, Contents, Creator, Dataset, Date, Dsname, Dsntype, Dsorg, Geometry, Piece, Records,
    SharedMap, Size, Space, Sysplex, Tracks, Unit, Used, Volser, Volume,
};

/// The pages of an empty PDSE.
const EMPTY_PDSE_PAGES: u32 = 5;

/// A data set to be made. What depends on its volume is still open.
#[derive(Debug, Clone)]
pub struct NewDataset {
    pub attributes: Attributes,
    pub expires: Option<Date>,
    /// The device type, for when no volume is named.
    pub unit: Option<Unit>,
}

/// Whether a new data set gets a catalog entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cataloging {
    Always,
    /// Only if SMS manages it.
    IfManaged,
    Never,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Created {
    pub volser: Volser,
    /// `None` on tape.
    pub tracks: Option<Tracks>,
    pub extents: Option<u32>,
    pub cataloged: bool,
    /// The generations that left their group to make room for it.
    pub rolled_off: Vec<Dsname>,
}

/// The primary quantity goes on the first of `volumes`. The catalog lists the others for the data
/// set to grow onto.
pub fn create(
    sysplex: &mut Sysplex,
    actor: Actor,
    name: Dsname,
    new: &NewDataset,
    volumes: &[Volser],
    cataloging: Cataloging,
) -> Result<Created, StorageError> {
    let named = named_volume(sysplex, new, volumes)?;
    let attempt = |volser| plan_on_volume(sysplex, actor, &name, new, volser);
    let (volser, dataset) = match named {
        Some(volser) => (volser, attempt(volser)?),
        None => {
            let class = new.attributes.classes.storage;
            let choices = volume_choice::for_new_dataset(sysplex, &name, class, new.unit);
            volume_choice::first_fit(sysplex, choices, attempt)?
        }
    };
    availability::check_sms_for(sysplex, &dataset)?;
    let is_managed = dataset.attributes.is_sms_managed();
    if !is_managed {
        check_further_volumes(sysplex, &dataset, volumes)?;
    }
    let mut created = Created {
        volser,
        tracks: dataset.tracks(None),
        extents: dataset.extent_count(None),
        cataloged: match cataloging {
            Cataloging::Always => true,
            Cataloging::IfManaged => is_managed,
            Cataloging::Never => false,
        },
        rolled_off: Vec::new(),
    };
    sysplex.edit_space(name, |entry| entry.datasets.push(dataset));
    if created.cataloged {
        let mut listed = vec![volser];
        // SMS chooses the further volumes itself, when the data set grows.
        if !is_managed {
            listed.extend(volumes.iter().skip(1));
        }
        created.rolled_off = entries::catalog(sysplex, name, &listed)?;
    }
    Ok(created)
}

/// Mounts the volume that was named, and returns it unless SMS overrules it.
fn named_volume(
    sysplex: &mut Sysplex,
    new: &NewDataset,
    volumes: &[Volser],
) -> Result<Option<Volser>, StorageError> {
    let Some(&volser) = volumes.first() else {
        return Ok(None);
    };
    let volume = availability::mount(sysplex, volser)?;
    if !volume.takes_new_space() {
        return Err(StorageError::NoNewSpace(volser));
    }
    if new.attributes.is_sms_managed() && !volume.may_be_managed() {
        return Ok(None);
    }
    // SMS takes no notice of UNIT.
    let is_managed = new.attributes.is_sms_managed() || volume.storage_group.is_some();
    if let Some(wanted) = new.unit
        && !is_managed
        && volume.device.is_some_and(|device| device.unit() != wanted)
    {
        let rule = "the volume is not of the device type that UNIT gives";
        return Err(StorageError::Forbidden(rule));
    }
    Ok(Some(volser))
}

/// Fails unless a data set that SMS does not manage can grow onto the volumes after its first.
fn check_further_volumes(
    sysplex: &Sysplex,
    dataset: &Dataset,
    volumes: &[Volser],
) -> Result<(), StorageError> {
    let Some((&first, further)) = volumes.split_first() else {
        return Ok(());
    };
    for &volser in further {
        let Some(volume) = sysplex.volumes.get(&volser) else {
            return Err(StorageError::no_such_volume(sysplex, volser));
        };
        if dataset.attributes.is_library() {
            return Err(StorageError::Forbidden("a library has only one volume"));
        }
        volume_choice::check_can_follow(sysplex, first, volume)?;
    }
    Ok(())
}

/// The data set as it would be on a volume. This changes nothing, so several can be tried.
fn plan_on_volume(
    sysplex: &Sysplex,
    actor: Actor,
    name: &Dsname,
    new: &NewDataset,
    volser: Volser,
) -> Result<Dataset, StorageError> {
    let volume = availability::ready_volume(sysplex, volser)?;
    let mut attributes = completed(new.attributes.clone(), volume);
    check_management(&attributes)?;
    // Only the extended attributes that an EAV can hold record who made a data set.
    if volume.is_eav() && attributes.allows_extended_address() {
        attributes.creator = Creator {
            job: Some(actor.job),
            step: None,
            time: Some(sysplex.site.time),
        };
    }
    let dataset = Dataset {
        contents: empty_contents(&attributes),
        attributes: Arc::new(attributes),
        created: Some(sysplex.site.today()),
        expires: new.expires,
        ..Dataset::default()
    };
    // A library cannot be on tape, and is left for `plan_on_disk` to refuse.
    if volume.is_tape() && !dataset.attributes.is_library() {
        plan_on_tape(sysplex, name, dataset, volser)
    } else {
        plan_on_disk(sysplex, name, dataset, volser)
    }
}

/// Some kinds of data set exist only under SMS, and some only outside it.
fn check_management(attributes: &Attributes) -> Result<(), StorageError> {
    if attributes.is_sms_managed() {
        if attributes.dsorg.is_some_and(Dsorg::is_unmovable) {
            let rule =
                "SMS manages no unmovable data set; name a volume outside the storage groups";
            return Err(StorageError::Forbidden(rule));
        }
    } else if attributes.dsntype == Some(Dsntype::Extended) {
        let rule = "extended format needs SMS; give STORCLAS, or a volume of a storage group";
        return Err(StorageError::Forbidden(rule));
    }
    Ok(())
}

fn empty_contents(attributes: &Attributes) -> Contents {
    if attributes.is_library() {
        Contents::Members(SharedMap::default())
    } else if attributes.dsorg.is_some_and(Dsorg::is_sequential) {
        Contents::Records(Arc::new(Records::Text(String::new())))
    } else {
        Contents::Unknown
    }
}

fn plan_on_tape(
    sysplex: &Sysplex,
    name: &Dsname,
    mut dataset: Dataset,
    volser: Volser,
) -> Result<Dataset, StorageError> {
    if lookup::is_on_volume(sysplex, name, volser) {
        return Err(StorageError::DuplicateOnVolume(volser));
    }
    Arc::make_mut(&mut dataset.attributes).space = Space::default();
    dataset.pieces.push(Piece {
        volser,
        size: Size::Unknown,
    });
    Ok(dataset)
}

fn plan_on_disk(
    sysplex: &Sysplex,
    name: &Dsname,
    mut dataset: Dataset,
    volser: Volser,
) -> Result<Dataset, StorageError> {
    availability::ready_disk(sysplex, volser)?;
    let attributes = &dataset.attributes;
    let geometry = sysplex.geometry(volser).unwrap_or(Geometry::D3390);
    let quantity = attributes.space.primary.unwrap_or(0);
    let Some(primary) = attributes.to_tracks(quantity, geometry) else {
        let rule = "space in blocks needs a block size that fits on a track";
        return Err(StorageError::Forbidden(rule));
    };
    let directory = directory_tracks(attributes, geometry);
    if primary < directory {
        return Err(StorageError::DirectoryTooLarge);
    }
    dataset.used = if attributes.is_pdse() {
        Some(Used::Pages(EMPTY_PDSE_PAGES))
    } else {
        Some(Used::Tracks(directory))
    };
    placement::with_more_space(sysplex, name, &dataset, volser, dataset.request(primary))
}

/// The tracks that a data set fills while it is empty.
pub(super) fn directory_tracks(attributes: &Attributes, geometry: Geometry) -> Tracks {
    if attributes.is_pdse() {
        return Tracks(EMPTY_PDSE_PAGES.div_ceil(geometry.pages_per_track()));
    }
    let Some(blocks) = attributes.directory_blocks else {
        return Tracks(0);
    };
    // An end-of-file record follows the last block.
    let records = blocks.saturating_add(1);
    Tracks(records.div_ceil(geometry.directory_blocks_per_track()))
}

/// Fills in what the system decides: the organization, the storage class and the block size.
fn completed(mut attributes: Attributes, volume: &Volume) -> Attributes {
    let is_partitioned = attributes.directory_blocks.is_some()
        || matches!(
            attributes.dsntype,
            Some(Dsntype::Pds | Dsntype::Library | Dsntype::Hfs)
        );
    if attributes.dsorg.is_none() {
        attributes.dsorg = Some(if is_partitioned { Dsorg::Po } else { Dsorg::Ps });
    }
    let is_pds = attributes.is_library() && !attributes.is_pdse();
    if !is_pds {
        attributes.directory_blocks = None;
    }
    if attributes.classes.storage.is_none() {
        attributes.classes.storage = volume.storage_group.map(volume_choice::class_of_group);
    }
    if !attributes.is_sms_managed() {
        attributes.candidate_count = 0;
        attributes.classes.management = None;
    }
    if matches!(attributes.blksize, None | Some(0)) {
        attributes.blksize = block_size::system_determined(&attributes, volume.geometry());
    }
    attributes.changed = Some(false);
    attributes.never_referenced = true;
    attributes
}
