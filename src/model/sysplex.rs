//! The whole state, and the questions that cut across its parts.

use std::borrow::Cow;
use std::sync::Arc;

use super::volume::Footprint;
use super::{
    Allocation, Catalog, CatalogRecovery, Cataloged, Dataset, Dd, Ddname, Dsname, Entry, Fault,
    File, Found, FreeSpace, Geometry, Job, JobKind, JobName, Knowledge, Occupancy, OpenedObject,
    Region, SharedMap, Site, Status, SystemName, Target, Usage, Volser, Volume, VsamKind,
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

/// The makings of a sysplex, as a description or a report gives them. Names must be unique within
/// each list.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Parts {
    pub site: Site,
    pub volumes: Vec<Volume>,
    pub entries: Vec<Entry>,
    pub knowledge: Knowledge,
    pub jobs: Vec<Job>,
    pub regions: Vec<Region>,
    pub faults: Vec<Fault>,
}

/// One job's allocation of a data set.
#[derive(Debug, Clone, PartialEq)]
pub struct Hold {
    pub job: JobName,
    pub ddname: Ddname,
    pub status: Option<Status>,
    pub exclusive: bool,
    pub open: bool,
}

impl Hold {
    /// The hold that a job has through one allocation of a DD that is not open.
    fn new(job: &Job, ddname: Ddname, allocation: &Allocation) -> Self {
        Self {
            job: job.name,
            ddname,
            status: allocation.status,
            exclusive: allocation.is_exclusive(),
            open: false,
        }
    }
}

impl From<Parts> for Sysplex {
    /// Indexes the parts, and gives each region its job and a name block for each of its files.
    fn from(parts: Parts) -> Self {
        let volumes: SharedMap<Volume> = parts.volumes.into_iter().collect();
        let mut catalog = Catalog::new(parts.entries.into(), &volumes);
        catalog.knowledge = parts.knowledge;
        let mut sysplex = Self {
            site: Arc::new(parts.site),
            catalog,
            volumes,
            jobs: parts.jobs.into_iter().collect(),
            regions: SharedMap::default(),
            faults: parts.faults,
        };
        sysplex.bind_dds();
        for region in parts.regions {
            sysplex.add_region(region);
        }
        sysplex
    }
}

impl Sysplex {
    /// Adds a volume on which nothing lies yet.
    pub fn add_volume(&mut self, volume: Volume) {
        self.volumes.insert(volume);
        let knowledge = self.catalog.knowledge.clone();
        self.catalog = Catalog::new(self.catalog.entries().clone(), &self.volumes);
        self.catalog.knowledge = knowledge;
    }

    /// Adds a region, with a started task unless it has a job, and a name block for each file.
    fn add_region(&mut self, mut region: Region) {
        let name = JobName::from(region.applid);
        if self.jobs.get(&name).is_none() {
            self.jobs.insert(Job {
                name,
                kind: JobKind::Started,
                system: region.system,
                dds: Vec::new(),
            });
        }
        let files = region.files.clone();
        for file in files.iter() {
            if let Some(dsname) = self.file_dsname(&region, file) {
                region.ensure_block(dsname);
            }
        }
        self.regions.insert(region);
    }

    /// Looks up in the catalog each data set of a DD that names no volume, as allocating it would
    /// have, so that a description can leave the volume out.
    pub fn bind_dds(&mut self) {
        let mut bound = Vec::new();
        for job in self.jobs.iter() {
            let mut changed = job.clone();
            let sysres = self.sysres_of(job.system);
            for allocation in changed.dds.iter_mut().flat_map(|dd| &mut dd.allocations) {
                self.bind(&mut allocation.target, sysres);
            }
            if changed != *job {
                bound.push(changed);
            }
        }
        for job in bound {
            self.jobs.insert(job);
        }
    }

    /// The IPL volume of a system, which is the site's default system if none is named.
    fn sysres_of(&self, system: Option<SystemName>) -> Option<Volser> {
        let name = system.unwrap_or(self.site.system);
        self.site.system(name)?.sysres
    }

    /// Gives a data set without a volume its cataloged volume, and its true name for an alias.
    fn bind(&self, target: &mut Target, sysres: Option<Volser>) {
        if let Target::Dataset { name, volume, .. } = target
            && volume.is_none()
            && let Some(entry) = self.catalog.resolve(name)
            && let Some(volser) = entry.resident_volume(sysres)
        {
            *name = entry.name;
            *volume = Some(volser);
        }
    }

    /// [`Catalog::edit`] for a change that may take or give back space. A mapped volume's free
    /// space follows by itself; the totals that a report gave for a volume are adjusted here.
    pub fn edit_space<R>(&mut self, name: Dsname, edit: impl FnOnce(&mut Entry) -> R) -> R {
        let before = self.catalog.get(&name).cloned();
        let result = self.catalog.edit(name, edit);
        let after = self.catalog.get(&name).cloned();
        for (volser, dataset) in before.iter().flat_map(Entry::residences) {
            self.change_reported(volser, dataset, Volume::give_back);
        }
        for (volser, dataset) in after.iter().flat_map(Entry::residences) {
            self.change_reported(volser, dataset, Volume::take);
        }
        result
    }

    /// Adjusts a volume's totals by what a data set takes of it, if they come from a report.
    fn change_reported(
        &mut self,
        volser: Volser,
        dataset: &Dataset,
        change: fn(&mut Volume, Footprint),
    ) {
        // Asking `get` first spares other volumes the copying of shared nodes that `get_mut` does.
        let reported = self.volumes.get(&volser).and_then(Volume::reported);
        if reported.is_some()
            && let Some(volume) = self.volumes.get_mut(&volser)
        {
            let footprint = Footprint {
                tracks: dataset.tracks(Some(volser)).unwrap_or_default(),
                dscbs: dataset.dscbs(volser, volume.is_eav()),
                is_track_managed: !dataset.attributes.allows_extended_address(),
            };
            change(volume, footprint);
        }
    }

    /// A volume's figures for space and for its VTOC.
    pub fn usage(&self, volume: &Volume) -> Usage {
        match self.catalog.occupancy().get(&volume.volser) {
            Some(occupancy) => Usage::of(volume, occupancy),
            None => Usage::of(volume, &Occupancy::empty(volume)),
        }
    }

    /// The holes on a volume; `None` unless it is mapped.
    pub fn free_space(&self, volume: &Volume) -> Option<FreeSpace> {
        let occupancy = self.catalog.occupancy().get(&volume.volser)?;
        FreeSpace::of(volume, &occupancy.extents)
    }

    pub fn geometry(&self, volser: Volser) -> Option<Geometry> {
        self.volumes.get(&volser)?.geometry()
    }

    /// The catalog that has the entry for a name, if that is known: the user catalog to which an
    /// alias of its first qualifier leads, or else the master catalog.
    pub fn catalog_holding(&self, name: &Dsname) -> Option<&Entry> {
        if let Some((first_qualifier, _)) = name.as_str().split_once('.')
            && let Ok(alias) = first_qualifier.parse()
            && let Some(related) = self.catalog.resolve(&alias)
            && let Some(cluster) = related.cluster()
            && cluster.kind == Some(VsamKind::UserCatalog)
        {
            return Some(related);
        }
        self.catalog.cataloged(self.site.master_catalog.as_ref()?)
    }

    /// The volume of the non-VSAM data set that a region finds when it allocates a name.
    pub fn volume_for_region(&self, region: &Region, name: &Dsname) -> Option<Volser> {
        let sysres = self.sysres_of(region.system);
        self.catalog.resolve(name)?.resident_volume(sysres)
    }

    /// A file's data set in its region.
    pub fn file_dsname(&self, region: &Region, file: &File) -> Option<Dsname> {
        let job = self.jobs.get(&JobName::from(region.applid));
        file.dsname_in(job)
    }

    /// The DD of a file's name in its region's job.
    pub fn file_dd(&self, region: &Region, file: &File) -> Option<&Dd> {
        self.jobs.get(&JobName::from(region.applid))?.dd(file.name)
    }

    /// A region's files that refer to a data set by just that name.
    pub fn files_on<'a>(&self, region: &'a Region, dsname: Dsname) -> Vec<&'a File> {
        let job = self.jobs.get(&JobName::from(region.applid));
        let refers_to_it = |file: &&File| file.dsname_in(job) == Some(dsname);
        region.files.iter().filter(refers_to_it).collect()
    }

    /// The CICS region that a job runs, if it runs one.
    fn region_of(&self, job: &Job) -> Option<&Region> {
        self.regions.get(&job.name.into())
    }

    /// What CICS finds when it opens a data set; `None` if it is nothing that a file can use.
    pub fn cics_object(&self, dsname: &Dsname) -> Option<OpenedObject> {
        let entry = self.catalog.resolve(dsname)?;
        match entry.catalog.as_ref()? {
            Cataloged::Cluster(_) => Some(OpenedObject::Base),
            Cataloged::Path(..) => {
                let base = self.catalog.base_cluster(&entry.name).map(|base| base.name);
                Some(OpenedObject::Path { base })
            }
            _ => {
                let dataset = entry.dataset(None, None)?;
                let dsorg = dataset.attributes.dsorg?;
                dsorg.is_direct().then_some(OpenedObject::Bdam)
            }
        }
    }

    /// [`Self::cics_object`], with the recovery attributes that the catalog has for the data set.
    pub fn find_for_cics(&self, dsname: &Dsname) -> Option<Found> {
        Some(Found {
            object: self.cics_object(dsname)?,
            catalog: self.catalog_recovery(dsname),
        })
    }

    /// The recovery attributes of the base cluster behind a name; none for anything but VSAM.
    pub fn catalog_recovery(&self, dsname: &Dsname) -> CatalogRecovery {
        if let Some(entry) = self.catalog.resolve(dsname)
            && let Some(base) = self.catalog.base_cluster(&entry.name)
            && let Some(cluster) = base.cluster()
        {
            return cluster.into();
        }
        CatalogRecovery::default()
    }

    /// A job's DDs in allocation order: its own, then those of the files that it has open as a CICS
    /// region.
    pub fn dds<'a>(&'a self, job: &'a Job) -> Vec<Cow<'a, Dd>> {
        let mut dds: Vec<Cow<'a, Dd>> = job.dds.iter().map(Cow::Borrowed).collect();
        let Some(region) = self.region_of(job) else {
            return dds;
        };
        for file in region.files_in_opening_order() {
            if let Some(position) = job.dds.iter().position(|dd| dd.ddname == file.name) {
                dds[position].to_mut().open = true;
            } else if let Some(dsname) = file.dsname {
                dds.push(Cow::Owned(Dd {
                    ddname: file.name,
                    allocations: vec![file.allocation(dsname)],
                    open: true,
                }));
            }
        }
        dds
    }

    /// Every allocation of a data set, by jobs and by open CICS files.
    pub fn holds(&self, dsname: &Dsname) -> Vec<Hold> {
        let mut holds = Vec::new();
        for job in self.jobs.iter() {
            let region = self.region_of(job);
            holds.extend(holds_by_dds(job, region, dsname));
            if let Some(region) = region {
                holds.extend(holds_by_files(job, region, dsname));
            }
        }
        holds
    }
}

/// The holds on a data set through a job's own DDs. `region` is the one that the job runs.
fn holds_by_dds(job: &Job, region: Option<&Region>, dsname: &Dsname) -> Vec<Hold> {
    let mut holds = Vec::new();
    for dd in &job.dds {
        for allocation in &dd.allocations {
            if allocation.dsname() != Some(dsname) {
                continue;
            }
            let open = dd.open || region.is_some_and(|region| region.has_file_open(dd.ddname));
            holds.push(Hold {
                open,
                ..Hold::new(job, dd.ddname, allocation)
            });
        }
    }
    holds
}

/// The holds on a data set through those open files of a region for which its job has no DD.
fn holds_by_files(job: &Job, region: &Region, dsname: &Dsname) -> Vec<Hold> {
    let mut holds = Vec::new();
    // A region without a block for the name has no file on it, which spares a look at its files.
    if region.blocks.get(dsname).is_none() {
        return holds;
    }
    for file in region.files.iter() {
        let has_dataset_open = file.open.is_some() && file.dsname.as_ref() == Some(dsname);
        if has_dataset_open && job.dd(file.name).is_none() {
            let allocation = file.allocation(*dsname);
            holds.push(Hold {
                open: true,
                ..Hold::new(job, file.name, &allocation)
            });
        }
    }
    holds
}
