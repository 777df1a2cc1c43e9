//! C: cancelling a job.

use super::response::{asid, console_command};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Message, Reply};
use crate::command::storage::describe_disposal;
use crate::engine::storage::{self, CancelError};
use crate::model::JobName;
use crate::session::Session;
use crate::wording::sentence;

const JOB: Operand =
    Operand::positional("job", Kind::Job, "The job or started task.").choice("Subject");
const USER: Operand =
    Operand::keyword("U", Kind::User, "A TSO user, as in U=OPER2.").choice("Subject");

const ASID: Operand = Operand::keyword(
    "A",
    Kind::Hex,
    "Only if it has this address space id, as in A=0028.",
);

pub const CANCEL: Spec = console_command(
    Group::Changes,
    "C|CANCEL",
    "End a job with abend 222. Its data sets are freed, with their conditional dispositions.",
    cancel,
)
.operands(&[JOB, USER, ASID])
.ignoring(&["DUMP"])
.example("C PAYNIGHT");

fn cancel(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let is_user = args.has(&USER);
    let operand = if is_user { &USER } else { &JOB };
    let name: JobName = args.require(operand)?;
    if let Some(typed) = args.get::<String>(&ASID)?
        && format!("{typed:0>4}").to_uppercase() != asid(session.sysplex(), name)
    {
        let explanation =
            format!("No job of that name has the ASID {typed}; D A,{name} shows its own");
        return Err(CommandError::explained(
            format!("IEE341I {name} NOT ACTIVE"),
            explanation,
        ));
    }
    let actor = session.logon.actor();
    let disposals = storage::cancel(&mut session.shared, actor, name, is_user)
        .map_err(|error| not_cancelled(name, is_user, &error))?;
    let system = [
        format!("IEE301I {name} CANCEL COMMAND ACCEPTED"),
        format!("IEF450I {name} - ABEND=S222 U0000 REASON=00000000"),
        format!("$HASP395 {name:8} ENDED - ABEND=S222"),
    ];
    Ok(Reply::new(0)
        .messages(system.map(Message::system))
        .messages(disposals.iter().flat_map(describe_disposal)))
}

fn not_cancelled(name: JobName, is_user: bool, error: &CancelError) -> CommandError {
    let system = match error {
        CancelError::NotActive if is_user => format!("IEE324I {name} NOT LOGGED ON"),
        CancelError::NotActive | CancelError::IsUser(_) => format!("IEE341I {name} NOT ACTIVE"),
        CancelError::IsRegion | CancelError::IsOperator | CancelError::Disposition(_) => {
            format!("IEE838I {name} NON-CANCELABLE")
        }
    };
    CommandError::explained(system, sentence(error))
}
