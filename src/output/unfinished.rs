//! The temporary files and folders of this process, listed so that they can be removed when it is
//! told to end.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn paths() -> MutexGuard<'static, Vec<PathBuf>> {
    PATHS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A temporary file or folder. It is removed when this is dropped, or by [`remove_unfinished`].
pub struct Unfinished {
    path: PathBuf,
}

impl Unfinished {
    /// The path need not exist yet.
    pub fn at(path: PathBuf) -> Self {
        paths().push(path.clone());
        Self { path }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        remove(&self.path);
        paths().retain(|path| *path != self.path);
    }
}

/// Runs a short step under the lock of [`remove_unfinished`], so that the step either ends before
/// the removal starts or is never run.
pub(super) fn uninterrupted<T>(step: impl FnOnce() -> T) -> T {
    let _lock = paths();
    step()
}

/// Removes all unfinished output. The process must end next, because every thread that goes on to
/// write output waits for good.
pub fn remove_unfinished() {
    let paths = paths();
    for path in paths.iter() {
        remove(path);
    }
    // The lock is never released, so that no other thread creates again what has been removed.
    std::mem::forget(paths);
}

/// A failure is ignored: whatever stays is hidden, and a later writer tries again.
fn remove(path: &Path) {
    if path.is_dir() {
        let _ = fs::remove_dir_all(path);
    } else {
        let _ = fs::remove_file(path);
    }
}
