//! What the paths on the command line stand for: the files of a description, and reports.

use std::collections::HashSet;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::description::{TOURS, has_yaml_name, looks_like_description};
use crate::diagnostic::{Diagnostic, Severity};
use crate::{import, text};

/// How much of a file is looked at to tell a description from a report.
const HEAD_BYTES: u64 = 64 * 1024;

#[derive(Debug, Default)]
pub struct Found {
    pub descriptions: Vec<PathBuf>,
    pub reports: Vec<PathBuf>,
    pub diagnostics: Vec<Diagnostic>,
    /// The real paths of the files so far, so that one that is named twice is read once.
    seen: HashSet<PathBuf>,
}

/// Finds the files that the paths name or hold.
pub fn find(paths: &[PathBuf]) -> Found {
    let mut found = Found::default();
    for path in paths {
        found.add_named_path(path);
    }
    found
}

impl Found {
    /// The descriptions and then the reports.
    pub fn files(&self) -> Vec<PathBuf> {
        [self.descriptions.as_slice(), &self.reports].concat()
    }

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
            self.add_named_file(path, real_path);
        } else {
            let diagnostic = Diagnostic::error(path, "is neither a file nor a folder")
                .remedy("save its content in a file, and name that");
            self.diagnostics.push(diagnostic);
        }
    }

    fn add_named_file(&mut self, path: &Path, real_path: PathBuf) {
        if !self.seen.insert(real_path) {
            return;
        }
        if is_description(path) {
            self.descriptions.push(path.to_owned());
        } else {
            self.reports.push(path.to_owned());
        }
    }

    fn add_folder(&mut self, folder: &Path, real_folder: &Path) {
        let mut has_yaml = false;
        let walk = WalkDir::new(folder).sort_by_file_name().into_iter();
        for entry in walk.filter_entry(|entry| !is_skipped(entry)) {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    self.diagnostics.push(not_walked(folder, &error));
                    continue;
                }
            };
            if entry.file_type().is_dir() {
                continue;
            }
            if has_yaml_name(entry.path()) {
                has_yaml = true;
                self.add_yaml_in_folder(entry.path(), real_folder);
            } else if is_link_to_outside_folder(entry.path(), real_folder) {
                let warning = link_not_followed(entry.path(), Severity::Warning);
                self.diagnostics.push(warning);
            }
        }
        if !has_yaml {
            let diagnostic = Diagnostic::error(folder, "the folder holds no .yaml or .yml file")
                .remedy("name each report by itself, or start a description with `zplex init`");
            self.diagnostics.push(diagnostic);
        }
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
        } else if real_path.is_file() && self.seen.insert(real_path) {
            self.descriptions.push(path.to_owned());
        }
    }
}

fn is_description(path: &Path) -> bool {
    let mut head = Vec::new();
    if let Ok(file) = File::open(path) {
        // Whichever reader gets a file that cannot be read will say so.
        let _ = file.take(HEAD_BYTES).read_to_end(&mut head);
    }
    if looks_like_description(&text::decode(&head)) {
        return true;
    }
    // The content decides first: a report is read as one even under a YAML name.
    has_yaml_name(path) && !import::is_report(path)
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
