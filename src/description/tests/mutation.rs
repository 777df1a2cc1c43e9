//! Seeded damage to a description: no panic, every refusal has a place, and whatever loads can be
//! written back.

use fastrand::Rng;

use super::support::{EVERY_KEY, as_sources, assert_same_but_for_sources, load, written};
use crate::description::{STARTER, SourceFile};
use crate::diagnostic::Diagnostic;
use crate::model::Sysplex;

/// Bits of YAML's syntax, and characters that need care.
const FRAGMENTS: &[&str] = &[
    "[", "]", "{", "}", ",", ": ", "- ", "? ", "\"", "'", " #", "&a ", "*a", "!t ", "|", ">",
    "---\n", "...\n", "\n", "\t", "\r", "\0", "\u{85}", "é", "\\", "<<: ", "~", "%",
];
const NUMBERS: &[&str] = &["0", "1", "15", "255", "65535", "1182006", "4294967295"];
const OTHER_VALUES: &[&str] = &[
    "-1",
    "null",
    "true",
    "false",
    "[]",
    "{}",
    "\"******\"",
    "3340",
    "3490",
    "IPL001",
    "TOLD01",
    "SHOP.ORDERS",
    "SHOP.TWIN",
    "SHOP.STRAY",
    "CYL",
    "BLK",
    "PO",
    "UNKNOWN",
    "KSDS",
];

/// Damages one line of a text, and now and then a byte as well.
fn mutate(text: &str, random: &mut Rng) -> Vec<u8> {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    let line = random.usize(..lines.len());
    let other_line = random.usize(..lines.len());
    let column = random.usize(..=lines[line].len());
    match random.u8(..10) {
        0 => {
            lines.remove(line);
        }
        1 => lines.insert(line, lines[line].clone()),
        2 => lines.swap(line, other_line),
        3 => lines[line].truncate(column),
        4 | 5 => lines[line].insert_str(column, random.choice(FRAGMENTS).unwrap()),
        _ => replace_a_value(&mut lines[line], random),
    }

    let mut bytes = lines.join("\n").into_bytes();
    if random.u8(..20) == 0 {
        let offset = random.usize(..bytes.len());
        bytes[offset] = random.u8(..);
    }
    bytes
}

/// Another value keeps the syntax sound, and so reaches the checks behind it.
fn replace_a_value(line: &mut String, random: &mut Rng) {
    let colons: Vec<usize> = line.match_indices(": ").map(|(colon, _)| colon).collect();
    let Some(colon) = random.choice(colons) else {
        return;
    };
    let start = colon + ": ".len();
    let from_value = &line[start..];
    let length = from_value.find([',', ' ']).unwrap_or(from_value.len());
    let is_number = from_value.starts_with(|first: char| first.is_ascii_digit());
    let choices = if is_number {
        NUMBERS.to_vec()
    } else {
        [NUMBERS, OTHER_VALUES].concat()
    };
    line.replace_range(start..start + length, random.choice(choices).unwrap());
}

/// A damaged description may have warnings, and so may its copy.
fn assert_loads_back_with_any_warnings(sysplex: &Sysplex, seed: u64) {
    let sources = as_sources(&written(sysplex));
    match load(&sources) {
        Ok((reloaded, _)) => assert_same_but_for_sources(&reloaded, sysplex),
        Err(errors) => panic!("seed {seed}: {errors:?}"),
    }
}

fn assert_helpful(diagnostics: &[Diagnostic], seed: u64) {
    assert!(!diagnostics.is_empty(), "seed {seed}");
    for diagnostic in diagnostics {
        assert!(diagnostic.line.is_some(), "seed {seed}: {diagnostic:?}");
        assert!(diagnostic.remedy.is_some(), "seed {seed}: {diagnostic:?}");
    }
}

#[test]
fn damaged_descriptions_load_or_are_refused_with_a_line() {
    let mut loaded = 0;
    let mut refused = 0;
    for seed in 0..400 {
        let original = if seed % 4 == 0 { STARTER } else { EVERY_KEY };
        let damaged = mutate(original, &mut Rng::with_seed(seed));
        match load(&[SourceFile::holding("damaged.yaml", damaged)]) {
            Ok((sysplex, _)) => {
                assert_loads_back_with_any_warnings(&sysplex, seed);
                loaded += 1;
            }
            Err(diagnostics) => {
                assert_helpful(&diagnostics, seed);
                refused += 1;
            }
        }
    }
    assert!(loaded > 80, "only {loaded} loaded");
    assert!(refused > 80, "only {refused} were refused");
}
