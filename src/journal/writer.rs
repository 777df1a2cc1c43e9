//! Keeping a journal in step with a session's log.

use std::io;

use super::entry::{Entry, entries_of, first_since_restart};
use super::file::Journal;
use crate::session::{Effect, Session};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    /// Nothing is staged, so there is no file: mere browsing leaves nothing behind.
    Unused,
    /// The file holds the whole log.
    Current,
    /// The file lacks a command, so nothing may be added to it. Each staged command tries to
    /// replace it.
    Failed,
}

#[derive(Debug)]
pub struct JournalWriter {
    journal: Journal,
    state: State,
}

impl JournalWriter {
    pub fn new(journal: Journal) -> Self {
        Self {
            journal,
            state: State::Unused,
        }
    }

    /// Whether the journal lacks some of the staged work.
    pub fn has_failed(&self) -> bool {
        self.state == State::Failed
    }

    /// Notes the command that a session has just run.
    pub fn note_latest(&mut self, session: &Session) -> io::Result<()> {
        let Some(latest) = session.log.latest() else {
            return Ok(());
        };
        if latest.effect == Effect::Restarted {
            self.discard();
        } else if self.state == State::Current {
            if let Err(error) = self.journal.append(&Entry::of(latest)) {
                self.state = State::Failed;
                return Err(error);
            }
        } else if latest.effect == Effect::Staged {
            self.rewrite(session)?;
        }
        Ok(())
    }

    /// Makes the journal hold a session's log, in place of all that it held.
    pub fn rewrite(&mut self, session: &Session) -> io::Result<()> {
        // This is the state that each early return leaves.
        self.state = State::Failed;
        let Some(entries) = entries_of(session) else {
            return Err(io::Error::other("the log has lost its first commands"));
        };
        let since_restart = &entries[first_since_restart(&entries)..];
        let has_staged_work = since_restart
            .iter()
            .any(|entry| entry.effect == Effect::Staged);
        if has_staged_work {
            self.journal.rewrite(&entries)?;
            self.state = State::Current;
        } else {
            self.discard();
        }
        Ok(())
    }

    fn discard(&mut self) {
        self.journal.discard();
        self.state = State::Unused;
    }
}
