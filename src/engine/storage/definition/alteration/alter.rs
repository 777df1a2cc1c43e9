//! The steps of ALTER: each alteration is checked and applied, and then the result is checked.

use super::check::{check_alteration, check_logging, check_shape};
use super::kinds::Alteration;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::definition::error::{DefinitionError, about};
use crate::engine::storage::migration;
use crate::engine::{availability, security};
use crate::model::{Access, Dsname, EntryKind};

#[derive(Debug, Clone, PartialEq)]
pub enum AlterError {
    /// An entry of this kind does not have the attribute that the alteration at a position is of.
    NotOfKind {
        position: usize,
        kind: EntryKind,
    },
    Refused(DefinitionError),
}

impl From<DefinitionError> for AlterError {
    fn from(error: DefinitionError) -> Self {
        Self::Refused(error)
    }
}

/// Returns the generations that roll off their group.
pub fn alter(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    alterations: &[Alteration],
) -> Result<Vec<Dsname>, AlterError> {
    let kind = check_may_alter(shared, actor, name).map_err(about(name))?;
    let sysplex = &mut shared.sysplex;
    let mut rolled_off = Vec::new();
    for (position, alteration) in alterations.iter().enumerate() {
        if !alteration.applies_to(kind) {
            return Err(AlterError::NotOfKind { position, kind });
        }
        check_alteration(sysplex, name, alteration)?;
        alteration.apply(sysplex, name);
        rolled_off.extend(alteration.roll_off(sysplex, name));
    }
    if alterations.iter().any(Alteration::is_of_shape) {
        check_shape(&sysplex.catalog, name)?;
    }
    if alterations.iter().any(Alteration::is_of_logging) {
        check_logging(&sysplex.catalog, name)?;
    }
    Ok(rolled_off)
}

/// Also recalls what is migrated. Returns the kind of the entry.
fn check_may_alter(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
) -> Result<EntryKind, StorageError> {
    availability::check_catalog(&shared.sysplex, &name)?;
    let Some(entry) = shared.sysplex.catalog.cataloged(&name) else {
        return Err(StorageError::not_cataloged(&shared.sysplex, name));
    };
    let kind = entry.kind();
    security::check(shared, actor, &name, Access::Alter)?;
    migration::recall(&mut shared.sysplex, &name)?;
    Ok(kind)
}
