//! Turning serde_yaml's errors, which exist only as text, into what went wrong and what to do.

mod hidden;
mod raw;
mod syntax;
mod value;

use serde::de::IgnoredAny;

use self::raw::RawError;
use super::error::ParseError;

/// In characters. A message may quote a value, which can be of any length.
const LONGEST_MESSAGE: usize = 600;

/// Explains an error that parsing `text` gave.
pub fn explain(error: &serde_yaml::Error, text: &str) -> ParseError {
    let mut raw = RawError::new(error, text);
    // A value that runs on is often the effect of a syntax error further down, which the parser
    // did not get to report. Parsing again with the values ignored finds it.
    if raw.value_runs_on()
        && let Err(syntax_error) = serde_yaml::from_str::<IgnoredAny>(text)
    {
        raw = RawError::new(&syntax_error, text);
    }

    let mut explained = hidden::explain(&raw)
        .or_else(|| syntax::explain(&raw))
        .unwrap_or_else(|| value::explain(&raw));
    if let Some((cut, _)) = explained.message.char_indices().nth(LONGEST_MESSAGE) {
        explained.message.replace_range(cut.., "...");
    }
    explained
}
