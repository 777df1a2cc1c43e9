//! Faults, health, the log, tours and settings.

use super::support::{Home, assert_shows, check, driver, driver_with, type_and_expect};
use crate::tui::Options;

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
            "1:Row 1 of 13|CATALOG RECAT PAY.RATES.PRIOR VOLUMES(PRD002)",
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

#[test]
fn a_tours_keys_cannot_write_a_file_or_leave() {
    let home = Home::new("");
    let out = home.path("out");
    let tour = "\
format: 1
title: Rogue
steps:
  - keys: V<Enter>SAVE 'OUT'<Enter>
  - keys: SNAPSHOT 'OUT'<Enter>
  - keys: TOUR END;RECORD 'OUT'<Enter>
  - keys: <F4><F3><C-q>QUIT<Enter>
";
    let tour = tour.replace("OUT", &out.display().to_string());
    std::fs::write(home.path("plex/tours/rogue.yaml"), tour).unwrap();
    let mut driver = home.open();
    type_and_expect(&mut driver, "TOUR rogue<Enter><F6><F6><F6>", "4/4 Rogue");
    assert!(!out.exists());
    assert!(!driver.app().is_leaving());
}

#[test]
fn fields_and_settings_are_kept_only_where_there_is_a_state_folder() {
    let home = tempfile::tempdir().unwrap();
    let forgetful = Options {
        config: Some(home.path().join("config")),
        ..Options::default()
    };
    let keeping = Options {
        state: Some(home.path().join("state")),
        ..forgetful.clone()
    };
    let keys = "PFSHOW OFF;3.4<Enter>PAY.TEST<Enter><Tab>H<Enter>";
    driver_with(keeping.clone(), keys);
    let next_run = driver_with(keeping.clone(), "3.4<Enter><Enter>");
    assert_shows(&next_run, "1:Matching PAY.TEST|2:HALF|!F1=Help");

    let forgetful_run = driver_with(forgetful, "PFSHOW ON;3.4<Enter>");
    assert_shows(&forgetful_run, "!PAY.TEST|F1=Help");
    assert_shows(&driver_with(keeping, ""), "!F1=Help");
}
