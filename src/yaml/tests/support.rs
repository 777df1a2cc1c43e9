//! Ways of parsing that the tests share.

use std::fmt::Debug;
use std::path::Path;

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::diagnostic::Diagnostic;
use crate::yaml::error::ParseError;
use crate::yaml::parse::parse_slices;

pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Diagnostic> {
    crate::yaml::parse(Path::new("test.yaml"), text)
}

/// Where and why a text is refused.
pub struct Refusal {
    pub line: usize,
    pub message: String,
}

pub fn refusal<T: DeserializeOwned + Debug>(text: &str) -> Refusal {
    let diagnostic = parse::<T>(text).unwrap_err();
    let line = diagnostic.line.unwrap().number;
    Refusal {
        line,
        message: diagnostic.message,
    }
}

/// What a text gives when it is parsed in the smallest slices.
#[derive(Debug)]
pub struct Sliced {
    /// The values of all slices, with their lists joined.
    pub joined: Value,
    pub slices: usize,
}

pub fn parse_sliced(text: &str) -> Result<Sliced, ParseError> {
    let mut joined = Map::new();
    let mut slices = 0;
    parse_slices(text, 1, |part| {
        join(&mut joined, part);
        slices += 1;
    })?;
    Ok(Sliced {
        joined: Value::Object(joined),
        slices,
    })
}

fn join(joined: &mut Map<String, Value>, part: Map<String, Value>) {
    for (key, value) in part {
        if let Some(Value::Array(list)) = joined.get_mut(&key)
            && let Value::Array(more) = value
        {
            list.extend(more);
        } else {
            assert_eq!(joined.insert(key, value), None);
        }
    }
}
