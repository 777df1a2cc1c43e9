//! Noticing that the sources have been edited, without reading them.

use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::paths;
use super::sources::Sources;

/// The names, sizes and times of the sources' files. It differs after an edit.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Stamp(Vec<FileStamp>);

#[derive(Debug, Clone, PartialEq, Eq)]
struct FileStamp {
    path: PathBuf,
    /// `None` if the file cannot be looked at.
    version: Option<Version>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct Version {
    bytes: u64,
    modified: SystemTime,
}

/// Cheap enough to poll: it lists the folders, and reads no more than the head of a file that is
/// named by itself.
pub fn stamp(sources: &Sources) -> Stamp {
    let mut files = Vec::new();
    for path in paths::find(&sources.paths).files() {
        let version = version_of(&path).ok();
        files.push(FileStamp { path, version });
    }
    Stamp(files)
}

fn version_of(path: &Path) -> io::Result<Version> {
    let metadata = path.metadata()?;
    Ok(Version {
        bytes: metadata.len(),
        modified: metadata.modified()?,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stamp_changes_with_the_description_and_with_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let sources = Sources {
            paths: vec![folder.path().to_owned()],
            ..Sources::default()
        };
        let save = |name: &str, text: &str| std::fs::write(folder.path().join(name), text).unwrap();

        save("a.yaml", "format: 1");
        let first = stamp(&sources);
        save("notes.txt", "no part of it");
        assert_eq!(stamp(&sources), first);

        save("a.yaml", "format: 1\nname: PLEX");
        let edited = stamp(&sources);
        assert_ne!(edited, first);

        save("b.yaml", "");
        assert_ne!(stamp(&sources), edited);
    }
}
