//! The warnings about one file, of which only so many are kept.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use super::line::Line;
use crate::diagnostic::Diagnostic;

/// A file that is wrong throughout would otherwise bury the terminal, and fill memory.
const MOST_SHOWN: usize = 100;

#[derive(Debug)]
pub struct Warnings {
    path: PathBuf,
    /// The first warnings about single records.
    about_records: Vec<Diagnostic>,
    /// How many more of those there were.
    not_shown: usize,
    /// Warnings about the file as a whole, which are few and are never left out.
    about_file: Vec<Diagnostic>,
    skipped_records: usize,
    is_cut_off: bool,
}

impl Warnings {
    pub fn new(path: &Path) -> Self {
        Self {
            path: path.to_owned(),
            about_records: Vec::new(),
            not_shown: 0,
            about_file: Vec::new(),
            skipped_records: 0,
            is_cut_off: false,
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn skipped_records(&self) -> usize {
        self.skipped_records
    }

    pub fn is_cut_off(&self) -> bool {
        self.is_cut_off
    }

    /// Warns of one record.
    pub fn warn(&mut self, message: impl Display) {
        self.add(message, None);
    }

    /// Warns of one record, and quotes its line.
    pub fn warn_at(&mut self, line: Line<'_>, message: impl Display) {
        self.add(message, Some(line));
    }

    fn add(&mut self, message: impl Display, line: Option<Line<'_>>) {
        if self.about_records.len() >= MOST_SHOWN {
            self.not_shown += 1;
            return;
        }
        let mut warning = Diagnostic::warning(&self.path, message.to_string());
        if let Some(line) = line {
            warning = warning.at(line.number, line.text);
        }
        self.about_records.push(warning);
    }

    /// Counts records as lost, for the summary.
    pub fn count_skipped(&mut self, records: usize) {
        self.skipped_records = self.skipped_records.saturating_add(records);
    }

    /// Says that the record on a line is lost.
    pub fn skip_line(&mut self, line: Line<'_>, reason: impl Display) {
        self.count_skipped(1);
        self.warn_at(line, format_args!("skipped: {reason}"));
    }

    /// Says that a record is lost, in a file that has no lines.
    pub fn skip(&mut self, place: impl Display, reason: impl Display) {
        self.count_skipped(1);
        self.warn(format_args!("{place}: skipped: {reason}"));
    }

    /// Says that the record at an offset in the file is lost.
    pub fn skip_offset(&mut self, offset: u64, reason: impl Display) {
        self.skip(format_args!("offset {offset}"), reason);
    }

    /// Warns of the file as a whole.
    pub fn warn_of_file(&mut self, message: impl Into<String>, remedy: impl Into<String>) {
        let warning = Diagnostic::warning(&self.path, message).remedy(remedy);
        self.about_file.push(warning);
    }

    /// Says that the file stops short, unless that has been said already.
    pub fn cut_off(&mut self, symptom: impl Display) {
        if self.is_cut_off {
            return;
        }
        self.is_cut_off = true;
        self.warn_of_file(
            format!("is cut off: {symptom}"),
            "what it holds was read; transfer it again to get the rest",
        );
    }

    /// Says that the file stops short within the record that starts at an offset.
    pub fn cut_off_in_record(&mut self, offset: u64) {
        self.cut_off(format_args!("it ends within the record at offset {offset}"));
    }

    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        let mut diagnostics = self.about_records;
        if self.not_shown > 0 {
            let message = format!("{} more warnings are not shown", self.not_shown);
            diagnostics.push(Diagnostic::warning(&self.path, message));
        }
        diagnostics.extend(self.about_file);
        diagnostics
    }
}
