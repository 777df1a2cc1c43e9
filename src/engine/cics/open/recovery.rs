//! Whether the recovery attributes of a file fit those that its data set already has.

use crate::engine::cics::error::RecoveryError;
use crate::model::{
    Backup, Dsname, File, FileRecovery, Found, NameBlock, OpenedObject, Recovery, Region,
};

/// Why an open may proceed.
#[derive(Debug, Clone, Copy)]
pub enum Verdict {
    /// The attributes fit, or do not count for this open.
    Fits,
    /// They do not fit, but the XFCNREC exit overrules the error.
    Overruled(RecoveryError),
}

pub fn check(
    region: &Region,
    file: &File,
    dsname: Dsname,
    found: Found,
) -> Result<Verdict, RecoveryError> {
    // A file's attributes count only if it updates, and the catalog has no LOG to overrule them.
    if !file.writes() || found.catalog.log.is_some() {
        return Ok(Verdict::Fits);
    }
    let base = match found.object {
        OpenedObject::Bdam => return Ok(Verdict::Fits),
        OpenedObject::Base => dsname,
        OpenedObject::Path { base } => base.unwrap_or(dsname),
    };
    let block = region.blocks.get(&base);
    let in_force = block.and_then(NameBlock::defined_recovery);
    match check_attributes(file.recovery, base, in_force) {
        Ok(()) => Ok(Verdict::Fits),
        Err(error) if region.xfcnrec && exit_may_overrule(error) => Ok(Verdict::Overruled(error)),
        Err(error) => Err(error),
    }
}

fn check_attributes(
    asked: FileRecovery,
    base: Dsname,
    in_force: Option<FileRecovery>,
) -> Result<(), RecoveryError> {
    if let Some(in_force) = in_force
        && !asked.agrees_with(in_force)
    {
        return Err(RecoveryError::Mismatch {
            asked,
            base,
            in_force,
        });
    }
    if asked.recovery == Recovery::All && asked.forward_log.is_none() {
        return Err(RecoveryError::NoJournal);
    }
    if asked.backup == Backup::Dynamic && asked.recovery != Recovery::All {
        return Err(RecoveryError::BackupNeedsForwardRecovery);
    }
    Ok(())
}

/// Whether the XFCNREC exit is called for an error. It is not called for a missing journal, nor
/// where files agree on backout and differ only on forward recovery.
fn exit_may_overrule(error: RecoveryError) -> bool {
    match error {
        RecoveryError::Mismatch {
            asked, in_force, ..
        } => asked.backs_out() != in_force.backs_out(),
        RecoveryError::NoJournal => false,
        RecoveryError::BackupNeedsForwardRecovery => true,
    }
}
