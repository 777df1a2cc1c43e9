//! One user's work on a sysplex, and the one mechanism by which a change is made and taken back.

use std::sync::Arc;

use super::cics::Browses;
use super::lspace::ParameterLists;
use super::smf::SmfLog;
use super::variables::Variables;
use crate::model::{Job, JobKind, JobName, Sysplex, System, SystemName, User, UserId, Volser};

/// A clone shares the sysplex and its history, so work can be tried on one and then kept or dropped.
#[derive(Debug, Clone)]
pub struct Session {
    /// The present state. Change it only inside [`Session::transact`].
    pub sysplex: Sysplex,
    pub logon: Logon,
    pub smf: SmfLog,
    /// The commands run, oldest first.
    pub log: Vec<Arc<Logged>>,
    described: Sysplex,
    first_logon: (UserId, SystemName),
    /// The state before the latest change, undo or redo.
    previous: Sysplex,
    undo: Vec<Arc<Step>>,
    redo: Vec<Arc<Step>>,
    /// Counts the moves through history, which are not changes to be taken back themselves.
    travels: u64,
}

/// What belongs to the user rather than to the sysplex. UNDO leaves it alone.
#[derive(Debug, Clone)]
pub struct Logon {
    pub user: UserId,
    pub system: SystemName,
    /// False under CONTROL NOMSG.
    pub messages: bool,
    pub variables: Variables,
    pub parameter_lists: ParameterLists,
    pub browses: Browses,
}

/// A command that was run, and how it ended.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Logged {
    pub command: String,
    pub rc: i32,
    pub ok: bool,
    /// Whether the sysplex was different afterwards.
    pub changed: bool,
    /// Whether it must be run again to get back to this state; a list or a file written need not be.
    pub staged: bool,
    /// The gist of its reply.
    pub summary: String,
}

#[derive(Debug)]
struct Step {
    command: String,
    sysplex: Sysplex,
}

impl Logon {
    pub fn new(user: UserId, system: SystemName) -> Self {
        let (variables, parameter_lists, browses) = Default::default();
        Self {
            user,
            system,
            messages: true,
            variables,
            parameter_lists,
            browses,
        }
    }

    /// The name of the user's own TSO job.
    pub fn job(&self) -> JobName {
        self.user.into()
    }
}

impl Session {
    /// Logs on as the description says.
    #[cfg(any(test, feature = "internals"))]
    pub fn new(sysplex: Sysplex) -> Self {
        let (user, system) = (sysplex.site.user, sysplex.site.system);
        Self::logged_on(sysplex, user, system)
    }

    pub fn logged_on(sysplex: Sysplex, user: UserId, system: SystemName) -> Self {
        Self {
            logon: Logon::new(user, system),
            smf: SmfLog::default(),
            log: Vec::new(),
            described: sysplex.clone(),
            first_logon: (user, system),
            previous: sysplex.clone(),
            undo: Vec::new(),
            redo: Vec::new(),
            travels: 0,
            sysplex,
        }
    }

    /// This session as it was before its first command.
    pub fn at_start(&self) -> Self {
        Self::logged_on(
            self.described.clone(),
            self.first_logon.0,
            self.first_logon.1,
        )
    }

    /// The state as it was loaded.
    pub fn described(&self) -> &Sysplex {
        &self.described
    }

    /// The state before the latest change, undo or redo.
    pub fn previous(&self) -> &Sysplex {
        &self.previous
    }

    pub fn user(&self) -> User {
        self.sysplex.site.user(self.logon.user)
    }

    /// The system that the user is logged on to.
    pub fn system(&self) -> System {
        self.sysplex
            .site
            .system(self.logon.system)
            .cloned()
            .unwrap_or_else(|| System::new(self.logon.system))
    }

    /// What `******` stands for on that system.
    pub fn sysres(&self) -> Option<Volser> {
        self.system().sysres
    }

    /// A job by name. The user's own exists, with nothing allocated, even if the sysplex does not list it.
    pub fn job(&self, name: JobName) -> Option<Job> {
        let own = || Job {
            name,
            kind: JobKind::Tso,
            system: Some(self.logon.system),
            dds: Vec::new(),
        };
        self.sysplex
            .jobs
            .get(&name)
            .cloned()
            .or_else(|| (name == self.logon.job()).then(own))
    }

    /// Runs a command's work. If it fails the sysplex is put back; if it changes the sysplex it can be undone.
    /// Also returns whether the sysplex is now different.
    pub fn transact<R>(
        &mut self,
        command: &str,
        work: impl FnOnce(&mut Self) -> R,
        succeeded: impl FnOnce(&R) -> bool,
    ) -> (R, bool) {
        let (before, travels) = (self.sysplex.clone(), self.travels);
        let result = work(self);
        if !succeeded(&result) || self.sysplex == before {
            self.sysplex = before;
            return (result, false);
        }
        if self.travels == travels {
            self.undo.push(Arc::new(Step {
                command: command.to_owned(),
                sysplex: before.clone(),
            }));
            self.redo.clear();
        }
        self.previous = before;
        (result, true)
    }

    /// Takes back the last change, and returns the command that made it.
    pub fn undo(&mut self) -> Option<String> {
        self.travels += 1;
        travel(&mut self.sysplex, &mut self.undo, &mut self.redo)
    }

    /// Makes again the change last taken back, and returns its command.
    pub fn redo(&mut self) -> Option<String> {
        self.travels += 1;
        travel(&mut self.sysplex, &mut self.redo, &mut self.undo)
    }

    /// Goes back to the description. Only the log of commands is kept.
    pub fn restart(&mut self) {
        *self = Self {
            log: std::mem::take(&mut self.log),
            travels: self.travels + 1,
            ..self.at_start()
        };
    }

    /// How many changes UNDO can take back.
    pub fn staged_changes(&self) -> usize {
        self.undo.len()
    }
}

fn travel(
    present: &mut Sysplex,
    from: &mut Vec<Arc<Step>>,
    to: &mut Vec<Arc<Step>>,
) -> Option<String> {
    let step = from.pop()?;
    let left = std::mem::replace(present, step.sysplex.clone());
    to.push(Arc::new(Step {
        command: step.command.clone(),
        sysplex: left,
    }));
    Some(step.command.clone())
}
