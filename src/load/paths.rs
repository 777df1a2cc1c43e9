//! The files that the paths on the command line stand for.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::sources::Sources;
use crate::description::{TOURS, has_yaml_name};
use crate::diagnostic::{Diagnostic, Severity};

#[derive(Debug, Default)]
pub struct Found {
    /// The files that were named, and the YAML files of the folders. Each of them must load.
    pub wanted: Vec<PathBuf>,
    /// The other files of the folders, some of which may be reports.
    pub others: Vec<PathBuf>,
    pub diagnostics: Vec<Diagnostic>,
    /// The real paths of the files so far, so that one that is named twice is read once.
    seen: HashSet<PathBuf>,
    /// The real paths of the libraries, whose files are members and nothing else.
    libraries: Vec<PathBuf>,
}

/// Finds the files that the paths name or hold, without opening any.
pub fn find(sources: &Sources) -> Found {
    let libraries = sources
        .libraries
        .iter()
        .filter_map(|library| library.path.canonicalize().ok());
    let mut found = Found {
        libraries: libraries.collect(),
        ..Found::default()
    };
    for path in &sources.paths {
        if sources.pipe(path).is_none() {
            found.add_named_path(path);
        } else if !found.wanted.contains(path) {
            found.wanted.push(path.clone());
        }
    }
    found
}

impl Found {
    pub fn has_errors(&self) -> bool {
        self.diagnostics
            .iter()
            .any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    fn add_named_path(&mut self, path: &Path) {
        let real_path = match path.canonicalize() {
            Ok(real_path) => real_path,
            Err(error) => {
                let diagnostic = Diagnostic::unreadable(path, &error)
                    .remedy("name a description's folder, a YAML file or a report");
                self.diagnostics.push(diagnostic);
                return;
            }
        };
        if real_path.is_dir() {
            self.add_folder(path, &real_path);
        } else if real_path.is_file() {
            self.add_wanted(path, real_path);
        } else {
            let diagnostic = Diagnostic::error(path, "is not a file, a folder or a pipe")
                .remedy("save its content in a file, and name that");
            self.diagnostics.push(diagnostic);
        }
    }

    fn add_wanted(&mut self, path: &Path, real_path: PathBuf) {
        if self.seen.insert(real_path) {
            self.wanted.push(path.to_owned());
        }
    }

    fn add_folder(&mut self, folder: &Path, real_folder: &Path) {
        let walk = WalkDir::new(folder).sort_by_file_name().into_iter();
        for entry in walk.filter_entry(|entry| !is_skipped(entry)) {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    self.diagnostics.push(not_walked(folder, &error));
                    continue;
                }
            };
            let within = entry.path().strip_prefix(folder).unwrap_or(entry.path());
            let real_path = real_folder.join(within);
            if entry.file_type().is_dir() || self.is_in_library(&real_path, real_folder) {
                continue;
            }
            if has_yaml_name(entry.path()) {
                self.add_yaml_in_folder(entry.path(), real_folder);
            } else if entry.file_type().is_file() {
                if !is_readme(&entry) {
                    self.others.push(entry.into_path());
                }
            } else if is_link_to_outside_folder(entry.path(), real_folder) {
                let warning = link_not_followed(entry.path(), Severity::Warning);
                self.diagnostics.push(warning);
            }
        }
    }

    fn is_in_library(&self, real_path: &Path, real_folder: &Path) -> bool {
        let mut within_folder = self
            .libraries
            .iter()
            .filter(|library| !real_folder.starts_with(library));
        within_folder.any(|library| real_path.starts_with(library))
    }

    fn add_yaml_in_folder(&mut self, path: &Path, real_folder: &Path) {
        let real_path = match path.canonicalize() {
            Ok(real_path) => real_path,
            Err(error) => {
                self.diagnostics.push(Diagnostic::unreadable(path, &error));
                return;
            }
        };
        // A description may come from anybody, so its links must not lead to the user's other
        // files.
        if !real_path.starts_with(real_folder) {
            let error = link_not_followed(path, Severity::Error);
            self.diagnostics.push(error);
        } else if real_path.is_file() {
            self.add_wanted(path, real_path);
        }
    }
}

/// A report in one is only an example.
fn is_readme(entry: &DirEntry) -> bool {
    let name = entry.file_name().as_encoded_bytes().to_ascii_uppercase();
    name.starts_with(b"README")
}

/// Hidden entries and the tours are left out of a folder, unless the user named them.
fn is_skipped(entry: &DirEntry) -> bool {
    let name = entry.file_name();
    let is_hidden = name.as_encoded_bytes().starts_with(b".");
    let is_named_by_user = entry.depth() == 0;
    !is_named_by_user && (is_hidden || name.eq_ignore_ascii_case(TOURS))
}

fn is_link_to_outside_folder(path: &Path, real_folder: &Path) -> bool {
    let Ok(real_path) = path.canonicalize() else {
        return false;
    };
    !real_path.starts_with(real_folder) && real_path.is_dir()
}

fn not_walked(folder: &Path, error: &walkdir::Error) -> Diagnostic {
    let path = error.path().unwrap_or(folder);
    match error.io_error() {
        Some(error) => Diagnostic::unreadable(path, error),
        None => Diagnostic::error(path, "is a link to a folder above it"),
    }
}

fn link_not_followed(path: &Path, severity: Severity) -> Diagnostic {
    let message = "is a link that leads out of the description's folder, and is not read";
    let remedy = "copy what it leads to into the folder, or name that on the command line";
    Diagnostic {
        severity,
        ..Diagnostic::error(path, message).remedy(remedy)
    }
}
