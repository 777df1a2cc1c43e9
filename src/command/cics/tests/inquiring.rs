//! INQUIRE DSNAME, option by option and condition by condition.

use serde_json::json;

use super::{scripts, shop};
use crate::command::testing::answer;

#[test]
fn a_reply_has_every_option_with_its_cvda_number() {
    let reply = answer(&shop(), "INQUIRE DSNAME(SHOP.ORDERS)");
    let expected = json!({
        "command": "INQUIRE DSNAME(SHOP.ORDERS)", "rc": 0, "ok": true, "messages": [],
        "output": [], "condition": "NORMAL", "resp": 0, "resp2": 0,
        "fields": {
            "DSNAME": "SHOP.ORDERS", "ACCESSMETHOD": "VSAM", "AVAILABILITY": "AVAILABLE",
            "BACKUPTYPE": "NOTAPPLIC", "BASEDSNAME": "SHOP.ORDERS", "FILECOUNT": 2,
            "FWDRECOVLOG": 0, "FWDRECOVLSN": "SHOP.ORDERS.LOG", "LOGREPSTATUS": "NOLOGREPLICA",
            "LOSTLOCKS": "NOLOSTLOCKS", "OBJECT": "BASE", "QUIESCESTATE": "UNQUIESCED",
            "RECOVSTATUS": "FWDRECOVABLE", "RETLOCKS": "NORETAINED", "VALIDITY": "VALID",
        },
        "cvdas": {
            "ACCESSMETHOD": 3, "AVAILABILITY": 95, "BACKUPTYPE": 1, "LOGREPSTATUS": 1199,
            "LOSTLOCKS": 710, "OBJECT": 10, "QUIESCESTATE": 709, "RECOVSTATUS": 354,
            "RETLOCKS": 711, "VALIDITY": 360,
        },
    });
    assert_eq!(reply, expected);
}

#[test]
fn only_the_options_named_are_returned() {
    scripts(&[
        "EXEC CICS INQUIRE DSNAME('SHOP.ORDERS') FILECOUNT(COUNT) OBJECT => FILECOUNT=2 | \
             OBJECT=BASE | fields!~VALIDITY",
        "cemt i dsn(shop.orders) ret => error=syntax",
        "I DSN(SHOP.ORDERS) RETLOKS => error=syntax | messages~did you mean RETLOCKS",
        "I DSN(SHOP..ORDERS) => error=syntax | messages~DSNAME",
        "I DSN(SHOP.ORDERS) REGION(SOUTH) => rc=12 | messages~REGION(SOUTH)",
    ]);
}

#[test]
fn little_is_known_before_the_first_open_and_a_close_forgets_nothing() {
    scripts(&[
        "I DSN(SHOP.TILL) => ACCESSMETHOD=NOTAPPLIC | AVAILABILITY=NOTAPPLIC | \
             BACKUPTYPE=NOTAPPLIC | BASEDSNAME=
         I DSN(SHOP.TILL) => FWDRECOVLOG=0 | FWDRECOVLSN= | LOGREPSTATUS=NOTAPPLIC | \
             LOSTLOCKS=NOTAPPLIC | OBJECT=NOTAPPLIC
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
         SET FILE(SLOTS) RECOVERY(BACKOUTONLY) OPEN
         I DSN(SHOP.SLOTS) => ACCESSMETHOD=BDAM | AVAILABILITY=NOTAPPLIC | BACKUPTYPE=NOTAPPLIC | \
             BASEDSNAME=
         I DSN(SHOP.SLOTS) => LOGREPSTATUS=NOTAPPLIC | LOSTLOCKS=NOTAPPLIC | OBJECT=NOTAPPLIC | \
             QUIESCESTATE=NOTAPPLIC
         I DSN(SHOP.SLOTS) => RECOVSTATUS=NOTAPPLIC | RETLOCKS=NORETAINED | VALIDITY=VALID
         FAULT SHUNT DSNAME(SHOP.SLOTS)
         I DSN(SHOP.SLOTS) => RETLOCKS=RETAINED",
        "SET FILE(BYDATE) OPEN
         I DSN(SHOP.ORDERS.BYDATE) => OBJECT=PATH | BASEDSNAME=SHOP.ORDERS | \
             RECOVSTATUS=NOTAPPLIC | BACKUPTYPE=NOTAPPLIC
         I DSN(SHOP.ORDERS) => FILECOUNT=2
         FAULT SHUNT DSNAME(SHOP.ORDERS)
         I DSN(SHOP.ORDERS.BYDATE) => RETLOCKS=RETAINED",
        "SET FILE(INDEX) OPEN
         I DSN(SHOP.ORDERS.AIX) => OBJECT=BASE | BASEDSNAME=SHOP.ORDERS.AIX",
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
fn only_options_that_read_the_catalog_raise_ioerr() {
    scripts(&[
        "I DSN(SHOP.OLD) => condition=IOERR | resp2=48 | rc=17 | QUIESCESTATE=NOTAPPLIC | \
             FILECOUNT=1
         I DSN(SHOP.OLD) FILECOUNT => condition=NORMAL | FILECOUNT=1
         FAULT CATALOG
         I DSN(SHOP.OLD) => condition=IOERR | resp2=48",
        "SET FILE(BYDATE) OPEN
         FAULT CATALOG IOERROR
         I DSN(SHOP.ORDERS) => condition=IOERR | resp2=40 | QUIESCESTATE=NOTAPPLIC | \
             RECOVSTATUS=FWDRECOVABLE
         I DSN(SHOP.ORDERS) BASEDSNAME => condition=NORMAL | BASEDSNAME=SHOP.ORDERS
         I DSN(SHOP.ORDERS.BYDATE) BASEDSNAME OBJECT => condition=IOERR | resp2=49 | \
             BASEDSNAME= | OBJECT=PATH
         I DSN(SHOP.ORDERS.BYDATE) => condition=IOERR | resp2=40",
        "FAULT CATALOG FULL
         I DSN(SHOP.ORDERS) => condition=NORMAL | QUIESCESTATE=UNQUIESCED",
    ]);
}

#[test]
fn a_browse_runs_in_name_order_and_outlives_errors() {
    scripts(&[
        "I DSN END => condition=ILLOGIC | resp2=1 | rc=21
         I DSN START REGION(WEST)
         I DSN START REGION(WEST) => condition=ILLOGIC | resp2=1
         I DSN NEXT => condition=ILLOGIC | resp2=1
         I DSN(NAME-AREA) NEXT FILECOUNT REGION(WEST) => DSNAME=SHOP.ORDERS | FILECOUNT=1 | \
             fields!~OBJECT
         FAULT CATALOG
         I DSN NEXT REGION(WEST) => condition=IOERR | resp2=40 | DSNAME=SHOP.STOCK | \
             RETLOCKS=RETAINED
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
