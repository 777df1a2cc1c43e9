//! Joins lines into statements.
//!
//! A line that ends in `-` goes on with the next line as it stands, and one that ends in `+` goes
//! on with the next line's first character that is not a blank.

use super::scanner::{Rules, Scanner};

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
        let line = if self.skips_blanks {
            line.trim()
        } else {
            line.trim_end()
        };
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
        is_unclosed.then_some(before)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn joined(text: &str) -> Vec<String> {
        let mut statements = Statements::default();
        let mut whole: Vec<String> = text
            .lines()
            .filter_map(|line| statements.push(line))
            .collect();
        whole.extend(statements.finish());
        whole
    }

    #[test]
    fn a_minus_keeps_the_next_lines_blanks_and_a_plus_drops_them() {
        assert_eq!(joined("A -\n  B\nC"), ["A   B", "C"]);
        assert_eq!(joined("DA(PAY.+\n   JCL)+\n SHR"), ["DA(PAY.JCL)SHR"]);
        assert_eq!(joined("A /* why */ -\nB"), ["A /* why */ B"]);
    }

    #[test]
    fn a_mark_that_ends_a_word_belongs_to_it() {
        assert_eq!(joined("DDLIST SYS+\nJOBS"), ["DDLIST SYS+", "JOBS"]);
    }

    #[test]
    fn a_statement_that_is_cut_off_is_not_lost() {
        assert_eq!(joined("A B -"), ["A B "]);
    }
}
