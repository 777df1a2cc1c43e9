//! Blocks into records, by their record format.

use crate::ebcdic::BLANK;
use crate::import::binary::Fields;
use crate::model::{Recfm, Records};

/// What a record costs in memory beyond its bytes.
const OVERHEAD: usize = 48;

pub struct Deblocker<'a> {
    recfm: Option<Recfm>,
    lrecl: usize,
    characters: &'a [char; 256],
    records: Vec<Vec<u8>>,
    size: usize,
}

impl<'a> Deblocker<'a> {
    pub fn new(recfm: Option<Recfm>, lrecl: Option<u32>, characters: &'a [char; 256]) -> Self {
        Self {
            recfm,
            lrecl: lrecl.unwrap_or(0) as usize,
            characters,
            records: Vec::new(),
            size: 0,
        }
    }

    /// The memory that the records take so far.
    pub fn size(&self) -> usize {
        self.size
    }

    /// Takes a block. One that does not bear its format out counts as one record.
    pub fn take(&mut self, block: &[u8]) {
        let before = self.records.len();
        match self.recfm {
            Some(recfm) if recfm.is_fixed() && self.lrecl > 0 => self
                .records
                .extend(block.chunks(self.lrecl).map(<[u8]>::to_vec)),
            Some(recfm)
                if recfm.is_variable()
                    && let Some(segments) = segments(block) =>
            {
                for (continues, data) in segments {
                    match self.records.last_mut().filter(|_| continues) {
                        Some(record) => record.extend_from_slice(data),
                        None => self.records.push(data.to_vec()),
                    }
                }
            }
            _ => self.records.push(block.to_vec()),
        }
        self.size += block.len() + OVERHEAD * (self.records.len() - before);
    }

    /// Text where that loses nothing, since it takes less room and can be read in a description.
    pub fn finish(self) -> Records {
        let is_padded = self.recfm.is_some_and(Recfm::is_fixed);
        let is_text = |record: &Vec<u8>| {
            let is_restorable = if is_padded {
                record.len() == self.lrecl
            } else {
                record.last() != Some(&BLANK)
            };
            is_restorable
                && record
                    .iter()
                    .all(|&byte| !self.characters[usize::from(byte)].is_control())
        };
        if !self.records.iter().all(is_text) {
            return Records::Ebcdic(self.records);
        }
        let mut text = String::new();
        for record in self.records {
            let length = record
                .iter()
                .rposition(|&byte| byte != BLANK)
                .map_or(0, |last| last + 1);
            text.extend(
                record[..length]
                    .iter()
                    .map(|&byte| self.characters[usize::from(byte)]),
            );
            text.push('\n');
        }
        text.shrink_to_fit();
        Records::Text(text)
    }
}

/// The segments of a variable block, each with whether it continues a spanned record.
fn segments(block: &[u8]) -> Option<Vec<(bool, &[u8])>> {
    let mut rest = block.get(4..Fields(block).halfword(0)?.into())?;
    let mut segments = Vec::new();
    while !rest.is_empty() {
        let (segment, after) = rest.split_at_checked(Fields(rest).halfword(0)?.into())?;
        segments.push((Fields(segment).flag(2, 0x02), segment.get(4..)?));
        rest = after;
    }
    Some(segments)
}
