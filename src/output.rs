//! Writing files and folders, so that a full disk or a kill leaves the old content or the new,
//! whole.

use std::fs::{self, DirEntry, File};
use std::io::{self, BufWriter, ErrorKind, IntoInnerError, Write};
use std::path::Path;

use tempfile::TempDir;

/// How the name of unfinished output starts. The period hides it from the loader.
pub const TEMPORARY_PREFIX: &str = ".zplex-";

/// What to do about a file that is already there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Existing {
    Keep,
    Replace,
}

/// Fills a temporary file beside `path`, and then moves it into place.
pub fn write_file(
    path: &Path,
    existing: Existing,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    // It is created as any other file is, so that it does not end up private to its owner.
    let file = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .make_in(parent_of(path), |temporary| File::create_new(temporary))?;
    if existing == Existing::Replace
        && let Ok(replaced) = path.metadata()
    {
        file.as_file().set_permissions(replaced.permissions())?;
    }

    let mut writer = BufWriter::new(file);
    fill(&mut writer)?;
    let file = writer.into_inner().map_err(IntoInnerError::into_error)?;
    file.as_file().sync_all()?;
    match existing {
        Existing::Keep => file.persist_noclobber(path)?,
        Existing::Replace => file.persist(path)?,
    };
    Ok(())
}

/// Fails, with a message for the user, unless `folder` is new or empty.
pub fn require_vacant(folder: &Path) -> io::Result<()> {
    match fs::read_dir(folder) {
        Ok(mut entries) => {
            if entries.next().is_some() {
                return Err(occupied(folder, "is not empty"));
            }
        }
        Err(error) => {
            if folder.is_file() {
                return Err(occupied(folder, "is a file"));
            }
            if error.kind() != ErrorKind::NotFound {
                return Err(unwritable(folder, &error));
            }
        }
    }
    Ok(())
}

/// Has `fill` write into a temporary folder, and then moves that into place. `folder` must be new
/// or empty.
pub fn write_folder<T>(folder: &Path, fill: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    require_vacant(folder)?;
    let target = match folder.canonicalize() {
        Ok(real_path) => real_path,
        // A new folder has no real path yet, but can at least be rid of a trailing `/.`.
        Err(_) => folder.components().collect(),
    };
    // Replacing the working folder would strand the user's shell in the old one.
    let written = if is_working_folder(&target) {
        fill_from_within(&target, fill)
    } else {
        fill_and_replace(&target, fill)
    };
    written.map_err(|error| unwritable(folder, &error))
}

/// Writes a new file in the folder that [`write_folder`] hands out, and any folders on the way.
pub fn add_file(staging: &Path, name: &str, content: &str) -> io::Result<()> {
    let path = staging.join(name);
    fs::create_dir_all(parent_of(&path))?;
    let mut file = File::create_new(path)?;
    file.write_all(content.as_bytes())?;
    file.sync_all()
}

/// Fills a temporary folder within `target`, and then moves its entries up.
fn fill_from_within<T>(target: &Path, fill: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    let staging = temporary_folder_in(target)?;
    let result = fill(staging.path())?;
    let entries: Vec<DirEntry> = fs::read_dir(staging.path())?.collect::<io::Result<_>>()?;
    for entry in entries {
        fs::rename(entry.path(), target.join(entry.file_name()))?;
    }
    Ok(result)
}

/// Fills a temporary folder beside `target`, and then puts it in the place of `target`.
fn fill_and_replace<T>(target: &Path, fill: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    let staging = temporary_folder_in(parent_of(target))?;
    let result = fill(staging.path())?;
    if let Ok(empty_folder) = target.metadata() {
        fs::set_permissions(staging.path(), empty_folder.permissions())?;
        fs::remove_dir(target)?;
    }
    fs::rename(staging.path(), target)?;
    Ok(result)
}

fn temporary_folder_in(parent: &Path) -> io::Result<TempDir> {
    fs::create_dir_all(parent)?;
    tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .tempdir_in(parent)
}

fn is_working_folder(real_path: &Path) -> bool {
    let working_folder = std::env::current_dir().and_then(fs::canonicalize);
    working_folder.is_ok_and(|folder| folder == real_path)
}

/// The folder that holds `path`, which for a bare name is the working folder.
fn parent_of(path: &Path) -> &Path {
    match path.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    }
}

fn occupied(folder: &Path, reason: &str) -> io::Error {
    let message = format!("{} {reason}; name a new or empty folder", folder.display());
    io::Error::new(ErrorKind::AlreadyExists, message)
}

fn unwritable(folder: &Path, error: &io::Error) -> io::Error {
    let message = format!("{} cannot be written: {error}", folder.display());
    io::Error::new(error.kind(), message)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names_in(folder: &Path) -> Vec<String> {
        let mut names = Vec::new();
        for entry in fs::read_dir(folder).unwrap() {
            let name = entry.unwrap().file_name();
            names.push(name.into_string().unwrap());
        }
        names
    }

    fn disk_full() -> io::Result<()> {
        Err(ErrorKind::StorageFull.into())
    }

    #[test]
    fn a_file_that_fails_half_way_leaves_the_old_one() {
        let home = tempfile::tempdir().unwrap();
        let path = home.path().join("list.csv");
        fs::write(&path, "old").unwrap();

        let half_written = write_file(&path, Existing::Replace, |out| {
            out.write_all(b"new")?;
            disk_full()
        });
        assert_eq!(half_written.unwrap_err().kind(), ErrorKind::StorageFull);
        let kept = write_file(&path, Existing::Keep, |out| out.write_all(b"new"));
        assert_eq!(kept.unwrap_err().kind(), ErrorKind::AlreadyExists);

        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(names_in(home.path()), ["list.csv"]);
    }

    #[test]
    fn a_folder_is_written_whole_or_not_at_all() {
        let home = tempfile::tempdir().unwrap();
        let folder = home.path().join("out");
        let half_written = write_folder(&folder, |staging| {
            add_file(staging, "a/b.yaml", "x")?;
            disk_full()
        });
        let message = half_written.unwrap_err().to_string();
        assert!(message.contains("out cannot be written"));
        assert!(names_in(home.path()).is_empty());

        fs::create_dir(&folder).unwrap();
        write_folder(&folder, |staging| add_file(staging, "a/b.yaml", "x")).unwrap();
        assert_eq!(fs::read_to_string(folder.join("a/b.yaml")).unwrap(), "x");

        let written_again = write_folder(&folder, |_| Ok(()));
        let message = written_again.unwrap_err().to_string();
        assert!(message.contains("is not empty"));
        assert_eq!(names_in(home.path()), ["out"]);
    }

    #[test]
    fn output_has_the_permissions_of_any_new_file() {
        let home = tempfile::tempdir().unwrap();
        let path_of = |name: &str| home.path().join(name);
        fs::write(path_of("plain"), "").unwrap();
        fs::create_dir(path_of("plain folder")).unwrap();
        write_file(&path_of("ours"), Existing::Keep, |_| Ok(())).unwrap();
        write_folder(&path_of("our folder"), |_| Ok(())).unwrap();

        let permissions = |name| path_of(name).metadata().unwrap().permissions();
        assert_eq!(permissions("ours"), permissions("plain"));
        assert_eq!(permissions("our folder"), permissions("plain folder"));
    }
}
