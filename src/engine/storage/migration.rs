//! DFSMShsm: migration gives up a data set's space, and recall finds it new space.

use std::iter;

use super::{Obstacle, placement, reach};
use crate::engine::{Session, security};
use crate::model::{
    Access, Cataloged, Dataset, Dsname, Migration, Piece, Size, Subsystem, Sysplex, VsamKind,
};

/// Migrates a data set, or the whole sphere of a VSAM one. Returns the name that was migrated.
pub fn migrate(session: &mut Session, name: &Dsname, level: Migration) -> Result<Dsname, Obstacle> {
    reach::running(&session.sysplex, Subsystem::Hsm)?;
    let names = reach::sphere(
        &session.sysplex,
        reach::locate(&session.sysplex, name)?.name,
    );
    let top = names.first().copied().unwrap_or(*name);
    security::check(session, &top, Access::Update)?;
    let (sysres, sysplex) = (session.sysres(), &mut session.sysplex);
    let entry = reach::locate(sysplex, &top)?;
    if matches!(top.qualifiers().next(), Some("SYS1" | "HSM")) {
        return Err(Obstacle::Forbidden(
            "names that start with SYS1 or HSM are never migrated",
        ));
    }
    match &entry.catalog {
        Some(Cataloged::Cluster(cluster))
            if matches!(
                cluster.kind,
                Some(VsamKind::UserCatalog | VsamKind::PageSpace)
            ) =>
        {
            return Err(Obstacle::Forbidden(
                "catalogs and page spaces are never migrated",
            ));
        }
        Some(Cataloged::Cluster(_)) => {}
        Some(Cataloged::NonVsam(_)) => drop(reach::position(entry, None, sysres)?),
        _ => {
            return Err(Obstacle::WrongKind(
                entry.kind(),
                "which has no space of its own",
            ));
        }
    }
    if entry
        .migrated()
        .is_some_and(|now| (now, level) != (Migration::Level1, Migration::Level2))
    {
        return Err(Obstacle::Migrated);
    }
    reach::unheld(sysplex, &names, |_| true)?;
    for name in names {
        let Some(entry) = sysplex.catalog.get(&name) else {
            continue;
        };
        let position = entry.cataloged_position(sysres);
        let present = position
            .and_then(|at| entry.datasets.get(at))
            .filter(|dataset| dataset.migrated.is_none());
        for volser in present.iter().flat_map(|dataset| dataset.volumes()) {
            if reach::ready(sysplex, volser)?.is_tape() {
                return Err(Obstacle::Tape(volser));
            }
        }
        sysplex.catalog.edit(name, |entry| {
            entry
                .cluster_mut()
                .into_iter()
                .for_each(|cluster| cluster.migrated = Some(level));
            if let Some(dataset) = position.and_then(|at| entry.datasets.get_mut(at)) {
                let unplaced = |volser| {
                    let size = dataset.tracks(Some(volser)).map(|tracks| Size::Unplaced {
                        tracks,
                        extents: None,
                    });
                    Piece {
                        volser,
                        size: size.unwrap_or(Size::Unknown),
                    }
                };
                dataset.pieces = dataset.volumes().into_iter().map(unplaced).collect();
                dataset.migrated = Some(level);
            }
        });
    }
    Ok(top)
}

/// Recalls a data set for the logon, which must be allowed to use it. Returns the name that was recalled.
pub fn recall_on_command(session: &mut Session, name: &Dsname) -> Result<Dsname, Obstacle> {
    reach::running(&session.sysplex, Subsystem::Hsm)?;
    let real = reach::locate(&session.sysplex, name)?.name;
    security::check(session, &real, Access::Execute)?;
    recall(&mut session.sysplex, &real)?.ok_or(Obstacle::NotMigrated)
}

/// The level to which a name, or the sphere that it belongs to, is migrated.
pub fn migration_level(sysplex: &Sysplex, name: &Dsname) -> Option<Migration> {
    let entry = sysplex.catalog.resolve(name)?;
    entry
        .migrated()
        .or_else(|| sysplex.catalog.base_cluster(&entry.name)?.migrated())
}

/// Brings back a data set, or the whole sphere of a VSAM one, if it is migrated. Returns the name that was recalled.
/// A failure changes nothing.
pub fn recall(sysplex: &mut Sysplex, name: &Dsname) -> Result<Option<Dsname>, Obstacle> {
    let Some(entry) = sysplex
        .catalog
        .resolve(name)
        .filter(|_| migration_level(sysplex, name).is_some())
    else {
        return Ok(None);
    };
    reach::running(sysplex, Subsystem::Hsm)?;
    let names = reach::sphere(sysplex, entry.name);
    let mut after = sysplex.clone();
    names
        .iter()
        .try_for_each(|&name| restore(&mut after, name))?;
    *sysplex = after;
    Ok(names.first().copied())
}

fn restore(sysplex: &mut Sysplex, name: Dsname) -> Result<(), Obstacle> {
    let Some(entry) = sysplex.catalog.get(&name) else {
        return Ok(());
    };
    let away = entry
        .datasets
        .iter()
        .enumerate()
        .find(|(_, dataset)| dataset.migrated.is_some());
    let Some((position, away)) = away else {
        sysplex.catalog.edit(name, |entry| {
            entry
                .cluster_mut()
                .into_iter()
                .for_each(|cluster| cluster.migrated = None)
        });
        return Ok(());
    };
    let back = placed_again(sysplex, &name, away)?;
    let pointers = placement::pointers(sysplex, &back).collect();
    sysplex.catalog.edit(name, |entry| {
        entry.datasets[position] = back;
        if let Some(Cataloged::NonVsam(non_vsam)) = &mut entry.catalog {
            non_vsam.volumes = pointers;
        }
    });
    Ok(())
}

/// Each volume's share goes back to that volume or, under SMS, to another of its storage group.
fn placed_again(sysplex: &Sysplex, name: &Dsname, away: &Dataset) -> Result<Dataset, Obstacle> {
    let homes = away.volumes();
    if homes.is_empty() {
        return Err(Obstacle::Unknown("volume"));
    }
    let mut back = Dataset {
        pieces: Default::default(),
        migrated: None,
        ..away.clone()
    };
    for &home in &homes {
        let Some(tracks) = away.tracks(Some(home)) else {
            reach::ready(sysplex, home)?;
            back.pieces.push(Piece {
                volser: home,
                size: Size::Unknown,
            });
            continue;
        };
        let is_spare = |peer: &_| !homes.contains(peer) && !back.is_on(*peer);
        let peers = placement::peers(sysplex, home)
            .take_while(|_| away.attributes.is_sms_managed())
            .filter(is_spare);
        back = placement::first_fit(iter::once(home).chain(peers), |volser| {
            placement::grown(sysplex, name, &back, volser, away.request(tracks))
        })?;
    }
    Ok(back)
}
