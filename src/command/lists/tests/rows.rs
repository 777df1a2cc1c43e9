//! The cells of the lists, their order, and the links of their fields.

use super::fixture::{check, session};
use crate::command::testing::sample;
use crate::command::{Group, Links, Section, SortKey, Table, run, specs};

#[test]
fn data_set_lists_give_what_the_catalog_and_the_vtocs_say() {
    check(&[
        "DSLIST A => name=A.AWAY,A.IPL,A.MOVED,A.OLD,A.SPLIT | volume=OFF,******,RES,MIGRAT2,RES+
         DSLIST A => tracks=null,3,null,null,25",
        "DSLIST A VOLUME(TWO) => name=A.LOOSE,A.MOVED,A.SPLIT | tracks=2,1,10
         DSLIST A VOLUME(TWO) => used_percent=null,null,50 | cataloged=false,false,true",
        "DSLIST A.SPLIT VOLUME(*) => volume=RES,TWO | tracks=15,10",
        "DSLIST V => name=OTHER.DATA,V.BASE",
        "DSLIST V.BASE => expires=2031-05-06,2031-05-06",
        "WHERE 'A.MOVED' => name=RES,TWO | verdict=not on the volume,not in catalog",
        "WHERE 'A.IPL' => name=****** | verdict=agree",
        "MEMBERS 'LIB.OPEN' => name=MA,M1 | size=null,1",
        "BROWSE 'LIB.OPEN(M1)' => text=A1 | hex=C1F14040",
        "SEARCH aloose => name=A.LOOSE | within=TWO",
    ]);
}

#[test]
fn volume_lists_add_up() {
    check(&[
        "MAP RES => kind=LABEL,VTOC,DATA,FREE,DATA,FREE | start=0,1,15,18,30,45
         MAP RES => tracks=1,14,3,12,15,105",
        "VOLUMES %%% => name=OFF,RES,TWO | used_percent=null,22,18 | note=offline,null,null",
        "GROUPS => name=SG,- | volumes=2,6 | counted=2,5 | free_tracks~1000,",
        // POOL2 does not report its largest extent, which may be larger than POOL1's.
        "GROUPS => largest_cylinders~null,",
        // A.SPLIT is on two of the volumes.
        "GROUPS => datasets=0,17",
        "ALLOCATE DATASET('A.NEW') NEW SPACE(40) TRACKS VOLUME(TOLD)
         VOLUMES TOLD => free_tracks=560 | datasets=1
         DSLIST VOLUME(TOLD) => name=A.NEW | tracks=40
         WHERE 'A.NEW' => name=TOLD | tracks=40 | verdict=agree
         MAP TOLD => rc=8 | messages~No map",
    ]);
}

#[test]
fn a_value_that_does_not_apply_is_blank_and_one_that_is_not_known_is_not() {
    let cell = |line: &str, key: &str| {
        let table = run(&mut session(), line).table.unwrap();
        table.get(0, key).unwrap().to_string()
    };
    assert_eq!(cell("DSLIST A.AWAY", "tracks"), "?");
    assert_eq!(cell("DSLIST A.OLD", "tracks"), "");
    assert_eq!(cell("DSLIST B.REEL", "tracks"), "");
    assert_eq!(cell("DSLIST B.REEL VOLUME(*)", "tracks"), "");
    assert_eq!(cell("VOLUMES OFF", "storage_group"), "?");
    assert_eq!(cell("VOLUMES RES", "storage_group"), "");
}

#[test]
fn a_field_that_names_a_data_set_or_a_volume_leads_to_it() {
    let dataset = |name: &str| Links::dataset(name.parse().unwrap());
    let volume = |volser: &str| Links::volume(volser.parse().unwrap());
    let twin = Links {
        volser: "SPARE".parse().ok(),
        ..dataset("LIB.OPEN")
    };
    for (line, name, expected) in [
        ("INFO 'A.SPLIT'", "Volume serial", volume("RES")),
        ("INFO 'A.SPLIT'", "TWO: tracks", volume("TWO")),
        ("INFO 'A.OLD'", "Volume serial", Links::default()),
        ("INFO 'LIB.OPEN' VOLUME(SPARE)", "Data Set Name", twin),
        ("INFO 'N.LIB'", "Reached by alias", dataset("N.LIB")),
        ("INFO 'V.BASE'", "Data", dataset("OTHER.DATA")),
        ("INFO 'OTHER.DATA'", "Data of", dataset("V.BASE")),
        ("INFO 'K.PATH'", "Base cluster", dataset("K.BASE")),
        ("INFO 'G.DAY'", "(-1)", dataset("G.DAY.G0001V00")),
    ] {
        let mut fields = Vec::new();
        for section in run(&mut session(), line).sections {
            if let Section::Fields { fields: own, .. } = section {
                fields.extend(own);
            }
        }
        let field = fields.iter().find(|field| field.name == name).unwrap();
        assert_eq!(field.links, expected, "{line}: {name}");
    }
}

#[test]
fn looking_changes_nothing() {
    let mut session = sample();
    let before = session.sysplex().clone();
    for spec in specs().filter(|spec| spec.group == Group::Lists) {
        let line = match spec.example {
            "" => spec.title(),
            example => example.to_owned(),
        };
        let reply = run(&mut session, &line);
        assert!(reply.ok, "{line}: {:?}", reply.messages);
        assert!(*session.sysplex() == before, "{line}");
        assert_eq!(session.shared.smf.len(), 0, "{line}");
    }
}

#[test]
fn sorting_agrees_with_comparing_cells_for_every_column() {
    for line in [
        "DSLIST",
        "DSLIST VOLUME(PRD*)",
        "DDLIST JOB(CICSA1)",
        "VOLUMES",
    ] {
        let table = run(&mut sample(), line).table.unwrap();
        for column in 0..table.kind.columns.len() {
            for descending in [false, true] {
                let key = SortKey { column, descending };
                let expected = sorted_by_cells(&table, key);
                assert_eq!(table.sorted(&[key]), expected, "{line} by {key:?}");
            }
        }
    }
}

fn sorted_by_cells(table: &Table, key: SortKey) -> Vec<u32> {
    let cell = |row: u32| table.cell(row as usize, key.column);
    let mut rows: Vec<u32> = (0..table.len() as u32).collect();
    rows.sort_by(|&a, &b| key.compare(&cell(a), &cell(b)));
    rows
}
