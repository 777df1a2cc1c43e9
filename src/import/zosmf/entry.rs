//! What the fields of an item mean: the type of its entry, its volumes and its attributes.

use super::item::{Item, ItemError};
use crate::import::dasd;
use crate::import::error::ReadError;
use crate::import::line::Line;
use crate::import::report::Report;
use crate::model::{
    AttributePool, Attributes, CatalogVolser, Cataloged, Cluster, Dataset, Date, Device, Entry,
    Gdg, Migration, NonVsam, Piece, Size, SpaceUnit, Tracks, Unit, Used,
};

/// Adds an item to the report, or else warns of it. `line` is what a warning quotes.
pub fn add(
    item: Result<Item, ItemError>,
    line: Line<'_>,
    report: &mut Report,
) -> Result<(), ReadError> {
    let mut item = match item {
        Ok(item) => item,
        Err(error) => {
            report.warnings.skip_line(line, error);
            return Ok(());
        }
    };
    let entry = from_item(&mut item, report)?;
    for field in item.unreadable_fields() {
        let message = format_args!("{}: cannot read {field}, which is left out", item.name);
        report.warnings.warn_at(line, message);
    }
    report.add_entry(entry)
}

/// Makes an item into an entry, and adds the volumes that it names to the report.
fn from_item(item: &mut Item, report: &mut Report) -> Result<Entry, ReadError> {
    let volume = item.text("vol").unwrap_or_default();
    let dsorg = item.text("dsorg").unwrap_or_default();
    if let Some(catalog) = entry_without_space(&volume, &dsorg) {
        return Ok(Entry::new(item.name, Some(catalog), None));
    }

    let mut dataset = dataset(item, &dsorg, &mut report.pool);
    dataset.migrated = migration(item, &volume);
    let mut non_vsam = NonVsam {
        is_type_unknown: !tells_type(&dataset),
        ..NonVsam::default()
    };
    if dataset.migrated.is_none() {
        let serials = item.text("vols").unwrap_or(volume);
        add_volumes(item, &serials, &mut non_vsam, &mut dataset, report)?;
    }
    set_size(item, &mut dataset);

    let catalog = if dataset.attributes.is_vsam() && dataset.migrated.is_none() {
        dasd::component_by_name(&item.name)
    } else {
        Cataloged::NonVsam(non_vsam)
    };
    Ok(Entry::new(item.name, Some(catalog), Some(dataset)))
}

/// With only a name, or a volume too, it may as well be VSAM.
fn tells_type(dataset: &Dataset) -> bool {
    let attributes = &dataset.attributes;
    attributes.dsorg.is_some() || attributes.recfm.is_some() || dataset.migrated.is_some()
}

/// An entry that has no data set of its own. As in ISPF, the volume field mostly shows its type.
fn entry_without_space(volume: &str, dsorg: &str) -> Option<Cataloged> {
    if volume == "*ALIAS" {
        Some(Cataloged::alias(None))
    } else if volume == "*PATH*" {
        Some(Cataloged::path(None))
    } else if matches!(volume, "*AIX*" | "*AIX *" | "*AIX") {
        let alternate_index = Cluster {
            alternate_index: true,
            ..Cluster::unknown()
        };
        Some(Cataloged::Cluster(Box::new(alternate_index)))
    } else if volume == "*VSAM*" || (volume.is_empty() && dsorg == "VS") {
        Some(Cataloged::Cluster(Box::new(Cluster::unknown())))
    } else if volume == "??????" || volume == "*GDG*" || dsorg == "GDG" {
        Some(Cataloged::Gdg(Gdg::default()))
    } else {
        None
    }
}

fn migration(item: &Item, volume: &str) -> Option<Migration> {
    match volume {
        "MIGRAT1" => Some(Migration::Level1),
        "MIGRAT2" => Some(Migration::Level2),
        // ARCIVE is to CA Disk what MIGRAT is to DFSMShsm.
        "MIGRAT" | "ARCIVE" => Some(Migration::Unknown),
        _ if item.text("migr").as_deref() == Some("YES") => Some(Migration::Unknown),
        _ => None,
    }
}

/// Gives the catalog entry a pointer, and the data set a piece, for each of a list of serials.
fn add_volumes(
    item: &mut Item,
    serials: &str,
    non_vsam: &mut NonVsam,
    dataset: &mut Dataset,
    report: &mut Report,
) -> Result<(), ReadError> {
    let device = item.text("dev").and_then(|name| dasd::device(&name));
    let unit = device.map_or(Unit::D3390, Device::unit);
    // Only a non-VSAM data set is on tape.
    non_vsam.is_type_unknown &= !unit.is_tape();
    let pointers = &mut non_vsam.volumes;
    for serial in serials.split([' ', ',', '+']) {
        // An asterisk is a candidate volume.
        if serial.is_empty() || serial == "*" {
            continue;
        }
        let Some(cataloged) = item.parse_text::<CatalogVolser>("vol", serial) else {
            continue;
        };
        if pointers.iter().any(|pointer| pointer.volser == cataloged) {
            continue;
        }
        pointers.push(dasd::volume_pointer(cataloged, unit));
        // An indirect serial, such as `******`, names no particular volume.
        if let Some(volser) = cataloged.direct() {
            report.add_volume(volser, device)?;
            dataset.pieces.push(Piece {
                volser,
                size: Size::Unknown,
            });
        }
    }
    Ok(())
}

/// Sizes a data set that is on one volume. z/OSMF does not say how several share a size.
fn set_size(item: &mut Item, dataset: &mut Dataset) {
    if let Some(tracks) = item.value("sizex")
        && let [only] = dataset.pieces.as_mut_slice()
    {
        only.size = Size::Unplaced {
            tracks: Tracks(tracks),
            extents: item.value("extx"),
        };
    }
}

/// The data set, without its volumes.
fn dataset(item: &mut Item, dsorg: &str, pool: &mut AttributePool) -> Dataset {
    let mut attributes = attributes(item, dsorg);
    attributes.never_referenced = item.is_unset_date("rdate");
    let percent_used: Option<u8> = item.value("used");
    Dataset {
        attributes: pool.share(attributes),
        used: percent_used.map(|percent| Used::Percent(percent.min(100))),
        created: item.value("cdate"),
        referenced: item.value("rdate"),
        expires: expiry_date(item),
        ..Dataset::default()
    }
}

fn expiry_date(item: &mut Item) -> Option<Date> {
    let text = item.text("edate")?;
    if text.contains("PERM") || text.contains("NEVER") {
        return Some(Date::PERMANENT);
    }
    item.parse_text("edate", &text)
}

fn attributes(item: &mut Item, dsorg: &str) -> Attributes {
    let mut attributes = Attributes::default();
    if let Some((organization, dsntype)) = dasd::typed_organization(dsorg) {
        attributes.dsorg = Some(organization);
        attributes.dsntype = Some(dsntype);
    } else {
        if !dsorg.is_empty() {
            attributes.dsorg = item.parse_text("dsorg", dsorg);
        }
        let dsntype = item.text("dsntp").or_else(|| item.text("dsntype"));
        attributes.dsntype = dsntype.and_then(|word| word.parse().ok());
    }
    attributes.recfm = item.value("recfm");
    attributes.lrecl = item.value("lrecl");
    attributes.blksize = item.value("blksz").or_else(|| item.value("blksize"));
    attributes.space.unit = space_unit(item);
    attributes.catalog = item.value("catnm").map(Box::new);
    attributes
}

fn space_unit(item: &Item) -> Option<SpaceUnit> {
    match item.text("spacu")?.as_str() {
        "TRACKS" => Some(SpaceUnit::Tracks),
        "CYLINDERS" => Some(SpaceUnit::Cylinders),
        "BLOCKS" => Some(SpaceUnit::Blocks),
        _ => None,
    }
}
