//! Retained and lost locks, and the shunted work behind them.

use super::scripts;

#[test]
fn locks_are_reported_region_by_region() {
    scripts(&[
        "SET FILE(STOCK) OPEN
         I DSN(SHOP.STOCK) REGION(*) => region=EAST,NORLS,WEST | \
             retlocks=NORETAINED,NOTAPPLIC,RETAINED
         FAULT LOSTLOCKS DSNAME(SHOP.STOCK)
         I DSN(SHOP.STOCK) REGION(*) => lostlocks=REMLOSTLOCKS,NOTAPPLIC,RECOVERLOCKS | \
             state=LOST,not opened,RECOVER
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
fn each_kind_of_shunted_work_has_its_own_cure() {
    // WEST then has one unit of work in doubt, and one whose backout failed.
    for (options, reasons_left) in [
        ("ACTION(RETRY)", "INDOUBT"),
        ("RESETLOCKS", "INDOUBT"),
        ("UOWACTION(FORCE)", "IOERROR"),
        ("COMMIT", "IOERROR"),
        ("RETRY BACKOUT", ""),
    ] {
        scripts(&[&format!(
            "FAULT SHUNT DSNAME(SHOP.STOCK) REGION(WEST)
             SET DSNAME(SHOP.STOCK) {options} REGION(WEST)
             I UOWD REGION(WEST) => reason={reasons_left}"
        )]);
    }
}

#[test]
fn a_retry_fails_while_its_cause_remains() {
    scripts(&[
        "FAULT SHUNT DSNAME(SHOP.ORDERS)
         FAULT VOLUME(SMS1)
         SET DSNAME(SHOP.ORDERS) RETRY => condition=NORMAL | RETLOCKS=RETAINED | \
             messages~stays shunted
         SET DSNAME(SHOP.ORDERS) RESETLOCKS => RETLOCKS=NORETAINED",
        "SET DSNAME(SHOP.STOCK) BACKOUT => condition=INVREQ | resp2=47",
    ]);
}
