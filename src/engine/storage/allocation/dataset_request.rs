//! What is asked of a new data set, and how LIKE and the defaults fill in the rest.

use super::error::{AllocationError, Parameter, RequestError};
use super::parameters::UnitRequest;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetRef};
use crate::engine::storage::block_size;
use crate::engine::storage::creation::NewDataset;
use crate::engine::storage::expiry::Expiry;
use crate::model::{
    Attributes, Classes, Creator, Dataset, Dsntype, Dsorg, Eattr, Geometry, Piece, Recfm, Space,
    SpaceUnit, Sysplex, Tracks, VsamKind,
};

const DEFAULT_SPACE: Space = Space {
    unit: Some(SpaceUnit::Tracks),
    primary: Some(1),
    secondary: Some(4),
};

/// How many of the model's extents LIKE adds up for the primary quantity.
const MODEL_EXTENTS: u32 = 3;

/// A field that is `None` was not given.
#[derive(Debug, Clone, Default)]
pub struct DatasetRequest {
    /// A data set whose attributes, classes and size are the defaults.
    pub like: Option<DatasetRef>,
    pub dsorg: Option<Dsorg>,
    pub dsntype: Option<Dsntype>,
    pub pdse_version: Option<u8>,
    /// How many earlier versions of each member a PDSE keeps.
    pub max_generations: Option<u32>,
    pub key_label: Option<Box<str>>,
    /// Makes it a VSAM cluster of this kind.
    pub vsam_kind: Option<VsamKind>,
    pub key_offset: Option<u16>,
    pub recfm: Option<Recfm>,
    pub lrecl: Option<u32>,
    /// Zero lets the system choose.
    pub blksize: Option<u32>,
    pub key_length: Option<u8>,
    pub quantities: Option<Quantities>,
    pub space_unit: Option<RequestedUnit>,
    /// Whether space in blocks is rounded up to whole cylinders.
    pub round: bool,
    pub directory_blocks: Option<u32>,
    pub classes: Classes,
    /// The most volumes that an SMS-managed data set may grow to.
    pub volume_count: Option<u32>,
    pub eattr: Option<Eattr>,
    pub expiry: Option<Expiry>,
    /// The device type counts only if no volume is named.
    pub unit: UnitRequest,
}

#[derive(Debug, Clone, Copy)]
pub struct Quantities {
    pub primary: u32,
    pub secondary: u32,
}

#[derive(Debug, Clone, Copy)]
pub enum RequestedUnit {
    Tracks,
    Cylinders,
    /// Blocks of this length, which need not be the data set's block size.
    Blocks(u32),
    /// So many records at a time. Their average length is the data set's LRECL unless it is given.
    Records {
        multiplier: u32,
        length: Option<u32>,
    },
}

impl DatasetRequest {
    /// This request, with the format and expiry that it leaves out taken from another.
    pub fn with_format_of(self, other: &Self) -> Self {
        Self {
            dsorg: self.dsorg.or(other.dsorg),
            recfm: self.recfm.or(other.recfm),
            lrecl: self.lrecl.or(other.lrecl),
            blksize: self.blksize.or(other.blksize),
            key_length: self.key_length.or(other.key_length),
            expiry: self.expiry.or(other.expiry),
            ..self
        }
    }

    /// Whether it says something that only makes sense for a new data set.
    pub(super) fn asks_for_space(&self) -> bool {
        self.quantities.is_some()
            || self.directory_blocks.is_some()
            || self.like.is_some()
            || self.vsam_kind.is_some()
            || self.average_block().is_some()
    }

    /// The data set that the request describes.
    pub(super) fn resolve(
        &self,
        sysplex: &Sysplex,
        actor: Actor,
    ) -> Result<NewDataset, AllocationError> {
        let model = match self.like {
            Some(name) => {
                let like_error = |error| AllocationError::Like(name.dsname, error);
                let model = model_attributes(sysplex, actor, name).map_err(like_error)?;
                self.check_fills_gaps_in(&model).map_err(like_error)?;
                model
            }
            None => Attributes::default(),
        };
        self.check_ranges()?;
        let mut attributes = self.laid_over(model);
        self.set_space(&mut attributes)?;
        let expires = self
            .expiry
            .and_then(|expiry| expiry.date(sysplex.site.today()));
        Ok(NewDataset {
            attributes,
            expires,
            unit: self.unit.device_type(),
        })
    }

    /// Fails unless the request gives what is not known of the model, for which a default would
    /// be a guess.
    fn check_fills_gaps_in(&self, model: &Attributes) -> Result<(), StorageError> {
        let says_organization =
            self.dsorg.is_some() || self.dsntype.is_some() || self.directory_blocks.is_some();
        if model.dsorg.is_none() && !says_organization {
            return Err(StorageError::Forbidden(
                "its organization is not known; give DSORG and SPACE",
            ));
        }
        if model.space.primary.is_none() && self.quantities.is_none() {
            return Err(StorageError::Forbidden("its size is not known; give SPACE"));
        }
        Ok(())
    }

    fn average_block(&self) -> Option<u32> {
        match self.space_unit {
            Some(RequestedUnit::Blocks(length)) => Some(length),
            _ => None,
        }
    }

    pub fn check_ranges(&self) -> Result<(), RequestError> {
        Parameter::RecordLength.check(self.lrecl)?;
        Parameter::BlockSize.check(self.blksize)?;
        Parameter::DirectoryBlocks.check(self.directory_blocks)?;
        Parameter::VolumeCount.check(self.volume_count)?;
        Parameter::AverageBlock.check(self.average_block())?;
        if let Some(Quantities { primary, secondary }) = self.quantities {
            Parameter::Quantity.check(Some(primary.max(secondary)))?;
        }
        if let Some(Expiry::AfterDays(days)) = self.expiry {
            Parameter::RetentionDays.check(Some(days))?;
        }
        Ok(())
    }

    /// The model's attributes, with those that were given in their place.
    fn laid_over(&self, mut model: Attributes) -> Attributes {
        // The model's DSORG and DSNTYPE could clash with the organization that is asked for.
        let changes_dsorg = self.dsorg.is_some() && self.dsorg != model.dsorg;
        if changes_dsorg || self.dsntype.is_some() || self.directory_blocks.is_some() {
            model.dsorg = None;
            model.dsntype = None;
        }
        let directory_blocks = self.directory_blocks.or(model.directory_blocks);
        // Every volume but the first is a candidate.
        let candidate_count = match self.volume_count {
            Some(count) => u8::try_from(count.saturating_sub(1)).unwrap_or(u8::MAX),
            None => model.candidate_count,
        };
        Attributes {
            dsorg: self.dsorg.or(model.dsorg),
            dsntype: self.dsntype.or(model.dsntype),
            recfm: self.recfm.or(model.recfm),
            lrecl: self.lrecl.or(model.lrecl),
            // LIKE does not copy the block size.
            blksize: self.blksize,
            key_length: self.key_length.or(model.key_length),
            directory_blocks: directory_blocks.filter(|&blocks| blocks > 0),
            classes: self.classes.or(model.classes),
            pdse_version: self.pdse_version.or(model.pdse_version),
            max_generations: self.max_generations.or(model.max_generations),
            key_label: self.key_label.clone().or(model.key_label),
            candidate_count,
            eattr: self.eattr.or(model.eattr),
            ..model
        }
    }

    /// Sets the space: what was asked for, or else the model's, or else the default. An average
    /// block length also serves as the block size if none was given.
    fn set_space(&self, attributes: &mut Attributes) -> Result<(), RequestError> {
        let Some(Quantities { primary, secondary }) = self.quantities else {
            if self.space_unit.is_some() {
                return Err(RequestError::QuantityMissing);
            }
            if attributes.space.primary.is_none() {
                attributes.space = DEFAULT_SPACE;
            }
            return Ok(());
        };
        if let Some(RequestedUnit::Records { multiplier, length }) = self.space_unit {
            let length = length.or(attributes.lrecl).filter(|&length| length > 0);
            let length = length.ok_or(RequestError::RecordLengthMissing)?;
            let in_tracks = |quantity| {
                tracks_for_records(
                    attributes,
                    u64::from(quantity) * u64::from(multiplier),
                    length,
                )
            };
            attributes.space = Space {
                unit: Some(SpaceUnit::Tracks),
                primary: Some(in_tracks(primary)),
                secondary: Some(in_tracks(secondary)),
            };
            return Ok(());
        }
        let own_blksize = attributes.blksize.filter(|&size| size > 0);
        attributes.blksize = own_blksize.or(self.average_block());
        attributes.space = Space {
            unit: Some(self.unit_of_space(attributes.space.unit)),
            primary: Some(self.in_own_blocks(primary, attributes.blksize)),
            secondary: Some(self.in_own_blocks(secondary, attributes.blksize)),
        };
        if self.round && attributes.space.unit == Some(SpaceUnit::Blocks) {
            attributes.space = in_cylinders(attributes);
        }
        Ok(())
    }

    fn unit_of_space(&self, of_model: Option<SpaceUnit>) -> SpaceUnit {
        let implied = if self.blksize.is_some_and(|size| size > 0) {
            SpaceUnit::Blocks
        } else {
            SpaceUnit::Tracks
        };
        match self.space_unit {
            Some(RequestedUnit::Tracks | RequestedUnit::Records { .. }) => SpaceUnit::Tracks,
            Some(RequestedUnit::Cylinders) => SpaceUnit::Cylinders,
            Some(RequestedUnit::Blocks(_)) => SpaceUnit::Blocks,
            None => of_model.unwrap_or(implied),
        }
    }

    /// Converts a quantity of blocks of the average length to blocks of `blksize`, in which a data
    /// set counts its space. A quantity in any other unit stays as it is.
    fn in_own_blocks(&self, quantity: u32, blksize: Option<u32>) -> u32 {
        let (Some(length), Some(blksize)) = (self.average_block(), blksize) else {
            return quantity;
        };
        let bytes = u64::from(quantity) * u64::from(length);
        u32::try_from(bytes.div_ceil(blksize.into())).unwrap_or(u32::MAX)
    }
}

/// The tracks of a 3390 that some records fill, in the blocks that the data set will have.
fn tracks_for_records(attributes: &Attributes, count: u64, length: u32) -> u32 {
    /// The block size that SMS assumes if nothing tells.
    const ASSUMED_BLOCK: u32 = 4096;
    let given = attributes.blksize.filter(|&size| size > 0);
    let chosen = given.or_else(|| block_size::system_determined(attributes, Some(Geometry::D3390)));
    let blksize = chosen
        .unwrap_or(ASSUMED_BLOCK)
        .clamp(1, block_size::LARGEST_BLOCK);
    let bytes_per_track = Geometry::D3390.blocks_per_track(0, blksize as u16) * blksize;
    let tracks = count
        .saturating_mul(length.into())
        .div_ceil(bytes_per_track.into());
    u32::try_from(tracks).unwrap_or(u32::MAX)
}

/// A data set's space, rounded up to the cylinders of a 3390.
fn in_cylinders(attributes: &Attributes) -> Space {
    let geometry = Geometry::D3390;
    let convert = |quantity: Option<u32>| {
        let Tracks(tracks) = attributes.to_tracks(quantity?, geometry)?;
        Some(tracks.div_ceil(geometry.tracks_per_cylinder))
    };
    Space {
        unit: Some(SpaceUnit::Cylinders),
        primary: convert(attributes.space.primary),
        secondary: convert(attributes.space.secondary),
    }
}

/// What LIKE takes from a data set: its format, its classes and its space.
fn model_attributes(
    sysplex: &Sysplex,
    actor: Actor,
    name: DatasetRef,
) -> Result<Attributes, StorageError> {
    let name = lookup::absolute_name(sysplex, name)?;
    let entry = lookup::locate(sysplex, &name)?;
    if entry.non_vsam().is_none() {
        let rule = "and LIKE needs a non-VSAM data set";
        return Err(StorageError::WrongKind(entry.kind(), rule));
    }
    let position = lookup::position(sysplex, entry, None, actor.sysres(sysplex))?;
    let model = &entry.datasets[position];
    Ok(Attributes {
        space: space_of_model(sysplex, model),
        creator: Creator::default(),
        password: None,
        catalog: None,
        ..Attributes::clone(&model.attributes)
    })
}

/// The model's first three extents as the primary quantity, and its secondary, both in tracks.
fn space_of_model(sysplex: &Sysplex, model: &Dataset) -> Space {
    let attributes = &model.attributes;
    let volser = model.pieces.first().map(|piece| piece.volser);
    let geometry = volser
        .and_then(|volser| sysplex.geometry(volser))
        .unwrap_or(Geometry::D3390);
    let in_tracks = |quantity: Option<u32>| attributes.to_tracks(quantity?, geometry);
    let primary = in_tracks(attributes.space.primary);
    let secondary = in_tracks(attributes.space.secondary);
    let has_many_extents = |piece: &Piece| {
        piece
            .extent_count()
            .is_some_and(|count| count > MODEL_EXTENTS)
    };
    let mut size = first_three_extents(model).or(primary);
    // A piece that is known only as a sum may cover more than three extents. The first three are
    // then taken to be one primary and two secondaries.
    if let Some(total) = size
        && let Some(primary) = primary
        && let Some(secondary) = secondary
        && model.pieces.iter().any(has_many_extents)
    {
        size = Some(total.min(primary + secondary + secondary));
    }
    Space {
        unit: size.map(|_| SpaceUnit::Tracks),
        primary: size.map(|tracks| tracks.0),
        secondary: secondary.map(|tracks| tracks.0),
    }
}

/// The tracks in the first three pieces on a data set's first volume, whose DSCB is all that LIKE
/// reads.
fn first_three_extents(dataset: &Dataset) -> Option<Tracks> {
    let volser = dataset.pieces.first()?.volser;
    dataset
        .pieces_on(Some(volser))
        .take(MODEL_EXTENTS as usize)
        .map(Piece::tracks)
        .sum()
}

/// Checks what only matters if a data set is made.
pub(super) fn check_organization(attributes: &Attributes) -> Result<(), RequestError> {
    if matches!(attributes.dsorg, Some(Dsorg::Vs | Dsorg::Is | Dsorg::Isu)) {
        return Err(RequestError::UnsupportedOrganization);
    }
    if let Some(dsorg) = attributes.dsorg
        && let Some(dsntype) = attributes.dsntype
    {
        let is_partitioned_type = matches!(dsntype, Dsntype::Pds | Dsntype::Library | Dsntype::Hfs);
        if dsorg.is_partitioned() != is_partitioned_type {
            return Err(RequestError::TypeMismatch(dsntype, dsorg));
        }
    }
    let is_pds = match attributes.dsntype {
        Some(dsntype) => dsntype == Dsntype::Pds,
        None => attributes.dsorg.is_some_and(Dsorg::is_partitioned),
    };
    if is_pds && attributes.directory_blocks.is_none() {
        return Err(RequestError::DirectoryMissing);
    }
    Ok(())
}
