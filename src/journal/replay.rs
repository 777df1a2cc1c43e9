//! Running a journal's commands again.

use super::entry::{Entry, dropped_count};
use crate::command::{self, Origin, Reply};
use crate::progress::Progress;
use crate::session::{Effect, Session};

/// A command that now ends differently.
#[derive(Debug)]
pub struct Divergence {
    /// Its place among the entries.
    pub position: usize,
    pub reply: Reply,
    /// The session with the command run, from which to go on if the user accepts the new reply.
    pub accepted: Session,
}

/// Runs the staged commands again, and stops before the first that ends differently. The others,
/// and all that a RESTART dropped, only go back into the log.
pub fn replay(session: &mut Session, entries: &[Entry]) -> Option<Divergence> {
    let progress = Progress::default();
    let dropped = dropped_count(entries);
    for (position, entry) in entries.iter().enumerate() {
        if position < dropped || entry.effect != Effect::Staged {
            session.log.push(entry.to_logged());
            continue;
        }
        let mut after = session.clone();
        let reply = command::run_as(Origin::Replay, &mut after, &entry.command, &progress);
        if !entry.agrees_with(&reply) {
            return Some(Divergence {
                position,
                reply,
                accepted: after,
            });
        }
        *session = after;
    }
    None
}
