//! The generations of a group, by their relative numbers.

use crate::model::{Catalog, Dsname};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Generation {
    pub name: Dsname,
    /// 0 for the newest, -1 for the one before it, and so on.
    pub relative: i32,
}

/// The active generations of a group, newest first.
pub(super) fn generations(catalog: &Catalog, base: &Dsname) -> Vec<Generation> {
    let newest_first = catalog.generations(base).into_iter().rev();
    let mut generations = Vec::new();
    for (age, entry) in (0..).zip(newest_first) {
        generations.push(Generation {
            name: entry.name,
            relative: -age,
        });
    }
    generations
}
