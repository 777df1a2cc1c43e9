//! The lists, command in and cells out.

use crate::command::{self, SortKey, specs};
use crate::description::from_text;
use crate::session::Session;

const PLEX: &str = r#"
logon: { user: ANN, system: ONE }
systems: [{ name: ONE, sysres: RES }]
profiles: [{ name: LIB.SECRET, uacc: NONE }]
volumes:
  - { volser: RES, device: 3390, cylinders: 10, vtoc: { start: 1, tracks: 14 } }
  - { volser: TWO, device: 3390, cylinders: 10, vtoc: { start: 1, tracks: 14 } }
  - { volser: OFF, device: 3390, status: OFFLINE }
datasets:
  - { name: A.SPLIT, dsorg: PS, used_tracks: 20, extents: [{ volume: RES, start: 30, tracks: 15 }, { volume: TWO, start: 30, tracks: 10 }] }
  - { name: A.IPL, volume: RES, catalog_volumes: ["******"], extents: [{ start: 15, tracks: 3 }] }
  - { name: A.MOVED, volume: TWO, catalog_volumes: [RES], extents: [{ start: 15, tracks: 1 }] }
  - { name: A.LOOSE, volume: TWO, cataloged: false, extents: [{ start: 16, tracks: 2 }] }
  - { name: A.AWAY, volume: OFF, space: { unit: TRK, primary: 9 } }
  - { name: A.OLD, volume: TWO, migrated: ML2, space: { unit: TRK, primary: 9 } }
  - { name: LIB.SECRET, volume: TWO, dsorg: PO, members: [{ name: M }] }
  - { name: LIB.OPEN, volume: TWO, dsorg: PO, recfm: F, lrecl: 4, members: [{ name: M1, text: "A1" }, { name: MA }] }
clusters: [{ name: V.BASE, kind: ESDS, volume: TWO, data: { name: OTHER.DATA } }]
"#;

/// The cells of some columns: a row's parted by blanks, and the rows by commas. Or the first message.
fn cells(line: &str, keys: &str) -> String {
    let reply = command::run(&mut Session::new(from_text(PLEX)), line);
    let Some(table) = &reply.table else {
        return reply.messages[0].clone();
    };
    let row = |row| {
        keys.split(' ')
            .map(|key| table.get(row, key).unwrap().to_string())
            .collect::<Vec<_>>()
            .join(" ")
            .trim()
            .to_owned()
    };
    (0..table.len()).map(row).collect::<Vec<_>>().join(", ")
}

#[test]
fn lists_give_what_the_catalog_and_the_vtocs_say() {
    for (line, keys, expected) in [
        (
            "DSLIST A",
            "name volume tracks",
            "A.AWAY OFF ?, A.IPL ****** 3, A.MOVED RES ?, A.OLD MIGRAT2, A.SPLIT RES+ 25",
        ),
        (
            "DSLIST A VOLUME(TWO)",
            "name tracks used_percent cataloged",
            "A.LOOSE 2 ? NO, A.MOVED 1 ? NO, A.SPLIT 10 50 YES",
        ),
        (
            "DSLIST A.SPLIT VOLUME(*)",
            "volume tracks",
            "RES 15, TWO 10",
        ),
        ("DSLIST A EXACT", "name", ""),
        ("DSLIST V", "name", "OTHER.DATA, V.BASE"),
        ("MEMBERS 'LIB.OPEN'", "name size", "MA, M1 1"),
        ("BROWSE 'LIB.OPEN(M1)'", "text hex", "A1 C1F14040"),
        (
            "WHERE 'A.MOVED'",
            "name verdict",
            "RES not on the volume, TWO not in catalog",
        ),
        ("WHERE 'A.IPL'", "name verdict", "****** agree"),
        (
            "MAP RES",
            "kind start tracks",
            "LABEL 0 1, VTOC 1 14, DATA 15 3, FREE 18 12, DATA 30 15, FREE 45 105",
        ),
        (
            "VOLUMES",
            "name used_percent note",
            "OFF  offline, RES 22, TWO 18",
        ),
        ("GROUPS", "name volumes counted free_tracks", "- 3 2 239"),
        ("SEARCH aloose", "name within", "A.LOOSE TWO"),
    ] {
        assert_eq!(cells(line, keys), expected, "{line}");
    }
}

#[test]
fn a_list_that_cannot_be_made_says_why() {
    for (line, reason) in [
        ("DSLIST VOLUME(OFF)", "Volume not mounted"),
        ("DSLIST A..B", "IKJ56702I INVALID LEVEL"),
        ("MEMBERS 'LIB.SECRET'", "Authorization failed"),
        ("MEMBERS 'A.SPLIT'", "Not a library"),
        ("MEMBERS LIB.OPEN", "Data set not cataloged: 'ANN.LIB.OPEN'"),
        ("BROWSE 'A.OLD'", "Data set is migrated"),
        ("BROWSE 'LIB.OPEN(NO)'", "Member not found"),
        ("INFO 'A.MOVED'", "Data set not on volume"),
        ("DDLIST JOB(NOSUCH)", "JOB(NOSUCH) NOT FOUND"),
    ] {
        assert!(
            cells(line, "name").starts_with(reason),
            "{line}: {}",
            cells(line, "name")
        );
    }
}

#[test]
fn looking_changes_nothing() {
    let mut session = command::testing::sample();
    for spec in specs().filter(|spec| spec.group == command::Group::Lists) {
        let line = if spec.example.is_empty() {
            spec.title()
        } else {
            spec.example.to_owned()
        };
        let reply = command::run(&mut session, &line);
        assert!(
            reply.ok && !reply.changed && session.shared.smf.len() == 0,
            "{line}: {:?}",
            reply.messages
        );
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
        let table = command::run(&mut command::testing::sample(), line)
            .table
            .unwrap();
        for (column, descending) in
            (0..table.kind.columns.len()).flat_map(|column| [(column, false), (column, true)])
        {
            let key = SortKey { column, descending };
            let mut expected: Vec<u32> = (0..table.len() as u32).collect();
            expected.sort_by(|&a, &b| {
                key.compare(
                    &table.cell(a as usize, column),
                    &table.cell(b as usize, column),
                )
            });
            assert_eq!(table.sorted(&[key]), expected, "{line} by {key:?}");
        }
    }
}
