//! Which files of a folder are members.

use std::collections::BTreeMap;
use std::fs::{self, Metadata};
use std::path::{Component, Path, PathBuf};

use super::zigi;
use crate::diagnostic::Diagnostic;
use crate::import::national_character;
use crate::model::{Attachment, Dsname, MemberName, Site};

pub const MOST_FILES: usize = 50_000;

pub struct MemberFile {
    pub path: PathBuf,
    pub metadata: Metadata,
}

#[derive(Default)]
pub struct Listing {
    pub files: BTreeMap<MemberName, MemberFile>,
    /// Each file that cannot be a member, with the reason.
    pub left_out: Vec<(PathBuf, String)>,
}

impl Listing {
    pub fn of(folder: &Path) -> Result<Self, Diagnostic> {
        let unreadable = |error| Diagnostic::unreadable(folder, &error);
        let real_folder = folder.canonicalize().map_err(unreadable)?;
        let mut paths = Vec::new();
        for entry in fs::read_dir(folder)
            .map_err(unreadable)?
            .take(MOST_FILES + 1)
        {
            paths.push(entry.map_err(unreadable)?.path());
        }
        if paths.len() > MOST_FILES {
            let message = format!("is past the limit of {MOST_FILES} files in one library");
            return Err(Diagnostic::error(folder, message).remedy("split it into several folders"));
        }
        paths.sort();

        let mut listing = Self::default();
        for path in paths.into_iter().filter(|path| !is_hidden(path)) {
            if let Err(reason) = listing.add(&path, &real_folder) {
                listing.left_out.push((path, reason));
            }
        }
        Ok(listing)
    }

    fn add(&mut self, path: &Path, real_folder: &Path) -> Result<(), String> {
        // A folder may come from anybody, so its links must not lead to the user's other files.
        if path.is_symlink() && !is_visible_within(path, real_folder) {
            return Err(
                "it is a link that does not lead to a visible file in its folder".to_owned(),
            );
        }
        let metadata = path.metadata().ok().filter(Metadata::is_file);
        let metadata = metadata.ok_or("it is not a plain file")?;
        let name = member_name(path)?;
        if let Some(first) = self.files.get(&name) {
            return Err(format!("{} is member {name} already", first.path.display()));
        }
        self.files.insert(
            name,
            MemberFile {
                path: path.to_owned(),
                metadata,
            },
        );
        Ok(())
    }
}

/// A file's name in upper case, without its ending.
fn member_name(path: &Path) -> Result<MemberName, String> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let name: String = stem
        .chars()
        .map(|character| national_character(character, None))
        .collect();
    name.parse::<MemberName>()
        .map_err(|error| error.to_string())
}

/// Hidden files and editors' backups are nobody's members.
fn is_hidden(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().as_encoded_bytes();
    name.starts_with(b".") || name.ends_with(b"~")
}

/// Whether a path, once its links are followed, lies in a folder that is given by its real path.
pub fn is_within(path: &Path, real_folder: &Path) -> bool {
    path.canonicalize()
        .is_ok_and(|real_path| real_path.starts_with(real_folder))
}

/// Like [`is_within`], but not for what is hidden there. A description or a folder may come from
/// anybody, and may have been saved among the user's own files.
pub fn is_visible_within(path: &Path, real_folder: &Path) -> bool {
    let Ok(real_path) = path.canonicalize() else {
        return false;
    };
    let has_dot = |part: Component| part.as_os_str().as_encoded_bytes().starts_with(b".");
    real_path
        .strip_prefix(real_folder)
        .is_ok_and(|within| !within.components().any(has_dot))
}

/// The file that a member, or a sequential data set, was read from.
pub fn file_of(site: &Site, dsname: Dsname, member: Option<MemberName>) -> Option<PathBuf> {
    // Of several, the last has the last word.
    let attachment = site
        .attachments
        .iter()
        .rfind(|attachment| attachment.dsname == dsname)?;
    match member {
        None if !attachment.is_folder => Some(attachment.path.clone()),
        Some(member) if attachment.is_folder => {
            let mut listing = Listing::of(&attachment.path).ok()?;
            Some(listing.files.remove(&member)?.path)
        }
        _ => None,
    }
}

/// The files whose edits would change what an attachment gives.
pub fn watched_files(attachment: &Attachment) -> Vec<PathBuf> {
    let mut paths = zigi::files_for(&attachment.path);
    if !attachment.is_folder {
        paths.push(attachment.path.clone());
    } else if let Ok(listing) = Listing::of(&attachment.path) {
        paths.extend(listing.files.into_values().map(|file| file.path));
        paths.extend(listing.left_out.into_iter().map(|(path, _reason)| path));
    }
    paths
}
