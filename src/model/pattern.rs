//! Wildcards: over a single name, and over the qualifiers of a data set name.

use std::fmt;
use std::str::FromStr;

use thiserror::Error;

use super::Dsname;

/// Matches `items` against `pattern`, where a part that `is_run` stands for any number of items.
fn glob<P, I>(
    pattern: &[P],
    items: &[I],
    is_run: impl Fn(&P) -> bool,
    fits: impl Fn(&P, &I) -> bool,
) -> bool {
    let (mut at, mut item, mut last_run) = (0, 0, None);
    while item < items.len() {
        match (pattern.get(at), last_run) {
            (Some(part), _) if is_run(part) => (at, last_run) = (at + 1, Some((at + 1, item))),
            (Some(part), _) if fits(part, &items[item]) => (at, item) = (at + 1, item + 1),
            (_, Some((resume, taken))) => {
                (at, item, last_run) = (resume, taken + 1, Some((resume, taken + 1)))
            }
            (_, None) => return false,
        }
    }
    pattern[at..].iter().all(is_run)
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
        let fits = |part: &u8, byte: &u8| part == byte || matches!(part, b'%' | b'?' | b'+');
        glob(self.0.as_bytes(), name.as_ref(), |&part| part == b'*', fits)
    }
}

impl fmt::Display for Wildcard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// A pattern over data set names: `%` is a character, `*` a run within a qualifier, `**` any number of qualifiers.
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
        Self(vec![Wildcard::new("**")])
    }

    /// This level with `.**` after it, as a data set list implies.
    pub fn with_more_qualifiers(mut self) -> Self {
        if self.0.last().is_none_or(|last| last.0 != "**") {
            self.0.push(Wildcard::new("**"));
        }
        self
    }

    /// What every matching name starts with.
    pub fn prefix(&self) -> String {
        let text = self.to_string();
        let literal = text.split(['*', '%']).next().unwrap_or_default();
        // `A.**` matches `A` itself, so the period is not certain.
        literal.trim_end_matches('.').to_owned()
    }

    /// Whether the prefix ends where a qualifier does.
    pub(super) fn is_prefix_whole(&self) -> bool {
        let first_generic = self.0.iter().position(Wildcard::is_generic);
        first_generic
            .is_none_or(|position| position > 0 && self.0[position].0.starts_with(['*', '%']))
    }

    pub fn matches(&self, name: &Dsname) -> bool {
        let qualifiers: smallvec::SmallVec<[&[u8]; 8]> =
            name.as_ref().split(|&byte| byte == b'.').collect();
        glob(
            &self.0,
            &qualifiers,
            |part| part.0 == "**",
            |part, qualifier| part.matches(qualifier),
        )
    }
}

impl FromStr for Level {
    type Err = LevelError;

    fn from_str(text: &str) -> Result<Self, LevelError> {
        let check = |qualifier: &str| match qualifier {
            "" => Err("a qualifier is missing before or after a period"),
            _ if qualifier.contains("**") && qualifier != "**" => {
                Err("** must be a whole qualifier")
            }
            _ if !qualifier
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || b"$#@-{*%".contains(&byte)) =>
            {
                Err("use letters, digits, $, #, @, - and the wildcards * and %")
            }
            _ if qualifier.bytes().filter(|&byte| byte != b'*').count() > 8 => {
                Err("a qualifier has at most 8 characters")
            }
            _ => Ok(Wildcard::new(qualifier)),
        };
        let qualifiers = match text.trim() {
            long if long.len() > 44 + ".**".len() => Err("it has more than 44 characters"),
            level => level.split('.').map(check).collect(),
        };
        qualifiers.map(Self).map_err(|rule| LevelError {
            found: text.to_owned(),
            rule,
        })
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(
            &self
                .0
                .iter()
                .map(|part| part.0.as_str())
                .collect::<Vec<_>>()
                .join("."),
        )
    }
}

impl serde::Serialize for Level {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> serde::Deserialize<'de> for Level {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        super::as_text::parsed(deserializer)
    }
}

super::as_text::scalar_schema!(Level, "A data set name, which may hold %, * and **.");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_matches_by_qualifier() {
        for (level, hits, misses) in [
            ("SYS1", "SYS1 SYS1.A SYS1.A.B", "SYS10.A"),
            ("sys1.*", "SYS1.A SYS1.A.B", "SYS1"),
            ("A.C*", "A.C A.CNTL.OLD", "A.EXEC"),
            ("SYS%", "SYS2.X", "SYS.X SYS22.X"),
            ("**.CLIST", "CLIST U.CLIST U.V.CLIST.OLD", "U.CLISTS"),
            ("A.*.C", "A.B.C", "A.C A.B.B.C"),
            ("*A*B", "AB XAXBXB", "BA ABX"),
        ] {
            let level = level.parse::<Level>().unwrap().with_more_qualifiers();
            assert!(
                hits.split(' ')
                    .all(|name| level.matches(&name.parse().unwrap())),
                "{level}"
            );
            assert!(
                !misses
                    .split(' ')
                    .any(|name| level.matches(&name.parse().unwrap())),
                "{level}"
            );
            assert!(
                hits.split(' ')
                    .all(|name| name.starts_with(&level.prefix())),
                "{level}"
            );
        }
    }

    #[test]
    fn a_prefix_is_whole_unless_a_wildcard_may_lengthen_its_last_qualifier() {
        let is_whole = |level: &str| level.parse::<Level>().unwrap().is_prefix_whole();
        assert_eq!(
            ["A", "A.B", "A.**", "A.%B", "A.*.C"].map(is_whole),
            [true; 5]
        );
        assert_eq!(["A*", "A.B%.C", "**.A", "%"].map(is_whole), [false; 4]);
    }

    #[test]
    fn malformed_levels_are_refused() {
        for level in ["", "A..B", "PRO**CT", "ABCDEFGHI", "A B"] {
            assert!(level.parse::<Level>().is_err(), "{level}");
        }
    }
}
