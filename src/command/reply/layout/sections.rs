//! The codes, messages and sections of a reply, as lines.

use super::line::{Line, Span, Tone, hang, leader, stacked, width_of, wrap};
use crate::command::reply::content::{Field, PlacedField, Reply, Section};
use crate::ebcdic;

/// A longer value has its meaning under it, and not beside it.
const MAX_VALUE_WIDTH: usize = 14;
const BYTES_PER_ROW: usize = 16;
const BYTES_PER_WORD: usize = 4;
/// The width of a full row of bytes in hex.
const HEX_WIDTH: usize = 35;
/// The blanks between a value and its meaning.
const MEANING_GAP: usize = 2;

/// The widths at which some fields line up as `name . . : value  meaning`.
struct FieldColumns {
    name_width: usize,
    value_width: usize,
    line_width: usize,
    value_tone: Tone,
}

impl FieldColumns {
    fn new<'a>(fields: impl IntoIterator<Item = &'a Field>, tone: Tone, width: usize) -> Self {
        let mut columns = Self {
            name_width: 0,
            value_width: 0,
            line_width: width,
            value_tone: tone,
        };
        for field in fields {
            columns.name_width = columns.name_width.max(field.name.chars().count());
            let value_width = field.value.chars().count();
            if value_width <= MAX_VALUE_WIDTH {
                columns.value_width = columns.value_width.max(value_width);
            }
        }
        columns
    }

    /// A field after a prefix. Its meaning stands beside the value, or under one that is too long.
    fn lines(&self, prefix: &str, field: &Field) -> Vec<Line> {
        let mut start = vec![
            Span::new(Tone::Note, prefix),
            Span::new(Tone::Label, leader(&field.name, self.name_width)),
        ];
        let value_span = start.len();
        let padded_width = self.value_width + MEANING_GAP;
        let is_long_value = field.value.chars().count() > self.value_width;
        let mut lines = if field.meaning.is_empty() {
            hang(start, &field.value, self.value_tone, self.line_width)
        } else if is_long_value {
            let indent = vec![Span::blanks(width_of(&start) + padded_width)];
            let mut lines = hang(start, &field.value, self.value_tone, self.line_width);
            lines.extend(hang(indent, &field.meaning, Tone::Note, self.line_width));
            lines
        } else {
            let padded = format!("{:padded_width$}", field.value);
            start.push(Span::new(self.value_tone, padded));
            hang(start, &field.meaning, Tone::Note, self.line_width)
        };
        // In each case the value begins on the first line, right after the label.
        lines[0][value_span].links = field.links;
        lines
    }
}

fn field_lines(fields: &[Field], indent: &str, tone: Tone, width: usize) -> Vec<Line> {
    let columns = FieldColumns::new(fields, tone, width);
    let lines = fields.iter().flat_map(|field| columns.lines(indent, field));
    lines.collect()
}

/// A row of a dump: its offset, its words in hex, and its characters.
fn dump_line(offset: usize, bytes: &[u8]) -> Line {
    let words = bytes.chunks(BYTES_PER_WORD).map(hex::encode_upper);
    let words = words.collect::<Vec<_>>().join(" ");
    let is_unprintable = |character: char| character != ' ' && !character.is_ascii_graphic();
    let text = ebcdic::decode(bytes).replace(is_unprintable, ".");
    vec![
        Span::new(Tone::Label, format!("  +{offset:04X}  ")),
        Span::new(Tone::Value, format!("{words:HEX_WIDTH$}")),
        Span::new(Tone::Note, format!("  *{text}*")),
    ]
}

/// A dump of a return area, and then its fields with their offsets and lengths.
fn area_lines(bytes: &[u8], fields: &[PlacedField], width: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    for (index, row) in bytes.chunks(BYTES_PER_ROW).enumerate() {
        lines.push(dump_line(index * BYTES_PER_ROW, row));
    }
    if !fields.is_empty() {
        lines.push(Line::new());
    }
    let columns = FieldColumns::new(
        fields.iter().map(|placed| &placed.field),
        Tone::Value,
        width,
    );
    for placed in fields {
        let place = format!("  +{:04X} {:>2}  ", placed.offset, placed.length);
        lines.extend(columns.lines(&place, &placed.field));
    }
    lines
}

impl Section {
    pub fn layout(&self, width: usize) -> Vec<Line> {
        let mut output = Vec::new();
        let mut indent = "";
        if !self.title().is_empty() {
            output.push(vec![Span::new(Tone::Heading, self.title())]);
            indent = "  ";
        }
        match self {
            Self::Fields { fields, .. } => {
                output.extend(field_lines(fields, indent, Tone::Value, width));
            }
            Self::Lines { lines, .. } => {
                for line in lines {
                    let start = vec![Span::blanks(indent.len())];
                    output.extend(hang(start, line, Tone::Value, width));
                }
            }
            Self::Bytes { bytes, fields, .. } => output.extend(area_lines(bytes, fields, width)),
        }
        output
    }
}

impl Reply {
    /// The codes with their meanings, and then the messages.
    pub fn outcome(&self, width: usize) -> Vec<Line> {
        let code_tone = if self.ok { Tone::Good } else { Tone::Bad };
        let message_tone = if self.ok { Tone::Value } else { Tone::Bad };
        let mut lines = field_lines(&self.codes_to_show(), "", code_tone, width);
        for message in &self.messages {
            lines.extend(wrap(message, message_tone, width));
        }
        lines
    }

    /// A reply without codes of its own shows its return code, if it failed or has nothing else.
    fn codes_to_show(&self) -> Vec<Field> {
        let is_empty = self.messages.is_empty() && self.sections.is_empty() && self.table.is_none();
        if self.codes.is_empty() && (!self.ok || is_empty) {
            return vec![Field::new("Return code", self.rc)];
        }
        self.codes.clone()
    }

    /// All but the rows of a list, with a blank line between the parts.
    pub fn layout(&self, width: usize) -> Vec<Line> {
        let mut parts = vec![self.outcome(width)];
        parts.extend(self.sections.iter().map(|section| section.layout(width)));
        stacked(parts)
    }
}
