//! A value from a row or a field is never read as syntax.

use super::support::{check, driver_on, type_and_expect};

/// Each name is also a keyword of a command that a panel gives it to.
const NAMES_LIKE_KEYWORDS: &str = "
volumes: [{ volser: SHORT, device: 3390 }]
datasets:
  - { name: EXACT, volume: SHORT, dsorg: PS }
  - { name: EXACT.ONE, volume: SHORT, dsorg: PS }
  - { name: OTHER, volume: SHORT, dsorg: PS }
";

#[test]
fn a_level_may_be_a_keyword_of_dslist() {
    let driver = &mut driver_on(NAMES_LIKE_KEYWORDS);
    let only_the_level = "1:Matching EXACT|EXACT.ONE|!OTHER";
    type_and_expect(driver, "3.4<Enter>EXACT<Enter>", only_the_level);
    type_and_expect(driver, "<Down>DS<Enter>", only_the_level);
    type_and_expect(driver, "<C-p>exact<Enter>", "1:Matching EXACT|!OTHER");
    // The log holds the command in a form that runs the same way again.
    type_and_expect(driver, "LOG<Enter><Down>R<Enter>", only_the_level);
}

#[test]
fn a_ddname_may_be_a_keyword_of_ddlist() {
    let driver = &mut driver_on(NAMES_LIKE_KEYWORDS);
    let keys = "ALLOCATE FILE(RECORDS) DATASET('EXACT') SHR<Enter>";
    type_and_expect(driver, keys, "*1 change");
    let keys = "ALLOCATE FILE(SECOND) DATASET('OTHER') SHR<Enter>";
    type_and_expect(driver, keys, "*2 changes");
    let only_the_dd = "[Status]|RECORDS EXACT|!SECOND";
    type_and_expect(driver, "<C-p>records<Enter>", only_the_dd);
    type_and_expect(driver, "FORM DDLIST<Enter>RECORDS<Enter>", only_the_dd);
    type_and_expect(driver, "<Down>F<Enter>=A<Enter>", "SECOND|!RECORDS");
}

#[test]
fn a_field_cannot_add_an_operand_or_a_command() {
    check(&[
        (
            "DSLIST PAY.TEST<Enter><Down>R<Enter>PAY.A' VOLUME(TST001) '<C-k><Enter>",
            "1:Rename PAY.TEST.COBOL|INVALID DATA SET NAME, PAY.A' VOLUME(TST001)|!1 change",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>R<Enter>PAY.IT'S<C-k><Enter>",
            "INVALID DATA SET NAME, PAY.IT'S|!CLOSING QUOTE",
        ),
        (
            "3.4<Enter>PAY;DELETE HANDOVER<Enter>",
            "1:Data Set List Utility|1:Invalid command|!1 change",
        ),
        (
            "3.4<Enter>PAY VOLUME(PRD001)<Enter>",
            "1:Data Set List Utility|1:Invalid command",
        ),
    ]);
}
