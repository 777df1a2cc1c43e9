//! Totals, USAGE, the baseline, searches, and space to win back.

use serde_json::json;

use super::fixture::check;
use crate::command::testing::{answer, check_scripts, column, sample};
use crate::command::{run, specs};
use crate::description::from_text;
use crate::session::Session;

const NOW: &str = "
today: 2026-03-31
volumes:
  - { volser: ONE, device: 3390-3, storage_group: POOL }
  - { volser: TWO, device: 3380 }
  - { volser: NAMED, space: UNKNOWN }
datasets:
  - { name: APP.LOG, volume: ONE, dsorg: PS, tracks: 400, used_tracks: 100, storage_class: FAST, referenced: 2026-03-01 }
  - { name: APP.NEW.ONE, volume: TWO, dsorg: PS, tracks: 15, referenced: 2026-02-28 }
  - { name: APP.NEW.TWO.DEEP, volume: TWO, dsorg: PO, tracks: 5, referenced: 2025-03-30 }
  - { name: APP.DARK, volume: NAMED }
  - { name: OPS.MOVED, volume: TWO, dsorg: PS, tracks: 50, lrecl: 80 }
  - { name: OPS.SPLIT, extents: [{ volume: ONE, start: 9000, tracks: 7 }, { volume: TWO, start: 9000, tracks: 3 }] }
  - { name: OPS.AWAY, volume: ONE, tracks: 90, migrated: ML2 }
  - { name: FOG.ALL, volume: NAMED }
aliases: [{ name: NICK.NAME, relates_to: APP.LOG }]";

const EARLIER: &str = "
today: 2026-02-28
volumes: [{ volser: ONE, device: 3390-3, storage_group: POOL }, { volser: TWO, device: 3380 }, { volser: NAMED, space: UNKNOWN }]
datasets:
  - { name: AAA.GONE, volume: ONE, tracks: 30 }
  - { name: APP.LOG, volume: ONE, dsorg: PS, tracks: 100, storage_class: FAST }
  - { name: APP.DARK, volume: TWO, tracks: 1000 }
  - { name: OPS.MOVED, volume: ONE, dsorg: PS, tracks: 50 }
  - { name: OPS.SPLIT, extents: [{ volume: ONE, start: 8000, tracks: 7 }, { volume: TWO, start: 8000, tracks: 3 }] }
  - { name: OPS.AWAY, volume: ONE, tracks: 90 }
  - { name: FOG.ALL, volume: NAMED }
aliases: [{ name: NICK.NAME, relates_to: APP.LOG }]";

fn now() -> Session {
    Session::new(from_text(NOW))
}

#[test]
fn every_command_that_gives_a_list_takes_where_sort_and_limit() {
    for spec in specs() {
        let line = if spec.example.is_empty() {
            spec.title()
        } else {
            spec.example.to_owned()
        };
        let Some(table) = run(&mut sample(), &line).table else {
            continue;
        };
        let key = table.kind.columns[0].key;
        let reply = answer(
            &sample(),
            &format!("{line} WHERE('{key}!=?') SORT({key} D) LIMIT(1)"),
        );
        assert_eq!(
            reply["rows"].as_array().unwrap().len(),
            table.len().min(1),
            "{line}"
        );
        assert_eq!(reply["totals"]["count"], table.len(), "{line}");
    }
}

#[test]
fn totals_are_of_all_rows_before_the_limit_and_count_unknown_sizes_apart() {
    let reply = answer(&now(), "DSLIST APP SORT(tracks) LIMIT(1)");
    assert_eq!(reply["rows"][0]["name"], "APP.LOG");
    let bytes = 400 * 56_664 + 20 * 47_476;
    let expected = json!({"count": 4, "tracks": 420, "bytes": bytes, "unused_tracks": 300, "filled_tracks": 100, "unknown": 1});
    assert_eq!(reply["totals"], expected);
    assert_eq!(
        answer(&now(), "DSLIST FOG")["totals"]["tracks"],
        json!(null)
    );
}

#[test]
fn the_three_operands_leave_older_commands_as_they_were() {
    check(&[
        "BROWSE SORT(CARDS) => rc=8 | messages~'ANN.SORT' was not found",
        "DSLIST LIMIT => messages~matches LIMIT",
        "SEARCH lib open LIMIT(1) => name=LIB.OPEN",
        "FAULT DYNALLOC LIMIT(1) => error=syntax\nFAULT => name=",
        "BROWSE 'LIB.OPEN(M1)' WHERE('text=a%') => line=1",
    ]);
}

#[test]
fn usage_adds_up_by_each_kind_of_group() {
    check_scripts(&now(), &[
        "USAGE => name=APP,OPS,FOG | tracks=420,60,null | datasets=4,3,1 | unknown=1,0,1 | migrated=0,1,0
         USAGE => unused_tracks=300,null,null | share=87,12,null | growth=0,0,0
         USAGE APP => name=APP.LOG,APP.NEW,APP.DARK
         USAGE APP DEPTH(3) => name=APP.LOG,APP.NEW.ONE,APP.NEW.TWO,APP.DARK
         USAGE BY(VOLUME) => name=ONE,TWO,MIGRAT,NAMED | tracks=407,73,0,null | datasets=2,4,1,2
         USAGE OPS VOLUME(*) => name=OPS.MOVED,OPS.SPLIT | tracks=50,10 | datasets=1,1
         USAGE VOLUME(TWO) => name=OPS,APP | tracks=53,20 | bytes=2516228,949520
         USAGE BY(GROUP) => name=POOL,- | tracks=410,70
         USAGE BY(STORCLAS) => name=FAST,-
         USAGE BY(DSORG) WHERE('dsorg=P*') => name=PS,PO | tracks=465,5
         USAGE APP BY(AGE) => name=0-30,31-90,366+,- | tracks=400,15,5,null
         USAGE NICK => name= | messages~Nothing to add up",
    ]);
}

#[test]
fn every_row_of_usage_leads_to_the_data_sets_that_it_adds_up() {
    let session = sample();
    let mut waiting = vec![
        "USAGE".to_owned(),
        "USAGE **.DATA".to_owned(),
        "USAGE BANK WHERE('tracks>99 OR lrecl=80')".to_owned(),
    ];
    waiting.extend(
        ["GROUP", "STORCLAS", "MGMTCLAS", "DSORG", "AGE"].map(|by| format!("USAGE PAY BY({by})")),
    );
    while let Some(command) = waiting.pop() {
        for row in answer(&session, &command)["rows"].as_array().unwrap() {
            for key in ["show", "list"] {
                let next = row[key].as_str().unwrap();
                let tracks = &answer(&session, next)["totals"]["tracks"];
                assert_eq!(
                    tracks.as_u64().unwrap_or(0),
                    row["tracks"].as_u64().unwrap_or(0),
                    "{command}; {next}"
                );
                if next.starts_with("USAGE") {
                    waiting.push(next.to_owned());
                }
            }
        }
    }
}

#[test]
fn growth_follows_staged_changes() {
    check_scripts(
        &now(),
        &["DELETE 'APP.LOG'
         USAGE APP SORT(growth A) LIMIT(1) => name=APP.LOG | growth=-400 | gone=1 | datasets=0
         CHANGES => name=APP.LOG,NICK.NAME | growth=-400,null
         UNDO
         USAGE SORT(growth) => growth=0,0,0 | messages~--baseline"],
    );
}

#[test]
fn another_load_as_the_baseline_shows_only_what_both_sides_know() {
    let session = now().compared_with(Some(from_text(EARLIER)));
    check_scripts(
        &session,
        &[
            "USAGE => name=APP,OPS,AAA,FOG | growth=320,-90,-30,0 | new=2,0,0,0 | gone=0,0,1,0
         USAGE BY(VOLUME) => name=ONE,TWO,MIGRAT,NAMED | growth=130,70,0,0
         USAGE VOLUME(TWO) WHERE('dsorg=PS') => name=OPS,APP | growth=50,15
         CHANGES WHERE('name=OPS.*') => name=OPS.AWAY,OPS.MOVED,OPS.MOVED,OPS.MOVED
         CHANGES WHERE('growth!=0') => name=AAA.GONE,APP.LOG,APP.NEW.ONE,APP.NEW.TWO.DEEP,OPS.AWAY
         RESTART
         USAGE AAA SORT(growth) => growth=-30 | show=CHANGES WHERE('name=AAA.GONE')",
        ],
    );
}

#[test]
fn a_name_that_the_baseline_does_not_cover_is_not_new() {
    let partial = from_text("known: { levels: [OPS] }\nvolumes: [{ volser: ONE, space: UNKNOWN }]");
    let session = now().compared_with(Some(partial));
    check_scripts(
        &session,
        &["USAGE => new=0,3,0 | growth=0,60,0\nCHANGES => name=OPS.AWAY,OPS.MOVED,OPS.SPLIT"],
    );
}

#[test]
fn growth_is_right_across_the_batches_of_a_long_list() {
    let description = |every: usize| {
        let mut text =
            "volumes: [{ volser: V, device: 3390-54, reported: {} }]\ndatasets:\n".to_owned();
        for number in (0..100_000).filter(|number| number % every != 0) {
            text += &format!("  - {{ name: A.N{number}, volume: V, tracks: 1 }}\n");
        }
        from_text(&text)
    };
    let session = Session::new(description(2)).compared_with(Some(description(5)));
    check_scripts(
        &session,
        &["USAGE => datasets=50000 | new=10000 | gone=40000 | growth=-30000"],
    );
}

#[test]
fn searches_find_records_and_members_and_say_what_they_left_out() {
    check(&[
        "SRCHFOR a1 'LIB.OPEN' => name=LIB.OPEN | member=M1 | line=1 | text=A1 | messages~1 member whose records
         SRCHFOR e 'G' 'N.LIB' => member=NEWER
         SRCHFOR o 'G.DAY(-1)' => member=OLDER
         SRCHFOR L G.DAY.*(O*) G => text=old,old
         SRCHFOR A1 LIB => messages~1 data set whose contents are not known | messages~1 data set that you may not read
         SRCHFOR 'a b' => name= | messages~no record holds `a b`
         SRCHFOR A 'LIB.SECRET' => rc=8 | messages~no READ access
         SRCHFOR A 'NO.SUCH' => rc=8 | messages~no data set or level NO.SUCH
         MEMBER M* => name=LIB.OPEN,LIB.OPEN | member=MA,M1
         MEMBER *ER 'G.DAY(0)' => member=NEWER
         DSLIST MEMBER(%%%ER) => name=G.DAY.G0001V00,G.DAY.G0003V00
         DSLIST VOLUME(SPARE) MEMBER(M1) => name=LIB.OPEN | cataloged=false
         BROWSE 'LIB.OPEN(%A)' => name=MA
         MEMBERS 'LIB.OPEN(*1)' => name=M1
         SEARCH newer => kind=member | within=G.DAY.G0003V00
         SEARCH WHERE('kind=member name=M') => name=
         WHICH MA JOB(*) => job=ANN,NIGHT
         FREE FILE(LIBS)
         WHICH MA => messages~NIGHT has it",
    ]);
}

#[test]
fn health_finds_space_to_win_back_with_its_amount() {
    let session = Session::new(from_text("
today: 2026-03-31
volumes: [{ volser: ONE, device: 3390-3 }]
gdgs: [{ name: A.G, limit: 1 }]
clusters: [{ name: A.VSAM, kind: KSDS, volume: ONE, space: { unit: TRK, primary: 9 }, data: { referenced: 2020-01-01 } }]
jobs: [{ name: J, kind: JOB, dds: [{ ddname: D, datasets: [{ name: A.HELD, status: SHR }] }] }]
datasets:
  - { name: A.G.G0001V00, volume: ONE, tracks: 4, rolled_off: true }
  - { name: A.EMPTY, volume: ONE, dsorg: PS, tracks: 20, used_tracks: 0 }
  - { name: A.FRESH, volume: ONE, dsorg: PS, tracks: 900, used_tracks: 0, created: 2026-03-01 }
  - { name: A.HELD, volume: ONE, dsorg: PS, tracks: 20, used_tracks: 0 }
  - { name: A.IDLE, volume: ONE, tracks: 70, referenced: 2025-03-30 }
  - { name: A.YEAR, volume: ONE, tracks: 70, referenced: 2025-03-31 }
  - { name: A.ROOMY, volume: ONE, dsorg: PS, space: { unit: CYL, primary: 20, secondary: 1 }, used_tracks: 16 }
  - { name: A.HALF, volume: ONE, dsorg: PS, tracks: 400, used_tracks: 200 }
  - { name: SYS1.DUMP, volume: ONE, dsorg: PS, tracks: 900, used_tracks: 0 }"));
    check_scripts(
        &session,
        &[
            "HEALTH => name=A.G.G0001V00,A.EMPTY,A.IDLE,A.VSAM.DATA,A.ROOMY | tracks=4,20,70,9,284
         HEALTH => kind=Rolled off,Empty,Idle,Idle,Over-allocated
         HEALTH WHERE('kind=Idle') => cure=HMIGRATE 'A.IDLE' ML2,HMIGRATE 'A.VSAM' ML2
         HEALTH GROUPED => findings=1,1,2,1 | tracks=4,20,79,284
         RELEASE 'A.ROOMY' => released_tracks=270
         DSLIST A.ROOMY => tracks=30
         RELEASE 'A.ROOMY' => released_tracks=0
         RELEASE 'A.VSAM' => rc=12 | messages~Only a sequential data set or a library
         RELEASE 'A.HELD' => rc=12 | messages~Job J has A.HELD
         RELEASE 'A.IDLE' => rc=12 | messages~organization
         RELEASE 'A.EMPTY' => released_tracks=20
         DSLIST A.EMPTY => tracks=0 | volume=ONE",
        ],
    );
}

#[test]
fn a_grouped_list_folds_a_kind_with_many_faults_and_leads_to_them() {
    let mut text = "volumes: [{ volser: ONE, device: 3390-3 }]\ndatasets:\n".to_owned();
    text += "  - { name: A.LOOSE, volume: ONE, tracks: 1, cataloged: false }\n";
    for number in 0..6 {
        text += &format!("  - {{ name: A.GHOST{number}, catalog_volumes: [ONE] }}\n");
    }
    let session = Session::new(from_text(&text));
    assert_eq!(
        column(&session, "HEALTH GROUPED", "name"),
        ["(No data set)", "A.LOOSE"]
    );
    let show = &column(&session, "HEALTH GROUPED", "show")[0];
    assert_eq!(column(&session, show, "name").len(), 6);
}

#[test]
fn the_glossary_knows_a_word_in_its_spellings() {
    check(&["GLOSSARY cylinders => name=Cylinder
         GLOSSARY generation data group => name=GDG
         GLOSSARY libraries => name=Library
         GLOSSARY VSMA => name= | messages~did you mean VSAM"]);
}

#[test]
fn what_a_report_has_rounded_or_left_out_is_not_taken_for_waste() {
    let session = Session::new(from_text(
        "volumes: [{ volser: ONE, reported: {} }]
datasets: [{ name: A.LIB, volume: ONE, dsorg: PO, tracks: 201, used_percent: 0 }]",
    ));
    check_scripts(
        &session,
        &[
            "HEALTH => kind=Over-allocated | messages~no source gives reference dates
           DSLIST WHERE('idle_days>365') => messages~for 1 a value is not known
           RELEASE 'A.LIB' => released_tracks=198",
        ],
    );
}
