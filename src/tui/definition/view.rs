//! The views of a list, and their columns.

use std::fmt;

use schemars::JsonSchema;
use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::choice::Choice;
use crate::tui::template::Template;

/// The key of the column that is the panel's own, and not the row's.
pub const MESSAGE_COLUMN: &str = "message";

/// One way to show a list.
#[derive(Debug, Clone, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct View {
    /// Its name, for its tab and for VIEW.
    pub name: String,
    /// Its columns. Those that do not fit the terminal are left off at the right.
    pub columns: Vec<ColumnEntry>,
    /// Columns for a second line of each row.
    #[serde(default)]
    pub second_line: Vec<ColumnEntry>,
    /// Whether the columns of a short list are only as wide as their values.
    #[serde(default)]
    pub fit: bool,
    /// The columns to sort by at first, as SORT takes them.
    pub sort: Option<String>,
    /// A title in place of the panel's.
    pub title: Option<Template>,
    /// A list command of its own, in place of the panel's.
    pub command: Option<Template>,
    /// Operands for the panel's command, such as `BY(VOLUME)`. They replace those of the other
    /// views, and a command that has them opens this view.
    pub operands: Option<String>,
    /// The kind of row that this command gives, if it differs.
    pub rows: Option<String>,
    /// What it says when it has no rows, if that differs.
    pub empty: Option<String>,
    /// With `rows`, its own line commands.
    #[serde(default)]
    pub lines: Vec<Choice>,
    /// With `rows`, what Enter tries.
    #[serde(default)]
    pub enter: Vec<String>,
    /// Makes one row of those with the same name, and spreads the last column across the values of
    /// this one.
    pub across: Option<String>,
    /// Columns to show in full under the list, for the row under the cursor.
    #[serde(default)]
    pub details: Vec<String>,
    /// The columns whose totals stand above the rows; by default, the sizes on show.
    #[serde(default)]
    pub totals: Vec<String>,
    /// List commands whose replies are the preview of a row, in place of the panel's.
    #[serde(default)]
    pub preview: Vec<Template>,
    /// Whether it is CEMT's form: it has no headings, and a command that starts with CEMT opens it.
    #[serde(default)]
    pub cemt: bool,
}

impl View {
    /// How many rows of the screen each row of the list takes.
    pub fn row_height(&self) -> usize {
        if self.second_line.is_empty() { 1 } else { 2 }
    }
}

/// A column: its key alone, or its key with more said.
#[derive(Debug, Clone, JsonSchema)]
#[schemars(untagged)]
pub enum ColumnEntry {
    Key(String),
    Full(Box<ColumnDefinition>),
}

/// How a column is shown.
#[derive(Debug, Clone, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct ColumnDefinition {
    /// The column's key, or `message` for the outcome of the row's last line command.
    pub key: String,
    /// A heading in place of the usual one.
    pub heading: Option<String>,
    /// A width in place of the usual one.
    pub width: Option<u8>,
    /// The width that it may grow to where there is room.
    pub grow: Option<u8>,
    /// Whether a percentage is drawn as a gauge.
    pub gauge: bool,
    /// Terms that a row must meet for its gauge to warn when it is full, such as `can_grow=NO`.
    pub warn_if: Option<String>,
    /// Whether a size is drawn as a bar, which the largest of the list fills.
    pub bar: bool,
    /// Whether 0 is left blank.
    pub blank_zero: bool,
    /// A column to show where this one has no value, and beside a gauge.
    pub or: Option<String>,
    /// In a view with `fit`, whether it is left out when all rows have the same value.
    pub if_varied: bool,
    /// Whether a value that repeats the row above is left blank.
    pub ditto: bool,
    /// Text in front of the value.
    pub before: String,
    /// Text after the value.
    pub after: String,
    /// The line command that a click on the value runs.
    pub click: Option<String>,
    /// The words that may be typed over the value; their first letters are enough.
    pub choices: Vec<String>,
    /// What typing over the value runs, with the word as `{typed}`.
    pub overtype: Option<Template>,
}

impl ColumnDefinition {
    /// A column as it is usually shown.
    pub fn of_key(key: &str) -> Self {
        Self {
            key: key.to_owned(),
            ..Self::default()
        }
    }
}

impl ColumnEntry {
    pub fn definition(&self) -> ColumnDefinition {
        match self {
            Self::Key(key) => ColumnDefinition::of_key(key),
            Self::Full(definition) => definition.as_ref().clone(),
        }
    }
}

/// Written by hand, because an untagged enum would lose the line and the reason of an error.
impl<'de> Deserialize<'de> for ColumnEntry {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ColumnEntryVisitor)
    }
}

struct ColumnEntryVisitor;

impl<'de> Visitor<'de> for ColumnEntryVisitor {
    type Value = ColumnEntry;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a column's key, or a map with `key`")
    }

    fn visit_str<E>(self, key: &str) -> Result<ColumnEntry, E> {
        Ok(ColumnEntry::Key(key.to_owned()))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<ColumnEntry, A::Error> {
        let definition = ColumnDefinition::deserialize(MapAccessDeserializer::new(map))?;
        Ok(ColumnEntry::Full(Box::new(definition)))
    }
}
