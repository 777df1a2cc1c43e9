//! The lists with their filters, and EXPLAIN.

use super::{scripts, shop};
use crate::command::{Section, run};
use crate::wording::joined;

#[test]
fn lists_take_generic_names_and_filters() {
    scripts(&[
        "I DSN(SHOP.O*) => rc=0 | rows~IOERR | \
             name=SHOP.OLD,SHOP.ORDERS,SHOP.ORDERS.AIX,SHOP.ORDERS.BYDATE | filecount=1,2,1,1",
        "I DSN(SHOP.T+LL SHOP.BUSY) => name=SHOP.BUSY,SHOP.TILL",
        "I DSN(NO.*) => rc=0 | name=",
        "CEMT I DSN VS FWD => name=SHOP.ORDERS | cemt_recovery=Fwd | cemt_backup=null | \
             cemt_quiesce=Unq",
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
    run(&mut session, "SET FILE(STOCK TILL TABLE SLOTS) OPEN");
    run(
        &mut session,
        "SET DSNAME(SHOP.STOCK) QUIESCED NOWAIT REGION(WEST)",
    );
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
        let reply = run(&mut session, &format!("EXPLAIN SHOP.{name}"));
        let found = reply.keys["reasons"][option].as_str().unwrap();
        assert!(found.contains(reason), "{name} {option}: {found}");
    }
}

#[test]
fn a_filter_looks_at_values_and_not_at_names() {
    scripts(&["SET FILE(TILL) DISABLED DSNAME(OPEN)
        I FILE OPEN => name=ORDERS"]);
}

#[test]
fn the_names_in_a_reply_lead_to_their_data_sets() {
    let mut session = shop();
    run(&mut session, "SET FILE(BYDATE) OPEN");
    let has_link = |field: &crate::command::Field| field.links.dsname.is_some();
    for (command, expected) in [
        (
            "I DSN(SHOP.ORDERS.BYDATE)",
            "SHOP.ORDERS.BYDATE SHOP.ORDERS",
        ),
        ("EXPLAIN SHOP.ORDERS.BYDATE", "SHOP.ORDERS"),
        ("SET FILE(TILL) OPEN", "SHOP.TILL"),
    ] {
        let reply = run(&mut session, command);
        let first_with_links = reply.sections.iter().find_map(|section| match section {
            Section::Fields { fields, .. } if fields.iter().any(has_link) => Some(fields),
            _ => None,
        });
        let fields = first_with_links.expect(command);
        let linked = fields.iter().filter_map(|field| field.links.dsname);
        assert_eq!(joined(linked), expected, "{command}");
    }
}

#[test]
fn an_empty_list_says_where_it_looked() {
    scripts(&[
        "I UOWD DSN(SHOP.STOCK) => name= | messages~in EAST | messages~REGION(*)",
        "I UOWD DSN(SHOP.STOK) REGION(*) => name= | messages~SHOP.STOK",
        "I FILE DSNAME(SHOP.NONE) => name= | messages~no file on SHOP.NONE",
        "I DSN(*) RETAINED => name= | messages~in EAST",
    ]);
}
