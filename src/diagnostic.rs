//! What is wrong with a user's file: where, the offending text, and the remedy.

use std::fmt;
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::text::printable;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Severity {
    Warning,
    Error,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub severity: Severity,
    pub file: String,
    /// Counted from 1, with the text of that line.
    pub line: Option<(usize, String)>,
    pub message: String,
    pub remedy: Option<String>,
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

    pub fn warning(file: &Path, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Warning,
            ..Self::error(file, message)
        }
    }

    /// Points at a line, and quotes it.
    pub fn at(self, line: usize, quoted: &str) -> Self {
        Self {
            line: Some((line, quoted.trim_end().chars().take(200).collect())),
            ..self
        }
    }

    /// Points at a line of a whole file's text.
    pub fn at_line_of(self, line: usize, text: &str) -> Self {
        self.at(
            line,
            text.lines().nth(line.saturating_sub(1)).unwrap_or_default(),
        )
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
        let severity = if self.severity == Severity::Error {
            "error"
        } else {
            "warning"
        };
        let (file, message) = (printable(&self.file), printable(&self.message));
        match &self.line {
            Some((line, quoted)) => write!(
                f,
                "{file}:{line}: {severity}: {message}\n{line:>6} | {}",
                printable(quoted)
            )?,
            None => write!(f, "{file}: {severity}: {message}")?,
        }
        self.remedy
            .iter()
            .try_for_each(|remedy| write!(f, "\n       = {}", printable(remedy)))
    }
}

/// The known word that a mistyped one is most like, if any is close.
pub fn closest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // Nothing known is anywhere near so long, and the distance costs the product of the lengths.
    let typed = Some(typed)
        .filter(|typed| typed.len() <= 200)?
        .to_ascii_lowercase();
    let distances = known.into_iter().map(|word| {
        (
            strsim::osa_distance(&typed, &word.to_ascii_lowercase()),
            word,
        )
    });
    distances
        .min_by_key(|&(distance, _)| distance)
        .filter(|&(distance, _)| distance <= typed.len().div_ceil(3))
        .map(|(_, word)| word)
}
