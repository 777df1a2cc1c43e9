//! One command of a filled template, with its values kept apart from its syntax.
//!
//! In the syntax a marker stands for each value. Only the syntax is parsed, and the values take
//! the markers' places afterwards, so no character of a value can end a quote or add an operand.

use std::fmt;

use super::field_values;
use super::variables::Variable;
use crate::command::{Call, CommandError, Operand, Shape};
use crate::operands::Value;

/// A marker is a value's position between these two characters, which cannot be typed.
const MARKER_START: char = '\u{1}';
const MARKER_END: char = '\u{2}';

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct CommandText {
    syntax: String,
    values: Vec<Variable>,
}

fn marker(position: usize) -> String {
    format!("{MARKER_START}{position}{MARKER_END}")
}

impl CommandText {
    pub fn of_syntax(syntax: &str) -> Self {
        Self {
            syntax: syntax.to_owned(),
            values: Vec::new(),
        }
    }

    pub fn push_syntax(&mut self, syntax: &str) {
        self.syntax.push_str(syntax);
    }

    pub fn push_value(&mut self, value: impl ToString) {
        self.push_variable(&Variable::Value(value.to_string()));
    }

    pub fn push_variable(&mut self, variable: &Variable) {
        if let Variable::Syntax(syntax) = variable {
            self.push_syntax(syntax);
        } else {
            self.push_syntax(&marker(self.values.len()));
            self.values.push(variable.clone());
        }
    }

    /// The text to parse, with its markers.
    pub fn syntax(&self) -> &str {
        self.syntax.trim()
    }

    pub fn has_values(&self) -> bool {
        self.syntax.contains(MARKER_START)
    }

    /// A piece of the syntax, with the values that its markers stand for.
    pub fn part(&self, syntax: &str) -> Self {
        Self {
            syntax: syntax.to_owned(),
            values: self.values.clone(),
        }
    }

    /// The value whose marker a text starts with, and the text after the marker.
    fn leading_value<'a>(&self, text: &'a str) -> Option<(&Variable, &'a str)> {
        let (digits, rest) = text.strip_prefix(MARKER_START)?.split_once(MARKER_END)?;
        let position: usize = digits.parse().ok()?;
        Some((self.values.get(position)?, rest))
    }

    /// A piece of the syntax with each marker replaced by its value's text.
    fn fill(&self, syntax: &str) -> String {
        let mut filled = String::new();
        let mut rest = syntax;
        while let Some(character) = rest.chars().next() {
            if let Some((value, after_marker)) = self.leading_value(rest) {
                filled.push_str(value.text());
                rest = after_marker;
            } else {
                filled.push(character);
                rest = &rest[character.len_utf8()..];
            }
        }
        filled
    }

    /// The contents of the field that a parsed value stands for, if it stands for nothing else
    /// and the template has not quoted it.
    fn whole_field(&self, parsed: &Value) -> Option<&str> {
        match self.leading_value(&parsed.text)? {
            (Variable::Field(contents), "") if !parsed.quoted => Some(contents),
            _ => None,
        }
    }

    /// What a value that was parsed from the syntax stands for.
    pub fn resolve(&self, parsed: &Value) -> Value {
        match self.whole_field(parsed) {
            Some(contents) => field_values::one(contents),
            None => Value {
                text: self.fill(&parsed.text),
                quoted: parsed.quoted,
            },
        }
    }

    /// Like [`Self::resolve`], for an operand of a call, where a field may hold a list.
    fn resolve_for(&self, operand: &Operand, parsed: &Value) -> Vec<Value> {
        match self.whole_field(parsed) {
            Some(contents) if operand.shape == Shape::Positional => {
                field_values::one_or_parenthesized(contents)
            }
            Some(contents) => field_values::list(contents),
            None => vec![self.resolve(parsed)],
        }
    }

    /// Parses the syntax as a command of the language, and gives its operands their values.
    pub fn to_call(&self) -> Result<Call, CommandError> {
        let mut call = Call::parse(self.syntax())?;
        for given in call.operands().to_vec() {
            let parsed = given.values.iter();
            let values = parsed.flat_map(|value| self.resolve_for(given.operand, value));
            call.set(given.operand, values.collect());
        }
        call.prefer_spelling(&self.to_string());
        Ok(call)
    }

    /// The first marker in a piece of the syntax, and all after it.
    pub fn first_marker_in(syntax: &str) -> Option<&str> {
        syntax.find(MARKER_START).map(|start| &syntax[start..])
    }

    /// The command with the value at the start of `word` made part of the syntax, for a template
    /// that has a placeholder where only a verb or a keyword can stand. A field may hold anything,
    /// since the user typed it as a command. Any other value must be a plain word.
    pub fn with_keyword_at(&self, word: &str) -> Option<Self> {
        let (value, after_marker) = self.leading_value(word)?;
        let is_field = matches!(value, Variable::Field(_));
        let is_plain_word = value.text().chars().all(char::is_alphanumeric);
        if !is_field && !is_plain_word {
            return None;
        }
        let value_marker = word.strip_suffix(after_marker)?;
        let (before, after) = self.syntax.split_once(value_marker)?;
        // The value must not bring a marker of its own into the syntax.
        let keyword = value.text().replace(MARKER_START, "");
        Some(self.part(&format!("{before}{keyword}{after}")))
    }

    /// The text of a command whose syntax does not parse, for the error that running it gives.
    /// If its values would make that text parse, and so run, each is replaced by `?`.
    pub fn failing_line(&self) -> String {
        let line = self.to_string();
        if Call::parse(&line).is_err() {
            return line;
        }
        let hidden = Self {
            syntax: self.syntax.clone(),
            values: vec![Variable::Value("?".to_owned()); self.values.len()],
        };
        hidden.to_string()
    }
}

/// The command as it reads, with nothing quoted.
impl fmt::Display for CommandText {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.fill(self.syntax()))
    }
}
