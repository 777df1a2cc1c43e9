//! Why a list cannot be made, in words: a short message as ISPF has it, and then the detail.

use super::notes;
use crate::command::language::CommandError;
use crate::command::reply::Notice;
use crate::engine::DatasetRef;
use crate::engine::inspect::InspectError;
use crate::model::{Dsname, MemberName};
use crate::wording::counted;

pub const FAILURE_RC: i32 = 8;

impl From<InspectError> for CommandError {
    fn from(error: InspectError) -> Self {
        Self::Refused {
            rc: FAILURE_RC,
            notice: notice(error),
        }
    }
}

/// `name`, or `name(member)`.
pub fn with_member(dsname: Dsname, member: Option<MemberName>) -> String {
    let name = DatasetRef {
        dsname,
        member,
        generation: None,
    };
    name.to_string()
}

fn notice(error: InspectError) -> Notice {
    use InspectError::*;
    match error {
        Unknown(unknown) => notes::unknown(&unknown),
        NotCataloged(name) => Notice::new(
            "Data set not cataloged",
            format!("'{name}' was not found in the catalog"),
        ),
        OnlyOnVolume(name, volser) => Notice::new(
            "Data set not cataloged",
            format!(
                "'{name}' was not found in the catalog, but is on {volser}; \
                 give VOLUME({volser})"
            ),
        ),
        BrokenLink(link) => notes::broken_link(link),
        NotGroup(name, kind) => Notice::new(
            "Generation not found",
            format!("'{name}' is an entry of type {kind}, not a GDG base"),
        ),
        NoGeneration {
            base,
            relative,
            active,
        } => no_generation(base, relative, active),
        NotOnVolume(name, volser) => Notice::new(
            "Data set not found",
            format!("'{name}' is not on volume {volser}"),
        ),
        NotWhereCataloged(name) => Notice::new(
            "Data set not on volume",
            format!(
                "'{name}' is not where the catalog says; \
                 WHERE '{name}' compares the two"
            ),
        ),
        VolumeUnknown(name) => Notice::new(
            "Volume not known",
            format!("the source gives only the catalog entry of '{name}'"),
        ),
        NotDataset(name, kind) => Notice::new(
            "Not a data set",
            format!(
                "'{name}' is a catalog entry of type {kind}; \
                 RELATIVES '{name}' lists what belongs to it"
            ),
        ),
        Migrated(name) => Notice::new(
            "Data set is migrated",
            format!("looking recalls nothing; HRECALL '{name}' brings it back"),
        ),
        NoReadAccess(name, user) => Notice::new(
            "Authorization failed",
            format!("{user} has no READ access to '{name}'"),
        ),
        NotLibrary(name, dsorg) => Notice::new(
            "Not a library",
            format!("'{name}' is {dsorg}, and has no members"),
        ),
        MembersUnknown(name) => Notice::new(
            "Members not known",
            format!("the source of '{name}' does not give its directory"),
        ),
        NoMember(name, member) => Notice::new(
            "Member not found",
            format!("'{name}' has no member {member}"),
        ),
        RecordsUnknown(name, member) => Notice::new(
            "No records to show",
            format!(
                "only the attributes of '{}' are known, not its text",
                with_member(name, member)
            ),
        ),
        NoSuchVolume(volser) => Notice::new(
            "Volume not found",
            format!("{volser} is not in this sysplex; VOLUMES lists them"),
        ),
        NotOnline(volser, status) => Notice::new(
            "Volume not mounted",
            format!("{volser} is {status}; VARY {volser} ONLINE brings it back"),
        ),
        Tape(volser) => Notice::new(
            "Not a disk volume",
            format!("{volser} is a tape, which has no VTOC; list its data sets by level"),
        ),
        Unmapped(volser, space) => Notice::new(
            "No map",
            format!("the space of {volser} is {space}, and a map needs the place of every extent"),
        ),
    }
}

fn no_generation(base: Dsname, relative: i16, active: usize) -> Notice {
    let asked = if relative > 0 {
        format!("+{relative}")
    } else {
        relative.to_string()
    };
    let active = counted(active, "active generation");
    Notice::new(
        "Generation not found",
        format!("'{base}' has no generation ({asked}); it has {active}"),
    )
}
