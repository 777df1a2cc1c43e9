//! INFO: ISPF's Data Set Information, for every type of entry.

use std::fmt::Display;

use super::{NAME, ON_VOLUME, located, present};
use crate::command::{Args, CommandError, Field, Group, Links, Operand, Reply, Spec};
use crate::model::{
    Cataloged, Classes, Cluster, Dataset, Date, Dsname, Dsntype, Entry, Gdg, Geometry, Keyword,
    SpaceUnit, Tracks, Used,
};
use crate::session::Session;
use crate::wording::grouped;

const SHORT: Operand = Operand::flag("SHORT", "Leave out the directory lines.");

pub const INFO: Spec = Spec::new(
    Group::Lists,
    "INFO",
    "Show what is known of a data set or other catalog entry.",
    info,
)
.operands(&[NAME, ON_VOLUME, SHORT])
.example("INFO 'SYS1.PARMLIB'");

fn info(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let (entry, volser) = located(session, args)?;
    let typed = args.tso_name(&NAME, session)?;
    let mut heading = vec![Field::new("Data Set Name", entry.name)];
    heading.extend(
        (typed.dsname != entry.name && typed.generation.is_none())
            .then(|| Field::new("Reached by alias", typed.dsname)),
    );
    if let Some(Cataloged::Component(component)) = &entry.catalog {
        heading.push(known(
            if component.is_index {
                "Index of"
            } else {
                "Data of"
            },
            component.cluster,
        ));
    }
    let reply = Reply::new(0)
        .about(Links {
            dsname: Some(entry.name),
            volser,
            ..Links::default()
        })
        .fields("", heading);
    let general =
        |fields: Vec<Field>| [vec![Field::new("Entry type", entry.kind())], fields].concat();
    let reply = match (
        &entry.catalog,
        entry.migrated().filter(|_| volser.is_none()),
    ) {
        (_, Some(level)) => {
            let recall = format!(
                "Looking recalls nothing. HRECALL '{}' brings it back.",
                entry.name
            );
            reply
                .fields(
                    "General Data",
                    general(vec![Field::new("Volume serial", "MIGRAT")]),
                )
                .lines("Migrated", vec![level.meaning().to_owned(), recall])
        }
        (Some(Cataloged::Cluster(cluster)), _) => of_cluster(reply, session, entry, cluster),
        (Some(Cataloged::Gdg(gdg)), _) => of_gdg(reply, session, entry, gdg),
        (Some(Cataloged::Alias(target)), _) => reply.fields(
            "General Data",
            general(vec![known("Relates to", target.as_deref())]),
        ),
        (Some(Cataloged::Path(through)), _) => {
            let base = session
                .shared
                .sysplex
                .catalog
                .base_cluster(&entry.name)
                .map(|base| base.name);
            reply.fields(
                "General Data",
                general(vec![
                    known("Path entry", through.as_deref()),
                    known("Base cluster", base),
                ]),
            )
        }
        _ => of_dataset(
            reply,
            session,
            present(session, entry, volser)?,
            !args.has(&SHORT),
        ),
    };
    Ok(reply.with_fields_key())
}

pub(super) fn known(name: impl Into<String>, value: Option<impl Display>) -> Field {
    Field::new(
        name,
        value.map_or_else(|| "?".to_owned(), |value| value.to_string()),
    )
}

pub(super) fn number(name: impl Into<String>, value: Option<impl Into<u64>>) -> Field {
    known(
        name,
        value
            .and_then(|value| value.into().try_into().ok())
            .map(grouped),
    )
}

fn yes_no(flag: bool) -> &'static str {
    if flag { "YES" } else { "NO" }
}

fn expiry(date: Option<Date>) -> Field {
    let text = date.map_or("***None***".to_owned(), |date| {
        if date == Date::PERMANENT {
            "***Perm***".to_owned()
        } else {
            date.slashed()
        }
    });
    Field::new("Expiration date", text)
}

/// The class lines, which only an SMS-managed data set has.
fn class_fields(classes: Classes) -> Vec<Field> {
    let lines = [
        ("Management class", classes.management),
        ("Storage class", classes.storage),
        ("Data class", classes.data),
    ];
    let field = |(name, class): (&str, Option<_>)| {
        class.map_or_else(
            || Field::new(name, "**None**"),
            |class| Field::new(name, class),
        )
    };
    lines
        .into_iter()
        .filter(|_| classes.storage.is_some())
        .map(field)
        .collect()
}

fn of_dataset(reply: Reply, session: &Session, dataset: &Dataset, with_directory: bool) -> Reply {
    let (attributes, volumes) = (&*dataset.attributes, dataset.volumes());
    let volume = volumes
        .first()
        .and_then(|volser| session.shared.sysplex.volumes.get(volser));
    let geometry = volume
        .and_then(|volume| volume.geometry())
        .unwrap_or(Geometry::D3390);
    let units = match attributes.space.unit {
        Some(SpaceUnit::Cylinders) => "cylinders",
        Some(SpaceUnit::Blocks) => "blocks",
        Some(SpaceUnit::Tracks) | None => "tracks",
    };
    let in_units = |name: &str, tracks: Option<Tracks>| {
        number(
            format!("{name} {units}"),
            tracks.and_then(|tracks| attributes.to_units(tracks, geometry)),
        )
    };
    let name_type = attributes.dsntype.or((attributes.is_library()
        && dataset.contents.members().is_some())
    .then_some(Dsntype::Pds));
    let mut general = class_fields(attributes.classes);
    general.extend([
        known(
            "Volume serial",
            volumes
                .first()
                .map(|first| format!("{first}{}", if volumes.len() > 1 { " +" } else { "" })),
        ),
        known(
            "Device type",
            volume
                .and_then(|volume| volume.device)
                .map(|device| device.unit()),
        ),
        known("Organization", attributes.dsorg),
        known("Record format", attributes.recfm),
        known("Record length", attributes.lrecl),
        known("Block size", attributes.blksize),
    ]);
    let (mut allocation, mut utilization) = (Vec::new(), Vec::new());
    if !volume.is_some_and(|volume| volume.is_tape()) {
        let first = dataset
            .pieces
            .first()
            .filter(|piece| piece.extent_count() == Some(1))
            .and_then(|piece| piece.tracks());
        general.extend([
            in_units("1st extent", first),
            number(format!("Secondary {units}"), attributes.space.secondary),
        ]);
        allocation = vec![
            in_units("Allocated", dataset.tracks(None)),
            number("Allocated extents", dataset.extent_count(None)),
        ];
        let share = number(
            "% Utilized",
            dataset.used_percent(None, geometry.pages_per_track()),
        );
        utilization = match dataset.used {
            Some(Used::Pages(pages)) => vec![number("Used pages", Some(pages)), share],
            Some(Used::Percent(_)) => vec![share],
            _ => vec![
                in_units("Used", dataset.used_tracks(None)),
                number("Used extents", dataset.used_extents(None)),
            ],
        };
    }
    general.extend(name_type.map(|name_type| Field::new("Data set name type", name_type)));
    general.extend(
        attributes
            .pdse_version
            .map(|version| Field::new("Data set version", version)),
    );
    general.extend(
        attributes
            .key_label
            .as_ref()
            .map(|_| Field::new("Data set encryption", "YES")),
    );
    if with_directory && attributes.is_library() {
        let pdse = attributes.is_pdse();
        allocation.push(if pdse {
            Field::new("Maximum dir. blocks", "NOLIMIT")
        } else {
            number("Maximum dir. blocks", attributes.directory_blocks)
        });
        utilization.extend(
            (!pdse).then(|| number("Used dir. blocks", dataset.contents.used_directory_blocks())),
        );
        utilization.push(number(
            "Number of members",
            dataset
                .contents
                .members()
                .map(|members| members.len() as u64),
        ));
    }
    let dates = vec![
        known("Creation date", dataset.created.map(Date::slashed)),
        known("Referenced date", dataset.referenced.map(Date::slashed)),
        expiry(dataset.expires),
    ];
    let all_volumes = volumes
        .iter()
        .filter(|_| volumes.len() > 1)
        .map(|&volser| in_units(&format!("{volser}:"), dataset.tracks(Some(volser))));
    reply
        .fields("General Data", general)
        .fields("Current Allocation", allocation)
        .fields("Current Utilization", utilization)
        .fields("Dates", dates)
        .fields("Volumes", all_volumes.collect())
}

fn of_cluster(reply: Reply, session: &Session, entry: &Entry, cluster: &Cluster) -> Reply {
    let shape = cluster.shape;
    let mut general = vec![
        Field::new("Entry type", entry.kind()),
        known("Organization", cluster.kind),
    ];
    general.extend(class_fields(cluster.classes));
    general.extend([
        known("Key length", shape.key_length),
        known("Key offset", shape.key_offset),
        known("Average record", shape.average_record),
        known("Maximum record", shape.maximum_record),
        known("CI size", shape.ci_size),
        number("Records", cluster.records),
        known(
            "Share options",
            cluster
                .share_options
                .map(|[region, system]| format!("{region},{system}")),
        ),
    ]);
    let recovery = vec![
        Field::new("Log", cluster.log.map_or("(NULL)", Keyword::word)),
        Field::new("Backup while open", yes_no(cluster.bwo)),
        Field::new("Replication", yes_no(cluster.replicate)),
        Field::new("Quiesced for RLS", yes_no(cluster.quiesced)),
        Field::new("Recovery required", yes_no(cluster.recovery_required)),
    ];
    let with_space = |name: Dsname| {
        let dataset = session
            .shared
            .sysplex
            .catalog
            .get(&name)
            .and_then(|entry| entry.dataset(None, None));
        let volumes = dataset.map(|dataset| {
            dataset
                .volumes()
                .iter()
                .map(|volser| volser.as_str())
                .collect::<Vec<_>>()
                .join(" ")
        });
        let tracks = number(
            "",
            dataset
                .and_then(|dataset| dataset.tracks(None))
                .map(|tracks| tracks.0),
        )
        .value;
        format!(
            "{name}  ({}; tracks: {tracks})",
            volumes.as_deref().unwrap_or("?")
        )
    };
    let mut associations: Vec<Field> = cluster
        .base
        .iter()
        .map(|base| Field::new("Base cluster", base))
        .collect();
    associations.extend(
        cluster
            .data
            .map(|name| Field::new("Data", with_space(name))),
    );
    associations.extend(
        cluster
            .index
            .map(|name| Field::new("Index", with_space(name))),
    );
    associations.extend(
        cluster
            .alternate_indexes
            .iter()
            .map(|name| Field::new("Alternate index", name)),
    );
    associations.extend(
        cluster
            .log_stream
            .map(|stream| Field::new("Log stream", stream)),
    );
    associations.extend(cluster.paths.iter().map(|name| Field::new("Path", name)));
    reply
        .fields("General Data", general)
        .fields("Recovery and RLS", recovery)
        .fields(
            "Dates",
            vec![
                known("Creation date", cluster.created.map(Date::slashed)),
                expiry(cluster.expires),
            ],
        )
        .fields("Associations", associations)
}

fn of_gdg(reply: Reply, session: &Session, entry: &Entry, gdg: &Gdg) -> Reply {
    let generations = session.shared.sysplex.catalog.generations(&entry.name);
    let general = vec![
        Field::new("Entry type", entry.kind()),
        known("Limit", gdg.limit),
        Field::new("Active generations", generations.len()),
        known("Scratch", gdg.scratch.map(yes_no)),
        known("Empty", gdg.empty.map(yes_no)),
        known("Creation date", gdg.created.map(Date::slashed)),
    ];
    let relative = generations
        .iter()
        .rev()
        .zip(0..)
        .map(|(generation, back): (_, i32)| Field::new(format!("({})", -back), generation.name));
    reply
        .fields("General Data", general)
        .fields("Generations", relative.collect())
}
