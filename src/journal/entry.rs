//! One command of a journal.

use serde::{Deserialize, Serialize};

use crate::command::Reply;
use crate::session::{Effect, Session};

/// A staged command, and how it ended.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub command: String,
    /// The gist of the reply, to show beside one that differs. It is never compared.
    pub summary: String,
    pub changed: bool,
    /// A journal of format 1 has no codes.
    rc: Option<i32>,
    reason: Option<u32>,
}

impl Entry {
    pub fn of(reply: &Reply) -> Self {
        Self {
            command: reply.command.clone(),
            summary: reply.summary(),
            changed: reply.changed,
            rc: Some(reply.rc),
            reason: reply.reason,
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

/// What brings a fresh session to the state of this one. `None` if the log is no longer whole.
pub fn entries_of(session: &Session) -> Option<Vec<Entry>> {
    let mut entries = Vec::new();
    for logged in session.log.since_restart()? {
        if logged.effect == Effect::Staged {
            entries.push(Entry {
                command: logged.command.clone(),
                summary: logged.summary.clone(),
                changed: logged.changed,
                rc: Some(logged.rc),
                reason: logged.reason,
            });
        }
    }
    Some(entries)
}
