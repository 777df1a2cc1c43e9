//! Choosing one of several words by its first letters.

use super::error::PanelError;

/// The position of the word that was typed, or else of the only one that begins as typed.
pub fn choose_position(words: &[String], typed: &str) -> Result<usize, PanelError> {
    let wanted = typed.to_uppercase();
    let mut candidates = Vec::new();
    for (position, word) in words.iter().enumerate() {
        if word.eq_ignore_ascii_case(typed) {
            return Ok(position);
        }
        if word.to_uppercase().starts_with(&wanted) {
            candidates.push(position);
        }
    }
    if let [only] = candidates[..] {
        return Ok(only);
    }
    let listed = words.join(", ");
    if typed.is_empty() {
        let detail = format!("give one of {listed}");
        return Err(PanelError::new("Value missing", detail));
    }
    let detail = format!("{typed} is not one of {listed}");
    Err(PanelError::new("Invalid value", detail))
}

/// The word at [`choose_position`].
pub fn choose<'a>(words: &'a [String], typed: &str) -> Result<&'a str, PanelError> {
    let position = choose_position(words, typed)?;
    Ok(&words[position])
}
