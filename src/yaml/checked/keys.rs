//! The keys of a record: each is read as text, may come only once, and must be a known one.

use std::collections::BTreeSet;
use std::fmt;

use compact_str::CompactString;
use serde::de::{DeserializeSeed, Deserializer, Error, IntoDeserializer, Visitor};

use super::context::Context;
use crate::diagnostic::closest;
use crate::yaml::error::ParseError;

/// The keys of a struct, as serde gives them.
pub type KeyNames = &'static [&'static str];

/// How many of a struct's keys get a bit in [`SeenKeys::known_seen`].
const KEYS_WITH_A_BIT: usize = u128::BITS as usize;

/// The keys that a record has had so far.
pub struct SeenKeys {
    /// Empty for a map, which takes any key.
    known: KeyNames,
    /// Bit `n` is set once `known[n]` has been seen. Unlike a set, this costs a record no
    /// allocation.
    known_seen: u128,
    /// The keys seen that have no bit.
    others_seen: BTreeSet<CompactString>,
}

impl SeenKeys {
    pub fn new(known: KeyNames) -> Self {
        Self {
            known,
            known_seen: 0,
            others_seen: BTreeSet::new(),
        }
    }

    /// Returns whether the key is new.
    fn insert(&mut self, key: &str) -> bool {
        let Some(bit) = self.bit_of(key) else {
            return self.others_seen.insert(key.into());
        };
        let is_new = self.known_seen & bit == 0;
        self.known_seen |= bit;
        is_new
    }

    /// The key's bit in `known_seen`; `None` if the key is unknown, or comes after the first
    /// [`KEYS_WITH_A_BIT`] known ones.
    fn bit_of(&self, key: &str) -> Option<u128> {
        // For speed: on keys this short, a loop over the bytes beats `==`, which calls memcmp.
        let is_key = |known: &&str| known.bytes().eq(key.bytes());
        let position = self.known.iter().position(is_key)?;
        (position < KEYS_WITH_A_BIT).then(|| 1 << position)
    }
}

/// Checks a key, and then hands it to the seed that it wraps.
pub struct KeySeed<'a, S> {
    pub inner: S,
    pub context: &'a Context<'a>,
    pub seen: &'a mut SeenKeys,
}

impl<'de, S: DeserializeSeed<'de>> DeserializeSeed<'de> for KeySeed<'_, S> {
    type Value = S::Value;

    fn deserialize<D: Deserializer<'de>>(self, key: D) -> Result<S::Value, D::Error> {
        key.deserialize_str(self)
    }
}

impl<'de, S: DeserializeSeed<'de>> Visitor<'de> for KeySeed<'_, S> {
    type Value = S::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<S::Value, E> {
        self.context.charge(key.len())?;
        self.context.enter_key(key);
        if !self.seen.insert(key) {
            return Err(repeated_key(key).into_serde());
        }
        let known = self.seen.known;
        let result = self.inner.deserialize(key.into_deserializer());
        let is_struct = !known.is_empty();
        // A struct refuses a key only if it does not know it.
        if is_struct && result.is_err() {
            return Err(unknown_key(key, known).into_serde());
        }
        result
    }
}

fn repeated_key(key: &str) -> ParseError {
    ParseError::new(
        format!("the key `{key}` is given twice"),
        "keep one, and if both are lists, join them",
    )
}

fn unknown_key(key: &str, known: KeyNames) -> ParseError {
    ParseError::new(
        format!("unknown key `{key}`"),
        remedy_for_unknown_key(key, known),
    )
}

fn remedy_for_unknown_key(key: &str, known: KeyNames) -> String {
    if key == "<<" {
        return "merge keys are not read, so write the keys out".into();
    }
    if let Some((before_colon, _)) = key.split_once(':')
        && known.contains(&before_colon)
    {
        return format!("put a blank after `{before_colon}:`");
    }
    if let Some(similar) = closest(key, known.iter().copied()) {
        if similar.eq_ignore_ascii_case(key) {
            return format!("did you mean `{similar}`? Keys are in lower case");
        }
        return format!("did you mean `{similar}`?");
    }
    // In `{ blksize: 27,920 }` the digits after the comma are a key.
    if key.bytes().all(|byte| byte.is_ascii_digit()) {
        return "write a number without separators".into();
    }
    format!("the keys here are {}", known.join(", "))
}
