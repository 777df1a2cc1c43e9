//! `zplex run` and `zplex screen`: input, output and exit statuses.

use std::io::Write;
use std::process::Stdio;

use crate::home::{Home, utf16};

/// What `zplex run --json` prints when it is given these bytes on standard input.
fn replies_to_input(home: &Home, input: &[u8]) -> String {
    let mut command = home.command(&["run", "--json"]);
    command.stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn it_carries_on_after_a_failure_and_says_so_in_its_status() {
    let home = Home::new();
    let success = home.zplex(&["run", "VOLUMES"]);
    success.assert_status(0);
    success.assert_stdout_has("PRD001");

    let failure = home.zplex(&["run", "--json", "LSPACE PRD001 NOSUCH", "DSLIST OPER1.EXEC"]);
    failure.assert_status(1);
    let replies = failure.replies();
    assert_eq!(replies[0]["error"], "syntax");
    assert_eq!(replies[0]["rc"], 12);
    assert_eq!(replies[1]["rows"][0]["name"], "OPER1.EXEC");
}

#[test]
fn the_logon_can_be_overridden() {
    let home = Home::new();
    let screen = home.zplex(&["screen", "--user", "dev1", "--system", "sysc", ""]);
    screen.assert_stdout_has(": DEV1");
    screen.assert_stdout_has(": SYSC");

    let unknown_system = home.zplex(&["run", "--system", "NOSUCH", "JOBS"]);
    unknown_system.assert_status(2);
    unknown_system.assert_stderr_has("SYSA, SYSB, SYSC");
}

#[test]
fn commands_are_read_however_they_were_saved() {
    let home = Home::new();
    let from_arguments = home.zplex(&["run", "--json", "lspace prd001 msg", "LISTA sysexec"]);
    let script = "# a comment\r\n\r\nlspace prd001 msg  \r\nLISTA sysexec\r\n\x1A";
    let with_byte_order_mark = format!("\u{FEFF}{script}");
    let in_utf16 = utf16(script);
    for bytes in [
        script.as_bytes(),
        with_byte_order_mark.as_bytes(),
        &in_utf16,
    ] {
        home.write("commands.txt", bytes);
        let from_file = home.zplex(&["run", "--json", "--file", "commands.txt"]);
        assert_eq!(from_file.stdout, from_arguments.stdout);
        assert_eq!(replies_to_input(&home, bytes), from_arguments.stdout);
    }
}

#[test]
fn without_a_terminal_the_panels_point_to_run() {
    let output = Home::new().zplex(&[]);
    output.assert_status(2);
    assert_eq!(output.stdout, "");
    output.assert_stderr_has("zplex run");
}

#[test]
fn screen_refuses_what_it_cannot_type_and_keeps_nothing() {
    let home = Home::new();
    let cases: [(&[&str], &str); 3] = [
        (&["screen", "<Entr>"], "<Entr>"),
        (&["screen", "--size", "80", ""], "80x24"),
        (&["screen", "--theme", "pink", ""], "classic"),
    ];
    for (args, hint) in cases {
        let output = home.zplex(args);
        output.assert_status(2);
        output.assert_stderr_has(hint);
    }

    let output = home.zplex(&["screen", "THEME light;DELETE HANDOVER;3.4<Enter>PAY<Enter>"]);
    output.assert_status(0);
    output.assert_stdout_has("PAY.AUDIT.TRAIL");
    assert_eq!(home.path().read_dir().unwrap().count(), 0);
}

#[test]
fn no_control_character_of_a_record_reaches_the_output() {
    let home = Home::new();
    let description = r#"format: 1
volumes: [{ volser: V, device: 3390 }]
datasets: [{ name: A, volume: V, dsorg: PS, text: "\e[2J\x9b1m\x7f" }]"#;
    home.write("plex.yaml", description);
    let text = home.zplex(&["run", "-s", "plex.yaml", "BROWSE 'A'"]);
    let json = home.zplex(&["run", "--json", "-s", "plex.yaml", "BROWSE 'A'"]);
    for output in [&text, &json] {
        output.assert_stdout_has("[2J");
        let without_line_feeds = output.stdout.replace('\n', "");
        assert!(!without_line_feeds.contains(char::is_control), "{output:?}");
    }
    assert_eq!(json.replies()[0]["rows"][0]["text"], "\x1b[2J\u{9b}1m\x7f");
}
