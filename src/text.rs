//! Users' text on its way in and out: decoded however it was saved, and never able to drive a terminal.

use std::borrow::Cow;
use std::path::Path;

use crate::diagnostic::Diagnostic;

/// Reads a whole text file.
pub fn read(path: &Path) -> Result<String, Diagnostic> {
    let bytes = std::fs::read(path).map_err(|error| Diagnostic::error(path, format!("cannot be read: {error}")))?;
    Ok(decode(&bytes).into_owned())
}

/// Decodes UTF-8, UTF-16 or Windows-1252, without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match encoding_rs::UTF_8.decode(bytes) {
        (text, _, false) => text,
        _ => encoding_rs::WINDOWS_1252.decode(bytes).0,
    }
}

/// Replaces each control character by a period, as Browse does, and a tab by a blank.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_control) {
        return Cow::Borrowed(text);
    }
    let replace = |character: char| match character {
        '\t' => ' ',
        control if control.is_control() => '.',
        other => other,
    };
    Cow::Owned(text.chars().map(replace).collect())
}
