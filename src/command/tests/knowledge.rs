//! On a system that is only partly known, nothing unknown is said to be missing.

use crate::command::run;
use crate::command::testing::check_scripts;
use crate::description::from_text;
use crate::description::tests::assert_loads_back;
use crate::session::Session;

const PARTS: &str = "volumes: [{ volser: WORK01 }, { volser: NAMED, space: UNKNOWN }]
datasets: [{ name: BANK.LISTED, volume: WORK01, dsorg: PS, tracks: 1 }]
gdgs: [{ name: BANK.DAILY }]
aliases: [{ name: PAY.NICK, relates_to: BANK.OTHER }]
regions:
  - applid: CICS
    files:
      - { name: GONE, dsname: PAY.GONE }
      - { name: OTHER, dsname: BANK.OTHER }
      - { name: LISTED, dsname: BANK.LISTED }";

const NAME_COMMANDS: [&str; 13] = [
    "LISTDSI '{}'",
    "CATALOG LOCATE {}",
    "CATALOG UNCAT {}",
    "ALLOCATE DATASET('{}') SHR",
    "ALLOCATE DATASET(COPY) LIKE('{}')",
    "DELETE '{}'",
    "RENAME '{}' NEWNAME",
    "HMIGRATE '{}'",
    "BROWSE '{}'",
    "WHERE '{}'",
    "RELATIVES '{}'",
    "DSLIST {}",
    "FAULT OPEN DSNAME({})",
];

const VOLUME_COMMANDS: [&str; 7] = [
    "LSPACE {}",
    "VTOC {}",
    "DSLIST VOLUME({})",
    "VARY {} OFFLINE",
    "LISTDSI 'BANK.LISTED' VOLUME({})",
    "ALLOCATE DATASET(FRESH) NEW VOLUME({})",
    "FAULT VOLUME({})",
];

fn knowing_pay() -> Session {
    Session::new(from_text(&format!("known: {{ levels: [PAY] }}\n{PARTS}")))
}

/// Checks that a command gives the codes that it gives on a wholly known system, and that only
/// here it says what to load.
#[track_caller]
fn assert_unknown(command: &str, advice: &str) {
    let partly = run(&mut knowing_pay(), command);
    let wholly = run(&mut Session::new(from_text(PARTS)), command);
    assert!(!partly.syntax_error, "{command}: {:?}", partly.messages);
    assert_eq!(partly.rc, wholly.rc, "{command}");
    assert_eq!(partly.reason, wholly.reason, "{command}");

    let said = partly.messages.join(" ");
    assert!(said.contains("is unknown"), "{command}: {said}");
    assert!(said.contains(advice), "{command}: {said}");
    assert!(!wholly.messages.join(" ").contains(advice), "{command}");
}

#[test]
fn a_name_outside_the_known_levels_is_unknown() {
    for command in NAME_COMMANDS {
        assert_unknown(&command.replace("{}", "BANK.OTHER"), "LISTCAT LEVEL(BANK)");
    }
    for command in [
        "SET FILE(OTHER) OPEN",
        "LISTDSI 'PAY.NICK'",
        "ALLOCATE DATASET('BANK.DAILY(0)') SHR",
        "BROWSE 'BANK.DAILY(0)'",
        "HEALTH",
    ] {
        assert_unknown(command, "LISTCAT LEVEL(BANK)");
    }
}

#[test]
fn a_name_within_them_is_missing() {
    for command in NAME_COMMANDS {
        let command = command.replace("{}", "PAY.GONE");
        let partly = run(&mut knowing_pay(), &command);
        let wholly = run(&mut Session::new(from_text(PARTS)), &command);
        assert_eq!(partly.messages, wholly.messages, "{command}");
    }
    check_scripts(&knowing_pay(), &["HEALTH => name=PAY.GONE"]);
}

#[test]
fn a_volume_that_nobody_named_is_unknown() {
    for command in VOLUME_COMMANDS {
        assert_unknown(&command.replace("{}", "OTHER1"), "VOLUMES(OTHER1)");
    }
    assert_unknown("DSLIST VOLUME(NAMED)", "VOLUMES(NAMED)");
    assert_unknown("DELETE 'PAY.GONE' VOLUME(NAMED)", "VOLUMES(NAMED)");
    check_scripts(
        &knowing_pay(),
        &["CATALOG CAT PAY.AFAR VOLUMES(OTHER1)\nHEALTH => name=PAY.GONE"],
    );
}

#[test]
fn a_name_that_was_deleted_is_missing_until_that_is_undone() {
    let script = "DELETE 'BANK.LISTED'
        LISTDSI 'BANK.LISTED' => messages!~unknown
        HEALTH => name=PAY.GONE,BANK.LISTED
        CHANGES => name=BANK.LISTED | what=gone
        UNDO
        HEALTH => name=PAY.GONE
        REDO
        HEALTH => name=PAY.GONE,BANK.LISTED";
    check_scripts(&knowing_pay(), &[script]);
}

#[test]
fn undoing_an_allocation_makes_its_name_unknown_again() {
    let script = "ALLOCATE DATASET('BANK.NEW') NEW SPACE(1) TRACKS VOLUME(WORK01) UNALLOCATE
        DELETE 'BANK.NEW'
        LISTDSI 'BANK.NEW' => messages!~unknown
        CHANGES => name=
        UNDO
        UNDO
        LISTDSI 'BANK.NEW' => messages~BANK.NEW is unknown";
    check_scripts(&knowing_pay(), &[script]);
}

#[test]
fn a_snapshot_keeps_what_is_known() {
    let mut session = knowing_pay();
    assert!(run(&mut session, "DELETE 'BANK.LISTED'").ok);
    let files = assert_loads_back(session.sysplex());
    let expected = "known: { levels: [PAY], missing: [BANK.LISTED] }";
    assert!(files["sysplex.yaml"].contains(expected), "{files:?}");
}
