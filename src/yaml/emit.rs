//! Writing YAML as a person would: short records in braces, long ones a key a line, and text as a block.
//!
//! serde_yaml's own writer knows block style only, which takes a dozen lines for each data set.

use std::fmt::Write;

use serde::Serialize;

use super::node::{Node, ToNode};

const WIDTH: usize = 120;
/// A record in a list stays in braces if it is no longer than this, and is then wrapped between its keys.
const LONGEST_IN_BRACES: usize = 3 * WIDTH;
const STEP: usize = 2;

/// Writes a value as a document. Fields that are `None` are left out.
pub fn to_string<T: Serialize>(value: &T) -> std::io::Result<String> {
    let mut page = Page::default();
    page.block(&value.serialize(ToNode).map_err(std::io::Error::other)?, 0);
    Ok(page.text + "\n")
}

#[derive(Default)]
struct Page {
    text: String,
    line_start: usize,
}

impl Page {
    fn column(&self) -> usize {
        self.text.len() - self.line_start
    }

    fn new_line(&mut self, indent: usize) {
        self.text.push('\n');
        self.line_start = self.text.len();
        self.text.extend(std::iter::repeat_n(' ', indent));
    }

    /// Writes a node from the present column, which is `indent`, with a line for each key or item.
    fn block(&mut self, node: &Node, indent: usize) {
        match node {
            Node::Map(fields) if !fields.is_empty() => {
                for (position, (key, value)) in fields.iter().enumerate() {
                    if position > 0 {
                        self.new_line(indent);
                    }
                    scalar(key, &mut self.text);
                    self.text.push(':');
                    self.value(value, indent);
                }
            }
            Node::List(items) if !items.is_empty() => {
                for (position, item) in items.iter().enumerate() {
                    if position > 0 {
                        self.new_line(indent);
                    }
                    self.text.push_str("- ");
                    if !self.braced(item, indent + 2 * STEP) {
                        self.block(item, indent + STEP);
                    }
                }
            }
            Node::Text(text) if indent > 0 && suits_a_block(text) => self.text_block(text, indent),
            _ => _ = flow(node, &mut self.text, usize::MAX),
        }
    }

    /// Writes what follows a key that stands at `indent`.
    fn value(&mut self, node: &Node, indent: usize) {
        let is_nested = |node: &Node| matches!(node, Node::List(_) | Node::Map(_));
        let (start, room) = (self.text.len(), WIDTH.saturating_sub(self.column()));
        self.text.push(' ');
        let may_be_inline = match node {
            Node::List(items) if !items.is_empty() => indent > 0 || !items.iter().any(is_nested),
            Node::Map(fields) if !fields.is_empty() => true,
            _ => return self.block(node, indent + STEP),
        };
        if !may_be_inline || flow(node, &mut self.text, start + room).is_none() {
            self.text.truncate(start);
            self.new_line(indent + STEP);
            self.block(node, indent + STEP);
        }
    }

    /// Writes a list's item in braces, if it is a record that is short enough.
    fn braced(&mut self, node: &Node, indent: usize) -> bool {
        let Node::Map(fields) = node else {
            return false;
        };
        let (start, line_start) = (self.text.len(), self.line_start);
        self.text.push('{');
        for (position, (key, value)) in fields.iter().enumerate() {
            let before = self.text.len();
            self.text.push(' ');
            let limit =
                (start + LONGEST_IN_BRACES).min(before + WIDTH.saturating_sub(indent + STEP));
            if field(key, value, &mut self.text, limit).is_none() {
                self.text.truncate(start);
                self.line_start = line_start;
                return false;
            }
            if self.column() + " }".len() > WIDTH && position > 0 {
                let moved = self.text.split_off(before);
                self.new_line(indent - 1);
                self.text.push_str(&moved);
            }
            self.text.push(if position + 1 < fields.len() {
                ','
            } else {
                ' '
            });
        }
        self.text.push('}');
        true
    }

    fn text_block(&mut self, text: &str, indent: usize) {
        let starts_blank = text.trim_start_matches('\n').starts_with(' ');
        let header = [
            ("|", true),
            ("2", starts_blank),
            ("-", !text.ends_with('\n')),
        ];
        self.text.extend(
            header
                .into_iter()
                .filter(|&(_, wanted)| wanted)
                .map(|(mark, _)| mark),
        );
        for line in text.lines() {
            self.new_line(if line.is_empty() { 0 } else { indent });
            self.text.push_str(line);
        }
    }
}

/// Writes a node on one line; gives up once `out` is longer than `limit`, or at text that wants a block.
fn flow(node: &Node, out: &mut String, limit: usize) -> Option<()> {
    let comma = |position| if position > 0 { ", " } else { "" };
    match node {
        Node::Absent => out.push_str("null"),
        Node::Bare(word) => out.push_str(word),
        Node::Text(text) if limit < usize::MAX && suits_a_block(text) => return None,
        Node::Text(text) => scalar(text, out),
        Node::List(items) => {
            out.push('[');
            for (position, item) in items.iter().enumerate() {
                out.push_str(comma(position));
                flow(item, out, limit)?;
            }
            out.push(']');
        }
        Node::Map(fields) if fields.is_empty() => out.push_str("{}"),
        Node::Map(fields) => {
            out.push_str("{ ");
            for (position, (key, value)) in fields.iter().enumerate() {
                out.push_str(comma(position));
                field(key, value, out, limit)?;
            }
            out.push_str(" }");
        }
    }
    (out.len() <= limit).then_some(())
}

fn field(key: &str, value: &Node, out: &mut String, limit: usize) -> Option<()> {
    scalar(key, out);
    out.push_str(": ");
    flow(value, out, limit)
}

/// Characters that YAML forbids, or takes for the end of a line.
fn needs_escape(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{2028}' | '\u{2029}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}'
        )
}

/// Whether text has lines, and would come back unchanged from a block. Blanks at the end of a line would not.
fn suits_a_block(text: &str) -> bool {
    let body = text.strip_suffix('\n').unwrap_or(text);
    let is_tidy = |line: &str| !line.ends_with(' ') && !line.contains(needs_escape);
    text.contains('\n')
        && !body.is_empty()
        && !body.ends_with('\n')
        && body.split('\n').all(is_tidy)
}

/// Whether every reader of YAML, an editor's included, takes this unquoted text for itself.
fn is_plain(text: &str) -> bool {
    const OTHER_MEANINGS: [&str; 9] = ["y", "n", "yes", "no", "on", "off", "true", "false", "null"];
    let starts_well = match text.as_bytes() {
        [b'A'..=b'Z' | b'a'..=b'z' | b'$' | b'/', ..] => true,
        // A date, or a device with its model.
        [a, b, c, d, b'-', ..] => [a, b, c, d].iter().all(|digit| digit.is_ascii_digit()),
        _ => false,
    };
    let is_harmless = |byte: u8| byte.is_ascii_alphanumeric() || b".$#@-_/*%()'=+ ".contains(&byte);
    starts_well
        && text.bytes().all(is_harmless)
        && !(text.ends_with(' ') || text.contains(" #"))
        && !OTHER_MEANINGS
            .iter()
            .any(|word| word.eq_ignore_ascii_case(text))
}

fn scalar(text: &str, out: &mut String) {
    if is_plain(text) {
        return out.push_str(text);
    }
    out.push('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => out.extend(['\\', character]),
            '\n' => out.push_str("\\n"),
            _ if needs_escape(character) => _ = write!(out, "\\u{:04X}", u32::from(character)),
            _ => out.push(character),
        }
    }
    out.push('"');
}
