//! Staging failures, and lifting them. Each service looks for the faults that concern it.

use super::cics::{self, Event, ShuntError, ShuntRequest};
use super::knowledge::{self, Subject, UnknownError};
use super::sphere::base_name;
use crate::model::{
    Applid, CatalogFault, Dsname, EntryKind, Fault, Shunted, Subsystem, Sysplex, Volser,
    VolumeFault,
};

/// A fault to stage or to lift. A part that is left out gets a default when the fault is staged,
/// and matches anything when it is lifted.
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

/// The faults that were staged or lifted, and what followed from that in the regions.
pub struct FaultChange {
    pub faults: Vec<Staged>,
    pub events: Vec<Event>,
}

/// Why a fault cannot be staged.
#[derive(Debug, Clone, PartialEq)]
pub enum FaultError {
    Unknown(UnknownError),
    NoVolume(Volser),
    /// A tape has no free-space records.
    Tape(Volser),
    NoDataset(Dsname),
    /// No program opens an entry of this kind.
    NeverOpened(Dsname, EntryKind),
    NotVsam(Dsname),
    NotRls(Dsname),
    Shunt(ShuntRequest, Box<ShuntError>),
}

const SERVER_DOWN: Fault = Fault::Down(Subsystem::SmsVsam);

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

pub fn stage(sysplex: &mut Sysplex, request: FaultRequest) -> Result<FaultChange, FaultError> {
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
        FaultRequest::Shunt(request) => return shunt(sysplex, request),
    };
    check_possible(sysplex, fault)?;
    let mut in_force = sysplex.faults.iter_mut();
    match in_force.find(|earlier| replaces(fault, **earlier)) {
        Some(earlier) => *earlier = fault,
        None => sysplex.faults.push(fault),
    }
    let events = if fault == SERVER_DOWN {
        cics::lose_server(sysplex)
    } else {
        Vec::new()
    };
    let faults = vec![Staged::Fault(fault)];
    Ok(FaultChange { faults, events })
}

fn shunt(sysplex: &mut Sysplex, request: ShuntRequest) -> Result<FaultChange, FaultError> {
    match cics::shunt(sysplex, request) {
        Ok(unit) => Ok(FaultChange {
            faults: vec![Staged::Shunt(request.applid, unit)],
            events: Vec::new(),
        }),
        Err(error) => Err(FaultError::Shunt(request, Box::new(error))),
    }
}

/// The name of the data set for which a name may be an alias.
fn real_name(sysplex: &Sysplex, name: Dsname) -> Dsname {
    match sysplex.catalog.resolve(&name) {
        Some(entry) => entry.name,
        None => name,
    }
}

fn check_possible(sysplex: &Sysplex, fault: Fault) -> Result<(), FaultError> {
    match fault {
        Fault::Volume(volser, kind) => {
            knowledge::check(sysplex, Subject::Volume(volser)).map_err(FaultError::Unknown)?;
            let Some(volume) = sysplex.volumes.get(&volser) else {
                return Err(FaultError::NoVolume(volser));
            };
            if volume.is_tape() && kind == VolumeFault::NonStandard {
                return Err(FaultError::Tape(volser));
            }
        }
        Fault::Open(name) => {
            let kind = entry_kind(sysplex, name)?;
            if matches!(kind, EntryKind::Gdg | EntryKind::Alias) {
                return Err(FaultError::NeverOpened(name, kind));
            }
        }
        Fault::LostLocks(name) => {
            if entry_kind(sysplex, name)? != EntryKind::Cluster {
                return Err(FaultError::NotVsam(name));
            }
            if !cics::is_used_with_rls(sysplex, name) {
                return Err(FaultError::NotRls(name));
            }
        }
        Fault::Catalog(_) | Fault::Dynalloc { .. } | Fault::Down(_) => {}
    }
    Ok(())
}

fn entry_kind(sysplex: &Sysplex, name: Dsname) -> Result<EntryKind, FaultError> {
    knowledge::check(sysplex, Subject::Name(name)).map_err(FaultError::Unknown)?;
    let entry = sysplex.catalog.get(&name);
    Ok(entry.ok_or(FaultError::NoDataset(name))?.kind())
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

/// Lifts the faults that a request names, or without one all of them.
pub fn lift(sysplex: &mut Sysplex, request: Option<FaultRequest>) -> FaultChange {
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
    let events = if lifted.contains(&Staged::Fault(SERVER_DOWN)) {
        cics::regain_server(sysplex)
    } else {
        Vec::new()
    };
    FaultChange {
        faults: lifted,
        events,
    }
}

fn is_named_by(sysplex: &Sysplex, staged: &Staged, request: FaultRequest) -> bool {
    match staged {
        Staged::Fault(fault) => names_fault(sysplex, request, *fault),
        Staged::Shunt(applid, unit) => match request {
            FaultRequest::Shunt(shunt) => shunt.matches(sysplex, *applid, unit),
            _ => false,
        },
    }
}

fn names_fault(sysplex: &Sysplex, request: FaultRequest, fault: Fault) -> bool {
    match (request, fault) {
        (FaultRequest::Volume(volser, kind), Fault::Volume(faulty, how)) => {
            volser == faulty && kind.is_none_or(|kind| kind == how)
        }
        (FaultRequest::Catalog(kind), Fault::Catalog(how)) => kind.is_none_or(|kind| kind == how),
        (FaultRequest::Dynalloc { after }, Fault::Dynalloc { after: records }) => {
            after.is_none_or(|after| after == records)
        }
        // The name as given counts too, since the catalog may have changed since the staging.
        (FaultRequest::Open(name), Fault::Open(faulty)) => {
            faulty == name || faulty == real_name(sysplex, name)
        }
        (FaultRequest::LostLocks(name), Fault::LostLocks(faulty)) => {
            faulty == name || faulty == base_name(sysplex, name)
        }
        (FaultRequest::Down(subsystem), Fault::Down(down)) => subsystem == down,
        _ => false,
    }
}
