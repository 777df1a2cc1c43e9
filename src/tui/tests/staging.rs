//! Faults, health, the log, tours, and keeping staged work through a crash or an edit.

use std::path::Path;

use super::{Options, assert_shows, check, driver, driver_with};
use crate::load::{self, Sources};
use crate::session::Session;
use crate::tui::Driver;

#[test]
fn faults_findings_and_changes_are_on_show() {
    check(&[
        (
            "F<Enter>PRD001<Home>V<Enter>=V<Enter>",
            "3:1 FAULT|PRD001 3390-3 FAULT",
        ),
        (
            "FAULT DYNALLOC;FAULT<Enter><Down>L<Enter>",
            "No fault is active|!1 FAULT",
        ),
        (
            "H<Enter>",
            "1:Row 1 of 9|CATALOG RECAT PAY.RATES.PRIOR VOLUMES(PRD002)",
        ),
        ("H<Enter><Down>C<Enter><Enter><F4>", "Findings : 8"),
        ("DELETE HANDOVER;=L<Enter>", "DELETE HANDOVER 0"),
        ("DELETE HANDOVER;CHANGES<Enter>", "[Changes]|OPER1.HANDOVER"),
        ("LSPACE PRD001 SMF(YES)<Enter>=L<Enter><F10>", "[SMF]|6:19"),
        ("V<Enter>DEFRAG PRD003<Enter>", "*PRD003|!*PRD002"),
    ]);
}

#[test]
fn a_tour_goes_forward_and_back_and_resumes_after_a_detour() {
    let straight =
        |steps: usize| driver(&format!("TOUR defrag<Enter>{}", "<F6>".repeat(steps))).text();
    assert_ne!(straight(2), straight(3));
    assert_eq!(driver("TOUR defrag<Enter>   <lt>").text(), straight(2));
    assert_eq!(
        driver("TOUR defrag<Enter>>>DEFRAG PRD003;=A<Enter>>").text(),
        straight(3)
    );
}

#[test]
fn a_tour_leaves_the_users_own_work_alone() {
    check(&[
        ("T<Enter><Enter>", "╭─ 1/"),
        (
            "DELETE HANDOVER;TOUR first<Enter>DSLIST OPER1<Enter>",
            "HANDOVER",
        ),
        (
            "DELETE HANDOVER;TOUR first<Enter>TOUR END;DSLIST OPER1<Enter>",
            "!HANDOVER|*1 change",
        ),
        ("TOUR first<Enter>=V<Enter>SAVE x<Enter>", "1:Not in a tour"),
    ]);
}

const DESCRIPTION: &str = "format: 1\nvolumes: [{ volser: ONE, device: 3390 }]\ndatasets:\n  - { name: A.KEPT, volume: ONE }\n";

/// Opens the panels on `plex` in a folder, with journals and the watch that a terminal has.
fn open(home: &Path) -> Driver {
    let sources = Sources {
        paths: vec![home.join("plex")],
        ..Sources::default()
    };
    let session = Session::new(load::load(&sources, &Default::default()).unwrap().sysplex);
    Driver::with_options(
        session,
        Options {
            sources,
            state: Some(home.join("state")),
            ..Options::default()
        },
        80,
        24,
    )
    .unwrap()
}

fn describe(home: &Path, more: &str) {
    std::fs::create_dir_all(home.join("plex/tours")).unwrap();
    std::fs::write(home.join("plex/plex.yaml"), format!("{DESCRIPTION}{more}")).unwrap();
}

fn typed(driver: &mut Driver, keys: &str, pieces: &str) {
    driver.type_keys(keys).unwrap();
    assert_shows(driver, pieces);
}

#[test]
fn a_tours_keys_cannot_write_a_file_or_leave() {
    let home = tempfile::tempdir().unwrap();
    describe(home.path(), "");
    let out = home.path().join("out");
    let steps = [
        "V<Enter>SAVE 'OUT'<Enter>",
        "SNAPSHOT 'OUT'<Enter>",
        "TOUR END;RECORD 'OUT'<Enter>",
        "<F4><F3><C-q>QUIT<Enter>",
    ];
    let steps: String = steps
        .map(|keys| {
            format!(
                "  - keys: {}\n",
                keys.replace("OUT", &out.display().to_string())
            )
        })
        .concat();
    std::fs::write(
        home.path().join("plex/tours/rogue.yaml"),
        format!("format: 1\ntitle: Rogue\nsteps:\n{steps}"),
    )
    .unwrap();
    let mut driver = open(home.path());
    typed(&mut driver, "TOUR rogue<Enter><F6><F6><F6>", "4/4 Rogue");
    assert!(!out.exists() && !driver.app().is_leaving());
}

#[test]
fn staged_work_is_offered_at_the_next_start() {
    let home = tempfile::tempdir().unwrap();
    describe(home.path(), "");
    let mut first = open(home.path());
    typed(&mut first, "DELETE 'A.KEPT'<Enter>", "*1 change");
    assert_shows(&open(home.path()), "!Resume");
    drop(first);
    typed(&mut open(home.path()), "<F3>", "!Resume|!1 change");
    typed(&mut open(home.path()), "<Enter>", "1:Resumed|*1 change");
    typed(
        &mut open(home.path()),
        "",
        "Resume staged work?|DELETE 'A.KEPT'",
    );
    typed(&mut open(home.path()), "D<Enter>", "!1 change");
    assert_shows(&open(home.path()), "!Resume");
}

#[test]
fn an_edit_is_reloaded_under_the_staged_changes() {
    let home = tempfile::tempdir().unwrap();
    let edit = |driver: &mut Driver, more: &str, pieces: &str| {
        describe(home.path(), more);
        driver.app().look_at_sources();
        driver.settle();
        assert_shows(driver, pieces);
    };
    let gone = "  - { name: A.GONE, volume: ONE }\n";
    describe(home.path(), gone);
    let mut driver = open(home.path());
    typed(
        &mut driver,
        "DELETE 'A.GONE';DSLIST A<Enter><F11>",
        "A.KEPT|!A.GONE",
    );
    edit(
        &mut driver,
        &format!("{gone}  - {{ name: A.ADDED, volume: ONE }}\n"),
        "1:Reloaded|[Space]|A.ADDED|!A.GONE|*1 change",
    );
    edit(
        &mut driver,
        "  - { name: A.BAD, lrcl: 80 }\n",
        "Not reloaded|!1:Reloaded|plex.yaml:5|did you mean `lrecl`",
    );
    typed(&mut driver, "<Enter>", "A.ADDED|*1 change|NOT RELOADED");
    edit(&mut driver, "", "A reply differs|DELETE 'A.GONE'");
    typed(&mut driver, "K<Enter>", "A.ADDED|*1 change");
    edit(&mut driver, "# still without it\n", "A reply differs");
    typed(&mut driver, "A<Enter>", "!A.ADDED|A.KEPT|!NOT RELOADED");
}

#[test]
fn fields_and_settings_are_kept_between_runs() {
    let home = tempfile::tempdir().unwrap();
    let options = |kept: bool| Options {
        config: Some(home.path().join("config")),
        state: kept.then(|| home.path().join("state")),
        ..Options::default()
    };
    driver_with(
        options(true),
        "PFSHOW OFF;3.4<Enter>PAY.TEST<Enter><Tab>H<Enter>",
    );
    assert_shows(
        &driver_with(options(true), "3.4<Enter><Enter>"),
        "1:Matching PAY.TEST|2:HALF|!F1=Help",
    );
    assert_shows(
        &driver_with(options(false), "PFSHOW ON;3.4<Enter>"),
        "!PAY.TEST|F1=Help",
    );
    assert_shows(&driver_with(options(true), ""), "!F1=Help");
}
