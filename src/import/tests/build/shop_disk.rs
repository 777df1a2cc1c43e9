//! The disk that most tests of images use.

use super::disk::{Disk, END_OF_FILE, cards, dscb, format_1, one_track, sequential};
use super::image::{ZLIB, image};
use super::record::{Record, dsorg, recfm, with_descriptor};
use crate::ebcdic::{encode, encode_padded};
use crate::model::{Extent, Unit};

/// SHOP01, with a VTOC index, a library, data sets of fixed, spanned and binary records, and one
/// that has no space.
pub fn shop_disk(unit: Unit) -> Disk {
    let mut disk = Disk::new(unit, "SHOP01");
    let index = format_1("SYS1.VTOCIX.SHOP01", dsorg::PS, recfm::F, 2048);
    disk.allocate(index, &[one_track(3)]);
    add_library(&mut disk);
    add_scraps(&mut disk);
    add_spanned(&mut disk);

    let binary = format_1("SHOP.BINARY", dsorg::PS, recfm::U, 0);
    disk.allocate(binary, &[one_track(14)]);
    disk.write(14, &[&[0, 1, 2], END_OF_FILE]);

    let model = format_1("SHOP.MODEL-1", 0, 0, 0).halfword(dscb::BLKSIZE, 0);
    disk.allocate(model, &[]);
    disk
}

/// That disk as a 3390, in the usual format.
pub fn shop_image() -> Vec<u8> {
    image(&shop_disk(Unit::D3390), ZLIB)
}

/// SHOP.SOURCE has NIGHTLY, which runs on into the second extent, its alias NIGHT, and the empty
/// member VOID.
fn add_library(disk: &mut Disk) {
    let library = format_1("SHOP.SOURCE", dsorg::PO, recfm::FB, 80);
    let library = library.put(dscb::LAST_BLOCK, &[0, 1, 2]);
    disk.allocate(library, &[one_track(4), Extent::between(20, 22)]);

    let unused_directory_block = [0; 256];
    let start_of_nightly = cards(&["//NIGHTLY JOB", ""]);
    let rest_of_nightly = cards(&["  LAST [LINE]"]);
    disk.write(4, &[&directory_block(), &unused_directory_block]);
    disk.write(4, &[END_OF_FILE, &start_of_nightly]);
    disk.write(20, &[&rest_of_nightly, END_OF_FILE, END_OF_FILE]);
}

fn directory_block() -> Vec<u8> {
    const ALIAS: u8 = 0x80;
    let statistics = nightly_statistics();
    let statistics_halfwords = (statistics.len() / 2) as u8;
    let entries = [
        directory_entry("NIGHT", [0, 0, 4], ALIAS),
        directory_entry("NIGHTLY", [0, 0, 4], statistics_halfwords),
        statistics,
        directory_entry("VOID", [0, 1, 3], 0),
        Record::zeros(12).put(0, &[0xFF; 8]).bytes,
    ];
    let entries = entries.concat();
    let used_length = entries.len() as u16 + 2;
    let block = Record::zeros(256).halfword(0, used_length);
    block.put(2, &entries).bytes
}

fn directory_entry(name: &str, ttr: [u8; 3], flags: u8) -> Vec<u8> {
    let mut entry = encode_padded(name, 8);
    entry.extend(ttr);
    entry.push(flags);
    entry
}

/// Version 1.4, created on 2024.060 and changed by OPER1 on 2026.005 at 13:45:59. It has 3 lines,
/// had 2 at first, and 1 was modified.
fn nightly_statistics() -> Vec<u8> {
    let statistics = Record::zeros(30)
        .put(0, &[1, 4, 0, 0x59])
        .fullword(4, 0x0124_060F)
        .fullword(8, 0x0126_005F)
        .put(12, &[0x13, 0x45])
        .halfword(14, 3)
        .halfword(16, 2)
        .halfword(18, 1)
        .text(20, 10, "OPER1");
    statistics.bytes
}

/// SHOP.SCRAPS has eight extents of one track, each with one record.
fn add_scraps(disk: &mut Disk) {
    let extents: Vec<Extent> = (5..=12).map(one_track).collect();
    disk.allocate(sequential("SHOP.SCRAPS"), &extents);
    for extent in extents {
        let line = format!("TRACK {}", extent.start);
        disk.write(extent.start, &[&cards(&[&line])]);
    }
}

/// SHOP.SPANNED has a whole record, and one that spans two blocks.
fn add_spanned(disk: &mut Disk) {
    const WHOLE: u8 = 0;
    const FIRST: u8 = 1;
    const LAST: u8 = 2;
    let spanned = format_1("SHOP.SPANNED", dsorg::PS, recfm::VBS, 255);
    disk.allocate(spanned, &[one_track(13)]);

    let first_segments = [segment(WHOLE, "WHOLE"), segment(FIRST, "IN ")];
    let first_block = with_descriptor(&first_segments.concat());
    let second_block = with_descriptor(&segment(LAST, "PARTS"));
    disk.write(13, &[&first_block, &second_block, END_OF_FILE]);
}

fn segment(code: u8, text: &str) -> Vec<u8> {
    let mut segment = with_descriptor(&encode(text));
    segment[2] = code;
    segment
}
