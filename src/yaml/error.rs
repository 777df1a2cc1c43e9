//! What is wrong with some YAML text, before it is known which file the text came from.

use std::path::Path;

use crate::diagnostic::Diagnostic;

/// Separates a message from its remedy in a serde error, which is only text. Every error of our
/// own types is worded that way.
pub const BEFORE_REMEDY: &str = "; ";

#[derive(Debug, PartialEq)]
pub struct ParseError {
    /// Counted from 1.
    pub line: Option<usize>,
    pub message: String,
    pub remedy: Option<String>,
}

impl ParseError {
    pub fn new(message: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self {
            line: None,
            message: message.into(),
            remedy: Some(remedy.into()),
        }
    }

    /// The error for a word that YAML misreads unless it is in quotes.
    pub fn needs_quotes(message: String, word: &str) -> Self {
        Self::new(message, format!("put it in quotes: \"{word}\""))
    }

    /// The error for a name that starts with `#`.
    pub fn commented_out(name: &str) -> Self {
        Self::needs_quotes(format!("YAML takes `{name}` for a comment"), name)
    }

    pub fn at(self, line: impl Into<Option<usize>>) -> Self {
        Self {
            line: line.into(),
            ..self
        }
    }

    /// The same error in a text that has `lines` more lines in front.
    pub fn moved_down(mut self, lines: usize) -> Self {
        if let Some(line) = &mut self.line {
            *line += lines;
        }
        self
    }

    /// For failing inside serde_yaml, which then adds the line.
    pub fn into_serde<E: serde::de::Error>(self) -> E {
        match self.remedy {
            Some(remedy) => E::custom(format_args!("{}{BEFORE_REMEDY}{remedy}", self.message)),
            None => E::custom(self.message),
        }
    }

    pub fn into_diagnostic(self, file: &Path, text: &str) -> Diagnostic {
        let diagnostic = Diagnostic {
            remedy: self.remedy,
            ..Diagnostic::error(file, self.message)
        };
        match self.line {
            Some(line) => diagnostic.at_line_of(line, text),
            None => diagnostic,
        }
    }
}
