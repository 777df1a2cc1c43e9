//! Causes that serde_yaml's message does not show: text that was pasted, and a name that became a
//! comment.

use super::raw::RawError;
use crate::yaml::error::ParseError;
use crate::yaml::words::commented_name;

/// What a web page or a chat puts in place of a blank or a quote.
const TYPOGRAPHIC: [char; 5] = ['\u{A0}', '“', '”', '‘', '’'];

pub fn explain(raw: &RawError) -> Option<ParseError> {
    markdown_fence(raw)
        .or_else(|| typographic_character(raw))
        .or_else(|| name_taken_for_comment(raw))
}

fn markdown_fence(raw: &RawError) -> Option<ParseError> {
    if !raw.text_of(raw.line).starts_with("```") {
        return None;
    }
    Some(raw.reworded(
        "this is a Markdown fence, not YAML",
        "remove the lines that start with ```",
    ))
}

fn typographic_character(raw: &RawError) -> Option<ParseError> {
    let mut suspects = std::iter::once(raw.line).chain(raw.opening_line);
    let line = suspects.find(|&line| has_typographic_character(raw.text_of(line)))?;
    let error = ParseError::new(
        "the line holds a no-break space or a curly quote",
        "type its blanks and quotes again",
    );
    Some(error.at(line))
}

/// Looks only up to the first quote or comment, within which such a character does no harm.
fn has_typographic_character(line: &str) -> bool {
    let end = line.find(['"', '#']).unwrap_or(line.len());
    line[..end].contains(TYPOGRAPHIC)
}

/// A name that became a comment leaves an empty value.
fn name_taken_for_comment(raw: &RawError) -> Option<ParseError> {
    if raw.is_about_empty_value() {
        return comment_on_line(raw, raw.line);
    }
    // If the error is our own about such a name, serde_yaml may have placed it at the start of the
    // record. The right line is the next one that gives the same message.
    for line in raw.line..=raw.last_line() {
        if let Some(error) = comment_on_line(raw, line)
            && raw.problem_starts_with(&error.message)
        {
            return Some(error);
        }
    }
    None
}

/// The error for the first `#` on a line that follows a key or a dash, if it starts a name.
fn comment_on_line(raw: &RawError, line: usize) -> Option<ParseError> {
    let text = raw.text_of(line);
    for (start, _) in text.match_indices('#') {
        let stands_for_value = text[..start].trim_end().ends_with([':', '-']);
        if stands_for_value {
            let name = commented_name(&text[start..])?;
            return Some(ParseError::commented_out(name).at(line));
        }
    }
    None
}
