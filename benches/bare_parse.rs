//! The peer of the first load: serde_yaml alone, which parses a generated description on all cores
//! into plain records. It checks nothing, joins nothing and drops each file's records at once. It
//! is a program of its own so that it has none of zplex's tuning, the allocator included.

use std::error::Error;
use std::path::Path;

use compact_str::CompactString;
use rayon::prelude::*;
use serde::Deserialize;
use walkdir::WalkDir;

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

/// The commonest keys. Others are parsed and passed over.
#[derive(Deserialize, Default)]
#[serde(default)]
struct Record {
    name: CompactString,
    volume: CompactString,
    dsorg: CompactString,
    recfm: CompactString,
    lrecl: u32,
    blksize: u32,
    used_tracks: u32,
    storage_class: CompactString,
    created: CompactString,
    referenced: CompactString,
    space: Space,
    members: Vec<Member>,
}

#[derive(Deserialize, Default)]
#[serde(default)]
struct Space {
    unit: CompactString,
    primary: u32,
    secondary: u32,
}

#[derive(Deserialize, Default)]
#[serde(default)]
struct Member {
    name: CompactString,
}

#[derive(Deserialize, Default)]
#[serde(default)]
struct Document {
    datasets: Vec<Record>,
    clusters: Vec<Record>,
    gdgs: Vec<Record>,
    contents: Vec<Record>,
}

fn main() -> Result<()> {
    let folder = std::env::args_os().nth(1).ok_or("name a folder")?;
    let mut files = Vec::new();
    for entry in WalkDir::new(folder) {
        let entry = entry?;
        if entry.file_type().is_file() {
            files.push(entry.into_path());
        }
    }
    files.par_iter().try_for_each(|file| parse(file))
}

fn parse(file: &Path) -> Result<()> {
    let text = std::fs::read_to_string(file)?;
    let document: Document = serde_yaml::from_str(&text)?;
    std::hint::black_box(document);
    Ok(())
}
