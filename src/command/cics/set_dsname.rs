//! SET DSNAME.

use super::cvda_operands::{Settings, exec_keyword};
use super::events::describe_events;
use super::response::{CicsCommandError, issue, normal, respond_with_status};
use super::scope::{ALL, REGIONS, Scope};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::Reply;
use crate::engine::cics::{
    self, Action, Availability, Code, DsnameChange, DsnameOption, QuiesceRequest, UowAction,
};
use crate::model::{Keyword, keywords};
use crate::session::Session;

keywords! { AvailabilityWord { Available = "AVAILABLE", Unavailable = "UNAVAILABLE" } }
keywords! { Busy { Wait = "WAIT", NoWait = "NOWAIT" } }

impl From<AvailabilityWord> for Availability {
    fn from(word: AvailabilityWord) -> Self {
        match word {
            AvailabilityWord::Available => Self::Available,
            AvailabilityWord::Unavailable => Self::Unavailable,
        }
    }
}

const DSNAME: Operand = Operand::keyword(
    "DSName",
    Kind::FullName,
    "The data sets, in full or generic.",
);
const AVAILABILITY: Operand = exec_keyword("AVAILABILity", AvailabilityWord::WORDS);
const QUIESCESTATE: Operand = exec_keyword("QUIESCEState", QuiesceRequest::WORDS);
const BUSY: Operand = exec_keyword("BUsy", Busy::WORDS);
const UOWACTION: Operand = exec_keyword("UOWaction", UowAction::WORDS);
const ACTION: Operand = exec_keyword("ACtion", Action::WORDS);

const OPERANDS: &[Operand] = &[
    DSNAME,
    ALL,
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
    Operand::flag(
        "NOWait",
        "Reply at once, and leave a quiesce for ADVANCE to finish. All else is done at once \
 anyway.",
    )
    .choice("Busy"),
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
    |session, args| issue(session, args, set),
)
.operands(OPERANDS)
.example("SET DSNAME(BANK.ACCOUNT) QUIESCED NOWAIT");

fn set(session: &mut Session, args: &Args) -> Result<Reply, CicsCommandError> {
    let change = read_change(args)?;
    let sysplex = &mut session.shared.sysplex;
    let selection = Scope::read(sysplex, args)?.select_or_all(args, &DSNAME)?;
    let done = cics::set_dsnames(sysplex, &selection, &change)?;
    // There is a status only if just one name was set, and the region still knows it.
    let Some(status) = done.status else {
        return Ok(normal(&done.events));
    };
    let reply = respond_with_status(Code::Normal, &status, DsnameOption::ALL);
    Ok(reply.messages(describe_events(&done.events)))
}

fn read_change(args: &Args) -> Result<DsnameChange, CommandError> {
    let settings = Settings {
        args,
        operands: OPERANDS,
    };
    let availability: Option<AvailabilityWord> = settings.one(&AVAILABILITY)?;
    Ok(DsnameChange {
        availability: availability.map(Availability::from),
        quiesce: settings.one(&QUIESCESTATE)?,
        nowait: settings.one(&BUSY)? == Some(Busy::NoWait),
        actions: settings.all(&ACTION)?,
        uow_action: settings.one(&UOWACTION)?,
    })
}
