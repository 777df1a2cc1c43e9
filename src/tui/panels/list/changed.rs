//! Whether the last change touched what a row stands for.

use crate::command::Links;
use crate::model::{Applid, Dsname, MemberName, Sysplex};

/// The states on either side of a change.
pub struct Change<'a> {
    pub before: &'a Sysplex,
    pub after: &'a Sysplex,
}

impl<'a> Change<'a> {
    /// Looks at the most particular thing that the links name.
    pub fn touches(&self, links: Links) -> bool {
        if let Some(region) = links.region {
            if let Some(file) = links.ddname {
                return self.differs(|state| state.regions.get(&region)?.files.get(&file));
            }
            if let Some(dsname) = links.dsname {
                return self.touches_dataset_in_region(dsname, region);
            }
        }
        if let Some(job) = links.job
            && let Some(ddname) = links.ddname
        {
            return self.differs(|state| state.jobs.get(&job)?.dd(ddname));
        }
        if let Some(dsname) = links.dsname {
            return match links.member {
                Some(member) => self.touches_member(dsname, member),
                None => self.differs(|state| state.catalog.get(&dsname)),
            };
        }
        // `serial` is no volume serial: it numbers rows that would otherwise be alike. Such a row
        // is one of several on its volume, and does not stand for the whole.
        let is_one_of_several = links.serial != 0;
        if let Some(volser) = links.volser
            && !is_one_of_several
        {
            return self.differs(|state| state.volumes.get(&volser))
                || self.differs(|state| state.catalog.occupancy().get(&volser));
        }
        false
    }

    fn touches_dataset_in_region(&self, dsname: Dsname, applid: Applid) -> bool {
        self.differs(|state| {
            let region = state.regions.get(&applid)?;
            let shunted = region.shunted.iter().filter(|unit| unit.dsname == dsname);
            let block = region.blocks.get(&dsname);
            Some((block, state.catalog.get(&dsname), shunted.count()))
        })
    }

    fn touches_member(&self, library: Dsname, member: MemberName) -> bool {
        self.differs(|state| {
            let dataset = state.catalog.get(&library)?.datasets.first()?;
            dataset.contents.members()?.get(&member)
        })
    }

    fn differs<T: PartialEq>(&self, read: impl Fn(&'a Sysplex) -> T) -> bool {
        read(self.before) != read(self.after)
    }
}
