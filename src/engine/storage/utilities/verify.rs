//! What VERIFY does with a cluster.

use super::endpoint::Endpoint;
use super::error::{UtilityError, about};
use crate::engine::actor::Actor;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::opening;
use crate::model::{Access, Dsname};

/// Opens a cluster for update and closes it. No cluster here is ever left open by a failure, so
/// there is nothing to mend.
pub fn verify(
    shared: &mut SharedSystem,
    actor: Actor,
    cluster: Endpoint,
) -> Result<Dsname, UtilityError> {
    let located = cluster.dataset(&shared.sysplex, actor)?;
    let name = located.dsname();
    opening::open(shared, actor, name, located.volume, Access::Update).map_err(about(name))?;
    if located.vsam_entry(&shared.sysplex).is_none() {
        let rule = "VERIFY is for VSAM data sets";
        return Err(UtilityError::forbidden(name, rule));
    }
    Ok(name)
}
