//! Wildcards: over a single name, and over the qualifiers of a data set name.

use std::fmt;
use std::str::FromStr;

use smallvec::SmallVec;
use thiserror::Error;

use super::Dsname;
use super::as_text::{self, scalar_schema};

/// The qualifier of a level that stands for any number of qualifiers.
const ANY_QUALIFIERS: &str = "**";
/// The longest data set name, and `.**` after it.
const LONGEST_LEVEL: usize = 44 + ".**".len();
const LONGEST_QUALIFIER: usize = 8;

/// How far a match has come, in the pattern and in the items.
#[derive(Clone, Copy)]
struct Cursor {
    part: usize,
    item: usize,
}

/// Matches `items` against `pattern`. A part for which `is_run` holds stands for any number of
/// items, and any other part for one item that it `fits`.
fn glob<Part, Item>(
    pattern: &[Part],
    items: &[Item],
    is_run: impl Fn(&Part) -> bool,
    fits: impl Fn(&Part, &Item) -> bool,
) -> bool {
    let mut cursor = Cursor { part: 0, item: 0 };
    // A run takes no items at first, and one more each time that what follows it fails to match.
    let mut after_last_run = None;
    while let Some(item) = items.get(cursor.item) {
        let part = pattern.get(cursor.part);
        if part.is_some_and(&is_run) {
            cursor.part += 1;
            after_last_run = Some(cursor);
        } else if part.is_some_and(|part| fits(part, item)) {
            cursor.part += 1;
            cursor.item += 1;
        } else if let Some(retry) = &mut after_last_run {
            retry.item += 1;
            cursor = *retry;
        } else {
            return false;
        }
    }
    // The items are used up, so only runs, which may be empty, can be left of the pattern.
    pattern[cursor.part..].iter().all(is_run)
}

/// A pattern over one name, in either case: `*` is any run of characters; `%`, `?` or `+` is one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Wildcard(String);

impl Wildcard {
    pub fn new(pattern: &str) -> Self {
        Self(pattern.to_ascii_uppercase())
    }

    /// Whether it can match more than one name.
    pub fn is_generic(&self) -> bool {
        self.0.contains(['*', '%', '?', '+'])
    }

    pub fn matches(&self, name: impl AsRef<[u8]>) -> bool {
        let is_run = |part: &u8| *part == b'*';
        let fits = |part: &u8, byte: &u8| part == byte || matches!(part, b'%' | b'?' | b'+');
        glob(self.0.as_bytes(), name.as_ref(), is_run, fits)
    }

    /// Whether it matches free text, in either case. Only `*` and `%` are wildcards here.
    pub fn matches_text(&self, text: &str) -> bool {
        let is_run = |part: &u8| *part == b'*';
        let fits = |part: &u8, byte: &u8| *part == byte.to_ascii_uppercase() || *part == b'%';
        glob(self.0.as_bytes(), text.as_bytes(), is_run, fits)
    }

    fn is_any_qualifiers(&self) -> bool {
        self.0 == ANY_QUALIFIERS
    }

    /// Whether it is certain to match every qualifier that another matches.
    fn includes(&self, other: &Self) -> bool {
        if other.is_any_qualifiers() {
            false
        } else if other.is_generic() {
            self.0 == "*" || self == other
        } else {
            self.matches(&other.0)
        }
    }
}

impl fmt::Display for Wildcard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// A pattern over data set names: `%` is a character, `*` a run within a qualifier, `**` any number
/// of qualifiers.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Level(Vec<Wildcard>);

#[derive(Debug, Clone, PartialEq, Eq, Error)]
#[error("`{found}` is not a valid data set name level: {rule}")]
pub struct LevelError {
    found: String,
    rule: &'static str,
}

impl Level {
    /// The level that matches every name.
    pub fn everything() -> Self {
        Self(vec![Wildcard::new(ANY_QUALIFIERS)])
    }

    /// The level that matches a name and all under it.
    pub fn under(name: Dsname) -> Self {
        Self(name.qualifiers().map(Wildcard::new).collect()).with_more_qualifiers()
    }

    /// The error is the rule that the text breaks.
    fn from_text(text: &str) -> Result<Self, &'static str> {
        if text.len() > LONGEST_LEVEL {
            return Err("it has more than 44 characters");
        }
        let mut qualifiers = Vec::new();
        for qualifier in text.split('.') {
            check_qualifier(qualifier)?;
            qualifiers.push(Wildcard::new(qualifier));
        }
        Ok(Self(qualifiers))
    }

    /// This level with `.**` after it, as a data set list implies.
    pub fn with_more_qualifiers(mut self) -> Self {
        let is_open_ended = self.0.last().is_some_and(Wildcard::is_any_qualifiers);
        if !is_open_ended {
            self.0.push(Wildcard::new(ANY_QUALIFIERS));
        }
        self
    }

    /// This level without the `.**` that [`Self::with_more_qualifiers`] would put back.
    pub fn without_more_qualifiers(mut self) -> Self {
        if let [.., before_last, last] = self.0.as_slice()
            && last.is_any_qualifiers()
            && !before_last.is_any_qualifiers()
        {
            self.0.pop();
        }
        self
    }

    /// How many qualifiers a name needs to match it.
    pub fn least_qualifiers(&self) -> usize {
        let parts = self.0.iter();
        parts.filter(|part| !part.is_any_qualifiers()).count()
    }

    /// Its first qualifier, unless that has a wildcard.
    pub fn high_level_qualifier(&self) -> Option<&str> {
        let first = self.0.first().filter(|first| !first.is_generic())?;
        Some(&first.0)
    }

    /// The position of its `*`, if that is a whole qualifier and the only wildcard. IDCAMS and
    /// TSO call such a name generic.
    pub fn generic_position(&self) -> Option<usize> {
        let wildcard_count = self.0.iter().filter(|part| part.is_generic()).count();
        let position = self.0.iter().position(|part| part.0 == "*")?;
        (wildcard_count == 1).then_some(position)
    }

    /// Whether it is certain to match every name that another level matches.
    pub fn includes(&self, other: &Self) -> bool {
        glob(
            &self.0,
            &other.0,
            Wildcard::is_any_qualifiers,
            Wildcard::includes,
        )
    }

    /// What every matching name starts with.
    pub fn prefix(&self) -> String {
        let text = self.to_string();
        let literal = text.split(['*', '%']).next().unwrap_or_default();
        // `A.**` matches `A` itself, so the period is not certain.
        literal.trim_end_matches('.').to_owned()
    }

    /// Whether [`Self::prefix`] is one or more whole qualifiers: true of `A.*`, false of `A*`.
    pub(super) fn is_prefix_whole(&self) -> bool {
        match self.0.iter().position(Wildcard::is_generic) {
            None => true,
            Some(0) => false,
            Some(position) => {
                let Wildcard(first_generic) = &self.0[position];
                first_generic.starts_with(['*', '%'])
            }
        }
    }

    pub fn matches(&self, name: &Dsname) -> bool {
        let qualifiers: SmallVec<[&[u8]; 8]> = name.as_ref().split(|&byte| byte == b'.').collect();
        let fits = |part: &Wildcard, qualifier: &&[u8]| part.matches(qualifier);
        glob(&self.0, &qualifiers, Wildcard::is_any_qualifiers, fits)
    }
}

/// The error is the rule that a qualifier of a level breaks.
fn check_qualifier(qualifier: &str) -> Result<(), &'static str> {
    if qualifier.is_empty() {
        return Err("a qualifier is missing before or after a period");
    }
    if qualifier.contains(ANY_QUALIFIERS) && qualifier != ANY_QUALIFIERS {
        return Err("** must be a whole qualifier");
    }
    if !qualifier.bytes().all(is_level_character) {
        return Err("use letters, digits, $, #, @, - and the wildcards * and %");
    }
    let least_length = qualifier.bytes().filter(|&byte| byte != b'*').count();
    if least_length > LONGEST_QUALIFIER {
        return Err("a qualifier has at most 8 characters");
    }
    Ok(())
}

/// `{` is how X'C0' prints, which z/OS allows in a name.
fn is_level_character(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b"$#@-{*%".contains(&byte)
}

impl FromStr for Level {
    type Err = LevelError;

    fn from_str(text: &str) -> Result<Self, LevelError> {
        Self::from_text(text.trim()).map_err(|rule| LevelError {
            found: text.to_owned(),
            rule,
        })
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let qualifiers: Vec<&str> = self.0.iter().map(|part| part.0.as_str()).collect();
        f.pad(&qualifiers.join("."))
    }
}

impl serde::Serialize for Level {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> serde::Deserialize<'de> for Level {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        as_text::parsed(deserializer)
    }
}

scalar_schema!(Level, "A data set name, which may hold %, * and **.");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_matches_by_qualifier() {
        let cases = [
            ("SYS1", "SYS1 SYS1.A SYS1.A.B", "SYS10.A"),
            ("sys1.*", "SYS1.A SYS1.A.B", "SYS1"),
            ("A.C*", "A.C A.CNTL.OLD", "A.EXEC"),
            ("SYS%", "SYS2.X", "SYS.X SYS22.X"),
            ("**.CLIST", "CLIST U.CLIST U.V.CLIST.OLD", "U.CLISTS"),
            ("A.*.C", "A.B.C", "A.C A.B.B.C"),
            ("*A*B", "AB XAXBXB", "BA ABX"),
        ];
        for (level, hits, misses) in cases {
            let level = level.parse::<Level>().unwrap().with_more_qualifiers();
            for name in hits.split(' ') {
                assert!(level.matches(&name.parse().unwrap()), "{level} {name}");
                assert!(name.starts_with(&level.prefix()), "{level} {name}");
            }
            for name in misses.split(' ') {
                assert!(!level.matches(&name.parse().unwrap()), "{level} {name}");
            }
        }
    }

    #[test]
    fn a_prefix_is_whole_unless_a_wildcard_may_lengthen_its_last_qualifier() {
        for text in ["A", "A.B", "A.**", "A.%B", "A.*.C"] {
            let level: Level = text.parse().unwrap();
            assert!(level.is_prefix_whole(), "{level}");
        }
        for text in ["A*", "A.B%.C", "**.A", "%"] {
            let level: Level = text.parse().unwrap();
            assert!(!level.is_prefix_whole(), "{level}");
        }
    }

    #[test]
    fn malformed_levels_are_refused() {
        for level in ["", "A..B", "PRO**CT", "ABCDEFGHI", "A B"] {
            assert!(level.parse::<Level>().is_err(), "{level}");
        }
    }
}
