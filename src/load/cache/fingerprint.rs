//! What a cache was made from: the program, its options, and the names and bytes of the sources.

use std::fs::{self, File};
use std::hash::{Hash, Hasher};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use twox_hash::XxHash3_64;

use crate::load::Sources;
use crate::progress::Progress;

/// Small enough to stay in the processor's cache between being read and being hashed.
const BLOCK_BYTES: usize = 128 * 1024;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fingerprint {
    /// All that is known without opening a source.
    outline: u64,
    content: u64,
}

/// The files of a load, as they stood before it.
pub struct Inputs<'a> {
    files: &'a [PathBuf],
    stamps: Vec<Stamp>,
    outline: u64,
}

#[derive(PartialEq, Eq, Hash)]
struct Stamp {
    bytes: u64,
    modified: SystemTime,
}

impl Stamp {
    fn of(path: &Path) -> io::Result<Self> {
        let metadata = fs::metadata(path)?;
        if !metadata.is_file() {
            return Err(io::Error::other("a pipe can be read only once"));
        }
        Ok(Self {
            bytes: metadata.len(),
            modified: metadata.modified()?,
        })
    }
}

impl<'a> Inputs<'a> {
    pub fn survey(sources: &Sources, files: &'a [PathBuf]) -> io::Result<Self> {
        let stamps = files
            .iter()
            .map(|file| Stamp::of(file))
            .collect::<io::Result<Vec<_>>>()?;
        // Two builds of one version can differ in their model, so the executable itself is part of the outline.
        let program = std::env::current_exe()?;
        let program = (env!("CARGO_PKG_VERSION"), Stamp::of(&program)?, program);
        let sizes: Vec<u64> = stamps.iter().map(|stamp| stamp.bytes).collect();
        // Debug covers every option, also one that is added later. Paths count as typed, since messages quote them.
        let outline = digest((program, format!("{sources:?}"), files, sizes));
        Ok(Self {
            files,
            stamps,
            outline,
        })
    }

    pub fn bytes(&self) -> u64 {
        self.stamps.iter().map(|stamp| stamp.bytes).sum()
    }

    /// Whether only the files' bytes remain to be compared.
    pub fn could_have(&self, fingerprint: Fingerprint) -> bool {
        self.outline == fingerprint.outline
    }

    /// Whether no file has been written since the survey, as far as its time of change tells.
    pub fn untouched(&self) -> bool {
        self.files
            .iter()
            .zip(&self.stamps)
            .all(|(file, stamp)| Stamp::of(file).is_ok_and(|now| now == *stamp))
    }

    /// Reads every byte: a time of change cannot show an edit within its own resolution, and tools set it back.
    pub fn fingerprint(&self, progress: &Progress) -> io::Result<Fingerprint> {
        let hashes = self.files.par_iter().map_init(
            || vec![0; BLOCK_BYTES],
            |block, file| hash(file, block, progress),
        );
        Ok(Fingerprint {
            outline: self.outline,
            content: digest(hashes.collect::<io::Result<Vec<u64>>>()?),
        })
    }
}

fn hash(path: &Path, block: &mut [u8], progress: &Progress) -> io::Result<u64> {
    let (mut file, mut hasher) = (File::open(path)?, XxHash3_64::new());
    while !progress.is_cancelled() {
        match file.read(block)? {
            0 => return Ok(hasher.finish()),
            count => hasher.write(&block[..count]),
        }
    }
    Err(io::ErrorKind::Interrupted.into())
}

pub fn digest(value: impl Hash) -> u64 {
    let mut hasher = XxHash3_64::new();
    value.hash(&mut hasher);
    hasher.finish()
}
