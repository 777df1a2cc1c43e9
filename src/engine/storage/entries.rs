//! Making and removing non-VSAM catalog entries, and the generations that roll off for a new one.

use crate::engine::error::StorageError;
use crate::engine::{availability, lookup};
use crate::model::{
    Cataloged, Contents, Dataset, Dsname, Gdg, NonVsam, Sysplex, Tracks, Used, Volser,
};

/// Makes a catalog entry. Returns the generations that roll off for it.
pub fn catalog(
    sysplex: &mut Sysplex,
    name: Dsname,
    volumes: &[Volser],
) -> Result<Vec<Dsname>, StorageError> {
    if sysplex.catalog.cataloged(&name).is_some() {
        return Err(StorageError::NameTaken(name));
    }
    recatalog(sysplex, name, volumes)?;
    Ok(roll_off(sysplex, &name))
}

/// Gives a name a catalog entry with these volumes, in the place of any that it has.
pub fn recatalog(
    sysplex: &mut Sysplex,
    name: Dsname,
    volumes: &[Volser],
) -> Result<(), StorageError> {
    availability::check_catalog_has_room(sysplex, &name)?;
    let mut non_vsam = NonVsam::default();
    for &volser in volumes {
        let pointer = lookup::volume_pointer(sysplex, volser.into());
        non_vsam.volumes.push(pointer);
    }
    sysplex.catalog.edit(name, |entry| {
        entry.catalog = Some(Cataloged::NonVsam(non_vsam));
    });
    Ok(())
}

/// Removes a catalog entry and its aliases. A data set of which no volume is known has nowhere left
/// to be found, and goes too.
pub fn uncatalog(sysplex: &mut Sysplex, name: Dsname) {
    let aliases = sysplex.catalog.aliases_of(name);
    for removed in aliases.into_iter().chain([name]) {
        sysplex.catalog.edit(removed, |entry| {
            entry.catalog = None;
            entry.datasets.retain(|dataset| !dataset.pieces.is_empty());
        });
    }
}

/// Removes a catalog entry and the data set that it leads to. Others of the same name stay.
pub fn erase(sysplex: &mut Sysplex, name: Dsname, sysres: Option<Volser>) {
    sysplex.edit_space(name, |entry| {
        if let Some(position) = entry.cataloged_position(sysres) {
            entry.datasets.remove(position);
        }
    });
    uncatalog(sysplex, name);
}

/// Makes an uncataloged data set of whatever lies on volumes that the catalog entry does not list.
/// A command that goes by the catalog never hears of those volumes, and leaves them as they are.
pub fn split_off_unlisted(sysplex: &mut Sysplex, name: Dsname, sysres: Option<Volser>) {
    let Some(entry) = sysplex.catalog.get(&name) else {
        return;
    };
    let Some(position) = entry.cataloged_position(sysres) else {
        return;
    };
    let whole = &entry.datasets[position];
    let mut listed = whole.volumes();
    listed.retain(|volser| lookup::catalog_covers(entry, *volser, sysres));
    if whole.migrated.is_some() || listed.is_empty() || listed == whole.volumes() {
        return;
    }
    let cataloged = part_of(whole, |volser| listed.contains(&volser));
    let unlisted = part_of(whole, |volser| !listed.contains(&volser));
    sysplex.catalog.edit(name, |entry| {
        entry.datasets[position] = cataloged;
        entry.datasets.push(unlisted);
    });
}

/// What a data set has on some of its volumes.
fn part_of(whole: &Dataset, is_wanted: impl Fn(Volser) -> bool) -> Dataset {
    let mut part = whole.clone();
    part.pieces.retain(|piece| is_wanted(piece.volser));
    let volumes = part.volumes().into_iter();
    let used: Option<Tracks> = volumes.map(|volser| whole.used_tracks(Some(volser))).sum();
    part.used = used.map(Used::Tracks);
    part.contents = Contents::Unknown;
    part
}

/// Makes room in its group for a newly cataloged generation: an earlier version of it goes, and
/// then those over the limit. Returns the generations that left.
pub fn roll_off(sysplex: &mut Sysplex, newcomer: &Dsname) -> Vec<Dsname> {
    let Some((base, _)) = newcomer.generation() else {
        return Vec::new();
    };
    let Some(gdg) = group(sysplex, &base) else {
        return Vec::new();
    };
    let mut leaving = Vec::new();
    let mut others = Vec::new();
    for generation in sysplex.catalog.generations(&base) {
        if generation.name == *newcomer {
            continue;
        }
        let is_other_version = generation.name.generation() == newcomer.generation();
        if is_other_version {
            leaving.push(generation.name);
        } else {
            others.push(generation.name);
        }
    }
    let count_with_newcomer = others.len() + 1;
    let over_the_limit = leaving_count(gdg, count_with_newcomer);
    leaving.extend(others.into_iter().take(over_the_limit));
    for &name in &leaving {
        leave_group(sysplex, gdg, name);
    }
    leaving
}

/// Whether cataloging a name would push another generation out of its group.
pub fn would_roll_off(sysplex: &Sysplex, name: &Dsname) -> bool {
    if name.generation().is_none() {
        return false;
    }
    let mut trial = sysplex.clone();
    catalog(&mut trial, *name, &[]).is_ok_and(|leaving| !leaving.is_empty())
}

fn group(sysplex: &Sysplex, base: &Dsname) -> Option<Gdg> {
    match sysplex.catalog.get(base)?.catalog {
        Some(Cataloged::Gdg(gdg)) => Some(gdg),
        _ => None,
    }
}

/// How many of the oldest generations leave a group that has `active` of them: those over the
/// limit or, if the group has the EMPTY attribute and is over the limit, all.
fn leaving_count(gdg: Gdg, active: usize) -> usize {
    let Some(limit) = gdg.limit else {
        return 0;
    };
    let excess = active.saturating_sub(limit.into());
    if excess > 0 && gdg.empty == Some(true) {
        active
    } else {
        excess
    }
}

fn leave_group(sysplex: &mut Sysplex, gdg: Gdg, name: Dsname) {
    if gdg.scratch == Some(true) && may_be_scratched(sysplex, &name) {
        split_off_unlisted(sysplex, name, None);
        erase(sysplex, name, None);
    } else if needs_its_entry(sysplex, &name) {
        sysplex.catalog.edit(name, |entry| {
            if let Some(Cataloged::NonVsam(non_vsam)) = &mut entry.catalog {
                non_vsam.rolled_off = true;
            }
        });
    } else {
        uncatalog(sysplex, name);
    }
}

fn may_be_scratched(sysplex: &Sysplex, name: &Dsname) -> bool {
    let entry = sysplex.catalog.get(name);
    let expires = entry.and_then(|entry| entry.dataset(None, None)?.expires);
    let is_unexpired = expires.is_some_and(|date| sysplex.site.is_unexpired(date));
    !is_unexpired && sysplex.holds(name).is_empty()
}

/// An SMS-managed or migrated data set cannot be found again without its catalog entry.
fn needs_its_entry(sysplex: &Sysplex, name: &Dsname) -> bool {
    let entry = sysplex.catalog.get(name);
    let Some(dataset) = entry.and_then(|entry| entry.dataset(None, None)) else {
        return false;
    };
    dataset.attributes.is_sms_managed() || dataset.migrated.is_some()
}
