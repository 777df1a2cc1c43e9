//! The console's commands and its log.

use crate::command::testing::{check, output, workshop, workshop_after};

#[test]
fn displays_have_the_consoles_columns() {
    let units = [
        "IEE457I 09.00.00 UNIT STATUS 000",
        "UNIT TYPE STATUS        VOLSER     VOLSTATE      SS",
        "0101 3390 A             WORK01     PRIV/RSDNT     0",
    ];
    assert_eq!(output(&workshop(), "D U,VOL=WORK01"), units);
    let holders = [
        "ISG343I 09.00.00 GRS STATUS 000",
        "S=SYSTEMS SYSDSN   SHOP.BUSY",
        "SYSNAME        JOBNAME         ASID     TCBADDR   EXC/SHR    STATUS",
        "EAST      NIGHT              0021       00000000 EXCLUSIVE    OWN",
    ];
    assert_eq!(output(&workshop(), "D GRS,RES=(SYSDSN,SHOP.B*)"), holders);
}

#[test]
fn displays_follow_the_state() {
    check(&[
        (
            "ALLOC DA(NOTES) SHR; D GRS,RES=(SYSDSN,ANN.NOTES)",
            "output~SHARE",
        ),
        ("C NIGHT; D GRS,RES=(SYSDSN,SHOP.BUSY)", "output!~NIGHT"),
        ("D U,DASD,ONLINE,,1", "output~WORK01 | output!~WORK02"),
        ("D A,L", "output~NIGHT | output~TILLS"),
        ("C NIGHT; D A,L", "output!~NIGHT"),
        ("V 0FA0,OFFLINE; D U,,,0FA0,1", "output~0FA0 3390 OFFLINE"),
        ("D U,,ALLOC,0102,1", "output~0102     ANN"),
        (
            "V SMS,VOL(POOL01),DISABLE,NEW; D SMS,VOL(POOL01)",
            "output~D D D",
        ),
    ]);
}

#[test]
fn a_device_in_use_goes_offline_when_it_is_freed() {
    check(&[
        (
            "V 0102,OFFLINE",
            "output=IEE794I 0102 PENDING OFFLINE | messages~ANN",
        ),
        ("V 0102,OFFLINE; ALLOC DA(X) NEW VOLUME(WORK02)", "ok=false"),
        (
            "V 0102,OFFLINE; FREE F(SPANS STRAY); SYSLOG",
            "output~IEF281I 0102 NOW OFFLINE",
        ),
        (
            "V 0102,OFFLINE; V 0102,ONLINE; FREE F(SPANS STRAY); LSPACE WORK02",
            "rc=0",
        ),
    ]);
}

#[test]
fn sms_puts_nothing_new_on_a_volume_that_is_disabled_or_quiesced() {
    let allocate = "ALLOC DA(X) NEW STORCLAS(SCWORK); LISTDSI X";
    check(&[
        (allocate, "SYSVOLUME=POOL01"),
        (
            "V SMS,VOL(POOL01,WEST),DISABLE",
            "ok=false | messages~one system",
        ),
        ("VARY SMS,VOL(POOL01,ALL),DISABLE", "output~IGD010I"),
        (
            &format!("V SMS,VOL(POOL01),DISABLE,NEW; {allocate}"),
            "SYSVOLUME=POOL02",
        ),
        (
            &format!("V SMS,VOL(POOL01),QUIESCE; {allocate}"),
            "SYSVOLUME=POOL02",
        ),
        (
            "V SMS,SG(SGWORK),DISABLE; ALLOC DA(X) NEW STORCLAS(SCWORK)",
            "ok=false",
        ),
    ]);
}

#[test]
fn cancel_takes_the_conditional_dispositions() {
    check(&[
        ("C U=ANN", "ok=false | messages~your own session"),
        (
            "LOGON BOB; C U=ANN",
            "output~ABEND=S222 | messages~SHOP.STRAY was deleted",
        ),
        ("C NIGHT,A=20", "ok=false | output=IEE341I NIGHT NOT ACTIVE"),
        ("C NIGHT,A=21", "output~ABEND=S222"),
        ("C TILLS", "ok=false | output=IEE838I TILLS NON-CANCELABLE"),
        ("C NOBODY", "ok=false | output~IEE341I"),
    ]);
}

#[test]
fn modify_gives_cemt_to_a_region() {
    check(&[
        (
            "F TILLS,CEMT I FILE(LOG)",
            "output~Fil(LOG     ) Vsa Ope Ena",
        ),
        (
            "F TILLS,CEMT S FILE(LOG) CLO; F TILLS,CEMT I FILE(LOG)",
            "output~Vsa Clo",
        ),
        ("F NOBODY,CEMT I FILE", "ok=false | output~IEE341I"),
    ]);
}

#[test]
fn the_log_has_what_the_system_said_and_undo_leaves_it() {
    let session = workshop_after(&["/C NIGHT", "UNDO"]);
    let expected = [
        "09.00.00 EAST -C NIGHT",
        "09.00.00 EAST  IEE301I NIGHT CANCEL COMMAND ACCEPTED",
        "09.00.00 EAST  IEF450I NIGHT - ABEND=S222 U0000 REASON=00000000",
        "09.00.00 EAST  $HASP395 NIGHT    ENDED - ABEND=S222",
    ];
    assert_eq!(output(&session, "SYSLOG"), expected);
    check(&[
        ("HRECALL 'SHOP.NEAR'; SYSLOG", "output~SHOP.NEAR"),
        (
            "ALLOC DA(X) SPACE(1) TRACKS LRECL(80) RECFM(F); -FILL X TIMES(999); SYSLOG",
            "output~IEC031I",
        ),
        ("SET FILE(STOCK) OPEN; SYSLOG", "output~DFHFC0200"),
        ("LISTCAT; SYSLOG", "output="),
    ]);
}
