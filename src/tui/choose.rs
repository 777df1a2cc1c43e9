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
    let detail = if candidates.is_empty() {
        format!("{typed} is not one of {listed}")
    } else {
        let meant: Vec<&str> = candidates
            .iter()
            .map(|&position| words[position].as_str())
            .collect();
        format!("{typed} may be {}; type more of it", meant.join(" or "))
    };
    Err(PanelError::new("Invalid value", detail))
}

/// The word at [`choose_position`].
pub fn choose<'a>(words: &'a [String], typed: &str) -> Result<&'a str, PanelError> {
    let position = choose_position(words, typed)?;
    Ok(&words[position])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_that_begin_two_words_name_both() {
        let words = ["OPEN", "OLD", "NEW"].map(String::from);
        let error = choose(&words, "O").unwrap_err();
        assert_eq!(error.detail, "O may be OPEN or OLD; type more of it");
    }
}
