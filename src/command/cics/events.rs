//! The messages for what happens in the regions.

use super::open_failures::describe_recovery_error;
use crate::command::reply::Message;
use crate::engine::cics::{Availability, EndedWork, Event, FileId, Resolution};
use crate::model::Applid;

pub fn describe_events(events: &[Event]) -> Vec<Message> {
    let message = |event: &Event| match event {
        Event::ServerLost(_) => Message::console(describe(event)),
        _ => describe(event).into(),
    };
    events.iter().map(message).collect()
}

fn describe(event: &Event) -> String {
    match event {
        Event::Recalled(name) => format!("{name} was migrated, and has been recalled"),
        Event::FileAllocated(file, dsname) => {
            format!("DFHFC0200 File {file} has been allocated to data set {dsname}")
        }
        Event::RecoveryErrorIgnored(error) => {
            let reason = describe_recovery_error(error);
            format!("XFCNREC lets the open proceed, although {reason}")
        }
        Event::FileSet(FileId { applid, name }, status, enablement) => {
            format!("File {name} in {applid} is {status} {enablement}")
        }
        Event::FileClosed(FileId { applid, name }) => format!("File {name} is closed in {applid}"),
        Event::FileEnabled(FileId { applid, name }) => {
            format!("File {name} is enabled in {applid}, and opens at its next use")
        }
        Event::FileDiscarded(FileId { applid, name }) => {
            format!("File {name} is discarded from {applid}")
        }

        Event::AvailabilitySet(applid, dsname, Availability::Unavailable) => {
            format!("{dsname} is unavailable in {applid}; files that are open stay open")
        }
        Event::AvailabilitySet(applid, dsname, _) => format!("{dsname} is available in {applid}"),
        Event::NameRemoved(applid, dsname) => format!("{applid} has forgotten {dsname}"),
        Event::MarkedRecovered(base) => format!("{base} is marked as recovered"),

        Event::QuiesceBegun(base) => format!("{base} is being quiesced; ADVANCE lets that finish"),
        Event::Quiesced(base) => format!("{base} is quiesced throughout the sysplex"),
        Event::AlreadyQuiesced(base) => format!("{base} is already quiesced"),
        Event::Unquiesced(base) => format!("{base} is unquiesced throughout the sysplex"),
        Event::QuiesceFailed(base, error) => format!("The quiesce of {base} fails: {error}"),
        Event::LocksStillRetained(applid) => {
            format!("{applid} still retains locks on it, so a non-RLS open will fail")
        }

        Event::WorkEnded(work) => describe_ended_work(work),
        Event::RetryFailed(error) => {
            format!("The retry fails, and the work stays shunted: {error}")
        }
        Event::ShuntedAgain(unit, error) => format!(
            "Unit of work {} is no longer in doubt, but is shunted with {}: {error}",
            unit.id(),
            unit.reason
        ),
        Event::RetryFinished(applid, unit) => {
            format!(
                "{applid} has finished its retry of unit of work {}",
                unit.id()
            )
        }
        Event::LostLocksRecovered(base) => format!("Lost-locks recovery of {base} is complete"),
        Event::LostLocksAwaitServer(base) => {
            format!("Lost-locks recovery of {base} waits for the SMSVSAM server")
        }
        Event::LostLocksAwaitWork(base, regions) => {
            let regions = with_commas(regions);
            format!("Lost-locks recovery of {base} waits for shunted work in {regions}")
        }

        Event::ServerLost(applid) => {
            format!("DFHFC0153 {applid} The SMSVSAM server has failed, and RLS files are closed")
        }
        Event::ColdStarted(applid) => {
            format!("{applid} is cold started: its files are closed, and it has opened nothing")
        }
        Event::WorkLost(unit) => format!("Unit of work {} on {} is lost", unit.id(), unit.dsname),
    }
}

fn describe_ended_work(work: &EndedWork) -> String {
    let EndedWork {
        applid,
        base,
        resolution,
        ended,
        left,
    } = work;
    let done = match resolution {
        Resolution::Commit => "committed",
        Resolution::Backout => "backed out",
        Resolution::Retry => "retried and finished",
        Resolution::Purge => "purged without backout",
    };
    let rest = if *left == 0 {
        "none is left".to_owned()
    } else if resolution.is_for_indoubt_work() {
        format!("{left} not in doubt left, for RETRY or RESETLOCKS")
    } else {
        format!("{left} in doubt left, for UOWACTION")
    };
    format!("Shunted units of work of {applid} on {base}: {ended} {done}; {rest}")
}

pub fn with_commas(applids: &[Applid]) -> String {
    let names: Vec<&str> = applids.iter().map(Applid::as_str).collect();
    names.join(", ")
}
