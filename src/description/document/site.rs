//! The records of systems, users and security profiles.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::defaults::{if_true, unless_default, unless_inherited};
use super::scalars::Grantee;
use crate::model::{
    Access, Dsname, Level, Permit, Profile, System, SystemName, User, UserId, Volser,
};

/// The session at the start. `--user` and `--system` override it.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Logon")]
pub struct LogonRecord {
    /// The user. Default: IBMUSER.
    pub user: Option<UserId>,
    /// The system. Default: the first that is listed.
    pub system: Option<SystemName>,
}

/// A z/OS image.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "System")]
pub struct SystemRecord {
    /// Its name.
    pub name: SystemName,
    /// The IPL volume, which `******` stands for.
    sysres: Option<Volser>,
    /// Whether SMF is running. Default: true.
    smf_active: Option<bool>,
    /// Whether SMF collects type 19, the volume record. Default: true.
    smf_volume_records: Option<bool>,
    /// Whether its level of DFSMS supports RLS. Default: true.
    dfsms_rls: Option<bool>,
}

impl From<SystemRecord> for System {
    fn from(record: SystemRecord) -> Self {
        let default = Self::new(record.name);
        Self {
            name: record.name,
            sysres: record.sysres,
            smf_active: record.smf_active.unwrap_or(default.smf_active),
            smf_volume_records: record
                .smf_volume_records
                .unwrap_or(default.smf_volume_records),
            dfsms_rls: record.dfsms_rls.unwrap_or(default.dfsms_rls),
        }
    }
}

impl From<&System> for SystemRecord {
    fn from(system: &System) -> Self {
        let default = System::new(system.name);
        Self {
            name: system.name,
            sysres: system.sysres,
            smf_active: unless_default(system.smf_active, default.smf_active),
            smf_volume_records: unless_default(
                system.smf_volume_records,
                default.smf_volume_records,
            ),
            dfsms_rls: unless_default(system.dfsms_rls, default.dfsms_rls),
        }
    }
}

/// A TSO user.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "User")]
pub struct UserRecord {
    /// The user id.
    pub id: UserId,
    /// The RACF groups that the user belongs to.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    groups: Vec<UserId>,
    /// What an unquoted data set name gets in front. Default: the id.
    prefix: Option<Dsname>,
    /// PROFILE NOPREFIX: unquoted names get nothing in front.
    noprefix: Option<bool>,
    /// May ask LSPACE for SMF records. Default: only IBMUSER may.
    authorized: Option<bool>,
    /// May use CICS commands. Default: true.
    cics_commands: Option<bool>,
}

impl From<UserRecord> for User {
    fn from(record: UserRecord) -> Self {
        let default = Self::new(record.id);
        let prefix = if record.noprefix.unwrap_or(false) {
            None
        } else {
            record.prefix.or(default.prefix)
        };
        Self {
            id: record.id,
            groups: record.groups,
            prefix,
            authorized: record.authorized.unwrap_or(default.authorized),
            cics_commands: record.cics_commands.unwrap_or(default.cics_commands),
        }
    }
}

impl From<&User> for UserRecord {
    fn from(user: &User) -> Self {
        let default = User::new(user.id);
        Self {
            id: user.id,
            groups: user.groups.clone(),
            prefix: unless_inherited(user.prefix, default.prefix),
            noprefix: if_true(user.prefix.is_none()),
            authorized: unless_default(user.authorized, default.authorized),
            cics_commands: unless_default(user.cics_commands, default.cics_commands),
        }
    }
}

/// A RACF data set profile.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Profile")]
pub struct ProfileRecord {
    /// The data sets that it covers, with the wildcards `%`, `*` and `**`.
    name: Level,
    /// Generic rather than discrete. Default: true if the name has a wildcard.
    generic: Option<bool>,
    /// The access of those who have no permit. Default: NONE.
    uacc: Option<Access>,
    /// The access list.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    permit: Vec<PermitRecord>,
}

/// One item of a profile's access list.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Permit")]
struct PermitRecord {
    /// A user, a group, or `"*"` for every user.
    id: Grantee,
    /// What they may do.
    access: Access,
}

fn has_wildcard(name: &Level) -> bool {
    name.to_string().contains(['*', '%'])
}

impl From<ProfileRecord> for Profile {
    fn from(record: ProfileRecord) -> Self {
        Self {
            generic: record.generic.unwrap_or_else(|| has_wildcard(&record.name)),
            name: record.name,
            uacc: record.uacc.unwrap_or(Access::None),
            permits: record.permit.iter().map(Permit::from).collect(),
        }
    }
}

impl From<&Profile> for ProfileRecord {
    fn from(profile: &Profile) -> Self {
        Self {
            name: profile.name.clone(),
            generic: unless_default(profile.generic, has_wildcard(&profile.name)),
            uacc: Some(profile.uacc),
            permit: profile.permits.iter().map(PermitRecord::from).collect(),
        }
    }
}

impl From<&PermitRecord> for Permit {
    fn from(record: &PermitRecord) -> Self {
        Self {
            id: record.id.0,
            access: record.access,
        }
    }
}

impl From<&Permit> for PermitRecord {
    fn from(permit: &Permit) -> Self {
        Self {
            id: Grantee(permit.id),
            access: permit.access,
        }
    }
}
