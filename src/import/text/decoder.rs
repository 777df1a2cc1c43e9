//! Turning the chunks of a file into text with plain characters and `\n` for a line end.

use super::format::TextFormat;
use super::framing::{Framing, Segment};
use super::national::national_character;
use crate::ebcdic::CodePage;
use crate::import::input::Chunk;
use crate::import::warnings::Warnings;
use crate::text::append_utf8;

const BYTE_ORDER_MARK: char = '\u{FEFF}';

pub struct Decoder<'a> {
    characters: CharacterDecoder<'a>,
    /// Whether the last chunk ended in `\r`, which may be half of a line end.
    is_after_return: bool,
}

enum CharacterDecoder<'a> {
    Utf8,
    Utf16(encoding_rs::Decoder),
    Ebcdic(Box<EbcdicDecoder<'a>>),
}

impl<'a> Decoder<'a> {
    pub fn new(format: &'a TextFormat) -> Self {
        let characters = match format {
            TextFormat::Utf8 => CharacterDecoder::Utf8,
            TextFormat::Utf16(encoding) => {
                CharacterDecoder::Utf16(encoding.new_decoder_with_bom_removal())
            }
            TextFormat::Ebcdic { page, framing } => {
                CharacterDecoder::Ebcdic(Box::new(EbcdicDecoder::new(*page, framing)))
            }
        };
        Self {
            characters,
            is_after_return: false,
        }
    }

    /// Decodes as much of a chunk as it can into an empty `text`, and returns how many of the
    /// chunk's bytes that took.
    pub fn decode(&mut self, chunk: &Chunk<'_>, text: &mut String) -> usize {
        let consumed = match &mut self.characters {
            CharacterDecoder::Utf8 => decode_utf8(chunk, text),
            CharacterDecoder::Utf16(decoder) => decode_utf16(decoder, chunk.bytes, text),
            CharacterDecoder::Ebcdic(decoder) => decoder.decode(chunk, text),
        };
        if !text.is_ascii() {
            let characters = text
                .chars()
                .filter(|&character| character != BYTE_ORDER_MARK);
            *text = characters.map(plain_character).collect();
        }
        self.unify_line_ends(text);
        consumed
    }

    pub fn warn_of_guesses(&self, warnings: &mut Warnings) {
        if let CharacterDecoder::Ebcdic(decoder) = &self.characters {
            decoder.warn_of_guesses(warnings);
        }
    }

    /// Makes `\r\n` and a lone `\r` into `\n`, also where a chunk ends between the two.
    fn unify_line_ends(&mut self, text: &mut String) {
        let completes_line_end = self.is_after_return && text.starts_with('\n');
        self.is_after_return = text.ends_with('\r');
        if completes_line_end {
            text.remove(0);
        }
        if memchr::memchr(b'\r', text.as_bytes()).is_none() {
            return;
        }

        let mut unified = String::with_capacity(text.len());
        let mut rest = text.as_str();
        while let Some((line, after)) = rest.split_once('\r') {
            unified.push_str(line);
            unified.push('\n');
            rest = after.strip_prefix('\n').unwrap_or(after);
        }
        unified.push_str(rest);
        *text = unified;
    }
}

/// The ASCII character for a blank or a line end that is written otherwise.
fn plain_character(character: char) -> char {
    const NO_BREAK_SPACE: char = '\u{A0}';
    const NEXT_LINE: char = '\u{85}';
    match character {
        NO_BREAK_SPACE => ' ',
        NEXT_LINE => '\n',
        other => other,
    }
}

/// Reads whatever is not valid UTF-8 as Windows-1252. Returns how many bytes it has consumed.
fn decode_utf8(chunk: &Chunk<'_>, text: &mut String) -> usize {
    let mut bytes = chunk.bytes;
    // What follows the last ASCII byte may be half a character, and waits for the next chunk.
    if !chunk.is_last
        && let Some(last_ascii) = bytes.iter().rposition(u8::is_ascii)
    {
        bytes = &bytes[..=last_ascii];
    }

    append_utf8(bytes, text);
    bytes.len()
}

fn decode_utf16(decoder: &mut encoding_rs::Decoder, bytes: &[u8], text: &mut String) -> usize {
    text.reserve(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
    // Half a character at the very end is an end-of-file mark. The decoder is never told that the
    // file has ended, so that it leaves that out.
    let is_last = false;
    let (_, consumed, _) = decoder.decode_to_string(bytes, text, is_last);
    consumed
}

/// Makes each record of an EBCDIC file a line, and remembers what gives cause for doubt.
struct EbcdicDecoder<'a> {
    framing: &'a Framing,
    table: [char; 256],
    /// For each byte, whether the page is only assumed and another would read it differently.
    is_ambiguous: [bool; 256],
    first_ambiguous_byte: Option<u8>,
    first_damaged_offset: Option<u64>,
    /// The offset of a record that the file ends within.
    cut_off_offset: Option<u64>,
}

impl<'a> EbcdicDecoder<'a> {
    fn new(page: Option<CodePage>, framing: &'a Framing) -> Self {
        let table = page.unwrap_or_default().table();
        let is_ambiguous = match page {
            Some(_) => [false; 256],
            None => differences_from_other_pages(&table),
        };
        Self {
            framing,
            table,
            is_ambiguous,
            first_ambiguous_byte: None,
            first_damaged_offset: None,
            cut_off_offset: None,
        }
    }

    fn decode(&mut self, chunk: &Chunk<'_>, text: &mut String) -> usize {
        let mut consumed = 0;
        while let Some(segment) = self.framing.next_segment(chunk, consumed) {
            let offset = chunk.offset + consumed as u64;
            consumed += segment.length();
            match segment {
                Segment::Stream(data) => self.append(data, text),
                Segment::Record { data, .. } => {
                    self.append(data, text);
                    text.push('\n');
                }
                Segment::CutOffRecord { data, .. } => {
                    self.append(data, text);
                    self.cut_off_offset = Some(offset);
                }
                Segment::DamagedByte => {
                    self.first_damaged_offset.get_or_insert(offset);
                }
                Segment::BlockDescriptor | Segment::EndOfFileMark => {}
            }
        }
        consumed
    }

    fn append(&mut self, data: &[u8], text: &mut String) {
        if self.first_ambiguous_byte.is_none() {
            let mut bytes = data.iter().copied();
            self.first_ambiguous_byte = bytes.find(|&byte| self.is_ambiguous[usize::from(byte)]);
        }
        text.extend(data.iter().map(|&byte| self.table[usize::from(byte)]));
    }

    fn warn_of_guesses(&self, warnings: &mut Warnings) {
        if let Some(byte) = self.first_ambiguous_byte {
            let read_as = self.table[usize::from(byte)];
            let pages = CodePage::numbers();
            let message = format!(
                "was read in code page 037, where X'{byte:02X}' is `{read_as}`; \
                 other pages differ on that byte"
            );
            warnings.warn_of_file(message, format!("name its page with --code-page: {pages}"));
        }
        if let Framing::Fixed(record_length) = self.framing
            && let Some(doubt) = &record_length.doubt
        {
            let length = record_length.bytes;
            warnings.warn_of_file(
                format!("was read as records of {length} bytes, but {doubt}"),
                "give the data set's LRECL with --record-length",
            );
        }
        if let Some(offset) = self.first_damaged_offset {
            warnings.warn(format_args!(
                "offset {offset}: a record descriptor is damaged; read on from the next sound one"
            ));
        }
        if let Some(offset) = self.cut_off_offset {
            warnings.cut_off_in_record(offset);
        }
    }
}

/// For each byte, whether some code page disagrees with a table in a way that matters.
fn differences_from_other_pages(table: &[char; 256]) -> [bool; 256] {
    let mut differs = [false; 256];
    for (page, _) in CodePage::all() {
        for (byte, other) in page.table().into_iter().enumerate() {
            if national_character(other, Some(page)) != national_character(table[byte], None) {
                differs[byte] = true;
            }
        }
    }
    differs
}
