//! A value as a light tree, for the writer to lay out. Fields that are `None` are left out.

use std::borrow::Cow;
use std::fmt::Display;

use compact_str::{CompactString, ToCompactString};
use serde::Serialize;
use serde::ser::{self, Error as _, Impossible};
use serde_yaml::Error;

/// A struct may have dozens of fields, but few records give more than this many of them.
const USUAL_FIELDS: usize = 12;

pub enum Node {
    /// A value that is `None`.
    Absent,
    /// A number, a boolean or null.
    Bare(CompactString),
    Text(CompactString),
    List(Vec<Node>),
    Map(Vec<Field>),
}

pub struct Field {
    pub key: Cow<'static, str>,
    pub value: Node,
}

impl Node {
    /// Whether it is a list or a map that is not empty.
    pub fn has_children(&self) -> bool {
        match self {
            Self::List(items) => !items.is_empty(),
            Self::Map(fields) => !fields.is_empty(),
            Self::Absent | Self::Bare(_) | Self::Text(_) => false,
        }
    }

    /// Whether it is a list that holds a list or a map.
    pub fn is_list_of_collections(&self) -> bool {
        let Self::List(items) = self else {
            return false;
        };
        items
            .iter()
            .any(|item| matches!(item, Self::List(_) | Self::Map(_)))
    }
}

/// Turns any value into its [`Node`].
pub struct NodeSerializer;

fn unsupported<T>() -> Result<T, Error> {
    Err(Error::custom(
        "only plain values, lists and records can be written",
    ))
}

/// Defines the methods for values that are written as they print, and never in quotes.
macro_rules! serialize_bare {
    ($($method:ident($kind:ty);)+) => {$(
        fn $method(self, value: $kind) -> Result<Node, Error> {
            Ok(Node::Bare(value.to_compact_string()))
        }
    )+};
}

type Name = &'static str;
type Unsupported = Impossible<Node, Error>;

impl ser::Serializer for NodeSerializer {
    type Ok = Node;
    type Error = Error;
    type SerializeSeq = ListBuilder;
    type SerializeTuple = ListBuilder;
    type SerializeMap = MapBuilder;
    type SerializeStruct = MapBuilder;
    type SerializeTupleStruct = Unsupported;
    type SerializeTupleVariant = Unsupported;
    type SerializeStructVariant = Unsupported;

    serialize_bare! {
        serialize_bool(bool);
        serialize_i8(i8);
        serialize_i16(i16);
        serialize_i32(i32);
        serialize_i64(i64);
        serialize_u8(u8);
        serialize_u16(u16);
        serialize_u32(u32);
        serialize_u64(u64);
        serialize_f32(f32);
        serialize_f64(f64);
    }

    fn serialize_char(self, value: char) -> Result<Node, Error> {
        self.collect_str(&value)
    }

    fn serialize_str(self, value: &str) -> Result<Node, Error> {
        Ok(Node::Text(value.into()))
    }

    fn collect_str<T: Display + ?Sized>(self, value: &T) -> Result<Node, Error> {
        Ok(Node::Text(compact_str::format_compact!("{value}")))
    }

    fn serialize_none(self) -> Result<Node, Error> {
        Ok(Node::Absent)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Node, Error> {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Result<Node, Error> {
        Ok(Node::Bare("null".into()))
    }

    fn serialize_unit_struct(self, _: Name) -> Result<Node, Error> {
        self.serialize_unit()
    }

    fn serialize_unit_variant(self, _: Name, _: u32, variant: Name) -> Result<Node, Error> {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: Name,
        value: &T,
    ) -> Result<Node, Error> {
        value.serialize(self)
    }

    fn serialize_seq(self, length: Option<usize>) -> Result<ListBuilder, Error> {
        let items = Vec::with_capacity(length.unwrap_or(0));
        Ok(ListBuilder { items })
    }

    fn serialize_tuple(self, length: usize) -> Result<ListBuilder, Error> {
        self.serialize_seq(Some(length))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<MapBuilder, Error> {
        Ok(MapBuilder { fields: Vec::new() })
    }

    fn serialize_struct(self, _: Name, length: usize) -> Result<MapBuilder, Error> {
        let fields = Vec::with_capacity(length.min(USUAL_FIELDS));
        Ok(MapBuilder { fields })
    }

    fn serialize_bytes(self, _: &[u8]) -> Result<Node, Error> {
        unsupported()
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        _: Name,
        _: &T,
    ) -> Result<Node, Error> {
        unsupported()
    }

    fn serialize_tuple_struct(self, _: Name, _: usize) -> Result<Unsupported, Error> {
        unsupported()
    }

    fn serialize_tuple_variant(
        self,
        _: Name,
        _: u32,
        _: Name,
        _: usize,
    ) -> Result<Unsupported, Error> {
        unsupported()
    }

    fn serialize_struct_variant(
        self,
        _: Name,
        _: u32,
        _: Name,
        _: usize,
    ) -> Result<Unsupported, Error> {
        unsupported()
    }
}

pub struct ListBuilder {
    items: Vec<Node>,
}

impl ser::SerializeSeq for ListBuilder {
    type Ok = Node;
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        self.items.push(value.serialize(NodeSerializer)?);
        Ok(())
    }

    fn end(self) -> Result<Node, Error> {
        Ok(Node::List(self.items))
    }
}

impl ser::SerializeTuple for ListBuilder {
    type Ok = Node;
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        ser::SerializeSeq::serialize_element(self, value)
    }

    fn end(self) -> Result<Node, Error> {
        ser::SerializeSeq::end(self)
    }
}

pub struct MapBuilder {
    fields: Vec<Field>,
}

impl ser::SerializeStruct for MapBuilder {
    type Ok = Node;
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: Name,
        value: &T,
    ) -> Result<(), Error> {
        let value = value.serialize(NodeSerializer)?;
        if !matches!(value, Node::Absent) {
            let key = Cow::Borrowed(key);
            self.fields.push(Field { key, value });
        }
        Ok(())
    }

    fn end(self) -> Result<Node, Error> {
        Ok(Node::Map(self.fields))
    }
}

impl ser::SerializeMap for MapBuilder {
    type Ok = Node;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        let (Node::Text(key) | Node::Bare(key)) = key.serialize(NodeSerializer)? else {
            return unsupported();
        };
        // The value comes with the next call.
        self.fields.push(Field {
            key: Cow::Owned(key.into_string()),
            value: Node::Absent,
        });
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        let value = value.serialize(NodeSerializer)?;
        let Some(field) = self.fields.last_mut() else {
            return unsupported();
        };
        field.value = value;
        Ok(())
    }

    fn end(self) -> Result<Node, Error> {
        ser::SerializeStruct::end(self)
    }
}
