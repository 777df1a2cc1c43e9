//! CICS regions: their file definitions, and the facts from which INQUIRE DSNAME derives its answers.

use serde::{Deserialize, Serialize};

use super::{
    Applid, Ddname, Dsname, Job, Keyed, LogStream, SharedMap, SystemName, UserId, keywords,
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Region {
    pub applid: Applid,
    pub system: Option<SystemName>,
    /// The region's own user id, which names its log streams.
    pub user: Option<UserId>,
    /// The RLS system initialization parameter.
    pub rls: bool,
    /// The XFCNREC exit lets files open in spite of a backout mismatch.
    pub xfcnrec: bool,
    pub files: SharedMap<File>,
    /// One for every data set that a file refers to, or has referred to since the last cold start.
    pub blocks: SharedMap<NameBlock>,
    pub shunted: Vec<Shunted>,
}

keywords! {
    /// The RECOVERY attribute of a file definition.
    Recovery { None = "NONE", BackoutOnly = "BACKOUTONLY", All = "ALL" }
}

keywords! {
    /// The BACKUPTYPE attribute of a file definition.
    Backup { Static = "STATIC", Dynamic = "DYNAMIC" }
}

keywords! {
    /// The kind of data table that a file is.
    DataTable {
        /// Maintained by CICS, in step with its data set.
        Cics = "CICS",
        /// Maintained by the user, and only loaded from its data set.
        User = "USER",
        /// In the coupling facility, and only loaded from its data set.
        CouplingFacility = "CF",
    }
}

keywords! {
    /// Whether programs may use a file.
    Enablement {
        /// Programs may use it.
        Enabled = "ENABLED",
        /// An operator has disabled it.
        Disabled = "DISABLED",
        /// It was closed, and stays unusable until it is opened or enabled.
        Unenabled = "UNENABLED",
    }
}

keywords! {
    /// A kind of request that a file allows.
    Service { Read = "READ", Update = "UPDATE", Add = "ADD", Browse = "BROWSE", Delete = "DELETE" }
}

/// The recovery that a file definition asks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct FileRecovery {
    pub recovery: Recovery,
    /// The journal, 1 to 99.
    pub forward_log: Option<u8>,
    pub backup: Backup,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct File {
    pub name: Ddname,
    /// The definition's DSNAME. A DD of the file's name wins: see [`Sysplex::file_dsname`](super::Sysplex::file_dsname).
    pub dsname: Option<Dsname>,
    /// The CSD group.
    pub group: Option<String>,
    pub remote_system: Option<SystemName>,
    pub rls: bool,
    pub recovery: FileRecovery,
    pub table: Option<DataTable>,
    pub services: Vec<Service>,
    /// DISPOSITION(OLD) rather than SHARE.
    pub exclusive: bool,
    pub enablement: Enablement,
    /// While it is open, its place in the order of opening.
    pub open: Option<u32>,
    /// A quiesce closed it, so an unquiesce enables it again.
    pub closed_by_quiesce: bool,
}

/// What a region remembers of a data set: its data set name block.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct NameBlock {
    pub dsname: Dsname,
    /// Set by the first open; a close leaves it.
    pub opened: Option<Opened>,
    pub unavailable: bool,
    /// XFCNREC let a backout mismatch through.
    pub mismatch_allowed: bool,
    /// This region has begun a quiesce that has not finished.
    pub quiescing: bool,
}

/// What the region's opens of a data set found and asked for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub object: OpenedObject,
    /// Whether the last open was in RLS mode.
    pub rls: bool,
    /// From the file that set the data set's recovery; `None` while only user or CF tables have opened it.
    pub recovery: Option<FileRecovery>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum OpenedObject {
    Bdam,
    Base,
    Path { base: Option<Dsname> },
}

keywords! {
    /// What failed under a shunted unit of work.
    Cause {
        /// The RLS cache failed.
        Cache = "CACHE",
        /// The link to the coordinator was lost.
        Connection = "CONNECTION",
        /// Backout to the data set failed.
        Dataset = "DATASET",
        /// The SMSVSAM server failed.
        RlsServer = "RLSSERVER",
        /// The unit of work is being retried.
        Undefined = "UNDEFINED",
    }
}

keywords! {
    /// Why a unit of work is shunted.
    Reason {
        /// The cause says it all.
        NotApplic = "NOTAPPLIC",
        /// It is not known whether to commit or back out.
        Indoubt = "INDOUBT",
        /// In doubt, and holding repeatable-read locks.
        RrIndoubt = "RRINDOUBT",
        /// Its locks could not be released.
        CommitFail = "COMMITFAIL",
        /// Its repeatable-read locks could not be released.
        RrCommitFail = "RRCOMMITFAIL",
        /// The server was down during backout.
        RlsGone = "RLSGONE",
        /// The data set could not be opened for backout.
        OpenError = "OPENERROR",
        /// Backout met an I/O error.
        IoError = "IOERROR",
        /// Backout ran out of space.
        DatasetFull = "DATASETFULL",
        /// A backup that allows no updates was running.
        BackupNonBwo = "BACKUPNONBWO",
        /// Backout met a deadlock.
        Deadlock = "DEADLOCK",
        /// Backout met a severe error.
        FailedBackout = "FAILEDBKOUT",
        /// An alternate index record was full.
        IndexRecordFull = "INDEXRECFULL",
        /// The lock structure was full.
        LockStructureFull = "LCKSTRUCFULL",
        /// An ESDS record could not be marked as deleted.
        DeleteExitError = "DELEXITERROR",
    }
}

/// A unit of work that could not finish, and retains locks on a data set.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Shunted {
    /// Shown as 16 hex digits.
    pub uow: u64,
    pub dsname: Dsname,
    pub cause: Cause,
    pub reason: Reason,
    /// FAULT put it here, so FAULT CLEAR takes it away.
    pub staged: bool,
}

impl Region {
    pub fn new(applid: Applid) -> Self {
        let (files, blocks, shunted) = Default::default();
        Self {
            applid,
            system: None,
            user: None,
            rls: false,
            xfcnrec: false,
            files,
            blocks,
            shunted,
        }
    }

    /// The block of a data set, made if there is none.
    pub fn edit_block(&mut self, dsname: Dsname, edit: impl FnOnce(&mut NameBlock)) {
        let mut block = self
            .blocks
            .get(&dsname)
            .cloned()
            .unwrap_or_else(|| NameBlock::new(dsname));
        edit(&mut block);
        self.blocks.insert(block);
    }

    /// Remembers that a file was opened against a data set. Opening a path opens its base as well.
    /// `first` says that no other file has the data set open, so that this one sets its recovery.
    pub fn note_open(&mut self, file: &File, dsname: Dsname, object: OpenedObject, first: bool) {
        let asked = (!file.is_detached_table()).then_some(file.recovery);
        let tolerant = self.xfcnrec && !first && !file.rls && object == OpenedObject::Base;
        self.edit_block(dsname, |block| {
            let before = block.opened.as_ref().and_then(|opened| opened.recovery);
            block.mismatch_allowed |= tolerant
                && before
                    .zip(asked)
                    .is_some_and(|(a, b)| a.backs_out() != b.backs_out());
            let recovery = if first {
                asked.or(before)
            } else {
                before.or(asked)
            };
            block.opened = Some(Opened {
                object,
                rls: file.rls,
                recovery,
            });
        });
        if let OpenedObject::Path { base: Some(base) } = object {
            self.note_open(file, base, OpenedObject::Base, first);
        }
    }

    /// The log stream of a numbered journal, as CICS names it when no model does.
    pub fn journal_stream(&self, journal: u8) -> Option<LogStream> {
        let user = self.user.as_ref().map_or("CICSUSER", UserId::as_str);
        format!("{user}.{}.DFHJ{journal:02}", self.applid)
            .parse()
            .ok()
    }
}

impl FileRecovery {
    /// Forward recovery includes backout.
    pub fn backs_out(self) -> bool {
        self.recovery != Recovery::None
    }
}

impl Shunted {
    /// Whether it waits for a decision, rather than for a retry.
    pub fn is_indoubt(&self) -> bool {
        self.cause == Cause::Connection
    }
}

impl Cause {
    /// The reasons that go with it, the most usual first.
    pub fn reasons(self) -> &'static [Reason] {
        use Reason::*;
        match self {
            Self::Cache | Self::Undefined => &[NotApplic],
            Self::Connection => &[Indoubt, RrIndoubt],
            Self::RlsServer => &[CommitFail, RrCommitFail, RlsGone],
            Self::Dataset => &[
                IoError,
                OpenError,
                DatasetFull,
                BackupNonBwo,
                Deadlock,
                FailedBackout,
                IndexRecordFull,
                LockStructureFull,
                DeleteExitError,
            ],
        }
    }
}

impl NameBlock {
    pub fn new(dsname: Dsname) -> Self {
        Self {
            dsname,
            opened: None,
            unavailable: false,
            mismatch_allowed: false,
            quiescing: false,
        }
    }

    /// Whether the region opened it and found it to be BDAM.
    pub fn is_bdam(&self) -> bool {
        self.opened
            .as_ref()
            .is_some_and(|opened| opened.object == OpenedObject::Bdam)
    }
}

impl File {
    /// A closed, enabled file that allows every request and asks for no recovery.
    pub fn new(name: Ddname, dsname: Option<Dsname>) -> Self {
        Self {
            name,
            dsname,
            group: None,
            remote_system: None,
            rls: false,
            recovery: FileRecovery {
                recovery: Recovery::None,
                forward_log: None,
                backup: Backup::Static,
            },
            table: None,
            services: <Service as super::Keyword>::ALL.to_vec(),
            exclusive: false,
            enablement: Enablement::Enabled,
            open: None,
            closed_by_quiesce: false,
        }
    }

    /// A table whose recovery has nothing to do with its data set's.
    pub fn is_detached_table(&self) -> bool {
        matches!(
            self.table,
            Some(DataTable::User | DataTable::CouplingFacility)
        )
    }

    /// Its data set: that of a DD of its name in its region's job, else that of its definition.
    pub fn dsname_in(&self, job: Option<&Job>) -> Option<Dsname> {
        let dd = job.and_then(|job| job.dd(self.name));
        dd.and_then(|dd| dd.allocations.first()?.dsname().copied())
            .or(self.dsname)
    }

    /// Whether it opens its data set for output.
    pub fn writes(&self) -> bool {
        let changes = |service: &Service| !matches!(service, Service::Read | Service::Browse);
        !self.is_detached_table() && self.services.iter().any(changes)
    }

    /// Closes it, and keeps the next request from opening it again. A closed file stays as it is.
    pub fn close(&mut self) {
        if self.open.take().is_some() && self.enablement == Enablement::Enabled {
            self.enablement = Enablement::Unenabled;
        }
    }

    /// Sets whether it may be used, after which an unquiesce leaves it alone.
    pub fn set_enablement(&mut self, enablement: Enablement) {
        (self.enablement, self.closed_by_quiesce) = (enablement, false);
    }
}

impl Keyed for Region {
    type Key = Applid;

    fn key(&self) -> &Applid {
        &self.applid
    }
}

impl Keyed for File {
    type Key = Ddname;

    fn key(&self) -> &Ddname {
        &self.name
    }
}

impl Keyed for NameBlock {
    type Key = Dsname;

    fn key(&self) -> &Dsname {
        &self.dsname
    }
}
