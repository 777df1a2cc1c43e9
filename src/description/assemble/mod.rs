//! Joining the files of a description, with the checks that span them.
//!
//! Some problems are *provisional*: they say that something is missing, and so they count only if
//! every file has parsed.

mod contents;
mod entries;
mod placement;
mod site;
mod volumes;

use std::mem;

pub use volumes::{VolumeReference, check_declared};

use super::draft::Draft;
use super::opening::PendingOpens;
use super::origin::{Located, without_origins};
use super::parsed::ParsedFile;
use super::problems::Problems;
use super::volume_table::{VolumeTable, sysres_of};
use crate::model::{Parts, Volser, Volume};

/// How much of a description has parsed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Coverage {
    AllFiles,
    SomeFiles,
}

/// A description's parts, and what cannot be done or judged until any reports have joined them.
pub struct Assembly {
    pub parts: Parts,
    pub opens: Vec<PendingOpens>,
    /// Each place that puts a data set on a volume which is not declared.
    pub undeclared: Vec<VolumeReference>,
}

pub fn assemble(
    mut files: Vec<ParsedFile>,
    coverage: Coverage,
    problems: &mut Problems,
) -> Assembly {
    for file in &mut files {
        problems.append(mem::take(&mut file.problems));
    }
    let mut provisional = Problems::default();
    let site = site::join(&mut files, problems, &mut provisional);
    let sysres = sysres_of(&site);

    let mut drafts = entries::sorted_drafts(&mut files);
    contents::attach(&mut files, &mut drafts, &mut provisional);
    let volumes = volumes::join(&mut files, &drafts, sysres, problems);
    let undeclared = resolve_drafts(&mut drafts, &volumes, sysres, problems, &mut provisional);
    placement::lay_out(&volumes, &mut drafts, problems);

    let parts = Parts {
        site,
        volumes: without_origins(volumes).collect(),
        ..Parts::default()
    };
    let mut assembly = Assembly {
        parts,
        opens: Vec::new(),
        undeclared,
    };
    assembly.add_jobs(&mut files, problems, &mut provisional);
    assembly.add_regions(&mut files, problems, &mut provisional);
    if coverage == Coverage::AllFiles {
        problems.append(provisional);
    }
    assembly.parts.entries = entries::from_drafts(drafts, problems);
    assembly.parts.faults = files.into_iter().flat_map(|file| file.faults).collect();
    assembly
}

/// Resolves each draft against the volumes, and returns the references to those that are missing.
fn resolve_drafts(
    drafts: &mut [Draft],
    volumes: &[Located<Volume>],
    sysres: Option<Volser>,
    problems: &mut Problems,
    provisional: &mut Problems,
) -> Vec<VolumeReference> {
    let table = VolumeTable::new(volumes.iter().map(|volume| &volume.value), sysres);
    let mut undeclared = Vec::new();
    for draft in drafts {
        // A file that has not parsed may be the one that names the sysres.
        let misses_sysres = sysres.is_none() && draft.has_indirect_volume();
        let mut reporter = if misses_sysres {
            provisional.at(draft.origin)
        } else {
            problems.at(draft.origin)
        };
        draft.resolve(&table, &mut reporter);
        volumes::collect_undeclared(draft, &table, &mut undeclared);
    }
    undeclared
}

impl Assembly {
    fn add_jobs(
        &mut self,
        files: &mut [ParsedFile],
        problems: &mut Problems,
        provisional: &mut Problems,
    ) {
        let listed = files.iter_mut().flat_map(|file| file.jobs.drain(..));
        for job in problems.distinct("job", listed, |job| job.name) {
            let mut reporter = provisional.at(job.origin);
            site::check_host(job.value.system, &self.parts.site, &mut reporter);
            self.parts.jobs.push(job.value);
        }
    }

    fn add_regions(
        &mut self,
        files: &mut [ParsedFile],
        problems: &mut Problems,
        provisional: &mut Problems,
    ) {
        let listed = files.iter_mut().flat_map(|file| file.regions.drain(..));
        for located in problems.distinct("region", listed, |draft| draft.region.applid) {
            let draft = located.value;
            let mut reporter = provisional.at(located.origin);
            site::check_host(draft.region.system, &self.parts.site, &mut reporter);
            self.parts.regions.push(draft.region);
            self.opens.push(draft.opens);
        }
    }
}
