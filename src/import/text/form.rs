//! The encoding and the line ends of a text report: telling them, and undoing them.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::records::Framing;
use crate::ebcdic::{self, CodePage};
use crate::import::Options;
use crate::import::input::Chunk;
use crate::import::notes::Notes;

/// How a file was saved.
#[derive(Debug, Clone)]
pub enum Form {
    /// UTF-8, or else a Windows code page.
    Bytes,
    Utf16(&'static Encoding),
    Ebcdic {
        /// `None` if nothing says which it is.
        page: Option<CodePage>,
        framing: Framing,
    },
}

impl Form {
    pub fn detect(head: &[u8], size: u64, options: &Options) -> Self {
        let zeros = |first| {
            head.iter()
                .skip(first)
                .step_by(2)
                .filter(|&&byte| byte == 0)
                .count()
        };
        let mostly = |count: usize| count * 3 > head.len();
        match head {
            [0xFF, 0xFE, ..] => Self::Utf16(UTF_16LE),
            [0xFE, 0xFF, ..] => Self::Utf16(UTF_16BE),
            _ if mostly(zeros(1)) => Self::Utf16(UTF_16LE),
            _ if mostly(zeros(0)) => Self::Utf16(UTF_16BE),
            _ if is_ebcdic(head) => {
                let json = json_page(head);
                let framing = Framing::detect(head, size, options.record_length, json.is_some());
                Self::Ebcdic {
                    page: options.code_page.or(json),
                    framing,
                }
            }
            _ => Self::Bytes,
        }
    }
}

/// Whether most bytes are EBCDIC's blanks, dashes, periods, letters and digits.
fn is_ebcdic(head: &[u8]) -> bool {
    let is_utf8 = str::from_utf8(head).map_or_else(|error| error.error_len().is_none(), |_| true);
    let typical = head
        .iter()
        .filter(|byte| matches!(byte, 0x40 | 0x4B | 0x60 | 0x7F | 0x81..=0xF9))
        .count();
    !is_utf8 && typical * 2 > head.len()
}

/// The page in which the text is a z/OSMF reply. The pages differ in their brackets, so JSON gives its own away.
fn json_page(head: &[u8]) -> Option<CodePage> {
    let key = memchr::memmem::find(head, &ebcdic::encode("\"items\""))?;
    CodePage::ALL.into_iter().find(|page| {
        let table = page.table();
        let text = |bytes: &[u8]| {
            bytes
                .iter()
                .map(|&byte| table[usize::from(byte)])
                .collect::<String>()
        };
        text(&head[..key]).contains('{') && text(&head[key..head.len().min(key + 12)]).contains('[')
    })
}

/// Turns the chunks of a file into text.
pub struct Decoder<'a> {
    form: &'a Form,
    utf16: Option<encoding_rs::Decoder>,
    table: [char; 256],
    /// For each byte, whether the code pages disagree on it in a way that matters.
    varies: [bool; 256],
    /// The first such byte that was met.
    varied: Option<u8>,
    /// The offset of a record that the file ends within, and of the first that is damaged.
    unfinished: Option<u64>,
    damaged: Option<u64>,
    after_return: bool,
}

impl<'a> Decoder<'a> {
    pub fn new(form: &'a Form) -> Self {
        let (mut utf16, mut table, mut varies) = (None, ['\0'; 256], [false; 256]);
        match form {
            Form::Bytes => {}
            Form::Utf16(encoding) => utf16 = Some(encoding.new_decoder_with_bom_removal()),
            Form::Ebcdic { page, .. } => {
                table = page.unwrap_or_default().table();
                let others = CodePage::ALL.map(CodePage::table);
                let differs = |byte: usize| {
                    others
                        .iter()
                        .any(|other| plain(other[byte]) != plain(table[byte]))
                };
                varies = std::array::from_fn(|byte| page.is_none() && differs(byte));
            }
        }
        Self {
            form,
            utf16,
            table,
            varies,
            varied: None,
            unfinished: None,
            damaged: None,
            after_return: false,
        }
    }

    /// Decodes as much of a chunk as it can, and says how much that is.
    pub fn decode(&mut self, chunk: &Chunk<'_>, text: &mut String) -> usize {
        let bytes = chunk.bytes;
        let taken = match (self.form, &mut self.utf16) {
            (Form::Ebcdic { framing, .. }, _) => self.decode_records(framing, chunk, text),
            (_, Some(utf16)) => {
                text.reserve(utf16.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
                // Half a character at the very end is an end-of-file mark, and is left out.
                utf16.decode_to_string(bytes, text, false).1
            }
            _ => {
                let whole = bytes
                    .iter()
                    .rposition(u8::is_ascii)
                    .filter(|_| !chunk.is_last);
                let bytes = whole.map_or(bytes, |last| &bytes[..=last]);
                match str::from_utf8(bytes) {
                    Ok(valid) => text.push_str(valid),
                    Err(_) => bytes.utf8_chunks().for_each(|run| {
                        text.push_str(run.valid());
                        text.push_str(&WINDOWS_1252.decode_without_bom_handling(run.invalid()).0);
                    }),
                }
                bytes.len()
            }
        };
        if !text.is_ascii() {
            *text = text
                .chars()
                .filter(|&character| character != '\u{FEFF}')
                .map(plain)
                .collect();
        }
        self.unify_line_ends(text);
        taken
    }

    fn decode_records(&mut self, framing: &Framing, chunk: &Chunk<'_>, text: &mut String) -> usize {
        let mut rest = chunk.bytes;
        let offset = |rest: &[u8]| chunk.offset + (chunk.bytes.len() - rest.len()) as u64;
        while let Some(record) = framing.split(rest, chunk.is_last) {
            if record.is_damaged {
                self.damaged.get_or_insert(offset(rest));
            } else if record.is_short {
                self.unfinished = Some(offset(rest));
            }
            self.varied = self.varied.or_else(|| {
                record
                    .data
                    .iter()
                    .copied()
                    .find(|&byte| self.varies[usize::from(byte)])
            });
            text.extend(
                record
                    .data
                    .iter()
                    .map(|&byte| self.table[usize::from(byte)]),
            );
            if record.ends_line {
                text.push('\n');
            }
            rest = &rest[record.length..];
        }
        chunk.bytes.len() - rest.len()
    }

    /// Makes `\r\n` and a lone `\r` into `\n`, also where a chunk ends between the two.
    fn unify_line_ends(&mut self, text: &mut String) {
        if std::mem::replace(&mut self.after_return, text.ends_with('\r')) && text.starts_with('\n')
        {
            text.remove(0);
        }
        if memchr::memchr(b'\r', text.as_bytes()).is_some() {
            let mut unified = String::with_capacity(text.len());
            let mut lines = text.split('\r');
            unified.extend(lines.next());
            lines.for_each(|line| unified.extend(["\n", line.strip_prefix('\n').unwrap_or(line)]));
            *text = unified;
        }
    }

    pub fn tell_doubts(&self, notes: &mut Notes) {
        if let Some(byte) = self.varied {
            let read_as = self.table[usize::from(byte)];
            notes.verdict(
                format!(
                    "was read in code page 037, where X'{byte:02X}' is `{read_as}`; other pages differ on that byte"
                ),
                format!("name its page with --code-page: {}", CodePage::ALL.map(CodePage::number).join(", ")),
            );
        }
        if let Form::Ebcdic {
            framing:
                Framing::Fixed {
                    length,
                    doubt: Some(doubt),
                },
            ..
        } = self.form
        {
            notes.verdict(
                format!("was read as records of {length} bytes, but {doubt}"),
                "give the data set's LRECL with --record-length",
            );
        }
        if let Some(offset) = self.damaged {
            notes.warn(format_args!(
                "offset {offset}: a record descriptor is damaged; read on from the next sound one"
            ));
        }
        if let Some(offset) = self.unfinished {
            notes.cut_off(format_args!("it ends within the record at offset {offset}"));
        }
    }
}

/// The ASCII character that another stands for in a report.
fn plain(character: char) -> char {
    match character {
        // The national character X'7C', as German systems show it.
        '§' => '@',
        '\u{A0}' => ' ',
        '\u{85}' => '\n',
        other => other,
    }
}
