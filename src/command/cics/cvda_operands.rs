//! Settings that may be a bare word, as CEMT has them, or a keyword's value, as EXEC CICS has them.

use crate::command::language::{Args, CommandError, Kind, Operand, Shape};
use crate::model::Keyword;

/// The keyword that takes a bare word as its value.
pub const fn exec_keyword(word: &'static str, values: &'static [&'static str]) -> Operand {
    let help = "The same as the bare word, as EXEC CICS writes it.";
    Operand::keyword(word, Kind::OneOf(values), help)
}

/// A value in capitals, and without the `DFHVALUE(...)` that a program may put around it.
pub fn without_dfhvalue(text: &str) -> String {
    let text = text.to_uppercase();
    if let Some(unclosed) = text.strip_prefix("DFHVALUE(")
        && let Some(word) = unclosed.strip_suffix(')')
    {
        return word.to_owned();
    }
    text
}

/// The value that is given in a keyword's parentheses.
pub fn keyword_value<T: Keyword>(
    args: &Args,
    keyword: &Operand,
) -> Result<Option<T>, CommandError> {
    let Some(typed) = args.value(keyword)? else {
        return Ok(None);
    };
    match T::from_word(&without_dfhvalue(&typed.text)) {
        Ok(value) => Ok(Some(value)),
        Err(error) => Err(CommandError::invalid(keyword, error)),
    }
}

/// What a command was given, and the operands among which its bare words are declared.
pub struct Settings<'a> {
    pub args: &'a Args<'a>,
    pub operands: &'static [Operand],
}

impl Settings<'_> {
    /// The values of a type that are given, as bare words or in `keyword`.
    pub fn all<T: Keyword + Ord>(&self, keyword: &Operand) -> Result<Vec<T>, CommandError> {
        let mut values = Vec::new();
        for operand in self.operands {
            if operand.shape == Shape::Flag
                && self.args.has(operand)
                && let Ok(value) = T::from_word(&operand.name())
            {
                values.push(value);
            }
        }
        values.extend(keyword_value::<T>(self.args, keyword)?);
        values.sort();
        values.dedup();
        Ok(values)
    }

    /// Like [`Self::all`], for values that exclude each other: two different ones are an error.
    pub fn one<T: Keyword + Ord>(&self, keyword: &Operand) -> Result<Option<T>, CommandError> {
        let values = self.all::<T>(keyword)?;
        if let [one, other, ..] = values[..] {
            let reason = format!("{} and {} exclude each other", one.word(), other.word());
            return Err(CommandError::invalid(keyword, reason));
        }
        Ok(values.first().copied())
    }
}
