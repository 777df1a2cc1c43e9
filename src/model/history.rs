//! What a catalog keeps of the past of any entry. Descriptions use the structure as it is, so its
//! doc comments are those of the keys.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Date, Time};

/// Who owns an entry, and when it was last backed up.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct History {
    /// Its owner.
    pub owner: Option<String>,
    /// The accounting information of the job that made it.
    pub account: Option<String>,
    /// The day of its last backup.
    pub last_backup: Option<Date>,
    /// The time of that backup.
    pub last_backup_time: Option<Time>,
    /// Whether it is marked as having a discrete RACF profile.
    pub racf_indicated: Option<bool>,
}
