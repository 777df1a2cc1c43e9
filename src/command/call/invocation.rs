//! A command with its operands as values, and the text that stands for it.

use std::fmt;

use super::parse;
use super::verb::{LeadIn, find_spec, split_lead_in};
use crate::command::language::{
    CommandError, Given, Kind, Operand, Shape, Spec, abbreviates, given,
};
use crate::operands::{Value, quote};

/// A command with its operands. Their values are never read as syntax again, whatever characters
/// they hold.
#[derive(Debug, Clone, PartialEq)]
pub struct Call {
    pub spec: &'static Spec,
    pub lead_in: Option<LeadIn>,
    given: Vec<Given>,
    /// The line that it was parsed from, for as long as it has not been changed.
    typed: Option<String>,
}

impl Call {
    /// A call with no operands yet.
    pub fn new(spec: &'static Spec) -> Self {
        Self {
            spec,
            lead_in: None,
            given: Vec::new(),
            typed: None,
        }
    }

    pub fn parse(line: &str) -> Result<Self, CommandError> {
        Self::parse_operands(find_spec(line)?, line)
    }

    /// Parses a line whose command has been found.
    pub fn parse_operands(spec: &'static Spec, line: &str) -> Result<Self, CommandError> {
        let (lead_in, command) = split_lead_in(line);
        Ok(Self {
            spec,
            lead_in,
            given: parse::operands(spec, command)?,
            typed: Some(line.trim().to_owned()),
        })
    }

    pub fn operands(&self) -> &[Given] {
        &self.given
    }

    /// Gives an operand its values, in the place of any that it has. A flag takes none.
    pub fn set(&mut self, operand: &'static Operand, values: Vec<Value>) {
        given::set(&mut self.given, operand, values);
        self.typed = None;
    }

    pub fn remove(&mut self, operand: &Operand) {
        self.given.retain(|given| given.operand != operand);
        self.typed = None;
    }

    /// Keeps a line as the call's text, if it parses to the same call. So the log has a command as
    /// its panel file writes it, unless one of its values would then read as syntax.
    pub fn prefer_spelling(&mut self, line: &str) {
        if let Ok(parsed) = Self::parse(line)
            && parsed.spec == self.spec
            && parsed.given == self.given
        {
            self.typed = parsed.typed;
        }
    }

    /// An operand's values; none if it is absent.
    pub fn values_of(&self, operand: &Operand) -> &[Value] {
        self.find(operand).map_or(&[], |given| &given.values)
    }

    fn find(&self, operand: &Operand) -> Option<&Given> {
        self.given.iter().find(|given| given.operand == operand)
    }

    /// Checks that nothing is missing, and that no two operands exclude each other.
    pub fn check(&self) -> Result<(), CommandError> {
        given::check(self.spec.operands, &self.given)
    }

    /// An operand as it must be typed to be read as itself.
    fn written(&self, given: &Given) -> String {
        let operand = given.operand;
        let values = given.values.iter();
        let values: Vec<String> = values
            .map(|value| self.written_value(operand, value))
            .collect();
        let list = values.join(" ");
        match operand.shape {
            Shape::Positional if values.len() == 1 => list,
            Shape::Positional => format!("({list})"),
            Shape::Flag | Shape::Either if values.is_empty() => operand.name(),
            _ => format!("{}({list})", operand.name()),
        }
    }

    /// A value as it must be typed: bare if that reads back the same, else in quotes.
    fn written_value(&self, operand: &Operand, value: &Value) -> String {
        // TSO adds the user's prefix only to a bare name, so quotes would change its meaning.
        let is_prefixed_name = operand.kind == Kind::TsoName && is_name(&value.text);
        let may_stand_bare = is_word(&value.text) && !self.looks_like_keyword(operand, value);
        if !value.quoted && (is_prefixed_name || may_stand_bare) {
            value.text.clone()
        } else {
            quote(&value.text)
        }
    }

    /// Whether a positional value, left bare, would be read as one of the command's keywords.
    fn looks_like_keyword(&self, operand: &Operand, value: &Value) -> bool {
        let mut keywords = self.spec.keywords();
        operand.shape == Shape::Positional
            && keywords.any(|keyword| abbreviates(keyword.word, &value.text))
    }
}

/// Whether text holds nothing that the scanner gives a meaning.
fn is_word(text: &str) -> bool {
    let is_syntax = |character: char| character.is_whitespace() || ",()'\"=;".contains(character);
    !text.is_empty() && !text.contains(is_syntax) && !text.starts_with("/*")
}

/// Whether text has the form `NAME` or `NAME(MEMBER)`.
fn is_name(text: &str) -> bool {
    match text.strip_suffix(')').and_then(|rest| rest.split_once('(')) {
        Some((name, member)) => is_word(name) && is_word(member),
        None => is_word(text),
    }
}

/// The line as it was typed or, for a call made from values, one that parses back to the call.
/// The log, the journal and recordings keep this text.
impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(typed) = &self.typed {
            return f.write_str(typed);
        }
        if let Some(lead_in) = self.lead_in {
            write!(f, "{} ", lead_in.words())?;
        }
        // The object is an operand that is also the command's second word, as in `SET FILE(name)`.
        let object = self.spec.object().and_then(|operand| self.find(operand));
        match object {
            Some(object) => {
                let verb = self.spec.verb().to_ascii_uppercase();
                write!(f, "{verb} {}", self.written(object))?;
            }
            None => f.write_str(&self.spec.title())?,
        }
        let mut others: Vec<&Given> = self.given.iter().collect();
        others.retain(|&given| Some(given) != object);
        // Positional operands come first, in the order declared. The others keep their order.
        others.sort_by_key(|given| position(self.spec, given.operand));
        for given in others {
            write!(f, " {}", self.written(given))?;
        }
        Ok(())
    }
}

/// Where a positional operand stands among a command's operands; for any other, after them all.
fn position(spec: &Spec, operand: &Operand) -> usize {
    const AFTER_ALL: usize = usize::MAX;
    if operand.shape != Shape::Positional {
        return AFTER_ALL;
    }
    let mut declared = spec.operands.iter();
    declared
        .position(|other| other == operand)
        .unwrap_or(AFTER_ALL)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::command::table::specs;

    /// The operands with the text of their values, in an order of their own.
    fn texts(call: &Call) -> Vec<(&str, Vec<&str>)> {
        let mut texts = Vec::new();
        for given in call.operands() {
            let values = given.values.iter().map(|value| value.text.as_str());
            texts.push((given.operand.word, values.collect()));
        }
        texts.sort();
        texts
    }

    #[test]
    fn the_text_of_a_call_parses_back_to_its_values() {
        let awkward = [
            "EXACT",
            "RECORDS",
            "it's",
            "A B",
            "A) PURGE (",
            "A;B",
            "/* A",
            "A=B",
            "A,B",
            "\"A\"",
            "LIB(A)",
        ];
        for spec in specs().filter(|spec| !spec.example.is_empty()) {
            let example = Call::parse(spec.example).unwrap();
            for given in example.operands() {
                for text in awkward {
                    if given.operand.shape == Shape::Flag {
                        continue;
                    }
                    let mut call = example.clone();
                    call.set(given.operand, vec![Value::unquoted(text)]);
                    let parsed = Call::parse(&call.to_string()).unwrap();
                    assert_eq!(parsed.spec, call.spec, "{call}");
                    assert_eq!(texts(&parsed), texts(&call), "{call}");
                }
            }
        }
    }
}
