//! Names with wildcards, in commands that change what they match.

use crate::engine::availability;
use crate::engine::error::StorageError;
use crate::engine::knowledge::{self, Subject};
use crate::model::{Dsname, Entry, Level, Sysplex};

const LONGEST_NAME: u32 = 44;

/// The cataloged names that match a pattern and pass `keep`, in name order. There is at least one.
pub fn names_matching(
    sysplex: &Sysplex,
    pattern: &Level,
    keep: impl Fn(&Entry) -> bool + Sync,
) -> Result<Vec<Dsname>, StorageError> {
    let Some(first_qualifier) = first_qualifier_of(pattern) else {
        let rule = "the first qualifier must be given in full";
        return Err(StorageError::Forbidden(rule));
    };
    availability::check_catalog(sysplex, &first_qualifier)?;
    let is_wanted =
        |entry: &Entry| entry.catalog.is_some() && pattern.matches(&entry.name) && keep(entry);
    let selection = sysplex.catalog.select(pattern, is_wanted);
    if selection.len() > 0 {
        return Ok(selection.iter().map(|entry| entry.name).collect());
    }
    let subject = Subject::Level(pattern.clone());
    if let Err(unknown) = knowledge::check(sysplex, subject) {
        let remedy = "give a name in full";
        return Err(StorageError::Undecided(Box::new(unknown), remedy));
    }
    Err(StorageError::NoMatch)
}

fn first_qualifier_of(pattern: &Level) -> Option<Dsname> {
    pattern.high_level_qualifier()?.parse().ok()
}

/// Each name that a generic one matches, with the new name that it gets: the qualifier for which
/// the old one has its `*` goes in the place of the new one's.
pub fn generic_renames(
    sysplex: &Sysplex,
    old: &Level,
    new: &Level,
) -> Result<Vec<(Dsname, Dsname)>, StorageError> {
    let (Some(position), Some(_)) = (old.generic_position(), new.generic_position()) else {
        return Err(StorageError::Forbidden(
            "each of the two names must have one *, for a whole qualifier",
        ));
    };
    let mut renames = Vec::new();
    for name in names_matching(sysplex, old, |_| true)? {
        let qualifier = name.qualifiers().nth(position).unwrap_or_default();
        let text = new.to_string().replace('*', qualifier);
        let Ok(renamed) = text.parse() else {
            return Err(StorageError::Limit(LONGEST_NAME, "characters in a name"));
        };
        renames.push((name, renamed));
    }
    Ok(renames)
}
