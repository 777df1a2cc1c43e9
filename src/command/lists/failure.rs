//! Why a list cannot be made, in words: a short message as ISPF has it, and then the detail.

use super::notes;
use crate::command::language::CommandError;
use crate::engine::inspect::InspectError;
use crate::model::{Dsname, MemberName};
use crate::wording::counted;

const FAILURE_RC: i32 = 8;

impl From<InspectError> for CommandError {
    fn from(error: InspectError) -> Self {
        Self::failed(FAILURE_RC, message(error))
    }
}

/// `name`, or `name(member)`.
pub fn with_member(name: Dsname, member: Option<MemberName>) -> String {
    match member {
        Some(member) => format!("{name}({member})"),
        None => name.to_string(),
    }
}

fn message(error: InspectError) -> String {
    use InspectError::*;
    match error {
        Unknown(unknown) => notes::unknown(&unknown),
        NotCataloged(name) => {
            format!("Data set not cataloged: '{name}' was not found in the catalog")
        }
        OnlyOnVolume(name, volser) => format!(
            "Data set not cataloged: '{name}' was not found in the catalog, but is on {volser}; \
             give VOLUME({volser})"
        ),
        BrokenLink(link) => notes::broken_link(link),
        NotGroup(name, kind) => {
            format!("Generation not found: '{name}' is an entry of type {kind}, not a GDG base")
        }
        NoGeneration {
            base,
            relative,
            active,
        } => no_generation(base, relative, active),
        NotOnVolume(name, volser) => {
            format!("Data set not found: '{name}' is not on volume {volser}")
        }
        NotWhereCataloged(name) => format!(
            "Data set not on volume: '{name}' is not where the catalog says; \
             WHERE '{name}' compares the two"
        ),
        VolumeUnknown(name) => {
            format!("Volume not known: the source gives only the catalog entry of '{name}'")
        }
        NotDataset(name, kind) => format!(
            "Not a data set: '{name}' is a catalog entry of type {kind}; \
             RELATIVES '{name}' lists what belongs to it"
        ),
        Migrated(name) => format!(
            "Data set is migrated: looking recalls nothing; HRECALL '{name}' brings it back"
        ),
        NoReadAccess(name, user) => {
            format!("Authorization failed: {user} has no READ access to '{name}'")
        }
        NotLibrary(name, dsorg) => {
            format!("Not a library: '{name}' is {dsorg}, and has no members")
        }
        MembersUnknown(name) => {
            format!("Members not known: the source of '{name}' does not give its directory")
        }
        NoMember(name, member) => format!("Member not found: '{name}' has no member {member}"),
        RecordsUnknown(name, member) => format!(
            "No records to show: only the attributes of '{}' are known, not its text",
            with_member(name, member)
        ),
        NoSuchVolume(volser) => {
            format!("Volume not found: {volser} is not in this sysplex; VOLUMES lists them")
        }
        NotOnline(volser, status) => {
            format!("Volume not mounted: {volser} is {status}; VARY {volser} ONLINE brings it back")
        }
        Tape(volser) => format!(
            "Not a disk volume: {volser} is a tape, which has no VTOC; list its data sets by level"
        ),
        Unmapped(volser, space) => format!(
            "No map: the space of {volser} is {space}, and a map needs the place of every extent"
        ),
    }
}

fn no_generation(base: Dsname, relative: i16, active: usize) -> String {
    let asked = match relative {
        1.. => format!("+{relative}"),
        _ => relative.to_string(),
    };
    let active = counted(active, "active generation");
    format!("Generation not found: '{base}' has no generation ({asked}); it has {active}")
}
