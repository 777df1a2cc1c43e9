//! What is asked of a load, and what comes of it.

use std::path::PathBuf;

use crate::diagnostic::Diagnostic;
use crate::import;
use crate::model::Sysplex;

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
