//! Giving a region a unit of work that could not finish, where that can really happen.

use super::error::OpenError;
use super::open::note_earlier_open;
use crate::engine::sphere::{Sphere, base_name};
use crate::model::{
    Applid, Cause, Ddname, Dsname, Log, NameBlock, OpenedBy, Reason, Region, Shunted, Sysplex,
    VsamKind,
};

/// Staged units of work are numbered from here, so that they stand out from described ones.
const FIRST_UOW: u64 = 0xFA00_0000_0000_0001;

/// A unit of work to shunt. A cause or a reason that is left out is derived from the other.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ShuntRequest {
    pub applid: Applid,
    pub dsname: Dsname,
    pub cause: Option<Cause>,
    pub reason: Option<Reason>,
    pub uow: Option<u64>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum ShuntError {
    /// The reason is none of those that go with this cause.
    WrongReason(Cause),
    UowTaken,
    /// The region has no file on the data set.
    NoFile,
    /// The region has never opened the data set, and this file cannot have.
    CannotOpen(Ddname, Box<OpenError>),
    Migrated,
    /// The data set lacks what this unit of work needs.
    Impossible(Shunted, Requirement),
}

/// What must be true of a data set for some failure to happen on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Requirement {
    OpenedForUpdate,
    Recoverable,
    Rls,
    NotRls,
    Vsam,
    AlternateIndex,
    /// Records that were added cannot be erased from it: it is an ESDS, or BDAM.
    NoErase,
}

impl ShuntRequest {
    /// Whether a region's unit of work matches it. What it leaves out matches anything.
    pub fn matches(&self, sysplex: &Sysplex, applid: Applid, unit: &Shunted) -> bool {
        let is_on_dataset = [self.dsname, base_name(sysplex, self.dsname)].contains(&unit.dsname);
        self.applid == applid
            && is_on_dataset
            && self.cause.is_none_or(|cause| cause == unit.cause)
            && self.reason.is_none_or(|reason| reason == unit.reason)
            && self.uow.is_none_or(|uow| uow == unit.uow)
    }

    /// The unit of work that it asks for. By default a backout has met an I/O error.
    fn to_unit(self, sysplex: &Sysplex) -> Result<Shunted, ShuntError> {
        let implied_cause = self.reason.map_or(Cause::Dataset, Reason::cause);
        let cause = self.cause.unwrap_or(implied_cause);
        let usual_reason = cause.reasons().first().copied();
        let reason = match self.reason.or(usual_reason) {
            Some(reason) if cause.reasons().contains(&reason) => reason,
            _ => return Err(ShuntError::WrongReason(cause)),
        };
        Ok(Shunted {
            uow: choose_uow(sysplex, self.uow)?,
            dsname: base_name(sysplex, self.dsname),
            cause,
            reason,
            staged: true,
        })
    }
}

fn choose_uow(sysplex: &Sysplex, wanted: Option<u64>) -> Result<u64, ShuntError> {
    let units = sysplex.regions.iter().flat_map(|region| &region.shunted);
    let used: foldhash::HashSet<u64> = units.map(|unit| unit.uow).collect();
    let is_free = |uow: &u64| !used.contains(uow);
    let chosen = match wanted {
        Some(_) => wanted.filter(is_free),
        None => (FIRST_UOW..=u64::MAX).find(is_free),
    };
    chosen.ok_or(ShuntError::UowTaken)
}

/// Adds a shunted unit of work to a region. Such work implies an earlier open, so a region that has
/// never opened the data set is made to remember one.
pub fn shunt(sysplex: &mut Sysplex, request: ShuntRequest) -> Result<Shunted, ShuntError> {
    let unit = request.to_unit(sysplex)?;
    let dsname = request.dsname;
    let region = sysplex.regions.get(&request.applid);
    let mut region = region.ok_or(ShuntError::NoFile)?.clone();
    if Sphere::of(sysplex, dsname).is_migrated() {
        return Err(ShuntError::Migrated);
    }
    if region.opened(&dsname).is_some() {
        check_possible(sysplex, &region, dsname, &unit)?;
    } else {
        region = after_earlier_open(sysplex, &region, dsname, &unit)?;
    }
    region.shunted.push(unit.clone());
    sysplex.regions.insert(region);
    Ok(unit)
}

/// The region as if one of its files had opened the data set: the first through which the work can
/// have been done. If there is none, the error is that of the first file.
fn after_earlier_open(
    sysplex: &Sysplex,
    region: &Region,
    dsname: Dsname,
    unit: &Shunted,
) -> Result<Region, ShuntError> {
    let mut first_error = None;
    for file in sysplex.files_on(region, dsname) {
        let mut opened = region.clone();
        let result = match note_earlier_open(sysplex, &mut opened, file, dsname) {
            Ok(()) => check_possible(sysplex, &opened, dsname, unit),
            Err(error) => Err(ShuntError::CannotOpen(file.name, Box::new(error))),
        };
        match result {
            Ok(()) => return Ok(opened),
            Err(error) if first_error.is_none() => first_error = Some(error),
            Err(_) => {}
        }
    }
    Err(first_error.unwrap_or(ShuntError::NoFile))
}

fn check_possible(
    sysplex: &Sysplex,
    region: &Region,
    dsname: Dsname,
    unit: &Shunted,
) -> Result<(), ShuntError> {
    let block = region.blocks.get(&dsname).ok_or(ShuntError::NoFile)?;
    let base_block = block.path_base().and_then(|base| region.blocks.get(&base));
    let sphere = Sphere::of(sysplex, dsname);
    for requirement in requirements(unit) {
        if !requirement.is_met(base_block.unwrap_or(block), sphere) {
            return Err(ShuntError::Impossible(unit.clone(), requirement));
        }
    }
    Ok(())
}

fn requirements(unit: &Shunted) -> Vec<Requirement> {
    // A repeatable read locks its record whether or not the data set is recoverable.
    if unit.is_read_only() {
        return vec![Requirement::Rls];
    }
    let mut requirements = vec![Requirement::OpenedForUpdate, Requirement::Recoverable];
    if matches!(unit.cause, Cause::Cache | Cause::RlsServer) {
        requirements.push(Requirement::Rls);
    }
    match unit.reason {
        Reason::LockStructureFull => requirements.push(Requirement::Rls),
        Reason::Deadlock => requirements.push(Requirement::NotRls),
        Reason::DatasetFull | Reason::BackupNonBwo => requirements.push(Requirement::Vsam),
        Reason::IndexRecordFull => requirements.push(Requirement::AlternateIndex),
        Reason::DeleteExitError => requirements.push(Requirement::NoErase),
        _ => {}
    }
    requirements
}

impl Requirement {
    fn is_met(self, block: &NameBlock, sphere: Sphere) -> bool {
        let Some(opened) = &block.opened else {
            return false;
        };
        let cluster = sphere.cluster;
        match self {
            Self::OpenedForUpdate => matches!(opened.by, OpenedBy::Updater(_)),
            Self::Recoverable => match block.defined_recovery() {
                // An allowed mismatch means that one of the files that updated it does back out.
                Some(attributes) => attributes.backs_out() || block.mismatch_allowed,
                None => matches!(opened.catalog.log, Some(Log::Undo | Log::All)),
            },
            Self::Rls => opened.rls,
            Self::NotRls => !opened.rls,
            Self::Vsam => !block.is_bdam(),
            Self::AlternateIndex => cluster.is_some_and(|base| !base.alternate_indexes.is_empty()),
            // A BDAM data set has no cluster, and so no kind.
            Self::NoErase => matches!(
                cluster.and_then(|base| base.kind),
                Some(VsamKind::Esds) | None
            ),
        }
    }
}
