//! What a description means, above all where it is silent.

use std::ops::Range;

use super::support::{every_key, from_text, load_cleanly};
use crate::description::{SourceFile, locate};
use crate::model::{
    Contents, Dataset, Dsorg, Entry, Extent, Layout, Migration, OpenedBy, OpenedObject, Recovery,
    SharedMap, Size, Sysplex, Tracks, UserId, Volser,
};

fn entry<'a>(sysplex: &'a Sysplex, name: &str) -> Option<&'a Entry> {
    sysplex.catalog.get(&name.parse().unwrap())
}

fn dataset<'a>(sysplex: &'a Sysplex, name: &str) -> &'a Dataset {
    &entry(sysplex, name).unwrap().datasets[0]
}

fn track_range(extent: Extent) -> Range<u32> {
    extent.start..extent.end()
}

/// The tracks of a data set that must lie in one extent.
fn only_extent(sysplex: &Sysplex, name: &str) -> Range<u32> {
    let pieces = &dataset(sysplex, name).pieces;
    assert_eq!(pieces.len(), 1, "{name}");
    track_range(pieces[0].extent().unwrap())
}

/// The device code, serial and file sequence of each volume in a catalog entry.
fn volume_list(sysplex: &Sysplex, name: &str) -> Vec<String> {
    let non_vsam = entry(sysplex, name).unwrap().non_vsam().unwrap();
    let mut lines = Vec::new();
    for pointer in &non_vsam.volumes {
        let code = pointer.device.0;
        lines.push(format!(
            "{code:08X} {} {}",
            pointer.volser, pointer.sequence
        ));
    }
    lines
}

/// The layout of a volume that has these keys and holds so many data sets.
fn default_layout(volume_keys: &str, datasets: u32) -> Layout {
    let mut yaml = format!("volumes: [{{ volser: V1, {volume_keys} }}]\ndatasets:\n");
    for number in 0..datasets {
        yaml += &format!("- {{ name: D{number}, volume: V1 }}\n");
    }
    let sysplex = from_text(&yaml);
    sysplex.volumes.nth(0).unwrap().layout().unwrap()
}

#[test]
fn one_volume_and_one_data_set_make_a_sysplex() {
    let sysplex = from_text("volumes: [{ volser: v1 }]\ndatasets: [{ name: a.b, volume: v1 }]");
    assert_eq!(sysplex.site.user, UserId::IBMUSER);
    assert!(sysplex.site.user(UserId::IBMUSER).authorized);
    assert_eq!(volume_list(&sysplex, "A.B"), ["3010200F V1 0"]);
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
    assert_eq!(only_extent(&sysplex, "AB"), 15..18);
    assert_eq!(only_extent(&sysplex, "A1"), 22..26);
    assert_eq!(only_extent(&sysplex, "CYL"), 30..45);
    assert_eq!(only_extent(&sysplex, "D"), 26..29);
}

#[test]
fn the_default_vtoc_grows_with_the_device_and_the_data_sets() {
    let cases = [
        ("device: 3390-3", 1, 1..15, None),
        ("device: 3390-3", 216, 1..15, None),
        ("device: 3390-3", 217, 1..30, None),
        ("device: 3390-9, storage_group: SG", 1, 1..45, Some(45..60)),
        ("device: 3390-54, indexed: true", 1, 1..300, Some(300..375)),
        ("device: 3390-A", 1, 1..300, None),
        ("device: 3350", 1, 1..30, None),
        ("cylinders: 19, storage_group: SG", 1, 1..3, Some(3..4)),
    ];
    for (volume_keys, datasets, vtoc, index) in cases {
        let layout = default_layout(volume_keys, datasets);
        let case = format!("{volume_keys} with {datasets}");
        assert_eq!(track_range(layout.vtoc), vtoc, "{case}");
        assert_eq!(layout.index.map(track_range), index, "{case}");
    }
}

#[test]
fn serials_that_yaml_would_take_for_something_else_stay_as_written() {
    let sysplex = every_key();
    let volumes = sysplex.volumes.iter();
    let serials: Vec<&str> = volumes.map(|volume| volume.volser.as_str()).collect();
    let expected = [
        "#HASH", "IPL001", "NO", "NOSIZE", "NULL", "TOLD01", "000042", "1E3",
    ];
    assert_eq!(serials, expected);
    assert_eq!(
        volume_list(&sysplex, "SHOP.EMPTY.LIBRARY"),
        ["3010200F NULL 0"]
    );
    assert_eq!(volume_list(&sysplex, "SHOP.RAW"), ["3010200E 1E3 0"]);
}

#[test]
fn catalog_entries_follow_the_data_set_unless_they_are_described() {
    let sysplex = every_key();
    assert_eq!(
        volume_list(&sysplex, "SHOP.SPREAD"),
        ["3010200F IPL001 0", "3010200F TOLD01 0"]
    );
    assert_eq!(volume_list(&sysplex, "SHOP.TAPE"), ["78048083 000042 3"]);

    assert_eq!(
        volume_list(&sysplex, "SHOP.GONE"),
        ["3010200E LOST01 0", "3030200F &SYSR2 0"]
    );
    assert_eq!(sysplex.volumes.get(&"LOST01".parse().unwrap()), None);

    let sysres: Volser = "IPL001".parse().unwrap();
    assert_eq!(volume_list(&sysplex, "SHOP.NOTES"), ["00000000 ****** 0"]);
    assert_eq!(dataset(&sysplex, "SHOP.NOTES").volumes()[..], [sysres]);
}

#[test]
fn a_migrated_data_set_keeps_its_size_and_volume_but_takes_no_room() {
    let sysplex = every_key();
    let unplaced = Size::Unplaced {
        tracks: Tracks(30),
        extents: None,
    };
    assert_eq!(dataset(&sysplex, "SHOP.DOZING").pieces[0].size, unplaced);
    assert_eq!(volume_list(&sysplex, "SHOP.DOZING"), ["3010200F IPL001 0"]);
    assert!(dataset(&sysplex, "SHOP.OLD.DATA").migrated.is_some());
}

#[test]
fn migrated_takes_a_boolean_as_well_as_a_level() {
    let cases = [
        ("true", Some(Migration::Unknown)),
        ("yes", Some(Migration::Unknown)),
        ("ml2", Some(Migration::Level2)),
        ("false", None),
    ];
    for (written, level) in cases {
        let keys = format!("volume: V, space: {{ unit: TRK, primary: 1 }}, migrated: {written}");
        let sysplex = from_text(&format!(
            "volumes: [{{ volser: V }}]
datasets: [{{ name: A, {keys} }}]
clusters: [{{ name: B, kind: ESDS, {keys} }}]"
        ));
        assert_eq!(dataset(&sysplex, "A").migrated, level, "{written}");
        assert_eq!(dataset(&sysplex, "B.DATA").migrated, level, "{written}");
    }
}

#[test]
fn components_take_after_their_cluster() {
    let sysplex = every_key();
    let data = dataset(&sysplex, "SHOP.ORDERS.DATA");
    let index = dataset(&sysplex, "SHOP.ORDERS.INDEX");
    assert_eq!(data.tracks(None), Some(Tracks(60)));
    assert_eq!(index.tracks(None), Some(Tracks(1)));
    for component in [data, index] {
        assert_eq!(component.attributes.dsorg, Some(Dsorg::Vs));
        assert_eq!(component.attributes.classes.data, "KEYED".parse().ok());
        assert_eq!(component.created, "2022-02-02".parse().ok());
    }
}

#[test]
fn a_cluster_gets_only_the_components_that_its_record_implies() {
    let sysplex = every_key();
    assert!(entry(&sysplex, "SHOP.ORDERS.AIX.INDEX").is_some());
    assert!(entry(&sysplex, "SHOP.OLD.INDEX").is_none());
    assert!(entry(&sysplex, "SHOP.BARE.DATA").is_none());
}

#[test]
fn a_library_is_empty_only_where_its_volume_is_mapped() {
    let sysplex = from_text(
        "volumes: [{ volser: V1 }, { volser: V2, space: UNKNOWN }]
datasets: [{ name: A, volume: V1, dsorg: PO }, { name: B, volume: V2, dsorg: PO }]",
    );
    let no_members = Contents::Members(SharedMap::default());
    assert_eq!(dataset(&sysplex, "A").contents, no_members);
    assert_eq!(dataset(&sysplex, "B").contents, Contents::Unknown);
}

#[test]
fn open_files_are_numbered_as_listed_and_leave_their_mark() {
    let sysplex = every_key();
    let region = sysplex.regions.get(&"SHOPCICS".parse().unwrap()).unwrap();
    let open_order = |name: &str| region.files.get(&name.parse().unwrap()).unwrap().open;
    assert_eq!(open_order("VIADD"), Some(1));
    assert_eq!(open_order("BYDAY"), Some(2));
    assert_eq!(open_order("ORPHAN"), Some(40));
    assert_eq!(open_order("STOCK"), None);

    let base = region.blocks.get(&"SHOP.ORDERS".parse().unwrap()).unwrap();
    assert!(base.unavailable);
    assert!(base.quiescing);
    let opened = base.opened.as_ref().unwrap();
    assert_eq!(opened.object, OpenedObject::Base);
    assert!(opened.rls);
    assert!(matches!(opened.by, OpenedBy::Updater(file) if file.recovery == Recovery::All));
}

#[test]
fn a_name_of_the_built_in_sample_can_be_shown_in_its_source() {
    let sysplex = load_cleanly(&SourceFile::sample());
    let entries = sysplex.catalog.entries().iter();
    let named_in_source =
        entries.filter(|entry| entry.non_vsam().is_some() || entry.cluster().is_some());
    // Each look-up parses a file, so only a selection is tried.
    for entry in named_in_source.step_by(29) {
        let name = entry.name;
        let location = locate(&sysplex, &name).unwrap();
        let record = location.text.lines().nth(location.line - 1).unwrap();
        assert!(record.contains(name.as_str()), "{name}");
    }
    assert_eq!(locate(&sysplex, &"NO.SUCH.NAME".parse().unwrap()), None);
}
