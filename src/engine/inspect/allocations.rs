//! What a job has allocated, and the data set behind each allocation.

use std::sync::Arc;

use smallvec::SmallVec;

use super::fact::Fact;
use super::find;
use crate::engine::actor::Actor;
use crate::engine::{lista, lookup};
use crate::model::{
    Allocation, Attributes, Catalog, Dataset, Dd, Ddname, Dsorg, EntryKind, Job, JobName,
    MemberName, Sysplex, Target, Volser, Wildcard,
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
    /// The volumes of the data set that it holds, as far as they are known.
    pub volumes: SmallVec<[Volser; 2]>,
    /// The volume on which its data set must be looked up, unless it is VSAM or has none.
    pub held_volume: Option<Volser>,
    attributes: Option<Arc<Attributes>>,
}

/// A DD as LISTA gives it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DdRecord {
    pub job: JobName,
    pub ddname: Ddname,
    pub record: String,
}

/// The records of those of the actor's DDs whose names match.
pub fn dd_records(sysplex: &Sysplex, actor: Actor, ddnames: &Wildcard) -> Vec<DdRecord> {
    let job = actor.job_in(sysplex);
    let mut records = Vec::new();
    for dd in sysplex.dds(&job) {
        if !ddnames.matches(dd.ddname) {
            continue;
        }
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
    allocations_of(sysplex, actor, &job, |dd, _| ddnames.matches(dd.ddname))
}

/// The allocations of the actor's job that pass `keep`.
pub(super) fn allocations_of(
    sysplex: &Sysplex,
    actor: Actor,
    job: &Job,
    keep: impl Fn(&Dd, &Allocation) -> bool,
) -> Vec<ListedAllocation> {
    let sysres = actor.sysres(sysplex);
    let mut listed = Vec::new();
    for dd in sysplex.dds(job) {
        for (position, allocation) in (1..).zip(&dd.allocations) {
            if !keep(&dd, allocation) {
                continue;
            }
            let dataset = lookup::allocated_dataset(sysplex, &allocation.target, sysres);
            listed.push(ListedAllocation {
                job: job.name,
                ddname: dd.ddname,
                position,
                open: dd.open,
                allocation: allocation.clone(),
                dsorg: lista::dsorg(sysplex, allocation, sysres),
                volumes: volumes(&sysplex.catalog, allocation, dataset),
                held_volume: held_volume(allocation, dataset),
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

    /// Whether it is a temporary data set in virtual storage.
    pub fn is_vio(&self) -> bool {
        matches!(
            self.allocation.target,
            Target::Temporary { is_vio: true, .. }
        )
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

/// The volume that an allocation was given, or the one on which a temporary data set was put.
pub(super) fn held_volume(allocation: &Allocation, dataset: Option<&Dataset>) -> Option<Volser> {
    match allocation.target {
        Target::Temporary { .. } => Some(dataset?.pieces.first()?.volser),
        _ => given_volume(allocation),
    }
}

/// The volumes of an allocation's data set, with the one that it was given in front.
fn volumes(
    catalog: &Catalog,
    allocation: &Allocation,
    dataset: Option<&Dataset>,
) -> SmallVec<[Volser; 2]> {
    let mut volumes: SmallVec<[Volser; 2]> = given_volume(allocation).into_iter().collect();
    if let Some(dataset) = dataset.or_else(|| vsam_data(catalog, allocation))
        && dataset.migrated.is_none()
    {
        for volser in dataset.volumes() {
            if !volumes.contains(&volser) {
                volumes.push(volser);
            }
        }
    }
    volumes
}

/// The data component of the cluster that is allocated, or of a path's base cluster.
fn vsam_data<'a>(catalog: &'a Catalog, allocation: &Allocation) -> Option<&'a Dataset> {
    let mut entry = find::real_entry(catalog, allocation.dsname()?)?;
    if entry.kind() == EntryKind::Path {
        entry = catalog.base_cluster(&entry.name)?;
    }
    let data_name = entry.cluster()?.data?;
    catalog.get(&data_name)?.dataset(None, None)
}
