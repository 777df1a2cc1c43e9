use super::build_dcollect::{self as dcollect, dataset, file, migrated, volume};
use super::build_image::{Disk, ZLIB, identifier};
use super::*;
use crate::model::*;

fn described(yaml: &str) -> Parts {
    let sysplex = crate::description::from_text(yaml);
    Parts {
        site: Site::clone(&sysplex.site),
        volumes: sysplex.volumes.iter().cloned().collect(),
        entries: sysplex.catalog.entries().iter().cloned().collect(),
        jobs: sysplex.jobs.iter().cloned().collect(),
        regions: sysplex.regions.iter().cloned().collect(),
        faults: Vec::new(),
    }
}

#[test]
fn listcat_gives_structure_and_dcollect_sizes() {
    let loaded = load_all(&[
        LISTCAT.as_bytes(),
        &file(&dcollect::shop()),
        CSD_DECK.as_bytes(),
        ZOSMF.as_bytes(),
    ])
    .warns(&[]);
    assert_eq!(
        loaded.pieces("SHOP.DAILY.G0002V00"),
        ["SHOP01 ?+10", "SHOP02 ?+5"]
    );
    assert_eq!(loaded.pieces("SHOP.STOCK.DATA")[0], "SHOP01 30+30");
    let library = &loaded.dataset("SHOP.LIB@").attributes;
    assert_eq!(
        (library.lrecl, library.classes.management),
        (Some(80), some("STANDARD"))
    );
    assert_eq!(
        (
            loaded.entry("SHOP.OLD").migrated(),
            loaded.pieces("SHOP.OLD")
        ),
        (some("ML2"), vec!["SHOP02 ?+30".into()])
    );
    assert_eq!(
        loaded.entry("SHOP.STOCK").cluster().unwrap().log,
        Some(Log::All)
    );
    assert_eq!(
        [
            loaded.volume("SHOP01").space.word(),
            loaded.volume("CAT001").space.word()
        ],
        ["reported", "unknown"]
    );
}

#[test]
fn a_data_set_is_uncataloged_only_if_a_listing_would_have_shown_it() {
    let inventory = file(&dcollect::shop());
    let cataloged = |listing: &str| {
        let loaded = load_all(&[listing.as_bytes(), &inventory]);
        ["SHOP.LOOSE", "OTHER.WORK"].map(|name| loaded.entry(name).catalog.is_some())
    };
    assert_eq!(cataloged(LISTCAT), [false, true]);
    assert_eq!(
        cataloged(&LISTCAT.replace("LEVEL(SHOP)", "CATALOG(CATALOG.SHOP)")),
        [false, true]
    );
    assert_eq!(
        cataloged(&LISTCAT.replace("LEVEL(SHOP)", "LEVEL(SHOP.STOCK)")),
        [true, true]
    );
}

#[test]
fn conflicts_are_reported_and_authority_settles_them() {
    let inventory = file(&[
        dataset("SHOP.LIB@", "SHOP01", 60)
            .half(74, 0x0200)
            .half(84, 32_720)
            .half(86, 133),
        dataset("SHOP.RATES.DATA", "MOVED", 15),
    ]);
    for (files, loser) in [
        ([ZOSMF.as_bytes(), &inventory], "a"),
        ([&inventory, ZOSMF.as_bytes()], "b"),
    ] {
        let tracks = format!("{loser}: warning: conflict: SHOP.LIB@ has tracks 45 here, but 60 in");
        let loaded = load_all(&files).warns(&[
            &tracks,
            "record length 80 here, but 133",
            "is on SHOP02 here, but on MOVED",
        ]);
        assert_eq!(loaded.dataset("SHOP.LIB@").attributes.lrecl, Some(133));
    }
}

#[test]
fn the_order_of_the_arguments_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let rival = LISTCAT.replace("2024.060", "2023.001");
    let files = [
        LISTCAT.as_bytes(),
        rival.as_bytes(),
        CSD_DECK.as_bytes(),
        CSD_LIST.as_bytes(),
        &file(&dcollect::shop()),
    ];
    let mut paths: Vec<_> = (0..files.len())
        .map(|number| folder.path().join(number.to_string()))
        .collect();
    paths
        .iter()
        .zip(files)
        .for_each(|(path, bytes)| std::fs::write(path, bytes).unwrap());
    let read = |paths: &[_]| {
        let imported = crate::import::read(
            paths,
            Parts::default(),
            &Options::default(),
            &Default::default(),
        )
        .unwrap();
        (imported.parts, imported.warnings, imported.summary)
    };
    let (expected, mut random) = (read(&paths), fastrand::Rng::with_seed(6));
    assert_eq!(expected.1.len(), 1);
    for _ in 0..8 {
        random.shuffle(&mut paths);
        assert_eq!(read(&paths), expected);
    }
}

#[test]
fn beside_a_catalog_an_images_vtoc_says_what_is_there() {
    let mut disk = Disk::new(Unit::D3390, "SHOP02");
    disk.allocate(
        identifier("SHOP.RATES.DATA", 0x0008, 0, 0).put(53, &[0; 3]),
        &[(15, 15)],
    );
    disk.allocate(identifier("SHOP.LOOSE", 0x4000, 0x90, 80), &[(5, 1)]);
    let loaded = load_all(&[ZOSMF.as_bytes(), &disk.image(ZLIB)])
        .warns(&["SHOP.RATES.INDEX is on SHOP02 here, but not in the VTOC"]);
    assert_eq!(loaded.pieces("SHOP.RATES.DATA"), ["SHOP02 15+15"]);
    assert_eq!(
        (
            loaded.entry("SHOP.RATES.INDEX").datasets.len(),
            &loaded.entry("SHOP.LOOSE").catalog
        ),
        (0, &None)
    );
}

#[test]
fn a_volume_has_one_map() {
    let (image, other) = (
        Disk::shop(Unit::D3390).image(ZLIB),
        Disk::shop(Unit::D3350).image(ZLIB),
    );
    let loaded =
        load_all(&[&image, &other]).warns(&["b: warning: conflict: a lays out volume SHOP01 too"]);
    assert_eq!(loaded.sysplex, load(&image).sysplex);

    let loaded = load_onto(
        described("volumes: [{ volser: SHOP01, device_number: 0A80 }]"),
        &[&image],
    )
    .warns(&[]);
    assert_eq!(
        (
            loaded.volume("SHOP01").cylinders,
            loaded.volume("SHOP01").device_number
        ),
        (Some(2), some("0A80"))
    );

    let yaml =
        "volumes: [{ volser: SHOP01 }]\ndatasets: [{ name: A.B, volume: SHOP01, tracks: 9 }]";
    assert_eq!(
        load_onto(described(yaml), &[&image])
            .warns(&["this image is left out"])
            .names(),
        ["A.B"]
    );
    let loaded = load_onto(
        described(yaml),
        &[&file(&[volume("SHOP01"), dataset("A.C", "SHOP01", 1)])],
    );
    assert_eq!(
        loaded
            .warns(&["so that volume is not mapped"])
            .volume("SHOP01")
            .space
            .word(),
        "reported"
    );
}

#[test]
fn a_description_names_the_region_and_the_logon_and_outranks_reports() {
    let yaml = "logon: { user: OPER1 }\nregions: [{ applid: CICSP1, files: [{ name: STOCK, dsname: TEST.STOCK }] }]";
    let loaded = load_onto(described(yaml), &[CSD_DECK.as_bytes(), LISTALC.as_bytes()])
        .warns(&["file STOCK is defined otherwise"]);
    let files = &loaded.sysplex.regions.get(&named("CICSP1")).unwrap().files;
    assert_eq!(
        (files.len(), files.get(&named("STOCK")).unwrap().dsname),
        (3, some("TEST.STOCK"))
    );
    assert_eq!(
        loaded.sysplex.jobs.get(&named("OPER1")).unwrap().dds.len(),
        5
    );
}

#[test]
fn a_migrated_cluster_is_listed_as_non_vsam() {
    let loaded = load_all(&[
        LISTCAT.as_bytes(),
        &file(&[migrated("SHOP.OLD").half(70, 0x0008)]),
    ])
    .warns(&[]);
    let entry = loaded.entry("SHOP.OLD");
    assert_eq!(
        (entry.kind(), entry.migrated(), entry.datasets.len()),
        (EntryKind::Cluster, some("ML2"), 0)
    );
}
