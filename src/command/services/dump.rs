//! An area of storage as a dump, with every field labelled.

use crate::command::reply::{Field, PlacedField, Section};
use crate::ebcdic;
use crate::engine::area::{Area, AreaField, Content};

pub fn dump(title: impl Into<String>, area: &Area) -> Section {
    let mut fields = Vec::new();
    for field in &area.fields {
        fields.push(PlacedField {
            offset: field.offset,
            length: field.length,
            field: Field::new(field.name, shown_value(area, field)).meaning(field.meaning),
        });
    }
    Section::Bytes {
        title: title.into(),
        bytes: area.bytes.clone(),
        fields,
    }
}

fn shown_value(area: &Area, field: &AreaField) -> String {
    let bytes = area.bytes_of(field);
    match field.content {
        Content::Number(Some(number)) => number.to_string(),
        Content::Number(None) => "?".to_owned(),
        Content::Text => ebcdic::decode(bytes).trim_end().to_owned(),
        Content::Flags(_) | Content::Bytes => format!("X'{}'", hex::encode_upper(bytes)),
    }
}
