//! Finding a home for what a report leaves ownerless: a CSD names no region, and LISTALC no job.

use std::collections::BTreeMap;

use super::{Source, Sources};
use crate::model::{Applid, Dd, Ddname, File, Job, JobKind, JobName, Parts, Region};

/// The region that gets the files, unless the description has exactly one.
const DEFAULT_APPLID: &str = "CICS";

pub fn merge(parts: &mut Parts, sources: &mut Sources) {
    add_files(parts, sources);
    add_allocations(parts, sources);
}

/// The first item that passes `is_it`, added if there is none.
fn find_or_add<T>(
    items: &mut Vec<T>,
    is_it: impl Fn(&T) -> bool,
    new: impl FnOnce() -> T,
) -> &mut T {
    let position = items.iter().position(is_it).unwrap_or_else(|| {
        items.push(new());
        items.len() - 1
    });
    &mut items[position]
}

fn add_files(parts: &mut Parts, sources: &mut Sources) {
    let applid = match &parts.regions[..] {
        [only] => Some(only.applid),
        _ => DEFAULT_APPLID.parse::<Applid>().ok(),
    };
    let Some(applid) = applid.filter(|_| {
        sources
            .reports
            .iter()
            .any(|report| !report.files.is_empty())
    }) else {
        return;
    };
    let new = || Region {
        system: Some(parts.site.system),
        ..Region::new(applid)
    };
    let region = find_or_add(&mut parts.regions, |region| region.applid == applid, new);
    let mut files: BTreeMap<Ddname, (Source, File)> = region
        .files
        .iter()
        .map(|file| (file.name, (None, file.clone())))
        .collect();
    for position in 0..sources.reports.len() {
        let source = sources.id(position);
        for file in std::mem::take(&mut sources.reports[position].files) {
            let (first, kept) = files
                .entry(file.name)
                .or_insert_with(|| (source, file.clone()));
            if (File {
                open: None,
                ..kept.clone()
            }) != file
            {
                let (name, other) = (file.name, sources.name(*first));
                sources.conflict(
                    source,
                    format_args!("file {name} is defined otherwise in {other}, which stands"),
                );
            }
        }
    }
    region.rls |= files
        .values()
        .any(|(source, file)| source.is_some() && file.rls);
    region.files = files.into_values().map(|(_, file)| file).collect();
}

fn add_allocations(parts: &mut Parts, sources: &mut Sources) {
    if sources.reports.iter().all(|report| report.dds.is_empty()) {
        return;
    }
    let name = JobName::from(parts.site.user);
    let new = || Job {
        name,
        kind: JobKind::Tso,
        system: Some(parts.site.system),
        dds: Vec::new(),
    };
    let job = find_or_add(&mut parts.jobs, |job| job.name == name, new);
    let mut known: BTreeMap<Ddname, (Source, usize)> = job
        .dds
        .iter()
        .enumerate()
        .map(|(position, dd)| (dd.ddname, (None, position)))
        .collect();
    for position in 0..sources.reports.len() {
        let source = sources.id(position);
        for dd in std::mem::take(&mut sources.reports[position].dds) {
            let &mut (first, kept) = known.entry(dd.ddname).or_insert((source, job.dds.len()));
            match job.dds.get(kept) {
                None => job.dds.push(dd),
                Some(kept) if names(kept).eq(names(&dd)) => {}
                Some(_) => {
                    let (ddname, other) = (dd.ddname, sources.name(first));
                    sources.conflict(
                        source,
                        format_args!("{ddname} is allocated otherwise in {other}, which stands"),
                    );
                }
            }
        }
    }
}

fn names(dd: &Dd) -> impl Iterator<Item = &str> {
    dd.allocations
        .iter()
        .map(|allocation| allocation.target.name())
}
