//! The JSON Schemas of the files that users write for the panels.

use schemars::transform::{RecursiveTransform, Transform};
use schemars::{Schema, schema_for};
use serde_json::Value;

use super::definition::Definition;
use super::display::theme::ThemeFile;
use super::settings::Settings;

pub fn panel_schema() -> Schema {
    with_unwrapped_descriptions(schema_for!(Definition))
}

pub fn theme_schema() -> Schema {
    with_unwrapped_descriptions(schema_for!(ThemeFile))
}

pub fn settings_schema() -> Schema {
    with_unwrapped_descriptions(schema_for!(Settings))
}

/// A description comes from a doc comment, whose line breaks mean nothing to its reader.
fn with_unwrapped_descriptions(mut schema: Schema) -> Schema {
    RecursiveTransform(unwrap_description).transform(&mut schema);
    schema
}

fn unwrap_description(schema: &mut Schema) {
    if let Some(Value::String(description)) = schema.get_mut("description") {
        *description = description.replace('\n', " ");
    }
}
