//! Numbers and booleans, read from their text so that each may be written as people type it.

use std::fmt::{self, Display};
use std::str::FromStr;

use serde::de::{Error, Visitor};

/// Reads a scalar with `parse`. It fails inside the visit, so that the error gets its line.
pub struct ScalarVisitor<F> {
    pub expected: &'static str,
    pub parse: F,
}

impl<T, F: FnOnce(&str) -> Result<T, String>> Visitor<'_> for ScalarVisitor<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        (self.parse)(text.trim()).map_err(E::custom)
    }
}

/// Reads a number of the type whose range is `least` to `most`.
pub fn whole_number<T: FromStr + Display>(text: &str, least: T, most: T) -> Result<T, String> {
    text.parse().map_err(|_| {
        format!("`{text}` is not a whole number from {least} to {most}; write it in digits alone")
    })
}

/// Reads any of the usual words for true and false, in any case.
pub fn boolean(text: &str) -> Result<bool, String> {
    if is_one_of(text, ["true", "yes", "on"]) {
        Ok(true)
    } else if is_one_of(text, ["false", "no", "off"]) {
        Ok(false)
    } else {
        Err(format!(
            "`{text}` is neither true nor false; write true or false"
        ))
    }
}

fn is_one_of(text: &str, words: [&str; 3]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(text))
}
