//! SYSLOG: the console's log, as its screen shows it.

use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::reply::{Output, Reply};
use crate::session::{ConsoleLine, ConsoleLog, LineKind, Session};

/// The width of a console's screen, at which it folds a line.
const WIDTH: usize = 78;
/// A separator up to this offset would leave too short a line.
const SHORTEST_FOLD: usize = WIDTH / 3;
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
    let time = time.dotted();
    let whole = match kind {
        LineKind::Command => format!("{time} {system:4} -{text}"),
        LineKind::Message => format!("{time} {system:4}  {text}"),
        LineKind::Continuation => format!("{FOLD_INDENT}{text}"),
    };
    fold(whole)
}

/// Cuts a line that is too wide after a blank or a comma, if it has one.
fn fold(mut rest: String) -> Vec<String> {
    let mut lines = Vec::new();
    while let Some((limit, _)) = rest.trim_end().char_indices().nth(WIDTH) {
        let cut = match rest[..limit].rfind([' ', ',']) {
            Some(offset) if offset > SHORTEST_FOLD => offset + 1,
            _ => limit,
        };
        let (line, after) = rest.split_at(cut);
        lines.push(line.trim_end().to_owned());
        rest = format!("{FOLD_INDENT}{FOLD_INDENT}{}", after.trim_start());
    }
    lines.push(rest);
    lines
}
