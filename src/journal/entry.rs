//! One command of a journal, and what a run of them leaves staged.

use serde::{Deserialize, Serialize};

use crate::command::{Nature, Reply, find_spec};
use crate::model::Dsname;
use crate::session::{Effect, Logged, Session};

/// A command, and how it ended.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub command: String,
    /// The gist of the reply, to show beside one that differs. It is never compared.
    pub summary: String,
    pub changed: bool,
    /// A journal of format 1 holds only staged commands.
    #[serde(default = "staged")]
    pub effect: Effect,
    /// A journal of format 1 has no codes.
    rc: Option<i32>,
    reason: Option<u32>,
    #[serde(default)]
    ok: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    dataset: Option<Dsname>,
}

fn staged() -> Effect {
    Effect::Staged
}

impl Entry {
    pub fn of(logged: &Logged) -> Self {
        Self {
            command: logged.command.clone(),
            summary: logged.summary.clone(),
            changed: logged.changed,
            effect: logged.effect,
            rc: Some(logged.rc),
            reason: logged.reason,
            ok: logged.ok,
            dataset: logged.dataset,
        }
    }

    /// Its line in the log, for a command that is not run again.
    pub fn to_logged(&self) -> Logged {
        Logged {
            command: self.command.clone(),
            rc: self.rc.unwrap_or_default(),
            reason: self.reason,
            ok: self.ok,
            dataset: self.dataset,
            changed: self.changed,
            effect: self.effect,
            summary: self.summary.clone(),
        }
    }

    /// Whether a reply ends as this entry did: with the same codes and data set, where the entry
    /// has them, and with the same `changed`. Wording and JSON keys do not count, so a later
    /// zplex is free to improve them.
    pub fn agrees_with(&self, reply: &Reply) -> bool {
        let has_same_rc = self.rc.is_none_or(|rc| rc == reply.rc);
        let has_same_reason = self.reason.is_none() || self.reason == reply.reason;
        let has_same_dataset = self.dataset.is_none() || self.dataset == reply.changed_dataset;
        has_same_rc && has_same_reason && has_same_dataset && self.changed == reply.changed
    }

    fn nature(&self) -> Nature {
        find_spec(&self.command).map_or(Nature::Ordinary, |spec| spec.nature)
    }
}

/// What brings a fresh session to the state and the log of this one. `None` if the log has lost a
/// command since the last RESTART.
pub fn entries_of(session: &Session) -> Option<Vec<Entry>> {
    let log = &session.log;
    if !log.is_whole_since_restart() {
        return None;
    }
    Some(log.iter().map(|logged| Entry::of(logged)).collect())
}

/// The position of the first entry after the last RESTART. No entry before it is run again.
pub fn first_since_restart(entries: &[Entry]) -> usize {
    let mut entries = entries.iter();
    match entries.rposition(|entry| entry.effect == Effect::Restarted) {
        Some(position) => position + 1,
        None => 0,
    }
}

/// The changes that still stand at the end of some entries, after every UNDO, REDO and RESTART.
pub fn staged_changes(entries: &[Entry]) -> Vec<&Entry> {
    let positions = standing_positions(entries).into_iter();
    positions.map(|position| &entries[position]).collect()
}

/// The entries without UNDO and REDO, and without the changes that UNDO has taken back. Those
/// up to the last RESTART are all kept.
pub fn without_undone(entries: &[Entry]) -> Vec<Entry> {
    let standing = standing_positions(entries);
    let start = first_since_restart(entries);
    let mut kept = entries[..start].to_vec();
    for (position, entry) in entries.iter().enumerate().skip(start) {
        let is_undo_or_redo = matches!(entry.nature(), Nature::Undoes | Nature::Redoes);
        let is_undone = entry.changed && standing.binary_search(&position).is_err();
        if !is_undo_or_redo && !is_undone {
            kept.push(entry.clone());
        }
    }
    kept
}

/// The positions of the changes that still stand, in ascending order.
fn standing_positions(entries: &[Entry]) -> Vec<usize> {
    let mut standing = Vec::new();
    let mut undone = Vec::new();
    let start = first_since_restart(entries);
    for (position, entry) in entries.iter().enumerate().skip(start) {
        if !entry.changed {
            continue;
        }
        match entry.nature() {
            Nature::Undoes => {
                if let Some(change) = standing.pop() {
                    undone.push(change);
                }
            }
            Nature::Redoes => {
                if let Some(change) = undone.pop() {
                    standing.push(change);
                }
            }
            _ => {
                standing.push(position);
                undone.clear();
            }
        }
    }
    standing
}
