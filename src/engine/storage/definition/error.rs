//! Why an entry cannot have the attributes that are asked for.

use std::ops::RangeInclusive;

use thiserror::Error;

use crate::engine::error::StorageError;
use crate::model::Dsname;

#[derive(Debug, Clone, PartialEq, Error)]
pub enum DefinitionError {
    #[error("give its space in CYLINDERS, TRACKS, RECORDS, KILOBYTES or MEGABYTES, or a MODEL")]
    SpaceMissing,
    #[error("the first number of RECORDSIZE is the average, and the second the maximum")]
    AverageOverMaximum,
    #[error("a control interval holds a record of at most 32,761 bytes; give SPANNED")]
    RecordNeedsSpanning,
    #[error("the records of a NUMBERED cluster cannot be SPANNED")]
    SpannedRelativeRecords,
    #[error(
        "the key ends at byte {key_end}, and a record has at most {maximum}; KEYS gives its length and then its offset"
    )]
    KeyOutsideRecord { key_end: usize, maximum: u32 },
    #[error("only an INDEXED cluster has KEYS")]
    KeysWithoutIndex,
    #[error("LOG(ALL) needs a LOGSTREAMID")]
    LogWithoutStream,
    #[error("the name of a group has at most 35 characters, to leave room for a generation's")]
    GroupNameTooLong,
    #[error("{what} must be from {} to {}", .range.start(), .range.end())]
    OutOfRange {
        what: &'static str,
        value: u32,
        range: RangeInclusive<u32>,
    },
    #[error(
        "the MODEL of a cluster is a cluster, and that of an alternate index an alternate index"
    )]
    WrongModel,
    #[error("KEYS and RECORDSIZE can be altered only while it is known to be empty")]
    NotEmpty,
    /// The name is that of the entry at fault, which may be another than the one being defined.
    #[error("{1}")]
    Storage(Dsname, StorageError),
}

impl DefinitionError {
    pub(super) fn forbidden(name: Dsname, rule: &'static str) -> Self {
        Self::Storage(name, StorageError::Forbidden(rule))
    }

    pub(super) fn name_taken(name: Dsname) -> Self {
        Self::Storage(name, StorageError::NameTaken(name))
    }
}

pub fn check_range(
    what: &'static str,
    value: impl Into<u32>,
    range: RangeInclusive<u32>,
) -> Result<(), DefinitionError> {
    let value = value.into();
    if !range.contains(&value) {
        return Err(DefinitionError::OutOfRange { what, value, range });
    }
    Ok(())
}

/// For `map_err`: says which entry an error is about.
pub fn about(name: Dsname) -> impl Fn(StorageError) -> DefinitionError + Copy {
    move |error| DefinitionError::Storage(name, error)
}
