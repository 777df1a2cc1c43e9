//! What HEALTH finds, what it leaves alone, and that its cures cure.

use crate::command::cics::tests::shop;
use crate::command::run;
use crate::command::testing::{check_scripts, column, sample};
use crate::description::from_text;
use crate::session::Session;

fn ailing() -> Session {
    let crumbs: Vec<String> = (0..13)
        .map(|index| format!("{{ start: {}, tracks: 1 }}", 3 + 2 * index))
        .collect();
    Session::new(from_text(&format!(
        "volumes:
  - {{ volser: ROOMY, device: 3390-1 }}
  - {{ volser: FULL, device: 3390, cylinders: 10, vtoc: {{ start: 1, tracks: 1 }} }}
  - {{ volser: CRUMBS, device: 3390, cylinders: 2, vtoc: {{ start: 1, tracks: 1 }} }}
datasets:
  - {{ name: A.BIG, volume: FULL, dsorg: PS, space: {{ unit: TRK, primary: 140 }} }}
  - {{ name: A.BITS, volume: CRUMBS, dsorg: PS, extents: [{}] }}
  - {{ name: A.MOVED, volume: ROOMY, catalog_volumes: [FULL], space: {{ unit: TRK, primary: 1 }} }}
  - {{ name: A.GHOST, catalog_volumes: [ROOMY] }}
  - {{ name: A.LOOSE, volume: ROOMY, cataloged: false, space: {{ unit: TRK, primary: 1 }} }}
aliases: [{{ name: A.NICK, relates_to: A.NOBODY }}]
jobs:
  - name: BATCH
    kind: JOB
    dds: [{{ ddname: IN, datasets: [{{ name: A.NOWHERE, status: SHR }}] }}]",
        crumbs.join(", ")
    )))
}

#[test]
fn each_ailment_is_found_errors_first() {
    check_scripts(
        &ailing(),
        &[
            "HEALTH => name=A.GHOST,A.MOVED,A.NICK,A.NOWHERE,CRUMBS,FULL,A.BITS,A.LOOSE
           HEALTH => kind=No data set,Stale entry,No data set,Dangling DD,\
                Fragmented,Nearly full,Extent limit,Uncataloged",
        ],
    );
    check_scripts(
        &shop(),
        &["SET FILE(SAFE UNSAFE) OPEN REGION(NORLS)
           SET FILE(TILL) DISABLED RLS
           FAULT LOSTLOCKS DSNAME(SHOP.ORDERS)
           HEALTH => name=SHOP.ORDERS,SHOP.GONE,SHOP.TILL,SHOP.STOCK,\
                SHOP.PLAIN,SHOP.PLAIN,SHOP.PLAIN"],
    );
}

#[test]
fn a_vtoc_fills_before_its_volume() {
    let mut session = Session::new(from_text(
        "volumes: [{ volser: TIGHT, device: 3390-1, vtoc: { start: 1, tracks: 1 } }]",
    ));
    let mut allocated = 0;
    for number in 0..60 {
        let allocate = format!("ALLOC DA(D{number}) NEW SPACE(1) TRACKS VOLUME(TIGHT)");
        if run(&mut session, &allocate).ok {
            allocated += 1;
        }
    }
    assert_eq!(allocated, 48);
    check_scripts(&session, &["HEALTH => kind=VTOC full | severity=ERROR"]);
}

#[test]
fn nothing_is_found_in_what_is_unknown() {
    let partial = "volumes: [{ volser: NAMED, space: UNKNOWN }]
datasets: [{ name: A.LISTED, catalog_volumes: [NAMED] }]
aliases: [{ name: A.NICK, relates_to: B.UNLISTED }]
clusters: [{ name: A.VSAM }]
jobs:
  - name: BATCH
    kind: JOB
    dds: [{ ddname: IN, datasets: [{ name: B.UNLISTED }, { name: B.X, volume: NAMED }] }]
regions:
  - applid: CICS
    files:
      - { name: F, dsname: B.UNLISTED }
      - { name: G, dsname: A.VSAM, rls: true }
      - { name: H, dsname: A.LISTED }";
    check_scripts(
        &Session::new(from_text(partial)),
        &["HEALTH => name=\nCATALOG UNCAT A.LISTED\nHEALTH => name=A.LISTED | kind=Dangling file"],
    );
}

#[test]
fn every_cure_cures_and_every_object_can_be_shown() {
    let mut troubled = shop();
    for trouble in [
        "SET FILE(SAFE UNSAFE) OPEN REGION(NORLS)",
        "SET FILE(UNSAFE) OPEN",
        "SET FILE(GONE) DISABLED",
        "FAULT SHUNT DSNAME(SHOP.STOCK) REGION(WEST)",
        "FAULT LOSTLOCKS DSNAME(SHOP.ORDERS)",
    ] {
        assert!(run(&mut troubled, trouble).ok, "{trouble}");
    }
    check_cures(&sample(), 32);
    check_cures(&ailing(), 6);
    check_cures(&troubled, 5);
}

/// Runs each finding's command that shows it, and each cure, which must take one finding away.
fn check_cures(start: &Session, curable: usize) {
    const TROUBLE: &str = "HEALTH WHERE('severity!=INFO')";
    let shows = column(start, "HEALTH", "show");
    for show in &shows {
        assert!(run(&mut start.clone(), show).ok, "{show}");
    }
    let mut cures = column(start, "HEALTH", "cure");
    cures.retain(|cure| !cure.is_empty());
    assert_eq!(cures.len(), curable);
    for cure in cures {
        let mut session = start.clone();
        let reply = run(&mut session, &cure);
        assert!(reply.ok, "{cure}: {:?}", reply.messages);
        assert!(
            !column(&session, "HEALTH", "cure").contains(&cure),
            "{cure}"
        );
        // A data set that is cataloged again may prove to be idle, but nothing else may be new.
        let was_trouble = column(start, TROUBLE, "cure").contains(&cure);
        let trouble_left = column(&session, TROUBLE, "name").len();
        let trouble_before = column(start, TROUBLE, "name").len();
        assert!(
            trouble_left + usize::from(was_trouble) <= trouble_before,
            "{cure}"
        );
    }
}
