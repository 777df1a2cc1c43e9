//! Whatever is written reads back equal.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::support::{parse, parse_sliced};
use crate::yaml::to_string;

/// A pattern for text that is hard to write: full of YAML's marks, of many lines, or like a value
/// of another type.
const AWKWARD_TEXT: &str = "[a-cNY0-9 \n\t#:,'\"\\\\{}\\[\\]|>&*!%@.\u{85}\u{2028}\x1Aé-]{0,12}\
                            |[a-z \n]{0,150}\
                            |null|NO|1e3";

fn any_scalar() -> impl Strategy<Value = Value> {
    prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::from),
        any::<i64>().prop_map(Value::from),
        AWKWARD_TEXT.prop_map(Value::from)
    ]
}

fn any_collection(element: BoxedStrategy<Value>) -> impl Strategy<Value = Value> {
    let list = vec(element.clone(), 0..6).prop_map(Value::from);
    let map = vec((AWKWARD_TEXT, element), 0..6).prop_map(Value::from_iter);
    prop_oneof![list, map]
}

fn any_value() -> impl Strategy<Value = Value> {
    any_scalar().prop_recursive(4, 40, 6, any_collection)
}

fn same_cases_every_run() -> ProptestConfig {
    ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(same_cases_every_run())]

    #[test]
    fn whatever_is_written_reads_back(value in any_value()) {
        let text = to_string(&value).unwrap();
        prop_assert_eq!(parse::<Value>(&text), Ok(value.clone()), "{}", text);

        let document = json!({ "first": [value, value], "second": value });
        let text = to_string(&document).unwrap();
        prop_assert_eq!(parse_sliced(&text).unwrap().joined, document);
    }
}
