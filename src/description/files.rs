//! The files of a description: on disk, or built in.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use crate::diagnostic::Diagnostic;
use crate::{text, yaml};

static SAMPLE: Dir = include_dir!("$CARGO_MANIFEST_DIR/sample-sysplex");
/// What the paths of the built-in files start with. No folder on disk is likely to be named so.
const BUILT_IN: &str = "(built-in)";
/// The folder of a description that holds something else.
pub const TOURS: &str = "tours";

/// One YAML file.
#[derive(Debug, Clone)]
pub struct SourceFile {
    path: PathBuf,
    /// `None` for a file on disk.
    bytes: Option<Cow<'static, [u8]>>,
}

impl SourceFile {
    /// The file at a path on disk, or at the path of a built-in file.
    pub fn at(path: PathBuf) -> Self {
        let built_in = path
            .strip_prefix(BUILT_IN)
            .ok()
            .and_then(|inside| SAMPLE.get_file(inside));
        Self {
            bytes: built_in.map(|file| file.contents().into()),
            path,
        }
    }

    #[cfg(test)]
    pub fn holding(path: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            path: path.into(),
            bytes: Some(bytes.into().into()),
        }
    }

    /// The files of the built-in sample.
    pub fn sample() -> Vec<Self> {
        let (mut folders, mut paths) = (vec![&SAMPLE], Vec::new());
        while let Some(folder) = folders.pop() {
            folders.extend(
                folder
                    .dirs()
                    .filter(|folder| !folder.path().ends_with(TOURS)),
            );
            paths.extend(
                folder
                    .files()
                    .map(|file| file.path())
                    .filter(|path| has_yaml_name(path)),
            );
        }
        paths.sort();
        paths
            .into_iter()
            .map(|path| Self::at(Path::new(BUILT_IN).join(path)))
            .collect()
    }

    /// The paths of the built-in sample's tours.
    pub fn sample_tours() -> Vec<PathBuf> {
        let files = SAMPLE.get_dir(TOURS).into_iter().flat_map(Dir::files);
        let mut paths: Vec<PathBuf> = files
            .map(|file| Path::new(BUILT_IN).join(file.path()))
            .collect();
        paths.sort();
        paths
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// In bytes; zero if it cannot be had.
    pub fn size(&self) -> u64 {
        let on_disk = || self.path.metadata().map_or(0, |metadata| metadata.len());
        self.bytes
            .as_ref()
            .map_or_else(on_disk, |bytes| bytes.len() as u64)
    }

    pub fn text(&self) -> Result<String, Diagnostic> {
        self.bytes.as_ref().map_or_else(
            || yaml::read(&self.path),
            |bytes| Ok(text::decode(bytes).into_owned()),
        )
    }
}

pub fn has_yaml_name(path: &Path) -> bool {
    path.extension().is_some_and(|ending| {
        ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml")
    })
}

fn mentions_key(text: &str, key: &str) -> bool {
    text.lines().any(|line| {
        line.strip_prefix(key)
            .is_some_and(|rest| rest.trim_start().starts_with(':'))
    })
}

/// Whether the start of a file that is not named like YAML is a description all the same.
pub fn looks_like_description(head: &str) -> bool {
    [
        "format", "systems", "volumes", "datasets", "clusters", "jobs", "regions",
    ]
    .iter()
    .any(|key| mentions_key(head, key))
}
