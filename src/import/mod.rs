//! Readers for the reports that a site can export, and their merge.
//!
//! `kind` tells what a file holds; a reader turns it into a `Report`; `merge` joins the reports by name and volume.
//! Text readers see clean lines, whatever form the file was saved in.

mod binary;
mod csd;
mod dasd;
mod dcollect;
mod hercules;
mod input;
mod kind;
mod limits;
mod listalc;
mod listcat;
mod merge;
mod notes;
mod report;
#[cfg(test)]
mod tests;
mod text;
mod zosmf;

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use self::input::{Input, Source};
use self::limits::{Limit, Refusal};
use self::report::Report;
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
    paths: &[PathBuf],
    described: Parts,
    options: &Options,
    progress: &Progress,
) -> Result<Imported, Vec<Diagnostic>> {
    // Sorted, so that the order of the arguments changes nothing; and a file named twice is read once.
    let mut paths: Vec<&Path> = paths.iter().map(PathBuf::as_path).collect();
    paths.sort();
    let mut seen = foldhash::HashSet::default();
    paths.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.to_path_buf())));
    progress.expect_more(
        paths
            .iter()
            .filter_map(|path| path.metadata().ok())
            .map(|metadata| metadata.len())
            .sum(),
    );
    read_sources(
        paths.into_iter().map(|path| (path, open(path))),
        described,
        options,
        progress,
    )
}

/// The same for reports that are in memory, each with a name.
#[cfg(any(test, feature = "internals"))]
pub fn read_bytes(
    files: &[(&str, &[u8])],
    described: Parts,
    options: &Options,
) -> Result<Imported, Vec<Diagnostic>> {
    let sources = files
        .iter()
        .map(|&(name, bytes)| (Path::new(name), Ok(io::Cursor::new(bytes))));
    read_sources(sources, described, options, &Progress::default())
}

/// Whether a file holds a report of a known kind.
pub fn is_report(path: &Path) -> bool {
    let progress = Progress::default();
    let found = |mut file: File| {
        kind::recognise(&mut Input::new(&mut file, &progress)?, &Options::default())
    };
    open(path).is_ok_and(|file| found(file).is_ok())
}

fn open(path: &Path) -> io::Result<File> {
    // A report is gone through more than once, which a pipe does not allow; and opening one can block for good.
    if path.metadata()?.is_file() {
        File::open(path)
    } else {
        Err(io::Error::other("it is not a plain file"))
    }
}

fn read_sources<'a>(
    sources: impl Iterator<Item = (&'a Path, io::Result<impl Source>)>,
    described: Parts,
    options: &Options,
    progress: &Progress,
) -> Result<Imported, Vec<Diagnostic>> {
    let (mut reports, mut errors) = (Vec::new(), Vec::new());
    for (path, source) in sources {
        let source = Limit::Files
            .check(described.site.sources.len() + reports.len() + 1)
            .and(source.map_err(Refusal::Io));
        if let Err(refusal) =
            source.and_then(|source| read_source(path, source, options, progress, &mut reports))
        {
            errors.push(refusal.about(path));
        }
    }
    if errors.is_empty() {
        Ok(merge::merge(described, reports))
    } else {
        Err(errors)
    }
}

fn read_source(
    path: &Path,
    mut source: impl Source,
    options: &Options,
    progress: &Progress,
    reports: &mut Vec<Report>,
) -> Result<(), Refusal> {
    let mut input = Input::new(&mut source, progress)?;
    for found in kind::recognise(&mut input, options)? {
        let mut report = Report::new(
            path,
            found.kind(),
            reports
                .last()
                .map(|report| report.spent)
                .unwrap_or_default(),
        );
        found.read(&mut input, &mut report)?;
        reports.push(report);
    }
    input.reach(input.size());
    Ok(())
}
