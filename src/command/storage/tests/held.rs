//! A DD holds what it was given, and never asks the catalog again.

use fastrand::Rng;

use crate::command::run;
use crate::command::testing::{answer, check, workshop};
use crate::model::Volser;
use crate::session::Session;

/// Data sets that can be allocated, with the name that stands for each in the catalog.
const NAMES: &[&str] = &[
    "SHOP.ORDERS",
    "SHOP.BLOCKED",
    "SHOP.MAY.SPAN",
    "SHOP.NEAR",
    "SHOP.WEEK.G0004V00",
    "SHOP.DAY.G0001V00",
    "ANN.NOTES",
];

/// All that can happen to a name in the catalog while its data set stays as it is.
const CATALOG_CHANGES: &[&str] = &[
    "CATALOG UNCAT <name>",
    "CATALOG CAT <name> VOLUMES(<volume>)",
    "CATALOG RECAT <name> VOLUMES(<volume>)",
    "CATALOG RECAT <name> VOLUMES(<volume> <volume>)",
    "DELETE '<name>' NOSCRATCH PURGE",
    "ALLOCATE DATASET('<name>') NEW SPACE(9) TRACKS VOLUME(<volume>) UNALLOCATE",
    "ALLOCATE DATASET('SHOP.WEEK(+1)') NEW UNALLOCATE",
    "ALLOCATE DATASET('SHOP.DAY(+1)') NEW UNALLOCATE",
    "FAULT CATALOG IOERROR",
    "FAULT CLEAR",
];

const VOLUMES: &[&str] = &["WORK01", "WORK02", "AGED01", "POOL02", "NOSUCH"];

fn catalog_change(rng: &mut Rng, name: &str) -> String {
    let mut command = rng.choice(CATALOG_CHANGES).unwrap().replace("<name>", name);
    while command.contains("<volume>") {
        command = command.replacen("<volume>", rng.choice(VOLUMES).unwrap(), 1);
    }
    command
}

fn is_on_volume(session: &Session, name: &str, volser: Volser) -> bool {
    let entry = session.sysplex().catalog.get(&name.parse().unwrap());
    entry.is_some_and(|entry| entry.position_on(volser).is_some())
}

#[test]
fn whatever_happens_to_the_catalog_a_dd_reaches_its_data_set() {
    let start = workshop();
    for seed in 0..120 {
        let mut rng = Rng::with_seed(seed);
        let mut session = start.clone();
        let name = rng.choice(NAMES).unwrap();
        assert!(
            run(
                &mut session,
                &format!("ALLOCATE FILE(HELD) DATASET('{name}') OLD")
            )
            .ok
        );
        let variables = answer(&session, "LISTDSI HELD FILE")["vars"].clone();
        let record = answer(&session, "LISTA HELD")["stack"].clone();
        let volser: Volser = variables["SYSVOLUME"].as_str().unwrap().parse().unwrap();

        for _ in 0..8 {
            let command = catalog_change(&mut rng, name);
            run(&mut session, &command);
            let context = format!("seed {seed}: {command}");
            assert_eq!(
                answer(&session, "LISTDSI HELD FILE")["vars"],
                variables,
                "{context}"
            );
            assert_eq!(answer(&session, "LISTA HELD")["stack"], record, "{context}");
        }

        run(&mut session, "FAULT CLEAR");
        run(&mut session, "ADVANCE DAYS(400)");
        let freed = run(&mut session, "FREE FILE(HELD) DELETE");
        assert!(freed.ok, "seed {seed}: {:?}", freed.messages);
        assert!(!is_on_volume(&session, name, volser), "seed {seed}");
    }
}

#[test]
fn a_dd_keeps_all_its_volumes() {
    check(&[
        (
            "FREE FILE(SPANS); ALLOC FILE(A) DA('SHOP.SPANS') OLD; \
             CATALOG RECAT SHOP.SPANS VOLUMES(WORK01); FREE FILE(A) DELETE; \
             DSLIST SHOP.SPANS VOLUME(WORK02)",
            "name=",
        ),
        (
            "CATALOG UNCAT SHOP.FORMS; LISTDSI SYSLIB FILE",
            "SYSVOLUME=WORK01 | SYSALLOC=3",
        ),
        (
            "CATALOG UNCAT SHOP.FORMS; LISTDSI 'SHOP.FORMS' PREALLOC",
            "SYSVOLUME=WORK01",
        ),
    ]);
}

#[test]
fn a_named_temporary_lasts_until_its_last_dd_is_freed() {
    check(&[
        (
            "ALLOC FILE(A) DA(&&T) NEW SPACE(7) TRACKS; ALLOC FILE(B) DA(&&T) OLD; FREE FILE(A); \
             LISTDSI B FILE",
            "SYSALLOC=7 | SYSDSNAME~.ANN.T.H01",
        ),
        (
            "ALLOC FILE(A) DA(&&T) NEW; ALLOC FILE(B) DA(&&T) NEW",
            "messages~already has &&T",
        ),
        (
            "ALLOC FILE(A) DA(&&T) NEW; FREE FILE(A); ALLOC FILE(B) DA(&&T) OLD",
            "ok=false",
        ),
        ("ALLOC FILE(A) DA(&&T) NEW; FREE FILE(A); CHANGES", "name="),
    ]);
}

#[test]
fn shr_with_delete_is_old() {
    check(&[
        (
            "ALLOC FILE(A) DA(NOTES) SHR DELETE; LISTA A",
            "stack~OLD DELETE",
        ),
        (
            "ALLOC FILE(A) DA(NOTES) SHR JOB(NIGHT); ALLOC FILE(B) DA(NOTES) SHR DELETE",
            "messages~IKJ56225I",
        ),
    ]);
}
