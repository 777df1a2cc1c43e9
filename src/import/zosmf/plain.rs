//! A list as Zowe CLI prints it with `--attributes`: a dash, and then a line for each field.

use serde_json::{Map, Value};

use super::entry;
use super::item::{Item, is_known_key};
use crate::import::error::ReadError;
use crate::import::kind::Score;
use crate::import::line::{LINE_ENDS, Line};
use crate::import::report::Report;
use crate::import::text::Text;

const NAME_KEY: &str = "dsname";

/// A name is a proof if another of z/OSMF's fields follows it, or only a dash comes before it.
pub fn score_of_plain_text(text: &str) -> Score {
    let lines: Vec<&str> = text
        .split(LINE_ENDS)
        .filter(|line| !line.is_empty())
        .collect();
    let mut proofs = 0;
    for (position, line) in lines.iter().enumerate() {
        if field_on(line).is_none_or(|(key, _)| key != NAME_KEY) {
            continue;
        }
        let follows_dash = position > 0 && lines[position - 1].trim() == "-";
        let next_field = lines.get(position + 1).and_then(|next| field_on(next));
        if follows_dash || next_field.is_some_and(|(key, _)| key != NAME_KEY) {
            proofs += 1;
        }
    }
    Score::of_proofs(proofs)
}

pub fn read_plain_text(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), ReadError> {
    let mut item = PendingItem::default();
    text.each_line(|line| {
        let field = field_on(line.text);
        let repeats_key = field
            .as_ref()
            .is_some_and(|(key, _)| item.fields.contains_key(key));
        if repeats_key || line.text.trim_start().starts_with('-') {
            std::mem::take(&mut item).add_to(report)?;
        }
        if let Some((key, value)) = field {
            if key == NAME_KEY {
                item.name_line = Some((line.number, line.text.to_owned()));
            }
            item.fields.insert(key, value.into());
        }
        Ok(())
    })?;
    item.add_to(report)
}

#[derive(Default)]
struct PendingItem {
    fields: Map<String, Value>,
    /// The number and the text of the line with its name.
    name_line: Option<(usize, String)>,
}

impl PendingItem {
    fn add_to(self, report: &mut Report) -> Result<(), ReadError> {
        let Some((number, text)) = self.name_line else {
            return Ok(());
        };
        entry::add(
            Item::of_fields(self.fields),
            Line::complete(number, &text),
            report,
        )
    }
}

/// The key, in lower case, and the value of one of z/OSMF's fields.
fn field_on(line: &str) -> Option<(String, &str)> {
    let (key, value) = line.trim_start_matches([' ', '\t', '-']).split_once(':')?;
    if !is_known_key(key) {
        return None;
    }
    Some((
        key.to_ascii_lowercase(),
        value.trim().trim_matches(['"', '\'']),
    ))
}
