//! LISTDSI, LISTA, CATALOG and LSPACE, and the commands that show what they leave behind.

mod catalog;
mod lista;
mod listdsi;
mod lspace;
mod smf;
mod sysvars;
#[cfg(test)]
mod tests;
mod variables;

use super::{Field, Row, RowKind, Section, Spec};
use crate::ebcdic;
use crate::engine::area::{Area, Content};

pub const COMMANDS: &[Spec] = &[
    listdsi::SPEC,
    lista::SPEC,
    catalog::SPEC,
    lspace::SPEC,
    smf::SPEC,
    variables::VARS,
    variables::DELSTACK,
];
pub const ROW_KINDS: &[&RowKind] = &[smf::SmfRow::KIND];

/// An area as a dump, with every field labelled.
fn dump(title: impl Into<String>, area: &Area) -> Section {
    let fields = area.fields.iter().map(|field| {
        let bytes = &area.bytes[field.offset..][..field.length];
        let value = match field.content {
            Content::Number(number) => number.map_or("?".to_owned(), |number| number.to_string()),
            Content::Text => ebcdic::decode(bytes).trim_end().to_owned(),
            Content::Flags(_) | Content::Bytes => format!("X'{}'", hex::encode_upper(bytes)),
        };
        (
            field.offset,
            field.length,
            Field::new(field.name, value).meaning(field.meaning),
        )
    });
    Section::Bytes {
        title: title.into(),
        bytes: area.bytes.clone(),
        fields: fields.collect(),
    }
}
