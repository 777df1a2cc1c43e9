//! Colours. Code names roles; a file in `themes/` gives each role its style.

use std::collections::BTreeMap;
use std::str::FromStr;

use ratatui::style::{Color, Modifier, Style};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::command::layout::Tone;
use crate::model::{Keyword, as_text, keywords};

keywords! {
    /// The part that something on screen plays.
    Role {
        /// Ordinary text, and the background of everything.
        Text = "text",
        /// A panel's title.
        Title = "title",
        /// Column and section headings.
        Heading = "heading",
        /// Rules and borders.
        Rule = "rule",
        /// Prompts and field labels.
        Label = "label",
        /// Fields that can be typed in.
        Input = "input",
        /// Values.
        Value = "value",
        /// The name that a row stands for.
        Name = "name",
        /// Explanations, hints and unknown values.
        Dim = "dim",
        /// Keys, options and line commands.
        Key = "key",
        /// The row under the cursor.
        Selected = "selected",
        /// The view on show, and the map's cursor.
        Active = "active",
        /// What a filter or FIND has matched.
        Match = "match",
        /// A row that the last command changed.
        Changed = "changed",
        /// Success, and a gauge with room.
        Good = "good",
        /// A warning, and a gauge from 80%.
        Warning = "warning",
        /// An error, and a gauge from 90%.
        Error = "error",
        /// The standing indicator of faults.
        Alarm = "alarm",
        /// The empty part of a gauge, and free space on the map.
        Trough = "trough",
        /// The legend of function keys.
        Legend = "legend",
    }
}

impl From<Tone> for Role {
    fn from(tone: Tone) -> Self {
        match tone {
            Tone::Heading => Self::Heading,
            Tone::Label => Self::Label,
            Tone::Value => Self::Value,
            Tone::Note => Self::Dim,
            Tone::Good => Self::Good,
            Tone::Bad => Self::Error,
        }
    }
}

/// The theme that applies unless another is chosen, and that a theme without a base builds on.
pub const DEFAULT_THEME: &str = "dark";

/// A file in `themes/`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ThemeFile {
    /// The version of this format: 1.
    pub format: u32,
    /// The built-in theme that supplies the roles left out: by default the one of the same name,
    /// or `dark`.
    pub base: Option<String>,
    /// A style for each role.
    #[serde(default)]
    pub styles: BTreeMap<Role, Paint>,
}

/// A style as a file writes it: `bold #7aa2f7 on black`.
#[derive(Debug, Clone, Copy)]
pub struct Paint(Style);

const STYLE_ADVICE: &str = "write any of bold, dim, italic, underline and reverse, a colour \
                            (a name, 0 to 255, or \"#rrggbb\" in quotes), and `on` a colour";

#[derive(Debug, thiserror::Error)]
pub enum StyleError {
    #[error("the style is empty; {STYLE_ADVICE}")]
    Empty,
    #[error("`{0}` is not a colour or an attribute; {STYLE_ADVICE}")]
    UnknownWord(String),
}

impl FromStr for Paint {
    type Err = StyleError;

    fn from_str(text: &str) -> Result<Self, StyleError> {
        if text.trim().is_empty() {
            return Err(StyleError::Empty);
        }
        let text = text.to_ascii_lowercase();
        let mut words = text.split_whitespace();
        let mut style = Style::new();
        while let Some(word) = words.next() {
            style = match word {
                "plain" => style,
                "bold" => style.add_modifier(Modifier::BOLD),
                "dim" => style.add_modifier(Modifier::DIM),
                "italic" => style.add_modifier(Modifier::ITALIC),
                "underline" => style.add_modifier(Modifier::UNDERLINED),
                "reverse" => style.add_modifier(Modifier::REVERSED),
                "on" => match words.next() {
                    Some(background) => style.bg(parse_colour(background)?),
                    None => return Err(StyleError::UnknownWord(word.to_owned())),
                },
                foreground => style.fg(parse_colour(foreground)?),
            };
        }
        Ok(Self(style))
    }
}

fn parse_colour(word: &str) -> Result<Color, StyleError> {
    Color::from_str(word).map_err(|_| StyleError::UnknownWord(word.to_owned()))
}

impl<'de> Deserialize<'de> for Paint {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        as_text::parsed(deserializer)
    }
}

as_text::scalar_schema!(
    Paint,
    "Attributes, a colour, and `on` a background colour: bold #7aa2f7 on black."
);

/// A style for every role, in the order in which the roles are declared.
#[derive(Debug, Clone, Default)]
pub struct Theme([Style; Role::ALL.len()]);

impl Theme {
    /// This theme with a file's styles in place of its own.
    pub fn patched(mut self, file: &ThemeFile) -> Self {
        for (&role, &Paint(style)) in &file.styles {
            self.0[role as usize] = style;
        }
        self
    }

    pub fn style(&self, role: Role) -> Style {
        self.0[role as usize]
    }
}
