//! Giving LISTALC's allocations to the TSO session of the logon user, since LISTALC names no job.

use std::collections::BTreeMap;

use super::sources::{DESCRIPTION, Sourced, Sources};
use crate::model::{Dd, Ddname, Job, JobKind, JobName, Parts};

pub fn merge(parts: &mut Parts, sources: &mut Sources) {
    if sources.reports.iter().all(|report| report.dds.is_empty()) {
        return;
    }
    let Some(job) = logon_job(parts) else {
        return;
    };

    let mut first_dds: BTreeMap<Ddname, Sourced<Dd>> = BTreeMap::new();
    for dd in job.dds.iter() {
        let source = DESCRIPTION;
        let value = dd.clone();
        first_dds.insert(dd.ddname, Sourced { source, value });
    }
    for position in 0..sources.reports.len() {
        let source = sources.source_at(position);
        for dd in std::mem::take(&mut sources.reports[position].dds) {
            let ddname = dd.ddname;
            let Some(first) = first_dds.get(&ddname) else {
                job.dds.push(dd.clone());
                first_dds.insert(ddname, Sourced { source, value: dd });
                continue;
            };
            if !have_same_targets(&first.value, &dd) {
                let winner = sources.name(first.source);
                let message = format!("{ddname} is allocated otherwise in {winner}, which stands");
                sources.warn_of_conflict(source, message);
            }
        }
    }
}

/// The job that is named after the logon's user, which is added if need be.
fn logon_job(parts: &mut Parts) -> Option<&mut Job> {
    let name = JobName::from(parts.site.user);
    if let Some(position) = parts.jobs.iter().position(|job| job.name == name) {
        return parts.jobs.get_mut(position);
    }
    parts.jobs.push(Job {
        name,
        kind: JobKind::Tso,
        system: Some(parts.site.system),
        dds: Default::default(),
    });
    parts.jobs.last_mut()
}

fn have_same_targets(one: &Dd, other: &Dd) -> bool {
    target_names(one).eq(target_names(other))
}

fn target_names(dd: &Dd) -> impl Iterator<Item = &str> {
    let allocations = dd.allocations.iter();
    allocations.map(|allocation| allocation.target.name())
}
