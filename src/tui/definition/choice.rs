//! The options of a panel, and the line commands of a list.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::command::{abbreviates, in_full};
use crate::tui::template::Template;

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
    /// More words by which go-to finds an option of the primary menu.
    #[serde(default)]
    pub topics: String,
    /// The commands to run, parted by `;`. `{typed}` is what followed the key.
    pub run: Template,
    /// What to run instead if nothing follows the key.
    pub without: Option<Template>,
    /// The rows that it applies to: for a column's key, the values that it must have.
    #[serde(default)]
    pub only: BTreeMap<String, Vec<String>>,
    /// A question to ask first.
    pub confirm: Option<Template>,
    /// What may be lost. If it has all its values, the question is always asked with it, and the
    /// answer offered is No.
    pub risk: Option<Template>,
    /// Whether a member or a data set that is a file on this computer opens in your editor instead.
    #[serde(default)]
    pub edits: bool,
    /// What is left in the row's Message column afterwards. With it, a service's reply is only a
    /// message.
    pub done: Option<String>,
    /// A message to show afterwards.
    pub note: Option<String>,
    /// Whether it is left off the menu and the hint line.
    #[serde(default)]
    pub hidden: bool,
}

impl Choice {
    /// A choice that applies everywhere, and asks no question.
    pub fn new(key: String, name: String, help: String, run: Template) -> Self {
        Self {
            key,
            name,
            help,
            run,
            without: None,
            only: BTreeMap::new(),
            confirm: None,
            risk: None,
            edits: false,
            topics: String::new(),
            done: None,
            note: None,
            hidden: false,
        }
    }

    pub fn matches(&self, typed: &str) -> bool {
        abbreviates(&self.key, typed)
    }

    pub fn full_key(&self) -> String {
        in_full(&self.key)
    }

    /// The least that has to be typed.
    pub fn shortest_key(&self) -> String {
        let capitals: String = self
            .key
            .chars()
            .take_while(|&letter| !letter.is_lowercase() && letter != '|')
            .collect();
        if !capitals.is_empty() {
            return capitals;
        }
        let first_letter: String = self.key.chars().take(1).collect();
        first_letter.to_uppercase()
    }
}
