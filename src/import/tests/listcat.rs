use super::*;
use crate::model::*;

#[test]
fn every_type_of_entry_is_read_and_counted() {
    let loaded = load(LISTCAT).warns(&[]);
    let kinds = "5 NONVSAM, 2 CLUSTER, 1 AIX, 2 DATA, 1 INDEX, 1 PATH, 1 GDG, 1 ALIAS";
    assert_eq!(
        loaded.summary,
        format!("a: IDCAMS LISTCAT: 14 entries ({kinds}), 4 volumes, the trailer agrees")
    );
    let gdg = Gdg {
        limit: Some(7),
        scratch: Some(true),
        empty: Some(false),
        created: some("2025.060"),
    };
    assert_eq!(
        loaded.entry("SHOP.DAILY").catalog,
        Some(Cataloged::Gdg(gdg))
    );
    assert_eq!(
        loaded.sysplex.catalog.generations(&named("SHOP.DAILY")),
        [loaded.entry("SHOP.DAILY.G0002V00")]
    );
    assert_eq!(
        loaded.sysplex.catalog.resolve(&named("SHOP.JCL")),
        Some(loaded.entry("SHOP.LIB@"))
    );
    assert_eq!(
        loaded.entry("SHOP.UCAT").cluster().unwrap().kind,
        Some(VsamKind::UserCatalog)
    );
}

#[test]
fn a_non_vsam_entry_has_dates_and_classes_but_no_size() {
    let loaded = load(LISTCAT);
    let library = loaded.dataset("SHOP.LIB@");
    assert_eq!(
        (library.created, library.expires),
        (some("2024-02-29"), Some(Date::PERMANENT))
    );
    let classes = Classes {
        storage: some("SCFAST"),
        management: some("STANDARD"),
        data: None,
    };
    let (dsorg, dsntype, catalog) = (
        some("PO"),
        some("LIBRARY"),
        some("CATALOG.SHOP").map(Box::new),
    );
    assert_eq!(
        *library.attributes,
        Attributes {
            dsorg,
            dsntype,
            classes,
            catalog,
            ..Attributes::default()
        }
    );
    assert_eq!(
        loaded.pieces("SHOP.DAILY.G0002V00"),
        ["SHOP01 ?+?", "SHOP02 ?+?"]
    );
    assert_eq!(
        loaded
            .dataset("SHOP.DAILY.G0002V00")
            .attributes
            .candidate_count,
        1
    );
}

#[test]
fn only_real_serials_become_volumes() {
    let loaded = load(LISTCAT);
    let volumes: Vec<String> = loaded
        .sysplex
        .volumes
        .iter()
        .map(|it| format!("{} {}", it.volser, it.device.unwrap()))
        .collect();
    assert_eq!(
        volumes,
        ["CAT001 3380", "SHOP01 3390", "SHOP02 3390", "000123 3590"]
    );
    assert!(
        loaded
            .sysplex
            .volumes
            .iter()
            .all(|volume| volume.space == VolumeSpace::Unknown)
    );
    assert_eq!(loaded.entry("SHOP.OLD").migrated(), Some(Migration::Level2));
    assert_eq!(
        loaded.entry("SHOP.LINKLIB").non_vsam().unwrap().volumes[0].volser,
        named("******")
    );
    assert_eq!(
        loaded
            .entry("SHOP.DAILY.G0001V00")
            .non_vsam()
            .unwrap()
            .volumes[0]
            .sequence,
        3
    );
}

#[test]
fn a_cluster_gets_its_rls_data_and_what_its_data_component_says() {
    let loaded = load(LISTCAT);
    let (average_record, maximum_record, ci_size) = (Some(200), Some(400), Some(4096));
    let expected = Cluster {
        kind: Some(VsamKind::Ksds),
        data: some("SHOP.STOCK.DATA"),
        index: some("SHOP.STOCK.INDEX"),
        alternate_indexes: vec![named("SHOP.STOCK.BYNAME")],
        classes: loaded.dataset("SHOP.STOCK.DATA").attributes.classes,
        created: some("2025.060"),
        shape: RecordShape {
            key_length: Some(8),
            key_offset: Some(2),
            average_record,
            maximum_record,
            ci_size,
        },
        records: Some(1234),
        share_options: Some([2, 3]),
        log: Some(Log::All),
        log_stream: some("SHOP.STOCK.FWDLOG"),
        bwo: true,
        replicate: true,
        quiesced: true,
        ..Cluster::default()
    };
    assert_eq!(loaded.entry("SHOP.STOCK").cluster(), Some(&expected));
    assert_eq!(expected.classes.storage, some("SCFAST"));
    assert_eq!(
        loaded
            .entry("SHOP.STOCK.BYNAME")
            .cluster()
            .unwrap()
            .shape
            .key_offset,
        Some(10)
    );
    assert_eq!(
        loaded
            .sysplex
            .catalog
            .base_cluster(&named("SHOP.STOCK.PATH")),
        Some(loaded.entry("SHOP.STOCK"))
    );
}

#[test]
fn components_have_their_extents_also_in_cylinder_managed_space() {
    let loaded = load(LISTCAT);
    assert_eq!(
        loaded.pieces("SHOP.STOCK.DATA"),
        ["SHOP01 30+30", &format!("SHOP02 {}+15", 65_541 * 15)]
    );
    let data = loaded.dataset("SHOP.STOCK.DATA");
    assert_eq!(
        data.attributes.space,
        Space {
            unit: some("CYL"),
            primary: Some(2),
            secondary: Some(1)
        }
    );
    assert_eq!(data.used, Some(Used::Tracks(Tracks(15))));
}

#[test]
fn mvs_38_has_short_years_page_spaces_and_volume_entries() {
    let loaded = load(LISTCAT_MVS38).warns(&[]);
    assert_eq!(loaded.dataset("SYS2.CMDLIB").created, some("1985.032"));
    let page_space = loaded.entry("SYS1.PAGEL00").cluster().unwrap();
    assert_eq!(
        (page_space.kind, page_space.created, page_space.expires),
        (some("PAGESPACE"), some("2013.314"), None)
    );
    assert_eq!(
        loaded.pieces("VSAMDSET.TCC3E5A1.DFD13314"),
        ["WORK50 60+60"]
    );
}

#[test]
fn a_listing_of_names_nests_components_under_their_cluster() {
    let loaded = load(
        "CLUSTER ------- A.B\n     IN-CAT --- C\n   DATA ------- A.X\n   INDEX ------ A.Y\nDATA ---------- A.Z\nNONVSAM ------- A.N\n",
    );
    let loaded = loaded.warns(&["no trailer"]);
    assert_eq!(
        loaded
            .entry("A.B")
            .cluster()
            .unwrap()
            .components()
            .collect::<Vec<_>>(),
        [named("A.X"), named("A.Y")]
    );
    assert_eq!(loaded.sysplex.catalog.base_cluster(&named("A.Z")), None);
    assert!(loaded.pieces("A.N").is_empty());
}

#[test]
fn a_screen_copy_stops_at_column_80_and_repeats_lines() {
    let copy = LISTCAT
        .lines()
        .map(|line| format!("{line:.80}\n").repeat(2));
    let loaded = load(copy.collect::<String>()).warns(&[]);
    assert_eq!(loaded.names(), load(LISTCAT).names());
    assert_eq!(loaded.pieces("SHOP.STOCK.DATA").len(), 2);
    assert_eq!(loaded.pieces("SHOP.LIB@"), ["SHOP01 ?+?"]);
}

#[test]
fn a_damaged_entry_costs_that_entry_alone() {
    let loaded = load(LISTCAT.replace("- SHOP.LINKLIB", "- SHOP..LINKLIB"))
        .warns(&["skipped: `SHOP..LINKLIB` is not a valid"]);
    assert_eq!(loaded.names().len(), 13);
    assert!(loaded.summary.ends_with("1 skipped"), "{}", loaded.summary);

    let loaded = load(LISTCAT.replace("NONVSAM ------- SHOP.OLD", "NONV?AM ------- SHOP.OLD"));
    let loaded = loaded.warns(&[
        "first line is missing or damaged",
        "counts 5 NONVSAM entries, but the listing holds 4",
    ]);
    assert_eq!(loaded.entry("SHOP.LINKLIB").migrated(), None);

    let loaded =
        load(LISTCAT.replace("2024.060", "2O24.060")).warns(&["SHOP.LIB@: cannot read `2O24.060`"]);
    assert_eq!(
        (
            loaded.dataset("SHOP.LIB@").created,
            loaded.pieces("SHOP.LIB@").len()
        ),
        (None, 1)
    );
}

#[test]
fn a_cut_off_listing_says_so_and_gives_no_half_names() {
    let loaded = load(&LISTCAT[..LISTCAT.find("SHOP.LINKLIB").unwrap() + 8]).warns(&["is cut off"]);
    assert_eq!(loaded.names().last(), Some(&"SHOP.LIB@"));
    load(&LISTCAT[..LISTCAT.find("TOTAL -").unwrap()]).warns(&["is cut off"]);
    load(&LISTCAT[..LISTCAT.find("0GDG BASE").unwrap()]).warns(&["is cut off"]);
}

#[test]
fn two_listings_in_a_file_are_each_held_against_their_trailer() {
    assert_eq!(
        load(LISTCAT.repeat(2)).warns(&[]).sysplex,
        load(LISTCAT).sysplex
    );
}
