//! Each way for a description to be wrong, and what the user is told.

use super::support::{load, printed};
use crate::description::SourceFile;

const VALID_FILE: &str = "format: 1
name: PLEX
volumes:
  - { volser: VOL001, cylinders: 20, device_number: 100 }
";

/// Files that do not parse, each for a different reason.
const UNPARSABLE_FILES: &[&str] = &[
    "datasets:\n  - name: A\n    lrecll: 80",
    "datasets:\n  - { name: A, LRECL: 80 }",
    "gdgs:\n  - { name: A, colour: red }",
    "datasets:\n  - { name: A, lrecl:80 }",
    "datasets:\n  - { name: A, blksize: 27,920 }",
    "datasets:\n  - name: A\n    lrecl: 80\n    lrecl: 81",
    "datasets: []\njobs: []\ndatasets: []",
    "datasets:\n  - name: A\n    volume: #VOL01\n    lrecl: 80",
    "datasets:\n  - { name: A, volume: #VOL01 }\n  - { name: B }",
    "datasets:\n  - { name: A, volume: #VOL01,\n      lrecl: 80 }",
    "datasets:\n  - name: A\n    catalog_volumes:\n      - #VOL01",
    "datasets:\n  - name: A\n    catalog_volumes: [#VOL01]\n    lrecl: 80",
    "datasets:\n  - name: A\n    catalog_volumes: [VOL001, #VOL01,\n      VOL002]",
    "volumes:\n  - volser: #VOL01",
    "datasets:\n  - { name: A, volume: ****** }",
    "datasets:\n  - name: A\n    volume: @VOL01",
    "datasets:\n  - name: A\n    volume: *VOL01",
    "datasets:\n\t- name: A",
    "datasets:\n  - name: A\n\tlrecl: 80",
    "datasets:\n  - name: A\n   lrecl: 80",
    "datasets:\n  - name: A\n      lrecl: 80",
    "datasets:\n  - name: A\n    lrecl 80\n    dsorg: PS",
    "datasets:\n  - { name: A, lrecl: 80\n  - { name: B }",
    "datasets:\n  - name: \"A\n  - name: B",
    "datasets:\n  - name: A\x07",
    "datasets:\n  - &a { name: A }\n  - { <<: *a }",
    "jobs: []\n---\ndatasets: []",
    "datasets:\n  name: A",
    "datasets: [{ name: A, members: [ONE] }]",
    "datasets: [{ name: A, lrecl: [80] }]",
    "datasets: [{ name: A, lrecl: -1 }]",
    "datasets: [{ name: A, cataloged: maybe }]",
    "datasets: [{ name: A, dsntype: LIBARY }]",
    "datasets: [{ name: A.TOOLONGBYFAR }]",
    "datasets: [{ name: A, created: 03/04/2026 }]",
    "volumes:\n  - device: 3390",
    "volumes:\n  - volser:",
    "format: 2\nnovelty: true",
    "just some words",
    "```yaml\njobs: []\n```",
    "datasets:\n  - name:\u{A0}A",
    "datasets:\n  - name: “@A”",
];

/// A file that parses, but in which nearly every record is wrong.
const FILE_OF_ERRORS: &str = "name: OTHER
logon: { system: SYSB }
systems: [{ name: SYSA }, { name: SYSA }]
volumes:
  - { volser: VOL001 }
  - { volser: TAPE01, device: 3490, vtoc: { start: 1, tracks: 1 } }
  - { volser: TINY01, cylinders: 1, vtoc: { start: 0, tracks: 2 }, \
vtoc_index: { start: 10, tracks: 9 } }
  - { volser: VAST01, cylinders: 2000000 }
datasets:
  - name: ASTRAY
    dsorg: PS
    volume: VOL01
  - name: FIRST
    volume: VOL001
    extents:
      - { start: 20, tracks: 10 }
      - { start: 295, tracks: 6 }
      - { volume: ABSENT, tracks: 1 }
  - { name: SECOND, volume: VOL001, \
extents: [{ start: 29, tracks: 1 }, { start: 14, tracks: 1 }] }
  - { name: HUGE, volume: VOL001, space: { unit: CYL, primary: 19 } }
  - { name: VAGUE, volume: VOL001, space: { primary: 1 } }
  - { name: RESIDENT, volume: \"******\" }
  - { name: TWICE }
  - { name: TWIN, volume: VOL001 }
  - { name: TWIN, volume: VOL001, cataloged: false }
  - name: LIBRARY
    dsorg: PO
    members:
      - { name: ONE }
      - { name: one }
  - { lrecl: 80 }
contents: [{ name: NOTHING, text: x }]
aliases: [{ name: TWICE }]
clusters:
  - { name: A2345678.B2345678.C2345678.D2345678.E2345678, volume: VOL001 }
  - name: BASE
    alternate_indexes:
      - name: BASE.AIX
        volume: ABSENT
jobs: [{ name: J, dds: [{ ddname: DD1, datasets: [{ name: X, dummy: true }] }] }]
faults: [{}]";

const FILE_OF_WARNINGS: &str = "volumes: [{ volser: VOL002, device_number: 100 }]
datasets:
  - { name: ADRIFT, space: { unit: TRK, primary: 1 } }
  - { name: FLAT, volume: VOL001, dsorg: PS, members: [] }
regions:
  - applid: CICS1
    system: SYS2
    files:
      - { name: ONE, dsname: MISSING, open: true }
      - { name: TWO, dsname: FLAT, open: true }";

/// What loading says of up to three files, from `b.yaml` on, which stand beside a valid `a.yaml`.
fn verdict(texts: &[&str]) -> String {
    let mut files = vec![SourceFile::holding("a.yaml", VALID_FILE)];
    for (name, &text) in ["b.yaml", "c.yaml", "d.yaml"].into_iter().zip(texts) {
        files.push(SourceFile::holding(name, text));
    }
    match load(&files) {
        Ok((_, warnings)) => format!("loads\n{}", printed(&warnings)),
        Err(errors) => printed(&errors),
    }
}

#[test]
fn errors_of_syntax_and_type() {
    let mut verdicts = String::new();
    for text in UNPARSABLE_FILES {
        verdicts += &verdict(&[text]);
        verdicts += "\n";
    }
    insta::assert_snapshot!(verdicts);
}

#[test]
fn errors_of_meaning_come_together() {
    let verdict = verdict(&[FILE_OF_ERRORS]);
    insta::assert_snapshot!(verdict);
}

#[test]
fn doubtful_things_load_with_a_warning() {
    let verdict = verdict(&[FILE_OF_WARNINGS]);
    insta::assert_snapshot!(verdict);
}

#[test]
fn each_broken_file_gives_one_error_and_causes_no_others() {
    let verdict = verdict(&[
        "volumes: [{ volser: VOL002, x: 1, y: 2 }]",
        "jobs: 7",
        "datasets: [{ name: A, volume: VOL002 }]\ngdgs: [{ name: A }]",
    ]);
    let headings: Vec<&str> = verdict
        .lines()
        .filter(|line| !line.starts_with(' '))
        .collect();
    let expected = [
        "b.yaml:1: error: unknown key `x`",
        "c.yaml:1: error: this is a single value, where a list is expected",
        "d.yaml:1: error: A is cataloged twice (see d.yaml:2)",
    ];
    assert_eq!(headings, expected);
}

#[test]
fn some_file_must_state_the_format() {
    let errors = load(&[SourceFile::holding("a.yaml", "name: PLEX")]).unwrap_err();
    let expected = "a.yaml:1: error: no file says which format it is in
     1 | name: PLEX
       = add the line `format: 1`
";
    assert_eq!(printed(&errors), expected);
}

#[test]
fn a_flood_of_errors_is_counted() {
    let mut text = String::from("datasets:\n");
    for number in 0..1500 {
        text += &format!("- {{ name: D{number}, volume: ABSENT }}\n");
    }
    let verdict = verdict(&[&text]);
    assert_eq!(verdict.matches("is not declared").count(), 1000);
    assert!(verdict.ends_with("500 more problems, here and in other files, are not listed\n"));
}

#[test]
fn a_flood_of_warnings_is_counted() {
    let mut text = String::from("datasets:\n");
    for number in 0..1500 {
        text += &format!("- {{ name: D{number}, space: {{ unit: TRK, primary: 1 }} }}\n");
    }
    let verdict = verdict(&[&text]);
    assert_eq!(verdict.matches("but no volume").count(), 1000);
    assert!(verdict.ends_with("500 more problems, here and in other files, are not listed\n"));
}
