//! What can be said of a thing, as names and values that can be compared.

use std::fmt::Display;

use serde::Serialize;
use serde_json::Value;

use crate::wording::{joined, yes_or_no};

#[derive(Debug, Default)]
pub struct Facts(Vec<Fact>);

#[derive(Debug)]
struct Fact {
    name: String,
    value: String,
}

/// A fact that differs. A side that does not have it is `None`.
#[derive(Clone)]
pub struct ChangedFact {
    pub name: String,
    pub before: Option<String>,
    pub after: Option<String>,
}

impl Facts {
    /// Adds a fact, unless its value is empty. The values of facts with one name are joined.
    pub fn add(&mut self, name: &str, value: impl Display) {
        let value = value.to_string();
        if value.is_empty() {
            return;
        }
        match self.0.iter_mut().find(|fact| fact.name == name) {
            Some(fact) => fact.value = format!("{} {value}", fact.value),
            None => self.0.push(Fact {
                name: name.to_owned(),
                value,
            }),
        }
    }

    /// Adds a fact that has any number of values. An option is a list of none or one.
    pub fn add_list(&mut self, name: &str, values: impl IntoIterator<Item = impl Display>) {
        self.add(name, joined(values));
    }

    pub fn add_flag(&mut self, name: &str, flag: bool) {
        self.add(name, yes_or_no(flag));
    }

    /// Adds every serialized field under its own name, except the `worded` ones, which the caller
    /// covers itself. So a field that is added to the model is compared without a change here.
    pub fn add_other_fields(&mut self, thing: &impl Serialize, worded: &[&str]) {
        let Ok(Value::Object(fields)) = serde_json::to_value(thing) else {
            return;
        };
        for (name, value) in &fields {
            if !worded.contains(&name.as_str()) {
                self.add_json(&name.replace('_', " "), value);
            }
        }
    }

    fn add_json(&mut self, name: &str, value: &Value) {
        match value {
            Value::Null => {}
            Value::Bool(flag) => self.add_flag(name, *flag),
            Value::Number(number) => self.add(name, number),
            Value::String(text) => self.add(name, text),
            Value::Array(items) => {
                for item in items {
                    self.add_json(name, item);
                }
            }
            Value::Object(fields) => {
                for (field, inner) in fields {
                    let nested_name = format!("{name} {}", field.replace('_', " "));
                    self.add_json(&nested_name, inner);
                }
            }
        }
    }

    fn get(&self, name: &str) -> Option<&String> {
        let fact = self.0.iter().find(|fact| fact.name == name)?;
        Some(&fact.value)
    }

    /// The facts that `later` changes or drops, and then those that it adds.
    pub fn changes_to(&self, later: &Self) -> Vec<ChangedFact> {
        let added = later.0.iter().filter(|fact| self.get(&fact.name).is_none());
        let mut changes = Vec::new();
        for Fact { name, .. } in self.0.iter().chain(added) {
            let before = self.get(name);
            let after = later.get(name);
            if before != after {
                changes.push(ChangedFact {
                    name: name.clone(),
                    before: before.cloned(),
                    after: after.cloned(),
                });
            }
        }
        changes
    }
}
