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

/// Reads the filter of a list of `rows`. Each typed value becomes a group of criteria, one for each
/// known word that it abbreviates.
pub fn read_filter<C: Copy>(
    args: &Args,
    rows: &RowKind,
    known: &[FilterWord<C>],
) -> Result<Filter<C>, CommandError> {
    let mut groups = Vec::new();
    let values = args.values(&FILTER).iter();
    for value in values.chain(args.values(&SECOND_FILTER)) {
        let typed = value.text.to_uppercase();
        let group = criteria_starting_with(&typed, known);
        if !group.is_empty() {
            groups.push(group);
        } else if !keeps_every_row(&typed, rows) {
            return Err(unknown_word(typed, known));
        }
    }
    Ok(Filter { groups })
}

/// ALL filters nothing out. Nor does a column's name, which a program gives to have that option
/// returned: every row has it anyway.
fn keeps_every_row(typed: &str, rows: &RowKind) -> bool {
    typed == "ALL" || rows.position(&typed.to_lowercase()).is_some()
}

pub fn criteria_starting_with<C: Copy>(typed: &str, known: &[FilterWord<C>]) -> Vec<C> {
    let meant = known.iter().filter(|entry| entry.word.starts_with(typed));
    meant.map(|entry| entry.criterion).collect()
}

fn unknown_word<C>(typed: String, known: &[FilterWord<C>]) -> CommandError {
    let example = known.first().map_or("", |first| first.word);
    let advice = format!("; a name goes in parentheses, and a filter is a value such as {example}");
    CommandError::unknown_keyword(typed, advice)
}
