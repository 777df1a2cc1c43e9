//! The fields of a form.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::tui::template::Template;

/// A field of a form.
#[derive(Debug, Clone, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct FieldDefinition {
    /// Its name in the form's commands.
    pub name: String,
    /// Its prompt.
    pub label: String,
    /// Its width; 8 by default.
    pub width: Option<u8>,
    /// What it holds at first.
    pub default: Template,
    /// A column of the form's list whose values it holds at first.
    pub fill: Option<String>,
    /// What it is for.
    pub help: String,
    /// The words that it takes; their first letters are enough.
    pub choices: Vec<String>,
    /// Makes it a check field, whose value is the first of these when ticked and the second when
    /// not.
    pub check: Option<[String; 2]>,
    /// Whether it is a data set name under TSO's rules, which commands can then have in full as
    /// `{dsname}`, with its member or generation.
    pub dsname: bool,
    /// Whether apostrophes around its value are dropped.
    pub unquote: bool,
    /// Whether its last value is kept, between runs too.
    pub remember: bool,
    /// What Enter runs if it has been changed.
    pub run: Option<Template>,
    /// Whether a blank line comes before it.
    pub gap: bool,
}
