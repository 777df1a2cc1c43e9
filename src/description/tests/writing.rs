//! What is written loads back equal.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use super::{EVERY_KEY, sound};
use crate::description::write::render;
use crate::description::{SourceFile, from_text};
use crate::model::{Contents, Entry, Member, Records, Site, Sysplex};

fn files_of(sysplex: &Sysplex) -> BTreeMap<String, String> {
    let files = Mutex::new(BTreeMap::new());
    let keep = |name: &str, text: &str| {
        assert_eq!(
            files
                .lock()
                .unwrap()
                .insert(name.to_owned(), text.to_owned()),
            None
        );
        Ok(())
    };
    render(sysplex, &Default::default(), keep).unwrap();
    files.into_inner().unwrap()
}

/// Checks that a sysplex, once written, loads equal and without a warning. Returns the files by name.
pub fn assert_loads_back(sysplex: &Sysplex) -> BTreeMap<String, String> {
    loads_back(sysplex, sound)
}

/// Compares part by part, so that a failure shows the one thing that differs.
pub(super) fn loads_back(
    sysplex: &Sysplex,
    load: impl Fn(&[SourceFile]) -> Sysplex,
) -> BTreeMap<String, String> {
    let files = files_of(sysplex);
    let again = load(
        &files
            .iter()
            .map(|(name, text)| SourceFile::holding(name, text.as_str()))
            .collect::<Vec<_>>(),
    );
    let site = |sysplex: &Sysplex| Site {
        sources: Vec::new(),
        folders: Vec::new(),
        ..(*sysplex.site).clone()
    };
    assert_eq!(site(&again), site(sysplex));
    let unsourced = |entry: &Entry| Entry {
        source: None,
        ..entry.clone()
    };
    for (after, before) in again
        .catalog
        .entries()
        .iter()
        .zip(sysplex.catalog.entries().iter())
    {
        assert_eq!(unsourced(after), unsourced(before));
    }
    assert_eq!(
        again.catalog.entries().len(),
        sysplex.catalog.entries().len()
    );
    assert_eq!(again.volumes, sysplex.volumes);
    assert_eq!(again.jobs, sysplex.jobs);
    assert_eq!(again.regions, sysplex.regions);
    assert_eq!(again.faults, sysplex.faults);
    files
}

#[test]
fn every_key_loads_back() {
    let files = assert_loads_back(&sound(&[SourceFile::holding("every-key.yaml", EVERY_KEY)]));
    let written: String = files
        .iter()
        .map(|(name, text)| format!("# {name}\n{text}\n"))
        .collect();
    insta::assert_snapshot!(written);
}

#[test]
fn the_sample_loads_back() {
    assert_loads_back(&sound(&SourceFile::sample()));
}

#[test]
fn defaults_are_left_out() {
    assert_eq!(
        files_of(&from_text("")),
        BTreeMap::from([("sysplex.yaml".into(), "format: 1\n".into())])
    );
}

#[test]
fn long_lists_and_large_contents_are_split() {
    let names = (0..6000).map(|number| format!("{{ name: APP{}.D{number} }}", number / 3000));
    let large =
        "{ name: BIG.LIB, dsorg: PO }, { name: BIG.RAW, dsorg: PS }, { name: BIG.TEXT, dsorg: PS }";
    let mut sysplex = from_text(&format!(
        "datasets: [{large}, {}]",
        names.collect::<Vec<_>>().join(", ")
    ));
    let text = |lines| {
        Some(Arc::new(Records::Text(
            format!("{}\n", "x".repeat(999)).repeat(lines),
        )))
    };
    let member = |name: &str| Member {
        name: name.parse().unwrap(),
        alias_of: None,
        statistics: None,
        records: text(600),
    };
    for (name, contents) in [
        (
            "BIG.LIB",
            Contents::Members(["A", "B", "C"].map(member).into_iter().collect()),
        ),
        (
            "BIG.RAW",
            Contents::Records(Arc::new(Records::Ebcdic(
                (0..20).map(|byte| vec![byte; 30_000]).collect(),
            ))),
        ),
        ("BIG.TEXT", Contents::Records(text(1100).unwrap())),
    ] {
        sysplex.catalog.edit(name.parse().unwrap(), |entry| {
            entry.datasets[0].contents = contents
        });
    }
    let files = assert_loads_back(&sysplex);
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
    assert_eq!(files.keys().collect::<Vec<_>>(), expected);
}
