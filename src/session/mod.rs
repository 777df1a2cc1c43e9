//! One person's work on a simulated system: the system itself, who is logged on to it, the way
//! back through the changes, and the log of commands.

mod console_log;
mod history;
mod log;
mod logon;

pub use console_log::{ConsoleLine, ConsoleLog, LineKind};
pub use history::History;
pub use log::{CommandLog, Effect, Logged};
pub use logon::{Logon, check_system};

use crate::engine::SharedSystem;
use crate::model::{Sysplex, SystemName, User, UserId, Volser};

/// A clone shares all that it holds, so work can be tried on one and then kept or dropped.
#[derive(Debug, Clone)]
pub struct Session {
    pub shared: SharedSystem,
    pub logon: Logon,
    pub history: History,
    pub log: CommandLog,
    pub console: ConsoleLog,
    first_logon: Logon,
    /// Another load to compare with, such as last month's export.
    other_load: Option<Sysplex>,
}

impl Session {
    /// Logs on as the description says.
    #[cfg(any(test, feature = "internals"))]
    pub fn new(sysplex: Sysplex) -> Self {
        let user = sysplex.site.user;
        let system = sysplex.site.system;
        Self::logged_on(sysplex, user, system)
    }

    pub fn logged_on(sysplex: Sysplex, user: UserId, system: SystemName) -> Self {
        Self {
            history: History::new(&sysplex),
            shared: SharedSystem::new(sysplex),
            logon: Logon::new(user, system),
            log: CommandLog::default(),
            console: ConsoleLog::default(),
            first_logon: Logon::new(user, system),
            other_load: None,
        }
    }

    /// Makes another load the baseline.
    pub fn compared_with(self, other_load: Option<Sysplex>) -> Self {
        Self { other_load, ..self }
    }

    /// A new session on some state, with this one's baseline.
    pub fn anew(&self, sysplex: Sysplex, user: UserId, system: SystemName) -> Self {
        Self::logged_on(sysplex, user, system).compared_with(self.other_load.clone())
    }

    /// The state with which the present one is compared: another load, or else the state as loaded.
    pub fn baseline(&self) -> &Sysplex {
        self.other_load.as_ref().unwrap_or(self.history.described())
    }

    pub fn has_other_load(&self) -> bool {
        self.other_load.is_some()
    }

    /// This session as it was before its first command.
    pub fn at_start(&self) -> Self {
        self.anew(
            self.history.described().clone(),
            self.first_logon.user,
            self.first_logon.system,
        )
    }

    /// Like [`Self::at_start`], on an edited description. A user or system that was the
    /// description's own follows the edit, and one from the command line stays.
    pub fn at_start_of(&self, edited: Sysplex) -> Self {
        let described = &self.history.described().site;
        let mut user = self.first_logon.user;
        if user == described.user {
            user = edited.site.user;
        }
        let mut system = self.first_logon.system;
        if system == described.system {
            system = edited.site.system;
        }
        self.anew(edited, user, system)
    }

    /// Goes back to the description. Only the log of commands is kept.
    pub fn restart(&mut self) {
        let log = std::mem::take(&mut self.log);
        *self = self.at_start();
        self.log = log;
    }

    /// Takes the logon's job out of the sysplex again once it has nothing allocated, unless the
    /// description lists it. So an ALLOCATE and a FREE leave nothing behind.
    pub fn drop_idle_logon_job(&mut self) {
        let name = self.logon.actor().job;
        let jobs = &mut self.shared.sysplex.jobs;
        let is_idle = jobs.get(&name).is_some_and(|job| job.dds.is_empty());
        if is_idle && self.history.described().jobs.get(&name).is_none() {
            jobs.remove(&name);
        }
    }

    /// The present state.
    pub fn sysplex(&self) -> &Sysplex {
        &self.shared.sysplex
    }

    /// The user who is logged on, with the prefix that PROFILE has set.
    pub fn user(&self) -> User {
        let mut user = self.sysplex().site.user(self.logon.user);
        if let Some(prefix) = self.logon.profile.prefix {
            user.prefix = prefix;
        }
        user
    }

    /// What `******` stands for on the system that the user is logged on to.
    pub fn sysres(&self) -> Option<Volser> {
        self.logon.actor().sysres(self.sysplex())
    }
}
