//! What a program goes through before it may write to a data set.

use super::{Obstacle, migration, reach};
use crate::engine::{Session, security};
use crate::model::{Access, Dsname, EntryKind, Fault, Volser};

/// Finds a data set, recalls it and checks that the logon may update it. Returns the name that has the space, which
/// for a cluster is its data component's, and the position among that name's data sets.
pub fn open_for_update(
    session: &mut Session,
    name: Dsname,
    volume: Option<Volser>,
) -> Result<(Dsname, usize), Obstacle> {
    let name = if volume.is_some() {
        name
    } else {
        reach::locate(&session.sysplex, &name)?.name
    };
    let own = session.logon.job();
    reach::unheld(
        &session.sysplex,
        &reach::sphere(&session.sysplex, name),
        |hold| hold.exclusive && hold.job != own,
    )?;
    security::check(session, &name, Access::Update)?;
    let (sysres, sysplex) = (session.sysres(), &mut session.sysplex);
    if sysplex.faults.contains(&Fault::Open(name)) {
        return Err(Obstacle::OpenFault);
    }
    if volume.is_none() {
        migration::recall(sysplex, &name)?;
    }
    let entry = sysplex
        .catalog
        .get(&name)
        .ok_or(volume.map_or(Obstacle::NotCataloged, Obstacle::NotOnVolume))?;
    if matches!(entry.kind(), EntryKind::Gdg | EntryKind::Alias) {
        return Err(Obstacle::WrongKind(
            entry.kind(),
            "which has no space of its own",
        ));
    }
    let holder = *reach::space_holders(sysplex, entry)
        .first()
        .ok_or(Obstacle::Unknown("components"))?;
    let (name, position) = (holder.name, reach::position(holder, volume, sysres)?);
    for volser in holder.datasets[position].volumes() {
        reach::mount(sysplex, volser)?;
    }
    Ok((name, position))
}
