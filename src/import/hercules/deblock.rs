//! Splitting blocks into records, by their record format.

use crate::ebcdic::BLANK;
use crate::import::binary::{Fields, Flag};
use crate::model::{Recfm, Records};

/// What a record costs in memory beyond its bytes.
const RECORD_OVERHEAD: usize = 48;
/// The length of the descriptor word of a variable block, and of that of each of its segments.
const DESCRIPTOR_LENGTH: usize = 4;
/// In a segment's descriptor, says that it is the middle or the end of a spanned record.
const CONTINUES_RECORD: Flag = Flag::at(2, 0x02);

pub struct Deblocker {
    recfm: Option<Recfm>,
    lrecl: usize,
    records: Vec<Vec<u8>>,
    memory: usize,
}

impl Deblocker {
    pub fn new(recfm: Option<Recfm>, lrecl: Option<u32>) -> Self {
        Self {
            recfm,
            lrecl: lrecl.unwrap_or(0) as usize,
            records: Vec::new(),
            memory: 0,
        }
    }

    /// The bytes of memory that the records take so far.
    pub fn memory(&self) -> usize {
        self.memory
    }

    /// Adds the records of a block. One that does not fit its format counts as one record.
    pub fn add_block(&mut self, block: &[u8]) {
        let earlier_records = self.records.len();
        if self.is_fixed() && self.lrecl > 0 {
            let records = block.chunks(self.lrecl).map(<[u8]>::to_vec);
            self.records.extend(records);
        } else if self.is_variable()
            && let Some(segments) = segments(block)
        {
            for segment in segments {
                self.add_segment(&segment);
            }
        } else {
            self.records.push(block.to_vec());
        }
        let new_records = self.records.len() - earlier_records;
        self.memory += block.len() + RECORD_OVERHEAD * new_records;
    }

    /// Gives text where that loses nothing, since it is smaller and can be read in a description.
    pub fn finish(self, code_page: &[char; 256]) -> Records {
        let mut records = self.records.iter();
        if !records.all(|record| self.is_text(record, code_page)) {
            return Records::Ebcdic(self.records);
        }
        let mut text = String::new();
        for record in self.records {
            let bytes = without_trailing_blanks(&record);
            text.extend(bytes.iter().map(|&byte| code_page[usize::from(byte)]));
            text.push('\n');
        }
        text.shrink_to_fit();
        Records::Text(text)
    }

    fn is_fixed(&self) -> bool {
        self.recfm.is_some_and(Recfm::is_fixed)
    }

    fn is_variable(&self) -> bool {
        self.recfm.is_some_and(Recfm::is_variable)
    }

    fn add_segment(&mut self, segment: &Segment<'_>) {
        if segment.continues_record
            && let Some(record) = self.records.last_mut()
        {
            record.extend_from_slice(segment.data);
        } else {
            self.records.push(segment.data.to_vec());
        }
    }

    /// Whether a record can be restored from a line of text, which has no trailing blanks.
    fn is_text(&self, record: &[u8], code_page: &[char; 256]) -> bool {
        let is_length_kept = if self.is_fixed() {
            record.len() == self.lrecl
        } else {
            !record.ends_with(&[BLANK])
        };
        let mut characters = record.iter().map(|&byte| code_page[usize::from(byte)]);
        is_length_kept && !characters.any(char::is_control)
    }
}

fn without_trailing_blanks(record: &[u8]) -> &[u8] {
    match record.iter().rposition(|&byte| byte != BLANK) {
        Some(last) => &record[..=last],
        None => &[],
    }
}

/// A variable record, or a part of a spanned one.
struct Segment<'a> {
    continues_record: bool,
    data: &'a [u8],
}

/// The segments of a variable block. `None` if its descriptors do not add up.
fn segments(block: &[u8]) -> Option<Vec<Segment<'_>>> {
    let block_length = described_length(block)?;
    let mut rest = block.get(DESCRIPTOR_LENGTH..block_length)?;
    let mut segments = Vec::new();
    while !rest.is_empty() {
        let (segment, after) = rest.split_at_checked(described_length(rest)?)?;
        segments.push(Segment {
            continues_record: Fields(segment).has(CONTINUES_RECORD),
            data: segment.get(DESCRIPTOR_LENGTH..)?,
        });
        rest = after;
    }
    Some(segments)
}

/// The length in the descriptor word that some bytes start with. It counts the word itself.
fn described_length(bytes: &[u8]) -> Option<usize> {
    Fields(bytes).halfword(0).map(usize::from)
}
