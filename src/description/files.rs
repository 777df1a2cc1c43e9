//! The files of a description: on disk, or built in.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use crate::diagnostic::Diagnostic;
use crate::{text, yaml};

static SAMPLE: Dir = include_dir!("$CARGO_MANIFEST_DIR/sample-sysplex");
/// What the paths of the built-in files start with. No folder on disk is likely to be named so.
const BUILT_IN: &str = "(built-in)";
/// The subfolder of a description that holds its tours, which are no part of it.
pub const TOURS: &str = "tours";
/// A file with one of these keys at its top level is taken for a description. They are all the keys
/// but `name`, `time` and `today`, which other text has too.
const TELLTALE_KEYS: [&str; 18] = [
    "format",
    "logon",
    "known",
    "master_catalog",
    "ml1_volumes",
    "systems",
    "users",
    "profiles",
    "volumes",
    "datasets",
    "contents",
    "gdgs",
    "aliases",
    "clusters",
    "paths",
    "jobs",
    "regions",
    "faults",
];

/// One YAML file.
#[derive(Debug, Clone)]
pub struct SourceFile {
    path: PathBuf,
    /// The contents of a file that is held in memory; `None` for a file on disk.
    bytes: Option<Cow<'static, [u8]>>,
}

impl SourceFile {
    /// The file at a path on disk, or at the path of a built-in file.
    pub fn at(path: PathBuf) -> Self {
        let bytes = built_in_bytes(&path).map(Cow::Borrowed);
        Self { path, bytes }
    }

    /// A file that exists only in memory.
    pub fn holding(path: impl Into<PathBuf>, bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            path: path.into(),
            bytes: Some(Cow::Owned(bytes.into())),
        }
    }

    /// The files of the built-in sample.
    pub fn sample() -> Vec<Self> {
        let mut paths = Vec::new();
        collect_yaml_paths(&SAMPLE, &mut paths);
        paths.sort();
        paths.into_iter().map(Self::at).collect()
    }

    /// The paths of the built-in sample's tours.
    pub fn sample_tours() -> Vec<PathBuf> {
        let Some(folder) = SAMPLE.get_dir(TOURS) else {
            return Vec::new();
        };
        let mut paths: Vec<PathBuf> = folder.files().map(built_in_path).collect();
        paths.sort();
        paths
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// In bytes; zero if the file's metadata cannot be read.
    pub fn size(&self) -> u64 {
        match &self.bytes {
            Some(bytes) => bytes.len() as u64,
            None => self.path.metadata().map_or(0, |metadata| metadata.len()),
        }
    }

    pub fn text(&self) -> Result<String, Diagnostic> {
        match &self.bytes {
            Some(bytes) => Ok(text::decode(bytes).into_owned()),
            None => yaml::read(&self.path),
        }
    }
}

fn built_in_path(file: &include_dir::File) -> PathBuf {
    Path::new(BUILT_IN).join(file.path())
}

fn built_in_bytes(path: &Path) -> Option<&'static [u8]> {
    let within_sample = path.strip_prefix(BUILT_IN).ok()?;
    Some(SAMPLE.get_file(within_sample)?.contents())
}

fn collect_yaml_paths(folder: &Dir, paths: &mut Vec<PathBuf>) {
    for file in folder.files() {
        if has_yaml_name(file.path()) {
            paths.push(built_in_path(file));
        }
    }
    for subfolder in folder.dirs() {
        if !subfolder.path().ends_with(TOURS) {
            collect_yaml_paths(subfolder, paths);
        }
    }
}

pub fn has_yaml_name(path: &Path) -> bool {
    let Some(extension) = path.extension() else {
        return false;
    };
    extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
}

/// Whether a file without a YAML extension is a description, to judge by `head`, its first lines.
pub fn looks_like_description(head: &str) -> bool {
    let mut keys = head.lines().filter_map(top_level_key);
    keys.any(|key| TELLTALE_KEYS.contains(&key))
}

/// What stands before the first colon of a line. The indent is kept, so that a nested key matches
/// no top-level one.
fn top_level_key(line: &str) -> Option<&str> {
    let (key, _) = line.split_once(':')?;
    Some(key.trim_end())
}
