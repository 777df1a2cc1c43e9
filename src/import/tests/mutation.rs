//! Seeded damage to every kind of report. Whatever still loads must load back from its description.

use std::ops::Range;

use fastrand::Rng;

use super::build::dcollect::{self, with_rdws};
use super::build::image::{Compression, FIRST_TRACK_OFFSET, Format, Offsets, ZLIB, image};
use super::build::record::variable_records;
use super::build::shop_disk::{shop_disk, shop_image};
use super::support::{CSD_DECK, CSD_LIST, LISTALC, LISTCAT, LISTCAT_MVS38, ZOSMF, try_load};
use crate::description::tests::assert_loads_back;
use crate::ebcdic;
use crate::import::Options;
use crate::model::{Parts, Unit};

const ROUNDS: usize = 150;

fn random_span(length: usize, random: &mut Rng) -> Range<usize> {
    let start = random.usize(..=length);
    let end = length.min(start + random.usize(1..200));
    start..end
}

/// Cuts out, repeats, cuts off or overwrites some bytes.
fn damage(bytes: &mut Vec<u8>, random: &mut Rng) {
    let span = random_span(bytes.len(), random);
    let elsewhere = random_span(bytes.len(), random).start;
    match random.u8(..12) {
        0 => {
            bytes.drain(span);
        }
        1 | 2 => {
            let copy = bytes[span].to_vec();
            bytes.splice(elsewhere..elsewhere, copy);
        }
        3 => bytes.truncate(span.start.max(elsewhere)),
        4 => {
            let filler = random.choice([0, 0x40, 0xFF, b'9']).unwrap();
            bytes[span].fill(filler);
        }
        5..9 if !span.is_empty() && elsewhere < bytes.len() => bytes[elsewhere] = bytes[span.start],
        _ => {
            if let Some(byte) = bytes.get_mut(span.start) {
                *byte = random.u8(..);
            }
        }
    }
}

fn damaged(report: &[u8], round: usize, random: &mut Rng) -> Vec<u8> {
    // An image's headers and tables are most of it, and with them damaged little else is tried.
    let spares_tables = report.starts_with(b"CKD") && !round.is_multiple_of(4);
    let spared_length = if spares_tables { FIRST_TRACK_OFFSET } else { 0 };
    let (spared, rest) = report.split_at(spared_length);
    let mut rest = rest.to_vec();
    for _ in 0..random.usize(1..12) {
        damage(&mut rest, random);
    }
    [spared, &rest].concat()
}

/// Damages each report, and loads it alone or beside a sound one that shares names and volumes.
fn assert_survives_damage(reports: &[Vec<u8>], seed: u64) {
    let mut random = Rng::with_seed(seed);
    let companions = [
        LISTCAT.into(),
        dcollect::file(&dcollect::shop()),
        shop_image(),
    ];
    let mut loaded_count = 0;
    for round in 0..ROUNDS {
        let report = damaged(&reports[round % reports.len()], round, &mut random);
        let companion = &companions[random.usize(..companions.len())];
        let mut files = vec![report.as_slice(), companion];
        files.truncate(random.usize(1..=2));
        if let Ok(loaded) = try_load(&files, Parts::default(), &Options::default()) {
            assert_loads_back(&loaded.sysplex);
            loaded_count += 1;
        }
    }
    assert!(
        loaded_count > ROUNDS / 3,
        "only {loaded_count} got as far as a reader"
    );
}

#[test]
fn listings() {
    assert_survives_damage(&[LISTCAT, LISTCAT_MVS38].map(Vec::from), 1);
}

#[test]
fn definitions_allocations_and_lists() {
    assert_survives_damage(&[CSD_DECK, CSD_LIST, LISTALC, ZOSMF].map(Vec::from), 2);
}

#[test]
fn text_in_ebcdic() {
    let variable = variable_records(LISTCAT).concat();
    let without_line_ends = ebcdic::encode(&CSD_DECK.replace('\n', ""));
    assert_survives_damage(&[variable, without_line_ends], 3);
}

#[test]
fn dcollect() {
    let records = dcollect::shop();
    let plain = dcollect::file(&records);
    let variable = with_rdws(&records).concat();
    assert_survives_damage(&[plain, variable], 4);
}

#[test]
fn images() {
    let uncompressed = Format {
        compression: Compression::None,
        ..ZLIB
    };
    let wide_zlib = Format {
        offsets: Offsets::Bits64,
        ..ZLIB
    };
    let bzip2 = Format {
        compression: Compression::Bzip2,
        ..ZLIB
    };
    // Damage to a compressed track mostly costs all of it, so most rounds use uncompressed ones.
    let formats = [uncompressed, uncompressed, uncompressed, wide_zlib, bzip2];
    let disk = shop_disk(Unit::D3390);
    assert_survives_damage(&formats.map(|format| image(&disk, format)), 5);
}
