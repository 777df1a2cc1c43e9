//! What holds after any sequence of commands.

use std::ops::Range;

use fastrand::Rng;
use serde_json::Value;

use crate::command::cics::tests::shop;
use crate::command::run;
use crate::command::testing::random::any_command;
use crate::command::testing::{answer, column, sample, workshop};
use crate::description::tests::assert_loads_back;
use crate::load::{Sources, load_through};
use crate::operands::quote;
use crate::progress::Progress;
use crate::session::Session;

/// A session after 60 random commands, none of which may change anything by failing.
fn after_random_commands(start: &Session, seed: u64) -> Session {
    let mut rng = Rng::with_seed(seed);
    let mut session = start.clone();
    for _ in 0..60 {
        let command = any_command(&mut rng, &session);
        let before = session.sysplex().clone();
        if !run(&mut session, &command).ok {
            assert!(*session.sysplex() == before, "seed {seed}: {command}");
        }
    }
    session
}

/// The replies to lists that between them show the whole sysplex.
fn all_lists(session: &Session) -> Vec<Value> {
    let general = [
        "DSLIST **",
        "VOLUMES",
        "I DSN REGION(*)",
        "I FILE REGION(*)",
        "I UOWD REGION(*)",
        "FAULT",
        "HEALTH",
    ];
    let mut commands = Vec::from(general.map(String::from));
    for volume in session.sysplex().volumes.iter() {
        commands.push(format!("DSLIST VOLUME({})", volume.volser));
    }
    for job in session.sysplex().jobs.iter() {
        commands.push(format!("DDLIST JOB({})", job.name));
    }
    let commands = commands.iter();
    commands.map(|command| answer(session, command)).collect()
}

fn check_undo_and_redo(start: &Session, seeds: Range<u64>) {
    let lists_at_start = all_lists(start);
    for seed in seeds {
        let mut session = after_random_commands(start, seed);
        let end = session.sysplex().clone();
        let changes = session.history.staged_changes();
        assert!(changes > 3, "seed {seed} changes too little");

        for _ in 0..changes {
            assert!(run(&mut session, "UNDO").ok);
        }
        assert!(!run(&mut session, "UNDO").ok);
        assert!(session.sysplex() == start.sysplex(), "seed {seed}");
        assert!(all_lists(&session) == lists_at_start, "seed {seed}");

        for _ in 0..changes {
            assert!(run(&mut session, "REDO").ok);
        }
        assert!(*session.sysplex() == end, "seed {seed}");
    }
}

#[test]
fn any_sequence_undone_gives_the_start_and_redone_the_end() {
    check_undo_and_redo(&shop(), 0..40);
    check_undo_and_redo(&workshop(), 0..10);
    check_undo_and_redo(&sample(), 40..42);
}

#[test]
fn changes_is_empty_exactly_when_the_state_is_the_baseline() {
    for start in [shop(), workshop()] {
        for seed in 0..20 {
            let mut rng = Rng::with_seed(seed);
            let mut session = start.clone();
            for _ in 0..60 {
                // The baseline moves on each time, so that no change hides behind an earlier one.
                session = Session::new(session.sysplex().clone());
                let command = any_command(&mut rng, &session);
                run(&mut session, &command);
                let is_baseline = session.sysplex() == session.history.described();
                let changes = column(&session, "CHANGES", "what");
                assert_eq!(changes.is_empty(), is_baseline, "seed {seed}: {command}");
            }
        }
    }
}

#[test]
fn any_state_is_written_as_it_is() {
    for start in [shop(), workshop()] {
        for seed in 0..40 {
            println!("seed {seed}");
            assert_loads_back(after_random_commands(&start, seed).sysplex());
        }
    }
}

fn check_snapshot(start: &Session, seed: u64) {
    let folder = tempfile::tempdir().unwrap();
    let mut session = after_random_commands(start, seed);
    run(&mut session, "LOGON AUDITOR");
    let snapshot = format!("SNAPSHOT {}", quote(folder.path().to_str().unwrap()));
    assert!(run(&mut session, &snapshot).ok);

    let sources = Sources {
        paths: vec![folder.path().to_owned()],
        ..Sources::default()
    };
    let loaded = load_through(None, &sources, &Progress::default()).unwrap();
    let restored = Session::new(loaded.sysplex);
    assert_eq!(restored.logon.user, session.logon.user);
    for (after, before) in all_lists(&restored).iter().zip(&all_lists(&session)) {
        assert_eq!(after, before, "seed {seed}");
    }
}

#[test]
fn a_snapshot_of_any_state_loads_to_the_same_answers() {
    for seed in 100..108 {
        check_snapshot(&shop(), seed);
    }
    for seed in 108..110 {
        check_snapshot(&sample(), seed);
    }
}
