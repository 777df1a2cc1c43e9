//! A base cluster with its alternate indexes and paths. Locks, quiesces and the open mode belong to it as a whole.

use crate::engine::StorageError;
use crate::engine::availability;
use crate::model::{
    Cluster, Dsname, Fault, File, Opened, OpenedObject, Region, Shunted, Sysplex, Volser,
    VolumeFault,
};

/// The base cluster behind a name; the name itself for anything but VSAM.
pub fn base_name(sysplex: &Sysplex, dsname: Dsname) -> Dsname {
    let entry = sysplex.catalog.resolve(&dsname);
    entry.map_or(dsname, |entry| {
        sysplex
            .catalog
            .base_cluster(&entry.name)
            .unwrap_or(entry)
            .name
    })
}

/// A BDAM or missing data set is a sphere of one name and no cluster.
#[derive(Clone, Copy)]
pub struct Sphere<'a> {
    sysplex: &'a Sysplex,
    pub base: Dsname,
    pub cluster: Option<&'a Cluster>,
}

impl<'a> Sphere<'a> {
    pub fn of(sysplex: &'a Sysplex, dsname: Dsname) -> Self {
        let base = base_name(sysplex, dsname);
        Self {
            sysplex,
            base,
            cluster: sysplex
                .catalog
                .cataloged(&base)
                .and_then(|entry| entry.cluster()),
        }
    }

    pub fn is_migrated(&self) -> bool {
        self.sysplex
            .catalog
            .cataloged(&self.base)
            .is_some_and(|entry| entry.migrated().is_some())
    }

    pub fn has_lost_locks(&self) -> bool {
        self.sysplex.faults.contains(&Fault::LostLocks(self.base))
    }

    /// The names in it that a region has opened.
    fn opened_names(&self, region: &Region) -> Vec<Dsname> {
        let indexes = self
            .cluster
            .iter()
            .flat_map(|cluster| &cluster.alternate_indexes);
        let mut names: Vec<Dsname> = indexes
            .chain([&self.base])
            .filter(|name| region.blocks.get(name).is_some())
            .copied()
            .collect();
        // Opening a path opens its base, so a region that lacks the base has opened no path.
        if !names.is_empty() {
            let path = OpenedObject::Path {
                base: Some(self.base),
            };
            let paths = region
                .blocks
                .iter()
                .filter(|block| block.opened.as_ref().is_some_and(|o| o.object == path));
            names.extend(paths.map(|block| block.dsname));
        }
        names
    }

    /// A region's files, open or not, on the names in it that the region has met.
    pub fn files_in(&self, region: &'a Region) -> impl Iterator<Item = &'a File> + use<'a> {
        let (job, names) = (
            self.sysplex.jobs.get(&region.applid.into()),
            self.opened_names(region),
        );
        let files = (!names.is_empty())
            .then(|| region.files.iter())
            .into_iter()
            .flatten();
        files.filter(move |file| {
            file.dsname_in(job)
                .is_some_and(|name| names.contains(&name))
        })
    }

    /// The files that are open on it, throughout the sysplex.
    pub fn open_files(&self) -> Vec<(&'a Region, &'a File)> {
        let of = |region| {
            self.files_in(region)
                .filter(|file| file.open.is_some())
                .map(move |file| (region, file))
        };
        self.sysplex.regions.iter().flat_map(of).collect()
    }

    /// A region's shunted units of work on it.
    pub fn shunted_in(&self, region: &'a Region) -> impl Iterator<Item = &'a Shunted> + use<'a> {
        let (sysplex, base) = (self.sysplex, self.base);
        region
            .shunted
            .iter()
            .filter(move |unit| base_name(sysplex, unit.dsname) == base)
    }

    /// The regions that have shunted work on it.
    pub fn retainers(&self) -> impl Iterator<Item = &'a Region> + use<'a> {
        let sphere = *self;
        self.sysplex
            .regions
            .iter()
            .filter(move |region| sphere.shunted_in(region).next().is_some())
    }

    /// Whether a region's locks on it are RLS locks, which other regions meet too, rather than its own.
    pub fn is_rls_in(&self, region: &Region) -> bool {
        matches!(
            region
                .blocks
                .get(&self.base)
                .and_then(|block| block.opened.as_ref()),
            Some(Opened { rls: true, .. })
        )
    }

    /// The region that has begun to quiesce it.
    pub fn quiescer(&self) -> Option<&'a Region> {
        let begun = |region: &&Region| {
            region
                .blocks
                .iter()
                .any(|block| block.quiescing && base_name(self.sysplex, block.dsname) == self.base)
        };
        self.sysplex.regions.iter().find(begun)
    }

    /// The volumes that hold the base's records.
    pub(super) fn volumes(&self) -> Vec<Volser> {
        let names = self
            .cluster
            .into_iter()
            .flat_map(Cluster::components)
            .chain([self.base]);
        let datasets =
            names.filter_map(|name| self.sysplex.catalog.get(&name)?.dataset(None, None));
        datasets.flat_map(|dataset| dataset.volumes()).collect()
    }

    /// A volume of it that does not answer.
    pub fn silent_volume(&self) -> Option<Volser> {
        let is_silent = |&volser: &Volser| {
            availability::volume_fault(self.sysplex, volser) == Some(VolumeFault::Timeout)
        };
        self.volumes().into_iter().find(is_silent)
    }

    /// Fails unless its records can be reached. A volume that waits to be mounted is no obstacle.
    pub fn reachable(&self) -> Result<(), StorageError> {
        for volser in self.volumes() {
            match availability::ready_volume(self.sysplex, volser) {
                Ok(_) | Err(StorageError::Unmounted(_)) => {}
                Err(obstacle) => return Err(obstacle),
            }
        }
        if self.sysplex.faults.contains(&Fault::Open(self.base)) {
            Err(StorageError::OpenFault)
        } else {
            Ok(())
        }
    }
}
