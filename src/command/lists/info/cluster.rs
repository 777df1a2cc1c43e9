//! INFO's sections for a cluster or an alternate index.

use super::common::{GENERAL_DATA, class_fields, creation_date, expiration_date, last_backup};
use crate::command::lists::values::{UNKNOWN, number, number_field, text_field};
use crate::command::reply::{Field, Links, Reply};
use crate::engine::inspect::{ClusterDetails, ComponentSpace};
use crate::model::{Cluster, ComponentDetails, Keyword};
use crate::wording::{joined, yes_or_no};

pub fn add_sections(reply: Reply, entry_type: Field, details: &ClusterDetails) -> Reply {
    let cluster = details.cluster;
    let mut dates = vec![
        creation_date(cluster.created),
        expiration_date(cluster.expires, cluster.is_expiry_known()),
    ];
    dates.extend(last_backup(cluster.history.as_deref()));
    let reply = reply
        .fields(GENERAL_DATA, general_data(entry_type, cluster))
        .fields("Recovery and RLS", recovery(cluster))
        .fields("Dates", dates)
        .fields("Associations", associations(details));
    add_statistics(reply, details.statistics)
}

/// Adds the statistics of a component, if the sources have any.
pub fn add_statistics(reply: Reply, details: Option<&ComponentDetails>) -> Reply {
    let Some(details) = details.filter(|details| details.ci_splits.is_some()) else {
        return reply;
    };
    let free_space = details.ci_free_percent.zip(details.ca_free_percent);
    let fields = vec![
        number_field("CI splits", details.ci_splits),
        number_field("CA splits", details.ca_splits),
        text_field(
            "Free space CI, CA",
            free_space.map(|(ci, ca)| format!("{ci}%, {ca}%")),
        ),
        number_field("Records inserted", details.inserted),
        number_field("Records updated", details.updated),
        number_field("Records deleted", details.deleted),
        number_field("Records retrieved", details.retrieved),
        number_field("EXCPs", details.excps),
    ];
    reply.fields("Statistics", fields)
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
    let values = [
        ("Log", cluster.log.map_or("(NULL)", Keyword::word)),
        ("Backup while open", yes_or_no(cluster.bwo)),
        ("Replication", yes_or_no(cluster.replicate)),
        ("Quiesced for RLS", yes_or_no(cluster.quiesced)),
        ("Recovery required", yes_or_no(cluster.recovery_required)),
    ];
    let mut fields = Vec::new();
    for (name, value) in values {
        // A command may have set what the sources left unknown.
        let is_known = !cluster.is_recovery_unknown || value == yes_or_no(true);
        fields.push(text_field(name, is_known.then_some(value)));
    }
    fields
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
