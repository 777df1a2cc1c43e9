//! Whether the recovery attributes of a file fit its data set.

use crate::engine::cics::error::RecoveryError;
use crate::engine::cics::sphere::Sphere;
use crate::model::{Backup, File, FileRecovery, Recovery, Region};

/// The region's open files whose recovery a new one must agree with.
pub fn peers(region: &Region, sphere: Sphere) -> Vec<File> {
    let mut peers = Vec::new();
    for other in sphere.open_files() {
        if other.region.applid == region.applid && !other.file.is_detached_table() {
            peers.push(other.file.clone());
        }
    }
    peers
}

/// Returns the error that the XFCNREC exit overrules, if there is one.
pub fn check(
    region: &Region,
    file: &File,
    sphere: Sphere,
    peers: &[File],
) -> Result<Option<RecoveryError>, RecoveryError> {
    let definition_decides = sphere.cluster.is_some_and(|cluster| cluster.log.is_none());
    if file.is_detached_table() || !definition_decides {
        return Ok(None);
    }
    match check_attributes(file.recovery, peers) {
        Ok(()) => Ok(None),
        Err(error) if region.xfcnrec => Ok(Some(error)),
        Err(error) => Err(error),
    }
}

fn check_attributes(asked: FileRecovery, peers: &[File]) -> Result<(), RecoveryError> {
    for peer in peers {
        if peer.recovery.backs_out() != asked.backs_out() {
            return Err(RecoveryError::BackoutMismatch {
                asked: asked.recovery,
                open_file: peer.name,
                in_force: peer.recovery.recovery,
            });
        }
    }
    if asked.backup == Backup::Dynamic && asked.recovery != Recovery::All {
        return Err(RecoveryError::BackupNeedsForwardRecovery);
    }
    Ok(())
}
