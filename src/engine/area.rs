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

impl Area {
    /// A binary number of up to four bytes. One too large for them becomes all ones.
    pub fn number(
        self,
        name: &'static str,
        length: usize,
        value: Option<u32>,
        meaning: &'static str,
    ) -> Self {
        let value = value.map(|value| value.min(u32::MAX >> (32 - 8 * length)));
        self.field(
            name,
            &value.unwrap_or(0).to_be_bytes()[4 - length..],
            Content::Number(value),
            meaning,
        )
    }

    /// A number in zero-filled digits. One too large for them becomes all nines.
    pub fn digits(
        self,
        name: &'static str,
        length: usize,
        value: Option<u32>,
        meaning: &'static str,
    ) -> Self {
        let most = 10_u32
            .checked_pow(length as u32)
            .map_or(u32::MAX, |limit| limit - 1);
        let value = value.map(|value| value.min(most));
        let digits = format!("{:0length$}", value.unwrap_or(0));
        self.field(
            name,
            &ebcdic::encode(&digits),
            Content::Number(value),
            meaning,
        )
    }

    /// A byte of the bits whose conditions hold.
    pub fn flags(self, name: &'static str, bits: &[(u8, bool)], meaning: &'static str) -> Self {
        let byte = bits
            .iter()
            .filter(|(_, on)| *on)
            .fold(0, |byte, (bit, _)| byte | bit);
        self.field(name, &[byte], Content::Flags(byte), meaning)
    }

    pub fn text(
        self,
        name: &'static str,
        length: usize,
        text: &str,
        meaning: &'static str,
    ) -> Self {
        self.field(
            name,
            &ebcdic::encode_padded(text, length),
            Content::Text,
            meaning,
        )
    }

    pub fn raw(self, name: &'static str, bytes: &[u8], meaning: &'static str) -> Self {
        self.field(name, bytes, Content::Bytes, meaning)
    }

    /// Punctuation, which is no field.
    pub fn literal(mut self, text: &str) -> Self {
        self.bytes.extend(ebcdic::encode(text));
        self
    }

    /// Zeros up to an offset.
    pub fn reserved_to(mut self, offset: usize) -> Self {
        self.bytes.resize(offset.max(self.bytes.len()), 0);
        self
    }

    /// A message area's text, without its padding.
    pub fn as_text(&self) -> String {
        ebcdic::decode(&self.bytes)
            .trim_end_matches([' ', '\0'])
            .to_owned()
    }

    fn field(
        mut self,
        name: &'static str,
        bytes: &[u8],
        content: Content,
        meaning: &'static str,
    ) -> Self {
        self.fields.push(AreaField {
            offset: self.bytes.len(),
            length: bytes.len(),
            name,
            meaning,
            content,
        });
        self.bytes.extend(bytes);
        self
    }
}
