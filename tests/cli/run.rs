//! `zplex run` and `zplex screen`: input, output and exit statuses.

use std::io::{Read, Write};
use std::process::Stdio;

use crate::Home;

#[test]
fn it_carries_on_after_a_failure_and_says_so_in_its_status() {
    let home = Home::new();
    assert_eq!(home.zplex(&["run", "VOLUMES"]).status, 0);
    let ran = home.zplex(&["run", "--json", "LSPACE PRD001 NOSUCH", "DSLIST OPER1.EXEC"]);
    let replies = ran.replies();
    assert_eq!(
        (ran.status, &replies[0]["error"], &replies[0]["rc"]),
        (1, &"syntax".into(), &12.into())
    );
    assert_eq!(replies[1]["rows"][0]["name"], "OPER1.EXEC");
}

#[test]
fn the_logon_can_be_overridden() {
    let home = Home::new();
    let ran = home.zplex(&["screen", "--user", "dev1", "--system", "sysc", ""]);
    assert!(
        ran.out.contains(": DEV1") && ran.out.contains(": SYSC"),
        "{ran:?}"
    );
    let ran = home.zplex(&["run", "--system", "NOSUCH", "JOBS"]);
    assert!(
        ran.status == 2 && ran.err.contains("SYSA, SYSB, SYSC"),
        "{ran:?}"
    );
}

#[test]
fn commands_are_read_however_they_were_saved() {
    let home = Home::new();
    let script = "# a comment\r\n\r\nlspace prd001 msg  \r\nLISTA sysexec\r\n\x1A";
    let wide: Vec<u8> = format!("\u{FEFF}{script}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let clean = home
        .zplex(&["run", "--json", "lspace prd001 msg", "LISTA sysexec"])
        .out;
    for bytes in [
        script.as_bytes(),
        format!("\u{FEFF}{script}").as_bytes(),
        &wide,
    ] {
        home.write("commands.txt", bytes);
        assert_eq!(
            home.zplex(&["run", "--json", "--file", "commands.txt"]).out,
            clean
        );
        let mut child = home
            .command(&["run", "--json"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdin.take().unwrap().write_all(bytes).unwrap();
        assert_eq!(
            String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap(),
            clean
        );
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let home = Home::new();
    let mut child = home
        .command(&["run", "--json", "DSLIST", "DSLIST"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), Vec::new()));
}

#[test]
fn without_a_terminal_the_panels_point_to_run() {
    let ran = Home::new().zplex(&[]);
    assert!(
        ran.status == 2 && ran.out.is_empty() && ran.err.contains("zplex run"),
        "{ran:?}"
    );
}

#[test]
fn screen_refuses_what_it_cannot_type_and_keeps_nothing() {
    let home = Home::new();
    for (args, named) in [
        (&["<Entr>"][..], "<Entr>"),
        (&["--size", "80", ""], "80x24"),
        (&["--theme", "pink", ""], "classic"),
    ] {
        let ran = home.zplex(&[&["screen"], args].concat());
        assert!(ran.status == 2 && ran.err.contains(named), "{ran:?}");
    }
    assert_eq!(
        home.zplex(&["screen", "THEME light;DELETE HANDOVER;3.4<Enter>PAY<Enter>"])
            .status,
        0
    );
    assert_eq!(home.path().read_dir().unwrap().count(), 0);
}

#[test]
fn no_control_character_of_a_record_reaches_the_output() {
    let home = Home::new();
    let dataset = r#"{ name: A, volume: V, dsorg: PS, text: "\e[2J\x9b1m\x7f" }"#;
    home.write(
        "plex.yaml",
        format!("format: 1\nvolumes: [{{ volser: V, device: 3390 }}]\ndatasets: [{dataset}]"),
    );
    let (text, json) = (
        ["run", "-s", "plex.yaml", "BROWSE 'A'"],
        ["run", "--json", "-s", "plex.yaml", "BROWSE 'A'"],
    );
    for out in [home.zplex(&text).out, home.zplex(&json).out] {
        assert!(
            out.contains("[2J") && !out.contains(|c: char| c.is_control() && c != '\n'),
            "{out:?}"
        );
    }
    assert_eq!(
        home.zplex(&json).replies()[0]["rows"][0]["text"],
        "\x1b[2J\u{9b}1m\x7f"
    );
}
