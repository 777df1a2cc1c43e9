//! What a description means, above all where it is silent.

use super::{EVERY_KEY, sound};
use crate::description::{SourceFile, from_text, locate};
use crate::model::{
    Contents, Dataset, Dsorg, Migration, OpenedObject, Recovery, Size, Sysplex, Tracks, UserId,
    Volser,
};

fn every_key() -> Sysplex {
    sound(&[SourceFile::holding("every-key.yaml", EVERY_KEY)])
}

fn dataset<'a>(sysplex: &'a Sysplex, name: &str) -> &'a Dataset {
    &sysplex
        .catalog
        .get(&name.parse().unwrap())
        .unwrap()
        .datasets[0]
}

fn extents(sysplex: &Sysplex, name: &str) -> Vec<(u32, u32)> {
    let placed = dataset(sysplex, name)
        .pieces
        .iter()
        .map(|piece| piece.extent().unwrap());
    placed
        .map(|extent| (extent.start, extent.tracks.0))
        .collect()
}

fn pointers(sysplex: &Sysplex, name: &str) -> Vec<String> {
    let entry = sysplex
        .catalog
        .get(&name.parse().unwrap())
        .unwrap()
        .non_vsam()
        .unwrap();
    entry
        .volumes
        .iter()
        .map(|it| format!("{:08X} {} {}", it.device.0, it.volser, it.sequence))
        .collect()
}

#[test]
fn one_volume_and_one_data_set_make_a_sysplex() {
    let sysplex = from_text("volumes: [{ volser: v1 }]\ndatasets: [{ name: a.b, volume: v1 }]");
    assert_eq!(sysplex.site.user, UserId::IBMUSER);
    assert!(sysplex.site.user(UserId::IBMUSER).authorized);
    assert_eq!(pointers(&sysplex, "A.B"), ["3010200F V1 0"]);
    assert_eq!(dataset(&sysplex, "A.B").pieces[0].size, Size::Unknown);
    assert_eq!(dataset(&sysplex, "A.B").attributes.lrecl, None);
}

#[test]
fn given_extents_come_first_and_the_rest_in_name_order() {
    let sysplex = from_text(
        "volumes: [{ volser: V1 }]
datasets:
  - { name: A1, volume: V1, space: { unit: TRK, primary: 4 } }
  - { name: AB, volume: V1, space: { unit: TRK, primary: 3 } }
  - { name: CYL, volume: V1, space: { unit: CYL, primary: 1 } }
  - { name: D, volume: V1, blksize: 27920, space: { unit: BLK, primary: 5 } }
  - { name: Z, volume: V1, extents: [{ start: 20, tracks: 2 }] }",
    );
    let placed = ["AB", "A1", "CYL", "D"].map(|name| extents(&sysplex, name));
    assert_eq!(placed, [[(15, 3)], [(22, 4)], [(30, 15)], [(26, 3)]]);
}

#[test]
fn the_default_vtoc_grows_with_the_device_and_the_data_sets() {
    for (volume, datasets, vtoc, index) in [
        ("device: 3390-3", 1, 14, None),
        ("device: 3390-3", 216, 14, None),
        ("device: 3390-3", 217, 29, None),
        ("device: 3390-9, storage_group: SG", 1, 44, Some((45, 15))),
        ("device: 3390-54, indexed: true", 1, 299, Some((300, 75))),
        ("device: 3390-A", 1, 299, None),
        ("device: 3350", 1, 29, None),
        ("cylinders: 19, storage_group: SG", 1, 2, Some((3, 1))),
    ] {
        let records: String = (0..datasets)
            .map(|number| format!("- {{ name: D{number}, volume: V1 }}\n"))
            .collect();
        let sysplex = from_text(&format!(
            "volumes: [{{ volser: V1, {volume} }}]\ndatasets:\n{records}"
        ));
        let layout = sysplex.volumes.nth(0).unwrap().layout().unwrap();
        let found = (
            layout.vtoc.start,
            layout.vtoc.tracks.0,
            layout.index.map(|it| (it.start, it.tracks.0)),
        );
        assert_eq!(found, (1, vtoc, index), "{volume} with {datasets}");
    }
}

#[test]
fn serials_that_yaml_would_take_for_something_else_stay_as_written() {
    let sysplex = every_key();
    let serials: Vec<&str> = sysplex
        .volumes
        .iter()
        .map(|volume| volume.volser.as_str())
        .collect();
    assert_eq!(
        serials,
        [
            "#HASH", "IPL001", "NO", "NOSIZE", "NULL", "TOLD01", "000042", "1E3"
        ]
    );
    assert_eq!(
        pointers(&sysplex, "SHOP.EMPTY.LIBRARY"),
        ["3010200F NULL 0"]
    );
    assert_eq!(pointers(&sysplex, "SHOP.RAW"), ["3010200E 1E3 0"]);
}

#[test]
fn catalog_entries_follow_the_data_set_unless_they_are_described() {
    let sysplex = every_key();
    assert_eq!(
        pointers(&sysplex, "SHOP.SPREAD"),
        ["3010200F IPL001 0", "3010200F TOLD01 0"]
    );
    assert_eq!(pointers(&sysplex, "SHOP.TAPE"), ["78048083 000042 3"]);
    assert_eq!(
        pointers(&sysplex, "SHOP.GONE"),
        ["3010200E LOST01 0", "3030200F &SYSR2 0"]
    );
    assert_eq!(sysplex.volumes.get(&"LOST01".parse().unwrap()), None);
    assert_eq!(pointers(&sysplex, "SHOP.NOTES"), ["00000000 ****** 0"]);
    assert_eq!(
        dataset(&sysplex, "SHOP.NOTES").volumes()[..],
        ["IPL001".parse::<Volser>().unwrap()]
    );
}

#[test]
fn a_migrated_data_set_keeps_its_size_and_volume_but_takes_no_room() {
    let sysplex = every_key();
    assert_eq!(
        dataset(&sysplex, "SHOP.DOZING").pieces[0].size,
        Size::Unplaced {
            tracks: Tracks(30),
            extents: None
        }
    );
    assert_eq!(pointers(&sysplex, "SHOP.DOZING"), ["3010200F IPL001 0"]);
    assert!(dataset(&sysplex, "SHOP.OLD.DATA").migrated.is_some());
}

#[test]
fn migrated_takes_a_truth_as_well_as_a_level() {
    let unknown = Some(Migration::Unknown);
    for (written, level) in [
        ("true", unknown),
        ("yes", unknown),
        ("ml2", Some(Migration::Level2)),
        ("false", None),
    ] {
        let keys = format!("volume: V, space: {{ unit: TRK, primary: 1 }}, migrated: {written}");
        let sysplex = from_text(&format!(
            "volumes: [{{ volser: V }}]\ndatasets: [{{ name: A, {keys} }}]\nclusters: [{{ name: B, kind: ESDS, {keys} }}]"
        ));
        assert_eq!(
            [
                dataset(&sysplex, "A").migrated,
                dataset(&sysplex, "B.DATA").migrated
            ],
            [level; 2],
            "{written}"
        );
    }
}

#[test]
fn components_take_after_their_cluster() {
    let sysplex = every_key();
    let (data, index) = (
        dataset(&sysplex, "SHOP.ORDERS.DATA"),
        dataset(&sysplex, "SHOP.ORDERS.INDEX"),
    );
    assert_eq!(
        (data.tracks(None), index.tracks(None)),
        (Some(Tracks(60)), Some(Tracks(1)))
    );
    for component in [data, index] {
        assert_eq!(component.attributes.dsorg, Some(Dsorg::Vs));
        assert_eq!(component.attributes.classes.data, "KEYED".parse().ok());
        assert_eq!(component.created, "2022-02-02".parse().ok());
    }
    let exists = |name: &str| sysplex.catalog.get(&name.parse().unwrap()).is_some();
    assert_eq!(
        ["SHOP.ORDERS.AIX.INDEX", "SHOP.OLD.INDEX", "SHOP.BARE.DATA"].map(exists),
        [true, false, false]
    );
}

#[test]
fn a_library_is_empty_only_where_its_volume_is_mapped() {
    let sysplex = from_text(
        "volumes: [{ volser: V1 }, { volser: V2, space: UNKNOWN }]
datasets: [{ name: A, volume: V1, dsorg: PO }, { name: B, volume: V2, dsorg: PO }]",
    );
    assert_eq!(
        dataset(&sysplex, "A").contents,
        Contents::Members(Default::default())
    );
    assert_eq!(dataset(&sysplex, "B").contents, Contents::Unknown);
}

#[test]
fn open_files_are_numbered_as_listed_and_leave_their_mark() {
    let sysplex = every_key();
    let region = sysplex.regions.get(&"SHOPCICS".parse().unwrap()).unwrap();
    let order = |name: &str| region.files.get(&name.parse().unwrap()).unwrap().open;
    assert_eq!(
        ["VIADD", "BYDAY", "ORPHAN", "STOCK"].map(order),
        [Some(1), Some(2), Some(40), None]
    );
    let base = region.blocks.get(&"SHOP.ORDERS".parse().unwrap()).unwrap();
    let opened = base.opened.as_ref().unwrap();
    assert_eq!(
        (opened.object, opened.rls, opened.recovery.unwrap().recovery),
        (OpenedObject::Base, true, Recovery::All)
    );
    assert!(base.unavailable && base.quiescing);
}

#[test]
fn a_name_of_the_built_in_sample_can_be_shown_in_its_source() {
    let sysplex = sound(&SourceFile::sample());
    let line_of = |name| {
        locate(&sysplex, name).map(|(_, text, line)| text.lines().nth(line - 1).unwrap().to_owned())
    };
    let records = sysplex
        .catalog
        .entries()
        .iter()
        .filter(|entry| entry.non_vsam().is_some() || entry.cluster().is_some());
    for entry in records.step_by(29) {
        assert!(
            line_of(&entry.name).unwrap().contains(entry.name.as_str()),
            "{}",
            entry.name
        );
    }
    assert_eq!(locate(&sysplex, &"NO.SUCH.NAME".parse().unwrap()), None);
}
