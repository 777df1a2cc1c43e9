//! The data sets and volumes that a line of output names.

use crate::command::Links;
use crate::model::{Dsname, Sysplex, Volser};

/// A word that names something in the sysplex.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Name {
    /// From 0.
    pub column: usize,
    pub length: usize,
    pub links: Links,
}

/// LISTCAT joins a label to its value with hyphens, though a name may have a hyphen too.
const LEADER: &str = "--";

pub fn names_in(line: &str, sysplex: &Sysplex) -> Vec<Name> {
    let mut names = Vec::new();
    let mut column = 0;
    for run in line.split(|character| !is_name_character(character)) {
        let after_leader = run.rsplit(LEADER).next().unwrap_or(run);
        let value = after_leader.trim_start_matches('-');
        // A period at the end is a sentence's.
        let word = value.trim_end_matches('.');
        if let Some(links) = links_of(word, sysplex) {
            names.push(Name {
                column: column + run.len() - value.len(),
                length: word.len(),
                links,
            });
        }
        column += run.len() + 1;
    }
    names
}

fn is_name_character(character: char) -> bool {
    matches!(character, 'A'..='Z' | '0'..='9' | '@' | '#' | '$' | '-' | '.')
}

/// A name of one qualifier is not taken for a data set's, since any word could be that.
fn links_of(word: &str, sysplex: &Sysplex) -> Option<Links> {
    if word.contains('.') {
        let dsname: Dsname = word.parse().ok()?;
        if sysplex.catalog.knows(&dsname) {
            return Some(Links::dataset(dsname));
        }
    } else {
        let volser: Volser = word.parse().ok()?;
        if sysplex.volumes.get(&volser).is_some() {
            return Some(Links::volume(volser));
        }
    }
    None
}
