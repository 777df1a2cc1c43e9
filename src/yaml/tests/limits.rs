//! Text that would cost too much to parse is refused, and text that only looks like it is not.

use serde_json::Value;

use super::support::{parse, refusal};
use crate::yaml::limits::{DEEPEST, MOST_IN_A_FILE};
use crate::yaml::plan::plan;

#[track_caller]
fn assert_refused_with(text: &str, start: &str) {
    let message = refusal::<Value>(text).message;
    assert!(message.starts_with(start), "{message}");
}

/// Why a text is refused before it is parsed.
fn early_refusal(text: &str) -> String {
    plan(text, 1000).unwrap_err().message
}

/// A text that gives a value an anchor, and then uses it so many times.
fn aliased(value: &str, uses: usize) -> String {
    format!("a: &a {value}\nb: [{}]", "*a,".repeat(uses))
}

#[test]
fn aliases_are_welcome_within_measure() {
    let long_list = format!("[{}]", "x,".repeat(2000));
    assert!(parse::<Value>(&aliased(&long_list, 50)).is_ok());
    assert_refused_with(&aliased(&long_list, 2000), "aliases expand past the limit");

    let long_text = "x".repeat(100_000);
    assert_refused_with(&aliased(&long_text, 2000), "aliases expand past the limit");
}

#[test]
fn aliases_of_aliases_are_refused_once_they_multiply() {
    let mut text = String::from("a0: &a0 x\n");
    for level in 1..10 {
        let items = format!("*a{},", level - 1).repeat(9);
        text += &format!("a{level}: &a{level} [{items}]\n");
    }
    assert_refused_with(&text, "aliases expand past the limit");
}

#[test]
fn an_alias_within_its_own_anchor_is_refused() {
    assert_refused_with("a: &a [*a]", "the nesting passes the limit");
}

#[test]
fn deep_nesting_is_refused_before_it_is_parsed() {
    let starts = ["", "a: don't\nb:\n  ", "- a: |\n    \"\n  b:\n    ", "--- "];
    let openers = [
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
    ];
    for opener in openers {
        for start in starts {
            let text = format!("{start}{}", opener.repeat(DEEPEST + 1));
            assert!(plan(&text, 1).is_err(), "{text}");
        }
    }
}

#[test]
fn brackets_in_text_are_not_nesting() {
    let brackets = "[{".repeat(100);
    // Each `@` stands for the brackets.
    let templates = [
        "a: |\n  @\n\n  @",
        "- >-\n  @",
        "a: '@'",
        "a: \"\\\"\n  @\"",
        "a: x @\n  @",
        "a: 1 # @",
        "# @",
    ];
    for template in templates {
        let text = template.replace('@', &brackets);
        assert!(parse::<Value>(&text).is_ok(), "{template}");
    }
}

#[test]
fn too_many_values_are_refused_before_they_are_parsed() {
    let in_brackets = format!("[{}]", "[],".repeat(2_400_000));
    assert_eq!(
        early_refusal(&in_brackets),
        "the file passes the limit of 6 million values in one record or pair of brackets"
    );

    let item = format!("- {}\n", "[]".repeat(1000));
    let in_a_list = format!("a:\n{}", item.repeat(MOST_IN_A_FILE.values / 2000));
    assert_eq!(
        early_refusal(&in_a_list),
        "the file passes the limit of 12 million values or lines"
    );
}

#[test]
fn too_many_list_items_are_refused_however_small() {
    for (start, item) in [("a: [", "{},"), ("a: [", "k: 1,"), ("a:\n  b:\n", "  -\n")] {
        let text = format!("{start}{}", item.repeat(500_001));
        assert_eq!(
            early_refusal(&text),
            "the file passes the limit of 0.5 million list items in one record or pair of brackets",
            "{item}"
        );
    }

    let at_the_limit = format!("a: [{}]", "{k: {}},".repeat(500_000));
    assert_eq!(plan(&at_the_limit, 1000).err(), None);

    let in_many_slices = format!("a:\n{}", "-\n".repeat(1_200_001));
    assert_eq!(
        early_refusal(&in_many_slices),
        "the file passes the limit of 1.2 million list items"
    );
}
