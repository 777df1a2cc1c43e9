//! The commands that take, give back and move space.

use crate::command::testing::check;

#[test]
fn extend_takes_one_secondary_quantity() {
    check(&[
        (
            "EXTEND 'SHOP.ORDERS'; LISTDSI 'SHOP.ORDERS'",
            "SYSALLOC=30 | SYSEXTENTS=2",
        ),
        (
            "EXTEND 'SHOP.SPANS'; LISTDSI 'SHOP.SPANS' VOLUME(WORK02)",
            "SYSALLOC=50",
        ),
        ("EXTEND 'TILL.STOCK'; DSLIST TILL.STOCK.DATA", "tracks=45"),
        (
            "EXTEND 'SHOP.ORDERS' VOLUME(WORK02)",
            "messages~CATALOG RECAT",
        ),
        (
            "EXTEND 'SHOP.MAY.SPAN'; EXTEND 'SHOP.MAY.SPAN'; CATALOG LOCATE SHOP.MAY.SPAN",
            "volumes=POOL01,POOL02",
        ),
        (
            "ALLOC DA(X) SP(1,99) TRACKS VOLUME(HOLEY1 WORK01); EXTEND X; LISTDSI X MULTIVOL",
            "SYSALLOC=100 | SYSNUMVOLS=2",
        ),
        (
            "EXTEND 'SHOP.MAY.SPAN' VOLUME(POOL02)",
            "messages~SMS chooses",
        ),
        (
            "EXTEND 'SHOP.ORDERS' VOLUME(POOL02)",
            "messages~storage group",
        ),
        (
            "EXTEND 'SHOP.ORDERS' VOLUME(AGED01)",
            "messages~one device type",
        ),
        (
            "EXTEND 'SHOP.TOLD'",
            "messages~does not give its space unit",
        ),
        ("EXTEND 'SHOP.BUSY'", "messages~IKJ56225I"),
        (
            "LOGON BOB; EXTEND 'VAULT.KEYS'",
            "messages~913-38 | messages~ICH408I",
        ),
    ]);
}

/// The commands that extend a data set some number of times.
fn extended(count: usize, name: &str) -> String {
    vec![format!("EXTEND '{name}'"); count].join("; ")
}

/// The commands that make a data set of one track, and extend it by one track at a time.
fn made_and_extended(operands: &str, count: usize) -> String {
    format!(
        "ALLOC DA('X') SPACE(1,1) TRACKS {operands}; {}",
        extended(count, "X")
    )
}

#[test]
fn a_data_set_that_cannot_grow_abends() {
    check(&[
        ("EXTEND NOTES", "rc=12 | abend=D37-04 | messages~IEC031I"),
        ("EXTEND 'SHOP.CRUMBS'", "abend=B37-04 | messages~IEC030I"),
        (
            "DEFRAG HOLEY1; EXTEND 'SHOP.CRUMBS'; DSLIST SHOP.CRUMBS",
            "tracks=136",
        ),
        (&extended(15, "SHOP.ORDERS"), "messages~16 of 16"),
        (
            &extended(16, "SHOP.ORDERS"),
            "abend=B37-04 | messages~16 extents",
        ),
        (
            &extended(16, "SHOP.FORMS"),
            "abend=E37-04 | messages~IEC032I",
        ),
        (
            &made_and_extended("DSNTYPE(LIBRARY)", 123),
            "abend=E37-04 | messages~123 extents",
        ),
        (
            &made_and_extended("DSNTYPE(EXTENDED)", 123),
            "abend=B37-04 | messages~123 extents",
        ),
        (&extended(3, "SHOP.MAY.SPAN"), "abend=B37-04"),
        ("EXTEND 'SHOP.FORMS' VOLUME(WORK02)", "abend=E37-04"),
        (
            "ALLOC DA(X) SPACE(4369,1) CYL VOLUME(HUGE01); EXTEND X",
            "abend=B37-04 | messages~65535 tracks",
        ),
        ("EXTEND 'TILL.LOG'", "abend=null | messages~IEC070I"),
    ]);
}

#[test]
fn migration_gives_up_space_and_recall_finds_it_anew() {
    check(&[
        (
            "HMIGRATE 'SHOP.CRUMBS'; LSPACE HOLEY1 DATA",
            "LSPDNEXT=1 | LSPDF0S=48",
        ),
        (
            "HMIGRATE 'SHOP.CRUMBS'; HRECALL 'SHOP.CRUMBS'; LISTDSI 'SHOP.CRUMBS'",
            "SYSALLOC=36 | SYSEXTENTS=1",
        ),
        (
            "HMIGRATE 'SHOP.NEAR' ML2; DSLIST SHOP.NEAR",
            "volume=MIGRAT2",
        ),
        (
            "HMIGRATE 'TILL.STOCK.BYNAME'; DSLIST TILL.STOCK VOLUME(WORK02)",
            "name=",
        ),
        (
            "HMIGRATE 'TILL.STOCK'; HRECALL 'TILL.STOCK'; DSLIST TILL.STOCK VOLUME(WORK01)",
            "name~AIX.DATA",
        ),
        (
            "HMIGRATE 'SHOP.MAY.SPAN'; VARY POOL01 OFFLINE; HRECALL 'SHOP.MAY.SPAN'; \
             CATALOG LOCATE SHOP.MAY.SPAN",
            "volumes=POOL02",
        ),
        (
            "HMIGRATE 'SHOP.CRUMBS'; ALLOC DA(X) SPACE(140) TRACKS VOLUME(HOLEY1); \
             HRECALL 'SHOP.CRUMBS'",
            "messages~ARC1124I",
        ),
        ("HRECALL NOTES", "rc=12 | messages~ARC1102I"),
        ("HMIGRATE 'SHOP.FAR'", "messages~is migrated"),
        ("HMIGRATE 'SYS1.LINKLIB'", "messages~ARC1245I"),
        ("HMIGRATE 'SHOP.REEL'", "messages~is a tape"),
        ("HMIGRATE 'SHOP.SPANS'", "messages~ARC1219I"),
        ("LOGON BOB; HMIGRATE 'VAULT.KEYS'", "messages~ICH408I"),
    ]);
}

#[test]
fn vary_and_defrag_change_a_whole_volume() {
    check(&[
        ("VARY 0101,OFFLINE; LISTDSI 'SHOP.ORDERS'", "SYSREASON=0022"),
        (
            "VARY DOWN01 ONLINE; LISTDSI 'SHOP.DOWN'",
            "SYSVOLUME=DOWN01 | SYSALLOC=1",
        ),
        ("VARY NOSUCH ONLINE", "rc=12 | messages~IEE313I"),
        ("VARY WORK01", "error=syntax"),
        (
            "DEFRAG HOLEY1; LSPACE HOLEY1 MSG",
            "text=SPACE=0007,0007,0001/0007,0007",
        ),
        (
            "ALLOC DA(X) SPACE(1) CYL VOLUME(HOLEY1); DEFRAG HOLEY1; LSPACE HOLEY1 MSG",
            "text=SPACE=0006,0007,0002/0006,0000",
        ),
        (
            "ALLOC DA(X) SPACE(15) TRACKS VOLUME(HOLEY1); DEFRAG HOLEY1; LSPACE HOLEY1 DATA",
            "LSPDNEXT=1",
        ),
        (
            "ALLOC DA(X) SPACE(15) TRACKS VOLUME(HOLEY1) DSORG(PSU); DEFRAG HOLEY1; \
             LSPACE HOLEY1 DATA",
            "LSPDNEXT=2",
        ),
        (
            "ALLOC DA('SHOP.CRUMBS') OLD JOB(NIGHT); DEFRAG HOLEY1",
            "messages~moved 0 extents",
        ),
        (
            "ALLOC DA('SHOP.CRUMBS') SHR JOB(NIGHT); DEFRAG HOLEY1",
            "messages~moved 0 extents",
        ),
        (
            "ALLOC DA('SHOP.CRUMBS') OLD; DEFRAG HOLEY1",
            "messages~moved 6 extents",
        ),
        ("DEFRAG TOLD01", "messages~is reported, not mapped"),
        ("DEFRAG DOWN01", "messages~offline"),
    ]);
}

#[test]
fn staged_faults_stop_changes() {
    check(&[
        ("FAULT DYNALLOC; ALLOC F(X) DUMMY", "messages~IKJ56231I"),
        ("FAULT DYNALLOC; FREE F(SYSIN)", "ok=false"),
        ("FAULT CATALOG IOERROR; DELETE NOTES", "messages~IKJ56228I"),
        ("FAULT CATALOG FULL; ALLOC DA(X) NEW", "messages~FULL"),
        (
            "FAULT CATALOG FULL; DELETE NOTES; DSLIST ANN.NOTES",
            "name=",
        ),
        (
            "FAULT VOLUME(WORK02) TIMEOUT; RENAME NOTES X",
            "messages~cannot be read",
        ),
        (
            "FAULT VOLUME(POOL01) IOERROR; ALLOC DA(X) NEW STORCLAS(SCWORK); LISTDSI X",
            "SYSVOLUME=POOL02",
        ),
        (
            "FAULT OPEN DSNAME(SHOP.ORDERS); EXTEND 'SHOP.ORDERS'",
            "messages~cannot be opened",
        ),
        (
            "FAULT DOWN(SMS); ALLOC DA(X) NEW STORCLAS(SCWORK)",
            "messages~IKJ56893I",
        ),
        ("FAULT DOWN(HSM); HRECALL 'SHOP.NEAR'", "messages~ARC0050A"),
    ]);
}
