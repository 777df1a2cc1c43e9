//! An error of serde_yaml's, taken apart.
//!
//! Its text has the form `path: problem at line 3 column 7, while parsing a list at line 2 column
//! 1`, of which all but the problem may be missing.

use crate::yaml::error::ParseError;
use crate::yaml::words::first_word;

/// An error, with the lines of the text that it is about.
pub struct RawError<'t> {
    /// All that serde_yaml said.
    full_message: String,
    /// The message without the path before it and the places after it.
    pub problem: String,
    lines: Vec<&'t str>,
    /// The line of the error, counted from 1.
    pub line: usize,
    /// That line from the error's column on.
    pub from_column: &'t str,
    /// The line on which the list, record or quote began that could not be finished.
    pub opening_line: Option<usize>,
}

impl<'t> RawError<'t> {
    pub fn new(error: &serde_yaml::Error, text: &'t str) -> Self {
        let full_message = error.to_string();
        let lines: Vec<&str> = text.lines().collect();
        let location = error.location();
        let stated_line = location.as_ref().map_or(1, |location| location.line());
        let column = location.as_ref().map_or(1, |location| location.column());
        // serde_yaml places an error at the end of the text on a line after the last.
        let line = stated_line.min(lines.len()).max(1);
        Self {
            problem: problem_in(&full_message).to_owned(),
            opening_line: opening_line_in(&full_message, line),
            from_column: from_column(line_of(&lines, stated_line), column),
            full_message,
            lines,
            line,
        }
    }

    pub fn problem_starts_with(&self, words: &str) -> bool {
        self.problem.starts_with(words)
    }

    pub fn mentions(&self, words: &str) -> bool {
        self.full_message.contains(words)
    }

    /// Whether a type has refused an empty value. The errors of our types start with the value in
    /// backticks.
    pub fn is_about_empty_value(&self) -> bool {
        self.problem_starts_with("``")
    }

    /// Whether the value at fault runs on from its line, as it does when a brace is missing or a
    /// key is indented.
    pub fn value_runs_on(&self) -> bool {
        // The value is the first text in backticks.
        let Some(value) = self.problem.split('`').nth(1) else {
            return false;
        };
        // YAML joins the lines of a value with blanks.
        value.contains(' ') && !self.text_of(self.line).contains(value)
    }

    pub fn last_line(&self) -> usize {
        self.lines.len()
    }

    /// The text of a line, counted from 1; empty if there is no such line.
    pub fn text_of(&self, line: usize) -> &'t str {
        line_of(&self.lines, line)
    }

    /// The first line, from line `start` on, whose text passes the test.
    pub fn find_line(&self, start: usize, test: impl Fn(&str) -> bool) -> Option<usize> {
        (start..=self.last_line()).find(|&line| test(self.text_of(line)))
    }

    /// An explanation that points at the error's own line.
    pub fn reworded(&self, message: impl Into<String>, remedy: impl Into<String>) -> ParseError {
        ParseError::new(message, remedy).at(self.line)
    }
}

fn line_of<'t>(lines: &[&'t str], line: usize) -> &'t str {
    let text = line.checked_sub(1).and_then(|index| lines.get(index));
    text.copied().unwrap_or_default()
}

/// Columns are characters, counted from 1.
fn from_column(line: &str, column: usize) -> &str {
    match line.char_indices().nth(column.saturating_sub(1)) {
        Some((start, _)) => &line[start..],
        None => "",
    }
}

fn problem_in(full_message: &str) -> &str {
    let mut problem = full_message;
    if let Some((before_context, _)) = problem.split_once(", while ") {
        problem = before_context;
    }
    if let Some((before_place, _)) = problem.rsplit_once(" at line ") {
        problem = before_place;
    }
    if let Some((path, after_path)) = problem.split_once(": ")
        && !path.contains([' ', '`'])
    {
        problem = after_path;
    }
    problem
}

/// The line in the `while ...` part of a message; `None` if it has no such part.
fn opening_line_in(full_message: &str, error_line: usize) -> Option<usize> {
    let (_, context) = full_message.split_once(", while ")?;
    // serde_yaml leaves this place out if it is that of the error, or the start of the text.
    let Some((_, place)) = context.split_once(" at line ") else {
        return Some(error_line);
    };
    let stated_line = first_word(place).parse().unwrap_or(error_line);
    Some(stated_line.min(error_line))
}
