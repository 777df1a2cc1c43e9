//! How much a YAML file may hold, and what is said of one that holds more.

use super::error::ParseError;

pub const LARGEST_FILE: u64 = 64 << 20;
pub const SPLIT_THE_FILE: &str =
    "split it into several files; the lists of all files in a folder join";

/// How deep lists and records may lie within one another.
pub const DEEPEST: usize = 64;

/// A file of the largest size, written as usual, has fewer values than this.
pub const MOST_IN_A_FILE: Counts = Counts {
    values: 12_000_000,
    items: 1_200_000,
};

/// The limit for what must be parsed at once: a slice, or a file that cannot be cut.
const MOST_AT_ONCE: Counts = Counts {
    values: 6_000_000,
    items: 500_000,
};

/// A file with aliases may expand to this many bytes, however small it is.
const EXPANSION_ALLOWANCE: usize = 16 << 20;
/// Besides the allowance, it may expand to this many times its own size.
const EXPANSION_FACTOR: usize = 64;
const LARGEST_EXPANSION: usize = 256 << 20;

/// The two things in a text that cost memory to parse.
#[derive(Debug, Clone, Copy, Default)]
pub struct Counts {
    /// Keys, values, lists and records.
    pub values: usize,
    /// Dashes, and records in `[]`. Each may come to hundreds of bytes, however little it holds.
    pub items: usize,
}

impl Counts {
    pub fn since(self, earlier: Self) -> Self {
        Self {
            values: self.values - earlier.values,
            items: self.items - earlier.items,
        }
    }

    /// Fails if this is too much to parse at once. `place` tells the user where it all stands.
    pub fn check_at_once(self, place: &str) -> Result<(), ParseError> {
        if self.values > MOST_AT_ONCE.values {
            return Err(too_many(MOST_AT_ONCE.values, &format!("values {place}")));
        }
        if self.items > MOST_AT_ONCE.items {
            return Err(too_many(MOST_AT_ONCE.items, &format!("list items {place}")));
        }
        Ok(())
    }
}

/// How many bytes a text may come to once its aliases are expanded.
pub fn expansion_limit(text: &str) -> usize {
    let by_size = text.len().saturating_mul(EXPANSION_FACTOR);
    by_size
        .saturating_add(EXPANSION_ALLOWANCE)
        .min(LARGEST_EXPANSION)
}

pub fn too_many(limit: usize, what: &str) -> ParseError {
    let millions = limit as f64 / 1e6;
    ParseError::new(
        format!("the file passes the limit of {millions} million {what}"),
        SPLIT_THE_FILE,
    )
}

pub fn too_deep() -> ParseError {
    ParseError::new(
        format!("the nesting passes the limit of {DEEPEST} levels"),
        "look for brackets that are not closed, or an alias within its own anchor",
    )
}

pub fn expands_too_far() -> ParseError {
    let mebibytes = LARGEST_EXPANSION >> 20;
    ParseError::new(
        format!(
            "aliases expand past the limit of {EXPANSION_FACTOR} times the file's size \
             or {mebibytes} MiB"
        ),
        "write out what the aliases stand for, or use fewer of them",
    )
}
