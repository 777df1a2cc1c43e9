//! Running a journal's commands again.

use super::entry::Entry;
use crate::command::{self, Origin, Reply};
use crate::progress::Progress;
use crate::session::Session;

/// A command that now ends differently.
#[derive(Debug)]
pub struct Divergence {
    /// Its place among the entries.
    pub position: usize,
    pub reply: Reply,
    /// The session with the command run, from which to go on if the user accepts the new reply.
    pub accepted: Session,
}

/// Runs commands again, and stops before the first that ends differently.
pub fn replay(session: &mut Session, entries: &[Entry]) -> Option<Divergence> {
    let progress = Progress::default();
    for (position, entry) in entries.iter().enumerate() {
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
