//! Records, and the space and the abends that follow from them.

use crate::command::testing::{answer, check_scripts, workshop, workshop_after};
use crate::engine::storage::{self, AbendCode, WriteMode, WriteRequest};
use crate::engine::{Actor, DatasetRef, StorageError};
use crate::model::JobKind;
use crate::session::Session;

fn whole(name: &str) -> DatasetRef {
    DatasetRef {
        dsname: name.parse().unwrap(),
        member: None,
        generation: None,
    }
}

fn batch_step(session: &Session, user: &str) -> Actor {
    Actor {
        user: user.parse().ok(),
        job: "BATCH".parse().unwrap(),
        kind: JobKind::Batch,
        system: session.logon.system,
    }
}

/// A track of a 3390 holds two blocks of 27,920 bytes, which is 698 records of 80.
#[test]
fn used_space_and_extents_follow_from_the_records() {
    check_scripts(
        &workshop_after(&["ALLOC DA(X) SPACE(1,2) TRACKS RECFM(F B) LRECL(80)"]),
        &[
            "BROWSE X => rc=0 | text=",
            "FILL X TIMES(698)
             LISTDSI X => SYSUSED=1 | SYSALLOC=1 | SYSUPDATED=YES | SYSREFDATE=2026/041
             FILL X APPEND => messages~1 secondary allocation
             LISTDSI X => SYSUSED=2 | SYSALLOC=3 | SYSEXTENTS=2
             FILL X TIMES(0)
             LISTDSI X => SYSUSED=0 | SYSALLOC=3",
            "FILL X TEXT('one' 'it''s two')
             FILL X TEXT(three) APPEND
             BROWSE X => text=one,it's two,three
             UNDO
             BROWSE X => text=one,it's two",
            "FILL X TIMES(21638) => messages~15 secondary allocations
             FILL X APPEND => abend=B37-04",
        ],
    );
}

/// With its descriptor a record of 6 characters takes 10 bytes, so a block of 104 takes 10 of
/// them, and a track takes 75 such blocks.
#[test]
fn variable_records_take_their_own_length() {
    check_scripts(
        &workshop_after(&["ALLOC DA(X) SPACE(1) TRACKS RECFM(V B) LRECL(24) BLKSIZE(104)"]),
        &[
            "FILL X TEXT(ABCDEF) TIMES(750) => records=750",
            "FILL X TEXT(ABCDEF) TIMES(751) => abend=D37-04 | messages~room for 750 records",
            "FILL X TEXT(12345678901234567890A) => messages~Record 1 has 21 bytes",
        ],
    );
}

#[test]
fn a_pds_never_gets_space_back_and_a_pdse_does() {
    let pds = "ALLOC DA(PDS) SPACE(5) TRACKS DIR(1) RECFM(F B) LRECL(80)";
    let pdse = "ALLOC DA(PDSE) SPACE(5) TRACKS DSNTYPE(LIBRARY) RECFM(F B) LRECL(80)";
    check_scripts(
        &workshop_after(&[pds, pdse]),
        &[
            "FILL PDS(A) TIMES(1000)
             LISTDSI PDS => SYSUSED=3
             FILL PDS(A) TIMES(1000)
             LISTDSI PDS => SYSUSED=5
             FILL PDS(A) TIMES(1000) => abend=D37-04",
            "FILL PDSE(A) TIMES(1000)
             FILL PDSE(A) TIMES(1000)
             FILL PDSE(A) TIMES(1000)
             LISTDSI PDSE => SYSUSEDPAGES=25",
        ],
    );
}

#[test]
fn a_full_directory_abends() {
    let mut script = "ALLOC DA(PDS) SPACE(5) TRACKS DIR(1) RECFM(F B) LRECL(80)\n".to_owned();
    for number in 1..=20 {
        script += &format!("FILL PDS(M{number})\n");
    }
    script += "FILL PDS(M21) => abend=B14-0C\nLISTDSI PDS DIR => SYSMEMBERS=20";
    check_scripts(&workshop(), &[&script]);
}

#[test]
fn what_is_not_known_is_not_taken_for_empty() {
    check_scripts(
        &workshop(),
        &[
            "FILL 'SHOP.FORMS(A)' FROM('SHOP.ORDERS') => messages~Only the attributes",
            "FILL 'SHOP.ORDERS' APPEND
             LISTDSI 'SHOP.ORDERS' => SYSUSED=8
             BROWSE 'SHOP.ORDERS' => messages~only the attributes",
            "FILL NOTES => messages~block size is not known",
            "FILL 'SHOP.FORMS(INVOICE)' TEXT(owed)
             FILL 'SHOP.ORDERS' FROM('SHOP.FORMS(BILL)')
             BROWSE 'SHOP.ORDERS' => text=owed",
            "FILL 'SHOP.FORMS' => messages~name one of its members",
            "FILL 'TILL.STOCK' => messages~Only sequential",
        ],
    );
}

#[test]
fn a_program_that_abends_leaves_the_records_that_fitted() {
    let allocate = "ALLOC DA(X) SPACE(1) TRACKS RECFM(F B) LRECL(80) UNALLOCATE";
    let mut session = workshop_after(&[allocate]);
    let actor = batch_step(&session, "ANN");
    let request = WriteRequest {
        target: whole("ANN.X"),
        volume: None,
        mode: WriteMode::Replace,
        records: &vec![String::new(); 1000],
    };
    let written = storage::write_records(&mut session.shared, actor, request).unwrap();
    assert_eq!(written.abend.unwrap().code, AbendCode::D37);
    assert_eq!(written.records, 698);
    let rows = &answer(&session, "BROWSE X")["rows"];
    assert_eq!(rows.as_array().unwrap().len(), 698);
}

#[test]
fn holds_and_authority_are_judged_for_the_actor() {
    let mut session = workshop_after(&["ALLOC DA(NOTES) OLD"]);
    let owner = session.logon.actor();
    let other = batch_step(&session, "BOB");
    let mut read =
        |actor, name| storage::read_records(&mut session.shared, actor, whole(name), None);
    assert!(read(owner, "ANN.NOTES").unwrap().records.is_none());
    let held = read(other, "ANN.NOTES");
    assert!(matches!(held, Err(StorageError::InUse(..))));
    let protected = read(other, "VAULT.KEYS");
    assert!(matches!(protected, Err(StorageError::Denied(_))));
}
