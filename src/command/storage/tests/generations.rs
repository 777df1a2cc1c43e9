//! Versions of a generation, and numbers that wrap.

use crate::command::testing::check;

#[test]
fn a_new_version_takes_the_place_of_the_old() {
    check(&[
        (
            "ALLOC DA('SHOP.WEEK.G0007V01') NEW UNALLOCATE; DSLIST SHOP.WEEK.*",
            "name=SHOP.WEEK.G0004V00,SHOP.WEEK.G0007V01",
        ),
        (
            "CATALOG CAT SHOP.WEEK.G0004V02 VOLUMES(WORK02); CATALOG LOCATE SHOP.WEEK(-1)",
            "name=SHOP.WEEK.G0004V02",
        ),
    ]);
}

#[test]
fn every_way_into_a_group_keeps_it_within_its_limit() {
    check(&[
        (
            "CATALOG CAT SHOP.WEEK.G0008V00 VOLUMES(WORK02)",
            "messages=SHOP.WEEK.G0004V00 rolled off its group",
        ),
        (
            "RENAME NOTES 'SHOP.WEEK.G0008V00'; DSLIST SHOP.WEEK.*",
            "name=SHOP.WEEK.G0007V00,SHOP.WEEK.G0008V00",
        ),
        (
            "ALLOC FILE(A) DA('SHOP.WEEK(+1)') NEW KEEP VOLUME(WORK02); FREE FILE(A) CATALOG; \
             DSLIST SHOP.WEEK.*",
            "name=SHOP.WEEK.G0007V00,SHOP.WEEK.G0008V00",
        ),
    ]);
}

#[test]
fn g0001_follows_g9999() {
    check(&[
        (
            "DELETE 'SHOP.DAY.G0001V00'; ALLOC DA('SHOP.DAY.G9999V00') NEW UNALLOCATE; \
             ALLOC DA('SHOP.DAY(+1)') NEW UNALLOCATE; CATALOG LOCATE SHOP.DAY(0)",
            "name=SHOP.DAY.G0001V00",
        ),
        (
            "ALLOC DA('SHOP.WEEK.G9999V00') NEW UNALLOCATE; CATALOG LOCATE SHOP.WEEK(-1)",
            "name=SHOP.WEEK.G9999V00",
        ),
        (
            "ALLOC DA('SHOP.WEEK(-2)') SHR",
            "messages~SHOP.WEEK has no generation (-2)",
        ),
    ]);
}
