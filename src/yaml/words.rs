//! Picking words out of YAML text that has not been parsed.

/// The word that the text starts with, up to a blank or the end of a value in `[]` or `{}`.
pub fn first_word(text: &str) -> &str {
    let end = text.find([' ', '\t', '\n', ',', ']', '}']);
    &text[..end.unwrap_or(text.len())]
}

/// The name that the text starts with, if that is one like `#VOL01`, which YAML takes for a
/// comment.
pub fn commented_name(text: &str) -> Option<&str> {
    let word = first_word(text);
    let second = word.strip_prefix('#')?.chars().next()?;
    let is_name = second.is_ascii_alphanumeric() || matches!(second, '$' | '@' | '#');
    is_name.then_some(word)
}

/// Where in `text` a string starts that was borrowed from it; `None` for any other string.
///
/// serde_yaml lends a scalar that needs no unescaping straight out of the text, so its address
/// tells where it stands.
pub fn offset_in(text: &str, borrowed: &str) -> Option<usize> {
    let offset = borrowed.as_ptr().addr().checked_sub(text.as_ptr().addr())?;
    (offset <= text.len()).then_some(offset)
}
