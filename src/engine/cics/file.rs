//! SET FILE and DISCARD FILE.

use super::cvda::OpenStatus;
use super::error::{CicsError, FileError};
use super::event::{Event, FileId};
use super::lists::FileStatus;
use super::open::open;
use super::selection::{Names, Selected, Selection};
use crate::engine::shared::SharedSystem;
use crate::engine::sphere::Sphere;
use crate::model::{
    Backup, DataTable, Ddname, Dsname, Enablement, File, Keyword, Recovery, Region, Service,
    Sysplex,
};

/// What SET FILE asks for. `None` leaves a setting as it is.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct FileChange {
    pub status: Option<OpenStatus>,
    pub enablement: Option<Enablement>,
    pub definition: DefinitionChange,
    pub recovery: RecoveryChange,
}

/// The attributes that change only while a file is closed and not enabled.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct DefinitionChange {
    pub dsname: Option<Dsname>,
    pub rls: Option<bool>,
    pub exclusive: Option<bool>,
    pub allowed: Vec<Service>,
    pub forbidden: Vec<Service>,
    /// `Some(None)` makes it an ordinary file.
    pub table: Option<Option<DataTable>>,
}

/// The attributes that change by installing the definition again, for which a file must be closed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RecoveryChange {
    pub recovery: Option<Recovery>,
    pub forward_log: Option<u8>,
    pub backup: Option<Backup>,
}

pub struct FilesSet {
    pub events: Vec<Event>,
    /// Each selected file, as it is afterwards.
    pub files: Vec<FileStatus>,
}

/// Applies a change to each selected file, and stops at the first condition.
pub fn set_files(
    shared: &mut SharedSystem,
    selection: &Selection<Ddname>,
    change: &FileChange,
) -> Result<FilesSet, CicsError> {
    let mut events = Vec::new();
    let mut files = Vec::new();
    for id in select_files(&shared.sysplex, selection)? {
        let Some((mut region, mut file)) = copy_of(&shared.sysplex, id) else {
            continue;
        };
        let failure = |error| CicsError::File(id.applid, id.name, error);
        change_before_opening(&shared.sysplex, &mut region, &mut file, change).map_err(failure)?;
        // The open looks at the sysplex, so the changes so far must be stored first.
        region.files.insert(file.clone());
        shared.sysplex.regions.insert(region.clone());
        if change.status == Some(OpenStatus::Open) && file.open.is_none() {
            events.extend(open(shared, &mut region, &mut file).map_err(failure)?);
        }
        events.push(Event::FileSet(id, OpenStatus::of(&file), file.enablement));
        files.push(FileStatus::new(&shared.sysplex, &region, &file));
    }
    Ok(FilesSet { events, files })
}

/// Why SET FILE OPEN would fail on a file, found out by trying it on a copy of the system.
pub fn why_open_would_fail(shared: &SharedSystem, id: FileId) -> Option<CicsError> {
    let selection = Selection {
        regions: vec![id.applid],
        names: Names {
            exact: vec![id.name],
            generic: Vec::new(),
        },
    };
    let change = FileChange {
        status: Some(OpenStatus::Open),
        ..FileChange::default()
    };
    set_files(&mut shared.clone(), &selection, &change).err()
}

/// Takes the selected files out of their regions. The name blocks of their data sets stay.
pub fn discard_files(
    sysplex: &mut Sysplex,
    selection: &Selection<Ddname>,
) -> Result<Vec<Event>, CicsError> {
    let mut events = Vec::new();
    for id in select_files(sysplex, selection)? {
        let Some((mut region, file)) = copy_of(sysplex, id) else {
            continue;
        };
        check_discardable(sysplex, &region, &file)
            .map_err(|error| CicsError::File(id.applid, id.name, error))?;
        region.files.remove(&id.name);
        sysplex.regions.insert(region);
        events.push(Event::FileDiscarded(id));
    }
    Ok(events)
}

fn select_files(
    sysplex: &Sysplex,
    selection: &Selection<Ddname>,
) -> Result<Vec<FileId>, CicsError> {
    let selected = selection.require(sysplex, |region| &region.files);
    let mut ids = Vec::new();
    for Selected { applid, name } in selected.map_err(CicsError::NoFileToSet)? {
        ids.push(FileId { applid, name });
    }
    Ok(ids)
}

fn copy_of(sysplex: &Sysplex, id: FileId) -> Option<(Region, File)> {
    let region = sysplex.regions.get(&id.applid)?;
    let file = region.files.get(&id.name)?;
    Some((region.clone(), file.clone()))
}

/// Closing and disabling come first and enabling last, so one command can do all that a new
/// definition needs.
fn change_before_opening(
    sysplex: &Sysplex,
    region: &mut Region,
    file: &mut File,
    change: &FileChange,
) -> Result<(), FileError> {
    if let Some(owner) = file.remote_system {
        return Err(FileError::Remote(owner));
    }
    if change.status == Some(OpenStatus::Closed) {
        file.close();
    }
    if change.enablement == Some(Enablement::Disabled) {
        file.set_enablement(Enablement::Disabled);
    }
    if change.definition != DefinitionChange::default() {
        check_closed(file)?;
        check_not_enabled(file)?;
        if let Some(dsname) = change.definition.dsname {
            change_dataset(sysplex, region, file, dsname)?;
        }
        change_attributes(file, &change.definition);
    }
    if change.recovery != RecoveryChange::default() {
        check_closed(file)?;
        change_recovery(file, change.recovery);
    }
    if change.enablement == Some(Enablement::Enabled) {
        file.set_enablement(Enablement::Enabled);
    }
    Ok(())
}

fn check_discardable(sysplex: &Sysplex, region: &Region, file: &File) -> Result<(), FileError> {
    if file.remote_system.is_some() {
        return Ok(());
    }
    check_closed(file)?;
    check_not_enabled(file)?;
    check_no_retained_locks(sysplex, region, file)
}

fn check_closed(file: &File) -> Result<(), FileError> {
    if file.open.is_some() {
        return Err(FileError::NotClosed);
    }
    Ok(())
}

fn check_not_enabled(file: &File) -> Result<(), FileError> {
    if file.enablement == Enablement::Enabled {
        return Err(FileError::NotDisabled);
    }
    Ok(())
}

/// Backout needs the file to find its data set again.
fn check_no_retained_locks(
    sysplex: &Sysplex,
    region: &Region,
    file: &File,
) -> Result<(), FileError> {
    if let Some(dsname) = sysplex.file_dsname(region, file)
        && Sphere::of(sysplex, dsname).has_shunted_work_in(region)
    {
        return Err(FileError::TiedByRetainedLocks(dsname));
    }
    Ok(())
}

fn change_dataset(
    sysplex: &Sysplex,
    region: &mut Region,
    file: &mut File,
    dsname: Dsname,
) -> Result<(), FileError> {
    if sysplex.file_dsname(region, file) == Some(dsname) {
        return Ok(());
    }
    if sysplex.file_dd(region, file).is_some() {
        return Err(FileError::TiedByDd);
    }
    check_no_retained_locks(sysplex, region, file)?;
    file.dsname = Some(dsname);
    file.closed_by_quiesce = false;
    region.ensure_block(dsname);
    Ok(())
}

fn change_attributes(file: &mut File, change: &DefinitionChange) {
    file.rls = change.rls.unwrap_or(file.rls);
    file.exclusive = change.exclusive.unwrap_or(file.exclusive);
    file.table = change.table.unwrap_or(file.table);
    // Starting from all services keeps them in their usual order.
    let mut services = Service::ALL.to_vec();
    services.retain(|service| file.services.contains(service) || change.allowed.contains(service));
    services.retain(|service| !change.forbidden.contains(service));
    file.services = services;
}

fn change_recovery(file: &mut File, change: RecoveryChange) {
    let attributes = &mut file.recovery;
    attributes.recovery = change.recovery.unwrap_or(attributes.recovery);
    attributes.forward_log = change.forward_log.or(attributes.forward_log);
    attributes.backup = change.backup.unwrap_or(attributes.backup);
}
