//! Why a CICS command raises a condition, and which one it raises.

use super::condition::Code;
use super::rls::QuiesceStateError;
use super::selection::Selection;
use crate::engine::error::{StorageError, VsamOpenError};
use crate::model::{Applid, Ddname, Dsname, FileRecovery, SystemName, UserId, Volser, VsamKind};

#[derive(Debug, Clone, PartialEq)]
pub enum CicsError {
    NotAuthorized(UserId),
    BrowseUnderWay(Applid),
    NoBrowse(Applid),
    BrowseEnded,
    /// SET DSNAME selects nothing.
    NoDsnameToSet(Selection<Dsname>),
    RemoveNotAlone,
    /// An inquiry names a file that no region has.
    UnknownFile(Selection<Ddname>),
    /// SET FILE or DISCARD FILE selects nothing.
    NoFileToSet(Selection<Ddname>),
    Dsname(Applid, Dsname, DsnameError),
    File(Applid, Ddname, FileError),
}

/// Why a command fails on one data set name of one region.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DsnameError {
    /// The region has no name block for it.
    Unknown,
    NeverOpened,
    BdamHasNoAvailability,
    StillReferred(Ddname),
    WorkOutstanding,
    RecoveredUnopened,
    RecoveredCatalogError,
    RecoveredNotBase,
    RecoveredUncataloged,
    RecoveredWhileOpen(Ddname),
    NoQuiesceState(QuiesceStateError),
    ServerDown,
    UnknownBase,
    /// This region is already quiescing this base.
    QuiesceUnderWay(Applid, Dsname),
    QuiesceTimedOut(Volser),
}

/// Why a command fails on one file of one region.
#[derive(Debug, Clone, PartialEq)]
pub enum FileError {
    Remote(SystemName),
    NotClosed,
    NotDisabled,
    /// A DD in the region's JCL gives the file its data set.
    TiedByDd,
    TiedByRetainedLocks(Dsname),
    NoDataset,
    Open(Dsname, Box<OpenError>),
}

/// Why a file cannot be opened against its data set.
#[derive(Debug, Clone, PartialEq)]
pub enum OpenError {
    /// The region has marked this base as unavailable.
    Unavailable(Dsname),
    Quiesced,
    /// The data set cannot be found, reserved, recalled or mounted.
    Allocation(StorageError),
    /// The data set is allocated, but RACF or a fault is in the way.
    Access(StorageError),
    /// It is not a cluster, a path or a BDAM data set.
    WrongKind,
    WrongClusterKind(VsamKind),
    /// This base awaits forward recovery.
    RecoveryPending(Dsname),
    Rls(RlsOpenError),
    /// An RLS open meets this file, which is open without RLS.
    OpenWithoutRls(Applid, Ddname),
    NonRls(VsamOpenError),
    Recovery(RecoveryError),
}

/// Why a data set cannot be opened in RLS mode.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RlsOpenError {
    RegionWithoutRls(Applid),
    ServerDown,
    NotVsam,
    NoLog,
    /// No source says whether the catalog defines one.
    UnknownLog,
    NoLogStream,
    NotSmsManaged,
    LostLocks,
}

/// Why the recovery attributes of a file do not fit its data set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RecoveryError {
    /// The first open for update gave the base other attributes.
    Mismatch {
        asked: FileRecovery,
        base: Dsname,
        in_force: FileRecovery,
    },
    NoJournal,
    BackupNeedsForwardRecovery,
}

impl CicsError {
    pub fn code(&self) -> Code {
        match self {
            Self::NotAuthorized(_) => Code::NotAuthorized,
            Self::BrowseUnderWay(_) | Self::NoBrowse(_) => Code::BrowseOutOfTurn,
            Self::BrowseEnded => Code::BrowseEnded,
            Self::NoDsnameToSet(_) => Code::DsnNotFound,
            Self::RemoveNotAlone => Code::RemoveNotAlone,
            Self::UnknownFile(_) => Code::InquiredFileNotFound,
            Self::NoFileToSet(_) => Code::FileNotFound,
            Self::Dsname(_, _, error) => error.code(),
            Self::File(_, _, error) => error.code(),
        }
    }
}

impl DsnameError {
    fn code(self) -> Code {
        match self {
            Self::Unknown => Code::DsnNotFound,
            Self::NeverOpened => Code::NeverOpened,
            Self::BdamHasNoAvailability => Code::IsBdam,
            Self::StillReferred(_) => Code::StillReferred,
            Self::WorkOutstanding => Code::WorkOutstanding,
            Self::RecoveredUnopened => Code::RecoveredUnopened,
            Self::RecoveredCatalogError => Code::RecoveredCatalogError,
            Self::RecoveredNotBase => Code::RecoveredNotBase,
            Self::RecoveredUncataloged => Code::RecoveredUncataloged,
            Self::RecoveredWhileOpen(_) => Code::RecoveredWhileOpen,
            Self::NoQuiesceState(error) => error.code(),
            Self::ServerDown => Code::ServerDown,
            Self::UnknownBase => Code::NotVsam,
            Self::QuiesceUnderWay(..) => Code::QuiesceRejected,
            Self::QuiesceTimedOut(_) => Code::QuiesceTimedOut,
        }
    }
}

impl FileError {
    fn code(&self) -> Code {
        match self {
            Self::Remote(_) => Code::Remote,
            Self::NotClosed => Code::NotClosed,
            Self::NotDisabled => Code::NotDisabled,
            Self::TiedByDd | Self::TiedByRetainedLocks(_) => Code::TiedToDataset,
            Self::NoDataset => Code::OpenFailed,
            Self::Open(_, error) => error.code(),
        }
    }
}

impl OpenError {
    fn code(&self) -> Code {
        match self {
            Self::Unavailable(_) => Code::Unavailable,
            Self::Quiesced => Code::Quiesced,
            _ => Code::OpenFailed,
        }
    }
}

impl From<RlsOpenError> for OpenError {
    fn from(error: RlsOpenError) -> Self {
        Self::Rls(error)
    }
}
