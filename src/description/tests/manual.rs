//! The manual's tables of keys come from the schema, and its examples load.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{EVERY_KEY, sound};
use crate::description::{SCHEMA_FILE, STARTER, SourceFile, schema};
use crate::doc_sync::check_section;

const PAGE: &str = "docs/description.md";

/// The file's own record, and then each that it leads to, in the order of the keys.
fn records(root: &Value) -> Vec<(&str, &Value)> {
    let defined = root["$defs"]
        .as_object()
        .unwrap()
        .iter()
        .filter(|(_, it)| it.get("properties").is_some());
    [("File", root)]
        .into_iter()
        .chain(defined.map(|(name, record)| (name.as_str(), record)))
        .collect()
}

fn value_of(schema: &Value, root: &Value) -> String {
    if let Some(choices) = schema.get("anyOf") {
        return value_of(&choices[0], root);
    }
    if let Some(name) = schema["$ref"]
        .as_str()
        .and_then(|path| path.rsplit('/').next())
    {
        let defined = &root["$defs"][name];
        let words = defined["enum"].as_array().map(|words| {
            let upper = words
                .iter()
                .filter_map(Value::as_str)
                .filter(|word| *word == word.to_uppercase());
            upper.collect::<Vec<_>>().join(", ")
        });
        return match (name, words) {
            _ if defined.get("properties").is_some() => {
                format!("[{name}](#{})", name.to_lowercase())
            }
            ("Format" | "Tracks", _) => "number".into(),
            (_, Some(words)) => words,
            ("Date" | "Time", _) => name.to_lowercase(),
            ("Hex" | "Ttr" | "Uow" | "DeviceNumber", _) => "hex".into(),
            ("Volser" | "CatalogVolser", _) => "volser".into(),
            ("Recfm", _) => "FB, VBA, U, ...".into(),
            ("CatalogDevice", _) => "type or hex code".into(),
            _ => "name".into(),
        };
    }
    match schema["type"]
        .as_str()
        .or(schema["type"][0].as_str())
        .unwrap()
    {
        "array" => format!("list of {}", value_of(&schema["items"], root)),
        "integer" => "number".into(),
        "boolean" => "true, false".into(),
        _ => "text".into(),
    }
}

#[test]
fn the_tables_of_keys_are_current() {
    let root = schema().to_value();
    let said = |schema: &Value| schema["description"].as_str().unwrap().replace('\n', " ");
    let mut text = String::new();
    for (name, record) in records(&root) {
        text += &format!(
            "### {name}\n\n{}\n\n| Key | Value | Meaning |\n|---|---|---|\n",
            said(record)
        );
        for (key, schema) in record["properties"].as_object().unwrap() {
            let required = record["required"]
                .as_array()
                .is_some_and(|keys| keys.contains(&key.as_str().into()));
            let key = if required {
                format!("**`{key}`**")
            } else {
                format!("`{key}`")
            };
            text += &format!(
                "| {key} | {} | {} |\n",
                value_of(schema, &root),
                said(schema)
            );
        }
        text += "\n";
    }
    check_section(PAGE, "keys", &text);
}

#[test]
fn the_fixture_uses_every_key() {
    let root = schema().to_value();
    let used: BTreeSet<&str> = EVERY_KEY
        .split_whitespace()
        .filter_map(|word| word.strip_suffix(':'))
        .collect();
    let keys = records(&root)
        .into_iter()
        .flat_map(|(_, record)| record["properties"].as_object().unwrap().keys());
    assert_eq!(
        keys.filter(|key| !used.contains(key.as_str()))
            .collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn the_examples_load_together() {
    let page = include_str!("../../../docs/description.md").replace("\r\n", "\n");
    let examples = page
        .split("```yaml\n")
        .skip(1)
        .map(|rest| rest.split_once("```").unwrap().0);
    let sysplex = sound(
        &examples
            .map(|text| SourceFile::holding(PAGE, text))
            .collect::<Vec<_>>(),
    );
    assert!(sysplex.catalog.entries().len() > 10);
}

#[test]
fn the_starter_loads_and_names_its_schema() {
    assert_eq!(
        sound(&[SourceFile::holding("sysplex.yaml", STARTER)])
            .catalog
            .entries()
            .len(),
        5
    );
    assert!(
        STARTER
            .lines()
            .next()
            .unwrap()
            .ends_with(&format!("$schema={SCHEMA_FILE}"))
    );
}
