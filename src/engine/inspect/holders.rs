//! The jobs that hold a data set, under any of the names that lead to it.

use super::allocations::{ListedAllocation, allocations_of, given_volume};
use super::error::{BrokenLink, InspectError};
use super::find::{self, DatasetQuery};
use crate::engine::actor::Actor;
use crate::engine::knowledge::{self, Subject, UnknownError};
use crate::engine::lookup;
use crate::model::{Allocation, Cataloged, Dsname, EntryKind, Sysplex, SystemName, Volser};

pub struct Holders {
    /// The name that was asked for, with a relative generation made absolute.
    pub name: Dsname,
    /// By job, and then in allocation order.
    pub holders: Vec<Holder>,
    /// Whether the catalog or any volume has the name. A job can hold one that nothing has.
    pub exists: bool,
    /// The sources do not tell whether it exists.
    pub unknown: Option<UnknownError>,
    pub broken_link: Option<BrokenLink>,
    /// The allocations that were left out because they hold the name on another volume than the
    /// query's. An enqueue is on the name alone, so they are in the way all the same.
    pub on_other_volumes: usize,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Holder {
    pub listed: ListedAllocation,
    /// The system on which the holding job runs.
    pub system: Option<SystemName>,
}

pub fn holders(
    sysplex: &Sysplex,
    actor: Actor,
    query: DatasetQuery,
) -> Result<Holders, InspectError> {
    let name = find::absolute_name(sysplex, query.name)?;
    let search = find::by_name(sysplex, actor, name, query.volume);
    let mut names = Names::only(name);
    let mut volume_filter = query.volume;
    let mut broken_link = None;
    // A job can hold a name that leads to nothing, so a failed search is no error yet.
    if let Ok(found) = &search
        && let Some(cataloged) = found.cataloged
    {
        broken_link = find::broken_link(sysplex, found.entry);
        names.add_family(sysplex, found.entry.name);
        names.real.extend(broken_link.and_then(|link| link.target));
        // Only a non-VSAM entry is tied to a volume. VSAM is held as a sphere, wherever its parts
        // are, and the other entries have no space.
        if !matches!(cataloged, Cataloged::NonVsam(_)) {
            volume_filter = None;
        }
    }
    let mut holders = holders_of(sysplex, actor, &names);
    let on_any_volume = holders.len();
    if let Some(volser) = volume_filter {
        holders.retain(|holder| may_be_on(&holder.listed, volser));
        // The volume does not list the name, and no DD holds it there either.
        if holders.is_empty()
            && let Err(error) = search
        {
            return Err(error);
        }
    }
    Ok(Holders {
        name,
        exists: sysplex.catalog.get(&name).is_some(),
        unknown: knowledge::check(sysplex, Subject::Name(name)).err(),
        broken_link,
        on_other_volumes: on_any_volume - holders.len(),
        holders,
    })
}

fn holders_of(sysplex: &Sysplex, actor: Actor, names: &Names) -> Vec<Holder> {
    let mut holders = Vec::new();
    for job in sysplex.jobs.iter() {
        // The job's own system decides which volume an indirect catalog entry means.
        let owner = actor.on_behalf_of(sysplex, job.name).unwrap_or(actor);
        let held = allocations_of(sysplex, owner, job, |_, allocation| {
            names.include(allocation)
        });
        holders.extend(held.into_iter().map(|listed| Holder {
            listed,
            system: job.system,
        }));
    }
    holders
}

/// An allocation whose volumes are not known may be on any.
fn may_be_on(listed: &ListedAllocation, volser: Volser) -> bool {
    listed.volumes.is_empty() || listed.volumes.contains(&volser)
}

/// The names under which a data set can be held.
struct Names {
    real: Vec<Dsname>,
    aliases: Vec<Dsname>,
}

impl Names {
    fn only(name: Dsname) -> Self {
        Self {
            real: vec![name],
            aliases: Vec::new(),
        }
    }

    /// Adds a cataloged name with its whole sphere, or with its generations, and their aliases.
    fn add_family(&mut self, sysplex: &Sysplex, name: Dsname) {
        let catalog = &sysplex.catalog;
        let mut family = lookup::sphere(sysplex, name);
        family.push(name);
        if catalog
            .get(&name)
            .is_some_and(|entry| entry.kind() == EntryKind::Gdg)
        {
            let generations = catalog.generations(&name);
            family.extend(generations.iter().map(|entry| entry.name));
        }
        for &member in &family {
            self.aliases.extend(catalog.aliases_of(member));
        }
        self.real.extend(family);
    }

    fn include(&self, allocation: &Allocation) -> bool {
        let Some(name) = allocation.dsname() else {
            return false;
        };
        // A DD that gives a volume bypasses the catalog, and only the catalog knows aliases.
        let may_be_alias = given_volume(allocation).is_none();
        self.real.contains(name) || (may_be_alias && self.aliases.contains(name))
    }
}
