//! The whole state, and the questions that cut across its parts.

use std::borrow::Cow;
use std::sync::Arc;

use super::{
    Allocation, Catalog, Cataloged, Dd, Disposition, Dsname, Dsorg, Entry, Fault, File, FreeSpace,
    Geometry, Job, JobKind, JobName, Occupancy, OpenedObject, Region, SharedMap, Site, Status,
    Target, Usage, Volser, Volume,
};

/// A sysplex. A clone costs a few pointers and shares everything until one side changes.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Sysplex {
    pub site: Arc<Site>,
    /// Volumes may be varied, but none is added, removed or resized once the catalog is indexed.
    pub volumes: SharedMap<Volume>,
    pub catalog: Catalog,
    pub jobs: SharedMap<Job>,
    pub regions: SharedMap<Region>,
    pub faults: Vec<Fault>,
}

/// The makings of a sysplex, as a description or a report gives them. Names must be unique within each list.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Parts {
    pub site: Site,
    pub volumes: Vec<Volume>,
    pub entries: Vec<Entry>,
    pub jobs: Vec<Job>,
    pub regions: Vec<Region>,
    pub faults: Vec<Fault>,
}

/// One job's allocation of a data set.
#[derive(Debug, Clone, PartialEq)]
pub struct Hold {
    pub job: JobName,
    pub ddname: super::Ddname,
    pub status: Option<Status>,
    pub exclusive: bool,
    pub open: bool,
}

impl From<Parts> for Sysplex {
    /// Indexes the parts, and gives each region its job and a name block for each of its files.
    fn from(parts: Parts) -> Self {
        let volumes: SharedMap<Volume> = parts.volumes.into_iter().collect();
        let mut sysplex = Self {
            site: Arc::new(parts.site),
            catalog: Catalog::new(parts.entries.into(), &volumes),
            volumes,
            jobs: parts.jobs.into_iter().collect(),
            regions: SharedMap::default(),
            faults: parts.faults,
        };
        for mut region in parts.regions {
            let name = region.applid.into();
            if sysplex.jobs.get(&name).is_none() {
                sysplex.jobs.insert(Job {
                    name,
                    kind: JobKind::Started,
                    system: region.system,
                    dds: Vec::new(),
                });
            }
            for file in region.files.clone().iter() {
                if let Some(dsname) = sysplex.file_dsname(&region, file) {
                    region.edit_block(dsname, |_| ());
                }
            }
            sysplex.regions.insert(region);
        }
        sysplex
    }
}

impl Sysplex {
    pub fn usage(&self, volume: &Volume) -> Usage {
        match self.catalog.occupancy().get(&volume.volser) {
            Some(occupancy) => Usage::of(volume, occupancy),
            None => Usage::of(volume, &Occupancy::empty(volume)),
        }
    }

    /// The holes on a volume; `None` unless it is mapped.
    pub fn free_space(&self, volume: &Volume) -> Option<FreeSpace> {
        FreeSpace::of(
            volume,
            &self.catalog.occupancy().get(&volume.volser)?.extents,
        )
    }

    pub fn geometry(&self, volser: Volser) -> Option<Geometry> {
        self.volumes.get(&volser)?.geometry()
    }

    /// A file's data set in its region.
    pub fn file_dsname(&self, region: &Region, file: &File) -> Option<Dsname> {
        file.dsname_in(self.jobs.get(&region.applid.into()))
    }

    /// What CICS finds when it opens a data set; `None` if it is nothing that a file can use.
    pub fn cics_object(&self, dsname: &Dsname) -> Option<OpenedObject> {
        let entry = self.catalog.resolve(dsname)?;
        match entry.catalog.as_ref()? {
            Cataloged::Cluster(_) => Some(OpenedObject::Base),
            Cataloged::Path(_) => Some(OpenedObject::Path {
                base: self.catalog.base_cluster(&entry.name).map(|base| base.name),
            }),
            _ => entry
                .dataset(None, None)?
                .attributes
                .dsorg
                .is_some_and(Dsorg::is_direct)
                .then_some(OpenedObject::Bdam),
        }
    }

    /// A job's DDs in allocation order: its own, then those of the files that it has open as a CICS region.
    pub fn dds<'a>(&'a self, job: &'a Job) -> Vec<Cow<'a, Dd>> {
        let files = self
            .regions
            .get(&job.name.into())
            .into_iter()
            .flat_map(|region| region.files.iter());
        let mut open: Vec<&File> = files.filter(|file| file.open.is_some()).collect();
        open.sort_by_key(|file| file.open);
        let mut dds: Vec<Cow<'a, Dd>> = job.dds.iter().map(Cow::Borrowed).collect();
        for file in open {
            match (
                job.dds.iter().position(|dd| dd.ddname == file.name),
                file.dsname,
            ) {
                (Some(position), _) => dds[position].to_mut().open = true,
                (None, Some(dsname)) => {
                    dds.push(Cow::Owned(Dd {
                        ddname: file.name,
                        allocations: vec![allocation_of(file, dsname)],
                        open: true,
                    }));
                }
                (None, None) => {}
            }
        }
        dds
    }

    /// Every allocation of a data set, by jobs and by open CICS files.
    pub fn holds(&self, dsname: &Dsname) -> Vec<Hold> {
        let mut holds = Vec::new();
        for job in self.jobs.iter() {
            let region = self.regions.get(&job.name.into());
            let mut add = |ddname, allocation: &Allocation, open| {
                holds.push(Hold {
                    job: job.name,
                    ddname,
                    status: allocation.status,
                    exclusive: allocation.is_exclusive(),
                    open,
                });
            };
            for dd in &job.dds {
                for allocation in dd
                    .allocations
                    .iter()
                    .filter(|allocation| allocation.dsname() == Some(dsname))
                {
                    let file = region.and_then(|region| region.files.get(&dd.ddname));
                    add(
                        dd.ddname,
                        allocation,
                        dd.open || file.is_some_and(|file| file.open.is_some()),
                    );
                }
            }
            // A region without a block for the name has no file on it, which spares a look at its files.
            let files = region
                .filter(|region| region.blocks.get(dsname).is_some())
                .into_iter()
                .flat_map(|region| region.files.iter());
            for file in
                files.filter(|file| file.open.is_some() && file.dsname.as_ref() == Some(dsname))
            {
                if job.dd(file.name).is_none() {
                    add(file.name, &allocation_of(file, *dsname), true);
                }
            }
        }
        holds
    }
}

/// The allocation that CICS makes when it opens a file.
fn allocation_of(file: &File, name: Dsname) -> Allocation {
    Allocation {
        target: Target::Dataset {
            name,
            member: None,
            volume: None,
        },
        status: Some(if file.exclusive {
            Status::Old
        } else {
            Status::Shr
        }),
        normal: Some(Disposition::Keep),
        conditional: Some(Disposition::Keep),
    }
}
