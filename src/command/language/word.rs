//! The words of the language, and their abbreviations.
//!
//! A word is declared with its shortest form in capitals, as CEMT shows it: `DIRectory` may be
//! typed from `DIR` to `DIRECTORY`. Other spellings follow after `|`. Since the shortest form is
//! fixed, a new word breaks no old one.

/// Whether `typed` is an allowed form of `word`.
pub fn abbreviates(word: &str, typed: &str) -> bool {
    word.split('|').any(|spelling| is_form_of(spelling, typed))
}

fn is_form_of(spelling: &str, typed: &str) -> bool {
    let first_optional = spelling.find(|letter: char| letter.is_ascii_lowercase());
    let shortest = first_optional.unwrap_or(spelling.len());
    if typed.is_empty() || typed.len() < shortest {
        return false;
    }
    let start = spelling.get(..typed.len());
    start.is_some_and(|start| start.eq_ignore_ascii_case(typed))
}

/// A word's main spelling, as it is declared.
pub fn main_spelling(word: &str) -> &str {
    word.split('|').next().unwrap_or_default()
}

/// A word's main spelling, in full and in capitals.
pub fn in_full(word: &str) -> String {
    main_spelling(word).to_ascii_uppercase()
}
