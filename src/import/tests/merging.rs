//! Several reports together, and reports beside a description.

use std::path::PathBuf;

use super::build::dcollect::{self, d_record, m_record};
use super::build::disk::{Disk, dscb, format_1, one_track, sequential};
use super::build::image::{ZLIB, image};
use super::build::record::dsorg;
use super::build::shop_disk::{shop_disk, shop_image};
use super::support::{
    CSD_DECK, CSD_LIST, LISTALC, LISTCAT, Loaded, ZOSMF, load, load_all, load_onto, parsed, some,
};
use crate::import::merge::Imported;
use crate::import::{self, Options};
use crate::model::{EntryKind, Extent, Log, Parts, Site, Unit};
use crate::progress::Progress;

/// A description that puts a data set on the volume of the shop's image.
const SHOP01_WITH_DATA_SET: &str = concat!(
    "volumes: [{ volser: SHOP01 }]\n",
    "datasets: [{ name: A.B, volume: SHOP01, tracks: 9 }]",
);

fn described(yaml: &str) -> Parts {
    let sysplex = crate::description::from_text(yaml);
    Parts {
        site: Site::clone(&sysplex.site),
        volumes: sysplex.volumes.iter().cloned().collect(),
        entries: sysplex.catalog.entries().iter().cloned().collect(),
        jobs: sysplex.jobs.iter().cloned().collect(),
        regions: sysplex.regions.iter().cloned().collect(),
        ..Parts::default()
    }
}

fn shop_dcollect() -> Vec<u8> {
    dcollect::file(&dcollect::shop())
}

fn is_cataloged(loaded: &Loaded, name: &str) -> bool {
    loaded.entry(name).catalog.is_some()
}

fn import_files(paths: &[PathBuf]) -> Imported {
    let progress = Progress::default();
    let files: Vec<_> = paths.iter().cloned().map(import::ReportFile::at).collect();
    import::read(&files, Parts::default(), &Options::default(), &progress).unwrap()
}

#[test]
fn listcat_gives_structure_and_dcollect_sizes() {
    let loaded = load_all(&[
        LISTCAT.as_bytes(),
        &shop_dcollect(),
        CSD_DECK.as_bytes(),
        ZOSMF.as_bytes(),
    ]);
    loaded.assert_warnings(&[]);
    let generation = loaded.pieces("SHOP.DAILY.G0002V00");
    assert_eq!(generation, ["SHOP01 ?+10", "SHOP02 ?+5"]);
    assert_eq!(loaded.pieces("SHOP.STOCK.DATA")[0], "SHOP01 30+30");
    assert_eq!(loaded.cluster("SHOP.STOCK").log, Some(Log::All));

    let library = &loaded.dataset("SHOP.LIB@").attributes;
    assert_eq!(library.lrecl, Some(80));
    assert_eq!(library.classes.management, some("STANDARD"));

    assert_eq!(loaded.entry("SHOP.OLD").migrated(), some("ML2"));
    assert_eq!(loaded.pieces("SHOP.OLD"), ["SHOP02 ?+30"]);

    assert_eq!(loaded.volume("SHOP01").space.word(), "reported");
    assert_eq!(loaded.volume("CAT001").space.word(), "unknown");
}

#[test]
fn a_data_set_is_uncataloged_only_if_a_listing_would_have_shown_it() {
    for selection in ["LEVEL(SHOP)", "CATALOG(CATALOG.SHOP)"] {
        let listing = LISTCAT.replace("LEVEL(SHOP)", selection);
        let loaded = load_all(&[listing.as_bytes(), &shop_dcollect()]);
        assert!(!is_cataloged(&loaded, "SHOP.LOOSE"), "{selection}");
        assert!(is_cataloged(&loaded, "OTHER.WORK"), "{selection}");
    }

    let narrow_listing = LISTCAT.replace("LEVEL(SHOP)", "LEVEL(SHOP.STOCK)");
    let loaded = load_all(&[narrow_listing.as_bytes(), &shop_dcollect()]);
    assert!(is_cataloged(&loaded, "SHOP.LOOSE"));
    assert!(is_cataloged(&loaded, "OTHER.WORK"));
}

#[test]
fn conflicts_are_reported_and_authority_settles_them() {
    let other_library = dcollect::dataset("SHOP.LIB@", "SHOP01", 60)
        .halfword(d_record::DSORG, dsorg::PO)
        .halfword(d_record::BLKSIZE, 32_720)
        .halfword(d_record::LRECL, 133);
    let moved_data = dcollect::dataset("SHOP.RATES.DATA", "MOVED", 15);
    let inventory = dcollect::file(&[other_library, moved_data]);

    let list_first = load_all(&[ZOSMF.as_bytes(), &inventory]);
    let list_second = load_all(&[&inventory, ZOSMF.as_bytes()]);
    for (loaded, list_name) in [(list_first, "a"), (list_second, "b")] {
        loaded.assert_warnings(&[
            &format!("{list_name}: warning: conflict: SHOP.LIB@ has tracks 45 here, but 60 in"),
            "record length 80 here, but 133",
            "is on SHOP02 here, but on MOVED",
        ]);
        assert_eq!(loaded.dataset("SHOP.LIB@").attributes.lrecl, Some(133));
    }
}

#[test]
fn the_order_of_the_arguments_changes_nothing() {
    let rival_listing = LISTCAT.replace("2024.060", "2023.001");
    let files = [
        LISTCAT.as_bytes(),
        rival_listing.as_bytes(),
        CSD_DECK.as_bytes(),
        CSD_LIST.as_bytes(),
        &shop_dcollect(),
    ];
    let folder = tempfile::tempdir().unwrap();
    let mut paths = Vec::new();
    for (number, contents) in files.into_iter().enumerate() {
        let path = folder.path().join(number.to_string());
        std::fs::write(&path, contents).unwrap();
        paths.push(path);
    }

    let expected = import_files(&paths);
    assert_eq!(expected.warnings.len(), 1);
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..8 {
        random.shuffle(&mut paths);
        let shuffled = import_files(&paths);
        assert_eq!(shuffled.parts, expected.parts);
        assert_eq!(shuffled.warnings, expected.warnings);
        assert_eq!(shuffled.summary, expected.summary);
    }
}

#[test]
fn beside_a_catalog_an_images_vtoc_says_what_is_there() {
    let mut disk = Disk::new(Unit::D3390, "SHOP02");
    let undated_data = format_1("SHOP.RATES.DATA", dsorg::VS, 0, 0).put(dscb::CREATED, &[0; 3]);
    disk.allocate(undated_data, &[Extent::between(15, 30)]);
    disk.allocate(sequential("SHOP.LOOSE"), &[one_track(5)]);
    disk.allocate(sequential("UNLISTED.LEVEL"), &[one_track(6)]);

    let loaded = load_all(&[ZOSMF.as_bytes(), &image(&disk, ZLIB)]);
    loaded.assert_warnings(&["SHOP.RATES.INDEX is on SHOP02 here, but not in the VTOC"]);
    assert_eq!(loaded.pieces("SHOP.RATES.DATA"), ["SHOP02 15+15"]);
    assert!(loaded.entry("SHOP.RATES.INDEX").datasets.is_empty());
    assert!(!is_cataloged(&loaded, "SHOP.LOOSE"));
    assert!(is_cataloged(&loaded, "UNLISTED.LEVEL"));
}

#[test]
fn of_two_images_of_a_volume_the_first_stands() {
    let second = image(&shop_disk(Unit::D3350), ZLIB);
    let loaded = load_all(&[&shop_image(), &second]);
    loaded.assert_warnings(&["b: warning: conflict: a lays out volume SHOP01 too"]);
    assert_eq!(loaded.sysplex, load(shop_image()).sysplex);
}

#[test]
fn an_image_maps_a_volume_that_a_description_only_names() {
    let description = described("volumes: [{ volser: SHOP01, device_number: 0A80 }]");
    let loaded = load_onto(description, &[&shop_image()]);
    loaded.assert_warnings(&[]);
    let volume = loaded.volume("SHOP01");
    assert_eq!(volume.cylinders, Some(2));
    assert_eq!(volume.device_number, some("0A80"));
}

#[test]
fn an_image_of_a_volume_that_a_description_lays_out_is_left_out() {
    let loaded = load_onto(described(SHOP01_WITH_DATA_SET), &[&shop_image()]);
    loaded.assert_warnings(&["this image is left out"]);
    assert_eq!(loaded.names(), ["A.B"]);
}

#[test]
fn a_described_map_is_given_up_if_a_report_finds_more_on_the_volume() {
    let inventory = dcollect::file(&[
        dcollect::volume("SHOP01"),
        dcollect::dataset("A.C", "SHOP01", 1),
    ]);
    let loaded = load_onto(described(SHOP01_WITH_DATA_SET), &[&inventory]);
    loaded.assert_warnings(&["so that volume is not mapped"]);
    assert_eq!(loaded.volume("SHOP01").space.word(), "reported");
}

#[test]
fn a_description_names_the_region_and_the_logon_and_outranks_reports() {
    let description = described(concat!(
        "logon: { user: OPER1 }\n",
        "regions: [{ applid: CICSP1, files: [{ name: STOCK, dsname: TEST.STOCK }] }]",
    ));
    let loaded = load_onto(description, &[CSD_DECK.as_bytes(), LISTALC.as_bytes()]);
    loaded.assert_warnings(&["file STOCK is defined otherwise"]);

    let region = loaded.sysplex.regions.get(&parsed("CICSP1")).unwrap();
    assert_eq!(region.files.len(), 3);
    let stock = region.files.get(&parsed("STOCK")).unwrap();
    assert_eq!(stock.dsname, some("TEST.STOCK"));
    let logon_job = loaded.sysplex.jobs.get(&parsed("OPER1")).unwrap();
    assert_eq!(logon_job.dds.len(), 5);
}

#[test]
fn a_migrated_cluster_is_listed_as_non_vsam() {
    let cluster = dcollect::migrated("SHOP.OLD").halfword(m_record::DSORG, dsorg::VS);
    let loaded = load_all(&[LISTCAT.as_bytes(), &dcollect::file(&[cluster])]);
    loaded.assert_warnings(&[]);
    let entry = loaded.entry("SHOP.OLD");
    assert_eq!(entry.kind(), EntryKind::Cluster);
    assert_eq!(entry.migrated(), some("ML2"));
    assert!(entry.datasets.is_empty());
}
