//! A value from a row or a field is never read as syntax.
//!
//! In what is expected of a screen, `|` parts texts that it must show, `1:` confines one to the first
//! row, and `!` says that it must be absent.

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
    let only_the_level = "1:Matching EXACT|EXACT.ONE|!OTHER";
    let from_the_form = "3.4<Enter>EXACT<Enter>";
    let then_from_a_row = "<Down>DS<Enter>";
    let then_from_go_to = "<C-p>exact<Enter>";
    let then_again_from_the_log = "LOG<Enter><Down>R<Enter>";

    let driver = &mut driver_on(NAMES_LIKE_KEYWORDS);
    for keys in [
        from_the_form,
        then_from_a_row,
        then_from_go_to,
        then_again_from_the_log,
    ] {
        type_and_expect(driver, keys, only_the_level);
    }
}

/// RECORDS is the ddname here, and also a keyword of DDLIST.
#[test]
fn a_ddname_may_be_a_keyword_of_ddlist() {
    let allocate_both = "ALLOCATE FILE(RECORDS) DATASET('EXACT') SHR;\
                         ALLOCATE FILE(SECOND) DATASET('OTHER') SHR<Enter>";
    let from_go_to = "<C-p>records<Enter>";
    let from_the_form = "FORM DDLIST<Enter>RECORDS<Enter>";
    let free_its_row_and_list_all = "<Down>F<Enter>=A<Enter>";
    let only_the_dd = "[Status]|RECORDS EXACT|!SECOND";

    let driver = &mut driver_on(NAMES_LIKE_KEYWORDS);
    type_and_expect(driver, allocate_both, "2 changes");
    type_and_expect(driver, from_go_to, only_the_dd);
    type_and_expect(driver, from_the_form, only_the_dd);
    type_and_expect(driver, free_its_row_and_list_all, "SECOND|!RECORDS");
}

/// The keys that rename a data set on its form. Ctrl-K erases the rest of the old name.
fn rename_to(typed: &str) -> String {
    format!("DSLIST PAY.TEST<Enter><Down>R<Enter>{typed}<C-k><Enter>")
}

#[test]
fn a_quote_in_a_field_is_part_of_the_name() {
    let with_an_operand = rename_to("PAY.A' VOLUME(TST001) '");
    let with_an_open_quote = rename_to("PAY.IT'S");
    check(&[
        (
            &with_an_operand,
            "1:Rename PAY.TEST.COBOL|INVALID DATA SET NAME, PAY.A' VOLUME(TST001)|!1 change",
        ),
        (
            &with_an_open_quote,
            "INVALID DATA SET NAME, PAY.IT'S|!CLOSING QUOTE",
        ),
    ]);
}

#[test]
fn a_field_cannot_add_an_operand_or_a_command() {
    let with_a_command = "3.4<Enter>PAY;DELETE HANDOVER<Enter>";
    let with_an_operand = "3.4<Enter>PAY VOLUME(PRD001)<Enter>";
    let refused = "1:Data Set List Utility|1:Invalid command|!1 change";
    check(&[(with_a_command, refused), (with_an_operand, refused)]);
}
