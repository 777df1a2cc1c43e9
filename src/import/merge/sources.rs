//! What is being merged, in order of authority, and the warnings about conflicts.

use std::cmp::Reverse;
use std::fmt::Display;
use std::path::PathBuf;

use super::differences::{Difference, Differences};
use crate::diagnostic::Diagnostic;
use crate::import::kind::ReportKind;
use crate::import::report::Report;
use crate::model::{AttributePool, SourceId};

/// A conflict names no more than this many of the sources that outrank the loser.
const MOST_WINNERS_NAMED: usize = 3;

/// Where a fact comes from: a report, a file of the description, or the description as a whole.
pub type Source = Option<SourceId>;

/// The description as a whole.
pub const DESCRIPTION: Source = None;

pub struct Sources {
    /// The description's files, and then the reports'. A `SourceId` is a position in these.
    paths: Vec<PathBuf>,
    description_file_count: usize,
    /// In falling order of authority. The description outranks them all.
    pub reports: Vec<Report>,
    /// For the attributes that merging makes.
    pub pool: AttributePool,
}

impl Sources {
    pub fn new(description_paths: &[PathBuf], mut reports: Vec<Report>) -> Self {
        // The sort is stable, so reports of one kind stay in the order of their paths.
        reports.sort_by_key(|report| Reverse(report.kind));
        let mut paths = description_paths.to_vec();
        paths.extend(reports.iter().map(|report| report.path().to_owned()));
        Self {
            paths,
            description_file_count: description_paths.len(),
            reports,
            pool: AttributePool::default(),
        }
    }

    pub fn paths(&self) -> &[PathBuf] {
        &self.paths
    }

    /// The source that stands for the report at a position.
    pub fn source_at(&self, position: usize) -> Source {
        let number = u16::try_from(self.description_file_count + position).ok()?;
        Some(SourceId(number))
    }

    /// `None` for the description.
    pub fn report(&self, source: Source) -> Option<&Report> {
        self.reports.get(self.report_position(source)?)
    }

    /// `None` for the description.
    pub fn kind(&self, source: Source) -> Option<ReportKind> {
        Some(self.report(source)?.kind)
    }

    pub fn is_description(&self, source: Source) -> bool {
        self.report(source).is_none()
    }

    pub fn is_catalog_listing(&self, source: Source) -> bool {
        let kind = self.kind(source);
        kind.is_some_and(ReportKind::is_catalog_listing)
    }

    /// What messages call a source.
    pub fn name(&self, source: Source) -> String {
        if let Some(SourceId(number)) = source
            && let Some(path) = self.paths.get(usize::from(number))
        {
            return path.display().to_string();
        }
        "the description".to_owned()
    }

    /// Gives a report a warning. The description gets none, since it always stands.
    pub fn warn_of_conflict(&mut self, source: Source, message: impl Display) {
        if let Some(position) = self.report_position(source)
            && let Some(report) = self.reports.get_mut(position)
        {
            report.warnings.warn(format_args!("conflict: {message}"));
        }
    }

    /// Warns `loser` of each way in which it differs on a subject from the sources that outrank it.
    pub fn overrule(
        &mut self,
        loser: Source,
        subject: impl Display,
        differences: Differences,
        winners: &[Source],
    ) {
        for difference in differences.into_list() {
            let Difference {
                fact,
                kept,
                dropped,
            } = difference;
            let names = self.names(winners);
            let message = format_args!(
                "{subject} has {fact} {dropped} here, but {kept} in {names}, which stands"
            );
            self.warn_of_conflict(loser, message);
        }
    }

    pub fn into_warnings(self) -> Vec<Diagnostic> {
        let mut warnings = Vec::new();
        for report in self.reports {
            warnings.extend(report.warnings.into_diagnostics());
        }
        warnings
    }

    fn report_position(&self, source: Source) -> Option<usize> {
        let SourceId(number) = source?;
        usize::from(number).checked_sub(self.description_file_count)
    }

    /// The names of the first few sources, as `a or b`.
    fn names(&self, sources: &[Source]) -> String {
        let first_few = sources.iter().take(MOST_WINNERS_NAMED);
        let mut names: Vec<String> = first_few.map(|&source| self.name(source)).collect();
        names.dedup();
        names.join(" or ")
    }
}

/// Something that is kept, with the source that first gave it.
pub struct Sourced<T> {
    pub source: Source,
    pub value: T,
}
