//! LISTA: what a job has allocated.

use std::borrow::Cow;

use crate::engine::availability;
use crate::model::{
    Allocation, Dd, Dsorg, EntryKind, Job, Keyword, Sysplex, Target, Volser, Wildcard,
};

/// What DYNALLOC's information function gave.
#[derive(Debug, Clone, PartialEq)]
pub struct Listing<'a> {
    /// In allocation order.
    pub dds: Vec<Cow<'a, Dd>>,
    /// DYNALLOC failed after these.
    pub failed: bool,
}

pub fn list<'a>(sysplex: &'a Sysplex, job: &'a Job, pattern: Option<&Wildcard>) -> Listing<'a> {
    let fault = availability::dynalloc_fault(sysplex);
    let mut dds = sysplex.dds(job);
    dds.retain(|dd| pattern.is_none_or(|pattern| pattern.matches(dd.ddname)));
    dds.truncate(fault.map_or(usize::MAX, usize::from));
    Listing {
        dds,
        failed: fault.is_some(),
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
            word(dsorg(sysplex, allocation, sysres)),
            word(allocation.status),
            word(allocation.normal),
            word(allocation.conditional),
        ];
        for word in words {
            record.push(' ');
            record.push_str(word);
        }
    }
    record
}

fn word(value: Option<impl Keyword>) -> &'static str {
    value.map_or("?", Keyword::word)
}

/// The organization that DYNALLOC reports for an allocation.
pub fn dsorg(sysplex: &Sysplex, allocation: &Allocation, sysres: Option<Volser>) -> Option<Dsorg> {
    let (name, volume) = match &allocation.target {
        Target::Dataset { name, volume, .. } => (name, *volume),
        Target::Temporary(name) => {
            return sysplex
                .catalog
                .get(name)?
                .datasets
                .first()?
                .attributes
                .dsorg;
        }
        Target::Terminal | Target::Spool(_) => return Some(Dsorg::Ps),
        Target::Dummy | Target::Path(_) => return None,
    };
    let entry = if volume.is_some() {
        sysplex.catalog.get(name)
    } else {
        sysplex.catalog.resolve(name)
    }?;
    match entry.kind() {
        EntryKind::NonVsam => entry.dataset(volume, sysres)?.attributes.dsorg,
        EntryKind::Gdg | EntryKind::Alias => None,
        _ => Some(Dsorg::Vs),
    }
}
