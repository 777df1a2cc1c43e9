//! Findings on CICS files, locks and recovery.

use std::collections::BTreeMap;

use super::finding::Finding;
use crate::engine::cics::check_retry;
use crate::engine::knowledge;
use crate::engine::sphere::{Sphere, base_name};
use crate::model::{Cluster, Dsname, Enablement, Fault, File, NameBlock, Region, Shunted, Sysplex};

pub fn lost_locks(sysplex: &Sysplex) -> Vec<Finding> {
    let mut findings = Vec::new();
    for fault in &sysplex.faults {
        if let Fault::LostLocks(dsname) = *fault {
            let sphere = Sphere::of(sysplex, dsname);
            findings.push(Finding::LostLocks {
                dsname,
                waiting_for: sphere.retainers().map(|region| region.applid).collect(),
            });
        }
    }
    findings
}

pub fn check_region(sysplex: &Sysplex, region: &Region) -> Vec<Finding> {
    let mut findings = retained_locks(sysplex, region);
    // By base cluster, the files whose own definitions decide its recovery.
    let mut deciding_files: BTreeMap<Dsname, Vec<&File>> = BTreeMap::new();
    for file in region.files.iter() {
        let Some(dsname) = local_dsname(sysplex, region, file) else {
            continue;
        };
        if knowledge::is_missing(sysplex, dsname) {
            findings.push(dangling_file(region, file, dsname));
            continue;
        }
        let sphere = Sphere::of(sysplex, dsname);
        // A LOG in the catalog overrides the files, so only a cluster without one is checked.
        if !sphere.cluster.is_some_and(is_known_to_lack_log) {
            continue;
        }
        if file.rls {
            findings.push(Finding::RlsWithoutLog {
                region: region.applid,
                file: file.name,
                dsname,
            });
        } else if file.writes() {
            deciding_files.entry(sphere.base).or_default().push(file);
        }
    }
    for (base, files) in deciding_files {
        findings.extend(recovery_mismatch(region, base, &files));
        findings.extend(mismatch_allowed(region, base));
    }
    findings
}

/// A file's data set, unless another region owns the file.
pub fn local_dsname(sysplex: &Sysplex, region: &Region, file: &File) -> Option<Dsname> {
    if file.remote_system.is_some() {
        return None;
    }
    sysplex.file_dsname(region, file)
}

/// An import that predates `recovery_known` omits a cluster's kind where it does not know its LOG.
fn is_known_to_lack_log(cluster: &Cluster) -> bool {
    cluster.log.is_none() && !cluster.is_recovery_unknown && cluster.kind.is_some()
}

fn dangling_file(region: &Region, file: &File, dsname: Dsname) -> Finding {
    Finding::DanglingFile {
        region: region.applid,
        file: file.name,
        dsname,
        idle: file.open.is_none() && file.enablement != Enablement::Enabled,
    }
}

fn retained_locks(sysplex: &Sysplex, region: &Region) -> Vec<Finding> {
    let mut units_by_base: BTreeMap<Dsname, Vec<Shunted>> = BTreeMap::new();
    for unit in &region.shunted {
        let base = base_name(sysplex, unit.dsname);
        units_by_base.entry(base).or_default().push(unit.clone());
    }
    let mut findings = Vec::new();
    for (dsname, units) in units_by_base {
        findings.push(Finding::RetainedLocks {
            region: region.applid,
            dsname,
            units,
            rls: Sphere::of(sysplex, dsname).is_rls_in(region),
            retryable: check_retry(sysplex, region, dsname).is_ok(),
        });
    }
    findings
}

/// The files that update a base must agree with what it has from an earlier open, or else with
/// each other.
fn recovery_mismatch(region: &Region, dsname: Dsname, files: &[&File]) -> Option<Finding> {
    let block = region.blocks.get(&dsname);
    let in_force = block.and_then(NameBlock::defined_recovery);
    let asked = files.iter().map(|file| file.recovery);
    let safest = asked.max_by_key(|attributes| attributes.recovery)?;
    let standard = in_force.unwrap_or(safest);
    let mut differing = files.to_vec();
    differing.retain(|file| !file.recovery.agrees_with(standard));
    if differing.is_empty() {
        return None;
    }
    Some(Finding::RecoveryMismatch {
        region: region.applid,
        dsname,
        standard,
        differing: differing.iter().map(|file| file.name).collect(),
        any_open: differing.iter().any(|file| file.open.is_some()),
        any_safer: safest.recovery > standard.recovery,
    })
}

fn mismatch_allowed(region: &Region, dsname: Dsname) -> Option<Finding> {
    if !region.blocks.get(&dsname)?.mismatch_allowed {
        return None;
    }
    Some(Finding::MismatchAllowed {
        region: region.applid,
        dsname,
        has_shunted: !region.shunted.is_empty(),
    })
}
