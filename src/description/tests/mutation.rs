//! Seeded damage to a description: no panic, every refusal has a place, and whatever loads can be written back.

use super::{EVERY_KEY, load, writing::loads_back};
use crate::description::{STARTER, SourceFile};

const SPLINTERS: &[&str] = &[
    "[", "]", "{", "}", ",", ": ", "- ", "? ", "\"", "'", " #", "&a ", "*a", "!t ", "|", ">",
    "---\n", "...\n", "\n", "\t", "\r", "\0", "\u{85}", "é", "\\", "<<: ", "~", "%",
];
const VALUES: &[&str] = &[
    "0",
    "1",
    "15",
    "255",
    "65535",
    "1182006",
    "4294967295",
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

fn mutate(text: &str, random: &mut fastrand::Rng) -> Vec<u8> {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    let (at, other) = (random.usize(..lines.len()), random.usize(..lines.len()));
    let column = random.usize(..=lines[at].len());
    match random.u8(..10) {
        0 => _ = lines.remove(at),
        1 => lines.insert(at, lines[at].clone()),
        2 => lines.swap(at, other),
        3 => lines[at].truncate(column),
        4 | 5 => lines[at].insert_str(column, random.choice(SPLINTERS).unwrap()),
        // Another value keeps the syntax sound, and so reaches the checks behind it.
        _ => {
            let starts: Vec<usize> = lines[at]
                .match_indices(": ")
                .map(|(colon, _)| colon + 2)
                .collect();
            if let Some(start) = random.choice(starts) {
                let length = lines[at][start..]
                    .find([',', ' '])
                    .unwrap_or(lines[at].len() - start);
                let numeric = lines[at][start..].starts_with(|first: char| first.is_ascii_digit());
                let choices = if numeric { &VALUES[..7] } else { VALUES };
                lines[at].replace_range(start..start + length, random.choice(choices).unwrap());
            }
        }
    }
    let mut bytes = lines.join("\n").into_bytes();
    if random.u8(..20) == 0 {
        let at = random.usize(..bytes.len());
        bytes[at] = random.u8(..);
    }
    bytes
}

#[test]
fn damaged_descriptions_load_or_are_refused_with_a_line() {
    let (mut loaded, mut refused) = (0, 0);
    for seed in 0..400 {
        let bytes = mutate(
            if seed % 4 == 0 { STARTER } else { EVERY_KEY },
            &mut fastrand::Rng::with_seed(seed),
        );
        match load(&[SourceFile::holding("damaged.yaml", bytes)]) {
            Ok((sysplex, _)) => {
                loads_back(&sysplex, |files| {
                    load(files)
                        .unwrap_or_else(|it| panic!("seed {seed}: {it:?}"))
                        .0
                });
                loaded += 1;
            }
            Err(diagnostics) => {
                let helps =
                    |it: &crate::diagnostic::Diagnostic| it.line.is_some() && it.remedy.is_some();
                assert!(
                    !diagnostics.is_empty() && diagnostics.iter().all(helps),
                    "seed {seed}: {diagnostics:?}"
                );
                refused += 1;
            }
        }
    }
    assert!(
        loaded > 80 && refused > 80,
        "{loaded} loaded and {refused} were refused"
    );
}
