//! What kind a finding is, and what it is about.

use crate::command::reply::Links;
use crate::engine::health::Finding;
use crate::model::{Applid, Ddname, Dsname};

pub fn kind(finding: &Finding) -> &'static str {
    match finding {
        Finding::VolumeFull { .. } => "Nearly full",
        Finding::Fragmented { .. } => "Fragmented",
        Finding::VtocFull { .. } => "VTOC full",
        Finding::NearExtentLimit { .. } => "Extent limit",
        Finding::Stale { .. } => "Stale entry",
        Finding::Orphan { .. } | Finding::DanglingAlias { .. } => "No data set",
        Finding::Uncataloged { .. } => "Uncataloged",
        Finding::DanglingDd { .. } => "Dangling DD",
        Finding::DanglingFile { .. } => "Dangling file",
        Finding::RetainedLocks { .. } => "Retained locks",
        Finding::LostLocks { .. } => "Lost locks",
        Finding::RecoveryMismatch { .. }
        | Finding::MismatchAllowed { .. }
        | Finding::RlsWithoutLog { .. } => "Recovery clash",
    }
}

pub fn links(finding: &Finding) -> Links {
    Links {
        serial: serial(finding),
        ..object_of(finding)
    }
}

/// Tells apart the rows of one object. The numbers mean nothing, except that they differ between
/// findings that can have the same links at once.
fn serial(finding: &Finding) -> u32 {
    match finding {
        Finding::Fragmented { .. }
        | Finding::NearExtentLimit { .. }
        | Finding::RecoveryMismatch { .. }
        | Finding::RlsWithoutLog { .. } => 1,
        Finding::VtocFull { .. } | Finding::LostLocks { .. } | Finding::MismatchAllowed { .. } => 2,
        _ => 0,
    }
}

fn object_of(finding: &Finding) -> Links {
    match finding {
        Finding::VolumeFull { volser, .. }
        | Finding::Fragmented { volser, .. }
        | Finding::VtocFull { volser, .. } => Links::volume(*volser),
        Finding::Stale { dsname, .. }
        | Finding::Orphan { dsname, .. }
        | Finding::DanglingAlias { dsname, .. }
        | Finding::LostLocks { dsname, .. } => Links::dataset(*dsname),
        Finding::NearExtentLimit { dsname, volser, .. } => Links {
            volser: Some(*volser),
            ..Links::dataset(*dsname)
        },
        Finding::Uncataloged {
            dsname, volumes, ..
        } => Links {
            volser: volumes.first().copied(),
            ..Links::dataset(*dsname)
        },
        Finding::DanglingDd {
            job,
            ddname,
            dsname,
            ..
        } => Links {
            job: Some(*job),
            ddname: Some(*ddname),
            ..Links::dataset(*dsname)
        },
        Finding::RetainedLocks { region, dsname, .. }
        | Finding::RecoveryMismatch { region, dsname, .. }
        | Finding::MismatchAllowed { region, dsname, .. } => in_region(*region, *dsname, None),
        Finding::DanglingFile {
            region,
            file,
            dsname,
            ..
        }
        | Finding::RlsWithoutLog {
            region,
            file,
            dsname,
        } => in_region(*region, *dsname, Some(*file)),
    }
}

fn in_region(region: Applid, dsname: Dsname, file: Option<Ddname>) -> Links {
    Links {
        region: Some(region),
        ddname: file,
        ..Links::dataset(dsname)
    }
}
