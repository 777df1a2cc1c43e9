//! The operands of the panels' own commands, such as FIND, VIEW and SAVE.
//!
//! What was typed may hold keywords and quotes. A value from a row or a field is always one
//! operand, and never a keyword.

use super::error::PanelError;
use super::template::CommandText;
use crate::operands::{self, Value};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Arguments(CommandText);

impl Arguments {
    pub fn new(text: CommandText) -> Self {
        Self(text)
    }

    /// Operands as the user typed them.
    pub fn typed(text: &str) -> Self {
        Self(CommandText::of_syntax(text))
    }

    /// One operand that is a plain value.
    pub fn of_value(value: impl ToString) -> Self {
        let mut text = CommandText::default();
        text.push_value(value);
        Self(text)
    }

    pub fn is_empty(&self) -> bool {
        self.0.syntax().is_empty()
    }

    /// All of it as it reads, for a command whose operand is one name.
    pub fn text(&self) -> String {
        self.0.to_string()
    }

    /// All of it as one value, without its quotes.
    pub fn value(&self) -> Value {
        self.0.resolve(&Value::read(self.0.syntax()))
    }

    /// All of it in capitals; `None` if any of it is a value, which is never a keyword.
    pub fn keyword(&self) -> Option<String> {
        if self.0.has_values() {
            return None;
        }
        Some(self.0.syntax().to_ascii_uppercase())
    }

    pub fn is_keyword(&self, keyword: &str) -> bool {
        self.keyword().is_some_and(|typed| typed == keyword)
    }

    /// The operands one by one.
    pub fn words(&self) -> Vec<Self> {
        let mut words = Vec::new();
        for word in operands::split(self.0.syntax(), ' ') {
            if !word.is_empty() {
                words.push(Self(self.0.part(word)));
            }
        }
        words
    }

    /// The text of a string such as `X'C1'`, if the letter in front is this one.
    pub fn string_of_type(&self, letter: char) -> Option<String> {
        let letters = [letter.to_ascii_uppercase(), letter.to_ascii_lowercase()];
        let string = Value::read(self.0.syntax().strip_prefix(letters)?);
        if !string.quoted {
            return None;
        }
        Some(self.0.resolve(&string).text)
    }

    /// Reads `ON` or `OFF`. `VERT` counts as `ON`, for ISPF's `HEX VERT`.
    pub fn switch(&self) -> Result<Switch, PanelError> {
        let text = self.text().to_ascii_uppercase();
        match text.split_whitespace().next() {
            None => Ok(Switch::Toggle),
            Some("ON" | "VERT") => Ok(Switch::On),
            Some("OFF") => Ok(Switch::Off),
            Some(other) => {
                let detail = format!("{other} is neither ON nor OFF");
                Err(PanelError::new("Invalid operand", detail))
            }
        }
    }
}

/// The operand of a command such as HEX.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Switch {
    On,
    Off,
    /// Neither was given.
    Toggle,
}

impl Switch {
    pub fn apply_to(self, setting: &mut bool) {
        *setting = match self {
            Self::On => true,
            Self::Off => false,
            Self::Toggle => !*setting,
        };
    }
}
