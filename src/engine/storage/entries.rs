//! Making and removing non-VSAM catalog entries, and the generations that roll off for a new one.

use crate::engine::error::StorageError;
use crate::engine::{availability, lookup};
use crate::model::{Cataloged, Dsname, Gdg, NonVsam, Sysplex, Volser};

/// Makes a catalog entry. Returns the generations that roll off for it.
pub fn catalog(
    sysplex: &mut Sysplex,
    name: Dsname,
    volumes: &[Volser],
) -> Result<Vec<Dsname>, StorageError> {
    availability::check_catalog_has_room(sysplex)?;
    if sysplex.catalog.cataloged(&name).is_some() {
        return Err(StorageError::NameTaken(name));
    }
    let mut non_vsam = NonVsam::default();
    for &volser in volumes {
        let pointer = lookup::volume_pointer(sysplex, volser.into());
        non_vsam.volumes.push(pointer);
    }
    sysplex.catalog.edit(name, |entry| {
        entry.catalog = Some(Cataloged::NonVsam(non_vsam));
    });
    Ok(roll_off(sysplex, &name))
}

/// Removes a catalog entry and its aliases. A data set of which no volume is known has nowhere left
/// to be found, and goes too.
pub fn uncatalog(sysplex: &mut Sysplex, name: Dsname) {
    let mut names = sysplex.catalog.aliases_of(name);
    names.push(name);
    for name in names {
        sysplex.catalog.edit(name, |entry| {
            entry.catalog = None;
            entry.datasets.retain(|dataset| !dataset.pieces.is_empty());
        });
    }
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

/// Brings the group of a newly cataloged generation back to its limit. Returns the generations
/// that left it.
pub fn roll_off(sysplex: &mut Sysplex, newcomer: &Dsname) -> Vec<Dsname> {
    let Some((base, _)) = newcomer.generation() else {
        return Vec::new();
    };
    let Some(gdg) = group(sysplex, &base) else {
        return Vec::new();
    };
    let active = sysplex.catalog.generations(&base);
    let leaving_count = leaving_count(gdg, active.len());
    let names = active.iter().map(|entry| entry.name);
    let others = names.filter(|name| name != newcomer);
    let leaving: Vec<Dsname> = others.take(leaving_count).collect();
    for &name in &leaving {
        leave_group(sysplex, gdg, name);
    }
    leaving
}

fn group(sysplex: &Sysplex, base: &Dsname) -> Option<Gdg> {
    match sysplex.catalog.get(base)?.catalog {
        Some(Cataloged::Gdg(gdg)) => Some(gdg),
        _ => None,
    }
}

/// How many of the oldest generations leave a group that has this many.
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
    if gdg.scratch == Some(true) && sysplex.holds(&name).is_empty() {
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

/// An SMS-managed or migrated data set cannot be found again without its catalog entry.
fn needs_its_entry(sysplex: &Sysplex, name: &Dsname) -> bool {
    let entry = sysplex.catalog.get(name);
    let Some(dataset) = entry.and_then(|entry| entry.dataset(None, None)) else {
        return false;
    };
    dataset.attributes.is_sms_managed() || dataset.migrated.is_some()
}
