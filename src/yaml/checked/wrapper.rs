//! The wrapper that puts the checks between serde_yaml and a type, at every level of a value.

use std::fmt;

use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, IntoDeserializer, MapAccess, SeqAccess,
    Visitor,
};

use super::context::Context;
use super::keys::{KeyNames, KeySeed, SeenKeys};
use super::scalars::{ScalarVisitor, boolean, whole_number};
use crate::yaml::error::ParseError;

/// Wraps a deserializer, and in turn each visitor, seed and list that passes through it.
pub struct Checked<'t, T> {
    inner: T,
    context: &'t Context<'t>,
    /// The keys that are allowed, if `inner` is the visitor of a struct.
    struct_keys: Option<KeyNames>,
}

impl<'t, T> Checked<'t, T> {
    pub fn new(inner: T, context: &'t Context<'t>) -> Self {
        Self {
            inner,
            context,
            struct_keys: None,
        }
    }
}

/// Defines methods that charge for the value, and leave the rest to the inner deserializer.
macro_rules! forward_requests {
    ($($method:ident($($name:ident: $kind:ty),*);)+) => {$(
        fn $method<V: Visitor<'de>>(
            self,
            $($name: $kind,)*
            visitor: V,
        ) -> Result<V::Value, D::Error> {
            self.context.charge(size_of::<V::Value>())?;
            self.inner.$method($($name,)* Checked::new(visitor, self.context))
        }
    )+};
}

/// Defines methods that read an integer from its text.
macro_rules! parse_integers {
    ($($method:ident($kind:ty) => $visit:ident;)+) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            let number = self.deserialize_str(ScalarVisitor {
                expected: "a whole number",
                parse: |text: &str| whole_number(text, <$kind>::MIN, <$kind>::MAX),
            })?;
            visitor.$visit(number)
        }
    )+};
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Checked<'_, D> {
    type Error = D::Error;

    forward_requests! {
        deserialize_any();
        deserialize_f32();
        deserialize_f64();
        deserialize_char();
        deserialize_str();
        deserialize_string();
        deserialize_bytes();
        deserialize_byte_buf();
        deserialize_unit();
        deserialize_seq();
        deserialize_map();
        deserialize_identifier();
        deserialize_ignored_any();
        deserialize_tuple(length: usize);
        deserialize_unit_struct(name: &'static str);
        deserialize_newtype_struct(name: &'static str);
        deserialize_tuple_struct(name: &'static str, length: usize);
        deserialize_enum(name: &'static str, variants: &'static [&'static str]);
    }

    parse_integers! {
        deserialize_u8(u8) => visit_u8;
        deserialize_u16(u16) => visit_u16;
        deserialize_u32(u32) => visit_u32;
        deserialize_u64(u64) => visit_u64;
        deserialize_i8(i8) => visit_i8;
        deserialize_i16(i16) => visit_i16;
        deserialize_i32(i32) => visit_i32;
        deserialize_i64(i64) => visit_i64;
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let value = self.deserialize_str(ScalarVisitor {
            expected: "true or false",
            parse: boolean,
        })?;
        visitor.visit_bool(value)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        let visitor = Checked::new(visitor, self.context);
        self.inner.deserialize_option(visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        keys: KeyNames,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.context.charge(size_of::<V::Value>())?;
        let visitor = Checked {
            inner: visitor,
            context: self.context,
            struct_keys: Some(keys),
        };
        self.inner.deserialize_struct(name, keys, visitor)
    }
}

/// Defines the visits that need no check.
macro_rules! forward_visits {
    ($($method:ident($kind:ty);)+) => {$(
        fn $method<E: Error>(self, value: $kind) -> Result<V::Value, E> {
            self.inner.$method(value)
        }
    )+};
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Checked<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.struct_keys.is_some() {
            f.write_str("a record")
        } else {
            self.inner.expecting(f)
        }
    }

    forward_visits! {
        visit_bool(bool);
        visit_i64(i64);
        visit_i128(i128);
        visit_u64(u64);
        visit_u128(u128);
        visit_f64(f64);
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<V::Value, E> {
        self.context.check_text_value(text)?;
        self.inner.visit_str(text)
    }

    fn visit_borrowed_str<E: Error>(self, text: &'de str) -> Result<V::Value, E> {
        self.context.check_text_value(text)?;
        self.inner.visit_borrowed_str(text)
    }

    fn visit_unit<E: Error>(self) -> Result<V::Value, E> {
        self.context.check_empty_value()?;
        self.inner.visit_unit()
    }

    fn visit_none<E: Error>(self) -> Result<V::Value, E> {
        self.context.check_empty_value()?;
        // serde_yaml reads `NULL` as null, but to us it is a name like any other.
        if self.context.written_value().starts_with("NULL") {
            let name = Checked::new("NULL".into_deserializer(), self.context);
            return self.inner.visit_some(name);
        }
        self.inner.visit_none()
    }

    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        self.inner.visit_some(Checked::new(value, self.context))
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        let value = Checked::new(value, self.context);
        self.inner.visit_newtype_struct(value)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<V::Value, A::Error> {
        self.inner.visit_seq(Checked::new(items, self.context))
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> Result<V::Value, A::Error> {
        self.inner.visit_map(CheckedEntries {
            inner: entries,
            context: self.context,
            seen: SeenKeys::new(self.struct_keys.unwrap_or_default()),
        })
    }

    fn visit_enum<A: EnumAccess<'de>>(self, variant: A) -> Result<V::Value, A::Error> {
        // Tags are no part of any of our formats, and what lies under one could not be checked.
        if self.context.written_value().starts_with('!') {
            let error = ParseError::new(
                "YAML tags are not read",
                "put a value that starts with ! in quotes",
            );
            return Err(error.into_serde());
        }
        self.inner.visit_enum(variant)
    }
}

impl<'de, S: DeserializeSeed<'de>> DeserializeSeed<'de> for Checked<'_, S> {
    type Value = S::Value;

    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<S::Value, D::Error> {
        self.inner.deserialize(Checked::new(value, self.context))
    }
}

impl<'de, A: SeqAccess<'de>> SeqAccess<'de> for Checked<'_, A> {
    type Error = A::Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.context.enter_item();
        let seed = Checked::new(seed, self.context);
        self.inner.next_element_seed(seed)
    }
}

/// Wraps the keys and values of one record.
struct CheckedEntries<'t, A> {
    inner: A,
    context: &'t Context<'t>,
    seen: SeenKeys,
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for CheckedEntries<'_, A> {
    type Error = A::Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.inner.next_key_seed(KeySeed {
            inner: seed,
            context: self.context,
            seen: &mut self.seen,
        })
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, A::Error> {
        self.inner.next_value_seed(Checked::new(seed, self.context))
    }
}
