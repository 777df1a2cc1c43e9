//! Ending a job from the console.

use thiserror::Error;

use super::disposition::{Disposal, dispose};
use super::error::DdError;
use crate::engine::actor::Actor;
use crate::engine::shared::SharedSystem;
use crate::model::{Allocation, Disposition, JobKind, JobName, Sysplex};

#[derive(Debug, Clone, PartialEq, Error)]
pub enum CancelError {
    #[error("no job of that name is running; JOBS lists those that are")]
    NotActive,
    #[error("{0} is a TSO user; C U={0} cancels one")]
    IsUser(JobName),
    #[error("a CICS region cannot be stopped here; COLDSTART closes all its files")]
    IsRegion,
    #[error("that is your own session; LOGON as another user first")]
    IsOperator,
    #[error("{}", .0.cause())]
    Disposition(DdError),
}

/// Ends a job as an abend does, so that its data sets get their conditional dispositions.
/// `is_user` says whether the operator has asked for a TSO user.
pub fn cancel(
    shared: &mut SharedSystem,
    operator: Actor,
    name: JobName,
    is_user: bool,
) -> Result<Vec<Disposal>, CancelError> {
    let owner = owner_to_cancel(&shared.sysplex, operator, name, is_user)?;
    let job = owner.job_in(&shared.sysplex);
    shared.sysplex.jobs.remove(&name);
    let mut disposals = Vec::new();
    for allocation in job.dds.iter().flat_map(|dd| &dd.allocations) {
        let disposal = dispose_after_abend(shared, owner, allocation)?;
        disposals.extend(disposal);
    }
    Ok(disposals)
}

/// The actor of a job that the operator may cancel.
fn owner_to_cancel(
    sysplex: &Sysplex,
    operator: Actor,
    name: JobName,
    is_user: bool,
) -> Result<Actor, CancelError> {
    let Some(owner) = operator.on_behalf_of(sysplex, name) else {
        return Err(CancelError::NotActive);
    };
    let is_tso = owner.kind == JobKind::Tso;
    if is_tso && !is_user {
        return Err(CancelError::IsUser(name));
    }
    if is_user && !is_tso {
        return Err(CancelError::NotActive);
    }
    if name == operator.job {
        return Err(CancelError::IsOperator);
    }
    if sysplex.regions.get(&name.into()).is_some() {
        return Err(CancelError::IsRegion);
    }
    Ok(owner)
}

fn dispose_after_abend(
    shared: &mut SharedSystem,
    owner: Actor,
    allocation: &Allocation,
) -> Result<Option<Disposal>, CancelError> {
    let abnormal = Allocation {
        normal: allocation.conditional.or(allocation.normal),
        ..allocation.clone()
    };
    match dispose(shared, owner, &abnormal, None) {
        Ok(disposal) => Ok(disposal),
        // The job ends whether or not a disposition can be carried out.
        Err(DdError::Dataset(name, cause)) => Ok(Some(Disposal {
            name,
            disposition: abnormal.normal.unwrap_or(Disposition::Keep),
            omitted: Some(cause),
            rolled_off: Vec::new(),
        })),
        Err(other) => Err(CancelError::Disposition(other)),
    }
}
