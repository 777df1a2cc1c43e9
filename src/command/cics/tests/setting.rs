//! SET FILE, SET DSNAME, DISCARD FILE and COLDSTART.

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
        "SET FILE(WIRED) DISABLED DSNAME(SHOP.TILL) => condition=INVREQ | resp2=0 | messages~A DD of EAST",
        "SET FILE(STOCK) CLOSED DSNAME(SHOP.TILL) REGION(WEST) => condition=INVREQ | resp2=0 | messages~retains locks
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
        "SET FILE(WAGES) OPEN => condition=IOERR | resp2=0 | messages~ICH408I
         SET FILE(WAGES) DISABLED NOUPDATE NOADD NODELETE OPEN",
        "SET FILE(OLD) OPEN => messages~has been recalled
         I DSN(SHOP.OLD) => condition=NORMAL | QUIESCESTATE=UNQUIESCED",
        "FAULT DOWN(HSM)\nSET FILE(OLD) OPEN => condition=IOERR | resp2=0 | messages~HSM is down",
        "FAULT CATALOG\nSET FILE(TILL) OPEN => condition=IOERR | resp2=0 | messages~DFHFC0977",
        "FAULT VOLUME(OWN1)\nSET FILE(TILL) OPEN => condition=IOERR | resp2=0 | messages~OWN1",
        "FAULT OPEN DSNAME(SHOP.ORDERS)\nSET FILE(BYDATE) OPEN => condition=IOERR | resp2=0 | messages~staged fault",
        "FAULT DYNALLOC\nSET FILE(TILL) OPEN => condition=IOERR | resp2=0\nSET FILE(WIRED) OPEN",
        "SET FILE(BROKEN) OPEN => condition=IOERR | resp2=0 | messages~recovery is pending
         SET DSNAME(SHOP.BROKEN) RECOVERED
         SET FILE(BROKEN) OPEN
         SET DSNAME(SHOP.BROKEN) RECOVERED => condition=INVREQ | resp2=18",
        "SET FILE(TILL) OPEN\nHOLDERS 'SHOP.TILL' => name=EAST",
        "SET FILE(GONE TILL CODES) OPEN => condition=IOERR | resp2=0\nI FILE(CODES) => openstatus=CLOSED",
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
         SET FILE(STOCK) OPEN",
        "SET FILE(ORDERS) OPEN REGION(OLDSMS) => condition=IOERR | resp2=0 | messages~runs without RLS",
        "SET FILE(TILL) DISABLED RLS OPEN => condition=IOERR | resp2=0 | messages~needs LOG",
        "SET FILE(SLOTS) DISABLED RLS OPEN => condition=IOERR | resp2=0 | messages~VSAM clusters only",
        "FAULT DOWN(SMSVSAM)\nSET FILE(STOCK) OPEN => condition=IOERR | resp2=0 | messages~SMSVSAM",
        "FAULT LOSTLOCKS DSNAME(SHOP.CODES)\nSET FILE(CODES) OPEN => condition=IOERR | resp2=0 | messages~006-120",
    ]);
}

#[test]
fn availability_is_a_flag_of_one_region() {
    scripts(&[
        "SET DSNAME(SHOP.ORDERS) UNAVAILABLE => AVAILABILITY=UNAVAILABLE
         I DSN(SHOP.ORDERS) REGION(WEST) => AVAILABILITY=AVAILABLE
         I FILE(ORDERS) => openstatus=OPEN
         SET FILE(BYDATE) OPEN => condition=INVREQ | resp2=44
         SET DSNAME(SHOP.ORDERS) AVAILABILITY(AVAILABLE)
         SET FILE(BYDATE) OPEN",
        "SET DSNAME(SHOP.TILL) UNA => condition=INVREQ | resp2=47",
        "SET FILE(SLOTS) OPEN\nSET DSNAME(SHOP.SLOTS) UNA => condition=INVREQ | resp2=39",
        "SET DSNAME(SHOP.NOSUCH) AV => condition=DSNNOTFOUND | resp2=1",
    ]);
}

#[test]
fn a_quiesce_reaches_every_region_and_the_whole_sphere() {
    scripts(&[
        "SET FILE(BYDATE) OPEN DISABLED
         SET DSNAME(SHOP.ORDERS) Q => QUIESCESTATE=QUIESCED
         I FILE(ORDERS BYDATE) REGION(EAST WEST) => openstatus=CLOSED,CLOSED,CLOSED | enablestatus=DISABLED,UNENABLED,UNENABLED
         I DSN(SHOP.ORDERS.BYDATE) => QUIESCESTATE=QUIESCED
         SET FILE(ORDERS) OPEN REGION(WEST) => condition=INVREQ | resp2=45
         SET DSNAME(SHOP.ORDERS) QUIESCESTATE(UNQUIESCED) REGION(WEST)
         I FILE(ORDERS BYDATE) REGION(EAST WEST) => openstatus=CLOSED,CLOSED,CLOSED | enablestatus=DISABLED,ENABLED,ENABLED
         SET FILE(ORDERS) OPEN",
        "SET DSNAME(SHOP.ORDERS*) QUIESCESTATE(QUIESCED) BUSY(NOWAIT)
         I DSN(SHOP.ORDERS) REGION(EAST WEST) => quiescestate=QUIESCING,UNQUIESCED
         SET DSNAME(SHOP.ORDERS) QUIESCED REGION(WEST) => condition=INVREQ | resp2=34
         I FILE(ORDERS) => openstatus=OPEN
         ADVANCE
         I DSN(SHOP.ORDERS) REGION(EAST WEST) => quiescestate=QUIESCED,QUIESCED | open_files=0,0",
        "SET DSNAME(SHOP.ORDERS) QUIESCED NOWAIT
         SET DSNAME(SHOP.ORDERS) UNQUIESCED REGION(WEST)
         ADVANCE => messages~No work was pending",
        "SET DSNAME(SHOP.ORDERS) QUIESCED NOWAIT
         SET DSNAME(SHOP.ORDERS) IMMQUIESCED REGION(WEST) => QUIESCESTATE=QUIESCED",
        "SET DSNAME(SHOP.STOCK) QUIESCED => QUIESCESTATE=QUIESCED | messages~WEST still retains locks",
    ]);
}

#[test]
fn a_quiesce_can_be_refused() {
    scripts(&[
        "SET DSNAME(SHOP.ORDERS) Q REGION(NORLS) => condition=INVREQ | resp2=29",
        "SET DSNAME(SHOP.SLOTS) Q => condition=INVREQ | resp2=39",
        "SET DSNAME(SHOP.GONE) Q => condition=INVREQ | resp2=41",
        "SET DSNAME(SHOP.OLD) Q => condition=IOERR | resp2=48",
        "FAULT CATALOG\nSET DSNAME(SHOP.ORDERS) Q => condition=IOERR | resp2=40",
        "FAULT DOWN(SMSVSAM)\nSET DSNAME(SHOP.ORDERS) Q => condition=IOERR | resp2=35",
        "FAULT VOLUME(SMS1) TIMEOUT\nSET DSNAME(SHOP.ORDERS) Q => condition=SUPPRESSED | resp2=38 | rc=72",
    ]);
}

#[test]
fn each_kind_of_shunted_work_has_its_own_cure() {
    let both = "FAULT SHUNT DSNAME(SHOP.STOCK) REGION(WEST)";
    scripts(&[
        &format!("{both}\nSET DSNAME(SHOP.STOCK) ACTION(RETRY) REGION(WEST)\nI UOWD REGION(WEST) => reason=INDOUBT"),
        &format!("{both}\nSET DSNAME(SHOP.STOCK) RESETLOCKS REGION(WEST)\nI UOWD REGION(WEST) => reason=INDOUBT"),
        &format!("{both}\nSET DSNAME(SHOP.STOCK) UOWACTION(FORCE) REGION(WEST)\nI UOWD REGION(WEST) => reason=IOERROR"),
        &format!("{both}\nSET DSNAME(SHOP.STOCK) RETRY BACKOUT REGION(WEST) => RETLOCKS=NORETAINED"),
        "FAULT SHUNT DSNAME(SHOP.ORDERS)
         FAULT VOLUME(SMS1)
         SET DSNAME(SHOP.ORDERS) RETRY => condition=NORMAL | RETLOCKS=RETAINED | messages~stays shunted
         SET DSNAME(SHOP.ORDERS) RESETLOCKS => RETLOCKS=NORETAINED",
        "SET DSNAME(SHOP.STOCK) BACKOUT => condition=INVREQ | resp2=47",
    ]);
}

#[test]
fn remove_needs_a_name_that_no_file_refers_to() {
    scripts(&[
        "SET DSNAME(SHOP.TILL) REMOVE => condition=INVREQ | resp2=10
         SET FILE(TILL) DISABLED DSNAME(SHOP.PLAIN)
         SET DSNAME(SHOP.TILL) REMOVE QUIESCED => condition=INVREQ | resp2=12
         SET DSNAME(SHOP.TILL) ACTION(REMOVE)
         I DSN(SHOP.TILL) => condition=DSNNOTFOUND | resp2=1 | rc=93",
        "SET FILE(BYDATE) OPEN
         SET FILE(ORDERS*) CLOSED DISABLED DSNAME(SHOP.PLAIN)
         SET DSNAME(SHOP.ORDERS) REMOVE => condition=INVREQ | resp2=10 | messages~File BYDATE",
    ]);
}

#[test]
fn a_cold_start_forgets_all_but_the_definitions() {
    scripts(&[
        "COLDSTART REGION(WEST) => messages~00000000000000A1 on SHOP.STOCK is lost
        I DSN REGION(WEST) => validity=INVALID,INVALID | filecount=1,1 | open_files=0,0",
    ]);
}
