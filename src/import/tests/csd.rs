//! DFHCSDUP's decks and listings.

use super::support::{
    CSD_DECK, CSD_LIST, Loaded, assert_contains, load, load_cleanly, load_error, parsed, some,
};
use crate::model::{
    Backup, DataTable, Dsname, Enablement, File, FileRecovery, Recovery, Region, Service,
};

fn region(loaded: &Loaded) -> &Region {
    loaded.sysplex.regions.get(&parsed("CICS")).unwrap()
}

fn files(loaded: &Loaded) -> Vec<File> {
    region(loaded).files.iter().cloned().collect()
}

/// A file in the group SHOP, with CICS's defaults.
fn shop_file(name: &str, dsname: Option<Dsname>) -> File {
    File {
        group: Some("SHOP".into()),
        services: vec![Service::Read],
        ..File::new(parsed(name), dsname)
    }
}

/// The file that both the sample deck and the sample listing define.
fn stock() -> File {
    File {
        rls: true,
        recovery: FileRecovery {
            recovery: Recovery::All,
            forward_log: Some(7),
            backup: Backup::Dynamic,
        },
        services: vec![
            Service::Read,
            Service::Update,
            Service::Add,
            Service::Delete,
        ],
        ..shop_file("STOCK", some("SHOP.STOCK"))
    }
}

#[test]
fn a_deck_is_read_inside_jcl_abbreviated_or_not() {
    let prices = File {
        remote_system: some("FOR1"),
        ..shop_file("PRICES", None)
    };
    let mut stock_by_name = File {
        services: vec![Service::Read, Service::Browse],
        enablement: Enablement::Disabled,
        exclusive: true,
        table: Some(DataTable::User),
        ..shop_file("STOCKN", some("SHOP.STOCK.PATH"))
    };
    stock_by_name.recovery.recovery = Recovery::BackoutOnly;

    let loaded = load_cleanly(CSD_DECK);
    assert_eq!(files(&loaded), [prices, stock(), stock_by_name]);
    assert!(region(&loaded).rls);
    let summary = "a: CICS CSD definitions: 3 files, 2 other resources passed over";
    assert_eq!(loaded.summary, summary);
}

#[test]
fn a_listing_gives_the_same_definitions() {
    let orders = File {
        enablement: Enablement::Unenabled,
        ..shop_file("ORDERS", None)
    };
    assert_eq!(files(&load_cleanly(CSD_LIST)), [orders, stock()]);
}

#[test]
fn a_placeholder_costs_a_warning_and_not_the_definition() {
    for dsname in ["&HLQ..A", "<hlq>.A", "{{ hlq }}.A", "%HLQ%.A", "${HLQ}.A"] {
        let loaded = load(format!("DEFINE FILE(F) GROUP(SHOP)\n DSNAME({dsname})\n"));
        loaded.assert_warnings(&["a:2: warning: "]);
        assert_contains(&loaded.warnings[0], "holds a placeholder");
        assert_eq!(files(&loaded), [shop_file("F", None)]);
    }

    let loaded = load("DEFINE FILE(<ID>CUST) GROUP(SHOP) DSNAME(@HLQ@.A)\n");
    loaded.assert_warnings(&["named IDCUST", "kept as it is"]);
    assert_eq!(files(&loaded), [shop_file("IDCUST", some("@HLQ@.A"))]);
}

#[test]
fn commands_take_effect_in_turn() {
    let loaded = load_cleanly(concat!(
        "DEFINE FILE(A) GROUP(OLD)\n",
        "DEFINE FILE(B) GROUP(SHOP)\n",
        "DEFINE\n",
        " FILE(C) GROUP(SHOP)\n",
        "DELETE ALL GROUP(OLD)\n",
        "DELETE FILE(B) GROUP(SHOP)\n",
        "DELETE PROGRAM(C) GROUP(SHOP)\n",
        "CEDA ALTER FILE(C) GROUP(SHOP) DSNAME(NEW.C)\n",
    ));
    assert_eq!(files(&loaded), [shop_file("C", some("NEW.C"))]);
}

#[test]
fn of_two_groups_that_define_a_file_the_later_stands() {
    let loaded = load("DEFINE FILE(A) GROUP(ZOO)\nDEFINE FILE(A) GROUP(SHOP)\n");
    loaded.assert_warnings(&["line 1 and, in another group, at line 2"]);
    assert_eq!(files(&loaded), [shop_file("A", None)]);
}

#[test]
fn a_value_can_go_on_in_the_next_line() {
    let first_card = "DEFINE FILE(A) GROUP(SHOP) DSNAME(SHOP.STOC";
    let loaded = load_cleanly(format!("{first_card:>71}*\nK.DATA)\n"));
    assert_eq!(files(&loaded), [shop_file("A", some("SHOP.STOCK.DATA"))]);
}

#[test]
fn damage_stays_within_its_definition() {
    let loaded = load(concat!(
        "DEFINE FILE(A) GROUP(SHOP) DSNAME(X.Y\n",
        "DEFINE FILE(TOOLONGNAME) GROUP(SHOP) DSNAME(X.Z)\n",
        "DEFINE FILE(B) GROUP(SHOP) STATUS(ODD) DESCRIPTION(sad :( )\n",
        "DEFINE FILE(C) GROUP(SHOP) DSNAME(X.",
    ));
    loaded.assert_warnings(&[
        "closing parenthesis",
        "skipped: `TOOLONGNAME`",
        "`ODD` is none of",
        "is cut off",
    ]);
    let expected = ["A", "B", "C"].map(|name| shop_file(name, None));
    assert_eq!(files(&loaded), expected);
}

#[test]
fn idcams_definitions_are_not_taken_for_a_csd() {
    let error = load_error(concat!(
        " DEFINE CLUSTER (NAME(A.B) -\n",
        " FILE(DD1) VOLUMES(V))\n",
        " DELETE A.B FILE(DD1)\n",
    ));
    assert_contains(&error, "known kind");
}
