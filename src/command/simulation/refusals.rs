//! The messages for a fault that cannot be staged.

use crate::command::cics::describe_open_error;
use crate::command::language::{CommandError, FAILED_RC, Operand};
use crate::engine::cics::{Requirement, ShuntError, ShuntRequest};
use crate::engine::faults::FaultError;
use crate::model::{Keyword, Reason, Shunted};
use crate::wording::sentence;

/// `reason_operand` is blamed if a shunt's REASON does not go with its CAUSE.
pub fn refusal(error: &FaultError, reason_operand: &Operand) -> CommandError {
    let message = match error {
        FaultError::Unknown(unknown) => sentence(unknown),
        FaultError::NoVolume(volser) => {
            format!("The sysplex has no volume {volser}; VOLUMES lists those that it has")
        }
        FaultError::Tape(volser) => format!("{volser} is a tape, and has no free-space records"),
        FaultError::NoDataset(name) => {
            format!("The sysplex has no data set {name}; SEARCH finds a name")
        }
        FaultError::NeverOpened(name, kind) => {
            format!("{name} is an entry of type {kind}, with no data set of its own to open")
        }
        FaultError::NotVsam(name) => {
            format!("{name} is not a VSAM cluster or path, so it has no RLS locks to lose")
        }
        FaultError::NotRls(name) => format!(
            "{name} is not in use with RLS, so it has no RLS locks to lose; INQUIRE FILE OPEN RLS \
             REGION(*) lists the files that are"
        ),
        FaultError::Shunt(request, error) => return shunt_refusal(request, error, reason_operand),
    };
    CommandError::failed(FAILED_RC, message)
}

fn shunt_refusal(
    request: &ShuntRequest,
    error: &ShuntError,
    reason_operand: &Operand,
) -> CommandError {
    let ShuntRequest { applid, dsname, .. } = *request;
    let message = match error {
        ShuntError::WrongReason(cause) => {
            let words: Vec<&str> = cause.reasons().iter().copied().map(Reason::word).collect();
            let advice = format!("with CAUSE({cause}) use one of {}", words.join(", "));
            return CommandError::invalid(reason_operand, advice);
        }
        ShuntError::UowTaken => "Another shunted unit of work has that identifier".to_owned(),
        ShuntError::NoFile => format!(
            "{applid} has no file that can open {dsname}; INQUIRE FILE DSNAME({dsname}) REGION(*) \
             lists the files on it"
        ),
        ShuntError::CannotOpen(file, error) => format!(
            "{applid} can have done no work on {dsname}. {}",
            describe_open_error(*file, dsname, error)
        ),
        ShuntError::Migrated => {
            format!("{dsname} is migrated, so no work is done on it; HRECALL brings it back")
        }
        ShuntError::Impossible(unit, requirement) => format!(
            "Work on {dsname} in {applid} cannot be shunted with {}: that needs {}",
            failure_words(unit),
            describe(*requirement)
        ),
    };
    CommandError::failed(FAILED_RC, message)
}

/// The operand that says why the work is shunted: REASON, or CAUSE if no reason applies.
fn failure_words(unit: &Shunted) -> String {
    match unit.reason {
        Reason::NotApplic => format!("CAUSE({})", unit.cause),
        reason => format!("REASON({reason})"),
    }
}

fn describe(requirement: Requirement) -> &'static str {
    match requirement {
        Requirement::OpenedForUpdate => "a file that has opened it for update",
        Requirement::Recoverable => "a recoverable data set, whose updates are logged for backout",
        Requirement::Rls => "a data set that is opened in RLS mode",
        Requirement::NotRls => "a data set that is opened without RLS",
        Requirement::Vsam => "a VSAM data set",
        Requirement::AlternateIndex => "a cluster with an alternate index",
        Requirement::NoErase => "an ESDS or a BDAM data set",
    }
}
