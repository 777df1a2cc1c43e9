//! LISTA: what a job has allocated.

use super::{availability, lookup};
use crate::model::{
    Allocation, Dd, Dsorg, EntryKind, Job, Keyword, Sysplex, Target, Volser, Wildcard,
};

const FAILURE_RETURN_CODE: i32 = 4;
const FAILURE_REASON_CODE: u16 = 0x0204;
const FAILURE_MESSAGE: &str = "DYNALLOC INFORMATION RETRIEVAL FAILED, STORAGE NOT AVAILABLE";

/// What DYNALLOC's information function gave.
#[derive(Debug, Clone, PartialEq)]
pub struct Listing {
    /// One for each DD, in allocation order.
    pub records: Vec<String>,
    /// DYNALLOC failed after these.
    pub failed: bool,
}

impl Listing {
    pub fn return_code(&self) -> i32 {
        if self.failed { FAILURE_RETURN_CODE } else { 0 }
    }

    /// What LISTA returns as a function: 0 and the number of records, or why it failed.
    pub fn result(&self) -> String {
        if self.failed {
            format!("{FAILURE_RETURN_CODE} {FAILURE_REASON_CODE:04X} {FAILURE_MESSAGE}")
        } else {
            format!("0 {}", self.records.len())
        }
    }
}

pub fn list(
    sysplex: &Sysplex,
    job: &Job,
    pattern: Option<&Wildcard>,
    sysres: Option<Volser>,
) -> Listing {
    let mut dds = sysplex.dds(job);
    if let Some(pattern) = pattern {
        dds.retain(|dd| pattern.matches(dd.ddname));
    }
    let fails_after = availability::dynalloc_fault(sysplex);
    if let Some(count) = fails_after {
        dds.truncate(count.into());
    }
    Listing {
        records: dds.iter().map(|dd| record(sysplex, dd, sysres)).collect(),
        failed: fails_after.is_some(),
    }
}

/// A DD's record: its name and count in fixed widths, then five words for each data set.
pub fn record(sysplex: &Sysplex, dd: &Dd, sysres: Option<Volser>) -> String {
    let mut record = format!("{:8} {:3}", dd.ddname, dd.allocations.len());
    for allocation in &dd.allocations {
        // A blank in a UNIX path would shift the words after it.
        let name = allocation.target.name().replace(' ', "?");
        let words = [
            &name,
            word_for(dsorg(sysplex, allocation, sysres)),
            word_for(allocation.status),
            word_for(allocation.normal),
            word_for(allocation.conditional),
        ];
        for word in words {
            record.push(' ');
            record.push_str(word);
        }
    }
    record
}

fn word_for(value: Option<impl Keyword>) -> &'static str {
    value.map_or("?", Keyword::word)
}

/// The organization that DYNALLOC reports for an allocation.
pub fn dsorg(sysplex: &Sysplex, allocation: &Allocation, sysres: Option<Volser>) -> Option<Dsorg> {
    if matches!(allocation.target, Target::Terminal | Target::Spool(_)) {
        return Some(Dsorg::Ps);
    }
    let dataset = lookup::allocated_dataset(sysplex, &allocation.target, sysres);
    if let Target::Dataset { name, volume, .. } = &allocation.target {
        // The catalog is bypassed only if the DD's volume has a data set of that name. A cluster
        // has none of its own, so it is looked up even if a volume was given.
        let is_on_given_volume = volume.is_some() && dataset.is_some();
        if !is_on_given_volume {
            let kind = sysplex.catalog.resolve(name)?.kind();
            let is_vsam = !matches!(kind, EntryKind::NonVsam | EntryKind::Gdg | EntryKind::Alias);
            if is_vsam {
                return Some(Dsorg::Vs);
            }
        }
    }
    dataset?.attributes.dsorg
}
