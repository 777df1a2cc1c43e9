//! The console's log: what goes into it, and SYSLOG, which shows it.

use super::vary::{device_of, now_offline};
use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::messages;
use crate::command::reply::{Output, Reply};
use crate::engine::happenings::{self, Happening};
use crate::model::{Sysplex, Volume};
use crate::session::{ConsoleLine, ConsoleLog, LineKind, Session};

/// The width of a console's screen, at which it folds a line.
const WIDTH: usize = 78;
const FOLD_INDENT: &str = "  ";

pub const SYSLOG: Spec = Spec::new(
    Group::Reports,
    "SYSLOG|CONSOLE",
    "Show the console's log: its commands, and the system's messages about abends, recalls, volumes and CICS.",
    syslog,
);

fn syslog(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let mut reply = Reply::new(0);
    reply.output = log_output(&session.console);
    Ok(reply)
}

/// The log as a console shows it, oldest first.
pub fn log_output(log: &ConsoleLog) -> Output {
    let log = log.clone();
    let mut output = Output::default();
    output.add_blocks(log.len(), move |position| {
        log.get(position).map(shown).unwrap_or_default()
    });
    output
}

fn shown(line: &ConsoleLine) -> Vec<String> {
    let ConsoleLine {
        time,
        system,
        kind,
        text,
    } = line;
    fold(match kind {
        LineKind::Command => format!("{} {system:4} -{text}", time.dotted()),
        LineKind::Message => format!("{} {system:4}  {text}", time.dotted()),
        LineKind::Continuation => format!("{FOLD_INDENT}{text}"),
    })
}

/// Cuts a line that is too wide after a blank or a comma, if it has one.
fn fold(mut rest: String) -> Vec<String> {
    let mut lines = Vec::new();
    while let Some((limit, _)) = rest.trim_end().char_indices().nth(WIDTH) {
        let separator = rest[..limit]
            .rfind([' ', ','])
            .filter(|&offset| offset > WIDTH / 3);
        let (line, after) = rest.split_at(separator.map_or(limit, |offset| offset + 1));
        lines.push(line.trim_end().to_owned());
        rest = format!("{FOLD_INDENT}{FOLD_INDENT}{}", after.trim_start());
    }
    lines.push(rest);
    lines
}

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
        let continues = position > 0 && reply.output.is_report();
        write(
            session,
            if continues {
                LineKind::Continuation
            } else {
                LineKind::Message
            },
            line,
        );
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
        write(session, LineKind::Message, now_offline(&device_of(volume)));
    }
}

fn describe(happening: Happening) -> String {
    let mode = |is_rls| if is_rls { "RLS" } else { "Non-RLS" };
    match happening {
        Happening::Recalled(name) => messages::recalled(&name).text().to_owned(),
        Happening::Migrated(name) => format!("ARC1000I {name} MIGRATE PROCESSING ENDED"),
        Happening::FileAllocated {
            file,
            dsname,
            is_rls,
        } => format!(
            "+DFHFC0200 {} {} file {} has been allocated to data set {dsname}.",
            file.applid,
            mode(is_rls),
            file.name
        ),
        Happening::FileDeallocated { file, is_rls } => {
            format!(
                "+DFHFC0201 {} {} file {} has been deallocated.",
                file.applid,
                mode(is_rls),
                file.name
            )
        }
    }
}
