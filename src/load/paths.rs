//! What the paths on the command line stand for: the files of a description, and reports.

use std::collections::HashSet;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::description::{TOURS, has_yaml_name, looks_like_description};
use crate::diagnostic::Diagnostic;
use crate::{import, text};

/// How much of a file is looked at to tell a description from a report.
const HEAD: u64 = 64 << 10;

#[derive(Debug, Default)]
pub struct Found {
    pub descriptions: Vec<PathBuf>,
    pub reports: Vec<PathBuf>,
    pub diagnostics: Vec<Diagnostic>,
    /// The true paths of the files so far, so that one that is named twice is read once.
    seen: HashSet<PathBuf>,
}

pub fn find(paths: &[PathBuf]) -> Found {
    let mut found = Found::default();
    for path in paths {
        match path.canonicalize() {
            Ok(real) if real.is_dir() => found.add_folder(path, &real),
            Ok(real) if !real.is_file() => {
                let error = Diagnostic::error(path, "is neither a file nor a folder");
                found
                    .diagnostics
                    .push(error.remedy("save its content in a file, and name that"));
            }
            Ok(real) => {
                if found.seen.insert(real) {
                    let list = if is_description(path) {
                        &mut found.descriptions
                    } else {
                        &mut found.reports
                    };
                    list.push(path.clone());
                }
            }
            Err(error) => {
                let error = Diagnostic::error(path, format!("cannot be read: {error}"));
                found
                    .diagnostics
                    .push(error.remedy("name a description's folder, a YAML file or a report"));
            }
        }
    }
    found
}

fn is_description(path: &Path) -> bool {
    let mut head = Vec::new();
    // Whichever reader gets a file that cannot be read will say so.
    let _ = File::open(path).and_then(|file| file.take(HEAD).read_to_end(&mut head));
    looks_like_description(&text::decode(&head))
        || (has_yaml_name(path) && !import::is_report(path))
}

fn is_passed_over(entry: &DirEntry) -> bool {
    let name = entry.file_name();
    entry.depth() > 0
        && (name.as_encoded_bytes().starts_with(b".") || name.eq_ignore_ascii_case(TOURS))
}

impl Found {
    fn add_folder(&mut self, folder: &Path, real_folder: &Path) {
        let mut has_yaml = false;
        for entry in WalkDir::new(folder)
            .sort_by_file_name()
            .into_iter()
            .filter_entry(|it| !is_passed_over(it))
        {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {}
                Ok(entry) => {
                    has_yaml |= has_yaml_name(entry.path());
                    self.add_from_folder(entry.path(), real_folder);
                }
                Err(error) => {
                    let path = error.path().unwrap_or(folder);
                    self.diagnostics
                        .push(Diagnostic::error(path, format!("cannot be read: {error}")));
                }
            }
        }
        if !has_yaml {
            let error = Diagnostic::error(folder, "the folder holds no .yaml or .yml file");
            self.diagnostics
                .push(error.remedy(
                    "name each report by itself, or start a description with `zplex init`",
                ));
        }
    }

    /// A description may come from anybody, so its links must not lead to the user's other files.
    fn add_from_folder(&mut self, path: &Path, real_folder: &Path) {
        const REMEDY: &str =
            "copy what it leads to into the folder, or name that on the command line";
        let is_yaml = has_yaml_name(path);
        match path.canonicalize() {
            Ok(real) if !real.starts_with(real_folder) => {
                let message =
                    "is a link that leads out of the description's folder, and is not read";
                if is_yaml {
                    self.diagnostics
                        .push(Diagnostic::error(path, message).remedy(REMEDY));
                } else if real.is_dir() {
                    self.diagnostics
                        .push(Diagnostic::warning(path, message).remedy(REMEDY));
                }
            }
            Ok(real) if is_yaml && real.is_file() && self.seen.insert(real.clone()) => {
                self.descriptions.push(path.into())
            }
            Err(error) if is_yaml => self
                .diagnostics
                .push(Diagnostic::error(path, format!("cannot be read: {error}"))),
            _ => {}
        }
    }
}
