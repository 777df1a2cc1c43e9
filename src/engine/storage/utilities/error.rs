//! Why a utility cannot work on its data sets.

use thiserror::Error;

use crate::engine::error::StorageError;
use crate::engine::storage::extension::Abend;
use crate::model::{Ddname, Dsname};

#[derive(Debug, Clone, PartialEq, Error)]
pub enum UtilityError {
    #[error("{1}")]
    Open(Dsname, StorageError),
    #[error("the job has no DD named {0}; ALLOCATE makes one")]
    NoDd(Ddname),
    #[error("{0} does not stand for a data set, and nothing else can be read here")]
    NoDataset(Ddname),
    #[error("{0} has never been loaded, and VSAM does not open an empty cluster for input")]
    NeverLoaded(Dsname),
    #[error(
        "{0} has records, and only a cluster that is defined with REUSE and has no alternate index can be emptied"
    )]
    NotReusable(Dsname),
    #[error(
        "keys go with a KSDS or a path, numbers with an RRDS and addresses with an ESDS; SKIP and COUNT go with any"
    )]
    WrongBound,
    #[error("the data set's keys have {0} bytes")]
    KeyTooLong(u16),
    #[error("the output of BLDINDEX is an alternate index, or a path over one")]
    NotAlternateIndex(Dsname),
    #[error("{index} is not an alternate index of {base}")]
    NotRelated { index: Dsname, base: Dsname },
    #[error("{}", .0.cause)]
    OutOfSpace(Box<Abend>),
}

impl UtilityError {
    pub(super) fn forbidden(name: Dsname, rule: &'static str) -> Self {
        Self::Open(name, StorageError::Forbidden(rule))
    }
}

/// For `map_err`: says which data set an error is about.
pub fn about(name: Dsname) -> impl Fn(StorageError) -> UtilityError + Copy {
    move |error| UtilityError::Open(name, error)
}
