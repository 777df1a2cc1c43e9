//! What is written loads back equal.

use std::sync::Arc;

use super::support::{Files, assert_loads_back, every_key, from_text, load_cleanly, written};
use crate::description::SourceFile;
use crate::model::{Contents, Member, Records, Sysplex};

#[test]
fn every_key_loads_back() {
    let mut listing = String::new();
    for (name, text) in assert_loads_back(&every_key()) {
        listing += &format!("# {name}\n{text}\n");
    }
    insta::assert_snapshot!(listing);
}

#[test]
fn the_sample_loads_back() {
    assert_loads_back(&load_cleanly(&SourceFile::sample()));
}

#[test]
fn defaults_are_left_out() {
    let expected = Files::from([("sysplex.yaml".into(), "format: 1\n".into())]);
    assert_eq!(written(&from_text("")), expected);
}

/// Text of so many lines, of a thousand bytes each.
fn kilobytes_of_text(lines: usize) -> Arc<Records> {
    let line = format!("{}\n", "x".repeat(999));
    Arc::new(Records::Text(line.repeat(lines)))
}

fn large_member(name: &str) -> Member {
    Member {
        name: name.parse().unwrap(),
        alias_of: None,
        statistics: None,
        records: Some(kilobytes_of_text(600)),
    }
}

fn set_contents(sysplex: &mut Sysplex, name: &str, contents: Contents) {
    let name = name.parse().unwrap();
    sysplex
        .catalog
        .edit(name, |entry| entry.datasets[0].contents = contents);
}

/// 3,000 data sets under each of two qualifiers, and three with more than a file's worth in them.
fn large_sysplex() -> Sysplex {
    let mut yaml = String::from(
        "datasets:
- { name: BIG.LIB, dsorg: PO }
- { name: BIG.RAW, dsorg: PS }
- { name: BIG.TEXT, dsorg: PS }
",
    );
    for number in 0..6000 {
        yaml += &format!("- {{ name: APP{}.D{number} }}\n", number / 3000);
    }
    let mut sysplex = from_text(&yaml);

    let members = ["A", "B", "C"].into_iter().map(large_member).collect();
    set_contents(&mut sysplex, "BIG.LIB", Contents::Members(members));
    let ebcdic = Records::Ebcdic((0..20).map(|byte| vec![byte; 30_000]).collect());
    set_contents(&mut sysplex, "BIG.RAW", Contents::Records(Arc::new(ebcdic)));
    let text = kilobytes_of_text(1100);
    set_contents(&mut sysplex, "BIG.TEXT", Contents::Records(text));
    sysplex
}

#[test]
fn long_lists_and_large_contents_are_split() {
    let files = assert_loads_back(&large_sysplex());
    let names: Vec<&String> = files.keys().collect();
    let expected = [
        "contents/001-big.lib.yaml",
        "contents/002-big.lib.yaml",
        "contents/003-big.raw.yaml",
        "contents/004-big.raw.yaml",
        "contents/005-big.text.yaml",
        "contents/006-big.text.yaml",
        "datasets/001-app0.d0.yaml",
        "datasets/002-app1.d3000.yaml",
        "datasets/003-big.lib.yaml",
        "sysplex.yaml",
    ];
    assert_eq!(names, expected);
}
