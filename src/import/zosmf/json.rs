//! Telling z/OSMF's JSON from other JSON that has data set names, and reading it.

use serde::de::IgnoredAny;

use super::item::is_known_key;
use super::reply::Reply;
use crate::import::error::ReadError;
use crate::import::input::WHOLE_FILE;
use crate::import::kind::Score;
use crate::import::report::Report;
use crate::import::text::Text;

/// Every item is a proof, and so is the reply around them, even if it has none.
pub fn score_of_json(text: &str) -> Score {
    if !text.contains('"') {
        return Score::default();
    }
    let text = text.to_ascii_lowercase();
    let is_reply = text.contains("\"jsonversion\"") || text.contains("\"returnedrows\"");
    let objects = text.split(['{', '}']).filter(|object| has_name(object));
    let mut score = Score::default();
    for item in objects.filter(|object| is_reply || has_mostly_known_keys(object)) {
        // One that does not parse may be damaged, or may still have a margin.
        if serde_json::from_str::<IgnoredAny>(&format!("{{{item}}}")).is_ok() {
            score.proofs += 1;
        } else {
            score.hints += 1;
        }
    }
    let has_failed = text.contains("\"success\": false") || text.contains("\"success\":false");
    if is_reply && (score.proofs > 0 || (has_empty_list(&text) && !has_failed)) {
        score.proofs += 1;
    }
    score
}

fn has_name(object: &str) -> bool {
    let Some((_, after_key)) = object.split_once("\"dsname\"") else {
        return false;
    };
    after_key
        .trim_start()
        .strip_prefix(':')
        .is_some_and(|value| value.trim_start().starts_with('"'))
}

fn has_mostly_known_keys(object: &str) -> bool {
    let before_colons = object
        .split(':')
        .filter_map(|part| part.trim_end().strip_suffix('"'));
    let keys: Vec<&str> = before_colons
        .filter_map(|part| part.rsplit('"').next())
        .collect();
    let known = keys.iter().filter(|key| is_known_key(key)).count();
    known * 2 > keys.len()
}

fn has_empty_list(text: &str) -> bool {
    let Some((_, after_key)) = text.split_once("\"items\"") else {
        return false;
    };
    let marks = after_key.chars().filter(|next| !next.is_whitespace());
    marks.take(3).eq(":[]".chars())
}

pub fn read_json(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), ReadError> {
    let mut reply = Reply::default();
    text.each_piece(WHOLE_FILE, |piece| reply.read(piece, report))?;
    reply.finish(&mut report.warnings);
    Ok(())
}
