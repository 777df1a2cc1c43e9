//! Enqueues on data set names: whether what others hold leaves room for a request.

use super::error::StorageError;
use crate::model::{Dsname, Hold, JobName, Sysplex};

/// How much of a data set a request needs for itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Need {
    /// Other jobs may share it.
    Shared,
    /// No other job may have it.
    Exclusive,
    /// No other job may have it, and the job itself may not have it open.
    ExclusiveAndClosed,
    /// Nobody may have it, the job itself included.
    Unallocated,
}

impl Need {
    fn conflicts_with(self, hold: &Hold, job: JobName) -> bool {
        let is_foreign = hold.job != job;
        match self {
            Self::Shared => is_foreign && hold.exclusive,
            Self::Exclusive => is_foreign,
            Self::ExclusiveAndClosed => is_foreign || hold.open,
            Self::Unallocated => true,
        }
    }
}

/// Fails if a job cannot have all of the names as it needs them.
pub fn check(
    sysplex: &Sysplex,
    job: JobName,
    names: &[Dsname],
    need: Need,
) -> Result<(), StorageError> {
    for name in names {
        for hold in sysplex.holds(name) {
            if need.conflicts_with(&hold, job) {
                return Err(StorageError::InUse(*name, hold));
            }
        }
    }
    Ok(())
}
