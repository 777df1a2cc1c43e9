//! Which library of a concatenation supplies a member.

use std::collections::BTreeMap;

use super::allocations::{allocated_dataset, given_volume};
use crate::engine::actor::Actor;
use crate::model::{
    Catalog, Dd, Ddname, Dsname, Job, JobName, MemberName, Sysplex, Volser, Wildcard,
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
    /// The volume that the library's allocation names.
    pub volser: Option<Volser>,
    /// The first copy in a concatenation is the one that a program gets.
    pub wins: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct MemberSearch {
    /// By DD, then by member, then by place in the concatenation.
    pub copies: Vec<MemberCopy>,
    /// How many libraries could not be searched, because their members are not known.
    pub unsearched_libraries: usize,
}

/// Every copy of the members that match, in those of the actor's DDs whose names match.
pub fn find_members(
    sysplex: &Sysplex,
    actor: Actor,
    ddnames: &Wildcard,
    members: &Wildcard,
) -> MemberSearch {
    let searcher = Searcher {
        catalog: &sysplex.catalog,
        sysres: actor.sysres(sysplex),
        job: &actor.job_in(sysplex),
        members,
        least_copies: 1,
    };
    searcher.search(ddnames)
}

/// Every copy of the members that one of those DDs has more than once.
pub fn duplicate_members(sysplex: &Sysplex, actor: Actor, ddnames: &Wildcard) -> MemberSearch {
    let searcher = Searcher {
        catalog: &sysplex.catalog,
        sysres: actor.sysres(sysplex),
        job: &actor.job_in(sysplex),
        members: &Wildcard::new("*"),
        least_copies: 2,
    };
    searcher.search(ddnames)
}

struct Searcher<'a> {
    catalog: &'a Catalog,
    sysres: Option<Volser>,
    job: &'a Job,
    members: &'a Wildcard,
    /// A member is left out if its concatenation has fewer copies than this.
    least_copies: usize,
}

impl Searcher<'_> {
    fn search(&self, ddnames: &Wildcard) -> MemberSearch {
        let mut found = MemberSearch::default();
        for dd in &self.job.dds {
            if ddnames.matches(dd.ddname) && dd.allocations.len() >= self.least_copies {
                self.search_dd(dd, &mut found);
            }
        }
        found
    }

    fn search_dd(&self, dd: &Dd, found: &mut MemberSearch) {
        let mut by_member: BTreeMap<MemberName, Vec<MemberCopy>> = BTreeMap::new();
        for (position, allocation) in (1..).zip(&dd.allocations) {
            let Some(&library) = allocation.dsname() else {
                continue;
            };
            let Some(dataset) = allocated_dataset(self.catalog, allocation, self.sysres) else {
                continue;
            };
            let Some(directory) = dataset.contents.members() else {
                if dataset.attributes.is_library() {
                    found.unsearched_libraries += 1;
                }
                continue;
            };
            let names = directory.iter().map(|member| member.name);
            for member in names.filter(|name| self.members.matches(name)) {
                let copies = by_member.entry(member).or_default();
                copies.push(MemberCopy {
                    member,
                    job: self.job.name,
                    ddname: dd.ddname,
                    position,
                    library,
                    volser: given_volume(allocation),
                    wins: copies.is_empty(),
                });
            }
        }
        for copies in by_member.into_values() {
            if copies.len() >= self.least_copies {
                found.copies.extend(copies);
            }
        }
    }
}
