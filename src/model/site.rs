//! The small facts of a sysplex: its systems, users, security profiles and clock.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::{Attachment, Date, Dsname, Level, SystemName, Time, UserId, Volser, keywords};

/// 09:00, in seconds since midnight.
const DEFAULT_TIME: u32 = 9 * 60 * 60;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Site {
    pub name: SystemName,
    /// The pinned date; without one it is the real date.
    pub today: Option<Date>,
    /// The time of day. It moves only on command.
    pub time: Time,
    /// Who is logged on at the start, and where.
    pub user: UserId,
    pub system: SystemName,
    pub systems: Vec<System>,
    pub users: Vec<User>,
    pub profiles: Vec<Profile>,
    /// The catalog of the names that no alias sends to a user catalog.
    pub master_catalog: Option<Dsname>,
    /// The disks on which DFSMShsm keeps migration level 1.
    pub ml1_volumes: Vec<Volser>,
    /// The files that it was read from.
    pub sources: Vec<PathBuf>,
    pub attachments: Vec<Attachment>,
    /// The folders that were loaded whole, into which no output may go.
    #[serde(skip)]
    pub folders: Vec<PathBuf>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct System {
    pub name: SystemName,
    /// The IPL volume, which `******` stands for.
    pub sysres: Option<Volser>,
    pub smf_active: bool,
    /// Whether SMF is set to collect type 19.
    pub smf_volume_records: bool,
    /// Whether its level of DFSMS supports RLS.
    pub dfsms_rls: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct User {
    pub id: UserId,
    pub groups: Vec<UserId>,
    /// What an unquoted data set name gets in front; `None` is PROFILE NOPREFIX.
    pub prefix: Option<Dsname>,
    /// May ask LSPACE for SMF records.
    pub authorized: bool,
    pub cics_commands: bool,
}

keywords! {
    /// A RACF access level. Each includes those before it.
    Access {
        None = "NONE",
        Execute = "EXECUTE",
        Read = "READ",
        Update = "UPDATE",
        Control = "CONTROL",
        Alter = "ALTER",
    }
}

/// A RACF data set profile.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    pub name: Level,
    /// True if the name has wildcards, or the profile is a fully qualified generic one.
    pub generic: bool,
    pub uacc: Access,
    pub permits: Vec<Permit>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Permit {
    /// A user or a group; `None` is `ID(*)`.
    pub id: Option<UserId>,
    pub access: Access,
}

impl Site {
    pub fn today(&self) -> Date {
        self.today.unwrap_or_else(Date::today)
    }

    /// Whether an expiry date is permanent or still to come.
    pub fn is_unexpired(&self, expires: Date) -> bool {
        expires == Date::PERMANENT || expires > self.today()
    }

    pub fn system(&self, name: SystemName) -> Option<&System> {
        self.systems.iter().find(|system| system.name == name)
    }

    /// A user as described, or with the defaults.
    pub fn user(&self, id: UserId) -> User {
        match self.users.iter().find(|user| user.id == id) {
            Some(user) => user.clone(),
            None => User::new(id),
        }
    }
}

impl Default for Site {
    fn default() -> Self {
        Self {
            name: SystemName::DEFAULT_SYSPLEX,
            today: None,
            time: Time::from_seconds(DEFAULT_TIME).unwrap_or_default(),
            user: UserId::IBMUSER,
            system: SystemName::DEFAULT_SYSTEM,
            systems: vec![System::new(SystemName::DEFAULT_SYSTEM)],
            users: Vec::new(),
            profiles: Vec::new(),
            master_catalog: None,
            ml1_volumes: Vec::new(),
            sources: Vec::new(),
            attachments: Vec::new(),
            folders: Vec::new(),
        }
    }
}

impl System {
    pub fn new(name: SystemName) -> Self {
        Self {
            name,
            sysres: None,
            smf_active: true,
            smf_volume_records: true,
            dfsms_rls: true,
        }
    }
}

impl User {
    /// A user with the id as prefix, who may use CICS commands. Only IBMUSER is authorized.
    pub fn new(id: UserId) -> Self {
        let prefix = id.as_str().parse().ok();
        Self {
            id,
            groups: Vec::new(),
            prefix,
            authorized: id == UserId::IBMUSER,
            cics_commands: true,
        }
    }
}
