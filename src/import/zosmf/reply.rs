//! Cutting the items out of a reply, and checking their number against the reply's own totals.

use super::entry;
use super::item::Item;
use crate::import::error::ReadError;
use crate::import::line::Line;
use crate::import::report::Report;
use crate::import::warnings::Warnings;

/// Far longer than any item. Of longer text between braces, such as Zowe's copy of the names, only
/// the end is kept.
const LONGEST_ITEM: usize = 16 * 1024;
const BRACES: [char; 2] = ['{', '}'];

#[derive(Default)]
pub struct Reply {
    /// The text since the last brace, with that brace if it was an opening one.
    pending: String,
    /// The line ends before `pending`.
    line_ends_before: usize,
    /// The line ends so far, with those in `pending`.
    line_ends: usize,
    open_braces: usize,
    item_count: usize,
    /// The sum of `returnedRows`, since a file may hold several replies.
    returned_rows: Option<usize>,
    /// The greatest `totalRows`.
    total_rows: usize,
    /// Whether the last reply says so. An earlier one is a page that the next goes on from.
    has_more_rows: bool,
}

impl Reply {
    /// Reads the next piece of the text, which may end anywhere.
    pub fn read(&mut self, piece: &str, report: &mut Report) -> Result<(), ReadError> {
        for part in piece.split_inclusive(BRACES) {
            self.line_ends += memchr::memchr_iter(b'\n', part.as_bytes()).count();
            self.pending.push_str(part);
            if !part.ends_with(BRACES) {
                self.shorten_pending();
            } else if !self.is_brace_in_name() {
                self.read_up_to_brace(report)?;
            }
        }
        Ok(())
    }

    /// Warns if the reply does not hold all that it should.
    pub fn finish(mut self, warnings: &mut Warnings) {
        self.read_totals();
        let items = self.item_count;
        if self.open_braces > 0 {
            let last_line = self.line_ends + 1;
            let symptom = format!("it ends at line {last_line}, before its last closing brace");
            warnings.cut_off(symptom);
        } else if let Some(rows) = self.returned_rows
            && rows != items
        {
            warnings.warn_of_file(
                format!("says that it has {rows} rows, but holds {items}"),
                "fetch the list again",
            );
        }
        if self.has_more_rows || self.total_rows > items {
            warnings.warn_of_file(
                "is cut off: z/OSMF had more rows than it sent",
                "ask again with X-IBM-Max-Items: 0",
            );
        }
    }

    fn shorten_pending(&mut self) {
        let excess = self.pending.len().saturating_sub(LONGEST_ITEM);
        let cut = self.pending.floor_char_boundary(excess);
        self.pending.drain(..cut);
    }

    /// Whether the pending text ends in a `{` that is part of a data set name, and so opens
    /// nothing. In JSON's own syntax, no `{` follows a letter or a digit.
    fn is_brace_in_name(&self) -> bool {
        match self.pending.as_bytes() {
            // The first brace is that of the object which holds the name.
            [b'{', .., before, b'{'] => before.is_ascii_alphanumeric(),
            _ => false,
        }
    }

    /// Deals with the pending text, which ends in a brace.
    fn read_up_to_brace(&mut self, report: &mut Report) -> Result<(), ReadError> {
        if is_item(&self.pending) {
            self.item_count += 1;
            let first_line = self.line_ends_before + 1;
            add_item(&self.pending, first_line, report)?;
        } else {
            self.read_totals();
        }

        let is_opening = self.pending.ends_with('{');
        let starts_reply = is_opening && self.open_braces == 0;
        if starts_reply {
            self.has_more_rows = false;
        }
        self.pending.clear();
        self.line_ends_before = self.line_ends;
        if is_opening {
            self.open_braces += 1;
            self.pending.push('{');
        } else {
            self.open_braces = self.open_braces.saturating_sub(1);
        }
        Ok(())
    }

    /// Looks for the totals in the pending text, which lies outside the items.
    fn read_totals(&mut self) {
        let text = self.pending.to_ascii_lowercase();
        if let Some(word) = word_after(&text, "\"returnedrows\"")
            && let Ok(rows) = word.parse()
        {
            let earlier_rows = self.returned_rows.unwrap_or(0);
            self.returned_rows = Some(earlier_rows.saturating_add(rows));
        }
        if let Some(word) = word_after(&text, "\"totalrows\"") {
            self.total_rows = self.total_rows.max(word.parse().unwrap_or(0));
        }
        if word_after(&text, "\"morerows\"") == Some("true") {
            self.has_more_rows = true;
        }
    }
}

fn is_item(text: &str) -> bool {
    let is_object = text.starts_with('{') && text.ends_with('}');
    is_object && text.to_ascii_lowercase().contains("\"dsname\"")
}

/// The first run of letters and digits after a key.
fn word_after<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    let (_, after) = text.split_once(key)?;
    let mut words = after.split(|character: char| !character.is_ascii_alphanumeric());
    words.find(|word| !word.is_empty())
}

fn add_item(json: &str, line_number: usize, report: &mut Report) -> Result<(), ReadError> {
    let item = Item::parse(json);
    let quoted = on_one_line(json);
    entry::add(item, Line::complete(line_number, &quoted), report)
}

/// An item as a warning quotes it.
fn on_one_line(json: &str) -> String {
    let words: Vec<&str> = json.split_whitespace().collect();
    words.join(" ")
}
