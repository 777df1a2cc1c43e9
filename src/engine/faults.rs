//! Staging failures, and lifting them. Each service looks for the faults that concern it.

use std::mem::discriminant;

use thiserror::Error;

use super::cics::{Sphere, base_name};
use crate::model::{Applid, Cause, Dsname, Fault, File, Reason, Shunted, Sysplex, Volser};

/// A fault, or a unit of work that FAULT shunted.
#[derive(Debug, Clone, PartialEq)]
pub enum Staged {
    Fault(Fault),
    Shunt(Applid, Shunted),
}

/// Why a fault cannot be staged.
#[derive(Debug, Clone, PartialEq, Eq, Error)]
pub enum Misfit {
    #[error("The sysplex has no volume {0}; VOLUMES lists those that it has")]
    NoVolume(Volser),
    #[error("The sysplex has no data set {0}; SEARCH finds a name")]
    NoDataset(Dsname),
    #[error("{0} is not a VSAM cluster or path, so it has no RLS locks to lose")]
    NotVsam(Dsname),
    #[error(
        "{1} has no file that can open {0}; INQUIRE FILE DSNAME({0}) REGION(*) lists the files on it"
    )]
    Unused(Dsname, Applid),
}

pub fn list(sysplex: &Sysplex) -> impl Iterator<Item = Staged> {
    let shunts = sysplex.regions.iter().flat_map(|region| {
        region
            .shunted
            .iter()
            .filter(|unit| unit.staged)
            .map(|unit| Staged::Shunt(region.applid, unit.clone()))
    });
    sysplex
        .faults
        .iter()
        .copied()
        .map(Staged::Fault)
        .chain(shunts)
}

/// How many faults are in force.
pub fn active(sysplex: &Sysplex) -> usize {
    list(sysplex).count()
}

/// Whether two faults are on one thing, which can fail in only one way at a time.
pub fn same_target(one: Fault, other: Fault) -> bool {
    match (one, other) {
        (Fault::Volume(a, _), Fault::Volume(b, _)) => a == b,
        (Fault::Catalog(_) | Fault::Dynalloc { .. }, _) => {
            discriminant(&one) == discriminant(&other)
        }
        _ => one == other,
    }
}

/// Names a fault's data set as the services will look for it.
pub fn aimed(sysplex: &Sysplex, fault: Fault) -> Fault {
    match fault {
        Fault::Open(name) => Fault::Open(
            sysplex
                .catalog
                .resolve(&name)
                .map_or(name, |entry| entry.name),
        ),
        Fault::LostLocks(name) => Fault::LostLocks(base_name(sysplex, name)),
        other => other,
    }
}

pub fn stage(sysplex: &mut Sysplex, fault: Fault) -> Result<Staged, Misfit> {
    let fault = aimed(sysplex, fault);
    match fault {
        Fault::Volume(volser, _) if sysplex.volumes.get(&volser).is_none() => {
            return Err(Misfit::NoVolume(volser));
        }
        Fault::Open(name) | Fault::LostLocks(name) if sysplex.catalog.get(&name).is_none() => {
            return Err(Misfit::NoDataset(name));
        }
        Fault::LostLocks(name) if Sphere::of(sysplex, name).cluster.is_none() => {
            return Err(Misfit::NotVsam(name));
        }
        _ => {}
    }
    match sysplex
        .faults
        .iter_mut()
        .find(|other| same_target(**other, fault))
    {
        Some(other) => *other = fault,
        None => sysplex.faults.push(fault),
    }
    Ok(Staged::Fault(fault))
}

/// Gives a region a unit of work that could not finish. Such work implies an open, so the region remembers one.
pub fn shunt(
    sysplex: &mut Sysplex,
    applid: Applid,
    dsname: Dsname,
    (cause, reason): (Cause, Reason),
) -> Result<Staged, Misfit> {
    const FIRST_UOW: u64 = 0xFA00_0000_0000_0001;
    let unused = || Misfit::Unused(dsname, applid);
    let mut region = sysplex.regions.get(&applid).cloned().ok_or_else(unused)?;
    if region
        .blocks
        .get(&dsname)
        .is_none_or(|block| block.opened.is_none())
    {
        let is_on_it = |file: &&File| sysplex.file_dsname(&region, file) == Some(dsname);
        let file = region.files.iter().find(is_on_it).cloned();
        let (file, object) = file.zip(sysplex.cics_object(&dsname)).ok_or_else(unused)?;
        region.note_open(&file, dsname, object, false);
    }
    let is_free = |uow: &u64| {
        !sysplex
            .regions
            .iter()
            .flat_map(|it| &it.shunted)
            .any(|unit| unit.uow == *uow)
    };
    let uow = (FIRST_UOW..u64::MAX).find(is_free).unwrap_or(FIRST_UOW);
    let unit = Shunted {
        uow,
        dsname: base_name(sysplex, dsname),
        cause,
        reason,
        staged: true,
    };
    region.shunted.push(unit.clone());
    sysplex.regions.insert(region);
    Ok(Staged::Shunt(applid, unit))
}

/// Lifts those that `which` picks, and returns them.
pub fn lift(sysplex: &mut Sysplex, which: impl Fn(&Staged) -> bool) -> Vec<Staged> {
    let lifted: Vec<Staged> = list(sysplex).filter(which).collect();
    for staged in &lifted {
        match staged {
            Staged::Fault(fault) => sysplex.faults.retain(|other| other != fault),
            Staged::Shunt(applid, unit) => {
                if let Some(region) = sysplex.regions.get_mut(applid) {
                    region.shunted.retain(|other| other != unit);
                }
            }
        }
    }
    lifted
}
