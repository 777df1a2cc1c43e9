//! One command of a journal, and what a run of them leaves staged.

use serde::{Deserialize, Serialize};

use crate::command::{Nature, Reply, find_spec};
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
        }
    }

    /// Its line in the log, for a command that is not run again.
    pub fn to_logged(&self) -> Logged {
        Logged {
            command: self.command.clone(),
            rc: self.rc.unwrap_or_default(),
            reason: self.reason,
            ok: self.ok,
            changed: self.changed,
            effect: self.effect,
            summary: self.summary.clone(),
        }
    }

    /// Whether a reply has the codes that the entry knows of, and does to the state what the
    /// entry's did. Wording and keys do not count, so a later zplex is free to improve them.
    pub fn agrees_with(&self, reply: &Reply) -> bool {
        let has_same_rc = self.rc.is_none_or(|rc| rc == reply.rc);
        let has_same_reason = self.reason.is_none() || self.reason == reply.reason;
        has_same_rc && has_same_reason && self.changed == reply.changed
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

/// How many entries there are up to the last RESTART, with that. None of them is run again.
pub fn dropped_count(entries: &[Entry]) -> usize {
    let mut entries = entries.iter();
    match entries.rposition(|entry| entry.effect == Effect::Restarted) {
        Some(position) => position + 1,
        None => 0,
    }
}

/// The changes that still stand at the end of some entries, after every UNDO, REDO and RESTART.
pub fn staged_changes(entries: &[Entry]) -> Vec<&Entry> {
    let mut staged = Vec::new();
    let mut undone = Vec::new();
    let since_restart = entries[dropped_count(entries)..].iter();
    for entry in since_restart.filter(|entry| entry.changed) {
        match find_spec(&entry.command).map(|spec| spec.nature) {
            Ok(Nature::Undoes) => undone.extend(staged.pop()),
            Ok(Nature::Redoes) => staged.extend(undone.pop()),
            _ => {
                staged.push(entry);
                undone.clear();
            }
        }
    }
    staged
}
