//! Takes DDs from a job, and carries out their dispositions.

use super::error::DdError;
use super::names::is_reserved;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetRef};
use crate::engine::shared::SharedSystem;
use crate::engine::storage::entries;
use crate::engine::storage::removal::{self, DeleteRequest};
use crate::engine::{availability, security};
use crate::model::{
    Access, Allocation, Dd, Ddname, Disposition, Dsname, Entry, Status, Sysplex, Target, Volser,
};

/// With no ddname and no data set, it asks for every DD that is neither open nor reserved.
#[derive(Debug, Clone, Default)]
pub struct FreeRequest {
    pub ddnames: Vec<Ddname>,
    /// The DDs that stand for one of these alone are freed as well.
    pub datasets: Vec<DatasetRef>,
    /// Overrides the dispositions that were given at allocation.
    pub disposition: Option<Disposition>,
}

impl FreeRequest {
    pub fn ddname(ddname: Ddname) -> Self {
        Self {
            ddnames: vec![ddname],
            ..Self::default()
        }
    }
}

/// A DD that was freed, and what became of each of its data sets.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Freed {
    pub ddname: Ddname,
    pub datasets: Vec<(Dsname, Disposition)>,
}

pub fn free(
    shared: &mut SharedSystem,
    actor: Actor,
    request: &FreeRequest,
) -> Result<Vec<Freed>, DdError> {
    let sysplex = &mut shared.sysplex;
    let dsnames = absolute_names(sysplex, &request.datasets)?;
    availability::check_dynalloc(sysplex).map_err(DdError::System)?;
    let mut job = actor.job_in(sysplex);
    let dds = sysplex.dds(&job);
    let dds: Vec<&Dd> = dds.iter().map(|dd| &**dd).collect();
    let chosen = choose(&dds, &request.ddnames, &dsnames)?;
    if chosen.is_empty() {
        return Ok(Vec::new());
    }
    let is_chosen = |dd: &Dd| chosen.iter().any(|other| other.ddname == dd.ddname);
    job.dds.retain(|dd| !is_chosen(dd));
    sysplex.jobs.insert(job);

    let mut freed = Vec::new();
    for dd in chosen {
        let mut datasets = Vec::new();
        for allocation in &dd.allocations {
            if let Some(outcome) = dispose(shared, actor, allocation, request.disposition)? {
                datasets.push(outcome);
            }
        }
        let ddname = dd.ddname;
        freed.push(Freed { ddname, datasets });
    }
    Ok(freed)
}

fn absolute_names(sysplex: &Sysplex, names: &[DatasetRef]) -> Result<Vec<Dsname>, DdError> {
    let mut dsnames = Vec::new();
    for name in names {
        let dsname = lookup::absolute_name(sysplex, *name)
            .map_err(|error| DdError::Dataset(name.dsname, error))?;
        dsnames.push(dsname);
    }
    Ok(dsnames)
}

/// The DDs to free, in allocation order.
fn choose(dds: &[&Dd], ddnames: &[Ddname], dsnames: &[Dsname]) -> Result<Vec<Dd>, DdError> {
    if ddnames.is_empty() && dsnames.is_empty() {
        let freeable = dds.iter().filter(|dd| check_freeable(dd).is_ok());
        return Ok(freeable.map(|&dd| dd.clone()).collect());
    }
    for &ddname in ddnames {
        if !dds.iter().any(|dd| dd.ddname == ddname) {
            return Err(DdError::Dd(ddname, StorageError::NotAllocated));
        }
    }
    for dsname in dsnames {
        check_allocated_alone(dds, dsname).map_err(|error| DdError::Dataset(*dsname, error))?;
    }
    let mut chosen = Vec::new();
    for &dd in dds {
        if ddnames.contains(&dd.ddname) || dsnames.iter().any(|name| stands_for(dd, name)) {
            check_freeable(dd).map_err(|error| DdError::Dd(dd.ddname, error))?;
            chosen.push(dd.clone());
        }
    }
    Ok(chosen)
}

fn includes(dd: &Dd, name: &Dsname) -> bool {
    let mut allocations = dd.allocations.iter();
    allocations.any(|allocation| allocation.target.name() == name.as_str())
}

fn stands_for(dd: &Dd, name: &Dsname) -> bool {
    dd.allocations.len() == 1 && includes(dd, name)
}

fn check_allocated_alone(dds: &[&Dd], name: &Dsname) -> Result<(), StorageError> {
    if dds.iter().any(|dd| stands_for(dd, name)) {
        return Ok(());
    }
    if dds.iter().any(|dd| includes(dd, name)) {
        let rule = "it is part of a concatenation, which is freed by its ddname";
        return Err(StorageError::Forbidden(rule));
    }
    Err(StorageError::NotAllocated)
}

fn check_freeable(dd: &Dd) -> Result<(), StorageError> {
    if dd.open {
        return Err(StorageError::DdOpen(dd.ddname));
    }
    if is_reserved(dd.ddname) {
        return Err(StorageError::DdnameReserved(dd.ddname));
    }
    Ok(())
}

/// Returns the data set and what was done with it, unless the allocation has none any more.
fn dispose(
    shared: &mut SharedSystem,
    actor: Actor,
    allocation: &Allocation,
    overriding: Option<Disposition>,
) -> Result<Option<(Dsname, Disposition)>, DdError> {
    match allocation.target {
        Target::Temporary { name, .. } => {
            if !shared.sysplex.holds(&name).is_empty() {
                return Ok(Some((name, Disposition::Keep)));
            }
            let nothing = Entry::new(name, None, None);
            shared.sysplex.edit_space(name, |entry| *entry = nothing);
            Ok(Some((name, Disposition::Delete)))
        }
        Target::Dataset { name, volume, .. } => {
            if overriding == Some(Disposition::Delete) && allocation.status == Some(Status::Shr) {
                return Err(DdError::Dataset(name, StorageError::SharedDelete));
            }
            let given = overriding.or(allocation.normal);
            let wanted = given.unwrap_or(Disposition::Keep);
            let done = carry_out(shared, actor, name, volume, wanted)
                .map_err(|error| DdError::Dataset(name, error))?;
            Ok(done.map(|disposition| (name, disposition)))
        }
        Target::Dummy | Target::Terminal | Target::Spool(_) | Target::Path(_) => Ok(None),
    }
}

/// Returns the disposition that took effect, which is KEEP if the one that was wanted cannot apply.
fn carry_out(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    volume: Option<Volser>,
    wanted: Disposition,
) -> Result<Option<Disposition>, StorageError> {
    let sysres = actor.sysres(&shared.sysplex);
    let Some(entry) = shared.sysplex.catalog.get(&name).cloned() else {
        return Ok(None);
    };
    let dataset = entry.dataset(volume, sysres);
    if dataset.is_none() && entry.cluster().is_none() {
        return Ok(None);
    }
    if wanted == Disposition::Delete {
        let request = DeleteRequest {
            volume,
            is_disposition: true,
            ..DeleteRequest::default()
        };
        removal::delete(shared, actor, name, request)?;
        return Ok(Some(wanted));
    }
    let Some(dataset) = dataset else {
        return Ok(Some(Disposition::Keep));
    };
    let is_cataloged = entry.dataset(None, sysres) == Some(dataset);
    // SMS and VSAM look after their own catalog entries.
    let is_plain = !dataset.attributes.is_sms_managed() && !dataset.attributes.is_vsam();
    match wanted {
        Disposition::Catalog if is_cataloged => {}
        Disposition::Catalog if is_plain => {
            security::check(shared, actor, &name, Access::Alter)?;
            entries::catalog(&mut shared.sysplex, name, &dataset.volumes())?;
        }
        Disposition::Uncatalog if is_plain && is_cataloged && dataset.migrated.is_none() => {
            availability::check_catalog(&shared.sysplex, &name)?;
            security::check(shared, actor, &name, Access::Alter)?;
            entries::uncatalog(&mut shared.sysplex, name);
        }
        _ => return Ok(Some(Disposition::Keep)),
    }
    Ok(Some(wanted))
}
