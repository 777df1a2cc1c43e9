//! Hercules images.

use super::build::disk::{
    Disk, END_OF_FILE, LABEL_TRACK, VTOC_TRACK, cards, dscb, one_track, sequential,
};
use super::build::image::{FIRST_TRACK_OFFSET, Format, ZLIB, device_header, image, plain_image};
use super::build::record::Record;
use super::build::shop_disk::{shop_disk, shop_image};
use super::support::{Loaded, assert_contains, load, load_cleanly, load_error, parsed, some};
use crate::model::{
    Contents, Extent, Keyword, Layout, Member, Records, SharedMap, Tracks, Unit, Used, VolumeSpace,
};

fn lines(loaded: &Loaded, name: &str) -> Vec<String> {
    match &loaded.dataset(name).contents {
        Contents::Records(records) => records.lines(),
        other => panic!("{name} holds {other:?}"),
    }
}

fn source_members(loaded: &Loaded) -> &SharedMap<Member> {
    loaded.dataset("SHOP.SOURCE").contents.members().unwrap()
}

fn source_member<'a>(loaded: &'a Loaded, name: &str) -> &'a Member {
    source_members(loaded).get(&parsed(name)).unwrap()
}

/// The error for the shop's image with some bytes of its header replaced.
fn error_with_header(offset: usize, field: &[u8]) -> String {
    let sound = Record {
        bytes: shop_image(),
    };
    load_error(sound.put(offset, field).bytes)
}

#[test]
fn a_volume_is_mapped() {
    let loaded = load_cleanly(shop_image());
    let volume = loaded.volume("SHOP01");
    let layout = Layout {
        vtoc: Extent::between(1, 3),
        index: Some(Extent::between(3, 4)),
    };
    assert_eq!(volume.layout(), Some(layout));

    let free_space = loaded.sysplex.free_space(volume).unwrap();
    let free_extents = [Extent::between(15, 20), Extent::between(22, 30)];
    assert_eq!(free_space.extents(), free_extents);
}

#[test]
fn its_data_sets_count_as_cataloged() {
    let loaded = load(shop_image());
    let names = [
        "SHOP.BINARY",
        "SHOP.MODEL-1",
        "SHOP.SCRAPS",
        "SHOP.SOURCE",
        "SHOP.SPANNED",
    ];
    assert_eq!(loaded.names(), names);
    for name in names {
        assert_eq!(loaded.non_vsam(name).volumes.len(), 1, "{name}");
    }
}

#[test]
fn a_dscb_gives_extents_dates_and_attributes() {
    let loaded = load(shop_image());
    assert_eq!(loaded.pieces("SHOP.SOURCE"), ["SHOP01 4+1", "SHOP01 20+2"]);
    let source = loaded.dataset("SHOP.SOURCE");
    assert_eq!(source.created, some("2024.060"));
    assert_eq!(source.used, Some(Used::Tracks(Tracks(2))));
    assert_eq!(source.attributes.space.secondary, Some(5));
    assert_eq!(source.attributes.directory_blocks, Some(2));

    let model = loaded.dataset("SHOP.MODEL-1");
    assert_eq!(model.tracks(None), Some(Tracks(0)));
    assert_eq!(model.attributes.dsorg, None);
    assert_eq!(model.attributes.lrecl, None);
}

#[test]
fn members_have_statistics_aliases_and_records() {
    let loaded = load(shop_image());
    assert_eq!(source_members(&loaded).len(), 3);

    let nightly = source_member(&loaded, "NIGHTLY");
    let records = nightly.records.as_ref().unwrap();
    assert_eq!(records.lines(), ["//NIGHTLY JOB", "", "  LAST [LINE]"]);
    let statistics = nightly.statistics.unwrap();
    assert_eq!(statistics.level, Some(4));
    assert_eq!(statistics.changed, some("2026.005"));
    assert_eq!(statistics.time, some("13:45:59"));
    assert_eq!(statistics.lines, Some(3));
    assert_eq!(statistics.user, some("OPER1"));

    let alias = source_member(&loaded, "NIGHT");
    assert_eq!(alias.alias_of, some("NIGHTLY"));
    assert_eq!(alias.records, nightly.records);

    let void = source_member(&loaded, "VOID");
    assert_eq!(void.statistics, None);
    assert_eq!(void.records.as_ref().unwrap().count(), 0);
}

#[test]
fn records_are_fixed_spanned_or_undefined() {
    let loaded = load(shop_image());
    let scraps: Vec<String> = (5..=12).map(|track| format!("TRACK {track}")).collect();
    assert_eq!(lines(&loaded, "SHOP.SCRAPS"), scraps);
    assert_eq!(lines(&loaded, "SHOP.SPANNED"), ["WHOLE", "IN PARTS"]);

    let binary = Records::Ebcdic(vec![vec![0, 1, 2]]);
    let contents = &loaded.dataset("SHOP.BINARY").contents;
    assert_eq!(*contents, Contents::Records(binary.into()));
}

#[test]
fn a_data_set_with_no_records_uses_no_tracks() {
    let mut disk = Disk::new(Unit::D3390, "V");
    disk.allocate(sequential("A.CLOSED"), &[one_track(5)]);
    disk.write(5, &[END_OF_FILE]);
    let never_written = sequential("A.UNOPENED").put(dscb::LAST_BLOCK, &[0; 3]);
    disk.allocate(never_written, &[one_track(6)]);
    disk.write(6, &[&cards(&["LEFT BY AN EARLIER OWNER"])]);

    let loaded = load(image(&disk, ZLIB));
    for name in ["A.CLOSED", "A.UNOPENED"] {
        assert!(lines(&loaded, name).is_empty(), "{name}");
        assert_eq!(loaded.dataset(name).used, Some(Used::Tracks(Tracks(0))));
    }
}

#[test]
fn every_format_and_device_gives_the_same() {
    let disk = shop_disk(Unit::D3390);
    let expected = load_cleanly(plain_image(&disk));
    for format in Format::all() {
        let loaded = load_cleanly(image(&disk, format));
        assert_eq!(loaded.sysplex, expected.sysplex, "{format:?}");
    }

    let library = expected.dataset("SHOP.SOURCE");
    for &unit in Unit::ALL.iter().filter(|unit| !unit.is_tape()) {
        let loaded = load_cleanly(image(&shop_disk(unit), ZLIB));
        assert_eq!(loaded.volume("SHOP01").device, Some(unit.into()));
        assert_eq!(loaded.dataset("SHOP.SOURCE"), library);
    }
}

#[test]
fn an_image_without_a_vtoc_says_so() {
    let mut disk = shop_disk(Unit::D3390);
    disk.tracks.remove(&VTOC_TRACK);
    let loaded = load(image(&disk, ZLIB));
    loaded.assert_warnings(&["SHOP01 has no VTOC"]);
    assert_eq!(loaded.volume("SHOP01").space, VolumeSpace::Unknown);

    disk.tracks.remove(&LABEL_TRACK);
    assert_contains(&load_error(image(&disk, ZLIB)), "has no volume label");
}

#[test]
fn an_impossible_extent_loses_its_place_and_the_map_stays_sound() {
    let free = one_track(15);
    let overlapping = Extent::between(19, 21);
    let past_the_end = Extent::between(29, 31);
    let mut disk = shop_disk(Unit::D3390);
    disk.allocate(sequential("SHOP.CLASH"), &[free, overlapping, past_the_end]);

    let loaded = load(image(&disk, ZLIB));
    loaded.assert_warnings(&["an extent of SHOP.CLASH"]);
    let pieces = ["SHOP01 15+1", "SHOP01 ?+2", "SHOP01 ?+2"];
    assert_eq!(loaded.pieces("SHOP.CLASH"), pieces);
}

#[test]
fn a_cut_off_image_loses_what_lay_on_the_missing_tracks() {
    let mut compressed = shop_image();
    compressed.truncate(compressed.len() - 30);
    let mut plain = plain_image(&shop_disk(Unit::D3390));
    plain.truncate(plain.len() / 2 + 256);

    for cut_off in [compressed, plain] {
        let loaded = load(cut_off);
        assert_contains(&loaded.warnings[0], "track 20: skipped");
        assert_contains(loaded.warnings.last().unwrap(), "is cut off");
        assert_eq!(source_member(&loaded, "NIGHTLY").records, None);
        assert_eq!(lines(&loaded, "SHOP.SPANNED").len(), 2);
    }
}

#[test]
fn an_image_that_is_cut_off_before_its_vtoc_says_so() {
    let whole = shop_image();
    let part_of_header = &whole[..600];
    assert_contains(&load_error(part_of_header), "is cut off");

    let only_label = load(&whole[..FIRST_TRACK_OFFSET + 90]);
    only_label.assert_warnings(&["is cut off", "the VTOC of SHOP01 cannot be read"]);
}

#[test]
fn a_track_unpacks_to_no_more_than_a_track_holds() {
    let mut disk = shop_disk(Unit::D3390);
    let large_block = [0; 60_000].as_slice();
    disk.write(14, &[large_block; 40]);

    let loaded = load(image(&disk, ZLIB));
    loaded.assert_warnings(&["track 14: skipped"]);
    assert_eq!(loaded.dataset("SHOP.BINARY").contents, Contents::Unknown);
}

#[test]
fn images_that_cannot_stand_alone_are_told_the_way_out() {
    let shadow = error_with_header(device_header::IDENTIFIER, b"CKD_S370");
    assert_contains(&shadow, "shadow file");
    let fba = error_with_header(device_header::IDENTIFIER, b"FBA_C370");
    assert_contains(&fba, "FBA disk");
    let unknown_device = error_with_header(device_header::DEVICE_DIGITS, &[0x11]);
    assert_contains(&unknown_device, "zplex reads 2314");
    let no_heads = error_with_header(device_header::HEADS, &[0]);
    assert_contains(&no_heads, "damaged header");
}
