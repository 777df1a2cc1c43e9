//! What is taken although serde_yaml would refuse it, and the other way round.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use super::support::{parse, refusal};

#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(default)]
struct Sample {
    flags: Vec<bool>,
    numbers: Vec<u16>,
    name: Option<String>,
}

#[test]
fn values_are_read_as_people_type_them() {
    let text = "\u{FEFF}flags: [tRUE, Yes, ON, 'false', NO]  \r\n\
                numbers: [080, \"80\", +80]\r\n\
                name: NULL\r\n\x1A";
    let expected = Sample {
        flags: vec![true, true, true, false, false],
        numbers: vec![80; 3],
        name: Some("NULL".into()),
    };
    assert_eq!(parse(text), Ok(expected));
}

#[test]
fn an_empty_value_leaves_the_default() {
    let texts = [
        "",
        "# a comment",
        "name:",
        "name: null",
        "name: ~",
        "name: # not yet",
        "flags: #none so far",
    ];
    for text in texts {
        assert_eq!(parse(text), Ok(Sample::default()), "{text}");
    }
}

#[test]
fn a_repeated_key_is_refused_in_a_map_too() {
    let at_top_level = refusal::<BTreeMap<String, u8>>("a: 1\nb: 2\na: 3");
    assert_eq!(at_top_level.line, 3);
    assert_eq!(at_top_level.message, "the key `a` is given twice");

    let nested = refusal::<Value>("x:\n  a: 1\n  a: 3");
    assert_eq!(nested.line, 3);
    assert_eq!(nested.message, "the key `a` is given twice");
}
