//! SET DSNAME.

use std::collections::BTreeSet;

use super::inquire::find_block;
use super::{
    Action, Availability, Code, Exception, Outcome, QuiesceRequest, Sphere, UowAction, base_name,
    locks, quiesce,
};
use crate::engine::availability;
use crate::model::{Applid, Dsname, NameBlock, OpenedObject, Region, Shunted, Sysplex};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct DsnameChange {
    pub availability: Option<Availability>,
    pub quiesce: Option<QuiesceRequest>,
    /// The quiesce is left in progress.
    pub nowait: bool,
    pub actions: Vec<Action>,
    pub uow_action: Option<UowAction>,
}

/// Applies a change to each name in its region, and stops at the first condition.
pub fn set_dsnames(
    sysplex: &mut Sysplex,
    names: &[(Applid, Dsname)],
    change: &DsnameChange,
) -> Outcome {
    let (mut messages, mut bases) = (Vec::new(), BTreeSet::new());
    for &(applid, dsname) in names {
        let Some(region) = sysplex.regions.get(&applid).cloned() else {
            continue;
        };
        // A quiesce is of the whole sphere in every region, so a second name for it must not ask again.
        let quiesce = change
            .quiesce
            .filter(|_| bases.insert(base_name(sysplex, dsname)));
        let change = DsnameChange {
            quiesce,
            ..change.clone()
        };
        messages.extend(set_dsname(
            sysplex,
            &region,
            find_block(&region, dsname)?,
            &change,
        )?);
    }
    Ok(messages)
}

/// Options take effect in CICS's order, whatever the order in which they were given.
fn set_dsname(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
    change: &DsnameChange,
) -> Outcome {
    let has = |action| change.actions.contains(&action);
    if has(Action::Remove) {
        let alone = DsnameChange {
            actions: vec![Action::Remove],
            nowait: change.nowait,
            ..DsnameChange::default()
        };
        return if *change == alone {
            remove(sysplex, region, block)
        } else {
            Err(Code::RemoveNotAlone.because("Give the other options in a command of their own"))
        };
    }
    let mut messages = Vec::new();
    if has(Action::Recovered) {
        messages.push(recovered(sysplex, region, block)?);
    }
    if let Some(request @ QuiesceRequest::Unquiesced) = change.quiesce {
        messages.extend(quiesce::request(sysplex, region, block, request, true)?);
    }
    if change.availability == Some(Availability::Available) {
        messages.push(flag(sysplex, region, block, false)?);
    }
    if has(Action::Retry) {
        let has_failed_work = Sphere::of(sysplex, block.dsname)
            .shunted_in(region)
            .any(|unit| !unit.is_indoubt());
        messages.push(match locks::retry_obstacle(sysplex, region, block.dsname) {
            Some(obstacle) if has_failed_work => {
                format!("The retry fails, and the work stays shunted: {obstacle}")
            }
            _ => end_work(sysplex, region, block, false, "retried and finished")?,
        });
    }
    if let Some(action) = change.uow_action {
        // A transaction's own ACTION, which FORCE follows, is BACKOUT unless it is defined otherwise.
        let done = if action == UowAction::Commit {
            "committed"
        } else {
            "backed out"
        };
        messages.push(end_work(sysplex, region, block, true, done)?);
    }
    if has(Action::ResetLocks) {
        messages.push(end_work(
            sysplex,
            region,
            block,
            false,
            "purged without backout",
        )?);
    }
    if change.availability == Some(Availability::Unavailable) {
        messages.push(flag(sysplex, region, block, true)?);
    }
    if let Some(request @ (QuiesceRequest::Quiesced | QuiesceRequest::Immediate)) = change.quiesce {
        messages.extend(quiesce::request(
            sysplex,
            region,
            block,
            request,
            !change.nowait,
        )?);
    }
    Ok(messages)
}

fn never_opened(code: Code, region: &Region, block: &NameBlock) -> Exception {
    code.because(format!(
        "{} has not opened {} yet; SET FILE(name) OPEN does",
        region.applid, block.dsname
    ))
}

/// Sets the region's own availability flag, which a path shares with its base.
fn flag(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
    unavailable: bool,
) -> Result<String, Exception> {
    let (dsname, applid) = (block.dsname, region.applid);
    match block.opened {
        None => return Err(never_opened(Code::NeverOpened, region, block)),
        Some(_) if block.is_bdam() => {
            return Err(Code::IsBdam.because(format!("{dsname} has no availability flag")));
        }
        Some(_) => {}
    }
    let base = Some(base_name(sysplex, dsname))
        .filter(|base| region.blocks.get(base).is_some())
        .unwrap_or(dsname);
    if let Some(region) = sysplex.regions.get_mut(&applid) {
        region.edit_block(dsname, |block| block.unavailable = false);
        region.edit_block(base, |block| block.unavailable = unavailable);
    }
    Ok(if unavailable {
        format!("{base} is unavailable in {applid}; files that are open stay open")
    } else {
        format!("{base} is available in {applid}")
    })
}

/// Ends the region's units of work that are in doubt, or else those whose backout or commit failed.
fn end_work(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
    indoubt: bool,
    done: &str,
) -> Result<String, Exception> {
    let (applid, base) = (region.applid, base_name(sysplex, block.dsname));
    let which: fn(&Shunted) -> bool = if indoubt {
        Shunted::is_indoubt
    } else {
        |unit| !unit.is_indoubt()
    };
    let ended = locks::release(sysplex, applid, base, which);
    if ended == 0 && block.opened.is_none() {
        return Err(never_opened(Code::NeverOpened, region, block));
    }
    let left = sysplex
        .regions
        .get(&applid)
        .map_or(0, |now| Sphere::of(sysplex, base).shunted_in(now).count());
    let rest = match left {
        0 => "none is left".to_owned(),
        _ if indoubt => format!("{left} not in doubt left, for RETRY or RESETLOCKS"),
        _ => format!("{left} in doubt left, for UOWACTION"),
    };
    Ok(format!(
        "Shunted units of work of {applid} on {base}: {ended} {done}; {rest}"
    ))
}

fn remove(sysplex: &mut Sysplex, region: &Region, block: &NameBlock) -> Outcome {
    let (dsname, applid) = (block.dsname, region.applid);
    let sphere = Sphere::of(sysplex, dsname);
    let direct = region
        .files
        .iter()
        .filter(|file| sysplex.file_dsname(region, file) == Some(dsname));
    let through_path = sphere.files_in(region).filter(|_| sphere.base == dsname);
    if let Some(file) = direct.chain(through_path).next() {
        let message = format!(
            "File {} refers to {dsname}; give it another DSNAME, or DISCARD it",
            file.name
        );
        return Err(Code::StillReferred.because(message));
    }
    if block.quiescing || (sphere.base == dsname && sphere.shunted_in(region).next().is_some()) {
        return Err(Code::BlockBusy.because(format!(
            "{applid} has a quiesce or shunted work on {dsname}"
        )));
    }
    if let Some(region) = sysplex.regions.get_mut(&applid) {
        region.blocks.remove(&dsname);
    }
    Ok(vec![format!("{applid} has forgotten {dsname}")])
}

/// Tells the catalog that forward recovery is done.
fn recovered(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
) -> Result<String, Exception> {
    let dsname = block.dsname;
    let sphere = Sphere::of(sysplex, dsname);
    // While recovery is pending nothing opens, so an earlier open cannot be asked for.
    if block.opened.is_none()
        && !sphere
            .cluster
            .is_some_and(|cluster| cluster.recovery_required)
    {
        return Err(never_opened(Code::RecoveredUnopened, region, block));
    }
    availability::check_catalog(sysplex)
        .map_err(|_| Code::RecoveredCatalogError.because("The catalog cannot be read"))?;
    match sysplex.cics_object(&dsname) {
        Some(OpenedObject::Base) => {}
        Some(_) => {
            return Err(Code::RecoveredNotBase.because(format!("{dsname} is BDAM or a path")));
        }
        None => {
            return Err(
                Code::RecoveredUncataloged.because(format!("{dsname} is not in the catalog"))
            );
        }
    }
    if let Some(file) = sphere.files_in(region).find(|file| file.open.is_some()) {
        return Err(Code::RecoveredWhileOpen.because(format!("File {} is open", file.name)));
    }
    let base = sphere.base;
    sysplex.catalog.edit(base, |entry| {
        entry
            .cluster_mut()
            .into_iter()
            .for_each(|it| it.recovery_required = false)
    });
    Ok(format!("{base} is marked as recovered"))
}
