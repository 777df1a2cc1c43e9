//! Units of work that CICS has shunted, and why.

use serde::{Deserialize, Serialize};

use super::{Dsname, Keyword, keywords};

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
    pub uow: u64,
    pub dsname: Dsname,
    pub cause: Cause,
    pub reason: Reason,
    /// FAULT put it here, so FAULT CLEAR takes it away.
    pub staged: bool,
}

impl Shunted {
    /// Its identifier, as CICS shows it.
    pub fn id(&self) -> String {
        format!("{:016X}", self.uow)
    }

    /// Whether it waits for a decision, rather than for a retry.
    pub fn is_indoubt(&self) -> bool {
        self.cause == Cause::Connection
    }

    /// Whether it has only read, and retains the locks of repeatable reads.
    pub fn is_read_only(&self) -> bool {
        matches!(self.reason, Reason::RrIndoubt | Reason::RrCommitFail)
    }

    pub fn is_being_retried(&self) -> bool {
        self.cause == Cause::Undefined
    }
}

impl Reason {
    /// The first of the causes that it goes with.
    pub fn cause(self) -> Cause {
        let mut causes = Cause::ALL.iter().copied();
        let found = causes.find(|cause| cause.reasons().contains(&self));
        found.unwrap_or(Cause::Dataset)
    }
}

impl Cause {
    /// The reasons that go with it, the most usual first.
    pub fn reasons(self) -> &'static [Reason] {
        match self {
            Self::Cache | Self::Undefined => &[Reason::NotApplic],
            Self::Connection => &[Reason::Indoubt, Reason::RrIndoubt],
            Self::RlsServer => &[Reason::CommitFail, Reason::RrCommitFail, Reason::RlsGone],
            Self::Dataset => &[
                Reason::IoError,
                Reason::OpenError,
                Reason::DatasetFull,
                Reason::BackupNonBwo,
                Reason::Deadlock,
                Reason::FailedBackout,
                Reason::IndexRecordFull,
                Reason::LockStructureFull,
                Reason::DeleteExitError,
            ],
        }
    }
}
