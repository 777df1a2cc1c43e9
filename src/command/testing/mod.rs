//! Ways to test commands: tables of cases, the examples in the docs, and random commands.

pub mod pages;
pub mod random;

use serde_json::Value;

use super::{Reply, run};
use crate::description::from_text;
use crate::load::{Sources, load};
use crate::operands;
use crate::progress::Progress;
use crate::session::Session;

/// A session on the built-in sample.
pub fn sample() -> Session {
    static SAMPLE: std::sync::LazyLock<crate::model::Sysplex> = std::sync::LazyLock::new(|| {
        load(&Sources::default(), &Progress::default())
            .unwrap()
            .sysplex
    });
    Session::new(SAMPLE.clone())
}

/// A session on a small sysplex that has one of every kind of data set and volume.
pub fn workshop() -> Session {
    Session::new(from_text(include_str!("workshop.yaml")))
}

/// Runs commands in turn. All but the last must succeed, unless marked with a `-` in front.
pub fn last_reply<'a>(
    session: &mut Session,
    commands: impl IntoIterator<Item = &'a str>,
) -> Result<Reply, String> {
    let mut last: Option<(Reply, bool)> = None;
    for command in commands {
        if let Some((failed, false)) = last.filter(|(reply, _)| !reply.ok) {
            return Err(format!("{} failed: {:?}", failed.command, failed.messages));
        }
        let command = command.trim();
        last = Some((
            run(session, command.trim_start_matches('-')),
            command.starts_with('-'),
        ));
    }
    last.map(|(reply, _)| reply)
        .ok_or_else(|| "no command".to_owned())
}

/// Runs each case's commands, which `;` parts, on a fresh [`workshop`]. ` | ` parts what is expected of the last.
///
/// An expectation is `key=text`, `key~part` or `key!~part`. The key is one of the reply's, of its `vars` or `fields`,
/// or a column of its rows. The items of a list are joined by commas.
#[track_caller]
pub fn check(cases: &[(&str, &str)]) {
    let start = workshop();
    let mut failures = Vec::new();
    for (commands, expectations) in cases {
        match last_reply(&mut start.clone(), operands::split(commands, ';')) {
            Ok(reply) => {
                let reply = serde_json::to_value(reply).unwrap();
                let unmet = expectations
                    .split(" | ")
                    .filter_map(|expectation| unmet(&reply, expectation));
                failures.extend(
                    unmet.map(|problem| format!("{commands}\n    {problem} {}", reply["messages"])),
                );
            }
            Err(problem) => failures.push(format!("{commands}\n    {problem}")),
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

/// Runs each script on a fresh copy of a session. A line is a command that must succeed, or a command, ` => ` and
/// expectations as [`check`] takes them.
#[track_caller]
pub fn check_scripts(start: &Session, scripts: &[&str]) {
    for script in scripts {
        let mut session = start.clone();
        for line in script.lines().map(str::trim) {
            let (command, expectations) = line.split_once(" => ").unwrap_or((line, "ok=true"));
            let reply = serde_json::to_value(run(&mut session, command)).unwrap();
            let unmet: Vec<String> = expectations
                .split(" | ")
                .filter_map(|it| unmet(&reply, it))
                .collect();
            assert!(
                unmet.is_empty(),
                "{command}: {unmet:?} {}, in\n{script}",
                reply["messages"]
            );
        }
    }
}

fn unmet(reply: &Value, expectation: &str) -> Option<String> {
    let (key, test) = expectation.split_at(expectation.find(['=', '~', '!']).unwrap());
    let column = || {
        reply["rows"]
            .as_array()?
            .iter()
            .map(|row| row.get(key).cloned())
            .collect::<Option<Value>>()
    };
    let found = [reply, &reply["vars"], &reply["fields"]]
        .iter()
        .find_map(|object| object.get(key).cloned());
    let Some(found) = found.or_else(column).as_ref().map(text) else {
        return Some(format!("there is no {key}"));
    };
    let holds = match test.split_at(if test.starts_with('!') { 2 } else { 1 }) {
        ("=", wanted) => found == wanted,
        (operator, part) => found.contains(part) == (operator == "~"),
    };
    (!holds).then(|| format!("{expectation}, but found {found}"))
}

fn text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(text).collect::<Vec<_>>().join(","),
        other => other.to_string(),
    }
}
