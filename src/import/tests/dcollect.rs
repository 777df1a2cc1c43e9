//! The output of DCOLLECT.

use super::build::dcollect::{
    d_record, dataset, file, header, kilobytes, m_record, migrated, shop, shortened, v_record,
    volume, with_rdws,
};
use super::build::record::{Record, blocked, dsorg};
use super::support::{load, load_cleanly, some};
use crate::model::{Classes, CylindersAndTracks, Tracks, Used, VolumeSpace};

#[test]
fn the_summary_counts_the_records_of_each_type() {
    assert_eq!(
        load_cleanly(file(&shop())).summary,
        "a: DCOLLECT: 2 volumes (2 reported), records: 2 A + 7 D + 1 M + 2 V, \
         records passed over: 1 SC"
    );
}

#[test]
fn a_d_record_gives_attributes_and_sizes() {
    let loaded = load_cleanly(file(&shop()));
    let library = loaded.dataset("SHOP.LIB@");
    assert_eq!(library.tracks(None), Some(Tracks(45)));
    assert_eq!(library.extent_count(None), Some(2));
    assert_eq!(library.created, some("2024.060"));
    assert_eq!(library.referenced, some("2026.089"));
    assert_eq!(library.expires, None);

    let attributes = &library.attributes;
    assert_eq!(attributes.dsorg, some("PO"));
    assert_eq!(attributes.dsntype, some("LIBRARY"));
    assert_eq!(attributes.recfm, some("FB"));
    assert_eq!(attributes.lrecl, Some(80));
    assert_eq!(attributes.blksize, Some(32_720));
    assert_eq!(attributes.space.secondary, Some(5));
    let classes = Classes {
        storage: some("SCFAST"),
        ..Classes::default()
    };
    assert_eq!(attributes.classes, classes);
}

#[test]
fn the_parts_of_a_data_set_join_in_their_sequence() {
    let first_part = dataset("A.B", "ONE", 10);
    let second_part = dataset("A.B", "TWO", 5).halfword(d_record::VOLUME_SEQUENCE, 2);
    let loaded = load_cleanly(file(&[second_part, first_part]));
    assert_eq!(loaded.pieces("A.B"), ["ONE ?+10", "TWO ?+5"]);
    assert_eq!(loaded.non_vsam("A.B").volumes.len(), 2);
    assert_eq!(loaded.dataset("A.B").used, Some(Used::Tracks(Tracks(2))));
}

#[test]
fn two_first_parts_are_two_data_sets() {
    let loaded = load(file(&[dataset("A.B", "TWO", 5), dataset("A.B", "ONE", 10)]));
    assert_eq!(loaded.entry("A.B").datasets.len(), 2);
}

#[test]
fn a_records_make_clusters() {
    let loaded = load(file(&shop()));
    let cluster = loaded.cluster("SHOP.STOCK");
    assert_eq!(cluster.kind, some("KSDS"));
    assert_eq!(cluster.data, some("SHOP.STOCK.DATA"));
    assert_eq!(cluster.index, some("SHOP.STOCK.INDEX"));
    assert_eq!(cluster.records, Some(1234));
    assert_eq!(cluster.shape.key_length, Some(8));
    assert_eq!(cluster.shape.key_offset, Some(2));

    let data = loaded.dataset("SHOP.STOCK.DATA");
    assert_eq!(data.used, Some(Used::Percent(25)));
    assert_eq!(data.attributes.lrecl, None);
}

#[test]
fn a_v_record_gives_reported_free_space() {
    let loaded = load(file(&[volume("SHOP01")]));
    let volume = loaded.volume("SHOP01");
    assert_eq!(volume.device, some("3390-3"));
    assert_eq!(volume.cylinders, Some(3339));
    assert_eq!(volume.device_number, some("0A80"));
    assert_eq!(volume.storage_group, some("SGSHOP"));

    let usage = loaded.sysplex.usage(volume);
    assert_eq!(usage.free.tracks, Some(Tracks(20_000)));
    assert_eq!(usage.free.extents, Some(12));
    assert_eq!(usage.free.fragmentation, Some(150));
    assert_eq!(usage.free.split, None);
    assert_eq!(usage.free_dscbs, Some(2400));
    assert_eq!(usage.free_index_records, Some(280));
}

#[test]
fn a_newer_v_record_counts_free_cylinders_and_tracks() {
    let record = volume("EXACT")
        .halfword(v_record::DEVICE_NUMBER, 0)
        .fullword(v_record::FREE_CYLINDERS, 1300)
        .fullword(v_record::FREE_TRACKS, 500);
    let loaded = load(file(&[record]));
    let usage = loaded.sysplex.usage(loaded.volume("EXACT"));
    let split = CylindersAndTracks {
        cylinders: 1300,
        tracks: Tracks(500),
    };
    assert_eq!(usage.free.split, Some(split));
}

#[test]
fn a_v_record_that_reports_an_error_gives_no_free_space() {
    const VTOC_WAS_UNREADABLE: u8 = 0x20;
    let record = volume("BAD").byte(v_record::ERRORS, VTOC_WAS_UNREADABLE);
    let loaded = load(file(&[record]));
    assert_eq!(loaded.volume("BAD").space, VolumeSpace::Unknown);
}

#[test]
fn an_eav_is_reported_in_megabytes() {
    const IS_EAV: u8 = 0x80;
    let cylinders = 262_668;
    let record = volume("EAV001")
        .byte(v_record::EAV_FLAGS, IS_EAV)
        .fullword(v_record::CAPACITY, kilobytes(cylinders * 15) / 1024)
        .fullword(v_record::FREE_SPACE, 56_664)
        .fullword(v_record::TRACK_MANAGED_FREE_SPACE, 28_332);
    let loaded = load(file(&[record]));

    let volume = loaded.volume("EAV001");
    assert_eq!(volume.device, some("3390-A"));
    assert_eq!(volume.cylinders, Some(cylinders));
    let usage = loaded.sysplex.usage(volume);
    assert_eq!(usage.free.tracks, Some(Tracks(1 << 20)));
    assert_eq!(usage.track_managed.tracks, Some(Tracks(1 << 19)));
}

#[test]
fn sizes_follow_the_device_even_if_its_record_comes_last() {
    let hundred_tracks_of_3380 = 100 * 47_476 / 1024;
    let loaded = load_cleanly(file(&[
        dataset("A.B", "OLD001", 0).fullword(d_record::ALLOCATED, hundred_tracks_of_3380),
        volume("OLD001").text(v_record::DEVICE_TYPE, 8, "3380"),
    ]));
    assert_eq!(loaded.pieces("A.B"), ["OLD001 ?+100"]);
}

#[test]
fn only_valid_fields_are_read_and_wide_ones_first() {
    const ALLOCATED_IS_VALID: u8 = 0x80;
    const NO_SPACE_FIGURES: u8 = 0x20;
    let many_tracks: u64 = 1 << 27;
    let wide = dataset("A.WIDE", "V", 1)
        .byte(d_record::VALID_WIDE_SIZES, ALLOCATED_IS_VALID)
        .doubleword(d_record::WIDE_ALLOCATED, many_tracks * 56_664 / 1024);
    let loaded = load_cleanly(file(&[
        wide,
        dataset("A.NONE", "V", 9).byte(d_record::ERRORS, NO_SPACE_FIGURES),
        shortened(dataset("A.OLD", "V", 9), 116),
        dataset("A.UNSET", "V", 9).byte(d_record::VALID_SIZES, 0),
    ]));
    assert_eq!(loaded.names(), ["A.NONE", "A.OLD", "A.UNSET", "A.WIDE"]);
    assert_eq!(loaded.pieces("A.WIDE"), [format!("V ?+{many_tracks}")]);
    assert_eq!(loaded.pieces("A.NONE"), ["V ?+?"]);
    assert_eq!(loaded.pieces("A.OLD"), ["V ?+9"]);
    assert_eq!(loaded.pieces("A.UNSET"), ["V ?+?"]);
}

#[test]
fn an_m_record_is_a_migrated_data_set_or_cluster() {
    const LEVEL_1: u8 = 0x40;
    const KSDS: u8 = 0x40;
    let cluster_record = migrated("A.VS")
        .byte(m_record::LEVEL, LEVEL_1)
        .halfword(m_record::DSORG, dsorg::VS)
        .byte(m_record::VSAM_KIND, KSDS);
    let loaded = load(file(&[migrated("A.PS"), cluster_record]));

    let dataset = loaded.dataset("A.PS");
    assert_eq!(dataset.migrated, some("ML2"));
    assert_eq!(dataset.attributes.recfm, some("VB"));
    assert_eq!(dataset.attributes.lrecl, Some(255));
    assert_eq!(loaded.pieces("A.PS"), ["SHOP02 ?+30"]);

    let cluster = loaded.cluster("A.VS");
    assert_eq!(cluster.migrated, some("ML1"));
    assert_eq!(cluster.kind, some("KSDS"));
}

#[test]
fn rdws_and_bdws_change_nothing_in_a_file_of_many_chunks() {
    let mut records = shop();
    for number in 0..900 {
        records.push(dataset(&format!("BULK.N{number}"), "SHOP02", 2));
    }
    let plain = load_cleanly(file(&records));
    assert_eq!(plain.names().len(), 908);

    let variable = with_rdws(&records);
    assert_eq!(load_cleanly(variable.concat()).sysplex, plain.sysplex);
    assert_eq!(load_cleanly(blocked(&variable, 50)).sysplex, plain.sysplex);
}

/// Checks that a record between two sound ones is skipped for a reason, and that those are read.
#[track_caller]
fn assert_skipped(damaged: Record, reason: &str) {
    let records = [dataset("A.A", "V", 1), damaged, dataset("A.C", "V", 1)];
    let loaded = load(file(&records));
    loaded.assert_warnings(&[&format!("offset 468: skipped: {reason}")]);
    assert_eq!(loaded.names(), ["A.A", "A.C"]);
}

#[test]
fn a_damaged_record_costs_that_record() {
    assert_skipped(dataset("A..B", "V", 1), "D record: `A..B` is not a valid");

    let too_short = dataset("A.B", "V", 1).halfword(header::LENGTH, 0);
    assert_skipped(too_short, "the 468 bytes up to the next record are damaged");

    for length in [700, 30_000] {
        let too_long = dataset("A.B", "V", 1).halfword(header::LENGTH, length);
        assert_skipped(too_long, "the record's length is wrong");
    }
}

#[test]
fn a_cut_off_file_loses_its_last_record() {
    let whole = file(&[dataset("A.A", "V", 1), dataset("A.C", "V", 1)]);
    for length in [470, 900] {
        let loaded = load(&whole[..length]);
        loaded.assert_warnings(&["is cut off: it ends within the record at offset 468"]);
        assert_eq!(loaded.names(), ["A.A"]);
    }
}
