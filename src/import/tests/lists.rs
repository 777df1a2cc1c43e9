//! LISTALC, and z/OSMF's lists.

use super::*;
use crate::model::*;

/// Each allocation as `DDNAME target normal conditional`.
fn allocations(loaded: &Loaded) -> Vec<String> {
    let job = loaded.sysplex.jobs.get(&named("IBMUSER")).unwrap();
    let word = |disposition: Option<Disposition>| disposition.map_or("?", Keyword::word);
    let show = |dd: &Dd, it: &Allocation| {
        format!(
            "{} {} {} {}",
            dd.ddname,
            it.target.name(),
            word(it.normal),
            word(it.conditional)
        )
    };
    job.dds
        .iter()
        .flat_map(|dd| {
            dd.allocations
                .iter()
                .map(move |allocation| show(dd, allocation))
        })
        .collect()
}

#[test]
fn listalc_gives_the_logons_allocations() {
    let loaded = load(LISTALC).warns(&[]);
    let expected = [
        "SYSEXEC SHOP.LIB@ KEEP ?",
        "SYSEXEC SHOP.JCL KEEP DELETE",
        "SYSEXEC NULLFILE ? ?",
        "SYSIN TERMFILE ? ?",
        "PASS SYS26090.T081205.RA000.OPER1.R0100001 DELETE ?",
        "SYSPRINT OPER1.OPER1.TSU00042.D0000101.? DELETE ?",
        "NOTES /u/oper1/Notes.txt KEEP KEEP",
    ];
    assert_eq!(allocations(&loaded), expected);
    let dds = &loaded.sysplex.jobs.get(&named("IBMUSER")).unwrap().dds;
    assert_eq!(
        dds[0].allocations[1].target,
        Target::Dataset {
            name: named("SHOP.JCL"),
            member: some("NIGHTLY"),
            volume: None
        }
    );
    assert!(matches!(dds[2].allocations[0].target, Target::Temporary(_)));
    assert_eq!(
        loaded.summary,
        "a: TSO LISTALC STATUS: 5 ddnames, 7 allocations"
    );
}

#[test]
fn listalc_with_history_has_the_ddname_further_right() {
    let listing = "--DSORG--CREATED---EXPIRES---SECURITY---DDNAME---DISP--\nA.B\n  PO     2026.001  00.000    NONE       SYSPROC  KEEP\n\
                   A.C\n  PO     2026.001  00.000    NONE                KEEP\n";
    assert_eq!(
        allocations(&load(listing).warns(&[])),
        ["SYSPROC A.B KEEP ?", "SYSPROC A.C KEEP ?"]
    );
}

#[test]
fn a_lost_ddname_does_not_lengthen_the_concatenation_before() {
    let loaded = load(
        "--DDNAME---DISP--\nA.B\n  ONE      KEEP\nA.C\n  TWO      KE?P\nA.D\n           KEEP\nA.E",
    );
    assert_eq!(
        allocations(&loaded.warns(&[
            "a:4: warning: skipped",
            "a:7: warning: skipped",
            "is cut off"
        ])),
        ["ONE A.B KEEP ?"]
    );
}

#[test]
fn zosmf_gives_sizes_attributes_and_types() {
    let loaded = load(ZOSMF).warns(&[]);
    let kinds: Vec<&str> = loaded
        .sysplex
        .catalog
        .entries()
        .iter()
        .map(|entry| entry.kind().word())
        .collect();
    assert_eq!(
        kinds,
        [
            "GDG", "ALIAS", "NONVSAM", "NONVSAM", "CLUSTER", "DATA", "INDEX"
        ]
    );
    let library = loaded.dataset("SHOP.LIB@");
    let Attributes {
        dsorg,
        dsntype,
        recfm,
        lrecl,
        blksize,
        ..
    } = *library.attributes;
    assert_eq!(
        (dsorg, dsntype, recfm, lrecl, blksize),
        (
            some("PO"),
            some("LIBRARY"),
            some("FB"),
            Some(80),
            Some(32_720)
        )
    );
    assert_eq!(
        (
            library.tracks(None),
            library.extent_count(None),
            library.used
        ),
        (Some(Tracks(45)), Some(2), Some(Used::Percent(12)))
    );
    assert_eq!(
        (library.created, library.referenced, library.expires),
        (some("2024.060"), some("2026.089"), None)
    );
    assert_eq!(
        loaded.entry("SHOP.OLD").migrated(),
        Some(Migration::Unknown)
    );
    assert_eq!(
        loaded.entry("SHOP.RATES").cluster().unwrap().index,
        some("SHOP.RATES.INDEX")
    );
    assert_eq!(
        (
            loaded.pieces("SHOP.RATES.DATA"),
            loaded.dataset("SHOP.RATES.DATA").attributes.lrecl
        ),
        (vec!["SHOP02 ?+15".into()], None)
    );
}

#[test]
fn zowe_wraps_the_same_reply() {
    let reply: serde_json::Value = serde_json::from_str(ZOSMF).unwrap();
    let wrapped = serde_json::json!({"success": true, "stdout": "SHOP.X\n".repeat(9000), "data": {"apiResponse": reply}});
    assert_eq!(
        load(wrapped.to_string()).warns(&[]).sysplex,
        load(ZOSMF).sysplex
    );
    assert_eq!(
        load(r#"{"items":[],"returnedRows":0}"#)
            .warns(&[])
            .names()
            .len(),
        0
    );
}

#[test]
fn a_damaged_item_costs_that_item_and_a_short_list_says_so() {
    assert_eq!(
        load(ZOSMF.replace(r#""MIGRAT","#, r#""MIGRAT,"#))
            .warns(&["a:11: warning: skipped"])
            .names()
            .len(),
        6
    );
    assert_eq!(
        load(ZOSMF.replace("\"80\"", "\"8O\""))
            .warns(&["cannot read lrecl `8O`"])
            .names()
            .len(),
        7
    );
    assert_eq!(
        load(&ZOSMF[..ZOSMF.find("SHOP.OLD").unwrap()])
            .warns(&["is cut off"])
            .names()
            .len(),
        3
    );
    load(ZOSMF.replace(
        "\"returnedRows\": 7",
        "\"returnedRows\": 8, \"moreRows\": true",
    ))
    .warns(&["8 rows, but holds 7", "more rows"]);
}
