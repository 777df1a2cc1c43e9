//! A storage administrator's questions, each from the primary menu, and the large screen.

use super::support::{Home, assert_shows, check, driver, type_and_expect};
use crate::command::testing::sample;
use crate::command::{GlossaryTerm, row_kinds};
use crate::tui::Driver;

fn large(keys: &str) -> Driver {
    let mut driver = Driver::new(sample(), 160, 50).unwrap();
    driver.type_keys(keys).unwrap();
    driver
}

#[test]
fn usage_goes_down_to_the_data_sets_and_across_its_views() {
    check(&[
        (
            "U<Enter>",
            "1:USAGE|6:DB2P 1,796,627 ██|5:5 of unknown size",
        ),
        ("U<Enter><C-t>", "4:Size|6:DB2P 94.8 GB|!Tracks"),
        ("U<Enter><Down><Down><Enter>", "Matching BANK|BANK.DWH"),
        (
            "U PAY<Enter>/daily<Enter><Enter>",
            "DSLIST|Matching PAY.DAILY|4:Tracks",
        ),
        ("U PAY<Enter><F11>", "[Volume]|Matching PAY|PRD001"),
        ("USAGE BY(AGE)<Enter>", "[Age]|366+"),
        (
            "USAGE BY(AGE)<Enter>/366<Enter><Enter>",
            "[Name]|where idle_days>=366|LOAN",
        ),
        ("G<Enter>", "[Growth]|Nothing has grown yet"),
        (
            "DELETE 'PAY.SLIPS.PRINT'<Enter>G PAY<Enter>",
            "[Growth]|5:-13,500 growth",
        ),
    ]);
}

#[test]
fn a_filter_takes_terms_and_its_totals_follow() {
    check(&[
        (
            "DSLIST<Enter>/tracks>5000 idle_days>365",
            "Row 1 of 2|4:Tracks Idle|5:13,350 tracks",
        ),
        (
            "DSLIST<Enter>/loan.c idle_days>365",
            "Row 1 of 1|LOAN.CONV.EXTRACT",
        ),
        (
            "DSLIST<Enter>/idl<Tab>>365 tra<Tab>>",
            "2:/idle_days>365 tracks>|Row 1 of 5",
        ),
        ("DSLIST<Enter>/trcks>5", "Row 0 of 0|did you mean tracks?"),
        ("V<Enter>/used>90", "Row 1 of 1|PRD001"),
        ("DSLIST LOAN.CONV<Enter>X ALL<Enter>", "!6,000 tracks"),
        ("DSLIST PAY<Enter>SORT EXPIRES<Enter>", "4:Expires▼"),
    ]);
}

#[test]
fn text_is_looked_for_in_every_column_on_show() {
    check(&[
        (
            "DSLIST PAY<Enter>ONLY MIGRAT<Enter>",
            "PAY.YEAREND.Y2024|!PAY.TAX.TABLE",
        ),
        (
            "DSLIST PAY<Enter>F PRD001<Enter>",
            "CHARS 'PRD001' found|6:PAY.CLEARING.OUT",
        ),
        ("V<Enter>/SGPROD", "Row 1 of 4|SMS004"),
        (
            "DSLIST PAY<Enter>/loadlib prd001",
            "PAY.FIX.LOADLIB|!PAY.TEST.LOADLIB",
        ),
    ]);
}

#[test]
fn a_search_goes_over_the_rows_on_show_and_opens_at_the_line() {
    check(&[
        (
            "DSLIST PAY<Enter>/cobol<Enter><Home>SRCHFOR PROGRAM-ID<Enter>",
            "SRCHFOR|PAYCALC 2|!BNKBAL",
        ),
        (
            "DSLIST PAY.PROD.COBOL<Enter>SRCHFOR PROGRAM-ID<Enter><Enter>",
            "BROWSE PAY.PROD.COBOL(PAYCALC)|4:PROGRAM-ID. PAYCALC",
        ),
        (
            "DSLIST PAY<Enter>X ALL<Enter>MEMBER PAYCALC<Enter>",
            "Nothing found|DSLIST",
        ),
        (
            "DSLIST BANK<Enter>TSO MEMBER PAYCALC<Enter>",
            "PAY.PROD.COBOL PAYCALC",
        ),
        ("S<Enter>PAYCALC<Enter>W<Enter>", "PAY.FIX.LOADLIB|WINS"),
        ("ISRDDN<Enter>M PAYCALC<Enter>", "PAYNIGHT has it"),
        ("<C-p>bnkbal", "member BNKBAL BANK.PROD.COBOL"),
        ("<C-p>free space<Enter>", "VOLUMES - Free Space"),
        ("<C-p>idle<Enter>", "where idle_days>365"),
    ]);
}

#[test]
fn browse_takes_patterns_and_falls_back_to_information() {
    check(&[
        (
            "BROWSE 'PAY.PROD.COBOL(PAYCA*)'<Enter>",
            "MEMBERS|Row 1 of 1",
        ),
        (
            "MEMBERS 'PAY.PROD.COBOL'<Enter>S PAYCA*<Enter>",
            "Row 1 of 1",
        ),
        (
            "DSLIST PAY.PROD.COBOL<Enter><Down>M /(PAYCA*)<Enter>",
            "MEMBERS|Row 1 of 1",
        ),
        (
            "DSLIST PAY.MASTER<Enter><Down>B<Enter>",
            "Data Set Information|Not a data set",
        ),
    ]);
}

#[test]
fn a_cics_file_says_first_whether_it_will_open() {
    check(&[
        (
            "CEMT I FI(FEESUPD)<Enter><Down>S<Enter>",
            "4:Verdict|5:FEESUPD : WILL NOT OPEN|RECOVERY(NONE)",
        ),
        (
            "CEMT I FI(ACCOUNT) REG(*)<Enter>",
            "Region(CICSA1 )|Region(CICSB1 )",
        ),
        ("EXPLAIN FILE(ACCOUNT)<Enter>", "5:ACCOUNT : OPEN"),
    ]);
}

#[test]
fn a_cure_that_may_lose_work_is_always_asked_about_and_defaults_to_no() {
    let mut driver = driver("CONFIRM OFF<Enter>H<Enter>/BANK.ACCOUNT<Enter>C<Enter>");
    assert_shows(&driver, "may have committed|> N No");
    type_and_expect(&mut driver, "<Enter>", "!1 change");
    type_and_expect(&mut driver, "C<Enter>Y<Enter>", "1 change");
}

#[test]
fn the_habits_of_ispf_work_or_name_their_substitute() {
    check(&[
        (
            "3.4<Enter>PAY.PROD<Enter><F3>BANK<Enter>",
            "Matching BANK Row",
        ),
        (
            "OVERTYPE ON<Enter>3.4<Enter>PAY.PROD<Enter><F3>BANK<Enter>",
            "BANKPROD",
        ),
        ("DSLIST PAY<Enter><Down>X3<Enter>", "6:3 rows not displayed"),
        (
            "DSLIST PAY<Enter><Down>XX<Down><Down><Down>XX<Enter><Home>FLIP<Enter>",
            "6:PAY|10:55 rows not displayed",
        ),
        (
            "DSLIST PAY.TAX<Enter><Down>X99<Enter>",
            "1 row not displayed",
        ),
        ("DSLIST PAY<Enter><Down>Z<Enter>", "Not simulated|F frees"),
        (
            "DSLIST PAY<Enter><Down>CO<Enter>",
            "Not simulated|AL allocates",
        ),
        ("DSLIST PAY<Enter>APPEND BANK<Enter>", "/name=PAY.*,BANK.*"),
        ("DSLIST PAY.SLIPS<Enter><Down>F<Enter>", "Free completed"),
        ("KEYS<Enter>", "HELP - Keys|F3, Esc"),
        ("V<Enter><F2>SWAP LIST<Enter>", "which F9 goes to: VOLUMES"),
    ]);
}

#[test]
fn help_explains_words_and_lists_those_on_the_panel() {
    check(&[
        (
            "HELP B37<Enter>",
            "HELP - B37|needs another extent|Words used here",
        ),
        ("HELP catalog<Enter>", "The index that leads|Operands"),
        ("HELP cylindr<Enter>", "did you mean Cylinder?"),
        (
            "DSLIST PAY.YEAREND<Enter><F1>FIND 'Words on'<Enter>",
            "Migrated . . . :",
        ),
    ]);
}

#[test]
fn the_glossary_has_every_abbreviation_in_the_help_of_a_column() {
    // Commands, plain English in capitals, and values that the help itself explains.
    let explained =
        |word: &str| crate::command::find_spec(word).is_ok() || GlossaryTerm::named(word).is_some();
    let mut missing = std::collections::BTreeSet::new();
    for column in row_kinds().flat_map(|kind| kind.columns) {
        let words = column
            .help
            .split(|character: char| !character.is_ascii_alphanumeric());
        for word in words.filter(|word| word.len() > 2 && *word == word.to_uppercase()) {
            let is_word = word.starts_with(char::is_alphabetic);
            if is_word && !explained(word) && !PLAIN_WORDS.contains(&word) {
                missing.insert(word);
            }
        }
    }
    assert!(missing.is_empty(), "{missing:?}");
}

#[rustfmt::skip]
const PLAIN_WORDS: &[&str] = &[
    "AVAILABLE", "BASE", "CLOSED", "DATA", "DYNAMIC", "ERROR", "INDEX", "LABEL", "LOST", "NEW", "OPEN",
    "RECOVER", "REMOTE", "STATIC", "UNAVAILABLE", "VALID", "WARNING", "WINS",
];

#[test]
fn only_what_cannot_grow_is_marked_for_being_full() {
    let mut driver = Driver::new(sample(), 132, 27).unwrap();
    type_and_expect(
        &mut driver,
        "DSLIST PAY.AUDIT<Enter><F11>",
        "98% 15|!98%!|!98 15",
    );
    type_and_expect(
        &mut driver,
        "EXTEND 'PAY.AUDIT.TRAIL';FILL 'PAY.AUDIT.TRAIL' TEXT(A) APPEND<Enter>",
        "16 3390",
    );
    type_and_expect(&mut driver, "DSLIST SYS1.RACF.PRIMARY<Enter><F11>", "100%!");
}

#[test]
fn the_menu_counts_what_the_list_shows_and_offers_tours_only_if_there_are_any() {
    let mut driver = driver("");
    assert_shows(&driver, "Data sets : 571|T Tours");
    type_and_expect(&mut driver, "DSLIST<Enter>", "Row 1 of 571");
    assert_shows(&Home::new("").open(), "!Tours|!Type T|Press F1");
}

#[test]
fn a_tour_follows_a_clicker_marks_its_row_and_ends_on_itself() {
    let mut driver = driver("TOUR 2<Enter><PgDn><Right><PgDn><PgDn><PgDn>");
    assert_shows(&driver, "6/7|> SYSVOLUMES");
    type_and_expect(&mut driver, "<Left><PgUp>", "4/7");
    type_and_expect(
        &mut driver,
        "TOUR END<Enter><Enter>",
        "1/7 A data set outgrows",
    );
}

#[test]
fn a_large_screen_has_tiles_that_lead_on() {
    let mut driver = large("");
    assert_shows(
        &driver,
        "Fullest volumes|Largest users|Findings|CICSB1 SYSB",
    );
    type_and_expect(&mut driver, "<Down><Right><Enter>", "1:PRD001");
    type_and_expect(
        &mut driver,
        "<F3><Down><Right><Tab><Down><Enter>",
        "Matching SYS1",
    );
    type_and_expect(&mut driver, "<F3><Click 90,6>", "1:PRD001");
    assert_shows(&super::support::driver(""), "!Fullest volumes");
}

#[test]
fn a_large_screen_previews_the_row_under_the_cursor() {
    let mut driver = large("DSLIST PAY<Enter>/tax.table");
    assert_shows(
        &driver,
        "4:╭─ PAY.TAX.TABLE|BAND FROM TO RATE|Record length . . : 80",
    );
    type_and_expect(&mut driver, "<C-o>", "!BAND FROM");
    // The details of a short list follow its last row.
    assert_shows(
        &large("W<Enter>"),
        "11:╭─ (Rolled off)|OPS.SPACE.REPORT.G0001V00",
    );
    assert_shows(&large("INFO 'PAY.MASTER'<Enter>"), "HOLDERS of PAY.MASTER");
}

#[test]
fn a_generation_that_has_rolled_off_says_so() {
    check(&[
        ("DSLIST OPS.SPACE<Enter>", "G0001V00 rolled off"),
        ("INFO 'OPS.SPACE.REPORT.G0001V00'<Enter>", "ROLLED OFF"),
    ]);
}
