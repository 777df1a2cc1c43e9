//! The fields of a mainframe record: big-endian numbers, flags, packed decimals and EBCDIC names.

use std::str::FromStr;

use super::dasd;
use crate::ebcdic;
use crate::model::Date;

/// Where a record keeps a flag.
#[derive(Debug, Clone, Copy)]
pub struct Flag {
    offset: usize,
    mask: u8,
}

impl Flag {
    pub const fn at(offset: usize, mask: u8) -> Self {
        Self { offset, mask }
    }
}

/// Where a record keeps a text of `WIDTH` characters, padded with blanks or zeros.
#[derive(Debug, Clone, Copy)]
pub struct TextField<const WIDTH: usize> {
    offset: usize,
}

impl<const WIDTH: usize> TextField<WIDTH> {
    pub const fn at(offset: usize) -> Self {
        Self { offset }
    }
}

/// A record's bytes. A field past their end is `None`, since records grow between releases.
#[derive(Debug, Clone, Copy)]
pub struct Fields<'a>(pub &'a [u8]);

impl Fields<'_> {
    pub fn array<const N: usize>(self, offset: usize) -> Option<[u8; N]> {
        self.0.get(offset..)?.first_chunk().copied()
    }

    pub fn byte(self, offset: usize) -> Option<u8> {
        self.0.get(offset).copied()
    }

    /// The bits of a byte that a mask selects. Past the end of the record none is on.
    pub fn bits(self, offset: usize, mask: u8) -> u8 {
        self.byte(offset).unwrap_or(0) & mask
    }

    /// Whether any bit of a flag is on.
    pub fn has(self, flag: Flag) -> bool {
        self.bits(flag.offset, flag.mask) != 0
    }

    /// The value that goes with the first of some flags that is on.
    pub fn first_flagged<T: Copy>(self, choices: &[(Flag, T)]) -> Option<T> {
        let (_, value) = choices.iter().find(|(flag, _)| self.has(*flag))?;
        Some(*value)
    }

    pub fn halfword(self, offset: usize) -> Option<u16> {
        self.array(offset).map(u16::from_be_bytes)
    }

    pub fn fullword(self, offset: usize) -> Option<u32> {
        self.array(offset).map(u32::from_be_bytes)
    }

    pub fn doubleword(self, offset: usize) -> Option<u64> {
        self.array(offset).map(u64::from_be_bytes)
    }

    /// The two decimal digits that are packed in a byte, as a number.
    pub fn two_digits(self, offset: usize) -> Option<u16> {
        packed_digits(self.byte(offset)?)
    }

    /// A packed `yyyydddF`, or `0cyydddF` with the century counted from 1900.
    pub fn packed_date(self, offset: usize) -> Option<Date> {
        let [century, year_of_century, day_tens, day_ones_and_sign] = self.array(offset)?;
        let year = packed_digits(century)? * 100 + packed_digits(year_of_century)?;
        let day = packed_digits(day_tens)? * 10 + decimal_digit(day_ones_and_sign >> 4)?;
        dasd::date(year, day)
    }

    /// Whether a packed date is there, and is zero with or without a sign.
    pub fn is_zero_date(self, offset: usize) -> bool {
        matches!(self.array(offset), Some([0, 0, 0, 0x00..=0x0F]))
    }

    /// Parses a text without its padding. `None` if the field is blank, or is not there.
    pub fn parse<T: FromStr, const WIDTH: usize>(
        self,
        field: TextField<WIDTH>,
    ) -> Option<Result<T, T::Err>> {
        let padded: [u8; WIDTH] = self.array(field.offset)?;
        let last = padded.iter().rposition(|&byte| !is_padding(byte))?;
        let latin1 = padded.map(ebcdic::to_latin1);
        // Names are read by the million, so the usual case makes no `String`.
        match str::from_utf8(&latin1[..=last]) {
            Ok(text) => Some(text.parse()),
            Err(_) => Some(ebcdic::decode(&padded[..=last]).parse()),
        }
    }

    pub fn has_lower_case<const WIDTH: usize>(self, field: TextField<WIDTH>) -> bool {
        let bytes: Option<[u8; WIDTH]> = self.array(field.offset);
        let mut characters = bytes.into_iter().flatten().map(ebcdic::to_latin1);
        characters.any(|character| character.is_ascii_lowercase())
    }

    /// Parses a text where an invalid one is as good as none.
    pub fn name<T: FromStr, const WIDTH: usize>(self, field: TextField<WIDTH>) -> Option<T> {
        self.parse(field)?.ok()
    }
}

fn packed_digits(byte: u8) -> Option<u16> {
    let tens = decimal_digit(byte >> 4)?;
    let ones = decimal_digit(byte & 0xF)?;
    Some(tens * 10 + ones)
}

fn decimal_digit(nibble: u8) -> Option<u16> {
    (nibble < 10).then_some(u16::from(nibble))
}

fn is_padding(byte: u8) -> bool {
    byte == ebcdic::BLANK || byte == 0
}
