//! One item of a reply, with its fields read leniently: servers differ in case and in types.

use std::str::FromStr;

use serde_json::{Map, Value};
use thiserror::Error;

use crate::model::{Dsname, NameError};

/// How z/OSMF shows a date of zero.
const UNSET_DATE: &str = "***NONE***";
/// The ways in which z/OSMF says that a field has no value.
const NO_VALUE: [&str; 3] = ["", "?", UNSET_DATE];

/// Why an item is skipped.
#[derive(Debug, Error)]
pub enum ItemError {
    #[error("this item is not valid JSON")]
    Json(#[from] serde_json::Error),
    #[error(transparent)]
    Name(#[from] NameError),
}

pub struct Item {
    pub name: Dsname,
    fields: Map<String, Value>,
    unreadable_fields: Vec<String>,
}

impl Item {
    pub fn parse(json: &str) -> Result<Self, ItemError> {
        let fields = serde_json::from_str(json)?;
        let name = field_text(&fields, "dsname").unwrap_or_default();
        Ok(Self {
            name: name.parse()?,
            fields,
            unreadable_fields: Vec::new(),
        })
    }

    /// A field's value in upper case, if it has one.
    pub fn text(&self, key: &str) -> Option<String> {
        field_text(&self.fields, key)
    }

    /// Whether a date is known not to be set, as opposed to left out or not available.
    pub fn is_unset_date(&self, key: &str) -> bool {
        raw_text(&self.fields, key).is_some_and(|text| text == UNSET_DATE)
    }

    /// A field's value, parsed. One that cannot be parsed is noted as unreadable.
    pub fn value<T: FromStr>(&mut self, key: &str) -> Option<T> {
        let text = self.text(key)?;
        self.parse_text(key, &text)
    }

    /// Parses text that was taken from a field, and notes it as unreadable if that fails.
    pub fn parse_text<T: FromStr>(&mut self, key: &str, text: &str) -> Option<T> {
        let value = text.parse().ok();
        if value.is_none() {
            self.unreadable_fields.push(format!("{key} `{text}`"));
        }
        value
    }

    /// The key and the text of each value that could not be parsed so far.
    pub fn unreadable_fields(&self) -> &[String] {
        &self.unreadable_fields
    }
}

fn field_text(fields: &Map<String, Value>, key: &str) -> Option<String> {
    raw_text(fields, key).filter(|text| !NO_VALUE.contains(&text.as_str()))
}

fn raw_text(fields: &Map<String, Value>, key: &str) -> Option<String> {
    let (_, value) = fields
        .iter()
        .find(|(name, _)| name.eq_ignore_ascii_case(key))?;
    match value {
        Value::String(text) => Some(text.trim().to_ascii_uppercase()),
        Value::Number(number) => Some(number.to_string()),
        Value::Bool(true) => Some("YES".to_owned()),
        _ => None,
    }
}
