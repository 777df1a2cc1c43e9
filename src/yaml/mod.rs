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
mod slices;
#[cfg(test)]
mod tests;

use std::path::Path;

use serde::de::DeserializeOwned;

pub use careful::boolean;
pub use emit::to_string;
pub use lines::lines_of;
pub use scan::LARGEST_FILE;

use self::slices::Slice;
use crate::diagnostic::Diagnostic;
use crate::text;

/// Small enough that what serde_yaml makes of it stays in the processor's cache.
const SLICE_SIZE: usize = 16 << 10;

/// Reads the text of a YAML file, however it was saved.
pub fn read(file: &Path) -> Result<String, Diagnostic> {
    text::read_within(file, LARGEST_FILE, scan::SPLIT_IT)
}

/// Parses one file's text.
pub fn parse<T: DeserializeOwned>(file: &Path, text: &str) -> Result<T, Diagnostic> {
    let text = &*text::tidy(text.into());
    let plan = scan::plan(text, usize::MAX).map_err(|finding| finding.diagnostic(file, text))?;
    parse_slice(&Slice::whole(text), plan.has_aliases)
        .map_err(|finding| finding.diagnostic(file, text))
}

/// Parses a file of long top-level lists, as [`read`] gave it, a part at a time. The parts' lists join, in order.
pub fn parse_in_parts<T: DeserializeOwned>(
    file: &Path,
    text: &str,
    take: impl FnMut(T),
) -> Result<(), Diagnostic> {
    parse_slices(text, SLICE_SIZE, take).map_err(|finding| finding.diagnostic(file, text))
}

fn parse_slices<T: DeserializeOwned>(
    text: &str,
    size: usize,
    mut take: impl FnMut(T),
) -> Result<(), Finding> {
    let plan = scan::plan(text, size)?;
    plan.slices
        .iter()
        .try_for_each(|slice| parse_slice(slice, plan.has_aliases).map(&mut take))
}

fn parse_slice<T: DeserializeOwned>(slice: &Slice, has_aliases: bool) -> Result<T, Finding> {
    let text = &*slice.text();
    let state = careful::State::new(text, has_aliases);
    T::deserialize(state.watch(serde_yaml::Deserializer::from_str(text))).map_err(|error| {
        let finding = explain::explain(&error, text);
        Finding {
            line: finding.line.map(|line| line + slice.line_offset()),
            ..finding
        }
    })
}

/// A diagnostic that does not yet know its file.
#[derive(Debug, PartialEq)]
struct Finding {
    line: Option<usize>,
    message: String,
    remedy: Option<String>,
}

impl Finding {
    fn new(line: Option<usize>, message: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self {
            line,
            message: message.into(),
            remedy: Some(remedy.into()),
        }
    }

    fn diagnostic(self, file: &Path, text: &str) -> Diagnostic {
        let diagnostic = Diagnostic {
            remedy: self.remedy,
            ..Diagnostic::error(file, self.message)
        };
        self.line.into_iter().fold(diagnostic, |diagnostic, line| {
            diagnostic.at_line_of(line, text)
        })
    }
}
