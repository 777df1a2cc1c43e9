//! DELETE and RENAME.

use crate::command::testing::check;

#[test]
fn delete_takes_a_name_and_what_hangs_from_it() {
    check(&[
        (
            "DELETE 'SHOP.CRUMBS'; LSPACE HOLEY1 MSG",
            "text=SPACE=0009,0013,0001/0009,0013",
        ),
        (
            "DELETE (NOTES 'SHOP.WEEK(0)')",
            "messages~(A) ANN.NOTES | messages~(A) SHOP.WEEK.G0007V00",
        ),
        ("DELETE 'TILL.STOCK' CLUSTER; DSLIST TILL.STOCK", "name="),
        (
            "DELETE 'TILL.STOCK.AIX'; DSLIST TILL.STOCK",
            "name=TILL.STOCK,TILL.STOCK.DATA,TILL.STOCK.INDEX",
        ),
        (
            "DELETE 'TILL.STOCK.BYNAME'; DELETE 'TILL.STOCK'",
            "messages~(G) TILL.STOCK.AIX | messages!~BYNAME",
        ),
        (
            "DELETE 'SHOP.PAPERS'; RELATIVES 'SHOP.FORMS'",
            "name=SHOP.FORMS",
        ),
        ("DELETE 'SHOP.WEEK' FORCE; DSLIST SHOP.WEEK", "name="),
        ("DELETE 'SHOP.FAR'; DSLIST SHOP.FAR", "name="),
        ("DELETE 'SHOP.REEL'; DSLIST SHOP.REEL", "name="),
        (
            "DELETE 'SHOP.STRAY' VOLUME(WORK02); DSLIST SHOP.STRAY VOLUME(WORK02)",
            "name=",
        ),
        (
            "DELETE 'SHOP.STALE' VOLUME(WORK02); CATALOG LOCATE SHOP.STALE",
            "volumes=WORK01",
        ),
        (
            "DELETE NOTES VOLUME(WORK02); CATALOG LOCATE ANN.NOTES",
            "rc=8",
        ),
        ("DELETE 'SHOP.GONE' NOSCRATCH; DSLIST SHOP.GONE", "name="),
        (
            "DELETE NOTES NOSCRATCH; DSLIST ANN.NOTES VOLUME(WORK02)",
            "cataloged=false",
        ),
        (
            "DELETE 'SHOP.BLOCKED' PURGE; DSLIST SHOP VOLUME(AGED01)",
            "name=",
        ),
        (
            "DELETE 'SHOP.FORMS(INVOICE)'; MEMBERS 'SHOP.FORMS'",
            "name=LABEL",
        ),
    ]);
}

#[test]
fn aliases_share_the_fate_of_their_catalog_entry() {
    check(&[
        ("DELETE 'SHOP.FORMS'", "messages~(X) SHOP.PAPERS"),
        ("DELETE 'SHOP.FORMS'; DSLIST SHOP.PAPERS", "name="),
        ("CATALOG UNCAT SHOP.FORMS; DSLIST SHOP.PAPERS", "name="),
        (
            "DELETE 'SHOP.FORMS'; UNDO; LISTDSI 'SHOP.PAPERS'",
            "SYSDSNAME=SHOP.FORMS",
        ),
        (
            "RENAME 'SHOP.FORMS' SHEETS; LISTDSI 'SHOP.PAPERS'",
            "SYSDSNAME=ANN.SHEETS",
        ),
        (
            "RENAME 'SHOP.FORMS' SHEETS; RENAME 'SHOP.PAPERS' NICK; DELETE SHEETS",
            "messages~(X) ANN.NICK",
        ),
        (
            "DELETE 'SHOP.PAPERS'; RENAME NOTES 'SHOP.PAPERS'; DELETE 'SHOP.FORMS'; \
             LISTDSI 'SHOP.PAPERS'",
            "SYSDSNAME=SHOP.PAPERS | SYSVOLUME=WORK02",
        ),
    ]);
}

#[test]
fn delete_is_refused_with_the_reason() {
    check(&[
        (
            "DELETE NOSUCH",
            "rc=8 | messages~IDC3012I | messages~IDC0551I",
        ),
        ("-DELETE (NOTES NOSUCH); LISTDSI NOTES", "SYSVOLUME=WORK02"),
        ("DELETE 'SHOP.GONE'", "rc=8 | messages~NOSCRATCH"),
        ("DELETE 'SHOP.BLOCKED'", "messages~PURGE"),
        ("DELETE 'SHOP.WEEK'", "messages~FORCE"),
        ("DELETE 'TILL.STOCK.DATA'", "messages~only with its cluster"),
        ("DELETE NOTES CLUSTER", "rc=8"),
        ("DELETE 'SHOP.DOWN'", "messages~offline"),
        ("DELETE 'SYS1.LINKLIB'", "messages~IKJ56225I"),
        ("DELETE 'TILL.LOG'", "messages~TILLS"),
        (
            "LOGON BOB; DELETE 'VAULT.KEYS'",
            "messages~ACCESS INTENT(ALTER  )  ACCESS ALLOWED(NONE   )",
        ),
        (
            "LOGON BOB; DELETE 'SHOP.FORMS(LABEL)'",
            "messages~ACCESS INTENT(UPDATE ) | messages!~FROM",
        ),
        ("DELETE 'SHOP.FORMS(NOSUCH)'", "messages~no member NOSUCH"),
        ("DELETE NOTES(X)", "messages~not a library"),
    ]);
}

#[test]
fn rename_keeps_the_data_and_the_links() {
    check(&[
        (
            "RENAME 'SHOP.ORDERS' SALES; LISTDSI SALES",
            "SYSALLOC=20 | SYSVOLUME=WORK01",
        ),
        (
            "RENAME 'SHOP.ORDERS' SALES; DSLIST SHOP.ORDERS VOLUME(WORK01)",
            "name=",
        ),
        (
            "RENAME 'SHOP.STRAY' KEPT VOLUME(WORK02); LISTDSI KEPT",
            "SYSREASON=0005",
        ),
        (
            "RENAME 'SHOP.STRAY' KEPT VOLUME(WORK02); LISTDSI KEPT VOLUME(WORK02)",
            "SYSALLOC=6",
        ),
        ("RENAME 'SHOP.NEAR' BACK; DSLIST ANN.BACK", "volume=WORK02"),
        (
            "RENAME 'SHOP.PAPERS' OTHER; LISTDSI OTHER",
            "SYSDSNAME=SHOP.FORMS",
        ),
        (
            "RENAME 'TILL.STOCK' WARES; DELETE 'TILL.STOCK.AIX'; DELETE WARES",
            "messages~TILL.STOCK.DATA | messages!~AIX",
        ),
        (
            "RENAME 'TILL.STOCK.DATA' PART; RENAME 'TILL.STOCK.BYNAME' WAY; DELETE 'TILL.STOCK'",
            "messages~(D) ANN.PART | messages~(R) ANN.WAY",
        ),
        (
            "RENAME 'SHOP.FORMS(INVOICE)' (RECEIPT); MEMBERS 'SHOP.FORMS'",
            "name=BILL,LABEL,RECEIPT",
        ),
        (
            "RENAME 'SHOP.FORMS(INVOICE)' 'SHOP.FORMS(A)'; DELETE 'SHOP.FORMS(A)'; \
             MEMBERS 'SHOP.FORMS'",
            "name=LABEL",
        ),
    ]);
}

#[test]
fn rename_is_refused_with_the_reason() {
    check(&[
        (
            "RENAME NOSUCH X",
            "rc=12 | messages~IKJ58201I | messages~no entry ANN.NOSUCH",
        ),
        ("RENAME NOTES 'SHOP.ORDERS'", "messages~IKJ58222I"),
        ("RENAME 'SHOP.FORMS(NONE)' (X)", "messages~IKJ58217I"),
        ("RENAME 'SHOP.FORMS(LABEL)' (INVOICE)", "messages~IKJ58223I"),
        (
            "RENAME NOTES 'SHOP.STRAY'",
            "messages~VTOC of WORK02 already",
        ),
        ("RENAME 'SHOP.GONE' X", "messages~IKJ58212I"),
        ("RENAME 'SHOP.WEEK' X", "messages~cannot be renamed"),
        ("RENAME 'SHOP.BUSY' X", "messages~IKJ58215I"),
        (
            "LOGON BOB; RENAME 'SHOP.ORDERS' 'VAULT.X'",
            "messages~ICH408I",
        ),
        (
            "RENAME 'SHOP.FORMS(LABEL)' (BILL)",
            "messages~already has a member BILL",
        ),
        (
            "RENAME 'SHOP.FORMS(LABEL)' 'SHOP.SOURCE(X)'",
            "error=syntax",
        ),
    ]);
}
