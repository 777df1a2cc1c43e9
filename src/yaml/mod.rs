//! YAML in and out. The only user of serde_yaml.
//!
//! Reading goes through three stages: `scan` refuses text that would cost too much to parse, `careful` mends what
//! serde_yaml would silently misread, and `explain` turns its errors into a line and a remedy.

mod careful;
mod emit;
mod explain;
mod lines;
mod node;
mod scan;
#[cfg(test)]
mod tests;

use std::path::Path;

use serde::de::DeserializeOwned;

pub use emit::to_string;
pub use lines::lines_of;
pub use scan::LARGEST_FILE;

use crate::diagnostic::Diagnostic;
use crate::text;

/// Reads the text of a YAML file, however it was saved.
pub fn read(file: &Path) -> Result<String, Diagnostic> {
    text::read_within(file, LARGEST_FILE, scan::SPLIT_IT)
}

/// Parses one file's text.
pub fn parse<T: DeserializeOwned>(file: &Path, text: &str) -> Result<T, Diagnostic> {
    let text = &*text::tidy(text.into());
    let has_aliases = scan::check(text).map_err(|finding| finding.diagnostic(file, text))?;
    let state = careful::State::new(text, has_aliases);
    T::deserialize(state.watch(serde_yaml::Deserializer::from_str(text)))
        .map_err(|error| explain::explain(&error, text).diagnostic(file, text))
}

/// A diagnostic that does not yet know its file.
#[derive(Debug)]
struct Finding {
    line: Option<usize>,
    message: String,
    remedy: Option<String>,
}

impl Finding {
    fn new(line: Option<usize>, message: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { line, message: message.into(), remedy: Some(remedy.into()) }
    }

    fn diagnostic(self, file: &Path, text: &str) -> Diagnostic {
        let diagnostic = Diagnostic { remedy: self.remedy, ..Diagnostic::error(file, self.message) };
        self.line.into_iter().fold(diagnostic, |diagnostic, line| diagnostic.at_line_of(line, text))
    }
}
