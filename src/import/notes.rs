//! The warnings about one file, of which only so many are kept.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use super::text::Line;
use crate::diagnostic::Diagnostic;

/// A file that is wrong throughout would otherwise bury the terminal, and fill memory.
const MOST_SHOWN: usize = 100;

#[derive(Debug)]
pub struct Notes {
    path: PathBuf,
    shown: Vec<Diagnostic>,
    unshown: usize,
    /// Warnings about the file as a whole, which are few and are never left out.
    verdicts: Vec<Diagnostic>,
    /// How many records were lost.
    pub skipped: usize,
    pub is_cut_off: bool,
}

impl Notes {
    pub fn new(path: &Path) -> Self {
        Self {
            path: path.to_owned(),
            shown: vec![],
            unshown: 0,
            verdicts: vec![],
            skipped: 0,
            is_cut_off: false,
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Warns of one record. `place` adds its line.
    fn warn_with(&mut self, message: impl Display, place: impl FnOnce(Diagnostic) -> Diagnostic) {
        if self.shown.len() < MOST_SHOWN {
            self.shown
                .push(place(Diagnostic::warning(&self.path, message.to_string())));
        } else {
            self.unshown += 1;
        }
    }

    pub fn warn(&mut self, message: impl Display) {
        self.warn_with(message, |warning| warning);
    }

    pub fn warn_at(&mut self, line: Line<'_>, message: impl Display) {
        self.warn_with(message, |warning| warning.at(line.number, line.text));
    }

    pub fn skip_line(&mut self, line: Line<'_>, why: impl Display) {
        self.skipped += 1;
        self.warn_at(line, format_args!("skipped: {why}"));
    }

    /// The same where there are no lines.
    pub fn skip(&mut self, place: impl Display, why: impl Display) {
        self.skipped += 1;
        self.warn(format_args!("{place}: skipped: {why}"));
    }

    pub fn skip_offset(&mut self, offset: u64, why: impl Display) {
        self.skip(format_args!("offset {offset}"), why);
    }

    /// Warns of the file as a whole.
    pub fn verdict(&mut self, message: impl Into<String>, remedy: impl Into<String>) {
        self.verdicts
            .push(Diagnostic::warning(&self.path, message).remedy(remedy));
    }

    /// Says, once, that the file stops short.
    pub fn cut_off(&mut self, sign: impl Display) {
        if !std::mem::replace(&mut self.is_cut_off, true) {
            self.verdict(
                format!("is cut off: {sign}"),
                "what it holds was read; transfer it again to get the rest",
            );
        }
    }

    pub fn into_warnings(self) -> impl Iterator<Item = Diagnostic> {
        let more = format!("{} more warnings are not shown", self.unshown);
        let more = (self.unshown > 0).then(|| Diagnostic::warning(&self.path, more));
        self.shown.into_iter().chain(more).chain(self.verdicts)
    }
}

/// `1 file`, `2 files`.
pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
