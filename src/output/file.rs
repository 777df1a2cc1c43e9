//! Writing one file, whole or not at all.

use std::fs;
use std::io::{self, BufWriter, IntoInnerError, Write};
use std::path::Path;

use tempfile::TempPath;

use super::staging::{Staging, parent_of};
use super::unfinished::uninterrupted;

/// What to do about a file that is already there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Existing {
    Keep,
    Replace,
}

/// Fills a temporary file near `path`, and then moves it into place.
pub fn write_file(
    path: &Path,
    existing: Existing,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let staging = Staging::new(parent_of(path))?;
    let file = staging.create_file()?;
    if existing == Existing::Replace
        && let Ok(replaced) = path.metadata()
    {
        file.set_permissions(replaced.permissions())?;
    }

    let mut writer = BufWriter::new(file);
    fill(&mut writer)?;
    let file = writer.into_inner().map_err(IntoInnerError::into_error)?;
    file.sync_all()?;
    // Not every system lets a file be moved while it is open.
    drop(file);
    uninterrupted(|| move_file(&staging.output(), path, existing))
}

fn move_file(from: &Path, to: &Path, existing: Existing) -> io::Result<()> {
    match existing {
        // Unlike `fs::rename`, this fails if the name is taken.
        Existing::Keep => Ok(TempPath::try_from_path(from)?.persist_noclobber(to)?),
        Existing::Replace => fs::rename(from, to),
    }
}
