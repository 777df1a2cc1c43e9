//! Takes DDs from a job.

use std::borrow::Cow;

use super::disposition::{Disposal, dispose};
use super::error::DdError;
use super::names::is_reserved;
use super::parameters::UnixPath;
use crate::engine::actor::Actor;
use crate::engine::availability;
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetRef};
use crate::engine::shared::SharedSystem;
use crate::model::{Dd, Ddname, Disposition, Dsname, Sysplex, Target};

/// With no ddname, data set or path, it asks for every DD that is neither open nor reserved.
#[derive(Debug, Clone, Default)]
pub struct FreeRequest {
    pub ddnames: Vec<Ddname>,
    /// A DD whose only data set is one of these is freed as well.
    pub datasets: Vec<DatasetRef>,
    /// So is a DD for one of these UNIX files.
    pub paths: Vec<UnixPath>,
    /// And every DD for the terminal.
    pub terminal: bool,
    /// Overrides the dispositions that were given at allocation.
    pub disposition: Option<Disposition>,
}

impl FreeRequest {
    pub fn is_for_all(&self) -> bool {
        self.ddnames.is_empty()
            && self.datasets.is_empty()
            && self.paths.is_empty()
            && !self.terminal
    }

    pub fn ddname(ddname: Ddname) -> Self {
        Self {
            ddnames: vec![ddname],
            ..Self::default()
        }
    }
}

/// A DD that was freed, and what became of each of its data sets.
#[derive(Debug, Clone, PartialEq)]
pub struct Freed {
    pub ddname: Ddname,
    pub datasets: Vec<Disposal>,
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
    let all_dds = sysplex.dds(&job);
    let dds: Vec<&Dd> = all_dds.iter().map(Cow::as_ref).collect();
    let ddnames = named_dds(&dds, request).map_err(DdError::System)?;
    let chosen = choose(&dds, &ddnames, &dsnames)?;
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
            datasets.extend(dispose(shared, actor, allocation, request.disposition)?);
        }
        let ddname = dd.ddname;
        freed.push(Freed { ddname, datasets });
    }
    Ok(freed)
}

/// The ddnames of a request, with those of its UNIX files and of the terminal.
fn named_dds(dds: &[&Dd], request: &FreeRequest) -> Result<Vec<Ddname>, StorageError> {
    let mut ddnames = request.ddnames.clone();
    for UnixPath(path) in &request.paths {
        ddnames.extend(dds_for(dds, |target| target.name() == path)?);
    }
    if request.terminal {
        ddnames.extend(dds_for(dds, |target| *target == Target::Terminal)?);
    }
    Ok(ddnames)
}

fn dds_for(dds: &[&Dd], is_wanted: impl Fn(&Target) -> bool) -> Result<Vec<Ddname>, StorageError> {
    let mut ddnames = Vec::new();
    for dd in dds {
        if dd
            .allocations
            .iter()
            .any(|allocation| is_wanted(&allocation.target))
        {
            ddnames.push(dd.ddname);
        }
    }
    if ddnames.is_empty() {
        return Err(StorageError::NotAllocated);
    }
    Ok(ddnames)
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
        if ddnames.contains(&dd.ddname) || dsnames.iter().any(|name| has_only(dd, name)) {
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

fn has_only(dd: &Dd, name: &Dsname) -> bool {
    dd.allocations.len() == 1 && includes(dd, name)
}

fn check_allocated_alone(dds: &[&Dd], name: &Dsname) -> Result<(), StorageError> {
    if dds.iter().any(|dd| has_only(dd, name)) {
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
