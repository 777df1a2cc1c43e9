//! Serde for values that people write as text and the cache stores in binary.

use std::fmt::{self, Display};
use std::marker::PhantomData;
use std::str::FromStr;

use serde::de::{Error, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Writes `text` to a format that people read, and `binary` to any other.
pub fn serialize<S: Serializer>(
    text: &impl Display,
    binary: impl Serialize,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        serializer.collect_str(text)
    } else {
        binary.serialize(serializer)
    }
}

/// Parses the text of a format that people read. Any other holds a `Binary`, for `from_binary`.
pub fn deserialize<'de, D, T, Binary>(
    deserializer: D,
    from_binary: impl FnOnce(Binary) -> Option<T>,
) -> Result<T, D::Error>
where
    D: Deserializer<'de>,
    T: FromStr<Err: Display>,
    Binary: Deserialize<'de>,
{
    if deserializer.is_human_readable() {
        return parsed(deserializer);
    }
    let binary = Binary::deserialize(deserializer)?;
    from_binary(binary).ok_or_else(|| D::Error::custom("value out of range"))
}

/// Reads a scalar as it was written, so that `000123` and `NO` stay text, and parses it.
pub fn parsed<'de, D: Deserializer<'de>, T: FromStr<Err: Display>>(
    deserializer: D,
) -> Result<T, D::Error> {
    deserializer.deserialize_str(Parser(PhantomData))
}

/// Parsing inside the visitor is what gives an error the scalar's own line.
struct Parser<T>(PhantomData<T>);

impl<T: FromStr<Err: Display>> Visitor<'_> for Parser<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a single value")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }
}

/// The schema of a word out of a list, in upper or lower case.
pub fn schema_of_words(words: &[&str]) -> schemars::Schema {
    let mut values = Vec::new();
    for word in words {
        for spelling in spellings(word) {
            if !values.contains(&spelling) {
                values.push(spelling);
            }
        }
    }
    schemars::json_schema!({ "enum": values })
}

/// The values that an editor may take a word to be.
fn spellings(word: &str) -> Vec<serde_json::Value> {
    let mut spellings = vec![word.to_uppercase().into(), word.to_lowercase().into()];
    // An editor reads an unquoted 3390 as a number.
    if let Ok(number) = word.parse::<u32>() {
        spellings.push(number.into());
    }
    spellings
}

/// Gives a type that is written as one scalar its JSON Schema.
macro_rules! scalar_schema {
    ($name:ident, $description:expr) => {
        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!({
                    "type": ["string", "number"],
                    "description": $description
                })
            }
        }
    };
}
pub(crate) use scalar_schema;
