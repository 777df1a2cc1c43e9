//! HOLDERS: who has a data set allocated.

use super::operands::NAME;
use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::reply::{Cell, Links, Reply, Table, columns};
use crate::engine::inspect::{self, Holder};
use crate::model::Hold;
use crate::session::Session;

pub const HOLDERS: Spec = Spec::new(
    Group::Lists,
    "HOLDers|ENQ",
    "List the jobs that have a data set allocated.",
    holders,
)
.operands(&[NAME])
.example("HOLDERS 'SYS1.PARMLIB'");

fn holders(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = args.tso_name(&NAME, session)?.dsname;
    let holders = inspect::holders(session.sysplex(), name);
    Ok(Table::new(format!("of {name}"), holders).into())
}

columns! {
    "holders" for Holder as row,
    label: row.hold.job.as_str(),
    links: links(row);
    /// The job.
    name "Job" 8 main => row.hold.job,
    /// The system that it runs on.
    system "System" 8 main => row.system,
    /// The ddname, or CICS file, under which it holds the data set.
    ddname "DDname" 8 main => row.hold.ddname,
    /// The status of the allocation.
    status "Status" 6 main => row.hold.status,
    /// An exclusive hold keeps every other job out.
    hold "Hold" 10 main => scope(&row.hold),
    /// Whether a program has it open.
    open "Open" 4 main => row.hold.open,
}

fn links(holder: &Holder) -> Links {
    Links {
        job: Some(holder.hold.job),
        ddname: Some(holder.hold.ddname),
        ..Links::dataset(holder.dsname)
    }
}

fn scope(hold: &Hold) -> Cell {
    if hold.status.is_none() {
        Cell::Unknown
    } else if hold.exclusive {
        Cell::Alert("EXCLUSIVE".into())
    } else {
        "SHARED".into()
    }
}
