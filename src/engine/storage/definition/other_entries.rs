//! The entries that take no space: GDG bases, aliases, paths, and those of existing data sets.

use super::error::{DefinitionError, about, check_range};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::entries;
use crate::engine::{availability, lookup, security};
use crate::model::{
    Access, Cataloged, Dsname, EntryKind, Gdg, LinkDetails, NonVsam, VolumePointer, VsamKind,
};

const LONGEST_GROUP_NAME: usize = 35;
const MOST_GENERATIONS: u32 = 255;
const MOST_EXTENDED_GENERATIONS: u32 = 999;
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

/// Fails unless the actor may make a catalog entry of this name.
pub(super) fn check_may_define(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
) -> Result<(), DefinitionError> {
    let error = about(name);
    availability::check_catalog_has_room(&shared.sysplex, &name).map_err(error)?;
    if shared.sysplex.catalog.cataloged(&name).is_some() {
        return Err(error(StorageError::NameTaken(name)));
    }
    security::check(shared, actor, &name, Access::Alter).map_err(|denied| error(denied.into()))
}

pub(super) fn check_limit(limit: u16, is_extended: bool) -> Result<(), DefinitionError> {
    if is_extended {
        check_range("LIMIT", limit, 1..=MOST_EXTENDED_GENERATIONS)
    } else {
        check_range("without EXTENDED, LIMIT", limit, 1..=MOST_GENERATIONS)
    }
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
        return Err(about(target)(StorageError::WrongKind(entry.kind(), rule)));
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
    let error = about(through);
    let entry = lookup::locate(&shared.sysplex, &through).map_err(error)?;
    let through = entry.name;
    if entry.cluster().is_none() {
        let rule = "and PATHENTRY needs an alternate index or a cluster";
        return Err(error(StorageError::WrongKind(entry.kind(), rule)));
    }
    security::check(shared, actor, &through, Access::Alter)
        .map_err(|denied| error(denied.into()))?;
    shared.sysplex.catalog.edit(through, |entry| {
        if let Some(cluster) = entry.cluster_mut() {
            cluster.paths.push(name);
        }
    });
    let details = LinkDetails {
        created: Some(shared.sysplex.site.today()),
        update: Some(update),
    };
    enter(
        shared,
        name,
        Cataloged::Path(Some(Box::new(through)), details),
    );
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
