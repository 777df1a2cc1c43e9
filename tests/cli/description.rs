//! Loading from disk, and the subcommands around descriptions.

use super::Home;

const SMALL: &str = "format: 1\nvolumes: [{ volser: VOL001 }]\n";
const ONE_DATA_SET: &str = "datasets: [{ name: A.B, volume: VOL001 }]\n";
const LOADS: &str = "LOCAL loads: 1 volume, 1 data set name, 0 jobs, 0 CICS regions, 0 warnings\n";

#[test]
fn a_folder_is_every_yaml_file_but_for_tours_and_hidden_ones() {
    let home = Home::new();
    home.write("plex/site.yaml", SMALL);
    home.write("plex/deep/er/data.YML", ONE_DATA_SET);
    for other in [
        "plex/tours/first.yaml",
        "plex/.backup.yaml",
        "plex/.git/x.yaml",
        "plex/notes.txt",
    ] {
        home.write(other, "not: [a description");
    }
    let ran = home.zplex(&["check", "plex", "plex/site.yaml"]);
    assert_eq!((ran.status, &*ran.out, &*ran.err), (0, LOADS, ""));
}

#[test]
fn a_description_is_recognised_under_any_name_and_in_utf16() {
    let home = Home::new();
    let text = format!("\u{FEFF}{SMALL}{ONE_DATA_SET}").replace('\n', "\r\n");
    home.write(
        "plex.txt",
        text.encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<u8>>(),
    );
    assert_eq!(home.zplex(&["check", "plex.txt"]).out, LOADS);
}

#[test]
fn a_bad_description_gets_its_line_a_remedy_and_status_2() {
    let home = Home::new();
    home.write(
        "plex.yaml",
        format!("{SMALL}datasets:\n  - {{ name: A, lrecll: 80 }}\n"),
    );
    let told = "plex.yaml:4: error: unknown key `lrecll`\n     4 |   - { name: A, lrecll: 80 }\n       = did you mean `lrecl`?\n";
    for args in [
        &["check", "plex.yaml"][..],
        &["run", "-s", "plex.yaml", "VOLUMES"],
    ] {
        let ran = home.zplex(args);
        assert_eq!((ran.status, &*ran.out, &*ran.err), (2, "", told));
    }
}

#[test]
fn paths_that_hold_nothing_say_so() {
    let home = Home::new();
    home.write("reports/listcat.txt", "");
    std::fs::File::create(home.path().join("vast.yaml"))
        .unwrap()
        .set_len(65 << 20)
        .unwrap();
    for (path, told) in [
        ("absent", "absent: error: cannot be read"),
        (
            "reports",
            "reports: error: the folder holds no .yaml or .yml file",
        ),
        (
            "vast.yaml",
            "vast.yaml: error: is larger than the limit of 64 MiB\n       = split it",
        ),
    ] {
        let ran = home.zplex(&["check", path]);
        assert!(ran.status == 2 && ran.err.starts_with(told), "{ran:?}");
    }
}

#[cfg(unix)]
#[test]
fn links_are_followed_only_within_the_folder() {
    use std::os::unix::fs::symlink;
    let home = Home::new();
    home.write("plex/site.yaml", SMALL);
    symlink(
        home.write("plex/data.txt", ONE_DATA_SET),
        home.path().join("plex/data.yaml"),
    )
    .unwrap();
    symlink(".", home.path().join("plex/loop")).unwrap();
    assert_eq!(home.zplex(&["check", "plex"]).out, LOADS);

    symlink(
        home.write("private.txt", "confidential: 1"),
        home.path().join("plex/out.yaml"),
    )
    .unwrap();
    let ran = home.zplex(&["check", "plex"]);
    assert!(
        ran.status == 2
            && ran
                .err
                .contains("out.yaml: error: is a link that leads out"),
        "{ran:?}"
    );
    assert!(!ran.err.contains("confidential"));
}

#[test]
fn init_writes_a_description_that_loads_and_replaces_nothing() {
    let home = Home::new();
    assert_eq!(home.zplex(&["init", "my/plex"]).status, 0);
    let ran = home.zplex(&["check", "my/plex"]);
    assert_eq!((ran.status, &*ran.err), (0, ""));
    let schema = std::fs::read_to_string(home.path().join("my/plex/zplex.schema.json")).unwrap();
    assert_eq!(schema, home.zplex(&["schema", "description"]).out);

    let edited = home.write("my/plex/sysplex.yaml", SMALL);
    let again = home.zplex(&["init", "my/plex"]);
    assert!(
        again.status == 2 && again.err.contains("is not empty"),
        "{again:?}"
    );
    assert_eq!(std::fs::read_to_string(edited).unwrap(), SMALL);
}

#[test]
fn init_fills_the_working_folder_and_a_fresh_repository() {
    let home = Home::new();
    assert_eq!(home.zplex(&["init", "."]).status, 0);
    home.write("repository/.git/HEAD", "");
    assert_eq!(home.zplex(&["init", "repository"]).status, 0);
    assert!(
        home.path().join("sysplex.yaml").exists()
            && home.path().join("repository/sysplex.yaml").exists()
    );
}

#[test]
fn completions_and_the_man_page_cover_the_subcommands() {
    let home = Home::new();
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(
            home.zplex(&["completions", shell]).out.contains("json"),
            "{shell}"
        );
    }
    let page = home.zplex(&["completions", "man"]).out;
    assert!(
        page.contains(".TH zplex 1")
            && page.contains(".SH \"ZPLEX RUN\"")
            && page.contains(r"\-\-json")
    );
}

#[test]
fn a_report_is_recognised_even_if_it_is_named_like_yaml() {
    let home = Home::new();
    home.write(
        "files.yaml",
        " DEFINE FILE(ITEMS) GROUP(SHOP) DSNAME(SHOP.ITEMS)\n",
    );
    let ran = home.zplex(&["check", "files.yaml"]);
    assert!(
        ran.status == 0 && ran.out.contains("1 CICS region"),
        "{ran:?}"
    );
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
    assert!(
        home.zplex(&["check", "plex.yaml"])
            .err
            .contains("volume VOL001 is not declared")
    );
    let ran = home.zplex(&["check", "plex.yaml", "listcat.txt"]);
    assert!(ran.status == 0 && !ran.err.contains("plex.yaml"), "{ran:?}");
}

#[test]
fn every_kind_of_file_has_a_schema() {
    let home = Home::new();
    for kind in ["description", "tour", "panel", "theme", "settings"] {
        let schema: serde_json::Value =
            serde_json::from_str(&home.zplex(&["schema", kind]).out).unwrap();
        assert!(
            schema["properties"]
                .as_object()
                .is_some_and(|keys| !keys.is_empty()),
            "{kind}"
        );
    }
}
