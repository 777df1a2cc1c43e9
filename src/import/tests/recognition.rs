//! A file is known by its structure, and a near miss is called by its name.

use super::support::{assert_contains, load, load_cleanly, load_error, try_load};
use crate::import::Options;
use crate::model::Parts;

#[test]
fn a_near_miss_is_refused_for_what_it_is() {
    for (text, what) in [
        (
            r#"{"response":{"resultsummary":{},"records":[{"file":"A","dsname":"A.B","openstatus":"OPEN"}]}}"#,
            "CMCI",
        ),
        (
            r#"{"items":[{"member":"A"}],"returnedRows":1,"JSONversion":1}"#,
            "a member list",
        ),
        (
            " Name     VV.MM   Created       Changed      Size\nA  01.00 2026/01/01\n",
            "a member list",
        ),
        ("ALPHA\nBETA\n", "a member list"),
        (
            "A.B\n--RECFM-LRECL-BLKSIZE-DSORG\n  FB 80 80 PS\n--DDNAME---DISP--\n  IN KEEP\n",
            "LISTDS",
        ),
        (
            r#"{"success":false,"data":{"items":[],"returnedRows":0}}"#,
            "an error that",
        ),
        (
            "//LIST EXEC PGM=IDCAMS\n//SYSIN DD *\n  LISTCAT LEVEL(A) ALL\n",
            "is JCL",
        ),
        (r#"[{"jobid":"JOB1","jobname":"A"}]"#, "list of jobs"),
        (
            "total 8\n-rw-r--r-- 1 ANN SYS1 5 Jan 1 2026 a\n",
            "UNIX files",
        ),
        (
            r#"{"job":"A","step":"B","dsname":"A.B"}"#,
            "not a report of any known kind",
        ),
        ("readme.md\nmain.rs\n", "not a report of any known kind"),
    ] {
        assert_contains(&load_error(text), what);
    }
}

#[test]
fn an_empty_list_of_data_sets_is_a_report() {
    let loaded = load_cleanly(r#"{"items": [ ], "returnedRows": 0, "JSONversion": 1}"#);
    assert_contains(&loaded.summary, "0 entries");
}

#[test]
fn national_characters_are_those_of_any_european_page() {
    let listing = |names: &str| -> String {
        names
            .split(' ')
            .map(|name| format!("NONVSAM ------- A.{name}\n"))
            .collect()
    };
    let nordic = load(listing("ÅA ÄB ÖC ÆD ØE ÑF §G"));
    assert_eq!(
        nordic.names(),
        ["A.$A", "A.#B", "A.#D", "A.#F", "A.@C", "A.@E", "A.@G"]
    );

    let british = load(listing("£A"));
    assert_eq!(british.names(), ["A.$A"]);
    assert_contains(&british.warnings.concat(), "--code-page");

    let options = Options {
        code_page: "297".parse().ok(),
        ..Options::default()
    };
    let french = try_load(&[listing("£A àB").as_bytes()], Parts::default(), &options).unwrap();
    assert_eq!(french.names(), ["A.#A", "A.@B"]);
}

#[test]
fn a_placeholder_within_a_file_name_costs_only_its_marks() {
    let loaded = load(" DEFINE FILE(AC@nr@DATA) GROUP(G) DSNAME(A.B)\n");
    loaded.assert_warnings(&["named ACNRDATA"]);
}
