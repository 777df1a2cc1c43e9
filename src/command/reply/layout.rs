//! A reply laid out for a person. The panels colour the lines; `zplex run` prints them plain.

use std::io::{self, Write};

use super::{Field, Reply, Section, Table};
use crate::ebcdic;
use crate::text::printable;
use crate::wording::counted;

/// The part that a piece of text plays.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Heading,
    Label,
    Value,
    Note,
    Good,
    Bad,
}

pub type Line = Vec<(Tone, String)>;

/// A label padded to `width` with ISPF's leader dots, and a colon.
pub fn leader(label: &str, width: usize) -> String {
    let length = label.chars().count();
    let dots = (length..width).map(|at| {
        if at > length && (width - at) % 2 == 1 {
            '.'
        } else {
            ' '
        }
    });
    label.chars().chain(dots).chain(" : ".chars()).collect()
}

pub fn width_of(line: &Line) -> usize {
    line.iter().map(|(_, text)| text.chars().count()).sum()
}

/// Adds text after the start of a line, and carries what does not fit onto lines indented to match.
pub fn hang(lines: &mut Vec<Line>, start: Line, tone: Tone, text: &str, width: usize) {
    let indent = width_of(&start);
    let mut start = Some(start);
    for part in textwrap::wrap(
        text,
        textwrap::Options::new(width.saturating_sub(indent).max(20))
            .word_splitter(textwrap::WordSplitter::NoHyphenation),
    ) {
        let mut line = start
            .take()
            .unwrap_or_else(|| vec![(Tone::Note, " ".repeat(indent))]);
        line.push((tone, part.into_owned()));
        lines.push(line);
    }
}

/// Lays out `prefix name . . : value  meaning` for each field, in columns.
fn field_lines<'a>(
    fields: impl Iterator<Item = (String, &'a Field)> + Clone,
    tone: Tone,
    width: usize,
) -> Vec<Line> {
    const SHORT_VALUE: usize = 14;
    let names = fields
        .clone()
        .map(|(_, field)| field.name.chars().count())
        .max()
        .unwrap_or(0);
    let values = fields
        .clone()
        .map(|(_, field)| field.value.chars().count())
        .filter(|&length| length <= SHORT_VALUE)
        .max()
        .unwrap_or(0);
    let mut lines = Vec::new();
    for (prefix, field) in fields {
        let mut start = vec![
            (Tone::Note, prefix),
            (Tone::Label, leader(&field.name, names)),
        ];
        let indent = width_of(&start);
        if field.meaning.is_empty() || field.value.chars().count() > values {
            hang(&mut lines, start, tone, &field.value, width);
            start = vec![(Tone::Note, " ".repeat(indent + values + 2))];
        } else {
            start.push((tone, format!("{:values$}  ", field.value)));
        }
        if !field.meaning.is_empty() {
            hang(&mut lines, start, Tone::Note, &field.meaning, width);
        }
    }
    lines
}

fn dump(bytes: &[u8]) -> impl Iterator<Item = Line> {
    bytes.chunks(16).enumerate().map(|(row, bytes)| {
        let words = bytes
            .chunks(4)
            .map(hex::encode_upper)
            .collect::<Vec<_>>()
            .join(" ");
        let text: String = ebcdic::decode(bytes)
            .chars()
            .map(|c| {
                if c == ' ' || c.is_ascii_graphic() {
                    c
                } else {
                    '.'
                }
            })
            .collect();
        vec![
            (Tone::Label, format!("  +{:04X}  ", row * 16)),
            (Tone::Value, format!("{words:35}")),
            (Tone::Note, format!("  *{text}*")),
        ]
    })
}

impl Section {
    pub fn layout(&self, width: usize) -> Vec<Line> {
        let (Self::Fields { title, .. } | Self::Lines { title, .. } | Self::Bytes { title, .. }) =
            self;
        let mut out = if title.is_empty() {
            Vec::new()
        } else {
            vec![vec![(Tone::Heading, title.clone())]]
        };
        let indent = if title.is_empty() { "" } else { "  " };
        match self {
            Self::Fields { fields, .. } => out.extend(field_lines(
                fields.iter().map(|field| (indent.to_owned(), field)),
                Tone::Value,
                width,
            )),
            Self::Lines { lines, .. } => {
                lines.iter().for_each(|line| {
                    hang(
                        &mut out,
                        vec![(Tone::Note, indent.to_owned())],
                        Tone::Value,
                        line,
                        width,
                    )
                });
            }
            Self::Bytes { bytes, fields, .. } => {
                out.extend(dump(bytes));
                out.extend((!fields.is_empty()).then(Vec::new));
                let placed = fields.iter().map(|(offset, length, field)| {
                    (format!("  +{offset:04X} {length:>2}  "), field)
                });
                out.extend(field_lines(placed, Tone::Value, width));
            }
        }
        out
    }
}

impl Reply {
    /// The codes with their meanings, then the messages.
    pub fn outcome(&self, width: usize) -> Vec<Line> {
        let plain = [Field::new("Return code", self.rc)];
        let silent = self.ok
            && !(self.messages.is_empty() && self.sections.is_empty() && self.table.is_none());
        let codes = if self.codes.is_empty() && !silent {
            &plain[..]
        } else {
            &self.codes
        };
        let mut lines = field_lines(
            codes.iter().map(|code| (String::new(), code)),
            if self.ok { Tone::Good } else { Tone::Bad },
            width,
        );
        for message in &self.messages {
            hang(
                &mut lines,
                Vec::new(),
                if self.ok { Tone::Value } else { Tone::Bad },
                message,
                width,
            );
        }
        lines
    }

    /// All but the rows of a list, with a blank line between the parts.
    pub fn layout(&self, width: usize) -> Vec<Line> {
        let parts = std::iter::once(self.outcome(width))
            .chain(self.sections.iter().map(|section| section.layout(width)));
        parts
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join(&Vec::new())
    }

    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        for line in self.layout(118) {
            writeln!(
                out,
                "{}",
                printable(
                    line.into_iter()
                        .map(|(_, text)| text)
                        .collect::<String>()
                        .trim_end()
                )
            )?;
        }
        let Some(table) = &self.table else {
            return Ok(());
        };
        let columns: Vec<usize> = (0..table.kind.columns.len())
            .filter(|&index| table.kind.columns[index].main)
            .collect();
        table.write_text(&columns, 0..table.len(), out)?;
        writeln!(out, "{}", counted(table.len(), "row"))
    }
}

impl Table {
    /// Writes some columns of some rows under their headings. No value is cut.
    pub fn write_text(
        &self,
        columns: &[usize],
        rows: impl Iterator<Item = usize>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        use std::fmt::Write;
        let mut line = String::new();
        for row in std::iter::once(None).chain(rows.map(Some)) {
            line.clear();
            for (&index, column) in columns
                .iter()
                .filter_map(|index| Some((index, self.kind.columns.get(*index)?)))
            {
                let cell = row.map_or_else(|| column.heading.into(), |row| self.cell(row, index));
                let width = column.width().max(column.heading.len());
                let _ = if column.is_number() {
                    write!(line, "{cell:>width$}  ")
                } else {
                    write!(line, "{cell:width$}  ")
                };
            }
            writeln!(out, "{}", printable(line.trim_end()))?;
        }
        Ok(())
    }
}
