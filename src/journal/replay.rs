//! Running a journal's commands again.

use super::entry::{Entry, first_since_restart, without_undone};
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
    let original = session.clone();
    let divergence = run_to_divergence(session, entries)?;
    // After a divergence, an UNDO could take back a different command than it did at first. So the
    // replay starts again, with only the changes that still stand.
    let standing = without_undone(entries);
    let has_nothing_undone = standing.len() == entries.len();
    if has_nothing_undone {
        return Some(divergence);
    }
    *session = original;
    run_to_divergence(session, &standing)
}

fn run_to_divergence(session: &mut Session, entries: &[Entry]) -> Option<Divergence> {
    let progress = Progress::default();
    let start = first_since_restart(entries);
    for (position, entry) in entries.iter().enumerate() {
        if position < start || entry.effect != Effect::Staged {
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
