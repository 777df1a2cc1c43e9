//! Cutting long lists into files of moderate size, by an estimate of the bytes that each item
//! comes to.

use crate::description::document::{ContentsRecord, Hex, MemberRecord};
use crate::model::{Contents, Dsname, Entry, Member, Records};

/// A file is full at this size, and may end at a natural break from half of it.
const FILE_BYTES: usize = 1 << 20;
/// The estimate for a record without contents.
pub const RECORD_BYTES: usize = 200;
/// A cluster's record stands for its two components as well.
const CLUSTER_BYTES: usize = 3 * RECORD_BYTES;
/// The estimate for a member that has only a name.
const MEMBER_BYTES: usize = 30;
/// The estimate for the indent, dash and quotes around a record in hex.
const HEX_LINE_BYTES: usize = 16;

/// Cuts items into runs that fill a file each.
pub fn runs<T>(items: &[T], bytes_of: impl Fn(&T) -> usize) -> Vec<&[T]> {
    runs_with_breaks(items, bytes_of, |_, _| false)
}

/// Like [`runs`], but a run may end early where `is_break` says that two neighbours have little in
/// common.
pub fn runs_with_breaks<T>(
    items: &[T],
    bytes_of: impl Fn(&T) -> usize,
    is_break: impl Fn(&T, &T) -> bool,
) -> Vec<&[T]> {
    let mut runs = Vec::new();
    let mut start = 0;
    let mut filled = 0;
    for (position, item) in items.iter().enumerate() {
        filled += bytes_of(item);
        let ends_run = match items.get(position + 1) {
            Some(next) => {
                filled >= FILE_BYTES || (filled >= FILE_BYTES / 2 && is_break(item, next))
            }
            None => true,
        };
        if ends_run {
            runs.push(&items[start..=position]);
            start = position + 1;
            filled = 0;
        }
    }
    runs
}

fn hex_bytes(record: &[u8]) -> usize {
    2 * record.len() + HEX_LINE_BYTES
}

fn records_bytes(records: &Records) -> usize {
    match records {
        Records::Text(text) => text.len(),
        Records::Ebcdic(records) => records.iter().map(|record| hex_bytes(record)).sum(),
    }
}

fn member_bytes(member: &Member) -> usize {
    let mut bytes = MEMBER_BYTES;
    if member.statistics.is_some() {
        bytes += RECORD_BYTES;
    }
    if let Some(records) = &member.records {
        bytes += records_bytes(records);
    }
    bytes
}

fn contents_bytes(contents: &Contents) -> usize {
    match contents {
        Contents::Unknown => 0,
        Contents::Members(members) => members.iter().map(member_bytes).sum(),
        Contents::Records(records) => records_bytes(records),
    }
}

/// What an entry adds to its file.
pub fn entry_bytes(entry: &Entry) -> usize {
    let own_bytes = if entry.cluster().is_some() {
        CLUSTER_BYTES
    } else {
        RECORD_BYTES
    };
    let inline_datasets = if contents_kept_apart(entry).is_some() {
        &entry.datasets[1..]
    } else {
        &entry.datasets[..]
    };
    let inline_contents: usize = inline_datasets
        .iter()
        .map(|dataset| contents_bytes(&dataset.contents))
        .sum();
    own_bytes + inline_contents
}

/// The contents of an entry's first data set, if they are so large that they get files of their
/// own.
pub fn contents_kept_apart(entry: &Entry) -> Option<&Contents> {
    let contents = &entry.datasets.first()?.contents;
    (contents_bytes(contents) > FILE_BYTES).then_some(contents)
}

/// A file's worth of contents.
pub enum ContentsChunk<'a> {
    Members(Vec<&'a Member>),
    Lines(Vec<&'a str>),
    Ebcdic(&'a [Vec<u8>]),
}

/// The contents that an entry keeps apart, in order.
pub fn contents_chunks(entry: &Entry) -> Vec<ContentsChunk<'_>> {
    match contents_kept_apart(entry) {
        None | Some(Contents::Unknown) => Vec::new(),
        Some(Contents::Records(records)) => record_chunks(records),
        Some(Contents::Members(members)) => {
            let members: Vec<&Member> = members.iter().collect();
            let runs = runs(&members, |member| member_bytes(member));
            runs.into_iter()
                .map(|run| ContentsChunk::Members(run.to_vec()))
                .collect()
        }
    }
}

fn record_chunks(records: &Records) -> Vec<ContentsChunk<'_>> {
    match records {
        Records::Ebcdic(records) => {
            let runs = runs(records, |record| hex_bytes(record));
            runs.into_iter().map(ContentsChunk::Ebcdic).collect()
        }
        Records::Text(text) => {
            let lines: Vec<&str> = text.split_inclusive('\n').collect();
            let runs = runs(&lines, |line| line.len());
            runs.into_iter()
                .map(|run| ContentsChunk::Lines(run.to_vec()))
                .collect()
        }
    }
}

impl ContentsChunk<'_> {
    pub fn to_record(&self, name: Dsname) -> ContentsRecord {
        let mut record = ContentsRecord::named(name);
        match self {
            Self::Members(members) => {
                let members = members.iter().copied();
                record.members = Some(members.map(MemberRecord::from).collect());
            }
            Self::Lines(lines) => record.text = Some(lines.concat()),
            Self::Ebcdic(records) => {
                record.records = Some(records.iter().cloned().map(Hex).collect());
            }
        }
        record
    }
}
