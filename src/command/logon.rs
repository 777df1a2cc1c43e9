//! LOGON and CONTROL: who is logged on, and what they are shown.

use super::language::{Args, CommandError, FAILED_RC, Group, Kind, Operand, Spec};
use super::reply::{Message, Reply};
use crate::session::{Logon, Session, check_system};

const USER: Operand = Operand::positional("user", Kind::User, "The user id.").required();
const SYSTEM: Operand = Operand::keyword(
    "SYStem",
    Kind::Other,
    "The system to log on to; the present one by default.",
);
const MSG: Operand = Operand::flag("MSG", "LISTDSI shows its messages.").choice("Messages");
const NOMSG: Operand = Operand::flag(
    "NOMSG",
    "LISTDSI keeps its messages back; its variables are still set.",
)
.choice("Messages");

const LOGON: Spec = Spec::new(
    Group::Staging,
    "LOGON",
    "Become another user, with no variables, stack, parameter lists or browses.",
    logon,
)
.operands(&[USER, SYSTEM])
.example("LOGON OPER1 SYSTEM(SYSB)");

const CONTROL: Spec = Spec::new(
    Group::Staging,
    "CONTROL",
    "Show or suppress TSO/E messages.",
    control,
)
.operands(&[MSG, NOMSG])
.example("CONTROL NOMSG");

pub const COMMANDS: &[Spec] = &[LOGON, CONTROL];

fn logon(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let user = args.require(&USER)?;
    let named_system = args.get(&SYSTEM)?;
    if let Some(system) = named_system
        && let Err(error) = check_system(session.sysplex(), system)
    {
        let message = Message::explained("IKJ56702I INVALID SYSTEM", &format!(", {error}"));
        return Err(CommandError::failed(FAILED_RC, message));
    }
    let system = named_system.unwrap_or(session.logon.system);
    session.logon = Logon::new(user, system);
    let in_progress = format!("IKJ56455I {user} LOGON IN PROGRESS");
    Ok(Reply::new(0).message(Message::explained(in_progress, &format!(" ON {system}"))))
}

fn control(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    if !args.has(&MSG) && !args.has(&NOMSG) {
        return Err(CommandError::syntax("IKJ56701I MISSING MSG OR NOMSG"));
    }
    session.logon.messages = args.has(&MSG);
    Ok(Reply::new(0))
}
