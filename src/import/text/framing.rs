//! Where the records of an EBCDIC file begin and end.

use super::record_length::{END_OF_FILE_MARKS, RecordLength};
use crate::import::input::Chunk;

/// The length of a record descriptor word (RDW), and of a block descriptor word (BDW).
const DESCRIPTOR_LENGTH: usize = 4;
/// The descriptor length of a fixed record.
const NO_DESCRIPTOR: usize = 0;
const LONGEST_BLOCK: usize = 32_760;
/// EBCDIC's new line and line feed.
const LINE_ENDS: [u8; 2] = [0x15, 0x25];
/// Text whose line ends lie further apart than this, on average, is not taken to have lines.
const LONGEST_AVERAGE_LINE: usize = 512;

#[derive(Debug, Clone)]
pub enum Framing {
    /// The text has its own line ends, as in z/OS UNIX.
    Stream,
    /// Each record is led by an RDW, and each block may be led by a BDW.
    Variable,
    Fixed(RecordLength),
}

/// What comes next in a file.
pub enum Segment<'a> {
    /// Text with its own line ends.
    Stream(&'a [u8]),
    /// A whole record. Its length counts its descriptor, if it has one.
    Record {
        data: &'a [u8],
        length: usize,
    },
    /// What there is of a record that the file ends within.
    CutOffRecord {
        data: &'a [u8],
        length: usize,
    },
    BlockDescriptor,
    EndOfFileMark,
    /// A byte at which a descriptor should start, but does not.
    DamagedByte,
}

impl Segment<'_> {
    /// How many bytes it takes in the file, which is at least one.
    pub fn length(&self) -> usize {
        match self {
            Self::Stream(data) => data.len(),
            Self::Record { length, .. } | Self::CutOffRecord { length, .. } => *length,
            Self::BlockDescriptor => DESCRIPTOR_LENGTH,
            Self::EndOfFileMark | Self::DamagedByte => 1,
        }
    }
}

impl Framing {
    /// The framing of a file whose start shows descriptors or line ends.
    pub fn evident_in(head: &[u8]) -> Option<Self> {
        if starts_with_variable_records(head) {
            return Some(Self::Variable);
        }
        let line_ends = head.iter().filter(|byte| LINE_ENDS.contains(byte)).count();
        if line_ends * LONGEST_AVERAGE_LINE > head.len() {
            return Some(Self::Stream);
        }
        None
    }

    /// Records of the stated length, or else of the one that fits best. If none fits, a stream.
    pub fn fixed(head: &[u8], file_size: u64, stated_length: Option<usize>) -> Self {
        if let Some(bytes) = stated_length
            && bytes > 0
        {
            return Self::Fixed(RecordLength { bytes, doubt: None });
        }
        match RecordLength::infer(head, file_size) {
            Some(inferred) => Self::Fixed(inferred),
            None => Self::Stream,
        }
    }

    /// The segment at a position in a chunk. `None` if nothing is left, or more bytes are needed.
    pub fn next_segment<'a>(&self, chunk: &Chunk<'a>, position: usize) -> Option<Segment<'a>> {
        let rest = &chunk.bytes[position..];
        if rest.is_empty() {
            return None;
        }
        if chunk.is_last && rest.len() == 1 && END_OF_FILE_MARKS.contains(&rest[0]) {
            return Some(Segment::EndOfFileMark);
        }
        let segment = match self {
            Self::Stream => Segment::Stream(rest),
            Self::Fixed(length) => record(rest, NO_DESCRIPTOR, length.bytes),
            Self::Variable => {
                // It takes two descriptors to tell a block's from a record's.
                if rest.len() < 2 * DESCRIPTOR_LENGTH && !chunk.is_last {
                    return None;
                }
                variable_segment(rest)
            }
        };
        // The rest of the record is in the next chunk.
        if matches!(segment, Segment::CutOffRecord { .. }) && !chunk.is_last {
            return None;
        }
        Some(segment)
    }
}

fn variable_segment(bytes: &[u8]) -> Segment<'_> {
    if bytes.len() < DESCRIPTOR_LENGTH {
        return Segment::CutOffRecord {
            data: &[],
            length: bytes.len(),
        };
    }
    let Some(length) = described_length(bytes) else {
        return Segment::DamagedByte;
    };
    // Text never looks like a descriptor, so the first of two in a row is a block's.
    let can_be_block = length >= 2 * DESCRIPTOR_LENGTH;
    if can_be_block && described_length(&bytes[DESCRIPTOR_LENGTH..]).is_some() {
        return Segment::BlockDescriptor;
    }
    record(bytes, DESCRIPTOR_LENGTH, length)
}

/// The record that some bytes start with, or what they hold of it. Its `length` counts its
/// descriptor.
fn record(bytes: &[u8], descriptor_length: usize, length: usize) -> Segment<'_> {
    match bytes.get(descriptor_length..length) {
        Some(data) => Segment::Record { data, length },
        None => Segment::CutOffRecord {
            data: &bytes[descriptor_length..],
            length: bytes.len(),
        },
    }
}

/// The length in the descriptor word that some bytes start with. It counts the word itself.
/// A descriptor is a length in two bytes, and then two zeros.
fn described_length(bytes: &[u8]) -> Option<usize> {
    let &[high, low, 0, 0, ..] = bytes else {
        return None;
    };
    let length = usize::from(u16::from_be_bytes([high, low]));
    let is_possible = (DESCRIPTOR_LENGTH..=LONGEST_BLOCK).contains(&length);
    is_possible.then_some(length)
}

/// Whether a file starts with a descriptor that leads to another, or to the end.
fn starts_with_variable_records(head: &[u8]) -> bool {
    let Some(length) = described_length(head) else {
        return false;
    };
    let is_only_record = head.len() < length + DESCRIPTOR_LENGTH;
    is_only_record || described_length(&head[length..]).is_some()
}
