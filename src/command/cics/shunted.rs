//! INQUIRE UOWDSNFAIL: the shunted units of work.

use super::response::{CicsCommandError, issue};
use super::scope::{REGIONS, Scope, in_regions, list_reply};
use crate::command::language::{Args, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Reply, Table, blank, columns};
use crate::engine::cics::{self, ShuntedWork};
use crate::model::{Applid, Keyword, Reason, Shunted};
use crate::session::Session;

const DSNAME: Operand = Operand::keyword(
    "DSname|DAtasets",
    Kind::FullName,
    "Only the work on these data sets.",
);

/// What is at stake when work that is in doubt is backed out.
pub const INDOUBT_RISK: &str = "The coordinator may have committed this work. If it has, a backout \
    leaves the data set out of step with it, and nothing will mend that by itself.";

pub const INQUIRE_UOWDSNFAIL: Spec = Spec::new(
    Group::Lists,
    "Inquire UOWDsnfail",
    "List the shunted units of work that retain locks on data sets.",
    |session, args| issue(session, args, list),
)
.operands(&[DSNAME, REGIONS, WHERE, SORT, LIMIT])
.example("INQUIRE UOWDSNFAIL REGION(*)");

fn list(session: &mut Session, args: &Args) -> Result<Reply, CicsCommandError> {
    let sysplex = session.sysplex();
    let selection = Scope::read(sysplex, args)?.select(args, &DSNAME)?;
    let work = cics::list_shunted(sysplex, &selection);
    let rows = work.into_iter().map(ShuntedRow).collect();
    let table = Table::new(in_regions(&selection.regions), rows);
    Ok(list_reply(table, "shunted work", &selection))
}

/// Why a unit of work is shunted, in a sentence.
pub fn why_shunted(unit: &Shunted) -> &'static str {
    if unit.reason == Reason::NotApplic {
        unit.cause.meaning()
    } else {
        unit.reason.meaning()
    }
}

/// A number that tells the rows of two units of work apart. Their 64-bit identifiers may differ in
/// either half, so both halves go into it.
pub fn shunted_serial(unit: &Shunted) -> u32 {
    let high_half = (unit.uow >> u32::BITS) as u32;
    let low_half = unit.uow as u32;
    high_half ^ low_half
}

/// The command that ends a unit of work.
pub fn cure(applid: Applid, unit: &Shunted) -> String {
    let action = if unit.is_indoubt() {
        "UOWACTION(BACKOUT)"
    } else {
        "RETRY"
    };
    format!("SET DSNAME({}) {action} REGION({applid})", unit.dsname)
}

pub struct ShuntedRow(ShuntedWork);

impl ShuntedRow {
    fn work_links(&self) -> Links {
        let unit = &self.0.unit;
        Links {
            region: Some(self.0.region),
            serial: shunted_serial(unit),
            ..Links::dataset(unit.dsname)
        }
    }
}

columns! {
    "shunted" for ShuntedRow as row, label: row.0.unit.dsname.as_str(), links: row.work_links();
    /// The data set on which it retains locks.
    name "Data Set Name" 44 main => row.0.unit.dsname,
    /// The region that owns the work.
    region "Region" 8 main => row.0.region,
    /// The unit of work's identifier.
    uow "Unit of work" 16 main => row.0.unit.id(),
    /// What failed.
    cause "Cause" 10 main => row.0.unit.cause,
    /// How it failed.
    reason "Reason" 12 main => Cell::alert_if(true, row.0.unit.reason),
    /// Whether the locks are RLS locks, which other regions and batch jobs meet too.
    rlsaccess "Mode" 6 main => row.0.mode,
    /// The failure in plain words.
    meaning "Meaning" 48 => why_shunted(&row.0.unit),
    /// The command that ends it.
    cure "Cure" 60 => Cell::command(cure(row.0.region, &row.0.unit)),
    /// What that command may lose.
    risk "Risk" 60 => blank(row.0.unit.is_indoubt().then_some(INDOUBT_RISK)),
}
