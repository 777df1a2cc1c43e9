//! Errors in YAML's own syntax, which are known by the words that the parser uses for them.

use super::raw::RawError;
use crate::yaml::error::ParseError;
use crate::yaml::limits;
use crate::yaml::words::first_word;

/// Each explains one kind of error. The first that recognises an error is used.
const EXPLAINERS: [fn(&RawError) -> Option<ParseError>; 9] = [
    passed_limit,
    second_document,
    control_character,
    tab,
    alias_or_anchor,
    reserved_character,
    unclosed,
    misplaced_line,
    any_other_syntax,
];

/// `None` if the error is not one of syntax.
pub fn explain(raw: &RawError) -> Option<ParseError> {
    EXPLAINERS.iter().find_map(|explainer| explainer(raw))
}

fn passed_limit(raw: &RawError) -> Option<ParseError> {
    if raw.problem_starts_with("recursion limit") {
        return Some(limits::too_deep().at(raw.line));
    }
    if raw.problem_starts_with("repetition limit") {
        let first_alias = raw.find_line(1, |line| line.contains('*'));
        let error = ParseError::new(
            "aliases expand past the limit",
            "write out what they stand for, or use fewer of them",
        );
        return Some(error.at(first_alias));
    }
    None
}

fn second_document(raw: &RawError) -> Option<ParseError> {
    if !raw.mentions("more than one document") {
        return None;
    }
    let first_content = raw.find_line(1, has_content)?;
    let marker = raw.find_line(first_content + 1, is_document_marker);
    let error = ParseError::new(
        "the file holds more than one document",
        "remove the `---` or `...`, or make two files",
    );
    Some(error.at(marker.unwrap_or(first_content)))
}

/// Whether a line is neither empty, a comment nor a directive.
fn has_content(line: &str) -> bool {
    !line.is_empty() && !line.starts_with(['#', '%'])
}

fn is_document_marker(line: &str) -> bool {
    line.starts_with("---") || line.starts_with("...")
}

fn control_character(raw: &RawError) -> Option<ParseError> {
    if !raw.problem_starts_with("control characters") {
        return None;
    }
    let line = raw.find_line(1, |line| line.contains(is_forbidden_control));
    let error = ParseError::new(
        "a control character is not allowed",
        "remove it, or write it as \\x1B and the like in double quotes",
    );
    Some(error.at(line))
}

fn is_forbidden_control(character: char) -> bool {
    const NEXT_LINE: char = '\u{85}';
    character.is_control() && !matches!(character, '\t' | NEXT_LINE)
}

fn tab(raw: &RawError) -> Option<ParseError> {
    let is_tab = raw.from_column.starts_with('\t') || raw.problem_starts_with("found a tab");
    if !is_tab {
        return None;
    }
    Some(raw.reworded(
        "YAML does not allow a tab here",
        "indent with blanks, not tabs",
    ))
}

/// A value that starts with `*` or `&`.
fn alias_or_anchor(raw: &RawError) -> Option<ParseError> {
    let word = if raw.problem_starts_with("unknown anchor") {
        first_word(raw.from_column)
    } else if raw.mentions("scanning an alias") || raw.mentions("scanning an anchor") {
        word_around_error(raw)?
    } else {
        return None;
    };
    let message = format!("YAML takes `{word}` for an alias or an anchor");
    Some(ParseError::needs_quotes(message, word).at(raw.line))
}

/// The whole of the word within which the parser stopped.
fn word_around_error<'t>(raw: &RawError<'t>) -> Option<&'t str> {
    let line = raw.text_of(raw.line);
    let before_error = line.strip_suffix(raw.from_column)?;
    let start = match before_error.rfind([' ', '[']) {
        Some(separator) => separator + 1,
        None => 0,
    };
    Some(first_word(&line[start..]))
}

/// A value that starts with a character such as `@`.
fn reserved_character(raw: &RawError) -> Option<ParseError> {
    if !raw.problem_starts_with("found character that cannot start") {
        return None;
    }
    let word = first_word(raw.from_column);
    let message = format!("YAML does not let a value start as `{word}` does");
    Some(ParseError::needs_quotes(message, word).at(raw.line))
}

fn unclosed(raw: &RawError) -> Option<ParseError> {
    let is_in_quotes = raw.mentions("scanning a quoted scalar");
    let error = if raw.problem_starts_with("did not find expected ',' or '}'") {
        ParseError::new(
            "the `{` that starts here is not closed",
            "look for a missing `}` or comma, or a value with `:` or `{` that needs quotes",
        )
    } else if raw.problem_starts_with("did not find expected ',' or ']'") {
        ParseError::new(
            "the `[` that starts here is not closed",
            "look for a missing `]` or comma, or a value with `:` or `{` that needs quotes",
        )
    } else if is_in_quotes && raw.problem_starts_with("found unexpected") {
        ParseError::new("the quote that starts here is not closed", "close it")
    } else {
        return None;
    };
    Some(error.at(raw.opening_line))
}

fn misplaced_line(raw: &RawError) -> Option<ParseError> {
    if raw.problem_starts_with("could not find expected ':'") {
        let error = ParseError::new(
            "the line is neither `key: value` nor an item",
            "add `: ` after the key, or `- ` before the item",
        );
        return Some(error.at(raw.opening_line));
    }
    if raw.problem_starts_with("mapping values are not allowed") {
        return Some(raw.reworded(
            "a key cannot start here",
            "line it up with the keys beside it, or put a value that holds `: ` in quotes",
        ));
    }
    if raw.problem_starts_with("did not find expected key")
        || raw.problem_starts_with("did not find expected '-'")
        || raw.problem_starts_with("block sequence")
    {
        return Some(raw.reworded(
            "the line does not fit in where it stands",
            "line it up with the keys or items beside it, and check its quotes",
        ));
    }
    None
}

fn any_other_syntax(raw: &RawError) -> Option<ParseError> {
    let is_syntax = raw.opening_line.is_some() || raw.problem_starts_with("did not find");
    if !is_syntax {
        return None;
    }
    Some(raw.reworded(
        format!("this is not valid YAML: {}", raw.problem),
        "check its brackets, quotes and indentation",
    ))
}
