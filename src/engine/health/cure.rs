//! The one action that takes a finding away, where there is one that is safe and will work.

use super::finding::Finding;
use crate::model::{Applid, Ddname, Dsname, FileRecovery, JobName, Shunted, Volser};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cure<'a> {
    Defragment(Volser),
    Catalog(Dsname, &'a [Volser]),
    Recatalog(Dsname, &'a [Volser]),
    Uncatalog(Dsname),
    DeleteAlias(Dsname),
    Free(JobName, Ddname),
    DiscardFile(Applid, Ddname),
    /// Retries the units of work that failed, and backs out those that are in doubt.
    ResolveWork {
        region: Applid,
        dsname: Dsname,
        retry: bool,
        back_out: bool,
    },
    /// Lost locks recovery completes by itself.
    Wait,
    /// Gives files more recovery, for which they must be closed.
    RaiseRecovery {
        region: Applid,
        standard: FileRecovery,
        files: &'a [Ddname],
        close_first: bool,
    },
    ColdStart(Applid),
}

impl Cure<'_> {
    pub fn of(finding: &Finding) -> Option<Cure<'_>> {
        storage_cure(finding).or_else(|| cics_cure(finding))
    }
}

fn storage_cure(finding: &Finding) -> Option<Cure<'_>> {
    match finding {
        Finding::Fragmented { volser, mapped, .. } if *mapped => Some(Cure::Defragment(*volser)),
        Finding::Stale { dsname, actual, .. } => Some(Cure::Recatalog(*dsname, actual)),
        Finding::Orphan { dsname, .. } => Some(Cure::Uncatalog(*dsname)),
        Finding::DanglingAlias { dsname, .. } => Some(Cure::DeleteAlias(*dsname)),
        Finding::Uncataloged {
            dsname,
            volumes,
            catalogable: true,
        } => Some(Cure::Catalog(*dsname, volumes)),
        Finding::DanglingDd {
            job,
            ddname,
            alone: true,
            ..
        } => Some(Cure::Free(*job, *ddname)),
        _ => None,
    }
}

fn cics_cure(finding: &Finding) -> Option<Cure<'_>> {
    match finding {
        Finding::DanglingFile {
            region,
            file,
            idle: true,
            ..
        } => Some(Cure::DiscardFile(*region, *file)),
        Finding::RetainedLocks {
            region,
            dsname,
            units,
            retryable,
            ..
        } => resolve_work(*region, *dsname, units, *retryable),
        Finding::LostLocks { waiting_for, .. } if waiting_for.is_empty() => Some(Cure::Wait),
        Finding::RecoveryMismatch {
            region,
            standard,
            differing,
            any_open,
            any_safer: false,
            ..
        } => Some(Cure::RaiseRecovery {
            region: *region,
            standard: *standard,
            files: differing,
            close_first: *any_open,
        }),
        // A cold start would lose shunted work.
        Finding::MismatchAllowed {
            region,
            has_shunted: false,
            ..
        } => Some(Cure::ColdStart(*region)),
        _ => None,
    }
}

fn resolve_work(
    region: Applid,
    dsname: Dsname,
    units: &[Shunted],
    retryable: bool,
) -> Option<Cure<'static>> {
    let needs_retry = !units.iter().all(Shunted::is_indoubt);
    if needs_retry && !retryable {
        return None;
    }
    Some(Cure::ResolveWork {
        region,
        dsname,
        retry: needs_retry,
        back_out: units.iter().any(Shunted::is_indoubt),
    })
}
