//! Enums that are written as words, in a description or a command.

use thiserror::Error;

/// A word that is none of those allowed.
#[derive(Debug, Clone, PartialEq, Eq, Error)]
#[error("`{found}` is not allowed here; use one of {}", .allowed.join(", "))]
pub struct KeywordError {
    pub found: String,
    pub allowed: &'static [&'static str],
}

/// What every enum made by `keywords!` can do.
pub trait Keyword: Copy + 'static {
    /// Every value, in the order declared.
    const ALL: &'static [Self];
    /// The word of every value, in the same order.
    const WORDS: &'static [&'static str];

    /// The word as the system writes it.
    fn word(self) -> &'static str;

    /// The value's doc comment, which help and replies show.
    fn meaning(self) -> &'static str;

    /// Reads a word typed in either case.
    fn from_word(text: &str) -> Result<Self, KeywordError> {
        let word = text.trim();
        for &value in Self::ALL {
            if value.word().eq_ignore_ascii_case(word) {
                return Ok(value);
            }
        }
        Err(KeywordError {
            found: text.to_owned(),
            allowed: Self::WORDS,
        })
    }
}

/// Declares an enum with one word a value, and gives it parsing, printing, serde and a JSON Schema.
macro_rules! keywords {
    (
        $(#[$meta:meta])*
        $name:ident {
            $($(#[doc = $doc:literal])* $variant:ident = $word:literal),+ $(,)?
        }
    ) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name {
            $($(#[doc = $doc])* $variant),+
        }

        // A value cast to a number is its position in `ALL`, `WORDS` and `MEANINGS`.
        impl $crate::model::Keyword for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            const WORDS: &'static [&'static str] = &[$($word),+];

            fn word(self) -> &'static str {
                Self::WORDS[self as usize]
            }

            fn meaning(self) -> &'static str {
                const MEANINGS: &[&str] = &[$(concat!($($doc),*)),+];
                MEANINGS[self as usize].trim()
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad($crate::model::Keyword::word(*self))
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::model::KeywordError;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                $crate::model::Keyword::from_word(text)
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::model::as_text::serialize(self, *self as u8, serializer)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let all = <Self as $crate::model::Keyword>::ALL;
                let from_index = |index: u8| all.get(usize::from(index)).copied();
                $crate::model::as_text::deserialize(deserializer, from_index)
            }
        }

        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                $crate::model::as_text::schema_of_words(<Self as $crate::model::Keyword>::WORDS)
            }
        }
    };
}
pub(crate) use keywords;
