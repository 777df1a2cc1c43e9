//! Findings on CICS files, locks and recovery.

use std::collections::BTreeMap;

use super::{Examination, Finding};
use crate::engine::cics::{Sphere, base_name, check_retry};
use crate::model::{Dsname, Enablement, Fault, File, Region, Shunted};

impl Examination<'_> {
    pub(super) fn lost_locks(&self) -> impl Iterator<Item = Finding> {
        self.sysplex.faults.iter().filter_map(|fault| {
            let Fault::LostLocks(dsname) = *fault else {
                return None;
            };
            let waiting_for = Sphere::of(self.sysplex, dsname)
                .retainers()
                .map(|region| region.applid)
                .collect();
            Some(Finding::LostLocks {
                dsname,
                waiting_for,
            })
        })
    }

    pub(super) fn of_region(&self, region: &Region) -> Vec<Finding> {
        let (sysplex, applid) = (self.sysplex, region.applid);
        let mut found = self.retained_locks(region);
        // The files whose own definitions decide their data set's recovery.
        let mut deciding: BTreeMap<Dsname, Vec<&File>> = BTreeMap::new();
        for file in region
            .files
            .iter()
            .filter(|file| file.remote_system.is_none())
        {
            let Some(dsname) = sysplex.file_dsname(region, file) else {
                continue;
            };
            let sphere = Sphere::of(sysplex, dsname);
            match sphere.cluster {
                None if self.is_missing(&dsname) => {
                    let idle = file.open.is_none() && file.enablement != Enablement::Enabled;
                    found.push(Finding::DanglingFile {
                        region: applid,
                        file: file.name,
                        dsname,
                        idle,
                    });
                }
                // A listing that does not give a cluster's kind does not give its LOG either.
                Some(cluster) if cluster.log.is_none() && cluster.kind.is_some() => match file {
                    File { rls: true, .. } => {
                        found.push(Finding::RlsWithoutLog {
                            region: applid,
                            file: file.name,
                            dsname,
                        });
                    }
                    _ if file.is_detached_table() => {}
                    _ => deciding.entry(sphere.base).or_default().push(file),
                },
                _ => {}
            }
        }
        for (dsname, files) in deciding {
            found.extend(mismatch(region, dsname, &files));
            if region
                .blocks
                .get(&dsname)
                .is_some_and(|block| block.mismatch_allowed)
            {
                found.push(Finding::MismatchAllowed {
                    region: applid,
                    dsname,
                    has_shunted: !region.shunted.is_empty(),
                });
            }
        }
        found
    }

    fn retained_locks(&self, region: &Region) -> Vec<Finding> {
        let mut by_base: BTreeMap<Dsname, Vec<Shunted>> = BTreeMap::new();
        for unit in &region.shunted {
            by_base
                .entry(base_name(self.sysplex, unit.dsname))
                .or_default()
                .push(unit.clone());
        }
        let finding = |(dsname, units)| Finding::RetainedLocks {
            region: region.applid,
            dsname,
            units,
            rls: Sphere::of(self.sysplex, dsname).is_rls_in(region),
            retryable: check_retry(self.sysplex, region, dsname).is_ok(),
        };
        by_base.into_iter().map(finding).collect()
    }
}

fn mismatch(region: &Region, dsname: Dsname, files: &[&File]) -> Option<Finding> {
    let with = files.iter().find(|file| file.recovery.backs_out())?.name;
    let without = || files.iter().filter(|file| !file.recovery.backs_out());
    without().next()?;
    Some(Finding::RecoveryMismatch {
        region: region.applid,
        dsname,
        with,
        without: without().map(|file| file.name).collect(),
        any_open: without().any(|file| file.open.is_some()),
    })
}
