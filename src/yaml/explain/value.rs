//! Errors that come from the type which is being read, rather than from YAML's syntax.

use super::raw::RawError;
use crate::diagnostic::closest;
use crate::wording::counted;
use crate::yaml::error::{BEFORE_REMEDY, ParseError};

/// What may separate a message from its remedy, best first. The last two are serde's.
const SEPARATORS: [&str; 3] = [BEFORE_REMEDY, ": ", ", expected"];
/// Every separator starts with a mark and a blank, which are dropped. The word `expected` stays, as
/// the start of the remedy.
const PUNCTUATION_LENGTH: usize = ", ".len();

pub fn explain(raw: &RawError) -> ParseError {
    let problem = raw.problem.as_str();
    if let Some(key) = problem.strip_prefix("missing field ") {
        return raw.reworded(
            format!("the key {key} is missing"),
            "add it to the record that starts here",
        );
    }
    if let Some(types) = problem.strip_prefix("invalid type: ")
        && let Some((found, expected)) = types.rsplit_once(", expected ")
    {
        return wrong_type(found, expected).at(raw.line);
    }
    if let Some(lengths) = problem.strip_prefix("invalid length ")
        && let Some(error) = wrong_length(lengths)
    {
        return error.at(raw.line);
    }
    if raw.is_about_empty_value() {
        return raw.reworded("a value is missing", "write one, or remove the key");
    }
    refused_value(problem).at(raw.line)
}

/// Puts serde's names for the two types into the manual's words.
fn wrong_type(found: &str, expected: &str) -> ParseError {
    let found = match found {
        "sequence" => "a list",
        "map" => "a record",
        _ => "a single value",
    };
    let expected = match expected {
        "a sequence" => "a list",
        "a map" => "a record",
        other => other,
    };
    let remedy = match expected {
        "a record" => "write keys with their values, such as `{ name: VALUE }`",
        "a list" => "write `[one, two]`, or each item on a line of its own after `- `",
        _ => "write just that, in quotes if it holds `: ` or starts with `[` or `{`",
    };
    ParseError::new(
        format!("this is {found}, where {expected} is expected"),
        remedy,
    )
}

/// Rewords serde's `1, expected an array of length 2` and `3, expected sequence of 2 elements`.
fn wrong_length(lengths: &str) -> Option<ParseError> {
    let (digits, expectation) = lengths.split_once(", expected ")?;
    let found: usize = digits.parse().ok()?;
    let expected: usize = expectation.split(' ').find_map(|word| word.parse().ok())?;
    let message = format!("this list has {}", counted(found, "item"));
    Some(ParseError::new(
        message,
        format!("write exactly {expected}"),
    ))
}

/// Splits what a type said of a value into the message and the remedy.
fn refused_value(problem: &str) -> ParseError {
    let value = quoted_value(problem).unwrap_or_default();
    // The search starts after the user's value, which may itself hold a separator.
    let value_end = "`".len() + value.len();
    let Some(separator) = find_separator(problem, value_end) else {
        return ParseError {
            line: None,
            message: problem.into(),
            remedy: None,
        };
    };
    let message = &problem[..separator];
    let remedy = &problem[separator + PUNCTUATION_LENGTH..];
    if let Some(choices) = remedy.strip_prefix("use one of ")
        && let Some(guess) = closest(value, choices.split(", "))
    {
        return ParseError::new(message, format!("did you mean `{guess}`? If not, {remedy}"));
    }
    ParseError::new(message, remedy)
}

/// The user's value, which our types put first, in backticks.
fn quoted_value(problem: &str) -> Option<&str> {
    let (value, _) = problem.strip_prefix('`')?.split_once('`')?;
    Some(value)
}

/// Where the best separator stands, from the offset `earliest` on.
fn find_separator(problem: &str, earliest: usize) -> Option<usize> {
    for separator in SEPARATORS {
        for (start, _) in problem.match_indices(separator) {
            if start >= earliest {
                return Some(start);
            }
        }
    }
    None
}
