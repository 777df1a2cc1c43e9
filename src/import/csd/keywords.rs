//! DFHCSDUP's verbs, and how its keywords are abbreviated. All text here is in upper case.

/// Stands at the top of each page of a listing.
pub const PAGE_HEADING: &str = "CICS RDO OFF-LINE UTILITY";

/// Each verb that touches a definition, with the length of its shortest form.
const VERBS: [(&str, usize, Verb); 4] = [
    ("DEFINE", 3, Verb::Define),
    ("USERDEFINE", 2, Verb::Define),
    ("ALTER", 2, Verb::Alter),
    ("DELETE", 3, Verb::Delete),
];

const SHORTEST_OTHER_VERB: usize = 3;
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
        for (keyword, shortest, verb) in VERBS {
            if abbreviates(word, keyword, shortest) {
                return Some(verb);
            }
        }
        let is_other = OTHER_VERBS
            .iter()
            .any(|keyword| abbreviates(word, keyword, SHORTEST_OTHER_VERB));
        is_other.then_some(Self::Other)
    }
}

pub fn is_file(keyword: &str) -> bool {
    abbreviates(keyword, "FILE", 1)
}

/// Whether a word is a keyword, or at least its first `shortest` letters.
pub fn abbreviates(word: &str, keyword: &str, shortest: usize) -> bool {
    word.len() >= shortest && keyword.starts_with(word)
}
