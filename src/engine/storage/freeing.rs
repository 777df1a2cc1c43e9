//! FREE: takes DDs from a job, and carries out their dispositions.

use super::allocation::is_reserved;
use super::removal::{self, Deletion};
use super::{Blocked, Obstacle, creation, reach};
use crate::engine::{Session, security};
use crate::model::{
    Access, Allocation, Dd, Ddname, Disposition, Dsname, Job, Status, Target, Volser,
};

#[derive(Debug, Clone)]
pub enum Selection {
    /// Every DD that is neither open nor reserved.
    All,
    /// These DDs, and those that stand for one of these data sets alone.
    Named(Vec<Ddname>, Vec<Dsname>),
}

/// A DD that was freed, and what became of each of its data sets.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Freed {
    pub ddname: Ddname,
    pub datasets: Vec<(Dsname, Disposition)>,
}

/// `instead` overrides the dispositions given at allocation.
pub fn free(
    session: &mut Session,
    mut job: Job,
    selection: &Selection,
    instead: Option<Disposition>,
) -> Result<Vec<Freed>, Blocked> {
    reach::dynalloc_ready(&session.sysplex)?;
    let chosen = choose(
        session
            .sysplex
            .dds(&job)
            .into_iter()
            .map(|dd| dd.into_owned())
            .collect(),
        selection,
    )?;
    if !chosen.is_empty() {
        job.dds
            .retain(|dd| !chosen.iter().any(|freed| freed.ddname == dd.ddname));
        session.sysplex.jobs.insert(job);
    }
    let dispose_all = |dd: Dd| {
        let outcomes = dd
            .allocations
            .iter()
            .filter_map(|allocation| dispose(session, allocation, instead).transpose());
        Ok(Freed {
            ddname: dd.ddname,
            datasets: outcomes.collect::<Result<_, _>>()?,
        })
    };
    chosen.into_iter().map(dispose_all).collect()
}

fn choose(mut dds: Vec<Dd>, selection: &Selection) -> Result<Vec<Dd>, Blocked> {
    let Selection::Named(ddnames, dsnames) = selection else {
        dds.retain(|dd| !dd.open && !is_reserved(dd.ddname));
        return Ok(dds);
    };
    let has = |dd: &Dd, name: &Dsname| {
        dd.allocations
            .iter()
            .any(|it| it.target.name() == name.as_str())
    };
    let stands_for = |dd: &Dd, name: &Dsname| dd.allocations.len() == 1 && has(dd, name);
    if let Some(&absent) = ddnames
        .iter()
        .find(|&&ddname| !dds.iter().any(|dd| dd.ddname == ddname))
    {
        return Err(Obstacle::NotAllocated.at_dd(absent));
    }
    if let Some(absent) = dsnames
        .iter()
        .find(|name| !dds.iter().any(|dd| stands_for(dd, name)))
    {
        let concatenated =
            Obstacle::Forbidden("it is part of a concatenation, which is freed by its ddname");
        return Err(if dds.iter().any(|dd| has(dd, absent)) {
            concatenated
        } else {
            Obstacle::NotAllocated
        }
        .at(*absent));
    }
    dds.retain(|dd| {
        ddnames.contains(&dd.ddname) || dsnames.iter().any(|name| stands_for(dd, name))
    });
    match dds.iter().find(|dd| dd.open || is_reserved(dd.ddname)) {
        Some(&Dd {
            ddname, open: true, ..
        }) => Err(Obstacle::DdOpen(ddname).at_dd(ddname)),
        Some(&Dd { ddname, .. }) => Err(Obstacle::DdnameReserved(ddname).at_dd(ddname)),
        None => Ok(dds),
    }
}

/// Returns the data set and what was done with it; nothing for an allocation that has none, or none any more.
fn dispose(
    session: &mut Session,
    allocation: &Allocation,
    instead: Option<Disposition>,
) -> Result<Option<(Dsname, Disposition)>, Blocked> {
    let (name, volume) = match allocation.target {
        Target::Dataset { name, volume, .. } => (name, volume),
        Target::Temporary(name) => {
            session.sysplex.catalog.edit(name, |entry| {
                (entry.catalog, entry.datasets) = Default::default()
            });
            return Ok(Some((name, Disposition::Delete)));
        }
        _ => return Ok(None),
    };
    if instead == Some(Disposition::Delete) && allocation.status == Some(Status::Shr) {
        return Err(Obstacle::SharedDelete.at(name));
    }
    let wanted = instead.or(allocation.normal).unwrap_or(Disposition::Keep);
    let done = carry_out(session, name, volume, wanted).map_err(|obstacle| obstacle.at(name))?;
    Ok(done.map(|done| (name, done)))
}

fn carry_out(
    session: &mut Session,
    name: Dsname,
    volume: Option<Volser>,
    wanted: Disposition,
) -> Result<Option<Disposition>, Obstacle> {
    let Some(entry) = session.sysplex.catalog.get(&name).cloned() else {
        return Ok(None);
    };
    let dataset = entry.dataset(volume, session.sysres());
    if dataset.is_none() && entry.cluster().is_none() {
        return Ok(None);
    }
    let is_listed = entry
        .cataloged_position(session.sysres())
        .is_some_and(|it| entry.datasets.get(it) == dataset);
    let is_plain =
        dataset.is_some_and(|it| !it.attributes.is_sms_managed() && !it.attributes.is_vsam());
    match (wanted, dataset) {
        (Disposition::Delete, _) => drop(removal::delete(
            session,
            name,
            Deletion {
                volume,
                ..Deletion::default()
            },
        )?),
        (Disposition::Catalog, _) if is_listed => {}
        (Disposition::Catalog, Some(dataset)) if is_plain => {
            security::check(session, &name, Access::Alter)?;
            creation::enter(&mut session.sysplex, name, &dataset.volumes())?;
        }
        (Disposition::Uncatalog, Some(dataset))
            if is_plain && is_listed && dataset.migrated.is_none() =>
        {
            reach::catalog_ready(&session.sysplex, false).map_err(Obstacle::Catalog)?;
            security::check(session, &name, Access::Alter)?;
            removal::uncatalog(&mut session.sysplex, name);
        }
        _ => return Ok(Some(Disposition::Keep)),
    }
    Ok(Some(wanted))
}
