//! Readers for the reports that a site can export, and their merge.

use std::path::PathBuf;

use crate::diagnostic::Diagnostic;
use crate::ebcdic::CodePage;
use crate::model::Parts;
use crate::progress::Progress;

/// What a report cannot say about itself.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Options {
    pub code_page: Option<CodePage>,
    pub record_length: Option<usize>,
}

#[derive(Debug)]
pub struct Imported {
    pub parts: Parts,
    pub warnings: Vec<Diagnostic>,
    /// What was read, a line a report.
    pub summary: Vec<String>,
}

/// Reads reports and merges them into what a description has given, which may be nothing.
pub fn read(
    _paths: &[PathBuf],
    _described: Parts,
    _options: &Options,
    _progress: &Progress,
) -> Result<Imported, Vec<Diagnostic>> {
    Err(Vec::new())
}
