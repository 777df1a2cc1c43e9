//! ALLOCATE: gives a job a DD.

use super::creation::{self, Blueprint, Created, Listing};
use super::{Blocked, Obstacle, freeing, generations, migration, reach};
use crate::engine::{Session, security};
use crate::model::{
    Access, Allocation, Dd, Ddname, Disposition, Dsname, EntryKind, Hold, Job, MemberName, Status,
    Sysplex, Target, Volser,
};

const MOST_CONCATENATED: usize = 255;
/// Numbers in generated names have five digits.
const GENERATED: std::ops::RangeInclusive<u32> = 1..=99_999;

#[derive(Debug, Clone)]
pub struct DdRequest {
    /// Without one the system makes up a name.
    pub ddname: Option<Ddname>,
    pub source: Source,
    pub status: Status,
    pub disposition: Option<Disposition>,
    pub volumes: Vec<Volser>,
    /// Used if a data set has to be made.
    pub blueprint: Blueprint,
    /// Free the ddname first, if it is taken.
    pub reuse: bool,
}

/// What a DD is to stand for.
#[derive(Debug, Clone)]
pub enum Source {
    /// More than one is a concatenation.
    Datasets(Vec<Named>),
    Temporary,
    Sysout,
    /// DUMMY, the terminal or a UNIX file.
    Other(Target),
}

#[derive(Debug, Clone, Copy)]
pub struct Named {
    pub dsname: Dsname,
    pub member: Option<MemberName>,
    pub generation: Option<i16>,
}

#[derive(Debug, Clone)]
pub struct Allocated {
    pub dd: Dd,
    pub created: Option<Created>,
    pub recalled: Vec<Dsname>,
}

/// The ddnames that dynamic allocation may not touch.
pub(super) fn is_reserved(ddname: Ddname) -> bool {
    matches!(ddname.as_str(), "JOBLIB" | "STEPLIB" | "JOBCAT" | "STEPCAT")
}

pub fn allocate(
    session: &mut Session,
    job: Job,
    request: &DdRequest,
) -> Result<Allocated, Blocked> {
    reach::dynalloc_ready(&session.sysplex)?;
    let (job, ddname) = claim_ddname(session, job, request)?;
    let mut done = Allocated {
        dd: Dd {
            ddname,
            allocations: Vec::new(),
            open: false,
        },
        created: None,
        recalled: Vec::new(),
    };
    let plain = |target, status, disposition| Allocation {
        target,
        status,
        normal: disposition,
        conditional: disposition,
    };
    match &request.source {
        Source::Datasets(names) => {
            for named in names {
                add_dataset(session, &job, *named, request, &mut done)
                    .map_err(|it| it.at(named.dsname))?;
            }
        }
        Source::Temporary => {
            let name = temporary_name(&session.sysplex, &job)?;
            let created = creation::create(
                session,
                job.name,
                name,
                &request.blueprint,
                &request.volumes,
                Listing::Temporary,
            );
            done.created = Some(created.map_err(|obstacle| obstacle.at_dd(ddname))?);
            done.dd.allocations.push(plain(
                Target::Temporary(name),
                Some(Status::New),
                Some(Disposition::Delete),
            ));
        }
        Source::Sysout => {
            done.dd.allocations.push(plain(
                spool_name(session, &job),
                Some(Status::Mod),
                Some(Disposition::Delete),
            ));
        }
        Source::Other(target) => done.dd.allocations.push(plain(target.clone(), None, None)),
    }
    check_concatenation(&session.sysplex, &done.dd).map_err(|obstacle| obstacle.at_dd(ddname))?;
    let dds = job.dds.into_iter().chain([done.dd.clone()]).collect();
    session.sysplex.jobs.insert(Job { dds, ..job });
    Ok(done)
}

/// The ddname to use, and the job once that name is free in it.
fn claim_ddname(
    session: &mut Session,
    job: Job,
    request: &DdRequest,
) -> Result<(Job, Ddname), Blocked> {
    let taken: Vec<Ddname> = session
        .sysplex
        .dds(&job)
        .iter()
        .map(|dd| dd.ddname)
        .collect();
    let Some(ddname) = request.ddname else {
        let mut names = GENERATED.filter_map(|number| format!("SYS{number:05}").parse().ok());
        let ddname = names
            .find(|name| !taken.contains(name))
            .ok_or(Obstacle::Limit(*GENERATED.end(), "DDs"))?;
        return Ok((job, ddname));
    };
    match (taken.contains(&ddname), request.reuse) {
        _ if is_reserved(ddname) => Err(Obstacle::DdnameReserved(ddname).at_dd(ddname)),
        (false, _) => Ok((job, ddname)),
        (true, false) => Err(Obstacle::DdnameTaken(ddname).at_dd(ddname)),
        (true, true) => {
            freeing::free(
                session,
                job.clone(),
                &freeing::Selection::Named(vec![ddname], Vec::new()),
                None,
            )?;
            Ok((session.job(job.name).unwrap_or(job), ddname))
        }
    }
}

fn add_dataset(
    session: &mut Session,
    job: &Job,
    named: Named,
    request: &DdRequest,
    done: &mut Allocated,
) -> Result<(), Obstacle> {
    let (sysplex, volume) = (&session.sysplex, request.volumes.first().copied());
    let name = named.generation.map_or(Ok(named.dsname), |relative| {
        generations::generation(sysplex, &named.dsname, relative)
    })?;
    let exists = match volume {
        Some(volser) => sysplex
            .catalog
            .get(&name)
            .is_some_and(|entry| entry.position_on(volser).is_some()),
        None => sysplex.catalog.cataloged(&name).is_some(),
    };
    let mut push = |name, volume, default| {
        let disposition = Some(request.disposition.unwrap_or(default));
        let target = Target::Dataset {
            name,
            member: named.member,
            volume,
        };
        let allocation = Allocation {
            target,
            status: Some(request.status),
            normal: disposition,
            conditional: disposition,
        };
        done.dd.allocations.push(allocation);
    };
    if request.status == Status::New || (request.status == Status::Mod && !exists) {
        let is_listed = request
            .disposition
            .is_none_or(|disposition| disposition == Disposition::Catalog);
        if is_listed && sysplex.catalog.cataloged(&name).is_some() {
            return Err(Obstacle::NameTaken(name));
        }
        reach::unheld(sysplex, &[name], |hold| hold.job != job.name)?;
        security::check(session, &name, Access::Alter)?;
        let listing = if is_listed {
            Listing::Cataloged
        } else {
            Listing::Kept
        };
        let created = creation::create(
            session,
            job.name,
            name,
            &request.blueprint,
            &request.volumes,
            listing,
        )?;
        push(
            name,
            Some(created.volser).filter(|_| !created.cataloged),
            Disposition::Catalog,
        );
        done.created = Some(created);
        return Ok(());
    }
    for name in if volume.is_some() {
        vec![name]
    } else {
        cataloged_names(sysplex, &name)?
    } {
        let in_the_way =
            |hold: &Hold| hold.job != job.name && (hold.exclusive || request.status != Status::Shr);
        reach::unheld(
            &session.sysplex,
            &reach::sphere(&session.sysplex, name),
            in_the_way,
        )?;
        if volume.is_none() {
            done.recalled
                .extend(migration::recall(&mut session.sysplex, &name)?);
        }
        mount_volumes(session, &name, volume)?;
        push(name, volume, Disposition::Keep);
    }
    Ok(())
}

/// The real name behind an alias; for a GDG base, all its generations from the newest back.
fn cataloged_names(sysplex: &Sysplex, name: &Dsname) -> Result<Vec<Dsname>, Obstacle> {
    let entry = reach::locate(sysplex, name)?;
    let names: Vec<Dsname> = match entry.kind() {
        EntryKind::Gdg => sysplex
            .catalog
            .generations(&entry.name)
            .iter()
            .rev()
            .map(|entry| entry.name)
            .collect(),
        EntryKind::Alias => Vec::new(),
        _ => vec![entry.name],
    };
    if names.is_empty() {
        Err(Obstacle::WrongKind(
            entry.kind(),
            "which leads to no data set",
        ))
    } else {
        Ok(names)
    }
}

/// Mounts the volumes of an existing data set, and checks that it is there.
fn mount_volumes(
    session: &mut Session,
    name: &Dsname,
    volume: Option<Volser>,
) -> Result<(), Obstacle> {
    let (sysres, before) = (session.sysres(), session.sysplex.clone());
    let Some(entry) = before.catalog.get(name) else {
        return Err(volume.map_or(Obstacle::NotCataloged, Obstacle::NotOnVolume));
    };
    for holder in reach::space_holders(&before, entry) {
        // A report may name a data set and no volume.
        let Some(first) = volume.or_else(|| reach::first_volume(holder, sysres)) else {
            continue;
        };
        reach::mount(&mut session.sysplex, first)?;
        for volser in holder.datasets[reach::position(holder, volume, sysres)?].volumes() {
            reach::mount(&mut session.sysplex, volser)?;
        }
    }
    Ok(())
}

fn check_concatenation(sysplex: &Sysplex, dd: &Dd) -> Result<(), Obstacle> {
    let mut entries = dd
        .allocations
        .iter()
        .filter_map(|allocation| sysplex.catalog.get(allocation.dsname()?));
    match (
        dd.allocations.len(),
        entries.find(|entry| entry.kind() != EntryKind::NonVsam),
    ) {
        (2.., Some(vsam)) => Err(Obstacle::WrongKind(
            vsam.kind(),
            "and VSAM data sets cannot be concatenated",
        )),
        (count, _) if count > MOST_CONCATENATED => Err(Obstacle::Limit(
            MOST_CONCATENATED as u32,
            "data sets in a DD",
        )),
        _ => Ok(()),
    }
}

fn temporary_name(sysplex: &Sysplex, job: &Job) -> Result<Dsname, Obstacle> {
    let (date, time) = (
        sysplex.site.today().ordinal() % 100_000,
        sysplex.site.time.to_string().replace(':', ""),
    );
    // A user id, and so a TSO job's name, may start with a digit, which a qualifier may not.
    let owner = if job.name.as_str().parse::<Dsname>().is_ok() {
        job.name.as_str()
    } else {
        "TSO"
    };
    let mut names = GENERATED.filter_map(|number| {
        format!("SYS{date:05}.T{time}.RA000.{owner}.R01{number:05}")
            .parse()
            .ok()
    });
    names
        .find(|name| sysplex.catalog.get(name).is_none())
        .ok_or(Obstacle::Limit(*GENERATED.end(), "temporary data sets"))
}

fn spool_name(session: &Session, job: &Job) -> Target {
    let name = |number: u32| {
        Target::Spool(format!(
            "{}.{}.{}00001.D{number:07}.?",
            session.logon.user, job.name, job.kind
        ))
    };
    let is_unused = |target: &Target| {
        !job.dds
            .iter()
            .flat_map(|dd| &dd.allocations)
            .any(|it| it.target == *target)
    };
    (101..).map(name).find(is_unused).unwrap_or(Target::Dummy)
}
