//! The messages for a file that cannot be opened.

use crate::command::messages;
use crate::engine::cics::{OpenError, RecoveryError, RlsOpenError};
use crate::engine::{StorageError, VsamOpenError};
use crate::model::{Ddname, Dsname, FileRecovery, Subsystem};

pub fn describe_open_error(file: Ddname, dsname: Dsname, error: &OpenError) -> String {
    let reason = reason(dsname, error);
    // The condition itself says that these are refused, so the message need only say what helps.
    if matches!(error, OpenError::Unavailable(_) | OpenError::Quiesced) {
        return reason;
    }
    let text = format!("Open of file {file} on {dsname} failed: {reason}");
    match message_id(error) {
        Some(id) => format!("{id} {text}"),
        None => text,
    }
}

/// The number of the message that CICS or VSAM issues, where it is known.
pub fn message_id(error: &OpenError) -> Option<&'static str> {
    match error {
        OpenError::Allocation(StorageError::Catalog(_)) => Some("DFHFC0977"),
        OpenError::Allocation(_) => Some("DFHFC0952"),
        OpenError::Rls(RlsOpenError::ServerDown) => Some("DFHFC0999"),
        OpenError::Rls(_) => Some("DFHFC0500"),
        OpenError::OpenWithoutRls(..) => Some("DFHFC0511"),
        OpenError::NonRls(VsamOpenError::OpenWithRls(..)) => Some("DFHFC0512"),
        OpenError::NonRls(error) => Some(messages::iec161i(*error)),
        OpenError::Unavailable(_)
        | OpenError::Quiesced
        | OpenError::Access(_)
        | OpenError::WrongKind
        | OpenError::WrongClusterKind(_)
        | OpenError::RecoveryPending(_)
        | OpenError::Recovery(_) => None,
    }
}

fn reason(dsname: Dsname, error: &OpenError) -> String {
    match error {
        OpenError::Unavailable(base) => format!("SET DSNAME({base}) AVAILABLE lifts the flag"),
        OpenError::Quiesced => format!("SET DSNAME({dsname}) UNQUIESCED allows RLS again"),
        OpenError::Allocation(in_use @ StorageError::InUse(..)) => {
            // Dynamic allocation's return code and reason code for a data set that is in use.
            format!("X'0004',X'0210', {in_use}")
        }
        OpenError::Allocation(error) | OpenError::Access(error) => error.to_string(),
        OpenError::WrongKind => {
            "the catalog does not lead to a cluster, a path or a BDAM data set".to_owned()
        }
        OpenError::WrongClusterKind(kind) => {
            format!("file control cannot use a cluster of kind {kind}")
        }
        OpenError::RecoveryPending(base) => {
            format!("forward recovery is pending; SET DSNAME({base}) RECOVERED ends that")
        }
        OpenError::Rls(error) => describe_rls_error(error),
        OpenError::OpenWithoutRls(applid, file) => {
            format!("{applid} has file {file} open without RLS")
        }
        OpenError::NonRls(error) => error.to_string(),
        OpenError::Recovery(error) => describe_recovery_error(error),
    }
}

fn describe_rls_error(error: &RlsOpenError) -> String {
    match error {
        RlsOpenError::RegionWithoutRls(applid) => format!("{applid} runs without RLS"),
        RlsOpenError::ServerDown => {
            let cause = StorageError::Down(Subsystem::SmsVsam);
            format!("RLS access is disabled, since {cause}")
        }
        RlsOpenError::NotVsam => "RLS is for VSAM clusters only".to_owned(),
        RlsOpenError::NoLog => "RLS needs LOG to be defined in the catalog".to_owned(),
        RlsOpenError::UnknownLog => {
            "RLS needs LOG, and no source gives the cluster's; load its LISTCAT ALL".to_owned()
        }
        RlsOpenError::NoLogStream => "LOG(ALL) needs a log stream".to_owned(),
        RlsOpenError::NotSmsManaged => "RLS needs an SMS-managed cluster".to_owned(),
        RlsOpenError::LostLocks => VsamOpenError::LostLocks.to_string(),
    }
}

pub fn describe_recovery_error(error: &RecoveryError) -> String {
    match error {
        RecoveryError::Mismatch {
            asked,
            base,
            in_force,
        } => format!(
            "it has {}, and {base} keeps {} from its first open for update until SET DSNAME \
             REMOVE or a cold start",
            recovery_words(*asked),
            recovery_words(*in_force)
        ),
        RecoveryError::NoJournal => "RECOVERY(ALL) needs a journal; give FWDRECOVLOG".to_owned(),
        RecoveryError::BackupNeedsForwardRecovery => {
            "BACKUPTYPE(DYNAMIC) needs RECOVERY(ALL)".to_owned()
        }
    }
}

/// A file's recovery attributes, written as the operands of SET FILE.
pub fn recovery_words(attributes: FileRecovery) -> String {
    let recovery = attributes.recovery;
    match attributes.journal() {
        Some(journal) => format!("RECOVERY({recovery}) FWDRECOVLOG({journal})"),
        None => format!("RECOVERY({recovery})"),
    }
}
