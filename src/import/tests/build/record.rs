//! Mainframe records, built field by field.

use crate::ebcdic::{encode, encode_padded};

/// The bits of a DCB's DSORG.
pub mod dsorg {
    pub const PS: u16 = 0x4000;
    pub const PO: u16 = 0x0200;
    pub const VS: u16 = 0x0008;
}

/// The bits of a DCB's RECFM.
pub mod recfm {
    pub const F: u8 = 0x80;
    pub const FB: u8 = 0x90;
    pub const VB: u8 = 0x50;
    pub const VBS: u8 = 0x58;
    pub const U: u8 = 0xC0;
}

#[derive(Clone)]
pub struct Record {
    pub bytes: Vec<u8>,
}

impl Record {
    pub fn zeros(length: usize) -> Self {
        Self {
            bytes: vec![0; length],
        }
    }

    pub fn put(mut self, offset: usize, field: &[u8]) -> Self {
        self.bytes[offset..offset + field.len()].copy_from_slice(field);
        self
    }

    pub fn byte(self, offset: usize, value: u8) -> Self {
        self.put(offset, &[value])
    }

    pub fn halfword(self, offset: usize, value: u16) -> Self {
        self.put(offset, &value.to_be_bytes())
    }

    pub fn fullword(self, offset: usize, value: u32) -> Self {
        self.put(offset, &value.to_be_bytes())
    }

    pub fn doubleword(self, offset: usize, value: u64) -> Self {
        self.put(offset, &value.to_be_bytes())
    }

    /// Puts text in EBCDIC, padded with blanks.
    pub fn text(self, offset: usize, width: usize, text: &str) -> Self {
        self.put(offset, &encode_padded(text, width))
    }
}

/// Puts a record or block descriptor word in front of some bytes.
pub fn with_descriptor(bytes: &[u8]) -> Vec<u8> {
    let length = bytes.len() + 4;
    let record = Record::zeros(length).halfword(0, length as u16);
    record.put(4, bytes).bytes
}

/// Each line of a text as a variable record in EBCDIC.
pub fn variable_records(text: &str) -> Vec<Vec<u8>> {
    let lines = text.lines().map(encode);
    lines.map(|line| with_descriptor(&line)).collect()
}

/// A file of variable records, with so many to a block.
pub fn blocked(records: &[Vec<u8>], records_per_block: usize) -> Vec<u8> {
    let mut file = Vec::new();
    for block in records.chunks(records_per_block) {
        file.extend(with_descriptor(&block.concat()));
    }
    file
}
