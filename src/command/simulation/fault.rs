//! FAULT: staging failures, listing them and lifting them.

use crate::command::cics::{REGION, Scope, failure};
use crate::command::{
    Args, Cell, CommandError, Group, Kind, Links, Operand, Reply, Spec, Table, blank, columns,
};
use crate::engine::cics::base_name;
use crate::engine::faults::{self, Staged};
use crate::model::{
    Applid, CatalogFault, Cause, Dsname, Fault, Keyword, Reason, Subsystem, Sysplex, VolumeFault,
};
use crate::session::Session;

const VOLUME: Operand =
    Operand::keyword("VOLume", Kind::Volser, "This volume fails.").choice("Fault");
const CATALOG: Operand = Operand::flag("CATalog", "The catalog fails.").choice("Fault");
const DYNALLOC: Operand =
    Operand::flag("DYNalloc", "Dynamic allocation fails, and with it LISTA.").choice("Fault");
const OPEN: Operand = Operand::flag("OPEN", "The data set cannot be opened.").choice("Fault");
const DOWN: Operand = Operand::keyword(
    "DOWN",
    Kind::OneOf(Subsystem::WORDS),
    "This part of the system is down.",
)
.choice("Fault");
const LOSTLOCKS: Operand =
    Operand::flag("LOSTlocks", "The data set's RLS locks are lost.").choice("Fault");
const SHUNT: Operand = Operand::flag(
    "SHUNT",
    "A unit of work of the region is shunted, and retains locks on the data set.",
)
.choice("Fault");
const HOW: Operand = Operand::positional(
    "kind",
    Kind::Other,
    "How a volume or the catalog fails; IOERROR by default. A wrong word is answered with those allowed.",
);
const DSNAME: Operand = Operand::keyword(
    "DSName",
    Kind::FullName,
    "The data set, for OPEN, LOSTLOCKS and SHUNT.",
);
const AFTER: Operand = Operand::keyword(
    "AFTer",
    Kind::Number,
    "For DYNALLOC, the records that LISTA gets first.",
);
const CAUSE: Operand = Operand::keyword(
    "CAUse",
    Kind::OneOf(Cause::WORDS),
    "For SHUNT; DATASET by default.",
);
const REASON: Operand = Operand::keyword(
    "REAson",
    Kind::OneOf(Reason::WORDS),
    "For SHUNT; the cause's most usual by default.",
);
const LIST: Operand = Operand::flag(
    "LIST|ALL",
    "Name no fault: list them all, or with CLEAR lift them all.",
)
.choice("Fault");
const CLEAR: Operand = Operand::flag(
    "CLEar",
    "Lift the fault that is named, or with none all of them.",
);

pub const FAULT: Spec = Spec::new(
    Group::Staging,
    "FAULTs",
    "Stage a failure, or lift one. With no operand, list those in force.",
    fault,
)
.operands(&[
    VOLUME, CATALOG, DYNALLOC, OPEN, DOWN, LOSTLOCKS, SHUNT, HOW, DSNAME, AFTER, REGION, CAUSE,
    REASON, CLEAR, LIST,
])
.example("FAULT VOLUME(PRD001) IOERROR");

/// Each kind of fault, with the operands that go with it.
const KINDS: [(Operand, &[Operand]); 7] = [
    (VOLUME, &[HOW]),
    (CATALOG, &[HOW]),
    (DYNALLOC, &[AFTER]),
    (OPEN, &[DSNAME]),
    (DOWN, &[]),
    (LOSTLOCKS, &[DSNAME]),
    (SHUNT, &[DSNAME, REGION, CAUSE, REASON]),
];

enum Named {
    Fault(Fault),
    Shunt(Applid, Dsname, (Cause, Reason)),
}

fn fault(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let sysplex = &mut session.shared.sysplex;
    let staged = match named(sysplex, args)? {
        named if args.has(&CLEAR) => return Ok(clear(sysplex, named)),
        None => return Ok(Table::new("", faults::list(sysplex).map(FaultRow).collect()).into()),
        Some(Named::Fault(fault)) => faults::stage(sysplex, fault),
        Some(Named::Shunt(applid, dsname, why)) => faults::shunt(sysplex, applid, dsname, why),
    };
    let row = FaultRow(staged.map_err(|misfit| CommandError::failed(12, misfit.to_string()))?);
    Ok(Reply::new(0)
        .message(format!("Staged: {}", words(&row.0)))
        .message(row.effect())
        .about(row.links()))
}

fn named(sysplex: &Sysplex, args: &Args) -> Result<Option<Named>, CommandError> {
    let kind = KINDS.iter().find(|(kind, _)| args.has(kind));
    let fits = |operand: &Operand| kind.is_some_and(|(_, own)| own.contains(operand));
    if let Some(stray) = KINDS
        .iter()
        .flat_map(|(_, own)| *own)
        .find(|operand| args.has(operand) && !fits(operand))
    {
        let owners: Vec<String> = KINDS
            .iter()
            .filter(|(_, own)| own.contains(stray))
            .map(|(it, _)| it.name())
            .collect();
        let typed = args
            .values(stray)
            .first()
            .filter(|_| *stray == HOW)
            .map(|value| value.text.to_uppercase());
        let (typed, owners) = (typed.unwrap_or_else(|| stray.name()), owners.join(" or "));
        return Err(CommandError::syntax(format!(
            "IKJ56712I INVALID KEYWORD, {typed}; it could only follow {owners}"
        )));
    }
    let Some(&(kind, _)) = kind else {
        return Ok(None);
    };
    Ok(Some(Named::Fault(match kind {
        VOLUME => Fault::Volume(
            args.require(&VOLUME)?,
            args.get(&HOW)?.unwrap_or(VolumeFault::IoError),
        ),
        CATALOG => Fault::Catalog(args.get(&HOW)?.unwrap_or(CatalogFault::IoError)),
        DYNALLOC => Fault::Dynalloc {
            after: args.get(&AFTER)?.unwrap_or(0),
        },
        OPEN => Fault::Open(args.require(&DSNAME)?),
        DOWN => Fault::Down(args.require(&DOWN)?),
        LOSTLOCKS => Fault::LostLocks(args.require(&DSNAME)?),
        _ => {
            let (dsname, why) = (args.require(&DSNAME)?, why_shunted(args)?);
            return Ok(Some(Named::Shunt(
                Scope::read(sysplex, args)?.only()?.applid,
                dsname,
                why,
            )));
        }
    })))
}

/// A cause and a reason that go together; either implies the other.
fn why_shunted(args: &Args) -> Result<(Cause, Reason), CommandError> {
    let (cause, reason) = (args.get::<Cause>(&CAUSE)?, args.get::<Reason>(&REASON)?);
    let implied = reason.and_then(|reason| {
        Cause::ALL
            .iter()
            .copied()
            .find(|it| it.reasons().contains(&reason))
    });
    let cause = cause.or(implied).unwrap_or(Cause::Dataset);
    let found = cause
        .reasons()
        .iter()
        .find(|&&fitting| reason.is_none_or(|reason| reason == fitting));
    found.map(|&reason| (cause, reason)).ok_or_else(|| {
        let fitting: Vec<&str> = cause.reasons().iter().map(|reason| reason.word()).collect();
        CommandError::invalid(
            &REASON,
            format!("with CAUSE({cause}) use one of {}", fitting.join(", ")),
        )
    })
}

fn clear(sysplex: &mut Sysplex, named: Option<Named>) -> Reply {
    let before = sysplex.clone();
    let lifted = faults::lift(sysplex, |staged| match (&named, staged) {
        (None, _) => true,
        (Some(Named::Fault(one)), Staged::Fault(other)) => {
            faults::same_target(faults::aimed(&before, *one), *other)
        }
        (Some(Named::Shunt(applid, dsname, _)), Staged::Shunt(owner, unit)) => {
            applid == owner && base_name(&before, *dsname) == unit.dsname
        }
        _ => false,
    });
    let messages = lifted
        .iter()
        .map(|staged| format!("Lifted: {}", words(staged)))
        .collect();
    let reply = Reply {
        messages,
        ..Reply::new(0)
    };
    if lifted.is_empty() {
        reply.message("There is no such fault to lift")
    } else {
        reply
    }
}

/// The operands that stage a fault.
pub fn words(staged: &Staged) -> String {
    match *staged {
        Staged::Fault(Fault::Volume(volser, how)) => format!("VOLUME({volser}) {how}"),
        Staged::Fault(Fault::Catalog(how)) => format!("CATALOG {how}"),
        Staged::Fault(Fault::Dynalloc { after: 0 }) => "DYNALLOC".to_owned(),
        Staged::Fault(Fault::Dynalloc { after }) => format!("DYNALLOC AFTER({after})"),
        Staged::Fault(Fault::Open(dsname)) => format!("OPEN DSNAME({dsname})"),
        Staged::Fault(Fault::Down(subsystem)) => format!("DOWN({subsystem})"),
        Staged::Fault(Fault::LostLocks(dsname)) => format!("LOSTLOCKS DSNAME({dsname})"),
        Staged::Shunt(applid, ref unit) => {
            format!("SHUNT DSNAME({}) REGION({applid})", unit.dsname)
        }
    }
}

pub struct FaultRow(Staged);

impl FaultRow {
    /// What fails, and how.
    fn parts(&self) -> (String, &'static str) {
        match self.0 {
            Staged::Fault(Fault::Volume(volser, how)) => (volser.to_string(), how.word()),
            Staged::Fault(Fault::Catalog(how)) => (CATALOG.name(), how.word()),
            Staged::Fault(Fault::Dynalloc { .. }) => (DYNALLOC.name(), "FAILS"),
            Staged::Fault(Fault::Open(dsname)) => (dsname.to_string(), "OPEN"),
            Staged::Fault(Fault::Down(subsystem)) => (subsystem.to_string(), "DOWN"),
            Staged::Fault(Fault::LostLocks(dsname)) => (dsname.to_string(), "LOSTLOCKS"),
            Staged::Shunt(_, ref unit) => (unit.dsname.to_string(), "SHUNT"),
        }
    }

    fn effect(&self) -> &'static str {
        match self.0 {
            Staged::Fault(Fault::Volume(_, how)) => how.meaning(),
            Staged::Fault(Fault::Catalog(how)) => how.meaning(),
            Staged::Fault(Fault::Dynalloc { .. }) => DYNALLOC.help,
            Staged::Fault(Fault::Open(_)) => OPEN.help,
            Staged::Fault(Fault::Down(subsystem)) => subsystem.meaning(),
            Staged::Fault(Fault::LostLocks(_)) => LOSTLOCKS.help,
            Staged::Shunt(_, ref unit) => failure(unit),
        }
    }

    fn links(&self) -> Links {
        let none = Links::default();
        match self.0 {
            Staged::Fault(Fault::Volume(volser, _)) => Links {
                volser: Some(volser),
                ..none
            },
            Staged::Fault(Fault::Open(dsname)) => Links {
                dsname: Some(dsname),
                ..none
            },
            Staged::Fault(Fault::LostLocks(dsname)) => Links {
                dsname: Some(dsname),
                serial: 1,
                ..none
            },
            Staged::Fault(Fault::Catalog(_)) => Links { serial: 1, ..none },
            Staged::Fault(Fault::Dynalloc { .. }) => Links { serial: 2, ..none },
            Staged::Fault(Fault::Down(subsystem)) => Links {
                serial: 3 + subsystem as u32,
                ..none
            },
            Staged::Shunt(applid, ref unit) => Links {
                dsname: Some(unit.dsname),
                region: Some(applid),
                serial: unit.uow as u32,
                ..none
            },
        }
    }
}

columns! {
    "faults" for FaultRow as row, label: row.parts().0, links: FaultRow::links(row);
    /// What fails: a volume, a data set or a part of the system.
    name "What fails" 24 main => row.parts().0,
    /// How it fails.
    kind "Fault" 11 main => Cell::alert_if(true, row.parts().1),
    /// The region of a shunted unit of work.
    region "Region" 8 main => blank(FaultRow::links(row).region),
    /// What that does.
    effect "Effect" 60 main => row.effect(),
    /// The command that lifts it.
    lift "To lift it" 60 => Cell::command(format!("FAULT CLEAR {}", words(&row.0))),
}
