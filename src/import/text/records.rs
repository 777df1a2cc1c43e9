//! Where the records of an EBCDIC file begin and end.

use std::ops::RangeInclusive;

use crate::ebcdic::BLANK;

/// The record lengths that are tried even if the file is no multiple of them.
const USUAL_LENGTHS: RangeInclusive<usize> = 40..=256;
const LONGEST_TRIED: usize = 4096;
/// How much of a file the columns are judged by.
const SAMPLE: usize = 16 * 1024;
const END_OF_FILE_MARKS: [u8; 2] = [0x1A, 0x3F];

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Framing {
    /// The text has its own line ends, as in z/OS UNIX.
    Stream,
    /// Each record is led by an RDW, and each block may be led by a BDW.
    Described,
    Fixed {
        length: usize,
        /// Why the length, which was inferred, may be wrong.
        doubt: Option<String>,
    },
}

/// The next record of a file.
pub struct Record<'a> {
    pub data: &'a [u8],
    /// The bytes that it takes in the file; never zero.
    pub length: usize,
    pub ends_line: bool,
    /// The file ends within it.
    pub is_short: bool,
    pub is_damaged: bool,
}

impl Framing {
    /// `flows` says that the text needs no lines, as JSON does not.
    pub fn detect(head: &[u8], size: u64, record_length: Option<usize>, flows: bool) -> Self {
        let line_ends = head
            .iter()
            .filter(|byte| matches!(byte, 0x15 | 0x25))
            .count();
        if starts_with_records(head) {
            Self::Described
        } else if line_ends * 512 > head.len() || flows {
            Self::Stream
        } else if let Some(length) = record_length.filter(|&length| length > 0) {
            Self::Fixed {
                length,
                doubt: None,
            }
        } else {
            infer_length(head, size)
        }
    }

    /// The first record of some bytes; `None` if more are needed, or none are left.
    pub fn split<'a>(&self, bytes: &'a [u8], is_last: bool) -> Option<Record<'a>> {
        let filler = |length| Record {
            data: &[],
            length,
            ends_line: false,
            is_short: false,
            is_damaged: false,
        };
        let (start, length) = match (self, bytes) {
            (_, []) => return None,
            (_, [mark]) if is_last && END_OF_FILE_MARKS.contains(mark) => return Some(filler(1)),
            (Self::Stream, _) => {
                return Some(Record {
                    data: bytes,
                    ..filler(bytes.len())
                });
            }
            (Self::Fixed { length, .. }, _) => (0, *length),
            (Self::Described, _) if bytes.len() < 8 && !is_last => return None,
            (Self::Described, _) => match descriptor(bytes) {
                // Text never looks like a descriptor, so the first of two in a row is a block's.
                Some(length) if length >= 8 && descriptor(&bytes[4..]).is_some() => {
                    return Some(filler(4));
                }
                Some(length) => (4, length),
                None if bytes.len() < 4 => (bytes.len(), 4),
                None => {
                    return Some(Record {
                        is_damaged: true,
                        ..filler(1)
                    });
                }
            },
        };
        let is_short = bytes.len() < length;
        let length = length.min(bytes.len());
        (is_last || !is_short).then(|| Record {
            data: &bytes[start..length],
            ends_line: !is_short,
            is_short,
            ..filler(length)
        })
    }
}

/// The length in a record or block descriptor word, which counts the word itself.
fn descriptor(bytes: &[u8]) -> Option<usize> {
    let &[high, low, 0, 0] = bytes.first_chunk()? else {
        return None;
    };
    Some(usize::from(u16::from_be_bytes([high, low])))
        .filter(|length| (4..=32_760).contains(length))
}

fn starts_with_records(head: &[u8]) -> bool {
    descriptor(head)
        .is_some_and(|length| head.len() < length + 4 || descriptor(&head[length..]).is_some())
}

/// Folds the file at each possible length, and takes that at which its text lines up best in columns.
fn infer_length(head: &[u8], size: u64) -> Framing {
    let has_mark = head.len() as u64 != size
        || head
            .last()
            .is_some_and(|last| END_OF_FILE_MARKS.contains(last));
    let divides = |length: usize| size % length as u64 <= u64::from(has_mark);
    let ink: Vec<u16> = head
        .iter()
        .take(SAMPLE)
        .map(|&byte| u16::from(byte != BLANK))
        .collect();
    let tried = (*USUAL_LENGTHS.start() / 4..=LONGEST_TRIED.min(ink.len() / 2))
        .filter(|&length| USUAL_LENGTHS.contains(&length) || divides(length));
    // A file is far more often whole than cut off, so a length that divides it gets a head start.
    let scores: Vec<(usize, f64)> = tried
        .map(|length| {
            (
                length,
                alignment(&ink, length) * if divides(length) { 1.0 } else { 0.7 },
            )
        })
        .collect();
    let Some(&(best, top)) = scores
        .iter()
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .filter(|&&(_, top)| top > 0.0)
    else {
        return Framing::Stream;
    };
    // Multiples of the true length line up as well as it does, or a little better; its half at most half as well.
    let (length, score) = (scores.iter().copied())
        .find(|&(length, score)| best.is_multiple_of(length) && score >= 0.55 * top)
        .unwrap_or((best, top));
    let is_rival = |&&(other, rival): &&(usize, f64)| {
        divides(other) && !other.is_multiple_of(length) && rival > 0.8 * score
    };
    let doubt = if !divides(length) {
        Some(format!("its size, {size}, is no multiple of that"))
    } else if let Some((other, _)) = scores.iter().find(is_rival) {
        Some(format!("{other} fits nearly as well"))
    } else {
        (score < 0.1).then(|| "its columns hardly line up".to_owned())
    };
    Framing::Fixed { length, doubt }
}

/// The share of the variance between blank and ink that the column explains, less what chance would explain.
fn alignment(ink: &[u16], length: usize) -> f64 {
    let mut columns = vec![0; length];
    let rows = ink.chunks_exact(length);
    let count = rows.len() as f64;
    rows.for_each(|row| {
        columns
            .iter_mut()
            .zip(row)
            .for_each(|(sum, ink)| *sum += ink)
    });
    let variance = |share: f64| share * (1.0 - share);
    let shares = columns.iter().map(|&sum: &u16| f64::from(sum) / count);
    let within = shares.clone().map(variance).sum::<f64>() / length as f64 * count / (count - 1.0);
    let total = variance(shares.sum::<f64>() / length as f64);
    if total > 0.0 {
        1.0 - within / total
    } else {
        0.0
    }
}
