//! INFO's sections for a cluster or an alternate index.

use super::common::{GENERAL_DATA, class_fields, creation_date, expiration_date};
use crate::command::lists::values::{UNKNOWN, number, number_field, text_field};
use crate::command::reply::{Field, Links, Reply};
use crate::engine::inspect::{ClusterDetails, ComponentSpace};
use crate::model::{Cluster, Keyword};
use crate::wording::{joined, yes_or_no};

pub fn add_sections(reply: Reply, entry_type: Field, details: &ClusterDetails) -> Reply {
    let cluster = details.cluster;
    let dates = vec![
        creation_date(cluster.created),
        expiration_date(cluster.expires),
    ];
    reply
        .fields(GENERAL_DATA, general_data(entry_type, cluster))
        .fields("Recovery and RLS", recovery(cluster))
        .fields("Dates", dates)
        .fields("Associations", associations(details))
}

fn general_data(entry_type: Field, cluster: &Cluster) -> Vec<Field> {
    let shape = cluster.shape;
    let share_options = cluster
        .share_options
        .map(|[cross_region, cross_system]| format!("{cross_region},{cross_system}"));
    let mut fields = vec![entry_type, text_field("Organization", cluster.kind)];
    fields.extend(class_fields(cluster.classes));
    fields.extend([
        text_field("Key length", shape.key_length),
        text_field("Key offset", shape.key_offset),
        text_field("Average record", shape.average_record),
        text_field("Maximum record", shape.maximum_record),
        text_field("CI size", shape.ci_size),
        number_field("Records", cluster.records),
        text_field("Share options", share_options),
    ]);
    fields
}

fn recovery(cluster: &Cluster) -> Vec<Field> {
    vec![
        Field::new("Log", cluster.log.map_or("(NULL)", Keyword::word)),
        Field::new("Backup while open", yes_or_no(cluster.bwo)),
        Field::new("Replication", yes_or_no(cluster.replicate)),
        Field::new("Quiesced for RLS", yes_or_no(cluster.quiesced)),
        Field::new("Recovery required", yes_or_no(cluster.recovery_required)),
    ]
}

fn associations(details: &ClusterDetails) -> Vec<Field> {
    let cluster = details.cluster;
    let mut fields = Vec::new();
    if let Some(base) = cluster.base {
        fields.push(Field::dataset("Base cluster", base));
    }
    if let Some(data) = &details.data {
        fields.push(component_field("Data", data));
    }
    if let Some(index) = &details.index {
        fields.push(component_field("Index", index));
    }
    for &name in &cluster.alternate_indexes {
        fields.push(Field::dataset("Alternate index", name));
    }
    if let Some(stream) = cluster.log_stream {
        fields.push(Field::new("Log stream", stream));
    }
    for &name in &cluster.paths {
        fields.push(Field::dataset("Path", name));
    }
    fields
}

fn component_field(name: &str, component: &ComponentSpace) -> Field {
    let volumes = match &component.volumes {
        Some(volumes) => joined(volumes),
        None => UNKNOWN.to_owned(),
    };
    let tracks = number(component.tracks.map(|tracks| tracks.0));
    let value = format!("{}  ({volumes}; tracks: {tracks})", component.name);
    Field::new(name, value).leading_to(Links::dataset(component.name))
}
