//! Running a journal's commands again.

use super::entry::{Entry, dropped_count, without_undone};
use crate::command::{self, Origin, Reply};
use crate::progress::Progress;
use crate::session::{Effect, Session};

/// A command that now ends differently.
#[derive(Debug)]
pub struct Divergence {
    pub entry: Entry,
    pub reply: Reply,
    /// The session with the command run, from which to go on if the user accepts the new reply.
    pub accepted: Session,
    /// What is then left to run.
    pub remaining: Vec<Entry>,
}

/// Runs the staged commands again, and stops before the first that ends differently. The others,
/// and all that a RESTART dropped, only go back into the log. `None` if every one ends as it did.
pub fn replay(session: &mut Session, entries: &[Entry]) -> Option<Divergence> {
    let start = session.clone();
    let divergence = run_to_divergence(session, entries)?;
    // After a difference an UNDO could take back another command than it did, so only what still
    // stands is run.
    let standing = without_undone(entries);
    if standing.len() == entries.len() {
        return Some(divergence);
    }
    *session = start;
    run_to_divergence(session, &standing)
}

fn run_to_divergence(session: &mut Session, entries: &[Entry]) -> Option<Divergence> {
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
                entry: entry.clone(),
                reply,
                accepted: after,
                remaining: entries[position + 1..].to_vec(),
            });
        }
        *session = after;
    }
    None
}
