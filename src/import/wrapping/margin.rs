//! What stands before every line: the mark of a quotation, a log's timestamp, the edge of a window.

/// Stands for any digit.
const DIGIT: char = '9';

/// The edges that a window has at its right as well.
const EDGES: [char; 5] = ['|', '│', '┃', '║', '¦'];

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Margin {
    /// Its text, with [`DIGIT`] for each digit.
    shape: String,
}

impl Margin {
    /// `None` if the text before a report's line is more likely prose, or the mark of a comment.
    pub fn like(start: &str) -> Option<Self> {
        let mark = start.trim();
        let is_comment = matches!(mark, "" | "*" | "//*" | "/*");
        let has_time = mark
            .chars()
            .map(shape_of)
            .collect::<String>()
            .contains("99:99");
        let is_label = mark.ends_with([':', ']']) || has_time;
        if is_comment || (mark.contains(char::is_alphabetic) && !is_label) {
            return None;
        }
        Some(Self {
            shape: start.chars().map(shape_of).collect(),
        })
    }

    /// `None` if the line does not have it.
    pub fn take_off<'a>(&self, line: &'a str) -> Option<&'a str> {
        let mut rest = line.chars();
        for wanted in self.shape.chars() {
            // An empty line may have lost the margin's last blanks.
            if shape_of(rest.next().unwrap_or(' ')) != wanted {
                return None;
            }
        }
        if self.shape.trim_end().ends_with(EDGES) {
            return Some(rest.as_str().trim_end().trim_end_matches(EDGES));
        }
        Some(rest.as_str())
    }
}

fn shape_of(character: char) -> char {
    if character.is_ascii_digit() {
        DIGIT
    } else {
        character
    }
}
