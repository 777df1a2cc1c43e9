//! What else in the system stands in the way of a change, or follows from it.

use crate::command::testing::{check_scripts, sample};
use crate::description::from_text;
use crate::session::Session;

/// Runs each script on the sample, as a user who may alter anything.
#[track_caller]
fn on_the_sample(scripts: &[&str]) {
    let mut session = sample();
    crate::command::run(&mut session, "LOGON STGADM1");
    check_scripts(&session, scripts);
}

#[track_caller]
fn in_the_lab(scripts: &[&str]) {
    let description = "
today: 2026-03-31
known: { levels: [LAB] }
volumes:
  - { volser: MAPPED, device: 3390-3 }
  - { volser: SECOND, device: 3390-3 }
  - { volser: OLDER, device: 3380 }
  - { volser: NAMED, device: 3390-3, space: UNKNOWN }
datasets:
  - { name: LAB.KEPT.G0001V00, volume: MAPPED, tracks: 2, dsorg: PS, expires: 2030-01-01 }
  - { name: LAB.LOOSE.G0001V00, volume: MAPPED, tracks: 2, dsorg: PS }
  - { name: LAB.LISTED, volume: NAMED, tracks: 10, dsorg: PS, space: { unit: TRK } }
gdgs:
  - { name: LAB.KEPT, limit: 1, scratch: true }
  - { name: LAB.LOOSE, limit: 1, scratch: false }
  - { name: FAR.GROUP, limit: 5 }
jobs: [{ name: IBMUSER, kind: TSO, dds: [{ ddname: IN, datasets: [{ name: FAR.HELD }] }] }]";
    check_scripts(&Session::new(from_text(description)), scripts);
}

#[test]
fn a_catalog_that_its_aliases_lead_to_is_not_empty() {
    on_the_sample(&[
        "DELETE 'CATALOG.PROD' USERCATALOG => ok=false | messages~still has entries",
        "DELETE 'CATALOG.MASTER' USERCATALOG => ok=false | messages~still has entries",
    ]);
}

#[test]
fn a_program_cannot_write_to_a_cluster_that_rls_has_or_locks() {
    on_the_sample(&[
        "EXTEND 'BANK.CUSTOMER' => rc=12 | messages~IEC161I 006-122
         SET DSNAME(BANK.CUSTOMER) QUIESCED
         EXTEND 'BANK.CUSTOMER'",
        "SET DSNAME(BANK.ACCOUNT) QUIESCED
         EXTEND 'BANK.ACCOUNT' => rc=12 | messages~IEC161I 006-121",
        "FAULT LOSTLOCKS DSNAME(BANK.TRANLOG)
         EXTEND 'BANK.TRANLOG' => rc=12 | messages~IEC161I 006-120",
    ]);
}

#[test]
fn what_sms_manages_cannot_change_while_it_is_down() {
    on_the_sample(&["FAULT DOWN(SMS)
        DELETE 'PAY.PENSION.EXTRACT' => ok=false | messages~SMS is down
        RENAME 'PAY.PROD.COBOL' 'PAY.X' => ok=false | messages~SMS is down
        EXTEND 'PAY.PROD.COPYLIB' => ok=false | messages~SMS is down
        HRECALL 'PAY.YEAREND.Y2025' => ok=false | messages~SMS is down
        DELETE 'PAY.DEDUCT.UNION'"]);
}

#[test]
fn defrag_leaves_what_another_job_has() {
    on_the_sample(&["DEFRAG SMS001\nCHANGES => name!~BANK.ACCOUNT.DATA"]);
}

#[test]
fn a_disposition_that_is_not_carried_out_is_said_not_to_be() {
    on_the_sample(&[
        "ALLOCATE FILE(A) DATASET(KEPT) NEW EXPDT(2030001) DELETE
         FREE FILE(A) => messages~was not deleted: it does not expire
         LISTA A => messages!~KEPT",
        "ALLOCATE FILE(A) DATASET('GL.CHART') OLD
         FREE FILE(A) UNCATALOG => messages~GL.CHART was not uncataloged",
        "ALLOCATE FILE(A) DATASET('PAY.DEDUCT.UNION') OLD
         RENAME 'PAY.DEDUCT.UNION' 'PAY.X'
         FREE FILE(A) DELETE => messages~PAY.DEDUCT.UNION was not deleted",
        "ALLOCATE FILE(A) DATASET('PAY.TRANS.YTD') OLD
         EXTEND 'PAY.TRANS.YTD' VOLUME(PRD002)
         FREE FILE(A) CATALOG
         HEALTH => name!~PAY.TRANS.YTD",
    ]);
}

#[test]
fn a_generation_never_leaves_unannounced_or_before_it_expires() {
    in_the_lab(&[
        "RENAME 'LAB.LISTED' 'LAB.LOOSE.G0002V00' => messages~LAB.LOOSE.G0001V00 rolled off
         HEALTH => name=LAB.LOOSE.G0001V00 | cure!~CAT",
        "ALLOCATE FILE(A) DATASET('LAB.LOOSE(+1)') NEW KEEP VOLUME(MAPPED)
         FREE FILE(A) CATALOG => messages~LAB.LOOSE.G0001V00 rolled off",
        "ALLOCATE DATASET('LAB.KEPT(+1)') NEW VOLUME(MAPPED)
         DSLIST LAB.KEPT VOLUME(MAPPED) => name=LAB.KEPT.G0001V00,LAB.KEPT.G0002V00",
    ]);
}

#[test]
fn what_is_unknown_decides_nothing_unannounced() {
    in_the_lab(&[
        "ALLOCATE DATASET('FAR.OTHER') MOD => ok=false | messages~give NEW",
        "ALLOCATE DATASET('FAR.HELD') NEW => ok=false | messages~already in the catalog",
        "ALLOCATE DATASET('FAR.GROUP(+1)') NEW => ok=true | messages~number is assumed",
        "DELETE 'FAR.GROUP' => ok=false | messages~give FORCE",
        "EXTEND 'LAB.LISTED' => ok=false | messages~does not give its secondary quantity",
        "LISTDSI 'LAB.KEPT.G0001V00' VOLUME(NAMED) => messages~VTOC of NAMED is unknown",
        "DSLIST VOLUME(NAMED) => name=LAB.LISTED | messages~There may be more",
        "ALLOCATE FILE(A) DATASET('LAB.LISTED') OLD
         DELETE 'LAB.LISTED'
         HEALTH => kind=Dangling DD",
    ]);
}

#[test]
fn a_new_data_set_must_be_possible_on_its_volumes() {
    in_the_lab(&[
        "ALLOCATE DATASET(A) NEW VOLUME(MAPPED SECOND)",
        "ALLOCATE DATASET(A) NEW VOLUME(MAPPED OLDER) => ok=false | messages~one device type",
        "ALLOCATE DATASET(A) NEW VOLUME(MAPPED NOSUCH) => ok=false | messages~NOSUCH",
        "ALLOCATE DATASET(A) DIR(5) VOLUME(MAPPED SECOND) => ok=false | messages~only one volume",
        "ALLOCATE DATASET(A) NEW UNIT(3380) VOLUME(MAPPED) => ok=false | messages~UNIT",
        "ALLOCATE DATASET(A) SPACE(9000) CYLINDERS DSNTYPE(LARGE) VOLUME(NAMED) => ok=false | \
         messages~tracks on this device",
        "ALLOCATE DATASET(A) NEW RECFM(F B) LRECL(80) BLKSIZE(100)
         FILL A => ok=false | messages~013",
    ]);
}

#[test]
fn a_temporary_data_set_is_not_found_to_be_uncataloged() {
    in_the_lab(&["ALLOCATE FILE(WORK) NEW VOLUME(MAPPED)\nHEALTH => name="]);
}

#[test]
fn what_zos_allows_is_not_refused() {
    on_the_sample(&[
        "ALLOCATE DATASET(A) NEW UNIT(3380) VOLUME(SMS001) STORCLAS(SCPROD)",
        "ALLOCATE FILE(A) DATASET('BANK.CUSTOMER.BYNAME') SHR
         FREE FILE(A) CATALOG => messages!~was not",
    ]);
}

#[test]
fn a_report_is_taken_for_no_more_than_it_says() {
    let description = "
known: { levels: [LAB] }
volumes:
  - { volser: ONE, space: UNKNOWN }
  - { volser: TWO, space: UNKNOWN }
  - { volser: TOLD, device: 3390-3, reported: { free_tracks: 500, free_cylinders: 30 } }
datasets:
  - { name: LAB.MANAGED, volume: ONE, storage_class: FAST }
  - { name: LAB.PLAIN, volume: ONE }";
    check_scripts(
        &Session::new(from_text(description)),
        &[
            "HMIGRATE 'LAB.MANAGED'
             VARY ONE OFFLINE
             HRECALL 'LAB.MANAGED'
             WHERE 'LAB.MANAGED' => name=TWO",
            "CATALOG RECAT LAB.PLAIN VOLUMES(TWO)
             WHERE 'LAB.PLAIN' => on_volume=null,true",
            "ALLOCATE DATASET(A) NEW SPACE(490) TRACKS VOLUME(TOLD) UNALLOCATE
             DELETE A
             VOLUMES TOLD => free_tracks=500 | free_cylinders=null",
        ],
    );
}
