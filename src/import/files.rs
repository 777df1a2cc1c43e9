//! From files to merged reports: each file is opened, recognised and read in turn.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use foldhash::HashSet;

use super::error::ReadError;
use super::input::{Input, Source};
use super::limits::{Limit, LimitUsage};
use super::merge::{Imported, merge};
use super::options::Options;
use super::recognise::recognise;
use super::report::Report;
use crate::diagnostic::Diagnostic;
use crate::model::Parts;
use crate::progress::Progress;

/// Reads reports and merges them into what a description has given, which may be nothing.
pub fn read(
    paths: &[PathBuf],
    described: Parts,
    options: &Options,
    progress: &Progress,
) -> Result<Imported, Vec<Diagnostic>> {
    let paths = distinct_in_order(paths);
    progress.expect_more(total_size(&paths));

    let mut importer = Importer::new(described, options, progress);
    for path in paths {
        importer.add_file(path, open(path));
    }
    importer.finish()
}

/// Does what [`read`] does for files that are in memory, each given as its name and its bytes.
#[cfg(any(test, feature = "internals"))]
pub fn read_bytes(
    files: &[(&str, &[u8])],
    described: Parts,
    options: &Options,
) -> Result<Imported, Vec<Diagnostic>> {
    let progress = Progress::default();
    let mut importer = Importer::new(described, options, &progress);
    for &(name, bytes) in files {
        importer.add_file(Path::new(name), Ok(io::Cursor::new(bytes)));
    }
    importer.finish()
}

/// Whether a file holds a report of a known kind.
pub fn is_report(path: &Path) -> bool {
    let Ok(mut file) = open(path) else {
        return false;
    };
    let progress = Progress::default();
    let Ok(mut input) = Input::new(&mut file, &progress) else {
        return false;
    };
    recognise(&mut input, &Options::default()).is_ok()
}

/// Sorts paths, so that the order of the arguments changes nothing, and keeps one for each file.
fn distinct_in_order(paths: &[PathBuf]) -> Vec<&Path> {
    let mut paths: Vec<&Path> = paths.iter().map(PathBuf::as_path).collect();
    paths.sort();
    let mut seen = HashSet::default();
    paths.retain(|path| {
        let canonical = path.canonicalize().unwrap_or_else(|_| path.to_path_buf());
        seen.insert(canonical)
    });
    paths
}

fn total_size(paths: &[&Path]) -> u64 {
    let readable = paths.iter().filter_map(|path| path.metadata().ok());
    readable.map(|metadata| metadata.len()).sum()
}

fn open(path: &Path) -> io::Result<File> {
    // A report is read more than once, which a pipe does not allow. Even opening one can block.
    if path.metadata()?.is_file() {
        File::open(path)
    } else {
        Err(io::Error::other("it is not a plain file"))
    }
}

/// Gathers the reports of several files. It goes on after an error, so that all are shown at once.
struct Importer<'a> {
    described: Parts,
    options: &'a Options,
    progress: &'a Progress,
    reports: Vec<Report>,
    errors: Vec<Diagnostic>,
}

impl<'a> Importer<'a> {
    fn new(described: Parts, options: &'a Options, progress: &'a Progress) -> Self {
        Self {
            described,
            options,
            progress,
            reports: Vec::new(),
            errors: Vec::new(),
        }
    }

    fn add_file(&mut self, path: &Path, opened: io::Result<impl Source>) {
        if let Err(error) = self.read_file(path, opened) {
            self.errors.push(error.to_diagnostic(path));
        }
    }

    fn read_file(&mut self, path: &Path, opened: io::Result<impl Source>) -> Result<(), ReadError> {
        let earlier_files = self.described.site.sources.len() + self.reports.len();
        Limit::Files.check(earlier_files + 1)?;

        let mut source = opened?;
        let mut input = Input::new(&mut source, self.progress)?;
        for reader in recognise(&mut input, self.options)? {
            let mut report = Report::new(path, reader.kind(), self.usage());
            reader.read(&mut input, &mut report)?;
            self.reports.push(report);
        }
        input.count_progress_to(input.size());
        Ok(())
    }

    /// What the reports so far have used of the limits that they share.
    fn usage(&self) -> LimitUsage {
        match self.reports.last() {
            Some(report) => report.usage,
            None => LimitUsage::default(),
        }
    }

    fn finish(self) -> Result<Imported, Vec<Diagnostic>> {
        if !self.errors.is_empty() {
            return Err(self.errors);
        }
        Ok(merge(self.described, self.reports))
    }
}
