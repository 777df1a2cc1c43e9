//! Reading a template, and filling it to give text or commands.

use std::str::FromStr;

use super::command_text::CommandText;
use super::variables::{Variable, Variables};
use crate::model::as_text;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Template(Vec<Part>);

#[derive(Debug, Clone, PartialEq, Eq)]
enum Part {
    Text(String),
    /// `{name}`
    Placeholder(String),
    /// `[...]`, which is left out if any placeholder in it has no value.
    Optional(Template),
}

/// A part of a template that has been filled.
enum Piece<'a> {
    Text(&'a str),
    Variable(&'a Variable),
}

/// A placeholder outside square brackets has no value.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct MissingValueError {
    pub name: String,
}

#[derive(Debug, thiserror::Error)]
#[error("`{template}` lacks a closing {closer}; add it")]
pub struct UnclosedError {
    template: String,
    closer: char,
}

impl Template {
    /// A template without placeholders, whatever its text holds.
    pub fn literal(text: impl Into<String>) -> Self {
        Self(vec![Part::Text(text.into())])
    }

    /// Checks that every placeholder outside square brackets has a value.
    pub fn check_complete(&self, variables: &Variables) -> Result<(), MissingValueError> {
        for part in &self.0 {
            if let Part::Placeholder(name) = part
                && !variables.has(name)
            {
                return Err(MissingValueError { name: name.clone() });
            }
        }
        Ok(())
    }

    pub fn is_complete(&self, variables: &Variables) -> bool {
        self.check_complete(variables).is_ok()
    }

    /// The text, for people to read. A placeholder that has no value gives nothing.
    pub fn text(&self, variables: &Variables) -> String {
        let mut text = String::new();
        for piece in self.pieces(variables) {
            match piece {
                Piece::Text(literal) => text.push_str(literal),
                Piece::Variable(variable) => text.push_str(variable.text()),
            }
        }
        text.trim().to_owned()
    }

    /// The commands, which only the template's own semicolons separate. A placeholder that has no
    /// value gives nothing.
    pub fn commands(&self, variables: &Variables) -> Vec<CommandText> {
        let mut commands = Vec::new();
        let mut current = CommandText::default();
        for piece in self.pieces(variables) {
            match piece {
                Piece::Variable(variable) => current.push_variable(variable),
                Piece::Text(mut text) => {
                    while let Some((before, after)) = text.split_once(';') {
                        current.push_syntax(before);
                        commands.push(std::mem::take(&mut current));
                        text = after;
                    }
                    current.push_syntax(text);
                }
            }
        }
        commands.push(current);
        commands.retain(|command| !command.syntax().is_empty());
        commands
    }

    fn pieces<'a>(&'a self, variables: &'a Variables) -> Vec<Piece<'a>> {
        let mut pieces = Vec::new();
        for part in &self.0 {
            match part {
                Part::Text(text) => pieces.push(Piece::Text(text)),
                Part::Placeholder(name) => {
                    if let Some(variable) = variables.get(name) {
                        pieces.push(Piece::Variable(variable));
                    }
                }
                Part::Optional(inner) => {
                    if inner.is_complete(variables) {
                        pieces.extend(inner.pieces(variables));
                    }
                }
            }
        }
        pieces
    }

    /// The names of all its placeholders, optional or not.
    pub fn placeholders(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for part in &self.0 {
            match part {
                Part::Text(_) => {}
                Part::Placeholder(name) => names.push(name.as_str()),
                Part::Optional(inner) => names.extend(inner.placeholders()),
            }
        }
        names
    }
}

impl FromStr for Template {
    type Err = UnclosedError;

    fn from_str(template: &str) -> Result<Self, UnclosedError> {
        let mut parts = Vec::new();
        let mut rest = template;
        while let Some(opening) = rest.find(['{', '[']) {
            parts.push(Part::Text(rest[..opening].to_owned()));
            let is_placeholder = rest[opening..].starts_with('{');
            let closer = if is_placeholder { '}' } else { ']' };
            let Some((inside, after)) = rest[opening + 1..].split_once(closer) else {
                let template = template.to_owned();
                return Err(UnclosedError { template, closer });
            };
            if is_placeholder {
                parts.push(Part::Placeholder(inside.to_owned()));
            } else {
                parts.push(Part::Optional(inside.parse()?));
            }
            rest = after;
        }
        parts.push(Part::Text(rest.to_owned()));
        Ok(Self(parts))
    }
}

impl<'de> serde::Deserialize<'de> for Template {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        as_text::parsed(deserializer)
    }
}

as_text::scalar_schema!(
    Template,
    "Text in which {name} is a value, and a part in [brackets] is left out if a value in it is \
     missing."
);

#[cfg(test)]
mod tests {
    use super::*;

    fn template() -> Template {
        "INFO '{name}'[ VOLUME({volser})];VIEW 2".parse().unwrap()
    }

    #[test]
    fn a_value_outside_square_brackets_is_required() {
        let missing = template().check_complete(&Variables::default());
        assert_eq!(missing.unwrap_err().name, "name");
    }

    #[test]
    fn optional_parts_drop_out_and_a_value_cannot_add_a_command() {
        let commands = template().commands(&Variables::default().with("name", "A;B"));
        let texts: Vec<String> = commands.iter().map(CommandText::to_string).collect();
        assert_eq!(texts, ["INFO 'A;B'", "VIEW 2"]);
    }

    #[test]
    fn an_unclosed_placeholder_is_an_error() {
        assert!("A [B {c]".parse::<Template>().is_err());
    }
}
