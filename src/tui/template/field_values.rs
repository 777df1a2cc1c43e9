//! The values in the contents of a field.
//!
//! A field knows only two marks. Apostrophes around a value say, as in TSO, that a data set name
//! is in full. Blanks or commas separate the values of a list. Every other character is text.

use crate::operands::Value;

/// The contents as one value.
pub fn one(contents: &str) -> Value {
    if quoted_length(contents) == Some(contents.len()) {
        Value::read(contents)
    } else {
        Value::unquoted(contents)
    }
}

/// The contents as one value, or as a list if they stand in parentheses, which is how TSO gives
/// several values to a positional operand.
pub fn one_or_parenthesized(contents: &str) -> Vec<Value> {
    let after_opening = contents.strip_prefix('(');
    match after_opening.and_then(|rest| rest.strip_suffix(')')) {
        Some(inside) => list(inside),
        None => vec![one(contents)],
    }
}

/// The contents as a list of values.
pub fn list(contents: &str) -> Vec<Value> {
    let mut values = Vec::new();
    let mut rest = contents.trim_start_matches(is_separator);
    while !rest.is_empty() {
        // A separator within quotes does not end the value.
        let after_quotes = quoted_length(rest).unwrap_or(0);
        let length = match rest[after_quotes..].find(is_separator) {
            Some(offset) => after_quotes + offset,
            None => rest.len(),
        };
        values.push(one(&rest[..length]));
        rest = rest[length..].trim_start_matches(is_separator);
    }
    values
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || character == ','
}

/// The length of the quoted string that a text starts with; `None` if it starts with none, or
/// that is not closed.
fn quoted_length(text: &str) -> Option<usize> {
    let quote = ['\'', '"']
        .into_iter()
        .find(|&mark| text.starts_with(mark))?;
    let mut length = 0;
    // A doubled quote reads as one string that ends and another that begins.
    while let Some(inside) = text[length..].strip_prefix(quote) {
        let inside_length = inside.find(quote)?;
        length += quote.len_utf8() + inside_length + quote.len_utf8();
    }
    Some(length)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(values: Vec<Value>) -> Vec<String> {
        values.into_iter().map(|value| value.text).collect()
    }

    #[test]
    fn only_apostrophes_around_the_whole_make_a_quoted_value() {
        assert_eq!(one("'IT''S'"), Value::read("'IT''S'"));
        assert_eq!(one("'A' PURGE 'B'"), Value::unquoted("'A' PURGE 'B'"));
        assert_eq!(one("'A"), Value::unquoted("'A"));
    }

    #[test]
    fn a_list_knows_no_syntax_but_its_separators_and_quotes() {
        assert_eq!(texts(list("A, B 'C D'")), ["A", "B", "C D"]);
        assert_eq!(texts(list("A) /* B(; 'C")), ["A)", "/*", "B(;", "'C"]);
    }

    #[test]
    fn a_positional_list_needs_its_parentheses() {
        assert_eq!(texts(one_or_parenthesized("(A B)")), ["A", "B"]);
        assert_eq!(texts(one_or_parenthesized("A B")), ["A B"]);
    }
}
