//! The entry of a cluster's data or index. What the model does not hold is made up.

use std::io;

use zplex::internals::model::{
    Component, Dataset, Extent, Geometry, SpaceUnit, Sysplex, Tracks, VsamKind,
};

use super::printer::Printer;
use super::sections::{self, Association, DEVICE_TYPE, NULL, or_null};

/// What a track holds in control intervals of 4 KiB.
const BYTES_A_TRACK: u64 = 12 * 4096;

pub fn print(
    printer: &mut Printer,
    sysplex: &Sysplex,
    component: &Component,
    dataset: &Dataset,
) -> io::Result<()> {
    let cluster = component
        .cluster
        .map(|name| Association::new("CLUSTER", name));
    let bytes = bytes_in(dataset.tracks(None).unwrap_or_default());

    sections::print_history(printer, dataset.created)?;
    sections::print_associations(printer, cluster.as_slice())?;
    print_attributes(printer, organization(sysplex, component))?;
    print_statistics(printer, dataset, bytes)?;
    print_allocation(printer, dataset, bytes)?;
    print_volume(printer, dataset, bytes)?;
    print_extents(printer, dataset)
}

fn bytes_in(tracks: Tracks) -> u64 {
    u64::from(tracks.0) * BYTES_A_TRACK
}

/// The word for how a data component keeps its records. An index has none.
fn organization(sysplex: &Sysplex, component: &Component) -> Option<&'static str> {
    if component.is_index {
        return None;
    }
    let cluster = sysplex.catalog.get(&component.cluster?)?.cluster()?;
    match cluster.kind? {
        VsamKind::Ksds => Some("INDEXED"),
        VsamKind::Esds => Some("NONINDEXED"),
        VsamKind::Rrds => Some("NUMBERED"),
        _ => Some("LINEAR"),
    }
}

fn print_attributes(printer: &mut Printer, organization: Option<&str>) -> io::Result<()> {
    const OPTIONS: &str = "SHROPTNS(2,3)   RECOVERY     UNIQUE           NOERASE";
    let organization = organization.unwrap_or_default();
    printer.section("ATTRIBUTES")?;
    printer.fields(&[
        ("KEYLEN", &12),
        ("AVGLRECL", &300),
        ("BUFSPACE", &9728),
        ("CISIZE", &4096),
    ])?;
    printer.fields(&[
        ("RKP", &0),
        ("MAXLRECL", &300),
        ("EXCPEXIT", &NULL),
        ("CI/CA", &180),
    ])?;
    printer.detail(&format!("{OPTIONS}     {organization:14}NOWRITECHK"))
}

fn print_statistics(printer: &mut Printer, dataset: &Dataset, bytes: u64) -> io::Result<()> {
    let records = bytes / 600;
    let excps = bytes / 4096;
    let extents = dataset.pieces.len();
    printer.section("STATISTICS")?;
    printer.fields(&[
        ("REC-TOTAL", &records),
        ("SPLITS-CI", &0),
        ("EXCPS", &excps),
    ])?;
    printer.fields(&[
        ("REC-DELETED", &0),
        ("SPLITS-CA", &0),
        ("EXTENTS", &extents),
    ])
}

fn print_allocation(printer: &mut Printer, dataset: &Dataset, bytes: u64) -> io::Result<()> {
    let space = dataset.attributes.space;
    let unit = match space.unit {
        Some(SpaceUnit::Cylinders) => "CYLINDER",
        _ => "TRACK",
    };
    let primary = space.primary.unwrap_or(1);
    let secondary = space.secondary.unwrap_or(0);
    printer.section("ALLOCATION")?;
    printer.fields(&[("SPACE-TYPE", &unit), ("HI-A-RBA", &bytes)])?;
    printer.fields(&[("SPACE-PRI", &primary), ("HI-U-RBA", &(bytes / 2))])?;
    printer.fields(&[("SPACE-SEC", &secondary)])
}

fn print_volume(printer: &mut Printer, dataset: &Dataset, bytes: u64) -> io::Result<()> {
    let volser = or_null(dataset.volumes().first());
    let extents = dataset.pieces.len();
    printer.section("VOLUME")?;
    printer.fields(&[
        ("VOLSER", &volser),
        ("PHYREC-SIZE", &4096),
        ("HI-A-RBA", &bytes),
        ("EXTENT-NUMBER", &extents),
    ])?;
    printer.fields(&[
        ("DEVTYPE", &DEVICE_TYPE),
        ("PHYRECS/TRK", &12),
        ("HI-U-RBA", &(bytes / 2)),
    ])?;
    printer.fields(&[("VOLFLAG", &"PRIME"), ("TRACKS/CA", &15)])
}

fn print_extents(printer: &mut Printer, dataset: &Dataset) -> io::Result<()> {
    printer.detail("EXTENTS:")?;
    let mut low_rba = 0;
    for extent in dataset.pieces.iter().filter_map(|piece| piece.extent()) {
        print_extent(printer, extent, low_rba)?;
        low_rba += bytes_in(extent.tracks);
    }
    Ok(())
}

fn print_extent(printer: &mut Printer, extent: Extent, low_rba: u64) -> io::Result<()> {
    let first_track = track_address(extent.start);
    let last_track = track_address(extent.end() - 1);
    let high_rba = low_rba + bytes_in(extent.tracks) - 1;
    printer.fields(&[
        ("LOW-CCHH", &first_track),
        ("LOW-RBA", &low_rba),
        ("TRACKS", &extent.tracks),
    ])?;
    printer.fields(&[("HIGH-CCHH", &last_track), ("HIGH-RBA", &high_rba)])
}

/// A track as cylinder and head. On an EAV, the cylinder's high bits go in front of the head.
fn track_address(track: u32) -> String {
    let heads = Geometry::D3390.tracks_per_cylinder;
    let cylinder = track / heads;
    let head = track % heads;
    let low_bits = cylinder & 0xFFFF;
    let high_bits = cylinder >> 16;
    format!("X'{low_bits:04X}{high_bits:03X}{head:X}'")
}
