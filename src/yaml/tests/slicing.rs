//! Where a file is cut, and that its lines keep their numbers.

use serde_json::Value;

use super::support::{parse, parse_sliced};
use crate::yaml::lines_of;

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
    let sliced = parse_sliced(text).unwrap();
    assert_eq!(sliced.joined, parse::<Value>(text).unwrap());
    assert_eq!(sliced.slices, 4);
}

#[test]
fn a_file_with_an_alias_is_not_cut() {
    let sliced = parse_sliced("a:\n- &x 1\n- *x\n").unwrap();
    assert_eq!(sliced.slices, 1);
}

#[test]
fn a_repeated_key_is_refused_at_its_line_in_the_file() {
    let at_top_level = parse_sliced("a:\n- 1\n- 2\na:\n- 3\n").unwrap_err();
    assert_eq!(at_top_level.line, Some(4));

    let in_a_later_slice = parse_sliced("\na:\n- 1\n- 2\n- k: 1\n  k: 2\n").unwrap_err();
    assert_eq!(in_a_later_slice.line, Some(6));
}

#[test]
fn paths_lead_to_lines() {
    let text = "# start
list:
  - name: A

    inner:
      - { x: 1 }
      - x: 2
        y: 3
  - B
last: 1";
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

#[test]
fn paths_lead_to_lines_across_slices() {
    let items = "- k: 1\n  list: [x]\n".repeat(3000);
    let text = format!("a:\n{items}b:\n- 1\n- last\n");
    let paths = ["a", "a/0/k", "a/2999/list/0", "b/1"];
    assert_eq!(lines_of(&text, &paths), [1, 2, 6001, 6004]);
}
