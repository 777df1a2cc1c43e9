//! SET DSNAME.

use std::collections::BTreeSet;

use super::cvda::{Action, Availability, QuiesceRequest, UowAction};
use super::error::{CicsError, DsnameError};
use super::event::{Event, Resolution};
use super::inquire::Inquiry;
use super::selection::{Selected, Selection};
use super::status::Status;
use super::{quiesce, shunted};
use crate::engine::availability;
use crate::engine::sphere::{Sphere, base_name};
use crate::model::{Dsname, NameBlock, OpenedObject, Region, Sysplex};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct DsnameChange {
    pub availability: Option<Availability>,
    pub quiesce: Option<QuiesceRequest>,
    /// A quiesce is left in progress.
    pub nowait: bool,
    pub actions: Vec<Action>,
    pub uow_action: Option<UowAction>,
}

/// One option of the command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Step {
    Remove,
    MarkRecovered,
    SetAvailability(Availability),
    Resolve(Resolution),
    Quiesce(QuiesceRequest),
}

/// The order in which CICS acts on the options, whatever the order in which they are given.
const ORDER: [Step; 11] = [
    Step::Remove,
    Step::MarkRecovered,
    Step::Quiesce(QuiesceRequest::Unquiesced),
    Step::SetAvailability(Availability::Available),
    Step::Resolve(Resolution::Retry),
    Step::Resolve(Resolution::Commit),
    Step::Resolve(Resolution::Backout),
    Step::Resolve(Resolution::Purge),
    Step::SetAvailability(Availability::Unavailable),
    Step::Quiesce(QuiesceRequest::Quiesced),
    Step::Quiesce(QuiesceRequest::Immediate),
];

impl DsnameChange {
    fn asks_for(&self, step: Step) -> bool {
        match step {
            Step::Remove => self.actions.contains(&Action::Remove),
            Step::MarkRecovered => self.actions.contains(&Action::Recovered),
            Step::SetAvailability(availability) => self.availability == Some(availability),
            Step::Quiesce(request) => self.quiesce == Some(request),
            Step::Resolve(Resolution::Retry) => self.actions.contains(&Action::Retry),
            Step::Resolve(Resolution::Purge) => self.actions.contains(&Action::ResetLocks),
            Step::Resolve(Resolution::Commit) => self.uow_action == Some(UowAction::Commit),
            // FORCE follows the transaction's own ACTION, which is BACKOUT by default.
            Step::Resolve(Resolution::Backout) => {
                matches!(self.uow_action, Some(UowAction::Backout | UowAction::Force))
            }
        }
    }

    fn steps(&self) -> Result<Vec<Step>, CicsError> {
        let mut steps = ORDER.to_vec();
        steps.retain(|&step| self.asks_for(step));
        if steps.contains(&Step::Remove) && steps.len() > 1 {
            return Err(CicsError::RemoveNotAlone);
        }
        Ok(steps)
    }
}

pub struct DsnamesSet {
    pub events: Vec<Event>,
    /// If just one name was selected, and the region still knows it, its status afterwards.
    pub status: Option<Status>,
}

/// Applies a change to each selected name, and stops at the first condition.
pub fn set_dsnames(
    sysplex: &mut Sysplex,
    selection: &Selection<Dsname>,
    change: &DsnameChange,
) -> Result<DsnamesSet, CicsError> {
    let selected = selection.require(sysplex, |region| &region.blocks);
    let selected = selected.map_err(CicsError::NoDsnameToSet)?;
    let steps = change.steps()?;
    let mut events = Vec::new();
    let mut bases_met = BTreeSet::new();
    for &target in &selected {
        let is_new_sphere = bases_met.insert(base_name(sysplex, target.name));
        for &step in &steps {
            // A quiesce is of the whole sphere in every region, so it is asked for only once.
            if matches!(step, Step::Quiesce(_)) && !is_new_sphere {
                continue;
            }
            let step_events = take_step(sysplex, target, step, change.nowait)
                .map_err(|error| CicsError::Dsname(target.applid, target.name, error))?;
            events.extend(step_events);
        }
    }
    let status = match selected[..] {
        [only] => status_of(sysplex, only),
        _ => None,
    };
    Ok(DsnamesSet { events, status })
}

fn status_of(sysplex: &Sysplex, target: Selected<Dsname>) -> Option<Status> {
    let region = sysplex.regions.get(&target.applid)?;
    Inquiry::new(sysplex, region).find(target.name).ok()
}

fn take_step(
    sysplex: &mut Sysplex,
    target: Selected<Dsname>,
    step: Step,
    nowait: bool,
) -> Result<Vec<Event>, DsnameError> {
    // The step reads a copy of the region while it changes the sysplex.
    let Some(region) = sysplex.regions.get(&target.applid).cloned() else {
        return Err(DsnameError::Unknown);
    };
    let Some(block) = region.blocks.get(&target.name) else {
        return Err(DsnameError::Unknown);
    };
    let events = match step {
        Step::Remove => vec![remove(sysplex, &region, block)?],
        Step::MarkRecovered => vec![mark_recovered(sysplex, &region, block)?],
        Step::SetAvailability(wanted) => vec![set_availability(sysplex, &region, block, wanted)?],
        Step::Resolve(resolution) => shunted::resolve(sysplex, &region, block, resolution)?,
        Step::Quiesce(request) => quiesce::set(sysplex, &region, block, request, nowait)?,
    };
    Ok(events)
}

/// Sets the region's own availability flag, which a path shares with its base.
fn set_availability(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
    availability: Availability,
) -> Result<Event, DsnameError> {
    if block.opened.is_none() {
        return Err(DsnameError::NeverOpened);
    }
    if block.is_bdam() {
        return Err(DsnameError::BdamHasNoAvailability);
    }
    let sphere = Sphere::of(sysplex, block.dsname);
    let base = sphere.base_block(region, block).dsname;
    let mut changed = region.clone();
    // A flag left on the path would keep it unavailable whatever the base's says.
    changed.edit_block(block.dsname, |block| block.unavailable = false);
    changed.edit_block(base, |block| {
        block.unavailable = availability == Availability::Unavailable;
    });
    sysplex.regions.insert(changed);
    Ok(Event::AvailabilitySet(region.applid, base, availability))
}

fn remove(sysplex: &mut Sysplex, region: &Region, block: &NameBlock) -> Result<Event, DsnameError> {
    let dsname = block.dsname;
    let sphere = Sphere::of(sysplex, dsname);
    let is_base = sphere.base == dsname;
    let mut files = sysplex.files_on(region, dsname);
    if is_base {
        files.extend(sphere.files_in(region));
    }
    if let Some(file) = files.first() {
        return Err(DsnameError::StillReferred(file.name));
    }
    if block.quiescing || (is_base && sphere.has_shunted_work_in(region)) {
        return Err(DsnameError::WorkOutstanding);
    }
    let mut changed = region.clone();
    changed.blocks.remove(&dsname);
    sysplex.regions.insert(changed);
    Ok(Event::NameRemoved(region.applid, dsname))
}

/// Tells the catalog that forward recovery is done.
fn mark_recovered(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
) -> Result<Event, DsnameError> {
    let dsname = block.dsname;
    let sphere = Sphere::of(sysplex, dsname);
    // The region must have opened the data set, unless pending recovery has kept it from that.
    if block.opened.is_none() && !sphere.awaits_forward_recovery() {
        return Err(DsnameError::RecoveredUnopened);
    }
    if availability::check_catalog(sysplex, &dsname).is_err() {
        return Err(DsnameError::RecoveredCatalogError);
    }
    match sysplex.cics_object(&dsname) {
        Some(OpenedObject::Base) => {}
        Some(_) => return Err(DsnameError::RecoveredNotBase),
        None => return Err(DsnameError::RecoveredUncataloged),
    }
    for file in sphere.files_in(region) {
        if file.open.is_some() {
            return Err(DsnameError::RecoveredWhileOpen(file.name));
        }
    }
    let base = sphere.base;
    sysplex.catalog.edit(base, |entry| {
        if let Some(cluster) = entry.cluster_mut() {
            cluster.recovery_required = false;
        }
    });
    Ok(Event::MarkedRecovered(base))
}
