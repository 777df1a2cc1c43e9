//! The text of a panel or theme file, and errors that point into it.

use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;

use crate::diagnostic::{Diagnostic, closest};
use crate::yaml;

pub struct SourceFile {
    /// The file's name, in lower case and without its ending.
    pub name: String,
    path: PathBuf,
    text: String,
}

impl SourceFile {
    pub fn new(path: &Path, text: String) -> Self {
        Self {
            name: name_of(path),
            path: path.to_owned(),
            text,
        }
    }

    pub fn read(path: &Path) -> Result<Self, Diagnostic> {
        Ok(Self::new(path, yaml::read(path)?))
    }

    pub fn parse<T: DeserializeOwned>(&self) -> Result<T, Diagnostic> {
        yaml::parse(&self.path, &self.text)
    }

    /// An error on the first line that holds `word`, or on line 1 if none does.
    pub fn error_at(&self, word: &str, message: impl Into<String>) -> Diagnostic {
        let index = self.text.lines().position(|line| has_word(line, word));
        let line_number = index.unwrap_or(0) + 1;
        Diagnostic::error(&self.path, message.into()).at_line_of(line_number, &self.text)
    }

    /// Checks that a word is one of those `known`. `what` says what they are, as in "a theme".
    pub fn check_known(&self, what: &str, word: &str, known: &[&str]) -> Result<(), Diagnostic> {
        if known.contains(&word) {
            return Ok(());
        }
        Err(self.unknown_word(what, word, known))
    }

    /// The error for a word that is none of those `known`, with a suggestion from among them.
    pub fn unknown_word(&self, what: &str, word: &str, known: &[&str]) -> Diagnostic {
        let remedy = match closest(word, known.iter().copied()) {
            Some(similar) => format!("did you mean `{similar}`?"),
            None => format!("use one of {}", known.join(", ")),
        };
        let error = self.error_at(word, format!("`{word}` is not {what}"));
        error.remedy(remedy)
    }

    pub fn check_format(&self, format: u32) -> Result<(), Diagnostic> {
        if format == 1 {
            return Ok(());
        }
        let message = format!("format {format} is not known to this zplex");
        let error = self.error_at("format", message);
        Err(error.remedy("write `format: 1`, or upgrade zplex"))
    }
}

/// The name of the panel or theme in a file.
pub fn name_of(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default();
    stem.to_string_lossy().to_lowercase()
}

/// Whether a line that is no comment holds a whole word.
fn has_word(line: &str, word: &str) -> bool {
    if line.trim_start().starts_with('#') {
        return false;
    }
    let is_separator = |character: char| !character.is_alphanumeric() && character != '_';
    line.split(is_separator).any(|found| found == word)
}
