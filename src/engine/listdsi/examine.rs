//! The second half of LISTDSI: opening the data set if that is needed, and saying what is missing.

use super::error::ListdsiError;
use super::facts::Facts;
use super::locate::{Location, locate};
use super::reason::Reason;
use super::request::Request;
use crate::engine::actor::Actor;
use crate::engine::lookup::DatasetId;
use crate::engine::shared::SharedSystem;
use crate::engine::{availability, security};
use crate::model::{
    Access, Attributes, Dataset, Dd, Ddname, Dsname, EntryKind, Fault, Subsystem, Sysplex,
};

/// The digits after SYS in a ddname that the system has generated.
const GENERATED_DDNAME_DIGITS: usize = 5;

/// A call of LISTDSI that ends with function code 0 or 4.
#[derive(Debug, Clone)]
pub struct Found {
    pub reason: Reason,
    pub location: Location,
    /// `None` for VSAM.
    pub facts: Option<Facts>,
    /// The system-generated DD that was freed on the way.
    pub freed: Option<Ddname>,
}

/// Why the data set has to be opened, and whether it can be.
struct Opening {
    for_directory: bool,
    /// Only an open tells what kind of members a PDSE has.
    for_library_type: bool,
    is_permitted: bool,
    has_fault: bool,
    /// SMSINFO was asked for, and SMS is running.
    sms_answers: bool,
}

pub fn listdsi(
    shared: &mut SharedSystem,
    actor: Actor,
    request: &Request,
) -> Result<Found, ListdsiError> {
    let location = locate(&mut shared.sysplex, actor, request)?;
    let name = location.name;
    // With NORACF the authority is not checked, and so the data set is never opened.
    let is_permitted = request.racf && security::check(shared, actor, &name, Access::Read).is_ok();
    let sysplex = &mut shared.sysplex;
    let freed = free_generated_dd(sysplex, actor, &name);
    if location.kind != EntryKind::NonVsam {
        return Ok(Found {
            reason: Reason::Vsam,
            location,
            facts: None,
            freed,
        });
    }

    let id = location
        .position
        .map(|position| DatasetId { name, position });
    let mut dataset = match id {
        Some(id) => id.get(sysplex)?.clone(),
        // Nothing but its name is known.
        None => Dataset::default(),
    };
    let opening = Opening::new(sysplex, request, name, &dataset.attributes, is_permitted);
    if opening.happens()
        && let Some(id) = id
    {
        dataset.note_read(sysplex.site.today());
        id.edit(sysplex, |stored| *stored = dataset.clone());
    }
    let facts = gather_facts(sysplex, request, &location, &opening, dataset);
    Ok(Found {
        reason: first_shortfall(request, &opening, &facts),
        location,
        facts: Some(facts),
        freed,
    })
}

impl Opening {
    fn new(
        sysplex: &Sysplex,
        request: &Request,
        name: Dsname,
        attributes: &Attributes,
        is_permitted: bool,
    ) -> Self {
        let sms_is_up = availability::check_running(sysplex, Subsystem::Sms).is_ok();
        let sms_answers = request.sms_info && sms_is_up;
        Self {
            for_directory: request.directory && attributes.is_library(),
            for_library_type: sms_answers && attributes.is_pdse(),
            is_permitted,
            has_fault: sysplex.faults.contains(&Fault::Open(name)),
            sms_answers,
        }
    }

    fn happens(&self) -> bool {
        let is_needed = self.for_directory || self.for_library_type;
        is_needed && self.is_permitted && !self.has_fault
    }
}

fn gather_facts(
    sysplex: &Sysplex,
    request: &Request,
    location: &Location,
    opening: &Opening,
    dataset: Dataset,
) -> Facts {
    let attributes = &dataset.attributes;
    let volume = location
        .volser
        .and_then(|volser| sysplex.volumes.get(&volser));
    let is_on_eav = volume.is_some_and(|volume| volume.is_eav());
    let profile = security::profile(sysplex, &location.name);
    let counted = if request.counts_all_volumes() {
        location.volumes.clone()
    } else {
        Vec::from_iter(location.volser)
    };
    Facts {
        location: location.clone(),
        counted,
        generic_profile: profile.map(|profile| profile.generic),
        extended_attributes: attributes.allows_extended_address() && is_on_eav,
        directory_read: opening.for_directory && opening.happens(),
        classes_read: opening.sms_answers && attributes.is_sms_managed(),
        library_examined: opening.for_library_type && opening.happens(),
        dataset,
    }
}

/// Where several reasons of function code 4 apply, the first of them here is given.
fn first_shortfall(request: &Request, opening: &Opening, facts: &Facts) -> Reason {
    let attributes = &facts.dataset.attributes;
    if attributes.dsorg.is_none() || facts.tracks().is_none() {
        Reason::Partial
    } else if opening.for_directory && !opening.is_permitted {
        if request.racf {
            Reason::NoDirectoryAuthority
        } else {
            Reason::Partial
        }
    } else if opening.for_directory && opening.has_fault {
        Reason::OpenFailed
    } else if facts.location.volumes.len() > 1 && !request.counts_all_volumes() {
        Reason::MultiVolume
    } else if request.sms_info && !opening.sms_answers {
        Reason::SmsInactive
    } else if opening.for_library_type && opening.is_permitted && opening.has_fault {
        Reason::SmsOpenFailed
    } else if request.sms_info && !attributes.is_sms_managed() {
        Reason::NotManaged
    } else {
        Reason::Normal
    }
}

/// LISTDSI mistakes a DD named SYSnnnnn for one that it allocated itself. If the data set has two
/// or more such DDs, it frees the latest.
fn free_generated_dd(sysplex: &mut Sysplex, actor: Actor, name: &Dsname) -> Option<Ddname> {
    let dds = sysplex.jobs.get(&actor.job)?.dds.iter();
    let candidates: Vec<&Dd> = dds.filter(|dd| is_generated_dd_for(dd, name)).collect();
    let [_, .., latest] = candidates[..] else {
        return None;
    };
    let ddname = latest.ddname;
    let job = sysplex.jobs.get_mut(&actor.job)?;
    job.dds.retain(|dd| dd.ddname != ddname);
    Some(ddname)
}

/// Whether a DD is named SYSnnnnn, is closed, and holds this data set and no other.
fn is_generated_dd_for(dd: &Dd, name: &Dsname) -> bool {
    let [only] = &dd.allocations[..] else {
        return false;
    };
    let number = dd.ddname.as_str().strip_prefix("SYS").unwrap_or_default();
    let is_generated =
        number.len() == GENERATED_DDNAME_DIGITS && number.bytes().all(|byte| byte.is_ascii_digit());
    is_generated && !dd.open && only.dsname() == Some(name)
}
