//! RENAME: of a data set on its volumes, of its catalog entry, and of the entries that refer to it.

use super::{Obstacle, generations, migration, reach};
use crate::engine::{Session, security};
use crate::model::{Access, Cataloged, Dsname, Entry, EntryKind, Sysplex, Volser};

/// With `volume`, a data set that the catalog does not lead to is renamed there, and the catalog stays as it is.
pub fn rename(
    session: &mut Session,
    old: Dsname,
    new: Dsname,
    volume: Option<Volser>,
) -> Result<(), Obstacle> {
    let sysres = session.sysres();
    let loose = reach::uncataloged(&session.sysplex, &old, volume, sysres)?;
    if loose.is_none() {
        reach::catalog_ready(&session.sysplex, true).map_err(Obstacle::Catalog)?;
        let entry = session
            .sysplex
            .catalog
            .cataloged(&old)
            .ok_or(Obstacle::NotCataloged)?;
        if entry.kind() == EntryKind::Gdg {
            return Err(Obstacle::WrongKind(
                EntryKind::Gdg,
                "which cannot be renamed",
            ));
        }
        if session.sysplex.catalog.cataloged(&new).is_some() {
            return Err(Obstacle::NameTaken(new));
        }
    }
    [old, new]
        .iter()
        .try_for_each(|name| security::check(session, name, Access::Alter))?;
    let (job, sysplex) = (session.logon.job(), &mut session.sysplex);
    reach::unheld(
        sysplex,
        &[reach::sphere(sysplex, old), vec![new]].concat(),
        reach::bars_change(job),
    )?;
    if loose.is_none()
        && sysplex
            .catalog
            .get(&old)
            .is_some_and(|entry| entry.kind() != EntryKind::Alias)
    {
        migration::recall(sysplex, &old)?;
    }

    let entry = sysplex
        .catalog
        .get(&old)
        .cloned()
        .ok_or(Obstacle::NotCataloged)?;
    let position = match (
        loose.or(entry.cataloged_position(sysres)),
        reach::first_volume(&entry, sysres),
    ) {
        (None, Some(volser)) => return Err(Obstacle::NotOnVolume(volser)),
        (position, _) => position,
    };
    for volser in position
        .iter()
        .flat_map(|&position| entry.datasets[position].volumes())
    {
        if reach::ready(sysplex, volser)?.is_tape() {
            return Err(Obstacle::Tape(volser));
        }
        if sysplex
            .catalog
            .get(&new)
            .is_some_and(|twin| twin.position_on(volser).is_some())
        {
            return Err(Obstacle::DuplicateOnVolume(volser));
        }
    }
    let (dataset, mut catalog) = sysplex.catalog.edit(old, |entry| {
        (
            position.map(|position| entry.datasets.remove(position)),
            entry.catalog.take_if(|_| loose.is_none()),
        )
    });
    if let Some(Cataloged::NonVsam(non_vsam)) = &mut catalog {
        non_vsam.rolled_off = false;
    }
    sysplex.catalog.edit(new, |renamed| {
        renamed.datasets.insert_many(
            if loose.is_some() {
                renamed.datasets.len()
            } else {
                0
            },
            dataset,
        );
        renamed.catalog = catalog.or(renamed.catalog.take());
        renamed.source = renamed.source.or(entry.source);
    });
    if loose.is_none() {
        relink(sysplex, &entry, new);
        generations::roll_off(sysplex, &new);
    }
    Ok(())
}

/// Points an entry's aliases, and the rest of its VSAM sphere, at its new name.
fn relink(sysplex: &mut Sysplex, renamed: &Entry, new: Dsname) {
    let children = renamed.cluster().into_iter().flat_map(|cluster| {
        cluster.components().chain(
            cluster
                .alternate_indexes
                .iter()
                .chain(&cluster.paths)
                .copied(),
        )
    });
    for relative in children
        .chain(reach::parent(renamed))
        .chain(sysplex.catalog.aliases_of(renamed.name))
    {
        sysplex.catalog.edit(relative, |entry| {
            let references: Vec<&mut Dsname> = match &mut entry.catalog {
                Some(Cataloged::Cluster(cluster)) => {
                    let single = [&mut cluster.base, &mut cluster.data, &mut cluster.index]
                        .into_iter()
                        .flatten();
                    single
                        .chain(&mut cluster.alternate_indexes)
                        .chain(&mut cluster.paths)
                        .collect()
                }
                Some(Cataloged::Component(component)) => component.cluster.iter_mut().collect(),
                Some(Cataloged::Path(target) | Cataloged::Alias(target)) => {
                    target.as_deref_mut().into_iter().collect()
                }
                _ => Vec::new(),
            };
            references
                .into_iter()
                .filter(|name| **name == renamed.name)
                .for_each(|name| *name = new);
        });
    }
}
