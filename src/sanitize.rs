//! Making users' text safe to show, so that it is never able to drive a terminal.

use std::borrow::Cow;

/// Replaces each control character by a period, as Browse does, and a tab by a blank.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_control) {
        return Cow::Borrowed(text);
    }
    Cow::Owned(text.chars().map(printable_character).collect())
}

fn printable_character(character: char) -> char {
    if character == '\t' {
        ' '
    } else if character.is_control() {
        '.'
    } else {
        character
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_control_character_is_printable() {
        assert_eq!(printable("\x1B[2J\u{9B}a\tb\x07"), ".[2J.a b.");
    }
}
