//! LISTDSI: a data set's allocation, protection and directory, and the side effects of asking.

mod locate;
mod reason;

pub use locate::Location;
pub use reason::Reason;

use super::security;
use crate::engine::StorageError;
use crate::engine::availability;
use crate::engine::{Actor, SharedSystem};
use crate::model::{
    Access, Dataset, Dd, Ddname, Dsname, EntryKind, Fault, Subsystem, Tracks, Volser,
};

#[derive(Debug, Clone, Copy)]
pub struct Request {
    pub subject: Subject,
    pub directory: bool,
    pub sms_info: bool,
    pub recall: Recall,
    pub multivol: bool,
    pub racf: bool,
}

/// The data set, and how to find it.
#[derive(Debug, Clone, Copy)]
pub enum Subject {
    Cataloged(Dsname),
    OnVolume(Dsname, Volser),
    Prealloc(Dsname),
    File(Ddname),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Recall {
    FromDasd,
    Always,
    Never,
}

/// Function code 16.
#[derive(Debug, Clone)]
pub struct Failure {
    pub reason: Reason,
    pub cause: Option<StorageError>,
}

/// Function code 0 or 4.
#[derive(Debug, Clone)]
pub struct Found {
    pub reason: Reason,
    pub location: Location,
    /// `None` for VSAM.
    pub details: Option<Details>,
    /// The system-generated DD that was freed on the way.
    pub freed: Option<Ddname>,
}

#[derive(Debug, Clone)]
pub struct Details {
    pub dataset: Dataset,
    /// The volumes whose space is counted.
    pub counted: Vec<Volser>,
    /// Whether its RACF profile is a generic one; `None` if it has none.
    pub generic_profile: Option<bool>,
    /// Whether it has format-8 and format-9 DSCBs.
    pub extended_attributes: bool,
    pub directory_read: bool,
    pub classes_read: bool,
    /// Whether a PDSE was opened to see what kind of members it has.
    pub library_examined: bool,
}

impl Request {
    /// VOLUME and FILE both make MULTIVOL void.
    fn counts_all_volumes(&self) -> bool {
        self.multivol && matches!(self.subject, Subject::Cataloged(_) | Subject::Prealloc(_))
    }
}

impl Failure {
    pub fn because(reason: Reason, cause: &'static str) -> Self {
        Self {
            reason,
            cause: Some(StorageError::Forbidden(cause)),
        }
    }
}

impl From<StorageError> for Failure {
    fn from(obstacle: StorageError) -> Self {
        Self {
            reason: Reason::from(&obstacle),
            cause: Some(obstacle),
        }
    }
}

impl Details {
    /// A figure added up over the volumes that are counted.
    pub fn total<T: std::iter::Sum>(
        &self,
        figure: impl Fn(&Dataset, Option<Volser>) -> Option<T>,
    ) -> Option<T> {
        let volumes = self.dataset.volumes();
        if volumes.iter().all(|volser| self.counted.contains(volser)) {
            return figure(&self.dataset, None);
        }
        let counted = volumes
            .into_iter()
            .filter(|volser| self.counted.contains(volser));
        counted
            .map(|volser| figure(&self.dataset, Some(volser)))
            .sum()
    }

    pub fn tracks(&self) -> Option<Tracks> {
        self.total(Dataset::tracks)
    }
}

pub fn listdsi(
    shared: &mut SharedSystem,
    actor: Actor,
    request: &Request,
) -> Result<Found, Failure> {
    let location = locate::locate(shared, actor, request)?;
    let may_open =
        request.racf && security::check(shared, actor, &location.name, Access::Read).is_ok();
    let freed = free_generated_dd(shared, actor, &location.name);
    if location.kind != EntryKind::NonVsam {
        return Ok(Found {
            reason: Reason::Vsam,
            location,
            details: None,
            freed,
        });
    }
    let (reason, details) = examine(shared, request, &location, may_open);
    Ok(Found {
        reason,
        location,
        details: Some(details),
        freed,
    })
}

fn examine(
    shared: &mut SharedSystem,
    request: &Request,
    location: &Location,
    may_open: bool,
) -> (Reason, Details) {
    let (sysplex, name) = (&mut shared.sysplex, location.name);
    let found = location
        .position
        .and_then(|position| sysplex.catalog.get(&name)?.datasets.get(position));
    let mut dataset = found.cloned().unwrap_or_default();
    let attributes = dataset.attributes.clone();

    let open_fails = sysplex.faults.contains(&Fault::Open(name));
    let sms_answers =
        request.sms_info && availability::check_running(sysplex, Subsystem::Sms).is_ok();
    let wants_directory = request.directory && attributes.is_library();
    let wants_library_type = sms_answers && attributes.is_pdse();
    let opened = (wants_directory || wants_library_type) && may_open && !open_fails;
    if let Some(position) = location.position.filter(|_| opened) {
        dataset.referenced = Some(sysplex.site.today());
        sysplex.catalog.edit(name, |entry| {
            entry.datasets[position].referenced = dataset.referenced
        });
    }

    let volume = location
        .volser
        .and_then(|volser| sysplex.volumes.get(&volser));
    let all = request.counts_all_volumes();
    let details = Details {
        dataset,
        counted: if all {
            location.volumes.clone()
        } else {
            location.volser.into_iter().collect()
        },
        generic_profile: security::profile(sysplex, &name).map(|profile| profile.generic),
        extended_attributes: attributes.allows_extended_address()
            && volume.is_some_and(|volume| volume.is_eav()),
        directory_read: wants_directory && opened,
        classes_read: sms_answers && attributes.is_sms_managed(),
        library_examined: wants_library_type && opened,
    };
    let gaps = [
        (
            Reason::Partial,
            attributes.dsorg.is_none() || details.tracks().is_none(),
        ),
        (Reason::Partial, wants_directory && !request.racf),
        (Reason::NoDirectoryAuthority, wants_directory && !may_open),
        (Reason::OpenFailed, wants_directory && open_fails),
        (Reason::MultiVolume, location.volumes.len() > 1 && !all),
        (Reason::SmsInactive, request.sms_info && !sms_answers),
        (
            Reason::SmsOpenFailed,
            wants_library_type && may_open && open_fails,
        ),
        (
            Reason::NotManaged,
            request.sms_info && !attributes.is_sms_managed(),
        ),
    ];
    (
        gaps.into_iter()
            .find(|(_, applies)| *applies)
            .map_or(Reason::Normal, |(reason, _)| reason),
        details,
    )
}

/// LISTDSI takes a DD named SYSnnnnn for one of its own. Where the data set has several, it frees the latest.
fn free_generated_dd(shared: &mut SharedSystem, actor: Actor, name: &Dsname) -> Option<Ddname> {
    let is_candidate = |dd: &&Dd| {
        let number = dd.ddname.as_str().strip_prefix("SYS");
        let is_generated =
            number.is_some_and(|number| number.len() == 5 && number.parse::<u32>().is_ok());
        is_generated
            && !dd.open
            && matches!(&dd.allocations[..], [only] if only.dsname() == Some(name))
    };
    let job = actor.job;
    let ddname = shared
        .sysplex
        .jobs
        .get(&job)?
        .dds
        .iter()
        .filter(is_candidate)
        .skip(1)
        .last()?
        .ddname;
    shared
        .sysplex
        .jobs
        .get_mut(&job)?
        .dds
        .retain(|dd| dd.ddname != ddname);
    Some(ddname)
}
