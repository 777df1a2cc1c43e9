//! What stands before every line: the mark of a quotation, a log's timestamp, the edge of a window.

/// Stands for any run of digits.
const NUMBER: char = '9';

/// The edges that a window has at its right as well.
const EDGES: [char; 5] = ['|', '│', '┃', '║', '¦'];

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Margin {
    /// Its text, with [`NUMBER`] for each number.
    shape: String,
}

impl Margin {
    /// `None` if the text before a report's line is more likely prose, or the mark of a comment.
    pub fn like(start: &str) -> Option<Self> {
        let mut shape = String::new();
        for character in start.chars() {
            if !character.is_ascii_digit() {
                shape.push(character);
            } else if !shape.ends_with(NUMBER) {
                shape.push(NUMBER);
            }
        }
        let mark = shape.trim();
        let is_comment = matches!(mark, "" | "*" | "//" | "//*" | "/*");
        let is_label = mark.ends_with([':', ']']) || mark.contains("9:9");
        if is_comment || (mark.contains(char::is_alphabetic) && !is_label) {
            return None;
        }
        Some(Self { shape })
    }

    /// `None` if the line does not have it.
    pub fn take_off<'a>(&self, line: &'a str) -> Option<&'a str> {
        let is_digit = |next: char| next.is_ascii_digit();
        let mut rest = line;
        for wanted in self.shape.chars() {
            rest = match wanted {
                NUMBER => rest.strip_prefix(is_digit)?.trim_start_matches(is_digit),
                // An empty line may have lost the margin's last blanks.
                ' ' if rest.is_empty() => rest,
                other => rest.strip_prefix(other)?,
            };
        }
        if self.shape.trim_end().ends_with(EDGES) {
            return Some(rest.trim_end().trim_end_matches(EDGES));
        }
        Some(rest)
    }
}
