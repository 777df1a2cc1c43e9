//! Reading users' text files, which come out the same however they were saved.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::diagnostic::Diagnostic;

const MIB: u64 = 1 << 20;
const LARGEST_FILE: u64 = 64 * MIB;
const BYTE_ORDER_MARK: char = '\u{FEFF}';
/// Ctrl-Z, which DOS editors and 3270 file transfers put at the end.
const END_OF_FILE: char = '\x1A';
/// The line ends other than the line feed. U+0085 is what EBCDIC's new line becomes.
const OTHER_LINE_ENDS: [char; 4] = ['\r', '\u{85}', '\u{2028}', '\u{2029}'];

/// Reads a whole text file, as [`decode`] gives it.
pub fn read(path: &Path) -> Result<String, Diagnostic> {
    read_within(path, LARGEST_FILE, "split it into smaller files")
}

/// Like [`read`], with a limit in bytes and the remedy for a file that passes it.
pub fn read_within(path: &Path, limit: u64, remedy: &str) -> Result<String, Diagnostic> {
    match read_bytes(path, limit) {
        Ok(Contents::Whole(bytes)) => Ok(decode(&bytes).into_owned()),
        Ok(Contents::OverLimit) => {
            let message = format!("is larger than the limit of {} MiB", limit / MIB);
            Err(Diagnostic::error(path, message).remedy(remedy))
        }
        Err(error) => Err(Diagnostic::unreadable(path, &error)),
    }
}

enum Contents {
    Whole(Vec<u8>),
    OverLimit,
}

fn read_bytes(path: &Path, limit: u64) -> io::Result<Contents> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    if size > limit {
        return Ok(Contents::OverLimit);
    }
    let mut bytes = Vec::with_capacity(size as usize);
    // A pipe has no size, so the reading is bounded as well. One byte past the limit shows that
    // there is too much.
    file.take(limit + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit {
        return Ok(Contents::OverLimit);
    }
    Ok(Contents::Whole(bytes))
}

/// Decodes UTF-16, or UTF-8 with any Windows-1252 among it, and makes the text [`tidy`].
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    // A byte-order mark overrides the guess.
    let (text, encoding, is_malformed) = guess_encoding(bytes).decode(bytes);
    if is_malformed && encoding == UTF_8 {
        let mut text = String::with_capacity(bytes.len());
        append_utf8(bytes, &mut text);
        return tidy(text.into());
    }
    tidy(text)
}

/// Appends UTF-8 to a text. Only the bytes that are not valid in it are read as Windows-1252.
pub fn append_utf8(bytes: &[u8], text: &mut String) {
    // A fast path: the loop below gives the same text.
    if let Ok(valid) = str::from_utf8(bytes) {
        text.push_str(valid);
        return;
    }
    for run in bytes.utf8_chunks() {
        let (windows_text, _) = WINDOWS_1252.decode_without_bom_handling(run.invalid());
        text.push_str(run.valid());
        text.push_str(&windows_text);
    }
}

/// In UTF-16, one byte of each Latin character is zero. The first two characters decide.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=255, 0, 1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, 0, 1..=255, ..] => UTF_16BE,
        _ => UTF_8,
    }
}

/// The text with line feeds for line ends, and without byte-order marks, trailing blanks or an
/// end-of-file mark.
pub fn tidy(text: Cow<'_, str>) -> Cow<'_, str> {
    if is_tidy(&text) {
        return text;
    }
    let mut tidied = String::with_capacity(text.len());
    for piece in text.split('\n') {
        // Carriage returns before a line feed are part of that line end, and end no further line.
        for line in piece.trim_end_matches('\r').split(OTHER_LINE_ENDS) {
            tidied.push_str(trim_line(line));
            tidied.push('\n');
        }
    }
    // The loop puts a line feed after the last piece too. That is one too many, unless it stands
    // for a carriage return that was trimmed from the end of the text.
    if !text.ends_with('\r') {
        tidied.pop();
    }
    Cow::Owned(tidied)
}

fn is_tidy(text: &str) -> bool {
    if OTHER_LINE_ENDS.iter().any(|&end| text.contains(end)) {
        return false;
    }
    text.split('\n')
        .all(|line| trim_line(line).len() == line.len())
}

fn trim_line(line: &str) -> &str {
    // Files that were joined bring their marks with them, so any line may start with one.
    line.trim_start_matches([END_OF_FILE, BYTE_ORDER_MARK])
        .trim_end_matches([' ', '\t', '\0', END_OF_FILE])
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLEAN: &str = "name: Zürich\n\n  text: 5 €\n";

    fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(to_bytes).collect()
    }

    #[test]
    fn text_is_the_same_however_it_was_saved() {
        let marked = format!("{BYTE_ORDER_MARK}{CLEAN}");
        let (windows_1252, ..) = WINDOWS_1252.encode(CLEAN);
        let forms = [
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(CLEAN, u16::to_le_bytes),
            utf16(CLEAN, u16::to_be_bytes),
            windows_1252.into_owned(),
            CLEAN.replace('\n', "\r\n").into_bytes(),
            CLEAN.replace('\n', "\r\r\n").into_bytes(),
            CLEAN.replace('\n', "\r").into_bytes(),
            CLEAN.replace('\n', "\u{85}").into_bytes(),
            CLEAN.replace('\n', " \t \r\n").into_bytes(),
            format!("{CLEAN}{END_OF_FILE}").into_bytes(),
        ];
        for bytes in forms {
            assert_eq!(decode(&bytes), CLEAN, "{bytes:?}");
        }
    }

    #[test]
    fn a_file_over_the_limit_is_refused_by_name() {
        let file = tempfile::NamedTempFile::new().unwrap();
        file.as_file().set_len(LARGEST_FILE + 1).unwrap();
        let refusal = read(file.path()).unwrap_err();
        assert_eq!(refusal.message, "is larger than the limit of 64 MiB");
        assert_eq!(refusal.file, file.path().display().to_string());
    }
}
