//! Names in a sample deck that were meant to be replaced: `&HLQ`, `<hlq>`, `{{hlq}}`, `@hlq@`.

use crate::model::Ddname;

const LONGEST_FILE_NAME: usize = 8;

pub fn has_placeholder(name: &str) -> bool {
    name.contains(['&', '<', '>', '}', '[', '%', '?', '!', '_', '*'])
        || name.split('.').any(starts_with_at_sign_placeholder)
}

/// Whether a qualifier is like `@hlq@` or `@env@LIB`. One `@` is an ordinary character of a name.
fn starts_with_at_sign_placeholder(qualifier: &str) -> bool {
    let Some(rest) = qualifier.strip_prefix('@') else {
        return false;
    };
    rest != "@" && rest.contains('@')
}

/// A valid name for a file whose own holds a placeholder, made of its last letters and digits.
/// The end is kept, since that is what tells it from its neighbours.
pub fn substitute_file_name(name: &str) -> Option<Ddname> {
    // The name is not valid as it stands, so a pair of `@` anywhere in it is one as well.
    if !has_placeholder(name) && name.matches('@').count() < 2 {
        return None;
    }
    let valid: String = name.chars().filter(char::is_ascii_alphanumeric).collect();
    let end = &valid[valid.len().saturating_sub(LONGEST_FILE_NAME)..];
    let from_first_letter = end.trim_start_matches(|next: char| next.is_ascii_digit());
    from_first_letter.parse().ok()
}
