//! The YAML description of a sysplex, format 1: to the model and back.
//!
//! `document` defines the keys. `read` parses the files in parallel, each into a compact
//! `ParsedFile`; `assemble` joins those and lays the data sets out; and `opening` opens the CICS
//! files. `problems` carry the keys that lead to them, and only a description that has some is read
//! a second time, for the lines. `write` goes the other way.

mod assemble;
mod diagnostics;
mod document;
mod draft;
mod files;
mod locate;
mod opening;
mod origin;
mod parsed;
mod problems;
mod read;
#[cfg(test)]
pub mod tests;
mod volume_table;
mod write;

pub use document::schema;
pub use files::{SourceFile, TOURS, has_yaml_name, looks_like_description};
pub use locate::{SourceLocation, locate};
pub use read::{Reports, read_parts};
#[cfg(test)]
pub use tests::from_text;
pub use write::write;

/// A small description for a user to grow, with comments. Its first line names [`SCHEMA_FILE`].
pub const STARTER: &str = include_str!("starter.yaml");
pub const SCHEMA_FILE: &str = "zplex.schema.json";
