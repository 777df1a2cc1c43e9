//! Storage as a program would see it: bytes, with the field that each belongs to.

use crate::ebcdic;

/// A control block, built a field at a time. Binary is big-endian and text is EBCDIC.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub struct Area {
    pub bytes: Vec<u8>,
    pub fields: Vec<AreaField>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AreaField {
    pub offset: usize,
    pub length: usize,
    pub name: &'static str,
    pub meaning: &'static str,
    pub content: Content,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    /// `None` is a figure that a report lacks; its bytes say zero.
    Number(Option<u32>),
    Flags(u8),
    Text,
    Bytes,
}

/// The next field of an area, which has its name and waits for its value.
#[must_use]
pub struct NextField<'a> {
    area: &'a mut Area,
    name: &'static str,
    meaning: &'static str,
}

/// Some bits of a flag byte if a condition holds, and otherwise none.
pub fn bits_if(condition: bool, bits: u8) -> u8 {
    if condition { bits } else { 0 }
}

impl Area {
    pub fn field(&mut self, name: &'static str, meaning: &'static str) -> NextField<'_> {
        NextField {
            area: self,
            name,
            meaning,
        }
    }

    /// Adds punctuation, which is no field.
    pub fn literal(&mut self, text: &str) {
        self.bytes.extend(ebcdic::encode(text));
    }

    /// Adds zeros up to an offset.
    pub fn reserve_to(&mut self, offset: usize) {
        if self.bytes.len() < offset {
            self.bytes.resize(offset, 0);
        }
    }

    pub fn bytes_of(&self, field: &AreaField) -> &[u8] {
        &self.bytes[field.offset..field.offset + field.length]
    }

    /// A message area's text, without its padding.
    pub fn as_text(&self) -> String {
        let padded = ebcdic::decode(&self.bytes);
        padded.trim_end_matches([' ', '\0']).to_owned()
    }
}

impl NextField<'_> {
    /// A binary number of one to four bytes. One too large for them becomes all ones.
    pub fn number(self, length: usize, value: impl Into<Option<u32>>) {
        let unused_bytes = size_of::<u32>() - length;
        let unused_bits = 8 * unused_bytes;
        let largest = u32::MAX >> unused_bits;
        let value = value.into().map(|value| value.min(largest));
        let fullword = value.unwrap_or(0).to_be_bytes();
        self.add(&fullword[unused_bytes..], Content::Number(value));
    }

    /// A number in zero-filled digits. One too large for them becomes all nines.
    pub fn digits(self, length: usize, value: Option<u32>) {
        let largest = match 10_u32.checked_pow(length as u32) {
            Some(limit) => limit - 1,
            None => u32::MAX,
        };
        let value = value.map(|value| value.min(largest));
        let digits = format!("{:0length$}", value.unwrap_or(0));
        self.add(&ebcdic::encode(&digits), Content::Number(value));
    }

    pub fn flags(self, byte: u8) {
        self.add(&[byte], Content::Flags(byte));
    }

    pub fn text(self, length: usize, text: &str) {
        self.add(&ebcdic::encode_padded(text, length), Content::Text);
    }

    pub fn bytes(self, bytes: &[u8]) {
        self.add(bytes, Content::Bytes);
    }

    fn add(self, bytes: &[u8], content: Content) {
        self.area.fields.push(AreaField {
            offset: self.area.bytes.len(),
            length: bytes.len(),
            name: self.name,
            meaning: self.meaning,
            content,
        });
        self.area.bytes.extend(bytes);
    }
}
