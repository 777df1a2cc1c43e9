//! Why there is nothing to look at. The caller words it, with the advice that suits its command.

use crate::engine::knowledge::{self, Subject, UnknownError};
use crate::model::{
    Dsname, Dsorg, EntryKind, Level, MemberName, Sysplex, UserId, Volser, VolumeStatus,
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum InspectError {
    /// What was looked for was not found, but the sources do not cover it.
    Unknown(UnknownError),
    NotCataloged(Dsname),
    NoGeneration {
        base: Dsname,
        relative: i16,
    },
    /// The volume that the caller named does not hold the data set.
    NotOnVolume(Dsname, Volser),
    /// The volume that the catalog names does not hold the data set.
    NotWhereCataloged(Dsname),
    /// The entry is of a type that has no space of its own.
    NotDataset(Dsname, EntryKind),
    Migrated(Dsname),

    NoReadAccess(Dsname, UserId),
    NotLibrary(Dsname, Dsorg),
    /// The source does not give the library's directory.
    MembersUnknown(Dsname),
    NoMember(Dsname, MemberName),
    /// The source does not give the text of the data set or member.
    RecordsUnknown(Dsname, Option<MemberName>),

    NoSuchVolume(Volser),
    NotOnline(Volser, VolumeStatus),
    /// A tape has no VTOC.
    Tape(Volser),
    /// The places of the volume's extents are not known. The word says how its space is known.
    Unmapped(Volser, &'static str),
}

impl InspectError {
    /// The same error, unless it would claim more than the sources tell.
    pub(super) fn or_unknown(self, sysplex: &Sysplex) -> Self {
        let subject = match self {
            Self::NotCataloged(name) => Subject::Name(name),
            Self::NoGeneration { base, .. } => Subject::Level(Level::under(base)),
            Self::NotOnVolume(_, volser) => Subject::Vtoc(volser),
            Self::NoSuchVolume(volser) => Subject::Volume(volser),
            _ => return self,
        };
        match knowledge::check(sysplex, subject) {
            Ok(()) => self,
            Err(unknown) => Self::Unknown(unknown),
        }
    }
}
