use crate::command::testing::check;

#[test]
fn the_volume_list_goes_both_ways() {
    check(&[
        (
            "CATALOG RECAT SHOP.STALE VOLUMES(WORK02 AGED01 NOSUCH)",
            "rc=0 | r0=0 | r1=0 | volumes=WORK02,AGED01,NOSUCH | \
             list=00033010200FE6D6D9D2F0F200003010200EC1C7C5C4F0F100003010200FD5D6E2E4C3C80000",
        ),
        (
            "CATALOG RECAT 'shop.stale' VOLLIST(X'00013010200FE6D6D9D2F0F20000'); \
             LISTDSI 'SHOP.STALE'",
            "rc=0 | SYSVOLUME=WORK02 | SYSALLOC=2",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOLLIST(0001 3030200F C14040404040 0000); \
             CATALOG LOCATE SHOP.STALE",
            "list=00013030200FC140404040400000",
        ),
        (
            "CATALOG RECAT SHOP.REEL VOLUMES(TAPE01)",
            "list=000178048081E3C1D7C5F0F10001",
        ),
        (
            "CATALOG RECAT SHOP.REEL VOL(A B) DEVICE(3590) SEQUENCE(7 8)",
            "list=000278048083C14040404040000778048083C240404040400008",
        ),
        (
            "CATALOG RECAT SHOP.REEL VOL(A B) DEVICE(3400-3 3050200B)",
            "list~34008003C14040404040 | list~3050200BC2",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOLUMES(******)",
            "list=0001000000005C5C5C5C5C5C0000",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOLUMES(WORK02) DSCBTTR(00010a); CATALOG LOCATE SHOP.STALE",
            "dscbttr=00010A",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOL(A) DSCBTTR(00010A); CATALOG RECAT SHOP.STALE VOL(A); \
             CATALOG LOCATE SHOP.STALE",
            "dscbttr=000000",
        ),
    ]);
}

#[test]
fn a_bad_list_or_name_sets_register_1() {
    check(&[
        (
            "CATALOG RECAT SHOP.STALE VOLLIST(0000)",
            "rc=28 | r0=32 | r1=134217728",
        ),
        ("CATALOG RECAT SHOP.STALE VOLLIST(00)", "rc=28"),
        (
            "CATALOG RECAT SHOP.STALE VOLLIST(00023010200FE6D6D9D2F0F20000)",
            "rc=28 | messages~26 bytes",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOLLIST(00013010200FE6D6D9D2F0F2000000)",
            "rc=28",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOLLIST(00013010200F574F524B30320000)",
            "rc=28 | messages~EBCDIC",
        ),
        (
            "CATALOG CAT SHOP.STRAY VOLUMES(WORK02) SEQUENCE(1)",
            "rc=28 | r1=134217728",
        ),
        (
            "CATALOG RECAT SHOP..X VOLUMES(WORK02)",
            "rc=20 | r0=144 | r1=134217728",
        ),
        (
            "CATALOG UNCAT A2345678.B2345678.C2345678.D2345678.E2345678.F",
            "rc=20",
        ),
        ("CATALOG RECAT SHOP.WEEK(0) VOLUMES(WORK02)", "rc=20"),
        (
            "CATALOG RECAT SHOP.STALE",
            "rc=12 | error=syntax | messages~VOLUMES",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOLLIST(0G)",
            "error=syntax | messages~VOLLIST",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOL(A) DSCBTTR(01)",
            "error=syntax | messages~DSCBTTR",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOL(A) DEVICE(1234)",
            "error=syntax | messages~DEVICE",
        ),
        (
            "CATALOG RECAT SHOP.STALE VOL(A) SEQUENCE(0 0)",
            "error=syntax | messages~SEQUENCE",
        ),
        ("CATALOG UNCAT SHOP.STALE VOL(A)", "error=syntax"),
    ]);
}

#[test]
fn the_entry_must_suit_the_request() {
    check(&[
        (
            "CATALOG RECAT SHOP.STRAY VOLUMES(WORK02)",
            "rc=8 | r0=8 | r1=0",
        ),
        ("CATALOG RECAT NOTES VOLUMES(WORK02)", "rc=8 | r0=8"),
        ("CATALOG UNCAT SHOP.STRAY", "rc=8 | r0=8"),
        ("CATALOG CAT TILL.LOG VOLUMES(WORK02)", "rc=8 | r0=8"),
        (
            "CATALOG RECAT TILL.LOG.DATA VOLUMES(WORK02)",
            "rc=8 | r0=60",
        ),
        ("CATALOG RECAT SHOP.PAPERS VOLUMES(WORK02)", "rc=8 | r0=60"),
        ("CATALOG UNCAT SHOP.WEEK", "rc=8 | r0=60"),
        (
            "LOGON BOB; CATALOG RECAT SHOP.FORMS VOLUMES(WORK02)",
            "rc=8 | r0=56 | messages~ICH408I",
        ),
        (
            "LOGON BOB; -CATALOG CAT VAULT.NEW VOLUMES(WORK02); SMF",
            "intent=ALTER",
        ),
        ("CATALOG UNCAT SHOP.SOURCE", "rc=8 | r0=48"),
        (
            "DELETE 'SHOP.MAY.SPAN' NOSCRATCH; CATALOG CAT SHOP.MAY.SPAN VOLUMES(POOL01)",
            "rc=8 | r0=48",
        ),
        (
            "CATALOG RECAT SHOP.SOURCE VOLUMES(POOL02); CATALOG LOCATE SHOP.SOURCE",
            "volumes=POOL02",
        ),
        ("CATALOG RECAT SHOP.SOURCE VOLUMES(WORK02)", "rc=8 | r0=48"),
        (
            "CATALOG RECAT SHOP.SOURCE VOLUMES(POOL02); CATALOG UNCAT SHOP.SOURCE",
            "rc=8 | r0=48",
        ),
        ("CATALOG UNCAT SHOP.NEAR", "rc=8 | messages~HRECALL"),
    ]);
}

#[test]
fn the_vtoc_is_neither_checked_nor_changed() {
    check(&[
        (
            "CATALOG RECAT SHOP.ORDERS VOLUMES(DOWN01); DSLIST SHOP.ORDERS VOLUME(WORK01)",
            "tracks=20",
        ),
        (
            "CATALOG CAT NO.SUCH VOLUMES(WORK01); LISTDSI 'NO.SUCH'",
            "SYSREASON=0024",
        ),
        (
            "CATALOG UNCAT SHOP.ORDERS; LISTDSI 'SHOP.ORDERS' VOLUME(WORK01)",
            "rc=0 | SYSALLOC=20",
        ),
        (
            "CATALOG CAT SHOP.STRAY VOLUMES(WORK02); LISTDSI 'SHOP.STRAY'",
            "rc=0 | SYSALLOC=6",
        ),
    ]);
}

#[test]
fn locate_reads_any_entry_that_has_volumes() {
    check(&[
        ("CATALOG LOCATE SHOP.SPANS", "volumes=WORK01,WORK02"),
        (
            "CATALOG LOCATE SHOP.PAPERS",
            "name=SHOP.FORMS | volumes=WORK01",
        ),
        ("CATALOG LOCATE TILL.STOCK", "volumes=WORK02"),
        (
            "CATALOG LOCATE SYS1.LINKLIB",
            "list=00013010200FE2E8E2D9C5E20000",
        ),
        ("CATALOG LOCATE SHOP.FAR", "volumes=MIGRAT | list~78048081"),
        ("CATALOG LOCATE SHOP.WEEK(0)", "name=SHOP.WEEK.G0007V00"),
        (
            "CATALOG LOCATE SHOP.WEEK(-1)",
            "name=SHOP.WEEK.G0004V00 | volumes=WORK01",
        ),
        (
            "CATALOG LOCATE SHOP.WEEK(+2)",
            "rc=0 | name=SHOP.WEEK.G0009V00 | volumes=",
        ),
        ("CATALOG LOCATE SHOP.WEEK(-2)", "rc=8 | r0=8"),
        ("CATALOG LOCATE SHOP.ORDERS(0)", "rc=12"),
        ("CATALOG LOCATE SHOP.*", "rc=20"),
        (
            "LOGON BOB; CATALOG LOCATE VAULT.KEYS",
            "rc=0 | volumes=WORK01",
        ),
        (
            "CATALOG RECAT SHOP.GONE VOL(A B C D E F G H I J K L M N O P Q R S T U); \
             CATALOG LOCATE SHOP.GONE",
            "volumes~S,T | volumes!~U",
        ),
    ]);
}
