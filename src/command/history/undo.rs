//! UNDO, REDO and RESTART.

use crate::command::language::{Args, CommandError, Group, Nature, Spec};
use crate::command::reply::{Notice, Reply};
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
        return Ok(Reply::new(0).notice(Notice::new("Undone", command)));
    }
    let notice = if session.history.has_dropped_steps() {
        let long = "the history keeps no earlier change; RESTART drops them all";
        Notice::new("Nothing more to undo", long)
    } else {
        Notice::new("Nothing to undo", "no change is staged")
    };
    Err(CommandError::Refused { rc: 4, notice })
}

fn redo(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    if let Some(command) = session.history.redo(&mut session.shared.sysplex) {
        return Ok(Reply::new(0).notice(Notice::new("Redone", command)));
    }
    let notice = Notice::new("Nothing to redo", "REDO follows UNDO");
    Err(CommandError::Refused { rc: 4, notice })
}

fn restart(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let dropped = counted(session.history.staged_changes(), "staged change");
    session.restart();
    Ok(Reply::new(0).message(format!("Back at the description; {dropped} dropped")))
}
