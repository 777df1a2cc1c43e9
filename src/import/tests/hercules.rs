use super::build_image::*;
use super::*;
use crate::model::*;

fn shop() -> Disk {
    Disk::shop(Unit::D3390)
}

fn lines(loaded: &Loaded, name: &str) -> Vec<String> {
    match &loaded.dataset(name).contents {
        Contents::Records(records) => records.lines(),
        other => panic!("{name} holds {other:?}"),
    }
}

#[test]
fn a_volume_is_mapped_and_its_data_sets_count_as_cataloged() {
    let loaded = load(shop().image(ZLIB)).warns(&[]);
    let volume = loaded.volume("SHOP01");
    assert_eq!(
        volume.layout(),
        Some(Layout {
            vtoc: Extent::between(1, 3),
            index: Some(Extent::between(3, 4))
        })
    );
    assert_eq!(
        loaded.sysplex.free_space(volume).unwrap().extents(),
        [Extent::between(15, 20), Extent::between(22, 30)]
    );
    assert_eq!(
        loaded.names(),
        [
            "SHOP.BINARY",
            "SHOP.MODEL-1",
            "SHOP.SCRAPS",
            "SHOP.SOURCE",
            "SHOP.SPANNED"
        ]
    );
    assert!(
        loaded.sysplex.catalog.entries().iter().all(|entry| entry
            .non_vsam()
            .unwrap()
            .volumes
            .len()
            == 1)
    );
    assert_eq!(loaded.pieces("SHOP.SOURCE"), ["SHOP01 4+1", "SHOP01 20+2"]);
    let source = loaded.dataset("SHOP.SOURCE");
    assert_eq!(
        (source.created, source.used),
        (some("2024.060"), Some(Used::Tracks(Tracks(2))))
    );
    assert_eq!(
        (
            source.attributes.space.secondary,
            source.attributes.directory_blocks
        ),
        (Some(5), Some(2))
    );
    let model = loaded.dataset("SHOP.MODEL-1");
    assert_eq!(
        (
            model.tracks(None),
            model.attributes.dsorg,
            model.attributes.lrecl
        ),
        (Some(Tracks(0)), None, None)
    );
}

#[test]
fn members_have_statistics_aliases_and_records() {
    let loaded = load(shop().image(ZLIB));
    let members: Vec<&Member> = loaded
        .dataset("SHOP.SOURCE")
        .contents
        .members()
        .unwrap()
        .iter()
        .collect();
    let [alias, nightly, void] = members[..] else {
        panic!("{members:?}")
    };
    assert_eq!(
        nightly.records.as_ref().unwrap().lines(),
        ["//NIGHTLY JOB", "", "  LAST [LINE]"]
    );
    assert_eq!(
        (alias.alias_of, &alias.records),
        (some("NIGHTLY"), &nightly.records)
    );
    assert_eq!(
        (void.statistics, void.records.as_ref().unwrap().count()),
        (None, 0)
    );
    let Statistics {
        level,
        changed,
        time,
        lines,
        user,
        ..
    } = nightly.statistics.unwrap();
    assert_eq!(
        (level, changed, time, lines, user),
        (
            Some(4),
            some("2026.005"),
            some("13:45:59"),
            Some(3),
            some("OPER1")
        )
    );
}

#[test]
fn records_are_fixed_spanned_or_undefined() {
    let loaded = load(shop().image(ZLIB));
    assert_eq!(
        lines(&loaded, "SHOP.SCRAPS"),
        (5..=12)
            .map(|track| format!("TRACK {track}"))
            .collect::<Vec<_>>()
    );
    assert_eq!(lines(&loaded, "SHOP.SPANNED"), ["WHOLE", "IN PARTS"]);
    assert_eq!(
        loaded.dataset("SHOP.BINARY").contents,
        Contents::Records(Records::Ebcdic(vec![vec![0, 1, 2]]).into())
    );
}

#[test]
fn a_data_set_with_no_records_uses_no_tracks() {
    let mut disk = Disk::new(Unit::D3390, "V");
    disk.allocate(identifier("A.CLOSED", 0x4000, 0x90, 80), &[(5, 1)]);
    disk.write(5, &[&[]]);
    disk.allocate(
        identifier("A.UNOPENED", 0x4000, 0x90, 80).put(98, &[0; 3]),
        &[(6, 1)],
    );
    disk.write(6, &[&cards(&["LEFT BY AN EARLIER OWNER"])]);
    let loaded = load(disk.image(ZLIB));
    for name in loaded.names() {
        assert_eq!(
            (lines(&loaded, name).len(), loaded.dataset(name).used),
            (0, Some(Used::Tracks(Tracks(0))))
        );
    }
}

#[test]
fn every_format_and_device_gives_the_same() {
    let expected = load(shop().image(Format::Plain)).warns(&[]).sysplex;
    for variant in 0..12 {
        let format = Format::Compressed {
            wide: variant & 1 != 0,
            big_endian: variant & 2 != 0,
            method: variant >> 2,
        };
        assert_eq!(
            load(shop().image(format)).warns(&[]).sysplex,
            expected,
            "{format:?}"
        );
    }
    for &unit in Unit::ALL.iter().filter(|unit| !unit.is_tape()) {
        let loaded = load(Disk::shop(unit).image(ZLIB)).warns(&[]);
        assert_eq!(loaded.volume("SHOP01").device, Some(unit.into()));
        assert_eq!(
            loaded.dataset("SHOP.SOURCE"),
            &expected
                .catalog
                .get(&named("SHOP.SOURCE"))
                .unwrap()
                .datasets[0]
        );
    }
}

#[test]
fn an_image_without_a_vtoc_says_so() {
    let mut disk = shop();
    disk.tracks.remove(&VTOC);
    assert_eq!(
        load(disk.image(ZLIB))
            .warns(&["SHOP01 has no VTOC"])
            .volume("SHOP01")
            .space,
        VolumeSpace::Unknown
    );
    disk.tracks.remove(&0);
    assert!(refusal(disk.image(ZLIB)).contains("has no volume label"));
}

#[test]
fn an_impossible_extent_loses_its_place_and_the_map_stays_sound() {
    let mut disk = shop();
    disk.allocate(
        identifier("SHOP.CLASH", 0x4000, 0x90, 80),
        &[(15, 1), (19, 2), (29, 2)],
    );
    let loaded = load(disk.image(ZLIB)).warns(&["an extent of SHOP.CLASH"]);
    assert_eq!(
        loaded.pieces("SHOP.CLASH"),
        ["SHOP01 15+1", "SHOP01 ?+2", "SHOP01 ?+2"]
    );
}

#[test]
fn a_cut_off_image_loses_what_lay_on_the_missing_tracks() {
    let (compressed, plain) = (shop().image(ZLIB), shop().image(Format::Plain));
    for image in [
        &compressed[..compressed.len() - 30],
        &plain[..plain.len() / 2 + 256],
    ] {
        let loaded = load(image);
        assert!(
            loaded.warnings[0].contains("track 20: skipped")
                && loaded.warnings.last().unwrap().contains("is cut off"),
            "{:?}",
            loaded.warnings
        );
        assert_eq!(
            loaded
                .dataset("SHOP.SOURCE")
                .contents
                .members()
                .unwrap()
                .get(&named("NIGHTLY"))
                .unwrap()
                .records,
            None
        );
        assert_eq!(lines(&loaded, "SHOP.SPANNED").len(), 2);
    }
    assert!(refusal(&compressed[..600]).contains("is cut off"));
    load(&compressed[..1024 + 4 + 2048 + 90])
        .warns(&["is cut off", "the VTOC of SHOP01 cannot be read"]);
}

#[test]
fn a_track_unpacks_to_no_more_than_a_track_holds() {
    let mut disk = shop();
    disk.write(14, &[&[0; 60_000][..]; 40]);
    assert_eq!(
        load(disk.image(ZLIB))
            .warns(&["track 14: skipped"])
            .dataset("SHOP.BINARY")
            .contents,
        Contents::Unknown
    );
}

#[test]
fn images_that_cannot_stand_alone_are_told_the_way_out() {
    let with = |offset: usize, bytes: &[u8]| {
        refusal(
            build_dcollect::Record(shop().image(ZLIB))
                .put(offset, bytes)
                .0,
        )
    };
    assert!(with(0, b"CKD_S370").contains("shadow file"));
    assert!(with(0, b"FBA_C370").contains("FBA disk"));
    assert!(with(16, &[0x11]).contains("zplex reads 2314"));
    assert!(with(8, &[0]).contains("damaged header"));
}
