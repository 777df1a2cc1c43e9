//! What is wrong with a user's file: where, the offending text, and the remedy.

use std::fmt;
use std::io;
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::sanitize::printable;
use crate::wording::io_reason;

/// How many characters of a line are quoted.
const LONGEST_QUOTE: usize = 200;
/// No known word is anywhere near this long, and comparing costs the product of the lengths.
const LONGEST_TYPED_WORD: usize = 200;
/// A word is close to another if it takes at most one edit for every so many characters.
const CHARACTERS_PER_EDIT: usize = 3;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Severity {
    Warning,
    Error,
}

impl Severity {
    fn label(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub severity: Severity,
    pub file: String,
    pub line: Option<QuotedLine>,
    pub message: String,
    pub remedy: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct QuotedLine {
    /// Counted from 1.
    pub number: usize,
    pub text: String,
}

impl QuotedLine {
    /// Keeps only the start of a long line.
    pub fn new(number: usize, text: &str) -> Self {
        let text = text.trim_end().chars().take(LONGEST_QUOTE).collect();
        Self { number, text }
    }
}

impl Diagnostic {
    pub fn error(file: &Path, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            file: file.display().to_string(),
            line: None,
            message: message.into(),
            remedy: None,
        }
    }

    pub fn unreadable(file: &Path, error: &io::Error) -> Self {
        Self::error(file, format!("cannot be read: {}", io_reason(error)))
    }

    pub fn warning(file: &Path, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Warning,
            ..Self::error(file, message)
        }
    }

    /// Points at a line, and quotes it.
    pub fn at(self, line: usize, quoted: &str) -> Self {
        Self {
            line: Some(QuotedLine::new(line, quoted)),
            ..self
        }
    }

    /// Points at a line of a whole file's text.
    pub fn at_line_of(self, line: usize, text: &str) -> Self {
        let quoted = text.lines().nth(line.saturating_sub(1));
        self.at(line, quoted.unwrap_or_default())
    }

    /// The place, the message and the remedy, to stand within another message.
    pub fn on_one_line(&self) -> String {
        let mut text = match &self.line {
            Some(line) => format!("{}:{}: {}", self.file, line.number, self.message),
            None => format!("{}: {}", self.file, self.message),
        };
        if let Some(remedy) = &self.remedy {
            text.push_str("; ");
            text.push_str(remedy);
        }
        text
    }

    pub fn remedy(self, remedy: impl Into<String>) -> Self {
        Self {
            remedy: Some(remedy.into()),
            ..self
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = printable(&self.file);
        let severity = self.severity.label();
        let message = printable(&self.message);
        if let Some(QuotedLine { number, text }) = &self.line {
            writeln!(f, "{file}:{number}: {severity}: {message}")?;
            write!(f, "{number:>6} | {}", printable(text))?;
        } else {
            write!(f, "{file}: {severity}: {message}")?;
        }
        if let Some(remedy) = &self.remedy {
            write!(f, "\n       = {}", printable(remedy))?;
        }
        Ok(())
    }
}

/// The known word that a mistyped one is most like, if any is close. Of equals, the first wins.
pub fn closest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if typed.len() > LONGEST_TYPED_WORD {
        return None;
    }
    let typed = typed.to_ascii_lowercase();
    let most_edits = typed.len().div_ceil(CHARACTERS_PER_EDIT);
    let mut best = None;
    let mut fewest_edits = usize::MAX;
    for word in known {
        let edits = strsim::osa_distance(&typed, &word.to_ascii_lowercase());
        if edits <= most_edits && edits < fewest_edits {
            best = Some(word);
            fewest_edits = edits;
        }
    }
    best
}
