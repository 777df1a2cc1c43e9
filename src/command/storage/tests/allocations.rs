//! ALLOCATE and FREE.

use crate::command::testing::check;

#[test]
fn a_dd_stands_for_what_was_named() {
    check(&[
        (
            "ALLOC F(X) DA('SHOP.PAPERS(LABEL)' NOTES) SHR; LISTA X",
            "stack~2 SHOP.FORMS PO SHR KEEP KEEP ANN.NOTES PS SHR",
        ),
        (
            "ALLOC F(X) DA('SHOP.WEEK(-1)'); LISTA X",
            "stack~SHOP.WEEK.G0004V00 PS OLD",
        ),
        (
            "ALLOC F(X) DA('SHOP.WEEK') SHR; LISTA X",
            "stack~2 SHOP.WEEK.G0007V00 PS SHR KEEP KEEP SHOP.WEEK.G0004V00",
        ),
        (
            "ALLOC F(X) DA('SHOP.STALE') VOLUME(WORK02); LISTDSI X FILE",
            "SYSVOLUME=WORK02 | SYSALLOC=2",
        ),
        (
            "ALLOC F(X) DUMMY; ALLOC F(Y) DA(*); ALLOC F(Z) SYSOUT(A); LISTA %",
            "stack~NULLFILE | stack~TERMFILE | stack~D0000101.?",
        ),
        ("ALLOC DA(NOTES); ALLOC DA(NOTES)", "ddname=SYS00002"),
        (
            "ALLOC F(X) DA('SHOP.FAR'); DSLIST SHOP.FAR",
            "volume=WORK02",
        ),
        (
            "ALLOC F(X) DA('SHOP.SHELVED'); VOLUMES SHELF1",
            "status=ONLINE",
        ),
        (
            "ALLOC F(SYSIN) DA(NOTES) REUSE; LISTA SYSIN",
            "result=0 1 | stack~ANN.NOTES",
        ),
        (
            "ALLOC F(X) DA('SHOP.BUSY') JOB(NIGHT); LISTA X JOB(NIGHT)",
            "result=0 1",
        ),
        (
            "LOGON BOB; ALLOC F(X) DA('VAULT.KEYS') SHR; LISTA",
            "result=0 1",
        ),
    ]);
}

#[test]
fn allocation_fails_with_the_systems_message() {
    check(&[
        ("ALLOC F(SYSIN) DA(NOTES)", "rc=12 | messages~IKJ56246I"),
        ("ALLOC F(STEPLIB) DA(NOTES)", "messages~IKJ56236I"),
        ("ALLOC F(LOG) DUMMY REUSE JOB(TILLS)", "messages~IKJ56861I"),
        (
            "ALLOC DA(NOTES NOSUCH)",
            "messages~IKJ56228I DATA SET ANN.NOSUCH",
        ),
        ("ALLOC DA('SHOP.GONE')", "messages~IKJ56232I"),
        ("ALLOC DA('SHOP.DOWN')", "messages~IKJ56221I"),
        (
            "ALLOC DA('SHOP.BUSY') SHR",
            "messages~IKJ56225I | messages~NIGHT",
        ),
        (
            "ALLOC DA('TILL.LOG') SHR; HOLDERS 'TILL.LOG'",
            "name=ANN,TILLS",
        ),
        ("ALLOC DA('TILL.LOG.DATA') OLD", "messages~TILLS"),
        ("ALLOC DA('TILL.STOCK' NOTES) SHR", "messages~concatenated"),
        ("ALLOC DA(NOTES) NEW", "messages~IKJ56229I"),
        (
            "ALLOC DA('SHOP.STRAY') NEW VOLUME(WORK02)",
            "messages~DUPLICATE DATA SET NAME ON VOLUME WORK02",
        ),
        (
            "ALLOC DA(X) SPACE(93) TRACKS VOLUME(HOLEY1)",
            "messages~IKJ56245I | messages~112 free tracks",
        ),
        (
            "ALLOC DA(X) SPACE(1) TRACKS DIR(45) VOLUME(WORK01)",
            "messages~IKJ56244I",
        ),
        (
            "ALLOC DA(X) SPACE(4370) CYL VOLUME(HUGE01)",
            "messages~65535 tracks",
        ),
        (
            "ALLOC DA(X) SPACE(1001) TRACKS VOLUME(TOLD01)",
            "messages~IKJ56245I | messages~by its report it has room for 1000",
        ),
        ("ALLOC DA(X) NEW UNIT(3350)", "messages~IKJ56241I"),
        (
            "LOGON BOB; ALLOC DA('VAULT.X') NEW",
            "messages~ICH408I USER(BOB     ) | messages~FROM VAULT.** (G)",
        ),
        (
            "-ALLOC F(SYSIN) DA('SHOP.NEAR' NOSUCH) REUSE; UNDO",
            "ok=false",
        ),
    ]);
}

#[test]
fn a_bad_operand_is_named() {
    check(&[
        ("ALLOC DA(X) SPACE(1 2 3)", "error=syntax | messages~SPACE"),
        ("ALLOC DA(X) NEW TRACKS", "error=syntax | messages~SPACE"),
        ("ALLOC DA(X) NEW RECFM(Q)", "messages~RECFM"),
        ("ALLOC DA(X) NEW BLKSIZE(32761)", "messages~BLKSIZE"),
        ("ALLOC DA(X) NEW DSORG(PO)", "messages~MISSING DIR"),
        (
            "ALLOC DA(X) NEW DSORG(PS) DSNTYPE(LIBRARY)",
            "messages~DSNTYPE",
        ),
        ("ALLOC DA(X) NEW DSORG(VS)", "messages~DSORG"),
        ("ALLOC DA(X) NEW EXPDT(2027400)", "messages~EXPDT"),
        ("ALLOC DA(X Y) NEW", "messages~DATASET"),
        ("ALLOC DA(X) LIKE('TILL.LOG')", "messages~LIKE"),
        ("ALLOC F(X) SHR", "messages~MISSING DATASET"),
        ("FREE", "error=syntax"),
    ]);
}

#[test]
fn a_new_data_set_gets_what_the_system_decides() {
    check(&[
        (
            "ALLOC DA(X) NEW; LISTDSI X",
            "SYSVOLUME=WORK02 | SYSDSORG=PS | SYSALLOC=1 | SYSUSED=0 | SYSCREATE=2026/041",
        ),
        (
            "ALLOC DA('FIRST.ONE') NEW; LISTDSI 'FIRST.ONE'",
            "SYSVOLUME=HUGE01",
        ),
        (
            "ALLOC DA(X) MOD; LISTDSI X",
            "SYSCREATE=2026/041 | SYSALLOC=1",
        ),
        (
            "ALLOC DA(X) SP(2,1) CYL RECFM(F,B) LRECL(80); LISTDSI X",
            "SYSBLKSIZE=27920 | SYSSECONDS=1 | SYSUNITS=CYLINDER",
        ),
        (
            "ALLOC DA(X) NEW RECFM(FB) LRECL(80) UNIT(3380); LISTDSI X",
            "SYSBLKSIZE=23440 | SYSVOLUME=AGED01",
        ),
        (
            "ALLOC DA(X) NEW RECFM(V B) LRECL(255); LISTDSI X",
            "SYSBLKSIZE=27998",
        ),
        (
            "ALLOC DA(X) NEW RECFM(V B) LRECL(255) DSNTYPE(EXTENDED); LISTDSI X",
            "SYSBLKSIZE=27966",
        ),
        (
            "ALLOC DA(X) NEW RECFM(V) LRECL(255); LISTDSI X",
            "SYSBLKSIZE=259",
        ),
        (
            "ALLOC DA(X) NEW RECFM(F B) LRECL(80) DSNTYPE(LIBRARY); LISTDSI X",
            "SYSBLKSIZE=32720 | SYSUSEDPAGES=5",
        ),
        (
            "ALLOC DA(X) SPACE(1) TRACKS DIR(44); LISTDSI X DIR",
            "SYSDSORG=PO | SYSADIRBLK=44 | SYSMEMBERS=0",
        ),
        (
            "ALLOC DA(X) SPACE(31) BLOCK(3120); LISTDSI X",
            "SYSUNITS=BLOCK | SYSALLOC=45",
        ),
        (
            "ALLOC DA(X) SPACE(0) TRACKS; LISTDSI X",
            "rc=0 | SYSALLOC=0 | SYSEXTENTS=0",
        ),
        (
            "ALLOC DA(X) SPACE(92) TRACKS VOLUME(HOLEY1); LISTDSI X",
            "SYSEXTENTS=5",
        ),
        (
            "ALLOC DA(X) LIKE('SHOP.FORMS'); LISTDSI X DIR",
            "SYSALLOC=45 | SYSUNITS=TRACK | SYSSECONDS=15 | SYSADIRBLK=8 | SYSMEMBERS=0",
        ),
        (
            "ALLOC DA(X) LIKE('SHOP.ORDERS') LRECL(133); LISTDSI X",
            "SYSRECFM=FB | SYSBLKSIZE=27930 | SYSALLOC=20",
        ),
        ("ALLOC DA(X) NEW RETPD(10); LISTDSI X", "SYSEXDATE=2026/051"),
        (
            "ALLOC DA(X) NEW STORCLAS(SCWORK) VOLUME(WORK01) KEEP; LISTDSI X",
            "SYSVOLUME=POOL01",
        ),
        (
            "ALLOC DA(X) NEW VOLUME(POOL02); LISTDSI X SMSINFO",
            "SYSSTORCLASS=SCWORK",
        ),
        (
            "ALLOC DA(X) NEW VOLUME(WORK02) KEEP; LISTDSI X",
            "SYSREASON=0005",
        ),
        (
            "ALLOC DA(X) NEW VOLUME(TAPE01); LISTDSI X",
            "SYSREASON=0008",
        ),
    ]);
}

#[test]
fn a_full_vtoc_takes_no_more() {
    let fill: String = (0..46)
        .map(|number| format!("ALLOC DA(N{number}) SPACE(0) TRACKS VOLUME(HOLEY1); "))
        .collect();
    check(&[(
        &format!("{fill}ALLOC DA(X) NEW VOLUME(HOLEY1)"),
        "messages~VOLUME HOLEY1 VTOC IS FULL",
    )]);
}

#[test]
fn a_new_generation_rolls_the_oldest_off() {
    check(&[
        (
            "ALLOC DA('SHOP.WEEK(+1)'); DSLIST SHOP.WEEK.*",
            "name=SHOP.WEEK.G0007V00,SHOP.WEEK.G0008V00",
        ),
        (
            "ALLOC DA('SHOP.WEEK(+1)'); DSLIST SHOP.WEEK.G0004V00 VOLUME(WORK01)",
            "name=",
        ),
        (
            "ALLOC DA('SHOP.DAY(+1)'); DSLIST SHOP.DAY.*",
            "name=SHOP.DAY.G0002V00",
        ),
        (
            "ALLOC DA('SHOP.DAY(+1)'); DSLIST SHOP.DAY.G0001V00 VOLUME(WORK01)",
            "cataloged=false",
        ),
        (
            "ALLOC DA('SHOP.DAY(+1)') STORCLAS(SCWORK); ALLOC DA('SHOP.DAY(+1)'); \
             LISTDSI 'SHOP.DAY.G0002V00'",
            "SYSVOLUME=POOL01",
        ),
        (
            "ALLOC DA('SHOP.DAY(+1)') STORCLAS(SCWORK); ALLOC DA('SHOP.DAY(+1)'); \
             CATALOG LOCATE SHOP.DAY(-1)",
            "rc=8",
        ),
    ]);
}

#[test]
fn free_carries_out_the_disposition() {
    check(&[
        ("FREE F(STRAY SYSIN); LISTA", "result=0 2"),
        ("FREE DA('SHOP.SPANS'); LISTA SPANS", "result=0 0"),
        (
            "FREE ALL JOB(NIGHT); LISTA JOB(NIGHT)",
            "result=0 1 | stack~STEPLIB",
        ),
        (
            "FREE F(STRAY) DELETE; DSLIST SHOP.STRAY VOLUME(WORK02)",
            "name=",
        ),
        (
            "FREE F(STRAY) CATALOG; CATALOG LOCATE SHOP.STRAY",
            "volumes=WORK02",
        ),
        (
            "ALLOC F(X) DA(NOTES) UNCATALOG; FREE F(X); LISTDSI NOTES",
            "SYSREASON=0005",
        ),
        (
            "ALLOC F(X) DA('SHOP.MAY.SPAN') UNCATALOG; FREE F(X); LISTDSI 'SHOP.MAY.SPAN'",
            "SYSVOLUME=POOL01",
        ),
        (
            "ALLOC F(X) DA(NOTES) DELETE; FREE F(X) KEEP; LISTDSI NOTES",
            "SYSVOLUME=WORK02",
        ),
        (
            "ALLOC F(X) SPACE(10) TRACKS VOLUME(HOLEY1); LSPACE HOLEY1 DATA",
            "LSPDNEXT=6",
        ),
        (
            "ALLOC F(X) SPACE(10) TRACKS VOLUME(HOLEY1); FREE F(X); LSPACE HOLEY1 DATA",
            "LSPDNEXT=7",
        ),
        (
            "FREE F(NOSUCH)",
            "rc=12 | messages~IKJ56247I FILE NOSUCH NOT FREED, IS NOT ALLOCATED",
        ),
        ("FREE DA('SHOP.FORMS')", "messages~concatenation"),
        ("FREE F(SPANS) DELETE", "messages~IKJ56860I"),
        ("FREE F(LOG) JOB(TILLS)", "messages~IKJ56861I"),
    ]);
}

#[test]
fn unallocate_leaves_the_data_set_and_no_dd() {
    check(&[
        (
            "ALLOC F(A) DA(X) NEW VOLUME(WORK01) UNALLOC",
            "messages~Allocated ANN.X: new on WORK01",
        ),
        ("ALLOC F(A) DA(X) NEW UNALLOC; LISTA A", "result=0 0"),
        (
            "ALLOC DA(X) NEW UNALLOC; LISTDSI X",
            "SYSDSNAME=ANN.X | SYSALLOC=1",
        ),
        ("ALLOC DA(X) NEW UNALLOC; UNDO; LISTDSI X", "SYSREASON=0005"),
        (
            "ALLOC DA(X) NEW DELETE UNALLOC",
            "messages~ANN.X was deleted",
        ),
    ]);
}

#[test]
fn a_temporary_data_set_may_ask_for_vio() {
    check(&[(
        "ALLOC F(T) NEW SPACE(1) TRACKS UNIT(VIO); LISTDSI T FILE",
        "SYSREASON=0027",
    )]);
}

#[test]
fn a_missing_volume_is_reported_with_what_was_attempted() {
    check(&[
        (
            "VARY WORK02 OFFLINE; ALLOC DA(NOTES) SHR",
            "messages~ANN.NOTES NOT ALLOCATED, VOLUME NOT AVAILABLE",
        ),
        (
            "VARY WORK02 OFFLINE; FREE FILE(STRAY) DELETE",
            "messages~SHOP.STRAY NOT FREED, VOLUME NOT AVAILABLE",
        ),
    ]);
}
