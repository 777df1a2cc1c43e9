use super::*;
use crate::model::*;

fn files(loaded: &Loaded) -> Vec<File> {
    loaded
        .sysplex
        .regions
        .get(&named("CICS"))
        .unwrap()
        .files
        .iter()
        .cloned()
        .collect()
}

fn defined(name: &str, dsname: Option<Dsname>) -> File {
    File {
        group: Some("SHOP".into()),
        services: vec![Service::Read],
        ..File::new(named(name), dsname)
    }
}

fn stock() -> File {
    let recovery = FileRecovery {
        recovery: Recovery::All,
        forward_log: Some(7),
        backup: Backup::Dynamic,
    };
    let services = vec![
        Service::Read,
        Service::Update,
        Service::Add,
        Service::Delete,
    ];
    File {
        rls: true,
        recovery,
        services,
        ..defined("STOCK", some("SHOP.STOCK"))
    }
}

#[test]
fn a_deck_is_read_inside_jcl_abbreviated_or_not() {
    let loaded = load(CSD_DECK).warns(&[]);
    let mut by_name = File {
        services: vec![Service::Read, Service::Browse],
        enablement: Enablement::Disabled,
        exclusive: true,
        table: Some(DataTable::User),
        ..defined("STOCKN", some("SHOP.STOCK.PATH"))
    };
    by_name.recovery.recovery = Recovery::BackoutOnly;
    assert_eq!(
        files(&loaded),
        [
            File {
                remote_system: some("FOR1"),
                ..defined("PRICES", None)
            },
            stock(),
            by_name
        ]
    );
    assert!(loaded.sysplex.regions.iter().all(|region| region.rls));
    assert_eq!(
        loaded.summary,
        "a: CICS CSD definitions: 3 files, 2 other resources passed over"
    );
}

#[test]
fn a_listing_gives_the_same_definitions() {
    let orders = File {
        enablement: Enablement::Unenabled,
        ..defined("ORDERS", None)
    };
    assert_eq!(files(&load(CSD_LIST).warns(&[])), [orders, stock()]);
}

#[test]
fn a_placeholder_costs_a_warning_and_not_the_definition() {
    for dsname in ["&HLQ..A", "<hlq>.A", "{{ hlq }}.A", "%HLQ%.A", "${HLQ}.A"] {
        let loaded = load(format!("DEFINE FILE(F) GROUP(SHOP)\n DSNAME({dsname})\n"))
            .warns(&["a:2: warning: "]);
        assert_eq!(files(&loaded), [defined("F", None)]);
        assert!(loaded.warnings[0].contains("holds a placeholder"));
    }
    let loaded = load("DEFINE FILE(<ID>CUST) GROUP(SHOP) DSNAME(@HLQ@.A)\n")
        .warns(&["named IDCUST", "kept as it is"]);
    assert_eq!(files(&loaded), [defined("IDCUST", some("@HLQ@.A"))]);
}

#[test]
fn commands_take_effect_in_turn() {
    let deck = "DEFINE FILE(A) GROUP(OLD)\nDEFINE FILE(B) GROUP(SHOP)\nDEFINE\n FILE(C) GROUP(SHOP)\nDELETE ALL GROUP(OLD)\n\
                DELETE FILE(B) GROUP(SHOP)\nDELETE PROGRAM(C) GROUP(SHOP)\nCEDA ALTER FILE(C) GROUP(SHOP) DSNAME(NEW.C)\n";
    assert_eq!(files(&load(deck).warns(&[])), [defined("C", some("NEW.C"))]);
    let twice = load("DEFINE FILE(A) GROUP(ZOO)\nDEFINE FILE(A) GROUP(SHOP)\n")
        .warns(&["line 1 and, in another group, at line 2"]);
    assert_eq!(files(&twice), [defined("A", None)]);
}

#[test]
fn a_value_can_go_on_in_the_next_line() {
    let deck = format!(
        "{:>71}*\nK.DATA)\n",
        "DEFINE FILE(A) GROUP(SHOP) DSNAME(SHOP.STOC"
    );
    assert_eq!(
        files(&load(deck).warns(&[])),
        [defined("A", some("SHOP.STOCK.DATA"))]
    );
}

#[test]
fn damage_stays_within_its_definition() {
    let deck = "DEFINE FILE(A) GROUP(SHOP) DSNAME(X.Y\nDEFINE FILE(TOOLONGNAME) GROUP(SHOP) DSNAME(X.Z)\n\
                DEFINE FILE(B) GROUP(SHOP) STATUS(ODD) DESCRIPTION(sad :( )\nDEFINE FILE(C) GROUP(SHOP) DSNAME(X.";
    let loaded = load(deck).warns(&[
        "closing bracket",
        "skipped: `TOOLONGNAME`",
        "`ODD` is none of",
        "is cut off",
    ]);
    assert_eq!(
        files(&loaded),
        ["A", "B", "C"].map(|name| defined(name, None))
    );
}

#[test]
fn idcams_definitions_are_not_taken_for_a_csd() {
    assert!(
        refusal(" DEFINE CLUSTER (NAME(A.B) -\n FILE(DD1) VOLUMES(V))\n DELETE A.B FILE(DD1)\n")
            .contains("known kind")
    );
}
