use std::collections::BTreeMap;
use std::path::Path;

use proptest::prelude::*;
use serde::Deserialize;
use serde_json::Value;

use super::{Finding, lines_of, parse, parse_slices, scan, to_string};
use crate::diagnostic::Diagnostic;

fn refusal<T: serde::de::DeserializeOwned + std::fmt::Debug>(text: &str) -> (usize, String) {
    let Diagnostic { line, message, .. } = parse::<T>(Path::new("test.yaml"), text).unwrap_err();
    (line.unwrap().0, message)
}

#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(default)]
struct Sample {
    flags: Vec<bool>,
    numbers: Vec<u16>,
    name: Option<String>,
}

#[test]
fn values_are_read_as_people_type_them() {
    let text = "\u{FEFF}flags: [tRUE, Yes, ON, 'false', NO]  \r\nnumbers: [080, \"80\", +80]\r\nname: NULL\r\n\x1A";
    let expected = Sample {
        flags: vec![true, true, true, false, false],
        numbers: vec![80; 3],
        name: Some("NULL".into()),
    };
    assert_eq!(parse(Path::new("test.yaml"), text), Ok(expected));
    for nothing in [
        "",
        "# a comment",
        "name:",
        "name: null",
        "name: ~",
        "name: # not yet",
        "flags: #none so far",
    ] {
        assert_eq!(
            parse(Path::new("test.yaml"), nothing),
            Ok(Sample::default()),
            "{nothing}"
        );
    }
}

#[test]
fn a_repeated_key_is_refused_in_a_map_too() {
    assert_eq!(
        refusal::<BTreeMap<String, u8>>("a: 1\nb: 2\na: 3"),
        (3, "the key `a` is given twice".into())
    );
    assert_eq!(
        refusal::<Value>("x:\n  a: 1\n  a: 3"),
        (3, "the key `a` is given twice".into())
    );
}

#[test]
fn aliases_are_welcome_within_measure() {
    let wide = |uses| format!("a: &a [{}]\nb: [{}]", "x,".repeat(2000), "*a,".repeat(uses));
    assert!(parse::<Value>(Path::new("test.yaml"), &wide(50)).is_ok());
    assert!(
        refusal::<Value>(&wide(2000))
            .1
            .starts_with("aliases expand past the limit")
    );
    let long = format!("a: &a {}\nb: [{}]", "x".repeat(100_000), "*a,".repeat(2000));
    assert!(
        refusal::<Value>(&long)
            .1
            .starts_with("aliases expand past the limit")
    );
    let levels = (1..10).map(|level| {
        format!(
            "a{level}: &a{level} [{}]\n",
            format!("*a{},", level - 1).repeat(9)
        )
    });
    let nested = format!("a0: &a0 x\n{}", levels.collect::<String>());
    assert!(
        refusal::<Value>(&nested)
            .1
            .starts_with("aliases expand past the limit")
    );
    assert!(
        refusal::<Value>("a: &a [*a]")
            .1
            .starts_with("the nesting passes the limit")
    );
}

#[test]
fn deep_nesting_is_refused_before_it_is_parsed() {
    for opener in [
        "[",
        "{a: ",
        "- ",
        "? ",
        "[\n",
        "[\"]\", ",
        "['it''s]', ",
        "[ # ]\n",
        "[a # ]\n,",
        "[it's, ",
        "[&a !t ",
    ] {
        for start in ["", "a: don't\nb:\n  ", "- a: |\n    \"\n  b:\n    ", "--- "] {
            let text = format!("{start}{}", opener.repeat(scan::DEEPEST + 1));
            assert!(scan::plan(&text, 1).is_err(), "{text}");
        }
    }
}

#[test]
fn brackets_in_text_are_not_nesting() {
    let brackets = "[{".repeat(100);
    for form in [
        "a: |\n  @\n\n  @",
        "- >-\n  @",
        "a: '@'",
        "a: \"\\\"\n  @\"",
        "a: x @\n  @",
        "a: 1 # @",
        "# @",
    ] {
        assert!(
            parse::<Value>(Path::new("test.yaml"), &form.replace('@', &brackets)).is_ok(),
            "{form}"
        );
    }
}

#[test]
fn too_many_values_are_refused_before_they_are_parsed() {
    let refusal = |text: String| scan::plan(&text, 1000).unwrap_err().message;
    let in_brackets = format!("[{}]", "[],".repeat(2_400_000));
    assert_eq!(
        refusal(in_brackets),
        "the file passes the limit of 6 million values in one record or pair of brackets"
    );
    let in_a_list = format!(
        "a:\n{}",
        format!("- {}\n", "[]".repeat(1000)).repeat(scan::MOST_VALUES / 2000)
    );
    assert_eq!(
        refusal(in_a_list),
        "the file passes the limit of 12 million values or lines"
    );
}

#[test]
fn too_many_list_items_are_refused_however_small() {
    let refusal = |text: String| scan::plan(&text, 1000).err().map(|finding| finding.message);
    let at_once =
        "the file passes the limit of 0.5 million list items in one record or pair of brackets";
    for (start, item) in [("a: [", "{},"), ("a: [", "k: 1,"), ("a:\n  b:\n", "  -\n")] {
        assert_eq!(
            refusal(format!("{start}{}", item.repeat(500_001))).as_deref(),
            Some(at_once),
            "{item}"
        );
    }
    assert_eq!(
        refusal(format!("a: [{}]", "{k: {}},".repeat(500_000))),
        None
    );
    let in_all = "the file passes the limit of 1.2 million list items";
    assert_eq!(
        refusal(format!("a:\n{}", "-\n".repeat(1_200_001))).as_deref(),
        Some(in_all)
    );
}

/// Parses in the smallest slices, and joins their lists.
fn sliced(text: &str) -> Result<(Value, usize), Finding> {
    let (mut joined, mut count) = (serde_json::Map::new(), 0);
    parse_slices(text, 1, |part: serde_json::Map<String, Value>| {
        count += 1;
        for (key, value) in part {
            match (joined.get_mut(&key), value) {
                (Some(Value::Array(list)), Value::Array(more)) => list.extend(more),
                (_, value) => assert_eq!(joined.insert(key, value), None),
            }
        }
    })?;
    Ok((joined.into(), count))
}

#[test]
fn a_file_is_cut_only_between_the_items_of_a_top_level_list() {
    let text = "a: # note
- |
  - text
- \"quoted
- text\"
# comment
- [1,
  2]
b:
  inner:
  - 1
  - 2
c:
  - k:
    - 1
    - 2
  -
    k: 3
d: 1
";
    assert_eq!(
        sliced(text),
        Ok((parse(Path::new("test.yaml"), text).unwrap(), 4))
    );
    assert_eq!(sliced("a:\n- &x 1\n- *x\n").unwrap().1, 1);
    assert_eq!(sliced("a:\n- 1\n- 2\na:\n- 3\n").unwrap_err().line, Some(4));
    assert_eq!(
        sliced("\na:\n- 1\n- 2\n- k: 1\n  k: 2\n").unwrap_err().line,
        Some(6)
    );
}

#[test]
fn paths_lead_to_lines_across_slices() {
    let text = format!(
        "a:\n{}b:\n- 1\n- last\n",
        "- k: 1\n  list: [x]\n".repeat(3000)
    );
    assert_eq!(
        lines_of(&text, &["a", "a/0/k", "a/2999/list/0", "b/1"]),
        [1, 2, 6001, 6004]
    );
}

#[test]
fn paths_lead_to_lines() {
    let text = "# start\nlist:\n  - name: A\n\n    inner:\n      - { x: 1 }\n      - x: 2\n        y: 3\n  - B\nlast: 1";
    let paths = [
        "list/0",
        "list/0/inner/1/y",
        "list/1",
        "last",
        "list/0/inner/1/name",
        "list/0/inner/1/z",
        "none",
    ];
    assert_eq!(lines_of(text, &paths), [3, 8, 9, 10, 3, 7, 1]);
}

fn any_value() -> impl Strategy<Value = Value> {
    let text = "[a-cNY0-9 \n\t#:,'\"\\\\{}\\[\\]|>&*!%@.\u{85}\u{2028}\x1Aé-]{0,12}|[a-z \n]{0,150}|null|NO|1e3";
    let leaf = prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::from),
        any::<i64>().prop_map(Value::from),
        text.prop_map(Value::from)
    ];
    leaf.prop_recursive(4, 40, 6, move |inner| {
        let map = prop::collection::vec((text, inner.clone()), 0..6).prop_map(Value::from_iter);
        prop_oneof![
            prop::collection::vec(inner, 0..6).prop_map(Value::from),
            map
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn whatever_is_written_reads_back(value in any_value()) {
        let text = to_string(&value).unwrap();
        prop_assert_eq!(parse::<Value>(Path::new("test.yaml"), &text), Ok(value.clone()), "{}", text);
        let lists = serde_json::json!({ "first": [value, value], "second": value });
        prop_assert_eq!(sliced(&to_string(&lists).unwrap()).map(|(joined, _)| joined), Ok(lists));
    }
}
