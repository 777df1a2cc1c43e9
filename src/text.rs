//! Users' text on its way in and out: decoded however it was saved, and never able to drive a terminal.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::diagnostic::Diagnostic;

const LARGEST_FILE: u64 = 64 << 20;
const BYTE_ORDER_MARK: char = '\u{FEFF}';
/// Ctrl-Z, which DOS editors and 3270 file transfers put at the end.
const END_OF_FILE: char = '\x1A';
/// Besides the line feed. U+0085 is what EBCDIC's new line becomes.
const LINE_ENDS: [char; 4] = ['\r', '\u{85}', '\u{2028}', '\u{2029}'];

/// Reads a whole text file, as [`decode`] gives it.
pub fn read(path: &Path) -> Result<String, Diagnostic> {
    read_within(path, LARGEST_FILE, "split it into smaller files")
}

/// The same, with a limit in bytes and what to do about a file that passes it.
pub fn read_within(path: &Path, limit: u64, remedy: &str) -> Result<String, Diagnostic> {
    let read = || {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        let mut bytes = Vec::new();
        // A pipe has no size, so the reading is bounded as well.
        if size <= limit {
            bytes.reserve(size as usize);
            file.take(limit + 1).read_to_end(&mut bytes)?;
        }
        std::io::Result::Ok((size.max(bytes.len() as u64) <= limit).then_some(bytes))
    };
    match read() {
        Ok(Some(bytes)) => Ok(decode(&bytes).into_owned()),
        Ok(None) => Err(Diagnostic::error(
            path,
            format!("is larger than the limit of {} MiB", limit >> 20),
        )
        .remedy(remedy)),
        Err(error) => Err(Diagnostic::error(path, format!("cannot be read: {error}"))),
    }
}

/// Decodes UTF-8, UTF-16 or, failing those, Windows-1252, and makes the text [`tidy`].
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    // A byte-order mark overrides the guess. Without one, UTF-16 shows in the zero halves of its first characters.
    let guess = match bytes {
        [1..=255, 0, 1..=255, 0, ..] => encoding_rs::UTF_16LE,
        [0, 1..=255, 0, 1..=255, ..] => encoding_rs::UTF_16BE,
        _ => encoding_rs::UTF_8,
    };
    tidy(match guess.decode(bytes) {
        (_, encoding, true) if encoding == encoding_rs::UTF_8 => {
            encoding_rs::WINDOWS_1252.decode(bytes).0
        }
        (text, ..) => text,
    })
}

/// The text with line feeds for line ends, and without byte-order marks, trailing blanks or an end-of-file mark.
pub fn tidy(text: Cow<'_, str>) -> Cow<'_, str> {
    fn trimmed(line: &str) -> &str {
        // Files that were joined bring their marks with them.
        line.trim_start_matches([END_OF_FILE, BYTE_ORDER_MARK])
            .trim_end_matches([' ', '\t', '\0', END_OF_FILE])
    }
    let has_other_ends = LINE_ENDS.iter().any(|&end| text.contains(end));
    if !has_other_ends
        && text
            .split('\n')
            .all(|line| trimmed(line).len() == line.len())
    {
        return text;
    }
    let mut tidied = String::with_capacity(text.len());
    for line in text
        .split('\n')
        .flat_map(|line| line.trim_end_matches('\r').split(LINE_ENDS))
    {
        tidied.push_str(trimmed(line));
        tidied.push('\n');
    }
    // Splitting leaves out a carriage return that ends the text, and each other piece but the last had an end.
    if !text.ends_with('\r') {
        tidied.pop();
    }
    tidied.into()
}

/// Replaces each control character by a period, as Browse does, and a tab by a blank.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_control) {
        return Cow::Borrowed(text);
    }
    let replace = |character: char| match character {
        '\t' => ' ',
        control if control.is_control() => '.',
        other => other,
    };
    Cow::Owned(text.chars().map(replace).collect())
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
        let forms = [
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(CLEAN, u16::to_le_bytes),
            utf16(CLEAN, u16::to_be_bytes),
            encoding_rs::WINDOWS_1252.encode(CLEAN).0.into_owned(),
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

    #[test]
    fn no_control_character_is_printable() {
        assert_eq!(printable("\x1B[2J\u{9B}a\tb\x07"), ".[2J.a b.");
    }
}
