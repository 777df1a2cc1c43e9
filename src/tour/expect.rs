//! Holding a step's expectations against a reply or a screen.

use serde_json::{Map, Value};

use super::format::Step;

/// An expectation that does not hold.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mismatch {
    /// A path in the reply, or `screen`.
    pub path: String,
    pub expected: String,
    pub actual: String,
}

/// The value at a path: `#` is a length, and `*` follows the rest of the path from every item of a
/// list.
pub fn pick(value: &Value, path: &[&str]) -> Option<Value> {
    let Some((&key, rest)) = path.split_first() else {
        return Some(value.clone());
    };
    match value {
        Value::Array(items) => pick_in_list(items, key, rest),
        Value::Object(fields) if path == ["#"] => Some(fields.len().into()),
        Value::Object(fields) => pick(fields.get(key)?, rest),
        _ => None,
    }
}

fn pick_in_list(items: &[Value], key: &str, rest: &[&str]) -> Option<Value> {
    if key == "#" && rest.is_empty() {
        return Some(items.len().into());
    }
    if key == "*" {
        // The result is `None` if the path leads nowhere from any one item.
        return items.iter().map(|item| pick(item, rest)).collect();
    }
    let index: usize = key.parse().ok()?;
    pick(items.get(index)?, rest)
}

/// What a step asks of the value at a path.
enum Expectation<'a> {
    Equals(&'a Value),
    Contains(String),
    Lacks(String),
}

impl Expectation<'_> {
    fn is_met_by(&self, actual: &Value) -> bool {
        match self {
            Self::Equals(expected) => is_same(expected, actual),
            Self::Contains(text) => contains_text(actual, text),
            Self::Lacks(text) => !contains_text(actual, text),
        }
    }

    fn describe(&self) -> String {
        match self {
            Self::Equals(expected) => expected.to_string(),
            Self::Contains(text) => format!("text with {text:?}"),
            Self::Lacks(text) => format!("text without {text:?}"),
        }
    }

    /// Returns `None` if the expectation holds. For a path that leads nowhere it never does.
    fn mismatch(&self, path: &str, actual: Option<Value>) -> Option<Mismatch> {
        let shown = match actual {
            Some(value) if self.is_met_by(&value) => return None,
            Some(value) => value.to_string(),
            None => "nothing at this path".to_owned(),
        };
        Some(Mismatch {
            path: path.to_owned(),
            expected: self.describe(),
            actual: shown,
        })
    }
}

impl Step {
    /// The expectations that a reply does not meet. `value_at` looks a path up in the reply.
    pub fn check_reply(&self, value_at: impl Fn(&str) -> Option<Value>) -> Vec<Mismatch> {
        let mut mismatches = Vec::new();
        for (path, expectation) in self.expectations() {
            if let Some(mismatch) = expectation.mismatch(path, value_at(path)) {
                mismatches.push(mismatch);
            }
        }
        mismatches
    }

    /// All that it asks of its command's reply, by path.
    fn expectations(&self) -> Vec<(&str, Expectation<'_>)> {
        let mut expectations = Vec::new();
        // A step that does not say otherwise expects its command to succeed.
        if self.expect.is_empty() {
            expectations.push(("ok", Expectation::Equals(&Value::Bool(true))));
        }
        for (path, value) in &self.expect {
            expectations.push((path, Expectation::Equals(value)));
        }
        for (path, value) in &self.contains {
            for text in texts_of(value) {
                expectations.push((path, Expectation::Contains(text)));
            }
        }
        for (path, value) in &self.lacks {
            for text in texts_of(value) {
                expectations.push((path, Expectation::Lacks(text)));
            }
        }
        expectations
    }

    /// The expectations that a screen does not meet.
    pub fn check_screen(&self, screen: &str) -> Vec<Mismatch> {
        let mut mismatches = Vec::new();
        for text in self.screen.iter().chain(&self.mark) {
            if !screen.contains(text) {
                mismatches.push(Mismatch {
                    path: "screen".to_owned(),
                    expected: format!("text with {text:?}"),
                    actual: screen.to_owned(),
                });
            }
        }
        mismatches
    }
}

/// Equality, except that an expected number also matches a string of its digits. YAML reads `80`
/// as a number, where a reply may have `"80"`.
fn is_same(expected: &Value, actual: &Value) -> bool {
    match (expected, actual) {
        (Value::Number(number), Value::String(text)) => number.to_string() == *text,
        (Value::Array(expected), Value::Array(actual)) => is_same_list(expected, actual),
        (Value::Object(expected), Value::Object(actual)) => is_same_object(expected, actual),
        _ => expected == actual,
    }
}

fn is_same_list(expected: &[Value], actual: &[Value]) -> bool {
    if expected.len() != actual.len() {
        return false;
    }
    let mut pairs = expected.iter().zip(actual);
    pairs.all(|(expected, actual)| is_same(expected, actual))
}

fn is_same_object(expected: &Map<String, Value>, actual: &Map<String, Value>) -> bool {
    if expected.len() != actual.len() {
        return false;
    }
    expected
        .iter()
        .all(|(key, expected)| match actual.get(key) {
            Some(actual) => is_same(expected, actual),
            None => false,
        })
}

/// Whether any value within `value` holds the text.
fn contains_text(value: &Value, text: &str) -> bool {
    match value {
        Value::Array(items) => items.iter().any(|item| contains_text(item, text)),
        Value::Object(fields) => fields.values().any(|field| contains_text(field, text)),
        scalar => text_of(scalar).contains(text),
    }
}

/// `contains` and `lacks` take one text, or a list of them.
fn texts_of(value: &Value) -> Vec<String> {
    match value {
        Value::Array(items) => items.iter().map(text_of).collect(),
        single => vec![text_of(single)],
    }
}

/// A string without its quotes, and anything else as JSON.
fn text_of(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn value_in_reply(path: &str) -> Option<Value> {
        let reply = json!({
            "ok": false,
            "rc": 4,
            "vars": {"LRECL": "80"},
            "rows": [{"name": "A.B"}, {"name": "C"}],
        });
        let keys: Vec<&str> = path.split('/').collect();
        pick(&reply, &keys)
    }

    /// The mismatches of a step that is written in YAML, each as `path: expected / actual`.
    fn failures(step: &str) -> Vec<String> {
        let step: Step = crate::yaml::parse("step.yaml".as_ref(), step).unwrap();
        let mut failures = Vec::new();
        for Mismatch {
            path,
            expected,
            actual,
        } in step.check_reply(value_in_reply)
        {
            failures.push(format!("{path}: {expected} / {actual}"));
        }
        failures
    }

    #[test]
    fn paths_reach_keys_items_lengths_and_columns() {
        let step = "
expect: { rc: 4, vars/LRECL: 80, 'rows/#': 2, rows/1/name: C, rows/*/name: [A.B, C] }
contains: { rows: [A., C] }
lacks: { rows: name }";
        assert_eq!(failures(step), Vec::<String>::new());
    }

    #[test]
    fn each_mismatch_has_expected_beside_actual() {
        let step = "
expect: { rc: 0, rows/2/name: D }
contains: { vars: '81' }
lacks: { rows/*/name: C, stack: X }";
        let expected = [
            "rc: 0 / 4",
            r#"rows/2/name: "D" / nothing at this path"#,
            r#"vars: text with "81" / {"LRECL":"80"}"#,
            r#"rows/*/name: text without "C" / ["A.B","C"]"#,
            r#"stack: text without "X" / nothing at this path"#,
        ];
        assert_eq!(failures(step), expected);
    }

    #[test]
    fn a_command_with_nothing_expected_must_succeed() {
        assert_eq!(failures("command: X"), ["ok: true / false"]);
    }
}
