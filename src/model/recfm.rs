//! Record formats, such as FB and VBA.

use std::fmt;
use std::str::FromStr;

use compact_str::CompactString;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::as_text::{self, scalar_schema};

/// The two bits that say how long the records are.
const KIND_MASK: u8 = 0xC0;
const UNDEFINED: u8 = 0xC0;
const FIXED: u8 = 0x80;
const VARIABLE: u8 = 0x40;
const BLOCKED: u8 = 0x10;
/// For fixed records it means standard blocks.
const SPANNED: u8 = 0x08;
const ASA_CONTROL: u8 = 0x04;
/// The lowest bit says nothing about the format.
const RESERVED: u8 = 0x01;

/// The letters that a format may start with, and their bits.
const KINDS: [(char, u8); 3] = [('U', UNDEFINED), ('F', FIXED), ('V', VARIABLE)];
/// The letters that may follow, in the order in which they print, and their bits.
const FLAGS: [(char, u8); 5] = [
    ('T', 0x20),
    ('B', BLOCKED),
    ('S', SPANNED),
    ('A', ASA_CONTROL),
    ('M', 0x02),
];

/// A record format, held as the byte of the DSCB.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Recfm(u8);

impl Recfm {
    pub const VB: Self = Self(VARIABLE | BLOCKED);
    pub const VBA: Self = Self(VARIABLE | BLOCKED | ASA_CONTROL);

    /// `None` if the byte names none of F, V and U.
    pub fn from_byte(byte: u8) -> Option<Self> {
        if byte & KIND_MASK == 0 {
            return None;
        }
        Some(Self(byte & !RESERVED))
    }

    fn from_letters(text: &str) -> Option<Self> {
        let mut letters = text.chars();
        let mut byte = bits_of(letters.next()?, &KINDS)?;
        for letter in letters {
            byte |= bits_of(letter, &FLAGS)?;
        }
        Some(Self(byte))
    }

    fn kind(self) -> u8 {
        self.0 & KIND_MASK
    }

    pub fn is_fixed(self) -> bool {
        self.kind() == FIXED
    }

    pub fn is_variable(self) -> bool {
        self.kind() == VARIABLE
    }

    pub fn is_undefined(self) -> bool {
        self.kind() == UNDEFINED
    }

    pub fn is_spanned(self) -> bool {
        self.is_variable() && self.0 & SPANNED != 0
    }

    pub fn is_blocked(self) -> bool {
        self.0 & BLOCKED != 0
    }
}

/// The bits that a table gives to a letter of either case.
fn bits_of(letter: char, table: &[(char, u8)]) -> Option<u8> {
    let (_, bits) = table
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(&letter))?;
    Some(*bits)
}

impl fmt::Display for Recfm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut letters = CompactString::default();
        for (letter, bits) in KINDS {
            if self.kind() == bits {
                letters.push(letter);
            }
        }
        for (letter, bit) in FLAGS {
            if self.0 & bit != 0 {
                letters.push(letter);
            }
        }
        f.pad(&letters)
    }
}

impl FromStr for Recfm {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Self::from_letters(text.trim()).ok_or_else(|| {
            format!(
                "`{text}` is not a record format; write F, V or U, then any of B, S, T, A and M"
            )
        })
    }
}

impl Serialize for Recfm {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        as_text::serialize(self, self.0, serializer)
    }
}

impl<'de> Deserialize<'de> for Recfm {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        as_text::deserialize(deserializer, Self::from_byte)
    }
}

scalar_schema!(Recfm, "A record format, such as FB, VBA or U.");
