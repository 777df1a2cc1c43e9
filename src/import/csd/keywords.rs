//! DFHCSDUP's verbs, and how its keywords are abbreviated. All text here is in upper case.

/// Stands at the top of each page of a listing.
pub const PAGE_HEADING: &str = "CICS RDO OFF-LINE UTILITY";

const OTHER_VERBS: [&str; 14] = [
    "ADD",
    "APPEND",
    "CHECK",
    "COPY",
    "EXTRACT",
    "INITIALIZE",
    "INSTALL",
    "LIST",
    "MIGRATE",
    "REMOVE",
    "SCAN",
    "SERVICE",
    "UPGRADE",
    "VERIFY",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verb {
    Define,
    Alter,
    Delete,
    /// One that touches no definition.
    Other,
}

impl Verb {
    pub fn named(word: &str) -> Option<Self> {
        if abbreviates(word, "DEFINE", 3) || abbreviates(word, "USERDEFINE", 2) {
            Some(Self::Define)
        } else if abbreviates(word, "ALTER", 2) {
            Some(Self::Alter)
        } else if abbreviates(word, "DELETE", 3) {
            Some(Self::Delete)
        } else if OTHER_VERBS.iter().any(|verb| abbreviates(word, verb, 3)) {
            Some(Self::Other)
        } else {
            None
        }
    }
}

pub fn is_file(keyword: &str) -> bool {
    abbreviates(keyword, "FILE", 1)
}

/// Whether a word is a keyword, or at least its first `shortest` letters.
pub fn abbreviates(word: &str, keyword: &str, shortest: usize) -> bool {
    word.len() >= shortest && keyword.starts_with(word)
}
