//! The commands that HEALTH offers for a finding: one that cures it, and one that shows it.

use crate::command::cics::{INDOUBT_RISK, recovery_words};
use crate::engine::health::{Cure, Finding, Remedy};
use crate::wording::joined;

pub fn cure_command(cure: Cure) -> String {
    match cure {
        Cure::Defragment(volser) => format!("DEFRAG {volser}"),
        Cure::Catalog(name, volumes) => format!("CATALOG CAT {name} VOLUMES({})", joined(volumes)),
        Cure::Recatalog(name, volumes) => {
            format!("CATALOG RECAT {name} VOLUMES({})", joined(volumes))
        }
        Cure::Uncatalog(name) => format!("CATALOG UNCAT {name}"),
        Cure::DeleteAlias(name) => format!("DELETE '{name}' ALIAS"),
        Cure::Free(job, ddname) => format!("FREE DDNAME({ddname}) JOB({job})"),
        Cure::DiscardFile(region, file) => format!("DISCARD FILE({file}) REGION({region})"),
        Cure::ResolveWork {
            region,
            dsname,
            retry,
            back_out,
        } => {
            let retry = if retry { " RETRY" } else { "" };
            let back_out = if back_out { " UOWACTION(BACKOUT)" } else { "" };
            format!("SET DSNAME({dsname}){retry}{back_out} REGION({region})")
        }
        Cure::Wait => "ADVANCE".to_owned(),
        Cure::RaiseRecovery {
            region,
            standard,
            files,
            close_first,
        } => {
            let files = joined(files);
            let close = if close_first { " CLOSED ENABLED" } else { "" };
            let recovery = recovery_words(standard);
            format!("SET FILE({files}){close} {recovery} REGION({region})")
        }
        Cure::ColdStart(region) => format!("COLDSTART REGION({region})"),
    }
}

/// What a cure may lose on a real system, where UNDO is not at hand.
pub fn cure_risk(cure: Cure) -> Option<&'static str> {
    match cure {
        Cure::ResolveWork { back_out: true, .. } => Some(INDOUBT_RISK),
        Cure::ColdStart(_) => {
            Some("A cold start closes every file of the region, and forgets what was set on them.")
        }
        _ => None,
    }
}

pub fn remedy_command(remedy: Remedy) -> String {
    match remedy {
        Remedy::Delete(name) => format!("DELETE '{name}'"),
        Remedy::Migrate(name) => format!("HMIGRATE '{name}' ML2"),
        Remedy::Release(name) => format!("RELEASE '{name}'"),
    }
}

pub fn remedy_risk(remedy: Remedy) -> Option<&'static str> {
    match remedy {
        Remedy::Delete(_) => {
            Some("The data set is deleted, and a job that still names it will fail.")
        }
        Remedy::Migrate(_) | Remedy::Release(_) => None,
    }
}

pub fn show_command(finding: &Finding) -> String {
    match finding {
        Finding::Fragmented { volser, mapped, .. } if *mapped => format!("MAP {volser}"),
        Finding::Fragmented { volser, .. }
        | Finding::VolumeFull { volser, .. }
        | Finding::VtocFull { volser, .. } => format!("VTOC {volser}"),
        Finding::NearExtentLimit { dsname, volser, .. } => {
            format!("DSLIST {dsname} VOLUME({volser})")
        }
        Finding::Stale { dsname, .. }
        | Finding::Orphan { dsname, .. }
        | Finding::Uncataloged { dsname, .. } => format!("WHERE '{dsname}'"),
        Finding::DanglingAlias { dsname, .. } => format!("DSLIST {dsname}"),
        Finding::DanglingDd { job, .. } => format!("DDLIST JOB({job})"),
        Finding::RetainedLocks { region, dsname, .. } => {
            format!("INQUIRE UOWDSNFAIL DSNAME({dsname}) REGION({region})")
        }
        Finding::LostLocks { dsname, .. } => format!("INQUIRE DSNAME({dsname}) REGION(*)"),
        Finding::DanglingFile { region, dsname, .. }
        | Finding::RecoveryMismatch { region, dsname, .. }
        | Finding::MismatchAllowed { region, dsname, .. }
        | Finding::RlsWithoutLog { region, dsname, .. } => {
            format!("INQUIRE FILE DSNAME({dsname}) REGION({region})")
        }
    }
}
