//! Writing a folder of files, whole or not at all. The errors are worded for the user.

use std::fs::{self, DirEntry, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::staging::{Staging, is_leftover, parent_of, remove_abandoned};
use super::unfinished::uninterrupted;
use crate::wording::io_reason;

/// Fails unless `folder` is new or empty. What a killed zplex has left in it does not count.
pub fn require_vacant(folder: &Path) -> io::Result<()> {
    match fs::read_dir(folder) {
        Ok(entries) => {
            if entries.flatten().all(|entry| is_leftover(&entry)) {
                Ok(())
            } else {
                Err(occupied(folder, "is not empty"))
            }
        }
        Err(_) if folder.is_file() => Err(occupied(folder, "is a file")),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        Err(error) => Err(unwritable(folder, &error)),
    }
}

/// Has `fill` write into a temporary folder, and then moves that into place. `folder` must be new
/// or empty.
pub fn write_folder<T>(folder: &Path, fill: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    require_vacant(folder)?;
    remove_abandoned(folder);
    let target = match folder.canonicalize() {
        Ok(real_path) => real_path,
        // A new folder has no real path yet, but can at least be rid of a trailing `/.`.
        Err(_) => folder.components().collect(),
    };
    // Two folders are filled where they stand: the working folder, since replacing it would strand
    // the user's shell in the old one, and one that still holds leftovers, which bar its removal.
    if is_working_folder(&target) || has_entries(&target) {
        return add_to_folder(folder, fill);
    }
    fill_and_replace(&target, fill).map_err(|error| unwritable(folder, &error))
}

/// Like [`write_folder`], for a folder that exists and holds none of the names that `fill` writes.
pub fn add_to_folder<T>(folder: &Path, fill: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    fill_from_within(folder, fill).map_err(|error| unwritable(folder, &error))
}

/// Writes a new file in the folder that [`write_folder`] hands out, and any folders on the way.
pub fn add_file(staging: &Path, name: &str, content: &str) -> io::Result<()> {
    let path = staging.join(name);
    let mut file = uninterrupted(|| {
        fs::create_dir_all(parent_of(&path))?;
        File::create_new(&path)
    })?;
    file.write_all(content.as_bytes())?;
    file.sync_all()
}

/// Fills a temporary folder within `target`, and then moves its entries up.
fn fill_from_within<T>(target: &Path, fill: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    let staging = Staging::new(target)?;
    staging.create_folder()?;
    let result = fill(&staging.output())?;
    uninterrupted(|| move_entries(&staging.output(), target))?;
    Ok(result)
}

fn move_entries(from: &Path, to: &Path) -> io::Result<()> {
    // The listing is finished first, since the moves change the folder that is being read.
    let entries: Vec<DirEntry> = fs::read_dir(from)?.collect::<io::Result<_>>()?;
    for entry in entries {
        fs::rename(entry.path(), to.join(entry.file_name()))?;
    }
    Ok(())
}

/// Fills a temporary folder beside `target`, and then puts it in the place of `target`.
fn fill_and_replace<T>(target: &Path, fill: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    let parent = parent_of(target);
    fs::create_dir_all(parent)?;
    let staging = Staging::new(parent)?;
    staging.create_folder()?;
    let result = fill(&staging.output())?;
    uninterrupted(|| move_folder(&staging.output(), target))?;
    Ok(result)
}

/// If `to` exists it must be an empty folder, whose permissions are kept.
fn move_folder(from: &Path, to: &Path) -> io::Result<()> {
    if let Ok(empty_folder) = to.metadata() {
        fs::set_permissions(from, empty_folder.permissions())?;
        fs::remove_dir(to)?;
    }
    fs::rename(from, to)
}

fn is_working_folder(real_path: &Path) -> bool {
    let working_folder = std::env::current_dir().and_then(fs::canonicalize);
    working_folder.is_ok_and(|folder| folder == real_path)
}

fn has_entries(folder: &Path) -> bool {
    fs::read_dir(folder).is_ok_and(|mut entries| entries.next().is_some())
}

fn occupied(folder: &Path, reason: &str) -> io::Error {
    let message = format!("{} {reason}; name a new or empty folder", folder.display());
    io::Error::new(ErrorKind::AlreadyExists, message)
}

fn unwritable(folder: &Path, error: &io::Error) -> io::Error {
    let reason = io_reason(error);
    let message = format!("{} cannot be written: {reason}", folder.display());
    io::Error::new(error.kind(), message)
}
