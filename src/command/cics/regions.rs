//! REGIONS and COLDSTART, the commands on regions as a whole.

use super::response::{CicsCommandError, issue, normal};
use super::scope::{REGION, Scope};
use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Reply, Table, columns};
use crate::engine::cics::{self, RetLocks};
use crate::model::Region;
use crate::session::Session;

pub const REGIONS: Spec = Spec::new(Group::Lists, "REGIONS", "List the CICS regions.", list)
    .operands(&[WHERE, SORT, LIMIT])
    .example("REGIONS");

pub const COLDSTART: Spec = Spec::new(
    Group::Changes,
    "COLDstart",
    "Cold start a CICS region: its files close, and it forgets its opens, flags and shunted work.",
    |session, args| issue(session, args, cold_start),
)
.operands(&[REGION])
.example("COLDSTART REGION(CICSB1)");

fn list(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let sysplex = session.sysplex();
    let rows = sysplex.regions.iter().cloned().map(RegionRow).collect();
    Ok(Table::new(format!("in {}", sysplex.site.name), rows).into())
}

fn cold_start(session: &mut Session, args: &Args) -> Result<Reply, CicsCommandError> {
    let sysplex = &mut session.shared.sysplex;
    let region = Scope::read(sysplex, args)?.only(sysplex)?.clone();
    Ok(normal(&cics::cold_start(sysplex, &region)))
}

pub struct RegionRow(Region);

impl RegionRow {
    fn open_files(&self) -> usize {
        let files = self.0.files.iter();
        files.filter(|file| file.open.is_some()).count()
    }

    fn locks(&self) -> Cell {
        if self.0.shunted.is_empty() {
            return Cell::Blank;
        }
        Cell::alert_if(true, RetLocks::Retained)
    }

    fn region_links(&self) -> Links {
        Links {
            region: Some(self.0.applid),
            job: Some(self.0.applid.into()),
            ..Links::default()
        }
    }
}

columns! {
    "regions" for RegionRow as row, label: row.0.applid.as_str(), links: row.region_links();
    /// The region's applid, which is also its job's name.
    name "Applid" 8 main => row.0.applid,
    /// The system on which it runs.
    system "System" 8 main => row.0.system,
    /// The user id under which it opens data sets.
    user "User" 8 main => row.0.user,
    /// Whether it can open data sets with record-level sharing.
    rls "RLS" 3 main => row.0.rls,
    /// Whether its XFCNREC exit lets files that disagree on backout open together.
    xfcnrec "XFCNREC" 7 => row.0.xfcnrec,
    /// How many files are installed.
    files "Files" -6 main => row.0.files.len(),
    /// How many of them are open.
    open_files "Open" -6 main => row.open_files(),
    /// How many data set names it knows.
    dsnames "Data sets" -9 main => row.0.blocks.len(),
    /// How many of its units of work are shunted.
    shunted "Shunted" -7 main => row.0.shunted.len(),
    /// RETAINED if it has shunted work.
    locks "Locks" 8 main => row.locks(),
}
