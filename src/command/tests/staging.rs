//! Changes, the log and tours.

use crate::command::cics::tests::shop;
use crate::command::testing::{check_scripts, pages, sample, workshop};
use crate::command::{Nature, play, run, specs};
use crate::description::from_text;
use crate::session::Session;
use crate::tour::{self, TourFile};

#[test]
fn changes_has_before_and_after() {
    check_scripts(
        &shop(),
        &[
            "SET FILE(TILL) OPEN
             CHANGES => name=TILL,SHOP.TILL,SHOP.TILL | before=CLOSED ENABLED,never,null | \
                after=OPEN ENABLED,NOTRLS,ALL
             UNDO
             CHANGES => name=",
            "RENAME 'SHOP.NOTES' 'SHOP.MEMOS'\nCHANGES => name=SHOP.MEMOS,SHOP.NOTES | \
             what=new,gone | after=NONVSAM OWN1,null",
            "CATALOG RECAT SHOP.NOTES VOLUMES(SMS1)\nCHANGES => what=catalog | before=OWN1 | \
             after=SMS1",
            "ALLOCATE FILE(IN) DATASET('SHOP.NOTES') SHR\nCHANGES => name=OPER | what=DD IN | \
             after=SHOP.NOTES SHR",
            "FAULT DOWN(HSM)\nADVANCE HOURS(1)\nCHANGES => kind=Clock,Fault | \
             after=10:00:00,DOWN(HSM)",
        ],
    );
}

#[test]
fn the_log_tells_failures_and_changes_apart() {
    check_scripts(
        &shop(),
        &[
            "FAULT DYNALLOC\nJOBS\nREDO => rc=4\nLOG => name=FAULT DYNALLOC,JOBS,REDO | \
             result=Changed,null,FAILED | number=1,2,3",
        ],
    );
}

#[test]
fn changes_shows_members_and_every_field() {
    check_scripts(
        &workshop(),
        &[
            "RENAME 'SHOP.FORMS(LABEL)' (TAG)
             CHANGES => name~SHOP.FORMS(LABEL),SHOP.FORMS(TAG) | what~gone,new",
            "RENAME 'SHOP.FORMS' SHEETS
             CHANGES => name~SHOP.PAPERS | what~relates to | after~ANN.SHEETS",
            "FILL 'SHOP.ORDERS' TEXT(A)
             CHANGES => what=used tracks,records,referenced",
            "FREE FILE(SYSIN)
             ALLOC FILE(SYSIN) DUMMY
             CHANGES => name=ANN | what=DD order",
            "LOGON BOB
             ALLOC FILE(IN) DUMMY
             FREE FILE(IN)
             CHANGES => name=",
        ],
    );
}

#[test]
fn a_recording_expects_the_replies_and_replays() {
    let mut session = sample();
    let mut commands: Vec<&str> = specs()
        .filter(|spec| spec.nature != Nature::WritesFiles && !spec.example.is_empty())
        .map(|spec| spec.example)
        .collect();
    commands.extend(["NOT A COMMAND", "DSLIST **", "LOG"]);
    for command in &commands {
        run(&mut session, command);
    }
    let home = tempfile::tempdir().unwrap();
    let path = home.path().join("My Finding.yaml");
    let record = format!("RECORD '{}'", path.display());
    assert!(run(&mut session, &record).ok);
    assert!(run(&mut session, &record).messages[0].contains("add REPLACE"));
    assert!(run(&mut session, &format!("{record} REPLACE")).ok);

    let tour = TourFile::read(path).unwrap().tour;
    assert_eq!(tour.title, "My Finding");
    assert_eq!(tour.steps.len(), commands.len());
    let mut replayed = tour.start(&session);
    for step in &tour.steps {
        assert_eq!(play(&mut replayed, step), []);
    }
    assert_eq!(replayed.sysplex(), session.sysplex());

    let mut faulty = tour.start(&session);
    run(&mut faulty, "FAULT CATALOG");
    let mut mismatches = tour.steps.iter().flat_map(|step| play(&mut faulty, step));
    assert!(mismatches.next().is_some());
}

#[test]
fn the_narration_of_the_shipped_tours_fits_the_smallest_screen() {
    let (tours, diagnostics) = tour::find(&[]);
    assert_eq!(tours.len(), 8);
    assert_eq!(diagnostics, []);
    for step in tours.iter().flat_map(|file| &file.tour.steps) {
        let narration = step.say.as_ref().unwrap();
        assert!(narration.len() <= 220, "{narration}");
    }
}

#[test]
fn the_example_in_the_docs_is_true() {
    pages::check_page("docs/staging.md");
}

#[test]
fn changes_compares_no_members_of_two_libraries_that_share_a_name() {
    let description = "
volumes: [{ volser: ONE, device: 3390-3 }, { volser: TWO, device: 3390-3 }]
datasets:
  - { name: A.LIB, volume: ONE, dsorg: PO, members: [{ name: FIRST }] }
  - { name: A.LIB, volume: TWO, dsorg: PO, members: [{ name: SECOND }], cataloged: false }";
    let session = Session::new(from_text(description));
    check_scripts(
        &session,
        &["DELETE 'A.LIB'\nCHANGES => name~A.LIB | name!~("],
    );
}
