//! The sessions that tests start from, and ways to ask them things.

use std::sync::LazyLock;

use serde_json::Value;

use crate::command::{Reply, run};
use crate::description::from_text;
use crate::load::{Sources, load};
use crate::model::Sysplex;
use crate::progress::Progress;
use crate::session::Session;

static SAMPLE: LazyLock<Sysplex> = LazyLock::new(|| {
    let loaded = load(&Sources::default(), &Progress::default());
    loaded.unwrap().sysplex
});

/// A session on the built-in sample.
pub fn sample() -> Session {
    Session::new(SAMPLE.clone())
}

/// A session on a small sysplex that has one of every kind of data set and volume.
pub fn workshop() -> Session {
    Session::new(from_text(include_str!("workshop.yaml")))
}

/// A command's JSON reply, with the session left as it is.
pub fn answer(session: &Session, command: &str) -> Value {
    let reply = run(&mut session.clone(), command);
    serde_json::to_value(reply).unwrap()
}

/// One column of the list that a command gives.
pub fn column(session: &Session, list: &str, key: &str) -> Vec<String> {
    let table = run(&mut session.clone(), list).table.unwrap();
    let cells = (0..table.len()).map(|row| table.get(row, key).unwrap());
    cells.map(|cell| cell.to_string()).collect()
}

/// Runs commands in turn. All but the last must succeed, unless they have a `-` in front.
pub fn last_reply<'a>(
    session: &mut Session,
    commands: impl IntoIterator<Item = &'a str>,
) -> Result<Reply, String> {
    let commands: Vec<&str> = commands.into_iter().map(str::trim).collect();
    let (last, earlier) = commands.split_last().ok_or("there is no command")?;
    for command in earlier {
        let reply = run(session, command.trim_start_matches('-'));
        if !reply.ok && !command.starts_with('-') {
            return Err(format!("{command} failed: {:?}", reply.messages));
        }
    }
    Ok(run(session, last.trim_start_matches('-')))
}

/// A workshop after some commands, each of which must succeed.
pub fn workshop_after(commands: &[&str]) -> Session {
    let mut session = workshop();
    for command in commands {
        let reply = run(&mut session, command);
        assert!(reply.ok, "{command}: {:?}", reply.messages);
    }
    session
}

/// A workshop in which ANN has the same three records in FLAT, in the reusable KSDS KEYED, in the
/// RRDS SLOTS, and in the KSDS BASE, whose alternate index is not built.
pub fn workshop_with_records() -> Session {
    workshop_after(&[
        "ALLOCATE DATASET(FLAT) NEW RECFM(F B) LRECL(8) UNALLOCATE",
        "FILL FLAT TEXT('01 B one' '02 A two' '03 B six')",
        "DEFINE CLUSTER (NAME(KEYED) KEYS(2 0) RECORDSIZE(8 8) TRACKS(1 1) VOLUMES(WORK01) REUSE)",
        "DEFINE CLUSTER (NAME(SLOTS) NUMBERED RECORDSIZE(8 8) TRACKS(1 1) VOLUMES(WORK01))",
        "DEFINE CLUSTER (NAME(BASE) KEYS(2 0) RECORDSIZE(8 8) TRACKS(1 1) VOLUMES(WORK01))",
        "REPRO INDATASET(FLAT) OUTDATASET(KEYED)",
        "REPRO INDATASET(FLAT) OUTDATASET(SLOTS)",
        "REPRO INDATASET(FLAT) OUTDATASET(BASE)",
        "DEFINE AIX (NAME(BASE.AIX) RELATE(BASE) KEYS(1 3) TRACKS(1 1) VOLUMES(WORK01))",
        "DEFINE PATH (NAME(BASE.PATH) PATHENTRY(BASE.AIX))",
    ])
}

/// What the system prints for a command, without blanks at the ends of lines.
pub fn output(session: &Session, command: &str) -> Vec<String> {
    let reply = run(&mut session.clone(), command);
    let lines = reply.output.lines();
    lines.map(|line| line.trim_end().to_owned()).collect()
}
