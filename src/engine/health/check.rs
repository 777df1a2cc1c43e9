//! Runs every check over the whole sysplex.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::finding::Finding;
use super::{allocations, cics, entries, volumes};
use crate::engine::actor::Actor;
use crate::engine::knowledge::{self, Subject};
use crate::model::{Dsname, Entry, EntryKind, Region, Sysplex, Volume};

pub struct Health {
    /// Errors first.
    pub findings: Vec<Finding>,
    /// The names that a DD, a CICS file or an alias leads to, and that could not be checked.
    pub unknown_names: BTreeSet<Dsname>,
}

/// The actor's system decides which volume an indirect catalog entry means.
pub fn check(sysplex: &Sysplex, actor: Actor) -> Health {
    let sysres = actor.sysres(sysplex);
    let all_volumes: Vec<&Volume> = sysplex.volumes.iter().collect();
    let runs_of_entries: Vec<&[Entry]> = sysplex.catalog.entries().leaves().collect();
    let regions: Vec<&Region> = sysplex.regions.iter().collect();
    let check_volume = |volume| volumes::check(sysplex, volume);
    let check_entries = |run| entries::check(sysplex, run, sysres);
    let check_region = |region| cics::check_region(sysplex, region);

    let mut findings = Vec::new();
    findings.par_extend(all_volumes.into_par_iter().flat_map_iter(check_volume));
    findings.par_extend(runs_of_entries.into_par_iter().flat_map_iter(check_entries));
    findings.extend(allocations::check(sysplex));
    findings.extend(cics::lost_locks(sysplex));
    findings.par_extend(regions.into_par_iter().flat_map_iter(check_region));
    findings.sort_by_key(Finding::severity);
    Health {
        findings,
        unknown_names: unknown_names(sysplex),
    }
}

fn unknown_names(sysplex: &Sysplex) -> BTreeSet<Dsname> {
    let mut names = BTreeSet::new();
    let catalog = &sysplex.catalog;
    if catalog.knowledge.has_all_names() {
        return names;
    }
    for job in sysplex.jobs.iter() {
        let all_allocations = job.dds.iter().flat_map(|dd| &dd.allocations);
        names.extend(all_allocations.filter_map(allocations::name_that_must_exist));
    }
    for region in sysplex.regions.iter() {
        let files = region.files.iter();
        names.extend(files.filter_map(|file| cics::local_dsname(sysplex, region, file)));
    }
    let is_alias = |entry: &Entry| entry.kind() == EntryKind::Alias;
    let aliases = catalog.entries().select_all(is_alias);
    names.extend(aliases.iter().filter_map(entries::aliased_dataset));
    names.retain(|&name| knowledge::is_unknown(sysplex, Subject::Name(name)));
    names
}
