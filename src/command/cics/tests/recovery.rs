//! Where a data set's recovery attributes come from, and the files that must agree with them.

use super::scripts;

#[test]
fn recovery_comes_from_the_catalog_and_failing_that_from_the_file() {
    scripts(&[
        "SET FILE(TILL) OPEN
         I DSN(SHOP.TILL) => RECOVSTATUS=FWDRECOVABLE | BACKUPTYPE=DYNAMIC | FWDRECOVLOG=4 | \
             FWDRECOVLSN=SHOPCICS.EAST.DFHJ04",
        "SET FILE(SAFE) OPEN
         I DSN(SHOP.PLAIN) => RECOVSTATUS=RECOVERABLE | BACKUPTYPE=STATIC | FWDRECOVLSN= | \
             LOSTLOCKS=NOTAPPLIC",
        "SET FILE(UNSAFE) OPEN
         I DSN(SHOP.PLAIN) => RECOVSTATUS=NOTRECOVABLE",
        "SET FILE(CODES) OPEN
         I DSN(SHOP.CODES) => RECOVSTATUS=NOTRECOVABLE | BACKUPTYPE=STATIC | FWDRECOVLOG=0 | \
             FWDRECOVLSN=",
        "SET DSNAME(SHOP.ORDERS) QUIESCED
         SET FILE(ORDERS) OPEN REGION(NORLS)
         I DSN(SHOP.ORDERS) REGION(NORLS) => RECOVSTATUS=FWDRECOVABLE | BACKUPTYPE=DYNAMIC | \
             FWDRECOVLOG=0
         I DSN(SHOP.ORDERS) REGION(NORLS) => FWDRECOVLSN=SHOP.ORDERS.LOG",
        "I DSN(SHOP.STOCK) REGION(WEST) => RECOVSTATUS=RECOVERABLE | LOGREPSTATUS=LOGREPLICATE | \
             FWDRECOVLSN=SHOP.STOCK.LOG",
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
    let restarted = "COLDSTART REGION(NORLS)
        SET FILE(SAFE) OPEN REGION(NORLS)";
    let removed = "SET FILE(SAFE UNSAFE) CLOSED DSNAME(SHOP.TILL) REGION(NORLS)
        SET DSNAME(SHOP.PLAIN) REMOVE REGION(NORLS)
        SET FILE(SAFE) DSNAME(SHOP.PLAIN) OPEN REGION(NORLS)";
    scripts(&[
        "SET FILE(SAFE) OPEN
         SET FILE(UNSAFE) OPEN => condition=IOERR | resp2=0 | \
             messages~SHOP.PLAIN keeps RECOVERY(BACKOUTONLY)
         SET FILE(UNSAFE) OPEN REGION(NORLS)",
        "SET FILE(SAFE) BACKUPTYPE(DYNAMIC) OPEN => condition=IOERR | resp2=0 | \
             messages~needs RECOVERY(ALL)",
        &format!("{allowed}\n{restarted}\n{recoverable}"),
        &format!("{allowed}\n{removed}\n{recoverable}"),
    ]);
}

#[test]
fn the_first_open_for_update_sets_recovery_until_remove_or_a_cold_start() {
    let closed = "SET FILE(SAFE) OPEN
        SET FILE(SAFE) CLOSED
        I DSN(SHOP.PLAIN) => RECOVSTATUS=RECOVERABLE
        SET FILE(UNSAFE) OPEN => condition=IOERR";
    let removed = "SET FILE(SAFE UNSAFE TABLE) DISABLED DSNAME(SHOP.TILL)
        SET DSNAME(SHOP.PLAIN) REMOVE
        SET FILE(UNSAFE) DSNAME(SHOP.PLAIN)";
    let reopened = "SET FILE(UNSAFE) OPEN
        I DSN(SHOP.PLAIN) => RECOVSTATUS=NOTRECOVABLE";
    scripts(&[
        &format!("{closed}\n{removed}\n{reopened}"),
        &format!("{closed}\nCOLDSTART\n{reopened}"),
    ]);
}

#[test]
fn recovery_outlasts_the_cluster() {
    for ending in ["DELETE 'SHOP.ORDERS'", "RENAME 'SHOP.ORDERS' 'SHOP.FORMER'"] {
        scripts(&[&format!(
            "SET FILE(ORDERS) CLOSED REGION(*)
             {ending}
             I DSN(SHOP.ORDERS) => RECOVSTATUS=FWDRECOVABLE | FWDRECOVLSN=SHOP.ORDERS.LOG"
        )]);
    }
}

#[test]
fn updaters_must_agree_on_forward_recovery_and_on_the_journal() {
    let opened = "SET FILE(TILL) OPEN
        SET FILE(SAFE) DISABLED DSNAME(SHOP.TILL)";
    scripts(&[&format!(
        "{opened}
         SET FILE(SAFE) OPEN => condition=IOERR | messages~RECOVERY(ALL) FWDRECOVLOG(4)
         SET FILE(SAFE) RECOVERY(ALL) FWDRECOVLOG(5) OPEN => condition=IOERR
         SET FILE(SAFE) RECOVERY(ALL) FWDRECOVLOG(4) OPEN => OPENSTATUS=OPEN"
    )]);
}

#[test]
fn a_file_that_only_reads_neither_sets_recovery_nor_is_checked() {
    let reader = "SET FILE(UNSAFE) DISABLED NOUPDATE NOADD NODELETE";
    let both = "I DSN(SHOP.PLAIN) => RECOVSTATUS=RECOVERABLE";
    scripts(&[
        &format!("{reader}\nSET FILE(UNSAFE) OPEN\nSET FILE(SAFE) OPEN\n{both}"),
        &format!("{reader}\nSET FILE(SAFE) OPEN\nSET FILE(UNSAFE) OPEN\n{both}"),
    ]);
}

#[test]
fn health_finds_a_clash_by_the_rule_of_the_open() {
    scripts(&[
        "SET FILE(TILL) OPEN
         SET FILE(TILL) CLOSED RECOVERY(BACKOUTONLY)
         HEALTH => cure~SET FILE(TILL) RECOVERY(ALL) FWDRECOVLOG(4)",
        "SET FILE(UNSAFE) DISABLED NOUPDATE NOADD NODELETE REGION(EAST NORLS)
         HEALTH => name!~SHOP.PLAIN",
    ]);
}
