//! Loading from disk, and the subcommands around descriptions.

use std::fs::File;

use crate::home::{Home, utf16};

const SMALL: &str = "format: 1\nvolumes: [{ volser: VOL001 }]\n";
const ONE_DATA_SET: &str = "datasets: [{ name: A.B, volume: VOL001 }]\n";
const LOADS: &str = "LOCAL loads: 1 volume, 1 data set name, 0 jobs, 0 CICS regions, 0 warnings\n";

#[test]
fn a_folder_is_every_yaml_file_but_for_tours_and_hidden_ones() {
    let home = Home::new();
    home.write("plex/site.yaml", SMALL);
    home.write("plex/deep/er/data.YML", ONE_DATA_SET);
    let ignored = [
        "plex/tours/first.yaml",
        "plex/.backup.yaml",
        "plex/.git/x.yaml",
        "plex/notes.txt",
    ];
    for name in ignored {
        home.write(name, "not: [a description");
    }
    let output = home.zplex(&["check", "plex", "plex/site.yaml"]);
    output.assert_status(0);
    assert_eq!(output.stdout, LOADS);
    assert_eq!(output.stderr, "");
}

#[test]
fn a_description_is_recognised_under_any_name_and_in_utf16() {
    let home = Home::new();
    let text = format!("{SMALL}{ONE_DATA_SET}").replace('\n', "\r\n");
    home.write("plex.txt", utf16(&text));
    assert_eq!(home.zplex(&["check", "plex.txt"]).stdout, LOADS);
}

#[test]
fn a_bad_description_gets_its_line_a_remedy_and_status_2() {
    let home = Home::new();
    let misspelt = "datasets:\n  - { name: A, lrecll: 80 }\n";
    home.write("plex.yaml", format!("{SMALL}{misspelt}"));
    let diagnostic = "\
plex.yaml:4: error: unknown key `lrecll`
     4 |   - { name: A, lrecll: 80 }
       = did you mean `lrecl`?
";
    let check = home.zplex(&["check", "plex.yaml"]);
    let run = home.zplex(&["run", "-s", "plex.yaml", "VOLUMES"]);
    for output in [check, run] {
        output.assert_status(2);
        assert_eq!(output.stdout, "");
        assert_eq!(output.stderr, diagnostic);
    }
}

#[test]
fn paths_that_hold_nothing_say_so() {
    let home = Home::new();
    home.write("reports/listcat.txt", "");
    let vast = File::create(home.join("vast.yaml")).unwrap();
    vast.set_len(65 << 20).unwrap();
    let cases = [
        ("absent", "absent: error: cannot be read"),
        (
            "reports",
            "reports: error: the folder holds no .yaml or .yml file",
        ),
        (
            "vast.yaml",
            "vast.yaml: error: is larger than the limit of 64 MiB\n       = split it",
        ),
    ];
    for (path, diagnostic) in cases {
        let output = home.zplex(&["check", path]);
        output.assert_status(2);
        assert!(output.stderr.starts_with(diagnostic), "{output:?}");
    }
}

#[cfg(unix)]
#[test]
fn links_are_followed_only_within_the_folder() {
    use std::os::unix::fs::symlink;

    let home = Home::new();
    home.write("plex/site.yaml", SMALL);
    let inside = home.write("plex/data.txt", ONE_DATA_SET);
    symlink(inside, home.join("plex/data.yaml")).unwrap();
    symlink(".", home.join("plex/loop")).unwrap();
    assert_eq!(home.zplex(&["check", "plex"]).stdout, LOADS);

    let outside = home.write("private.txt", "confidential: 1");
    symlink(outside, home.join("plex/out.yaml")).unwrap();
    let output = home.zplex(&["check", "plex"]);
    output.assert_status(2);
    output.assert_stderr_has("out.yaml: error: is a link that leads out");
    assert!(!output.stderr.contains("confidential"));
}

#[test]
fn init_writes_a_description_that_loads_and_replaces_nothing() {
    let home = Home::new();
    home.zplex(&["init", "my/plex"]).assert_status(0);
    let check = home.zplex(&["check", "my/plex"]);
    check.assert_status(0);
    assert_eq!(check.stderr, "");
    let schema = home.zplex(&["schema", "description"]).stdout;
    assert_eq!(home.read("my/plex/zplex.schema.json"), schema);

    home.write("my/plex/sysplex.yaml", SMALL);
    let again = home.zplex(&["init", "my/plex"]);
    again.assert_status(2);
    again.assert_stderr_has("is not empty");
    assert_eq!(home.read("my/plex/sysplex.yaml"), SMALL);
}

#[test]
fn init_fills_the_working_folder_and_a_fresh_repository() {
    let home = Home::new();
    home.zplex(&["init", "."]).assert_status(0);
    assert!(home.join("sysplex.yaml").exists());

    home.write("repository/.git/HEAD", "");
    home.zplex(&["init", "repository"]).assert_status(0);
    assert!(home.join("repository/sysplex.yaml").exists());
}

#[test]
fn completions_and_the_man_page_cover_the_subcommands() {
    let home = Home::new();
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let script = home.zplex(&["completions", shell]).stdout;
        assert!(script.contains("json"), "{shell}");
    }
    let page = home.zplex(&["completions", "man"]);
    page.assert_stdout_has(".TH zplex 1");
    page.assert_stdout_has(".SH \"ZPLEX RUN\"");
    page.assert_stdout_has(r"\-\-json");
}

#[test]
fn a_report_is_recognised_even_if_it_is_named_like_yaml() {
    let home = Home::new();
    let definition = " DEFINE FILE(ITEMS) GROUP(SHOP) DSNAME(SHOP.ITEMS)\n";
    home.write("files.yaml", definition);
    let output = home.zplex(&["check", "files.yaml"]);
    output.assert_status(0);
    output.assert_stdout_has("1 CICS region");
}

#[test]
fn a_description_may_use_what_a_report_holds() {
    let home = Home::new();
    let listing = " LISTCAT ALL
CLUSTER ------- SHOP.ITEMS
     IN-CAT --- CATALOG.SHOP
NONVSAM ------- SHOP.LIST
     IN-CAT --- CATALOG.SHOP
     VOLUMES
       VOLSER------------VOL001     DEVTYPE------X'3010200F'     FSEQN------------------0
";
    home.write("listcat.txt", listing);
    let region =
        "regions: [{ applid: CICS1, files: [{ name: ITEMS, dsname: SHOP.ITEMS, open: true }] }]";
    home.write("plex.yaml", format!("format: 1\n{ONE_DATA_SET}{region}"));

    let alone = home.zplex(&["check", "plex.yaml"]);
    alone.assert_stderr_has("volume VOL001 is not declared");

    let with_report = home.zplex(&["check", "plex.yaml", "listcat.txt"]);
    with_report.assert_status(0);
    with_report.assert_stdout_has("1 CICS region");
    assert!(!with_report.stderr.contains("plex.yaml"), "{with_report:?}");
}

#[test]
fn every_kind_of_file_has_a_schema() {
    let home = Home::new();
    for kind in ["description", "tour", "panel", "theme", "settings"] {
        let output = home.zplex(&["schema", kind]);
        let schema: serde_json::Value = serde_json::from_str(&output.stdout).unwrap();
        let properties = schema["properties"].as_object().expect(kind);
        assert!(!properties.is_empty(), "{kind}");
    }
}
