//! The records of a CICS region, its files and what it remembers.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Uow, unless};
use crate::description::opening::{self, Opens};
use crate::description::problem::Notes;
use crate::model::{
    Applid, Backup, Cause, DataTable, Ddname, Dsname, Enablement, File, FileRecovery, NameBlock,
    Opened, OpenedObject, Reason, Recovery, Region, Service, Shunted, Sysplex, SystemName, UserId,
    keywords,
};

keywords! {
    /// What an open found.
    ObjectKind { Base = "BASE", Path = "PATH", Bdam = "BDAM" }
}

/// A CICS region. Its job is the one named like its applid, and is made if it is not described.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Region")]
pub struct RegionRecord {
    /// Its applid.
    pub applid: Applid,
    /// The system that it runs on.
    pub system: Option<SystemName>,
    /// Its own user id, which names its log streams.
    user: Option<UserId>,
    /// The RLS system initialization parameter. Default: false.
    rls: Option<bool>,
    /// The XFCNREC exit lets files open in spite of a backout mismatch.
    xfcnrec: Option<bool>,
    /// Its file definitions.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    files: Vec<FileRecord>,
    /// What it remembers of data sets, where that does not follow from its files.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    name_blocks: Vec<NameBlockRecord>,
    /// Units of work that could not finish, and retain locks.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    shunted: Vec<ShuntedRecord>,
}

/// A file definition. It is closed, enabled and has never been opened, unless it says otherwise.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "CicsFile")]
struct FileRecord {
    /// Its name.
    name: Ddname,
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
    open: Option<bool>,
    /// Its place in the order of opening, from 1. It is then open, whether or not its data set allows that.
    open_order: Option<u32>,
    /// A quiesce closed it, so an unquiesce enables it again.
    closed_by_quiesce: Option<bool>,
}

/// A data set name block. It replaces the one that the region's files would give.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "NameBlock")]
struct NameBlockRecord {
    /// The data set.
    dsname: Dsname,
    /// What the region found when it opened the data set. Left out, it is whatever the open files give.
    opened: Option<ObjectKind>,
    /// True if the region has never opened the data set, whatever the open files give.
    never_opened: Option<bool>,
    /// The base cluster of an opened path.
    base: Option<Dsname>,
    /// Whether the last open was in RLS mode.
    rls: Option<bool>,
    /// The RECOVERY of the file that opened it. Default: NONE.
    recovery: Option<Recovery>,
    /// That file's FWDRECOVLOG.
    forward_log: Option<u8>,
    /// That file's BACKUPTYPE. Default: STATIC.
    backup: Option<Backup>,
    /// Only user-maintained or coupling facility tables have opened it, so its recovery is undetermined.
    tables_only: Option<bool>,
    /// SET DSNAME UNAVAILABLE is in force.
    unavailable: Option<bool>,
    /// XFCNREC has let a backout mismatch through.
    mismatch_allowed: Option<bool>,
    /// The region has begun a quiesce that has not finished.
    quiescing: Option<bool>,
}

/// A shunted unit of work.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Shunted")]
struct ShuntedRecord {
    /// Its id.
    uow: Uow,
    /// The data set on which it retains locks.
    dsname: Dsname,
    /// What failed. Default: CONNECTION.
    cause: Option<Cause>,
    /// Why it is shunted. Default: INDOUBT after CONNECTION, else NOTAPPLIC.
    reason: Option<Reason>,
    /// FAULT CLEAR takes it away.
    staged: Option<bool>,
}

impl RegionRecord {
    /// The region with its files closed, and what is to be done once the catalog is known.
    pub fn region(self, notes: &mut Notes) -> (Region, Opens) {
        let mut region = Region {
            system: self.system,
            user: self.user,
            rls: self.rls == Some(true),
            xfcnrec: self.xfcnrec == Some(true),
            shunted: self.shunted.iter().map(ShuntedRecord::shunted).collect(),
            ..Region::new(self.applid)
        };
        let mut opens = Opens::new(self.applid, notes.origin());
        let mut files = Vec::new();
        for (position, record) in notes.distinct("files", self.files, |file| file.name) {
            if record
                .forward_log
                .is_some_and(|journal| !(1..=99).contains(&journal))
            {
                notes.item("files", position).error(
                    "forward_log",
                    "there is no such journal",
                    "write 1 to 99",
                );
            }
            if record.open == Some(true) || record.open_order.is_some() {
                opens.add_file(record.name, record.open_order, position);
            }
            files.push(record.file());
        }
        region.files = files.into_iter().collect();
        for (_, record) in notes.distinct("name_blocks", self.name_blocks, |block| block.dsname) {
            opens.add_block(
                record.block(),
                record.opened.is_some() || record.never_opened == Some(true),
            );
        }
        (region, opens)
    }

    /// The record that loads as `region`, which says no more than its open files leave unsaid.
    pub fn new(region: &Region, sysplex: &Sysplex) -> Self {
        let mut open: Vec<&File> = region
            .files
            .iter()
            .filter(|file| file.open.is_some())
            .collect();
        open.sort_by_key(|file| file.open);
        let implied = opening::blocks_after(sysplex, region, &open);
        let open_record = |(file, order): (&&File, u32)| {
            let plain = file.open == Some(order) && opening::target(sysplex, region, file).is_ok();
            FileRecord {
                open: Some(true),
                open_order: file.open.filter(|_| !plain),
                ..FileRecord::from(*file)
            }
        };
        let closed = region
            .files
            .iter()
            .filter(|file| file.open.is_none())
            .map(FileRecord::from);
        let name_blocks = region
            .blocks
            .iter()
            .filter_map(|block| NameBlockRecord::new(block, implied.get(&block.dsname)));
        Self {
            applid: region.applid,
            system: region.system,
            user: region.user,
            rls: unless(region.rls, false),
            xfcnrec: unless(region.xfcnrec, false),
            files: open
                .iter()
                .zip(1..)
                .map(open_record)
                .chain(closed)
                .collect(),
            name_blocks: name_blocks.collect(),
            shunted: region.shunted.iter().map(ShuntedRecord::from).collect(),
        }
    }
}

fn file_recovery(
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
    fn file(self) -> File {
        let default = File::new(self.name, self.dsname);
        File {
            group: self.group,
            remote_system: self.remote_system,
            rls: self.rls == Some(true),
            recovery: file_recovery(self.recovery, self.forward_log, self.backup),
            table: self.table,
            services: self.services.unwrap_or(default.services),
            exclusive: self.exclusive == Some(true),
            enablement: self.enablement.unwrap_or(default.enablement),
            closed_by_quiesce: self.closed_by_quiesce == Some(true),
            ..default
        }
    }
}

impl From<&File> for FileRecord {
    fn from(file: &File) -> Self {
        let default = File::new(file.name, None);
        Self {
            name: file.name,
            dsname: file.dsname,
            group: file.group.clone(),
            remote_system: file.remote_system,
            rls: unless(file.rls, false),
            recovery: unless(file.recovery.recovery, Recovery::None),
            forward_log: file.recovery.forward_log,
            backup: unless(file.recovery.backup, Backup::Static),
            table: file.table,
            services: unless(&file.services, &default.services).cloned(),
            exclusive: unless(file.exclusive, false),
            enablement: unless(file.enablement, default.enablement),
            open: None,
            open_order: None,
            closed_by_quiesce: unless(file.closed_by_quiesce, false),
        }
    }
}

impl NameBlockRecord {
    fn block(&self) -> NameBlock {
        let opened = |kind| Opened {
            object: match kind {
                ObjectKind::Base => OpenedObject::Base,
                ObjectKind::Path => OpenedObject::Path { base: self.base },
                ObjectKind::Bdam => OpenedObject::Bdam,
            },
            rls: self.rls == Some(true),
            recovery: (self.tables_only != Some(true))
                .then(|| file_recovery(self.recovery, self.forward_log, self.backup)),
        };
        NameBlock {
            dsname: self.dsname,
            opened: self.opened.map(opened),
            unavailable: self.unavailable == Some(true),
            mismatch_allowed: self.mismatch_allowed == Some(true),
            quiescing: self.quiescing == Some(true),
        }
    }

    /// `None` if the block is just what the files imply.
    fn new(block: &NameBlock, implied: Option<&NameBlock>) -> Option<Self> {
        if implied == Some(block) {
            return None;
        }
        let implied = implied.and_then(|implied| implied.opened.as_ref());
        let opened = block
            .opened
            .as_ref()
            .filter(|&opened| Some(opened) != implied);
        let recovery = opened.and_then(|opened| opened.recovery);
        let (kind, base) = match opened.map(|opened| opened.object) {
            Some(OpenedObject::Base) => (Some(ObjectKind::Base), None),
            Some(OpenedObject::Path { base }) => (Some(ObjectKind::Path), base),
            Some(OpenedObject::Bdam) => (Some(ObjectKind::Bdam), None),
            None => (None, None),
        };
        Some(Self {
            dsname: block.dsname,
            opened: kind,
            never_opened: unless(block.opened.is_none() && implied.is_some(), false),
            base,
            rls: unless(opened.is_some_and(|opened| opened.rls), false),
            recovery: recovery.and_then(|recovery| unless(recovery.recovery, Recovery::None)),
            forward_log: recovery.and_then(|recovery| recovery.forward_log),
            backup: recovery.and_then(|recovery| unless(recovery.backup, Backup::Static)),
            tables_only: unless(opened.is_some() && recovery.is_none(), false),
            unavailable: unless(block.unavailable, false),
            mismatch_allowed: unless(block.mismatch_allowed, false),
            quiescing: unless(block.quiescing, false),
        })
    }
}

impl ShuntedRecord {
    fn shunted(&self) -> Shunted {
        let cause = self.cause.unwrap_or(Cause::Connection);
        let reason = self.reason.unwrap_or(if cause == Cause::Connection {
            Reason::Indoubt
        } else {
            Reason::NotApplic
        });
        Shunted {
            uow: self.uow.0,
            dsname: self.dsname,
            cause,
            reason,
            staged: self.staged == Some(true),
        }
    }
}

impl From<&Shunted> for ShuntedRecord {
    fn from(
        &Shunted {
            uow,
            dsname,
            cause,
            reason,
            staged,
        }: &Shunted,
    ) -> Self {
        Self {
            uow: Uow(uow),
            dsname,
            cause: Some(cause),
            reason: Some(reason),
            staged: unless(staged, false),
        }
    }
}
