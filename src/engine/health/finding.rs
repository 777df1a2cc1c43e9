//! The things that can be wrong with a sysplex, and how grave each is.

use crate::model::{
    Applid, CatalogVolser, Ddname, Dsname, FileRecovery, JobName, Shunted, Tracks, Volser, keywords,
};

keywords! {
    Severity {
        /// Something fails now.
        Error = "ERROR",
        /// Something will fail if nothing is done.
        Warning = "WARNING",
        /// Nothing will fail, but space could be won back.
        Info = "INFO",
    }
}

/// One thing that is wrong.
#[derive(Debug, Clone, PartialEq)]
pub enum Finding {
    VolumeFull {
        volser: Volser,
        percent: u32,
        free: Tracks,
    },
    Fragmented {
        volser: Volser,
        index: u32,
        holes: Option<u32>,
        mapped: bool,
    },
    VtocFull {
        volser: Volser,
        free_dscbs: u32,
    },
    NearExtentLimit {
        dsname: Dsname,
        volser: Volser,
        extents: u32,
        limit: u32,
    },
    /// The catalog does not list the volumes that hold the data set.
    Stale {
        dsname: Dsname,
        listed: Vec<CatalogVolser>,
        actual: Vec<Volser>,
    },
    /// A catalog entry without its data set.
    Orphan {
        dsname: Dsname,
        listed: CatalogVolser,
    },
    /// An alias whose data set is gone.
    DanglingAlias {
        dsname: Dsname,
        target: Dsname,
    },
    /// `catalogable` unless the name is taken, the data set is VSAM or SMS-managed, or cataloging
    /// it would roll a generation off.
    Uncataloged {
        dsname: Dsname,
        volumes: Vec<Volser>,
        catalogable: bool,
    },
    /// `alone` if the DD holds nothing else, and is not open.
    DanglingDd {
        job: JobName,
        ddname: Ddname,
        dsname: Dsname,
        alone: bool,
    },
    /// `idle` if the file is closed and not enabled.
    DanglingFile {
        region: Applid,
        file: Ddname,
        dsname: Dsname,
        idle: bool,
    },
    /// `retryable` unless something would make a retry fail.
    RetainedLocks {
        region: Applid,
        dsname: Dsname,
        units: Vec<Shunted>,
        rls: bool,
        retryable: bool,
    },
    LostLocks {
        dsname: Dsname,
        waiting_for: Vec<Applid>,
    },
    /// Some files that update a data set differ from the standard in recovery or in journal.
    RecoveryMismatch {
        region: Applid,
        dsname: Dsname,
        /// What the base has from an earlier open, or else the safest that a file asks for.
        standard: FileRecovery,
        differing: Vec<Ddname>,
        any_open: bool,
        /// One of the files asks for more recovery than the standard.
        any_safer: bool,
    },
    /// XFCNREC let such files open together.
    MismatchAllowed {
        region: Applid,
        dsname: Dsname,
        has_shunted: bool,
    },
    /// An RLS file on a cluster for which the catalog defines no LOG.
    RlsWithoutLog {
        region: Applid,
        file: Ddname,
        dsname: Dsname,
    },
}

impl Finding {
    pub fn severity(&self) -> Severity {
        match *self {
            Self::VolumeFull {
                free: Tracks(0), ..
            }
            | Self::VtocFull { free_dscbs: 0, .. } => Severity::Error,
            Self::NearExtentLimit { extents, limit, .. } if extents >= limit => Severity::Error,
            Self::VolumeFull { .. }
            | Self::Fragmented { .. }
            | Self::VtocFull { .. }
            | Self::NearExtentLimit { .. }
            | Self::Uncataloged { .. }
            | Self::RecoveryMismatch { .. }
            | Self::MismatchAllowed { .. } => Severity::Warning,
            Self::Stale { .. }
            | Self::Orphan { .. }
            | Self::DanglingAlias { .. }
            | Self::DanglingDd { .. }
            | Self::DanglingFile { .. }
            | Self::RetainedLocks { .. }
            | Self::LostLocks { .. }
            | Self::RlsWithoutLog { .. } => Severity::Error,
        }
    }
}
