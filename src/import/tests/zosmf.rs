//! z/OSMF's lists of data sets.

use serde_json::{Value, json};

use super::support::{ZOSMF, load, load_cleanly, some};
use crate::model::{Keyword, Migration, Tracks, Used};

#[test]
fn an_item_gives_the_type_of_its_entry() {
    let loaded = load_cleanly(ZOSMF);
    let entries = loaded.sysplex.catalog.entries();
    let kinds: Vec<&str> = entries.iter().map(|entry| entry.kind().word()).collect();
    let expected = "GDG ALIAS NONVSAM NONVSAM CLUSTER DATA INDEX";
    assert_eq!(kinds.join(" "), expected);

    let migrated = loaded.entry("SHOP.OLD").migrated();
    assert_eq!(migrated, Some(Migration::Unknown));
    assert_eq!(loaded.cluster("SHOP.RATES").index, some("SHOP.RATES.INDEX"));
    assert_eq!(loaded.pieces("SHOP.RATES.DATA"), ["SHOP02 ?+15"]);
    assert_eq!(loaded.dataset("SHOP.RATES.DATA").attributes.lrecl, None);
}

#[test]
fn an_item_gives_sizes_dates_and_attributes() {
    let loaded = load_cleanly(ZOSMF);
    let library = loaded.dataset("SHOP.LIB@");
    assert_eq!(library.tracks(None), Some(Tracks(45)));
    assert_eq!(library.extent_count(None), Some(2));
    assert_eq!(library.used, Some(Used::Percent(12)));
    assert_eq!(library.created, some("2024.060"));
    assert_eq!(library.referenced, some("2026.089"));
    assert_eq!(library.expires, None);

    let attributes = &library.attributes;
    assert_eq!(attributes.dsorg, some("PO"));
    assert_eq!(attributes.dsntype, some("LIBRARY"));
    assert_eq!(attributes.recfm, some("FB"));
    assert_eq!(attributes.lrecl, Some(80));
    assert_eq!(attributes.blksize, Some(32_720));
}

#[test]
fn zowe_wraps_the_same_reply() {
    let reply: Value = serde_json::from_str(ZOSMF).unwrap();
    let wrapped = json!({
        "success": true,
        "stdout": "SHOP.X\n".repeat(9000),
        "data": { "apiResponse": reply },
    });
    let loaded = load_cleanly(wrapped.to_string());
    assert_eq!(loaded.sysplex, load(ZOSMF).sysplex);
}

#[test]
fn a_list_may_be_empty() {
    let loaded = load_cleanly(r#"{"items":[],"returnedRows":0}"#);
    assert!(loaded.names().is_empty());
}

#[test]
fn a_damaged_item_costs_that_item() {
    let loaded = load(ZOSMF.replace(r#""MIGRAT","#, r#""MIGRAT,"#));
    loaded.assert_warnings(&["a:11: warning: skipped"]);
    assert_eq!(loaded.names().len(), 6);
}

#[test]
fn a_damaged_value_costs_that_value() {
    let loaded = load(ZOSMF.replace(r#""80""#, r#""8O""#));
    loaded.assert_warnings(&["cannot read lrecl `8O`"]);
    assert_eq!(loaded.names().len(), 7);
}

#[test]
fn a_short_list_says_so() {
    let (first_three_items, _) = ZOSMF.split_once("SHOP.OLD").unwrap();
    let cut_off = load(first_three_items);
    cut_off.assert_warnings(&["is cut off"]);
    assert_eq!(cut_off.names().len(), 3);

    let other_totals = r#""returnedRows": 8, "moreRows": true"#;
    let short = load(ZOSMF.replace(r#""returnedRows": 7"#, other_totals));
    short.assert_warnings(&["8 rows, but holds 7", "more rows"]);
}
