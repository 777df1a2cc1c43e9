//! INFO's sections for a non-VSAM data set or a component of a cluster.

use super::common::{
    GENERAL_DATA, NO_DATE, class_fields, creation_date, expiration_date, last_backup,
};
use crate::command::lists::values::{UNKNOWN, number_field, text_field};
use crate::command::reply::{Field, Links, Reply};
use crate::engine::inspect::DatasetDetails;
use crate::model::{Dataset, Date, SpaceUnit, Tracks, Used};
use crate::wording::in_bytes;

pub fn add_sections(reply: Reply, details: &DatasetDetails, with_directory: bool) -> Reply {
    let dataset = details.dataset;
    let mut allocation = current_allocation(details);
    let mut utilization = current_utilization(details);
    if with_directory && dataset.attributes.is_library() {
        allocation.push(directory_size(dataset));
        utilization.extend(directory_use(dataset));
    }
    reply
        .fields(GENERAL_DATA, general_data(details))
        .fields("Current Allocation", allocation)
        .fields("Current Utilization", utilization)
        .fields("Dates", dates(dataset))
        .fields("Volumes", space_by_volume(details))
}

fn general_data(details: &DatasetDetails) -> Vec<Field> {
    let attributes = &details.dataset.attributes;
    let mut fields = class_fields(attributes.classes);
    fields.extend([
        volume_serial(details.dataset),
        text_field("Device type", details.device()),
        text_field("Organization", attributes.dsorg),
        text_field("Record format", attributes.recfm),
        text_field("Record length", attributes.lrecl),
        text_field("Block size", attributes.blksize),
    ]);
    if !details.is_on_tape() {
        let secondary = format!("Secondary {}", units(details));
        fields.push(space_field(details, "1st extent", details.first_extent()));
        fields.push(number_field(secondary, attributes.space.secondary));
    }
    if let Some(name_type) = details.name_type() {
        fields.push(Field::new("Data set name type", name_type));
    }
    if let Some(version) = attributes.pdse_version {
        fields.push(Field::new("Data set version", version));
    }
    if attributes.key_label.is_some() {
        fields.push(Field::new("Data set encryption", "YES"));
    }
    fields
}

fn volume_serial(dataset: &Dataset) -> Field {
    let name = "Volume serial";
    match dataset.volumes()[..] {
        [] => Field::new(name, UNKNOWN),
        [only] => Field::volume(name, only),
        [first, ..] => Field::new(name, format!("{first} +")).leading_to(Links::volume(first)),
    }
}

fn current_allocation(details: &DatasetDetails) -> Vec<Field> {
    if details.is_on_tape() {
        return Vec::new();
    }
    let dataset = details.dataset;
    vec![
        space_field(details, "Allocated", dataset.tracks(None)),
        number_field("Allocated extents", dataset.extent_count(None)),
        text_field(
            "Allocated size",
            details.bytes().map(|bytes| in_bytes(bytes.cast_signed())),
        ),
    ]
}

fn current_utilization(details: &DatasetDetails) -> Vec<Field> {
    if details.is_on_tape() {
        return Vec::new();
    }
    let dataset = details.dataset;
    let share = number_field("% Utilized", details.used_percent());
    match dataset.used {
        Some(Used::Pages(pages)) => vec![number_field("Used pages", Some(pages)), share],
        Some(Used::Percent(_)) => vec![share],
        Some(Used::Tracks(_)) | None => vec![
            space_field(details, "Used", dataset.used_tracks(None)),
            number_field("Used extents", dataset.used_extents(None)),
        ],
    }
}

fn directory_size(library: &Dataset) -> Field {
    let name = "Maximum dir. blocks";
    if library.attributes.is_pdse() {
        return Field::new(name, "NOLIMIT");
    }
    number_field(name, library.attributes.directory_blocks)
}

fn directory_use(library: &Dataset) -> Vec<Field> {
    let contents = &library.contents;
    let mut fields = Vec::new();
    if !library.attributes.is_pdse() {
        let blocks = contents.used_directory_blocks();
        fields.push(number_field("Used dir. blocks", blocks));
    }
    let members = contents.members().map(|members| members.len());
    fields.push(number_field("Number of members", members));
    fields
}

fn dates(dataset: &Dataset) -> Vec<Field> {
    let referenced = if dataset.attributes.never_referenced {
        Some(NO_DATE.to_owned())
    } else {
        dataset.referenced.map(Date::slashed)
    };
    let mut fields = vec![
        creation_date(dataset.created),
        text_field("Referenced date", referenced),
        expiration_date(dataset.expires, dataset.is_expiry_known()),
    ];
    fields.extend(last_backup(dataset.attributes.history.as_deref()));
    fields
}

/// A line for each volume of a data set that is on several.
fn space_by_volume(details: &DatasetDetails) -> Vec<Field> {
    let volumes = details.dataset.volumes();
    if volumes.len() < 2 {
        return Vec::new();
    }
    let mut fields = Vec::new();
    for volser in volumes {
        let tracks = details.dataset.tracks(Some(volser));
        let field = space_field(details, &format!("{volser}:"), tracks);
        fields.push(field.leading_to(Links::volume(volser)));
    }
    fields
}

/// An amount of space in the data set's own unit, which is added to the name: `Used cylinders`.
fn space_field(details: &DatasetDetails, name: &str, tracks: Option<Tracks>) -> Field {
    let amount = tracks.and_then(|tracks| details.in_space_units(tracks));
    number_field(format!("{name} {}", units(details)), amount)
}

fn units(details: &DatasetDetails) -> &'static str {
    match details.dataset.attributes.space.unit {
        Some(SpaceUnit::Cylinders) => "cylinders",
        Some(SpaceUnit::Blocks) => "blocks",
        Some(SpaceUnit::Tracks) | None => "tracks",
    }
}
