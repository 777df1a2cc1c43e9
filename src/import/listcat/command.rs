//! A LISTCAT command as a listing echoes it, in upper case.

use crate::model::{Dsname, Level};
use crate::operands::{Rules, Scanner, Term};

/// The operands that choose what is shown of an entry, and where, but leave no entry out.
const DISPLAY_OPERANDS: [&str; 11] = [
    "ALL",
    "ALLOCATION",
    "ALLOC",
    "HISTORY",
    "HIST",
    "NAME",
    "VOLUMES",
    "VOLUME",
    "VOL",
    "OUTFILE",
    "OFILE",
];
/// The least that lies between a command and the sequence number in column 73, as a rule.
const GAP_BEFORE_SEQUENCE_NUMBER: &str = "  ";

#[derive(Default)]
pub struct ListcatCommand {
    /// What LEVEL names.
    pub levels: Vec<Level>,
    /// What ENTRIES names, which may be generic.
    pub entries: Vec<Level>,
    /// Whether it leaves entries out, by their type, their dates or their catalog.
    pub is_restricted: bool,
}

impl ListcatCommand {
    pub fn parse(statement: &str) -> Self {
        let mut command = Self::default();
        let after_verb = Scanner::new(statement, Rules::IDCAMS).skip(1);
        for term in after_verb {
            let Ok(term) = term else {
                // What cannot be read may be a restriction.
                command.is_restricted = true;
                break;
            };
            match term.head {
                "LEVEL" | "LVL" => command.levels.extend(names_in(term)),
                "ENTRIES" | "ENTRY" | "ENT" => command.entries.extend(names_in(term)),
                other => command.is_restricted |= !DISPLAY_OPERANDS.contains(&other),
            }
        }
        command
    }

    /// Whether a name lies in or under one of its levels.
    pub fn selects(&self, name: &Dsname) -> bool {
        let mut levels = self.levels.iter().cloned();
        levels.any(|level| level.with_more_qualifiers().matches(name))
    }
}

fn names_in(term: Term) -> Vec<Level> {
    let values = term.values().unwrap_or_default();
    let names = values.iter().filter_map(|value| value.text.parse().ok());
    names.collect()
}

pub fn starts_command(text: &str) -> bool {
    text.starts_with("LISTCAT ") || text.starts_with("LISTC ")
}

/// A card without the number in its columns 73 to 80. A screen may have shown only some of them,
/// so the number is known by the gap before it and not by its column.
pub fn without_sequence_number(card: &str) -> &str {
    let before_digits = card.trim_end_matches(|last: char| last.is_ascii_digit());
    if before_digits.ends_with(GAP_BEFORE_SEQUENCE_NUMBER) {
        before_digits
    } else {
        card
    }
}
