//! A line of a text report, and the marks that printing leaves on one.

/// The columns of a card image.
pub const CARD_LENGTH: usize = 80;

/// Ends a line that was within a string, and so shares its line of the file with the next.
pub const INNER_LINE_END: char = '\r';

/// What ends a line of a text whose wrappings are off.
pub const LINE_ENDS: [char; 2] = ['\n', INNER_LINE_END];

#[derive(Debug, Clone, Copy)]
pub struct Line<'a> {
    /// Counted from 1.
    pub number: usize,
    /// Without its line end, trailing blanks or an end-of-file mark.
    pub text: &'a str,
    /// False for a last line that just stops, and so may have been cut.
    pub is_complete: bool,
}

impl<'a> Line<'a> {
    pub fn complete(number: usize, text: &'a str) -> Self {
        Self {
            number,
            text,
            is_complete: true,
        }
    }
}

/// A line without its carriage control, if it has any.
pub fn without_carriage_control(line: &str) -> &str {
    line.strip_prefix(is_carriage_control).unwrap_or(line)
}

/// No line of a report starts with one of these characters for any other reason.
fn is_carriage_control(first: char) -> bool {
    matches!(first, '0' | '1' | '-' | '+') || first.is_control() || !first.is_ascii()
}

/// Whether a line is a message of the program with some prefix, as `IDC0001I` is one of `IDC`.
pub fn is_message(text: &str, prefix: &str) -> bool {
    let Some(number) = text.strip_prefix(prefix) else {
        return false;
    };
    number.starts_with(|first: char| first.is_ascii_digit())
}
