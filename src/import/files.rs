//! From files to merged reports: each file is opened, recognised and read in turn.

use std::io::Cursor;
use std::path::Path;

use super::error::ReadError;
use super::gzip;
use super::input::{Input, Source};
use super::limits::{Limit, LimitUsage};
use super::merge::{Imported, merge};
use super::options::Options;
use super::recognise::{Expectation, recognise};
use super::report::Report;
use super::report_file::ReportFile;
use crate::diagnostic::Diagnostic;
use crate::model::Parts;
use crate::progress::Progress;

/// Reads reports and merges them into what a description has given, which may be nothing.
pub fn read(
    files: &[ReportFile],
    described: Parts,
    options: &Options,
    progress: &Progress,
) -> Result<Imported, Vec<Diagnostic>> {
    // The order of the arguments must change nothing.
    let mut files: Vec<&ReportFile> = files.iter().collect();
    files.sort_by_key(|file| file.path());
    progress.expect_more(files.iter().map(|file| file.size()).sum());

    let mut importer = Importer::new(described, options, progress);
    for file in files {
        let result = file.with_source(|source| importer.read_file(file.path(), source));
        importer.note_result(file.path(), result);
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
        let result = importer.read_file(Path::new(name), &mut Cursor::new(bytes));
        importer.note_result(Path::new(name), result);
    }
    importer.finish()
}

/// Whether the start of a file proves it to be a report.
pub fn is_report(file: &ReportFile, options: &Options) -> bool {
    let progress = Progress::default();
    let check = |source: &mut dyn Source| {
        recognise(
            &mut Input::new(source, &progress)?,
            options,
            Expectation::Anything,
        )
    };
    let readers = file.with_source(|source| match gzip::unpack_start(source)? {
        Some(start) => check(&mut Cursor::new(start)),
        None => check(source),
    });
    readers.is_ok()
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

    fn note_result(&mut self, path: &Path, result: Result<(), ReadError>) {
        if let Err(error) = result {
            self.errors.push(error.to_diagnostic(path));
        }
    }

    fn read_file(&mut self, path: &Path, source: &mut dyn Source) -> Result<(), ReadError> {
        let earlier_files = self.described.site.sources.len() + self.reports.len();
        Limit::Files.check(earlier_files + 1)?;
        let Some(mut unpacked) = gzip::unpack(source, self.progress)? else {
            return self.read_reports(path, source);
        };
        self.read_reports(path, &mut unpacked.file)?;
        if let Some(report) = self.reports.last_mut()
            && unpacked.is_damaged
        {
            report
                .warnings
                .cut_off("its gzip data is incomplete or damaged");
        }
        Ok(())
    }

    fn read_reports(&mut self, path: &Path, source: &mut dyn Source) -> Result<(), ReadError> {
        let mut input = Input::new(source, self.progress)?;
        for reader in recognise(&mut input, self.options, Expectation::Report)? {
            let mut report = Report::new(path, reader.kind(), self.usage());
            reader.read(&mut input, self.options, &mut report)?;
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
