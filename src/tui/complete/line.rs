//! Finds the word to complete, and extends it as far as its candidates agree.

use super::candidates::candidates;
use super::values::MAX_CHOICES;
use crate::command::RowKind;
use crate::tui::panel::Panel;
use crate::tui::shared::SharedState;

pub struct Completion {
    pub line: String,
    /// What the word could still become, if it is not settled.
    pub choices: Option<String>,
}

/// Completes the last word of a line. `None` if there is no such word, if it is already an option
/// of the panel, or if no candidate begins with it.
pub fn complete(line: &str, panel: &dyn Panel, shared: &SharedState) -> Option<Completion> {
    if line.starts_with('/') {
        return complete_filter(line, panel.row_kind()?);
    }
    let (before, word) = split_last_word(line, &[' ', '(', ',', ';', '\'']);
    let command = before.rsplit(';').next().unwrap_or_default().trim_start();
    let is_option = command.is_empty() && panel.definition().option_for(&word).is_some();
    if word.is_empty() || is_option {
        return None;
    }
    let choices = candidates(command, &word, panel.definition(), shared);
    extend(line, before, &word, choices)
}

/// In a filter the words are the keys of columns. After the slash alone, all are listed.
fn complete_filter(line: &str, kind: &RowKind) -> Option<Completion> {
    let (before, word) = split_last_word(line, &['/', ' ', '(']);
    if word.is_empty() && before != "/" {
        return None;
    }
    let keys = kind.columns.iter().map(|column| column.key.to_owned());
    extend(line, before, &word, keys.collect())
}

/// The line up to its last word, and that word in capitals.
fn split_last_word<'a>(line: &'a str, separators: &[char]) -> (&'a str, String) {
    let separator = line.rfind(separators);
    let (before, word) = line.split_at(separator.map_or(0, |offset| offset + 1));
    (before, word.to_uppercase())
}

/// Extends the last word of a line as far as the choices that begin with it agree.
fn extend(line: &str, before: &str, word: &str, mut choices: Vec<String>) -> Option<Completion> {
    choices.retain(|choice| choice.to_uppercase().starts_with(word));
    choices.sort();
    choices.dedup();

    // The choices are sorted, so what the first and the last share is common to all.
    let common = common_prefix(choices.first()?, choices.last()?);
    // The search for data set names stops once it is past the limit, and those that it has not
    // found may share less.
    let are_all_known = choices.len() <= MAX_CHOICES;
    let line = if are_all_known && common.len() >= word.len() {
        format!("{before}{common}")
    } else {
        line.to_owned()
    };
    Some(Completion {
        line,
        choices: listing(&choices),
    })
}

fn common_prefix(first: &str, second: &str) -> String {
    let pairs = first.chars().zip(second.chars());
    let equal_pairs = pairs.take_while(|(left, right)| left == right);
    equal_pairs.map(|(character, _)| character).collect()
}

/// The choices as the message shows them; `None` if there is only one.
fn listing(choices: &[String]) -> Option<String> {
    if choices.len() > MAX_CHOICES {
        Some(choices[..MAX_CHOICES].join("  ") + "  ...")
    } else if choices.len() > 1 {
        Some(choices.join("  "))
    } else {
        None
    }
}
