//! The format of a file in `panels/`.

use std::collections::BTreeMap;
use std::fmt;

use schemars::JsonSchema;
use serde::de::{MapAccess, Visitor, value::MapAccessDeserializer};
use serde::{Deserialize, Deserializer};

use super::template::Template;
use crate::command::{RowKind, abbreviates, row_kinds};
use crate::model::keywords;

keywords! {
    /// What draws a panel.
    PanelKind {
        /// Options to choose from, with the sysplex's status beside the primary menu.
        Menu = "menu",
        /// Fields to fill in, and perhaps options.
        Form = "form",
        /// The rows of a list command.
        List = "list",
        /// A command's reply.
        Detail = "detail",
        /// Records.
        Browse = "browse",
        /// A volume's summary and map.
        Map = "map",
        /// A window over another panel.
        Popup = "popup",
        /// No panel, but line commands for others to include.
        Links = "links",
    }
}

/// A panel.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Definition {
    /// The file's name without its ending.
    #[serde(skip)]
    pub name: String,
    /// The version of this format: 1.
    pub format: u32,
    /// What draws the panel.
    pub kind: PanelKind,
    /// The title. In a list, `{subject}` is what is listed.
    #[serde(default)]
    pub title: Template,
    /// What F1 says of the panel. A blank line parts paragraphs.
    #[serde(default)]
    pub help: String,
    /// A line shown at the foot of the panel.
    pub hint: Option<String>,
    /// Adds the panel to the primary menu under this option.
    pub option: Option<String>,
    /// The commands whose replies it shows, such as `INFO`.
    #[serde(default)]
    pub opens: Vec<String>,
    /// The command that feeds it when it is opened by name. On a form, a list to show under the fields.
    pub command: Option<Template>,
    /// The kind of row that a list shows.
    pub rows: Option<String>,
    /// What a list says when it has no rows.
    pub empty: Option<String>,
    /// Whether an empty list gives only that message, and does not open.
    #[serde(default)]
    pub stay_if_empty: bool,
    /// The column that ONLY and EXCLUDE look at, if not the row's name.
    pub exclude_by: Option<String>,
    /// The ways to show a list, which F10 and F11 go through.
    #[serde(default)]
    pub views: Vec<View>,
    /// A list's line commands. On other panels they are typed on the command line.
    #[serde(default)]
    pub lines: Vec<Choice>,
    /// Files of kind `links` whose line commands follow the panel's own.
    #[serde(default)]
    pub include: Vec<String>,
    /// The line commands that Enter on a row tries, until one works.
    #[serde(default)]
    pub enter: Vec<String>,
    /// The options of a menu or form, or a list's own commands.
    #[serde(default)]
    pub options: Vec<Choice>,
    /// The fields of a form.
    #[serde(default)]
    pub fields: Vec<FieldDefinition>,
    /// What Enter runs on a form when no option is typed.
    pub submit: Option<Template>,
    /// What that does, for the option `blank`.
    pub submit_name: Option<String>,
    /// Whether a form shows that command as it is built.
    #[serde(default)]
    pub show_command: bool,
    /// Whether a form closes once that command has worked.
    #[serde(default)]
    pub close: bool,
}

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
    /// Makes one row of those with the same name, and spreads the last column across the values of this one.
    pub across: Option<String>,
    /// Columns to show in full under the list, for the row under the cursor.
    #[serde(default)]
    pub details: Vec<String>,
    /// Whether it is CEMT's form: it has no headings, and a command that starts with CEMT opens it.
    #[serde(default)]
    pub cemt: bool,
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

/// An option or a line command.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Choice {
    /// What is typed. Its capitals are its shortest form.
    pub key: String,
    /// A word or two for it.
    pub name: String,
    /// A line on what it does.
    #[serde(default)]
    pub help: String,
    /// The commands to run, parted by `;`. `{typed}` is what followed the key.
    pub run: Template,
    /// What to run instead if nothing follows the key.
    pub without: Option<Template>,
    /// The rows that it applies to: for a column's key, the values that it must have.
    #[serde(default)]
    pub only: BTreeMap<String, Vec<String>>,
    /// A question to ask first.
    pub confirm: Option<Template>,
    /// What is left in the row's Message column afterwards. With it, a service's reply is only a message.
    pub done: Option<String>,
    /// A message to show afterwards.
    pub note: Option<String>,
    /// Whether it is left off the menu and the hint line.
    #[serde(default)]
    pub hidden: bool,
}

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
    /// Makes it a check field, whose value is the first of these when ticked and the second when not.
    pub check: Option<[String; 2]>,
    /// Whether it is a data set name under TSO's rules, which commands can then have in full as `{dsname}`.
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

/// The column that is the panel's own, not the row's.
pub const MESSAGE_COLUMN: &str = "message";

pub fn row_kind(name: &str) -> Option<&'static RowKind> {
    row_kinds()
        .chain([super::tours::KIND])
        .find(|kind| kind.name == name)
}

impl Definition {
    pub fn new(kind: PanelKind, title: Template) -> Self {
        Self {
            name: String::new(),
            format: 1,
            kind,
            title,
            help: String::new(),
            hint: None,
            option: None,
            opens: Vec::new(),
            command: None,
            rows: None,
            empty: None,
            stay_if_empty: false,
            exclude_by: None,
            views: Vec::new(),
            lines: Vec::new(),
            include: Vec::new(),
            enter: Vec::new(),
            options: Vec::new(),
            fields: Vec::new(),
            submit: None,
            submit_name: None,
            show_command: false,
            close: false,
        }
    }

    /// The name of the kind of row that a view shows.
    pub fn rows_of<'a>(&'a self, view: &'a View) -> &'a str {
        view.rows
            .as_deref()
            .or(self.rows.as_deref())
            .unwrap_or_default()
    }
}

impl ColumnEntry {
    pub fn definition(&self) -> ColumnDefinition {
        match self {
            Self::Key(key) => ColumnDefinition {
                key: key.clone(),
                ..ColumnDefinition::default()
            },
            Self::Full(definition) => (**definition).clone(),
        }
    }
}

/// By hand, because an untagged enum would lose the line and the reason of an error.
impl<'de> Deserialize<'de> for ColumnEntry {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either;

        impl<'de> Visitor<'de> for Either {
            type Value = ColumnEntry;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a column's key, or a map with `key`")
            }

            fn visit_str<E>(self, key: &str) -> Result<ColumnEntry, E> {
                Ok(ColumnEntry::Key(key.to_owned()))
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<ColumnEntry, A::Error> {
                Box::deserialize(MapAccessDeserializer::new(map)).map(ColumnEntry::Full)
            }
        }
        deserializer.deserialize_any(Either)
    }
}

impl Choice {
    pub fn is(&self, typed: &str) -> bool {
        abbreviates(&self.key, typed)
    }

    /// The least that has to be typed.
    pub fn shortest(&self) -> String {
        let capitals = self
            .key
            .split(|letter: char| letter.is_lowercase() || letter == '|')
            .next()
            .unwrap_or_default();
        if capitals.is_empty() {
            self.key.chars().take(1).collect::<String>().to_uppercase()
        } else {
            capitals.to_owned()
        }
    }
}

/// The one of some words that begins as typed.
pub fn choose<'a>(choices: &'a [String], typed: &str) -> Result<&'a str, String> {
    let begun: Vec<&String> = choices
        .iter()
        .filter(|choice| choice.to_uppercase().starts_with(&typed.to_uppercase()))
        .collect();
    match (
        choices
            .iter()
            .find(|choice| choice.eq_ignore_ascii_case(typed)),
        &begun[..],
    ) {
        (Some(choice), _) | (None, &[choice]) => Ok(choice),
        _ if typed.is_empty() => Err(format!("Value missing: give one of {}", choices.join(", "))),
        _ => Err(format!(
            "Invalid value: {typed} is not one of {}",
            choices.join(", ")
        )),
    }
}
