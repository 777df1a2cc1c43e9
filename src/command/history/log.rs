//! LOG: the commands run so far.

use std::sync::Arc;

use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Reply, Table, columns};
use crate::session::{Logged, Session};
use crate::wording::counted;

pub const LOG: Spec = Spec::new(
    Group::Lists,
    "LOG",
    "List the commands run so far, oldest first.",
    log,
)
.operands(&[WHERE, SORT, LIMIT])
.example("LOG");

pub struct LogRow {
    number: usize,
    logged: Arc<Logged>,
}

fn log(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let dropped = session.log.dropped();
    let mut rows = Vec::new();
    for (index, logged) in session.log.iter().enumerate() {
        rows.push(LogRow {
            number: dropped + index + 1,
            logged: Arc::clone(logged),
        });
    }
    let mut reply = Reply::from(Table::new("", rows));
    if dropped > 0 {
        let lost = counted(dropped, "command");
        reply = reply.message(format!(
            "The log is full, and no longer has its first {lost}"
        ));
    }
    Ok(reply)
}

impl LogRow {
    fn result(&self) -> Cell {
        if !self.logged.ok {
            Cell::Alert("FAILED".into())
        } else if self.logged.changed {
            "Changed".into()
        } else {
            Cell::Blank
        }
    }
}

columns! {
    "log" for LogRow as row,
    label: row.logged.command.as_str(),
    links: Links { serial: row.number as u32, ..Links::default() };
    /// The command as it was typed.
    name "Command" 48 main => Cell::command(row.logged.command.as_str()),
    /// Its place in the log, from 1.
    number "No." -4 main => row.number,
    /// Its return code.
    rc "RC" -3 main => row.logged.rc,
    /// Whether it failed, or else changed the sysplex.
    result "Result" 7 main => row.result(),
    /// The gist of its reply.
    summary "Reply" 60 main => row.logged.summary.as_str(),
}
