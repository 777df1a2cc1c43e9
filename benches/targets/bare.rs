//! The peer of the first load: serde_yaml alone, which parses a generated description on all cores into plain
//! records. It checks nothing, joins nothing and drops each file's records at once.

use std::path::Path;

use compact_str::CompactString;
use rayon::prelude::*;
use serde::Deserialize;

use crate::Result;

/// Makes this program that peer.
pub const FLAG: &str = "--bare-parse";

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

pub fn parse(folder: &Path) -> Result<()> {
    let entries = walkdir::WalkDir::new(folder).into_iter().collect::<std::result::Result<Vec<_>, _>>()?;
    entries.par_iter().filter(|entry| entry.file_type().is_file()).try_for_each(|file| {
        std::hint::black_box(serde_yaml::from_str::<Document>(&std::fs::read_to_string(file.path())?)?);
        Ok(())
    })
}
