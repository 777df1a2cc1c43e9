//! Signals that come while a folder is being written.

#![cfg(unix)]

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Command, Stdio};

use signal_hook::consts::{SIGINT, SIGKILL, SIGTERM};

use crate::home::{Home, send_signal};

/// This is never finished: a signal ends it first.
const ENDLESS: &str = "--datasets=50000000";

fn has_hidden_output(folder: &Path) -> bool {
    let mut entries = fs::read_dir(folder).unwrap().flatten();
    entries.any(|entry| entry.file_name().to_string_lossy().starts_with(".zplex-"))
}

/// Whether a staging folder in `folder` has come as far as holding its output.
fn is_being_written(folder: &Path) -> bool {
    let mut entries = fs::read_dir(folder).unwrap().flatten();
    entries.any(|entry| entry.path().join("output").exists())
}

/// Sends a signal as soon as the command writes in `folder`. Gives the signal that ended it, or
/// `None` if it finished first.
fn interrupt(command: &mut Command, folder: &Path, signal: &str) -> Option<i32> {
    command.stdout(Stdio::null()).stderr(Stdio::null());
    let mut child = command.spawn().unwrap();
    while child.try_wait().unwrap().is_none() {
        if is_being_written(folder) {
            send_signal(signal, child.id());
            break;
        }
        std::thread::yield_now();
    }
    child.wait().unwrap().signal()
}

#[test]
fn an_interrupted_generate_leaves_nothing() {
    let home = Home::new();
    for (name, number) in [("INT", SIGINT), ("TERM", SIGTERM)] {
        for folder in ["out", "."] {
            let mut command = home.command(&["generate", ENDLESS, folder]);
            assert_eq!(interrupt(&mut command, home.path(), name), Some(number));
            assert_eq!(fs::read_dir(home.path()).unwrap().count(), 0);
        }
    }
}

/// These may finish before the signal comes, and must be as tidy either way.
#[test]
fn import_snapshot_and_init_leave_a_whole_folder_or_none() {
    let home = Home::new();
    home.zplex(&["generate", "--datasets=2000", "plex"]);
    let cases: [&[&str]; 3] = [
        &["import", "plex", "--out", "out"],
        &["run", "-s", "plex", "SNAPSHOT out"],
        &["init", "out"],
    ];
    for args in cases {
        interrupt(&mut home.command(args), home.path(), "INT");
        assert!(!has_hidden_output(home.path()), "{args:?}");
        if !home.join("out").exists() {
            home.zplex(args).assert_status(0);
        }
        home.zplex(&["check", "out"]).assert_stdout_has("loads");
        fs::remove_dir_all(home.join("out")).unwrap();
    }
}

#[test]
fn a_retry_after_a_kill_succeeds_and_tidies_up() {
    for folder in ["out", "."] {
        let home = Home::new();
        let mut command = home.command(&["generate", ENDLESS, folder]);
        assert_eq!(interrupt(&mut command, home.path(), "KILL"), Some(SIGKILL));
        assert!(has_hidden_output(home.path()));

        home.zplex(&["generate", "--datasets=10", folder])
            .assert_status(0);
        assert!(home.join(folder).join("sysplex.yaml").exists());
        assert!(!has_hidden_output(home.path()));
    }
}
