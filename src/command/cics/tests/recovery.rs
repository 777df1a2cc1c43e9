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
             messages~open file SAFE has RECOVERY(BACKOUTONLY)
         SET FILE(UNSAFE) OPEN REGION(NORLS)
         SET FILE(SAFE) CLOSED
         SET FILE(UNSAFE) OPEN => OPENSTATUS=OPEN",
        "SET FILE(SAFE) BACKUPTYPE(DYNAMIC) OPEN => condition=IOERR | resp2=0 | \
             messages~needs RECOVERY(ALL)",
        &format!("{allowed}\n{restarted}\n{recoverable}"),
        &format!("{allowed}\n{removed}\n{recoverable}"),
    ]);
}
