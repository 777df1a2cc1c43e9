//! A base cluster with its alternate indexes and paths. Locks, quiesces and the open mode belong to
//! it as a whole.

use std::iter;

use crate::engine::availability;
use crate::engine::error::StorageError;
use crate::model::{
    Cluster, Dsname, Entry, Fault, File, JobName, NameBlock, Region, Shunted, Sysplex, Volser,
    VolumeFault,
};

/// The base cluster behind a name; for anything but VSAM, the data set's own name.
pub fn base_name(sysplex: &Sysplex, dsname: Dsname) -> Dsname {
    let Some(entry) = sysplex.catalog.resolve(&dsname) else {
        return dsname;
    };
    match sysplex.catalog.base_cluster(&entry.name) {
        Some(base) => base.name,
        None => entry.name,
    }
}

/// A BDAM or missing data set is a sphere of one name and no cluster.
#[derive(Clone, Copy)]
pub struct Sphere<'a> {
    sysplex: &'a Sysplex,
    pub base: Dsname,
    pub cluster: Option<&'a Cluster>,
}

/// A file that is open, and the region that has it.
#[derive(Clone, Copy)]
pub struct OpenFile<'a> {
    pub region: &'a Region,
    pub file: &'a File,
}

impl<'a> Sphere<'a> {
    pub fn of(sysplex: &'a Sysplex, dsname: Dsname) -> Self {
        let base = base_name(sysplex, dsname);
        let entry = sysplex.catalog.cataloged(&base);
        Self {
            sysplex,
            base,
            cluster: entry.and_then(Entry::cluster),
        }
    }

    pub(super) fn is_migrated(&self) -> bool {
        let entry = self.sysplex.catalog.cataloged(&self.base);
        entry.is_some_and(|entry| entry.migrated().is_some())
    }

    pub(super) fn is_quiesced(&self) -> bool {
        self.cluster.is_some_and(|cluster| cluster.quiesced)
    }

    pub(super) fn awaits_forward_recovery(&self) -> bool {
        self.cluster
            .is_some_and(|cluster| cluster.recovery_required)
    }

    pub(super) fn has_lost_locks(&self) -> bool {
        self.sysplex.faults.contains(&Fault::LostLocks(self.base))
    }

    /// A region's block for the base behind one of its names, or failing that the name's own.
    pub(super) fn base_block<'r>(&self, region: &'r Region, block: &'r NameBlock) -> &'r NameBlock {
        let base = block.path_base().unwrap_or(self.base);
        region.blocks.get(&base).unwrap_or(block)
    }

    /// The names in it that a region knows. A path counts once the region has opened it.
    fn names_in(&self, region: &Region) -> Vec<Dsname> {
        let mut names = vec![self.base];
        if let Some(cluster) = self.cluster {
            names.extend(&cluster.alternate_indexes);
        }
        names.retain(|name| region.blocks.get(name).is_some());
        // Opening a path opens its base, so a region that lacks the base has opened no path.
        if names.is_empty() {
            return names;
        }
        for block in region.blocks.iter() {
            if block.path_base() == Some(self.base) {
                names.push(block.dsname);
            }
        }
        names
    }

    /// A region's files on it, open or not.
    pub(super) fn files_in(&self, region: &'a Region) -> Vec<&'a File> {
        let names = self.names_in(region);
        if names.is_empty() {
            return Vec::new();
        }
        let job = self.sysplex.jobs.get(&JobName::from(region.applid));
        let is_on_it = |file: &&File| match file.dsname_in(job) {
            Some(dsname) => names.contains(&dsname),
            None => false,
        };
        region.files.iter().filter(is_on_it).collect()
    }

    /// The files that are open on it, throughout the sysplex.
    pub(super) fn open_files(&self) -> Vec<OpenFile<'a>> {
        let mut open_files = Vec::new();
        for region in self.sysplex.regions.iter() {
            for file in self.files_in(region) {
                if file.open.is_some() {
                    open_files.push(OpenFile { region, file });
                }
            }
        }
        open_files
    }

    /// Whether a unit of work retains its locks on it.
    pub(super) fn is_locked_by(&self, unit: &Shunted) -> bool {
        base_name(self.sysplex, unit.dsname) == self.base
    }

    /// A region's shunted units of work on it.
    pub fn shunted_in(&self, region: &'a Region) -> impl Iterator<Item = &'a Shunted> + use<'a> {
        let sphere = *self;
        let units = region.shunted.iter();
        units.filter(move |unit| sphere.is_locked_by(unit))
    }

    pub(super) fn has_shunted_work_in(&self, region: &Region) -> bool {
        region.shunted.iter().any(|unit| self.is_locked_by(unit))
    }

    /// The regions that have shunted work on it.
    pub fn retainers(&self) -> impl Iterator<Item = &'a Region> + use<'a> {
        let sphere = *self;
        let regions = self.sysplex.regions.iter();
        regions.filter(move |region| sphere.has_shunted_work_in(region))
    }

    /// Whether a region's locks on it are RLS locks, which other regions meet too.
    pub fn is_rls_in(&self, region: &Region) -> bool {
        let indexes = self
            .cluster
            .iter()
            .flat_map(|cluster| &cluster.alternate_indexes);
        let mut names = iter::once(&self.base).chain(indexes);
        let opened = names.find_map(|name| region.opened(name));
        opened.is_some_and(|opened| opened.rls)
    }

    /// The names under which a region has begun to quiesce it.
    pub(super) fn quiescing_names(&self, region: &Region) -> Vec<Dsname> {
        let mut names = Vec::new();
        for block in region.blocks.iter() {
            if block.quiescing && base_name(self.sysplex, block.dsname) == self.base {
                names.push(block.dsname);
            }
        }
        names
    }

    /// The region that has begun to quiesce it.
    pub fn quiescing_region(&self) -> Option<&'a Region> {
        let mut regions = self.sysplex.regions.iter();
        regions.find(|region| !self.quiescing_names(region).is_empty())
    }

    /// The volumes that hold the base's records.
    pub(super) fn volumes(&self) -> Vec<Volser> {
        let mut names = Vec::new();
        if let Some(cluster) = self.cluster {
            names.extend(cluster.components());
        }
        names.push(self.base);

        let mut volumes = Vec::new();
        for name in names {
            if let Some(entry) = self.sysplex.catalog.get(&name)
                && let Some(dataset) = entry.dataset(None, None)
            {
                volumes.extend(dataset.volumes());
            }
        }
        volumes
    }

    /// A volume of it that does not answer.
    pub(super) fn timed_out_volume(&self) -> Option<Volser> {
        let times_out = |&volser: &Volser| {
            availability::volume_fault(self.sysplex, volser) == Some(VolumeFault::Timeout)
        };
        self.volumes().into_iter().find(times_out)
    }

    /// Fails unless its records can be reached. A volume may still have to be mounted.
    pub(super) fn check_reachable(&self) -> Result<(), StorageError> {
        for volser in self.volumes() {
            match availability::ready_volume(self.sysplex, volser) {
                Ok(_) | Err(StorageError::Unmounted(_)) => {}
                Err(error) => return Err(error),
            }
        }
        if self.sysplex.faults.contains(&Fault::Open(self.base)) {
            return Err(StorageError::OpenFault);
        }
        Ok(())
    }
}
