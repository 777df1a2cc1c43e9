//! From problems to diagnostics: each file that has a problem is read again, to find the lines.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use super::files::SourceFile;
use super::origin::Place;
use super::problems::{Problem, Problems};
use crate::diagnostic::{Diagnostic, QuotedLine};
use crate::yaml;

/// The problems as diagnostics, in the order of their files and lines.
pub fn diagnose(problems: &Problems, files: &[SourceFile]) -> Vec<Diagnostic> {
    let listed = problems.listed();
    let locator = Locator::new(listed, files);
    let mut diagnostics: Vec<Diagnostic> = listed
        .iter()
        .map(|problem| locator.diagnostic(problem))
        .collect();
    diagnostics.sort_by(|left, right| (&left.file, &left.line).cmp(&(&right.file, &right.line)));
    diagnostics.dedup();

    let unlisted = problems.unlisted();
    if unlisted > 0
        && let Some(last) = listed.last()
    {
        let message = format!("{unlisted} more problems, here and in other files, are not listed");
        diagnostics.push(Diagnostic::warning(locator.path_of(&last.place), message));
    }
    diagnostics
}

/// Knows the file and the line of every place that some problems name.
struct Locator<'a> {
    files: &'a [SourceFile],
    lines: HashMap<&'a Place, QuotedLine>,
}

impl<'a> Locator<'a> {
    fn new(problems: &'a [Problem], files: &'a [SourceFile]) -> Self {
        let mut places_by_file: BTreeMap<u16, Vec<&Place>> = BTreeMap::new();
        for problem in problems {
            for place in std::iter::once(&problem.place).chain(&problem.other) {
                places_by_file.entry(place.file).or_default().push(place);
            }
        }
        let mut locator = Self {
            files,
            lines: HashMap::new(),
        };
        for (file, places) in places_by_file {
            locator.find_lines(&files[usize::from(file)], &places);
        }
        locator
    }

    fn find_lines(&mut self, file: &SourceFile, places: &[&'a Place]) {
        // If the file can no longer be read, its problems go without lines.
        let text = file.text().unwrap_or_default();
        let file_lines: Vec<&str> = text.lines().collect();
        let paths: Vec<&str> = places.iter().map(|place| place.path.as_str()).collect();
        let numbers = yaml::lines_of(&text, &paths);
        for (&place, number) in places.iter().zip(numbers) {
            // Line numbers start at 1.
            if let Some(line) = file_lines.get(number - 1) {
                self.lines.insert(place, QuotedLine::new(number, line));
            }
        }
    }

    fn path_of(&self, place: &Place) -> &'a Path {
        self.files[usize::from(place.file)].path()
    }

    /// A place as `file:line`.
    fn reference_to(&self, place: &Place) -> String {
        let path = self.path_of(place).display();
        match self.lines.get(place) {
            Some(line) => format!("{path}:{}", line.number),
            None => path.to_string(),
        }
    }

    fn diagnostic(&self, problem: &Problem) -> Diagnostic {
        let message = match &problem.other {
            Some(other) => format!("{} (see {})", problem.message, self.reference_to(other)),
            None => problem.message.clone(),
        };
        let path = self.path_of(&problem.place);
        Diagnostic {
            severity: problem.severity,
            line: self.lines.get(&problem.place).cloned(),
            ..Diagnostic::error(path, message).remedy(&problem.remedy)
        }
    }
}
