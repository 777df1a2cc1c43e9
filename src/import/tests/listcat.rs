//! LISTCAT listings.

use super::support::{LISTCAT, LISTCAT_MVS38, load, load_cleanly, parsed, some};
use crate::model::{
    Attributes, Cataloged, Classes, Cluster, ClusterSettings, Date, Dsname, Gdg, History, Log,
    Migration, RecordShape, Space, Tracks, Used, VolumeSpace, VsamKind,
};

/// The sample listing, cut off where a text first comes.
fn listing_before(text: &str) -> &'static str {
    let (before, _) = LISTCAT.split_once(text).unwrap();
    before
}

fn last_backup() -> Box<History> {
    Box::new(History {
        last_backup: some("2026.088"),
        last_backup_time: some("01:30"),
        ..History::default()
    })
}

#[test]
fn every_type_of_entry_is_read_and_counted() {
    let loaded = load_cleanly(LISTCAT);
    assert_eq!(
        loaded.summary,
        "a: IDCAMS LISTCAT: 14 entries \
         (5 NONVSAM, 2 CLUSTER, 1 AIX, 2 DATA, 1 INDEX, 1 PATH, 1 GDG, 1 ALIAS), \
         4 volumes, the trailer agrees"
    );
    let gdg = Cataloged::Gdg(Gdg {
        limit: Some(7),
        scratch: Some(true),
        empty: Some(false),
        created: some("2025.060"),
        fifo: Some(false),
        ..Gdg::default()
    });
    assert_eq!(loaded.entry("SHOP.DAILY").catalog, Some(gdg));

    let catalog = &loaded.sysplex.catalog;
    let generations = catalog.generations(&parsed("SHOP.DAILY"));
    assert_eq!(generations, [loaded.entry("SHOP.DAILY.G0002V00")]);
    let alias_target = catalog.resolve(&parsed("SHOP.JCL"));
    assert_eq!(alias_target, Some(loaded.entry("SHOP.LIB@")));
    let user_catalog = loaded.cluster("SHOP.UCAT");
    assert_eq!(user_catalog.kind, Some(VsamKind::UserCatalog));
}

#[test]
fn a_non_vsam_entry_has_dates_and_classes_but_no_size() {
    let loaded = load(LISTCAT);
    let library = loaded.dataset("SHOP.LIB@");
    assert_eq!(library.created, some("2024-02-29"));
    assert_eq!(library.expires, Some(Date::PERMANENT));
    let attributes = Attributes {
        dsorg: some("PO"),
        dsntype: some("LIBRARY"),
        classes: Classes {
            storage: some("SCFAST"),
            management: some("STANDARD"),
            data: None,
        },
        catalog: Some(Box::new(parsed("CATALOG.SHOP"))),
        history: Some(last_backup()),
        ..Attributes::default()
    };
    assert_eq!(*library.attributes, attributes);

    let generation = "SHOP.DAILY.G0002V00";
    assert_eq!(loaded.pieces(generation), ["SHOP01 ?+?", "SHOP02 ?+?"]);
    assert_eq!(loaded.dataset(generation).attributes.candidate_count, 1);
}

#[test]
fn only_real_serials_become_volumes() {
    let loaded = load(LISTCAT);
    let mut volumes = Vec::new();
    for volume in loaded.sysplex.volumes.iter() {
        assert_eq!(volume.space, VolumeSpace::Unknown);
        volumes.push(format!("{} {}", volume.volser, volume.device.unwrap()));
    }
    let expected = ["CAT001 3380", "SHOP01 3390", "SHOP02 3390", "000123 3590"];
    assert_eq!(volumes, expected);

    assert_eq!(loaded.entry("SHOP.OLD").migrated(), Some(Migration::Level2));
    let indirect = loaded.non_vsam("SHOP.LINKLIB").volumes[0];
    assert_eq!(indirect.volser, parsed("******"));
    let on_tape = loaded.non_vsam("SHOP.DAILY.G0001V00").volumes[0];
    assert_eq!(on_tape.sequence, 3);
}

#[test]
fn a_cluster_gets_its_rls_data_and_what_its_data_component_says() {
    let loaded = load(LISTCAT);
    let classes = loaded.dataset("SHOP.STOCK.DATA").attributes.classes;
    assert_eq!(classes.storage, some("SCFAST"));
    let expected = Cluster {
        kind: Some(VsamKind::Ksds),
        data: some("SHOP.STOCK.DATA"),
        index: some("SHOP.STOCK.INDEX"),
        alternate_indexes: vec![parsed("SHOP.STOCK.BYNAME")],
        classes,
        created: some("2025.060"),
        shape: RecordShape {
            key_length: Some(8),
            key_offset: Some(2),
            average_record: Some(200),
            maximum_record: Some(400),
            ci_size: Some(4096),
        },
        records: Some(1234),
        share_options: Some([2, 3]),
        log: Some(Log::All),
        log_stream: some("SHOP.STOCK.FWDLOG"),
        bwo: true,
        replicate: true,
        quiesced: true,
        history: Some(last_backup()),
        settings: Some(Box::new(ClusterSettings {
            rls_in_use: Some(false),
            ..ClusterSettings::default()
        })),
        ..Cluster::default()
    };
    assert_eq!(*loaded.cluster("SHOP.STOCK"), expected);
}

#[test]
fn an_alternate_index_has_its_key_in_the_base_and_a_path_to_it() {
    let loaded = load(LISTCAT);
    let alternate_index = loaded.cluster("SHOP.STOCK.BYNAME");
    assert_eq!(alternate_index.shape.key_offset, Some(10));

    let catalog = &loaded.sysplex.catalog;
    let base = catalog.base_cluster(&parsed("SHOP.STOCK.PATH"));
    assert_eq!(base, Some(loaded.entry("SHOP.STOCK")));
}

#[test]
fn components_have_their_extents_also_in_cylinder_managed_space() {
    let loaded = load(LISTCAT);
    let high_piece = format!("SHOP02 {}+15", 65_541 * 15);
    let pieces = loaded.pieces("SHOP.STOCK.DATA");
    assert_eq!(pieces, ["SHOP01 30+30", &high_piece]);

    let data = loaded.dataset("SHOP.STOCK.DATA");
    let space = Space {
        unit: some("CYL"),
        primary: Some(2),
        secondary: Some(1),
    };
    assert_eq!(data.attributes.space, space);
    assert_eq!(data.used, Some(Used::Tracks(Tracks(15))));
}

#[test]
fn mvs_38_has_short_years_page_spaces_and_volume_entries() {
    let loaded = load_cleanly(LISTCAT_MVS38);
    assert_eq!(loaded.dataset("SYS2.CMDLIB").created, some("1985.032"));

    let page_space = loaded.cluster("SYS1.PAGEL00");
    assert_eq!(page_space.kind, some("PAGESPACE"));
    assert_eq!(page_space.created, some("2013.314"));
    assert_eq!(page_space.expires, None);
    let pieces = loaded.pieces("VSAMDSET.TCC3E5A1.DFD13314");
    assert_eq!(pieces, ["WORK50 60+60"]);
}

#[test]
fn a_listing_of_names_nests_components_under_their_cluster() {
    let loaded = load(concat!(
        "CLUSTER ------- A.B\n",
        "     IN-CAT --- C\n",
        "   DATA ------- A.X\n",
        "   INDEX ------ A.Y\n",
        "DATA ---------- A.Z\n",
        "NONVSAM ------- A.N\n",
    ));
    loaded.assert_warnings(&["no trailer"]);
    let components: Vec<Dsname> = loaded.cluster("A.B").components().collect();
    assert_eq!(components, [parsed("A.X"), parsed("A.Y")]);
    assert_eq!(loaded.sysplex.catalog.base_cluster(&parsed("A.Z")), None);
    assert!(loaded.pieces("A.N").is_empty());
}

#[test]
fn a_screen_copy_stops_at_column_80_and_repeats_lines() {
    let mut copy = String::new();
    for line in LISTCAT.lines() {
        copy.push_str(&format!("{line:.80}\n").repeat(2));
    }
    let loaded = load_cleanly(copy);
    assert_eq!(loaded.names(), load(LISTCAT).names());
    assert_eq!(loaded.pieces("SHOP.STOCK.DATA").len(), 2);
    assert_eq!(loaded.pieces("SHOP.LIB@"), ["SHOP01 ?+?"]);
}

#[test]
fn a_damaged_name_costs_its_entry_alone() {
    let loaded = load(LISTCAT.replace("- SHOP.LINKLIB", "- SHOP..LINKLIB"));
    loaded.assert_warnings(&["skipped: `SHOP..LINKLIB` is not a valid"]);
    assert_eq!(loaded.names().len(), 13);
    assert!(loaded.summary.ends_with("1 skipped"), "{}", loaded.summary);
}

#[test]
fn the_fields_under_a_damaged_heading_do_not_go_to_the_entry_before() {
    let loaded = load(LISTCAT.replace("NONVSAM ------- SHOP.OLD", "NONV?AM ------- SHOP.OLD"));
    loaded.assert_warnings(&[
        "first line is missing or damaged",
        "counts 5 NONVSAM entries, but the listing holds 4",
    ]);
    assert_eq!(loaded.entry("SHOP.LINKLIB").migrated(), None);
}

#[test]
fn a_damaged_value_costs_its_field_alone() {
    let loaded = load(LISTCAT.replace("2024.060", "2O24.060"));
    loaded.assert_warnings(&["SHOP.LIB@: cannot read `2O24.060`"]);
    assert_eq!(loaded.dataset("SHOP.LIB@").created, None);
    assert_eq!(loaded.pieces("SHOP.LIB@").len(), 1);
}

#[test]
fn a_cut_off_listing_says_so_and_gives_no_half_names() {
    let with_half_name = format!("{}SHOP.LIN", listing_before("SHOP.LINKLIB"));
    let loaded = load(with_half_name);
    loaded.assert_warnings(&["is cut off"]);
    assert_eq!(loaded.names().last(), Some(&"SHOP.LIB@"));

    load(listing_before("TOTAL -")).assert_warnings(&["is cut off"]);
    load(listing_before("0GDG BASE")).assert_warnings(&["is cut off"]);
}

#[test]
fn two_listings_in_a_file_are_each_checked_against_their_trailer() {
    let twice = load_cleanly(LISTCAT.repeat(2));
    assert_eq!(twice.sysplex, load(LISTCAT).sysplex);
}
