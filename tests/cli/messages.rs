//! Messages speak of what the user typed, and never in the words of the program's inside.

use crate::home::{Home, Output};

const HUGE: &str = "99999999999999999999999";

/// What Rust and the libraries say when their errors are shown as they are.
const INSIDE_WORDS: [&str; 9] = [
    "target type",
    "invalid digit",
    "cannot parse",
    "..=",
    "os error",
    "at path",
    ".zplex-",
    "u32",
    "struct ",
];

#[track_caller]
fn assert_plain(output: &Output) {
    for words in INSIDE_WORDS {
        assert!(!output.stdout.contains(words), "{words}: {output:?}");
        assert!(!output.stderr.contains(words), "{words}: {output:?}");
    }
}

#[test]
fn a_bad_number_in_a_flag_is_told_the_range() {
    let home = Home::new();
    let flags = [
        ("generate", "--seed"),
        ("generate", "--datasets"),
        ("generate", "--volumes"),
        ("generate", "--members"),
        ("generate", "--regions"),
        ("generate", "--files"),
        ("check", "--record-length"),
    ];
    for (subcommand, flag) in flags {
        for value in [HUGE, "-1", "ten", ""] {
            let output = home.zplex(&[subcommand, "out", &format!("{flag}={value}")]);
            output.assert_status(2);
            output.assert_stderr_has("write a whole number from");
            assert_plain(&output);
        }
    }
    let output = home.zplex(&["generate", "out", "--datasets=0"]);
    output.assert_stderr_has("from 1 to 50000000");
}

#[test]
fn a_file_that_cannot_be_read_or_written_is_named_with_the_reason() {
    let home = Home::new();
    home.write("file", "");
    let cases: [(&[&str], &str); 8] = [
        (&["check", "absent"], "absent: error: cannot be read: "),
        (&["test", "absent"], "absent: error: cannot be read: "),
        (&["run", "--file", "."], ".: error: cannot be read: "),
        (&["init", "file/x"], "file/x cannot be written: "),
        (&["generate", "file/x"], "file/x cannot be written: "),
        (&["run", "SNAPSHOT file/x"], "file/x cannot be written: "),
        (
            &["run", "JOBS", "RECORD file/x"],
            "file/x cannot be written: ",
        ),
        (&["screen", "V<Enter>SAVE absent/x<Enter>"], "absent/x: "),
    ];
    for (args, message) in cases {
        let output = home.zplex(args);
        let said = format!("{}{}", output.stdout, output.stderr);
        assert!(said.contains(message), "{output:?}");
        assert_plain(&output);
    }
}

#[test]
fn a_list_of_the_wrong_length_is_told_the_right_one() {
    let home = Home::new();
    for (list, message) in [("[1]", "has 1 item\n"), ("[1, 2, 3]", "has 3 items\n")] {
        let description = format!("format: 1\nclusters: [{{ name: A, share_options: {list} }}]");
        home.write("plex.yaml", description);
        let output = home.zplex(&["check", "plex.yaml"]);
        output.assert_stderr_has(message);
        output.assert_stderr_has("write exactly 2");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_theme_that_is_asked_for_shows_the_error_in_its_file() {
    let home = Home::new();
    home.write(".config/zplex/themes/ours.yaml", "format: 1\nbasse: dark\n");
    home.write(".config/zplex/themes/yours.yaml", "format: 1\nbase: ours\n");
    for theme in ["ours", "OU", "yours"] {
        let output = home.zplex(&["screen", "--theme", theme]);
        output.assert_status(2);
        output.assert_stderr_has("ours.yaml:2: unknown key `basse`; did you mean `base`?");
    }
    let output = home.zplex(&["screen", "--size=200x24", "<Esc>THEME ours<Enter>"]);
    output.assert_stdout_has("Theme not loaded");
    output.assert_stdout_has("ours.yaml:2");
}
