//! Writing YAML as a person would: short records in braces, long ones a key a line, and text as a
//! block.
//!
//! serde_yaml's own writer knows block style only, which takes a dozen lines for each data set.
//! This one tries flow style first, and takes that back if it does not fit.

use std::io;

use serde::Serialize;

use super::node::{Field, Node, NodeSerializer};
use super::quoting::{suits_a_block, write_scalar};

const WIDTH: usize = 120;
/// A record in a list stays in braces if it is no longer than this, and is then wrapped between
/// its keys.
const LONGEST_IN_BRACES: usize = 3 * WIDTH;
const INDENT_STEP: usize = 2;
/// [`INDENT_STEP`] as the header of a block scalar states it.
const INDENT_INDICATOR: char = '2';
/// A brace with the blank inside it.
const BRACE_WIDTH: usize = "{ ".len();

/// Writes a value as a document. Fields that are `None` are left out.
pub fn to_string<T: Serialize>(value: &T) -> io::Result<String> {
    let root = value.serialize(NodeSerializer).map_err(io::Error::other)?;
    let mut writer = Writer::default();
    writer.block(&root, 0);
    writer.text.push('\n');
    Ok(writer.text)
}

/// A node is too long for flow style, or holds text that wants a block.
struct DoesNotFitError;

#[derive(Default)]
struct Writer {
    text: String,
    /// Where in `text` the present line starts.
    line_start: usize,
}

/// A state of the writer to go back to.
#[derive(Clone, Copy)]
struct Checkpoint {
    length: usize,
    line_start: usize,
}

impl Writer {
    fn column(&self) -> usize {
        self.text.len() - self.line_start
    }

    fn new_line(&mut self, indent: usize) {
        self.text.push('\n');
        self.line_start = self.text.len();
        self.text.extend(std::iter::repeat_n(' ', indent));
    }

    fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            length: self.text.len(),
            line_start: self.line_start,
        }
    }

    fn roll_back(&mut self, checkpoint: Checkpoint) {
        self.text.truncate(checkpoint.length);
        self.line_start = checkpoint.line_start;
    }

    /// Writes a node from the present column, with a line at `indent` for each further key or item.
    fn block(&mut self, node: &Node, indent: usize) {
        let is_root = indent == 0;
        match node {
            Node::Absent => self.text.push_str("null"),
            Node::Bare(word) => self.text.push_str(word),
            // The lines of a block scalar must be indented, which the root is not.
            Node::Text(text) if !is_root && suits_a_block(text) => self.block_text(text, indent),
            Node::Text(text) => write_scalar(text, &mut self.text),
            Node::List(items) => self.block_list(items, indent),
            Node::Map(fields) => self.block_map(fields, indent),
        }
    }

    fn block_text(&mut self, text: &str, indent: usize) {
        self.text.push('|');
        // A reader would take leading blanks for part of the indent, unless that is stated.
        if text.trim_start_matches('\n').starts_with(' ') {
            self.text.push(INDENT_INDICATOR);
        }
        // Without the `-`, a reader would add a line feed at the end.
        if !text.ends_with('\n') {
            self.text.push('-');
        }
        for line in text.lines() {
            self.new_line(if line.is_empty() { 0 } else { indent });
            self.text.push_str(line);
        }
    }

    fn block_list(&mut self, items: &[Node], indent: usize) {
        if items.is_empty() {
            self.text.push_str("[]");
        }
        for (position, item) in items.iter().enumerate() {
            if position > 0 {
                self.new_line(indent);
            }
            self.text.push_str("- ");
            self.list_item(item, indent + INDENT_STEP);
        }
    }

    fn block_map(&mut self, fields: &[Field], indent: usize) {
        if fields.is_empty() {
            self.text.push_str("{}");
        }
        for (position, field) in fields.iter().enumerate() {
            if position > 0 {
                self.new_line(indent);
            }
            write_scalar(&field.key, &mut self.text);
            self.text.push(':');
            self.field_value(&field.value, indent);
        }
    }

    /// Writes what follows a key: on the key's line if it fits there, or else below.
    fn field_value(&mut self, value: &Node, key_indent: usize) {
        let indent = key_indent + INDENT_STEP;
        if !value.has_children() {
            self.text.push(' ');
            self.block(value, indent);
            return;
        }
        // However short a top-level list of records is, each record gets a line.
        let is_top_level_list = key_indent == 0 && value.is_list_of_collections();
        if !is_top_level_list {
            let checkpoint = self.checkpoint();
            let room_on_line = WIDTH.saturating_sub(self.column());
            let limit = self.text.len() + room_on_line;
            self.text.push(' ');
            if self.flow(value, limit).is_ok() {
                return;
            }
            self.roll_back(checkpoint);
        }
        self.new_line(indent);
        self.block(value, indent);
    }

    /// Writes what follows a dash: in braces, if it is a record that is short enough.
    fn list_item(&mut self, item: &Node, indent: usize) {
        if let Node::Map(fields) = item {
            let checkpoint = self.checkpoint();
            if self.wrapped_map(fields, indent + BRACE_WIDTH).is_ok() {
                return;
            }
            self.roll_back(checkpoint);
        }
        self.block(item, indent);
    }

    /// Writes a record in braces. A field that passes the width starts a new line at `indent`.
    fn wrapped_map(&mut self, fields: &[Field], indent: usize) -> Result<(), DoesNotFitError> {
        let record_limit = self.text.len() + LONGEST_IN_BRACES;
        let longest_field = WIDTH.saturating_sub(indent + BRACE_WIDTH);
        self.text.push('{');
        for (position, field) in fields.iter().enumerate() {
            let field_start = self.text.len();
            let field_limit = field_start + longest_field;
            self.text.push(' ');
            self.flow_field(field, record_limit.min(field_limit))?;

            let has_room_to_close = self.column() + BRACE_WIDTH <= WIDTH;
            if position > 0 && !has_room_to_close {
                let blank_and_field = self.text.split_off(field_start);
                self.new_line(indent - " ".len());
                self.text.push_str(&blank_and_field);
            }
            let is_last = position + 1 == fields.len();
            self.text.push(if is_last { ' ' } else { ',' });
        }
        self.text.push('}');
        Ok(())
    }

    /// Writes a node on one line, and gives up once `self.text` is longer than `limit` bytes.
    fn flow(&mut self, node: &Node, limit: usize) -> Result<(), DoesNotFitError> {
        match node {
            Node::Absent => self.text.push_str("null"),
            Node::Bare(word) => self.text.push_str(word),
            Node::Text(text) if suits_a_block(text) => return Err(DoesNotFitError),
            Node::Text(text) => write_scalar(text, &mut self.text),
            Node::List(items) => self.flow_list(items, limit)?,
            Node::Map(fields) => self.flow_map(fields, limit)?,
        }
        if self.text.len() > limit {
            return Err(DoesNotFitError);
        }
        Ok(())
    }

    fn flow_list(&mut self, items: &[Node], limit: usize) -> Result<(), DoesNotFitError> {
        self.text.push('[');
        for (position, item) in items.iter().enumerate() {
            if position > 0 {
                self.text.push_str(", ");
            }
            self.flow(item, limit)?;
        }
        self.text.push(']');
        Ok(())
    }

    fn flow_map(&mut self, fields: &[Field], limit: usize) -> Result<(), DoesNotFitError> {
        if fields.is_empty() {
            self.text.push_str("{}");
            return Ok(());
        }
        self.text.push_str("{ ");
        for (position, field) in fields.iter().enumerate() {
            if position > 0 {
                self.text.push_str(", ");
            }
            self.flow_field(field, limit)?;
        }
        self.text.push_str(" }");
        Ok(())
    }

    fn flow_field(&mut self, field: &Field, limit: usize) -> Result<(), DoesNotFitError> {
        write_scalar(&field.key, &mut self.text);
        self.text.push_str(": ");
        self.flow(&field.value, limit)
    }
}
