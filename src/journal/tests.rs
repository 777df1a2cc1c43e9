//! Keeping journals on disk, and running them again.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::file::{FOLDER, KEPT_FOR, MOST_KEPT};
use super::{Entry, Journal, entries_of, replay, staged_changes};
use crate::command;
use crate::command::testing::column;
use crate::description::from_text;
use crate::session::Session;

fn session_with_volumes(volsers: &[&str]) -> Session {
    let mut description = "volumes:\n".to_owned();
    for volser in volsers {
        description += &format!("  - {{ volser: {volser}, device: 3390-3 }}\n");
    }
    Session::new(from_text(&description))
}

fn fresh_session() -> Session {
    session_with_volumes(&["ONE", "TWO"])
}

fn session_after(commands: &[&str]) -> Session {
    let mut session = fresh_session();
    for command in commands {
        command::run(&mut session, command);
    }
    session
}

/// Leaves a journal behind as a crash does, and returns its entries.
fn crash_after(state: &Path, source: &str, commands: &[&str]) -> Vec<Entry> {
    let mut journal = Journal::new(state, &[source.into()]);
    let entries = entries_of(&session_after(commands)).unwrap();
    for entry in &entries {
        journal.append(entry).unwrap();
    }
    entries
}

/// What a new process on a description is offered.
fn offered(state: &Path, source: &str) -> Option<Vec<Entry>> {
    Journal::new(state, &[source.into()]).adopt_abandoned()
}

fn journal_files(state: &Path) -> Vec<PathBuf> {
    let listing = state.join(FOLDER).read_dir().unwrap();
    listing.map(|entry| entry.unwrap().path()).collect()
}

fn open_only_journal(state: &Path) -> File {
    let path = &journal_files(state)[0];
    File::options().write(true).open(path).unwrap()
}

fn entry_from(json: &str) -> Entry {
    serde_json::from_str(json).unwrap()
}

#[test]
fn work_is_offered_to_one_process_on_the_same_description() {
    let state = tempfile::tempdir().unwrap();
    let state = state.path();
    let entries = crash_after(state, "plex", &["FAULT DYNALLOC", "HEALTH", "LOGON GUEST"]);
    assert_eq!(offered(state, "other"), None);

    let mut owner = Journal::new(state, &["plex".into()]);
    assert_eq!(owner.adopt_abandoned(), Some(entries));
    assert_eq!(offered(state, "plex"), None, "its new owner is alive");
    owner.discard();
    assert!(journal_files(state).is_empty());
}

#[test]
fn a_torn_last_line_costs_only_itself() {
    let state = tempfile::tempdir().unwrap();
    let state = state.path();
    let entries = crash_after(state, "plex", &["FAULT DYNALLOC", "FAULT CATALOG"]);
    let file = open_only_journal(state);
    file.set_len(file.metadata().unwrap().len() - 5).unwrap();

    let mut owner = Journal::new(state, &["plex".into()]);
    assert_eq!(owner.adopt_abandoned().unwrap(), entries[..1]);
    owner.append(&entries[1]).unwrap();
    drop(owner);
    assert_eq!(offered(state, "plex"), Some(entries));
}

#[test]
fn journals_do_not_pile_up() {
    let state = tempfile::tempdir().unwrap();
    let state = state.path();
    crash_after(state, "stale", &["FAULT DYNALLOC"]);
    let long_ago = SystemTime::now() - 2 * KEPT_FOR;
    open_only_journal(state).set_modified(long_ago).unwrap();
    crash_after(state, "idle", &["LOGON GUEST"]);
    assert_eq!(offered(state, "idle"), None);
    assert!(journal_files(state).is_empty());

    for number in 0..MOST_KEPT + 3 {
        crash_after(state, &format!("plex{number}"), &["FAULT DYNALLOC"]);
    }
    offered(state, "other");
    assert_eq!(journal_files(state).len(), MOST_KEPT);
}

#[test]
fn a_replay_stops_before_the_first_command_that_ends_differently() {
    let commands = [
        "FAULT VOLUME(ONE)",
        "FAULT VOLUME(TWO)",
        "FAULT DYNALLOC",
        "UNDO",
    ];
    let original = session_after(&commands);
    let entries = entries_of(&original).unwrap();
    let mut same = fresh_session();
    assert!(replay(&mut same, &entries).is_none());
    assert_eq!(same.sysplex(), original.sysplex());
    assert_eq!(same.history.staged_changes(), 2);

    let mut edited = session_with_volumes(&["ONE"]);
    let divergence = replay(&mut edited, &entries).unwrap();
    assert_eq!(divergence.entry.command, "FAULT VOLUME(TWO)");
    assert_eq!(divergence.reply.rc, 12);
    assert_eq!(edited.log.iter().count(), 1);
}

/// Replays some commands on a sysplex with other volumes, accepting every difference, and returns
/// the volumes that then have a fault.
fn faults_after_accepting(commands: &[&str], volsers: &[&str]) -> Vec<String> {
    let mut entries = entries_of(&session_after(commands)).unwrap();
    let mut session = session_with_volumes(volsers);
    while let Some(divergence) = replay(&mut session, &entries) {
        session = divergence.accepted;
        entries = divergence.remaining;
    }
    column(&session, "FAULT", "name")
}

#[test]
fn an_undo_never_takes_back_another_command_than_it_did() {
    let second_now_fails = ["FAULT VOLUME(ONE)", "FAULT VOLUME(TWO)", "UNDO"];
    assert_eq!(faults_after_accepting(&second_now_fails, &["ONE"]), ["ONE"]);

    let second_now_works = ["FAULT VOLUME(ONE)", "FAULT VOLUME(NEW)", "UNDO"];
    assert_eq!(
        faults_after_accepting(&second_now_works, &["ONE", "NEW"]),
        ["NEW"]
    );
}

#[test]
fn a_name_that_now_stands_for_another_data_set_is_a_difference() {
    let entries = entries_of(&session_after(&["ALLOCATE DATASET(MINE) NEW"])).unwrap();
    assert!(replay(&mut fresh_session(), &entries).is_none());

    let mut as_another_user = session_after(&["LOGON OTHER"]);
    let divergence = replay(&mut as_another_user, &entries).unwrap();
    assert!(divergence.reply.summary().contains("OTHER.MINE"));
}

#[test]
fn an_entry_is_judged_by_its_codes_and_never_by_its_wording() {
    let listdsi = |reason: u32| {
        entry_from(&format!(
            r#"{{"command":"LISTDSI NONE","summary":"Other words","changed":false,
                "rc":16,"reason":{reason}}}"#
        ))
    };
    assert!(replay(&mut fresh_session(), &[listdsi(5)]).is_none());
    assert!(replay(&mut fresh_session(), &[listdsi(24)]).is_some());
}

#[test]
fn an_entry_of_format_1_is_judged_by_whether_it_changed_anything() {
    let fault = |volser: &str| {
        entry_from(&format!(
            r#"{{"command":"FAULT VOLUME({volser})","summary":"","changed":true,"digest":1}}"#
        ))
    };
    assert!(replay(&mut fresh_session(), &[fault("ONE")]).is_none());
    assert!(replay(&mut fresh_session(), &[fault("GONE")]).is_some());
}

#[test]
fn what_a_restart_dropped_is_not_run_again() {
    let session = session_after(&["FAULT DYNALLOC", "RESTART", "FAULT CATALOG"]);
    let entries = entries_of(&session).unwrap();
    let mut resumed = fresh_session();
    assert!(replay(&mut resumed, &entries).is_none());
    assert_eq!(resumed.sysplex(), session.sysplex());
    assert_eq!(resumed.history.staged_changes(), 1);
    assert_eq!(entries_of(&resumed), Some(entries));
}

#[test]
fn the_staged_changes_are_those_that_still_stand() {
    let commands = [
        "FAULT VOLUME(ONE)",
        "RESTART",
        "FAULT DYNALLOC",
        "FAULT CATALOG",
        "HEALTH",
        "UNDO",
        "UNDO",
        "REDO",
        "FAULT VOLUME(TWO)",
        "REDO",
    ];
    let entries = entries_of(&session_after(&commands)).unwrap();
    let staged = staged_changes(&entries).into_iter();
    let staged: Vec<&str> = staged.map(|entry| entry.command.as_str()).collect();
    assert_eq!(staged, ["FAULT DYNALLOC", "FAULT VOLUME(TWO)"]);
}
