//! The command HEALTH, and which findings take a row of their own.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::row::{FindingRow, Summary};
use crate::command::language::{Args, CommandError, Group, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Row, Source, Table};
use crate::engine::health::{self, Finding, WasteList};
use crate::engine::knowledge::{Subject, UnknownError};
use crate::model::{Dsname, Geometry};
use crate::session::Session;
use crate::wording::counted;

/// In a grouped list, a kind with more faults than this takes one row.
const MOST_LISTED_OF_A_KIND: usize = 5;

const GROUPED: Operand = Operand::flag(
    "GROUPED",
    "One row for each kind of space to win back, and for each kind with more than five faults.",
);

pub const HEALTH: Spec = Spec::new(
    Group::Lists,
    "HEALth",
    "List what is wrong, what it will cause and the cure, and then the space to win back.",
    health,
)
.operands(&[GROUPED, WHERE, SORT, LIMIT])
.example("HEALTH");

fn health(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let sysplex = session.sysplex();
    let actor = session.logon.actor();
    let (health, waste) = rayon::join(
        || health::check(sysplex, actor),
        || WasteList::new(sysplex, actor),
    );
    let without_dates = waste.knows_no_idle_time().then(|| {
        let detail = "no source gives reference dates; DCOLLECT, z/OSMF and FTP's dir do";
        Notice::new("What is idle is not known", detail)
    });
    let mut findings = Findings {
        faults: health.findings,
        waste,
        lines: Vec::new(),
    };
    findings.lines = if args.has(&GROUPED) {
        findings.grouped()
    } else {
        findings.one_by_one()
    };
    let table = Table::from_source(
        FindingRow::KIND,
        format!("in {}", sysplex.site.name),
        findings,
    );
    let reply = Reply::from(table).optional_notice(unchecked_names(&health.unknown_names));
    Ok(reply.optional_notice(without_dates))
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

struct Findings {
    faults: Vec<Finding>,
    waste: WasteList,
    lines: Vec<Line>,
}

/// What a row of the list stands for. A site may have a finding for most of its data sets, so this
/// is kept small.
enum Line {
    Fault(u32),
    Waste(u32),
    Summary(Box<Summary>),
}

impl Findings {
    fn one_by_one(&self) -> Vec<Line> {
        let faults = (0..self.faults.len() as u32).map(Line::Fault);
        let waste = (0..self.waste.found.len() as u32).map(Line::Waste);
        faults.chain(waste).collect()
    }

    fn grouped(&self) -> Vec<Line> {
        let mut summaries: Vec<Summary> = Vec::new();
        let mut summary_by_fault = Vec::new();
        for fault in &self.faults {
            let known = summaries.iter().position(|summary| summary.is_of(fault));
            let position = known.unwrap_or_else(|| {
                summaries.push(Summary::of_fault(fault));
                summaries.len() - 1
            });
            summaries[position].count += 1;
            summary_by_fault.push((position, known.is_none()));
        }
        let mut lines = Vec::new();
        for (fault, (position, is_first_of_kind)) in (0..).zip(summary_by_fault) {
            let summary = &summaries[position];
            if summary.count <= MOST_LISTED_OF_A_KIND {
                lines.push(Line::Fault(fault));
            } else if is_first_of_kind {
                lines.push(Line::Summary(Box::new(summary.clone())));
            }
        }
        for of_one_kind in self
            .waste
            .found
            .chunk_by(|one, other| one.kind == other.kind)
        {
            let summary = Summary::of_waste(of_one_kind);
            lines.extend(summary.map(Box::new).map(Line::Summary));
        }
        lines
    }

    fn row(&self, index: usize) -> Option<FindingRow<'_>> {
        match self.lines.get(index)? {
            Line::Fault(position) => self.faults.get(*position as usize).map(FindingRow::Fault),
            Line::Waste(position) => FindingRow::of_waste(&self.waste, *position as usize),
            Line::Summary(summary) => Some(FindingRow::Summary(summary)),
        }
    }
}

impl Source for Findings {
    fn len(&self) -> usize {
        self.lines.len()
    }

    fn cell(&self, index: usize, column: usize) -> Cell {
        self.row(index).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, index: usize) -> Links {
        self.row(index).map(|row| row.links()).unwrap_or_default()
    }

    fn label(&self, index: usize) -> Cow<'_, str> {
        let label = self.row(index).map(|row| row.label().into_owned());
        label.unwrap_or_default().into()
    }

    fn geometry(&self, index: usize) -> Geometry {
        self.row(index)
            .map_or(Geometry::D3390, |row| row.geometry())
    }
}
