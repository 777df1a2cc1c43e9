//! A deserializer that stands between serde_yaml and our types, for what serde_yaml would let pass or needlessly refuse.
//!
//! It refuses a repeated key, a name that `#` has turned into a comment, and aliases that expand without measure. It
//! takes `NULL` for a name, `yes` and `TRUE` for true, and `080` and `"80"` for eighty.

use std::cell::Cell;
use std::fmt;
use std::str::FromStr;

use compact_str::CompactString;
use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, IntoDeserializer, MapAccess, SeqAccess,
    Visitor,
};

use super::explain::{commented_out, refusal, unknown_key};
use super::lines::offset_in;

/// The bytes that a file with aliases may come to: so many, so many times its own size besides, and at most so many.
const EXPANSION: (usize, usize, usize) = (16 << 20, 64, 256 << 20);
/// The least that a value is charged.
const VALUE_COST: usize = 16;

type Keys = &'static [&'static str];

/// What is known of the file that is being read.
pub struct State<'t> {
    text: &'t str,
    budget: Cell<usize>,
    /// Where the key of the value that comes next ends, if that value has a key.
    key_end: Cell<Option<usize>>,
}

impl<'t> State<'t> {
    pub fn new(text: &'t str, has_aliases: bool) -> Self {
        let (fixed, times, most) = EXPANSION;
        let budget = if has_aliases {
            text.len()
                .saturating_mul(times)
                .saturating_add(fixed)
                .min(most)
        } else {
            usize::MAX
        };
        Self {
            text,
            budget: Cell::new(budget),
            key_end: Cell::new(None),
        }
    }

    pub fn watch<T>(&'t self, inner: T) -> Careful<'t, T> {
        Careful {
            inner,
            state: self,
            keys: None,
        }
    }

    fn spend<E: Error>(&self, bytes: usize) -> Result<(), E> {
        let left = self
            .budget
            .get()
            .checked_sub(bytes.max(VALUE_COST))
            .ok_or_else(|| {
                let message = format!(
                    "aliases expand past the limit of {} times the file's size or {} MiB",
                    EXPANSION.1,
                    EXPANSION.2 >> 20
                );
                refusal::<E>(
                    message,
                    "write out what the aliases stand for, or use fewer of them",
                )
            })?;
        self.budget.set(left);
        Ok(())
    }

    /// What is written after the latest key.
    fn after_key(&self) -> &'t str {
        let rest = self
            .key_end
            .get()
            .and_then(|end| self.text.get(end..))
            .unwrap_or_default();
        rest.trim_start_matches(['"', '\'', ':', ' ', '\t'])
    }

    /// To be called on an empty value.
    fn refuse_comment<E: Error>(&self) -> Result<(), E> {
        commented_out(self.after_key())
            .map_or(Ok(()), |(message, remedy)| Err(refusal(message, &remedy)))
    }
}

/// Wraps a deserializer, and in turn each visitor, seed and list that passes through it.
pub struct Careful<'t, T> {
    inner: T,
    state: &'t State<'t>,
    /// The keys that are allowed, while a struct is visited.
    keys: Option<Keys>,
}

macro_rules! pass_on {
    ($($method:ident($($name:ident: $kind:ty),*))+) => {$(
        fn $method<V: Visitor<'de>>(self, $($name: $kind,)* visitor: V) -> Result<V::Value, D::Error> {
            self.state.spend(size_of::<V::Value>())?;
            self.inner.$method($($name,)* self.state.watch(visitor))
        }
    )+};
}

macro_rules! read_as_written {
    ($($method:ident($kind:ty) $visit:ident)+) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            let visit = |text: &str| number::<$kind>(text, <$kind>::MIN, <$kind>::MAX);
            visitor.$visit(self.deserialize_str(Scalar("a whole number", visit))?)
        }
    )+};
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Careful<'_, D> {
    type Error = D::Error;

    pass_on! {
        deserialize_any() deserialize_f32() deserialize_f64() deserialize_char() deserialize_str() deserialize_string()
        deserialize_bytes() deserialize_byte_buf() deserialize_unit() deserialize_seq() deserialize_map()
        deserialize_identifier() deserialize_ignored_any() deserialize_tuple(length: usize)
        deserialize_unit_struct(name: &'static str) deserialize_newtype_struct(name: &'static str)
        deserialize_tuple_struct(name: &'static str, length: usize) deserialize_enum(name: &'static str, variants: Keys)
    }

    read_as_written! {
        deserialize_u8(u8) visit_u8 deserialize_u16(u16) visit_u16 deserialize_u32(u32) visit_u32
        deserialize_u64(u64) visit_u64 deserialize_i8(i8) visit_i8 deserialize_i16(i16) visit_i16
        deserialize_i32(i32) visit_i32 deserialize_i64(i64) visit_i64
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        visitor.visit_bool(self.deserialize_str(Scalar("true or false", boolean))?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.inner.deserialize_option(self.state.watch(visitor))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        keys: Keys,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.state.spend(size_of::<V::Value>())?;
        self.inner.deserialize_struct(
            name,
            keys,
            Careful {
                keys: Some(keys),
                ..self.state.watch(visitor)
            },
        )
    }
}

/// Reads a scalar from its text, and says what it expects. It fails inside the visit, so the error has the line.
struct Scalar<F>(&'static str, F);

impl<T, F: FnOnce(&str) -> Result<T, String>> Visitor<'_> for Scalar<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        self.1(text.trim()).map_err(E::custom)
    }
}

fn number<T: FromStr + fmt::Display>(text: &str, least: T, most: T) -> Result<T, String> {
    text.parse().map_err(|_| {
        format!("`{text}` is not a whole number from {least} to {most}; write it in digits alone")
    })
}

pub fn boolean(text: &str) -> Result<bool, String> {
    let is_any = |words: [&str; 3]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    match (
        is_any(["true", "yes", "on"]),
        is_any(["false", "no", "off"]),
    ) {
        (false, false) => Err(format!(
            "`{text}` is neither true nor false; write true or false"
        )),
        (value, _) => Ok(value),
    }
}

macro_rules! hand_over {
    ($($method:ident($kind:ty))+) => {$(
        fn $method<E: Error>(self, value: $kind) -> Result<V::Value, E> {
            self.inner.$method(value)
        }
    )+};
}

impl<V> Careful<'_, V> {
    fn check_text<E: Error>(&self, text: &str) -> Result<(), E> {
        if text.is_empty() {
            self.state.refuse_comment()
        } else {
            self.state.spend(text.len())
        }
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Careful<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.keys.is_some() {
            f.write_str("a record")
        } else {
            self.inner.expecting(f)
        }
    }

    hand_over!(visit_bool(bool) visit_i64(i64) visit_i128(i128) visit_u64(u64) visit_u128(u128) visit_f64(f64));

    fn visit_str<E: Error>(self, text: &str) -> Result<V::Value, E> {
        self.check_text(text)?;
        self.inner.visit_str(text)
    }

    fn visit_borrowed_str<E: Error>(self, text: &'de str) -> Result<V::Value, E> {
        self.check_text(text)?;
        self.inner.visit_borrowed_str(text)
    }

    fn visit_unit<E: Error>(self) -> Result<V::Value, E> {
        self.state.refuse_comment()?;
        self.inner.visit_unit()
    }

    fn visit_none<E: Error>(self) -> Result<V::Value, E> {
        self.state.refuse_comment()?;
        if self.state.after_key().starts_with("NULL") {
            return self
                .inner
                .visit_some(self.state.watch("NULL".into_deserializer()));
        }
        self.inner.visit_none()
    }

    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        self.inner.visit_some(self.state.watch(value))
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        self.inner.visit_newtype_struct(self.state.watch(value))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<V::Value, A::Error> {
        self.inner.visit_seq(self.state.watch(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> Result<V::Value, A::Error> {
        let seen = Seen {
            known: self.keys.unwrap_or_default(),
            known_seen: 0,
            others: Default::default(),
        };
        self.inner.visit_map(Entries {
            inner: entries,
            state: self.state,
            seen,
        })
    }

    fn visit_enum<A: EnumAccess<'de>>(self, variant: A) -> Result<V::Value, A::Error> {
        // Tags are no part of any of our formats, and what lies under one could not be watched.
        if self.state.after_key().starts_with('!') {
            return Err(refusal(
                "YAML tags are not read",
                "put a value that starts with ! in quotes",
            ));
        }
        self.inner.visit_enum(variant)
    }
}

impl<'de, S: DeserializeSeed<'de>> DeserializeSeed<'de> for Careful<'_, S> {
    type Value = S::Value;

    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<S::Value, D::Error> {
        self.inner.deserialize(self.state.watch(value))
    }
}

impl<'de, A: SeqAccess<'de>> SeqAccess<'de> for Careful<'_, A> {
    type Error = A::Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.state.key_end.set(None);
        self.inner.next_element_seed(self.state.watch(seed))
    }
}

/// The keys that a record has had so far. Those of a struct take a bit each, which keeps a million records quick.
struct Seen {
    known: Keys,
    known_seen: u128,
    others: std::collections::BTreeSet<CompactString>,
}

impl Seen {
    /// False if the key has been seen before.
    fn insert(&mut self, key: &str) -> bool {
        match self
            .known
            .iter()
            .take(u128::BITS as usize)
            .position(|known| known.bytes().eq(key.bytes()))
        {
            Some(bit) => {
                let before = self.known_seen;
                self.known_seen |= 1 << bit;
                self.known_seen != before
            }
            None => self.others.insert(key.into()),
        }
    }
}

struct Entries<'t, A> {
    inner: A,
    state: &'t State<'t>,
    seen: Seen,
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Entries<'_, A> {
    type Error = A::Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.inner.next_key_seed(Key {
            seed,
            state: self.state,
            seen: &mut self.seen,
        })
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, A::Error> {
        self.inner.next_value_seed(self.state.watch(seed))
    }
}

/// Reads a key, always as text.
struct Key<'a, S> {
    seed: S,
    state: &'a State<'a>,
    seen: &'a mut Seen,
}

impl<'de, S: DeserializeSeed<'de>> DeserializeSeed<'de> for Key<'_, S> {
    type Value = S::Value;

    fn deserialize<D: Deserializer<'de>>(self, key: D) -> Result<S::Value, D::Error> {
        key.deserialize_str(self)
    }
}

impl<'de, S: DeserializeSeed<'de>> Visitor<'de> for Key<'_, S> {
    type Value = S::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<S::Value, E> {
        self.state.spend(key.len())?;
        self.state
            .key_end
            .set(offset_in(self.state.text, key).map(|start| start + key.len()));
        if !self.seen.insert(key) {
            return Err(refusal(
                format!("the key `{key}` is given twice"),
                "keep one, and if both are lists, join them",
            ));
        }
        let known = self.seen.known;
        let explain = |error| {
            if known.is_empty() {
                error
            } else {
                unknown_key(key, known)
            }
        };
        self.seed
            .deserialize(key.into_deserializer())
            .map_err(explain)
    }
}
