//! The command HEALTH, and its rows.

use std::collections::BTreeSet;

use super::commands::{cure_command, show_command};
use super::identity::{kind, links};
use super::wording::{effect, problem};
use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::reply::{Cell, Notice, Reply, Table, blank, columns};
use crate::engine::health::{self, Cure, Finding, Severity};
use crate::engine::knowledge::{Subject, UnknownError};
use crate::model::Dsname;
use crate::session::Session;
use crate::wording::counted;

pub const HEALTH: Spec = Spec::new(
    Group::Lists,
    "HEALth",
    "List what is wrong, what it will cause, and the cure.",
    health,
)
.example("HEALTH");

fn health(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let sysplex = session.sysplex();
    let health = health::check(sysplex, session.logon.actor());
    let rows = health.findings.into_iter().map(FindingRow).collect();
    let table = Table::new(format!("in {}", sysplex.site.name), rows);
    Ok(Reply::from(table).optional_notice(unchecked_names(&health.unknown_names)))
}

/// Says that some names could not be checked, since no source covers them. Otherwise a list with no
/// findings would suggest that they are in order too.
fn unchecked_names(names: &BTreeSet<Dsname>) -> Option<Notice> {
    let first = *names.first()?;
    let example = UnknownError(Subject::Name(first));
    let data_sets = counted(names.len(), "unknown data set");
    Some(Notice::new(
        "Not checked",
        format!("{data_sets} that DDs, files or aliases name. For example, {example}"),
    ))
}

pub struct FindingRow(Finding);

impl FindingRow {
    fn name(&self) -> String {
        let links = links(&self.0);
        if let Some(dsname) = links.dsname {
            dsname.to_string()
        } else if let Some(volser) = links.volser {
            volser.to_string()
        } else {
            String::new()
        }
    }

    fn severity(&self) -> Cell {
        let severity = self.0.severity();
        Cell::alert_if(severity == Severity::Error, severity)
    }

    fn cure(&self) -> Option<Cell> {
        let cure = Cure::of(&self.0)?;
        Some(Cell::command(cure_command(cure)))
    }
}

columns! {
    "findings" for FindingRow as row, label: row.name(), links: links(&row.0);
    /// The volume or data set.
    name "Object" 24 main => row.name(),
    /// ERROR if something fails now, WARNING if something will.
    severity "Severity" 8 main => row.severity(),
    /// The kind of finding.
    kind "Finding" 14 main => kind(&row.0),
    /// What is wrong.
    problem "What is wrong" 62 main => problem(&row.0),
    /// What it will cause.
    effect "What it will cause" 70 => effect(&row.0),
    /// The command that cures it, where one does.
    cure "Cure" 60 main => blank(row.cure()),
    /// The command that shows the object.
    show "To look at it" 50 => Cell::command(show_command(&row.0)),
}
