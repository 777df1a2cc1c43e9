//! Joins lines into statements.
//!
//! A line that ends in `-` goes on with the next line as it stands, and one that ends in `+` goes
//! on with the next line's first character that is not a blank.

use super::scanner::{Rules, Scanner};

/// The columns of a card that come before its sequence number.
const STATEMENT_COLUMNS: usize = 72;
const SEQUENCE_NUMBER_COLUMNS: usize = 8;

/// The characters that are no part of a word.
const WORD_DELIMITERS: [char; 8] = [' ', '\t', ',', '(', ')', '\'', '"', '/'];

#[derive(Debug, Default)]
pub struct Statements {
    /// The lines so far of a statement that is continued, without their marks.
    pending: String,
    /// The last line ended in `+`, so the next one loses its leading blanks.
    skips_blanks: bool,
}

impl Statements {
    /// Takes a line, and returns the statement that it completes.
    pub fn push(&mut self, line: &str) -> Option<String> {
        let card = without_sequence_number(line.trim_end());
        let mut line = up_to_mark(card);
        if self.skips_blanks {
            line = line.trim_start();
        }
        if let Some(before_mark) = self.before_continuation_mark(line) {
            self.skips_blanks = line.ends_with('+');
            self.pending.push_str(before_mark);
            return None;
        }
        self.skips_blanks = false;
        self.pending.push_str(line);
        Some(std::mem::take(&mut self.pending))
    }

    /// Whether the next line is the rest of a statement.
    pub fn is_continued(&self) -> bool {
        !self.pending.is_empty()
    }

    /// The statement that the input ended within, if it did.
    pub fn finish(self) -> Option<String> {
        if self.is_continued() {
            Some(self.pending)
        } else {
            None
        }
    }

    /// A line without its mark, if it is continued.
    ///
    /// A mark at the end of a word belongs to the word, as in the pattern `SYS+`, unless the word
    /// stands inside open quotes or parentheses.
    fn before_continuation_mark<'a>(&self, line: &'a str) -> Option<&'a str> {
        let before = line.strip_suffix(['-', '+'])?;
        if before.is_empty() || before.ends_with(WORD_DELIMITERS) {
            return Some(before);
        }
        let statement = format!("{}{before}", self.pending);
        let is_unclosed = Scanner::new(&statement, Rules::TSO).any(|term| term.is_err());
        if is_unclosed { Some(before) } else { None }
    }
}

/// A card image without the number in its columns 73 to 80.
fn without_sequence_number(line: &str) -> &str {
    let Some((card, field)) = line.split_at_checked(STATEMENT_COLUMNS) else {
        return line;
    };
    let is_number = field.len() == SEQUENCE_NUMBER_COLUMNS && has_only_digits(field);
    if is_number && card.ends_with([' ', '-', '+']) {
        card.trim_end()
    } else {
        line
    }
}

fn has_only_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A line without the comment that follows its continuation mark, if it has both.
fn up_to_mark(line: &str) -> &str {
    if !line.ends_with("*/") {
        return line;
    }
    let Some((before, _)) = line.rsplit_once("/*") else {
        return line;
    };
    let before = before.trim_end();
    match before.strip_suffix(['-', '+']) {
        Some(text) if text.ends_with([' ', ')']) => before,
        _ => line,
    }
}

/// Whether a line has no command: only blanks and TSO's comments, or a comment after `#`.
pub fn is_blank_or_comment(line: &str) -> bool {
    let line = without_sequence_number(line.trim_end());
    line.trim_start().starts_with('#') || Scanner::new(line, Rules::TSO).next().is_none()
}

/// The statements of a whole text. A carriage return alone ends a line too.
pub fn statements_of(text: &str) -> Vec<String> {
    let lines: Vec<&str> = text.lines().flat_map(|line| line.split('\r')).collect();
    let mut statements = Statements::default();
    let mut whole = Vec::new();
    let mut rest = &lines[..];
    while let Some((&first, others)) = rest.split_first() {
        let mut line = first;
        rest = others;
        if !statements.is_continued()
            && let Some((after_comment, later_lines)) = past_block_comment(first, others)
        {
            line = after_comment;
            rest = later_lines;
        }
        if statements.is_continued() || !is_blank_or_comment(line) {
            whole.extend(statements.push(line));
        }
    }
    whole.extend(statements.finish());
    whole
}

/// TSO ends an open comment with its line. But one that starts a line, and that a later line
/// closes, is surely meant to hide the lines between. This gives what follows such a comment.
fn past_block_comment<'a, 't>(
    line: &str,
    after: &'a [&'t str],
) -> Option<(&'t str, &'a [&'t str])> {
    if !line.trim_start().starts_with("/*") || line.contains("*/") {
        return None;
    }
    let has_delimiter = |line: &&str| line.contains("/*") || line.contains("*/");
    let last = after.iter().position(has_delimiter)?;
    let (hidden, rest) = after[last].split_once("*/")?;
    if hidden.contains("/*") {
        return None;
    }
    let later_lines = &after[last + 1..];
    // The blanks and the sequence number of a card are no command.
    if has_only_digits(rest.trim()) {
        return Some(("", later_lines));
    }
    Some((rest, later_lines))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_minus_keeps_the_next_lines_blanks_and_a_plus_drops_them() {
        assert_eq!(statements_of("A -\n  B\nC"), ["A   B", "C"]);
        assert_eq!(
            statements_of("DA(PAY.+\n   JCL)+\n SHR"),
            ["DA(PAY.JCL)SHR"]
        );
        assert_eq!(statements_of("A /* why */ -\nB"), ["A /* why */ B"]);
    }

    #[test]
    fn a_mark_that_ends_a_word_belongs_to_it() {
        assert_eq!(statements_of("DDLIST SYS+\nJOBS"), ["DDLIST SYS+", "JOBS"]);
    }

    #[test]
    fn a_deck_may_have_sequence_numbers_and_comments_after_its_marks() {
        let deck = format!("{:72}00010000\n B - /* why */\n{:72}00030000", " A -", " C");
        assert_eq!(statements_of(&deck), [" A  B  C"]);
    }

    #[test]
    fn a_comment_hides_lines_only_if_a_later_one_closes_it() {
        assert_eq!(statements_of("/* old:\nDELETE A\n*/\nB"), ["B"]);
        assert_eq!(statements_of("/* old -\nDELETE A -\n*/ B"), [" B"]);
        assert_eq!(
            statements_of("/* open\nA\nB /* shut */"),
            ["A", "B /* shut */"]
        );
    }

    #[test]
    fn a_statement_that_is_cut_off_is_not_lost() {
        assert_eq!(statements_of("A B -"), ["A B "]);
    }
}
