//! Regions as a whole: their list, their shunted work, and a cold start.

use super::response::{Stop, issue, respond};
use super::scope::{self, Names, Scope};
use crate::command::{
    Args, Cell, CommandError, Group, Kind, Links, Operand, Reply, Spec, Table, blank, columns,
};
use crate::engine::cics::{self, Code, RlsAccess, Sphere};
use crate::model::{Applid, Dsname, Keyword, Reason, Region, Shunted};
use crate::session::Session;

const DSNAME: Operand = Operand::keyword(
    "DSname|DAtasets",
    Kind::FullName,
    "Only the work on these data sets.",
);

pub const REGIONS: Spec =
    Spec::new(Group::Lists, "REGIONS", "List the CICS regions.", regions).example("REGIONS");

pub const INQUIRE_UOWDSNFAIL: Spec = Spec::new(
    Group::Lists,
    "Inquire UOWDsnfail",
    "List the shunted units of work that retain locks on data sets.",
    |session, args| issue(session, |session| shunted(session, args)),
)
.operands(&[DSNAME, scope::REGIONS])
.example("INQUIRE UOWDSNFAIL REGION(*)");

pub const COLDSTART: Spec = Spec::new(
    Group::Changes,
    "COLDstart",
    "Cold start a CICS region: its files close, and it forgets its opens, flags and shunted work.",
    |session, args| issue(session, |session| cold_start(session, args)),
)
.operands(&[scope::REGION])
.example("COLDSTART REGION(CICSB1)");

fn regions(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let rows = session
        .shared
        .sysplex
        .regions
        .iter()
        .cloned()
        .map(RegionRow)
        .collect();
    Ok(Table::new(format!("in {}", session.shared.sysplex.site.name), rows).into())
}

fn shunted(session: &Session, args: &Args) -> Result<Reply, Stop> {
    let (scope, names) = (
        Scope::read(session.sysplex(), args)?,
        Names::<Dsname>::read(args, &DSNAME)?,
    );
    let mut rows = Vec::new();
    for region in &scope.regions {
        for unit in &region.shunted {
            let sphere = Sphere::of(session.sysplex(), unit.dsname);
            if names.matches(&unit.dsname)
                || names
                    .single()
                    .is_some_and(|name| cics::base_name(session.sysplex(), name) == sphere.base)
            {
                rows.push(ShuntedRow {
                    region: region.applid,
                    unit: unit.clone(),
                    rls: sphere.is_rls_in(region),
                });
            }
        }
    }
    Ok(Table::new(scope.subject(), rows).into())
}

fn cold_start(session: &mut Session, args: &Args) -> Result<Reply, Stop> {
    let scope = Scope::read(session.sysplex(), args)?;
    Ok(respond(
        Code::Normal,
        cics::cold_start(&mut session.shared.sysplex, scope.only()?),
        &[],
    ))
}

/// Why a unit of work is shunted, in a sentence.
pub fn failure(unit: &Shunted) -> &'static str {
    if unit.reason == Reason::NotApplic {
        unit.cause.meaning()
    } else {
        unit.reason.meaning()
    }
}

pub struct RegionRow(Region);

pub struct ShuntedRow {
    region: Applid,
    unit: Shunted,
    rls: bool,
}

columns! {
    "regions" for RegionRow as row, label: row.0.applid.as_str(),
        links: Links { region: Some(row.0.applid), job: Some(row.0.applid.into()), ..Links::default() };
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
    open_files "Open" -6 main => row.0.files.iter().filter(|file| file.open.is_some()).count(),
    /// How many data set names it knows.
    dsnames "Data sets" -9 main => row.0.blocks.len(),
    /// How many of its units of work are shunted.
    shunted "Shunted" -7 main => row.0.shunted.len(),
    /// RETAINED if it has shunted work.
    locks "Locks" 8 main => blank((!row.0.shunted.is_empty()).then(|| Cell::alert_if(true, "RETAINED"))),
}

columns! {
    "shunted" for ShuntedRow as row, label: row.unit.dsname.as_str(), links: Links {
        dsname: Some(row.unit.dsname),
        region: Some(row.region),
        serial: (row.unit.uow >> 32 ^ row.unit.uow) as u32,
        ..Links::default()
    };
    /// The data set on which it retains locks.
    name "Data Set Name" 44 main => row.unit.dsname,
    /// The region that owns the work.
    region "Region" 8 main => row.region,
    /// The unit of work's identifier.
    uow "Unit of work" 16 main => format!("{:016X}", row.unit.uow),
    /// What failed.
    cause "Cause" 10 main => row.unit.cause,
    /// How it failed.
    reason "Reason" 12 main => Cell::alert_if(true, row.unit.reason),
    /// Whether the locks are RLS locks, which other regions and batch jobs meet too.
    rlsaccess "Mode" 6 main => RlsAccess::from(row.rls),
    /// The failure in plain words.
    meaning "Meaning" 48 => failure(&row.unit),
    /// The command that ends it.
    cure "Cure" 60 => Cell::command(cics::cure(row.region, &row.unit)),
}
