//! Telling from the start of a text report how it was saved.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use super::framing::Framing;
use crate::ebcdic::{self, CodePage};
use crate::import::line::CARD_LENGTH;
use crate::import::options::Options;

const LITTLE_ENDIAN_MARK: &[u8] = &[0xFF, 0xFE];
const BIG_ENDIAN_MARK: &[u8] = &[0xFE, 0xFF];
/// Positions within the two bytes of a UTF-16 code unit.
const FIRST_OF_PAIR: usize = 0;
const SECOND_OF_PAIR: usize = 1;

/// How a file was saved.
#[derive(Debug, Clone)]
pub enum TextFormat {
    /// UTF-8, with Windows-1252 assumed for any bytes that are not.
    Utf8,
    Utf16(&'static Encoding),
    Ebcdic {
        /// `None` if nothing says which it is.
        page: Option<CodePage>,
        framing: Framing,
    },
}

impl TextFormat {
    pub fn detect(head: &[u8], file_size: u64, options: &Options) -> Self {
        if let Some(encoding) = utf16_encoding(head) {
            return Self::Utf16(encoding);
        }
        if !is_ebcdic(head) {
            return Self::Utf8;
        }
        let json_page = json_page(head);
        let framing = if let Some(evident) = Framing::evident_in(head) {
            evident
        } else if json_page.is_some() {
            // JSON needs no lines.
            Framing::Stream
        } else {
            Framing::fixed(head, file_size, options.record_length)
        };
        Self::Ebcdic {
            page: options.code_page.or(json_page),
            framing,
        }
    }
}

/// The byte order of UTF-16, told by its mark or by the zero that is half of an ASCII character.
fn utf16_encoding(head: &[u8]) -> Option<&'static Encoding> {
    if head.starts_with(LITTLE_ENDIAN_MARK) {
        Some(UTF_16LE)
    } else if head.starts_with(BIG_ENDIAN_MARK) {
        Some(UTF_16BE)
    } else if is_mostly_zero_at(head, SECOND_OF_PAIR) {
        Some(UTF_16LE)
    } else if is_mostly_zero_at(head, FIRST_OF_PAIR) {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// Whether more than two in three pairs of bytes have a zero at a position.
fn is_mostly_zero_at(head: &[u8], position_in_pair: usize) -> bool {
    let bytes = head.iter().skip(position_in_pair).step_by(2);
    let zeros = bytes.filter(|&&byte| byte == 0).count();
    // Two thirds of the number of pairs is a third of the number of bytes.
    zeros * 3 > head.len()
}

fn is_ebcdic(head: &[u8]) -> bool {
    // A file of a few letters, or of little but padding, is told by its blanks and line ends.
    let blanks = head.iter().filter(|&&byte| byte == ebcdic::BLANK).count();
    if blanks == 0 && head.ends_with(b"\n") {
        return false;
    }
    if blanks * 2 > head.len() && head.len() >= CARD_LENGTH && !head.contains(&b'\n') {
        return true;
    }
    let typical = head.iter().filter(|&&byte| is_typical_ebcdic(byte)).count();
    let is_mostly_typical = typical * 2 > head.len();
    // Those bytes also make up UTF-8's characters beyond ASCII.
    is_mostly_typical && !is_utf8(head)
}

/// Whether a byte is EBCDIC's blank, period, dash or quotation mark, or among its alphanumerics.
fn is_typical_ebcdic(byte: u8) -> bool {
    matches!(byte, 0x40 | 0x4B | 0x60 | 0x7F | 0x81..=0xF9)
}

fn is_utf8(head: &[u8]) -> bool {
    match str::from_utf8(head) {
        Ok(_) => true,
        // An error without a length only means that the head ends within a character.
        Err(error) => error.error_len().is_none(),
    }
}

/// The page in which the text is a z/OSMF reply. The pages differ in `{` and `[`, so it is the one
/// in which a `{` comes before the key `"items"` and a `[` just after it.
fn json_page(head: &[u8]) -> Option<CodePage> {
    /// The key, and room for the colon and some blanks before its list opens.
    const KEY_AND_OPENING: usize = 12;

    let key_start = memchr::memmem::find(head, &ebcdic::encode("\"items\""))?;
    let (before_key, from_key) = head.split_at(key_start);
    let near_key = &from_key[..from_key.len().min(KEY_AND_OPENING)];
    CodePage::all()
        .map(|(page, _)| page)
        .find(|&page| contains(before_key, page, '{') && contains(near_key, page, '['))
}

/// Whether some bytes, read in a code page, hold a character.
fn contains(bytes: &[u8], page: CodePage, wanted: char) -> bool {
    let table = page.table();
    bytes.iter().any(|&byte| table[usize::from(byte)] == wanted)
}
