//! Whether a data set can be opened in a file's mode, RLS or not, beside those who have it open.

use crate::engine::availability;
use crate::engine::cics::error::{OpenError, RlsOpenError};
use crate::engine::cics::rls;
use crate::engine::error::VsamOpenError;
use crate::engine::sphere::Sphere;
use crate::model::{Cluster, File, Log, Region, Subsystem, Sysplex};

/// Fails unless a region can use RLS at all just now.
pub fn check_rls_enabled(sysplex: &Sysplex, region: &Region) -> Result<(), RlsOpenError> {
    if !rls::is_supported(sysplex, region) {
        return Err(RlsOpenError::RegionWithoutRls(region.applid));
    }
    if availability::check_running(sysplex, Subsystem::SmsVsam).is_err() {
        return Err(RlsOpenError::ServerDown);
    }
    Ok(())
}

pub fn check(region: &Region, file: &File, sphere: Sphere) -> Result<(), OpenError> {
    if file.rls {
        check_rls(region, sphere)
    } else {
        check_non_rls(region, file, sphere).map_err(OpenError::NonRls)
    }
}

fn check_rls(region: &Region, sphere: Sphere) -> Result<(), OpenError> {
    let cluster = sphere.cluster.ok_or(RlsOpenError::NotVsam)?;
    if cluster.quiesced || sphere.quiescing_region().is_some() {
        return Err(OpenError::Quiesced);
    }
    for other in sphere.open_files() {
        let may_mix =
            other.region.applid != region.applid && may_be_open_beside_rls(other.file, cluster);
        if !other.file.rls && !may_mix {
            return Err(OpenError::OpenWithoutRls(
                other.region.applid,
                other.file.name,
            ));
        }
    }
    check_defined_for_rls(cluster)?;
    if sphere.has_lost_locks() {
        return Err(RlsOpenError::LostLocks.into());
    }
    Ok(())
}

fn check_defined_for_rls(cluster: &Cluster) -> Result<(), RlsOpenError> {
    if cluster.is_recovery_unknown {
        return Err(RlsOpenError::UnknownLog);
    }
    let log = cluster.log.ok_or(RlsOpenError::NoLog)?;
    if log == Log::All && cluster.log_stream.is_none() {
        return Err(RlsOpenError::NoLogStream);
    }
    if cluster.classes.storage.is_none() {
        return Err(RlsOpenError::NotSmsManaged);
    }
    Ok(())
}

fn check_non_rls(region: &Region, file: &File, sphere: Sphere) -> Result<(), VsamOpenError> {
    let Some(cluster) = sphere.cluster else {
        return Ok(());
    };
    let open_files = sphere.open_files();
    for other in &open_files {
        let may_mix = other.region.applid != region.applid && may_be_open_beside_rls(file, cluster);
        if other.file.rls && !may_mix {
            return Err(VsamOpenError::OpenWithRls(
                other.region.applid,
                other.file.name,
            ));
        }
    }
    sphere.check_no_rls_locks()?;
    for other in &open_files {
        let is_in_other_region = other.region.applid != region.applid;
        if is_in_other_region && !sphere.may_share(file.writes(), other.file) {
            return Err(VsamOpenError::ShareOptions(
                other.region.applid,
                other.file.name,
            ));
        }
    }
    Ok(())
}

/// Whether a non-RLS file may be open while other regions use RLS: only to read, and only under
/// SHAREOPTIONS(2,x).
fn may_be_open_beside_rls(file: &File, cluster: &Cluster) -> bool {
    !file.writes() && matches!(cluster.share_options, Some([2, _]))
}
