//! The columns of a listing: sections, and fields of 24 characters with five blanks between them.

use std::fmt::Display;

use crate::model::{DeviceCode, Dsname};

const FIELD_WIDTH: usize = 24;
/// That of a field which starts a section, and so stands further left.
pub const SECTION_FIELD_WIDTH: usize = FIELD_WIDTH + 2;
/// That of a field which takes the place of two.
pub const DOUBLE_WIDTH: usize = 53;
const FIELD_GAP: &str = "     ";
const SECTION_INDENT: &str = "     ";
const FIELD_INDENT: &str = "       ";

pub const NULL: &str = "(NULL)";
pub const NO_DATE: &str = "0000.000";

/// How much is listed of each entry. Each includes those before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    Name,
    History,
    Volume,
    Allocation,
    All,
}

/// A field's text; `None` if its value is not known.
pub type Slot = Option<String>;

/// A label and a value, with at least one hyphen between them.
pub fn field_of_width(label: &str, value: impl Display, width: usize) -> String {
    let value = value.to_string();
    let room = width.saturating_sub(label.len() + value.len());
    let hyphens = "-".repeat(room.max(1));
    format!("{label}{hyphens}{value}")
}

pub fn field(label: &str, value: impl Display) -> String {
    field_of_width(label, value, FIELD_WIDTH)
}

pub fn always(label: &str, value: impl Display) -> Slot {
    Some(field(label, value))
}

pub fn if_known(label: &str, value: Option<impl Display>) -> Slot {
    value.map(|value| field(label, value))
}

/// The value of a field that an entry may be known to lack.
pub fn or_null(value: Option<impl Display>) -> String {
    value.map_or(NULL.to_owned(), |value| value.to_string())
}

pub fn yes_or_no(is_so: bool) -> &'static str {
    if is_so { "(YES)" } else { "(NO)" }
}

pub fn in_hex(value: u32) -> String {
    format!("X'{value:08X}'")
}

pub fn device_type(code: Option<DeviceCode>) -> Slot {
    if_known("DEVTYPE", code.map(|code| in_hex(code.0)))
}

/// The lines of one entry.
#[derive(Default)]
pub struct Page {
    pub lines: Vec<String>,
}

impl Page {
    pub fn section(&mut self, text: &str) {
        self.lines.push(format!("{SECTION_INDENT}{text}"));
    }

    pub fn line(&mut self, text: &str) {
        self.lines.push(format!("{FIELD_INDENT}{text}"));
    }

    /// Each field keeps its column. A line with none that is known is left out.
    pub fn fields<const N: usize>(&mut self, slots: [Slot; N]) {
        let line = in_columns(slots);
        if !line.is_empty() {
            self.line(&line);
        }
    }

    /// Bare words, two to a field: one at its left, and one at its right.
    pub fn words(&mut self, words: &[String]) {
        const WORDS_PER_LINE: usize = 8;
        for of_line in words.chunks(WORDS_PER_LINE) {
            let slots = of_line.chunks(2).map(word_pair);
            self.line(&in_columns(slots));
        }
    }

    pub fn associations(&mut self, related: &[(&str, Dsname)]) {
        if related.is_empty() {
            self.section(&field_of_width("ASSOCIATIONS", NULL, SECTION_FIELD_WIDTH));
            return;
        }
        self.section("ASSOCIATIONS");
        for (word, name) in related {
            self.line(&format!("{word:-<9}{name}"));
        }
    }
}

fn word_pair(words: &[String]) -> Slot {
    let [left, right] = words else {
        return words.first().cloned();
    };
    let width = FIELD_WIDTH.saturating_sub(left.len() + 1);
    Some(format!("{left} {right:>width$}"))
}

pub fn in_columns(slots: impl IntoIterator<Item = Slot>) -> String {
    let mut line = String::new();
    for slot in slots {
        let text = slot.unwrap_or_default();
        line += &format!("{text:FIELD_WIDTH$}{FIELD_GAP}");
    }
    line.truncate(line.trim_end().len());
    line
}
