//! The commands that have been run, and how each ended.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::model::{Dsname, SharedList};

/// The most commands that the log keeps.
const MOST_COMMANDS: usize = 100_000;

/// What a command did to the session, as far as running it again is concerned.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Effect {
    /// It only looked, or was no command at all.
    #[default]
    Looked,
    /// It must be run again to get back to this state.
    Staged,
    /// It went back to the description, so that nothing before it need be run again.
    Restarted,
    /// It is one that writes files on this computer, which is never done again unasked.
    WroteFiles,
}

/// A command that was run, and how it ended.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Logged {
    pub command: String,
    pub rc: i32,
    /// The service's second code, such as SYSREASON or RESP2.
    pub reason: Option<u32>,
    pub ok: bool,
    /// Whether the sysplex was different afterwards.
    pub changed: bool,
    /// If it changed something, the data set that its first name stood for. The same name can
    /// stand for a different one under another prefix, or once there is a new generation.
    pub dataset: Option<Dsname>,
    pub effect: Effect,
    /// The gist of its reply.
    pub summary: String,
}

#[derive(Debug, Clone, Default)]
pub struct CommandLog {
    commands: SharedList<Arc<Logged>>,
    /// How many commands had been run when the latest RESTART ended.
    restarted_after: usize,
}

impl CommandLog {
    pub fn push(&mut self, logged: Logged) {
        let effect = logged.effect;
        self.commands.push_within(MOST_COMMANDS, Arc::new(logged));
        if effect == Effect::Restarted {
            self.restarted_after = self.commands.dropped() + self.commands.len();
        }
    }

    /// The commands that are kept, oldest first.
    pub fn iter(&self) -> impl Iterator<Item = &Arc<Logged>> {
        self.commands.iter()
    }

    pub fn latest(&self) -> Option<&Logged> {
        self.commands.newest().map(Arc::as_ref)
    }

    /// How many of the oldest commands are no longer kept.
    pub fn dropped(&self) -> usize {
        self.commands.dropped()
    }

    /// The commands that lead from the description to the present state: those since the latest
    /// RESTART. `None` if some of them are no longer kept.
    pub fn since_restart(&self) -> Option<impl Iterator<Item = &Arc<Logged>>> {
        let kept_before_restart = self.restarted_after.checked_sub(self.dropped())?;
        Some(self.iter().skip(kept_before_restart))
    }

    pub fn is_whole_since_restart(&self) -> bool {
        self.since_restart().is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn logged(effect: Effect) -> Logged {
        Logged {
            command: String::new(),
            dataset: None,
            rc: 0,
            reason: None,
            ok: true,
            changed: false,
            effect,
            summary: String::new(),
        }
    }

    #[test]
    fn a_log_that_has_overflowed_is_whole_again_after_a_restart() {
        let mut log = CommandLog::default();
        for _ in 0..MOST_COMMANDS {
            log.push(logged(Effect::Staged));
        }
        assert_eq!(log.since_restart().unwrap().count(), MOST_COMMANDS);

        log.push(logged(Effect::Staged));
        assert_eq!(log.iter().count(), MOST_COMMANDS);
        assert!(log.since_restart().is_none());

        log.push(logged(Effect::Restarted));
        log.push(logged(Effect::Staged));
        assert_eq!(log.since_restart().unwrap().count(), 1);
    }
}
