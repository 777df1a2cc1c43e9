//! The names of everything in a sysplex, for a search to go through.

use super::contents::may_read;
use crate::engine::actor::Actor;
use crate::model::{
    Applid, Ddname, Dsname, Entry, JobName, MemberName, Selection, Sysplex, Volser,
};

/// Something that has a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Named {
    Dataset {
        name: Dsname,
        /// The volume of a data set to which the catalog does not lead.
        uncataloged_on: Option<Volser>,
    },
    Member {
        library: Dsname,
        name: MemberName,
    },
    Volume(Volser),
    Job(JobName),
    Dd {
        job: JobName,
        ddname: Ddname,
    },
    File {
        region: Applid,
        name: Ddname,
    },
}

/// Every name by position, as of the moment when the index was made. The data sets come first, and
/// are not copied. The members come last.
pub struct NameIndex {
    entries: Selection<Entry>,
    others: Vec<Named>,
    libraries: Vec<Dsname>,
    members: Vec<IndexedMember>,
}

/// A site has many members, so each refers to its library by a position in `libraries`.
struct IndexedMember {
    name: MemberName,
    library: u32,
}

impl NameIndex {
    /// It has the members of the cataloged libraries that the actor may read.
    pub fn new(sysplex: &Sysplex, actor: Actor) -> Self {
        let mut index = Self {
            entries: sysplex.catalog.entries().select_all(|_| true),
            others: all_but_datasets(sysplex),
            libraries: Vec::new(),
            members: Vec::new(),
        };
        index.add_members(sysplex, actor);
        index
    }

    fn add_members(&mut self, sysplex: &Sysplex, actor: Actor) {
        let has_members = |entry: &Entry| {
            let mut directories = entry
                .datasets
                .iter()
                .filter_map(|dataset| dataset.contents.members());
            directories.any(|directory| !directory.is_empty())
        };
        let sysres = actor.sysres(sysplex);
        for entry in sysplex.catalog.entries().select_all(has_members).iter() {
            if let Some(dataset) = entry.dataset(None, sysres)
                && dataset.migrated.is_none()
                && let Some(directory) = dataset.contents.members()
                && may_read(sysplex, actor, &entry.name)
            {
                let library = self.libraries.len() as u32;
                self.libraries.push(entry.name);
                self.members
                    .extend(directory.iter().map(|member| IndexedMember {
                        name: member.name,
                        library,
                    }));
            }
        }
    }

    pub fn count(&self) -> usize {
        self.entries.len() + self.others.len() + self.members.len()
    }

    pub fn get(&self, position: usize) -> Option<Named> {
        if let Some(entry) = self.entries.get(position) {
            return Some(Named::Dataset {
                name: entry.name,
                uncataloged_on: uncataloged_on(entry),
            });
        }
        if let Some(member) = self.member(position) {
            return Some(Named::Member {
                library: *self.libraries.get(member.library as usize)?,
                name: member.name,
            });
        }
        self.other(position).copied()
    }

    /// The name alone, which is all that a search reads of most of them.
    pub fn name(&self, position: usize) -> Option<&str> {
        if let Some(entry) = self.entries.get(position) {
            return Some(entry.name.as_str());
        }
        match self.member(position) {
            Some(member) => Some(member.name.as_str()),
            None => self.other(position).map(Named::name),
        }
    }

    fn other(&self, position: usize) -> Option<&Named> {
        self.others.get(position.checked_sub(self.entries.len())?)
    }

    fn member(&self, position: usize) -> Option<&IndexedMember> {
        let first = self.entries.len() + self.others.len();
        self.members.get(position.checked_sub(first)?)
    }
}

impl Named {
    pub fn name(&self) -> &str {
        match self {
            Self::Dataset { name, .. } => name.as_str(),
            Self::Member { name, .. } => name.as_str(),
            Self::Volume(volser) => volser.as_str(),
            Self::Job(job) => job.as_str(),
            Self::Dd { ddname, .. } => ddname.as_str(),
            Self::File { name, .. } => name.as_str(),
        }
    }
}

fn all_but_datasets(sysplex: &Sysplex) -> Vec<Named> {
    let mut names = Vec::new();
    for volume in sysplex.volumes.iter() {
        names.push(Named::Volume(volume.volser));
    }
    for job in sysplex.jobs.iter() {
        names.push(Named::Job(job.name));
        for dd in &job.dds {
            names.push(Named::Dd {
                job: job.name,
                ddname: dd.ddname,
            });
        }
    }
    for region in sysplex.regions.iter() {
        for file in region.files.iter() {
            names.push(Named::File {
                region: region.applid,
                name: file.name,
            });
        }
    }
    names
}

fn uncataloged_on(entry: &Entry) -> Option<Volser> {
    if entry.catalog.is_some() {
        return None;
    }
    let dataset = entry.datasets.first()?;
    Some(dataset.pieces.first()?.volser)
}
