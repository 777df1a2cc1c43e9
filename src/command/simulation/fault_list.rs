//! The list of the faults in force, and the words for each.

use crate::command::cics::{shunted_serial, why_shunted};
use crate::command::reply::{Cell, Links, blank, columns};
use crate::engine::faults::Staged;
use crate::model::{Applid, Fault, Keyword};

pub const DYNALLOC_EFFECT: &str = "Dynamic allocation fails, and with it LISTA.";
pub const OPEN_EFFECT: &str = "The data set cannot be opened.";
pub const LOST_LOCKS_EFFECT: &str = "The data set's RLS locks are lost.";

/// The operands of FAULT that name a fault.
pub fn fault_words(staged: &Staged) -> String {
    let fault = match staged {
        Staged::Fault(fault) => fault,
        Staged::Shunt(applid, unit) => {
            return format!("SHUNT DSNAME({}) REGION({applid})", unit.dsname);
        }
    };
    match fault {
        Fault::Volume(volser, kind) => format!("VOLUME({volser}) {kind}"),
        Fault::Catalog(kind) => format!("CATALOG {kind}"),
        Fault::Dynalloc { after: 0 } => "DYNALLOC".to_owned(),
        Fault::Dynalloc { after } => format!("DYNALLOC AFTER({after})"),
        Fault::Open(dsname) => format!("OPEN DSNAME({dsname})"),
        Fault::Down(subsystem) => format!("DOWN({subsystem})"),
        Fault::LostLocks(dsname) => format!("LOSTLOCKS DSNAME({dsname})"),
    }
}

pub struct FaultRow(pub Staged);

impl FaultRow {
    fn what_fails(&self) -> String {
        match &self.0 {
            Staged::Fault(Fault::Volume(volser, _)) => volser.to_string(),
            Staged::Fault(Fault::Catalog(_)) => "CATALOG".to_owned(),
            Staged::Fault(Fault::Dynalloc { .. }) => "DYNALLOC".to_owned(),
            Staged::Fault(Fault::Open(dsname) | Fault::LostLocks(dsname)) => dsname.to_string(),
            Staged::Fault(Fault::Down(subsystem)) => subsystem.to_string(),
            Staged::Shunt(_, unit) => unit.dsname.to_string(),
        }
    }

    fn kind(&self) -> &'static str {
        match &self.0 {
            Staged::Fault(Fault::Volume(_, kind)) => kind.word(),
            Staged::Fault(Fault::Catalog(kind)) => kind.word(),
            Staged::Fault(Fault::Dynalloc { .. }) => "FAILS",
            Staged::Fault(Fault::Open(_)) => "OPEN",
            Staged::Fault(Fault::Down(_)) => "DOWN",
            Staged::Fault(Fault::LostLocks(_)) => "LOSTLOCKS",
            Staged::Shunt(..) => "SHUNT",
        }
    }

    fn region(&self) -> Option<Applid> {
        match self.0 {
            Staged::Fault(_) => None,
            Staged::Shunt(applid, _) => Some(applid),
        }
    }

    pub fn effect(&self) -> &'static str {
        match &self.0 {
            Staged::Fault(Fault::Volume(_, kind)) => kind.meaning(),
            Staged::Fault(Fault::Catalog(kind)) => kind.meaning(),
            Staged::Fault(Fault::Dynalloc { .. }) => DYNALLOC_EFFECT,
            Staged::Fault(Fault::Open(_)) => OPEN_EFFECT,
            Staged::Fault(Fault::Down(subsystem)) => subsystem.meaning(),
            Staged::Fault(Fault::LostLocks(_)) => LOST_LOCKS_EFFECT,
            Staged::Shunt(_, unit) => why_shunted(unit),
        }
    }

    fn lifting_command(&self) -> String {
        let command = format!("FAULT CLEAR {}", fault_words(&self.0));
        match &self.0 {
            Staged::Fault(_) => command,
            Staged::Shunt(_, unit) => format!("{command} UOW({})", unit.id()),
        }
    }

    fn object_links(&self) -> Links {
        match &self.0 {
            Staged::Fault(Fault::Volume(volser, _)) => Links::volume(*volser),
            Staged::Fault(Fault::Open(name) | Fault::LostLocks(name)) => Links::dataset(*name),
            Staged::Fault(_) => Links::default(),
            Staged::Shunt(_, unit) => Links::dataset(unit.dsname),
        }
    }

    /// A number that tells apart faults that lead to the same object, or to none. The values mean
    /// nothing, and faults whose links differ anyway may share one.
    fn serial(&self) -> u32 {
        // Each subsystem has a number of its own, after the fixed ones.
        const FIRST_SUBSYSTEM: u32 = 3;
        match &self.0 {
            Staged::Fault(Fault::Volume(..) | Fault::Open(_)) => 0,
            Staged::Fault(Fault::LostLocks(_) | Fault::Catalog(_)) => 1,
            Staged::Fault(Fault::Dynalloc { .. }) => 2,
            Staged::Fault(Fault::Down(subsystem)) => FIRST_SUBSYSTEM + *subsystem as u32,
            Staged::Shunt(_, unit) => shunted_serial(unit),
        }
    }
}

columns! {
    "faults" for FaultRow as row, label: row.what_fails(),
        links: Links { region: row.region(), serial: row.serial(), ..row.object_links() };
    /// What fails: a volume, a data set or a part of the system.
    name "What fails" 24 main => row.what_fails(),
    /// How it fails.
    kind "Fault" 11 main => Cell::alert_if(true, row.kind()),
    /// The region of a shunted unit of work.
    region "Region" 8 main => blank(row.region()),
    /// What that does.
    effect "Effect" 60 main => row.effect(),
    /// The command that lifts it.
    lift "To lift it" 60 => Cell::command(row.lifting_command()),
}
