//! What a command answers, for programs and for people alike.

use std::fmt::Display;

use serde_json::{Map, Value};

use super::message::Message;
use super::notice::Notice;
use super::output::Output;
use super::rows::Links;
use super::table::Table;
use crate::model::{Dsname, Volser};
use crate::session::Effect;
use crate::wording::counted;

/// The JSON key of a section of fields that has no title.
const UNTITLED_KEY: &str = "Entry";

#[derive(Debug, Clone, Default)]
pub struct Reply {
    pub command: String,
    pub rc: i32,
    /// The service's second code, such as SYSREASON or RESP2.
    pub reason: Option<u32>,
    pub ok: bool,
    pub effect: Effect,
    pub syntax_error: bool,
    /// Whether the sysplex is now different.
    pub changed: bool,
    /// If it is, the data set that the command's first data set operand stood for.
    pub changed_dataset: Option<Dsname>,
    /// The system's messages and zplex's own, in order.
    pub messages: Vec<String>,
    /// What zplex says in them beyond the system's words.
    pub explanations: Vec<String>,
    /// What a real system would print.
    pub output: Output,
    /// The messages that a real system writes on the console.
    pub for_console: Vec<String>,
    /// The first message as a short and a long text, if it was a notice.
    pub headline: Option<Notice>,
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
    /// What the value names, for a panel to lead on to.
    pub links: Links,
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
    /// A return area, and its fields.
    Bytes {
        title: String,
        bytes: Vec<u8>,
        fields: Vec<PlacedField>,
    },
}

/// A field of a return area, with the bytes that it takes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PlacedField {
    pub offset: usize,
    pub length: usize,
    pub field: Field,
}

impl Section {
    pub fn title(&self) -> &str {
        match self {
            Self::Fields { title, .. } | Self::Lines { title, .. } | Self::Bytes { title, .. } => {
                title
            }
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
            links: Links::default(),
        }
    }

    /// A field whose value is a data set's name.
    pub fn dataset(name: impl Into<String>, dsname: Dsname) -> Self {
        Self::new(name, dsname).leading_to(Links::dataset(dsname))
    }

    /// A field whose value is a volume's serial.
    pub fn volume(name: impl Into<String>, volser: Volser) -> Self {
        Self::new(name, volser).leading_to(Links::volume(volser))
    }

    pub fn leading_to(self, links: Links) -> Self {
        Self { links, ..self }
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

    /// The same reply, as that of a failure with at least this code.
    pub fn failed(self, rc: i32) -> Self {
        Self {
            rc: rc.max(self.rc),
            ok: false,
            ..self
        }
    }

    /// The reply for a list. If it has no rows, it carries the notice that `if_empty` makes.
    pub fn of_list(table: Table, if_empty: impl FnOnce() -> Notice) -> Self {
        if table.len() == 0 {
            return Self::from(table).notice(if_empty());
        }
        table.into()
    }

    pub fn message(mut self, message: impl Into<Message>) -> Self {
        let message = message.into();
        if message.is_for_operator {
            self.for_console.push(message.text.clone());
        }
        if message.for_user.as_ref() != Some(&message.text) {
            self.explanations.push(message.text.clone());
        }
        if let Some(line) = message.for_user {
            self.output.add_message(line);
        }
        self.messages.push(message.text);
        self
    }

    pub fn messages(self, messages: impl IntoIterator<Item: Into<Message>>) -> Self {
        messages.into_iter().fold(self, Self::message)
    }

    /// Adds lines of a report to the output.
    pub fn print(self, lines: Vec<String>) -> Self {
        self.print_blocks(lines.len(), move |position| vec![lines[position].clone()])
    }

    /// Adds a report whose lines are made only when they are read, a block at a time.
    pub fn print_blocks(
        mut self,
        count: usize,
        block: impl Fn(usize) -> Vec<String> + Send + Sync + 'static,
    ) -> Self {
        self.output.add_blocks(count, block);
        self
    }

    /// Adds a notice as a message. If it is the first message, it is also the headline.
    pub fn notice(mut self, notice: Notice) -> Self {
        let is_first = self.messages.is_empty();
        self = self.message(notice.to_string());
        if is_first {
            self.headline = Some(notice);
        }
        self
    }

    pub fn notices(self, notices: Vec<Notice>) -> Self {
        notices.into_iter().fold(self, Self::notice)
    }

    pub fn optional_notice(self, notice: Option<Notice>) -> Self {
        match notice {
            Some(notice) => self.notice(notice),
            None => self,
        }
    }

    pub fn reason(mut self, reason: impl Into<u32>) -> Self {
        self.reason = Some(reason.into());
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
            return self;
        }
        let title = title.to_owned();
        self.section(Section::Fields { title, fields })
    }

    /// Adds a section of lines, unless there are none.
    pub fn lines(self, title: &str, lines: Vec<String>) -> Self {
        if lines.is_empty() {
            return self;
        }
        let title = title.to_owned();
        self.section(Section::Lines { title, lines })
    }

    /// Adds the key `fields`: the text of every field, by section title and then by name.
    pub fn with_fields_key(self) -> Self {
        let mut by_title = Map::new();
        for section in &self.sections {
            let Section::Fields { title, fields } = section else {
                continue;
            };
            let mut by_name = Map::new();
            for field in fields {
                by_name.insert(field.name.clone(), field.value.clone().into());
            }
            let key = if title.is_empty() {
                UNTITLED_KEY
            } else {
                title
            };
            by_title.insert(key.to_owned(), by_name.into());
        }
        self.key("fields", by_title)
    }

    pub fn about(self, links: Links) -> Self {
        Self { links, ..self }
    }

    /// The gist, in one line.
    pub fn summary(&self) -> String {
        if let Some(message) = self.messages.first() {
            return message.clone();
        }
        if let Some(table) = &self.table {
            return counted(table.len(), "row");
        }
        if let Some(first_line) = self.output.lines().next() {
            return first_line;
        }
        let mut codes = Vec::new();
        for code in &self.codes {
            codes.push(format!("{} {}", code.name, code.value));
        }
        codes.join(", ")
    }
}
