//! From paths to a sysplex: descriptions, reports or both.

use std::path::PathBuf;

use crate::diagnostic::Diagnostic;
use crate::import;
use crate::model::Sysplex;
use crate::progress::Progress;

/// What to load. With no paths it is the built-in sample.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Sources {
    pub paths: Vec<PathBuf>,
    pub reports: import::Options,
}

#[derive(Debug, Clone)]
pub struct Loaded {
    pub sysplex: Sysplex,
    pub warnings: Vec<Diagnostic>,
    /// What was read from each report, a line a report.
    pub summary: Vec<String>,
}

/// Loads the sources. A failure carries the warnings as well as the errors.
pub fn load(_sources: &Sources, _progress: &Progress) -> Result<Loaded, Vec<Diagnostic>> {
    Err(Vec::new())
}
