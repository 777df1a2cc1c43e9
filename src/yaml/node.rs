//! A value as a light tree, for the writer to lay out. Fields that are `None` are left out.

use std::borrow::Cow;
use std::fmt::Display;

use compact_str::{CompactString, ToCompactString};
use serde::Serialize;
use serde::ser::{self, Error as _, Impossible};
use serde_yaml::Error;

pub enum Node {
    Absent,
    /// A number, a boolean or null.
    Bare(CompactString),
    Text(CompactString),
    List(Vec<Node>),
    Map(Vec<(Cow<'static, str>, Node)>),
}

pub struct ToNode;

fn unsupported<T>() -> Result<T, Error> {
    Err(Error::custom(
        "only plain values, lists and records can be written",
    ))
}

macro_rules! bare {
    ($($method:ident($kind:ty)),+) => {$(
        fn $method(self, value: $kind) -> Result<Node, Error> {
            Ok(Node::Bare(value.to_compact_string()))
        }
    )+};
}

type Name = &'static str;
type Never = Impossible<Node, Error>;

impl ser::Serializer for ToNode {
    type Ok = Node;
    type Error = Error;
    type SerializeSeq = Items;
    type SerializeTuple = Items;
    type SerializeMap = Fields;
    type SerializeStruct = Fields;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeStructVariant = Never;

    bare!(
        serialize_i8(i8),
        serialize_i16(i16),
        serialize_i32(i32),
        serialize_i64(i64),
        serialize_bool(bool)
    );
    bare!(
        serialize_u8(u8),
        serialize_u16(u16),
        serialize_u32(u32),
        serialize_u64(u64)
    );
    bare!(serialize_f32(f32), serialize_f64(f64));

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

    fn serialize_seq(self, length: Option<usize>) -> Result<Items, Error> {
        Ok(Items(Vec::with_capacity(length.unwrap_or(0))))
    }

    fn serialize_tuple(self, length: usize) -> Result<Items, Error> {
        self.serialize_seq(Some(length))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Fields, Error> {
        Ok(Fields(Vec::new()))
    }

    fn serialize_struct(self, _: Name, length: usize) -> Result<Fields, Error> {
        Ok(Fields(Vec::with_capacity(length.min(12))))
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

    fn serialize_tuple_struct(self, _: Name, _: usize) -> Result<Never, Error> {
        unsupported()
    }

    fn serialize_tuple_variant(self, _: Name, _: u32, _: Name, _: usize) -> Result<Never, Error> {
        unsupported()
    }

    fn serialize_struct_variant(self, _: Name, _: u32, _: Name, _: usize) -> Result<Never, Error> {
        unsupported()
    }
}

pub struct Items(Vec<Node>);

impl ser::SerializeSeq for Items {
    type Ok = Node;
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        value.serialize(ToNode).map(|node| self.0.push(node))
    }

    fn end(self) -> Result<Node, Error> {
        Ok(Node::List(self.0))
    }
}

impl ser::SerializeTuple for Items {
    type Ok = Node;
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        ser::SerializeSeq::serialize_element(self, value)
    }

    fn end(self) -> Result<Node, Error> {
        ser::SerializeSeq::end(self)
    }
}

pub struct Fields(Vec<(Cow<'static, str>, Node)>);

impl ser::SerializeStruct for Fields {
    type Ok = Node;
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: Name,
        value: &T,
    ) -> Result<(), Error> {
        match value.serialize(ToNode)? {
            Node::Absent => {}
            node => self.0.push((key.into(), node)),
        }
        Ok(())
    }

    fn end(self) -> Result<Node, Error> {
        Ok(Node::Map(self.0))
    }
}

impl ser::SerializeMap for Fields {
    type Ok = Node;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        let (Node::Text(key) | Node::Bare(key)) = key.serialize(ToNode)? else {
            return unsupported();
        };
        self.0.push((key.into_string().into(), Node::Absent));
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        let node = value.serialize(ToNode)?;
        self.0.last_mut().map_or_else(unsupported, |(_, slot)| {
            *slot = node;
            Ok(())
        })
    }

    fn end(self) -> Result<Node, Error> {
        ser::SerializeStruct::end(self)
    }
}
