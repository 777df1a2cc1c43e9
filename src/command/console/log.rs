//! What goes into the console's log.

use super::vary::{device_of, now_offline};
use crate::command::messages;
use crate::command::reply::Reply;
use crate::engine::cics::FileId;
use crate::engine::happenings::{self, Happening};
use crate::model::{Sysplex, Volume};
use crate::session::{ConsoleLine, LineKind, Session};

fn write(session: &mut Session, kind: LineKind, text: String) {
    session.console.push(ConsoleLine {
        time: session.sysplex().site.time,
        system: session.logon.system,
        kind,
        text,
    });
}

/// Logs an operator's command, and the system's answer to it.
pub fn log_command(session: &mut Session, command: &str, reply: &Reply) {
    write(session, LineKind::Command, command.to_uppercase());
    for (position, line) in reply.output.lines().enumerate() {
        let kind = if position > 0 && reply.output.is_report() {
            LineKind::Continuation
        } else {
            LineKind::Message
        };
        write(session, kind, line);
    }
}

/// Logs what any command has made the system tell the operator.
pub fn log_messages(session: &mut Session, reply: &Reply) {
    for message in &reply.for_console {
        // The further lines of RACF's message are indented.
        let kind = if message.starts_with(' ') {
            LineKind::Continuation
        } else {
            LineKind::Message
        };
        write(session, kind, message.clone());
    }
}

/// Logs what has happened since an earlier state, whichever command has brought it about.
pub fn log_changes(session: &mut Session, before: &Sysplex, gone_offline: &[Volume]) {
    for happening in happenings::between(before, session.sysplex()) {
        write(session, LineKind::Message, describe(happening));
    }
    for volume in gone_offline {
        let device = device_of(volume);
        write(session, LineKind::Message, now_offline(&device));
    }
}

fn describe(happening: Happening) -> String {
    match happening {
        Happening::Recalled(name) => messages::recalled(&name).text().to_owned(),
        Happening::Migrated(name) => format!("ARC1000I {name} MIGRATE PROCESSING ENDED"),
        Happening::FileAllocated {
            file,
            dsname,
            is_rls,
        } => {
            let subject = file_subject(file, is_rls);
            format!("+DFHFC0200 {subject} has been allocated to data set {dsname}.")
        }
        Happening::FileDeallocated { file, is_rls } => {
            let subject = file_subject(file, is_rls);
            format!("+DFHFC0201 {subject} has been deallocated.")
        }
    }
}

fn file_subject(file: FileId, is_rls: bool) -> String {
    let mode = if is_rls { "RLS" } else { "Non-RLS" };
    format!("{} {mode} file {}", file.applid, file.name)
}
