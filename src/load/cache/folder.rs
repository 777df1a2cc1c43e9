//! The cache folder: one file for each set of paths, and only the few used last.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::fingerprint::digest;
use crate::output::TEMPORARY_PREFIX;

const EXTENSION: &str = ".cache";
pub const MOST_CACHES: usize = 6;
const UNUSED_AFTER: Duration = Duration::from_hours(30 * 24);
/// A temporary file this old was left by a process that was killed; a younger one may be being written.
const ABANDONED_AFTER: Duration = Duration::from_mins(10);

/// The file for these paths, whatever they hold, so that the cache of an edited source replaces its old one.
pub fn slot(folder: &Path, paths: &[PathBuf]) -> PathBuf {
    let places: Vec<_> = paths
        .iter()
        .map(|path| (path, fs::canonicalize(path).ok()))
        .collect();
    folder.join(format!("{:016x}{EXTENSION}", digest(places)))
}

/// A cache's time of change serves as its time of last use.
pub fn mark_used(path: &Path) {
    let _ = File::options()
        .write(true)
        .open(path)
        .and_then(|file| file.set_modified(SystemTime::now()));
}

/// Removes old caches and abandoned temporary files. What cannot be removed is left for the next time.
pub fn tidy(folder: &Path) {
    let mut files: Vec<_> = (fs::read_dir(folder).into_iter().flatten().flatten())
        .filter_map(|file| Some((file.metadata().ok()?.modified().ok()?, file)))
        .collect();
    files.sort_by_key(|&(modified, _)| Reverse(modified));
    let mut caches = 0;
    for (modified, file) in files {
        let age = modified.elapsed().unwrap_or_default();
        let unwanted = match file.file_name().to_str() {
            Some(name) if name.ends_with(EXTENSION) => {
                caches += 1;
                caches > MOST_CACHES || age > UNUSED_AFTER
            }
            Some(name) if name.starts_with(TEMPORARY_PREFIX) => age > ABANDONED_AFTER,
            _ => false,
        };
        if unwanted {
            let _ = fs::remove_file(file.path());
        }
    }
}
