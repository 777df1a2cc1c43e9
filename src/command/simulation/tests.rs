//! FAULT and ADVANCE.

use crate::command::cics::tests::shop;
use crate::command::run;
use crate::command::testing::{check_scripts, column, sample};
use crate::engine::faults;

#[test]
fn each_fault_is_listed_with_the_command_that_lifts_it() {
    let mut session = shop();
    let staged = [
        "VOLUME(OWN1) TIMEOUT",
        "VOLUME(SMS1)",
        "CATALOG FULL",
        "DYNALLOC AFTER(2)",
        "OPEN DSNAME(SHOP.TILL)",
        "DOWN(HSM)",
        "LOSTLOCKS DSNAME(SHOP.ORDERS.BYDATE)",
        "SHUNT DSNAME(SHOP.ORDERS) REGION(WEST) REASON(COMMITFAIL)",
    ];
    for fault in staged {
        assert!(run(&mut session, &format!("FAULT {fault}")).ok, "{fault}");
    }
    let mut in_force = staged.len();
    for lift in column(&session, "FAULT", "lift") {
        assert_eq!(faults::active(session.sysplex()), in_force, "before {lift}");
        run(&mut session, &lift);
        in_force -= 1;
    }
    assert_eq!(session.sysplex(), session.history.described());
}

#[test]
fn a_fault_must_fit_what_it_names() {
    check_scripts(
        &shop(),
        &[
            "FAULT VOLUME(OWN1)\nFAULT VOLUME(OWN1) TIMEOUT\nFAULT => name=OWN1 | kind=TIMEOUT",
            "FAULT SHUNT DSNAME(SHOP.TILL)
             I DSN(SHOP.TILL) => RETLOCKS=RETAINED
             FAULT LIST => kind=SHUNT
             FAULT CLEAR ALL
             I UOWD REGION(*) => name=SHOP.STOCK",
            "FAULT VOLUME(NOSUCH) => rc=12 | messages~no volume NOSUCH",
            "FAULT VOLUME(OWN1) FULL => error=syntax | messages~TIMEOUT",
            "FAULT LOSTLOCKS => error=syntax | messages~MISSING DSNAME",
            "FAULT LOSTLOCKS DSNAME(SHOP.NOTES) => rc=12 | messages~not a VSAM",
            "FAULT SHUNT DSNAME(SHOP.TILL) REGION(WEST) => rc=12 | messages~WEST has no file",
            "FAULT SHUNT DSNAME(SHOP.TILL) CAUSE(CACHE) REASON(INDOUBT) => error=syntax | \
             messages~NOTAPPLIC",
            "FAULT CATALOG AFTER(1) => error=syntax | messages~AFTER",
            "FAULT IOERROR => error=syntax | messages~VOLUME or CATALOG",
        ],
    );
}

#[test]
fn the_clock_moves_only_on_command() {
    check_scripts(
        &shop(),
        &[
            "ADVANCE\nCHANGES => name=",
            "ADVANCE DAYS(27) HOURS(15) SECONDS(1) => messages~00:00:01 on \
             2026/06/01\nUNDO\nCHANGES => name=",
            "ADVANCE DAYS(4000000000) => rc=12",
        ],
    );
}

#[test]
fn rls_files_close_while_smsvsam_is_down() {
    check_scripts(
        &shop(),
        &["SET FILE(TILL) OPEN
           FAULT DOWN(SMSVSAM) => messages~DFHFC0153
           I FILE OPEN REGION(*) => name=TILL
           SET FILE(ORDERS) OPEN => condition=IOERR | messages~DFHFC0999
           FAULT CLEAR
           I FILE OPEN REGION(*) => name=TILL
           SET FILE(ORDERS) OPEN => OPENSTATUS=OPEN"],
    );
}

#[test]
fn what_cannot_happen_is_refused() {
    check_scripts(
        &shop(),
        &[
            "FAULT SHUNT DSNAME(SHOP.CODES) => rc=12 | messages~recoverable",
            "FAULT SHUNT DSNAME(SHOP.TILL) CAUSE(CACHE) => rc=12 | messages~RLS",
            "FAULT SHUNT DSNAME(SHOP.ORDERS) REASON(DEADLOCK) => rc=12 | messages~RLS",
            "FAULT SHUNT DSNAME(SHOP.OLD) => rc=12 | messages~migrated",
            "FAULT LOSTLOCKS DSNAME(SHOP.TILL) => rc=12 | messages~not in use with RLS",
        ],
    );
}

#[test]
fn a_catalog_is_lost_with_its_volume() {
    check_scripts(
        &sample(),
        &[
            "VARY CAT001 OFFLINE
             CATALOG LOCATE PAY.MASTER => rc=4 | messages~CATALOG.PROD, is on offline volume CAT001
             CATALOG LOCATE SYS1.PARMLIB => rc=4 | messages~CATALOG.MASTER
             DELETE 'PAY.TEMP.RERUN' NOSCRATCH => ok=false | messages~CATALOG.PROD
             LISTDSI 'SYS1.PARMLIB' => SYSREASON=0021
             LISTDSI 'SYS1.LINKLIB' VOLUME(RES001) => rc=0
             VARY CAT001 ONLINE
             CATALOG LOCATE PAY.MASTER => rc=0",
            "FAULT VOLUME(CAT001) IOERROR
             CATALOG LOCATE PAY.MASTER => rc=24",
        ],
    );
}

#[test]
fn migration_level_1_is_lost_with_its_volumes() {
    check_scripts(
        &sample(),
        &["LOGON STGADM1
           VARY HSM001 OFFLINE
           HRECALL 'PAY.YEAREND.Y2025' => ok=false | messages~volume HSM001 is offline
           HMIGRATE 'PAY.HISTORY' => ok=false | messages~volume HSM001 is offline
           HRECALL 'PAY.YEAREND.Y2024'
           HMIGRATE 'PAY.HISTORY' ML2
           VARY HSM001 ONLINE
           HRECALL 'PAY.YEAREND.Y2025'"],
    );
}
