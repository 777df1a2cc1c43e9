//! Which levels of the catalog a report makes wholly known.

use super::support::{CSD_DECK, LISTALC, LISTCAT, LISTCAT_MVS38, ZOSMF, load};

const ENTRY: &str = "0NONVSAM ------- PAY.MASTER\n";
const TRAILER: &str = concat!(
    "0  THE NUMBER OF ENTRIES PROCESSED WAS:\n",
    "     NONVSAM ---------------1\n",
    "     TOTAL -----------------1\n",
);
const COMPLETED: &str = "0IDC0001I FUNCTION COMPLETED, HIGHEST CONDITION CODE WAS 0\n";

fn known_levels(report: &str) -> Vec<String> {
    let knowledge = load(report).sysplex.catalog.knowledge;
    assert!(!knowledge.has_all_volumes);
    knowledge.levels().map(ToString::to_string).collect()
}

fn listing(command: &str, output: &[&str]) -> String {
    format!("1IDCAMS  SYSTEM SERVICES\n  {command}\n{}", output.concat())
}

#[test]
fn only_a_listing_of_a_level_makes_it_known() {
    assert_eq!(known_levels(LISTCAT), ["SHOP.**"]);
    for report in [LISTCAT_MVS38, CSD_DECK, LISTALC, ZOSMF] {
        assert!(known_levels(report).is_empty(), "{report}");
    }
}

#[test]
fn the_command_may_be_written_in_any_way() {
    for command in [
        "LISTC LVL(PAY)",
        "listcat all level ('pay') /* all of it */",
        "LISTCAT -\n  LEVEL(PAY) -\n  VOLUME",
        "LISTCAT LEVEL(PAY) -          00010000\n  ALL          00020000",
    ] {
        let report = listing(command, &[ENTRY, TRAILER, COMPLETED]);
        assert_eq!(known_levels(&report), ["PAY.**"], "{command}");
    }
}

#[test]
fn a_command_that_leaves_entries_out_makes_no_level_known() {
    for command in [
        "LISTCAT ENTRIES(PAY.MASTER)",
        "LISTCAT LEVEL(PAY) NONVSAM",
        "LISTCAT LEVEL(PAY) -\n  CREATION(30)",
        "LISTCAT LEVEL(PAY) CATALOG(CATALOG.OLD)",
        "LISTCAT LEVEL(BANK)",
    ] {
        let report = listing(command, &[ENTRY, TRAILER, COMPLETED]);
        assert!(known_levels(&report).is_empty(), "{command}");
    }
}

#[test]
fn a_listing_with_gaps_makes_no_level_known() {
    let suppressed = "  THE NUMBER OF PROTECTED ENTRIES SUPPRESSED WAS 2\n";
    let not_listed = " IDC1566I ** PAY.SECRET NOT LISTED\n";
    let miscounted = TRAILER.replace('1', "2");
    let outputs: [&[&str]; 4] = [
        &[ENTRY],
        &[ENTRY, TRAILER, suppressed, COMPLETED],
        &[ENTRY, not_listed, TRAILER],
        &[ENTRY, &miscounted, COMPLETED],
    ];
    for output in outputs {
        let report = listing("LISTCAT LEVEL(PAY)", output);
        assert!(known_levels(&report).is_empty(), "{report}");
    }
}

#[test]
fn each_command_of_a_job_is_judged_by_itself() {
    let nothing_found = [
        "0IDC3012I ENTRY OLD. NOT FOUND\n",
        " IDC1566I ** OLD NOT LISTED\n",
        "0IDC0001I FUNCTION COMPLETED, HIGHEST CONDITION CODE WAS 4\n",
    ];
    let job = [
        listing("LISTCAT LEVEL(OLD)", &nothing_found),
        listing("LISTCAT LEVEL(PAY)", &[ENTRY, TRAILER, COMPLETED]),
        listing("LISTCAT LEVEL(BANK)", &["0NONVSAM ------- BANK.CUT.OFF\n"]),
    ];
    assert_eq!(known_levels(&job.concat()), ["OLD.**", "PAY.**"]);
}
