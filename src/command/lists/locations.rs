//! WHERE: the volumes in a catalog entry, beside those that hold the data set.

use super::notes;
use super::operands::WHOLE_NAME;
use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Table, blank, columns};
use crate::engine::inspect::{self, Location, Locations};
use crate::model::{EntryKind, Geometry, Unit};
use crate::session::Session;

pub const LOCATIONS: Spec = Spec::new(
    Group::Lists,
    "WHERE",
    "List the volumes in a catalog entry beside those that hold the data set.",
    locations,
)
.operands(&[WHOLE_NAME, WHERE, SORT, LIMIT])
.example("WHERE 'SYS1.PARMLIB'");

fn locations(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = args.tso_name(&WHOLE_NAME, session)?;
    let locations = inspect::locations(session.sysplex(), session.logon.actor(), name)?;
    let note = why_on_no_volume(&locations);
    let table = Table::new(format!("of {}", locations.name), locations.volumes);
    let reply = Reply::from(table).optional_notice(note);
    Ok(reply.optional_notice(notes::ignored_member(name)))
}

/// `None` for a data set that is on some volume.
fn why_on_no_volume(locations: &Locations) -> Option<Notice> {
    let name = locations.name;
    if let Some(link) = locations.broken_link {
        return Some(notes::broken_link(link));
    }
    if locations.is_migrated {
        let long = format!("'{name}' is on no volume until it is recalled");
        return Some(Notice::new("Data set is migrated", long));
    }
    if !locations.volumes.is_empty() {
        return None;
    }
    if locations.kind == EntryKind::Gdg {
        let long = format!("'{name}' is a GDG base; '{name}(0)' is its newest generation");
        return Some(Notice::new("On no volume", long));
    }
    let long = format!("the source gives no volume for '{name}'");
    Some(Notice::new("Volume not known", long))
}

columns! {
    "locations" for Location as row,
    label: row.serial.as_str(),
    links: Links { volser: row.volser, ..Links::dataset(row.dsname) },
        geometry: row.device.and_then(Unit::geometry).unwrap_or(Geometry::D3390);
    /// The volume serial.
    name "Volume" 6 main => row.serial,
    /// The data set, or the component of a cluster.
    dsname "Data Set Name" 44 => row.dsname,
    /// The device type.
    device "Device" 6 main => row.device,
    /// Its place in the catalog entry's volume list; blank if the catalog does not name it.
    catalog_position "In catalog" -10 main => blank(row.catalog_position),
    /// Whether the volume really holds the data set.
    on_volume "On volume" 9 main => row.holds_dataset,
    /// The volume serial again, but only if the volume holds the data set: what RECAT should be
    /// given.
    holder "Holder" 6 => serial_if_holder(row),
    /// The tracks that the data set has there.
    tracks "Tracks" -9 main [Tracks] => row.tracks,
    /// The extents that it has there.
    extents "XT" -3 main => row.extents,
    /// Whether the catalog and the volume agree.
    verdict "Verdict" 18 main => verdict(row),
}

fn serial_if_holder(location: &Location) -> Cell {
    match location.holds_dataset {
        Some(true) => location.serial.into(),
        Some(false) | None => Cell::Blank,
    }
}

fn verdict(location: &Location) -> Cell {
    if location.catalog_position.is_none() {
        return Cell::Alert("not in catalog".into());
    }
    match location.holds_dataset {
        Some(true) => "agree".into(),
        Some(false) => Cell::Alert("not on the volume".into()),
        None => Cell::Unknown,
    }
}
