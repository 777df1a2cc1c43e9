//! What is wrong with a sysplex. Nothing is found in what its sources leave unknown.

mod cics;
mod storage;

use rayon::prelude::*;

use crate::model::{
    Applid, CatalogVolser, Ddname, Dsname, JobName, Shunted, Sysplex, Tracks, Volser, keywords,
};

/// From this share in use, a volume or a VTOC is nearly full.
pub const NEARLY_FULL_PERCENT: u32 = 90;
/// From this fragmentation index, a DEFRAG is due.
pub const FRAGMENTED_INDEX: u32 = 600;
/// From this share of its extent limit, a data set is near it.
pub const EXTENT_LIMIT_PERCENT: u32 = 80;

keywords! {
    Severity {
        /// Something fails now.
        Error = "ERROR",
        /// Something will fail if nothing is done.
        Warning = "WARNING",
    }
}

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
    /// `catalogable` unless the name is taken or SMS manages the data set.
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
    /// Some files on a data set ask for backout, and others do not.
    RecoveryMismatch {
        region: Applid,
        dsname: Dsname,
        with: Ddname,
        without: Vec<Ddname>,
        any_open: bool,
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

/// The sysplex under examination.
pub struct Examination<'a> {
    pub sysplex: &'a Sysplex,
    /// What an indirect catalog entry means.
    pub sysres: Option<Volser>,
    /// Whether a name that the catalog lacks is known not to exist, and not merely left out of a report.
    pub is_known_absent: &'a (dyn Fn(&Dsname) -> bool + Sync),
}

impl Examination<'_> {
    /// The findings, errors first.
    pub fn findings(&self) -> Vec<Finding> {
        let sysplex = self.sysplex;
        let volumes: Vec<_> = sysplex.volumes.iter().collect();
        let leaves: Vec<_> = sysplex.catalog.entries().leaves().collect();
        let regions: Vec<_> = sysplex.regions.iter().collect();
        let mut findings: Vec<Finding> = volumes
            .par_iter()
            .flat_map_iter(|volume| self.of_volume(volume))
            .collect();
        findings.par_extend(leaves.par_iter().flat_map_iter(|leaf| {
            let mut found = Vec::new();
            leaf.iter()
                .for_each(|entry| self.of_entry(entry, &mut found));
            found
        }));
        findings.extend(sysplex.jobs.iter().flat_map(|job| self.of_job(job)));
        findings.extend(self.lost_locks());
        findings.par_extend(
            regions
                .par_iter()
                .flat_map_iter(|region| self.of_region(region)),
        );
        findings.sort_by_key(Finding::severity);
        findings
    }

    fn is_missing(&self, dsname: &Dsname) -> bool {
        self.sysplex.catalog.cataloged(dsname).is_none() && (self.is_known_absent)(dsname)
    }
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
