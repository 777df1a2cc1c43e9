//! A call of LISTDSI that ends with function code 16.

use thiserror::Error;

use super::reason::Reason;
use crate::engine::error::StorageError;

#[derive(Debug, Clone, Error)]
#[error("{cause}")]
pub struct ListdsiError {
    pub reason: Reason,
    pub cause: StorageError,
}

impl ListdsiError {
    pub fn new(reason: Reason, rule: &'static str) -> Self {
        let cause = StorageError::Forbidden(rule);
        Self { reason, cause }
    }
}

impl From<StorageError> for ListdsiError {
    fn from(cause: StorageError) -> Self {
        let reason = match cause {
            StorageError::Catalog(_) => Reason::CatalogError,
            StorageError::NotCataloged(_) => Reason::NotCataloged,
            StorageError::WrongKind(..) => Reason::UnsupportedType,
            StorageError::NotOnVolume(_) | StorageError::UnknownVtoc(_) => Reason::NotOnVolume,
            StorageError::NoSuchVolume(_)
            | StorageError::UnknownVolume(_)
            | StorageError::Offline(_)
            | StorageError::Unmounted(_) => Reason::NotMounted,
            StorageError::IoError(_) => Reason::IoError,
            StorageError::Tape(_) => Reason::NotDasd,
            _ => Reason::Allocation,
        };
        Self { reason, cause }
    }
}
