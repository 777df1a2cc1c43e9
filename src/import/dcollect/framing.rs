//! Finding DCOLLECT's records, with or without RDWs and BDWs, and finding them again after damage.

use crate::ebcdic;
use crate::import::binary::Fields;
use crate::import::input::Chunk;
use crate::import::warnings::Warnings;

const HEADER_LENGTH: usize = 24;
const LONGEST_RECORD: usize = 32_760;
const DESCRIPTOR_LENGTH: usize = 4;
const LONGEST_PREFIX: usize = 2 * DESCRIPTOR_LENGTH;
/// The bytes of descriptor words that a record can have before it: none, an RDW, or a BDW and RDW.
const PREFIX_LENGTHS: [usize; 3] = [0, DESCRIPTOR_LENGTH, LONGEST_PREFIX];
/// A record, and what it takes to see that another follows.
const LOOKAHEAD: usize = LONGEST_RECORD + LONGEST_PREFIX + HEADER_LENGTH;
/// How far into a file whose first record is damaged a sound one is looked for.
const SEARCH_LENGTH: usize = 1024;
/// A transfer may add this after the last record, which is no cause for a warning.
const END_OF_FILE_MARK_LENGTH: u64 = 1;

// The fields of a header.
const LENGTH_FIELD: usize = 0;
const TYPE_FIELD: usize = 4;

/// The type of a record: two characters, of which the second may be a blank.
pub type RecordType = [u8; 2];

const KNOWN_TYPES: [&RecordType; 18] = [
    b"D ", b"A ", b"V ", b"M ", b"B ", b"C ", b"T ", b"DC", b"SC", b"MC", b"BC", b"SG", b"VL",
    b"AG", b"DR", b"LB", b"CN", b"AI",
];

pub struct Record<'a> {
    pub record_type: RecordType,
    pub fields: Fields<'a>,
    /// Where it starts in the file.
    pub offset: u64,
}

/// The start of a record, which some bytes were found to hold.
struct Header {
    /// The bytes of descriptor words before the record.
    prefix_length: usize,
    record_length: usize,
    record_type: RecordType,
}

impl Header {
    /// The header that some bytes start with, after descriptor words or without them.
    fn find(bytes: &[u8]) -> Option<Self> {
        PREFIX_LENGTHS
            .into_iter()
            .find_map(|length| Self::after_prefix(bytes, length))
    }

    fn after_prefix(bytes: &[u8], prefix_length: usize) -> Option<Self> {
        let (prefix, record) = bytes.split_at_checked(prefix_length)?;
        // A descriptor word ends in two zeros.
        if !prefix.is_empty() && !prefix.ends_with(&[0, 0]) {
            return None;
        }
        let record = Fields(record);
        let record_length = usize::from(record.halfword(LENGTH_FIELD)?);
        let record_type = record.array(TYPE_FIELD)?.map(ebcdic::to_latin1);
        if !(HEADER_LENGTH..=LONGEST_RECORD).contains(&record_length) {
            return None;
        }
        if !matches!(record_type, [b'A'..=b'Z', b' ' | b'A'..=b'Z' | b'0'..=b'9']) {
            return None;
        }
        Some(Self {
            prefix_length,
            record_length,
            record_type,
        })
    }

    /// A stricter test, for where it is not known that a record starts. It allows no prefix.
    fn find_certain(bytes: &[u8]) -> Option<Self> {
        // The length, two zeros, the type, and the version number, whose first byte is zero. That
        // last zero tells a header from a line of text with an RDW.
        if !matches!(bytes, [_, _, 0, 0, _, _, 0, ..]) {
            return None;
        }
        let header = Self::after_prefix(bytes, 0)?;
        KNOWN_TYPES.contains(&&header.record_type).then_some(header)
    }
}

/// Whether a file starts with a record or, if that is damaged, soon has two sound ones in a row.
pub fn is_dcollect(head: &[u8]) -> bool {
    end_of_record(head, 0).is_some() || (0..SEARCH_LENGTH).any(|start| has_two_records(head, start))
}

fn has_two_records(head: &[u8], start: usize) -> bool {
    match end_of_record(head, start) {
        Some(next) => end_of_record(head, next).is_some(),
        None => false,
    }
}

/// Where the record ends that is at `start`, if there certainly is one.
fn end_of_record(head: &[u8], start: usize) -> Option<usize> {
    let header = Header::find(head.get(start..)?)?;
    let record_start = start + header.prefix_length;
    Header::find_certain(&head[record_start..])?;
    Some(record_start + header.record_length)
}

/// Splits the chunks of a file into records, and warns of what it has to pass over.
#[derive(Default)]
pub struct Splitter {
    /// The offset in the file at which the next record is looked for.
    offset: u64,
    /// Where the damage began that is being passed over.
    damage_start: Option<u64>,
}

impl Splitter {
    /// The next sound record. `None` at the end of the file, or once the next chunk is needed.
    pub fn next_record<'a>(
        &mut self,
        chunk: &Chunk<'a>,
        warnings: &mut Warnings,
    ) -> Option<Record<'a>> {
        let held_back = if chunk.is_last { 0 } else { LOOKAHEAD };
        let end = chunk.bytes.len().saturating_sub(held_back);
        while self.position_in(chunk) < end {
            let rest = &chunk.bytes[self.position_in(chunk)..];
            let Some(header) = self.find_header(rest) else {
                self.damage_start.get_or_insert(self.offset);
                self.offset += 1;
                continue;
            };
            self.end_damage(warnings);
            self.offset += header.prefix_length as u64;
            let record = self.take_record(&header, &rest[header.prefix_length..], warnings);
            if record.is_some() {
                return record;
            }
        }
        None
    }

    /// How many bytes of a chunk have been dealt with.
    pub fn position_in(&self, chunk: &Chunk<'_>) -> usize {
        (self.offset - chunk.offset) as usize
    }

    /// Warns of what follows the last record of the file.
    pub fn finish(self, file_size: u64, warnings: &mut Warnings) {
        let Some(start) = self.damage_start else {
            return;
        };
        let length = file_size - start;
        if length >= HEADER_LENGTH as u64 {
            warnings.skip_offset(start, "the rest of the file holds no record");
        } else if length > END_OF_FILE_MARK_LENGTH {
            warnings.cut_off_in_record(start);
        }
    }

    fn find_header(&self, bytes: &[u8]) -> Option<Header> {
        if self.damage_start.is_some() {
            Header::find_certain(bytes)
        } else {
            Header::find(bytes)
        }
    }

    /// Warns of the damage that was being passed over, if there was any.
    fn end_damage(&mut self, warnings: &mut Warnings) {
        if let Some(start) = self.damage_start.take() {
            let length = self.offset - start;
            let reason = format_args!("the {length} bytes up to the next record are damaged");
            warnings.skip_offset(start, reason);
        }
    }

    /// Moves past the record that some bytes start with, and returns it if it is whole.
    fn take_record<'a>(
        &mut self,
        header: &Header,
        bytes: &'a [u8],
        warnings: &mut Warnings,
    ) -> Option<Record<'a>> {
        let offset = self.offset;
        if let Some(next) = overrun_record_start(bytes, header.record_length) {
            warnings.skip_offset(offset, "the record's length is wrong");
            self.offset += next as u64;
            return None;
        }
        let Some(record) = bytes.get(..header.record_length) else {
            warnings.cut_off_in_record(offset);
            self.offset += bytes.len() as u64;
            return None;
        };
        self.offset += record.len() as u64;
        Some(Record {
            record_type: header.record_type,
            fields: Fields(record),
            offset,
        })
    }
}

/// Where the next record starts, if the one that `bytes` start with states a `length` so great
/// that it runs over it.
fn overrun_record_start(bytes: &[u8], length: usize) -> Option<usize> {
    // A length that leads to the next record, or to the end of the file, is right.
    if let Some(after) = bytes.get(length..)
        && (after.is_empty() || Header::find(after).is_some())
    {
        return None;
    }
    let mut within = HEADER_LENGTH..length.min(bytes.len());
    within.find(|&start| Header::find_certain(&bytes[start..]).is_some())
}
