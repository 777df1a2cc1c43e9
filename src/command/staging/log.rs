//! LOG: the commands run so far.

use std::sync::Arc;

use crate::command::{Args, Cell, Group, Links, Refusal, Reply, Spec, Table, blank, columns};
use crate::engine::{Logged, Session};

pub const LOG: Spec = Spec::new(
    Group::Lists,
    "LOG",
    "List the commands run so far, oldest first.",
    log,
)
.example("LOG");

pub struct LogRow(u32, Arc<Logged>);

fn log(session: &mut Session, _: &Args) -> Result<Reply, Refusal> {
    let rows = (1..)
        .zip(&session.log)
        .map(|(number, logged)| LogRow(number, Arc::clone(logged)));
    Ok(Table::new("", rows.collect()).into())
}

columns! {
    "log" for LogRow as row, label: row.1.command.as_str(), links: Links { serial: row.0, ..Links::default() };
    /// The command as it was typed.
    name "Command" 48 main => row.1.command.as_str(),
    /// Its place in the log, from 1.
    number "No." -4 main => row.0,
    /// Its return code.
    rc "RC" -3 main => row.1.rc,
    /// Whether it failed, or else changed the sysplex.
    result "Result" 7 main => match (row.1.ok, row.1.changed) {
        (false, _) => Cell::alert_if(true, "FAILED"),
        (true, changed) => blank(changed.then_some("Changed")),
    },
    /// The gist of its reply.
    summary "Reply" 60 main => row.1.summary.as_str(),
}
