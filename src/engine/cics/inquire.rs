//! INQUIRE DSNAME. The quiesce state is read from the catalog. Every other value follows
//! from what the region has installed and opened.

use foldhash::HashMap;

use super::cvda::{
    AccessMethod, Availability, BackupType, LogRepStatus, LostLocks, Object, QuiesceState,
    RecovStatus, RetLocks, Validity,
};
use super::error::{CicsError, DsnameError};
use super::rls;
use super::status::{RecoverySource, Status};
use crate::engine::availability;
use crate::engine::sphere::{Sphere, base_name};
use crate::model::{
    Backup, CatalogRecovery, Dsname, JobName, Log, NameBlock, Opened, OpenedBy, OpenedObject,
    Region, Sysplex,
};

/// One pass over a region's files, after which each name costs only look-ups.
pub struct Inquiry<'a> {
    sysplex: &'a Sysplex,
    region: &'a Region,
    files_by_name: HashMap<Dsname, FileCounts>,
    work_by_base: HashMap<Dsname, WorkCounts>,
    quiescing_bases: Vec<Dsname>,
}

#[derive(Clone, Copy, Default)]
struct FileCounts {
    installed: u32,
    open: u32,
}

#[derive(Clone, Copy, Default)]
struct WorkCounts {
    shunted: usize,
    being_retried: usize,
}

impl<'a> Inquiry<'a> {
    pub fn new(sysplex: &'a Sysplex, region: &'a Region) -> Self {
        let quiescing = region.blocks.iter().filter(|block| block.quiescing);
        let quiescing_bases = quiescing.map(|block| base_name(sysplex, block.dsname));
        Self {
            sysplex,
            region,
            files_by_name: count_files(sysplex, region),
            work_by_base: count_work(sysplex, region),
            quiescing_bases: quiescing_bases.collect(),
        }
    }

    pub fn find(&self, dsname: Dsname) -> Result<Status, CicsError> {
        match self.region.blocks.get(&dsname) {
            Some(block) => Ok(self.status(block)),
            None => Err(CicsError::Dsname(
                self.region.applid,
                dsname,
                DsnameError::Unknown,
            )),
        }
    }

    pub fn status(&self, block: &NameBlock) -> Status {
        let sphere = Sphere::of(self.sysplex, block.dsname);
        let mut status = Status::unknown(self.region.applid, block.dsname);
        if let Some(files) = self.files_by_name.get(&block.dsname) {
            status.file_count = files.installed;
            status.open_files = files.open;
        }
        let base = block.path_base().unwrap_or(sphere.base);
        let work = self.work_by_base.get(&base).copied().unwrap_or_default();
        status.shunted = work.shunted;
        match rls::check_quiesce_state(self.sysplex, self.region, block, sphere) {
            Ok(()) => status.quiesce_state = self.quiesce_state(sphere),
            Err(error) => status.quiesce_error = Some(error),
        }

        let Some(opened) = &block.opened else {
            return status;
        };
        status.validity = Validity::Valid;
        // Work that is being retried does not count as retaining locks.
        status.retained_locks = if work.shunted > work.being_retried {
            RetLocks::Retained
        } else {
            RetLocks::NoRetained
        };
        if opened.object == OpenedObject::Bdam {
            status.access_method = AccessMethod::Bdam;
        } else {
            self.add_vsam_values(&mut status, block, opened, sphere);
        }
        status
    }

    fn quiesce_state(&self, sphere: Sphere) -> QuiesceState {
        if sphere.is_quiesced() {
            QuiesceState::Quiesced
        } else if self.quiescing_bases.contains(&sphere.base) {
            QuiesceState::Quiescing
        } else {
            QuiesceState::Unquiesced
        }
    }

    /// The order matters: later values are derived from those already put into `status`.
    fn add_vsam_values(
        &self,
        status: &mut Status,
        block: &NameBlock,
        opened: &Opened,
        sphere: Sphere,
    ) {
        let base_block = sphere.base_block(self.region, block);
        status.access_method = AccessMethod::Vsam;
        status.rls = opened.rls;
        status.availability = if block.unavailable || base_block.unavailable {
            Availability::Unavailable
        } else {
            Availability::Available
        };
        status.lost_locks = lost_locks(status, sphere);
        // Only a path takes the recovery attributes of its base. An alternate index that is opened
        // directly has its own.
        let is_path = block.path_base().is_some();
        let recovery_block = if is_path { base_block } else { block };
        status.recovery_source = recovery_source(recovery_block);
        self.add_logging(status, opened.catalog);

        if let OpenedObject::Path { base } = opened.object {
            status.object = Object::Path;
            status.base_unreadable =
                availability::check_catalog(self.sysplex, &block.dsname).is_err();
            status.base = if status.base_unreadable { None } else { base };
        } else {
            status.object = Object::Base;
            status.base = Some(block.dsname);
            status.recovery = recovery_status(status.recovery_source);
            status.backup_type = backup_type(status, opened.catalog);
        }
    }

    /// Adds where updates are logged for forward recovery or for replication.
    fn add_logging(&self, status: &mut Status, catalog: CatalogRecovery) {
        status.replication = if catalog.replicate {
            LogRepStatus::LogReplicate
        } else {
            LogRepStatus::NoLogReplica
        };
        if let RecoverySource::Definition(definition) = status.recovery_source
            && let Some(journal) = definition.journal()
        {
            status.forward_log = journal;
            status.log_stream = self.region.journal_stream(journal);
        } else if catalog.replicate || status.recovery_source == RecoverySource::Catalog(Log::All) {
            status.log_stream = catalog.log_stream;
        }
    }
}

fn count_files(sysplex: &Sysplex, region: &Region) -> HashMap<Dsname, FileCounts> {
    let mut counts_by_name: HashMap<Dsname, FileCounts> = HashMap::default();
    counts_by_name.reserve(region.blocks.len());
    let job = sysplex.jobs.get(&JobName::from(region.applid));
    for file in region.files.iter() {
        if let Some(dsname) = file.dsname_in(job) {
            let counts = counts_by_name.entry(dsname).or_default();
            counts.installed += 1;
            counts.open += u32::from(file.open.is_some());
        }
    }
    counts_by_name
}

fn count_work(sysplex: &Sysplex, region: &Region) -> HashMap<Dsname, WorkCounts> {
    let mut counts_by_base: HashMap<Dsname, WorkCounts> = HashMap::default();
    for unit in &region.shunted {
        let base = base_name(sysplex, unit.dsname);
        let counts = counts_by_base.entry(base).or_default();
        counts.shunted += 1;
        counts.being_retried += usize::from(unit.is_being_retried());
    }
    counts_by_base
}

fn lost_locks(status: &Status, sphere: Sphere) -> LostLocks {
    if !status.rls {
        LostLocks::NotApplic
    } else if !sphere.has_lost_locks() {
        LostLocks::Intact
    } else if status.shunted == 0 {
        LostLocks::LostElsewhere
    } else {
        LostLocks::RecoverLocks
    }
}

fn recovery_source(block: &NameBlock) -> RecoverySource {
    let Some(opened) = &block.opened else {
        return RecoverySource::NoUpdater;
    };
    if opened.by == OpenedBy::Tables {
        return RecoverySource::TablesOnly;
    }
    if let Some(log) = opened.catalog.log {
        return RecoverySource::Catalog(log);
    }
    if block.mismatch_allowed {
        return RecoverySource::Mismatch;
    }
    match block.defined_recovery() {
        Some(definition) => RecoverySource::Definition(definition),
        None => RecoverySource::NoUpdater,
    }
}

fn recovery_status(source: RecoverySource) -> RecovStatus {
    match source {
        RecoverySource::TablesOnly | RecoverySource::NoUpdater => RecovStatus::Undetermined,
        RecoverySource::Mismatch => RecovStatus::NotRecoverable,
        RecoverySource::Catalog(log) => log.into(),
        RecoverySource::Definition(definition) => definition.recovery.into(),
    }
}

fn backup_type(status: &Status, catalog: CatalogRecovery) -> BackupType {
    if status.rls {
        return BackupType::NotApplic;
    }
    let is_dynamic = match status.recovery_source {
        RecoverySource::TablesOnly | RecoverySource::NoUpdater => return BackupType::Undetermined,
        RecoverySource::Mismatch => false,
        RecoverySource::Catalog(_) => catalog.bwo,
        RecoverySource::Definition(definition) => definition.backup == Backup::Dynamic,
    };
    if is_dynamic {
        BackupType::Dynamic
    } else {
        BackupType::Static
    }
}
