//! DEFINE, ALTER and DELETE.

use crate::command::testing::{answer, check, check_scripts, workshop, workshop_after};

const DEFINE: &str = "DEFINE CLUSTER (NAME(K) CYLINDERS(2 1) VOLUMES(WORK01))";

#[test]
fn a_cluster_gets_idcams_defaults() {
    check_scripts(
        &workshop_after(&[DEFINE]),
        &["LISTCAT ENT(K) ALL => output~DATA-----ANN.K.DATA | output~INDEX----ANN.K.INDEX
           LISTCAT ENT(K) ALL => output~KEYLEN----------------64     AVGLRECL------------4089
           LISTCAT ENT(K) ALL => output~SHROPTNS(1,3) | output~TRACKS/CA-------------15
           LISTCAT ENT(K) ALL => output~REC-TOTAL--------------0 | output~LOG ----------------(NULL)"],
    );
}

#[test]
fn a_cluster_takes_space_and_cics_can_open_it() {
    let free_tracks = |commands| {
        let volumes = answer(&workshop_after(commands), "VOLUMES WORK01");
        volumes["rows"][0]["free_tracks"].as_i64().unwrap()
    };
    assert_eq!(free_tracks(&[]) - free_tracks(&[DEFINE]), 31);
    assert_eq!(free_tracks(&[]), free_tracks(&[DEFINE, "DELETE K"]));
    check_scripts(
        &workshop_after(&[DEFINE]),
        &["SET FILE(STOCK) DISABLED DSNAME(ANN.K)
           SET FILE(STOCK) OPEN
           INQUIRE DSNAME(ANN.K) => ACCESSMETHOD=VSAM | VALIDITY=VALID
           DELETE K => ok=false | messages~TILLS"],
    );
}

#[test]
fn a_definition_that_idcams_refuses_changes_nothing() {
    let start = workshop();
    for operands in [
        "NAME(NOTES) TRACKS(1)",
        "NAME(K)",
        "NAME(K) TRACKS(1) KEYS(8 75) RECORDSIZE(80 80)",
        "NAME(K) TRACKS(1) KEYS(256 0)",
        "NAME(K) TRACKS(1) RECORDSIZE(90 80)",
        "NAME(K) TRACKS(1) CISZ(40000)",
        "NAME(K) TRACKS(1) SHAREOPTIONS(5 3)",
        "NAME(K) TRACKS(1) LOG(ALL)",
        "NAME(K) TRACKS(1) NONINDEXED NUMBERED",
        "NAME(K) CYLINDERS(999) VOLUMES(WORK01)",
        "NAME(K) TRACKS(1) VOLUMES(DOWN01)",
        "NAME(K) TRACKS(1) VOLUMES(WORK01)) INDEX (VOLUMES(POOL01)",
        "NAME(K) TRACKS(1)) DATA (NAME(NOTES)",
    ] {
        let mut session = start.clone();
        let reply = crate::command::run(&mut session, &format!("DEFINE CLUSTER ({operands})"));
        assert_eq!(reply.rc, 12, "{operands}");
        assert!(reply.output.lines().next().is_some(), "{operands}");
        assert!(!reply.explanations.is_empty(), "{operands}");
        assert!(session.sysplex() == start.sysplex(), "{operands}");
    }
}

#[test]
fn other_entries_are_defined_and_altered() {
    check(&[
        (
            "DEFINE GDG (NAME(G) LIMIT(2)); ALLOC DA(G(+1)) NEW; LISTCAT ENT(G)",
            "output~ANN.G.G0001V00",
        ),
        ("DEFINE GDG (NAME(G) LIMIT(256))", "rc=12"),
        (
            "DEFINE CLUSTER (NAME(K) TRACKS(1) STORCLAS(SCWORK) VOLUMES(OTHER1))",
            "output~POOL01",
        ),
        ("ALTER 'TILL.STOCK.DATA' ADDVOLUMES(NOSUCH)", "ok=false"),
        ("ALTER 'TILL.STOCK' UNIQUEKEY", "ok=false"),
        ("ALTER 'SHOP.GONE' OWNER(BOB)", "ok=false"),
        (
            "DELETE (NONE NOTES)",
            "rc=8 | messages~the other names are as they were",
        ),
        (
            "DEFINE ALIAS (NAME(A) RELATE(NOTES)); LISTDSI A",
            "SYSDSNAME=ANN.NOTES",
        ),
        (
            "DEFINE NONVSAM (NAME('SHOP.STRAY') DEVT(3390) VOL(WORK02)); LISTDSI 'SHOP.STRAY'",
            "SYSVOLUME=WORK02",
        ),
        (
            "ALTER 'SHOP.WEEK' LIMIT(1); LISTCAT LEVEL(SHOP.WEEK)",
            "output!~G0004V00",
        ),
        (
            "ALTER 'TILL.STOCK' NEWNAME('TILL.NEW'); LISTCAT ENT('TILL.STOCK.AIX') ALL",
            "output~CLUSTER--TILL.NEW",
        ),
        (
            "ALTER 'TILL.LOG' NEWNAME('TILL.NEW')",
            "ok=false | messages~TILLS",
        ),
    ]);
}

#[test]
fn a_generic_delete_is_all_or_nothing() {
    check(&[
        (
            "DELETE 'SHOP.WEEK.*'",
            "output=IDC0550I ENTRY (A) SHOP.WEEK.G0004V00 DELETED,IDC0550I ENTRY (A) SHOP.WEEK.G0007V00 DELETED",
        ),
        (
            "DELETE 'SHOP.**.G%%%7V00' MASK",
            "output=IDC0550I ENTRY (A) SHOP.WEEK.G0007V00 DELETED",
        ),
        (
            "DELETE 'SHOP.D*.**' MASK",
            "rc=8 | messages~DOWN01 is offline",
        ),
        (
            "-DELETE 'SHOP.D*.**' MASK; LISTDSI 'SHOP.DAY.G0001V00'",
            "rc=0",
        ),
    ]);
}
