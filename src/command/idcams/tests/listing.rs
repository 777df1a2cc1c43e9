//! LISTCAT.

use crate::command::testing::{check, output, sample, workshop};

#[test]
fn a_level_lists_components_and_indexes_after_their_cluster() {
    let expected = [
        "CLUSTER ------- TILL.LOG",
        "DATA ---------- TILL.LOG.DATA",
        "CLUSTER ------- TILL.STOCK",
        "DATA ---------- TILL.STOCK.DATA",
        "INDEX --------- TILL.STOCK.INDEX",
        "AIX ----------- TILL.STOCK.AIX",
        "DATA ---------- TILL.STOCK.AIX.DATA",
        "INDEX --------- TILL.STOCK.AIX.INDEX",
        "PATH ---------- TILL.STOCK.BYNAME",
    ];
    assert_eq!(output(&workshop(), "LISTCAT LEVEL(TILL)"), expected);
    assert_eq!(
        output(&workshop(), "LISTCAT LEVEL(TILL.STOCK.AIX)"),
        expected[5..8]
    );
    assert_eq!(output(&workshop(), "LISTCAT LEVEL(TILL) DATA").len(), 3);
}

#[test]
fn what_the_description_does_not_say_is_left_out() {
    let expected = [
        "NONVSAM ------- SHOP.BARE",
        "     HISTORY",
        "       RELEASE----------------2     EXPIRATION------0000.000",
        "     VOLUMES",
        "       VOLSER------------WORK01     DEVTYPE------X'3010200F'",
    ];
    assert_eq!(
        output(&workshop(), "LISTCAT ENTRIES('SHOP.BARE') VOLUME"),
        expected
    );
}

#[test]
fn entries_are_chosen_by_name_type_and_age() {
    check(&[
        ("LISTCAT", "output=ANN.NOTES"),
        (
            "LISTCAT ENT('SHOP.*.SPAN')",
            "output=NONVSAM ------- SHOP.MAY.SPAN",
        ),
        (
            "LISTCAT LEVEL(SHOP) ALIAS",
            "output=ALIAS --------- SHOP.PAPERS",
        ),
        (
            "LISTCAT LEVEL(SHOP) CREATION(400)",
            "output=NONVSAM ------- SHOP.ORDERS",
        ),
        (
            "LISTCAT ENT('SHOP.WEEK')",
            "output~   NONVSAM ---- SHOP.WEEK.G0007V00",
        ),
        (
            "LISTCAT ENT('SHOP.FAR') VOL",
            "output~VOLSER------------MIGRAT",
        ),
        (
            "LISTCAT ENT('SHOP.STRAY')",
            "rc=4 | output~IDC3012I ENTRY SHOP.STRAY NOT FOUND",
        ),
        (
            "LISTCAT ENT(NONE NOTES)",
            "rc=4 | output~IDC1566I | output~NONVSAM ------- ANN.NOTES",
        ),
        (
            "LISTCAT CATALOG('NO.SUCH')",
            "rc=12 | messages~no such catalog",
        ),
        ("FAULT CATALOG; LISTCAT", "rc=12 | output~IDC3014I"),
        (
            "LISTCAT ALLL",
            "error=syntax | output~IKJ56712I | messages~did you mean ALL",
        ),
    ]);
}

#[test]
fn a_level_leaves_out_the_alias_that_leads_to_its_catalog() {
    let listing = output(&sample(), "LISTCAT");
    assert_eq!(listing[1], "OPER1.EXEC");
    let alias = output(&sample(), "LISTCAT ENTRIES('OPER1')");
    assert_eq!(alias[1], "     IN-CAT --- CATALOG.MASTER");
}
