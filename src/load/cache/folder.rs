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
/// A temporary file this old was left by a process that was killed. A younger one may still be
/// being written.
const ABANDONED_AFTER: Duration = Duration::from_mins(10);

/// The cache file for these paths, whatever they hold, so that the cache of an edited source
/// replaces its old one.
pub fn file_for(folder: &Path, paths: &[PathBuf]) -> PathBuf {
    // A relative path, typed in another folder, names another source.
    let typed_and_real: Vec<_> = paths
        .iter()
        .map(|path| (path, fs::canonicalize(path).ok()))
        .collect();
    folder.join(format!("{:016x}{EXTENSION}", digest(typed_and_real)))
}

/// A cache's modification time serves as its time of last use.
pub fn mark_used(path: &Path) {
    if let Ok(file) = File::options().write(true).open(path) {
        // At worst the cache is removed sooner than it need be.
        let _ = file.set_modified(SystemTime::now());
    }
}

/// Removes old caches and abandoned temporary files.
pub fn prune(folder: &Path) {
    let mut caches_seen = 0;
    for file in files_newest_first(folder) {
        let age = file.modified.elapsed().unwrap_or_default();
        let is_unwanted = if file.name.ends_with(EXTENSION) {
            caches_seen += 1;
            caches_seen > MOST_CACHES || age > UNUSED_AFTER
        } else {
            file.name.starts_with(TEMPORARY_PREFIX) && age > ABANDONED_AFTER
        };
        if is_unwanted {
            // What cannot be removed is left for the next time.
            let _ = fs::remove_file(folder.join(file.name));
        }
    }
}

struct DatedFile {
    name: String,
    modified: SystemTime,
}

/// Leaves out whatever cannot be looked at.
fn files_newest_first(folder: &Path) -> Vec<DatedFile> {
    let Ok(entries) = fs::read_dir(folder) else {
        return Vec::new();
    };
    let mut files = Vec::new();
    for entry in entries.flatten() {
        if let Ok(metadata) = entry.metadata()
            && let Ok(modified) = metadata.modified()
            && let Ok(name) = entry.file_name().into_string()
        {
            files.push(DatedFile { name, modified });
        }
    }
    files.sort_by_key(|file| Reverse(file.modified));
    files
}
