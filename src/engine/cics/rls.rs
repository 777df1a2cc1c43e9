//! Whether a region can use record-level sharing, and whether a data set has a quiesce state there.

use super::condition::Code;
use crate::engine::availability;
use crate::engine::sphere::Sphere;
use crate::model::{NameBlock, OpenedObject, Region, Sysplex};

/// Why a region can neither read nor set the quiesce state of a data set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum QuiesceStateError {
    RegionWithoutRls,
    SystemWithoutRls,
    Bdam,
    Migrated,
    CatalogUnreadable,
    NotVsam,
}

impl QuiesceStateError {
    /// How a request to set the state ends.
    pub(super) fn code(self) -> Code {
        match self {
            Self::RegionWithoutRls | Self::SystemWithoutRls => Code::NoRls,
            Self::Bdam => Code::IsBdam,
            Self::Migrated => Code::Migrated,
            Self::CatalogUnreadable => Code::QuiesceStateUnreadable,
            Self::NotVsam => Code::NotVsam,
        }
    }
}

/// Whether both the region and the DFSMS beneath it support RLS.
pub fn is_supported(sysplex: &Sysplex, region: &Region) -> bool {
    region.rls && system_supports_rls(sysplex, region)
}

fn system_supports_rls(sysplex: &Sysplex, region: &Region) -> bool {
    let system = region.system.and_then(|name| sysplex.site.system(name));
    system.is_none_or(|system| system.dfsms_rls)
}

/// Fails unless a region can read and set the quiesce state of a data set. What the region knows by
/// itself is checked first, since it then has no cause to read the catalog.
pub fn check_quiesce_state(
    sysplex: &Sysplex,
    region: &Region,
    block: &NameBlock,
    sphere: Sphere,
) -> Result<(), QuiesceStateError> {
    if !region.rls {
        return Err(QuiesceStateError::RegionWithoutRls);
    }
    if !system_supports_rls(sysplex, region) {
        return Err(QuiesceStateError::SystemWithoutRls);
    }
    if block.is_bdam() {
        return Err(QuiesceStateError::Bdam);
    }
    if sphere.is_migrated() {
        return Err(QuiesceStateError::Migrated);
    }
    if availability::check_catalog(sysplex, &block.dsname).is_err() {
        return Err(QuiesceStateError::CatalogUnreadable);
    }
    match sysplex.cics_object(&block.dsname) {
        Some(OpenedObject::Base | OpenedObject::Path { .. }) => Ok(()),
        Some(OpenedObject::Bdam) => Err(QuiesceStateError::Bdam),
        None => Err(QuiesceStateError::NotVsam),
    }
}
