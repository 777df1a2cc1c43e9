//! SNAPSHOT, RECORD and `zplex test`, which all work with files.

use crate::home::Home;

const PLEX: &str = "format: 1\ntoday: 2026-05-04\nvolumes: [{ volser: ONLY, device: 3390-1 }]\n";

/// Writes `tour.yaml`, whose first step is on line 4.
fn write_tour(home: &Home, steps: &[&str]) {
    let mut text = String::from("format: 1\ntitle: T\nsteps:\n");
    for step in steps {
        text += &format!("  - {step}\n");
    }
    home.write("tour.yaml", text);
}

#[test]
fn the_shipped_tours_pass() {
    let output = Home::new().zplex(&["test"]);
    output.assert_status(0);
    assert!(
        output.stdout.ends_with("8 of 8 tours passed\n"),
        "{output:?}"
    );
}

#[test]
fn the_tour_in_the_docs_passes() {
    let page = include_str!("../../docs/tours.md").replace("\r\n", "\n");
    let (_, from_tour_on) = page.split_once("```yaml\n").unwrap();
    let (tour, _) = from_tour_on.split_once("```").unwrap();

    let home = Home::new();
    home.write("tour.yaml", tour);
    let output = home.zplex(&["test", "tour.yaml"]);
    output.assert_status(0);
    output.assert_stdout_has("1 of 1 tour passed");
}

#[test]
fn a_recording_fails_once_the_description_changes() {
    let home = Home::new();
    home.write("plex/plex.yaml", PLEX);
    let mut record = vec!["run", "-s", "plex", "--user", "TESTER"];
    record.extend(["LSPACE ONLY MSG", "VARY NOSUCH OFFLINE", "HEALTH", "LOG"]);
    record.push("RECORD plex/tours/space.yaml");
    home.zplex(&record);

    let by_file = home.zplex(&["test", "plex/tours/space.yaml"]);
    let by_folder = home.zplex(&["test", "plex"]);
    let by_source = home.zplex(&["test", "-s", "plex"]);
    for output in [by_file, by_folder, by_source] {
        output.assert_status(0);
        output.assert_stdout_has("1 of 1 tour passed");
    }

    home.write("plex/plex.yaml", PLEX.replace("3390-1", "3390-2"));
    let output = home.zplex(&["test", "plex"]);
    output.assert_status(1);
    output.assert_stdout_has("space.yaml:5: step 1: LSPACE ONLY MSG");
    output.assert_stdout_has("expected \"SPACE=1112,");
    output.assert_stdout_has("actual   \"SPACE=2225,");
    output.assert_stdout_has("0 of 1");
}

#[test]
fn output_stays_out_of_the_description() {
    let home = Home::new();
    home.write("plex/plex.yaml", PLEX);
    let refused = [
        "SNAPSHOT plex/new",
        "SNAPSHOT x/../plex/tours/new",
        "RECORD plex/a.yaml",
        "RECORD plex/plex.yaml REPLACE",
    ];
    // HEALTH gives RECORD something to write.
    let mut args = vec!["run", "-s", "plex", "--json", "HEALTH"];
    args.extend(refused);
    let replies = home.zplex(&args).replies();
    for reply in &replies[1..] {
        let message = reply["messages"][0].as_str().unwrap();
        assert!(message.contains("is loaded"), "{message}");
    }
    assert_eq!(home.join("plex").read_dir().unwrap().count(), 1);
}

#[test]
fn output_may_go_beside_a_file_that_is_loaded_by_itself() {
    let home = Home::new();
    home.write("plex/plex.yaml", PLEX);
    let snapshot = "SNAPSHOT plex/Kept";
    let output = home.zplex(&["run", "-s", "plex/plex.yaml", "--json", snapshot, snapshot]);
    let replies = output.replies();
    assert_eq!(replies.len(), 2);
    assert_eq!(replies[0]["ok"], true);
    assert_eq!(replies[1]["ok"], false, "a snapshot replaces nothing");

    let check = home.zplex(&["check", "plex/Kept"]);
    check.assert_status(0);
    check.assert_stdout_has("1 volume");
}

#[test]
fn a_tour_writes_no_file() {
    let home = Home::new();
    let steps = [
        "command: SNAPSHOT a",
        "command: RECORD b",
        "keys: SNAPSHOT c<Enter>",
        "show: SNAPSHOT d",
    ];
    write_tour(&home, &steps);
    home.zplex(&["test", "tour.yaml"]).assert_status(1);
    for name in ["a", "b", "c", "d"] {
        assert!(!home.join(name).exists(), "{name}");
    }
}

#[test]
fn keys_drive_the_panels_and_the_screen_is_checked() {
    let home = Home::new();
    let passing = "{ keys: =3.4<Enter>PAY.YEAREND<Enter>, screen: [PAY.YEAREND.Y2023] }";
    let failing = "{ show: =V, screen: [NO SUCH] }";
    write_tour(&home, &[passing, failing]);
    let output = home.zplex(&["test", "tour.yaml"]);
    output.assert_status(1);
    assert!(!output.stdout.contains("step 1"), "{output:?}");
    output.assert_stdout_has("tour.yaml:5: step 2");
    // The screen is shown as the actual value.
    output.assert_stdout_has("PRD001");
}

#[test]
fn an_unknown_key_is_told_its_line() {
    let home = Home::new();
    write_tour(&home, &["keys: <Nokey>"]);
    let output = home.zplex(&["test", "tour.yaml"]);
    assert!(output.stderr.starts_with("tour.yaml:4:"), "{output:?}");
}

#[test]
fn a_tour_that_does_not_load_is_wrong_usage() {
    let home = Home::new();
    write_tour(&home, &["run: HEALTH"]);
    let output = home.zplex(&["test", "tour.yaml"]);
    output.assert_status(2);
    assert!(output.stderr.starts_with("tour.yaml:4:"), "{output:?}");

    home.zplex(&["test", "missing.yaml"]).assert_status(2);
}
