//! DELETE: of data sets and of catalog entries of every type.

use super::{Obstacle, reach};
use crate::engine::{Session, security};
use crate::model::{Access, Cataloged, Date, Dsname, Entry, EntryKind, Subsystem, Sysplex, Volser};

#[derive(Debug, Clone, Copy, Default)]
pub struct Deletion {
    /// Go by this volume's VTOC and not by the catalog.
    pub volume: Option<Volser>,
    /// Remove only the catalog entry.
    pub keep_data: bool,
    /// Ignore an expiry date.
    pub purge: bool,
    /// Delete a GDG base with its generations.
    pub force: bool,
}

/// Deletes a name and all that hangs from it. Returns what went, the name itself last.
pub fn delete(
    session: &mut Session,
    name: Dsname,
    how: Deletion,
) -> Result<Vec<(EntryKind, Dsname)>, Obstacle> {
    let sysres = session.sysres();
    if let Some(position) = reach::uncataloged(&session.sysplex, &name, how.volume, sysres)? {
        return scratch(session, name, position, how);
    }
    reach::catalog_ready(&session.sysplex, false).map_err(Obstacle::Catalog)?;
    let entry = session
        .sysplex
        .catalog
        .cataloged(&name)
        .ok_or(Obstacle::NotCataloged)?;
    let names = doomed(&session.sysplex, entry, how)?;
    names
        .iter()
        .rev()
        .try_for_each(|name| security::check(session, name, Access::Alter))?;
    let sysplex = &mut session.sysplex;
    let affected = [reach::sphere(sysplex, name), names.clone()].concat();
    reach::unheld(sysplex, &affected, reach::bars_change(session.logon.job()))?;
    for entry in names.iter().filter_map(|name| sysplex.catalog.get(name)) {
        deletable(sysplex, entry, sysres, how)?;
    }
    let with_aliases = names
        .iter()
        .flat_map(|&name| sysplex.catalog.aliases_of(name).into_iter().chain([name]));
    let gone = with_aliases
        .map(|name| (entry_kind(sysplex, &name), name))
        .collect();
    detach(sysplex, name);
    for name in names {
        if how.keep_data {
            uncatalog(sysplex, name)
        } else {
            erase(sysplex, name, sysres)
        }
    }
    Ok(gone)
}

fn entry_kind(sysplex: &Sysplex, name: &Dsname) -> EntryKind {
    sysplex
        .catalog
        .get(name)
        .map_or(EntryKind::NonVsam, Entry::kind)
}

/// The names that go with an entry, itself last.
fn doomed(sysplex: &Sysplex, entry: &Entry, how: Deletion) -> Result<Vec<Dsname>, Obstacle> {
    let mut names = match &entry.catalog {
        Some(Cataloged::Component(component))
            if component
                .cluster
                .is_some_and(|it| sysplex.catalog.get(&it).is_some()) =>
        {
            return Err(Obstacle::WrongKind(
                entry.kind(),
                "which goes only with its cluster",
            ));
        }
        Some(Cataloged::Gdg(_)) => sysplex
            .catalog
            .generations(&entry.name)
            .iter()
            .map(|entry| entry.name)
            .collect(),
        _ => reach::family(sysplex, entry.name).split_off(1),
    };
    if entry.kind() == EntryKind::Gdg && !names.is_empty() && !how.force {
        return Err(Obstacle::Forbidden(
            "the group still has generations; FORCE deletes them with it",
        ));
    }
    names.retain(|name| sysplex.catalog.cataloged(name).is_some());
    names.push(entry.name);
    Ok(names)
}

fn deletable(
    sysplex: &Sysplex,
    entry: &Entry,
    sysres: Option<Volser>,
    how: Deletion,
) -> Result<(), Obstacle> {
    unexpired(
        sysplex,
        entry.cluster().and_then(|cluster| cluster.expires),
        how,
    )?;
    match (
        entry.cataloged_position(sysres),
        reach::first_volume(entry, sysres),
    ) {
        (Some(position), _) => scratchable(sysplex, entry, position, how),
        (None, Some(volser)) if !how.keep_data => Err(Obstacle::NothingToScratch(volser)),
        (None, _) => Ok(()),
    }
}

fn scratchable(
    sysplex: &Sysplex,
    entry: &Entry,
    position: usize,
    how: Deletion,
) -> Result<(), Obstacle> {
    let dataset = &entry.datasets[position];
    unexpired(sysplex, dataset.expires, how)?;
    match dataset.migrated {
        Some(_) if how.keep_data => Err(Obstacle::Migrated),
        Some(_) => reach::running(sysplex, Subsystem::Hsm),
        None if how.keep_data => Ok(()),
        None => {
            // A tape is only dropped from the catalog, so it need not be mounted.
            let is_disk = |volser: &Volser| {
                !sysplex
                    .volumes
                    .get(volser)
                    .is_some_and(|volume| volume.is_tape())
            };
            dataset
                .volumes()
                .into_iter()
                .filter(is_disk)
                .try_for_each(|volser| reach::ready(sysplex, volser).map(drop))
        }
    }
}

fn unexpired(sysplex: &Sysplex, expires: Option<Date>, how: Deletion) -> Result<(), Obstacle> {
    let binding = expires
        .filter(|&date| !how.purge && (date == Date::PERMANENT || date > sysplex.site.today()));
    binding.map_or(Ok(()), |date| Err(Obstacle::Unexpired(date)))
}

/// Deletes a data set that the catalog does not lead to.
fn scratch(
    session: &mut Session,
    name: Dsname,
    position: usize,
    how: Deletion,
) -> Result<Vec<(EntryKind, Dsname)>, Obstacle> {
    if how.keep_data {
        return Err(Obstacle::NotCataloged);
    }
    security::check(session, &name, Access::Alter)?;
    let sysplex = &mut session.sysplex;
    reach::unheld(sysplex, &[name], reach::bars_change(session.logon.job()))?;
    sysplex
        .catalog
        .get(&name)
        .map_or(Ok(()), |entry| scratchable(sysplex, entry, position, how))?;
    sysplex
        .catalog
        .edit(name, |entry| entry.datasets.remove(position));
    Ok(vec![(EntryKind::NonVsam, name)])
}

/// Takes an alternate index or a path out of the cluster that lists it.
fn detach(sysplex: &mut Sysplex, name: Dsname) {
    let Some(parent) = sysplex.catalog.get(&name).and_then(reach::parent) else {
        return;
    };
    sysplex.catalog.edit(parent, |entry| {
        if let Some(cluster) = entry.cluster_mut() {
            cluster.alternate_indexes.retain(|listed| *listed != name);
            cluster.paths.retain(|listed| *listed != name);
        }
    });
}

/// Removes a catalog entry and the data set that it leads to. Uncataloged twins stay.
pub fn erase(sysplex: &mut Sysplex, name: Dsname, sysres: Option<Volser>) {
    sysplex.catalog.edit(name, |entry| {
        if let Some(position) = entry.cataloged_position(sysres) {
            entry.datasets.remove(position);
        }
    });
    uncatalog(sysplex, name);
}

/// Removes a catalog entry and its aliases. A data set of which no volume is known has nowhere left to be found, and
/// goes too.
pub fn uncatalog(sysplex: &mut Sysplex, name: Dsname) {
    for name in sysplex.catalog.aliases_of(name).into_iter().chain([name]) {
        sysplex.catalog.edit(name, |entry| {
            entry.catalog = None;
            entry.datasets.retain(|dataset| !dataset.pieces.is_empty());
        });
    }
}
