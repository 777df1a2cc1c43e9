//! What may have been meant by a word that is not known.

use crate::diagnostic::closest;

/// `; did you mean WORD?`, or nothing if no known word with the same first letter is close.
pub fn did_you_mean(typed: &str, known: impl Iterator<Item = String>) -> String {
    let candidates: Vec<String> = known
        .filter(|word| word.get(..1) == typed.get(..1))
        .collect();
    let words = || candidates.iter().map(String::as_str);
    // A single letter starts too many words to tell which was meant.
    let completion = if typed.len() > 1 {
        words().find(|word| word.starts_with(typed))
    } else {
        None
    };
    match completion.or_else(|| closest(typed, words())) {
        Some(word) => format!("; did you mean {word}?"),
        None => String::new(),
    }
}
