//! What all the checks on one text share: the text itself, a place in it, and a budget.

use std::cell::Cell;

use serde::de::Error;

use crate::yaml::error::ParseError;
use crate::yaml::limits;
use crate::yaml::words::{commented_name, offset_in};

/// The least that a value is charged, in bytes.
const LEAST_COST: usize = 16;

pub struct Context<'t> {
    text: &'t str,
    /// How many more bytes the values may come to.
    budget: Cell<usize>,
    /// Where the key of the value that comes next ends, if that value has a key.
    key_end: Cell<Option<usize>>,
}

impl<'t> Context<'t> {
    pub fn new(text: &'t str, budget: usize) -> Self {
        Self {
            text,
            budget: Cell::new(budget),
            key_end: Cell::new(None),
        }
    }

    /// Takes a value of this size out of the budget.
    pub(super) fn charge<E: Error>(&self, bytes: usize) -> Result<(), E> {
        let cost = bytes.max(LEAST_COST);
        let Some(left) = self.budget.get().checked_sub(cost) else {
            return Err(limits::expands_too_far().into_serde());
        };
        self.budget.set(left);
        Ok(())
    }

    /// Notes that the next value is that of this key.
    pub(super) fn enter_key(&self, key: &str) {
        let start = offset_in(self.text, key);
        self.key_end.set(start.map(|start| start + key.len()));
    }

    /// Notes that the next value is an item of a list, and so has no key.
    pub(super) fn enter_item(&self) {
        self.key_end.set(None);
    }

    /// The text from the present value on, as it was written. Empty if the value has no key.
    pub(super) fn written_value(&self) -> &'t str {
        let Some(key_end) = self.key_end.get() else {
            return "";
        };
        let after_key = self.text.get(key_end..).unwrap_or_default();
        // Skips the key's closing quote, the colon, the blanks and the value's opening quote.
        after_key.trim_start_matches(['"', '\'', ':', ' ', '\t'])
    }

    /// Fails if the present value is empty only because YAML took a name for a comment.
    pub(super) fn check_empty_value<E: Error>(&self) -> Result<(), E> {
        match commented_name(self.written_value()) {
            Some(name) => Err(ParseError::commented_out(name).into_serde()),
            None => Ok(()),
        }
    }

    /// Checks an empty text as any empty value, and takes any other text out of the budget.
    pub(super) fn check_text_value<E: Error>(&self, text: &str) -> Result<(), E> {
        if text.is_empty() {
            self.check_empty_value()
        } else {
            self.charge(text.len())
        }
    }
}
