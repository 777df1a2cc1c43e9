//! Reading terms. NOT binds tightest, and OR loosest.

use std::iter::Peekable;
use std::sync::Arc;
use std::vec;

use super::comparison::Comparison;
use super::condition::Condition;
use super::error::TermError;
use super::tokens::{Token, Tokens, has_comparison};
use crate::command::reply::ColumnNames;
use crate::fuzzy::Query;

const MOST_NESTED: usize = 50;

impl Condition {
    /// Reads the terms of WHERE, each of which must be a comparison.
    pub fn parse(text: &str, names: &ColumnNames) -> Result<Self, TermError> {
        let tokens: Vec<Token> = Tokens::new(text).collect::<Result<_, _>>()?;
        for token in &tokens {
            if let Token::Word(word) = token {
                return Err(TermError::NoComparison(word.clone()));
            }
        }
        Parser::new(tokens, names).whole()
    }
}

/// What is typed after the slash on a list.
#[derive(Clone, Default)]
pub struct Filter {
    /// The fuzzy words that every row must match, and by which the rows are ranked.
    pub words: Vec<String>,
    pub condition: Option<Condition>,
}

impl Filter {
    /// It is read after every key, so a last term that is still being typed is left out.
    pub fn parse(text: &str, names: &ColumnNames) -> Result<Self, TermError> {
        if !has_comparison(text) {
            let words = text.split_whitespace().map(str::to_owned).collect();
            return Ok(Self {
                words,
                condition: None,
            });
        }
        let mut tokens = Vec::new();
        for token in Tokens::new(text) {
            match token {
                Ok(token) => tokens.push(token),
                Err(error) if error.is_unfinished() && is_at_end(&error, text) => {}
                Err(error) => return Err(error),
            }
        }
        finish(&mut tokens);
        if tokens.is_empty() {
            return Ok(Self::default());
        }
        Ok(Self::of(Parser::new(tokens, names).whole()?))
    }

    /// Takes the words that all rows must match out of a condition.
    fn of(condition: Condition) -> Self {
        let parts = match condition {
            Condition::All(parts) => parts,
            other => vec![other],
        };
        let mut words = Vec::new();
        let mut others = Vec::new();
        for part in parts {
            match part {
                Condition::Word(query) => words.push(query.text().to_owned()),
                other => others.push(other),
            }
        }
        let condition = (!others.is_empty()).then_some(Condition::All(others));
        Self { words, condition }
    }
}

/// Whether a term that lacks its value is the last of the text.
fn is_at_end(error: &TermError, text: &str) -> bool {
    match error {
        TermError::NoValue(term) => text.trim_end().ends_with(term.as_str()),
        _ => true,
    }
}

/// Drops the tokens at the end that wait for a term, and closes the parentheses that are open.
fn finish(tokens: &mut Vec<Token>) {
    while let Some(Token::And | Token::Or | Token::Not | Token::Open) = tokens.last() {
        tokens.pop();
    }
    let count = |wanted: Token| tokens.iter().filter(|token| **token == wanted).count();
    let unclosed = count(Token::Open).saturating_sub(count(Token::Close));
    tokens.resize(tokens.len() + unclosed, Token::Close);
}

struct Parser<'a> {
    tokens: Peekable<vec::IntoIter<Token>>,
    names: &'a ColumnNames,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn new(tokens: Vec<Token>, names: &'a ColumnNames) -> Self {
        Self {
            tokens: tokens.into_iter().peekable(),
            names,
            depth: 0,
        }
    }

    fn whole(mut self) -> Result<Condition, TermError> {
        let condition = self.alternatives("WHERE(")?;
        match self.tokens.next() {
            Some(_) => Err(TermError::StrayParenthesis),
            None => Ok(condition),
        }
    }

    /// `a OR b`. Here and below, `after` is the word in front, for an error to name.
    fn alternatives(&mut self, after: &'static str) -> Result<Condition, TermError> {
        let first = self.terms(after)?;
        if self.tokens.peek() != Some(&Token::Or) {
            return Ok(first);
        }
        let mut parts = vec![first];
        while self.tokens.next_if_eq(&Token::Or).is_some() {
            parts.push(self.terms("OR")?);
        }
        Ok(Condition::Any(parts))
    }

    /// `a b`, or `a AND b`.
    fn terms(&mut self, after: &'static str) -> Result<Condition, TermError> {
        let mut parts = vec![self.term(after)?];
        while !matches!(self.tokens.peek(), None | Some(Token::Or | Token::Close)) {
            self.tokens.next_if_eq(&Token::And);
            parts.push(self.term("AND")?);
        }
        Ok(Condition::All(parts))
    }

    fn term(&mut self, after: &'static str) -> Result<Condition, TermError> {
        match self.tokens.next() {
            None | Some(Token::Close) => Err(TermError::NoTermAfter(after)),
            Some(Token::And) => Err(TermError::NoTermBefore("AND")),
            Some(Token::Or) => Err(TermError::NoTermBefore("OR")),
            Some(Token::Word(word)) => Ok(Condition::Word(Arc::new(Query::new(&word)))),
            Some(Token::Comparison {
                column,
                operator,
                value,
            }) => {
                let column = self.names.column(&column)?;
                let comparison = Comparison::new(self.names.kind, column, operator, &value)?;
                Ok(Condition::Comparison(comparison))
            }
            Some(Token::Not) => {
                let inner = self.nested(|parser| parser.term("NOT"))?;
                Ok(Condition::Not(Box::new(inner)))
            }
            Some(Token::Open) => {
                let inner = self.nested(|parser| parser.alternatives("("))?;
                self.tokens.next().ok_or(TermError::OpenParenthesis)?;
                Ok(inner)
            }
        }
    }

    fn nested(
        &mut self,
        read: fn(&mut Self) -> Result<Condition, TermError>,
    ) -> Result<Condition, TermError> {
        if self.depth == MOST_NESTED {
            return Err(TermError::TooDeep(MOST_NESTED));
        }
        self.depth += 1;
        let inner = read(self);
        self.depth -= 1;
        inner
    }
}
