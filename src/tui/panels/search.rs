//! The operands of FIND, EXCLUDE and ONLY, and matching them against text.

use crate::ebcdic;
use crate::tui::arguments::Arguments;
use crate::tui::display::theme::Role;
use crate::tui::error::PanelError;
use crate::tui::message::Message;
use crate::wording::grouped;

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
    fn accepts(self, wanted: char, found: char) -> bool {
        match self {
            Self::AnyCase => wanted.eq_ignore_ascii_case(&found),
            Self::Exact => wanted == found,
            Self::Picture => picture_accepts(wanted, found),
        }
    }
}

fn picture_accepts(wanted: char, found: char) -> bool {
    match wanted {
        '=' => true,
        '¬' | '^' => found != ' ',
        '.' => found.is_control(),
        '#' => found.is_ascii_digit(),
        '-' => !found.is_ascii_digit(),
        '@' => found.is_alphabetic(),
        '<' => found.is_lowercase(),
        '>' => found.is_uppercase(),
        '$' => found.is_ascii_punctuation(),
        _ => wanted.eq_ignore_ascii_case(&found),
    }
}

/// The columns to which a search is limited. They count from 1.
#[derive(Debug, Clone, Copy, Default)]
enum Columns {
    #[default]
    Any,
    StartingAt(usize),
    Within {
        first: usize,
        last: usize,
    },
}

#[derive(Debug, Clone, Default)]
pub struct Search {
    /// Empty for a bare ALL, which matches everything.
    pub text: String,
    pub direction: Direction,
    comparison: Comparison,
    starts_word: bool,
    ends_word: bool,
    columns: Columns,
}

impl Search {
    /// A search for some text, in any case and anywhere.
    pub fn for_text(text: &str) -> Self {
        Self {
            text: text.to_owned(),
            ..Self::default()
        }
    }

    /// Reads FIND where no lines are hidden, so that ALL on its own can only be the text.
    pub fn of_text_to_find(arguments: &Arguments) -> Result<Self, PanelError> {
        if arguments.is_keyword("ALL") {
            return Self::parse(&Arguments::of_value("ALL"));
        }
        Self::parse(arguments)
    }

    /// Reads the operands in any order. As in ISPF, a keyword on its own is the text, unless it is
    /// ALL.
    pub fn parse(arguments: &Arguments) -> Result<Self, PanelError> {
        let words = arguments.words();
        let may_have_keywords = words.len() > 1 || arguments.is_keyword("ALL");
        let mut search = Self::default();
        let mut others = Vec::new();
        for word in words {
            let is_keyword = may_have_keywords && search.apply_keyword(&word);
            if !is_keyword {
                others.push(word);
            }
        }
        if others.is_empty() {
            if search.direction == Direction::All {
                return Ok(search);
            }
            let detail = "type what to look for after the command";
            return Err(PanelError::new("Text missing", detail));
        }
        // Numbers are columns, unless there is nothing else to look for.
        let text_position = others.iter().position(|word| !is_typed_number(word));
        let text = others.remove(text_position.unwrap_or(0));
        search.set_columns(&others)?;
        search.set_text(&text)?;
        Ok(search)
    }

    /// Applies the word if it is a keyword, and returns whether it is one.
    fn apply_keyword(&mut self, word: &Arguments) -> bool {
        match word.keyword().as_deref() {
            Some("ALL") => self.direction = Direction::All,
            Some("NEXT") => self.direction = Direction::Next,
            Some("PREV") => self.direction = Direction::Previous,
            Some("FIRST") => self.direction = Direction::First,
            Some("LAST") => self.direction = Direction::Last,
            Some("CHARS") => {}
            Some("PREFIX" | "PRE") => self.starts_word = true,
            Some("SUFFIX" | "SUF") => self.ends_word = true,
            Some("WORD") => {
                self.starts_word = true;
                self.ends_word = true;
            }
            _ => return false,
        }
        true
    }

    fn set_columns(&mut self, words: &[Arguments]) -> Result<(), PanelError> {
        for word in words {
            let text = word.text();
            self.columns = match (self.columns, text.parse()) {
                (Columns::Any, Ok(column)) => Columns::StartingAt(column),
                (Columns::StartingAt(first), Ok(last)) => Columns::Within { first, last },
                _ => {
                    let detail =
                        format!("{text} is not a keyword or a column, so quote the whole text");
                    return Err(PanelError::new("Put string in quotes", detail));
                }
            };
        }
        Ok(())
    }

    fn set_text(&mut self, word: &Arguments) -> Result<(), PanelError> {
        if let Some(characters) = word.string_of_type('C') {
            self.text = characters;
            self.comparison = Comparison::Exact;
        } else if let Some(picture) = word.string_of_type('P') {
            self.text = picture;
            self.comparison = Comparison::Picture;
        } else if let Some(digits) = word.string_of_type('X') {
            let Ok(bytes) = hex::decode(digits) else {
                let detail = format!("{} needs pairs of hex digits", word.text());
                return Err(PanelError::new("Invalid hex string", detail));
            };
            self.text = ebcdic::decode(&bytes);
            self.comparison = Comparison::Exact;
        } else {
            self.text = word.value().text;
        }
        Ok(())
    }

    /// How many characters a hit has.
    pub fn hit_length(&self) -> usize {
        self.text.chars().count()
    }

    /// The columns, from 0, at which hits start in a line.
    pub fn hits<'a>(&'a self, line: &'a str) -> impl Iterator<Item = usize> + 'a {
        let offsets = line.char_indices().map(|(offset, _)| offset);
        offsets.enumerate().filter_map(move |(column, offset)| {
            let is_hit = self.matches_at(line, offset) && self.allows_column(column + 1);
            is_hit.then_some(column)
        })
    }

    fn matches_at(&self, line: &str, offset: usize) -> bool {
        let (before, rest) = line.split_at(offset);
        let mut rest = rest.chars();
        for wanted in self.text.chars() {
            match rest.next() {
                Some(found) if self.comparison.accepts(wanted, found) => {}
                _ => return false,
            }
        }
        if self.starts_word && before.ends_with(is_word_character) {
            return false;
        }
        if self.ends_word && rest.as_str().starts_with(is_word_character) {
            return false;
        }
        true
    }

    /// Whether a hit may start in a column, counted from 1.
    fn allows_column(&self, start: usize) -> bool {
        match self.columns {
            Columns::Any => true,
            Columns::StartingAt(column) => start == column,
            Columns::Within { first, last } => {
                start >= first && start + self.hit_length() - 1 <= last
            }
        }
    }

    pub fn is_in(&self, line: &str) -> bool {
        self.text.is_empty() || self.hits(line).next().is_some()
    }

    pub fn is_backward(&self) -> bool {
        matches!(self.direction, Direction::Previous | Direction::Last)
    }

    /// Whether it starts at an end of the data, and not where the user is.
    pub fn starts_at_an_end(&self) -> bool {
        !matches!(self.direction, Direction::Next | Direction::Previous)
    }
}

fn is_typed_number(word: &Arguments) -> bool {
    let typed = word.keyword();
    typed.is_some_and(|typed| typed.parse::<usize>().is_ok())
}

fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '$' | '#' | '@')
}

/// A FIND that has been carried out.
#[derive(Debug, Clone)]
pub struct LastFind {
    pub search: Search,
    pub outcome: FindOutcome,
}

#[derive(Debug, Clone, Copy)]
pub enum FindOutcome {
    /// Only FIND ALL counts the hits.
    Found { count: Option<usize> },
    /// There is no hit between the user's place and the end of the data.
    ReachedEnd,
    /// There is no hit anywhere.
    NotFound,
}

impl LastFind {
    pub fn message(&self) -> Message {
        let text = &self.search.text;
        match self.outcome {
            FindOutcome::Found { .. } if text.is_empty() => {
                Message::in_one_part(Role::Good, "All rows shown")
            }
            FindOutcome::Found { count: None } => {
                Message::in_one_part(Role::Good, &format!("CHARS '{text}' found"))
            }
            FindOutcome::Found { count: Some(count) } => {
                let count = grouped(count as i64);
                Message::in_one_part(Role::Good, &format!("{count} CHARS '{text}' found"))
            }
            FindOutcome::ReachedEnd if self.search.is_backward() => {
                Message::warning("*Top of data reached*", "press F5 to go on from the bottom")
            }
            FindOutcome::ReachedEnd => {
                Message::warning("*Bottom of data reached*", "press F5 to go on from the top")
            }
            FindOutcome::NotFound => {
                Message::in_one_part(Role::Warning, &format!("No CHARS '{text}' found"))
            }
        }
    }
}

/// The search that RFIND makes. After a miss it starts again from the far end.
pub fn repeat(last: Option<&LastFind>) -> Result<Search, PanelError> {
    let Some(last) = last else {
        let detail = "RFIND repeats the last FIND";
        return Err(PanelError::new("Enter a FIND command", detail));
    };
    let is_backward = last.search.is_backward();
    let direction = match last.outcome {
        FindOutcome::Found { .. } if is_backward => Direction::Previous,
        FindOutcome::Found { .. } => Direction::Next,
        FindOutcome::ReachedEnd | FindOutcome::NotFound if is_backward => Direction::Last,
        FindOutcome::ReachedEnd | FindOutcome::NotFound => Direction::First,
    };
    Ok(Search {
        direction,
        ..last.search.clone()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hits(arguments: &Arguments) -> Vec<usize> {
        let search = Search::parse(arguments).unwrap();
        search.hits("PAY.REPAY pay 1 next").collect()
    }

    #[test]
    fn operands_narrow_the_hits() {
        for (operands, columns) in [
            ("pay", vec![0, 6, 10]),
            ("pay prefix", vec![0, 10]),
            ("word PAY", vec![0, 10]),
            ("c'pay'", vec![10]),
            ("x'D7C1E8'", vec![0, 6]),
            ("p'< #'", vec![12]),
            ("pay 7", vec![6]),
            ("pay 2 9", vec![6]),
            ("'pay 1'", vec![10]),
            ("1", vec![14]),
            ("next", vec![16]),
        ] {
            assert_eq!(hits(&Arguments::typed(operands)), columns, "{operands}");
        }
    }

    #[test]
    fn two_typed_words_need_quotes() {
        let error = Search::parse(&Arguments::typed("two words")).unwrap_err();
        assert!(error.to_string().contains("quotes"));
    }

    #[test]
    fn a_value_is_the_text_whatever_it_holds() {
        assert_eq!(hits(&Arguments::of_value("1 next")), [14]);
        assert!(hits(&Arguments::of_value("ALL")).is_empty());
        assert!(hits(&Arguments::of_value("c'pay'")).is_empty());
    }
}
