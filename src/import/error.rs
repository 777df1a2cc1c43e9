//! The reasons to give up a whole file. A fault that costs only a record is a warning instead.

use std::io;
use std::path::Path;

use thiserror::Error;

use super::kind::ReportKind;
use super::limits::{Limit, LimitError};
use crate::diagnostic::Diagnostic;
use crate::wording::io_reason;

/// Why a file cannot be imported. Each message follows the file's name.
#[derive(Debug, Error)]
pub enum ReadError {
    #[error("cannot be read: {}", io_reason(.0))]
    Io(#[from] io::Error),
    #[error("reading was cancelled")]
    Cancelled,
    #[error("is empty")]
    Empty,
    #[error("is not a report of any known kind")]
    UnknownKind,
    #[error("is compressed or archived")]
    Archive,
    #[error(transparent)]
    Limit(#[from] LimitError),
    /// It is of a known kind, but nothing can be read from it.
    #[error("{problem}")]
    Unusable {
        problem: String,
        remedy: &'static str,
    },
}

impl ReadError {
    pub fn unusable(problem: impl Into<String>, remedy: &'static str) -> Self {
        Self::Unusable {
            problem: problem.into(),
            remedy,
        }
    }

    pub fn to_diagnostic(&self, path: &Path) -> Diagnostic {
        let diagnostic = Diagnostic::error(path, self.to_string());
        match self {
            Self::Io(_) | Self::Cancelled => diagnostic,
            Self::Empty | Self::UnknownKind => {
                let kinds = ReportKind::ALL.map(ReportKind::title).join("; ");
                let remedy = format!("zplex reads YAML descriptions and these reports: {kinds}");
                diagnostic.remedy(remedy)
            }
            Self::Archive => diagnostic.remedy("unpack it, and name the files that it holds"),
            Self::Limit(LimitError(Limit::LineLength)) => {
                diagnostic.remedy("transfer it again, so that its lines keep their ends")
            }
            Self::Limit(_) => diagnostic.remedy("export a part of the system at a time"),
            Self::Unusable { remedy, .. } => diagnostic.remedy(*remedy),
        }
    }
}
