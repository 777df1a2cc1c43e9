//! SET FILE, DISCARD FILE and COLDSTART.

use super::scripts;

#[test]
fn a_file_moves_between_its_states() {
    scripts(&[
        "SET FILE(ORDERS) CLOSED => OPENSTATUS=CLOSED | ENABLESTATUS=UNENABLED
         SET FILE(ORDERS) OPEN => OPENSTATUS=OPEN | ENABLESTATUS=ENABLED
         SET FILE(ORDERS) DISABLED => OPENSTATUS=OPEN | ENABLESTATUS=DISABLED
         SET FILE(ORDERS) CLOSED => ENABLESTATUS=DISABLED
         SET FILE(ORDERS) OPEN => OPENSTATUS=OPEN | ENABLESTATUS=DISABLED
         CEMT S FI(ORDERS) CLO ENA => OPENSTATUS=CLOSED | ENABLESTATUS=ENABLED
         SET FILE(ORDERS) CLOSED => ENABLESTATUS=ENABLED
         EXEC CICS SET FILE('ORDERS') OPENSTATUS(DFHVALUE(OPEN)) BUSY(WAIT) => OPENSTATUS=OPEN",
        "SET FILE(ORDERS) OPEN OPENSTATUS(CLOSED) => error=syntax",
        "SET FILE(NOSUCH) OPEN => condition=FILENOTFOUND | resp2=18 | rc=12",
        "SET FILE(FAR) OPEN => condition=INVREQ | resp2=1",
    ]);
}

#[test]
fn a_definition_changes_only_while_the_file_is_idle() {
    scripts(&[
        "SET FILE(ORDERS) NOTRLS => condition=INVREQ | resp2=2",
        "SET FILE(TILL) DSNAME(SHOP.PLAIN) => condition=INVREQ | resp2=3",
        "SET FILE(TILL) DISABLED DSNAME(SHOP.NEW) NOUPDATE ADD(NOTADDABLE) OLD
         I FILE(TILL) => dsname=SHOP.NEW | services=READ,BROWSE,DELETE | disposition=OLD
         I DSN(SHOP.NEW SHOP.TILL) => filecount=1,0",
        "SET FILE(WIRED) DISABLED DSNAME(SHOP.TILL) => condition=INVREQ | resp2=0 | \
             messages~A DD of EAST",
        "SET FILE(STOCK) CLOSED DSNAME(SHOP.TILL) REGION(WEST) => condition=INVREQ | resp2=0 | \
             messages~retains locks
         I FILE(STOCK) REGION(WEST) => openstatus=OPEN",
        "DISCARD FILE(TILL) => condition=INVREQ | resp2=3
         SET FILE(TILL) DISABLED
         DISCARD FILE(TILL)
         I DSN(SHOP.TILL) => FILECOUNT=0",
    ]);
}

#[test]
fn an_open_needs_its_data_set() {
    scripts(&[
        "SET FILE(BLANK) OPEN => condition=IOERR | resp2=0 | messages~DFHFC0951",
        "SET FILE(GONE) OPEN => condition=IOERR | resp2=0 | messages~DFHFC0952",
        "SET FILE(NOTES) OPEN => condition=IOERR | resp2=0 | messages~a cluster, a path or a BDAM",
        "SET FILE(BUSY) OPEN => condition=IOERR | resp2=0 | messages~X'0210', job NIGHT",
        "SET FILE(WAGES) OPEN => condition=IOERR | resp2=0 | messages~ICH408I USER(SHOPCICS)
         SET FILE(WAGES) DISABLED NOUPDATE NOADD NODELETE OPEN => OPENSTATUS=OPEN",
        "SET FILE(OLD) OPEN => messages~has been recalled
         I DSN(SHOP.OLD) => condition=NORMAL | QUIESCESTATE=UNQUIESCED",
        "FAULT DOWN(HSM)
         SET FILE(OLD) OPEN => condition=IOERR | resp2=0 | messages~HSM is down",
        "FAULT CATALOG
         SET FILE(TILL) OPEN => condition=IOERR | resp2=0 | messages~DFHFC0977",
        "FAULT VOLUME(OWN1)
         SET FILE(TILL) OPEN => condition=IOERR | resp2=0 | messages~OWN1",
        "FAULT OPEN DSNAME(SHOP.ORDERS)
         SET FILE(BYDATE) OPEN => condition=IOERR | resp2=0 | messages~staged fault",
        "FAULT DYNALLOC
         SET FILE(TILL) OPEN => condition=IOERR | resp2=0
         SET FILE(WIRED) OPEN => OPENSTATUS=OPEN",
        "SET FILE(BROKEN) OPEN => condition=IOERR | resp2=0 | messages~recovery is pending
         SET DSNAME(SHOP.BROKEN) RECOVERED
         SET FILE(BROKEN) OPEN
         SET DSNAME(SHOP.BROKEN) RECOVERED => condition=INVREQ | resp2=18",
        "SET FILE(TILL) OPEN
         HOLDERS 'SHOP.TILL' => name=EAST",
        "SET FILE(GONE TILL CODES) OPEN => condition=IOERR | resp2=0
         I FILE(CODES) => openstatus=CLOSED",
    ]);
}

#[test]
fn the_first_open_fixes_the_mode() {
    scripts(&[
        "SET FILE(ORDERS2) OPEN => condition=IOERR | resp2=0 | messages~open in RLS mode",
        "SET FILE(ORDERS) CLOSED
         SET FILE(ORDERS2) OPEN => condition=IOERR | resp2=0 | messages~WEST has file ORDERS open
         SET FILE(ORDERS) CLOSED REGION(WEST)
         SET FILE(ORDERS2) OPEN
         I DSN(SHOP.ORDERS) => BACKUPTYPE=DYNAMIC | LOSTLOCKS=NOTAPPLIC
         SET FILE(BYDATE) OPEN => condition=IOERR | resp2=0 | messages~open without RLS",
        "SET FILE(STOCK) OPEN REGION(NORLS) => condition=IOERR | resp2=0 | messages~006-121
         SET DSNAME(SHOP.STOCK) BACKOUT REGION(WEST)
         SET FILE(STOCK) OPEN REGION(NORLS)
         SET FILE(STOCK) OPEN => OPENSTATUS=OPEN",
        "SET FILE(ORDERS) OPEN REGION(OLDSMS) => condition=IOERR | resp2=0 | \
             messages~runs without RLS",
        "SET FILE(TILL) DISABLED RLS OPEN => condition=IOERR | resp2=0 | messages~needs LOG",
        "SET FILE(SLOTS) DISABLED RLS OPEN => condition=IOERR | resp2=0 | \
             messages~VSAM clusters only",
        "FAULT DOWN(SMSVSAM)
         SET FILE(STOCK) OPEN => condition=IOERR | resp2=0 | messages~SMSVSAM",
        "FAULT LOSTLOCKS DSNAME(SHOP.ORDERS)
         SET FILE(ORDERS) CLOSED REGION(*)
         SET FILE(ORDERS2) OPEN => condition=IOERR | resp2=0 | messages~006-120",
    ]);
}

#[test]
fn a_cold_start_forgets_all_but_the_definitions() {
    scripts(&[
        "COLDSTART REGION(WEST) => messages~00000000000000A1 on SHOP.STOCK is lost
        I DSN REGION(WEST) => validity=INVALID,INVALID | filecount=1,1 | open_files=0,0",
    ]);
}

#[test]
fn a_region_opens_under_its_own_name() {
    scripts(&[
        "SET FILE(WAGES) OPEN => messages~ACCESS INTENT(UPDATE )
         SMF => user=SHOPCICS",
        "ALLOCATE FILE(MINE) DATASET('SHOP.TILL') OLD
         SET FILE(TILL) OPEN => messages~job OPER has SHOP.TILL",
        "ALLOCATE FILE(ITS) DATASET('SHOP.TILL') OLD JOB(EAST)
         SET FILE(TILL) OPEN => OPENSTATUS=OPEN",
    ]);
}

#[test]
fn forceclose_closes() {
    scripts(&[
        "SET FILE(ORDERS) FORCECLOSE => OPENSTATUS=CLOSED | ENABLESTATUS=UNENABLED",
        "SET FILE(ORDERS) FO => OPENSTATUS=CLOSED",
        "SET FILE(ORDERS) DISABLED FORCE => OPENSTATUS=OPEN | ENABLESTATUS=DISABLED",
        "SET FILE(ORDERS) OPEN FORCECLOSE => error=syntax",
    ]);
}

#[test]
fn an_open_file_keeps_its_data_set_whatever_happens_to_the_catalog() {
    for change in ["UNCAT SHOP.SLOTS", "RECAT SHOP.SLOTS VOLUMES(SMS1)"] {
        scripts(&[&format!(
            "SET FILE(SLOTS) OPEN
             CATALOG {change}
             DDLIST SLOTS JOB(EAST) => volume=OWN1 | dsorg=DA"
        )]);
    }
}

#[test]
fn an_open_needs_every_part_on_the_way_to_the_records() {
    scripts(&[
        "FAULT OPEN DSNAME(SHOP.ORDERS.AIX)
         SET FILE(BYDATE) OPEN => condition=IOERR | messages~staged fault",
        "FAULT OPEN DSNAME(SHOP.TILL.DATA)
         SET FILE(TILL) OPEN => condition=IOERR | messages~staged fault",
        "ALLOCATE FILE(TILL) DUMMY JOB(EAST)
         SET FILE(TILL) OPEN => ok=false | messages~DFHFC0951",
        "SET FILE(SAFE) RECOVERY(ALL) OPEN => condition=IOERR | messages~needs a journal",
    ]);
}
