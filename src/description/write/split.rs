//! Cutting long lists into files of moderate size, by an estimate of the bytes that each item comes to.

use crate::description::document::{ContentsRecord, Hex};
use crate::model::{Contents, Dsname, Entry, Member, Records};

/// The estimate for a record without contents.
pub const RECORD: usize = 200;
/// A file is full at this size, and may end at a natural break from half of it.
const FILE: usize = 1 << 20;

/// Cuts items into runs that fill a file each. `is_break` tells whether two neighbours have little in common.
pub fn runs<T>(
    mut items: &[T],
    weight: impl Fn(&T) -> usize,
    is_break: impl Fn(&T, &T) -> bool,
) -> impl Iterator<Item = &[T]> {
    std::iter::from_fn(move || {
        let mut filled = 0;
        let ends = |pair: &[T]| {
            filled += weight(&pair[0]);
            filled >= FILE || (filled >= FILE / 2 && is_break(&pair[0], &pair[1]))
        };
        let length = items
            .windows(2)
            .position(ends)
            .map_or(items.len(), |last| last + 1);
        items.split_off(..length).filter(|run| !run.is_empty())
    })
}

fn raw_weight(record: &[u8]) -> usize {
    2 * record.len() + 16
}

fn records_weight(records: &Records) -> usize {
    match records {
        Records::Text(text) => text.len(),
        Records::Ebcdic(records) => records.iter().map(|record| raw_weight(record)).sum(),
    }
}

fn member_weight(member: &Member) -> usize {
    30 + member.statistics.map_or(0, |_| RECORD)
        + member.records.as_deref().map_or(0, records_weight)
}

fn contents_weight(contents: &Contents) -> usize {
    match contents {
        Contents::Unknown => 0,
        Contents::Members(members) => members.iter().map(member_weight).sum(),
        Contents::Records(records) => records_weight(records),
    }
}

/// The contents of an entry's first data set, if they are so large that they get files of their own.
pub fn kept_apart(entry: &Entry) -> Option<&Contents> {
    entry
        .datasets
        .first()
        .map(|dataset| &dataset.contents)
        .filter(|contents| contents_weight(contents) > FILE)
}

/// What an entry adds to its file.
pub fn weight(entry: &Entry) -> usize {
    let inline = entry.datasets.iter().skip(kept_apart(entry).iter().len());
    let records = if entry.cluster().is_some() { 3 } else { 1 };
    records * RECORD
        + inline
            .map(|dataset| contents_weight(&dataset.contents))
            .sum::<usize>()
}

/// A file's worth of contents.
pub enum Excerpt<'a> {
    Members(Vec<&'a Member>),
    Lines(Vec<&'a str>),
    Raw(&'a [Vec<u8>]),
}

/// The contents that an entry keeps apart, in order.
pub fn excerpts(entry: &Entry) -> Vec<Excerpt<'_>> {
    match kept_apart(entry) {
        None | Some(Contents::Unknown) => Vec::new(),
        Some(Contents::Members(members)) => {
            let members: Vec<&Member> = members.iter().collect();
            runs(&members, |it| member_weight(it), |_, _| false)
                .map(|run| Excerpt::Members(run.to_vec()))
                .collect()
        }
        Some(Contents::Records(records)) => match &**records {
            Records::Ebcdic(raw) => runs(raw, |it| raw_weight(it), |_, _| false)
                .map(Excerpt::Raw)
                .collect(),
            Records::Text(text) => {
                let lines: Vec<&str> = text.split_inclusive('\n').collect();
                runs(&lines, |line| line.len(), |_, _| false)
                    .map(|run| Excerpt::Lines(run.to_vec()))
                    .collect()
            }
        },
    }
}

impl Excerpt<'_> {
    pub fn record(&self, name: Dsname) -> ContentsRecord {
        let mut record = ContentsRecord {
            name,
            members: None,
            text: None,
            records: None,
        };
        match self {
            Self::Members(members) => {
                record.members = Some(members.iter().map(|&member| member.into()).collect())
            }
            Self::Lines(lines) => record.text = Some(lines.concat()),
            Self::Raw(records) => record.records = Some(records.iter().cloned().map(Hex).collect()),
        }
        record
    }
}
