//! RELATIVES: the entries that belong with a data set.

use super::notes;
use super::operands::{ON_VOLUME, WHOLE_NAME, dataset_query};
use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Table, columns};
use crate::engine::inspect::{self, Relation, Relative};
use crate::model::EntryKind;
use crate::session::Session;

pub const RELATIVES: Spec = Spec::new(
    Group::Lists,
    "RELATives",
    "List a data set's aliases, generations, components and paths.",
    relatives,
)
.operands(&[WHOLE_NAME, ON_VOLUME, WHERE, SORT, LIMIT])
.example("RELATIVES 'SYS1.PARMLIB'");

fn relatives(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let query = dataset_query(session, args)?;
    let relatives = inspect::relatives(session.sysplex(), session.logon.actor(), query)?;
    let name = relatives.name;
    let mut reply = Reply::from(Table::new(format!("of {name}"), relatives.entries))
        .optional_notice(relatives.broken_link.map(notes::broken_link))
        .optional_notice(notes::ignored_member(query.name));
    if !relatives.is_cataloged {
        let note = Notice::new(
            "No relatives",
            format!("the catalog does not lead to this '{name}'"),
        );
        reply = reply.notice(note);
    }
    Ok(reply)
}

columns! {
    "relatives" for Relative as row,
    label: row.name.as_str(),
    links: Links { volser: row.volume, ..Links::dataset(row.name) };
    /// The entry's name.
    name "Data Set Name" 44 main => row.name,
    /// The type of entry; unknown if it is named but not in this catalog.
    kind "Type" 7 main => row.kind,
    /// What it is to the others.
    relation "Relation" 20 main => relation(row.relation),
}

/// The parts of a cluster are indented under it.
fn relation(relation: Relation) -> Cell {
    match relation {
        Relation::Dataset => "data set".into(),
        Relation::GroupBase => "group base".into(),
        Relation::Generation(relative) => format!("generation ({relative})").into(),
        Relation::BaseCluster => "base cluster".into(),
        Relation::AlternateIndex => "alternate index".into(),
        Relation::Data => "  its data".into(),
        Relation::Index => "  its index".into(),
        Relation::Path => "  its path".into(),
        Relation::Alias => "alias".into(),
        Relation::MissingTarget(EntryKind::Path) => "what the path names".into(),
        Relation::MissingTarget(_) => "what the alias names".into(),
        Relation::RolledOff => "rolled off".into(),
    }
}
