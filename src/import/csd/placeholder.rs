//! Names in a sample deck that were meant to be replaced: `&HLQ`, `<hlq>`, `{{hlq}}`, `@hlq@`.

use crate::model::Ddname;

const LONGEST_FILE_NAME: usize = 8;

pub fn has_placeholder(name: &str) -> bool {
    name.contains(['&', '<', '>', '}', '[', '%', '?', '!', '_', '*'])
        || name.split('.').any(is_between_at_signs)
}

fn is_between_at_signs(qualifier: &str) -> bool {
    qualifier.len() > 2 && qualifier.starts_with('@') && qualifier[1..].contains('@')
}

/// What is valid of a file's name that holds a placeholder. Its end is kept, since that is what
/// tells it from its neighbours.
pub fn substitute_file_name(name: &str) -> Option<Ddname> {
    if !has_placeholder(name) {
        return None;
    }
    let valid: String = name.chars().filter(char::is_ascii_alphanumeric).collect();
    let end = &valid[valid.len().saturating_sub(LONGEST_FILE_NAME)..];
    let from_first_letter = end.trim_start_matches(|next: char| next.is_ascii_digit());
    from_first_letter.parse().ok()
}
