//! Gives a job a DD.

use super::dataset_request::check_organization;
use super::error::{AllocationError, DdError, RequestError};
use super::free::{FreeRequest, free};
use super::parameters::UnitRequest;
use super::request::{AllocationRequest, Source};
use super::{names, vsam};
use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::knowledge::{self, Subject, UnknownError};
use crate::engine::lookup::{self, DatasetRef};
use crate::engine::shared::SharedSystem;
use crate::engine::storage::creation::{self, Cataloging, Created, NewDataset};
use crate::engine::storage::{definition, migration};
use crate::engine::{availability, security};
use crate::model::{
    Access, Allocation, Dd, Ddname, Disposition, Dsname, EntryKind, Level, MemberName, Status,
    Sysplex, Target, Volser,
};

const MOST_CONCATENATED: u32 = 255;

/// The new DD, and what happened on the way.
#[derive(Debug, Clone)]
pub struct Allocated {
    pub dd: Dd,
    pub created: Option<Created>,
    pub recalled: Vec<Dsname>,
    /// Set if a new generation was numbered although the group's generations are not all known.
    pub assumed: Option<UnknownError>,
}

/// Allocates as DYNALLOC does, for a job that is already running.
pub fn allocate_dynamically(
    shared: &mut SharedSystem,
    actor: Actor,
    request: &AllocationRequest,
) -> Result<Allocated, AllocationError> {
    let status = request.effective_status()?;
    let new_dataset = request.dataset.resolve(&shared.sysplex, actor)?;
    if matches!(status, Status::New | Status::Mod) {
        check_organization(&new_dataset.attributes)?;
    }
    availability::check_dynalloc(&shared.sysplex).map_err(DdError::System)?;
    let ddname = claim_ddname(shared, actor, request)?;
    let created = define_if_vsam(shared, actor, request, status, &new_dataset)?;
    let allocator = Allocator {
        shared,
        actor,
        request,
        status,
        new_dataset,
        allocated: Allocated {
            dd: Dd {
                ddname,
                allocations: Vec::new(),
                open: false,
            },
            created,
            recalled: Vec::new(),
            assumed: None,
        },
    };
    Ok(allocator.allocate()?)
}

/// Defines the cluster of a request that is NEW and has a RECORG, and says where its data is.
fn define_if_vsam(
    shared: &mut SharedSystem,
    actor: Actor,
    request: &AllocationRequest,
    status: Status,
    new_dataset: &NewDataset,
) -> Result<Option<Created>, AllocationError> {
    if request.dataset.vsam_kind.is_none() || status != Status::New {
        return Ok(None);
    }
    let Source::Datasets(names) = &request.source else {
        return Err(RequestError::DatasetMissing.into());
    };
    let cluster = vsam::cluster_request(&request.dataset, new_dataset, &request.volumes);
    let defined = definition::define_cluster(shared, actor, names[0].dsname, &cluster);
    let mut components = defined
        .map_err(AllocationError::Cluster)?
        .components
        .into_iter();
    Ok(components.next().map(|data| Created {
        cataloged: true,
        ..data.created
    }))
}

/// The ddname to use. If the job has it and the request allows, it is freed first.
fn claim_ddname(
    shared: &mut SharedSystem,
    actor: Actor,
    request: &AllocationRequest,
) -> Result<Ddname, DdError> {
    let sysplex = &shared.sysplex;
    let taken = names::taken_ddnames(sysplex, actor);
    let Some(ddname) = request.ddname else {
        return names::generated_ddname(&taken).map_err(DdError::System);
    };
    if names::is_reserved(ddname) {
        let error = StorageError::DdnameReserved(ddname);
        return Err(DdError::Dd(ddname, error));
    }
    if taken.contains(&ddname) {
        if !request.reuse {
            let error = StorageError::DdnameTaken(ddname);
            return Err(DdError::Dd(ddname, error));
        }
        free(shared, actor, &FreeRequest::ddname(ddname))?;
    }
    Ok(ddname)
}

/// One allocation while it is being made.
struct Allocator<'a> {
    shared: &'a mut SharedSystem,
    actor: Actor,
    request: &'a AllocationRequest,
    status: Status,
    new_dataset: NewDataset,
    allocated: Allocated,
}

impl Allocator<'_> {
    fn allocate(mut self) -> Result<Allocated, DdError> {
        let ddname = self.allocated.dd.ddname;
        match &self.request.source {
            Source::Datasets(names) => {
                for name in names {
                    self.add_dataset(*name)
                        .map_err(|error| DdError::Dataset(name.dsname, error))?;
                }
            }
            Source::Temporary(given) => self
                .add_temporary(*given)
                .map_err(|error| DdError::Dd(ddname, error))?,
            Source::Sysout => self.add_sysout(),
            Source::Dummy => self.add_without_status(Target::Dummy),
            Source::Terminal => self.add_without_status(Target::Terminal),
            Source::Path(path) => self.add_without_status(Target::Path(path.0.clone())),
        }
        let sysplex = &mut self.shared.sysplex;
        check_concatenation(sysplex, &self.allocated.dd)
            .map_err(|error| DdError::Dd(ddname, error))?;
        let mut job = self.actor.job_in(sysplex);
        job.dds.push(self.allocated.dd.clone());
        sysplex.jobs.insert(job);
        Ok(self.allocated)
    }

    fn add_without_status(&mut self, target: Target) {
        self.allocated.dd.allocations.push(Allocation {
            target,
            status: None,
            normal: None,
            conditional: None,
        });
    }

    /// Adds a target that is deleted when it is freed, whatever disposition was asked for.
    fn add_short_lived(&mut self, target: Target, status: Status) {
        self.allocated.dd.allocations.push(Allocation {
            target,
            status: Some(status),
            normal: Some(Disposition::Delete),
            conditional: Some(Disposition::Delete),
        });
    }

    fn add_permanent(&mut self, target: Target, default: Disposition) {
        let normal = self.request.normal.unwrap_or(default);
        self.allocated.dd.allocations.push(Allocation {
            target,
            status: Some(self.status),
            normal: Some(normal),
            conditional: Some(self.request.conditional.unwrap_or(normal)),
        });
    }

    fn add_sysout(&mut self) {
        let job = self.actor.job_in(&self.shared.sysplex);
        let name = names::spool_name(self.actor, &job);
        self.add_short_lived(Target::Spool(name), Status::Mod);
    }

    fn add_temporary(&mut self, given: Option<Ddname>) -> Result<(), StorageError> {
        let job = self.actor.job_in(&self.shared.sysplex);
        if let Some(given) = given
            && let Some(existing) = names::find_temporary(&job, given)
        {
            if self.status == Status::New {
                return Err(StorageError::TemporaryTaken(given));
            }
            self.add_short_lived(existing.clone(), self.status);
            return Ok(());
        }
        if matches!(self.status, Status::Old | Status::Shr) {
            return Err(StorageError::NotAllocated);
        }
        let name = names::temporary_name(&self.shared.sysplex, self.actor, given)?;
        self.allocated.created = Some(self.create(name, Cataloging::Never)?);
        let is_vio = self.request.dataset.unit == UnitRequest::Vio;
        self.add_short_lived(Target::Temporary { name, is_vio }, Status::New);
        Ok(())
    }

    fn add_dataset(&mut self, named: DatasetRef) -> Result<(), StorageError> {
        let sysplex = &self.shared.sysplex;
        let name = lookup::absolute_name(sysplex, named)?;
        let is_new_cluster = self.request.dataset.vsam_kind.is_some() && self.status == Status::New;
        if is_new_cluster {
            let target = Target::Dataset {
                name,
                member: None,
                volume: None,
            };
            self.add_permanent(target, Disposition::Catalog);
            return Ok(());
        }
        let volume = self.request.volumes.first().copied();
        let exists = match volume {
            Some(volser) => lookup::is_on_volume(sysplex, &name, volser),
            None => sysplex.catalog.cataloged(&name).is_some(),
        };
        let mod_creates = self.status == Status::Mod && !exists;
        if mod_creates {
            // MOD acts as NEW only if the data set is known not to exist.
            let subject = volume.map_or(Subject::Name(name), Subject::Vtoc);
            knowledge::check(sysplex, subject).map_err(|unknown| {
                StorageError::Undecided(Box::new(unknown), "give NEW in the place of MOD")
            })?;
        }
        if named.generation.is_some() && !exists {
            let generations = Subject::Level(Level::under(named.dsname));
            self.allocated.assumed = knowledge::check(sysplex, generations).err();
        }
        if self.status == Status::New || mod_creates {
            return self.add_new(name, named.member);
        }
        if volume.is_some() {
            return self.add_existing(name, named.member, volume);
        }
        for real_name in cataloged_names(sysplex, &name)? {
            self.add_existing(real_name, named.member, None)?;
        }
        Ok(())
    }

    fn add_new(&mut self, name: Dsname, member: Option<MemberName>) -> Result<(), StorageError> {
        let cataloging = match self.request.normal {
            None | Some(Disposition::Catalog) => Cataloging::Always,
            Some(_) => Cataloging::IfManaged,
        };
        let sysplex = &self.shared.sysplex;
        // Where the catalog is not known, a name that some job has allocated counts as cataloged.
        let is_taken = if knowledge::is_unknown(sysplex, Subject::Name(name)) {
            !sysplex.holds(&name).is_empty()
        } else {
            sysplex.catalog.cataloged(&name).is_some()
        };
        if cataloging == Cataloging::Always && is_taken {
            return Err(StorageError::NameTaken(name));
        }
        enqueue::check(sysplex, self.actor.job, &[name], Need::Exclusive)?;
        security::check(self.shared, self.actor, &name, Access::Alter)?;
        let created = self.create(name, cataloging)?;
        let target = Target::Dataset {
            name,
            member,
            volume: Some(created.volser),
        };
        self.add_permanent(target, Disposition::Catalog);
        self.allocated.created = Some(created);
        Ok(())
    }

    fn create(&mut self, name: Dsname, cataloging: Cataloging) -> Result<Created, StorageError> {
        creation::create(
            &mut self.shared.sysplex,
            self.actor,
            name,
            &self.new_dataset,
            &self.request.volumes,
            cataloging,
        )
    }

    fn add_existing(
        &mut self,
        name: Dsname,
        member: Option<MemberName>,
        volume: Option<Volser>,
    ) -> Result<(), StorageError> {
        let sysplex = &mut self.shared.sysplex;
        let need = if self.status == Status::Shr {
            Need::Shared
        } else {
            Need::Exclusive
        };
        let sphere = lookup::sphere(sysplex, name);
        enqueue::check(sysplex, self.actor.job, &sphere, need)?;
        if volume.is_none()
            && let Some(recalled) = migration::recall(sysplex, &name)?
        {
            self.allocated.recalled.push(recalled);
        }
        mount_volumes(sysplex, self.actor, &name, volume)?;
        let entry = sysplex.catalog.get(&name);
        let found_on = entry.and_then(|entry| entry.resident_volume(self.actor.sysres(sysplex)));
        let target = Target::Dataset {
            name,
            member,
            volume: volume.or(found_on),
        };
        self.add_permanent(target, Disposition::Keep);
        Ok(())
    }
}

/// The real name behind an alias; for a GDG base, all its generations from the newest back.
fn cataloged_names(sysplex: &Sysplex, name: &Dsname) -> Result<Vec<Dsname>, StorageError> {
    let entry = lookup::locate(sysplex, name)?;
    let names = match entry.kind() {
        EntryKind::Gdg => {
            let generations = sysplex.catalog.generations(&entry.name);
            generations.iter().rev().map(|entry| entry.name).collect()
        }
        EntryKind::Alias => return Err(StorageError::Unknown("target")),
        _ => vec![entry.name],
    };
    if names.is_empty() {
        let rule = "which leads to no data set";
        return Err(StorageError::WrongKind(entry.kind(), rule));
    }
    Ok(names)
}

/// Mounts the volumes of an existing data set, and checks that it is there.
fn mount_volumes(
    sysplex: &mut Sysplex,
    actor: Actor,
    name: &Dsname,
    volume: Option<Volser>,
) -> Result<(), StorageError> {
    let sysres = actor.sysres(sysplex);
    // Mounting changes the sysplex, so the entries are borrowed from a copy.
    let before = sysplex.clone();
    let Some(entry) = before.catalog.get(name) else {
        return Err(StorageError::not_found(sysplex, *name, volume));
    };
    for holder in lookup::space_holders(&before, entry) {
        // A report may name a data set and no volume.
        let Some(first) = volume.or_else(|| lookup::first_volume(holder, sysres)) else {
            continue;
        };
        availability::mount(sysplex, first)?;
        let position = lookup::position(sysplex, holder, volume, sysres)?;
        for volser in holder.datasets[position].volumes() {
            availability::mount(sysplex, volser)?;
        }
    }
    Ok(())
}

fn check_concatenation(sysplex: &Sysplex, dd: &Dd) -> Result<(), StorageError> {
    let is_concatenation = dd.allocations.len() > 1;
    if !is_concatenation {
        return Ok(());
    }
    for name in dd.allocations.iter().filter_map(Allocation::dsname) {
        if let Some(entry) = sysplex.catalog.get(name)
            && entry.kind() != EntryKind::NonVsam
        {
            let rule = "and VSAM data sets cannot be concatenated";
            return Err(StorageError::WrongKind(entry.kind(), rule));
        }
    }
    if dd.allocations.len() > MOST_CONCATENATED as usize {
        return Err(StorageError::Limit(MOST_CONCATENATED, "data sets in a DD"));
    }
    Ok(())
}
