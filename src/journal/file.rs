//! Journals on disk.
//!
//! A journal is a file of JSON lines, which its process keeps locked. So one that can be locked has
//! lost its owner.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use twox_hash::XxHash3_64;

use super::entry::{Entry, staged_changes};
use crate::output::TEMPORARY_PREFIX;

pub(super) const FOLDER: &str = "journals";

const HEADER: &[u8] = b"{\"format\":2}\n";

/// The entries of format 1 hold a digest of their reply, which is ignored, and no codes.
const FORMAT_1_HEADER: &[u8] = b"{\"format\":1}\n";

/// Abandoned journals are dropped beyond this age, and beyond this number.
pub(super) const KEPT_FOR: Duration = Duration::from_secs(30 * 24 * 3600);
pub(super) const MOST_KEPT: usize = 20;

/// One process's journal for one description. Dropping it leaves the file, as a crash does.
#[derive(Debug)]
pub struct Journal {
    folder: PathBuf,
    /// What the names of this description's journals start with.
    name_prefix: String,
    /// `None` until something is written.
    locked: Option<LockedFile>,
}

/// The journal of an earlier run that has ended, and what it holds.
#[derive(Debug)]
pub struct AbandonedJournal {
    pub journal: Journal,
    pub entries: Vec<Entry>,
}

impl AbandonedJournal {
    /// Makes a new `journal` take over the newest abandoned one of the same description, if any.
    pub fn adopt(mut journal: Journal) -> Option<Self> {
        let entries = journal.adopt_abandoned()?;
        Some(Self { journal, entries })
    }
}

#[derive(Debug)]
struct LockedFile {
    file: File,
    path: PathBuf,
}

impl Journal {
    /// `state` is the folder for state, and `sources` the paths that were loaded.
    pub fn new(state: &Path, sources: &[PathBuf]) -> Self {
        Self {
            folder: state.join(FOLDER),
            name_prefix: format!("{:016x}-", hash_of_paths(sources)),
            locked: None,
        }
    }

    /// Takes over the newest journal of this description that leaves a change staged and has
    /// lost its owner, and returns its entries. Journals that nobody will want are removed on the
    /// way.
    pub(super) fn adopt_abandoned(&mut self) -> Option<Vec<Entry>> {
        let mut adopted = None;
        let mut kept_count = 0;
        for (modified, path) in newest_first(&self.folder) {
            let is_old = modified.elapsed().is_ok_and(|age| age > KEPT_FOR);
            // A temporary file may be a live process's new journal, which it has yet to lock.
            if name_starts_with(&path, TEMPORARY_PREFIX) && !is_old {
                continue;
            }
            let Some(mut locked) = LockedFile::claim(path) else {
                continue;
            };
            let entries = locked.read_and_repair();
            // A journal of an unknown format may be a later zplex's, so it does not count as idle.
            let is_idle = entries.as_deref().is_some_and(changes_nothing);
            if is_old || is_idle || kept_count >= MOST_KEPT {
                locked.remove();
                continue;
            }
            kept_count += 1;
            let is_ours = name_starts_with(&locked.path, &self.name_prefix);
            if is_ours && entries.is_some() && self.locked.is_none() {
                self.locked = Some(locked);
                adopted = entries;
            }
        }
        adopted
    }

    pub fn append(&mut self, entry: &Entry) -> io::Result<()> {
        match &mut self.locked {
            Some(locked) => locked.append(entry),
            None => self.rewrite(std::slice::from_ref(entry)),
        }
    }

    /// Replaces all entries, as after a reload. A crash meanwhile leaves the old ones or the new.
    pub fn rewrite(&mut self, entries: &[Entry]) -> io::Result<()> {
        fs::create_dir_all(&self.folder)?;
        let mut new = tempfile::Builder::new()
            .prefix(TEMPORARY_PREFIX)
            .tempfile_in(&self.folder)?;
        new.as_file().try_lock()?;
        new.as_file_mut().write_all(HEADER)?;
        for entry in entries {
            new.as_file_mut().write_all(&line_of(entry)?)?;
        }
        let name = format!("{}{:016x}.jsonl", self.name_prefix, fastrand::u64(..));
        let path = self.folder.join(name);
        let file = new.persist_noclobber(&path)?;
        self.discard();
        self.locked = Some(LockedFile { file, path });
        Ok(())
    }

    /// Forgets the entries: the user has dropped them, or has declined to resume.
    pub fn discard(&mut self) {
        if let Some(locked) = self.locked.take() {
            locked.remove();
        }
    }
}

impl LockedFile {
    /// Opens and locks a journal, unless its owner lives or has just removed it.
    fn claim(path: PathBuf) -> Option<Self> {
        let file = File::options().read(true).write(true).open(&path).ok()?;
        if file.try_lock().is_err() || !path.exists() {
            return None;
        }
        Some(Self { file, path })
    }

    /// Reads the entries up to the first damaged line, and cuts the file off there so that more can
    /// be appended. `None` for a format that is not known, or if the file cannot be read or cut.
    fn read_and_repair(&mut self) -> Option<Vec<Entry>> {
        let mut bytes = Vec::new();
        self.file.read_to_end(&mut bytes).ok()?;
        let body = bytes
            .strip_prefix(HEADER)
            .or_else(|| bytes.strip_prefix(FORMAT_1_HEADER))?;
        let mut entries = Vec::new();
        let header_length = bytes.len() - body.len();
        let mut sound_length = header_length;
        for line in body.split_inclusive(|&byte| byte == b'\n') {
            match serde_json::from_slice(line) {
                Ok(entry) if line.ends_with(b"\n") => entries.push(entry),
                _ => break,
            }
            sound_length += line.len();
        }
        if sound_length < bytes.len() {
            self.truncate(sound_length as u64).ok()?;
        }
        Some(entries)
    }

    fn append(&mut self, entry: &Entry) -> io::Result<()> {
        let end = self.file.stream_position()?;
        let written = self.file.write_all(&line_of(entry)?);
        if written.is_err() {
            // A line torn by a full disk would hide every later one.
            self.truncate(end)?;
        }
        written
    }

    fn truncate(&mut self, end: u64) -> io::Result<()> {
        self.file.set_len(end)?;
        self.file.seek(SeekFrom::Start(end))?;
        Ok(())
    }

    /// It is removed while still locked, so that no other process adopts it meanwhile. One that
    /// cannot be removed is emptied, so that it is never offered, and goes when it has grown old.
    fn remove(mut self) {
        if fs::remove_file(&self.path).is_err() {
            let _ = self.truncate(0);
        }
    }
}

/// The same for the same files, however their paths were written and in whatever order.
fn hash_of_paths(paths: &[PathBuf]) -> u64 {
    let mut real_paths: Vec<PathBuf> = paths
        .iter()
        .map(|path| path.canonicalize().unwrap_or_else(|_| path.clone()))
        .collect();
    real_paths.sort();
    real_paths.dedup();
    let names: Vec<&[u8]> = real_paths
        .iter()
        .map(|path| path.as_os_str().as_encoded_bytes())
        .collect();
    // No path holds a NUL, so different lists cannot join to the same bytes.
    XxHash3_64::oneshot(&names.join(&b'\0'))
}

/// The files in a folder, each with when it was last written.
fn newest_first(folder: &Path) -> Vec<(SystemTime, PathBuf)> {
    let Ok(listing) = folder.read_dir() else {
        return Vec::new();
    };
    let mut files = Vec::new();
    for entry in listing.flatten() {
        if let Ok(modified) = entry.metadata().and_then(|metadata| metadata.modified()) {
            files.push((modified, entry.path()));
        }
    }
    files.sort();
    files.reverse();
    files
}

fn name_starts_with(path: &Path, prefix: &str) -> bool {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().starts_with(prefix)
}

fn changes_nothing(entries: &[Entry]) -> bool {
    staged_changes(entries).is_empty()
}

fn line_of(entry: &Entry) -> io::Result<Vec<u8>> {
    let mut line = serde_json::to_vec(entry)?;
    line.push(b'\n');
    Ok(line)
}
