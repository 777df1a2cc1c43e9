//! The fields of a mainframe record: big-endian numbers, packed decimals and EBCDIC names.

use std::str::FromStr;

use super::dasd;
use crate::ebcdic;
use crate::model::Date;

/// A record's bytes. A field that lies past their end is `None`, since records grow between releases.
#[derive(Debug, Clone, Copy)]
pub struct Fields<'a>(pub &'a [u8]);

impl Fields<'_> {
    pub fn array<const N: usize>(self, offset: usize) -> Option<[u8; N]> {
        self.0.get(offset..)?.first_chunk().copied()
    }

    pub fn byte(self, offset: usize) -> Option<u8> {
        self.0.get(offset).copied()
    }

    /// Whether any of some bits is on.
    pub fn flag(self, offset: usize, mask: u8) -> bool {
        self.byte(offset).is_some_and(|byte| byte & mask != 0)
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

    /// Two decimal digits in a byte.
    pub fn digits(self, offset: usize) -> Option<u8> {
        self.byte(offset)
            .filter(|byte| byte >> 4 < 10 && byte & 0xF < 10)
            .map(|byte| (byte >> 4) * 10 + (byte & 0xF))
    }

    /// A packed `yyyydddF`, or `0cyydddF` with the century counted from 1900.
    pub fn packed_date(self, offset: usize) -> Option<Date> {
        let pair = |at| self.digits(offset + at).map(u16::from);
        let last_digit =
            Some(u16::from(self.byte(offset + 3)? >> 4)).filter(|&digit| digit < 10)?;
        dasd::date(pair(0)? * 100 + pair(1)?, pair(2)? * 10 + last_digit)
    }

    /// Parses `N` characters, without their padding. `None` if the field is blank, or is not there.
    pub fn parse<T: FromStr, const N: usize>(self, offset: usize) -> Option<Result<T, T::Err>> {
        let field = self.array::<N>(offset)?;
        let length = field
            .iter()
            .rposition(|&byte| byte != ebcdic::BLANK && byte != 0)?
            + 1;
        let latin1 = field.map(ebcdic::to_latin1);
        // Names are read by the million, so the usual case makes no `String`.
        Some(
            str::from_utf8(&latin1[..length])
                .map_or_else(|_| ebcdic::decode(&field[..length]).parse(), str::parse),
        )
    }

    /// The same, where an invalid name is as good as none.
    pub fn name<T: FromStr, const N: usize>(self, offset: usize) -> Option<T> {
        self.parse::<T, N>(offset)?.ok()
    }
}
