//! The INFO command, and its sections for the entries that have no space.

use super::common::{GENERAL_DATA, creation_date};
use super::{cluster, dataset};
use crate::command::language::{Args, CommandError, Group, Operand, Spec};
use crate::command::lists::notes;
use crate::command::lists::operands::{ON_VOLUME, WHOLE_NAME, dataset_query};
use crate::command::lists::values::{dataset_field, text_field};
use crate::command::reply::{Field, Links, Reply};
use crate::engine::inspect::{self, Details, Generation, Information};
use crate::model::{Dsname, Gdg, Keyword, Migration};
use crate::session::Session;
use crate::wording::yes_or_no;

const SHORT: Operand = Operand::flag("SHORT", "Leave out a library's directory lines.");

pub const INFO: Spec = Spec::new(
    Group::Lists,
    "INFO",
    "Show what is known of a data set or other catalog entry.",
    info,
)
.operands(&[WHOLE_NAME, ON_VOLUME, SHORT])
.example("INFO 'SYS1.PARMLIB'");

fn info(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let query = dataset_query(session, args)?;
    let information = inspect::information(session.sysplex(), session.logon.actor(), query)?;
    let links = Links {
        volser: query.volume,
        ..Links::dataset(information.name)
    };
    let reply = Reply::new(0)
        .about(links)
        .optional_notice(information.broken_link.map(notes::broken_link))
        .optional_notice(notes::ignored_member(query.name))
        .fields("", heading(&information, links));
    let with_directory = !args.has(&SHORT);
    let reply = add_details(reply, &information, with_directory);
    Ok(reply.with_fields_key())
}

fn heading(information: &Information, links: Links) -> Vec<Field> {
    let mut fields = vec![Field::new("Data Set Name", information.name).leading_to(links)];
    if !information.is_cataloged {
        fields.push(Field::new("Cataloged", "NO"));
    }
    if information.kind.is_none() {
        fields.push(text_field("Entry type", information.kind));
    }
    if information.is_rolled_off {
        fields.push(Field::new("Generation", "ROLLED OFF"));
    }
    if let Some(alias) = information.alias {
        fields.push(Field::dataset("Reached by alias", alias));
    }
    if let Some(component) = information.component {
        let name = if component.is_index {
            "Index of"
        } else {
            "Data of"
        };
        fields.push(dataset_field(name, component.cluster));
        if let Some(details) = &component.details
            && let Some(base) = &details.base_cluster
        {
            fields.push(Field::dataset("Base cluster", **base));
        }
    }
    fields
}

fn add_details(reply: Reply, information: &Information, with_directory: bool) -> Reply {
    let entry_type = text_field("Entry type", information.kind);
    match &information.details {
        Details::Dataset(details) => {
            let statistics = information
                .component
                .and_then(|component| component.details.as_deref());
            let reply = dataset::add_sections(reply, details, with_directory);
            cluster::add_statistics(reply, statistics)
        }
        Details::Cluster(details) => cluster::add_sections(reply, entry_type, details),
        Details::Migrated(level) => add_migrated(reply, entry_type, information.name, *level),
        Details::Gdg { base, generations } => add_gdg(reply, entry_type, base, generations),
        Details::Alias { target } => {
            let target = dataset_field("Relates to", *target);
            reply.fields(GENERAL_DATA, vec![entry_type, target])
        }
        Details::Path {
            through,
            base_cluster,
        } => {
            let through = dataset_field("Path entry", *through);
            let base_cluster = dataset_field("Base cluster", *base_cluster);
            reply.fields(GENERAL_DATA, vec![entry_type, through, base_cluster])
        }
    }
}

fn add_migrated(reply: Reply, entry_type: Field, name: Dsname, level: Migration) -> Reply {
    let general = vec![entry_type, Field::new("Volume serial", "MIGRAT")];
    let lines = vec![
        level.meaning().to_owned(),
        format!("Looking recalls nothing. HRECALL '{name}' brings it back."),
    ];
    reply.fields(GENERAL_DATA, general).lines("Migrated", lines)
}

fn add_gdg(reply: Reply, entry_type: Field, base: &Gdg, generations: &[Generation]) -> Reply {
    let general = vec![
        entry_type,
        text_field("Limit", base.limit),
        Field::new("Active generations", generations.len()),
        text_field("Scratch", base.scratch.map(yes_or_no)),
        text_field("Empty", base.empty.map(yes_or_no)),
        creation_date(base.created),
    ];
    let mut by_number = Vec::new();
    for generation in generations {
        let number = format!("({})", generation.relative);
        by_number.push(Field::dataset(number, generation.name));
    }
    reply
        .fields(GENERAL_DATA, general)
        .fields("Generations", by_number)
}
