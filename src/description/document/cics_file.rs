//! The record of a CICS file definition.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::defaults::{if_true, unless_default};
use crate::description::opening::FileToOpen;
use crate::description::problems::Reporter;
use crate::model::{
    Backup, DataTable, Ddname, Dsname, Enablement, File, FileRecovery, JOURNALS, Recovery, Service,
    SystemName, Volser,
};

/// A file definition. It is closed, enabled and has never been opened, unless it says otherwise.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "CicsFile")]
pub struct FileRecord {
    /// Its name.
    pub name: Ddname,
    /// Its data set, which need not exist. A DD of the file's name in the region's job wins.
    dsname: Option<Dsname>,
    /// Its CSD group.
    group: Option<String>,
    /// The system that owns a remote file.
    remote_system: Option<SystemName>,
    /// RLSACCESS. Default: false.
    rls: Option<bool>,
    /// RECOVERY. Default: NONE.
    recovery: Option<Recovery>,
    /// FWDRECOVLOG: the journal, 1 to 99.
    forward_log: Option<u8>,
    /// BACKUPTYPE. Default: STATIC.
    backup: Option<Backup>,
    /// The kind of data table that it is.
    table: Option<DataTable>,
    /// The requests that it allows. Default: all.
    services: Option<Vec<Service>>,
    /// DISPOSITION(OLD) rather than SHARE.
    exclusive: Option<bool>,
    /// Default: ENABLED.
    enablement: Option<Enablement>,
    /// True if it is open. Files are opened in the order listed.
    pub open: Option<bool>,
    /// Its place in the order of opening, from 1. It is then open, whether or not its data set
    /// allows that.
    pub open_order: Option<u32>,
    /// While it has a BDAM data set open, the volume of that. Default: where the catalog leads.
    volume: Option<Volser>,
    /// A quiesce closed it, so an unquiesce enables it again.
    closed_by_quiesce: Option<bool>,
}

/// What the keys `recovery`, `forward_log` and `backup` say.
pub fn read_recovery(
    recovery: Option<Recovery>,
    forward_log: Option<u8>,
    backup: Option<Backup>,
) -> FileRecovery {
    FileRecovery {
        recovery: recovery.unwrap_or(Recovery::None),
        forward_log,
        backup: backup.unwrap_or(Backup::Static),
    }
}

impl FileRecord {
    pub fn check(&self, reporter: &mut Reporter) {
        if let Some(journal) = self.forward_log
            && !JOURNALS.contains(&journal)
        {
            reporter.error("forward_log", "there is no such journal", "write 1 to 99");
        }
    }

    /// The open that the record asks for, if any. `position` is the record's index in `files`.
    pub fn wanted_open(&self, position: usize) -> Option<FileToOpen> {
        let is_open = self.open.unwrap_or(false) || self.open_order.is_some();
        is_open.then_some(FileToOpen {
            name: self.name,
            order: self.open_order,
            volume: self.volume,
            position,
        })
    }

    pub fn into_closed_file(self) -> File {
        let default = File::new(self.name, self.dsname);
        File {
            group: self.group,
            remote_system: self.remote_system,
            rls: self.rls.unwrap_or(false),
            recovery: read_recovery(self.recovery, self.forward_log, self.backup),
            table: self.table,
            services: self.services.unwrap_or(default.services),
            exclusive: self.exclusive.unwrap_or(false),
            enablement: self.enablement.unwrap_or(default.enablement),
            closed_by_quiesce: self.closed_by_quiesce.unwrap_or(false),
            ..default
        }
    }
}

/// Fills every key except `open` and `open_order`, which depend on the region's other files.
impl From<&File> for FileRecord {
    fn from(file: &File) -> Self {
        let default = File::new(file.name, None);
        Self {
            name: file.name,
            dsname: file.dsname,
            group: file.group.clone(),
            remote_system: file.remote_system,
            rls: if_true(file.rls),
            recovery: unless_default(file.recovery.recovery, Recovery::None),
            forward_log: file.recovery.forward_log,
            backup: unless_default(file.recovery.backup, Backup::Static),
            table: file.table,
            services: unless_default(&file.services, &default.services).cloned(),
            exclusive: if_true(file.exclusive),
            enablement: unless_default(file.enablement, default.enablement),
            open: None,
            open_order: None,
            volume: file.volume,
            closed_by_quiesce: if_true(file.closed_by_quiesce),
        }
    }
}
