//! The hidden folder in which output is made before it is moved into place.
//!
//! It holds the output and a file that its owner keeps locked. The system releases the lock however
//! the owner ends, which is how a later process tells abandoned work from work in progress.

use std::fs::{self, DirEntry, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use super::unfinished::{Unfinished, uninterrupted};

/// How the name of everything temporary starts. The period hides it from the loader.
pub const TEMPORARY_PREFIX: &str = ".zplex-";
/// Only a folder whose name starts so is ever removed unasked. It is a name that no user would
/// choose.
const STAGING_PREFIX: &str = ".zplex-unfinished-";
const LOCK: &str = "lock";
const OUTPUT: &str = "output";

/// A staging folder. It is removed, with all that is still in it, when this is dropped.
pub struct Staging {
    /// This comes first so that it is closed before the folder is removed.
    _lock: File,
    folder: Unfinished,
}

impl Staging {
    /// Makes one in `parent`, and removes those that killed processes have left there.
    pub fn new(parent: &Path) -> io::Result<Self> {
        remove_abandoned(parent);
        let name = format!("{STAGING_PREFIX}{:016x}", fastrand::u64(..));
        let folder = Unfinished::at(parent.join(name));
        let lock = uninterrupted(|| {
            fs::create_dir(folder.path())?;
            File::create_new(folder.path().join(LOCK))
        })?;
        // On a file system without locks the work goes on, and is never taken for abandoned.
        let _ = lock.lock();
        Ok(Self {
            _lock: lock,
            folder,
        })
    }

    /// The path of the file or folder that is being made.
    pub fn output(&self) -> PathBuf {
        self.folder.path().join(OUTPUT)
    }

    pub fn create_file(&self) -> io::Result<File> {
        uninterrupted(|| File::create_new(self.output()))
    }

    pub fn create_folder(&self) -> io::Result<()> {
        uninterrupted(|| fs::create_dir(self.output()))
    }
}

/// Whether an entry is temporary, and no process is known to be writing it.
pub fn is_leftover(entry: &DirEntry) -> bool {
    if !name_starts_with(entry, TEMPORARY_PREFIX) {
        return false;
    }
    let is_held_by_owner = File::open(entry.path().join(LOCK))
        .is_ok_and(|lock| matches!(lock.try_lock(), Err(TryLockError::WouldBlock)));
    !is_held_by_owner
}

/// Removes the staging folders in `parent` whose owners have died.
pub fn remove_abandoned(parent: &Path) {
    let Ok(entries) = fs::read_dir(parent) else {
        return;
    };
    for entry in entries.flatten() {
        if name_starts_with(&entry, STAGING_PREFIX) && is_abandoned(&entry.path()) {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}

fn is_abandoned(folder: &Path) -> bool {
    // The output is created after the lock is taken. Until then a free lock proves nothing.
    if !folder.join(OUTPUT).exists() {
        return false;
    }
    File::open(folder.join(LOCK)).is_ok_and(|lock| lock.try_lock().is_ok())
}

fn name_starts_with(entry: &DirEntry, prefix: &str) -> bool {
    let name = entry.file_name();
    name.as_encoded_bytes().starts_with(prefix.as_bytes())
}

/// The folder that holds `path`, which for a bare name is the working folder.
pub fn parent_of(path: &Path) -> &Path {
    match path.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    }
}
