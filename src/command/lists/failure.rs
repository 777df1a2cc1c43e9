//! Why a list cannot be made, in words: a short message as ISPF has it, and then the detail.

use crate::command::language::CommandError;
use crate::engine::inspect::InspectError;
use crate::model::{Dsname, MemberName};

const FAILURE_RC: i32 = 8;

impl From<InspectError> for CommandError {
    fn from(error: InspectError) -> Self {
        let message = format!("{}: {}", short_message(&error), detail(&error));
        Self::failed(FAILURE_RC, message)
    }
}

/// `name`, or `name(member)`.
pub fn with_member(name: Dsname, member: Option<MemberName>) -> String {
    match member {
        Some(member) => format!("{name}({member})"),
        None => name.to_string(),
    }
}

fn short_message(error: &InspectError) -> &'static str {
    match error {
        InspectError::Unknown(_) => "Not known",
        InspectError::NotCataloged(_) => "Data set not cataloged",
        InspectError::NoGeneration { .. } => "Generation not found",
        InspectError::NotOnVolume(..) => "Data set not found",
        InspectError::NotWhereCataloged(_) => "Data set not on volume",
        InspectError::NotDataset(..) => "Not a data set",
        InspectError::Migrated(_) => "Data set is migrated",
        InspectError::NoReadAccess(..) => "Authorization failed",
        InspectError::NotLibrary(..) => "Not a library",
        InspectError::MembersUnknown(_) => "Members not known",
        InspectError::NoMember(..) => "Member not found",
        InspectError::RecordsUnknown(..) => "No records to show",
        InspectError::NoSuchVolume(_) => "Volume not found",
        InspectError::NotOnline(..) => "Volume not mounted",
        InspectError::Tape(_) => "Not a disk volume",
        InspectError::Unmapped(..) => "No map",
    }
}

fn detail(error: &InspectError) -> String {
    use InspectError::*;
    match *error {
        Unknown(ref unknown) => unknown.to_string(),
        NotCataloged(name) => format!("'{name}' was not found in the catalog"),
        NoGeneration { base, relative } => format!("'{base}' has no generation ({relative})"),
        NotOnVolume(name, volser) => format!("'{name}' is not on volume {volser}"),
        NotWhereCataloged(name) => {
            format!("'{name}' is not where the catalog says; WHERE '{name}' compares the two")
        }
        NotDataset(name, kind) => format!(
            "'{name}' is a catalog entry of type {kind}; \
             RELATIVES '{name}' lists what belongs to it"
        ),
        Migrated(name) => format!("looking recalls nothing; HRECALL '{name}' brings it back"),
        NoReadAccess(name, user) => format!("{user} has no READ access to '{name}'"),
        NotLibrary(name, dsorg) => format!("'{name}' is {dsorg}, and has no members"),
        MembersUnknown(name) => format!("the source of '{name}' does not give its directory"),
        NoMember(name, member) => format!("'{name}' has no member {member}"),
        RecordsUnknown(name, member) => {
            let name = with_member(name, member);
            format!("only the attributes of '{name}' are known, not its text")
        }
        NoSuchVolume(volser) => format!("{volser} is not in this sysplex; VOLUMES lists them"),
        NotOnline(volser, status) => {
            format!("{volser} is {status}; VARY {volser} ONLINE brings it back")
        }
        Tape(volser) => {
            format!("{volser} is a tape, which has no VTOC; list its data sets by level")
        }
        Unmapped(volser, space) => {
            format!("the space of {volser} is {space}, and a map needs the place of every extent")
        }
    }
}
