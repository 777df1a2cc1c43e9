//! The operands of FIND, EXCLUDE and ONLY, and matching them against text.

use crate::ebcdic;
use crate::operands::{self, Value};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Direction {
    #[default]
    Next,
    Previous,
    First,
    Last,
    All,
}

#[derive(Debug, Clone, Copy, Default)]
enum Comparison {
    #[default]
    AnyCase,
    Exact,
    /// ISPF's picture string, in which a character can stand for a class.
    Picture,
}

impl Comparison {
    fn holds(self, wanted: char, found: char) -> bool {
        match (self, wanted) {
            (Self::Exact, _) => wanted == found,
            (Self::Picture, '=') => true,
            (Self::Picture, '¬' | '^') => found != ' ',
            (Self::Picture, '.') => found.is_control(),
            (Self::Picture, '#' | '-') => found.is_ascii_digit() == (wanted == '#'),
            (Self::Picture, '@') => found.is_alphabetic(),
            (Self::Picture, '<') => found.is_lowercase(),
            (Self::Picture, '>') => found.is_uppercase(),
            (Self::Picture, '$') => found.is_ascii_punctuation(),
            _ => wanted.eq_ignore_ascii_case(&found),
        }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Search {
    /// Empty for a bare ALL, which matches everything.
    pub text: String,
    pub direction: Direction,
    comparison: Comparison,
    starts_word: bool,
    ends_word: bool,
    /// With one column a hit starts there; with two it lies between them. Counted from 1.
    columns: Vec<usize>,
}

impl Search {
    /// Reads the operands in any order. A keyword on its own is the text, as in ISPF.
    pub fn parse(operands: &str) -> Result<Self, String> {
        let typed: Vec<&str> = operands::split(operands, ' ')
            .into_iter()
            .filter(|word| !word.is_empty())
            .collect();
        let (mut search, mut rest) = (Self::default(), Vec::new());
        for word in &typed {
            match word.to_ascii_uppercase().as_str() {
                "ALL" => search.direction = Direction::All,
                _ if typed.len() == 1 => rest.push(*word),
                "NEXT" => search.direction = Direction::Next,
                "PREV" => search.direction = Direction::Previous,
                "FIRST" => search.direction = Direction::First,
                "LAST" => search.direction = Direction::Last,
                "CHARS" => {}
                "PREFIX" | "PRE" => search.starts_word = true,
                "SUFFIX" | "SUF" => search.ends_word = true,
                "WORD" => (search.starts_word, search.ends_word) = (true, true),
                _ => rest.push(word),
            }
        }
        if rest.is_empty() {
            let missing = || "Text missing: type what to look for after the command".to_owned();
            return if search.direction == Direction::All {
                Ok(search)
            } else {
                Err(missing())
            };
        }
        let text = rest.remove(
            rest.iter()
                .position(|word| word.parse::<usize>().is_err())
                .unwrap_or(0),
        );
        search.columns = rest
            .iter()
            .map_while(|word| word.parse().ok())
            .take(2)
            .collect();
        if let Some(extra) = rest.get(search.columns.len()) {
            return Err(format!(
                "Put string in quotes: {extra} is not a keyword or a column, so quote the whole text"
            ));
        }
        let inner = text.get(1..).map(Value::read).filter(|inner| inner.quoted);
        (search.text, search.comparison) = match (
            text.chars().next().map(|first| first.to_ascii_uppercase()),
            inner,
        ) {
            (Some('C'), Some(inner)) => (inner.text, Comparison::Exact),
            (Some('P'), Some(inner)) => (inner.text, Comparison::Picture),
            (Some('X'), Some(inner)) => {
                let bytes = hex::decode(&inner.text)
                    .map_err(|_| format!("Invalid hex string: {text} needs pairs of hex digits"))?;
                (ebcdic::decode(&bytes), Comparison::Exact)
            }
            _ => (Value::read(text).text, Comparison::AnyCase),
        };
        Ok(search)
    }

    /// The columns, from 0, at which it starts in some text.
    pub fn hits<'a>(&'a self, text: &'a str) -> impl Iterator<Item = usize> + 'a {
        let length = self.text.chars().count();
        let is_boundary = |neighbour: Option<char>| {
            !neighbour.is_some_and(|c| c.is_alphanumeric() || "$#@".contains(c))
        };
        let matches = move |column: usize, at: usize| {
            let mut rest = text[at..].chars();
            self.text.chars().all(|wanted| {
                rest.next()
                    .is_some_and(|found| self.comparison.holds(wanted, found))
            }) && (!self.starts_word || is_boundary(text[..at].chars().next_back()))
                && (!self.ends_word || is_boundary(rest.next()))
                && match self.columns[..] {
                    [only] => column + 1 == only,
                    [first, last] => column + 1 >= first && column + length <= last,
                    _ => true,
                }
        };
        text.char_indices()
            .enumerate()
            .filter(move |&(column, (at, _))| matches(column, at))
            .map(|(column, _)| column)
    }

    pub fn is_in(&self, text: &str) -> bool {
        self.text.is_empty() || self.hits(text).next().is_some()
    }

    pub fn is_backward(&self) -> bool {
        matches!(self.direction, Direction::Previous | Direction::Last)
    }

    /// Whether it starts at an end of the data and not where the user is.
    pub fn is_from_end(&self) -> bool {
        !matches!(self.direction, Direction::Next | Direction::Previous)
    }

    /// The search that RFIND makes of this one. After a miss it starts again from the far end.
    pub fn repeated(&self, missed: bool) -> Self {
        let direction = match (self.is_backward(), missed) {
            (false, false) => Direction::Next,
            (false, true) => Direction::First,
            (true, false) => Direction::Previous,
            (true, true) => Direction::Last,
        };
        Self {
            direction,
            ..self.clone()
        }
    }

    pub fn found_message(&self, count: Option<usize>) -> String {
        let count = count
            .map(|count| format!("{} ", crate::wording::grouped(count as i64)))
            .unwrap_or_default();
        if self.text.is_empty() {
            "All rows shown".to_owned()
        } else {
            format!("{count}CHARS '{}' found", self.text)
        }
    }

    pub fn missed_message(&self, searched_all: bool) -> String {
        match (searched_all, self.is_backward()) {
            (true, _) => format!("No CHARS '{}' found", self.text),
            (false, false) => "*Bottom of data reached*: press F5 to go on from the top".to_owned(),
            (false, true) => "*Top of data reached*: press F5 to go on from the bottom".to_owned(),
        }
    }
}

/// The last FIND, and whether it missed.
pub fn repeat(last: Option<&(Search, bool)>) -> Result<Search, String> {
    last.map(|(search, missed)| search.repeated(*missed))
        .ok_or_else(|| "Enter a FIND command: RFIND repeats the last FIND".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operands_narrow_the_hits() {
        let text = "PAY.REPAY pay 1 next";
        for (operands, columns) in [
            ("pay", &[0, 6, 10][..]),
            ("pay prefix", &[0, 10]),
            ("word PAY", &[0, 10]),
            ("c'pay'", &[10]),
            ("x'D7C1E8'", &[0, 6]),
            ("p'< #'", &[12]),
            ("pay 7", &[6]),
            ("pay 2 9", &[6]),
            ("'pay 1'", &[10]),
            ("1", &[14]),
            ("next", &[16]),
        ] {
            assert_eq!(
                Search::parse(operands)
                    .unwrap()
                    .hits(text)
                    .collect::<Vec<_>>(),
                columns,
                "{operands}"
            );
        }
        assert!(Search::parse("two words").unwrap_err().contains("quotes"));
    }
}
