//! What a command answers, for programs and for people alike.

use std::fmt::Display;
use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Map, Value};

use super::{Links, Operand, Table};

#[derive(Debug, Clone, Default)]
pub struct Reply {
    pub command: String,
    pub rc: i32,
    pub ok: bool,
    pub syntax_error: bool,
    /// Whether the sysplex is now different.
    pub changed: bool,
    pub messages: Vec<String>,
    /// The JSON keys beyond the common ones.
    pub keys: Map<String, Value>,
    /// For people: the codes, each with its meaning.
    pub codes: Vec<Field>,
    /// For people: what the keys hold.
    pub sections: Vec<Section>,
    /// The rows of a list.
    pub table: Option<Table>,
    /// What the reply is about, for a panel to lead on from.
    pub links: Links,
}

/// A named value, and what it means.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub struct Field {
    pub name: String,
    pub value: String,
    pub meaning: String,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Section {
    Fields {
        title: String,
        fields: Vec<Field>,
    },
    Lines {
        title: String,
        lines: Vec<String>,
    },
    /// A return area, and its fields as (offset, length, field).
    Bytes {
        title: String,
        bytes: Vec<u8>,
        fields: Vec<(usize, usize, Field)>,
    },
}

/// Why a command gave up before it had a full reply.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Refusal {
    /// The command does not parse. The message names the operand.
    Syntax(String),
    Failed {
        rc: i32,
        messages: Vec<String>,
    },
}

impl Refusal {
    pub fn failed(rc: i32, message: impl Into<String>) -> Self {
        Self::Failed {
            rc,
            messages: vec![message.into()],
        }
    }

    pub fn missing(operand: &Operand) -> Self {
        Self::Syntax(format!(
            "IKJ56701I MISSING {}: {}",
            operand.name(),
            operand.help
        ))
    }

    pub fn invalid(operand: &Operand, reason: impl Display) -> Self {
        Self::Syntax(format!("IKJ56702I INVALID {}, {reason}", operand.name()))
    }

    pub fn exclusive(one: &Operand, other: &Operand) -> Self {
        Self::Syntax(format!(
            "IKJ56876I MUTUALLY EXCLUSIVE PARAMETERS SPECIFIED, {} AND {}; give one of them",
            one.name(),
            other.name()
        ))
    }
}

impl Display for Refusal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Syntax(message) => f.write_str(message),
            Self::Failed { messages, .. } => f.write_str(&messages.join(" ")),
        }
    }
}

impl From<Refusal> for Reply {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Syntax(message) => Self {
                syntax_error: true,
                ..Self::new(12).message(message)
            },
            Refusal::Failed { rc, messages } => Self {
                messages,
                ..Self::new(rc)
            },
        }
    }
}

impl From<Table> for Reply {
    fn from(table: Table) -> Self {
        Self {
            table: Some(table),
            ..Self::new(0)
        }
    }
}

impl Field {
    pub fn new(name: impl Into<String>, value: impl Display) -> Self {
        Self {
            name: name.into(),
            value: value.to_string(),
            meaning: String::new(),
        }
    }

    pub fn meaning(self, meaning: impl Into<String>) -> Self {
        Self {
            meaning: meaning.into(),
            ..self
        }
    }
}

impl Reply {
    /// A reply that is `ok` if its code is 0.
    pub fn new(rc: i32) -> Self {
        Self {
            rc,
            ok: rc == 0,
            ..Self::default()
        }
    }

    pub fn message(mut self, message: impl Into<String>) -> Self {
        self.messages.push(message.into());
        self
    }

    pub fn key(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.keys.insert(name.to_owned(), value.into());
        self
    }

    pub fn code(mut self, name: &str, value: impl Display, meaning: impl Into<String>) -> Self {
        self.codes.push(Field::new(name, value).meaning(meaning));
        self
    }

    pub fn section(mut self, section: Section) -> Self {
        self.sections.push(section);
        self
    }

    /// Adds a section of fields, unless there are none.
    pub fn fields(self, title: &str, fields: Vec<Field>) -> Self {
        if fields.is_empty() {
            self
        } else {
            self.section(Section::Fields {
                title: title.to_owned(),
                fields,
            })
        }
    }

    /// Adds a section of lines, unless there are none.
    pub fn lines(self, title: &str, lines: Vec<String>) -> Self {
        if lines.is_empty() {
            self
        } else {
            self.section(Section::Lines {
                title: title.to_owned(),
                lines,
            })
        }
    }

    /// Adds the key `fields`: the text of every field, by section title and then by name.
    pub fn with_fields_key(self) -> Self {
        let of_section = |section: &Section| match section {
            Section::Fields { title, fields } => {
                let values = fields
                    .iter()
                    .map(|field| (field.name.clone(), field.value.clone().into()));
                Some((
                    if title.is_empty() { "Entry" } else { title }.to_owned(),
                    Value::Object(values.collect()),
                ))
            }
            _ => None,
        };
        let fields: Map<String, Value> = self.sections.iter().filter_map(of_section).collect();
        self.key("fields", fields)
    }

    pub fn about(self, links: Links) -> Self {
        Self { links, ..self }
    }

    /// The gist, in one line.
    pub fn summary(&self) -> String {
        let codes = self
            .codes
            .iter()
            .map(|code| format!("{} {}", code.name, code.value))
            .collect::<Vec<_>>()
            .join(", ");
        match (self.messages.first(), &self.table) {
            (Some(message), _) => message.clone(),
            (None, Some(table)) => super::layout::counted(table.len(), "row"),
            (None, None) => codes,
        }
    }

    /// Writes one line of JSON. Rows are streamed, so a list of any length takes no memory.
    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        self.serialize(&mut serde_json::Serializer::with_formatter(
            &mut *out, NoControls,
        ))?;
        writeln!(out)
    }
}

/// Compact JSON that also escapes the control characters from DEL up, which JSON allows and a terminal may obey.
struct NoControls;

impl serde_json::ser::Formatter for NoControls {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        fragment
            .split_inclusive(char::is_control)
            .try_for_each(|piece| match piece.char_indices().next_back() {
                Some((at, control)) if control.is_control() => {
                    write!(out, "{}\\u{:04x}", &piece[..at], u32::from(control))
                }
                _ => out.write_all(piece.as_bytes()),
            })
    }
}

impl Serialize for Reply {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("command", &self.command)?;
        object.serialize_entry("rc", &self.rc)?;
        object.serialize_entry("ok", &self.ok)?;
        if self.syntax_error {
            object.serialize_entry("error", "syntax")?;
        }
        object.serialize_entry("messages", &self.messages)?;
        self.keys
            .iter()
            .try_for_each(|(key, value)| object.serialize_entry(key, value))?;
        self.table
            .iter()
            .try_for_each(|table| object.serialize_entry("rows", table))?;
        object.end()
    }
}
