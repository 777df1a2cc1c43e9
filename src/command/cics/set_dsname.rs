//! SET DSNAME.

use super::response::{Stop, issue, respond, respond_with};
use super::scope::{Names, REGIONS, Scope};
use super::settings;
use crate::command::{Args, CommandError, Group, Kind, Operand, Reply, Spec};
use crate::engine::cics::{
    self, Action, Availability, Code, DsnameChange, DsnameOption, Inquiry, QuiesceRequest,
    UowAction,
};
use crate::model::{Dsname, Keyword, keywords};
use crate::session::Session;

keywords! { Flag { Available = "AVAILABLE", Unavailable = "UNAVAILABLE" } }
keywords! { Busy { Wait = "WAIT", NoWait = "NOWAIT" } }

const DSNAME: Operand = Operand::keyword(
    "DSName",
    Kind::FullName,
    "The data sets, in full or generic.",
)
.required();
const AVAILABILITY: Operand =
    Operand::keyword("AVAILABILity", Kind::OneOf(Flag::WORDS), SPELLED_OUT);
const QUIESCESTATE: Operand = Operand::keyword(
    "QUIESCEState",
    Kind::OneOf(QuiesceRequest::WORDS),
    SPELLED_OUT,
);
const BUSY: Operand = Operand::keyword("BUsy", Kind::OneOf(Busy::WORDS), SPELLED_OUT);
const UOWACTION: Operand =
    Operand::keyword("UOWaction", Kind::OneOf(UowAction::WORDS), SPELLED_OUT);
const ACTION: Operand = Operand::keyword("ACtion", Kind::OneOf(Action::WORDS), SPELLED_OUT);
pub const SPELLED_OUT: &str = "The same as the bare word, as EXEC CICS writes it.";

const OPERANDS: &[Operand] = &[
    DSNAME,
    REGIONS,
    Operand::flag("AVailable", "Let this region open it again.").choice("Availability"),
    Operand::flag(
        "UNAvailable",
        "Keep this region from opening it. Open files stay open.",
    )
    .choice("Availability"),
    Operand::flag(
        "Quiesced",
        "Close its RLS files in every region, and bar RLS opens.",
    )
    .choice("Quiesce"),
    Operand::flag(
        "IMmquiesced",
        "The same, even while another quiesce is under way.",
    )
    .choice("Quiesce"),
    Operand::flag(
        "UNQuiesced",
        "Allow RLS opens again, or cancel a quiesce under way.",
    )
    .choice("Quiesce"),
    Operand::flag("WAit", "Reply when the quiesce is done; the default.").choice("Busy"),
    Operand::flag("NOWait", "Reply at once. ADVANCE lets the quiesce finish.").choice("Busy"),
    Operand::flag("BACkout", "Back out the region's in-doubt work on it.").choice("In doubt"),
    Operand::flag("Commit", "Commit the region's in-doubt work on it.").choice("In doubt"),
    Operand::flag(
        "FOrce",
        "Settle that work as its transaction says, which is by backout.",
    )
    .choice("In doubt"),
    Operand::flag(
        "RETRy",
        "Try again the work whose backout or commit failed.",
    ),
    Operand::flag(
        "RESetlocks",
        "Give up that work and free its locks, at the cost of data integrity.",
    ),
    Operand::flag(
        "RECOVEREd",
        "Tell the catalog that forward recovery is done.",
    ),
    Operand::flag(
        "REMOve",
        "Forget the name. No file may refer to it, and no other option may be given.",
    ),
    AVAILABILITY,
    QUIESCESTATE,
    BUSY,
    UOWACTION,
    ACTION,
];

pub const SET_DSNAME: Spec = Spec::new(
    Group::Changes,
    "Set DSName",
    "Change a data set's availability or quiesce state in CICS, or resolve its retained locks.",
    |session, args| issue(session, |session| set(session, args)),
)
.operands(OPERANDS)
.example("SET DSNAME(BANK.ACCOUNT) QUIESCED NOWAIT");

fn change(args: &Args) -> Result<DsnameChange, CommandError> {
    Ok(DsnameChange {
        availability: settings::one(args, OPERANDS, &AVAILABILITY)?.map(|flag| match flag {
            Flag::Available => Availability::Available,
            Flag::Unavailable => Availability::Unavailable,
        }),
        quiesce: settings::one(args, OPERANDS, &QUIESCESTATE)?,
        nowait: settings::one(args, OPERANDS, &BUSY)? == Some(Busy::NoWait),
        actions: settings::all(args, OPERANDS, &ACTION)?,
        uow_action: settings::one(args, OPERANDS, &UOWACTION)?,
    })
}

fn set(session: &mut Session, args: &Args) -> Result<Reply, Stop> {
    let (change, names) = (change(args)?, Names::<Dsname>::read(args, &DSNAME)?);
    let scope = Scope::read(session.sysplex(), args)?;
    let targets = (scope.targets(&names, |region| &region.blocks)).map_err(|name| {
        Code::DsnNotFound.because(format!("{name} is not known {}", scope.subject()))
    })?;
    let messages = cics::set_dsnames(&mut session.shared.sysplex, &targets, &change)?;
    let status = match targets[..] {
        [(applid, dsname)] => session
            .shared
            .sysplex
            .regions
            .get(&applid)
            .zip(Some(dsname)),
        _ => None,
    };
    Ok(
        match status
            .and_then(|(region, dsname)| Inquiry::new(session.sysplex(), region).find(dsname).ok())
        {
            Some(status) => respond_with(Code::Normal, messages, &status, DsnameOption::ALL),
            None => respond(Code::Normal, messages, &[]),
        },
    )
}
