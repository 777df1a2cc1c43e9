//! Seeded damage to every kind of report. Whatever still loads must load back from its description.

use fastrand::Rng;

use super::build_dcollect::{self, described, file};
use super::build_image::{Disk, Format, ZLIB};
use super::*;
use crate::ebcdic;
use crate::model::Unit;

fn damage(bytes: &mut Vec<u8>, random: &mut Rng) {
    let span = |random: &mut Rng| {
        let start = random.usize(..=bytes.len());
        start..bytes.len().min(start + random.usize(1..200))
    };
    let (from, to) = (span(random), span(random));
    match random.u8(..12) {
        0 => drop(bytes.drain(from)),
        1 | 2 => drop(bytes.splice(to.start..to.start, bytes[from].to_vec())),
        3 => bytes.truncate(from.start.max(to.start)),
        4 => bytes[from].fill(random.choice([0, 0x40, 0xFF, b'9']).unwrap()),
        5..9 if !from.is_empty() && !to.is_empty() => bytes[to.start] = bytes[from.start],
        _ => bytes[from]
            .iter_mut()
            .take(1)
            .for_each(|byte| *byte = random.u8(..)),
    }
}

/// Damages each report alone, and beside a sound one with which it has names and volumes in common.
fn survives(reports: &[Vec<u8>], seed: u64) {
    let (mut random, mut loaded) = (Rng::with_seed(seed), 0);
    let companions = [
        LISTCAT.into(),
        file(&build_dcollect::shop()),
        Disk::shop(Unit::D3390).image(ZLIB),
    ];
    let rounds = 150;
    for round in 0..rounds {
        let mut bytes = reports[round % reports.len()].clone();
        // An image's header and tables are most of it, and with them damaged little else is tried.
        let mut body = bytes.split_off(if bytes.starts_with(b"CKD") && round % 4 > 0 {
            3076
        } else {
            0
        });
        (0..random.usize(1..12)).for_each(|_| damage(&mut body, &mut random));
        bytes.append(&mut body);
        let files = [&bytes[..], &companions[random.usize(..3)]];
        if let Ok(survivor) = try_load(
            &files[..random.usize(1..=2)],
            Parts::default(),
            &Options::default(),
        ) {
            assert_loads_back(&survivor.sysplex);
            loaded += 1;
        }
    }
    assert!(loaded > rounds / 3, "only {loaded} got as far as a reader");
}

#[test]
fn listings() {
    survives(&[LISTCAT, LISTCAT_MVS38].map(Vec::from), 1);
}

#[test]
fn definitions_allocations_and_lists() {
    survives(&[CSD_DECK, CSD_LIST, LISTALC, ZOSMF].map(Vec::from), 2);
}

#[test]
fn text_in_ebcdic() {
    let records = LISTCAT
        .lines()
        .flat_map(|line| described(&ebcdic::encode(line)))
        .collect();
    survives(&[records, ebcdic::encode(&CSD_DECK.replace('\n', ""))], 3);
}

#[test]
fn dcollect() {
    let records = build_dcollect::shop();
    survives(
        &[
            file(&records),
            records
                .iter()
                .flat_map(|record| described(&record.0))
                .collect(),
        ],
        4,
    );
}

#[test]
fn images() {
    let formats = [0, 0, 0, 1, 2].map(|method| Format::Compressed {
        wide: method == 1,
        big_endian: false,
        method,
    });
    survives(
        &formats.map(|format| Disk::shop(Unit::D3390).image(format)),
        5,
    );
}
