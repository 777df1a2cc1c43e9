//! Why a DD could not be allocated or freed.

use std::ops::RangeInclusive;

use crate::engine::error::StorageError;
use crate::engine::storage::block_size::LARGEST_BLOCK;
use crate::engine::storage::definition::DefinitionError;
use crate::model::{Ddname, Dsname, Dsntype, Dsorg};

#[derive(Debug, Clone, PartialEq)]
pub enum AllocationError {
    Request(RequestError),
    /// The model that LIKE names cannot be used.
    Like(Dsname, StorageError),
    /// The cluster that RECORG asks for cannot be defined.
    Cluster(DefinitionError),
    Failed(DdError),
}

/// A request can name several data sets and DDs, so the error says which one failed.
#[derive(Debug, Clone, PartialEq)]
pub enum DdError {
    Dataset(Dsname, StorageError),
    Dd(Ddname, StorageError),
    /// The failure is not that of any one data set or DD.
    System(StorageError),
}

impl DdError {
    pub fn cause(&self) -> &StorageError {
        match self {
            Self::Dataset(_, cause) | Self::Dd(_, cause) | Self::System(cause) => cause,
        }
    }
}

/// The request is wrong in itself, whatever the state of the system.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RequestError {
    /// It neither names a data set nor asks for a temporary one.
    DatasetMissing,
    /// Only cataloged data sets that exist can be concatenated.
    InvalidConcatenation,
    /// It gives a unit of space and no quantity.
    QuantityMissing,
    /// It asks for space in records, and does not say how long they are.
    RecordLengthMissing,
    /// A PDS needs directory blocks.
    DirectoryMissing,
    /// ISAM is not made by allocation, nor is VSAM by its DSORG.
    UnsupportedOrganization,
    TypeMismatch(Dsntype, Dsorg),
    OutOfRange(Parameter, u32),
}

/// The numbers in a request that have a range.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Parameter {
    RecordLength,
    BlockSize,
    AverageBlock,
    Quantity,
    DirectoryBlocks,
    VolumeCount,
    RetentionDays,
}

impl Parameter {
    pub fn range(self) -> RangeInclusive<u32> {
        match self {
            Self::RecordLength | Self::BlockSize => 0..=LARGEST_BLOCK,
            Self::AverageBlock => 1..=LARGEST_BLOCK,
            // The system has three bytes for each of these.
            Self::Quantity | Self::DirectoryBlocks => 0..=0xFF_FFFF,
            Self::VolumeCount => 1..=59,
            Self::RetentionDays => 0..=93_000,
        }
    }

    pub(super) fn check(self, value: Option<u32>) -> Result<(), RequestError> {
        match value {
            Some(value) if !self.range().contains(&value) => {
                Err(RequestError::OutOfRange(self, value))
            }
            _ => Ok(()),
        }
    }
}

impl From<RequestError> for AllocationError {
    fn from(error: RequestError) -> Self {
        Self::Request(error)
    }
}

impl From<DdError> for AllocationError {
    fn from(error: DdError) -> Self {
        Self::Failed(error)
    }
}
