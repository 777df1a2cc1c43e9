//! From files to a sysplex, in two steps, so that reports can be merged in between.

use rayon::prelude::*;

use super::assemble::{Coverage, VolumeReference, assemble, check_declared};
use super::diagnostics::diagnose;
use super::document::{KnownRecord, implied_knowledge, stated_knowledge};
use super::files::SourceFile;
use super::opening::PendingOpens;
use super::origin::Place;
use super::parsed::ParsedFile;
use super::problems::{Problem, Problems};
use crate::diagnostic::Diagnostic;
use crate::model::{Attachment, AttributePool, Knowledge, Parts, Sysplex};
use crate::progress::Progress;

/// Files above this size are parsed one at a time, since a file that cannot be cut into parts takes
/// some twenty times its size in memory.
const LARGE_FILE_BYTES: u64 = 8 * 1024 * 1024;
/// As many as a `SourceId` can tell apart, with room left for reports.
const MOST_FILES: usize = 60_000;

/// Whether reports, which may add volumes, are to be merged into the description.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reports {
    Absent,
    ToFollow,
}

/// What is left to do for a description once its parts have been joined by those of any reports.
pub struct Deferred<'a> {
    files: &'a [SourceFile],
    problems: Problems,
    opens: Vec<PendingOpens>,
    undeclared: Vec<VolumeReference>,
}

/// Reads and checks a description. If it is cancelled, it fails with no diagnostic.
///
/// `find_reports` is asked once the files are parsed, since what they attach is no report.
pub fn read_parts<'a>(
    files: &'a [SourceFile],
    find_reports: impl FnOnce(&[&Attachment]) -> Reports,
    progress: &Progress,
) -> Result<(Parts, Deferred<'a>), Vec<Diagnostic>> {
    check_file_count(files)?;
    let mut outcome = parse_all(files, progress);
    if progress.is_cancelled() {
        return Err(Vec::new());
    }
    let attachments: Vec<&Attachment> = outcome
        .parsed
        .iter()
        .flat_map(|file| &file.attachments)
        .collect();
    let reports = find_reports(&attachments);
    let coverage = outcome.coverage();
    let lacks_format = outcome.lacks_format();
    let knows_all_volumes = reports == Reports::Absent && !outcome.may_have_lost_volumes();
    let known_records = outcome.take_known();

    let mut problems = Problems::default();
    let mut assembly = assemble(outcome.parsed, coverage, &mut problems);
    if lacks_format {
        problems.push(missing_format());
    }
    // If reports follow, they may add volumes, so this check waits for `Deferred::finish`.
    if knows_all_volumes {
        let undeclared = std::mem::take(&mut assembly.undeclared);
        check_declared(undeclared, &assembly.parts.volumes, &mut problems);
    }
    if problems.has_errors() || !outcome.failures.is_empty() {
        let file_errors = outcome.failures.into_iter().map(|error| *error.diagnostic);
        return Err(file_errors.chain(diagnose(&problems, files)).collect());
    }

    assembly.parts.knowledge = knowledge(known_records, reports, &assembly.parts);
    assembly.parts.site.sources = files.iter().map(|file| file.path().to_owned()).collect();
    let deferred = Deferred {
        files,
        problems,
        opens: assembly.opens,
        undeclared: assembly.undeclared,
    };
    Ok((assembly.parts, deferred))
}

impl Deferred<'_> {
    /// The description's warnings so far, for a load that cannot be finished.
    pub fn abandon(self) -> Vec<Diagnostic> {
        diagnose(&self.problems, self.files)
    }

    /// The sysplex, with the description's warnings.
    pub fn finish(mut self, parts: Parts) -> Result<(Sysplex, Vec<Diagnostic>), Vec<Diagnostic>> {
        check_declared(self.undeclared, &parts.volumes, &mut self.problems);
        let mut sysplex = Sysplex::from(parts);
        for opens in self.opens {
            opens.apply(&mut sysplex, &mut self.problems);
        }
        let diagnostics = diagnose(&self.problems, self.files);
        if self.problems.has_errors() {
            return Err(diagnostics);
        }
        Ok((sysplex, diagnostics))
    }
}

/// What the description covers. Without `known`, one that is loaded alone gets the default for
/// that key, and one that reports will join covers only the names that it describes.
fn knowledge(records: Vec<KnownRecord>, reports: Reports, parts: &Parts) -> Knowledge {
    if records.is_empty() && reports == Reports::Absent {
        implied_knowledge(&parts.volumes)
    } else {
        stated_knowledge(records)
    }
}

fn check_file_count(files: &[SourceFile]) -> Result<(), Vec<Diagnostic>> {
    let Some(one_too_many) = files.get(MOST_FILES) else {
        return Ok(());
    };
    let message = format!("a description has at most {MOST_FILES} files");
    let error = Diagnostic::error(one_too_many.path(), message);
    Err(vec![error.remedy("join small files into larger ones")])
}

fn missing_format() -> Problem {
    let top_of_first_file = Place::new(0, "");
    Problem::error(
        top_of_first_file,
        "no file says which format it is in",
        "add the line `format: 1`",
    )
}

/// A file that is waiting to be parsed.
struct Task<'a> {
    id: u16,
    file: &'a SourceFile,
    size: u64,
}

/// A file could not be read or parsed.
struct FileError {
    id: u16,
    diagnostic: Box<Diagnostic>,
    /// Whether the file may declare volumes. If so, no volume is reported as undeclared.
    may_declare_volumes: bool,
}

/// Both lists are in the order of the files.
#[derive(Default)]
struct ParseOutcome {
    parsed: Vec<ParsedFile>,
    failures: Vec<FileError>,
}

impl ParseOutcome {
    fn coverage(&self) -> Coverage {
        if self.failures.is_empty() {
            Coverage::AllFiles
        } else {
            Coverage::SomeFiles
        }
    }

    /// Whether there are files, and it is certain that none of them states the format.
    fn lacks_format(&self) -> bool {
        self.failures.is_empty()
            && !self.parsed.is_empty()
            && self.parsed.iter().all(|file| file.format.is_none())
    }

    fn take_known(&mut self) -> Vec<KnownRecord> {
        let files = self.parsed.iter_mut();
        files.filter_map(|file| file.known.take()).collect()
    }

    /// Whether a file that failed may declare volumes.
    fn may_have_lost_volumes(&self) -> bool {
        self.failures.iter().any(|error| error.may_declare_volumes)
    }
}

fn parse_all(files: &[SourceFile], progress: &Progress) -> ParseOutcome {
    let mut tasks = Vec::with_capacity(files.len());
    for (id, file) in (0..).zip(files) {
        let size = file.size();
        tasks.push(Task { id, file, size });
    }
    progress.expect_more(tasks.iter().map(|task| task.size).sum());
    let (large, small): (Vec<_>, Vec<_>) =
        tasks.iter().partition(|task| task.size > LARGE_FILE_BYTES);

    let mut results = Vec::with_capacity(files.len());
    for task in large {
        results.push(task.run(&mut AttributePool::default(), progress));
    }
    let in_parallel = small
        .into_par_iter()
        .map_init(AttributePool::default, |pool, task| {
            task.run(pool, progress)
        });
    results.par_extend(in_parallel);

    let mut outcome = ParseOutcome::default();
    for result in results {
        match result {
            Ok(file) => outcome.parsed.push(file),
            Err(failure) => outcome.failures.push(failure),
        }
    }
    outcome.parsed.sort_by_key(|file| file.id);
    outcome.failures.sort_by_key(|failure| failure.id);
    outcome
}

impl Task<'_> {
    fn run(&self, pool: &mut AttributePool, progress: &Progress) -> Result<ParsedFile, FileError> {
        let result = if progress.is_cancelled() {
            // After a cancel the whole outcome is thrown away.
            Ok(ParsedFile::default())
        } else {
            self.parse(pool)
        };
        progress.advance(self.size);
        result
    }

    fn parse(&self, pool: &mut AttributePool) -> Result<ParsedFile, FileError> {
        let text = self.file.text().map_err(|diagnostic| FileError {
            id: self.id,
            diagnostic: Box::new(diagnostic),
            may_declare_volumes: true,
        })?;
        ParsedFile::parse(self.id, self.file.path(), &text, pool).map_err(|diagnostic| FileError {
            id: self.id,
            diagnostic: Box::new(diagnostic),
            // Every volume's record has this key.
            may_declare_volumes: text.contains("volser"),
        })
    }
}
