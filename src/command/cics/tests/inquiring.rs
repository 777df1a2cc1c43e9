//! INQUIRE DSNAME, option by option and condition by condition; the lists; and EXPLAIN.

use serde_json::json;

use super::{scripts, shop};
use crate::command;

#[test]
fn a_reply_has_every_option_with_its_cvda_number() {
    let reply =
        serde_json::to_value(command::run(&mut shop(), "INQUIRE DSNAME(SHOP.ORDERS)")).unwrap();
    let expected = json!({
        "command": "INQUIRE DSNAME(SHOP.ORDERS)", "rc": 0, "ok": true, "messages": [],
        "condition": "NORMAL", "resp": 0, "resp2": 0,
        "fields": {
            "DSNAME": "SHOP.ORDERS", "ACCESSMETHOD": "VSAM", "AVAILABILITY": "AVAILABLE", "BACKUPTYPE": "NOTAPPLIC",
            "BASEDSNAME": "SHOP.ORDERS", "FILECOUNT": 2, "FWDRECOVLOG": 0, "FWDRECOVLSN": "SHOP.ORDERS.LOG",
            "LOGREPSTATUS": "NOLOGREPLICA", "LOSTLOCKS": "NOLOSTLOCKS", "OBJECT": "BASE", "QUIESCESTATE": "UNQUIESCED",
            "RECOVSTATUS": "FWDRECOVABLE", "RETLOCKS": "NORETAINED", "VALIDITY": "VALID",
        },
        "cvdas": {
            "ACCESSMETHOD": 3, "AVAILABILITY": 95, "BACKUPTYPE": 1, "LOGREPSTATUS": 1199, "LOSTLOCKS": 710,
            "OBJECT": 10, "QUIESCESTATE": 709, "RECOVSTATUS": 354, "RETLOCKS": 711, "VALIDITY": 360,
        },
    });
    assert_eq!(reply, expected);
}

#[test]
fn only_the_options_named_are_returned() {
    scripts(&[
        "EXEC CICS INQUIRE DSNAME('SHOP.ORDERS') FILECOUNT(COUNT) OBJECT => FILECOUNT=2 | OBJECT=BASE | fields!~VALIDITY",
        "cemt i dsn(shop.orders) ret => error=syntax",
        "I DSN(SHOP.ORDERS) RETLOKS => error=syntax | messages~did you mean RETLOCKS",
        "I DSN(SHOP..ORDERS) => error=syntax | messages~DSNAME",
        "I DSN(SHOP.ORDERS) REGION(SOUTH) => rc=12 | messages~REGION(SOUTH)",
    ]);
}

#[test]
fn little_is_known_before_the_first_open_and_a_close_forgets_nothing() {
    scripts(&[
        "I DSN(SHOP.TILL) => ACCESSMETHOD=NOTAPPLIC | AVAILABILITY=NOTAPPLIC | BACKUPTYPE=NOTAPPLIC | BASEDSNAME=
         I DSN(SHOP.TILL) => FWDRECOVLOG=0 | FWDRECOVLSN= | LOGREPSTATUS=NOTAPPLIC | LOSTLOCKS=NOTAPPLIC | OBJECT=NOTAPPLIC
         I DSN(SHOP.TILL) => RECOVSTATUS=NOTAPPLIC | RETLOCKS=NOTAPPLIC | VALIDITY=INVALID
         I DSN(SHOP.TILL) => FILECOUNT=1 | QUIESCESTATE=UNQUIESCED
         SET FILE(TILL) OPEN
         SET FILE(TILL) CLOSED
         I DSN(SHOP.TILL) => ACCESSMETHOD=VSAM | RECOVSTATUS=FWDRECOVABLE | VALIDITY=VALID",
        "I DSN(SHOP.ORDERS) REGION(NORLS) => VALIDITY=INVALID",
        "SET FILE(GONE) OPEN => condition=IOERR | resp2=0
         I DSN(SHOP.GONE) => condition=NORMAL | VALIDITY=INVALID | QUIESCESTATE=NOTAPPLIC",
    ]);
}

#[test]
fn a_dd_gives_a_file_its_data_set() {
    scripts(&[
        "I DSN(SHOP.WIRED) => FILECOUNT=1",
        "I DSN(SHOP.IGNORED) => condition=DSNNOTFOUND | resp2=1",
    ]);
}

#[test]
fn bdam_paths_and_indexes_answer_what_applies_to_them() {
    scripts(&[
        "I DSN(SHOP.SLOTS) => ACCESSMETHOD=NOTAPPLIC | QUIESCESTATE=NOTAPPLIC
         SET FILE(SLOTS) OPEN
         I DSN(SHOP.SLOTS) => ACCESSMETHOD=BDAM | AVAILABILITY=NOTAPPLIC | BACKUPTYPE=NOTAPPLIC | BASEDSNAME=
         I DSN(SHOP.SLOTS) => LOGREPSTATUS=NOTAPPLIC | LOSTLOCKS=NOTAPPLIC | OBJECT=NOTAPPLIC | QUIESCESTATE=NOTAPPLIC
         I DSN(SHOP.SLOTS) => RECOVSTATUS=NOTAPPLIC | RETLOCKS=NORETAINED | VALIDITY=VALID
         FAULT SHUNT DSNAME(SHOP.SLOTS)
         I DSN(SHOP.SLOTS) => RETLOCKS=RETAINED",
        "SET FILE(BYDATE) OPEN
         I DSN(SHOP.ORDERS.BYDATE) => OBJECT=PATH | BASEDSNAME=SHOP.ORDERS | RECOVSTATUS=NOTAPPLIC | BACKUPTYPE=NOTAPPLIC
         I DSN(SHOP.ORDERS) => FILECOUNT=2
         FAULT SHUNT DSNAME(SHOP.ORDERS)
         I DSN(SHOP.ORDERS.BYDATE) => RETLOCKS=RETAINED",
        "SET FILE(INDEX) OPEN
         I DSN(SHOP.ORDERS.AIX) => OBJECT=BASE | BASEDSNAME=SHOP.ORDERS.AIX",
    ]);
}

#[test]
fn recovery_comes_from_the_catalog_and_failing_that_from_the_file() {
    scripts(&[
        "SET FILE(TILL) OPEN
         I DSN(SHOP.TILL) => RECOVSTATUS=FWDRECOVABLE | BACKUPTYPE=DYNAMIC | FWDRECOVLOG=4 | FWDRECOVLSN=SHOPCICS.EAST.DFHJ04",
        "SET FILE(SAFE) OPEN
         I DSN(SHOP.PLAIN) => RECOVSTATUS=RECOVERABLE | BACKUPTYPE=STATIC | FWDRECOVLSN= | LOSTLOCKS=NOTAPPLIC",
        "SET FILE(UNSAFE) OPEN
         I DSN(SHOP.PLAIN) => RECOVSTATUS=NOTRECOVABLE",
        "SET FILE(CODES) OPEN
         I DSN(SHOP.CODES) => RECOVSTATUS=NOTRECOVABLE | BACKUPTYPE=STATIC | FWDRECOVLOG=0 | FWDRECOVLSN=",
        "SET DSNAME(SHOP.ORDERS) QUIESCED
         SET FILE(ORDERS) OPEN REGION(NORLS)
         I DSN(SHOP.ORDERS) REGION(NORLS) => RECOVSTATUS=FWDRECOVABLE | BACKUPTYPE=DYNAMIC | FWDRECOVLOG=0
         I DSN(SHOP.ORDERS) REGION(NORLS) => FWDRECOVLSN=SHOP.ORDERS.LOG",
        "I DSN(SHOP.STOCK) REGION(WEST) => RECOVSTATUS=RECOVERABLE | LOGREPSTATUS=LOGREPLICATE | FWDRECOVLSN=SHOP.STOCK.LOG",
    ]);
}

#[test]
fn a_detached_table_leaves_recovery_undetermined() {
    scripts(&[
        "SET FILE(TABLE) OPEN
         I DSN(SHOP.PLAIN) => RECOVSTATUS=UNDETERMINED | BACKUPTYPE=UNDETERMINED | VALIDITY=VALID
         SET FILE(SAFE) OPEN
         I DSN(SHOP.PLAIN) => RECOVSTATUS=RECOVERABLE",
        "SET FILE(CODETAB) OPEN
         I DSN(SHOP.CODES) => RECOVSTATUS=UNDETERMINED",
    ]);
}

#[test]
fn a_backout_mismatch_fails_the_open_unless_xfcnrec_allows_it() {
    let allowed = "SET FILE(SAFE UNSAFE) OPEN REGION(NORLS) => messages~XFCNREC
        SET FILE(SAFE UNSAFE) CLOSED REGION(NORLS)
        SET FILE(SAFE) OPEN REGION(NORLS)
        I DSN(SHOP.PLAIN) REGION(NORLS) => RECOVSTATUS=NOTRECOVABLE";
    let recoverable = "I DSN(SHOP.PLAIN) REGION(NORLS) => RECOVSTATUS=RECOVERABLE";
    let removed = "SET FILE(SAFE UNSAFE) CLOSED DSNAME(SHOP.TILL) REGION(NORLS)
        SET DSNAME(SHOP.PLAIN) REMOVE REGION(NORLS)
        SET FILE(SAFE) DSNAME(SHOP.PLAIN) OPEN REGION(NORLS)";
    scripts(&[
        "SET FILE(SAFE) OPEN
         SET FILE(UNSAFE) OPEN => condition=IOERR | resp2=0 | messages~open file SAFE has RECOVERY(BACKOUTONLY)
         SET FILE(UNSAFE) OPEN REGION(NORLS)
         SET FILE(SAFE) CLOSED
         SET FILE(UNSAFE) OPEN",
        "SET FILE(SAFE) BACKUPTYPE(DYNAMIC) OPEN => condition=IOERR | resp2=0 | messages~needs RECOVERY(ALL)",
        &format!("{allowed}\nCOLDSTART REGION(NORLS)\nSET FILE(SAFE) OPEN REGION(NORLS)\n{recoverable}"),
        &format!("{allowed}\n{removed}\n{recoverable}"),
    ]);
}

#[test]
fn there_is_no_quiesce_state_without_rls() {
    scripts(&[
        "I DSN(SHOP.ORDERS) REGION(NORLS) => condition=NORMAL | QUIESCESTATE=NOTAPPLIC",
        "I DSN(SHOP.ORDERS) REGION(OLDSMS) => condition=NORMAL | QUIESCESTATE=NOTAPPLIC",
    ]);
}

#[test]
fn locks_are_reported_region_by_region() {
    scripts(&[
        "SET FILE(STOCK) OPEN
         I DSN(SHOP.STOCK) REGION(*) => region=EAST,NORLS,WEST | retlocks=NORETAINED,NOTAPPLIC,RETAINED
         FAULT LOSTLOCKS DSNAME(SHOP.STOCK)
         I DSN(SHOP.STOCK) REGION(*) => lostlocks=REMLOSTLOCKS,NOTAPPLIC,RECOVERLOCKS | state=LOST,not opened,RECOVER
         ADVANCE => messages~waits for shunted work in WEST
         SET DSNAME(SHOP.STOCK) COMMIT REGION(WEST) => LOSTLOCKS=REMLOSTLOCKS
         ADVANCE
         I DSN(SHOP.STOCK) => LOSTLOCKS=NOLOSTLOCKS",
        "FAULT SHUNT DSNAME(SHOP.ORDERS) CAUSE(UNDEFINED)
         I DSN(SHOP.ORDERS) => RETLOCKS=NORETAINED
         I UOWD => cause=UNDEFINED
         ADVANCE
         I UOWD => cause=",
    ]);
}

#[test]
fn only_options_that_read_the_catalog_raise_ioerr() {
    scripts(&[
        "I DSN(SHOP.OLD) => condition=IOERR | resp2=48 | rc=17 | QUIESCESTATE=NOTAPPLIC | FILECOUNT=1
         I DSN(SHOP.OLD) FILECOUNT => condition=NORMAL
         FAULT CATALOG
         I DSN(SHOP.OLD) => condition=IOERR | resp2=48",
        "SET FILE(BYDATE) OPEN
         FAULT CATALOG IOERROR
         I DSN(SHOP.ORDERS) => condition=IOERR | resp2=40 | QUIESCESTATE=NOTAPPLIC | RECOVSTATUS=FWDRECOVABLE
         I DSN(SHOP.ORDERS) BASEDSNAME => condition=NORMAL | BASEDSNAME=SHOP.ORDERS
         I DSN(SHOP.ORDERS.BYDATE) BASEDSNAME OBJECT => condition=IOERR | resp2=49 | BASEDSNAME= | OBJECT=PATH
         I DSN(SHOP.ORDERS.BYDATE) => condition=IOERR | resp2=40",
        "FAULT CATALOG FULL
         I DSN(SHOP.ORDERS) => condition=NORMAL",
    ]);
}

#[test]
fn a_browse_runs_in_name_order_and_outlives_errors() {
    scripts(&[
        "I DSN END => condition=ILLOGIC | resp2=1 | rc=21
         I DSN START REGION(WEST)
         I DSN START REGION(WEST) => condition=ILLOGIC | resp2=1
         I DSN NEXT => condition=ILLOGIC | resp2=1
         I DSN(NAME-AREA) NEXT FILECOUNT REGION(WEST) => DSNAME=SHOP.ORDERS | FILECOUNT=1 | fields!~OBJECT
         FAULT CATALOG
         I DSN NEXT REGION(WEST) => condition=IOERR | resp2=40 | DSNAME=SHOP.STOCK | RETLOCKS=RETAINED
         I DSN NEXT REGION(WEST) => condition=END | resp2=2 | rc=83
         I DSN NEXT REGION(WEST) => condition=END | resp2=2
         I DSN END REGION(WEST)
         I DSN NEXT REGION(WEST) => condition=ILLOGIC | resp2=1",
        "I DSN START
         LOGON OPER
         I DSN NEXT => condition=ILLOGIC | resp2=1",
        "I DSN(SHOP.ORDERS) START => error=syntax",
        "I DSN START OBJECT => error=syntax",
    ]);
}

#[test]
fn security_comes_before_all_else() {
    scripts(&["LOGON CLERK
        I DSN(NO.SUCH) => condition=NOTAUTH | resp2=100 | rc=70
        I DSN => condition=NOTAUTH | resp2=100
        I DSN START => condition=NOTAUTH | resp2=100
        I FILE => condition=NOTAUTH | resp2=100
        SET FILE(TILL) OPEN => condition=NOTAUTH | resp2=100
        SET DSNAME(SHOP.ORDERS) QUIESCED => condition=NOTAUTH | resp2=100"]);
}

#[test]
fn lists_take_generic_names_and_filters() {
    scripts(&[
        "I DSN(SHOP.O*) => rc=0 | rows~IOERR | name=SHOP.OLD,SHOP.ORDERS,SHOP.ORDERS.AIX,SHOP.ORDERS.BYDATE | filecount=1,2,1,1",
        "I DSN(SHOP.T+LL SHOP.BUSY) => name=SHOP.BUSY,SHOP.TILL",
        "I DSN(NO.*) => rc=0 | name=",
        "CEMT I DSN VS FWD => name=SHOP.ORDERS | cemt_recovery=Fwd | cemt_backup=null | cemt_quiesce=Unq",
        "I DSN ALL REGION(WEST) => cemt_locks=null,Ret",
        "I DSN PURPLE => error=syntax",
        "I FILE(*) OPE REGION(*) => name=ORDERS,ORDERS,STOCK | region=EAST,WEST,WEST",
        "I FILE DSNAME(SHOP.ORDERS) => name=BYDATE,INDEX,ORDERS,ORDERS2",
        "I FILE(WIRED FAR) => dsname=null,SHOP.WIRED | cemt_access=Rem,Vsa",
        "I FILE(ORDERS) OPENSTATUS => openstatus=OPEN",
        "I FILE(NOSUCH) => condition=FILENOTFOUND | resp2=1",
        "I UOWD DS(SHOP.S*) REGION(*) => uow=00000000000000A1 | region=WEST | rlsaccess=RLS",
        "I UOWD DS(SHOP.ORDERS) REGION(*) => uow=",
        "REGIONS => name=EAST,NORLS,OLDSMS,WEST | open_files=1,0,0,2 | shunted=0,0,0,1",
    ]);
}

#[test]
fn explain_gives_the_reason_of_the_case() {
    let mut session = shop();
    for command in [
        "SET FILE(STOCK TILL TABLE SLOTS) OPEN",
        "SET DSNAME(SHOP.STOCK) QUIESCED NOWAIT REGION(WEST)",
    ] {
        assert!(command::run(&mut session, command).ok);
    }
    for (name, option, reason) in [
        ("STOCK", "RETLOCKS", "But WEST does"),
        ("STOCK", "QUIESCESTATE", "WEST is quiescing it"),
        ("STOCK", "RECOVSTATUS", "LOG(UNDO)"),
        ("STOCK", "BACKUPTYPE", "RLS mode"),
        ("TILL", "RECOVSTATUS", "RECOVERY(ALL)"),
        ("PLAIN", "RECOVSTATUS", "data tables"),
        ("SLOTS", "OBJECT", "BDAM"),
        ("OLD", "QUIESCESTATE", "migrated"),
        ("OLD", "OBJECT", "until EAST opens"),
    ] {
        let reply = command::run(&mut session, &format!("EXPLAIN SHOP.{name}"));
        let found = reply.keys["reasons"][option].as_str().unwrap();
        assert!(found.contains(reason), "{name} {option}: {found}");
    }
}
