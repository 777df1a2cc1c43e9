//! Writing files and folders so that a full disk or a kill leaves the old content or the new, whole.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

/// How the name of unfinished output starts. The period hides it from the loader.
pub const TEMPORARY_PREFIX: &str = ".zplex-";

/// What to do about a file that is already there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Existing {
    Keep,
    Replace,
}

fn parent_of(path: &Path) -> &Path {
    path.parent()
        .filter(|parent| !parent.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// Fills a temporary file beside `path`, and then moves it into place.
pub fn write_file(
    path: &Path,
    existing: Existing,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    // Created as any other file is, so that it does not end up private to its owner.
    let file = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .make_in(parent_of(path), |it| File::create_new(it))?;
    if let (Existing::Replace, Ok(replaced)) = (existing, path.metadata()) {
        file.as_file().set_permissions(replaced.permissions())?;
    }
    let mut writer = BufWriter::new(file);
    fill(&mut writer)?;
    let file = writer
        .into_inner()
        .map_err(io::IntoInnerError::into_error)?;
    file.as_file().sync_all()?;
    match existing {
        Existing::Keep => file.persist_noclobber(path)?,
        Existing::Replace => file.persist(path)?,
    };
    Ok(())
}

/// Fails, with a message for the user, unless `folder` is new or empty.
pub fn require_vacant(folder: &Path) -> io::Result<()> {
    let taken = |what| {
        let message = format!("{} {what}; name a new or empty folder", folder.display());
        Err(io::Error::new(ErrorKind::AlreadyExists, message))
    };
    match fs::read_dir(folder).map(|mut entries| entries.next()) {
        Ok(Some(_)) => taken("is not empty"),
        Err(_) if folder.is_file() => taken("is a file"),
        Err(error) if error.kind() != ErrorKind::NotFound => Err(naming(folder, &error)),
        _ => Ok(()),
    }
}

fn naming(folder: &Path, error: &io::Error) -> io::Error {
    io::Error::new(
        error.kind(),
        format!("{} cannot be written: {error}", folder.display()),
    )
}

/// Has `fill` write into a temporary folder, and then moves that into place. `folder` must be new or empty.
pub fn write_folder<T>(folder: &Path, fill: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    require_vacant(folder)?;
    let target = folder
        .canonicalize()
        .unwrap_or_else(|_| folder.components().collect());
    // Replacing the working folder would strand the user's shell in the old one, so that is filled from within.
    let in_use = std::env::current_dir()
        .and_then(fs::canonicalize)
        .is_ok_and(|current| current == target);
    let host = if in_use { &target } else { parent_of(&target) };
    let stage_and_move = || {
        fs::create_dir_all(host)?;
        let staging = tempfile::Builder::new()
            .prefix(TEMPORARY_PREFIX)
            .tempdir_in(host)?;
        let filled = fill(staging.path())?;
        if in_use {
            for entry in fs::read_dir(staging.path())?.collect::<io::Result<Vec<_>>>()? {
                fs::rename(entry.path(), target.join(entry.file_name()))?;
            }
        } else {
            if let Ok(empty) = target.metadata() {
                fs::set_permissions(staging.path(), empty.permissions())?;
                fs::remove_dir(&target)?;
            }
            fs::rename(staging.path(), &target)?;
        }
        Ok(filled)
    };
    stage_and_move().map_err(|error| naming(folder, &error))
}

/// Writes a new file in the folder that [`write_folder`] hands out, and any folders that lead to it.
pub fn add_file(staging: &Path, name: &str, content: &str) -> io::Result<()> {
    let path = staging.join(name);
    fs::create_dir_all(parent_of(&path))?;
    let mut file = File::create_new(path)?;
    file.write_all(content.as_bytes())?;
    file.sync_all()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(folder: &Path) -> Vec<String> {
        fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect()
    }

    #[test]
    fn a_file_that_fails_half_way_leaves_the_old_one() {
        let home = tempfile::tempdir().unwrap();
        let path = home.path().join("list.csv");
        fs::write(&path, "old").unwrap();
        let full = |out: &mut dyn Write| {
            out.write_all(b"new")
                .and(Err(ErrorKind::StorageFull.into()))
        };
        assert_eq!(
            write_file(&path, Existing::Replace, full)
                .unwrap_err()
                .kind(),
            ErrorKind::StorageFull
        );
        let kept = write_file(&path, Existing::Keep, |out| out.write_all(b"new"));
        assert_eq!(kept.unwrap_err().kind(), ErrorKind::AlreadyExists);
        assert_eq!(
            (fs::read_to_string(&path).unwrap(), names(home.path())),
            ("old".into(), vec!["list.csv".into()])
        );
    }

    #[test]
    fn a_folder_is_written_whole_or_not_at_all() {
        let home = tempfile::tempdir().unwrap();
        let folder = home.path().join("out");
        let half = |staging: &Path| {
            add_file(staging, "a/b.yaml", "x").and(Err::<(), _>(ErrorKind::StorageFull.into()))
        };
        assert!(
            write_folder(&folder, half)
                .unwrap_err()
                .to_string()
                .contains("out cannot be written")
        );
        assert!(names(home.path()).is_empty());

        fs::create_dir(&folder).unwrap();
        write_folder(&folder, |staging| add_file(staging, "a/b.yaml", "x")).unwrap();
        assert_eq!(fs::read_to_string(folder.join("a/b.yaml")).unwrap(), "x");
        assert!(
            write_folder(&folder, |_| Ok(()))
                .unwrap_err()
                .to_string()
                .contains("is not empty")
        );
        assert_eq!(names(home.path()), ["out"]);
    }

    #[test]
    fn output_has_the_permissions_of_any_new_file() {
        let home = tempfile::tempdir().unwrap();
        let at = |name: &str| home.path().join(name);
        fs::write(at("plain"), "").unwrap();
        fs::create_dir(at("plain folder")).unwrap();
        write_file(&at("ours"), Existing::Keep, |_| Ok(())).unwrap();
        write_folder(&at("our folder"), |_| Ok(())).unwrap();
        let permissions = |name| at(name).metadata().unwrap().permissions();
        assert_eq!(permissions("ours"), permissions("plain"));
        assert_eq!(permissions("our folder"), permissions("plain folder"));
    }
}
