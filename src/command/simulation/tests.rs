//! FAULT and ADVANCE.

use crate::command::cics::tests::shop;
use crate::command::run;
use crate::command::testing::{check_scripts, column};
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
