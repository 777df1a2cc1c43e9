//! The allocation of a file's data set to its region.

use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::sphere::Sphere;
use crate::engine::{availability, lookup, storage};
use crate::model::{Dsname, File, Region, Sysplex};

/// Finds, reserves, recalls and mounts the data set. Returns the recalled name, if a recall was
/// needed.
pub fn allocate(
    sysplex: &mut Sysplex,
    actor: Actor,
    region: &Region,
    file: &File,
    dsname: Dsname,
) -> Result<Option<Dsname>, StorageError> {
    let real_name = lookup::locate(sysplex, &dsname)?.name;
    // A DD in the region's JCL was allocated when the region started.
    if sysplex.file_dd(region, file).is_none() {
        availability::check_dynalloc(sysplex)?;
        let need = if file.exclusive {
            Need::Exclusive
        } else {
            Need::Shared
        };
        let names = lookup::sphere(sysplex, real_name);
        enqueue::check(sysplex, actor.job, &names, need)?;
    }
    let recalled = storage::recall(sysplex, &real_name)?;
    for volser in Sphere::of(sysplex, real_name).volumes(real_name) {
        availability::mount(sysplex, volser)?;
    }
    Ok(recalled)
}
