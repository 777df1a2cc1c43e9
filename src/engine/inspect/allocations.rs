//! What a job has allocated, and the data set behind each allocation.

use std::borrow::Cow;
use std::sync::Arc;

use super::fact::Fact;
use super::find;
use crate::engine::actor::Actor;
use crate::engine::lista;
use crate::model::{
    Allocation, Attributes, Catalog, Dataset, Dd, Ddname, Dsorg, Job, JobName, MemberName, Sysplex,
    Target, Volser, Wildcard,
};

/// One allocation of a DD, of which a concatenation has several.
#[derive(Debug, Clone, PartialEq)]
pub struct ListedAllocation {
    pub job: JobName,
    pub ddname: Ddname,
    /// Its place in the concatenation, from 1.
    pub position: u32,
    /// Whether a program has the DD open.
    pub open: bool,
    pub allocation: Allocation,
    pub dsorg: Option<Dsorg>,
    pub first_volume: Option<Volser>,
    attributes: Option<Arc<Attributes>>,
}

/// A DD as LISTA gives it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DdRecord {
    pub job: JobName,
    pub ddname: Ddname,
    pub record: String,
}

/// The DDs of a job whose names match, in allocation order.
fn dds<'a>(sysplex: &'a Sysplex, job: &'a Job, ddnames: &Wildcard) -> Vec<Cow<'a, Dd>> {
    let mut dds = sysplex.dds(job);
    dds.retain(|dd| ddnames.matches(dd.ddname));
    dds
}

/// The records of those of the actor's DDs whose names match.
pub fn dd_records(sysplex: &Sysplex, actor: Actor, ddnames: &Wildcard) -> Vec<DdRecord> {
    let job = actor.job_in(sysplex);
    let mut records = Vec::new();
    for dd in dds(sysplex, &job, ddnames) {
        records.push(DdRecord {
            job: job.name,
            ddname: dd.ddname,
            record: lista::record(sysplex, &dd, actor.sysres(sysplex)),
        });
    }
    records
}

/// The allocations of those of the actor's DDs whose names match.
pub fn allocations(sysplex: &Sysplex, actor: Actor, ddnames: &Wildcard) -> Vec<ListedAllocation> {
    let job = actor.job_in(sysplex);
    let catalog = &sysplex.catalog;
    let sysres = actor.sysres(sysplex);
    let mut listed = Vec::new();
    for dd in dds(sysplex, &job, ddnames) {
        for (position, allocation) in (1..).zip(&dd.allocations) {
            let dataset = allocated_dataset(catalog, allocation, sysres);
            listed.push(ListedAllocation {
                job: job.name,
                ddname: dd.ddname,
                position,
                open: dd.open,
                allocation: allocation.clone(),
                dsorg: lista::dsorg(sysplex, allocation, sysres),
                first_volume: first_volume(catalog, allocation, dataset),
                attributes: dataset.map(|dataset| Arc::clone(&dataset.attributes)),
            });
        }
    }
    listed
}

impl ListedAllocation {
    pub fn member(&self) -> Option<MemberName> {
        match self.allocation.target {
            Target::Dataset { member, .. } => member,
            _ => None,
        }
    }

    /// The volume that the allocation itself names, in place of asking the catalog.
    pub fn given_volume(&self) -> Option<Volser> {
        given_volume(&self.allocation)
    }

    /// A value that applies only to a data set, and not to a dummy, a terminal or the like.
    pub fn if_dataset<T>(&self, value: Option<T>) -> Fact<T> {
        match self.allocation.target {
            Target::Dataset { .. } | Target::Temporary { .. } => Fact::known_or_unknown(value),
            _ => Fact::NotApplicable,
        }
    }

    /// The attributes that describe records and blocks, which do not apply to VSAM.
    pub fn dcb(&self) -> Fact<&Attributes> {
        if self.dsorg == Some(Dsorg::Vs) {
            return Fact::NotApplicable;
        }
        self.if_dataset(self.attributes.as_deref())
    }
}

pub(super) fn given_volume(allocation: &Allocation) -> Option<Volser> {
    match allocation.target {
        Target::Dataset { volume, .. } => volume,
        _ => None,
    }
}

/// The data set that an allocation leads to. A cluster or a path has none of its own.
pub(super) fn allocated_dataset<'a>(
    catalog: &'a Catalog,
    allocation: &Allocation,
    sysres: Option<Volser>,
) -> Option<&'a Dataset> {
    let entry = find::real_entry(catalog, allocation.dsname()?)?;
    entry.dataset(given_volume(allocation), sysres)
}

fn first_volume(
    catalog: &Catalog,
    allocation: &Allocation,
    dataset: Option<&Dataset>,
) -> Option<Volser> {
    if let Some(volser) = given_volume(allocation) {
        return Some(volser);
    }
    let dataset = dataset.or_else(|| base_cluster_data(catalog, allocation))?;
    if dataset.migrated.is_some() {
        return None;
    }
    Some(dataset.pieces.first()?.volser)
}

/// The data component of the base cluster, if the allocation is of a part of a VSAM sphere.
fn base_cluster_data<'a>(catalog: &'a Catalog, allocation: &Allocation) -> Option<&'a Dataset> {
    let entry = find::real_entry(catalog, allocation.dsname()?)?;
    let base = catalog.base_cluster(&entry.name)?;
    let data_name = base.cluster()?.data?;
    catalog.get(&data_name)?.dataset(None, None)
}
