//! FAULT: staging failures, listing them and lifting them.

use super::fault_list::{DYNALLOC_EFFECT, FaultRow, LOST_LOCKS_EFFECT, OPEN_EFFECT, fault_words};
use super::refusals::refusal;
use crate::command::cics::{REGION, Scope, describe_events};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Shape, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Notice, Reply, Row, Table};
use crate::engine::cics::ShuntRequest;
use crate::engine::faults::{self, FaultRequest};
use crate::model::{Cause, Keyword, Reason, Subsystem, Sysplex};
use crate::session::Session;

const VOLUME: Operand =
    Operand::keyword("VOLume", Kind::Volser, "This volume fails.").choice("Fault");
const CATALOG: Operand = Operand::flag("CATalog", "The catalog fails.").choice("Fault");
const DYNALLOC: Operand = Operand::flag("DYNalloc", DYNALLOC_EFFECT).choice("Fault");
const OPEN: Operand = Operand::flag("OPEN", OPEN_EFFECT).choice("Fault");
const DOWN: Operand = Operand::keyword(
    "DOWN",
    Kind::OneOf(Subsystem::WORDS),
    "This part of the system is down.",
)
.choice("Fault");
const LOSTLOCKS: Operand = Operand::flag("LOSTlocks", LOST_LOCKS_EFFECT).choice("Fault");
const SHUNT: Operand = Operand::flag(
    "SHUNT",
    "A unit of work of the region is shunted, and retains locks on the data set.",
)
.choice("Fault");
const KIND: Operand = Operand::positional(
    "kind",
    Kind::Other,
    "How a volume or the catalog fails; IOERROR by default. A wrong word is answered with those \
     allowed.",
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
const UOW: Operand = Operand::keyword(
    "UOW",
    Kind::Hex,
    "For SHUNT, the identifier of the unit of work; an unused one by default.",
);
const LIST: Operand = Operand::flag(
    "LIST|ALL",
    "The same as naming no fault: list them all, or with CLEAR lift them all.",
)
.choice("Fault");
const CLEAR: Operand = Operand::flag(
    "CLEar",
    "Lift the faults that fit the other operands, or with none all of them.",
);

pub const FAULT: Spec = Spec::new(
    Group::Staging,
    "FAULTs",
    "Stage a failure, or lift one. With no operand, list those in force.",
    fault,
)
.operands(&[
    VOLUME, CATALOG, DYNALLOC, OPEN, DOWN, LOSTLOCKS, SHUNT, KIND, DSNAME, AFTER, REGION, CAUSE,
    REASON, UOW, CLEAR, LIST, WHERE, SORT, LIMIT,
])
.example("FAULT VOLUME(PRD001) IOERROR");

/// An operand that only some faults take.
struct Detail {
    operand: Operand,
    /// The operands that name those faults.
    follows: &'static [Operand],
}

const DETAILS: &[Detail] = &[
    Detail::new(KIND, &[VOLUME, CATALOG]),
    Detail::new(AFTER, &[DYNALLOC]),
    Detail::new(DSNAME, &[OPEN, LOSTLOCKS, SHUNT]),
    Detail::new(REGION, &[SHUNT]),
    Detail::new(CAUSE, &[SHUNT]),
    Detail::new(REASON, &[SHUNT]),
    Detail::new(UOW, &[SHUNT]),
];

impl Detail {
    const fn new(operand: Operand, follows: &'static [Operand]) -> Self {
        Self { operand, follows }
    }

    /// Fails if it is given without a fault that takes it.
    fn check(&self, args: &Args) -> Result<(), CommandError> {
        let has_its_fault = args.first_given(self.follows).is_some();
        if !args.has(&self.operand) || has_its_fault {
            return Ok(());
        }
        // A positional operand has no keyword, so its value is what was typed.
        let typed = match args.values(&self.operand).first() {
            Some(value) if self.operand.shape == Shape::Positional => value.text.to_uppercase(),
            _ => self.operand.name(),
        };
        let faults: Vec<String> = self.follows.iter().map(Operand::name).collect();
        let advice = format!("; it could only follow {}", faults.join(" or "));
        Err(CommandError::unknown_keyword(typed, advice))
    }
}

fn fault(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let sysplex = &mut session.shared.sysplex;
    let request = read_request(sysplex, args)?;
    if args.has(&CLEAR) {
        return Ok(lift(sysplex, request));
    }
    match request {
        Some(request) => stage(sysplex, request),
        None => {
            let rows = faults::list(sysplex).into_iter().map(FaultRow);
            Ok(Table::new("", rows.collect()).into())
        }
    }
}

/// The fault that the operands name; `None` if they name none.
fn read_request(sysplex: &Sysplex, args: &Args) -> Result<Option<FaultRequest>, CommandError> {
    for detail in DETAILS {
        detail.check(args)?;
    }
    let request = if let Some(volser) = args.get(&VOLUME)? {
        FaultRequest::Volume(volser, args.get(&KIND)?)
    } else if args.has(&CATALOG) {
        FaultRequest::Catalog(args.get(&KIND)?)
    } else if args.has(&DYNALLOC) {
        let after = args.get(&AFTER)?;
        FaultRequest::Dynalloc { after }
    } else if args.has(&OPEN) {
        FaultRequest::Open(args.require(&DSNAME)?)
    } else if let Some(subsystem) = args.get(&DOWN)? {
        FaultRequest::Down(subsystem)
    } else if args.has(&LOSTLOCKS) {
        FaultRequest::LostLocks(args.require(&DSNAME)?)
    } else if args.has(&SHUNT) {
        FaultRequest::Shunt(read_shunt(sysplex, args)?)
    } else {
        return Ok(None);
    };
    Ok(Some(request))
}

fn read_shunt(sysplex: &Sysplex, args: &Args) -> Result<ShuntRequest, CommandError> {
    Ok(ShuntRequest {
        dsname: args.require(&DSNAME)?,
        cause: args.get(&CAUSE)?,
        reason: args.get(&REASON)?,
        uow: read_uow(args)?,
        applid: Scope::read(sysplex, args)?.only(sysplex)?.applid,
    })
}

fn read_uow(args: &Args) -> Result<Option<u64>, CommandError> {
    let Some(value) = args.value(&UOW)? else {
        return Ok(None);
    };
    let uow = u64::from_str_radix(&value.text, 16).map_err(|_| {
        let reason = format!(
            "`{}` is no identifier; write 1 to 16 hex digits",
            value.text
        );
        CommandError::invalid(&UOW, reason)
    })?;
    Ok(Some(uow))
}

fn stage(sysplex: &mut Sysplex, request: FaultRequest) -> Result<Reply, CommandError> {
    let change = faults::stage(sysplex, request).map_err(|error| refusal(&error, &REASON))?;
    let mut reply = Reply::new(0);
    for staged in change.faults {
        reply = reply.notice(Notice::new("Staged", fault_words(&staged)));
        let row = FaultRow(staged);
        reply = reply.message(row.effect()).about(row.links());
    }
    Ok(reply.messages(describe_events(&change.events)))
}

fn lift(sysplex: &mut Sysplex, request: Option<FaultRequest>) -> Reply {
    let change = faults::lift(sysplex, request);
    if change.faults.is_empty() {
        return Reply::new(0).message("There is no such fault to lift");
    }
    let mut reply = Reply::new(0);
    for lifted in &change.faults {
        reply = reply.notice(Notice::new("Lifted", fault_words(lifted)));
    }
    reply.messages(describe_events(&change.events))
}
