//! What z/OS refuses, the words in which it does, and the traces that writing leaves.

use crate::command::testing::{check, check_scripts};
use crate::description::from_text;
use crate::session::Session;

const SYSTEM_CLUSTERS: &str = "
format: 1
volumes: [{ volser: WORK01, device: 3390, cylinders: 50 }]
clusters:
  - { name: UCAT.USED, kind: USERCATALOG, volume: WORK01, space: { unit: CYL, primary: 1 } }
  - { name: UCAT.EMPTY, kind: USERCATALOG, volume: WORK01, space: { unit: CYL, primary: 1 } }
  - { name: PAGE.LOCAL, kind: PAGESPACE, volume: WORK01, space: { unit: CYL, primary: 1 } }
datasets:
  - { name: A.B, volume: WORK01, catalog: UCAT.USED, space: { unit: TRK, primary: 1 } }
aliases: [{ name: A.LATEST, relates_to: A.GONE }]
";

#[test]
fn catalogs_and_page_spaces_go_only_when_they_are_named_as_such() {
    check_scripts(
        &Session::new(from_text(SYSTEM_CLUSTERS)),
        &[
            "DELETE 'UCAT.EMPTY' => ok=false | messages~needs USERCATALOG
             DELETE 'UCAT.USED' USERCATALOG => ok=false | messages~still has entries
             RENAME 'UCAT.EMPTY' 'UCAT.OTHER' => ok=false
             DELETE 'UCAT.EMPTY' USERCATALOG
             DSLIST UCAT.EMPTY => name=",
            "DELETE 'PAGE.LOCAL' => ok=false | messages~needs PAGESPACE
             DELETE 'A.B' PAGESPACE => ok=false
             DELETE 'PAGE.LOCAL' PAGESPACE
             DSLIST PAGE => name=",
            "ALLOCATE DATASET('A.LATEST') SHR => messages~A.LATEST is an alias for A.GONE
             LISTDSI 'A.LATEST' => SYSREASON=0005 | messages~A.GONE",
        ],
    );
}

#[test]
fn some_formats_exist_only_inside_or_outside_sms() {
    check(&[
        (
            "ALLOC DA(X) NEW DSNTYPE(EXTENDED) VOLUME(WORK01)",
            "ok=false | messages~needs SMS",
        ),
        (
            "ALLOC DA(X) NEW DSORG(PSU) STORCLAS(SCWORK)",
            "ok=false | messages~unmovable",
        ),
        (
            "ALLOC DA(X) NEW DSORG(PSU) UNALLOCATE; HMIGRATE X",
            "ok=false | messages~ARC1299I",
        ),
    ]);
}

#[test]
fn a_command_that_goes_by_the_catalog_leaves_the_volumes_that_it_does_not_list() {
    check(&[
        (
            "EXTEND 'SHOP.ORDERS' VOLUME(WORK02); DELETE 'SHOP.ORDERS'; \
             DSLIST SHOP.ORDERS VOLUME(WORK02)",
            "tracks=10",
        ),
        (
            "EXTEND 'SHOP.ORDERS' VOLUME(WORK02); RENAME 'SHOP.ORDERS' X; \
             DSLIST SHOP.ORDERS VOLUME(WORK02)",
            "tracks=10",
        ),
    ]);
}

#[test]
fn like_and_the_system_choose_sizes_as_zos_does() {
    check(&[
        ("ALLOC DA(X) LIKE('SHOP.CRUMBS'); LISTDSI X", "SYSALLOC=18"),
        (
            "ALLOC DA(X) LIKE('SHOP.ORDERS'); LISTDSI X",
            "SYSBLKSIZE=27920",
        ),
        (
            "ALLOC DA(X) LIKE('SHOP.TOLD')",
            "ok=false | messages~size is not known",
        ),
        (
            "ALLOC DA(X) LIKE('SHOP.BARE')",
            "ok=false | messages~organization is not known",
        ),
        (
            "ALLOC DA(X) LIKE('SHOP.TOLD') SPACE(4) TRACKS; LISTDSI X",
            "SYSALLOC=4",
        ),
        (
            "ALLOC DA(X) NEW RECFM(V B) LRECL(32760); LISTDSI X",
            "SYSBLKSIZE=32760",
        ),
    ]);
}

#[test]
fn writing_leaves_a_trace() {
    check(&[
        ("ALLOC DA(X) NEW; LISTDSI X", "SYSUPDATED=NO | SYSREFDATE=0"),
        (
            "ALLOC DA(X) SPACE(3,2) TRACKS; EXTEND X; LISTDSI X",
            "SYSUPDATED=YES | SYSREFDATE=2026/041 | SYSUSED=3 | SYSALLOC=5",
        ),
        (
            "DELETE 'SHOP.FORMS(LABEL)'; LISTDSI 'SHOP.FORMS'",
            "SYSUPDATED=YES | SYSREFDATE=2026/041",
        ),
    ]);
}

#[test]
fn failures_have_the_systems_own_words() {
    check(&[
        (
            "ALLOC FILE(OUT) DA(X) SPACE(1,9000) TRACKS VOLUME(WORK01); EXTEND X",
            "messages~IEC030I B37-04,IFG0554A,ANN,IKJACCNT,OUT,0101,WORK01,,ANN.X",
        ),
        ("EXTEND 'TILL.STOCK.AIX'", "messages~IEC070I 203-204"),
        (
            "ALLOC DA(NOTES) NEW",
            "messages~IKJ56229I DATA SET ANN.NOTES NOT ALLOCATED, CATALOG ERROR+",
        ),
        (
            "FREE FILE(SPANS) DELETE",
            "messages~DELETE DISPOSITION INVALID FOR DATA SET ALLOCATED AS SHARED",
        ),
        (
            "ALLOC DA(NOTES) OLD LRECL(80) SPACE(5)",
            "messages~so SPACE, LRECL had no effect",
        ),
    ]);
}
