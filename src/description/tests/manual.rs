//! The manual's tables of keys come from the schema, and its examples load.

use std::collections::BTreeSet;

use serde_json::{Map, Value};

use super::support::{EVERY_KEY, load_cleanly};
use crate::description::{SCHEMA_FILE, STARTER, SourceFile, schema};
use crate::doc_sync::check_section;

const PAGE: &str = "docs/description.md";

/// One kind of record in the schema.
struct Record<'a> {
    name: &'a str,
    schema: &'a Value,
}

impl Record<'_> {
    /// The schema of each key.
    fn keys(&self) -> &Map<String, Value> {
        self.schema["properties"].as_object().unwrap()
    }

    fn requires(&self, key: &str) -> bool {
        let required = self.schema["required"].as_array();
        required.is_some_and(|keys| keys.contains(&Value::from(key)))
    }

    /// Its section of the manual.
    fn section(&self, root: &Value) -> String {
        let mut text = format!("### {}\n\n{}\n\n", self.name, description_of(self.schema));
        text += "| Key | Value | Meaning |\n|---|---|---|\n";
        for (key, schema) in self.keys() {
            let emphasis = if self.requires(key) { "**" } else { "" };
            let value = kind_of_value(schema, root);
            let meaning = description_of(schema);
            text += &format!("| {emphasis}`{key}`{emphasis} | {value} | {meaning} |\n");
        }
        text + "\n"
    }
}

/// The file's own record, and then each that it leads to, in the order of the keys.
fn records(root: &Value) -> Vec<Record<'_>> {
    let mut records = vec![Record {
        name: "File",
        schema: root,
    }];
    for (name, schema) in root["$defs"].as_object().unwrap() {
        if is_record(schema) {
            records.push(Record { name, schema });
        }
    }
    records
}

fn is_record(schema: &Value) -> bool {
    schema.get("properties").is_some()
}

fn description_of(schema: &Value) -> &str {
    schema["description"].as_str().unwrap()
}

/// What the column "Value" says of a key.
fn kind_of_value(schema: &Value, root: &Value) -> String {
    // Where a key may be null, its own type comes first.
    if let Some(choices) = schema.get("anyOf") {
        return kind_of_value(&choices[0], root);
    }
    if let Some(reference) = schema["$ref"].as_str() {
        let (_, name) = reference.rsplit_once('/').unwrap();
        return kind_of_named_value(name, &root["$defs"][name]);
    }
    let types = &schema["type"];
    let own_type = types.get(0).unwrap_or(types);
    match own_type.as_str().unwrap() {
        "array" => format!("list of {}", kind_of_value(&schema["items"], root)),
        "integer" => "number".into(),
        "boolean" => "true, false".into(),
        _ => "text".into(),
    }
}

fn kind_of_named_value(name: &str, definition: &Value) -> String {
    if is_record(definition) {
        return format!("[{name}](#{})", name.to_lowercase());
    }
    if matches!(name, "Format" | "Tracks") {
        return "number".into();
    }
    if let Some(choices) = definition["enum"].as_array() {
        return upper_case_words(choices).join(", ");
    }
    let kind = match name {
        "Date" => "date",
        "Time" => "time",
        "Hex" | "Ttr" | "Uow" | "DeviceNumber" => "hex",
        "Volser" | "CatalogVolser" => "volser",
        "Recfm" => "FB, VBA, U, ...",
        "CatalogDevice" => "type or hex code",
        _ => "name",
    };
    kind.into()
}

/// The schema allows other spellings of a keyword too, which the manual leaves out.
fn upper_case_words(choices: &[Value]) -> Vec<&str> {
    let words = choices.iter().filter_map(Value::as_str);
    words.filter(|word| *word == word.to_uppercase()).collect()
}

#[test]
fn the_tables_of_keys_are_current() {
    let root = schema().to_value();
    let mut text = String::new();
    for record in records(&root) {
        text += &record.section(&root);
    }
    check_section(PAGE, "keys", &text);
}

#[test]
fn the_fixture_uses_every_key() {
    let used: BTreeSet<&str> = EVERY_KEY
        .split_whitespace()
        .filter_map(|word| word.strip_suffix(':'))
        .collect();
    let root = schema().to_value();
    for record in records(&root) {
        for key in record.keys().keys() {
            assert!(used.contains(key.as_str()), "{key} of {}", record.name);
        }
    }
}

#[test]
fn the_examples_load_together() {
    let page = include_str!("../../../docs/description.md").replace("\r\n", "\n");
    let mut examples = Vec::new();
    for from_example in page.split("```yaml\n").skip(1) {
        let (example, _) = from_example.split_once("```").unwrap();
        examples.push(SourceFile::holding(PAGE, example));
    }
    let sysplex = load_cleanly(&examples);
    assert!(sysplex.catalog.entries().len() > 10);
}

#[test]
fn the_starter_loads_and_names_its_schema() {
    let sysplex = load_cleanly(&[SourceFile::holding("sysplex.yaml", STARTER)]);
    assert_eq!(sysplex.catalog.entries().len(), 5);

    let first_line = STARTER.lines().next().unwrap();
    assert!(first_line.ends_with(&format!("$schema={SCHEMA_FILE}")));
}
