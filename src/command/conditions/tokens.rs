//! Cutting terms into words, comparisons and parentheses.

use std::cmp::Ordering;

use super::error::TermError;
use crate::operands::Value;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// A spelling comes before those with which it starts.
const SPELLINGS: [(&str, Operator); 10] = [
    ("!=", Operator::NotEqual),
    ("¬=", Operator::NotEqual),
    ("^=", Operator::NotEqual),
    ("<>", Operator::NotEqual),
    ("<=", Operator::LessOrEqual),
    (">=", Operator::GreaterOrEqual),
    ("==", Operator::Equal),
    ("=", Operator::Equal),
    ("<", Operator::Less),
    (">", Operator::Greater),
];

impl Operator {
    /// The operator with which a text starts, and the text after it.
    fn split_off(text: &str) -> Option<(Self, &str)> {
        let mut spellings = SPELLINGS.into_iter();
        spellings.find_map(|(spelling, operator)| Some((operator, text.strip_prefix(spelling)?)))
    }

    /// Whether it holds of a value that stands in this order to the one given.
    pub fn accepts(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
        }
    }

    pub fn needs_order(self) -> bool {
        !matches!(self, Self::Equal | Self::NotEqual)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Token {
    Open,
    Close,
    And,
    Or,
    Not,
    Word(String),
    Comparison {
        column: String,
        operator: Operator,
        value: Value,
    },
}

pub fn has_comparison(text: &str) -> bool {
    text.contains(['=', '<', '>'])
}

/// The tokens of a text, up to the first error.
pub struct Tokens<'a> {
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text }
    }

    /// A word or, if an operator follows it, a comparison.
    fn term(&mut self) -> Result<Token, TermError> {
        let start = self.rest;
        let name = self.quoted_or(name_length)?;
        let Some((operator, after)) = Operator::split_off(self.rest.trim_start()) else {
            return Ok(keyword(&name).unwrap_or(Token::Word(name.text)));
        };
        let typed = start[..start.len() - after.len()].to_owned();
        if name.text.is_empty() {
            return Err(TermError::NoColumn(typed));
        }
        self.rest = after.trim_start();
        let value = self.quoted_or(value_length)?;
        // In `tracks> dsorg=PS`, what follows the blank is the next term.
        let is_next_term = after.starts_with(' ') && !value.quoted && has_comparison(&value.text);
        if (value.text.is_empty() && !value.quoted) || is_next_term {
            return Err(TermError::NoValue(typed));
        }
        Ok(Token::Comparison {
            column: name.text,
            operator,
            value,
        })
    }

    /// Takes a string in quotes, or else as many bytes as `bare_length` says.
    fn quoted_or(&mut self, bare_length: fn(&str) -> usize) -> Result<Value, TermError> {
        let Some(quote) = self
            .rest
            .chars()
            .next()
            .filter(|first| ['\'', '"'].contains(first))
        else {
            let (text, rest) = self.rest.split_at(bare_length(self.rest));
            self.rest = rest;
            return Ok(Value::unquoted(text));
        };
        let (text, rest) = self.rest[1..]
            .split_once(quote)
            .ok_or(TermError::OpenQuote)?;
        self.rest = rest;
        Ok(Value {
            text: text.to_owned(),
            quoted: true,
        })
    }
}

impl Iterator for Tokens<'_> {
    type Item = Result<Token, TermError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.rest = self.rest.trim_start();
        let parenthesis = match self.rest.chars().next()? {
            '(' => Token::Open,
            ')' => Token::Close,
            _ => {
                let term = self.term();
                if term.is_err() {
                    self.rest = "";
                }
                return Some(term);
            }
        };
        self.rest = &self.rest[1..];
        Some(Ok(parenthesis))
    }
}

fn keyword(word: &Value) -> Option<Token> {
    match word.text.to_ascii_uppercase().as_str() {
        _ if word.quoted => None,
        "AND" => Some(Token::And),
        "OR" => Some(Token::Or),
        "NOT" => Some(Token::Not),
        _ => None,
    }
}

fn name_length(text: &str) -> usize {
    for (offset, character) in text.char_indices() {
        let is_delimiter = character.is_whitespace() || character == '(' || character == ')';
        if is_delimiter || Operator::split_off(&text[offset..]).is_some() {
            return offset;
        }
    }
    text.len()
}

/// A value may hold parentheses of its own, as `LIB(MEMBER)` does.
fn value_length(text: &str) -> usize {
    let mut depth = 0_usize;
    for (offset, character) in text.char_indices() {
        match character {
            '(' => depth += 1,
            ')' if depth == 0 => return offset,
            ')' => depth -= 1,
            _ if character.is_whitespace() => return offset,
            _ => {}
        }
    }
    text.len()
}
