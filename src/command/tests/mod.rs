//! Faults, time, health, changes and tours.

mod health;
mod properties;
pub mod reference;

use crate::command::Nature;
use crate::command::cics::tests::shop;
use crate::command::testing::{check_scripts, sample};
use crate::command::{self, play};
use crate::engine::faults;
use crate::session::Session;
use crate::tour::{self, TourFile};

/// A column of a list.
fn column(session: &mut Session, list: &str, key: &str) -> Vec<String> {
    let table = command::run(session, list).table.unwrap();
    (0..table.len())
        .map(|row| table.get(row, key).unwrap().to_string())
        .collect()
}

#[test]
fn each_fault_is_listed_with_the_command_that_lifts_it() {
    let mut session = shop();
    let staged = [
        "VOLUME(OWN1) TIMEOUT",
        "VOLUME(SMS1)",
        "CATALOG FULL",
        "DYNALLOC AFTER(2)",
        "OPEN DSNAME(SHOP.TILL)",
        "DOWN(HSM)",
        "LOSTLOCKS DSNAME(SHOP.ORDERS.BYDATE)",
        "SHUNT DSNAME(SHOP.ORDERS) REGION(WEST) REASON(COMMITFAIL)",
    ];
    staged.iter().for_each(|fault| {
        assert!(
            command::run(&mut session, &format!("FAULT {fault}")).ok,
            "{fault}"
        )
    });
    for (lifted, lift) in column(&mut session, "FAULT", "lift").iter().enumerate() {
        assert_eq!(
            faults::active(session.sysplex()),
            staged.len() - lifted,
            "before {lift}"
        );
        command::run(&mut session, lift);
    }
    assert_eq!(session.sysplex(), session.history.described());
}

#[test]
fn a_fault_must_fit_what_it_names() {
    check_scripts(
        &shop(),
        &[
            "FAULT VOLUME(OWN1)\nFAULT VOLUME(OWN1) TIMEOUT\nFAULT => name=OWN1 | kind=TIMEOUT",
            "FAULT SHUNT DSNAME(SHOP.TILL)
             I DSN(SHOP.TILL) => RETLOCKS=RETAINED
             FAULT LIST => kind=SHUNT
             FAULT CLEAR ALL
             I UOWD REGION(*) => name=SHOP.STOCK",
            "FAULT VOLUME(NOSUCH) => rc=12 | messages~no volume NOSUCH",
            "FAULT VOLUME(OWN1) FULL => error=syntax | messages~TIMEOUT",
            "FAULT LOSTLOCKS => error=syntax | messages~MISSING DSNAME",
            "FAULT LOSTLOCKS DSNAME(SHOP.NOTES) => rc=12 | messages~not a VSAM",
            "FAULT SHUNT DSNAME(SHOP.TILL) REGION(WEST) => rc=12 | messages~WEST has no file",
            "FAULT SHUNT DSNAME(SHOP.TILL) CAUSE(CACHE) REASON(INDOUBT) => error=syntax | messages~NOTAPPLIC",
            "FAULT CATALOG AFTER(1) => error=syntax | messages~AFTER",
            "FAULT IOERROR => error=syntax | messages~VOLUME or CATALOG",
        ],
    );
}

#[test]
fn the_clock_moves_only_on_command() {
    check_scripts(
        &shop(),
        &[
            "ADVANCE\nCHANGES => name=",
            "ADVANCE DAYS(27) HOURS(15) SECONDS(1) => messages~00:00:01 on 2026/06/01\nUNDO\nCHANGES => name=",
            "ADVANCE DAYS(4000000000) => rc=12",
        ],
    );
}

#[test]
fn changes_has_before_and_after() {
    check_scripts(
        &shop(),
        &[
            "SET FILE(TILL) OPEN
             CHANGES => name=TILL,SHOP.TILL,SHOP.TILL | before=CLOSED ENABLED,never,null | after=OPEN ENABLED,NOTRLS,ALL
             UNDO
             CHANGES => name=",
            "RENAME 'SHOP.NOTES' 'SHOP.MEMOS'\nCHANGES => name=SHOP.MEMOS,SHOP.NOTES | what=new,gone | after=NONVSAM OWN1,null",
            "CATALOG RECAT SHOP.NOTES VOLUMES(SMS1)\nCHANGES => what=catalog | before=OWN1 | after=SMS1",
            "ALLOCATE FILE(IN) DATASET('SHOP.NOTES') SHR\nCHANGES => name=OPER | what=DD IN | after=SHOP.NOTES SHR",
            "FAULT DOWN(HSM)\nADVANCE HOURS(1)\nCHANGES => kind=Clock,Fault | after=10:00:00,DOWN(HSM)",
        ],
    );
}

#[test]
fn the_log_tells_failures_and_changes_apart() {
    check_scripts(
        &shop(),
        &[
            "FAULT DYNALLOC\nJOBS\nREDO => rc=4\nLOG => name=FAULT DYNALLOC,JOBS,REDO | result=Changed,null,FAILED | number=1,2,3",
        ],
    );
}

#[test]
fn a_recording_expects_the_replies_and_replays() {
    let (home, mut session) = (tempfile::tempdir().unwrap(), sample());
    let path = home.path().join("My Finding.yaml");
    let record = format!("RECORD '{}'", path.display());
    let examples = command::specs()
        .filter(|spec| spec.nature != Nature::WritesFiles && !spec.example.is_empty());
    let commands: Vec<&str> = examples
        .map(|spec| spec.example)
        .chain(["NOT A COMMAND", "DSLIST **", "LOG"])
        .collect();
    commands
        .iter()
        .for_each(|command| drop(command::run(&mut session, command)));
    assert!(command::run(&mut session, &record).ok);
    assert!(command::run(&mut session, &record).messages[0].contains("add REPLACE"));
    assert!(command::run(&mut session, &format!("{record} REPLACE")).ok);

    let tour = TourFile::read(path).unwrap().tour;
    assert_eq!(
        (tour.title.as_str(), tour.steps.len()),
        ("My Finding", commands.len())
    );
    let mut again = tour.start(&session);
    tour.steps
        .iter()
        .for_each(|step| assert_eq!(play(&mut again, step), []));
    assert_eq!(again.shared.sysplex, session.shared.sysplex);

    let mut faulty = tour.start(&session);
    command::run(&mut faulty, "FAULT CATALOG");
    assert!(
        tour.steps
            .iter()
            .any(|step| !play(&mut faulty, step).is_empty())
    );
}

#[test]
fn the_narration_of_the_shipped_tours_fits_the_smallest_screen() {
    let (tours, diagnostics) = tour::find(&[]);
    assert_eq!((tours.len(), diagnostics), (7, Vec::new()));
    for say in tours
        .iter()
        .flat_map(|file| &file.tour.steps)
        .map(|step| step.say.as_ref().unwrap())
    {
        assert!(say.len() <= 220, "{say}");
    }
}

#[test]
fn the_example_in_the_docs_is_true() {
    crate::command::testing::pages::check_page("docs/staging.md");
}
