//! Noticing that the sources have been edited, without reading them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::library::watched_files;
use super::paths;
use super::sources::Sources;
use crate::import::{self, ReportFile};
use crate::model::{Attachment, Site};

/// The size and the time of each of some files; `None` for one that cannot be looked at.
type Versions = BTreeMap<PathBuf, Option<(u64, SystemTime)>>;

/// How the files that the paths name or hold stood at some time.
#[derive(Debug, Clone, Default)]
pub struct Stamp {
    wanted: Versions,
    others: Versions,
}

/// Cheap enough to poll: it lists the folders, and opens no file.
pub fn stamp(sources: &Sources) -> Stamp {
    let mut found = paths::find(sources);
    found.wanted.retain(|path| sources.pipe(path).is_none());
    Stamp {
        wanted: versions_of(found.wanted),
        others: versions_of(found.others),
    }
}

impl Stamp {
    /// Whether a file has changed that was loaded to a `site`, or that would be loaded now.
    pub fn shows_edit_since(&self, earlier: &Self, sources: &Sources, site: &Site) -> bool {
        let paths = self.others.keys().chain(earlier.others.keys());
        let mut changed = paths.filter(|&path| self.others.get(path) != earlier.others.get(path));
        let counts = |path: &PathBuf| {
            site.sources.contains(path)
                || import::is_report(&ReportFile::at(path.clone()), &sources.reports)
        };
        self.wanted != earlier.wanted || changed.any(counts)
    }
}

/// How the files of some attachments stood at some time.
#[derive(Debug, Default, PartialEq)]
pub struct AttachmentStamp(Versions);

impl AttachmentStamp {
    pub fn of(attachments: &[Attachment]) -> Self {
        Self(versions_of(attachments.iter().flat_map(watched_files)))
    }
}

fn versions_of(paths: impl IntoIterator<Item = PathBuf>) -> Versions {
    let version_of = |path: &Path| {
        let metadata = path.metadata().ok()?;
        Some((metadata.len(), metadata.modified().ok()?))
    };
    let mut versions = Versions::new();
    for path in paths {
        let version = version_of(&path);
        versions.insert(path, version);
    }
    versions
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stamp_shows_edits_of_the_description_and_of_reports_and_no_others() {
        let folder = tempfile::tempdir().unwrap();
        let sources = Sources {
            paths: vec![folder.path().to_owned()],
            ..Sources::default()
        };
        let save = |name: &str, text: &str| std::fs::write(folder.path().join(name), text).unwrap();

        let is_edit = |name: &str, text: &str| {
            let before = stamp(&sources);
            save(name, text);
            stamp(&sources).shows_edit_since(&before, &sources, &Site::default())
        };
        assert!(is_edit("a.yaml", "format: 1"));
        assert!(!is_edit("notes.txt", "no part of it"));
        assert!(is_edit("a.yaml", "format: 1\nname: PLEX"));
        assert!(is_edit("b.yaml", ""));
        assert!(is_edit("notes.txt", "NONVSAM ------- A.B"));
    }
}
