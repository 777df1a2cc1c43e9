//! What a cache was made from: the program, its options, and the names and bytes of the sources.

use std::fs::{self, File};
use std::hash::{Hash, Hasher};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use twox_hash::XxHash3_64;

use crate::load::paths::Found;
use crate::load::sources::Sources;
use crate::progress::Progress;

/// Small enough to stay in the processor's cache between being read and being hashed.
const BLOCK_BYTES: usize = 128 * 1024;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fingerprint {
    /// The hash of the program, the options, and the sources' paths and sizes.
    outline: u64,
    /// The hash of the sources' bytes.
    content: u64,
}

/// The files of a load, as they stood before it.
pub struct Inputs<'a> {
    files: &'a [PathBuf],
    stamps: Vec<FileStamp>,
    /// The size of the folders' other files.
    other_bytes: u64,
    outline: u64,
}

#[derive(PartialEq, Eq, Hash)]
struct FileStamp {
    bytes: u64,
    modified: SystemTime,
}

impl FileStamp {
    fn of(path: &Path) -> io::Result<Self> {
        let metadata = fs::metadata(path)?;
        Ok(Self {
            bytes: metadata.len(),
            modified: metadata.modified()?,
        })
    }
}

/// Two builds of one version can differ in their model, so the executable itself counts.
#[derive(Hash)]
struct Program {
    version: &'static str,
    stamp: FileStamp,
    path: PathBuf,
}

impl Program {
    fn running() -> io::Result<Self> {
        let path = std::env::current_exe()?;
        Ok(Self {
            version: env!("CARGO_PKG_VERSION"),
            stamp: FileStamp::of(&path)?,
            path,
        })
    }
}

impl<'a> Inputs<'a> {
    /// Takes note of the files as they are now, without opening them.
    pub fn survey(sources: &Sources, found: &'a Found) -> io::Result<Self> {
        let files = found.wanted.as_slice();
        let mut stamps = Vec::with_capacity(files.len());
        for file in files {
            stamps.push(FileStamp::of(file)?);
        }
        // Times are left out, so that a source that is only touched keeps its cache.
        let sizes: Vec<u64> = stamps.iter().map(|stamp| stamp.bytes).collect();
        // Debug covers every option, also one that is added later.
        let options = format!("{sources:?}");
        // Paths count as they were typed, since messages quote them.
        let names = (files, &found.others);
        // Most of a folder's other files are no source, so their times must stand for their bytes.
        let others = found.others.iter().map(|file| FileStamp::of(file));
        let others: Vec<FileStamp> = others.collect::<io::Result<_>>()?;
        let outline = digest((Program::running()?, options, names, sizes, &others));
        Ok(Self {
            files,
            stamps,
            other_bytes: others.iter().map(|stamp| stamp.bytes).sum(),
            outline,
        })
    }

    pub fn total_bytes(&self) -> u64 {
        self.other_bytes + self.stamps.iter().map(|stamp| stamp.bytes).sum::<u64>()
    }

    /// Whether only the files' bytes remain to be compared.
    pub fn may_match(&self, fingerprint: Fingerprint) -> bool {
        self.outline == fingerprint.outline
    }

    /// Reads every byte, since modification times miss edits: they are coarse, and some tools set
    /// them back.
    pub fn fingerprint(&self, progress: &Progress) -> io::Result<Fingerprint> {
        let hashes = self.files.par_iter().map_init(
            || vec![0; BLOCK_BYTES],
            |buffer, file| hash_file(file, buffer, progress),
        );
        let hashes: Vec<u64> = hashes.collect::<io::Result<_>>()?;
        Ok(Fingerprint {
            outline: self.outline,
            content: digest(hashes),
        })
    }

    /// Whether no file has been written since the survey, and the files still give `fingerprint`.
    pub fn are_unchanged(&self, fingerprint: Fingerprint, progress: &Progress) -> bool {
        for (file, surveyed) in self.files.iter().zip(&self.stamps) {
            let is_untouched = FileStamp::of(file).is_ok_and(|now| now == *surveyed);
            if !is_untouched {
                return false;
            }
        }
        self.fingerprint(progress)
            .is_ok_and(|now| now == fingerprint)
    }
}

fn hash_file(path: &Path, buffer: &mut [u8], progress: &Progress) -> io::Result<u64> {
    let mut file = File::open(path)?;
    let mut hasher = XxHash3_64::new();
    while !progress.is_cancelled() {
        let length = file.read(buffer)?;
        if length == 0 {
            return Ok(hasher.finish());
        }
        hasher.write(&buffer[..length]);
    }
    Err(io::ErrorKind::Interrupted.into())
}

/// A hash that is the same from one run to the next.
pub fn digest(value: impl Hash) -> u64 {
    let mut hasher = XxHash3_64::new();
    value.hash(&mut hasher);
    hasher.finish()
}
