//! The entries that take no space: GDG bases, aliases, paths, and those of existing data sets.

use super::checks::{check_authority, check_limit, check_may_define};
use super::error::{DefinitionError, about, check_range};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::lookup;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::entries;
use crate::model::{
    Cataloged, Dsname, EntryKind, Gdg, LinkDetails, NonVsam, VolumePointer, VsamKind,
};

const LONGEST_GROUP_NAME: usize = 35;
const MOST_VOLUMES: u32 = 255;

#[derive(Debug, Clone, Copy)]
pub struct GroupRequest {
    pub limit: u16,
    pub scratch: bool,
    pub empty: bool,
    pub fifo: bool,
    pub purge: bool,
    pub extended: bool,
}

fn enter(shared: &mut SharedSystem, name: Dsname, cataloged: Cataloged) {
    let catalog = &mut shared.sysplex.catalog;
    catalog.edit(name, |entry| entry.catalog = Some(cataloged));
}

pub fn define_group(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    request: GroupRequest,
) -> Result<(), DefinitionError> {
    if name.as_str().len() > LONGEST_GROUP_NAME {
        return Err(DefinitionError::GroupNameTooLong);
    }
    check_limit(request.limit, request.extended)?;
    check_may_define(shared, actor, name)?;
    let group = Gdg {
        limit: Some(request.limit),
        scratch: Some(request.scratch),
        empty: Some(request.empty),
        created: Some(shared.sysplex.site.today()),
        altered: None,
        fifo: Some(request.fifo),
        purge: Some(request.purge),
        extended: Some(request.extended),
    };
    enter(shared, name, Cataloged::Gdg(group));
    Ok(())
}

/// An alias stands for a non-VSAM data set or a user catalog.
pub fn define_alias(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    target: Dsname,
) -> Result<(), DefinitionError> {
    check_may_define(shared, actor, name)?;
    let entry = lookup::locate(&shared.sysplex, &target).map_err(about(target))?;
    let is_catalog = lookup::system_cluster(entry) == Some(VsamKind::UserCatalog);
    if entry.kind() != EntryKind::NonVsam && !is_catalog {
        let rule =
            "and an alias stands for a non-VSAM data set or a catalog; a cluster takes a PATH";
        let error = StorageError::WrongKind(entry.kind(), rule);
        return Err(DefinitionError::Storage(target, error));
    }
    let details = LinkDetails {
        created: Some(shared.sysplex.site.today()),
        update: None,
    };
    let alias = Cataloged::Alias(Some(Box::new(entry.name)), details);
    enter(shared, name, alias);
    Ok(())
}

/// A path leads through an alternate index, or straight to a cluster.
pub fn define_path(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    through: Dsname,
    update: bool,
) -> Result<(), DefinitionError> {
    check_may_define(shared, actor, name)?;
    let entry = lookup::locate(&shared.sysplex, &through).map_err(about(through))?;
    if entry.cluster().is_none() {
        let rule = "and PATHENTRY needs an alternate index or a cluster";
        let error = StorageError::WrongKind(entry.kind(), rule);
        return Err(DefinitionError::Storage(through, error));
    }
    let cluster_name = entry.name;
    check_authority(shared, actor, cluster_name).map_err(about(through))?;
    shared.sysplex.catalog.edit(cluster_name, |entry| {
        if let Some(cluster) = entry.cluster_mut() {
            cluster.paths.push(name);
        }
    });
    let details = LinkDetails {
        created: Some(shared.sysplex.site.today()),
        update: Some(update),
    };
    let path = Cataloged::Path(Some(Box::new(cluster_name)), details);
    enter(shared, name, path);
    Ok(())
}

/// Catalogs a name without a look at its volumes. Returns the generations that roll off for it.
pub fn define_non_vsam(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    volumes: Vec<VolumePointer>,
) -> Result<Vec<Dsname>, DefinitionError> {
    let count = u32::try_from(volumes.len()).unwrap_or(u32::MAX);
    check_range("the number of volumes", count, 1..=MOST_VOLUMES)?;
    check_may_define(shared, actor, name)?;
    let non_vsam = NonVsam {
        volumes: volumes.into(),
        ..NonVsam::default()
    };
    enter(shared, name, Cataloged::NonVsam(non_vsam));
    Ok(entries::roll_off(&mut shared.sysplex, &name))
}
