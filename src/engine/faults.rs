//! Staging failures, and lifting them. Each service looks for the faults that concern it.

use super::cics::{self, ShuntError, ShuntRequest, Sphere, base_name};
use super::knowledge::{self, Subject};
use crate::model::{
    Applid, CatalogFault, Dsname, Fault, Shunted, Subsystem, Sysplex, Volser, VolumeFault,
};

/// A fault to stage or to lift. What is left out has a default when it is staged.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FaultRequest {
    Volume(Volser, Option<VolumeFault>),
    Catalog(Option<CatalogFault>),
    Dynalloc { after: Option<u16> },
    Open(Dsname),
    LostLocks(Dsname),
    Down(Subsystem),
    Shunt(ShuntRequest),
}

/// A fault that is in force, or a unit of work that FAULT shunted.
#[derive(Debug, Clone, PartialEq)]
pub enum Staged {
    Fault(Fault),
    Shunt(Applid, Shunted),
}

/// Why a fault cannot be staged.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FaultError {
    NoVolume(Volser),
    NoDataset(Dsname),
    UnknownVolume(Volser),
    UnknownDataset(Dsname),
    NotVsam(Dsname),
    Shunt(ShuntRequest, ShuntError),
}

pub fn list(sysplex: &Sysplex) -> Vec<Staged> {
    let mut staged: Vec<Staged> = sysplex.faults.iter().copied().map(Staged::Fault).collect();
    for region in sysplex.regions.iter() {
        for unit in &region.shunted {
            if unit.staged {
                staged.push(Staged::Shunt(region.applid, unit.clone()));
            }
        }
    }
    staged
}

/// How many faults are in force.
pub fn active(sysplex: &Sysplex) -> usize {
    list(sysplex).len()
}

pub fn stage(sysplex: &mut Sysplex, request: FaultRequest) -> Result<Staged, FaultError> {
    let fault = match request {
        FaultRequest::Volume(volser, kind) => {
            Fault::Volume(volser, kind.unwrap_or(VolumeFault::IoError))
        }
        FaultRequest::Catalog(kind) => Fault::Catalog(kind.unwrap_or(CatalogFault::IoError)),
        FaultRequest::Dynalloc { after } => Fault::Dynalloc {
            after: after.unwrap_or(0),
        },
        FaultRequest::Open(name) => Fault::Open(real_name(sysplex, name)),
        FaultRequest::LostLocks(name) => Fault::LostLocks(base_name(sysplex, name)),
        FaultRequest::Down(subsystem) => Fault::Down(subsystem),
        FaultRequest::Shunt(shunt) => {
            let unit = cics::shunt(sysplex, shunt);
            let unit = unit.map_err(|error| FaultError::Shunt(shunt, error))?;
            return Ok(Staged::Shunt(shunt.applid, unit));
        }
    };
    check_possible(sysplex, fault)?;
    let mut in_force = sysplex.faults.iter_mut();
    match in_force.find(|earlier| replaces(fault, **earlier)) {
        Some(earlier) => *earlier = fault,
        None => sysplex.faults.push(fault),
    }
    Ok(Staged::Fault(fault))
}

/// The name of the data set for which a name may be an alias.
fn real_name(sysplex: &Sysplex, name: Dsname) -> Dsname {
    match sysplex.catalog.resolve(&name) {
        Some(entry) => entry.name,
        None => name,
    }
}

fn check_possible(sysplex: &Sysplex, fault: Fault) -> Result<(), FaultError> {
    let is_unknown = |subject| knowledge::is_unknown(sysplex, subject);
    match fault {
        Fault::Volume(volser, _) if is_unknown(Subject::Volume(volser)) => {
            Err(FaultError::UnknownVolume(volser))
        }
        Fault::Open(name) | Fault::LostLocks(name) if is_unknown(Subject::Name(name)) => {
            Err(FaultError::UnknownDataset(name))
        }
        Fault::Volume(volser, _) if sysplex.volumes.get(&volser).is_none() => {
            Err(FaultError::NoVolume(volser))
        }
        Fault::Open(name) | Fault::LostLocks(name) if sysplex.catalog.get(&name).is_none() => {
            Err(FaultError::NoDataset(name))
        }
        Fault::LostLocks(name) if Sphere::of(sysplex, name).cluster.is_none() => {
            Err(FaultError::NotVsam(name))
        }
        _ => Ok(()),
    }
}

/// Whether two faults are on one thing, which can fail in only one way at a time.
fn replaces(fault: Fault, earlier: Fault) -> bool {
    match fault {
        Fault::Volume(volser, _) => matches!(earlier, Fault::Volume(other, _) if other == volser),
        Fault::Catalog(_) => matches!(earlier, Fault::Catalog(_)),
        Fault::Dynalloc { .. } => matches!(earlier, Fault::Dynalloc { .. }),
        Fault::Open(_) | Fault::LostLocks(_) | Fault::Down(_) => fault == earlier,
    }
}

/// Lifts the faults that a request names, or without one all of them. Returns those lifted.
pub fn lift(sysplex: &mut Sysplex, request: Option<FaultRequest>) -> Vec<Staged> {
    let mut lifted = list(sysplex);
    if let Some(request) = request {
        lifted.retain(|staged| is_named_by(sysplex, staged, request));
    }
    for staged in &lifted {
        match staged {
            Staged::Fault(fault) => sysplex.faults.retain(|other| other != fault),
            Staged::Shunt(applid, unit) => cics::end_shunted_work(sysplex, *applid, unit),
        }
    }
    lifted
}

fn is_named_by(sysplex: &Sysplex, staged: &Staged, request: FaultRequest) -> bool {
    match staged {
        Staged::Fault(fault) => names_fault(sysplex, request, *fault),
        Staged::Shunt(applid, unit) => match request {
            FaultRequest::Shunt(shunt) => {
                shunt.applid == *applid && base_name(sysplex, shunt.dsname) == unit.dsname
            }
            _ => false,
        },
    }
}

fn names_fault(sysplex: &Sysplex, request: FaultRequest, fault: Fault) -> bool {
    match request {
        FaultRequest::Volume(volser, _) => {
            matches!(fault, Fault::Volume(faulty, _) if faulty == volser)
        }
        FaultRequest::Catalog(_) => matches!(fault, Fault::Catalog(_)),
        FaultRequest::Dynalloc { .. } => matches!(fault, Fault::Dynalloc { .. }),
        FaultRequest::Open(name) => fault == Fault::Open(real_name(sysplex, name)),
        FaultRequest::LostLocks(name) => fault == Fault::LostLocks(base_name(sysplex, name)),
        FaultRequest::Down(subsystem) => fault == Fault::Down(subsystem),
        FaultRequest::Shunt(_) => false,
    }
}
