//! Findings on a volume's free space and its VTOC.

use super::finding::Finding;
use crate::engine::knowledge::{self, Subject};
use crate::model::{Sysplex, Usage, Volser, Volume};

/// From this share in use, a volume or a VTOC is nearly full.
const NEARLY_FULL_PERCENT: u32 = 90;
/// From this fragmentation index, a DEFRAG is due.
const FRAGMENTED_INDEX: u32 = 600;
/// Where a report gives the free DSCBs but not the size of the VTOC, this many are few.
const FEW_DSCBS: u32 = 10;

pub fn check(sysplex: &Sysplex, volume: &Volume) -> Vec<Finding> {
    let usage = sysplex.usage(volume);
    let mut findings = Vec::new();
    findings.extend(nearly_full(volume.volser, &usage));
    findings.extend(fragmented(volume, &usage));
    findings.extend(vtoc_nearly_full(volume.volser, &usage));
    findings
}

fn nearly_full(volser: Volser, usage: &Usage) -> Option<Finding> {
    let percent = usage.used_percent()?;
    if percent < NEARLY_FULL_PERCENT {
        return None;
    }
    Some(Finding::VolumeFull {
        volser,
        percent,
        free: usage.free.tracks?,
    })
}

fn fragmented(volume: &Volume, usage: &Usage) -> Option<Finding> {
    let index = usage.free.fragmentation?;
    if index < FRAGMENTED_INDEX {
        return None;
    }
    Some(Finding::Fragmented {
        volser: volume.volser,
        index,
        holes: usage.free.extents,
        mapped: volume.layout().is_some(),
    })
}

fn vtoc_nearly_full(volser: Volser, usage: &Usage) -> Option<Finding> {
    let free_dscbs = usage.free_dscbs?;
    let has_room = match usage.vtoc_used_percent() {
        Some(percent) => percent < NEARLY_FULL_PERCENT,
        None => free_dscbs > FEW_DSCBS,
    };
    if has_room {
        return None;
    }
    Some(Finding::VtocFull { volser, free_dscbs })
}

/// Whether a data set that is not seen on a volume is certainly not there.
pub fn is_wholly_known(sysplex: &Sysplex, volser: Volser) -> bool {
    match sysplex.volumes.get(&volser) {
        Some(volume) => volume.layout().is_some(),
        None => !knowledge::is_unknown(sysplex, Subject::Volume(volser)),
    }
}
