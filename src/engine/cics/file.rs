//! SET FILE, DISCARD FILE, and the cold start that makes a region forget.

use super::{Code, Exception, OpenStatus, Outcome, Sphere, open};
use crate::model::{
    Applid, Backup, DataTable, Ddname, Dsname, Enablement, File, Keyword, Recovery, Region,
    Service, Sysplex,
};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct FileChange {
    pub status: Option<OpenStatus>,
    pub enablement: Option<Enablement>,
    pub definition: Definition,
}

/// Attributes to change, which takes a file that is closed and not enabled.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Definition {
    pub dsname: Option<Dsname>,
    pub rls: Option<bool>,
    pub exclusive: Option<bool>,
    /// Each with whether it is to be allowed.
    pub services: Vec<(Service, bool)>,
    pub table: Option<Option<DataTable>>,
    pub recovery: Option<Recovery>,
    pub forward_log: Option<u8>,
    pub backup: Option<Backup>,
}

pub(super) fn edit_file(
    sysplex: &mut Sysplex,
    applid: Applid,
    name: Ddname,
    edit: impl FnOnce(&mut File),
) {
    if let Some(file) = sysplex
        .regions
        .get_mut(&applid)
        .and_then(|region| region.files.get_mut(&name))
    {
        edit(file);
    }
}

fn find(sysplex: &Sysplex, applid: Applid, name: Ddname) -> Result<(Region, File), Exception> {
    let found = sysplex
        .regions
        .get(&applid)
        .and_then(|region| Some((region.clone(), region.files.get(&name)?.clone())));
    found.ok_or_else(|| {
        Code::FileNotFound.because(format!(
            "{applid} has no file {name}; INQUIRE FILE lists its files"
        ))
    })
}

/// Closing and disabling come first and opening and enabling last, so one command can do all that a change needs.
pub fn set_file(
    sysplex: &mut Sysplex,
    applid: Applid,
    name: Ddname,
    change: &FileChange,
) -> Outcome {
    let (mut region, mut file) = find(sysplex, applid, name)?;
    if let Some(owner) = file.remote_system {
        return Err(Code::Remote.because(format!("File {name} is remote; set it in {owner}")));
    }
    if change.status == Some(OpenStatus::Closed) {
        file.close();
    }
    if change.enablement == Some(Enablement::Disabled) {
        file.set_enablement(Enablement::Disabled);
    }
    if change.definition != Definition::default() {
        // Recovery is changed by installing the definition again, which asks only that the file be closed.
        let settable = Definition {
            recovery: None,
            forward_log: None,
            backup: None,
            ..change.definition.clone()
        };
        if file.open.is_some() || settable != Definition::default() {
            check_idle(&file)?;
        }
        redefine(sysplex, &mut region, &mut file, &change.definition)?;
    }
    if change.enablement == Some(Enablement::Enabled) {
        file.set_enablement(Enablement::Enabled);
    }
    region.files.insert(file.clone());
    sysplex.regions.insert(region.clone());
    let opens = change.status == Some(OpenStatus::Open) && file.open.is_none();
    let mut messages = if opens {
        open::open(sysplex, &region, &file)?
    } else {
        Vec::new()
    };
    let (_, file) = find(sysplex, applid, name)?;
    messages.push(format!(
        "File {name} in {applid} is {} {}",
        OpenStatus::of(&file),
        file.enablement
    ));
    Ok(messages)
}

fn check_idle(file: &File) -> Result<(), Exception> {
    let remedy = |code: Code, state| {
        code.because(format!(
            "File {} is {state}; set it CLOSED DISABLED",
            file.name
        ))
    };
    match file {
        File { open: Some(_), .. } => Err(remedy(Code::NotClosed, "open")),
        File {
            enablement: Enablement::Enabled,
            ..
        } => Err(remedy(Code::NotDisabled, "enabled")),
        _ => Ok(()),
    }
}

/// Backout needs the file to find its data set again.
fn check_no_retained_locks(
    sysplex: &Sysplex,
    region: &Region,
    file: &File,
) -> Result<(), Exception> {
    let dsname = sysplex.file_dsname(region, file);
    match dsname.filter(|&dsname| {
        Sphere::of(sysplex, dsname)
            .shunted_in(region)
            .next()
            .is_some()
    }) {
        Some(dsname) => Err(Code::Tied.because(format!(
            "{} retains locks on {dsname}; INQUIRE UOWDSNFAIL shows the work to resolve first",
            region.applid
        ))),
        None => Ok(()),
    }
}

fn redefine(
    sysplex: &Sysplex,
    region: &mut Region,
    file: &mut File,
    new: &Definition,
) -> Result<(), Exception> {
    if let Some(dsname) = new
        .dsname
        .filter(|&dsname| sysplex.file_dsname(region, file) != Some(dsname))
    {
        if sysplex
            .jobs
            .get(&region.applid.into())
            .is_some_and(|job| job.dd(file.name).is_some())
        {
            let message = format!(
                "A DD of {} gives file {} its data set",
                region.applid, file.name
            );
            return Err(Code::Tied.because(message));
        }
        check_no_retained_locks(sysplex, region, file)?;
        (file.dsname, file.closed_by_quiesce) = (Some(dsname), false);
        region.edit_block(dsname, |_| ());
    }
    file.rls = new.rls.unwrap_or(file.rls);
    file.exclusive = new.exclusive.unwrap_or(file.exclusive);
    file.table = new.table.unwrap_or(file.table);
    file.recovery.recovery = new.recovery.unwrap_or(file.recovery.recovery);
    file.recovery.forward_log = new.forward_log.or(file.recovery.forward_log);
    file.recovery.backup = new.backup.unwrap_or(file.recovery.backup);
    let allowed = |service: &Service| {
        let asked = new.services.iter().find(|(named, _)| named == service);
        asked.map_or(file.services.contains(service), |&(_, allowed)| allowed)
    };
    file.services = Service::ALL.iter().copied().filter(allowed).collect();
    Ok(())
}

/// Takes a file's definition out of its region. The data set's name block stays.
pub fn discard_file(sysplex: &mut Sysplex, applid: Applid, name: Ddname) -> Outcome {
    let (mut region, file) = find(sysplex, applid, name)?;
    if file.remote_system.is_none() {
        check_idle(&file)?;
        check_no_retained_locks(sysplex, &region, &file)?;
    }
    region.files.remove(&name);
    sysplex.regions.insert(region);
    Ok(vec![format!("File {name} is discarded from {applid}")])
}

/// Starts a region again with its file definitions and nothing else.
pub fn cold_start(sysplex: &mut Sysplex, old: &Region) -> Vec<String> {
    let mut region = Region {
        blocks: Default::default(),
        shunted: Vec::new(),
        ..old.clone()
    };
    for file in old.files.iter() {
        let mut file = File {
            open: None,
            ..file.clone()
        };
        if file.enablement == Enablement::Unenabled {
            file.set_enablement(Enablement::Enabled);
        }
        if let Some(dsname) = sysplex.file_dsname(old, &file) {
            region.edit_block(dsname, |_| ());
        }
        region.files.insert(file);
    }
    sysplex.regions.insert(region);
    let lost = old
        .shunted
        .iter()
        .map(|unit| format!("Unit of work {:016X} on {} is lost", unit.uow, unit.dsname));
    [format!(
        "{} is cold started: its files are closed, and it has opened nothing",
        old.applid
    )]
    .into_iter()
    .chain(lost)
    .collect()
}
