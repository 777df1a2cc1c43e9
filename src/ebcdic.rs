//! EBCDIC code pages. No permissively licensed crate covers these, so their tables are here.

/// The blank.
pub const BLANK: u8 = 0x40;
/// What stands for a character that a code page lacks.
const SUBSTITUTE: u8 = 0x3F;

/// Code page 037 as Latin-1, of which it is a permutation.
#[rustfmt::skip]
const CP037: [u8; 256] = [
    0x00, 0x01, 0x02, 0x03, 0x9C, 0x09, 0x86, 0x7F, 0x97, 0x8D, 0x8E, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F,
    0x10, 0x11, 0x12, 0x13, 0x9D, 0x85, 0x08, 0x87, 0x18, 0x19, 0x92, 0x8F, 0x1C, 0x1D, 0x1E, 0x1F,
    0x80, 0x81, 0x82, 0x83, 0x84, 0x0A, 0x17, 0x1B, 0x88, 0x89, 0x8A, 0x8B, 0x8C, 0x05, 0x06, 0x07,
    0x90, 0x91, 0x16, 0x93, 0x94, 0x95, 0x96, 0x04, 0x98, 0x99, 0x9A, 0x9B, 0x14, 0x15, 0x9E, 0x1A,
    0x20, 0xA0, 0xE2, 0xE4, 0xE0, 0xE1, 0xE3, 0xE5, 0xE7, 0xF1, 0xA2, 0x2E, 0x3C, 0x28, 0x2B, 0x7C,
    0x26, 0xE9, 0xEA, 0xEB, 0xE8, 0xED, 0xEE, 0xEF, 0xEC, 0xDF, 0x21, 0x24, 0x2A, 0x29, 0x3B, 0xAC,
    0x2D, 0x2F, 0xC2, 0xC4, 0xC0, 0xC1, 0xC3, 0xC5, 0xC7, 0xD1, 0xA6, 0x2C, 0x25, 0x5F, 0x3E, 0x3F,
    0xF8, 0xC9, 0xCA, 0xCB, 0xC8, 0xCD, 0xCE, 0xCF, 0xCC, 0x60, 0x3A, 0x23, 0x40, 0x27, 0x3D, 0x22,
    0xD8, 0x61, 0x62, 0x63, 0x64, 0x65, 0x66, 0x67, 0x68, 0x69, 0xAB, 0xBB, 0xF0, 0xFD, 0xFE, 0xB1,
    0xB0, 0x6A, 0x6B, 0x6C, 0x6D, 0x6E, 0x6F, 0x70, 0x71, 0x72, 0xAA, 0xBA, 0xE6, 0xB8, 0xC6, 0xA4,
    0xB5, 0x7E, 0x73, 0x74, 0x75, 0x76, 0x77, 0x78, 0x79, 0x7A, 0xA1, 0xBF, 0xD0, 0xDD, 0xDE, 0xAE,
    0x5E, 0xA3, 0xA5, 0xB7, 0xA9, 0xA7, 0xB6, 0xBC, 0xBD, 0xBE, 0x5B, 0x5D, 0xAF, 0xA8, 0xB4, 0xD7,
    0x7B, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47, 0x48, 0x49, 0xAD, 0xF4, 0xF6, 0xF2, 0xF3, 0xF5,
    0x7D, 0x4A, 0x4B, 0x4C, 0x4D, 0x4E, 0x4F, 0x50, 0x51, 0x52, 0xB9, 0xFB, 0xFC, 0xF9, 0xFA, 0xFF,
    0x5C, 0xF7, 0x53, 0x54, 0x55, 0x56, 0x57, 0x58, 0x59, 0x5A, 0xB2, 0xD4, 0xD6, 0xD2, 0xD3, 0xD5,
    0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39, 0xB3, 0xDB, 0xDC, 0xD9, 0xDA, 0x9F,
];

/// The inverse of [`CP037`].
const FROM_LATIN1: [u8; 256] = {
    let mut table = [0; 256];
    let mut byte = 0;
    while byte < 256 {
        table[CP037[byte] as usize] = byte as u8;
        byte += 1;
    }
    table
};

/// A code page that reports come in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct CodePage {
    layout: Layout,
    /// Whether the euro sign has taken the place of the general currency sign.
    has_euro: bool,
}

/// A code page without the euro sign.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
enum Layout {
    /// United States and Canada; what zplex itself writes.
    #[default]
    Cp037,
    /// z/OS UNIX.
    Cp1047,
    /// International.
    Cp500,
    /// Germany and Austria.
    Cp273,
    /// Denmark and Norway.
    Cp277,
    /// Finland and Sweden.
    Cp278,
    /// Italy.
    Cp280,
    /// Spain and Latin America.
    Cp284,
    /// Britain and Ireland.
    Cp285,
    /// France.
    Cp297,
    /// Iceland.
    Cp871,
}

/// Each layout with its number, and that of its version with the euro sign. The default is first.
const NUMBERS: [(Layout, u16, Option<u16>); 11] = [
    (Layout::Cp037, 37, Some(1140)),
    (Layout::Cp1047, 1047, None),
    (Layout::Cp500, 500, Some(1148)),
    (Layout::Cp273, 273, Some(1141)),
    (Layout::Cp277, 277, Some(1142)),
    (Layout::Cp278, 278, Some(1143)),
    (Layout::Cp280, 280, Some(1144)),
    (Layout::Cp284, 284, Some(1145)),
    (Layout::Cp285, 285, Some(1146)),
    (Layout::Cp297, 297, Some(1147)),
    (Layout::Cp871, 871, Some(1149)),
];

impl CodePage {
    /// Every page with its number, the default first.
    pub fn all() -> impl Iterator<Item = (Self, u16)> {
        let page = |layout, has_euro| Self { layout, has_euro };
        let plain = NUMBERS.map(|(layout, number, _)| Some((page(layout, false), number)));
        let with_euro = NUMBERS.map(|(layout, _, number)| Some((page(layout, true), number?)));
        plain.into_iter().chain(with_euro).flatten()
    }

    /// The numbers of all pages, for a message.
    pub fn numbers() -> String {
        let plain = NUMBERS.map(|(_, number, _)| format!("{number:03}"));
        format!("{}, or 1140 to 1149", plain.join(", "))
    }

    /// The character of every byte.
    pub fn table(self) -> [char; 256] {
        let mut table = CP037.map(char::from);
        for &(byte, character) in self.layout.differences() {
            table[usize::from(byte)] = character;
        }
        if self.has_euro {
            table = table.map(|character| if character == '¤' { '€' } else { character });
        }
        table
    }
}

impl Layout {
    /// Where it departs from 037.
    #[rustfmt::skip]
    fn differences(self) -> &'static [(u8, char)] {
        match self {
            Self::Cp037 => &[],
            Self::Cp273 => &[
                (0x43, '{'), (0x4A, 'Ä'), (0x4F, '!'), (0x59, '~'), (0x5A, 'Ü'), (0x5F, '^'),
                (0x63, '['), (0x6A, 'ö'), (0x7C, '§'), (0xA1, 'ß'), (0xB0, '¢'), (0xB5, '@'),
                (0xBA, '¬'), (0xBB, '|'), (0xC0, 'ä'), (0xCC, '¦'), (0xD0, 'ü'), (0xDC, '}'),
                (0xE0, 'Ö'), (0xEC, '\\'), (0xFC, ']'),
            ],
            Self::Cp500 => &[
                (0x4A, '['), (0x4F, '!'), (0x5A, ']'), (0x5F, '^'), (0xB0, '¢'), (0xBA, '¬'),
                (0xBB, '|'),
            ],
            Self::Cp1047 => &[
                (0x5F, '^'), (0xAD, '['), (0xB0, '¬'), (0xBA, 'Ý'), (0xBB, '¨'), (0xBD, ']'),
            ],
            Self::Cp277 => &[
                (0x47, '}'), (0x4A, '#'), (0x4F, '!'), (0x5A, '¤'), (0x5B, 'Å'), (0x5F, '^'),
                (0x67, '$'), (0x6A, 'ø'), (0x70, '¦'), (0x7B, 'Æ'), (0x7C, 'Ø'), (0x80, '@'),
                (0x9C, '{'), (0x9E, '['), (0x9F, ']'), (0xA1, 'ü'), (0xB0, '¢'), (0xBA, '¬'),
                (0xBB, '|'), (0xC0, 'æ'), (0xD0, 'å'), (0xDC, '~'),
            ],
            Self::Cp278 => &[
                (0x43, '{'), (0x47, '}'), (0x4A, '§'), (0x4F, '!'), (0x51, '`'), (0x5A, '¤'),
                (0x5B, 'Å'), (0x5F, '^'), (0x63, '#'), (0x67, '$'), (0x6A, 'ö'), (0x71, '\\'),
                (0x79, 'é'), (0x7B, 'Ä'), (0x7C, 'Ö'), (0x9F, ']'), (0xA1, 'ü'), (0xB0, '¢'),
                (0xB5, '['), (0xBA, '¬'), (0xBB, '|'), (0xC0, 'ä'), (0xCC, '¦'), (0xD0, 'å'),
                (0xDC, '~'), (0xE0, 'É'), (0xEC, '@'),
            ],
            Self::Cp280 => &[
                (0x44, '{'), (0x48, '\\'), (0x4A, '°'), (0x4F, '!'), (0x51, ']'), (0x54, '}'),
                (0x58, '~'), (0x5A, 'é'), (0x5F, '^'), (0x6A, 'ò'), (0x79, 'ù'), (0x7B, '£'),
                (0x7C, '§'), (0x90, '['), (0xA1, 'ì'), (0xB0, '¢'), (0xB1, '#'), (0xB5, '@'),
                (0xBA, '¬'), (0xBB, '|'), (0xC0, 'à'), (0xCD, '¦'), (0xD0, 'è'), (0xDD, '`'),
                (0xE0, 'ç'),
            ],
            Self::Cp284 => &[
                (0x49, '¦'), (0x4A, '['), (0x5A, ']'), (0x69, '#'), (0x6A, 'ñ'), (0x7B, 'Ñ'),
                (0xA1, '¨'), (0xB0, '¢'), (0xBA, '^'), (0xBB, '!'), (0xBD, '~'),
            ],
            Self::Cp285 => &[
                (0x4A, '$'), (0x5B, '£'), (0xA1, '¯'), (0xB0, '¢'), (0xB1, '['), (0xBA, '^'),
                (0xBC, '~'),
            ],
            Self::Cp297 => &[
                (0x44, '@'), (0x48, '\\'), (0x4A, '°'), (0x4F, '!'), (0x51, '{'), (0x54, '}'),
                (0x5A, '§'), (0x5F, '^'), (0x6A, 'ù'), (0x79, 'µ'), (0x7B, '£'), (0x7C, 'à'),
                (0x90, '['), (0xA0, '`'), (0xA1, '¨'), (0xB0, '¢'), (0xB1, '#'), (0xB5, ']'),
                (0xBA, '¬'), (0xBB, '|'), (0xBD, '~'), (0xC0, 'é'), (0xD0, 'è'), (0xDD, '¦'),
                (0xE0, 'ç'),
            ],
            Self::Cp871 => &[
                (0x4A, 'Þ'), (0x4F, '!'), (0x5A, 'Æ'), (0x5F, 'Ö'), (0x79, 'ð'), (0x7C, 'Ð'),
                (0x8C, '`'), (0x8E, '{'), (0x9C, '}'), (0x9E, ']'), (0xA1, 'ö'), (0xAC, '@'),
                (0xAE, '['), (0xB0, '¢'), (0xBA, '¬'), (0xBB, '|'), (0xBE, '\\'), (0xC0, 'þ'),
                (0xCC, '~'), (0xD0, 'æ'), (0xE0, '´'), (0xEC, '^'),
            ],
        }
    }
}

impl std::str::FromStr for CodePage {
    type Err = String;

    /// Takes a page's number, bare or as in `IBM-1047` and `cp037`.
    fn from_str(text: &str) -> Result<Self, String> {
        let digits = text.trim_start_matches(|character: char| !character.is_ascii_digit());
        match Self::all().find(|&(_, number)| digits.parse() == Ok(number)) {
            Some((page, _)) => Ok(page),
            None => Err(format!("the code pages are {}", Self::numbers())),
        }
    }
}

/// The 037 code of a Latin-1 byte, which is also its place in the mainframe's sort order.
pub fn from_latin1(byte: u8) -> u8 {
    FROM_LATIN1[usize::from(byte)]
}

/// The Latin-1 byte of a 037 code.
pub fn to_latin1(byte: u8) -> u8 {
    CP037[usize::from(byte)]
}

/// Encodes text in 037. A character that the page lacks becomes the substitute, X'3F'.
pub fn encode(text: &str) -> Vec<u8> {
    text.chars().map(encode_character).collect()
}

fn encode_character(character: char) -> u8 {
    match u8::try_from(character) {
        Ok(latin1) => from_latin1(latin1),
        Err(_) => SUBSTITUTE,
    }
}

/// Encodes text into a field of `width` bytes, cut or padded with blanks.
pub fn encode_padded(text: &str, width: usize) -> Vec<u8> {
    let mut bytes = encode(text);
    bytes.resize(width, BLANK);
    bytes
}

/// Decodes 037.
pub fn decode(bytes: &[u8]) -> String {
    bytes
        .iter()
        .map(|&byte| char::from(to_latin1(byte)))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_survives_a_round_trip() {
        let all: Vec<u8> = (0..=255).collect();
        assert_eq!(encode(&decode(&all)), all);
    }

    #[test]
    fn a_field_is_padded_with_blanks() {
        assert_eq!(
            encode_padded("VOL1", 6),
            [0xE5, 0xD6, 0xD3, 0xF1, 0x40, 0x40]
        );
    }

    #[test]
    fn national_characters_move_between_pages() {
        let table_of = |number: &str| number.parse::<CodePage>().unwrap().table();
        assert_eq!(table_of("IBM-285")[0x5B], '£');
        assert_eq!(table_of("1143")[0x5A], '€');
        assert_eq!(table_of("037")[0x7C], '@');
        assert_eq!(table_of("273")[0x7C], '§');
        assert_eq!(table_of("1047")[0xAD], '[');
        assert_eq!(table_of("1140")[0x9F], '€');
    }
}
