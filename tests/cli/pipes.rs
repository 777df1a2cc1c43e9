//! Pipes. A source may come through one. Of output that nobody reads zplex says nothing, and its
//! status still tells the truth.

use std::fs::File;
use std::process::Command;

use crate::home::{Home, Output};

/// A command whose standard output is a pipe that is closed from the start.
fn unread(home: &Home, args: &[&str]) -> Command {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = home.command(args);
    command.stdout(writer);
    command
}

#[track_caller]
fn assert_ends_quietly(mut command: Command, status: i32) {
    let output = Output::of(&mut command);
    output.assert_status(status);
    assert_eq!(output.stderr, "");
}

#[test]
fn every_subcommand_that_prints_ends_quietly() {
    let home = Home::new();
    home.write(
        "tour.yaml",
        "format: 1\ntitle: T\nsteps: [{ command: JOBS }]",
    );
    let cases: [&[&str]; 8] = [
        &["run", "--json", "DSLIST", "DSLIST"],
        &["run", "DSLIST"],
        &["screen"],
        &["check"],
        &["test", "tour.yaml"],
        &["schema"],
        &["completions", "bash"],
        &["init", "plex"],
    ];
    for args in cases {
        assert_ends_quietly(unread(&home, args), 0);
    }
    assert!(home.join("plex/sysplex.yaml").exists());
}

#[test]
fn a_failure_is_not_hidden() {
    let home = Home::new();
    home.write(
        "good.yaml",
        "format: 1\ntitle: T\nsteps: [{ command: JOBS }]",
    );
    home.write(
        "bad.yaml",
        "format: 1\ntitle: T\nsteps: [{ command: NOSUCH }]",
    );
    assert_ends_quietly(unread(&home, &["test", "good.yaml", "bad.yaml"]), 1);
    assert_ends_quietly(unread(&home, &["run", "NOSUCH"]), 1);
    assert_ends_quietly(unread(&home, &["run", "DSLIST", "NOSUCH"]), 1);
}

#[test]
fn the_commands_of_the_arguments_and_of_a_file_all_run() {
    let home = Home::new();
    home.write("commands.txt", "DSLIST\nSNAPSHOT two\n");
    assert_ends_quietly(unread(&home, &["run", "DSLIST", "SNAPSHOT one"]), 0);
    assert_ends_quietly(unread(&home, &["run", "--file", "commands.txt"]), 0);
    assert!(home.join("one").is_dir());
    assert!(home.join("two").is_dir());
}

#[test]
fn standard_input_that_is_left_unread_is_no_success() {
    let home = Home::new();
    let cases = [
        ("DSLIST\n", 0),
        ("DSLIST\nSNAPSHOT late\n", 141),
        ("NOSUCH\nSNAPSHOT late\n", 1),
    ];
    for (input, status) in cases {
        let mut command = unread(&home, &["run"]);
        command.stdin(File::open(home.write("input.txt", input)).unwrap());
        assert_ends_quietly(command, status);
    }
    assert!(!home.join("late").exists());
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let home = Home::new();
    let mut command = home.command(&["run", "JOBS"]);
    command.stdout(File::options().write(true).open("/dev/full").unwrap());
    let output = Output::of(&mut command);
    output.assert_status(2);
    let message = "zplex: standard output cannot be written: No space left on device\n";
    assert_eq!(output.stderr, message);
}

#[cfg(unix)]
#[test]
fn a_source_may_come_through_a_pipe() {
    let home = Home::new();
    let with_input = |text: &str, args: &[&str]| {
        let (reader, mut writer) = std::io::pipe().unwrap();
        std::io::Write::write_all(&mut writer, text.as_bytes()).unwrap();
        drop(writer);
        Output::of(home.command(args).stdin(reader))
    };
    for path in ["-", "/dev/stdin"] {
        with_input("NONVSAM ------- A.ONE\n", &["run", "-s", path, "DSLIST"])
            .assert_stdout_has("A.ONE");
        with_input("format: 1\nname: PIPED\n", &["check", path]).assert_stdout_has("PIPED loads");
    }
    let without_commands = with_input("NONVSAM ------- A.ONE\n", &["run", "-s", "-"]);
    without_commands.assert_status(2);
    without_commands.assert_stderr_has("give the commands as arguments");
}
