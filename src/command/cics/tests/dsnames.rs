//! SET DSNAME: availability, quiesces and REMOVE.

use super::scripts;

#[test]
fn availability_is_a_flag_of_one_region() {
    scripts(&[
        "SET DSNAME(SHOP.ORDERS) UNAVAILABLE => AVAILABILITY=UNAVAILABLE
         I DSN(SHOP.ORDERS) REGION(WEST) => AVAILABILITY=AVAILABLE
         I FILE(ORDERS) => openstatus=OPEN
         SET FILE(BYDATE) OPEN => condition=INVREQ | resp2=44
         SET DSNAME(SHOP.ORDERS) AVAILABILITY(AVAILABLE)
         SET FILE(BYDATE) OPEN => OPENSTATUS=OPEN",
        "SET DSNAME(SHOP.TILL) UNA => condition=INVREQ | resp2=47",
        "SET FILE(SLOTS) OPEN
         SET DSNAME(SHOP.SLOTS) UNA => condition=INVREQ | resp2=39",
        "SET DSNAME(SHOP.NOSUCH) AV => condition=DSNNOTFOUND | resp2=1",
    ]);
}

#[test]
fn a_quiesce_reaches_every_region_and_the_whole_sphere() {
    scripts(&[
        "SET FILE(BYDATE) OPEN DISABLED
         SET DSNAME(SHOP.ORDERS) Q => QUIESCESTATE=QUIESCED
         I FILE(ORDERS BYDATE) REGION(EAST WEST) => openstatus=CLOSED,CLOSED,CLOSED | \
             enablestatus=DISABLED,UNENABLED,UNENABLED
         I DSN(SHOP.ORDERS.BYDATE) => QUIESCESTATE=QUIESCED
         SET FILE(ORDERS) OPEN REGION(WEST) => condition=INVREQ | resp2=45
         SET DSNAME(SHOP.ORDERS) QUIESCESTATE(UNQUIESCED) REGION(WEST)
         I FILE(ORDERS BYDATE) REGION(EAST WEST) => openstatus=CLOSED,CLOSED,CLOSED | \
             enablestatus=DISABLED,ENABLED,ENABLED
         SET FILE(ORDERS) OPEN => OPENSTATUS=OPEN",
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
        "SET DSNAME(SHOP.STOCK) QUIESCED => QUIESCESTATE=QUIESCED | \
             messages~WEST still retains locks",
    ]);
}

#[test]
fn a_quiesce_can_be_refused() {
    scripts(&[
        "SET DSNAME(SHOP.ORDERS) Q REGION(NORLS) => condition=INVREQ | resp2=29",
        "SET DSNAME(SHOP.SLOTS) Q => condition=INVREQ | resp2=39",
        "SET DSNAME(SHOP.GONE) Q => condition=INVREQ | resp2=41",
        "SET DSNAME(SHOP.OLD) Q => condition=IOERR | resp2=48",
        "FAULT CATALOG
         SET DSNAME(SHOP.ORDERS) Q => condition=IOERR | resp2=40",
        "FAULT DOWN(SMSVSAM)
         SET DSNAME(SHOP.ORDERS) Q => condition=IOERR | resp2=35",
        "FAULT VOLUME(SMS1) TIMEOUT
         SET DSNAME(SHOP.ORDERS) Q => condition=SUPPRESSED | resp2=38 | rc=72",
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
