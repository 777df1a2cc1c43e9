//! What is asked of a load, and what comes of it.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostic;
use crate::import::{self, ReportFile};
use crate::model::{Attachment, Sysplex};

/// The path that stands for standard input.
const STANDARD_INPUT: &str = "-";

/// What to load. With no paths it is the built-in sample.
#[derive(Debug, Clone, Default)]
pub struct Sources {
    pub paths: Vec<PathBuf>,
    /// What came through those of the paths that are pipes.
    pub pipes: Vec<ReportFile>,
    pub libraries: Vec<Attachment>,
    pub reports: import::Options,
}

impl Sources {
    /// Reads the pipes among the paths to their end, so that they can be loaded more than once.
    pub fn drain_pipes(&mut self) -> Result<(), Diagnostic> {
        for path in &self.paths {
            if self.pipe(path).is_some() {
                continue;
            }
            if path.as_os_str() == STANDARD_INPUT {
                self.pipes
                    .push(ReportFile::copied_from(io::stdin(), path.clone())?);
            } else if is_pipe(path) {
                let pipe =
                    File::open(path).map_err(|error| Diagnostic::unreadable(path, &error))?;
                self.pipes
                    .push(ReportFile::copied_from(pipe, path.clone())?);
            }
        }
        Ok(())
    }

    pub fn reads_standard_input(&self) -> bool {
        let mut pipes = self.pipes.iter().map(ReportFile::path);
        pipes.any(|path| path.as_os_str() == STANDARD_INPUT || path == "/dev/stdin")
    }

    pub(super) fn pipe(&self, path: &Path) -> Option<&ReportFile> {
        self.pipes.iter().find(|pipe| pipe.path() == path)
    }

    /// The real path of the description's folder that holds a YAML file: the one that was named,
    /// or else the file's own. What came through a pipe has none.
    pub(super) fn folder_around(&self, file: &Path) -> Option<PathBuf> {
        if self.pipe(file).is_some() {
            return None;
        }
        let named = self
            .paths
            .iter()
            .find(|path| path.is_dir() && file.starts_with(path));
        match named {
            Some(folder) => folder.canonicalize().ok(),
            None => std::path::absolute(file)
                .ok()?
                .parent()?
                .canonicalize()
                .ok(),
        }
    }
}

#[cfg(unix)]
fn is_pipe(path: &Path) -> bool {
    use std::os::unix::fs::FileTypeExt;

    path.metadata()
        .is_ok_and(|metadata| metadata.file_type().is_fifo())
}

#[cfg(not(unix))]
fn is_pipe(_: &Path) -> bool {
    false
}

#[derive(Debug, Clone)]
pub struct Loaded {
    pub sysplex: Sysplex,
    pub warnings: Vec<Diagnostic>,
    /// What was read from each report, a line a report.
    pub summary: Vec<String>,
}
