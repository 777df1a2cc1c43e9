//! The names of everything in a sysplex, for a search to go through.

use crate::model::{Applid, Ddname, Dsname, Entry, JobName, Selection, Sysplex, Volser};

/// Something that has a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Named {
    Dataset {
        name: Dsname,
        /// The volume of a data set to which the catalog does not lead.
        uncataloged_on: Option<Volser>,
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
/// are not copied.
pub struct NameIndex {
    entries: Selection<Entry>,
    others: Vec<Named>,
}

impl NameIndex {
    pub fn new(sysplex: &Sysplex) -> Self {
        Self {
            entries: sysplex.catalog.entries().select_all(|_| true),
            others: all_but_datasets(sysplex),
        }
    }

    pub fn count(&self) -> usize {
        self.entries.len() + self.others.len()
    }

    pub fn get(&self, position: usize) -> Option<Named> {
        match self.entries.get(position) {
            Some(entry) => Some(Named::Dataset {
                name: entry.name,
                uncataloged_on: uncataloged_on(entry),
            }),
            None => self.other(position).copied(),
        }
    }

    /// The name alone, which is all that a search reads of most of them.
    pub fn name(&self, position: usize) -> Option<&str> {
        match self.entries.get(position) {
            Some(entry) => Some(entry.name.as_str()),
            None => self.other(position).map(Named::name),
        }
    }

    fn other(&self, position: usize) -> Option<&Named> {
        self.others.get(position.checked_sub(self.entries.len())?)
    }
}

impl Named {
    pub fn name(&self) -> &str {
        match self {
            Self::Dataset { name, .. } => name.as_str(),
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
