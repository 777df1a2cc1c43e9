//! Which library of a concatenation supplies a member.

use std::collections::{BTreeMap, BTreeSet};

use super::allocations::held_volume;
use crate::engine::actor::Actor;
use crate::engine::{lista, lookup};
use crate::model::{
    Allocation, Dataset, Dd, Ddname, Dsname, Job, JobName, MemberName, Sysplex, Volser, Wildcard,
};

/// A member as one library of a concatenation has it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct MemberCopy {
    pub member: MemberName,
    pub job: JobName,
    pub ddname: Ddname,
    /// The library's place in the concatenation, from 1.
    pub position: u32,
    pub library: Dsname,
    /// The volume on which the DD holds the library.
    pub volser: Option<Volser>,
    pub precedence: Precedence,
}

/// Whether a copy is the one that a program gets.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Precedence {
    Wins,
    Hidden,
    /// It is the first that is known, but a library before it could not be searched.
    Unknown,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct MemberSearch {
    /// By DD, then by member, then by place in the concatenation.
    pub copies: Vec<MemberCopy>,
    /// How many of the job's ddnames match.
    pub matching_dds: usize,
    /// What may be libraries, but could not be searched because their members are not known.
    pub unsearched_libraries: BTreeSet<Dsname>,
}

/// Every copy of the members that match, in those of the actor's DDs whose names match.
pub fn find_members(
    sysplex: &Sysplex,
    actor: Actor,
    ddnames: &Wildcard,
    members: &Wildcard,
) -> MemberSearch {
    let searcher = Searcher {
        sysplex,
        sysres: actor.sysres(sysplex),
        job: &actor.job_in(sysplex),
        members,
        least_copies: 1,
    };
    searcher.search(ddnames)
}

/// The same in every job whose name matches, job by job.
pub fn find_members_in_jobs(
    sysplex: &Sysplex,
    actor: Actor,
    jobs: &Wildcard,
    ddnames: &Wildcard,
    members: &Wildcard,
) -> MemberSearch {
    let mut all = MemberSearch::default();
    for job in sysplex.jobs.iter().filter(|job| jobs.matches(job.name)) {
        let owner = actor.on_behalf_of(sysplex, job.name).unwrap_or(actor);
        let found = find_members(sysplex, owner, ddnames, members);
        all.copies.extend(found.copies);
        all.matching_dds += found.matching_dds;
        all.unsearched_libraries.extend(found.unsearched_libraries);
    }
    all
}

/// Every copy of the members that one of those DDs has more than once.
pub fn duplicate_members(sysplex: &Sysplex, actor: Actor, ddnames: &Wildcard) -> MemberSearch {
    let searcher = Searcher {
        sysplex,
        sysres: actor.sysres(sysplex),
        job: &actor.job_in(sysplex),
        members: &Wildcard::new("*"),
        least_copies: 2,
    };
    searcher.search(ddnames)
}

struct Searcher<'a> {
    sysplex: &'a Sysplex,
    sysres: Option<Volser>,
    job: &'a Job,
    members: &'a Wildcard,
    /// A member is left out if its concatenation has fewer copies than this.
    least_copies: usize,
}

impl Searcher<'_> {
    fn search(&self, ddnames: &Wildcard) -> MemberSearch {
        let mut found = MemberSearch::default();
        for dd in self.sysplex.dds(self.job) {
            if !ddnames.matches(dd.ddname) {
                continue;
            }
            found.matching_dds += 1;
            // Each library has at most one copy, so a shorter concatenation need not be searched.
            if dd.allocations.len() >= self.least_copies {
                self.search_dd(&dd, &mut found);
            }
        }
        found
    }

    fn search_dd(&self, dd: &Dd, found: &mut MemberSearch) {
        let mut by_member: BTreeMap<MemberName, Vec<MemberCopy>> = BTreeMap::new();
        let mut precedence_of_first_copy = Precedence::Wins;
        for (position, allocation) in (1..).zip(&dd.allocations) {
            let Some(&library) = allocation.dsname() else {
                continue;
            };
            let dataset = lookup::allocated_dataset(self.sysplex, &allocation.target, self.sysres);
            let Some(directory) = dataset.and_then(|dataset| dataset.contents.members()) else {
                if self.may_be_library(allocation, dataset) {
                    found.unsearched_libraries.insert(library);
                    precedence_of_first_copy = Precedence::Unknown;
                }
                continue;
            };
            let names = directory.iter().map(|member| member.name);
            for member in names.filter(|name| self.members.matches(name)) {
                let copies = by_member.entry(member).or_default();
                let precedence = if copies.is_empty() {
                    precedence_of_first_copy
                } else {
                    Precedence::Hidden
                };
                copies.push(MemberCopy {
                    member,
                    job: self.job.name,
                    ddname: dd.ddname,
                    position,
                    library,
                    volser: held_volume(allocation, dataset),
                    precedence,
                });
            }
        }
        for copies in by_member.into_values() {
            if copies.len() >= self.least_copies {
                found.copies.extend(copies);
            }
        }
    }

    /// Whether it is a library, or its organization is not known.
    fn may_be_library(&self, allocation: &Allocation, dataset: Option<&Dataset>) -> bool {
        let is_library = dataset.is_some_and(|dataset| dataset.attributes.is_library());
        is_library || lista::dsorg(self.sysplex, allocation, self.sysres).is_none()
    }
}
