//! A setting may be a bare word, as CEMT has it, or the value of a keyword, as EXEC CICS has it.

use crate::command::{Args, CommandError, Operand, Shape};
use crate::model::Keyword;

/// A value in capitals, and without the `DFHVALUE(...)` that a program may put around it.
pub fn bare(text: &str) -> String {
    let text = text.to_uppercase();
    text.strip_prefix("DFHVALUE(")
        .and_then(|rest| rest.strip_suffix(')'))
        .unwrap_or(&text)
        .to_owned()
}

pub fn value<T: Keyword>(args: &Args, keyword: &Operand) -> Result<Option<T>, CommandError> {
    let Some(value) = args.value(keyword)? else {
        return Ok(None);
    };
    T::from_word(&bare(&value.text))
        .map(Some)
        .map_err(|error| CommandError::invalid(keyword, error))
}

/// The values of a type that are given, as one of the command's `flags` or in `keyword`.
pub fn all<T: Keyword + Ord>(
    args: &Args,
    flags: &[Operand],
    keyword: &Operand,
) -> Result<Vec<T>, CommandError> {
    let given = flags
        .iter()
        .filter(|operand| operand.shape == Shape::Flag && args.has(operand));
    let mut values: Vec<T> = given
        .filter_map(|flag| T::from_word(&flag.name()).ok())
        .collect();
    values.extend(value::<T>(args, keyword)?);
    values.sort();
    values.dedup();
    Ok(values)
}

/// The same, where the values exclude each other.
pub fn one<T: Keyword + Ord>(
    args: &Args,
    flags: &[Operand],
    keyword: &Operand,
) -> Result<Option<T>, CommandError> {
    match all::<T>(args, flags, keyword)?[..] {
        [one, other, ..] => Err(CommandError::invalid(
            keyword,
            format!("{} and {} exclude each other", one.word(), other.word()),
        )),
        ref values => Ok(values.first().copied()),
    }
}
