//! Where a utility reads or writes: a data set by its name, or whatever a DD stands for.

use super::error::{UtilityError, about};
use crate::engine::actor::Actor;
use crate::engine::lookup::{self, DatasetRef};
use crate::model::{Allocation, Ddname, Dsname, Entry, EntryKind, Status, Sysplex, Target, Volser};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Endpoint {
    Dataset(DatasetRef),
    Dd(Ddname),
}

pub enum Medium {
    /// At least one. Several are a concatenation.
    Datasets(Vec<Located>),
    Dummy,
    /// The terminal, a spool file or a UNIX file, none of which keeps records here.
    Printed(Ddname),
}

#[derive(Clone, Copy)]
pub struct Located {
    /// Without a relative generation.
    pub name: DatasetRef,
    /// The volume that its DD holds.
    pub volume: Option<Volser>,
    /// Whether its DD is MOD.
    pub appends: bool,
}

impl Located {
    pub fn dsname(self) -> Dsname {
        self.name.dsname
    }

    /// Its catalog entry, if it is any part of a VSAM sphere.
    pub fn vsam_entry(self, sysplex: &Sysplex) -> Option<&Entry> {
        let entry = sysplex.catalog.resolve(&self.dsname())?;
        match entry.kind() {
            EntryKind::NonVsam | EntryKind::Gdg | EntryKind::Alias => None,
            _ => Some(entry),
        }
    }
}

impl Endpoint {
    pub(super) fn medium(self, sysplex: &Sysplex, actor: Actor) -> Result<Medium, UtilityError> {
        match self {
            Self::Dataset(named) => {
                let located = locate(sysplex, named)?;
                Ok(Medium::Datasets(vec![located]))
            }
            Self::Dd(ddname) => medium_of_dd(sysplex, actor, ddname),
        }
    }

    /// The data set that it must stand for.
    pub(super) fn dataset(self, sysplex: &Sysplex, actor: Actor) -> Result<Located, UtilityError> {
        match self {
            Self::Dataset(named) => locate(sysplex, named),
            Self::Dd(ddname) => match medium_of_dd(sysplex, actor, ddname)? {
                Medium::Datasets(datasets) => Ok(datasets[0]),
                Medium::Dummy | Medium::Printed(_) => Err(UtilityError::NoDataset(ddname)),
            },
        }
    }
}

fn locate(sysplex: &Sysplex, named: DatasetRef) -> Result<Located, UtilityError> {
    let dsname = lookup::absolute_name(sysplex, named).map_err(about(named.dsname))?;
    let located = Located {
        name: DatasetRef {
            dsname,
            generation: None,
            ..named
        },
        volume: None,
        appends: false,
    };
    if named.member.is_some() && located.vsam_entry(sysplex).is_some() {
        let rule = "a VSAM data set has no members";
        return Err(UtilityError::forbidden(dsname, rule));
    }
    Ok(located)
}

/// A concatenation ends at the first allocation that is no data set.
fn medium_of_dd(sysplex: &Sysplex, actor: Actor, ddname: Ddname) -> Result<Medium, UtilityError> {
    let job = actor.job_in(sysplex);
    let dd = job.dd(ddname).ok_or(UtilityError::NoDd(ddname))?;
    let allocations = dd.allocations.iter();
    let datasets: Vec<Located> = allocations
        .map_while(|allocation| locate_allocated(sysplex, allocation))
        .collect();
    if !datasets.is_empty() {
        return Ok(Medium::Datasets(datasets));
    }
    let first_target = dd.allocations.first().map(|first| &first.target);
    match first_target {
        Some(Target::Terminal | Target::Spool(_) | Target::Path(_)) => Ok(Medium::Printed(ddname)),
        _ => Ok(Medium::Dummy),
    }
}

/// `None` if the allocation is not of a data set.
fn locate_allocated(sysplex: &Sysplex, allocation: &Allocation) -> Option<Located> {
    let (dsname, member, volume) = match allocation.target {
        Target::Dataset {
            name,
            member,
            volume,
        } => (name, member, volume),
        Target::Temporary { name, .. } => (name, None, first_volume(sysplex, &allocation.target)),
        _ => return None,
    };
    Some(Located {
        name: DatasetRef {
            dsname,
            member,
            generation: None,
        },
        volume,
        appends: allocation.status == Some(Status::Mod),
    })
}

fn first_volume(sysplex: &Sysplex, target: &Target) -> Option<Volser> {
    let dataset = lookup::allocated_dataset(sysplex, target, None)?;
    dataset.volumes().first().copied()
}
