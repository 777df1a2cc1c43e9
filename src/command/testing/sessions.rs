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
