//! Generation data groups: relative names, and what rolls off when a new generation comes in.

use super::{Obstacle, reach, removal};
use crate::model::{Cataloged, Dsname, Entry, Gdg, Sysplex};

const LAST_NUMBER: u16 = 9999;

fn group(entry: &Entry) -> Option<Gdg> {
    match entry.catalog {
        Some(Cataloged::Gdg(gdg)) => Some(gdg),
        _ => None,
    }
}

/// The absolute name of `base(relative)`. Gaps in the numbers are not counted.
pub fn generation(sysplex: &Sysplex, base: &Dsname, relative: i16) -> Result<Dsname, Obstacle> {
    let entry = reach::locate(sysplex, base)?;
    group(entry).ok_or(Obstacle::WrongKind(
        entry.kind(),
        "and a relative generation needs a GDG base",
    ))?;
    let active = sysplex.catalog.generations(&entry.name);
    if relative <= 0 {
        let back = active.iter().rev().nth(relative.unsigned_abs().into());
        return back
            .map(|generation| generation.name)
            .ok_or(Obstacle::NotCataloged);
    }
    let newest = active
        .last()
        .and_then(|newest| newest.name.generation())
        .map_or(0, |(_, number)| number);
    let number = newest + relative.unsigned_abs();
    if number > LAST_NUMBER {
        return Err(Obstacle::Limit(LAST_NUMBER.into(), "generation numbers"));
    }
    let name = entry.name.join(&format!("G{number:04}V00"));
    name.map_err(|_| Obstacle::Forbidden("the name of a group has at most 35 characters"))
}

/// Brings the group of a newly cataloged generation back to its limit. Returns the generations that left it.
pub fn roll_off(sysplex: &mut Sysplex, newcomer: &Dsname) -> Vec<Dsname> {
    let Some((base, _)) = newcomer.generation() else {
        return Vec::new();
    };
    let Some(gdg) = sysplex.catalog.get(&base).and_then(group) else {
        return Vec::new();
    };
    let active = sysplex.catalog.generations(&base);
    let excess = gdg
        .limit
        .map_or(0, |limit| active.len().saturating_sub(limit.into()));
    let count = if excess > 0 && gdg.empty == Some(true) {
        active.len()
    } else {
        excess
    };
    let leaving: Vec<Dsname> = active
        .iter()
        .map(|entry| entry.name)
        .filter(|name| name != newcomer)
        .take(count)
        .collect();
    for &name in &leaving {
        let dataset = sysplex
            .catalog
            .get(&name)
            .and_then(|entry| entry.dataset(None, None));
        // These cannot be found again without their catalog entries.
        let stays_cataloged =
            dataset.is_some_and(|it| it.attributes.is_sms_managed() || it.migrated.is_some());
        if gdg.scratch == Some(true) && sysplex.holds(&name).is_empty() {
            removal::erase(sysplex, name, None);
        } else if stays_cataloged {
            sysplex.catalog.edit(name, |entry| {
                if let Some(Cataloged::NonVsam(non_vsam)) = &mut entry.catalog {
                    non_vsam.rolled_off = true;
                }
            });
        } else {
            removal::uncatalog(sysplex, name);
        }
    }
    leaving
}
