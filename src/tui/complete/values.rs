//! The values that the sysplex has for each kind of operand.

use crate::command::Kind;
use crate::model::{Dsname, Sysplex};
use crate::session::Session;

/// The most choices that are shown. One more is looked for, to tell whether there are others.
pub const MAX_CHOICES: usize = 40;

/// Whether the word being completed follows an apostrophe.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quoting {
    Bare,
    Quoted,
}

/// The values of a kind. Data set names, of which there may be millions, are only those that
/// begin with `word`.
pub fn values(kind: Kind, word: &str, quoting: Quoting, session: &Session) -> Vec<String> {
    let sysplex = session.sysplex();
    match kind {
        Kind::TsoName if quoting == Quoting::Bare => names_after_prefix(word, session),
        Kind::TsoName | Kind::FullName => dataset_names(word, quoting, sysplex),
        Kind::Volser => texts(sysplex.volumes.iter().map(|volume| volume.volser)),
        Kind::Job => texts(sysplex.jobs.iter().map(|job| job.name)),
        Kind::Ddname => {
            let dds = sysplex.jobs.iter().flat_map(|job| job.dds.iter());
            texts(dds.map(|dd| dd.ddname))
        }
        Kind::Region => texts(sysplex.regions.iter().map(|region| region.applid)),
        Kind::File => {
            let regions = sysplex.regions.iter();
            let files = regions.flat_map(|region| region.files.iter());
            texts(files.map(|file| file.name))
        }
        Kind::User => texts(sysplex.site.users.iter().map(|user| user.id)),
        Kind::OneOf(words) => words.iter().map(|word| word.to_uppercase()).collect(),
        Kind::Text
        | Kind::Terms
        | Kind::Columns
        | Kind::Number
        | Kind::Hex
        | Kind::Pattern
        | Kind::Path
        | Kind::Rest
        | Kind::Operands
        | Kind::Other => Vec::new(),
    }
}

fn texts(names: impl Iterator<Item = impl ToString>) -> Vec<String> {
    names.map(|name| name.to_string()).collect()
}

/// The user's own data sets, as they are typed: without the prefix.
fn names_after_prefix(word: &str, session: &Session) -> Vec<String> {
    let prefix = match session.user().prefix {
        Some(prefix) => format!("{prefix}."),
        None => String::new(),
    };
    let start = format!("{prefix}{word}");
    let names = dataset_names(&start, Quoting::Bare, session.sysplex());
    texts(names.iter().map(|name| &name[prefix.len()..]))
}

/// The names that begin with `start`, each cut after the qualifier that is being typed. A name
/// that ends there gets its closing apostrophe, if it has an opening one.
fn dataset_names(start: &str, quoting: Quoting, sysplex: &Sysplex) -> Vec<String> {
    let mut found = Vec::new();
    let mut next = sysplex.catalog.starting_with(start).next();
    while let Some(entry) = next {
        let name = entry.name.as_str();
        if !name.starts_with(start) || found.len() > MAX_CHOICES {
            break;
        }
        // The name up to and with the next period, if it has more qualifiers.
        let next_period = name[start.len()..].find('.');
        let level = next_period.map(|offset| &name[..=start.len() + offset]);
        found.push(match level {
            Some(level) => level.to_owned(),
            None if quoting == Quoting::Quoted => format!("{name}'"),
            None => name.to_owned(),
        });
        // For speed, one seek steps over all the names under a level, however many there are.
        let is_passed = |other: &Dsname| {
            *other <= entry.name || level.is_some_and(|level| other.as_str().starts_with(level))
        };
        next = sysplex.catalog.entries().iter_from(is_passed).next();
    }
    found
}
