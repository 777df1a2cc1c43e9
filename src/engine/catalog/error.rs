//! Why a CAMLST request fails, and the registers in which it says so.

use thiserror::Error;

use super::volume_list::VolumeListError;
use crate::engine::error::StorageError;
use crate::model::{CatalogFault, Dsname};

/// What register 1 holds when the fault lies in the parameter list.
const BAD_PARAMETER: u32 = 0x0800_0000;

/// The catalog's own return codes, which IDC3009I would show.
mod catalog_code {
    pub const NONE: u8 = 0;
    pub const UNAVAILABLE: u8 = 4;
    pub const MISSING_OR_DUPLICATE: u8 = 8;
    pub const FULL: u8 = 20;
    pub const IO_ERROR: u8 = 24;
    pub const INVALID_LIST: u8 = 32;
    pub const INVALID_REQUEST: u8 = 48;
    pub const NOT_AUTHORIZED: u8 = 56;
    pub const WRONG_ENTRY_TYPE: u8 = 60;
    pub const INVALID_NAME: u8 = 144;
}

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
            Self::InvalidName(_) => Registers::bad_parameter(20, catalog_code::INVALID_NAME),
            Self::InvalidList(_) => Registers::bad_parameter(28, catalog_code::INVALID_LIST),
            Self::NotAGroup(_) => Registers::new(12, catalog_code::WRONG_ENTRY_TYPE),
            Self::Storage(error) => registers_for(error),
        }
    }

    /// LOCATE has a return code of its own for an I/O error.
    pub fn registers_of_locate(&self) -> Registers {
        match self {
            Self::Storage(StorageError::Catalog(outage))
                if outage.fault() == CatalogFault::IoError =>
            {
                Registers::new(24, catalog_code::IO_ERROR)
            }
            _ => self.registers(),
        }
    }
}

fn registers_for(error: &StorageError) -> Registers {
    match error {
        StorageError::Catalog(outage) => match outage.fault() {
            CatalogFault::Unavailable => Registers::new(4, catalog_code::UNAVAILABLE),
            CatalogFault::Full => Registers::new(20, catalog_code::FULL),
            CatalogFault::IoError => Registers::new(28, catalog_code::IO_ERROR),
        },
        StorageError::Down(_) => Registers::new(38, catalog_code::NONE),
        StorageError::NotCataloged(_) | StorageError::NameTaken(_) => {
            Registers::new(8, catalog_code::MISSING_OR_DUPLICATE)
        }
        StorageError::Denied(_) => Registers::new(8, catalog_code::NOT_AUTHORIZED),
        StorageError::WrongKind(..) => Registers::new(8, catalog_code::WRONG_ENTRY_TYPE),
        _ => Registers::new(8, catalog_code::INVALID_REQUEST),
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
