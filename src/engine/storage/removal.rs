//! Deleting data sets, and catalog entries of every type.

use super::{entries, generic};
use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::knowledge::{self, Subject};
use crate::engine::lookup::{self, DatasetId};
use crate::engine::shared::SharedSystem;
use crate::engine::{availability, security};
use crate::model::{
    Access, Cataloged, Dataset, Date, Dsname, Entry, EntryKind, Level, Subsystem, Sysplex, Volser,
    Volume, VsamKind,
};

#[derive(Debug, Clone, Copy, Default)]
pub struct DeleteRequest {
    /// Go by this volume's VTOC and not by the catalog.
    pub volume: Option<Volser>,
    /// Delete it only if its entry is of this type.
    pub kind: Option<EntryKind>,
    /// A user catalog or a page space is deleted only if the request says that it is one.
    pub system_cluster: Option<VsamKind>,
    /// It is the disposition of a DD, which knows all the volumes whatever the catalog lists.
    pub is_disposition: bool,
    /// Remove only the catalog entry.
    pub keep_data: bool,
    /// Ignore an expiry date.
    pub purge: bool,
    /// Delete a GDG base with its generations.
    pub force: bool,
}

impl DeleteRequest {
    /// The names that a pattern stands for, in an order in which they can be deleted. A component
    /// goes only with its cluster, and a GDG base after its generations.
    pub fn names_matching(
        &self,
        sysplex: &Sysplex,
        pattern: &Level,
    ) -> Result<Vec<Dsname>, StorageError> {
        let is_meant = |entry: &Entry| {
            let is_component = matches!(entry.kind(), EntryKind::Data | EntryKind::Index);
            !is_component && self.kind.is_none_or(|kind| kind == entry.kind())
        };
        let mut names = generic::names_matching(sysplex, pattern, is_meant)?;
        names.sort_by_key(|name| {
            sysplex
                .catalog
                .get(name)
                .is_some_and(|entry| entry.kind() == EntryKind::Gdg)
        });
        Ok(names)
    }

    /// Fails if the request is for another type of entry than the name has.
    pub fn check_kind(&self, sysplex: &Sysplex, name: &Dsname) -> Result<(), StorageError> {
        const OTHER_TYPE: &str = "which is not the type given";
        let Some(entry) = sysplex.catalog.get(name) else {
            return Ok(());
        };
        if self.kind.is_some_and(|wanted| wanted != entry.kind()) {
            return Err(StorageError::WrongKind(entry.kind(), OTHER_TYPE));
        }
        let system_cluster = lookup::system_cluster(entry);
        if system_cluster == self.system_cluster {
            return Ok(());
        }
        let rule = match system_cluster {
            Some(VsamKind::UserCatalog) => "and a user catalog, so DELETE needs USERCATALOG",
            Some(_) => "and a page space, so DELETE needs PAGESPACE",
            None => OTHER_TYPE,
        };
        Err(StorageError::WrongKind(entry.kind(), rule))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Deleted {
    pub name: Dsname,
    pub kind: EntryKind,
}

/// Deletes a name and the entries that depend on it. Returns them all, the name itself last.
pub fn delete(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    request: DeleteRequest,
) -> Result<Vec<Deleted>, StorageError> {
    let sysplex = &mut shared.sysplex;
    request.check_kind(sysplex, &name)?;
    let sysres = actor.sysres(sysplex);
    if !request.is_disposition {
        entries::split_off_unlisted(sysplex, name, sysres);
    }
    match lookup::uncataloged_position(sysplex, &name, request.volume, sysres)? {
        Some(position) => scratch(shared, actor, DatasetId { name, position }, request),
        None => delete_cataloged(shared, actor, name, request),
    }
}

fn delete_cataloged(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    request: DeleteRequest,
) -> Result<Vec<Deleted>, StorageError> {
    availability::check_catalog(&shared.sysplex, &name)?;
    let mut names = dependents(&shared.sysplex, &name, request)?;
    names.push(name);
    // In reverse, so that the name itself is checked before its dependents.
    for name in names.iter().rev() {
        security::check(shared, actor, name, Access::Alter)?;
    }

    let sysplex = &mut shared.sysplex;
    let sysres = actor.sysres(sysplex);
    let mut affected = lookup::sphere(sysplex, name);
    affected.extend(&names);
    enqueue::check(sysplex, actor.job, &affected, Need::ExclusiveAndClosed)?;
    let mut deleted = Vec::new();
    for entry in names.iter().filter_map(|name| sysplex.catalog.get(name)) {
        check_deletable(sysplex, entry, sysres, request)?;
        deleted.extend(with_aliases(sysplex, entry));
    }

    detach_from_parent(sysplex, name);
    for name in names {
        if request.keep_data {
            entries::uncatalog(sysplex, name);
        } else {
            entries::erase(sysplex, name, sysres);
        }
    }
    Ok(deleted)
}

/// An entry's aliases, and then the entry.
fn with_aliases(sysplex: &Sysplex, entry: &Entry) -> Vec<Deleted> {
    let mut deleted = Vec::new();
    for name in sysplex.catalog.aliases_of(entry.name) {
        let kind = EntryKind::Alias;
        deleted.push(Deleted { name, kind });
    }
    deleted.push(Deleted {
        name: entry.name,
        kind: entry.kind(),
    });
    deleted
}

/// The cataloged names that go when an entry does.
fn dependents(
    sysplex: &Sysplex,
    name: &Dsname,
    request: DeleteRequest,
) -> Result<Vec<Dsname>, StorageError> {
    let Some(entry) = sysplex.catalog.cataloged(name) else {
        return Err(StorageError::not_cataloged(sysplex, *name));
    };
    if let Some(Cataloged::Component(component)) = &entry.catalog
        && let Some(cluster) = &component.cluster
        && sysplex.catalog.get(cluster).is_some()
    {
        let rule = "which goes only with its cluster";
        return Err(StorageError::WrongKind(entry.kind(), rule));
    }
    if entry.kind() == EntryKind::Gdg {
        return generations_to_delete(sysplex, name, request);
    }
    let mut family = lookup::family(sysplex, *name);
    family.retain(|relative| relative != name && sysplex.catalog.cataloged(relative).is_some());
    Ok(family)
}

/// The generations that go with a GDG base. Without FORCE, the group must be known to have none.
fn generations_to_delete(
    sysplex: &Sysplex,
    base: &Dsname,
    request: DeleteRequest,
) -> Result<Vec<Dsname>, StorageError> {
    let generations = sysplex.catalog.generations(base);
    if request.force {
        return Ok(generations.iter().map(|entry| entry.name).collect());
    }
    if !generations.is_empty() {
        let rule = "the group still has generations; FORCE deletes them with it";
        return Err(StorageError::Forbidden(rule));
    }
    let level = Subject::Level(Level::under(*base));
    knowledge::check(sysplex, level).map_err(|unknown| {
        StorageError::Undecided(Box::new(unknown), "give FORCE to delete it all the same")
    })?;
    Ok(Vec::new())
}

fn check_deletable(
    sysplex: &Sysplex,
    entry: &Entry,
    sysres: Option<Volser>,
    request: DeleteRequest,
) -> Result<(), StorageError> {
    if let Some(cluster) = entry.cluster() {
        check_expired(sysplex, cluster.expires, request)?;
        if cluster.kind == Some(VsamKind::UserCatalog) {
            check_catalog_is_empty(sysplex, &entry.name)?;
        }
    }
    if let Some(dataset) = entry.dataset(None, sysres) {
        return check_scratchable(sysplex, dataset, request);
    }
    if request.keep_data {
        return Ok(());
    }
    let Some(volser) = lookup::first_volume(entry, sysres) else {
        return Ok(());
    };
    // The catalog points to a volume, but no data set is found there.
    if knowledge::is_unknown(sysplex, Subject::Vtoc(volser)) {
        return Err(StorageError::UnknownVtoc(volser));
    }
    Err(StorageError::NothingToScratch(volser))
}

fn check_catalog_is_empty(sysplex: &Sysplex, catalog: &Dsname) -> Result<(), StorageError> {
    let own_names = lookup::family(sysplex, *catalog);
    for entry in sysplex.catalog.entries().iter() {
        let is_other_entry = entry.catalog.is_some() && !own_names.contains(&entry.name);
        if is_other_entry && is_in_catalog(sysplex, entry, catalog) {
            let rule = "the catalog still has entries; delete them first";
            return Err(StorageError::Forbidden(rule));
        }
    }
    Ok(())
}

/// Whether an entry's own attributes name this catalog, or its first qualifier leads there.
fn is_in_catalog(sysplex: &Sysplex, entry: &Entry, catalog: &Dsname) -> bool {
    let names_it = |dataset: &Dataset| dataset.attributes.catalog.as_deref() == Some(catalog);
    let holder = sysplex.catalog_holding(&entry.name);
    entry.datasets.iter().any(names_it) || holder.is_some_and(|holder| holder.name == *catalog)
}

fn check_scratchable(
    sysplex: &Sysplex,
    dataset: &Dataset,
    request: DeleteRequest,
) -> Result<(), StorageError> {
    availability::check_sms_for(sysplex, dataset)?;
    check_expired(sysplex, dataset.expires, request)?;
    if dataset.migrated.is_some() {
        if request.keep_data {
            return Err(StorageError::Migrated);
        }
        return availability::check_running(sysplex, Subsystem::Hsm);
    }
    if request.keep_data {
        return Ok(());
    }
    for volser in dataset.volumes() {
        // A tape is only dropped from the catalog, so it need not be mounted.
        let is_tape = sysplex.volumes.get(&volser).is_some_and(Volume::is_tape);
        if !is_tape {
            availability::ready_volume(sysplex, volser)?;
        }
    }
    Ok(())
}

fn check_expired(
    sysplex: &Sysplex,
    expires: Option<Date>,
    request: DeleteRequest,
) -> Result<(), StorageError> {
    let Some(date) = expires else {
        return Ok(());
    };
    if sysplex.site.is_unexpired(date) && !request.purge {
        return Err(StorageError::Unexpired(date));
    }
    Ok(())
}

/// Deletes a data set that the catalog does not lead to.
fn scratch(
    shared: &mut SharedSystem,
    actor: Actor,
    id: DatasetId,
    request: DeleteRequest,
) -> Result<Vec<Deleted>, StorageError> {
    if request.keep_data {
        return Err(StorageError::not_cataloged(&shared.sysplex, id.name));
    }
    let name = id.name;
    security::check(shared, actor, &name, Access::Alter)?;
    let sysplex = &mut shared.sysplex;
    enqueue::check(sysplex, actor.job, &[name], Need::ExclusiveAndClosed)?;
    check_scratchable(sysplex, id.get(sysplex)?, request)?;
    sysplex.edit_space(name, |entry| entry.datasets.remove(id.position));
    let kind = EntryKind::NonVsam;
    Ok(vec![Deleted { name, kind }])
}

/// Takes an alternate index or a path out of the cluster that lists it.
fn detach_from_parent(sysplex: &mut Sysplex, name: Dsname) {
    let Some(parent) = sysplex.catalog.get(&name).and_then(lookup::parent) else {
        return;
    };
    sysplex.catalog.edit(parent, |entry| {
        if let Some(cluster) = entry.cluster_mut() {
            cluster.alternate_indexes.retain(|listed| *listed != name);
            cluster.paths.retain(|listed| *listed != name);
        }
    });
}
