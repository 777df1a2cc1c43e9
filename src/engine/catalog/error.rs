//! Why a CAMLST request fails, and the registers in which it says so.

use thiserror::Error;

use super::volume_list::VolumeListError;
use crate::engine::error::StorageError;
use crate::model::{CatalogFault, Dsname};

/// What register 1 holds when the fault lies in the parameter list.
const BAD_PARAMETER: u32 = 0x0800_0000;

#[derive(Debug, Clone, PartialEq, Error)]
pub enum CatalogError {
    #[error("{0}")]
    InvalidName(String),
    #[error(transparent)]
    InvalidList(#[from] VolumeListError),
    #[error("a relative generation needs a generation data group, and {0} is not one")]
    NotAGroup(Dsname),
    #[error(transparent)]
    Storage(#[from] StorageError),
}

/// Registers 15, 0 and 1 on return. Register 0 holds the catalog's own return code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Registers {
    pub r15: u8,
    pub r0: u8,
    pub r1: u32,
}

impl CatalogError {
    /// The registers after CAT, RECAT or UNCAT.
    pub fn registers(&self) -> Registers {
        match self {
            Self::InvalidName(_) => Registers::bad_parameter(20, 144),
            Self::InvalidList(_) => Registers::bad_parameter(28, 32),
            Self::NotAGroup(_) => Registers::new(12, 60),
            Self::Storage(error) => registers_for(error),
        }
    }

    /// LOCATE has a return code of its own for an I/O error.
    pub fn registers_of_locate(&self) -> Registers {
        match self {
            Self::Storage(StorageError::Catalog(outage))
                if outage.fault() == CatalogFault::IoError =>
            {
                Registers::new(24, 24)
            }
            _ => self.registers(),
        }
    }
}

fn registers_for(error: &StorageError) -> Registers {
    match error {
        StorageError::Catalog(outage) => match outage.fault() {
            CatalogFault::Unavailable => Registers::new(4, 4),
            CatalogFault::Full => Registers::new(20, 20),
            CatalogFault::IoError => Registers::new(28, 24),
        },
        StorageError::Down(_) => Registers::new(38, 0),
        StorageError::NotCataloged(_) | StorageError::NameTaken(_) => Registers::new(8, 8),
        StorageError::Denied(_) => Registers::new(8, 56),
        StorageError::WrongKind(..) => Registers::new(8, 60),
        _ => Registers::new(8, 48),
    }
}

impl Registers {
    fn new(r15: u8, r0: u8) -> Self {
        Self { r15, r0, r1: 0 }
    }

    fn bad_parameter(r15: u8, r0: u8) -> Self {
        Self {
            r15,
            r0,
            r1: BAD_PARAMETER,
        }
    }
}
