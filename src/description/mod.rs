//! The YAML description of a sysplex, format 1: to the model and back.
//!
//! `document` defines the keys. Reading parses each file into a `sheet` of compact drafts, in parallel; `assemble`
//! joins the sheets, `placement` lays the data sets out and `opening` opens the CICS files. Problems carry the keys
//! that lead to them, and only a description that has some is read a second time, for the lines.

mod assemble;
mod contents;
mod document;
mod draft;
mod files;
mod locate;
mod opening;
mod placement;
mod problem;
mod read;
mod sheet;
#[cfg(test)]
pub mod tests;
mod write;

pub use files::{SourceFile, TOURS, has_yaml_name, looks_like_description};
pub use locate::locate;
pub use read::read;
pub use write::write;

/// A small description for a user to grow, with comments. Its first line names [`SCHEMA_FILE`].
pub const STARTER: &str = include_str!("starter.yaml");
pub const SCHEMA_FILE: &str = "zplex.schema.json";

/// The JSON Schema of one file of a description.
pub fn schema() -> schemars::Schema {
    schemars::schema_for!(document::Document)
}

/// The sysplex that a test describes. `format: 1` may be left out.
#[cfg(test)]
pub fn from_text(yaml: &str) -> crate::model::Sysplex {
    let files = [
        SourceFile::holding("test.yaml", yaml),
        SourceFile::holding("format.yaml", "format: 1"),
    ];
    let loaded =
        read(&files, true, &Default::default()).and_then(|(parts, rest)| rest.finish(parts));
    loaded
        .unwrap_or_else(|errors| {
            panic!(
                "{}",
                errors
                    .iter()
                    .map(|it| format!("{it}\n"))
                    .collect::<String>()
            )
        })
        .0
}
