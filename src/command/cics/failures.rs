//! The messages for the conditions that CICS raises.

use super::open_failures::{describe_open_error, message_id};
use super::scope::{in_regions, written};
use crate::command::messages;
use crate::command::reply::Message;
use crate::engine::StorageError;
use crate::engine::cics::{
    CicsError, DsnameError, FileError, OpenError, QuiesceStateError, Selection,
};
use crate::model::{Applid, Ddname, Dsname};

/// What RACF says if it refused, and then the condition's own message.
pub fn describe_error(error: &CicsError) -> Vec<Message> {
    let mut lines = Vec::new();
    if let CicsError::File(_, _, FileError::Open(_, cause)) = error
        && let OpenError::Access(StorageError::Denied(violation)) = &**cause
    {
        lines = messages::ich408i(violation);
    }
    if is_told_to_operator(error) {
        lines.push(Message::console(message(error)));
    } else {
        lines.push(message(error).into());
    }
    lines
}

/// Whether CICS has a numbered message for it.
fn is_told_to_operator(error: &CicsError) -> bool {
    match error {
        CicsError::File(_, _, FileError::Open(_, cause)) => message_id(cause).is_some(),
        CicsError::File(_, _, FileError::NoDataset)
        | CicsError::Dsname(_, _, DsnameError::ServerDown) => true,
        _ => false,
    }
}

fn message(error: &CicsError) -> String {
    match error {
        CicsError::NotAuthorized(user) => {
            format!("{user} may not use CICS system commands; LOGON as another user")
        }
        CicsError::BrowseUnderWay(applid) => {
            format!("A browse of {applid} is under way; END it first")
        }
        CicsError::NoBrowse(applid) => {
            format!("No browse of {applid} is under way; INQUIRE DSNAME START begins one")
        }
        CicsError::BrowseEnded => "INQUIRE DSNAME END closes the browse".to_owned(),
        CicsError::Dsname(applid, dsname, error) => dsname_message(*applid, *dsname, error),
        CicsError::NoDsnameToSet(missing) => {
            let names = written(&missing.names);
            format!("{names} is not known {}", in_regions(&missing.regions))
        }
        CicsError::RemoveNotAlone => "Give the other options in a command of their own".to_owned(),
        CicsError::File(applid, file, error) => file_message(*applid, *file, error),
        CicsError::UnknownFile(missing) => no_file(missing),
        CicsError::NoFileToSet(missing) => format!("{}; INQUIRE FILE lists them", no_file(missing)),
    }
}

fn no_file(missing: &Selection<Ddname>) -> String {
    let names = written(&missing.names);
    format!("There is no file {names} {}", in_regions(&missing.regions))
}

fn dsname_message(applid: Applid, dsname: Dsname, error: &DsnameError) -> String {
    match error {
        DsnameError::Unknown => {
            format!("{dsname} is not known to {applid}; INQUIRE DSNAME lists the names that are")
        }
        DsnameError::NeverOpened | DsnameError::RecoveredUnopened => {
            format!("{applid} has not opened {dsname} yet; SET FILE(name) OPEN does")
        }
        DsnameError::BdamHasNoAvailability => format!("{dsname} has no availability flag"),
        DsnameError::StillReferred(file) => {
            format!("File {file} refers to {dsname}; give it another DSNAME, or DISCARD it")
        }
        DsnameError::WorkOutstanding => {
            format!("{applid} has a quiesce or shunted work on {dsname}")
        }
        DsnameError::RecoveredCatalogError => "The catalog cannot be read".to_owned(),
        DsnameError::RecoveredNotBase => format!("{dsname} is BDAM or a path"),
        DsnameError::RecoveredUncataloged => format!("{dsname} is not in the catalog"),
        DsnameError::RecoveredWhileOpen(file) => format!("File {file} is open"),
        DsnameError::NoQuiesceState(error) => no_quiesce_state(applid, dsname, *error),
        DsnameError::ServerDown => "DFHFC0153 The SMSVSAM server is not available".to_owned(),
        DsnameError::UnknownBase => format!("The base cluster of {dsname} is not known"),
        DsnameError::QuiesceUnderWay(other, base) => format!(
            "{other} is already quiescing {base}; ADVANCE lets it finish, and UNQUIESCED cancels it"
        ),
        DsnameError::QuiesceTimedOut(volser) => format!("Volume {volser} does not answer"),
    }
}

fn no_quiesce_state(applid: Applid, dsname: Dsname, error: QuiesceStateError) -> String {
    match error {
        QuiesceStateError::RegionWithoutRls => format!("{applid} runs with RLS=NO"),
        QuiesceStateError::SystemWithoutRls => format!("DFSMS under {applid} does not support RLS"),
        QuiesceStateError::Bdam => format!("{dsname} is BDAM, and has no quiesce state"),
        QuiesceStateError::Migrated => format!("HRECALL '{dsname}' brings it back"),
        QuiesceStateError::CatalogUnreadable => "The catalog cannot be read".to_owned(),
        QuiesceStateError::NotVsam => format!("{dsname} is not a cataloged cluster or path"),
    }
}

fn file_message(applid: Applid, file: Ddname, error: &FileError) -> String {
    match error {
        FileError::Remote(owner) => format!("File {file} is remote; set it in {owner}"),
        FileError::NotClosed => format!("File {file} is open; set it CLOSED DISABLED"),
        FileError::NotDisabled => format!("File {file} is enabled; set it CLOSED DISABLED"),
        FileError::TiedByDd => format!("A DD of {applid} gives file {file} its data set"),
        FileError::TiedByRetainedLocks(dsname) => format!(
            "{applid} retains locks on {dsname}; INQUIRE UOWDSNFAIL shows the work to resolve first"
        ),
        FileError::NoDataset => {
            format!("DFHFC0951 Open of file {file} failed: it has no DSNAME and no DD")
        }
        FileError::Open(dsname, error) => describe_open_error(file, *dsname, error),
    }
}
