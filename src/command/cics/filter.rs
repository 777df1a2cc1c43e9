//! Reading the values that CEMT takes after an inquiry, as in `I DSN VS NOT`.

use crate::command::language::{Args, CommandError, Kind, Operand};
use crate::command::reply::RowKind;
use crate::engine::cics::Filter;

pub const FILTER: Operand = Operand::positional(
    "filter",
    Kind::Other,
    "In a list, a value or its first letters that each row must have. ALL, or the name of a \
     column, keeps every row.",
);
pub const SECOND_FILTER: Operand = Operand::positional(
    "and",
    Kind::Other,
    "Another such value, or several in parentheses.",
);

/// A criterion, and the word that asks for it.
pub struct FilterWord<C> {
    pub word: &'static str,
    pub criterion: C,
}

/// Reads the filter of a list of `rows`. What is typed stands for every word that starts so.
pub fn read_filter<C: Copy>(
    args: &Args,
    rows: &RowKind,
    known: &[FilterWord<C>],
) -> Result<Filter<C>, CommandError> {
    let mut groups = Vec::new();
    for value in args
        .values(&FILTER)
        .iter()
        .chain(args.values(&SECOND_FILTER))
    {
        let typed = value.text.to_uppercase();
        let group = criteria_starting_with(&typed, known);
        if !group.is_empty() {
            groups.push(group);
            continue;
        }
        // An option, as a program would name it, asks for what every row has anyway.
        let is_option = rows.position(&typed.to_lowercase()).is_some();
        if typed != "ALL" && !is_option {
            return Err(unknown_word(typed, known));
        }
    }
    Ok(Filter { groups })
}

pub fn criteria_starting_with<C: Copy>(typed: &str, known: &[FilterWord<C>]) -> Vec<C> {
    let meant = known.iter().filter(|known| known.word.starts_with(typed));
    meant.map(|meant| meant.criterion).collect()
}

fn unknown_word<C>(typed: String, known: &[FilterWord<C>]) -> CommandError {
    let example = known.first().map_or("", |first| first.word);
    let advice = format!("; a name goes in parentheses, and a filter is a value such as {example}");
    CommandError::unknown_keyword(typed, advice)
}
