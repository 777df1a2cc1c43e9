use super::build_dcollect::*;
use super::*;
use crate::model::*;

#[test]
fn a_d_record_gives_attributes_and_sizes() {
    let loaded = load(file(&shop())).warns(&[]);
    assert_eq!(
        loaded.summary,
        "a: DCOLLECT: 2 volumes (2 reported), records: 2 A + 7 D + 1 M + 2 V, records passed over: 1 SC"
    );
    let library = loaded.dataset("SHOP.LIB@");
    let Attributes {
        dsorg,
        dsntype,
        recfm,
        lrecl,
        blksize,
        space,
        classes,
        ..
    } = *library.attributes;
    assert_eq!(
        (dsorg, dsntype, recfm, lrecl, blksize),
        (
            some("PO"),
            some("LIBRARY"),
            some("FB"),
            Some(80),
            Some(32_720)
        )
    );
    assert_eq!(
        (space.secondary, classes),
        (
            Some(5),
            Classes {
                storage: some("SCFAST"),
                ..Classes::default()
            }
        )
    );
    assert_eq!(
        (library.tracks(None), library.extent_count(None)),
        (Some(Tracks(45)), Some(2))
    );
    assert_eq!(
        (library.created, library.referenced, library.expires),
        (some("2024.060"), some("2026.089"), None)
    );
}

#[test]
fn the_parts_of_a_data_set_join_in_their_sequence() {
    let loaded = load(file(&[
        dataset("A.B", "TWO", 5).half(122, 2),
        dataset("A.B", "ONE", 10),
    ]))
    .warns(&[]);
    assert_eq!(loaded.pieces("A.B"), ["ONE ?+10", "TWO ?+5"]);
    assert_eq!(
        (
            loaded.entry("A.B").non_vsam().unwrap().volumes.len(),
            loaded.dataset("A.B").used
        ),
        (2, Some(Used::Tracks(Tracks(2))))
    );
    assert_eq!(
        load(file(&[dataset("A.B", "TWO", 5), dataset("A.B", "ONE", 10)]))
            .entry("A.B")
            .datasets
            .len(),
        2
    );
}

#[test]
fn a_records_make_clusters() {
    let loaded = load(file(&shop()));
    let cluster = loaded.entry("SHOP.STOCK").cluster().unwrap();
    assert_eq!(
        (cluster.kind, cluster.data, cluster.index),
        (
            some("KSDS"),
            some("SHOP.STOCK.DATA"),
            some("SHOP.STOCK.INDEX")
        )
    );
    assert_eq!(
        (
            cluster.records,
            cluster.shape.key_length,
            cluster.shape.key_offset
        ),
        (Some(1234), Some(8), Some(2))
    );
    let data = loaded.dataset("SHOP.STOCK.DATA");
    assert_eq!(
        (data.used, data.attributes.lrecl),
        (Some(Used::Percent(25)), None)
    );
}

#[test]
fn a_v_record_gives_reported_free_space() {
    let counted = volume("EXACT").half(76, 0).word(148, 1300).word(152, 500);
    let loaded = load(file(&[
        volume("SHOP01"),
        counted,
        volume("BAD").half(76, 0).put(31, &[0x20]),
    ]));
    let volume = loaded.volume("SHOP01");
    assert_eq!(
        (volume.device, volume.cylinders),
        (some("3390-3"), Some(3339))
    );
    assert_eq!(
        (volume.device_number, volume.storage_group),
        (some("0A80"), some("SGSHOP"))
    );
    let usage = loaded.sysplex.usage(volume);
    assert_eq!(
        (
            usage.free.tracks,
            usage.free.extents,
            usage.free.fragmentation
        ),
        (Some(Tracks(20_000)), Some(12), Some(150))
    );
    assert_eq!(
        (usage.free.split, usage.free_dscbs, usage.free_index_records),
        (None, Some(2400), Some(280))
    );
    let split = loaded.sysplex.usage(loaded.volume("EXACT")).free.split;
    assert_eq!(
        split,
        Some(CylindersAndTracks {
            cylinders: 1300,
            tracks: Tracks(500)
        })
    );
    assert_eq!(loaded.volume("BAD").space, VolumeSpace::Unknown);
}

#[test]
fn an_eav_is_reported_in_megabytes() {
    let eav = volume("EAV001")
        .put(121, &[0x80])
        .word(44, kilobytes(262_668 * 15) / 1024)
        .word(36, 56_664)
        .word(124, 28_332);
    let loaded = load(file(&[eav]));
    let (volume, usage) = (
        loaded.volume("EAV001"),
        loaded.sysplex.usage(loaded.volume("EAV001")),
    );
    assert_eq!(
        (volume.device, volume.cylinders),
        (some("3390-A"), Some(262_668))
    );
    assert_eq!(
        (usage.free.tracks, usage.track_managed.tracks),
        (Some(Tracks(1 << 20)), Some(Tracks(1 << 19)))
    );
}

#[test]
fn sizes_follow_the_device_even_if_its_record_comes_last() {
    let records = [
        dataset("A.B", "OLD001", 0).word(88, 100 * 47_476 / 1024),
        volume("OLD001").text(68, 8, "3380"),
    ];
    assert_eq!(
        load(file(&records)).warns(&[]).pieces("A.B"),
        ["OLD001 ?+100"]
    );
}

#[test]
fn only_valid_fields_are_read_and_wide_ones_first() {
    let wide = dataset("A.WIDE", "V", 1)
        .put(320, &[0x80])
        .put(352, &(56_664u64 << 17).to_be_bytes());
    let others = [
        dataset("A.NONE", "V", 9).put(68, &[0x20]),
        dataset("A.OLD", "V", 9).shortened(116),
        dataset("A.UNSET", "V", 9).put(70, &[0]),
    ];
    let loaded = load([wide.0, file(&others)].concat()).warns(&[]);
    let sizes: Vec<String> = loaded
        .names()
        .into_iter()
        .flat_map(|name| loaded.pieces(name))
        .collect();
    assert_eq!(
        sizes,
        ["V ?+?", "V ?+9", "V ?+?", &format!("V ?+{}", 1 << 27)]
    );
}

#[test]
fn an_m_record_is_a_migrated_data_set_or_cluster() {
    let loaded = load(file(&[
        migrated("A.PS"),
        migrated("A.VS")
            .put(68, &[0x40])
            .half(70, 0x0008)
            .put(181, &[0x40]),
    ]));
    let dataset = loaded.dataset("A.PS");
    assert_eq!(
        (
            dataset.migrated,
            dataset.attributes.recfm,
            dataset.attributes.lrecl
        ),
        (some("ML2"), some("VB"), Some(255))
    );
    assert_eq!(loaded.pieces("A.PS"), ["SHOP02 ?+30"]);
    let cluster = loaded.entry("A.VS").cluster().unwrap();
    assert_eq!(
        (cluster.migrated, cluster.kind),
        (some("ML1"), some("KSDS"))
    );
}

#[test]
fn rdws_and_bdws_change_nothing_in_a_file_of_many_chunks() {
    let records: Vec<Record> = shop()
        .into_iter()
        .chain((0..900).map(|number| dataset(&format!("BULK.N{number}"), "SHOP02", 2)))
        .collect();
    let with_rdws: Vec<Vec<u8>> = records.iter().map(|record| described(&record.0)).collect();
    let blocked: Vec<Vec<u8>> = with_rdws
        .chunks(50)
        .map(|block| described(&block.concat()))
        .collect();
    let plain = load(file(&records)).warns(&[]).sysplex;
    assert_eq!(plain.catalog.entries().len(), 908);
    for framed in [with_rdws, blocked] {
        assert_eq!(load(framed.concat()).warns(&[]).sysplex, plain);
    }
}

#[test]
fn a_damaged_record_costs_that_record() {
    let [first, second, third] = ["A.A", "A.B", "A.C"].map(|name| dataset(name, "V", 1));
    for (damaged, why) in [
        (
            second.clone().text(24, 4, "A..B"),
            "D record: `A..B` is not a valid",
        ),
        (
            second.clone().half(0, 0),
            "the 468 bytes up to the next record are damaged",
        ),
        (second.clone().half(0, 700), "the record's length is wrong"),
        (second.half(0, 30_000), "the record's length is wrong"),
    ] {
        let loaded = load(file(&[first.clone(), damaged, third.clone()]))
            .warns(&[&format!("offset 468: skipped: {why}")]);
        assert_eq!(loaded.names(), ["A.A", "A.C"]);
    }
    let whole = file(&[first, third]);
    for length in [470, 900] {
        assert_eq!(
            load(&whole[..length])
                .warns(&["is cut off: it ends within the record at offset 468"])
                .names(),
            ["A.A"]
        );
    }
}
