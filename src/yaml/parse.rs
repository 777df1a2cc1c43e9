//! From a YAML file to a typed value, or to a diagnostic that quotes the line at fault.

use std::path::Path;

use serde::de::DeserializeOwned;

use super::checked::{Checked, Context};
use super::error::ParseError;
use super::explain::explain;
use super::limits::{LARGEST_FILE, SPLIT_THE_FILE};
use super::plan::{Plan, plan, without_empty_last_document};
use super::slices::{SLICE_SIZE, Slice};
use crate::diagnostic::Diagnostic;
use crate::text;

/// Reads the text of a YAML file, however it was saved.
pub fn read(file: &Path) -> Result<String, Diagnostic> {
    text::read_within(file, LARGEST_FILE, SPLIT_THE_FILE)
}

/// Parses one file's text.
pub fn parse<T: DeserializeOwned>(file: &Path, text: &str) -> Result<T, Diagnostic> {
    let text = text::tidy(text.into());
    parse_whole(&text).map_err(|error| error.into_diagnostic(file, &text))
}

/// Parses a file of long top-level lists, as [`read`] gave it, and hands it to `take` a part at a
/// time. The parts' lists join, in order.
pub fn parse_in_parts<T: DeserializeOwned>(
    file: &Path,
    text: &str,
    take: impl FnMut(T),
) -> Result<(), Diagnostic> {
    parse_slices(text, SLICE_SIZE, take).map_err(|error| error.into_diagnostic(file, text))
}

fn parse_whole<T: DeserializeOwned>(text: &str) -> Result<T, ParseError> {
    let text = without_empty_last_document(text);
    let plan = plan(text, usize::MAX)?;
    parse_slice(&Slice::whole(text), &plan)
}

pub(super) fn parse_slices<T: DeserializeOwned>(
    text: &str,
    slice_size: usize,
    mut take: impl FnMut(T),
) -> Result<(), ParseError> {
    let plan = plan(without_empty_last_document(text), slice_size)?;
    for slice in &plan.slices {
        take(parse_slice(slice, &plan)?);
    }
    Ok(())
}

fn parse_slice<T: DeserializeOwned>(slice: &Slice, plan: &Plan) -> Result<T, ParseError> {
    let text = slice.text();
    let context = Context::new(&text, plan.expansion_limit);
    let deserializer = Checked::new(serde_yaml::Deserializer::from_str(&text), &context);
    T::deserialize(deserializer)
        .map_err(|error| explain(&error, &text).moved_down(slice.line_offset()))
}
