//! Tests as tables: commands in, and what is expected of a reply.
//!
//! An expectation is `key=text`, `key~part` or `key!~part`, and ` | ` stands between several. The
//! key is one of the reply's, of its `vars` or `fields`, or a column of its rows. The items of a
//! list are joined by commas.

use serde_json::Value;

use super::sessions::{last_reply, workshop};
use crate::command::{Reply, run};
use crate::operands;
use crate::session::Session;

/// Runs each case's commands, with `;` between them, on a fresh [`workshop`], and checks the last.
#[track_caller]
pub fn check(cases: &[(&str, &str)]) {
    let start = workshop();
    let mut failures = Vec::new();
    for (commands, expectations) in cases {
        let problems = match last_reply(&mut start.clone(), operands::split(commands, ';')) {
            Ok(reply) => unmet_expectations(&reply, expectations),
            Err(problem) => vec![problem],
        };
        for problem in problems {
            failures.push(format!("{commands}\n    {problem}"));
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

/// Runs each script on a fresh copy of a session. A line is a command that must succeed, or a
/// command followed by ` => ` and expectations.
#[track_caller]
pub fn check_scripts(start: &Session, scripts: &[&str]) {
    for script in scripts {
        let mut session = start.clone();
        for line in script.lines().map(str::trim) {
            let (command, expectations) = line.split_once(" => ").unwrap_or((line, "ok=true"));
            let reply = run(&mut session, command);
            let problems = unmet_expectations(&reply, expectations);
            assert!(problems.is_empty(), "{command}: {problems:?} in\n{script}");
        }
    }
}

fn unmet_expectations(reply: &Reply, expectations: &str) -> Vec<String> {
    let json = serde_json::to_value(reply).unwrap();
    let mut problems = Vec::new();
    for expectation in expectations.split(" | ") {
        if let Err(problem) = check_expectation(&json, expectation) {
            problems.push(format!("{problem} {:?}", reply.messages));
        }
    }
    problems
}

fn check_expectation(reply: &Value, expectation: &str) -> Result<(), String> {
    let key_length = expectation.find(['=', '~', '!']).unwrap();
    let (key, comparison) = expectation.split_at(key_length);
    let found = value_of(reply, key).ok_or(format!("there is no {key}"))?;
    let found = as_text(&found);
    let holds = if let Some(part) = comparison.strip_prefix("!~") {
        !found.contains(part)
    } else if let Some(part) = comparison.strip_prefix('~') {
        found.contains(part)
    } else {
        comparison.strip_prefix('=') == Some(&found)
    };
    if !holds {
        return Err(format!("{expectation}, but found {found}"));
    }
    Ok(())
}

fn value_of(reply: &Value, key: &str) -> Option<Value> {
    for object in [reply, &reply["vars"], &reply["fields"]] {
        if let Some(value) = object.get(key) {
            return Some(value.clone());
        }
    }
    let rows = reply["rows"].as_array()?;
    rows.iter().map(|row| row.get(key).cloned()).collect()
}

pub(super) fn as_text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => {
            let texts: Vec<String> = items.iter().map(as_text).collect();
            texts.join(",")
        }
        other => other.to_string(),
    }
}
