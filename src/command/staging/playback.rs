//! Running a tour's commands, and looking up the values that it expects in their replies.

use serde_json::Value;

use crate::command::{Origin, Reply, Table, run_as};
use crate::engine::Session;
use crate::progress::Progress;
use crate::tour::{Mismatch, Step, pick};

/// Runs a step's command, if it has one, and holds the reply against the step's expectations.
pub fn play(session: &mut Session, step: &Step) -> Vec<Mismatch> {
    let Some(command) = &step.command else {
        return Vec::new();
    };
    step.check_reply(values_of(&run_as(
        Origin::Replay,
        session,
        command,
        &Progress::default(),
    )))
}

/// Finds a path in a reply's JSON, without making JSON of rows that the path does not reach.
pub(super) fn values_of(reply: &Reply) -> impl Fn(&str) -> Option<Value> {
    let head = serde_json::to_value(Reply {
        table: None,
        ..reply.clone()
    })
    .unwrap_or_default();
    move |path| match (&path.split('/').collect::<Vec<_>>()[..], &reply.table) {
        (["rows", rest @ ..], Some(table)) => in_rows(table, rest),
        (path, _) => pick(&head, path),
    }
}

fn in_rows(table: &Table, path: &[&str]) -> Option<Value> {
    let in_row = |row, rest: &[&str]| match rest {
        [key] if table.kind.position(key).is_some() => {
            serde_json::to_value(table.get(row, key)).ok()
        }
        _ => pick(&serde_json::to_value(table.object(row)).ok()?, rest),
    };
    match path {
        ["#"] => Some(table.len().into()),
        [] => in_rows(table, &["*"]),
        ["*", rest @ ..] => (0..table.len()).map(|row| in_row(row, rest)).collect(),
        [index, rest @ ..] => in_row(index.parse().ok().filter(|&row| row < table.len())?, rest),
    }
}
