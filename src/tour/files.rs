//! Finding and reading tours.

use std::path::{Path, PathBuf};

use super::{FORMAT, Step, Tour};
use crate::description::{SourceFile, TOURS, has_yaml_name};
use crate::diagnostic::Diagnostic;
use crate::yaml;

/// A tour, and where it came from.
#[derive(Debug, Clone, PartialEq)]
pub struct TourFile {
    pub path: PathBuf,
    pub tour: Tour,
    text: String,
}

/// The tours of the descriptions at some paths, or with no paths those of the sample. A broken one spoils no other.
pub fn find(paths: &[PathBuf]) -> (Vec<TourFile>, Vec<Diagnostic>) {
    let on_disk = paths.iter().flat_map(|path| {
        // A description may come from anybody, so its links must not lead to the user's other files.
        let is_inside = |file: &PathBuf| {
            file.canonicalize().is_ok_and(|real| {
                path.canonicalize()
                    .is_ok_and(|folder| real.starts_with(folder))
            })
        };
        in_folder(&path.join(TOURS))
            .into_iter()
            .filter(is_inside)
            .collect::<Vec<_>>()
    });
    let files = if paths.is_empty() {
        SourceFile::sample_tours()
    } else {
        on_disk.collect()
    };
    let (mut tours, mut diagnostics) = (Vec::new(), Vec::new());
    for path in files {
        match TourFile::read(path) {
            Ok(tour) => tours.push(tour),
            Err(diagnostic) => diagnostics.push(diagnostic),
        }
    }
    (tours, diagnostics)
}

/// The YAML files in a folder, by name; none if it is not there.
pub fn in_folder(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let visible = entries.filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let mut files: Vec<PathBuf> = visible
        .map(|entry| entry.path())
        .filter(|it| has_yaml_name(it) && it.is_file())
        .collect();
    files.sort();
    files
}

impl TourFile {
    pub fn read(path: PathBuf) -> Result<Self, Diagnostic> {
        let text = SourceFile::at(path.clone()).text()?;
        Self::parse(path, text)
    }

    fn parse(path: PathBuf, text: String) -> Result<Self, Diagnostic> {
        let file = Self {
            tour: yaml::parse(&path, &text)?,
            path,
            text,
        };
        let refuse = |key: &str, message: &str, remedy: &str| {
            Err(file.error_at(key, message).remedy(remedy))
        };
        if file.tour.format != FORMAT {
            return refuse(
                "format",
                "this zplex reads tours of format 1 only",
                "write `format: 1`, or use a newer zplex",
            );
        }
        if file.tour.steps.is_empty() {
            return refuse(
                "steps",
                "the tour has no steps",
                "add one, such as `- command: HEALTH`",
            );
        }
        let flaw = file
            .tour
            .steps
            .iter()
            .enumerate()
            .find_map(|(index, step)| Some((index, flaw(step)?)));
        match flaw {
            Some((index, (message, remedy))) => refuse(&format!("steps/{index}"), message, remedy),
            None => Ok(file),
        }
    }

    pub fn error_at(&self, key: &str, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(&self.path, message).at_line_of(self.line_of(key), &self.text)
    }

    /// The line of a key such as `steps/3/command`.
    pub fn line_of(&self, key: &str) -> usize {
        yaml::lines_of(&self.text, &[key])
            .first()
            .copied()
            .unwrap_or(1)
    }
}

/// What is wrong with a step, and the remedy.
fn flaw(step: &Step) -> Option<(&'static str, &'static str)> {
    let expects_reply = [&step.expect, &step.contains, &step.lacks]
        .iter()
        .any(|checks| !checks.is_empty());
    match step {
        Step {
            command: Some(_),
            keys: Some(_),
            ..
        } => Some((
            "the step has both `command` and `keys`",
            "make two steps of it",
        )),
        Step { command: None, .. } if expects_reply => Some((
            "the step expects a reply, but has no `command`",
            "add the command, or use `screen`",
        )),
        _ if *step == Step::default() => Some((
            "the step is empty",
            "give it `say`, `command`, `keys` or `show`",
        )),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bad_tour_is_told_its_line_and_the_remedy() {
        for (text, line, words) in [
            (
                "format: 2\ntitle: T\nsteps: [{ say: S }]",
                1,
                "format 1 only",
            ),
            (
                "format: 1\ntitle: T\nsteps:\n  - say: S\n  - { command: A, keys: B }",
                5,
                "two steps",
            ),
            (
                "format: 1\ntitle: T\nsteps:\n  - keys: A\n    expect: { rc: 0 }",
                4,
                "no `command`",
            ),
            (
                "format: 1\ntitle: T\nsteps:\n  - say: S\n    comand: A",
                5,
                "did you mean `command`",
            ),
        ] {
            let diagnostic = TourFile::parse("t.yaml".into(), text.to_owned())
                .unwrap_err()
                .to_string();
            assert!(
                diagnostic.starts_with(&format!("t.yaml:{line}:")) && diagnostic.contains(words),
                "{diagnostic}"
            );
        }
    }

    #[test]
    fn a_broken_tour_spoils_no_other() {
        let home = tempfile::tempdir().unwrap();
        std::fs::create_dir(home.path().join(TOURS)).unwrap();
        for (name, text) in [
            ("b.yml", "format: 1\ntitle: Good\nsteps: [{ say: S }]"),
            ("a.yaml", "["),
            ("c.txt", "["),
        ] {
            std::fs::write(home.path().join(TOURS).join(name), text).unwrap();
        }
        let (tours, diagnostics) = find(&[home.path().to_owned()]);
        assert_eq!(
            (tours.len(), tours[0].tour.title.as_str(), diagnostics.len()),
            (1, "Good", 1)
        );
    }
}
