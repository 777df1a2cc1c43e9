//! What happens in the CICS regions in the course of a command.

use super::cvda::{Availability, OpenStatus};
use super::error::RecoveryError;
use crate::engine::error::StorageError;
use crate::model::{Applid, Ddname, Dsname, Enablement, Shunted};

/// A file of one region.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FileId {
    pub applid: Applid,
    pub name: Ddname,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Event {
    Recalled(Dsname),
    FileAllocated(Ddname, Dsname),
    /// The XFCNREC exit let an open proceed.
    RecoveryErrorIgnored(RecoveryError),
    /// The state in which SET FILE left a file.
    FileSet(FileId, OpenStatus, Enablement),
    FileClosed(FileId),
    FileEnabled(FileId),
    FileDiscarded(FileId),

    AvailabilitySet(Applid, Dsname, Availability),
    NameRemoved(Applid, Dsname),
    MarkedRecovered(Dsname),

    QuiesceBegun(Dsname),
    Quiesced(Dsname),
    AlreadyQuiesced(Dsname),
    Unquiesced(Dsname),
    /// A quiesce that was begun with NOWAIT cannot finish.
    QuiesceFailed(Dsname, StorageError),
    /// A region's RLS locks outlast a quiesce.
    LocksStillRetained(Applid),

    WorkEnded(EndedWork),
    RetryFailed(StorageError),
    /// Work that was in doubt is decided, but its commit or backout fails.
    ShuntedAgain(Shunted, StorageError),
    RetryFinished(Applid, Shunted),
    LostLocksRecovered(Dsname),
    LostLocksAwaitServer(Dsname),
    /// These regions have shunted work on the data set.
    LostLocksAwaitWork(Dsname, Vec<Applid>),

    /// A region that had RLS files open has lost the SMSVSAM server.
    ServerLost(Applid),
    ColdStarted(Applid),
    WorkLost(Shunted),
}

/// How shunted units of work come to an end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Resolution {
    Commit,
    Backout,
    Retry,
    Purge,
}

impl Resolution {
    /// Whether it is for work in doubt, rather than for work whose backout or commit failed.
    pub fn is_for_indoubt_work(self) -> bool {
        matches!(self, Self::Commit | Self::Backout)
    }
}

/// What became of a region's shunted work on a base.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct EndedWork {
    pub applid: Applid,
    pub base: Dsname,
    pub resolution: Resolution,
    pub ended: usize,
    pub left: usize,
}
