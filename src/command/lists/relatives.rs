//! RELATIVES: the entries that belong with a data set.

use super::operands::NAME;
use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::reply::{Cell, Links, Reply, Table, columns};
use crate::engine::inspect::{self, Relation, Relative};
use crate::session::Session;

pub const RELATIVES: Spec = Spec::new(
    Group::Lists,
    "RELATives",
    "List a data set's aliases, generations, components and paths.",
    relatives,
)
.operands(&[NAME])
.example("RELATIVES 'SYS1.PARMLIB'");

fn relatives(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = args.tso_name(&NAME, session)?.dsname;
    let relatives = inspect::relatives(session.sysplex(), name)?;
    Ok(Table::new(format!("of {name}"), relatives).into())
}

columns! {
    "relatives" for Relative as row,
    label: row.name.as_str(),
    links: Links::dataset(row.name);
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
        Relation::AliasTarget => "what the alias names".into(),
    }
}
