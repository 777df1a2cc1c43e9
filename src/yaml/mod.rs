//! YAML in and out. The only user of serde_yaml.

mod lines;

use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

pub use lines::lines_of;

use crate::diagnostic::Diagnostic;

/// Reads the text of a YAML file, however it was saved.
pub fn read(file: &Path) -> Result<String, Diagnostic> {
    crate::text::read(file)
}

/// Parses one file's text.
pub fn parse<T: DeserializeOwned>(file: &Path, text: &str) -> Result<T, Diagnostic> {
    serde_yaml::from_str(text).map_err(|error| {
        let diagnostic = Diagnostic::error(file, error.to_string());
        match error.location() {
            Some(location) => diagnostic.at_line_of(location.line(), text),
            None => diagnostic,
        }
    })
}

/// Writes a value as a document.
pub fn to_string<T: Serialize>(value: &T) -> std::io::Result<String> {
    serde_yaml::to_string(value).map_err(std::io::Error::other)
}
