//! The variables and the data stack, as a CLIST or a REXX exec would have them.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

/// A copy shares its contents, since the panels copy the session for every list.
#[derive(Debug, Clone, Default)]
pub struct Variables {
    values: Arc<BTreeMap<Name, String>>,
    stack: Arc<Vec<String>>,
}

/// A variable's name. The fields are compared in turn, so that `DD.9` sorts before `DD.10`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Name {
    /// The name without its trailing digits.
    head: String,
    /// Of the whole name: after equal heads, fewer digits come first.
    length: usize,
    whole: String,
}

/// What the names of a numbered series start with. A true REXX stem ends in a period.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Stem(String);

impl Variables {
    pub fn set(&mut self, name: String, value: String) {
        Arc::make_mut(&mut self.values).insert(Name::new(name), value);
    }

    /// Drops a stem's old elements, and sets one for each value, numbered from 1. Returns their
    /// names.
    pub fn fill_stem(&mut self, stem: &Stem, values: &[String]) -> Vec<String> {
        self.drop_stem(stem);
        let mut names = Vec::new();
        for (index, value) in values.iter().enumerate() {
            let name = format!("{stem}{}", index + 1);
            self.set(name.clone(), value.clone());
            names.push(name);
        }
        names
    }

    /// REXX's DROP: a true stem takes all its elements with it, and any other name only itself.
    fn drop_stem(&mut self, Stem(stem): &Stem) {
        let is_dropped = |name: &str| {
            if stem.ends_with('.') {
                name.starts_with(stem)
            } else {
                name == stem
            }
        };
        Arc::make_mut(&mut self.values).retain(|name, _| !is_dropped(&name.whole));
    }

    /// Names and values, in name order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> + Clone {
        self.values
            .iter()
            .map(|(name, value)| (name.whole.as_str(), value.as_str()))
    }

    /// Adds records at the end of the stack, as QUEUE does.
    pub fn queue(&mut self, records: &[String]) {
        Arc::make_mut(&mut self.stack).extend_from_slice(records);
    }

    /// The records in the order in which PULL would take them.
    pub fn stack(&self) -> &[String] {
        &self.stack
    }

    /// Empties the stack, and returns how many records it held.
    pub fn delete_stack(&mut self) -> usize {
        std::mem::take(&mut self.stack).len()
    }
}

impl Name {
    fn new(whole: String) -> Self {
        let head = whole.trim_end_matches(|last: char| last.is_ascii_digit());
        Self {
            head: head.to_owned(),
            length: whole.len(),
            whole,
        }
    }
}

impl FromStr for Stem {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        const LONGEST: usize = 240;
        let is_symbol = text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || ".!?_$#@".contains(c));
        let is_constant = text.starts_with(|first: char| first.is_ascii_digit() || first == '.');
        if is_symbol && !is_constant && (1..=LONGEST).contains(&text.len()) {
            Ok(Self(text.to_ascii_uppercase()))
        } else {
            Err(format!(
                "`{text}` is not a REXX variable name; write one such as DD."
            ))
        }
    }
}

impl fmt::Display for Stem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
