//! Finding and reading tours.

use std::path::{Path, PathBuf};

use super::format::{FORMAT, Step, Tour};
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

/// The tours of the descriptions at some paths, or with no paths those of the sample. A broken one
/// spoils no other.
pub fn find(paths: &[PathBuf]) -> (Vec<TourFile>, Vec<Diagnostic>) {
    if paths.is_empty() {
        return read_all(SourceFile::sample_tours());
    }
    read_all(paths.iter().flat_map(|path| in_description(path)))
}

/// The tours in these files, and what is wrong with each file that cannot be read as one.
pub fn read_all(files: impl IntoIterator<Item = PathBuf>) -> (Vec<TourFile>, Vec<Diagnostic>) {
    let mut tours = Vec::new();
    let mut diagnostics = Vec::new();
    for path in files {
        match TourFile::read(path) {
            Ok(tour) => tours.push(tour),
            Err(diagnostic) => diagnostics.push(diagnostic),
        }
    }
    (tours, diagnostics)
}

/// The files of a description's tours.
fn in_description(folder: &Path) -> Vec<PathBuf> {
    let Ok(real_folder) = folder.canonicalize() else {
        return Vec::new();
    };
    let mut files = in_folder(&folder.join(TOURS));
    // A description may come from anybody, so its links must not lead to the user's other files.
    files.retain(|file| {
        file.canonicalize()
            .is_ok_and(|real_file| real_file.starts_with(&real_folder))
    });
    files
}

/// The YAML files in a folder that are not hidden, sorted by name; none if it cannot be read.
pub fn in_folder(folder: &Path) -> Vec<PathBuf> {
    let Ok(entries) = folder.read_dir() else {
        return Vec::new();
    };
    let mut files = Vec::new();
    for entry in entries.flatten() {
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        let path = entry.path();
        if !is_hidden && has_yaml_name(&path) && path.is_file() {
            files.push(path);
        }
    }
    files.sort();
    files
}

impl TourFile {
    pub fn read(path: PathBuf) -> Result<Self, Diagnostic> {
        let text = SourceFile::at(path.clone()).text()?;
        Self::parse(path, text)
    }

    fn parse(path: PathBuf, text: String) -> Result<Self, Diagnostic> {
        let tour = yaml::parse(&path, &text)?;
        let file = Self { path, tour, text };
        file.validate()?;
        Ok(file)
    }

    fn validate(&self) -> Result<(), Diagnostic> {
        if self.tour.format != FORMAT {
            let error = self.error_at("format", "this zplex reads tours of format 1 only");
            return Err(error.remedy("write `format: 1`, or use a newer zplex"));
        }
        if self.tour.steps.is_empty() {
            let error = self.error_at("steps", "the tour has no steps");
            return Err(error.remedy("add one, such as `- command: HEALTH`"));
        }
        for (index, step) in self.tour.steps.iter().enumerate() {
            self.validate_step(step, &format!("steps/{index}"))?;
        }
        Ok(())
    }

    /// `key` says where the step is in the file.
    fn validate_step(&self, step: &Step, key: &str) -> Result<(), Diagnostic> {
        if step.command.is_some() && step.keys.is_some() {
            let error = self.error_at(key, "the step has both `command` and `keys`");
            return Err(error.remedy("make two steps of it"));
        }
        if step.command.is_none() && step.expects_reply() {
            let error = self.error_at(key, "the step expects a reply, but has no `command`");
            return Err(error.remedy("add the command, or use `screen`"));
        }
        if *step == Step::default() {
            let error = self.error_at(key, "the step is empty");
            return Err(error.remedy("give it `say`, `command`, `keys` or `show`"));
        }
        Ok(())
    }

    /// An error that points to the line of a key.
    pub fn error_at(&self, key: &str, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(&self.path, message).at_line_of(self.line_of(key), &self.text)
    }

    /// The line of a key such as `steps/3/command`.
    pub fn line_of(&self, key: &str) -> usize {
        let lines = yaml::lines_of(&self.text, &[key]);
        lines.first().copied().unwrap_or(1)
    }
}

/// Whether some sources come with any tour, even one that cannot be played.
pub fn any_in(paths: &[PathBuf]) -> bool {
    let (tours, problems) = find(paths);
    !tours.is_empty() || !problems.is_empty()
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    fn assert_refused(text: &str, line: usize, words: &str) {
        let error = TourFile::parse("t.yaml".into(), text.to_owned()).unwrap_err();
        let shown = error.to_string();
        assert!(shown.starts_with(&format!("t.yaml:{line}:")), "{shown}");
        assert!(shown.contains(words), "{shown}");
    }

    #[test]
    fn a_bad_tour_is_told_its_line_and_the_remedy() {
        let later_format = "format: 2\ntitle: T\nsteps: [{ say: S }]";
        assert_refused(later_format, 1, "format 1 only");

        let two_actions = "format: 1\ntitle: T\nsteps:\n  - say: S\n  - { command: A, keys: B }";
        assert_refused(two_actions, 5, "two steps");

        let no_command = "format: 1\ntitle: T\nsteps:\n  - keys: A\n    expect: { rc: 0 }";
        assert_refused(no_command, 4, "no `command`");

        let misspelt_key = "format: 1\ntitle: T\nsteps:\n  - say: S\n    comand: A";
        assert_refused(misspelt_key, 5, "did you mean `command`");
    }

    #[test]
    fn a_broken_tour_spoils_no_other() {
        let description = tempfile::tempdir().unwrap();
        let folder = description.path().join(TOURS);
        let good_tour = "format: 1\ntitle: Good\nsteps: [{ say: S }]";
        fs::create_dir(&folder).unwrap();
        fs::write(folder.join("a.yaml"), "[").unwrap();
        fs::write(folder.join("b.yml"), good_tour).unwrap();
        fs::write(folder.join("c.txt"), "[").unwrap();

        let (tours, diagnostics) = find(&[description.path().to_owned()]);
        assert_eq!(tours.len(), 1);
        assert_eq!(tours[0].tour.title, "Good");
        assert_eq!(diagnostics.len(), 1);
    }
}
