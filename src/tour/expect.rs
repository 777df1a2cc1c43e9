//! Holding a step's expectations against a reply or a screen.

use serde_json::Value;

use super::Step;

/// An expectation that does not hold.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mismatch {
    /// A path in the reply, or `screen`.
    pub path: String,
    pub expected: String,
    pub actual: String,
}

/// The value at a path: `#` is a length, and `*` follows the rest of the path from every item of a list.
pub fn pick(value: &Value, path: &[&str]) -> Option<Value> {
    match (value, path) {
        (_, []) => Some(value.clone()),
        (Value::Array(items), ["#"]) => Some(items.len().into()),
        (Value::Object(keys), ["#"]) => Some(keys.len().into()),
        (Value::Array(items), ["*", rest @ ..]) => {
            items.iter().map(|item| pick(item, rest)).collect()
        }
        (Value::Array(items), [index, rest @ ..]) => {
            pick(items.get(index.parse::<usize>().ok()?)?, rest)
        }
        (_, [key, rest @ ..]) => pick(value.get(key)?, rest),
    }
}

/// YAML cannot tell `80` from `"80"` without quotes, so a number also stands for its digits.
fn is_same(expected: &Value, actual: &Value) -> bool {
    match (expected, actual) {
        (Value::Number(number), Value::String(text)) => number.to_string() == *text,
        (Value::Array(expected), Value::Array(actual)) => {
            expected.len() == actual.len()
                && expected.iter().zip(actual).all(|(a, b)| is_same(a, b))
        }
        (Value::Object(expected), Value::Object(actual)) => {
            expected.len() == actual.len()
                && expected
                    .iter()
                    .all(|(key, a)| actual.get(key).is_some_and(|b| is_same(a, b)))
        }
        _ => expected == actual,
    }
}

/// Whether any value within `value` holds the text.
fn holds(value: &Value, text: &str) -> bool {
    match value {
        Value::Array(items) => items.iter().any(|item| holds(item, text)),
        Value::Object(keys) => keys.values().any(|item| holds(item, text)),
        scalar => as_text(scalar).contains(text),
    }
}

fn as_text(value: &Value) -> String {
    value
        .as_str()
        .map_or_else(|| value.to_string(), str::to_owned)
}

impl Step {
    /// `value` looks a path up in the reply.
    pub fn check_reply(&self, value: impl Fn(&str) -> Option<Value>) -> Vec<Mismatch> {
        let mut mismatches = Vec::new();
        let mut check = |path: &str, expected: String, passes: &dyn Fn(&Value) -> bool| {
            let actual = value(path);
            if !actual.as_ref().is_some_and(passes) {
                let actual = actual.map_or_else(
                    || "nothing at this path".to_owned(),
                    |actual| actual.to_string(),
                );
                mismatches.push(Mismatch {
                    path: path.to_owned(),
                    expected,
                    actual,
                });
            }
        };
        if self.expect.is_empty() {
            check("ok", "true".to_owned(), &|actual| *actual == true);
        }
        for (path, expected) in &self.expect {
            check(path, expected.to_string(), &|actual| {
                is_same(expected, actual)
            });
        }
        for (texts, wanted, word) in [
            (&self.contains, true, "with"),
            (&self.lacks, false, "without"),
        ] {
            for (path, texts) in texts {
                for text in texts
                    .as_array()
                    .map_or(std::slice::from_ref(texts), Vec::as_slice)
                    .iter()
                    .map(as_text)
                {
                    check(path, format!("text {word} {text:?}"), &|actual| {
                        holds(actual, &text) == wanted
                    });
                }
            }
        }
        mismatches
    }

    pub fn check_screen(&self, screen: &str) -> Vec<Mismatch> {
        let mismatch = |text: &String| Mismatch {
            path: "screen".to_owned(),
            expected: format!("text with {text:?}"),
            actual: screen.to_owned(),
        };
        self.screen
            .iter()
            .filter(|text| !screen.contains(*text))
            .map(mismatch)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn failures(step: &str) -> Vec<String> {
        let reply = json!({"ok": false, "rc": 4, "vars": {"LRECL": "80"}, "rows": [{"name": "A.B"}, {"name": "C"}]});
        let step: Step = crate::yaml::parse("step.yaml".as_ref(), step).unwrap();
        let mismatches =
            step.check_reply(|path| pick(&reply, &path.split('/').collect::<Vec<_>>()));
        mismatches
            .into_iter()
            .map(|it| format!("{}: {} / {}", it.path, it.expected, it.actual))
            .collect()
    }

    #[test]
    fn paths_reach_keys_items_lengths_and_columns() {
        let step =
            "expect: { rc: 4, vars/LRECL: 80, 'rows/#': 2, rows/1/name: C, rows/*/name: [A.B, C] }
contains: { rows: [A., C] }
lacks: { rows: name }";
        assert_eq!(failures(step), [""; 0]);
    }

    #[test]
    fn each_mismatch_has_expected_beside_actual() {
        let step = "expect: { rc: 0, rows/2/name: D }\ncontains: { vars: '81' }\nlacks: { rows/*/name: C, stack: X }";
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
