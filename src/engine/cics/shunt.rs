//! Giving a region a unit of work that could not finish.

use super::sphere::base_name;
use crate::model::{Applid, Cause, Dsname, Keyword, Reason, Region, Shunted, Sysplex};

/// Staged units of work are numbered from here, so that they stand out from described ones.
const FIRST_UOW: u64 = 0xFA00_0000_0000_0001;

/// Of the cause and the reason, either implies the other.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ShuntRequest {
    pub applid: Applid,
    pub dsname: Dsname,
    pub cause: Option<Cause>,
    pub reason: Option<Reason>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ShuntError {
    /// The reason is none of those that go with this cause.
    WrongReason(Cause),
    /// The region has no file that can open the data set.
    NoFile,
}

impl ShuntRequest {
    /// The cause that is given, or else the first that has the reason, or else a failed backout.
    fn effective_cause(&self) -> Cause {
        if let Some(cause) = self.cause {
            return cause;
        }
        let Some(reason) = self.reason else {
            return Cause::Dataset;
        };
        let mut causes = Cause::ALL.iter().copied();
        let implied = causes.find(|cause| cause.reasons().contains(&reason));
        implied.unwrap_or(Cause::Dataset)
    }

    /// The reason that is given, or else the most usual one for the cause.
    fn effective_reason(&self) -> Result<Reason, ShuntError> {
        let cause = self.effective_cause();
        let reasons = cause.reasons();
        match self.reason.or(reasons.first().copied()) {
            Some(reason) if reasons.contains(&reason) => Ok(reason),
            _ => Err(ShuntError::WrongReason(cause)),
        }
    }
}

/// Shunted work implies an open, so the region remembers one.
pub fn shunt(sysplex: &mut Sysplex, request: ShuntRequest) -> Result<Shunted, ShuntError> {
    let unit = Shunted {
        uow: unused_uow(sysplex),
        dsname: base_name(sysplex, request.dsname),
        cause: request.effective_cause(),
        reason: request.effective_reason()?,
        staged: true,
    };
    let region = sysplex.regions.get(&request.applid);
    let mut region = region.ok_or(ShuntError::NoFile)?.clone();
    if region.opened(&request.dsname).is_none() {
        note_earlier_open(sysplex, &mut region, request.dsname)?;
    }
    region.shunted.push(unit.clone());
    sysplex.regions.insert(region);
    Ok(unit)
}

fn note_earlier_open(
    sysplex: &Sysplex,
    region: &mut Region,
    dsname: Dsname,
) -> Result<(), ShuntError> {
    let Some(&file) = sysplex.files_on(region, dsname).first() else {
        return Err(ShuntError::NoFile);
    };
    let object = sysplex.cics_object(&dsname).ok_or(ShuntError::NoFile)?;
    region.note_open(&file.clone(), dsname, object, false);
    Ok(())
}

fn unused_uow(sysplex: &Sysplex) -> u64 {
    let units = sysplex.regions.iter().flat_map(|region| &region.shunted);
    let used: foldhash::HashSet<u64> = units.map(|unit| unit.uow).collect();
    let mut uow = FIRST_UOW;
    while used.contains(&uow) {
        uow += 1;
    }
    uow
}
