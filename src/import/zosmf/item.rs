//! One item of a reply, with its fields read leniently: servers differ in case and in types.

use std::str::FromStr;

use serde_json::{Map, Value};
use thiserror::Error;

use crate::model::{Dsname, NameError};

/// How a date of zero is shown.
const UNSET_DATES: [&str; 3] = ["***NONE***", "**NONE**", "NONE"];

/// The other ways to say that a field has no value.
const NO_VALUE: [&str; 3] = ["", "?", "NULL"];

const KEYS: [&str; 22] = [
    "blksize", "blksz", "catnm", "cdate", "dev", "dsname", "dsntp", "dsntype", "dsorg", "edate",
    "extx", "lrecl", "migr", "mvol", "ovf", "rdate", "recfm", "sizex", "spacu", "used", "vol",
    "vols",
];

pub fn is_known_key(key: &str) -> bool {
    KEYS.iter().any(|known| known.eq_ignore_ascii_case(key))
}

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
        Self::of_fields(serde_json::from_str(json)?)
    }

    pub fn of_fields(fields: Map<String, Value>) -> Result<Self, ItemError> {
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
        raw_text(&self.fields, key).is_some_and(|text| UNSET_DATES.contains(&text.as_str()))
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
    let text = raw_text(fields, key)?;
    // NONE is a valid name, and a valid serial.
    let is_unset = key.ends_with("date") && UNSET_DATES.contains(&text.as_str());
    let has_value = key == "dsname" || !NO_VALUE.contains(&text.as_str());
    (has_value && !is_unset).then_some(text)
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
