//! How a text is written so that it reads back unchanged: as it is, in quotes, or as a block.

use std::fmt::Write;

/// Words that some reader of YAML takes for a boolean or for null.
const RESERVED_WORDS: [&str; 9] = ["y", "n", "yes", "no", "on", "off", "true", "false", "null"];

/// Writes a text on one line, in quotes if it needs them.
pub fn write_scalar(text: &str, out: &mut String) {
    if needs_no_quotes(text) {
        out.push_str(text);
        return;
    }
    out.push('"');
    for character in text.chars() {
        write_escaped(character, out);
    }
    out.push('"');
}

fn write_escaped(character: char, out: &mut String) {
    if character == '"' || character == '\\' {
        out.push('\\');
        out.push(character);
    } else if character == '\n' {
        out.push_str("\\n");
    } else if needs_escape(character) {
        // Writing to a string cannot fail.
        let _ = write!(out, "\\u{:04X}", u32::from(character));
    } else {
        out.push(character);
    }
}

/// Whether a text has a line feed, and would come back unchanged from a block scalar. Empty lines
/// at its end would not, nor would blanks at the end of a line.
pub fn suits_a_block(text: &str) -> bool {
    if !text.contains('\n') {
        return false;
    }
    let body = text.strip_suffix('\n').unwrap_or(text);
    if body.is_empty() || body.ends_with('\n') {
        return false;
    }
    body.split('\n')
        .all(|line| !line.ends_with(' ') && !line.contains(needs_escape))
}

/// Whether YAML forbids a character, or takes it for the end of a line.
fn needs_escape(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{2028}' | '\u{2029}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}'
        )
}

/// Whether every reader of YAML, an editor's included, reads this back unchanged without quotes.
fn needs_no_quotes(text: &str) -> bool {
    has_safe_start(text.as_bytes())
        && text.bytes().all(is_safe)
        && !text.ends_with(' ')
        && !text.contains(" #")
        && !is_reserved(text)
}

fn has_safe_start(text: &[u8]) -> bool {
    match text {
        [b'A'..=b'Z' | b'a'..=b'z' | b'$' | b'/', ..] => true,
        // A digit may start a number, but not in a date or a device model such as `3390-9`.
        [_, _, _, _, b'-', ..] => text[..4].iter().all(u8::is_ascii_digit),
        _ => false,
    }
}

fn is_safe(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b".$#@-_/*%()'=+ ".contains(&byte)
}

fn is_reserved(text: &str) -> bool {
    RESERVED_WORDS
        .iter()
        .any(|word| word.eq_ignore_ascii_case(text))
}
