//! `~` is the home folder, in every path that zplex takes.

// Only there does the home folder follow `HOME`.
#![cfg(unix)]

use std::fs;

use crate::home::{Home, Output};

/// Runs zplex in a folder within the home folder, and checks that it makes nothing named `~`.
#[track_caller]
fn run_elsewhere(home: &Home, args: &[&str]) -> Output {
    let elsewhere = home.join("elsewhere");
    fs::create_dir_all(&elsewhere).unwrap();
    let output = Output::of(home.command(args).current_dir(&elsewhere));
    assert!(!elsewhere.join("~").exists(), "{args:?}");
    output
}

#[test]
fn commands_and_panels_write_to_the_home_folder() {
    let home = Home::new();
    run_elsewhere(&home, &["run", "SNAPSHOT ~/snap"]).assert_status(0);
    assert!(home.join("snap").is_dir());

    run_elsewhere(&home, &["run", "JOBS", "RECORD '~/my tour.yaml'"]).assert_status(0);
    assert!(home.read("my tour.yaml").contains("JOBS"));

    run_elsewhere(&home, &["screen", "VOLUMES<Enter>SAVE ~/list.csv<Enter>"]);
    assert!(home.read("list.csv").contains("PRD001"));
}

#[test]
fn arguments_and_flags_name_the_home_folder() {
    let home = Home::new();
    home.write("commands.txt", "VOLUMES\nRECORD ~/tour.yaml\n");
    let cases: [&[&str]; 8] = [
        &["init", "~/plex"],
        &["check", "~/plex"],
        &["run", "--source=~/plex", "--file=~/commands.txt"],
        &["test", "-s", "~/plex", "~/tour.yaml"],
        &["screen", "-s", "~/plex"],
        &["import", "~/plex", "--out=~/imported"],
        &["generate", "--datasets=10", "~/made"],
        &["generate", "--datasets=10", "--out=~/made too"],
    ];
    for args in cases {
        run_elsewhere(&home, args).assert_status(0);
    }
    for folder in ["plex", "imported", "made", "made too"] {
        assert!(home.join(folder).is_dir(), "{folder}");
    }
    // The panels load before they look for a terminal.
    run_elsewhere(&home, &["~/plex"]).assert_stderr_has("need a terminal");
}

#[test]
fn it_is_no_way_into_the_description() {
    let home = Home::new();
    home.write("plex/site.yaml", "format: 1\n");
    let output = run_elsewhere(&home, &["run", "-s", "../plex", "SNAPSHOT ~/plex/new"]);
    output.assert_stdout_has("is loaded");
    assert!(!home.join("plex/new").exists());
}

#[test]
fn anywhere_else_it_is_a_character_of_the_name() {
    let home = Home::new();
    run_elsewhere(&home, &["run", "JOBS", "RECORD ~a", "RECORD b/~"]).assert_status(0);
    assert!(home.join("elsewhere/~a").is_file());
    assert!(home.join("elsewhere/b/~").is_file());
}
