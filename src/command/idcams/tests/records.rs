//! REPRO, BLDINDEX and PRINT.

use crate::command::testing::{check_scripts, output, workshop_with_records};

#[test]
fn repro_keeps_a_cluster_in_key_order() {
    check_scripts(
        &workshop_with_records(),
        &[
            "FILL FLAT TEXT('00 C nil' '04 C ten')
             REPRO IDS(FLAT) ODS(KEYED) => output=IDC0005I NUMBER OF RECORDS PROCESSED WAS 2
             BROWSE KEYED => text=00 C nil,01 B one,02 A two,03 B six,04 C ten
             LISTCAT ENT(KEYED.DATA) ALL => output~REC-TOTAL--------------5
             REPRO IDS(FLAT) ODS(KEYED) REUSE
             BROWSE KEYED => text=00 C nil,04 C ten",
            "FILL FLAT TEXT('02 C new' '04 C ten')
             REPRO IDS(FLAT) ODS(KEYED) => rc=8 | output~DUPLICATE RECORD - KEY FOLLOWS:,02
             BROWSE KEYED => text=01 B one,02 A two,03 B six
             REPRO IDS(FLAT) ODS(KEYED) REPLACE
             BROWSE KEYED => text=01 B one,02 C new,03 B six,04 C ten",
            "FILL FLAT TEXT('02 A two' '01 B one')
             REPRO IDS(FLAT) ODS(KEYED) REUSE => rc=8 | output~IDC3314I",
            "DEFINE AIX (NAME(X) RELATE(KEYED) KEYS(1 3) TRACKS(1))
             REPRO IDS(FLAT) ODS(KEYED) REUSE => rc=12 | output~RETURN CODE IS 232",
            "DEFINE CLUSTER (NAME(R) NUMBERED RECORDSIZE(9 9) TRACKS(1))
             REPRO IDS(FLAT) ODS(R) => ok=false | output~LENGTH INVALID | records=0
             PRINT IDS(KEYED(A)) => rc=12 | messages~no members",
            "REPRO IDS(KEYED) ODS(FLAT) FROMKEY(02) COUNT(1)
             BROWSE FLAT => text=02 A two",
        ],
    );
}

#[test]
fn a_path_reads_in_the_order_of_an_index_that_upgrade_keeps_current() {
    check_scripts(
        &workshop_with_records(),
        &[
            "BLDINDEX IDS(BASE) ODS(BASE.AIX) => output=IDC0652I ANN.BASE.AIX SUCCESSFULLY BUILT
             BROWSE BASE.PATH => text=02 A two,01 B one,03 B six
             FILL FLAT TEXT('04 A ten')
             REPRO IDS(FLAT) ODS(BASE)
             BROWSE BASE.PATH => text=02 A two,04 A ten,01 B one,03 B six",
            "ALTER BASE.AIX UNIQUEKEY
             BLDINDEX IDS(BASE) ODS(BASE.AIX) => output~IDC1645I",
            "BLDINDEX IDS(KEYED) ODS(BASE.AIX) => rc=12",
        ],
    );
}

#[test]
fn print_heads_each_record_as_its_organization_asks() {
    let session = workshop_with_records();
    let first = |operands| output(&session, &format!("PRINT {operands} COUNT(1)"))[1..3].to_vec();
    assert_eq!(first("IDS(KEYED) CHAR"), ["KEY OF RECORD - 01", "01 B one"]);
    assert_eq!(
        first("IDS(KEYED) HEX"),
        ["KEY OF RECORD - F0F1", "F0F140C240969585"]
    );
    assert_eq!(
        first("IDS(SLOTS) CHAR SKIP(1)"),
        ["RELATIVE RECORD NUMBER - 2", "02 A two"]
    );
    assert_eq!(
        first("IDS(FLAT) CHAR"),
        ["RECORD SEQUENCE NUMBER - 1", "01 B one"]
    );
}
