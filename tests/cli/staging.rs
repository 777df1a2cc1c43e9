//! SNAPSHOT, RECORD and `zplex test`, which all work with files.

use super::Home;

const PLEX: &str = "format: 1\ntoday: 2026-05-04\nvolumes: [{ volser: ONLY, device: 3390-1 }]\n";

#[test]
fn the_shipped_tours_pass() {
    let ran = Home::new().zplex(&["test"]);
    assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);
    assert!(ran.out.ends_with("7 of 7 tours passed\n"), "{}", ran.out);
}

#[test]
fn the_tour_in_the_docs_passes() {
    let home = Home::new();
    let page = include_str!("../../docs/tours.md").replace("\r\n", "\n");
    home.write(
        "tour.yaml",
        page.split("```yaml\n")
            .nth(1)
            .unwrap()
            .split("```")
            .next()
            .unwrap(),
    );
    let ran = home.zplex(&["test", "tour.yaml"]);
    assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);
}

#[test]
fn a_recording_fails_once_the_description_changes() {
    let home = Home::new();
    home.write("plex/plex.yaml", PLEX);
    let commands = [
        "LSPACE ONLY MSG",
        "VARY NOSUCH OFFLINE",
        "HEALTH",
        "LOG",
        "RECORD plex/tours/space.yaml",
    ];
    home.zplex(&[&["run", "-s", "plex", "--user", "TESTER"], &commands[..]].concat());
    for args in [
        &["test", "plex/tours/space.yaml"][..],
        &["test", "plex"],
        &["test", "-s", "plex"],
    ] {
        assert_eq!(home.zplex(args).status, 0, "{args:?}");
    }

    home.write("plex/plex.yaml", PLEX.replace("3390-1", "3390-2"));
    let ran = home.zplex(&["test", "plex"]);
    assert_eq!(ran.status, 1);
    for part in [
        "space.yaml:5: step 1: LSPACE ONLY MSG",
        "expected \"SPACE=1112,",
        "actual   \"SPACE=2225,",
        "0 of 1",
    ] {
        assert!(ran.out.contains(part), "{part} is not in\n{}", ran.out);
    }
}

#[test]
fn output_stays_out_of_the_description() {
    let home = Home::new();
    let description = home.write("plex/plex.yaml", PLEX);
    let refused = [
        "SNAPSHOT plex/new",
        "SNAPSHOT x/../plex/tours/new",
        "RECORD plex/a.yaml",
        "RECORD plex/plex.yaml REPLACE",
    ];
    let ran = home.zplex(&[&["run", "-s", "plex", "--json", "HEALTH"], &refused[..]].concat());
    assert!(
        ran.replies()[1..]
            .iter()
            .all(|reply| reply["messages"][0].as_str().unwrap().contains("is loaded"))
    );
    assert_eq!(description.parent().unwrap().read_dir().unwrap().count(), 1);

    // The folder of a file that is loaded by itself is the user's to write in.
    let ran = home.zplex(&[
        "run",
        "-s",
        "plex/plex.yaml",
        "--json",
        "SNAPSHOT plex/Kept",
        "SNAPSHOT plex/Kept",
    ]);
    assert_eq!(
        ran.replies()
            .iter()
            .map(|reply| reply["ok"] == true)
            .collect::<Vec<_>>(),
        [true, false]
    );
    assert_eq!(home.zplex(&["check", "plex/Kept"]).status, 0);
}

#[test]
fn a_tour_writes_no_file() {
    let home = Home::new();
    let steps = "[{ command: SNAPSHOT a }, { command: RECORD b }, { keys: SNAPSHOT c<Enter> }, { show: SNAPSHOT d }]";
    home.write("tour.yaml", format!("format: 1\ntitle: T\nsteps: {steps}"));
    assert_eq!(home.zplex(&["test", "tour.yaml"]).status, 1);
    assert!(
        ["a", "b", "c", "d"]
            .iter()
            .all(|name| !home.path().join(name).exists())
    );
}

#[test]
fn keys_drive_the_panels_and_the_screen_is_checked() {
    let home = Home::new();
    let steps = "  - { keys: =3.4<Enter>PAY.YEAREND<Enter>, screen: [PAY.YEAREND.Y2023] }\n  - { show: =V, screen: [NO SUCH] }";
    home.write("tour.yaml", format!("format: 1\ntitle: T\nsteps:\n{steps}"));
    let ran = home.zplex(&["test", "tour.yaml"]);
    assert!(
        ran.status == 1 && !ran.out.contains("step 1") && ran.out.contains("tour.yaml:5: step 2"),
        "{}",
        ran.out
    );
    assert!(
        ran.out.contains("PRD001"),
        "the screen is shown as the actual value"
    );

    home.write(
        "tour.yaml",
        "format: 1\ntitle: T\nsteps:\n  - keys: <Nokey>",
    );
    assert!(
        home.zplex(&["test", "tour.yaml"])
            .err
            .starts_with("tour.yaml:4:")
    );
}

#[test]
fn a_tour_that_does_not_load_is_wrong_usage() {
    let home = Home::new();
    home.write(
        "tour.yaml",
        "format: 1\ntitle: T\nsteps:\n  - run: HEALTH\n",
    );
    let ran = home.zplex(&["test", "tour.yaml"]);
    assert!(
        ran.status == 2 && ran.err.starts_with("tour.yaml:4:"),
        "{}",
        ran.err
    );
    assert_eq!(home.zplex(&["test", "missing.yaml"]).status, 2);
}
