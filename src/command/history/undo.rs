//! UNDO, REDO and RESTART.

use crate::command::language::{Args, CommandError, Group, Nature, Spec};
use crate::command::reply::Reply;
use crate::session::Session;
use crate::wording::counted;

pub const UNDO: Spec = Spec::new(
    Group::Staging,
    "UNDO",
    "Take back the last command that changed the sysplex.",
    undo,
)
.nature(Nature::Undoes);

pub const REDO: Spec = Spec::new(
    Group::Staging,
    "REDO",
    "Make again the change last taken back.",
    redo,
)
.nature(Nature::Redoes);

pub const RESTART: Spec = Spec::new(
    Group::Staging,
    "RESTART",
    "Drop all staged changes, and go back to the description.",
    restart,
)
.example("RESTART")
.nature(Nature::Restarts);

fn undo(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    if let Some(command) = session.history.undo(&mut session.shared.sysplex) {
        return Ok(Reply::new(0).message(format!("Undone: {command}")));
    }
    let message = if session.history.has_dropped_steps() {
        "Nothing more to undo: the history keeps no earlier change; RESTART drops them all"
    } else {
        "Nothing to undo: no change is staged"
    };
    Err(CommandError::failed(4, message))
}

fn redo(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    match session.history.redo(&mut session.shared.sysplex) {
        Some(command) => Ok(Reply::new(0).message(format!("Redone: {command}"))),
        None => Err(CommandError::failed(
            4,
            "Nothing to redo: REDO follows UNDO",
        )),
    }
}

fn restart(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let dropped = counted(session.history.staged_changes(), "staged change");
    session.restart();
    Ok(Reply::new(0).message(format!("Back at the description; {dropped} dropped")))
}
