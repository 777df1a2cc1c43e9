//! Commands on the session itself: who is logged on, and moving through what was staged.

use super::layout::counted;
use super::{Args, Group, Kind, Operand, Refusal, Reply, Spec};
use crate::engine::{Logon, Session};
use crate::model::SystemName;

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

pub const COMMANDS: &[Spec] = &[
    Spec::new(
        Group::Staging,
        "LOGON",
        "Become another user, with no variables, stack, parameter lists or browses.",
        logon,
    )
    .operands(&[USER, SYSTEM])
    .example("LOGON OPER1 SYSTEM(SYSB)"),
    Spec::new(
        Group::Staging,
        "CONTROL",
        "Show or suppress TSO/E messages.",
        control,
    )
    .operands(&[MSG, NOMSG])
    .example("CONTROL NOMSG"),
    Spec::new(
        Group::Staging,
        "UNDO",
        "Take back the last command that changed the sysplex.",
        undo,
    ),
    Spec::new(
        Group::Staging,
        "REDO",
        "Make again the change last taken back.",
        redo,
    ),
    Spec::new(
        Group::Staging,
        "RESTART",
        "Drop all staged changes, and go back to the description.",
        restart,
    )
    .example("RESTART"),
];

/// Checks that a system is one of the sysplex's.
pub fn known_system(
    sysplex: &crate::model::Sysplex,
    system: SystemName,
) -> Result<SystemName, String> {
    let names = || {
        sysplex
            .site
            .systems
            .iter()
            .map(|system| system.name.as_str())
            .collect::<Vec<_>>()
            .join(", ")
    };
    sysplex
        .site
        .system(system)
        .map(|_| system)
        .ok_or_else(|| format!("`{system}` is not in this sysplex; use one of {}", names()))
}

fn logon(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let user = args.require(&USER)?;
    let system = args
        .get(&SYSTEM)?
        .map_or(Ok(session.logon.system), |system| {
            known_system(&session.sysplex, system)
        });
    let system = system
        .map_err(|reason| Refusal::failed(12, format!("IKJ56702I INVALID SYSTEM, {reason}")))?;
    session.logon = Logon::new(user, system);
    Ok(Reply::new(0).message(format!("IKJ56455I {user} LOGON IN PROGRESS ON {system}")))
}

fn control(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    if !args.has(&MSG) && !args.has(&NOMSG) {
        return Err(Refusal::Syntax("IKJ56701I MISSING MSG OR NOMSG".to_owned()));
    }
    session.logon.messages = args.has(&MSG);
    Ok(Reply::new(0))
}

fn undo(session: &mut Session, _: &Args) -> Result<Reply, Refusal> {
    let command = session
        .undo()
        .ok_or_else(|| Refusal::failed(4, "Nothing to undo: no change is staged"))?;
    Ok(Reply::new(0).message(format!("Undone: {command}")))
}

fn redo(session: &mut Session, _: &Args) -> Result<Reply, Refusal> {
    let command = session
        .redo()
        .ok_or_else(|| Refusal::failed(4, "Nothing to redo: REDO follows UNDO"))?;
    Ok(Reply::new(0).message(format!("Redone: {command}")))
}

fn restart(session: &mut Session, _: &Args) -> Result<Reply, Refusal> {
    let dropped = counted(session.staged_changes(), "staged change");
    session.restart();
    Ok(Reply::new(0).message(format!("Back at the description; {dropped} dropped")))
}
