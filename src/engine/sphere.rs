//! A base cluster with its alternate indexes and paths. Locks, quiesces and the open mode belong to
//! it as a whole.

use std::iter;

use super::error::{StorageError, VsamOpenError};
use super::{availability, lookup};
use crate::model::{
    Cluster, Dataset, Dsname, Entry, EntryKind, Fault, File, JobName, Level, NameBlock, Region,
    Shunted, Subsystem, Sysplex, Volser, VolumeFault,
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

/// The base clusters that match a pattern, as the RLS server is asked about them.
pub fn known_to_rls<'a>(
    sysplex: &'a Sysplex,
    pattern: &Level,
) -> Result<Vec<Sphere<'a>>, StorageError> {
    availability::check_running(sysplex, Subsystem::SmsVsam)?;
    let is_wanted =
        |entry: &Entry| entry.kind() == EntryKind::Cluster && pattern.matches(&entry.name);
    let clusters = sysplex.catalog.select(pattern, is_wanted);
    if clusters.len() == 0 {
        return Err(StorageError::Forbidden(
            "no base cluster of that name is known",
        ));
    }
    Ok(clusters
        .iter()
        .map(|entry| Sphere::of(sysplex, entry.name))
        .collect())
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

    pub fn is_migrated(&self) -> bool {
        let entry = self.sysplex.catalog.cataloged(&self.base);
        entry.is_some_and(|entry| entry.migrated().is_some())
    }

    pub fn is_quiesced(&self) -> bool {
        self.cluster.is_some_and(|cluster| cluster.quiesced)
    }

    pub fn awaits_forward_recovery(&self) -> bool {
        self.cluster
            .is_some_and(|cluster| cluster.recovery_required)
    }

    pub fn has_lost_locks(&self) -> bool {
        self.sysplex.faults.contains(&Fault::LostLocks(self.base))
    }

    /// The region's name block for the base cluster to which `block` leads, or `block` itself if
    /// the region has none for the base.
    pub fn base_block<'r>(&self, region: &'r Region, block: &'r NameBlock) -> &'r NameBlock {
        let base = block.path_base().unwrap_or(self.base);
        region.blocks.get(&base).unwrap_or(block)
    }

    /// The sphere's names for which a region has a name block. A path counts once the region has
    /// opened it.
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
    pub fn files_in(&self, region: &'a Region) -> Vec<&'a File> {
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
    pub fn open_files(&self) -> Vec<OpenFile<'a>> {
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

    /// Whether a shunted unit of work retains locks on the sphere.
    pub fn is_locked_by(&self, unit: &Shunted) -> bool {
        base_name(self.sysplex, unit.dsname) == self.base
    }

    /// A region's shunted units of work on it.
    pub fn shunted_in(&self, region: &'a Region) -> impl Iterator<Item = &'a Shunted> + use<'a> {
        let sphere = *self;
        let units = region.shunted.iter();
        units.filter(move |unit| sphere.is_locked_by(unit))
    }

    pub fn has_shunted_work_in(&self, region: &Region) -> bool {
        region.shunted.iter().any(|unit| self.is_locked_by(unit))
    }

    /// The regions that have shunted work on it.
    pub fn retainers(&self) -> impl Iterator<Item = &'a Region> + use<'a> {
        let sphere = *self;
        let regions = self.sysplex.regions.iter();
        regions.filter(move |region| sphere.has_shunted_work_in(region))
    }

    /// Whether a region opened it in RLS mode, so that the region's locks hold for other regions
    /// too. The base decides or, if the region never opened that, an alternate index.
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
    pub fn quiescing_names(&self, region: &Region) -> Vec<Dsname> {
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

    /// What an open of one of its names opens: the base and, on the way to it, a path or an
    /// alternate index, each with its components.
    fn opened_parts(&self, name: Dsname) -> Vec<&'a Entry> {
        let catalog = &self.sysplex.catalog;
        let named = catalog.resolve(&name).or(catalog.get(&name));
        // Climb from the named entry to the base. A circular description ends at the first repeat.
        let mut chain = Vec::from_iter(named);
        while let Some(parent) = chain.last().and_then(|entry| lookup::parent(entry))
            && let Some(entry) = catalog.get(&parent)
            && !chain.iter().any(|seen| seen.name == parent)
        {
            chain.push(entry);
        }
        let mut parts = chain.clone();
        for cluster in chain.iter().filter_map(|entry| entry.cluster()) {
            parts.extend(cluster.components().filter_map(|name| catalog.get(&name)));
        }
        parts
    }

    /// The volumes that an open of one of its names needs.
    pub fn volumes(&self, name: Dsname) -> Vec<Volser> {
        let parts = self.opened_parts(name).into_iter();
        let datasets = parts.filter_map(|entry| entry.dataset(None, None));
        datasets.flat_map(Dataset::volumes).collect()
    }

    /// A volume of it that does not answer.
    pub fn timed_out_volume(&self) -> Option<Volser> {
        let times_out = |&volser: &Volser| {
            availability::volume_fault(self.sysplex, volser) == Some(VolumeFault::Timeout)
        };
        self.volumes(self.base).into_iter().find(times_out)
    }

    /// Fails unless its records can be reached through `name`. A volume that only needs mounting
    /// is no obstacle.
    pub fn check_reachable(&self, name: Dsname) -> Result<(), StorageError> {
        for volser in self.volumes(name) {
            match availability::ready_volume(self.sysplex, volser) {
                Ok(_) | Err(StorageError::Unmounted(_)) => {}
                Err(error) => return Err(error),
            }
        }
        self.check_no_open_fault(name)
    }

    pub fn check_no_open_fault(&self, name: Dsname) -> Result<(), StorageError> {
        for part in self.opened_parts(name) {
            if self.sysplex.faults.contains(&Fault::Open(part.name)) {
                return Err(StorageError::OpenFault);
            }
        }
        Ok(())
    }

    /// Fails if RLS locks, lost or retained, keep every open without RLS away.
    pub fn check_no_rls_locks(&self) -> Result<(), VsamOpenError> {
        if self.has_lost_locks() {
            return Err(VsamOpenError::LostLocks);
        }
        match self.retainers().find(|region| self.is_rls_in(region)) {
            Some(retainer) => Err(VsamOpenError::RetainedLocks(retainer.applid)),
            None => Ok(()),
        }
    }

    /// Whether the cross-region share option lets another job open it while the file `open` is
    /// open. Option 1 allows one writer or any number of readers, and option 2 one writer beside
    /// any number of readers.
    pub fn may_share(&self, for_output: bool, open: &File) -> bool {
        match self.cluster.and_then(|cluster| cluster.share_options) {
            Some([1, _]) => !for_output && !open.writes(),
            Some([2, _]) => !for_output || !open.writes(),
            _ => true,
        }
    }

    /// Fails unless VSAM lets a job that is no CICS region open it for input.
    pub fn check_batch_input(&self) -> Result<(), VsamOpenError> {
        let for_output = false;
        for OpenFile { region, file } in self.open_files() {
            if !self.may_share(for_output, file) {
                return Err(VsamOpenError::ShareOptions(region.applid, file.name));
            }
        }
        Ok(())
    }

    /// The regions that share it through RLS: those that have it open so, or retain locks on it.
    pub fn rls_sharers(&self) -> Vec<&'a Region> {
        let has_it_open = |region| {
            self.files_in(region)
                .iter()
                .any(|file| file.rls && file.open.is_some())
        };
        let retains_locks = |region| self.has_shunted_work_in(region) && self.is_rls_in(region);
        let regions = self.sysplex.regions.iter();
        regions
            .filter(|&region| has_it_open(region) || retains_locks(region))
            .collect()
    }

    /// Fails unless VSAM lets a job that is no CICS region open it for output.
    pub fn check_batch_output(&self) -> Result<(), VsamOpenError> {
        if self.cluster.is_none() {
            return Ok(());
        }
        self.check_no_rls_locks()?;
        for OpenFile { region, file } in self.open_files() {
            if file.rls {
                return Err(VsamOpenError::OpenWithRls(region.applid, file.name));
            }
            let for_output = true;
            if !self.may_share(for_output, file) {
                return Err(VsamOpenError::ShareOptions(region.applid, file.name));
            }
        }
        Ok(())
    }
}
